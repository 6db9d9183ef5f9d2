"""Moment-curvature, ultimate moments, interaction and utilisation."""

import numpy as np
import pytest
import shapely
from hypothesis import given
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
    RISING,
    SOFTENING,
    STEEL,
    STEELS,
    angles,
    assert_balanced,
    fewer,
    radius,
    reals,
    sections,
)

import rckern
from rckern import Failure, Status, laws, shapes

holds, signs = st.sampled_from(["axis", "moment"]), st.sampled_from([1, -1])
steels = st.sampled_from(STEELS)


def tolerance(name):
    return 1e-6 if name in ("Sargin", "Popovics") else 1e-9


def limit_ratios(section, plane, concrete, steel):
    crushing = getattr(concrete, "eps_cu", None) or 2 * concrete.fc / concrete.Ec
    return {
        Failure.CONCRETE: plane(shapely.get_coordinates(section.polygon)).max() / crushing,
        Failure.STEEL: np.abs(plane(section.bars[:, :2])).max() / steel.eps_su,
    }


@fewer(16)
@pytest.mark.parametrize("name", CURVES)
@given(sections(least_bars=3), steels, reals(0, 8), angles, signs, holds)
def test_a_curve_is_in_equilibrium_from_zero_exactly_to_the_first_limit(
    name, section, steel, stress, angle, sign, hold
):
    materials, N = {"concrete": CONCRETES[name], "steel": steel}, stress * section.polygon.area
    curve = rckern.moment_curvature(
        section, **materials, N=N, points=7, angle=angle, sign=sign, hold=hold
    )
    assert curve.curvature[0] == 0
    assert (np.diff(sign * curve.curvature) > 0).all()
    for i in range(7):
        curvature = turned(angle, curve.curvature[i], curve.curvature_cross[i])
        plane = plane_of(section, curve.eps_0[i], *curvature)
        wanted = [N, *turned(angle, curve.M[i], curve.M_cross[i])]
        inner = np.abs(steel.stress(plane(section.bars[:, :2]))) @ section.bars[:, 2]
        assert_balanced(
            section, forces(section, plane, **materials), wanted, tolerance(name), inner
        )
        ratios = limit_ratios(section, plane, **materials)
        assert max(ratios.values()) <= 1
        corners = plane(shapely.get_coordinates(section.polygon))
        assert curve.eps_c[i] == pytest.approx(corners.max(), abs=1e-14)
        assert curve.eps_s[i] == pytest.approx(plane(section.bars[:, :2]).min(), abs=1e-14)
    if curve.failure != Failure.SOFTENING:
        assert ratios[curve.failure] == pytest.approx(1, abs=1e-9)
    held = (
        curve.curvature_cross if hold == "axis" else curve.M_cross / (N + inner) / radius(section)
    )
    assert held == pytest.approx(0, abs=1e-9)


@fewer(2)
@given(sections(), st.sampled_from(RISING), reals(0, 8), angles, st.sampled_from([3, 50, 200]))
def test_first_yield_is_a_point_of_the_curve(section, name, stress, angle, points):
    N = stress * section.polygon.area
    curve = rckern.moment_curvature(
        section, concrete=CONCRETES[name], steel=STEELS[1], N=N, angle=angle, points=points
    )
    planes = [
        plane_of(section, eps_0, *turned(angle, curvature, 0))
        for eps_0, curvature in zip(curve.eps_0, curve.curvature, strict=True)
    ]
    strains = np.array([np.abs(plane(section.bars[:, :2])).max() for plane in planes])
    yielded = np.flatnonzero(strains > 0.0025 * (1 - 1e-9))
    assert np.isnan(curve.M_yield) == (len(yielded) == 0)
    for first in yielded[:1]:
        assert (curve.curvature_yield, curve.M_yield) == (curve.curvature[first], curve.M[first])
        assert strains[first] == pytest.approx(0.0025, rel=1e-9)
    assert (np.diff(curve.M) > -1e-9 * np.abs(curve.M).max()).all()


