"""Whether results meet where a page turns from one regime, or one branch, to another."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
import sympy as sp

from rckern._audit.batch import Array, work_all
from rckern._audit.breeding import as_case
from rckern._audit.finding import TEST, Check
from rckern._audit.samples import spelt
from rckern._audit.search import Crossing, Findings
from rckern._audit.working import work
from rckern._core.status import CaseError
from rckern.derivations.language.problem import Output, Problem, Step

NO_JUMP = 1e-5
"""Of the greatest result of the same dimension."""
NOTHING = 1e-30
"""What 60 digits leave of zero."""
LASTING = 0.3
"""A result that only moves steeply differs far less across a hair than among all four points."""
CONFIRMED = 3
"""Crossings of one border that are worked again in 60 digits, at most."""


def check_borders(problem: Problem, found: Findings) -> Iterator[Check]:
    solved = [each for each in found.crossings if each.solved]
    between: dict[tuple[int, ...], list[Crossing]] = defaultdict(list)
    within: dict[str, list[Crossing]] = defaultdict(list)
    steps = [s for s in (*problem.lines, *problem.outputs) if isinstance(s, Step | Output)]
    meant = sp.Tuple(*(each.value for each in steps if each.jumps)).atoms(sp.Rel)
    for crossing in solved:
        if crossing.regimes[0] != crossing.regimes[1]:
            between[*sorted(crossing.regimes),].append(crossing)
            continue
        turned = (found.comparisons[index] for index in sorted(crossing.turned))
        branches = [each for each in turned if each.role != "limit"]
        if branches and not any(each.test in meant for each in branches):
            within[branches[0].owner].append(crossing)

    for numbers, crossings in sorted(between.items()):
        regimes = [problem.regimes[number - 1] for number in numbers]
        jump = _worst_jump(problem, crossings)
        excuse = next((each.jumps for each in regimes if each.jumps), "") if jump else ""
        names = " and ".join(sorted(each.name for each in regimes))
        how = f"with a jump, as declared: {excuse}" if excuse else "without a jump"
        detail = jump or f"{len(crossings)} crossings"
        yield Check(
            problem.name,
            "continuity",
            f"{names} meet {how}",
            TEST,
            bool(excuse) or not jump,
            detail,
        )

    jumps = {owner: _worst_jump(problem, crossings) for owner, crossings in within.items()}
    for owner, jump in jumps.items():
        if jump:
            # Unlike a regime's, a branch's jump is often meant, so it is shown and not failed.
            claim = f"the branches of {owner} meet; if they need not, say why with jumps="
            yield Check(problem.name, "continuity", claim, TEST, True, jump, conclusive=False)
    if smooth := [owner for owner, jump in jumps.items() if not jump]:
        claim = f"the branches of {', '.join(smooth)} meet without a jump"
        detail = f"{sum(len(within[owner]) for owner in smooth)} crossings"
        yield Check(problem.name, "continuity", claim, TEST, True, detail)


@np.errstate(invalid="ignore")
def _worst_jump(problem: Problem, crossings: Sequence[Crossing]) -> str:
    """In words; empty if there is none."""
    points = np.array([each.points for each in crossings]).transpose(1, 2, 0)
    # A line through no load at all passes a point where, say, the axis does not exist.
    centre = np.where(points[0] * points[3] <= 0, 0, points[1])
    batch = work_all(problem, np.hstack([*points, centre]))
    results = np.reshape([*batch.outputs.values()], (-1, 5, len(crossings))).transpose(1, 0, 2)
    exists = ~np.isnan(results[4]) | (batch.fault[-len(crossings) :] > 0)
    sizes = (_jumps(problem, results[:4]) * exists).max(axis=0)
    # Those that jump come first, and of those the first found, which are the most ordinary.
    order = np.argsort(sizes == 0, kind="stable")[: CONFIRMED if sizes.any() else 1]
    for index in order:
        cases = [as_case(problem, each) for each in crossings[index].points]
        try:
            exact = [[float(v) for v in work(problem, case).outputs.values()] for case in cases]
        except CaseError:
            continue
        jumps = _jumps(problem, np.array(exact)[..., None])[:, 0] * exists[:, index]
        words = [
            f"{output.name} is {near:.6g} against {far:.6g}"
            for output, near, far, jump in zip(problem.outputs, *exact[1:3], jumps, strict=True)
            if jump
        ]
        if words:
            return f"{'; '.join(words)}, at {spelt(cases[1], digits=6)}"
    return ""


@np.errstate(all="ignore")
def _jumps(problem: Problem, results: Array) -> Array:
    """From the results at each crossing's four points, the size of each one's jump, or 0."""
    outputs = problem.outputs
    sizes = np.abs(np.where(np.isfinite(results), results, 0)).max(axis=0)
    alike = np.array([[sp.sympify(a.dimension) == b.dimension for a in outputs] for b in outputs])
    scales = (alike[:, :, None] * sizes).max(axis=1)
    hair, wide = np.abs(results[2] - results[1]), np.ptp(results, axis=0)
    # An unbounded result may pass through infinity, and so seem to jump from far to far.
    grows = np.abs(results[1:3]).max(axis=0) > 10 * np.abs(results[::3]).max(axis=0)
    poles = np.array([[each.unbounded] for each in outputs]) & grows
    steps = np.array([[bool(each.jumps)] for each in outputs])
    jumps = (hair > NO_JUMP * scales + NOTHING) & (hair > LASTING * wide) & np.isfinite(hair)
    return np.where(jumps & ~poles & ~steps, hair / scales, 0)
