"""Physical dimensions, as products of powers of force and length."""

import sys
from collections.abc import Iterable, Mapping

import sympy as sp

FORCE, LENGTH = sp.symbols("force length", positive=True)
RATIO = sp.Integer(1)
AREA = LENGTH**2
INERTIA = LENGTH**4
MOMENT = FORCE * LENGTH
STRESS = FORCE / AREA

TRUTH = sp.Symbol("condition")
"""Stands in for the dimension of a condition."""
ANY = sp.Symbol("any")
"""The dimension of zero and infinity, which fit every other."""
LARGEST = sp.Float(sys.float_info.max)
"""Stands in for infinity in tests, since SymPy takes every real number to be below that."""

_NAMES = {RATIO: "ratio", AREA: "area", MOMENT: "moment", STRESS: "stress"}


class DimensionError(ValueError):
    """An expression mixes dimensions."""


def describe(dimension: sp.Expr) -> str:
    """A dimension in words, such as `stress` or `length/sqrt(force)`."""
    return _NAMES.get(dimension, str(dimension).replace("**", "^"))


def is_dimension(value: object) -> bool:
    return value == 1 or (isinstance(value, sp.Expr) and value.free_symbols <= {FORCE, LENGTH})


def agree(first: sp.Expr, second: sp.Expr) -> bool:
    return ANY in (first, second) or bool(first == second)


def dimension_of(expression: sp.Basic, known: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr:
    """The dimension of an expression whose symbols all stand in `known`."""
    if expression.is_Symbol:
        return known[expression]
    if expression in (sp.true, sp.false):
        return TRUTH
    if expression.is_Atom:
        return ANY if expression in (0, LARGEST) or not expression.is_finite else RATIO
    if isinstance(expression, sp.Piecewise):
        for _, condition in expression.args:
            _expect(TRUTH, [condition], known)
        return _common([value for value, _ in expression.args], known)
    if isinstance(expression, sp.logic.boolalg.BooleanFunction):
        return _expect(TRUTH, expression.args, known)
    if expression.is_Relational:
        _common(expression.args, known)
        return TRUTH
    if isinstance(expression, sp.Add | sp.Abs | sp.Min | sp.Max):
        return _common(expression.args, known)
    if expression.is_Mul:
        factors = [dimension_of(factor, known) for factor in expression.args]
        if TRUTH in factors:
            raise DimensionError(f"{expression} multiplies by a condition; use Piecewise")
        return ANY if ANY in factors else sp.Mul(*factors)
    if expression.is_Pow and expression.exp.is_number:
        base = dimension_of(expression.base, known)
        return ANY if base == ANY else base ** sp.nsimplify(expression.exp)
    return _expect(RATIO, expression.args, known)


def _common(terms: Iterable[sp.Basic], known: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr:
    first, common = None, ANY
    for term in terms:
        dimension = dimension_of(term, known)
        if not agree(common, dimension):
            raise DimensionError(
                f"{first} has dimension {describe(common)}, but {term} has {describe(dimension)}"
            )
        if common == ANY:
            first, common = term, dimension
    return common


def _expect(
    wanted: sp.Expr, terms: Iterable[sp.Basic], known: Mapping[sp.Symbol, sp.Expr]
) -> sp.Expr:
    for term in terms:
        found = dimension_of(term, known)
        if not agree(wanted, found):
            raise DimensionError(f"{term} must be a {describe(wanted)}, not {describe(found)}")
    return wanted
