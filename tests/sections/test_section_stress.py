"""Stresses in any section: against an independent integration, closed forms and invariances."""

import numpy as np
import pytest
import shapely
from hypothesis import assume, given
from hypothesis import strategies as st
from polygon_reference import forces, plane_of, turned
from polygons import (
    BEAM,
    COLUMN,
    CONCRETES,
    CURVES,
    ELL,
    LAWS,
    PLAIN,
    STEEL,
    angles,
    assert_balanced,
    fewer,
    radius,
    reals,
    sections,
)

import rckern
from rckern import Status, laws, shapes


def load_of(values):
    return dict(zip(("N", "Mx", "My"), values, strict=True))


def assert_recovers(section, plane, n_tension=0.0, deduct_bars=False):
    """The elastic stresses under the load that a plane gives are those of the plane."""
    concrete, steel = laws.Linear(Ec=1, n_tension=n_tension), laws.LinearSteel(Es=15)
    load = load_of(forces(section, plane, concrete, steel, deduct_bars))
    found = rckern.section_stress(
        section, n=15, **load, n_tension=n_tension, deduct_bars=deduct_bars
    )
    corners = plane(shapely.get_coordinates(section.polygon))
    within = {"abs": 1e-8 * np.abs(corners).max(), "rel": 0}
    assert found.sigma_s / 15 == pytest.approx(plane(section.bars[:, :2]), **within)
    assert found.sigma_c == pytest.approx(max(corners.max(), 0), **within)
    assert found.sigma_min[0] == pytest.approx(
        max(min(corners), n_tension * min(corners)), **within
    )
    return found


def plane_through(section, angle, share):
    """Zero at this share of the section's depth from the compressed side."""
    curvature = turned(angle, 1, 0)
    levels = plane_of(section, 0, *curvature)(shapely.get_coordinates(section.polygon))
    return plane_of(section, share * np.ptp(levels) - levels.max(), *curvature), np.ptp(levels)


@given(sections(), angles, reals(0.05, 2), st.sampled_from([0, 0, 0.4, 1]), st.booleans())
def test_elastic_polygons_agree_with_an_independent_integration(
    section, angle, share, n_tension, deduct_bars
):
    plane, depth = plane_through(section, angle, share)
    found = assert_recovers(section, plane, n_tension, deduct_bars)
    assert found.x == pytest.approx(share * depth, rel=1e-8)
    assert np.exp(1j * found.axis_angle) == pytest.approx(np.exp(1j * angle), abs=1e-8)
    assert found.residual <= 1e-9


@given(sections(least_bars=2), st.integers(0, 50), angles, st.sampled_from([0, 1e-13, -1e-9, 1e-6]))
def test_an_axis_through_or_grazing_a_vertex(section, vertex, angle, offset):
    corners = shapely.get_coordinates(section.polygon)
    bending = plane_of(section, 0, *turned(angle, 1, 0))
    plane = plane_of(
        section, offset - bending(corners[vertex % len(corners)]), *bending.slope[::-1]
    )
    # With almost no concrete compressed, two bars do not determine a plane.
    assume(plane(corners).max() > 0.02 * radius(section))
    assert_recovers(section, plane)


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize("edge", range(6))
def test_an_axis_along_an_edge(edge, sense):
    start, end = shapely.get_coordinates(ELL.polygon)[edge : edge + 2]
    curvature = sense * (end - start) * (1, -1)
    assert_recovers(ELL, plane_of(ELL, -plane_of(ELL, 0, *curvature)(start), *curvature))


def test_all_in_tension():
    assert assert_recovers(ELL, plane_of(ELL, -1, 1e-4, -3e-4)).sigma_c == 0


