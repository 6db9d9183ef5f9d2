"""Encased steel and the floor systems, each against statics done another way."""

import beam_reference
import numpy as np
import pytest
from catalogue import STRATEGIES, solved
from hypothesis import assume, given
from pytest import approx
from reference import load_for

import rckern


def plates_of(case):
    """Name, height above the bottom of the centroid, and half height."""
    levels = {"bot": case["a_bot"], "top": case["h"] - case.get("a_top", 0)}
    return [(name, y, case[f"outer_{name}"]) for name, y in levels.items() if f"I_{name}" in case]


@given(STRATEGIES["encased_stress"])
def test_encased_steel_balances_its_load(case):
    found, h, n = rckern.encased_stress(**case), case["h"], case["n"]
    assume(found.regime != found.Regime.UNLOADED and abs(found.x) < 1e3 * h)
    sagging = rckern.encased_stress(**case | {"M_bare": 0, "outer_bot": case["a_bot"]})
    # The plane follows from the bottom steel's stress, the axis, and the face that x runs from.
    planes = []
    for axis in (h - found.x, found.x):
        slope = found.sigma_s_bot / n / (case["a_bot"] - axis)
        if (slope > 0) == (axis == h - found.x):
            planes.append((slope, axis))
    assert sagging.sigma_s_bot == found.sigma_s_bot

    def misfit(plane):
        slope, axis = plane
        section = {"As_top": 0, "a_top": 0} | case
        load = load_for(section, slope * (h - axis), -slope * axis)
        own = n * slope * sum(case[f"I_{name}"] for name, _, _ in plates_of(case))
        return abs(load["N"] - case["N"]) * h + abs(load["M"] + own - case["M"])

    assume(abs(found.sigma_s_bot) > 1e-3 * found.sigma_c)
    slope, axis = min(planes, key=misfit)
    assert misfit((slope, axis)) < 1e-8 * (abs(case["N"]) * h + abs(case["M"]))

    early = case["M_bare"] / sum(case[f"I_{name}"] for name, _, _ in plates_of(case))
    fibres = [
        n * slope * (y + lever - axis) + early * lever
        for _, y, half in plates_of(case)
        for lever in (half, -half)
    ]
    assert (found.sigma_s_min, found.sigma_s_max) == approx(
        (min(fibres), max(fibres)), abs=1e-7 * np.abs(fibres).max()
    )


JOIST = {"b": 600, "h": 200, "As_bot": 2000, "a_bot": 75, "n": 15, "M": 1e7}
PLATE = {"I_bot": 20 * 100**3 / 12, "outer_bot": 50, "inner_bot": 50}


def test_encased_steel_against_the_polygon_solver():
    plate = rckern.Region(
        outline=rckern.shapes.rectangle(b=20, h=100, centre=(0, -25)), kind="steel"
    )
    section = rckern.Section(rckern.shapes.rectangle(b=600, h=200), regions=[plate])
    wanted, found = (
        rckern.section_stress(section, n=15, Mx=1e7),
        rckern.encased_stress(**JOIST, **PLATE),
    )
    assert found.x < 75
    assert (found.x, found.sigma_c, found.sigma_s_min) == approx(
        (wanted.x, wanted.sigma_c, wanted.sigma_min[1])
    )


def test_a_tie_with_inertia_has_a_strain_plane():
    found = rckern.encased_stress(**JOIST | {"N": -2e5, "M": 2e5 * 25}, **PLATE)
    assert (found.sigma_s_min, found.sigma_s_max, found.sigma_c) == approx((-100, -100, 0))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"M_bare": 1e6}, "M_bare needs steel with an inertia"),
        (PLATE | {"outer_bot": 80}, "must lie inside"),
        ({"I_bot": 1e6}, "I_bot must be at most"),
    ],
)
def test_impossible_steel_says_why(change, words):
    with pytest.raises(rckern.CaseError, match=words):
        rckern.encased_stress(**JOIST | change)


@given(STRATEGIES["arch_floor"])
def test_the_arch_against_a_free_body(case):
    found, l, f = rckern.arch_floor(**case), case["span"], case["rise"]
    loads = [case["g"] + case["p"], case["g"]]
    # Vertical forces, moments about the far springing, and the far half's about the crown.
    V_near, V_far, H = np.linalg.solve(
        [[1, 1, 0], [l, 0, 0], [0, l / 2, -f]],
        [sum(loads) * l / 2, (3 * loads[0] + loads[1]) * l**2 / 8, loads[1] * l**2 / 8],
    )
    assert (found.V_loaded, found.V_unloaded, found.H) == approx((V_near, V_far, H))
    assert found.H_full == approx(rckern.arch_floor(**case | {"g": loads[0], "p": 0}).H)
    opening = 2 * np.arctan(2 * f / l)
    R, s = l / 2 / np.sin(opening), case["position"] * l
    tilt = np.arcsin((l / 2 - s) / R)
    y = R * (np.cos(tilt) - np.cos(opening))
    for name, V, w in zip(("loaded", "unloaded"), (V_near, V_far), loads, strict=True):
        M, N = V * s - H * y - w * s**2 / 2, H * np.cos(tilt) + (V - w * s) * np.sin(tilt)
        assert getattr(found, f"M_{name}") == approx(M, abs=1e-10 * H * l)
        assert getattr(found, f"N_{name}") == approx(N)


