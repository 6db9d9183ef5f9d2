"""Search a problem's inputs for every regime, and for both sides of every border.

Cases are bred from those that did something new, or came nearest to it. Where a case and its parent
lie on two sides of a border, halving finds the border, and any narrow regime beside it.
"""

import zlib
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import sympy as sp

from rckern._audit.batch import Array, Batch, work_all
from rckern._audit.breeding import Breeder
from rckern._audit.comparisons import Comparison, comparisons
from rckern.codegen.faults import list_faults
from rckern.derivations.language.problem import Least, Problem, Requirement

ROUNDS, BROOD = 4, 1000
"""Of breeding, between two halvings; and the cases in each."""
LEAST_EPOCHS, MOST_EPOCHS = 2, 8
HALVINGS, HAIR, WIDE = 38, 1e-12, 1e-6
SEGMENTS = 12
"""That are halved in an epoch, for each comparison and each pair of regimes."""
SEARCHED = 12
"""Cases of a brood in a regime that has a search of its own, which is slow."""


@dataclass(frozen=True)
class Crossing:
    """Four cases in a line: two a hair from a border, and two a millionth of their way apart."""

    points: Array
    turned: frozenset[int]
    """The comparisons that differ between the two sides, by their place in the list."""
    regimes: tuple[int, int]
    solved: bool
    """On both sides."""


@dataclass
class Findings:
    """`cells` holds the tamest case that did each thing, and how far it is from the examples."""

    comparisons: list[Comparison]
    cells: dict[tuple[int | str, ...], tuple[float, Array]] = field(default_factory=dict)
    crossings: list[Crossing] = field(default_factory=list)
    smooth: set[int] = field(default_factory=set)
    """The comparisons that a smooth change of the inputs has turned."""
    tried: int = 0

    def solved_in(self, regime: int) -> list[Array]:
        """Between them these take each branch that was reached."""
        cells = [cell for key, cell in self.cells.items() if key[:2] == ("solved", regime)]
        distinct = {case.tobytes(): case for _, case in sorted(cells, key=lambda cell: cell[0])}
        return list(distinct.values())

    def refused(self) -> dict[tuple[int, int], Array]:
        """By the numbers of the regime and of the fault."""
        cells = self.cells.items()
        return {(int(k[1]), int(k[2])): case for k, (_, case) in cells if k[0] == "refused"}

    def borders_crossed(self) -> set[int]:
        changing = (each for each in self.crossings if each.regimes[0] != each.regimes[1])
        return set().union(*(each.turned for each in changing))

    def is_stepped(self, index: int) -> bool:
        """Whether no small steps cross this border, as with an equality or a choice."""
        return self.comparisons[index].is_equality or index not in self.smooth

    def sides_of(self, index: int) -> set[int | str]:
        return {key[3] for key in self.cells if key[0] == "solved" and key[2] == index}


def search(problem: Problem) -> Findings:
    return _Search(problem).run()


