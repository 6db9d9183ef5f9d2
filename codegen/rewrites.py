"""Passes that make a program cheaper and leave its results alone."""

from collections.abc import Mapping
from dataclasses import replace

import sympy as sp

from rckern.codegen.program import (
    Assign,
    Program,
    Statement,
    cost,
    in_dependency_order,
    numbered,
)


def fix_inputs(program: Program, values: Mapping[sp.Symbol, sp.Expr]) -> Program:
    """The program for callers that hold some inputs at known values."""
    inputs = tuple(symbol for symbol in program.inputs if symbol not in values)
    return replace(program.rewritten(lambda value: value.xreplace(values)), inputs=inputs)


def fold_constants(program: Program) -> Program:
    """Replace each name for a constant, for another name, or for a repeated value."""
    replacements: dict[sp.Symbol, sp.Basic] = {}
    named: dict[sp.Basic, sp.Symbol] = {}
    kept: list[Statement] = []
    for original in program.statements:
        statement = original.rewritten(lambda value: sp.sympify(value.xreplace(replacements)))
        if isinstance(statement, Assign) and statement.symbol not in program.results:
            value = statement.value
            if value.is_Atom or value in named:
                replacements[statement.symbol] = named.get(value, value)
                continue
            named[value] = statement.symbol
        kept.append(statement)
    return replace(program, statements=tuple(kept))


def drop_unused(program: Program) -> Program:
    live = set(program.results)
    kept = []
    for statement in reversed(program.statements):
        if statement.symbol in live:
            live |= statement.reads
            kept.append(statement)
    return replace(program, statements=tuple(reversed(kept)))


def horner_form(program: Program) -> Program:
    """Nest the sums that are already expanded. Factored ones keep their form, and their digits."""

    def is_expanded(value: sp.Basic) -> bool:
        if not value.is_Add:
            return False
        factors = (factor for term in value.args for factor in sp.Mul.make_args(term))
        return all(
            f.is_Rational or f.is_Symbol or (f.is_Pow and f.base.is_Symbol and _is_count(f.exp))
            for f in factors
        )

    def nested(total: sp.Expr) -> sp.Expr:
        by_frequency = sorted(total.free_symbols, key=lambda s: (-total.count(s), str(s)))
        return min(total, sp.horner(total, *by_frequency), key=cost)

    return program.rewritten(lambda value: value.replace(is_expanded, nested))


def _is_count(exponent: sp.Expr) -> bool:
    return bool(exponent.is_Integer and exponent > 0)


def share_subexpressions(program: Program) -> Program:
    assignments = [each for each in program.statements if isinstance(each, Assign)]
    common, values = sp.cse([each.value for each in assignments], symbols=numbered("_t"))

    # Where a declared step is itself the shared value, its name and reason serve.
    declared = dict(zip(reversed(values), reversed(assignments), strict=True))
    renamed: dict[sp.Symbol, sp.Basic] = {}
    defined: dict[sp.Symbol, Assign] = {}
    for symbol, original in common:
        value = original.xreplace(renamed)
        if cost(value) == 0:
            renamed[symbol] = value  # A bare negation needs no name.
        else:
            step = declared.get(symbol, Assign(symbol, value))
            renamed[symbol] = step.symbol
            defined[step.symbol] = replace(step, value=value)
    for each, value in zip(assignments, values, strict=True):
        defined.setdefault(each.symbol, replace(each, value=value.xreplace(renamed)))
    statements = [defined.pop(each.symbol, each) for each in program.statements]
    return replace(program, statements=in_dependency_order([*statements, *defined.values()]))
