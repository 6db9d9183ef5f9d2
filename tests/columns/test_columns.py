"""Columns with nonlinear laws: published values, an independent solution, and defined outcomes."""

import runpy

import column_reference as reference
import numpy as np
import pytest
import shapely
from hypothesis import assume, given
from hypothesis import strategies as st
from polygons import (
    BEAM,
    COLUMN,
    CONCRETES,
    CURVES,
    ELL,
    LAWS,
    PLAIN,
    STEEL,
    STEELS,
    angles,
    fewer,
    reals,
    sections,
)
from processes import CHECKOUT

import rckern
from rckern import Failure, Status, laws, shapes

FILE = rckern.read_section(CHECKOUT / "examples/slender-column.toml")
PAPER = {
    "section": FILE.section,
    "concrete": FILE.concrete["concrete"],
    "steel": FILE.steel["steel"],
}


@pytest.mark.parametrize(
    ("length", "P", "peak", "deflection", "last", "failure", "ending"),
    [
        (140, 2000, 250.9, 2.63, 250.7, Failure.INSTABILITY, Failure.CONCRETE),
        (350, 100, 103.5, 15.1, 103.5, Failure.CONCRETE, Failure.CONCRETE),
        (350, 500, 87.3, 14.7, 86.6, Failure.INSTABILITY, Failure.CONCRETE),
        (350, 1000, 65.9, 15.0, 61.2, Failure.INSTABILITY, Failure.CONCRETE),
        # It has 14.1. With 4000 fibres, column_reference.py gives 14.1625.
        (350, 2000, 14.1625, 16.9, 0, Failure.INSTABILITY, Failure.INSTABILITY),
    ],
)
def test_the_five_columns_of_an_outside_fibre_calculation(
    length, P, peak, deflection, last, failure, ending
):
    found = rckern.cantilever(**PAPER, length=length, P=P, e=2)
    assert found.Q_max == pytest.approx(peak, rel=0.003)
    assert found.Q[-1] == pytest.approx(last, rel=0.003)
    assert found.deflection_peak == pytest.approx(deflection, rel=0.01)
    assert (found.failure, found.ending) == (failure, ending)