class _Search:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.found = problem, Findings(comparisons(problem))
        self.chance = np.random.default_rng(zlib.crc32(problem.name.encode()))
        self.breeder = Breeder(problem, self.found.comparisons, self.chance)
        self.roles = np.array([each.role for each in self.found.comparisons], object)
        self.admission = sum(isinstance(line, Requirement) for line in problem.opening)
        self.messages = np.array(["", *(each.message for _, each in list_faults(problem))])
        self.slow = [
            number
            for number, regime in enumerate(problem.regimes, 1)
            if any(isinstance(line, Least) for line in regime.lines)
        ]

    def run(self) -> Findings:
        self.visit(self.breeder.examples)
        for epoch in range(MOST_EPOCHS):
            if epoch >= LEAST_EPOCHS and self.is_complete():
                break
            starts, ends = zip(*(self.breed() for _ in range(ROUNDS)), strict=True)
            self.cross(np.hstack(starts), np.hstack(ends))
        return self.found

    def is_complete(self) -> bool:
        found, crossed = self.found, self.found.borders_crossed()
        numbers = range(1, len(self.problem.regimes) + 1) or [0]
        return all(map(found.solved_in, numbers)) and all(
            index in crossed or (found.is_stepped(index) and len(found.sides_of(index)) > 1)
            for index, each in enumerate(found.comparisons)
            if each.role == "regime"
        )

    def breed(self) -> tuple[Array, Array]:
        """Returns the ends of lines along which the inputs can move smoothly."""
        cells = self.found.cells
        pool = np.array([case for _, case in cells.values()]).T
        # A regime gets the same share of the brood, however many cells it has.
        kinds = [key[:2] if key[0] == "solved" else key[:1] for key in cells]
        counts = Counter(kinds)
        weights = np.array([1 / counts[kind] for kind in kinds])
        parents = pool[:, self.chance.choice(len(cells), BROOD, p=weights / weights.sum())]
        children = self.breeder.children(parents)
        slow = self.is_slow(children)
        self.visit(children[:, ~slow | (np.cumsum(slow) <= SEARCHED)])
        return parents, self.breeder.within_reach(parents, children)

    def is_slow(self, cases: Array) -> Array:
        if not self.slow:
            return np.zeros(cases.shape[1], bool)
        return np.isin(work_all(self.problem, cases, opening_only=True).regime, self.slow)

    def truth(self, batch: Batch, index: int) -> Array:
        """1 or 0 in each case, and -1 where the comparison is not made."""
        each = self.found.comparisons[index]
        return np.where((batch.regime == each.within) | (not each.within), batch.of(each.test), -1)

    def truths(self, batch: Batch) -> Array:
        rows = [self.truth(batch, index) for index in range(len(self.roles))]
        return np.reshape(rows, (len(rows), len(batch.regime)))

    def visit(self, cases: Array) -> None:
        batch, found = work_all(self.problem, cases), self.found
        truths, distance = self.truths(batch), self.breeder.distance(cases)
        found.tried += len(distance)
        order = np.argsort(distance, kind="stable")

        def keep(kind: str, rows: Array, *columns: Array) -> None:
            rows = order[rows[order]]
            table = np.array([np.broadcast_to(each, order.shape)[rows] for each in columns])
            for first in np.unique(_digest(table), return_index=True)[1]:
                key, row = (kind, *table[:, first].tolist()), rows[first]
                if key not in found.cells or distance[row] < found.cells[key][0]:
                    found.cells[key] = distance[row], cases[:, row]

        solved, admitted = batch.fault == 0, (batch.fault == 0) | (batch.fault > self.admission)
        keep("refused", ~solved, batch.regime * admitted, batch.fault)
        keep("solved", solved, batch.regime, np.array(-1), np.array(0))
        keep("choice", admitted, batch.regime, *truths[self.roles == "regime"])
        for index, each in enumerate(found.comparisons):
            if each.role != "limit":
                made = solved & (truths[index] >= 0)
                keep("solved", made, batch.regime, np.array(index), truths[index])
            if each.role == "limit":
                self.keep_nearest(index, batch, self.messages[batch.fault] == each.owner)
            elif len(found.sides_of(index)) < 2:
                self.keep_nearest(index, batch, admitted & (truths[index] >= 0))
        for number, regime in enumerate(self.problem.regimes, 1):
            if not found.solved_in(number):
                miss = _shortfall(regime.condition, batch)
                self.keep_least(("near regime", number), batch, admitted, miss)

    @np.errstate(all="ignore")
    def keep_nearest(self, index: int, batch: Batch, rows: Array) -> None:
        """The cases that came nearest to turning a comparison, in share and in size."""
        if not rows.any():
            return
        gap, size = _gap(self.found.comparisons[index].test, batch)
        for kind, miss in enumerate([gap / size, gap]):
            self.keep_least(("near", index, kind), batch, rows, miss)

    def keep_least(self, key: tuple[Any, ...], batch: Batch, rows: Array, miss: Array) -> None:
        miss = np.where(rows & (miss > 0), miss, np.inf)
        if miss.min() < self.found.cells.get(key, (np.inf,))[0]:
            self.found.cells[key] = miss.min(), batch.inputs[:, miss.argmin()]

    def cross(self, starts: Array, ends: Array) -> None:
        """Halve some lines whose ends differ in their regime, or in one comparison."""
        quick = ~(self.is_slow(starts) | self.is_slow(ends))
        starts, ends = starts[:, quick], ends[:, quick]
        first, last = (work_all(self.problem, each) for each in (starts, ends))
        before, after = self.sides(first), self.sides(last)
        watched = np.append(self.roles != "limit", True)[:, None]
        differ = watched & (before != after) & (before >= 0) & (after >= 0)
        admitted = (last.fault == 0) | (last.fault > self.admission)
        which, rows = np.nonzero(differ & (first.fault == 0) & admitted)
        self.found.smooth.update(which.tolist())
        groups = _digest(np.array([which, first.regime[rows], last.regime[rows]]))
        order = np.argsort(groups, kind="stable")
        kept = order[
            np.arange(len(order)) - np.searchsorted(groups[order], groups[order]) < SEGMENTS
        ]
        which, rows = which[kept], rows[kept]
        # The regimes are chosen before any of them is worked, which is much quicker.
        early = np.append(self.roles == "regime", True)[which]
        for opening_only, own in [(True, early), (False, ~early)]:
            if own.any():
                lines = starts[:, rows[own]], ends[:, rows[own]]
                self.halve(*lines, which[own], before[which, rows][own], opening_only)

    def halve(
        self, start: Array, end: Array, which: Array, side: Array, opening_only: bool
    ) -> None:
        """Finds where each line leaves the `side` that it starts on, of the border `which`."""
        way = np.subtract(end, start, out=np.zeros(start.shape), where=np.isfinite(start))
        low, high = np.zeros(len(side)), np.ones(len(side))
        tests = {index: which == index for index in set(which.tolist()) - {len(self.roles)}}
        for _ in range(HALVINGS):
            middle = (low + high) / 2
            batch = work_all(self.problem, start + middle * way, opening_only=opening_only)
            now = batch.regime
            for index, rows in tests.items():
                now = np.where(rows, self.truth(batch, index), now)
            low, high = np.where(now == side, middle, low), np.where(now == side, high, middle)
        # A further hair, so that 60 digits put each on the same side as floats do.
        shares = [low - WIDE, low - HAIR, high + HAIR, high + WIDE]
        self.record(np.array([start + np.clip(share, 0, 1) * way for share in shares]))

    def sides(self, batch: Batch) -> Array:
        return np.vstack([self.truths(batch), batch.regime])

    def record(self, points: Array) -> None:
        near, far = work_all(self.problem, points[1]), work_all(self.problem, points[2])
        self.visit(np.hstack([points[0], points[3]]))
        before, after = self.truths(near), self.truths(far)
        turned = (before != after) & (before >= 0) & (after >= 0)
        for row in range(points.shape[2]):
            self.found.crossings.append(
                Crossing(
                    points[:, :, row],
                    frozenset(np.flatnonzero(turned[:, row]).tolist()),
                    (int(near.regime[row]), int(far.regime[row])),
                    bool(near.fault[row] == far.fault[row] == 0),
                )
            )


def _gap(test: sp.Rel, batch: Batch) -> tuple[Array, Any]:
    """Between its sides, and the size of their terms."""
    terms = (term for side in test.args for term in sp.Add.make_args(side))
    size = sum(np.abs(batch.of(term)) for term in terms)
    return np.abs(batch.of(test.lhs) - batch.of(test.rhs)), size


@np.errstate(all="ignore")
def _shortfall(condition: sp.Basic, batch: Batch) -> Any:
    """How far each case is from meeting a condition, which may need several things at once."""
    if isinstance(condition, sp.And | sp.Or):
        parts = np.broadcast_arrays(*(_shortfall(each, batch) for each in condition.args))
        return np.sum(parts, axis=0) if isinstance(condition, sp.And) else np.min(parts, axis=0)
    share = np.divide(*_gap(condition, batch)) if isinstance(condition, sp.Rel) else 1.0
    return np.where(batch.of(condition), 0.0, share)


def _digest(table: Array) -> Array:
    """One number for each column of small whole numbers."""
    digest = np.zeros(table.shape[1], np.int64)
    for row in table:
        digest = digest * 1_000_003 + row
    return digest
