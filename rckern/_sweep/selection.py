"""Filter a grid and pick its best rows, a block at a time."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from rckern._core.result import Reals
from rckern._core.status import CaseError
from rckern._core.words import unknown_name
from rckern._io.columns import Block, count_failures, taken
from rckern._io.expressions import Expression
from rckern._sweep.grid import Grid, Indices

MOST_GROUPS = 10_000_000


@dataclass
class Tally:
    """How a sweep went: its `cases`, the `rows` that it kept, and the unsolved cases by reason."""

    cases: int = 0
    rows: int = 0
    unsolved: Counter[str] = field(default_factory=Counter)


Progress = Callable[[int], object]


@dataclass(frozen=True, eq=False)
class Sweep:
    grid: Grid
    where: str = ""
    minimise: str = ""
    maximise: str = ""
    per: tuple[str, ...] = ()

    @classmethod
    def of(
        cls, grid: Grid, where: Any, minimise: Any, maximise: Any, per: Sequence[str]
    ) -> "Sweep":
        """Raises now what would otherwise be raised on the way."""
        per = tuple(dict.fromkeys([per] if isinstance(per, str) else per))
        sweep = cls(grid, str(where or ""), str(minimise or ""), str(maximise or ""), per)
        if minimise and maximise:
            raise CaseError("give something to minimise or to maximise, not both")
        if per and not sweep.picks:
            raise CaseError("per needs something to minimise or to maximise")
        for name in per:
            if name not in grid.axes:
                raise CaseError(f"per: {unknown_name('input', name, grid.axes)}")
        if sweep.groups > MOST_GROUPS:
            raise CaseError(f"per makes {sweep.groups} groups, and the limit is {MOST_GROUPS}")
        _ = sweep._condition, sweep._objective
        return sweep

    def __reduce__(self) -> tuple[Any, ...]:
        """Without the parsed expressions, which cannot be pickled."""
        return Sweep, (Grid(self.grid.task, self.grid.axes), *self.criteria)

    @property
    def criteria(self) -> tuple[str, str, str, tuple[str, ...]]:
        return self.where, self.minimise, self.maximise, self.per

    @property
    def picks(self) -> bool:
        return bool(self.minimise or self.maximise)

    @property
    def selects(self) -> bool:
        return bool(self.where) or self.picks

    @property
    def groups(self) -> int:
        return math.prod(len(self.grid.axes[name]) for name in self.per)

    def _parsed(self, text: str, condition: bool) -> Expression | None:
        grid = self.grid
        return Expression(text, grid.task, grid.sample, condition=condition) if text else None

    @cached_property
    def _condition(self) -> Expression | None:
        return self._parsed(self.where, True)

    @cached_property
    def _objective(self) -> Expression | None:
        return self._parsed(self.minimise or self.maximise, False)

    def _solved(
        self, cases: range, tally: Tally, progress: Progress
    ) -> Iterator[tuple[int, Block]]:
        """Each block, after the number of its first case."""
        for start, stop in self.grid.stretches(cases):
            block = self.grid.block(start, stop)
            tally.cases += stop - start
            tally.unsolved += count_failures(block)
            yield start, block
            progress(stop - start)

    def _passing(self, block: Block) -> Indices:
        """Unsolved cases pass only a condition that asks about them."""
        passes, condition = np.asarray(block["status"]) == 0, self._condition
        if condition:
            asks = condition.columns & {"status", "reason"} and not self.picks
            passes = condition(block) if asks else passes & condition(block)
        return np.flatnonzero(passes)

    def blocks(self, cases: range, tally: Tally, progress: Progress) -> Iterator[Block]:
        """The rows that are kept of some cases."""
        if self.picks:
            yield from self.grid.rows(self.kept(cases, tally, progress))
            return
        for _, block in self._solved(cases, tally, progress):
            kept = taken(block, self._passing(block)) if self.where else block
            tally.rows += len(np.asarray(kept["status"]))
            yield kept

    def kept(
        self, cases: range, tally: Tally, progress: Progress, most: float = math.inf
    ) -> Indices:
        """Their numbers. The search ends early once it has more than `most`."""
        if self.picks:
            rows = self.best(cases, tally, progress).winners()[1]
            tally.rows += len(rows)
            return rows
        found = []
        for start, block in self._solved(cases, tally, progress):
            found.append(start * self.grid.points + self._passing(block))
            tally.rows += len(found[-1])
            if tally.rows > most:
                break
        return np.concatenate(found)

    def best(self, cases: range, tally: Tally, progress: Progress) -> "Best":
        assert self._objective is not None
        best = Best(self)
        for start, block in self._solved(cases, tally, progress):
            passing = self._passing(block)
            scores = self._objective(block)[passing] * (-1.0 if self.maximise else 1.0)
            best.offer(scores, start * self.grid.points + passing)
        return best

    def group_of(self, rows: Indices) -> Indices:
        cases, groups = rows // self.grid.points, np.zeros(len(rows), np.int64)
        for name in self.per:
            groups = groups * len(self.grid.axes[name]) + self.grid.places(name, cases)
        return groups


class Best:
    """The row of least score in each group; of equal ones the first, whenever it comes."""

    NONE = np.iinfo(np.int64).max

    def __init__(self, sweep: Sweep) -> None:
        self._sweep = sweep
        self._scores, self._rows = np.full(sweep.groups, np.inf), np.full(sweep.groups, self.NONE)

    def offer(self, scores: Reals, rows: Indices) -> None:
        groups = self._sweep.group_of(rows)
        so_far = self._scores[groups]
        self._rows[groups[scores < so_far]] = self.NONE
        hopeful = scores <= so_far
        scores, rows, groups = scores[hopeful], rows[hopeful], groups[hopeful]
        np.minimum.at(self._scores, groups, scores)
        least = scores == self._scores[groups]
        np.minimum.at(self._rows, groups[least], rows[least])

    def winners(self) -> tuple[Reals, Indices]:
        found = self._rows != self.NONE
        return self._scores[found], self._rows[found]