@fewer(12)
@pytest.mark.parametrize("name", CONCRETES)
@given(sections(least_bars=2), steels, reals(0, 8), angles, signs, holds)
def test_an_ultimate_state_is_in_equilibrium_at_a_limit(
    name, section, steel, stress, angle, sign, hold
):
    materials, N = {"concrete": CONCRETES[name], "steel": steel}, stress * section.polygon.area
    found = rckern.ultimate_moment(section, **materials, N=N, angle=angle, sign=sign, hold=hold)
    plane = plane_of(section, found.eps_0, *turned(found.axis_angle, found.curvature, 0))
    wanted, inner = [N, found.Mx, found.My], steel.fy * section.bars[:, 2].sum()
    assert_balanced(section, forces(section, plane, **materials), wanted, tolerance(name), inner)
    ratios = limit_ratios(section, plane, **materials)
    assert max(ratios.values()) <= 1
    if found.failure != Failure.SOFTENING:
        assert ratios[found.failure] == pytest.approx(1, abs=1e-9)
    if hold == "moment":
        assert_balanced(section, [N, *turned(angle, found.M, 0)], wanted, 1e-9, inner)
    else:
        assert np.cos(found.axis_angle - angle) == pytest.approx(sign)


@fewer(2)
@given(sections(), st.sampled_from(RISING), steels, reals(-0.1, 1), angles, reals(0, 0.3))
def test_utilisation_marks_the_border_of_what_can_be_carried(section, name, steel, N, angle, M):
    materials = {"concrete": CONCRETES[name], "steel": steel}
    load = 1e6 * np.array([N, *turned(angle, M * radius(section) if N or M else 1, 0)])
    found = rckern.utilisation(section, **materials, N=load[0], Mx=load[1], My=load[2])
    ultimate = [found.N_ultimate, found.Mx_ultimate, found.My_ultimate]
    assert_balanced(section, found.utilisation * np.array(ultimate), load, 1e-8)
    N, Mx, My = np.outer(ultimate, [0.5, 0.999, 1.001, 5])
    stress = rckern.section_stress(section, **materials, N=N, Mx=Mx, My=My)
    assert stress.status.tolist() == [0, 0, Status.NO_EQUILIBRIUM, Status.NO_EQUILIBRIUM]
    assert np.isnan(stress.sigma_c[2:]).all()


@pytest.mark.parametrize("name", CONCRETES)
@pytest.mark.parametrize("section", [BEAM, ELL])
def test_curves_and_surfaces_lie_where_utilisation_is_one(section, name):
    materials = {"concrete": CONCRETES[name], "steel": STEELS[1], "deduct_bars": True}
    curve = rckern.interaction_curve(section, **materials, points=9, angle=0.4)
    M, N = np.concatenate([curve.M_max[1:-1], curve.M_min[1:-1]]), np.tile(curve.N[1:-1], 2)
    surface = rckern.interaction_surface(section, **materials, levels=5, points=7)
    contour = rckern.moment_contour(section, **materials, N=surface.N[2, 0], points=7)
    np.testing.assert_allclose([contour.Mx, contour.My], [surface.Mx[2], surface.My[2]], atol=1)
    np.testing.assert_allclose(surface.Mx[:, 0], surface.Mx[:, -1], atol=1)
    loads = [(N, *turned(0.4, M, 0)), (surface.N[1:-1], surface.Mx[1:-1], surface.My[1:-1])]
    on_curve, on_surface = (
        rckern.utilisation(section, **materials, N=N, Mx=Mx, My=My).utilisation
        for N, Mx, My in loads
    )
    assert on_curve == pytest.approx(1, abs=1e-7)
    # A falling branch peaks sooner about a held axis, so those points lie a little inside.
    assert (on_surface < 1 + 1e-7).all()
    assert (on_surface > (0.99 if name in SOFTENING else 1 - 1e-7)).all()


@pytest.mark.parametrize("name", ["ParabolaRectangle", "RectangularBlock", "Sargin"])
@pytest.mark.parametrize("angle", [0, 1, 2.2])
def test_an_unsymmetric_curve_reaches_as_far_as_any_load_in_its_plane(name, angle):
    materials = {"concrete": CONCRETES[name], "steel": STEELS[2]}
    curve = rckern.interaction_curve(ELL, **materials, angle=angle, points=201)
    turn = np.linspace(0, 2 * np.pi, 2000)
    Mx, My = turned(angle, 200 * np.sin(turn), 0)
    rays = rckern.utilisation(ELL, **materials, N=np.cos(turn), Mx=Mx, My=My).N_ultimate
    assert (np.array([rays.min(), rays.max()]) / curve.N[[0, -1]] <= 1 + 1e-8).all()
    assert (rays.min(), rays.max()) == pytest.approx(curve.N[[0, -1]], rel=2e-3)
    Mx, My = turned(angle, np.array([curve.M_max, curve.M_min]), 0)
    on_curve = rckern.utilisation(ELL, **materials, N=curve.N, Mx=Mx, My=My).utilisation
    assert on_curve == pytest.approx(1, abs=1e-7)


