"""The generator, on problems that have nothing to do with concrete."""

import importlib
import math
import os

import numpy as np
import pytest
import sympy as sp
from high_precision import evaluate
from hypothesis import given
from hypothesis import strategies as st
from processes import CHECKOUT, python

import rckern
import rckern.generated.interfaces
import rckern.generated.kernels
from rckern.codegen import driver, files
from rckern.codegen.printer import python as print_python
from rckern.derivations.language import LENGTH, RATIO, Page


@pytest.fixture
def build(tmp_path, monkeypatch):
    """Generates a page's files, lints them, and returns its function."""

    def run(page):
        files.update(driver.problem_sources(page.problem(), "a test"), tmp_path)
        configuration = ["--config", str(CHECKOUT / "pyproject.toml")]
        python(tmp_path, "-m", "ruff", "check", "--no-cache", *configuration, ".")
        for package in (rckern.generated.interfaces, rckern.generated.kernels):
            folder = tmp_path / package.__name__.rsplit(".")[-1]
            monkeypatch.setattr(package, "__path__", [*package.__path__, str(folder)])
        module = importlib.import_module(f"rckern.generated.interfaces.{page.name}")
        return getattr(module, page.name)

    return run


def test_regimes_with_roots_of_different_degree_and_a_closed_form(build):
    page = Page("mixed_roots", 'A "title" with a \\ in it')
    a = page.given("a", RATIO, "a number")
    y = page.unknown("y", RATIO)
    with page.regime("fifth", a > 1, "fifth root"):
        page.root(y, sp.Eq(y**5, a), "y^5 = a", between=(1, a))
    with page.regime("square", a > 0, "square root"):
        page.require(sp.Ne(a, sp.S.Half), "not a half")
        page.root(y, sp.Eq(y**2, a), "y^2 = a", between=(0, 1))
    with page.otherwise("linear", "a third"):
        page.solve(y, sp.Eq(3 * y, a), "3 y = a")
    page.output("y", RATIO, y, "the answer")

    values = [32, 1e40, 0.25, 1e-30, 1, -6]
    result = build(page)(a=[*values, 0.5])

    np.testing.assert_allclose(result.y, [2, 1e8, 0.5, 1e-15, 1, -2, np.nan], rtol=1e-14)
    np.testing.assert_allclose(result.y[:1], evaluate(page.problem(), a=32)[0]["y"], rtol=1e-14)
    assert result.regime.tolist() == [1, 1, 2, 2, 2, 3, 0]
    assert result.reason[-1] == "not a half"


def test_a_transcendental_root_feeding_a_second_and_bounds_without_one(build):
    page = Page("kepler", "Kepler's equation")
    e, mean = page.given("e", RATIO, "eccentricity"), page.given("mean", RATIO, "mean anomaly")
    angle, cube = page.unknown("angle", RATIO), page.unknown("cube", RATIO)
    page.root(angle, sp.Eq(angle - e * sp.sin(angle), mean), "Kepler", between=(0, sp.pi))
    page.root(cube, sp.Eq(cube**3, angle), "a cube root", between=(0, 2))
    page.output("cube_root", RATIO, cube, "of the eccentric anomaly")

    angles = np.linspace(0.1, 3, 200)
    kepler = build(page)
    result = kepler(e=0.7, mean=angles - 0.7 * np.sin(angles))

    np.testing.assert_allclose(result.cube_root, np.cbrt(angles), rtol=1e-13)
    with pytest.raises(rckern.CaseError, match="cube_root has no finite value"):
        kepler(e=0.7, mean=4)


def test_a_guarded_division_stays_harmless_when_shared(build):
    page = Page("guarded", "A division that both outputs guard")
    a, c = page.given("a", LENGTH, "top"), page.given("c", LENGTH, "bottom", default=0, rare=True)
    for name, value in [("first", a / c), ("second", sp.sqrt(a / c) + 1)]:
        page.output(name, RATIO, sp.Piecewise((value, c > 0), (-1, True)), name)
    guarded = build(page)
    assert guarded(a=8, c=[2, 0, -2]).second.tolist() == [3, -1, -1]
    assert guarded(a=8).first == -1


def test_bytecode_of_the_same_size_and_second_is_not_reused(tmp_path):
    for value in (1, 2):
        files.update({"module.py": f"VALUE = {value}\n"}, tmp_path)
        os.utime(tmp_path / "module.py", (0, 0))
        assert python(tmp_path, "-c", "import module; print(module.VALUE)").stdout == f"{value}\n"


u, v = sp.symbols("u v", real=True)
expressions = st.recursive(
    st.sampled_from([u, v, sp.Integer(2), sp.Integer(-3), sp.Rational(2, 3), sp.Rational(-1, 7)]),
    lambda inner: st.one_of(
        st.builds(lambda a, b: a + b, inner, inner),
        st.builds(lambda a, b: a - b, inner, inner),
        st.builds(lambda a, b: a * b, inner, inner),
        st.builds(lambda a, b: a / (b**2 + 1), inner, inner),
        st.builds(
            lambda a, n: (a**2 + 1) ** n, inner, st.sampled_from([-2, -sp.S.Half, 3, -u, 1.5])
        ),
        st.builds(lambda a: sp.Rational(2, 3) ** sp.sin(a), inner),
        st.builds(sp.Abs, inner),
    ),
    max_leaves=8,
)


@given(expressions)
def test_printed_code_has_the_value_of_its_expression(expression):
    found = eval(print_python(expression), {"np": np, "u": 0.75, "v": -1.25})
    expected = float(expression.evalf(30, subs={u: 0.75, v: -1.25}))
    assert math.isclose(found, expected, rel_tol=1e-9, abs_tol=1e-12)
