import csv
import io
from pathlib import Path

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


def test_table_77(cli):
    """data/table_77.csv is the table as our copy reads, extracted from its text by script."""
    text = (Path(__file__).parent / "data" / "table_77.csv").read_text()
    ours = csv.DictReader(io.StringIO(cli("table 77 -o -").out))
    differing = []
    for printed, row in zip(csv.DictReader(io.StringIO(text)), ours, strict=True):
        row["percent"] = 100 * float(row["p"])
        # The last digit may be one off, and beta and the percentage inherit that from alpha.
        inherited = 0.001 / float(row["alpha"])
        allowed = {"stress_ratio": 0.1, "k": 0.001, "alpha": 0.001, "j": 0.001}
        allowed["beta"] = inherited * float(row["beta"])
        allowed["percent"] = 2 * inherited * row["percent"] + 0.005
        differing += [
            (int(printed["sigma_s_allow"]), int(printed["sigma_c_allow"]), name)
            for name, value in printed.items()
            if abs(float(value) - float(row[name])) > allowed.get(name, 0)
        ]
    assert differing == [
        (16000, 300, "beta"),  # reads 0.000370 for 0.000373
        (14000, 600, "beta"),  # reads 0.000821 for 0.000830
        (12000, 600, "k"),  # reads 0.430 for 3/7
        (10000, 550, "stress_ratio"),  # reads 18.0 for 18.2
        (10000, 650, "percent"),  # reads 1.50 for 1.60
    ]