def test_moments_keep_their_sign_on_an_unsymmetric_curve():
    curve = rckern.interaction_curve(BEAM, **LAWS)
    assert curve.N[[0, -1]] == pytest.approx([-500 * 1500, 30 * 150_000 + 500 * 1500])
    for moments in (curve.M_max, curve.M_min):
        assert moments[[0, -1]] == pytest.approx([500 * 1500 * 200, -500 * 1500 * 200])
    assert curve.M_min[1] > 0 > curve.M_max[-2]
    assert (curve.M_max[1:-1] > curve.M_min[1:-1]).all()


@fewer(4)
@given(sections(), reals(0, 8), holds)
def test_negative_curvature_mirrors_positive(section, stress, hold):
    mirror = shapely.transform(section.polygon, lambda points: points * (1, -1))
    options = {**LAWS, "N": stress * section.polygon.area, "hold": hold, "points": 9}
    hogging = rckern.moment_curvature(section, **options, sign=-1)
    sagging = rckern.moment_curvature(rckern.Section(mirror, section.bars * (1, -1, 1)), **options)
    half_turn = rckern.moment_curvature(section, **options, angle=np.pi)
    for other in (sagging, half_turn):
        assert hogging.curvature == pytest.approx(-other.curvature, rel=1e-8)
        assert hogging.M == pytest.approx(-other.M, abs=1e-8 * np.abs(other.M).max())


@pytest.mark.parametrize("name", CONCRETES)
@pytest.mark.parametrize("hold", ["axis", "moment"])
def test_an_axial_force_beyond_the_capacity_has_no_answer(name, hold):
    materials = {"concrete": CONCRETES[name], "steel": STEEL, "hold": hold}
    ends = rckern.interaction_curve(COLUMN, **materials, points=3).N[[0, -1]]
    N = np.outer([0.999, 1.001, 50], ends)
    for analysis in [rckern.ultimate_moment, rckern.moment_curvature][: 1 + (name in CURVES)]:
        found = analysis(COLUMN, **materials, N=N)
        assert found.status.tolist() == [[0, 0], [4, 4], [4, 4]]
        assert np.isnan(found.M[1:]).all()
        with pytest.raises(rckern.CaseError, match="beyond the section's axial capacity"):
            analysis(COLUMN, **materials, N=N[1, 1])


@pytest.mark.parametrize("steel", STEELS)
def test_the_axial_capacities_themselves_are_carried(steel):
    materials = LAWS | {"steel": steel}
    ends = rckern.interaction_curve(COLUMN, **materials, points=3).N[[0, -1]]
    assert rckern.ultimate_moment(COLUMN, **materials, N=ends * (1 - 1e-9)).M == pytest.approx(
        0, abs=10
    )
    assert rckern.utilisation(COLUMN, **materials, N=ends).utilisation == pytest.approx(1)


@pytest.mark.parametrize("name", SOFTENING)
@pytest.mark.parametrize("N", [0, 2e6, 5e6, 7.5e6])
def test_with_a_falling_branch_the_ultimate_moment_is_the_curves_peak(name, N):
    materials = {"concrete": CONCRETES[name], "steel": STEEL, "N": N}
    curve = rckern.moment_curvature(COLUMN, **materials, points=4000)
    found = rckern.ultimate_moment(COLUMN, **materials)
    assert curve.M.max() * (1 - 1e-9) <= found.M <= curve.M.max() * (1 + 1e-4)
    assert (found.failure == Failure.SOFTENING) == (curve.M.argmax() < 3999)


def test_a_curve_ends_where_softening_concrete_can_no_longer_carry_n():
    materials = {"concrete": CONCRETES["Popovics"], "steel": STEEL}
    curve = rckern.moment_curvature(COLUMN, **materials, N=8.2e6)
    assert (curve.failure, curve.material) == (Failure.SOFTENING, "concrete")
    assert curve.eps_c[-1] < 0.005

    def greatest_force(curvature):
        strains = curve.eps_0[-1] + np.linspace(-2e-4, 2e-4, 41)
        return max(
            forces(COLUMN, plane_of(COLUMN, e, curvature, 0), **materials)[0] for e in strains
        )

    assert (
        greatest_force(1.01 * curve.curvature[-1])
        < 8.2e6
        < greatest_force(0.99 * curve.curvature[-1])
    )


