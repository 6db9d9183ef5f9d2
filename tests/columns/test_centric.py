"""Columns under a central load, against the rules as printed and against beam theory."""

import math

import numpy as np
import pytest
from catalogue import STRATEGIES, example_of, solved
from hypothesis import given
from pytest import approx

import rckern


def printed_area(case):
    """Theory of calculation, eqs. 665, 672 and 676-684."""
    A, As, hoops, n, pitch = (case[k] for k in ("A", "As", "As_hoop", "n", "pitch_ratio"))
    ties, spiral = np.interp(pitch, [1 / 3, 1], [15, 8]), np.interp(pitch, [0.2, 0.4], [32, 15])
    return {
        "none": A + (n - case["deduct_bars"]) * As,
        "considere": A + (As + 2.4 * hoops) * (n - 1),
        "french_ties": (A + n * As) * min(1 + ties * hoops / A, 1.6),
        "french_spiral": (A + n * As) * min(1 + spiral * hoops / A, 1.6),
        "prussian": min(A + 15 * As + 30 * hoops, 2 * A),
        "swiss": min(A + 10 * (As + 2.4 * hoops), 2 * A),
        "austrian": min(A + 15 * As + 30 * hoops, 1.9 * A),
        "wuerttemberg": 1.3 * A + n * (As + 2.4 * hoops),
    }[case["rule"]]


@given(STRATEGIES["short_column"])
def test_short_columns(case):
    found = rckern.short_column(**case)
    assert found.P_allow == approx(case["sigma_c_allow"] * printed_area(case), rel=1e-12)


@given(STRATEGIES["column_size"])
def test_a_sized_column_carries_its_load(case):
    found = rckern.column_size(**case)
    area = printed_area(case | {"A": found.A, "As": found.As, "As_hoop": found.As_hoop})
    assert area * case["sigma_c_allow"] == approx(case["P"], rel=1e-12)
    assert (found.side**2, math.pi * found.diameter**2 / 4) == approx((found.A,) * 2)


@given(STRATEGIES["column_hoops"])
def test_the_hoops_that_are_found_carry_the_load(case):
    found = solved("column_hoops", case)
    area = printed_area(case | {"As_hoop": found.As_hoop})
    assert area * case["sigma_c_allow"] == approx(case["P"], rel=1e-12)
    assert found.A_bar * case["hoop_length"] / case["pitch"] == approx(found.As_hoop)


def test_a_tied_column_against_the_stress_solver():
    found = rckern.short_column(A=9e4, As=1200, n=15, sigma_c_allow=5, deduct_bars=True)
    steel = {"As_bot": 600, "As_top": 600, "a_bot": 40, "a_top": 40, "n": 15, "deduct_bars": True}
    assert rckern.rect_stress(b=300, h=300, **steel, N=found.P_allow, M=0).sigma_c == approx(5)


def buckling_load(ends, elements=60):
    """For EI = 1 and a length of 1: the least eigenvalue of beam elements."""
    l, size = 1 / elements, 2 * elements + 2
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) / l**3
    leaning = (
        np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30 / l
    )
    K, G = np.zeros((2, size, size))
    for i in range(0, size - 2, 2):
        K[i : i + 4, i : i + 4] += bending
        G[i : i + 4, i : i + 4] += leaning
    held = {
        "pinned": [0, -2],
        "fixed_pinned": [0, 1, -2],
        "fixed_free": [0, 1],
        "fixed": [0, 1, -2, -1],
    }
    free = np.ix_(*[np.delete(np.arange(size), held[ends])] * 2)
    return 1 / np.linalg.eigvals(np.linalg.solve(K[free], G[free])).real.max()


CRITICAL = {ends: buckling_load(ends) for ends in ("pinned", "fixed_pinned", "fixed_free", "fixed")}


@given(STRATEGIES["long_column"])
def test_long_columns(case):
    found, fc, ratio = rckern.long_column(**case), case["fc"], case["n"] - case["deduct_bars"]
    A, I = case["A"] + ratio * case["As"], case["I_c"] + ratio * case["I_s"]
    critical = CRITICAL[case["ends"]] * case["Ec"] * I / case["length"] ** 2
    crushing = fc * printed_area(case)
    share = math.sqrt(0.4 * fc * A / critical)  # Of the slenderness at which Euler takes over.
    line = fc * A * (1 - 0.6 * share) if share < 1 else critical
    rankine = crushing / (1 + crushing / critical)
    wanted = np.array([min(critical, crushing), rankine, min(line, crushing)]) / case["safety"]
    assert (found.P_euler, found.P_rankine, found.P_line) == approx(wanted, rel=1e-6)
    assert (found.P_critical, found.r) == approx((critical, math.sqrt(I / A)), rel=1e-6)