@pytest.mark.parametrize(
    ("column", "length", "P", "e"),
    [
        (PAPER, 140, 2000, 2),
        (PAPER, 350, 1000, 2),
        (PAPER, 350, 2000, 2),
        (PAPER, 350, 2000, -2),
        ({"section": BEAM, **LAWS}, 4000, 8e5, -40),
        ({"section": ELL, **LAWS}, 7000, 2e6, 60),
    ],
)
def test_a_cantilevers_path_agrees_with_an_independent_solution(column, length, P, e):
    found = rckern.cantilever(**column, length=length, P=P, e=e, segments=100)
    table = reference.moment_curvature(**column, P=P)
    Q, deflection = reference.cantilever(table, length, P, e, np.minimum(found.M, table[1][-1]))
    assert found.Q == pytest.approx(Q, abs=1e-3 * found.Q_max)
    assert found.Q_max == pytest.approx(Q.max(), rel=5e-4)
    # Up to the peak; on the plateau after it, the moment hardly determines the curvature.
    rising = slice(found.Q.argmax() // 2)
    assert found.deflection[rising] == pytest.approx(
        deflection[rising], abs=1e-3 * found.deflection[-1]
    )
    assert found.M == pytest.approx(np.interp(found.curvature, *table), abs=2e-4 * table[1][-1])


@given(
    sections(least_bars=3),
    st.sampled_from(CURVES),
    st.sampled_from(STEELS),
    reals(500, 9000),
    reals(0, 12),
    reals(-200, 200),
    angles,
)
def test_a_path_is_in_equilibrium_and_ends_as_it_says(
    section, name, steel, length, stress, e, angle
):
    materials = {"concrete": CONCRETES[name], "steel": steel, "angle": angle}
    P = stress * section.polygon.area
    found = rckern.cantilever(section, **materials, length=[length], P=P, e=e)
    assume(found.status[0] != Status.NO_EQUILIBRIUM)
    assert found.status[0] == 0
    Q, M, deflection, curvature = found.Q[0], found.M[0], found.deflection[0], found.curvature[0]
    assert M == pytest.approx(Q * length + P * (e + deflection), abs=1e-9 * np.abs(M).max())
    assert (Q[0], Q.max()) == (0, found.Q_max[0])
    assert (np.diff(curvature) >= 0).all()
    assert (found.failure[0] == Failure.INSTABILITY) == (Q[-1] < Q.max())
    whole = rckern.moment_curvature(section, **materials, N=P, points=20_000)
    # Under a small P the section cracks within the first steps, and a polyline cuts that corner.
    bent = curvature >= whole.curvature[20]
    for ours, exact in [(M, whole.M), (found.eps_c[0], whole.eps_c), (found.eps_s[0], whole.eps_s)]:
        wanted = np.interp(curvature[bent], whole.curvature, exact)
        assert ours[bent] == pytest.approx(wanted, abs=2e-3 * np.abs(exact).max())
    if found.ending[0] in (Failure.CONCRETE, Failure.STEEL):
        assert (curvature[-1], found.ending[0]) == (
            pytest.approx(whole.curvature[-1]),
            whole.failure,
        )


@given(reals(100, 350), reals(100, 2000))
def test_the_peak_is_found_between_samples_and_is_converged(length, P):
    few, many = (rckern.cantilever(**PAPER, length=length, P=P, e=2, points=n) for n in (3, 3000))
    assert few.Q_max == pytest.approx(many.Q.max(), rel=2e-5)
    fine = rckern.cantilever(**PAPER, length=length, P=P, e=2, segments=200)
    assert few.Q_max == pytest.approx(fine.Q_max, rel=1e-3)


@fewer(4)
@given(sections(least_bars=3), reals(1000, 4000), reals(-50, 50))
def test_a_mirrored_column_pushed_the_other_way_is_the_same(section, length, e):
    mirror = shapely.transform(section.polygon, lambda points: points * (1, -1))
    case = {**LAWS, "length": [length], "P": 2 * section.polygon.area, "e": e}
    found = rckern.cantilever(
        rckern.Section(mirror, section.bars * (1, -1, 1)), **case, angle=np.pi
    )
    np.testing.assert_allclose(found.Q_max, rckern.cantilever(section, **case).Q_max, rtol=1e-3)


def test_none_one_or_two_shapes_are_in_equilibrium():
    case = {**PAPER, "length": 350, "P": 1000, "e": 2}
    path = rckern.cantilever(**case, points=400)
    found = rckern.deflection_curves(**case, Q=[0, 50, 63, path.Q_max, 66])
    assert found.count.tolist() == [1, 1, 2, 1, 0]
    np.testing.assert_array_equal(
        found.stable.T, [[1, 1, 1, 0, np.nan], [np.nan, np.nan, 0, np.nan, np.nan]]
    )
    tips = found.deflection[:, :, -1]
    assert np.interp(tips[2], path.deflection, path.Q) == pytest.approx(63, rel=1e-4)
    assert tips[2, 0] < tips[3, 0] < tips[2, 1]
    assert found.M[2, :, -1] == pytest.approx(2000, rel=1e-3)
    # The paper's outermost curve starts at (M - Q l) / P.
    strength = rckern.ultimate_moment(**PAPER, N=1000).M
    assert found.offset[2, -1, 0] == pytest.approx((strength - 63 * 350) / 1000)
    assert (found.offset[4, :, -1] < 2).all()


def test_where_q_returns_to_zero_even_no_force_has_two_shapes():
    found = rckern.deflection_curves(**PAPER, length=350, P=2000, e=2, Q=[0, 10])
    assert (found.count.tolist(), found.stable.tolist()) == ([2, 2], [[1, 0], [1, 0]])


@pytest.mark.parametrize(
    ("change", "status", "words"),
    [
        ({"P": 40_000}, Status.NO_EQUILIBRIUM, "beyond the section's axial capacity"),
        ({"P": 6000, "e": 0}, Status.NO_EQUILIBRIUM, "buckles or breaks"),
        ({"e": 60}, Status.NO_EQUILIBRIUM, "buckles or breaks"),
        ({"e": -60}, Status.NO_EQUILIBRIUM, "buckles or breaks"),
        ({"P": -1}, Status.OUT_OF_RANGE, "P must be at least 0"),
        ({"length": 0}, Status.OUT_OF_RANGE, "length must be greater than 0"),
        ({"e": np.nan}, Status.NOT_FINITE, "e must be a finite number"),
        ({"segments": 1}, Status.OUT_OF_RANGE, "segments must be from 2"),
        ({"concrete": laws.Linear(Ec=2e5)}, Status.INCONSISTENT, "no limit is ever reached"),
    ],
)
def test_a_cantilever_with_no_answer_says_why(change, status, words):
    with pytest.raises(rckern.CaseError, match=words) as raised:
        rckern.cantilever(**PAPER | {"length": 350, "P": 1000, "e": 2} | change)
    assert raised.value.status == status


def test_a_falling_moment_curvature_curve_ends_the_path_at_its_peak():
    materials = {"concrete": CONCRETES["Popovics"], "steel": STEEL}
    found = rckern.cantilever(COLUMN, **materials, length=300, P=4e6)
    section = rckern.ultimate_moment(COLUMN, **materials, N=4e6)
    assert (found.ending, section.failure) == (Failure.SOFTENING, Failure.SOFTENING)
    assert found.M[-1] == pytest.approx(section.M, rel=1e-9)
    assert found.eps_c[-1] < 0.005


def test_plain_concrete_rocks_over():
    found = rckern.cantilever(PLAIN, concrete=LAWS["concrete"], length=6000, P=3e5)
    assert (found.failure, np.isnan(found.eps_s).all()) == (Failure.INSTABILITY, True)
    assert 0.5 < found.Q_max * 6000 / (3e5 * 250) < 1


@pytest.mark.parametrize(
    ("name", "arguments", "field"),
    [
        ("cantilever", {"length": 300, "P": 1000, "e": 2}, "Q"),
        ("deflection_curves", {"length": 300, "P": 1000, "Q": 10}, "offset"),
        ("failure_map", {"slenderness": 100, "axial_stress": 10}, "border"),
        ("pinned_column", {"length": 300, "e": 2, "points": 4}, "deflection"),
        ("slender_interaction", {"length": 300, "bow": 1, "points": 3}, "M"),
    ],
)
def test_inputs_and_law_parameters_broadcast(name, arguments, field):
    def solve(fc, scale):
        scaled = {key: value * scale for key, value in arguments.items() if key != "points"}
        return getattr(rckern, name)(
            **PAPER | {"concrete": laws.ParabolaRectangle(fc=fc)} | arguments | scaled
        )

    grid = solve([240, -1, 300], np.array([[1], [1.1]]))
    assert grid.status.tolist() == [[0, Status.OUT_OF_RANGE, 0]] * 2
    np.testing.assert_array_equal(getattr(grid, field)[1, 2], getattr(solve(300, 1.1), field))
    assert np.isnan(getattr(grid, field)[:, 1]).all()
    assert len(getattr(solve(np.empty(0), 1), field)) == 0


def test_the_map_is_the_cantilevers_and_its_border_parts_the_two_failures():
    slenderness = np.linspace(10, 400, 40)[:, None]
    found = rckern.failure_map(
        **PAPER, slenderness=slenderness, axial_stress=[0, 1, 20, 100, 400], e=2
    )
    assert not found.status.any()
    assert (found.length[0, 0], found.P[0, 2]) == pytest.approx((10 * 10 / 12**0.5 / 2, 2000))
    each = rckern.cantilever(**PAPER, length=found.length, P=found.P, e=2)
    np.testing.assert_allclose(found.Q_max, np.nan_to_num(each.Q_max), rtol=1e-4)
    unstable = found.failure == Failure.INSTABILITY
    np.testing.assert_array_equal(unstable[:, :4], (slenderness > found.border)[:, :4])
    assert (found.failure[:, 4] == Failure.CONCRETE).all()
    either_side = found.border[0, 1:4] * [[0.99], [1.01]]
    near = rckern.failure_map(**PAPER, slenderness=either_side, axial_stress=[1, 20, 100], e=2)
    assert near.failure.tolist() == [[Failure.CONCRETE] * 3, [Failure.INSTABILITY] * 3]


@pytest.mark.parametrize(
    ("column", "length", "e", "e_bottom", "bow", "failure"),
    [
        (PAPER, 40, 2, 2, 0, Failure.CONCRETE),
        (PAPER, 300, 2, 2, 0.5, Failure.INSTABILITY),
        (PAPER, 200, 6, -5, 0, Failure.CONCRETE),
        (PAPER, 500, -3, 1, -1, Failure.INSTABILITY),
        ({"section": BEAM, **LAWS}, 12_000, 0, 0, 0, Failure.INSTABILITY),
        ({"section": ELL, **LAWS}, 15_000, -100, -100, 20, Failure.INSTABILITY),
    ],
)
def test_a_pinned_columns_failure_load_agrees_with_an_independent_solution(
    column, length, e, e_bottom, bow, failure
):
    found = rckern.pinned_column(**column, length=length, e=e, e_bottom=e_bottom, bow=bow)
    assert (found.failure, found.P.max()) == (failure, found.P_max)
    for P, stands in [(0.998 * found.P_max, True), (1.002 * found.P_max, False)]:
        table = reference.moment_curvature(**column, P=P, points=300)
        assert reference.pinned_column_stands(table, length, P, e, e_bottom, bow) == stands
    assert (found.P[-1] < found.P_max) == (failure == Failure.INSTABILITY)
    if found.P[-1] > 0.5 * found.P_max:
        assert (found.ending, found.eps_c[-1]) == (
            Failure.CONCRETE,
            pytest.approx(0.0035, rel=1e-2),
        )
    else:
        assert (found.ending, found.P[-1]) == (Failure.INSTABILITY, 0.5 * found.P_max)


def test_a_pinned_column_is_two_cantilevers_on_both_sides_of_its_peak():
    found = rckern.pinned_column(**PAPER, length=700, e=2, points=10, segments=100)
    halves = rckern.deflection_curves(
        **PAPER, length=350, P=found.P[[3, 8]], e=2, Q=0, segments=100
    )
    assert found.deflection[[3, 8]] == pytest.approx(
        halves.deflection[[0, 1], [0, 1], -1], rel=1e-4
    )


def test_a_straight_column_buckles_at_the_tangent_modulus_load():
    found = rckern.pinned_column(**PAPER, length=300, points=3)
    state = rckern.section_stress(**PAPER, N=found.P_max)
    EI = PAPER["concrete"].tangent(state.eps_0) * 1e4 / 12 + 2.1e6 * 4 * 0.7133 * 3.5**2
    assert found.P_max == pytest.approx(np.pi**2 * EI / 300**2, rel=1e-5)


@fewer(4)
@given(
    sections(least_bars=3),
    st.sampled_from(CURVES),
    reals(2000, 20_000),
    reals(-300, 300),
    reals(-1, 1),
    reals(-20, 20),
)
def test_a_pinned_path_rises_to_its_peak_and_ends_as_it_says(section, name, length, e, ratio, bow):
    materials = {"concrete": CONCRETES[name], "steel": STEEL}
    found = rckern.pinned_column(
        section, **materials, length=length, e=e, e_bottom=ratio * e, bow=bow, points=7
    )
    peak = found.P.argmax()
    assert (found.P[0], found.P[peak], found.deflection[peak]) == (
        0,
        found.P_max,
        found.deflection_peak,
    )
    assert (np.diff(found.P[: peak + 1]) > 0).all()
    assert (np.diff(found.P[peak:]) < 0).all()
    if found.ending == Failure.CONCRETE:
        limit = getattr(CONCRETES[name], "eps_cu", 2 * 30 / 28_000)
        assert found.eps_c[-1] == pytest.approx(limit, rel=0.02)


@pytest.mark.parametrize(("ratio", "sign"), [(1, 1), (0, -1), (-0.5, 1)])
def test_the_slender_curve_holds_the_failure_loads_and_lies_inside_the_sections(ratio, sign):
    column = {"section": BEAM, **LAWS, "length": 9000}
    found = rckern.slender_interaction(**column, end_ratio=ratio, sign=sign, bow=15, points=6)
    e = (found.M / np.where(found.N > 0, found.N, 1))[1:-1]
    each = rckern.pinned_column(**column, e=e, e_bottom=ratio * e, bow=15 * sign, points=3)
    assert each.P_max == pytest.approx(found.N[1:-1], rel=2e-3)
    assert (sign * found.M <= sign * found.M_total + 1).all()
    assert (sign * found.M_total <= sign * found.M_section * (1 + 1e-9)).all()


def test_the_papers_figures(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "Agg")
    runpy.run_path(str(CHECKOUT / "examples/slender_column_figures.py"))["main"](tmp_path)
    said = capsys.readouterr().out
    assert len(list(tmp_path.glob("figure_?.png"))) == 6
    assert "have [1, 2, 1] shapes" in said
    assert "these soften: []" in said


def encased():
    rolled = shapes.i_section(b=10, h=300, b_flange=200, h_flange=20)
    steel = rckern.Region(outline=rolled, kind="steel")
    return rckern.Section(shapes.rectangle(b=300, h=400), regions=[steel])


SOFTENING = {
    "concrete": laws.Sargin(fc=20, eps_c0=0.0018, eps_cu=0.0035, Ec=28_000),
    "steel": laws.ElasticPlastic(fy=235, Es=2e5),
}


def test_a_straight_column_buckles_as_its_steel_yields():
    eta, k, area = 235 / 2e5 / 0.0018, 28_000 * 0.0018 / 20, 2 * 200 * 20 + 260 * 10
    at_yield = 235 * area + (300 * 400 - area) * 20 * eta * (k - eta) / (1 + (k - 2) * eta)
    length = [4500, 6000, 9000]
    found = rckern.pinned_column(encased(), **SOFTENING, length=length, points=6)
    assert found.P_max == pytest.approx(at_yield, rel=1e-6)
    assert set(found.failure) == {rckern.Failure.INSTABILITY}
    curve = rckern.slender_interaction(encased(), **SOFTENING, length=length, points=4)
    assert curve.N[:, -1] == pytest.approx(at_yield, rel=1e-5)


@pytest.mark.parametrize("end_ratio", [1, -1])
@pytest.mark.parametrize("Eh", [0, 2000])
@pytest.mark.parametrize("concrete", [laws.Bilinear(fc=48), laws.ParabolaRectangle(fc=41)])
def test_stocky_columns_have_an_interaction_curve(concrete, Eh, end_ratio):
    pile = rckern.Section(
        shapes.circle(d=600, sides=24), shapes.bar_circle(d=480, count=8, area=900)
    )
    column = {"concrete": concrete, "steel": laws.ElasticPlastic(fy=300, Es=2e5, Eh=Eh)}
    length = np.geomspace(100, 3000, 9)
    found = rckern.slender_interaction(pile, **column, length=length, end_ratio=end_ratio, points=4)
    assert not found.status.any()
    assert (found.M <= found.M_section * (1 + 1e-3)).all()
    assert found.M[0, :3] == pytest.approx(found.M_section[0, :3], rel=0.01)


@pytest.mark.parametrize("segments", [2, 12])
def test_a_cantilever_near_buckling_is_within_one_per_cent_of_the_closed_form(segments):
    square = rckern.Section(shapes.rectangle(b=300, h=300))
    law, length, EI = laws.Linear(Ec=3e4, n_tension=1, eps_cu=0.003), 6000, 3e4 * 300**4 / 12
    P = np.pi**2 * EI / (2 * length) ** 2 * np.array([0.5, 0.9, 0.99, 0.997])
    k, strength = np.sqrt(P / EI), (3e4 * 0.003 - P / 300**2) * 300**3 / 6
    found = rckern.cantilever(square, concrete=law, length=length, P=P, segments=segments)
    assert found.Q_max == pytest.approx(strength * k / np.tan(k * length), rel=0.01)


def test_near_failure_a_cantilever_is_accurate_or_has_a_status():
    column = {"section": encased(), **SOFTENING, "e": [4, 40, 200]}
    most = rckern.pinned_column(**column, length=8000, points=3).P_max
    column |= {"length": 4000, "P": most * (1 - np.geomspace(0.1, 1e-6, 11)[:, None])}
    found, fine = rckern.cantilever(**column), rckern.cantilever(**column, segments=400)
    assert not found.status[:4].any()
    assert np.nanmax(abs(found.Q_max / fine.Q_max - 1)) < 0.01
    assert "take it as 0" in " ".join(found.reason.ravel())
    near = {"P": column["P"][3, 1], "e": 40}
    counts = rckern.deflection_curves(**column | near, Q=fine.Q_max[3, 1] * np.array([0.99, 1.01]))
    assert (counts.count[0] > 0, counts.count[1], counts.x.shape) == (True, 0, (2, 13))