@given(
    st.sampled_from([300, 1200]),
    reals(50, 400),
    reals(0, 3000),
    reals(-1e6, 3e6),
    reals(-4e8, 4e8),
    st.sampled_from([0, 0.5]),
    st.booleans(),
)
def test_it_agrees_with_rect_stress_and_tee_stress(
    b_flange, h_flange, As_top, N, M, n_tension, deduct_bars
):
    shape = {"b": 300, "h": 600, "b_flange": b_flange, "h_flange": h_flange}
    options = {"n": 15, "N": N, "n_tension": n_tension, "deduct_bars": deduct_bars}
    steel = {"As_bot": 2000, "a_bot": 60, "As_top": As_top, "a_top": 45}
    if b_flange == 300:
        wanted = rckern.rect_stress(b=300, h=600, **steel, **options, M=M)
    else:
        wanted = rckern.tee_stress(**shape, **steel, **options, M=M)
    assume(wanted.regime != wanted.Regime.TIE)
    bars = [(x, y, area / 2) for y, area in [(-240, 2000), (255, As_top)] for x in (-90, 90)]
    found = rckern.section_stress(rckern.Section(shapes.tee(**shape), bars), **options, Mx=M)
    np.testing.assert_allclose(
        [found.sigma_c, found.sigma_s[0], found.sigma_s[2], 1 / found.x],
        [wanted.sigma_c, wanted.sigma_s_bot, wanted.sigma_s_top, 1 / wanted.x],
        rtol=1e-8,
        atol=1e-9,
    )


@fewer(8)
@pytest.mark.parametrize("name", CURVES)
@given(sections(least_bars=3), angles, reals(0.2, 1.5), reals(0.1, 0.95), st.booleans())
def test_nonlinear_laws_agree_with_an_independent_integration(
    name, section, angle, share, level, deduct_bars
):
    unit, depth = plane_through(section, angle, share)
    size = level * 0.0017 / (share * depth)
    plane = plane_of(section, size * unit.eps_0, *size * unit.slope[::-1])
    materials = {"concrete": CONCRETES[name], "steel": STEEL, "deduct_bars": deduct_bars}
    load = forces(section, plane, **materials)
    found = rckern.section_stress(section, **materials, **load_of(load))
    ours = plane_of(section, found.eps_0, found.curvature_x, found.curvature_y)
    # The stated error of quadrature, or else rounding.
    tolerance = 1e-6 if name in ("Sargin", "Popovics") else 1e-9
    assert_balanced(section, forces(section, ours, **materials), load, tolerance)
    assert found.sigma_c == pytest.approx(CONCRETES[name].stress(level * 0.0017), rel=1e-5)
    assert found.sigma_s == pytest.approx(STEEL.stress(ours(section.bars[:, :2])), abs=1e-7)


@pytest.mark.parametrize("name", CURVES)
@pytest.mark.parametrize("M", [1e4, 10, 1e-2])
def test_it_stays_accurate_as_the_curvature_vanishes(name, M):
    law = CONCRETES[name]
    N = 240_000 * law.stress(0.0008) + 3200 * STEEL.stress(0.0008)
    stiffness = law.tangent(0.0008) * 400 * 600**3 / 12 + 200_000 * 3200 * 250**2
    found = rckern.section_stress(COLUMN, concrete=law, steel=STEEL, N=N, Mx=M)
    assert found.eps_0 == pytest.approx(0.0008, rel=1e-9)
    # The moment is known to rounding of N times the depth.
    assert found.curvature_x * stiffness == pytest.approx(M, rel=1e-8, abs=1e-14 * N * 600)


def test_the_greatest_stress_of_a_falling_law_is_its_peak():
    materials = {"concrete": CONCRETES["Hognestad"], "steel": STEEL}
    peak = rckern.ultimate_moment(COLUMN, **materials, N=1e6)
    found = rckern.section_stress(COLUMN, **materials, N=1e6, Mx=0.9999 * peak.M)
    assert found.eps_0 + 300 * found.curvature_x > 0.0025
    assert found.sigma_c == pytest.approx(30)


@fewer(2)
@given(sections(), reals(-1e5, 1e5), reals(-1e5, 1e5), st.integers(0, 9), angles)
def test_origin_winding_vertex_order_and_rotation_change_nothing(section, dx, dy, shift, angle):
    N, moment = 3e5, np.array([4e7, -2e7])
    wanted = rckern.section_stress(section, n=15, N=N, Mx=moment[0], My=moment[1])

    def moved(points):
        y, x = turned(angle, points[:, 1], points[:, 0])
        return np.column_stack([x + dx, y + dy])

    rings = [shapely.get_coordinates(ring)[:-1] for ring in shapely.get_rings(section.polygon)]
    shell, *holes = (np.roll(ring, shift, axis=0)[:: (-1) ** shift] for ring in rings)
    same = rckern.Section(shell, section.bars[::-1], holes)
    found = rckern.section_stress(same, n=15, N=N, Mx=moment[0], My=moment[1])
    assert (found.sigma_c, *found.sigma_s[::-1]) == (wanted.sigma_c, *wanted.sigma_s)

    bars = np.column_stack([moved(section.bars), section.bars[:, 2]])
    elsewhere = rckern.Section(moved(shell), bars, [moved(hole) for hole in holes])
    found = rckern.section_stress(elsewhere, n=15, **load_of([N, *turned(angle, *moment)]))
    assert found.sigma_c == pytest.approx(wanted.sigma_c, rel=1e-9)
    assert found.sigma_s == pytest.approx(wanted.sigma_s, rel=1e-9, abs=1e-8 * wanted.sigma_c)


