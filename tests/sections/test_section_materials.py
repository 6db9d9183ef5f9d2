"""Several grades, smeared lines, and regions of other materials."""

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from polygon_reference import plane_of, turned
from polygons import COLUMN, CONCRETES, LAWS, STEEL, STEELS, angles, assert_balanced, fewer, reals

import rckern
from rckern import Failure, Region, Section, laws, shapes

OUTLINE, CORE = shapes.rectangle(b=600, h=700), shapes.octagon(h=500, centre=(10, 0))
ROLLED = shapes.i_section(b=12, h=300, b_flange=200, h_flange=20, centre=(0, -30))
BARS = [(-250, -300, 500, "soft"), (250, -300, 500, "hard"), (0, 200, 400, "hard")]
COMPOSITE = Section(
    OUTLINE,
    BARS,
    lines=[(-280, 170, 280, 170, 900, "soft")],
    regions=[
        Region(outline=ROLLED, kind="steel", material="rolled"),
        Region(outline=CORE, kind="concrete", material="core"),
    ],
)
COVER, CONFINED = CONCRETES["ParabolaRectangle"], laws.Bilinear(fc=45, eps_c0=0.003, eps_cu=0.01)
GRADES = {"soft": STEELS[2], "hard": STEELS[1], "rolled": laws.ElasticPlastic(fy=300, Es=21e4)}
MATERIALS = {"concrete": {"concrete": COVER, "core": CONFINED}, "steel": GRADES}


def composite_forces(plane, deduct):
    total = plane.of_shape(COVER, OUTLINE - CORE) + plane.of_shape(CONFINED, CORE - ROLLED)
    total += plane.of_shape(GRADES["rolled"], ROLLED)
    total += plane.of_line(GRADES["soft"], (-280, 170), (280, 170), 900)
    for (x, y, area, grade), host in zip(BARS, [COVER, COVER, CONFINED], strict=True):
        total += plane.of_points(GRADES[grade], [(x, y)], area)
        total -= deduct * plane.of_points(host, [(x, y)], area)
    left, _, right, _ = shapely.LineString([(-280, 170), (280, 170)]).intersection(CORE).bounds
    for host, a, b in [(COVER, -280, left), (CONFINED, left, right), (COVER, right, 280)]:
        total -= deduct * plane.of_line(host, (a, 170), (b, 170), 900 * (b - a) / 560)
    return total


@fewer(5)
@given(reals(-3e6, 12e6), angles, st.sampled_from(["axis", "moment"]), st.booleans())
def test_a_composite_section_agrees_with_an_independent_integration(N, angle, hold, deduct):
    curve = rckern.moment_curvature(
        COMPOSITE, **MATERIALS, N=N, angle=angle, hold=hold, deduct_bars=deduct, points=6
    )
    for i in range(6):
        curvature = turned(angle, curve.curvature[i], curve.curvature_cross[i])
        found = composite_forces(plane_of(COMPOSITE, curve.eps_0[i], *curvature), deduct)
        wanted = [N, *turned(angle, curve.M[i], curve.M_cross[i])]
        assert_balanced(COMPOSITE, found, wanted, 1e-9, scale=3e6)


def test_each_material_reports_its_stresses():
    found = rckern.section_stress(COMPOSITE, **MATERIALS, N=6e6, Mx=5e8, My=-2e8)
    plane = plane_of(COMPOSITE, found.eps_0, found.curvature_x, found.curvature_y)
    assert COMPOSITE.materials == ("concrete", "soft", "hard", "rolled", "core")
    for index, law, shape in [
        (0, COVER, OUTLINE),
        (3, GRADES["rolled"], ROLLED),
        (4, CONFINED, CORE),
    ]:
        stresses = law.stress(plane(shapely.get_coordinates(shape)))
        assert found.sigma_max[index] == pytest.approx(stresses.max())
        assert found.sigma_min[index] == pytest.approx(stresses.min())
    assert found.sigma_c == max(found.sigma_max[[0, 4]])
    assert found.sigma_s == pytest.approx([GRADES[bar[3]].stress(plane(bar[:2])) for bar in BARS])


