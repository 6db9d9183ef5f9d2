"""A grid of cases, of which any stretch can be solved without the rest."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rckern._core.result import Reals
from rckern._core.status import CaseError
from rckern._io.columns import Block, taken
from rckern._io.task import Task, beside, defaults, input_columns

BLOCK_ROWS = 1 << 18
MOST_CASES = 10**10

Indices = NDArray[np.int64]


@dataclass(frozen=True, eq=False)
class Grid:
    """Cases are numbered with the last axis varying fastest, and rows likewise with the points."""

    task: Task
    axes: Mapping[str, Reals]

    @classmethod
    def of(cls, task: Task, given: Mapping[str, Reals]) -> "Grid":
        grid = cls(task, {**given, **defaults(task, given)})
        if grid.cases > MOST_CASES:
            raise CaseError(f"the grid has {grid.cases} cases, and the limit is {MOST_CASES}")
        return grid

    @cached_property
    def cases(self) -> int:
        return math.prod(map(len, self.axes.values()))

    @cached_property
    def strides(self) -> dict[str, int]:
        sizes = [*map(len, self.axes.values())]
        return {name: math.prod(sizes[i:]) for i, name in enumerate(self.axes, 1)}

    @cached_property
    def sample(self) -> Block:
        """The first case, which shows the columns."""
        return self.block(0, 1)

    @property
    def points(self) -> int:
        return len(np.asarray(self.sample["status"]))

    @property
    def step(self) -> int:
        """Cases in a block."""
        cells = self.task.rows_per_case * (1 + len(self.task.outputs) // 32)
        return max(min(BLOCK_ROWS // cells, self.task.record.cases_in_block or BLOCK_ROWS), 1)

    def stretches(self, cases: range) -> Iterator[tuple[int, int]]:
        return ((start, min(start + self.step, cases.stop)) for start in cases[:: self.step])

    def block(self, start: int, stop: int) -> Block:
        """All inputs and then the results."""
        values = {n: _along(axis, self.strides[n], start, stop) for n, axis in self.axes.items()}
        return self._solved(values, stop - start)

    def places(self, name: str, cases: Indices) -> Indices:
        """Where on an axis some cases are."""
        return cases // self.strides[name] % len(self.axes[name])

    def rows(self, rows: Indices) -> Iterator[Block]:
        """Some rows, in at least one block."""
        if not len(rows):
            yield taken(self.sample, rows)
        for start, stop in self.stretches(range(len(rows))):
            cases, points = np.divmod(rows[start:stop], self.points)
            cases, which = np.unique(cases, return_inverse=True)
            values = {name: axis[self.places(name, cases)] for name, axis in self.axes.items()}
            yield taken(self._solved(values, len(cases)), which * self.points + points)

    def _solved(self, values: Mapping[str, Reals], count: int) -> Block:
        inputs = input_columns(self.task, values, count)
        return beside(self.task, inputs, self.task.results(values, count), count)


def _along(axis: Reals, stride: int, start: int, stop: int) -> Any:
    """An axis's value in each case. Dividing each case's number would take as long as solving."""
    if len(axis) == 1:
        return axis
    first = start // stride
    count = (stop - 1) // stride - first + 1
    cycle = axis[(first + np.arange(min(count, len(axis)))) % len(axis)]
    values = np.tile(cycle, -(-count // len(cycle)))[:count]
    if stride == 1:
        return values
    ends: Indices = np.arange(first, first + count + 1) * stride
    return values.repeat(np.diff(ends.clip(start, stop)))
