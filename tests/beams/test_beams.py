"""Given beams: stresses, allowable moment and shear."""

import beam_reference
import numpy as np
import pytest
from catalogue import STRATEGIES
from hypothesis import assume, given
from polygons import fewer
from pytest import approx
from sections import BEAM, TEE

import rckern

SECTION = {
    *("b", "h", "As_bot", "a_bot", "As_top", "a_top", "n", "n_tension", "deduct_bars"),
    *("b_flange", "h_flange", "ignore_web", "flange_below"),
}
SPAN = {"Ec": 2e4, "case": "simple_uniform", "span": 6000, "W": 1e5}


def section_of(case):
    return {name: value for name, value in case.items() if name in SECTION}


@given(STRATEGIES["beam_stress"])
def test_stresses_against_slices(case):
    found, (x, inertia) = rckern.beam_stress(**case), beam_reference.axis_and_inertia(case)
    slope, n, d = case["M"] / inertia, case["n"], case["h"] - case["a_bot"]
    assert (found.x, found.I, found.sigma_c) == approx((x, inertia, slope * x), rel=1e-9)
    assert found.sigma_s_bot == approx(n * slope * (x - d), rel=1e-9)
    assert found.sigma_s_outer == approx(n * slope * (x - d - case["outer_offset"]), rel=1e-9)
    assert found.sigma_ct == approx(case["n_tension"] * slope * (x - case["h"]), rel=1e-9)
    push = sum(f for _, f in beam_reference.forces(case, x) if f > 0)
    assert found.lever_arm == approx(inertia / push, rel=1e-9)


@given(STRATEGIES["beam_stress"])
def test_stresses_against_the_general_solver(case):
    assume(not case.get("ignore_web"))
    found, section, M = rckern.beam_stress(**case), section_of(case), case["M"]
    section = {"b_flange": case["b"], "h_flange": case["h"]} | section
    section.pop("ignore_web", None)
    steel = [found.sigma_s_bot, found.sigma_s_top]
    if section.pop("flange_below", False):
        for one, other in [("As_bot", "As_top"), ("a_bot", "a_top")]:
            section[one], section[other] = section[other], section[one]
        M, steel = -M, steel[::-1]
    wanted = rckern.tee_stress(**section, M=M)
    assert [found.sigma_c, *steel] == approx(
        [wanted.sigma_c, wanted.sigma_s_bot, wanted.sigma_s_top],
        abs=1e-8 * found.sigma_c,
        nan_ok=True,
    )


@given(STRATEGIES["allowable_moment"])
def test_the_allowable_moment_brings_the_governing_material_to_its_limit(case):
    found = rckern.allowable_moment(**case)
    at = rckern.beam_stress(**section_of(case), outer_offset=case["outer_offset"], M=found.M_allow)
    usage = {
        found.Regime.CONCRETE: at.sigma_c / case["sigma_c_allow"],
        found.Regime.STEEL: np.nanmax(np.abs([at.sigma_s_outer, at.sigma_s_top]))
        / case["sigma_s_allow"],
        found.Regime.CONCRETE_TENSION: -at.sigma_ct / (case["sigma_ct_allow"] or 1),
    }
    assert (usage[found.regime], max(usage.values())) == approx((1, 1), rel=1e-10)


@fewer(3)
@given(STRATEGIES["beam_shear"])
def test_shear_against_the_whole_distribution_over_the_depth(case):
    found, V, h = rckern.beam_shear(**case), abs(case["V"]), case["h"]
    x, inertia = beam_reference.axis_and_inertia(case)
    edges = [case.get("h_flange", x), h - case.get("h_flange", x)]
    depths = [
        *np.linspace(0.01, 0.99, 9) * h,
        x,
        *(e + s * h for e in edges for s in (-1e-9, 1e-9)),
    ]
    greatest = max(beam_reference.shear_stress(case, depth) for depth in depths)
    assert (found.tau_max, found.diagonal_tension) == approx((V * greatest,) * 2, rel=1e-7)
    assert found.tau_axis == approx(V * beam_reference.shear_stress(case, x), rel=1e-9)
    pull = case["n"] * case["As_bot"] * (h - case["a_bot"] - x) / inertia
    assert found.tau_bond == approx(V * pull / case["perimeter"], rel=1e-9)
    assert found.tau_mean <= found.tau_max


TOP_STEEL = np.linspace(20, 300, 57)
SHAPES = [
    {"b_flange": 900, "h_flange": h_flange, "flange_below": below}
    for h_flange, below in [(60, False), (110, False), (150, True), (370, True), (430, True)]
]


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("n", [1.5, 15])
def test_top_steel_that_displaces_concrete_on_either_side_of_the_axis(shape, n):
    """Random cases seldom put it so near to the axis that its side is in doubt."""
    beam = {"b": 200, "h": 500, "As_bot": 22_500 / n, "a_bot": 40, "As_top": 9000, "n": n}
    beam |= shape | {"deduct_bars": True, "a_top": TOP_STEEL}
    x, inertia = np.transpose(
        [beam_reference.axis_and_inertia(beam | {"a_top": a}) for a in TOP_STEEL]
    )
    allowed = rckern.allowable_moment(**beam, sigma_c_allow=8, sigma_s_allow=180)
    assert allowed.M_concrete == approx(8 * inertia / x, rel=1e-9)
    assert rckern.beam_stress(**beam, M=1e8).x == approx(x, rel=1e-9)
    assert rckern.beam_deflection(**beam, **SPAN).I == approx(inertia, rel=1e-9)
    shear = [
        beam_reference.shear_stress(beam | {"a_top": a}, at)
        for a, at in zip(TOP_STEEL, x, strict=True)
    ]
    assert rckern.beam_shear(**beam, V=1).tau_axis == approx(shear, rel=1e-9)