@given(STRATEGIES["column_coefficients"])
def test_column_coefficients(case):
    found, fc, Ec = rckern.column_coefficients(**case), case["fc"], case["Ec"]
    assert found.a == approx(fc / (CRITICAL[case["ends"]] * Ec), rel=1e-6)
    assert math.pi**2 * Ec / found.slenderness_limit**2 == approx(0.4 * fc)
    assert found.slope * found.slenderness_limit == approx(0.6 * fc)


@given(STRATEGIES["tie_spacing"])
def test_tie_spacing(case):
    found, d = rckern.tie_spacing(**case), case["diameter"]
    euler = math.pi**2 * case["Es"] * (d / 4 / found.spacing_buckling) ** 2
    assert euler == approx(case["safety"] * case["sigma_s"])
    limits = [found.spacing_buckling, 30 * d, case["width"]]
    assert found.spacing == min(limits) == limits[found.regime - 1]


COLUMN = {"A": 100, "As": 1.5, "n": 15, "sigma_c_allow": 400}


@pytest.mark.parametrize(
    ("inside", "outside"),
    [
        ({}, {"As": 2.5}),
        ({"rule": "considere", "As_hoop": 2, "pitch_ratio": 0.14}, {"pitch_ratio": 0.15}),
        ({"rule": "swiss", "As_hoop": 2, "pitch_ratio": 0.16}, {"pitch_ratio": 0.17}),
        ({"rule": "french_ties", "As_hoop": 1, "pitch_ratio": 0.5}, {"n": 16}),
        ({"rule": "french_spiral", "As_hoop": 4, "pitch_ratio": 0.3}, {"As_hoop": 5}),
    ],
)
def test_use_outside_a_rules_range_is_flagged(inside, outside):
    assert rckern.short_column(**COLUMN | inside).in_range == 1
    assert rckern.short_column(**COLUMN | inside | outside).in_range == 0


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("short_column", {"As_hoop": 2}, "only under a rule"),
        ("short_column", {"rule": "swiss"}, "needs some hoops"),
        ("short_column", {"rule": "french_ties", "As_hoop": 2}, "needs a pitch_ratio"),
        ("column_hoops", {"rule": "prussian", "P": 81000}, "enlarge the column"),
        ("column_hoops", {"rule": "prussian", "P": 41000}, "would be negative"),
    ],
)
def test_refusals(name, change, words):
    with pytest.raises(rckern.CaseError, match=words):
        getattr(rckern, name)(**COLUMN | change)


def test_the_constants_of_long_columns():
    found = rckern.column_coefficients(fc=20, Ec=2e4, ends=["pinned", "fixed"])
    assert found.length_factor == approx([1, 0.5])
    # There Euler's stress is two fifths of the strength.
    assert found.slenderness_limit == approx(math.pi * math.sqrt(2e4 / 8))


@pytest.mark.parametrize(
    ("rule", "pitch_ratio", "area", "in_range"),
    [
        ("considere", 0.14, 1 + 14 * 0.01 + 2.4 * 14 * 0.01, 1),
        ("considere", 0.15, 1 + 14 * 0.01 + 2.4 * 14 * 0.01, 0),
        ("french_ties", 2 / 3, (1 + 15 * 0.01) * (1 + 11.5 * 0.01), 1),
        ("french_spiral", 0.3, (1 + 15 * 0.01) * (1 + 23.5 * 0.01), 1),
    ],
)
def test_designs_of_a_hooped_column(rule, pitch_ratio, area, in_range):
    """A column of 300 x 300, with one per cent each of bars and of hoops."""
    given = {
        "P": 4 * 9e4 * area,
        "sigma_c_allow": 4,
        "n": 15,
        "rule": rule,
        "pitch_ratio": pitch_ratio,
    }
    size, hoops = (
        rckern.column_size(**given, p=0.01, p_hoop=0.01),
        rckern.column_hoops(**given, A=9e4, As=900),
    )
    assert (size.side, size.in_range) == (approx(300), in_range)
    assert (hoops.As_hoop, hoops.in_range) == (approx(900), in_range)


@pytest.mark.parametrize("As", [1700, 1900])
def test_a_long_column_is_in_range_up_to_two_per_cent_of_steel(As):
    assert rckern.long_column(**example_of("long_column") | {"As": As}).in_range == (As < 1800)
