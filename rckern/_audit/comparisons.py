"""The comparisons in a declaration. Each is a border between two ways of working a case."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import sympy as sp

from rckern.derivations.language.problem import Least, Line, Problem, Requirement, Step


@dataclass(frozen=True)
class Comparison:
    """`role` is "regime" if it chooses one, "branch" within a formula, and otherwise "limit".

    It is made in the regime of the number `within`, or with 0 in all.
    """

    test: sp.Rel
    role: str
    within: int
    owner: str
    """The regime, the step or the result that it belongs to."""

    @property
    def is_equality(self) -> bool:
        return isinstance(self.test, sp.Eq | sp.Ne)


def comparisons(problem: Problem) -> list[Comparison]:
    found: dict[tuple[sp.Rel, int], Comparison] = {}
    for each in _all(problem):
        if (each.test, 0) not in found:
            found.setdefault((each.test, each.within), each)
    return list(found.values())


def _all(problem: Problem) -> Iterator[Comparison]:
    """Those that choose a regime come first, and the limits last."""
    named = {line.symbol: line.value for line in problem.opening if isinstance(line, Step)}
    for regime in problem.regimes:
        for test in _deciding(regime.condition, named):
            yield Comparison(test, "regime", 0, regime.name)
    parts = [(0, problem.opening + problem.closing)]
    parts += [(number, regime.lines) for number, regime in enumerate(problem.regimes, 1)]
    for within, lines in parts:
        for step in _before_any_search(lines):
            for test in _tests_in(step.value):
                yield Comparison(test, "branch", within, str(step.symbol))
    for output in problem.outputs:
        for test in _tests_in(output.value):
            yield Comparison(test, "branch", 0, output.name)
    for within, lines in parts:
        for line in (each for each in lines if isinstance(each, Requirement)):
            for test in _tests_in(line.condition):
                yield Comparison(test, "limit", within, line.message)


def _deciding(condition: sp.Basic, named: dict[sp.Symbol, sp.Basic]) -> Iterator[sp.Rel]:
    """Through the conditions that the page has given names."""
    if condition.is_Relational:
        yield condition
    elif condition.is_Symbol:
        yield from _deciding(named.get(condition, sp.true), named)
    else:
        for part in sp.ordered(condition.args):
            yield from _deciding(part, named)


def _before_any_search(lines: Iterable[Line]) -> Iterator[Step]:
    """A search for a least value ends on the borders of its steps, and leaps between its dips."""
    for line in lines:
        if isinstance(line, Least):
            return
        if isinstance(line, Step):
            yield line


def _tests_in(value: sp.Basic) -> list[sp.Rel]:
    return list(sp.ordered(value.atoms(sp.Rel)))
