"""Work one case through a declaration as it is written, with none of the generator's passes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from rckern._audit.batch import least_of
from rckern._audit.numeric import find_root, mp, value_of
from rckern._core.status import CaseError, Status
from rckern.derivations.language.problem import (
    Claim,
    Least,
    Line,
    Problem,
    Regime,
    Requirement,
    Root,
)


@dataclass(frozen=True)
class Working:
    """`values` holds the inputs and every step; an output that does not exist is NaN."""

    problem: Problem
    values: dict[sp.Symbol, Any]
    regime: Regime | None
    outputs: dict[str, Any]

    @property
    def lines(self) -> tuple[Line, ...]:
        own = self.regime.lines if self.regime else ()
        return self.problem.opening + own + self.problem.closing

    @property
    def claims(self) -> list[Claim]:
        here = (None, self.regime and self.regime.name)
        return [each for each in self.problem.claims if each.regime in here]

    def equations(self) -> Iterator[tuple[str, sp.Eq, str]]:
        """A name, the equation and its reason, of each that was solved or claimed."""
        for line in self.lines:
            if isinstance(line, Requirement | Least) or line.equation is None:
                continue
            # A step that has no value here is one that nothing here depends on.
            if mp.isfinite(self.values[line.symbol]):
                yield str(line.symbol), line.equation, line.reason
        for claim in self.claims:
            if value_of(claim.when, self.values):
                yield claim.reason, claim.equation, claim.reason

    def numbers(self) -> dict[str, float]:
        named = {str(symbol): value for symbol, value in self.values.items()} | self.outputs
        return {name: float(value) for name, value in named.items()}


def inputs_of(problem: Problem, given: Mapping[str, Any]) -> dict[sp.Symbol, Any]:
    values = {}
    for each in problem.inputs:
        value = given.get(str(each.symbol), each.default)
        if isinstance(value, str):
            value = each.options.index(value) if value in each.options else -1
        if value is None:
            raise CaseError(f"{problem.name} needs {each.symbol}")
        values[each.symbol] = value if isinstance(value, mp.mpf) else mp.mpf(float(value))
    return values


def begin(problem: Problem, given: Mapping[str, Any]) -> tuple[dict[sp.Symbol, Any], Regime | None]:
    """As far as the choice of a regime."""
    values = inputs_of(problem, given)
    _run(problem.opening, values)
    return values, next((r for r in problem.regimes if value_of(r.condition, values)), None)


def work(problem: Problem, given: Mapping[str, Any]) -> Working:
    """Raises `CaseError` where a kernel would give a status."""
    values, regime = begin(problem, given)
    _run((regime.lines if regime else ()) + problem.closing, values)
    outputs = {}
    for output in problem.outputs:
        exists = value_of(output.exists, values)
        value = outputs[output.name] = value_of(output.value, values) if exists else mp.nan
        if exists and (mp.isnan(value) or not (output.unbounded or math.isfinite(value))):
            raise CaseError(f"{output.name} has no finite value", Status.UNVERIFIED)
    return Working(problem, values, regime, outputs)


def _run(lines: Sequence[Line], values: dict[sp.Symbol, Any]) -> None:
    for line in lines:
        if isinstance(line, Requirement):
            if not value_of(line.condition, values):
                raise CaseError(line.message, line.status)
        elif isinstance(line, Root):
            bounds = value_of(line.low, values), value_of(line.high, values)
            values[line.symbol] = find_root(partial(unbalance, line, values), *bounds)
        elif isinstance(line, Least):
            # Floats can place it, since the steps that follow hold at any place.
            floats = {symbol: np.array([float(value)]) for symbol, value in values.items()}
            values[line.symbol] = mp.mpf(least_of(line, lines, floats).item())
        else:
            values[line.symbol] = value_of(line.value, values)


def unbalance(root: Root, values: dict[sp.Symbol, Any], trial: Any) -> Any:
    values = values | {root.symbol: trial}
    return value_of(root.equation.lhs, values) - value_of(root.equation.rhs, values)
