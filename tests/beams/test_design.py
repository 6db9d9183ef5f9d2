"""Each design, fed back to a stress solver, gives the allowable stresses."""

import beam_reference
import numpy as np
import pytest
from catalogue import STRATEGIES, solved
from hypothesis import assume, given
from pytest import approx

import rckern

LIMITS = {"n": 15, "sigma_c_allow": 8, "sigma_s_allow": 180}


def usage(case, **section):
    """Of the concrete and of the steel's outer row, by slices."""
    section = case | section
    x, inertia = beam_reference.axis_and_inertia(section)
    lever = section["h"] - section["a_bot"] + case.get("outer_offset", 0) - x
    slope = section["M"] / inertia
    return slope * x / case["sigma_c_allow"], case["n"] * slope * lever / case["sigma_s_allow"]


@given(STRATEGIES["required_depth"])
def test_required_depth(case):
    found = solved("required_depth", case)
    h = 2 * found.d + case.get("h_flange", 0) + case["outer_offset"]
    sizes = {"h": h, "a_bot": h - found.d, "As_bot": found.As_bot, "As_top": found.As_top}
    assert usage(case, **sizes) == approx((1, 1), rel=1e-9)
    assert found.As_top == approx(case["top_ratio"] * found.As_bot)
    if found.As_top:
        given_names = case.keys() - {"sigma_c_allow", "sigma_s_allow", "top_ratio"}
        check = rckern.beam_stress(**{name: case[name] for name in given_names}, **sizes)
        assert (check.x, check.sigma_s_top) == approx((found.x, found.sigma_s_top), rel=1e-8)


@given(STRATEGIES["required_steel"])
def test_required_steel(case):
    found = solved("required_steel", case)
    areas = {"As_bot": found.As_bot, "As_top": found.As_top}
    if case.get("ignore_web"):
        assume(case["N"] == 0)
        concrete, steel = usage(case, **areas)
    else:
        names = case.keys() - {"sigma_c_allow", "sigma_s_allow", "outer_offset", "ignore_web"}
        section = {"b_flange": case["b"], "h_flange": case["h"]} | {k: case[k] for k in names}
        check = rckern.tee_stress(**section, **areas)
        assume(check.regime != check.Regime.TIE)
        concrete, steel = check.sigma_c / case["sigma_c_allow"], check.sigma_s_bot
        assert (check.sigma_s_bot, check.sigma_s_top) == approx(
            (found.sigma_s_bot, found.sigma_s_top), rel=1e-7, nan_ok=True
        )
        if found.regime != found.Regime.ALL_TENSION:
            steel *= 1 + case["outer_offset"] / (case["h"] - case["a_bot"] - check.x)
        steel /= -case["sigma_s_allow"]
    assert concrete == approx(found.sigma_c / case["sigma_c_allow"], abs=1e-8)
    assert max(concrete, steel) == approx(1, rel=1e-8)
    at_limit = {"STEEL": [steel], "CONCRETE": [concrete], "DOUBLY": [concrete, steel]}
    assert min(at_limit.get(found.Regime(found.regime).name, [steel])) == approx(1, rel=1e-8)
    assert (found.As_top > 0) == (
        (found.M_steel_level > found.M_balanced and case["a_top"] > 0) or found.M_steel_level < 0
    )


def test_the_moment_about_the_bottom_steel():
    found = rckern.required_steel(b=300, h=500, a_bot=50, N=1e5, M=6e7, **LIMITS)
    assert found.M_steel_level == approx(6e7 + 1e5 * 200)


def test_the_shortcut_is_exact_when_the_top_steel_does_lie_at_a_third_of_x():
    case = {"b": 300, "h": 500, "a_bot": 50, "M": 1.5e8, **LIMITS}
    found = rckern.required_steel(**case, a_top=[40, 60, 80])
    assert found.x == approx(180)
    assert found.As_top_shortcut == approx(found.As_top[1])
    assert found.As_bot_shortcut == approx(found.As_bot[1])
    assert found.As_top_shortcut[2] < found.As_top[2]


@given(STRATEGIES["depth_for_steel"])
def test_depth_for_steel(case):
    found = solved("depth_for_steel", case)
    concrete, steel = usage(case, h=2 * found.d, a_bot=found.d)
    governing = steel if found.regime == found.Regime.STEEL else concrete
    assert (governing, max(concrete, steel)) == approx((1, 1), rel=1e-9)
    assert found.sigma_c == approx(concrete * case["sigma_c_allow"], rel=1e-9)
    assert found.sigma_s_bot == approx(-steel * case["sigma_s_allow"], rel=1e-9)


