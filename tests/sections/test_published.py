"""Worked examples from outside the five works. The transcriptions are model-labelled."""

import pytest
from sections import solve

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