def assert_true_stresses(found, section, M):
    x, inertia = beam_reference.axis_and_inertia(section)
    steel = section["n"] * M / inertia * (x - section["h"] + section["a_bot"])
    assert (found.x_exact, found.sigma_c_exact, found.sigma_s_exact) == approx(
        (x, M * x / inertia, steel), rel=1e-9
    )


@given(STRATEGIES["koenen_design"])
def test_koenen(case):
    found, b, sigma_c = rckern.koenen_design(**case), case["b"], case["sigma_c_allow"]
    assert found.As_bot == approx(sigma_c / case["sigma_s_allow"] * b * found.h / 4)
    assert case["M"] == approx(sigma_c * b * found.h**2 / 4 * (5 / 6 - case["a_ratio"]))
    sizes = {"h": found.h, "a_bot": found.a_bot, "As_bot": found.As_bot}
    assert_true_stresses(found, case | sizes, case["M"])


def test_koenens_own_constants():
    """Theory of calculation, eqs. 630 and 632."""
    unit = {"b": 1, "M": 1, "n": 15, "sigma_c_allow": 1, "sigma_s_allow": 25}
    assert rckern.koenen_design(**unit).h == approx(2.31, abs=0.005)
    assert rckern.koenen_design(**unit, a_ratio=1 / 6).h == approx(2.45, abs=0.005)


@given(STRATEGIES["hennebique_design"])
def test_hennebique(case):
    found, M, d = solved("hennebique_design", case), case["M"], case["d"]
    x, t, stress = found.x, case.get("h_flange", 0), case["sigma_c_mean"]
    concrete = stress * (case["b_flange"] * t * (x - t / 2) if t else case["b"] * x**2 / 2)
    top = case["sigma_s_allow"] * case["As_top"] * (x - case["a_top"])
    assert (concrete + top, found.As_bot * case["sigma_s_allow"] * (d - x)) == approx(
        (M / 2, M / 2)
    )
    assume(min(abs(d / x - 1.5), abs(d / x - 2.5)) > 1e-9)
    assert found.in_range == (t > 0 or 1.5 < d / x < 2.5)
    assert_true_stresses(found, case | {"h": 2 * d, "a_bot": d, "As_bot": found.As_bot}, M)


@given(STRATEGIES["visintini_beam"])
def test_visintini_against_equations_646_to_653(case):
    found = rckern.visintini_beam(**case)
    b, t, lever, M, V = (case[name] for name in ("b", "h_chord", "lever_arm", "M", "V"))
    top, bottom = b * t + 15 * case["As_top"], 15 * case["As_bot"]
    assert found.x == approx(bottom * lever / (top + bottom) + t / 2)
    assert (found.sigma_c, found.sigma_s_bot) == approx((M / lever / top, -15 * M / lever / bottom))
    assert (found.tau * b, found.tau_bond * case["perimeter"]) == approx((V / lever,) * 2)
    pull, push = -found.sigma_s_diagonal * case["As_diagonal"], found.sigma_c_diagonal * b**2 / 8
    assert (pull, push) == approx((V / np.sin(case["inclination"]),) * 2)
    assert (found.chord_force, found.diagonal_force) == approx((M / lever, pull))
    section = {"h": lever + t, "a_bot": t / 2, "a_top": t / 2, "b_flange": b, "h_flange": t}
    assert_true_stresses(found, case | section | {"ignore_web": True}, M)
    assert found.sigma_c_exact > found.sigma_c


@given(STRATEGIES["moeller_floor"])
def test_moellers_anchorage_holds_the_tie(case):
    found, (x, inertia) = rckern.moeller_floor(**case), beam_reference.axis_and_inertia(case)
    tie = case["n"] * case["As_bot"] * case["M"] / inertia * (case["h"] - case["a_bot"] - x)
    bearing = found.angle_leg * case["angle_length"] * case["angles"] * case["sigma_c_allow"]
    rivets = found.tau_rivet * case["rivets"] * np.pi * case["rivet_diameter"] ** 2 / 2
    assert (found.tie_force, bearing, rivets) == approx((tie,) * 3, rel=1e-9)


@given(STRATEGIES["suspended_floor"])
def test_a_wire_pulls_along_its_own_slope(case):
    found, slope = rckern.suspended_floor(**case), 4 * case["sag"] / case["span"]
    angle = np.arctan(slope)
    assert (found.T * np.sin(angle), found.T * np.cos(angle)) == approx((case["W"] / 2, found.H))
    assert found.As * case["sigma_s_allow"] == approx(found.T)


@given(STRATEGIES["expanded_metal"])
def test_the_mesh_is_the_lightest_that_will_do(case):
    found = solved("expanded_metal", case)
    sizes = np.array([75, 100, 125, 150, *range(200, 601, 50), 750, 1000]) / 1000
    areas = sizes * case["b"] * case["inch"] / 12
    assert found.As_mesh == approx(areas[areas >= case["As"] * (1 - 1e-9)].min())
    # A square inch of steel weighs 3.4 pounds a foot; the strands run at a slant.
    assert found.weight_psf / (found.As_mesh * 12 / case["b"] / case["inch"]) == approx(
        3.65, abs=0.06
    )