@given(STRATEGIES["slab_depth"])
def test_a_slab_carries_its_load_and_its_own_weight(case):
    found = rckern.slab_depth(**case)
    assert found.h == approx(found.d * (1 + case["cover_ratio"]) + case["a_bot"])
    load = (case["load"] + case["unit_weight"] * found.h) * case["b"]
    M = load * case["span"] ** 2 / case["moment_divisor"]
    sizes = {"h": found.h, "a_bot": found.h - found.d, "As_bot": found.As_bot, "M": M}
    assert (*usage(case, **sizes), found.M / M) == approx((1, 1, 1), rel=1e-9)


@given(STRATEGIES["curved_law_depth"])
def test_curved_law_depth(case):
    found = rckern.curved_law_depth(**case)
    sigma_c, sigma_s = case.pop("sigma_c_allow"), case.pop("sigma_s_allow")
    check = rckern.curved_law_stress(**case, d=found.d, As_bot=found.As_bot)
    assert (check.x, check.sigma_c, check.sigma_s_bot) == approx((found.x, sigma_c, -sigma_s))


def test_bachs_design_against_equation_377():
    m, mu, Es, sigma_c, sigma_s, M = 1.16, 1 / 9190500, 3e7, 450, 14000, 1500
    found = rckern.curved_law_depth(
        law="bach", m=m, b=1, M=M, n=Es * mu, sigma_c_allow=sigma_c, sigma_s_allow=sigma_s
    )
    bracket = sigma_s / mu + (m + 1) / (2 * m + 1) * sigma_c**m * Es
    root = np.sqrt((m + 1) / m * M / (sigma_c ** (m + 1) * Es * bracket))
    assert found.d == approx((sigma_s / mu + sigma_c**m * Es) * root, rel=1e-12)


def unit_section(case, cover):
    sizes = {"b": case["web_ratio"] or 0.5, "b_flange": 1, "h_flange": case["flange_ratio"]}
    return sizes | {"ignore_web": not case["web_ratio"], "h": 2, "a_bot": 1, "a_top": cover}


@given(STRATEGIES["balanced_beam"])
def test_balanced_beam(case):
    found = solved("balanced_beam", case)
    M = found.alpha**-2
    As = found.beta * M**0.5
    section = unit_section(case, case["a_top_ratio"])
    assert usage(case, **section, As_bot=As, As_top=case["top_ratio"] * As, M=M) == approx((1, 1))
    assert (found.p, found.j * As * case["sigma_s_allow"]) == approx((As, M))


@given(STRATEGIES["balanced_steel"])
def test_balanced_steel(case):
    found, M = solved("balanced_steel", case), case["sigma_c_allow"] / 3
    section = unit_section(case, found.k / 3 if case["shortcut"] else case["a_top_ratio"])
    areas = {"As_bot": found.bot_M * M + found.bot_Bd, "As_top": found.top_M * M + found.top_Bd}
    assert usage(case, **section, **areas, M=M) == approx((1, 1))


BEAM = {"b": 300, "h": 500, "a_bot": 50, **LIMITS}


@pytest.mark.parametrize(
    ("name", "case", "words"),
    [
        ("required_steel", BEAM | {"M": 3e8}, "no amount of bottom steel"),
        ("required_steel", BEAM | {"M": 3e8, "a_top": 200}, "not above the neutral axis"),
        ("required_steel", BEAM | {"M": 3e10, "a_top": 50}, "more steel than concrete"),
        ("required_steel", BEAM | {"M": 1e7, "N": 6e5, "a_top": 50}, "would be negative"),
        ("required_steel", BEAM | {"M": 1e6, "N": 1e5}, "would be negative"),
        ("required_steel", BEAM | {"M": 1e6, "N": -1e5}, "top steel is needed"),
        ("required_steel", BEAM | {"M": 0, "N": -1e5, "a_top": 300}, "above the top steel"),
        ("required_steel", BEAM | {"M": 3e8, "a_top": 20, "sigma_s_allow": 50}, "would pass"),
        (
            "required_depth",
            LIMITS | {"b": 300, "M": 1e5, "top_ratio": 1, "a_top": 50},
            "wrong side",
        ),
        ("depth_for_steel", LIMITS | {"b": 300, "M": 1e3, "As_bot": 3000}, "more steel than"),
        ("balanced_steel", LIMITS | {"a_top_ratio": 0.5}, "above the neutral axis"),
    ],
)
def test_an_impossible_design_says_why(name, case, words):
    with pytest.raises(rckern.CaseError, match=words) as error:
        getattr(rckern, name)(**case)
    assert error.value.status == rckern.Status.NO_DESIGN


def test_no_load_needs_no_steel():
    found = rckern.required_steel(**BEAM, M=0)
    assert (found.As_bot, found.As_top, found.sigma_c) == (0, 0, 0)