@given(reals(250, 600), reals(0.004, 0.03))
def test_two_grades_yield_and_fail_each_at_its_own_strain(fy, eps_su):
    section = Section(
        shapes.rectangle(b=300, h=500), [(0, -200, 600, "old"), (0, -200, 500, "new")]
    )
    steel = {"old": laws.ElasticPlastic(fy=fy, Es=2e5, eps_su=eps_su), "new": STEEL}
    curve = rckern.moment_curvature(section, concrete=COVER, steel=steel)
    x = (600 * fy + 500 * 500) / (17 / 21 * 30 * 300)
    at_crushing = 0.0035 * (450 - x) / x
    assert curve.eps_s[-1] == pytest.approx(-min(eps_su, at_crushing), rel=1e-8)
    failure = (Failure.STEEL, "old") if eps_su < at_crushing else (Failure.CONCRETE, "concrete")
    assert (curve.failure, curve.material) == failure
    assert curve.eps_s[curve.M == curve.M_yield] == pytest.approx(-min(fy, 500) / 2e5, rel=1e-8)


def test_each_grade_may_have_its_own_ratio_and_allowable_stress():
    section = Section(shapes.rectangle(b=300, h=500), [(0, -200, 600, "a"), (0, -200, 450, "b")])
    wanted = rckern.rect_stress(b=300, h=500, As_bot=1500, a_bot=50, n=10, M=1e8)
    found = rckern.section_stress(section, n={"a": 10, "b": 20}, Mx=1e8)
    assert found.sigma_s == pytest.approx([wanted.sigma_s_bot, 2 * wanted.sigma_s_bot])
    limits = {"sigma_c_allow": 50, "sigma_s_allow": {"a": 140, "b": [200, 300]}}
    allowed = rckern.allowable_load(section, n={"a": 10, "b": 20}, Mx=1e8, **limits)
    assert allowed.material.tolist() == ["b", "a"]
    assert allowed.factor * -wanted.sigma_s_bot == pytest.approx([100, 140])


def test_a_line_is_the_limit_of_many_bars():
    ends = np.array([(-150, -250), (120, 250)])
    places = ends[0] + np.outer(np.arange(0.5, 2000) / 2000, ends[1] - ends[0])
    smeared = Section(COLUMN.polygon, lines=shapes.steel_line(points=ends, area=4000))
    lumped = Section(COLUMN.polygon, [(x, y, 2) for x, y in places])
    found, wanted = (rckern.ultimate_moment(s, **LAWS, N=1e6, angle=0.7) for s in (smeared, lumped))
    assert found.M == pytest.approx(wanted.M, rel=1e-6)


def test_a_filled_tube_crushes_at_the_inside_of_its_wall():
    tube = Region(outline=shapes.ring(d=400, t=10), kind="steel")
    found = rckern.ultimate_moment(Section(shapes.circle(d=400), regions=[tube]), **LAWS, N=1e6)
    inside = shapes.circle(d=380).bounds[3]
    assert found.eps_0 + found.curvature * inside == pytest.approx(0.0035)


def test_a_confined_core_outlasts_its_cover():
    pile = Section(
        shapes.circle(d=600, sides=24),
        shapes.bar_circle(d=480, count=8, diameter=25),
        regions=[Region(outline=shapes.circle(d=520, sides=24), kind="concrete", material="core")],
    )
    cover = laws.Popovics(fc=30, eps_c0=0.002, eps_cu=0.1, Ec=27_000)
    core = laws.Popovics(fc=40, eps_c0=0.005, eps_cu=0.015, Ec=27_000)
    curve = rckern.moment_curvature(
        pile, concrete={"concrete": cover, "core": core}, steel=STEEL, N=2e6
    )
    assert curve.material == "core"
    top = shapes.circle(d=520, sides=24).bounds[3]
    assert curve.eps_0[-1] + top * curve.curvature[-1] == pytest.approx(0.015)
