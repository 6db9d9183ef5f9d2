import mpmath
import pytest
from high_precision import declared, evaluate
from hypothesis import given
from reference import load_for
from sections import log_uniform

import rckern

stresses = given(n=log_uniform(1, 100), steel=log_uniform(1, 1e9), ratio=log_uniform(0.1, 1000))


def design(n, steel, ratio):
    inputs = {"n": n, "sigma_s_allow": steel, "sigma_c_allow": steel / ratio}
    return inputs, rckern.balanced_rect(**inputs)


@stresses
@mpmath.workdps(60)
def test_against_the_closed_forms_in_high_precision(n, steel, ratio):
    """Theory of calculation, eqs. 347-354, and the declaration itself."""
    inputs, result = design(n, steel, ratio)
    concrete = mpmath.mpf(inputs["sigma_c_allow"])
    k = n * concrete / (steel + n * concrete)
    alpha = mpmath.sqrt(2 / ((1 - k / 3) * concrete * k))
    beta = 1 / (alpha * steel * (1 - k / 3))
    printed = {"k": k, "alpha": alpha, "beta": beta, "j": 1 - k / 3, "p": beta / alpha}
    for expected in (printed, evaluate(declared("balanced_rect"), **inputs)[0]):
        for name, value in expected.items():
            assert getattr(result, name) == pytest.approx(float(value), rel=1e-12, abs=0)


@stresses
def test_the_designed_section_balances_its_moment_at_the_allowable_stresses(n, steel, ratio):
    inputs, result = design(n, steel, ratio)
    b, M, top = 0.3, 7.0, inputs["sigma_c_allow"]
    d, area = result.alpha * (M / b) ** 0.5, result.beta * (M * b) ** 0.5
    section = {"b": b, "h": 1.2 * d, "As_bot": area, "a_bot": 0.2 * d, "As_top": 0, "a_top": 0}
    load = load_for(section | {"n": n}, top, top - 1.2 * (top + steel / n))
    assert (load["N"] * d, load["M"]) == pytest.approx((0, M), abs=1e-9 * M)
    assert result.K * b * d**2 == pytest.approx(M, rel=1e-12)
    assert area * steel * result.j * d == pytest.approx(M, rel=1e-12)


def test_the_stress_solver_finds_the_design_stresses():
    result = rckern.balanced_rect(n=15, sigma_s_allow=180, sigma_c_allow=8)
    check = rckern.rect_stress(
        b=300, h=550, As_bot=result.p * 300 * 500, a_bot=50, n=15, M=result.K * 300 * 500**2
    )
    assert (check.x, check.sigma_c, check.sigma_s_bot) == pytest.approx((500 * result.k, 8, -180))