@given(reals(-1, 1), reals(-1, 1), st.sampled_from([1e5, 0, -1e5]))
def test_plain_concrete_carries_only_a_compression_inside_it(ex, ey, N):
    ex, ey = 200 * ex, 330 * ey
    assume(abs(abs(ex) - 150) > 0.1 and abs(abs(ey) - 250) > 0.1 and (N or ex or ey))
    found = rckern.section_stress(PLAIN, N=[N], Mx=1e5 * ey, My=1e5 * ex)
    inside = N > 0 and abs(ex) < 150 and abs(ey) < 250
    assert found.status[0] == (Status.SOLVED if inside else Status.NO_EQUILIBRIUM)
    if inside and abs(ex) > 75 and abs(ey) > 125:
        # The stresses are a tetrahedron at the corner.
        assert found.sigma_c[0] == pytest.approx(3 * N / (8 * (150 - abs(ex)) * (250 - abs(ey))))


def test_states_with_no_neutral_axis():
    found = rckern.section_stress(COLUMN, n=15, N=[288e4, -32e4, 0])
    assert found.sigma_c == pytest.approx([10, 0, 0])
    assert found.sigma_s[:, 0] == pytest.approx([150, -100, 0])
    np.testing.assert_array_equal(found.x, [np.inf, -np.inf, np.nan])
    assert np.isnan([found.axis_angle, found.eps_0]).all()


def test_a_tension_through_the_only_layer():
    found = rckern.section_stress(BEAM, n=15, N=-15e4, Mx=15e4 * 200)
    assert found.sigma_s == pytest.approx([-100, -100])
    assert found.sigma_c == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize("unit", [1e-3, 1 / 25.4, 1e6])
@pytest.mark.parametrize("force", [1e-100, 1, 1e100])
def test_any_units(unit, force):
    section = rckern.Section(
        shapely.get_coordinates(ELL.polygon) * unit, ELL.bars * (unit, unit, unit**2)
    )
    found = rckern.section_stress(section, n=15, N=2e5 * force, Mx=1e8 * force * unit)
    wanted = rckern.section_stress(ELL, n=15, N=2e5, Mx=1e8)
    assert found.sigma_s * unit**2 / force == pytest.approx(wanted.sigma_s, rel=1e-10)


@fewer(4)
@given(
    sections(),
    reals(-1e6, 3e6),
    reals(1e6, 2e8),
    reals(-2e8, 2e8),
    st.sampled_from([None, *CURVES]),
)
def test_the_allowable_load_brings_one_stress_to_its_limit(section, N, Mx, My, name):
    materials = {"n": 15} if name is None else {"concrete": CONCRETES[name], "steel": STEEL}
    load = np.array([N, Mx, My])
    found = rckern.allowable_load(
        section, **materials, **load_of(load), sigma_c_allow=12, sigma_s_allow=240
    )
    stress = rckern.section_stress(section, **materials, **load_of(found.factor * load))
    used = {"concrete": stress.sigma_c / 12, "steel": np.abs(stress.sigma_s).max() / 240}
    assert max(used.values()) == pytest.approx(1, rel=1e-7)
    assert used[found.material] == pytest.approx(1, rel=1e-7)
    assert found.failure.name.lower() == found.material


def test_allowable_stresses_that_are_never_reached_give_the_ultimate_load():
    found = rckern.allowable_load(BEAM, **LAWS, Mx=[1e8, 0], sigma_c_allow=99, sigma_s_allow=np.inf)
    assert found.factor == pytest.approx([rckern.ultimate_moment(BEAM, **LAWS).M / 1e8, np.inf])
