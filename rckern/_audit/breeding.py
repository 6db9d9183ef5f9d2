"""Random cases of a problem, each made from an earlier one by moving some of its inputs."""

from collections.abc import Sequence

import numpy as np
import sympy as sp

from rckern._audit.batch import Array
from rckern._audit.comparisons import Comparison
from rckern._audit.samples import Case
from rckern.derivations.language.dimensions import FORCE, LARGEST, LENGTH
from rckern.derivations.language.problem import Input, Problem

SPREADS = (0.03, 0.3, 1, 3)
"""Of the natural logarithm of the factor that an input is moved by."""
MOVES = {"scale": 12, "negate": 2, "zero": 1, "typical": 3, "copy": 1, "marked": 1}


class Breeder:
    """A case is a column of numbers, with a choice as its place among the options."""

    def __init__(
        self, problem: Problem, comparisons: Sequence[Comparison], chance: np.random.Generator
    ) -> None:
        self.inputs, self.chance = problem.inputs, chance
        examples = [dict(each) for each in problem.examples] or [{}]
        self.examples = np.array([[_number(i, e) for e in examples] for i in self.inputs])
        self.typical = _typical(self.inputs, self.examples)
        self.marked = [_marked(each, comparisons) for each in self.inputs]
        self.stepped = np.array([[_is_stepped(each)] for each in self.inputs])
        self.bounded = np.array([[bool(each.domain) and not each.angle] for each in self.inputs])

    def children(self, parents: Array) -> Array:
        chance, count = self.chance, parents.shape[1]
        share = chance.choice([1 / len(self.inputs), 2.5 / len(self.inputs), 0.6], count)
        spread = chance.choice(SPREADS, count)
        moved = [self._moved(index, parents, spread) for index in range(len(self.inputs))]
        draws = chance.random(parents.shape)
        return np.where((draws < share) | (draws == draws.min(axis=0)), moved, parents)

    def _moved(self, index: int, parents: Array, spread: Array) -> Array:
        each, own, chance = self.inputs[index], parents[index], self.chance
        if each.options or each.switch:
            return chance.integers(len(each.options) or 2, size=len(own)).astype(float)
        factor = np.exp(spread * chance.normal(size=len(own)))
        alike = [i for i, other in enumerate(self.inputs) if other.dimension == each.dimension]
        typical = _rounded(self.typical[index] * factor)
        moves = {
            "scale": np.where((own == 0) | np.isinf(own), typical, _rounded(own * factor)),
            "negate": -own,
            "zero": 0.0,
            "typical": typical,
            "copy": parents[chance.choice(alike, len(own)), np.arange(len(own))],
            "marked": chance.choice(self.marked[index], len(own)),
        }
        weights = np.array([*MOVES.values()]) / sum(MOVES.values())
        moved = np.choose(chance.choice(len(MOVES), len(own), p=weights), [*moves.values()]) + 0.0
        return np.asarray(np.round(moved) if self.stepped[index] else moved)

    def within_reach(self, parents: Array, children: Array) -> Array:
        """The children, less the changes that no small steps lead to."""
        # An input that must not be negative is absent at 0, and is not then merely small.
        absent = self.bounded & ((parents == 0) | (children == 0))
        leaps = self.stepped | absent | np.isinf(parents) | np.isinf(children)
        return np.where(leaps, parents, children)

    @np.errstate(all="ignore")
    def distance(self, cases: Array) -> Array:
        """From the typical sizes, so that the cases to report are the most ordinary ones."""
        ratios = np.log(np.abs(cases) / self.typical[:, None])
        return np.asarray((np.where(np.isfinite(ratios), ratios, 0) ** 2).sum(axis=0))


def as_case(problem: Problem, column: Array) -> Case:
    """As a caller would give it, without the inputs that are at their defaults."""
    return {
        str(each.symbol): each.options[int(value)] if each.options else value
        for each, value in zip(problem.inputs, column.tolist(), strict=True)
        if value != each.default
    }


def _number(each: Input, example: Case) -> float:
    value = example.get(str(each.symbol), each.default)
    if isinstance(value, str):
        return each.options.index(value)
    return float(not each.options) if value is None else float(value)


def _is_stepped(each: Input) -> bool:
    return bool(each.options) or each.switch or "whole" in each.domain


def _typical(inputs: Sequence[Input], examples: Array) -> Array:
    """An input that no example gives is somewhat smaller than its dimension makes of the others."""
    sizes = np.array([next((abs(v) for v in row if 0 < abs(v) < np.inf), 0) for row in examples])
    powers = np.array(
        [
            [float(sp.sympify(each.dimension).as_powers_dict().get(b, 0)) for b in (FORCE, LENGTH)]
            for each in inputs
        ]
    )
    known = sizes > 0
    logs = np.linalg.lstsq(powers[known], np.log(sizes[known]))[0] if known.any() else np.zeros(2)
    return np.where(known, sizes, 0.3 * np.exp(powers @ logs))


def _marked(each: Input, comparisons: Sequence[Comparison]) -> list[float]:
    """The values that the page compares an input with, and its default."""
    tests = (c.test for c in comparisons if each.symbol in c.test.args)
    numbers = {float(s) for test in tests for s in test.args if s.is_number and s != LARGEST}
    return sorted({*numbers, each.default or 0})


@np.errstate(all="ignore")
def _rounded(values: Array) -> Array:
    """To four digits, for a reader who wants to try the case."""
    scale = 10.0 ** (3 - np.floor(np.log10(np.abs(values))))
    rounded = np.round(values * scale) / scale
    return np.where(np.isfinite(rounded), rounded, values)