def test_closed_forms_of_a_singly_reinforced_rectangle():
    tension = 1500 * 500
    x = tension / (17 / 21 * 30 * 300)
    found = rckern.ultimate_moment(BEAM, **LAWS)
    assert (found.x, found.M) == pytest.approx((x, tension * (450 - 99 / 238 * x)), rel=1e-9)
    elastic = {"concrete": CONCRETES["Linear"], "steel": laws.LinearSteel(Es=200_000)}
    curve = rckern.moment_curvature(BEAM, **elastic)
    cracked = rckern.cracked_properties(BEAM, n=200 / 15, Mx=1)
    assert curve.M == pytest.approx(15_000 * cracked.Ixx * curve.curvature, rel=1e-9)


def test_the_block_with_displaced_concrete_has_no_gap_as_it_passes_a_bar():
    materials = {"concrete": CONCRETES["RectangularBlock"], "steel": STEEL, "deduct_bars": True}
    found = rckern.ultimate_moment(ELL, **materials, N=np.linspace(-5e5, 6e6, 4000), angle=1)
    assert not found.status.any()
    assert np.abs(np.diff(found.M)).max() < 1e-3 * found.M.max()


def test_plain_concrete():
    concrete = LAWS["concrete"]
    x = 1e6 / (17 / 21 * 30 * 300)
    found = rckern.ultimate_moment(PLAIN, concrete=concrete, N=[1e6, 0, -1])
    assert found.M[0] == pytest.approx(1e6 * (250 - 99 / 238 * x))
    assert found.status.tolist() == [0, Status.NO_EQUILIBRIUM, Status.NO_EQUILIBRIUM]
    assert rckern.interaction_curve(PLAIN, concrete=concrete).N[[0, -1]] == pytest.approx([0, 45e5])
    used = rckern.utilisation(PLAIN, concrete=concrete, N=[9e5, 9e5, 0], Mx=[0, 9e5 * 251, 0])
    np.testing.assert_allclose(used.utilisation, [0.2, np.nan, 0])


def test_laws_with_no_limit_are_refused_with_the_cause():
    materials = {"concrete": laws.Linear(Ec=3e4), "steel": laws.LinearSteel(Es=2e5)}
    with pytest.raises(rckern.CaseError, match="no limit is ever reached"):
        rckern.moment_curvature(BEAM, **materials)
    with pytest.raises(rckern.CaseError, match="no limit is ever reached"):
        rckern.utilisation(COLUMN, **materials | {"concrete": LAWS["concrete"]}, N=-1e5)


def test_a_contour_of_a_wall_has_points_all_round():
    bars = shapes.bar_row(start=(-1900, 0), end=(1900, 0), count=20, area=300)
    contour = rckern.moment_contour(
        rckern.Section(shapes.rectangle(b=4000, h=200), bars), **LAWS, N=4e6
    )
    steps = np.hypot(*(np.diff(each) / np.ptp(each) for each in (contour.Mx, contour.My)))
    assert steps.max() < 0.15


@pytest.mark.parametrize("drop", [0.5, 0.9])
def test_a_contour_of_a_softening_section_is_what_utilisation_allows(drop):
    ell = rckern.Section(
        [(0, 0), (700, 0), (700, 200), (250, 200), (250, 500), (0, 500)],
        [(x, y, 400) for x, y in [(50, 50), (650, 50), (650, 150), (50, 450), (200, 450)]],
    )
    materials = {
        "concrete": rckern.laws.Hognestad(fc=40, drop=drop),
        "steel": rckern.laws.ElasticPlastic(fy=500, Es=2e5),
    }
    N = np.array([0, 2e6, 4e6, 6e6, 8e6])
    contour = rckern.moment_contour(ell, **materials, N=N, points=25)
    used = rckern.utilisation(ell, **materials, N=N[:, None], Mx=contour.Mx, My=contour.My)
    assert used.utilisation == pytest.approx(1, abs=1e-3)
    turns = np.diff(np.unwrap(np.arctan2(contour.My, contour.Mx)))
    assert (turns > 0).all()
