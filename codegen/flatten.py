"""From regimes to a straight line that every row of a vector can follow.

A step that several regimes define under one name becomes one assignment that selects among
them. So regimes share their divisions, and all that have a root share one root finder.
"""

from collections.abc import Iterable, Iterator, Sequence

import sympy as sp

from rckern.codegen.faults import list_faults, output_symbol
from rckern.codegen.program import (
    Assign,
    FindLeast,
    FindRoot,
    Program,
    Statement,
    Where,
    conditions,
    in_dependency_order,
    is_condition,
    temporary,
)
from rckern.codegen.roots import coefficients
from rckern.derivations.language.problem import Least, Line, Problem, Requirement, Root, Step

Choices = Sequence[tuple[sp.Basic, sp.Basic]]
"""Pairs of a guard and a value. At most one guard holds."""

ADMITTED = temporary("case__admitted")
SOLVED = temporary("case__solved")
FAULT = temporary("case__fault")
REGIME = temporary("case__regime")
REGIME_OUT = temporary("case__regime_out")


def flatten(problem: Problem) -> Program:
    guards = {regime.name: temporary(f"in__{regime.name}") for regime in problem.regimes}
    admission, verdict = _fault_statements(problem, guards)
    opening = list(_merge([(sp.true, problem.opening)], set(), sp.true))
    in_regimes = [(guards[regime.name], regime.lines) for regime in problem.regimes]
    outputs = {temporary(f"{output.name}__out"): output for output in problem.outputs}
    statements = [
        *opening,
        *admission,
        *_guard_statements(problem, guards),
        *_merge(in_regimes, conditions(opening), ADMITTED),
        *_merge([(sp.true, problem.closing)], set(), ADMITTED),
        *(Assign(output_symbol(o.name), o.value, o.meaning) for o in problem.outputs),
        *verdict,
        Assign(SOLVED, sp.Eq(FAULT, 0)),
        *(
            Assign(symbol, Where(SOLVED & output.exists, output_symbol(output.name), sp.nan))
            for symbol, output in outputs.items()
        ),
        Assign(REGIME_OUT, Where(SOLVED, REGIME, 0)),
    ]
    inputs = tuple(each.symbol for each in problem.inputs)
    program = Program(inputs, in_dependency_order(statements), tuple(outputs), (REGIME_OUT, FAULT))
    return program.rewritten(without_branches)


def _guard_statements(problem: Problem, guards: dict[str, sp.Symbol]) -> Iterator[Assign]:
    numbered = list(enumerate(problem.regimes, 1))
    first_that_holds = sp.Integer(0)
    for number, regime in reversed(numbered):
        first_that_holds = Where(regime.condition, number, first_that_holds)
    yield Assign(REGIME, first_that_holds, "the first regime that applies")
    for number, regime in numbered:
        yield Assign(guards[regime.name], sp.Eq(REGIME, number))


def _fault_statements(
    problem: Problem, guards: dict[str, sp.Symbol]
) -> tuple[list[Assign], list[Assign]]:
    """The checks of the opening, which spare bad rows the root finder, and then the rest."""
    checks = [
        (number, each.condition | ~guards[regime] if regime else each.condition, each.message)
        for number, (regime, each) in enumerate(list_faults(problem), 1)
    ]
    count = sum(isinstance(line, Requirement) for line in problem.opening)
    admission, verdict = _first_failure(checks[:count]), _first_failure(checks[count:])
    early, late = admission[-1].symbol, verdict[-1].symbol
    return (
        [*admission, Assign(ADMITTED, sp.Eq(early, 0))],
        [*verdict, Assign(FAULT, Where(ADMITTED, late, early))],
    )


def _first_failure(checks: Sequence[tuple[int, sp.Basic, str]]) -> list[Assign]:
    # Backwards, so that an earlier failure overwrites a later one.
    chain, later = [], sp.Integer(0)
    for number, condition, message in reversed(checks):
        chain.append(
            Assign(temporary(f"fault__{number}"), Where(condition, later, number), message)
        )
        later = chain[-1].symbol
    return chain


