"""Work many cases through a declaration at once, in ordinary floats.

This is quick enough to search with. What the audit then reports, it works again in 60 digits.
"""

import itertools
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial, reduce
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from rckern.codegen.faults import list_faults, output_symbol
from rckern.codegen.roots import coefficients
from rckern.derivations.language.problem import Least, Line, Problem, Requirement, Root, Step

Array = NDArray[Any]
Values = dict[sp.Symbol, Any]
Function = Callable[[Mapping[sp.Symbol, Any]], Any]

HALVINGS = 64
SAMPLES, ZOOMS, DIPS = 48, 15, 3
"""Of the search for a least value: between two bounds, about each dip, and how many dips."""

FOLDED = {
    sp.Add: operator.add,
    sp.Mul: operator.mul,
    sp.Min: np.minimum,
    sp.Max: np.maximum,
    sp.And: np.logical_and,
    sp.Or: np.logical_or,
}
APPLIED: dict[Any, Callable[..., Any]] = {
    sp.Pow: operator.pow,
    sp.Abs: np.abs,
    sp.ceiling: np.ceil,
    sp.Eq: np.equal,
    sp.Ne: np.not_equal,
    sp.Lt: np.less,
    sp.Le: np.less_equal,
    sp.Gt: np.greater,
    sp.Ge: np.greater_equal,
    sp.Not: np.logical_not,
    sp.ITE: np.where,
}


@dataclass(frozen=True)
class Batch:
    """A case is a column of `inputs`. `regime` and `fault` count from 1, as a kernel's do."""

    inputs: Array
    values: Values
    regime: Array
    fault: Array
    outputs: dict[str, Array]

    def of(self, expression: sp.Basic) -> Array:
        with np.errstate(all="ignore"):
            return np.broadcast_to(compiled(expression)(self.values), self.fault.shape)


@np.errstate(all="ignore")
def work_all(problem: Problem, inputs: Array, *, opening_only: bool = False) -> Batch:
    """A refused case is worked on regardless, so its values mean nothing."""
    count = inputs.shape[1]
    values: Values = dict(zip((each.symbol for each in problem.inputs), inputs, strict=True))
    _run(problem.opening, values, count)
    regime = np.zeros(count, int)
    for number, each in reversed([*enumerate(problem.regimes, 1)]):
        regime = np.where(compiled(each.condition)(values), number, regime)
    faults = list_faults(problem)
    if opening_only:
        faults = faults[: sum(isinstance(line, Requirement) for line in problem.opening)]
    else:
        _run_regimes(problem, values, regime)
        _run(problem.closing, values, count)
        values |= {output_symbol(o.name): compiled(o.value)(values) for o in problem.outputs}

    numbers = {each.name: number for number, each in enumerate(problem.regimes, 1)}
    fault = np.zeros(count, int)
    for number, (within, requirement) in reversed([*enumerate(faults, 1)]):
        applies = True if within is None else regime == numbers[within]
        if np.any(applies):
            fails = np.logical_not(compiled(requirement.condition)(values))
            fault = np.where(applies & fails, number, fault)
    outputs = {
        o.name: np.where(
            np.logical_and(fault == 0, compiled(o.exists)(values)),
            values[output_symbol(o.name)],
            np.nan,
        )
        for o in (() if opening_only else problem.outputs)
    }
    return Batch(inputs, values, regime, fault, outputs)


def _run_regimes(problem: Problem, values: Values, regime: Array) -> None:
    """Outside its regime a step is NaN."""
    opening = dict(values)
    for number, each in enumerate(problem.regimes, 1):
        rows = np.flatnonzero(regime == number)
        own = {symbol: value[rows] for symbol, value in opening.items()}
        if len(rows):
            _run(each.lines, own, len(rows))
        for symbol in (line.symbol for line in each.lines if not isinstance(line, Requirement)):
            values.setdefault(symbol, np.full(len(regime), np.nan))[rows] = own.get(symbol, 0)


def _run(lines: Sequence[Line], values: Values, count: int) -> None:
    for line in lines:
        if isinstance(line, Root):
            found = _root(line, values)
        elif isinstance(line, Least):
            found = least_of(line, lines, values)
        elif isinstance(line, Step):
            found = compiled(line.value)(values)
        else:
            continue
        values[line.symbol] = found if np.shape(found) == (count,) else np.full(count, found)


