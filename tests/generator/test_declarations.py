"""A faulty declaration gets an error that names the fault."""

import pytest
import sympy as sp

from rckern.codegen.driver import lower
from rckern.derivations.language import AREA, FORCE, LENGTH, RATIO, DeclarationError, Page

FAULTS = {}


def fault(words):
    def register(declare):
        FAULTS[declare.__name__] = (declare, words)

    return register


@fault("step 'area': undeclared symbol 'depth'")
def undeclared_symbol(page, b, N):
    page.let("area", b * sp.Symbol("depth"), "")


@fault("step 'twice': undeclared symbol 'y'")
def unknown_never_solved(page, b, N):
    page.let("twice", 2 * page.unknown("y", LENGTH), "")


@fault("step 'total': wrong dimension: .*(force.*length|length.*force)")
def sum_of_unlike_things(page, b, N):
    page.let("total", b + N, "")


@fault("output 'area': wrong dimension: declared as area, but it is length")
def output_of_the_wrong_dimension(page, b, N):
    page.output("area", AREA, b, "")


@fault("step 'y': wrong dimension: declared as force, but it is length")
def unknown_of_the_wrong_dimension(page, b, N):
    y = page.unknown("y", FORCE)
    page.solve(y, sp.Eq(2 * y, b), "")


@fault("requirement 'too wide': wrong dimension")
def dimensional_constant(page, b, N):
    page.require(b < 300, "too wide")


@fault("step 'wave': wrong dimension: b must be a ratio")
def function_of_a_length(page, b, N):
    page.let("wave", sp.sin(b), "")


@fault("no fallback regime: the last one, 'pushed'")
def no_fallback_regime(page, b, N):
    with page.regime("pushed", N > 0, ""):
        page.let("y", b, "")


@fault("step 'y': Piecewise.* has no fallback branch")
def no_fallback_branch(page, b, N):
    page.let("y", sp.Piecewise((b, N > 0)), "")


@fault("output 'y': undeclared symbol 'y'.*every regime")
def step_missing_from_a_regime(page, b, N):
    with page.regime("pushed", N > 0, ""):
        y = page.let("y", b, "")
    with page.otherwise("pulled", ""):
        pass
    page.output("y", LENGTH, y, "")


@fault("regime 'pulled': wrong dimension: 'y' is force here, but length")
def regimes_disagree(page, b, N):
    with page.regime("pushed", N > 0, ""):
        page.let("y", b, "")
    with page.otherwise("pulled", ""):
        page.let("y", N, "")


@fault("the regimes define .* in different orders")
def regimes_in_a_circle(page, b, N):
    with page.regime("pushed", N > 0, ""):
        page.let("w", 2 * page.let("y", b, ""), "")
    with page.otherwise("pulled", ""):
        page.let("y", 3 * page.let("w", b, ""), "")


@fault("regime 'pulled': regimes must follow one another")
def step_between_regimes(page, b, N):
    with page.regime("pushed", N > 0, ""):
        pass
    page.let("y", b, "")
    with page.otherwise("pulled", ""):
        pass


@fault("step 'b': 'b' is defined twice")
def name_used_twice(page, b, N):
    page.let("b", 2 * b, "")


@fault("the name 'where' is reserved")
def reserved_name(page, b, N):
    page.let("where", b, "")


@fault("'lambda' is not a plain Python name")
def keyword_as_a_name(page, b, N):
    page.let("lambda", b, "")


@fault(r"step 'y': a kernel cannot compute gamma\(")
def function_that_kernels_lack(page, b, N):
    page.let("y", sp.gamma(page.given("a", RATIO, "")), "")


@fault("step 'y': the equation has 2 solutions")
def ambiguous_solution(page, b, N):
    y = page.unknown("y", LENGTH)
    page.solve(y, sp.Eq(y**2, b**2), "")


@fault("table 'widths': the grid must give the required inputs")
def table_without_an_input(page, b, N):
    page.table("widths", "", {b: [1, 2]}, units="mm")


@pytest.mark.parametrize("name", FAULTS)
def test_the_error_names_the_problem_and_the_fault(name):
    declare, words = FAULTS[name]

    def generate():
        page = Page("faulty", "A faulty page")
        b, N = page.given("b", LENGTH, "width"), page.given("N", FORCE, "force")
        declare(page, b, N)
        page.output("width", LENGTH, b, "")
        lower(page.problem())

    with pytest.raises(DeclarationError, match=f"^faulty.*{words}"):
        generate()