def _merge(
    sections: Iterable[tuple[sp.Basic, Sequence[Line]]], truths: set[sp.Symbol], admitted: sp.Basic
) -> Iterator[Statement]:
    definitions: dict[sp.Symbol, list[tuple[sp.Basic, Step | Root]]] = {}
    for guard, lines in sections:
        for line in lines:
            if isinstance(line, Least):
                yield from _search(line, lines, admitted & guard)
            elif not isinstance(line, Requirement):
                definitions.setdefault(line.symbol, []).append((guard, line))
    for symbol, lines_by_guard in definitions.items():
        reason = "; ".join(dict.fromkeys(line.reason for _, line in lines_by_guard))
        roots = [(guard, line) for guard, line in lines_by_guard if isinstance(line, Root)]
        found = temporary(f"{symbol}__root")
        if roots:
            yield from _merge_roots(found, roots, admitted)
        choices = [
            (guard, line.value if isinstance(line, Step) else found)
            for guard, line in lines_by_guard
        ]
        if is_condition(choices[0][1], truths):
            truths = truths | {symbol}
            yield Assign(symbol, _select_condition(choices), reason)
        else:
            yield Assign(symbol, _select(choices), reason)


def _search(least: Least, lines: Sequence[Line], needed: sp.Basic) -> Iterator[Statement]:
    """The search works its own copy of the steps, which the page then works for the answer."""
    steps, guard = least.trial_steps(lines), temporary(f"{least.symbol}__needed")
    names = {step.symbol: temporary(f"{step.symbol}__trial") for step in steps}
    trial = tuple(Assign(names[s.symbol], s.value.xreplace(names), s.reason) for s in steps)
    yield Assign(guard, needed)
    yield FindLeast(least.symbol, trial, least.bounds, guard, least.reason)


def _merge_roots(
    found: sp.Symbol, roots: Sequence[tuple[sp.Basic, Root]], admitted: sp.Basic
) -> Iterator[Statement]:
    guards = [guard for guard, _ in roots]
    first = roots[0][1]

    def selected(name: str, values: Iterable[sp.Expr], comment: str = "") -> Assign:
        choices = list(zip(guards, values, strict=True))
        return Assign(temporary(f"{first.symbol}__{name}"), _select(choices), comment)

    residuals = [root.equation.lhs - root.equation.rhs for _, root in roots]
    if all(residual.is_polynomial(first.symbol) for residual in residuals):
        terms = [
            selected(f"c{power}", values, f"coefficient of {first.symbol}**{power}")
            for power, values in enumerate(coefficients(residuals, first.symbol))
        ]
        yield from terms
        residual = sp.Add(*(term.symbol * found**power for power, term in enumerate(terms)))
    else:
        residual = _select(list(zip(guards, residuals, strict=True))).xreplace(
            {first.symbol: found}
        )
    controls = [
        selected("low", (root.low for _, root in roots)),
        selected("high", (root.high for _, root in roots)),
        selected("start", (root.start for _, root in roots)),
        Assign(temporary(f"{first.symbol}__needed"), admitted & sp.Or(*guards)),
    ]
    yield from controls
    low, high, start, needed = (control.symbol for control in controls)
    yield FindRoot(found, residual, low, high, start, needed, first.reason)


def _group(choices: Choices) -> list[tuple[sp.Basic, list[sp.Basic]]]:
    """Each distinct value with its guards. The most common comes last, to need no guard."""
    groups: dict[sp.Basic, list[sp.Basic]] = {}
    for guard, value in choices:
        groups.setdefault(value, []).append(guard)
    return sorted(groups.items(), key=lambda group: len(group[1]))


def _select(choices: Choices) -> sp.Expr:
    groups = _group(choices)
    if sum(not sp.denom(value).is_number for value, _ in groups) > 1:
        numerator = _select([(guard, sp.numer(value)) for guard, value in choices])
        return numerator / _select([(guard, sp.denom(value)) for guard, value in choices])
    result = groups[-1][0]
    for value, guards in reversed(groups[:-1]):
        result = Where(sp.Or(*guards), value, result)
    return result


def _select_condition(choices: Choices) -> sp.Basic:
    groups = _group(choices)
    if len(groups) == 1:
        return groups[0][0]
    if groups[-1][0] == sp.true:
        return sp.And(*(~sp.Or(*guards) | value for value, guards in groups[:-1]))
    return sp.Or(*(sp.Or(*guards) & value for value, guards in groups))


def without_branches(value: sp.Basic) -> sp.Basic:
    if not value.has(sp.Piecewise, sp.ITE):
        return value
    if isinstance(value, sp.Piecewise):
        result = without_branches(value.args[-1].expr)
        for branch, condition in reversed(value.args[:-1]):
            result = Where(without_branches(condition), without_branches(branch), result)
        return result
    arguments = [without_branches(argument) for argument in value.args]
    if isinstance(value, sp.ITE):
        condition, then, otherwise = arguments
        return (condition & then) | (~condition & otherwise)
    return value.func(*arguments)