def _root(root: Root, values: Values) -> Any:
    """Halves the floats between the bounds, so that a tiny root gets its digits too."""
    residual, trying = root.equation.lhs - root.equation.rhs, dict(values)
    terms = [term(values) for term in _powers(residual, root.symbol)]

    def unbalance(trial: Array) -> Any:
        if terms:
            return reduce(lambda higher, term: higher * trial + term, reversed(terms))
        trying[root.symbol] = trial
        return compiled(residual)(trying)

    low, high = (np.asarray(compiled(end)(values), float) for end in (root.low, root.high))
    at_low, at_high = unbalance(low), unbalance(high)
    nearest = np.where(np.abs(at_low) < np.abs(at_high), low, high)
    touches = np.minimum(np.abs(at_low), np.abs(at_high)) <= 1e-12 * np.abs(at_high - at_low)
    first, last = _ordinal(low.view(np.int64)), _ordinal(high.view(np.int64))
    for _ in range(HALVINGS):
        middle = (first >> 1) + (last >> 1) + (first & last & 1)
        same = (unbalance(_ordinal(middle).view(float)) < 0) == (at_low < 0)
        first, last = np.where(same, middle, first), np.where(same, last, middle)
    crosses = np.sign(at_low) * np.sign(at_high) < 0
    return np.where(crosses, _ordinal(first).view(float), np.where(touches, nearest, np.nan))


@cache
def _powers(residual: sp.Expr, x: sp.Symbol) -> list[Function]:
    """Its coefficients if it is a polynomial, which are far quicker to halve on."""
    is_polynomial = residual.is_polynomial(x) and residual.has(x)
    return [compiled(term) for (term,) in coefficients([residual], x)] if is_polynomial else []


def _ordinal(bits: Array) -> Array:
    """Between a float's bits and a whole number that keeps the floats' order, either way."""
    return np.asarray(bits ^ ((bits >> 63) & np.int64(2**63 - 1)))


@np.errstate(all="ignore")
def least_of(least: Least, lines: Sequence[Line], values: Values) -> Array:
    """By ever finer grids about the deepest dips: another method than the kernels'."""
    steps = least.trial_steps(lines)

    def objective(trial: Array) -> Array:
        trying = values | {least.symbol: trial}
        for step in steps:
            trying[step.symbol] = compiled(step.value)(trying)
        return np.where(trying[least.objective] < np.inf, trying[least.objective], np.inf)

    def taken(array: Array, index: Array) -> Array:
        return np.take_along_axis(array, np.clip(index, 0, len(array) - 1), axis=0)

    shares = np.sin(np.sin(np.linspace(0, np.pi / 2, SAMPLES + 1)) ** 2 * np.pi / 2) ** 2
    places = np.unique([a + shares * (b - a) for a, b in itertools.pairwise(least.bounds)])
    found = objective(places[:, None])
    grid = np.broadcast_to(places[:, None], found.shape)
    beside = np.pad(found, ((1, 1), (0, 0)), constant_values=np.inf)
    dips = np.where((found < beside[:-2]) & (found <= beside[2:]), found, np.inf)
    index = np.argsort(dips, axis=0, kind="stable")[:DIPS]
    low, best, high = (taken(grid, index + step) for step in (-1, 0, 1))
    shares = np.linspace(0, 1, 9)[:, None, None]
    for _ in range(ZOOMS):
        grid = np.concatenate([low + shares[:-1] * (best - low), best + shares * (high - best)])
        index = objective(grid).argmin(axis=0)[None]
        low, best, high = (taken(grid, index + step)[0] for step in (-1, 0, 1))
    best = taken(best, objective(best).argmin(axis=0)[None])[0]
    # Away from an edge, which other digits would put on its other side.
    beside = best + np.array([[-1], [1]]) * 4e-14 * (places[-1] - places[0])
    return np.asarray(taken(beside, objective(beside).argmin(axis=0)[None])[0])


@cache
def compiled(expression: sp.Basic) -> Function:
    if expression.is_Symbol:
        return operator.itemgetter(expression)
    if expression.is_Atom:
        constant = _constant(expression)
        return lambda _: constant
    if isinstance(expression, sp.Piecewise):
        (last, _), *others = [[*map(compiled, pair)] for pair in reversed(expression.args)]
        return lambda values: reduce(
            lambda rest, pair: np.where(pair[1](values), pair[0](values), rest),
            others,
            last(values),
        )
    parts = [*map(compiled, expression.args)]
    if expression.func in FOLDED:
        fold = partial(reduce, FOLDED[expression.func])
        return lambda values: fold([part(values) for part in parts])
    function = APPLIED.get(expression.func) or getattr(np, expression.func.__name__)
    return lambda values: function(*[part(values) for part in parts])


def _constant(atom: sp.Basic) -> Any:
    if atom in (sp.true, sp.false):
        return np.bool_(bool(atom))
    return np.float64(np.nan if atom in (sp.nan, sp.zoo) else float(atom))
