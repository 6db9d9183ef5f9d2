"""The half-compressed square: against the paper, the general solver and high precision."""

import math

import numpy as np
import pytest
from catalogue import STRATEGIES
from high_precision import evaluate
from hypothesis import given
from polygons import fewer, reals

import rckern
from rckern import shapes
from rckern.derivations.sections import skew_square, skew_square_design

LIMITS = {"n": 15, "sigma_c_allow": 80, "sigma_s_allow": 1600}
EXAMPLE = {"h": 100, "a": 10, "As_side": 51.39, "theta": math.radians(30), **LIMITS}


def test_the_papers_example():
    found = rckern.skew_square(**EXAMPLE)
    assert (round(found.N_max), round(found.e_max, 2), found.sigma_s) == (140_883, 61.98, 960)
    as_total = rckern.skew_square(**EXAMPLE | {"As_side": 51.39 / 4})
    assert round(as_total.e_max, 2) == 41.48


@given(reals(0, math.pi / 4), reals(0, 0.3), reals(0, 0.02))
def test_the_papers_equations_3_and_4(theta, gamma, p):
    found = rckern.skew_square(h=1, a=gamma, As_side=p, theta=theta, **LIMITS)
    tan, cos = math.tan(theta), math.cos(theta)
    assert found.N_max == pytest.approx(80 * (3 + tan**2) / (12 * (1 + tan)), rel=1e-12)
    e = (1 + 16 * 15 * p * (1 - 2 * gamma) ** 2) / (1 + 2 * cos**2) * cos
    assert found.e_max == pytest.approx(e, rel=1e-12)


@given(reals(-math.tau, math.tau), reals(0, 30), reals(1, 200), reals(500, 1600))
def test_the_general_solver_finds_the_same_state_at_any_angle(theta, a, As_side, allowed):
    case = EXAMPLE | {"theta": theta, "a": a, "As_side": As_side, "sigma_s_allow": allowed}
    wanted = rckern.skew_square(**case)
    cage = shapes.rectangle(b=100 - 2 * a, h=100 - 2 * a).exterior
    section = rckern.Section(
        shapes.rectangle(b=100, h=100), lines=shapes.steel_line(points=cage, area=4 * As_side)
    )
    N, M, cos, sin = wanted.N_max, wanted.N_max * wanted.e_max, math.cos(theta), math.sin(theta)
    found = rckern.section_stress(section, n=15, N=N, Mx=M * cos, My=M * sin)
    assert (found.sigma_c, found.sigma_max[1], -found.sigma_min[1]) == pytest.approx(
        (wanted.sigma_c, wanted.sigma_s, wanted.sigma_s), rel=1e-9
    )
    assert found.x == pytest.approx(50 * (abs(cos) + abs(sin)), rel=1e-9)
    assert np.exp(1j * found.axis_angle) == pytest.approx(np.exp(1j * theta), abs=1e-9)
    assert max(wanted.sigma_c / 80, wanted.sigma_s / allowed) == pytest.approx(1)


@fewer(4)
@given(reals(1e5, 1e6), reals(0.5, 2), reals(-3, 3))
def test_a_design_carries_its_load_and_both_kernels_match_their_declarations(N, share, theta):
    common, e = {"a": 8, "theta": theta, **LIMITS}, share * math.sqrt(N / 14)
    design = rckern.skew_square_design(N=N, e=e, **common)
    size = {"h": design.h, "As_side": design.As_side}
    found = rckern.skew_square(**size, **common)
    assert (found.N_max, found.e_max, found.sigma_s) == pytest.approx((N, e, design.sigma_s))
    for module, inputs, result in [
        (skew_square, size, found),
        (skew_square_design, {"N": N, "e": e}, design),
    ]:
        exact, _ = evaluate(module.page.problem(), **inputs, **common)
        for output in module.page.problem().outputs:
            assert getattr(result, output.name) == pytest.approx(exact[output.name], rel=1e-11)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"e": 10}, "e is too small"),
        ({"e": 1e4}, "e is too large"),
        ({"a": 60}, "a must be less than half"),
        ({"sigma_s_allow": 500}, "steel is overstressed"),
        ({"theta": 30}, "theta must be in radians"),
    ],
)
def test_an_impossible_design_says_why(change, words):
    with pytest.raises(rckern.CaseError, match=words):
        rckern.skew_square_design(
            **{"N": 140_883, "e": 62, "a": 10, "theta": 0.5, **LIMITS} | change
        )


@given(STRATEGIES["skew_square_coefficients"])
def test_the_charts_are_the_square_of_side_one(case):
    found = rckern.skew_square_coefficients(**case)
    size = {"h": 1, "As_side": case.pop("p"), "a": case.pop("a_ratio"), "sigma_s_allow": 1e9}
    wanted = rckern.skew_square(**case, **size)
    assert (found.N_h2, found.e_h, found.stress_ratio) == pytest.approx(
        (wanted.N_max, wanted.e_max, wanted.sigma_s / wanted.sigma_c)
    )
