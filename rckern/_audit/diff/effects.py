"""How far two versions of a declaration differ in numbers."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import sympy as sp

from rckern._audit.laws import curve_of, parameter_sets
from rckern._audit.literature.values import Value, values
from rckern._audit.samples import Case, cases
from rckern._audit.working import work
from rckern._core.status import CaseError
from rckern.derivations.language import RATIO
from rckern.derivations.language.formula import Formula
from rckern.derivations.language.law import MARKS, Law
from rckern.derivations.language.problem import Input, Output, Problem

Declared = Problem | Law | Formula

CASES, MOST_TRIES = 200, 1500
SAME = 1e-13
"""Declarations hold constants of 16 digits."""
NOTHING = 1e-40
"""What 60 digits leave of zero."""


@dataclass(frozen=True)
class Change:
    """NaN stands for no result."""

    before: float
    after: float

    @property
    def size(self) -> float:
        """Against the greater of the two; and less than any such if a result comes or goes."""
        if str(self.before) == str(self.after) or abs(self.after - self.before) < NOTHING:
            return 0
        if not math.isfinite(change := abs(self.after - self.before)):
            return SAME
        size = change / max(abs(self.before), abs(self.after))
        return size * (size > SAME)


@dataclass(frozen=True)
class Effects:
    count: int
    greatest: dict[str, tuple[Change, Case]]
    refused: list[tuple[Case, str]]
    """Cases that were solved, with the reason that they are now refused for."""
    admitted: list[tuple[Case, str]]


def as_problem(declared: Declared) -> Problem:
    if isinstance(declared, Law):
        renamed = {f"strain_{i}": name for i, name in enumerate(MARKS)} | {"stress": "stress"}
        kept = [replace(o, name=renamed[o.name]) for o in declared.problem.outputs[: len(renamed)]]
        return replace(declared.problem, outputs=tuple(kept))
    if isinstance(declared, Problem):
        return declared
    results = sp.Tuple(*declared.results)
    symbols = sorted(results.free_symbols, key=str)
    inputs = tuple(Input(each, RATIO, "", "", None, False, False) for each in symbols)
    outputs = tuple(
        Output(f"result_{i}", RATIO, r, "", sp.true, True) for i, r in enumerate(results)
    )
    return Problem(declared.name, declared.meaning, "", "", inputs, (), (), (), (), outputs, ())


def effects(old: Declared, new: Declared) -> Effects:
    before, after = as_problem(old), as_problem(new)
    count, greatest, refused, admitted = 0, dict[str, tuple[Change, Case]](), [], []
    for case in _cases(old, new):
        was, now = _outcome(before, case), _outcome(after, case)
        if isinstance(was, str):
            if isinstance(now, str):
                continue
            admitted.append((case, was))
        elif isinstance(now, str):
            refused.append((case, now))
        else:
            for name in (each for each in now if each in was):
                change = Change(was[name], now[name])
                if change.size > (greatest[name][0].size + SAME if name in greatest else 0):
                    greatest[name] = change, case
        if (count := count + 1) == CASES and not isinstance(new, Law):
            break
    return Effects(count, greatest, refused, admitted)


def _cases(old: Declared, new: Declared) -> Iterator[Case]:
    """With the inputs of both, so that an input that was added or removed is no obstacle."""
    if isinstance(new, Law):
        for case in parameter_sets(new):
            yield from (
                case | {"strain": float(f"{float(e):.6g}")} for e, _ in curve_of(new, case)[0]
            )
        return
    before, after = as_problem(old), as_problem(new)
    gone = [each for each in before.inputs if each.symbol not in {i.symbol for i in after.inputs}]
    earlier = dict(before.examples[0]) if before.examples else {}
    kept = {str(i.symbol): earlier.get(str(i.symbol), 1) for i in gone if i.default is None}
    yield from (kept | case for case in itertools.islice(cases(after), MOST_TRIES))


def _outcome(problem: Problem, case: Any, steps: bool = False) -> dict[str, float] | str:
    """The results, or why there are none."""
    try:
        working = work(problem, case)
    except CaseError as error:
        return str(error)
    return working.numbers() if steps else {k: float(v) for k, v in working.outputs.items()}


def moved_values(old: Declared, new: Declared) -> Sequence[tuple[Value, Change]]:
    """The printed examples and table cells whose right value has changed."""

    def found(problem: Problem, value: Value) -> float:
        outcome = _outcome(problem, value.given, steps=True)
        return math.nan if isinstance(outcome, str) else outcome.get(value.name, math.nan)

    before, after = as_problem(old), as_problem(new)
    own = (each for each in values() if each.solver == after.name)
    changes = [(each, Change(found(before, each), found(after, each))) for each in own]
    return [(value, change) for value, change in changes if change.size]
