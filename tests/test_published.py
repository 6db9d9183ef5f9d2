"""Worked examples from the literature. The transcriptions are model-labelled."""

import pytest
from sections import solve

SLAB = {"b": 12, "h": 6, "As_bot": 0.59, "a_bot": 0.75, "n": 15}


def square_column(area, n):
    return {"b": 12, "h": 12, "As_bot": area, "a_bot": 1.5, "As_top": area, "a_top": 1.5, "n": n}


# Theory of calculation, in inches and pounds. It carries x to three digits (two in example 25),
# which is worth up to 1 % in a stress.
TREATISE = {
    15: (SLAB | {"M": 27000}, {"x": 2.14, "sigma_c": 463, "sigma_s_bot": -10080}),
    25: (
        SLAB | {"M": 27000, "n_tension": 0.4},
        {"x": 2.8, "sigma_c": 391, "sigma_ct": -178, "sigma_s_bot": -5132},
    ),
    26: (
        SLAB | {"As_top": 0.59, "a_top": 0.75, "M": 32248},
        {"x": 1.84, "sigma_c": 432, "sigma_s_bot": -12008, "sigma_s_top": 3839},
    ),
    # Only the effective depth of 20 in is given; without N the cover has no effect.
    31: (
        {"b": 12, "h": 22, "b_flange": 60, "h_flange": 4, "As_bot": 2.4, "a_bot": 2, "n": 15}
        | {"M": 525000},
        {"x": 4.34, "sigma_c": 218, "sigma_s_bot": -11786},
    ),
    71: (
        square_column(2 * 0.442, 15) | {"N": 35000, "M": 35000 * 1.5},
        {"x": 12 * 344 / (344 - 66), "sigma_c": 344, "sigma_s_top": 4635, "sigma_s_bot": 1510},
    ),
    72: (
        square_column(2 * 0.442, 15) | {"N": 35000, "M": 35000 * 2.21},
        {"x": 12, "sigma_c": 410.5, "sigma_s_top": 5388, "sigma_s_bot": 770},
    ),
}


@pytest.mark.parametrize("number", TREATISE)
def test_treatise_example(number):
    inputs, printed = TREATISE[number]
    result = solve(**inputs)
    assert {name: getattr(result, name) for name in printed} == pytest.approx(printed, rel=0.01)


def test_treatise_example_73_without_its_slip():
    result = solve(**square_column(1.57, 12), N=30000, M=30000 * 3.5)
    assert result.x == pytest.approx(9.3, abs=0.05)
    assert result.sigma_c == pytest.approx(431.35, abs=0.005)

    def equation_752(n, x):
        return 30000 / (12 * x / 2 + n * 1.57 * (2 * x - 12) / x)

    # Our copy reads 414, which is what n = 15 gives in the last step of an example with n = 12.
    assert equation_752(12, result.x) == pytest.approx(result.sigma_c, rel=1e-12)
    assert equation_752(15, 9.3) == pytest.approx(414, abs=0.5)


# Warner, Foster and Kilpatrick, Reinforced Concrete Basics (2007), as the tests of
# concreteproperties quote them, good to 1-3 %. N and mm.
WARNER = {"n": 200_000 / 30_100, "deduct_bars": True}


def test_warner_example_3_1():
    result = solve(b=300, h=450, As_bot=1350, a_bot=60, M=100e6, **WARNER)
    assert (result.x, result.sigma_c, result.sigma_s_bot) == pytest.approx((125, 15.3, -213), 0.01)


def test_warner_example_3_2():
    outline = {"b": 300, "h": 800, "b_flange": 1000, "h_flange": 120}
    result = solve(**outline, As_bot=2 * 1860, a_bot=90, As_top=2170, a_top=60, M=450e6, **WARNER)
    # The two bottom rows act at their centroid, and plane sections give each row's stress.
    rows = [result.sigma_s_bot * (depth - result.x) / (710 - result.x) for depth in (740, 680)]
    assert (result.x, result.sigma_c, *rows) == pytest.approx((160, 8.1, -193, -173), rel=0.01)
    assert result.sigma_s_top == pytest.approx(33, abs=1)