def test_the_web_carries_the_shear_when_the_axis_is_in_the_flange():
    """Theory of calculation, eq. 573, divides by the flange's width instead."""
    found = rckern.beam_shear(**TEE | {"h_flange": 200}, V=1e5)
    assert found.x < 200
    assert found.tau_max == approx(1e5 / (300 * found.lever_arm))
    assert found.tau_axis == approx(1e5 / (1100 * found.lever_arm))


@given(STRATEGIES["curved_law_stress"])
def test_curved_laws_against_an_integral_of_the_law(case):
    found = rckern.curved_law_stress(**case)
    nodes, weights = np.polynomial.legendre.leggauss(60)
    height, weights = ((nodes + 1) / 2) ** 4, 2 * weights * ((nodes + 1) / 2) ** 3
    if case["law"] == "ritter":
        top_strain, stresses = 2 * found.sigma_c, found.sigma_c * height * (2 - height)
    else:
        top_strain = case["sigma_ref"] * (found.sigma_c / case["sigma_ref"]) ** case["m"]
        stresses = found.sigma_c * height ** (1 / case["m"])
    slices = case["b"] * found.x * stresses * weights
    assert slices.sum() == approx(-case["As_bot"] * found.sigma_s_bot, rel=1e-9)
    assert slices @ (case["d"] - found.x * (1 - height)) == approx(case["M"], rel=1e-9)
    assert found.sigma_s_bot == approx(case["n"] * top_strain * (1 - case["d"] / found.x), rel=1e-9)
    pn = case["n"] * case["As_bot"] / (case["b"] * case["d"])
    k = pn * (np.sqrt(1 + 2 / pn) - 1)
    linear = 2 * case["M"] / (k * (1 - k / 3) * case["b"] * case["d"] ** 2)
    assert found.sigma_c_linear == approx(linear, rel=1e-9)


@given(STRATEGIES["cracked_rect"])
def test_cracked_coefficients_against_equations_363_and_366(case):
    found, pn = rckern.cracked_rect(**case), case["n"] * case["p"]
    k = pn * (np.sqrt(1 + 2 / pn) - 1)
    assert (found.k, found.j, found.stress_ratio) == approx((k, 1 - k / 3, k / (2 * case["p"])))


@given(STRATEGIES["eccentric_rect"])
def test_a_load_at_the_charts_position_gives_the_charts_axis(case):
    found, p, a = rckern.eccentric_rect(**case), case["p"], case["a_ratio"]
    N = found.N_coefficient
    assume(abs(N) > 1e-6)
    steel = {"As_bot": p, "As_top": p, "a_bot": a, "a_top": a, "n": case["n"]}
    check = rckern.rect_stress(b=1, h=1, **steel, N=N, M=N * found.e_h)
    assert (check.x, check.sigma_c, found.lambda_h) == approx((case["k"], 1, found.e_h - 0.5))


@given(STRATEGIES["rect_kern"])
def test_a_load_at_the_kerns_edge_leaves_the_far_face_unstressed(case):
    found = rckern.rect_kern(**case)
    for depth in (found.z_g - found.k_above, found.z_g + found.k_below):
        check = rckern.rect_stress(**case, N=1, M=case["h"] / 2 - depth)
        assert check.x == approx(case["h"], rel=1e-9)
    centred = rckern.rect_stress(**case, N=1, M=case["h"] / 2 - found.z_g)
    assert centred.sigma_c == approx(1 / found.A, rel=1e-9)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"b_flange": 900}, "a flange needs both"),
        ({"b_flange": 200, "h_flange": 100}, "a flange needs both"),
        ({"ignore_web": True}, "ignore_web needs a flange"),
        ({"flange_below": True}, "flange_below needs a flange"),
        ({"outer_offset": 60}, "at most a_bot"),
        ({"a_top": 0}, "As_top needs an a_top"),
        ({"a_bot": 300, "n_tension": 1}, "must lie below the neutral axis"),
        ({"M": -1}, "M must be at least 0"),
    ],
)
def test_a_section_that_makes_no_sense_says_why(change, words):
    with pytest.raises(rckern.CaseError, match=words):
        rckern.beam_stress(**BEAM | {"M": 1e8} | change)


@pytest.mark.parametrize("alone", [{"n_tension": 0.4}, {"sigma_ct_allow": 1}])
def test_tensile_concrete_is_never_counted_without_its_limit(alone):
    with pytest.raises(rckern.CaseError, match="must be given together"):
        rckern.allowable_moment(**BEAM, sigma_c_allow=8, sigma_s_allow=180, **alone)
