"""Polynomial coefficients, and the choice of a root finder."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import sympy as sp

from rckern.codegen.program import FindRoot, Program

HALLEY_STEPS = 5
"""Fewer leave too many rows to the slow solver; more are wasted. See docs/performance.md."""


def coefficients(polynomials: Sequence[sp.Expr], x: sp.Symbol) -> Iterator[list[sp.Expr]]:
    """For each power of x from 0 up, its coefficient in each polynomial.

    Taken by differentiation, since expanding would cost operations and digits.
    """
    power = 0
    while any(polynomial != 0 for polynomial in polynomials):
        yield [polynomial.xreplace({x: sp.Integer(0)}) for polynomial in polynomials]
        power += 1
        polynomials = [polynomial.diff(x) / power for polynomial in polynomials]


def choose_root_finders(program: Program) -> Program:
    """Polynomials get a fixed number of vector steps ahead of the safeguarded solver.

    Other equations call library functions, which do not vectorise, and go to it directly.
    """
    statements = tuple(
        replace(each, vector_steps=HALLEY_STEPS)
        if isinstance(each, FindRoot) and each.residual.is_polynomial(each.symbol)
        else each
        for each in program.statements
    )
    return replace(program, statements=statements)


def derivatives(root: FindRoot) -> tuple[sp.Expr, sp.Expr, sp.Expr]:
    """The residual, its slope, and half its second derivative: what Halley's method needs."""
    x, residual = root.symbol, root.residual
    terms = residual, residual.diff(x), residual.diff(x, 2) / 2
    if root.vector_steps:
        terms = tuple(sp.horner(term, wrt=x) if term.has(x) else term for term in terms)
    return terms
