"""The checks of one problem's derivation."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import sympy as sp

from rckern._audit.algebra import proves_zero
from rckern._audit.borders import check_borders
from rckern._audit.breeding import as_case
from rckern._audit.finding import PROOF, TEST, Check
from rckern._audit.numeric import mp, residual_of, value_of
from rckern._audit.samples import Case, cases, spelt
from rckern._audit.search import Findings, search
from rckern._audit.working import Working, unbalance, work
from rckern._core.status import CaseError, Status
from rckern.codegen.checks import check
from rckern.codegen.faults import list_faults
from rckern.derivations.language.problem import Agreement, DeclarationError, Problem, Root, Step

ORDINARY, MOST_TRIES = 16, 300
"""Cases near the examples, and how many are drawn to find them."""
IN_EACH_REGIME = 16
ZERO = 1e-30
SAME = 1e-13
"""Declarations hold constants of 16 digits."""
ROOT_PROBES = 12
AGREEING = 4
"""Cases of each regime that are compared with another problem's."""

Solved = Sequence[tuple[Case, Working]]


def audit_problem(problem: Problem, lookup: Callable[[str], Problem]) -> Iterator[Check]:
    dimensions = check_dimensions(problem)
    yield dimensions
    if not dimensions.passed:
        return
    found = search(problem)
    solved, unanswered = sample(problem, found)
    yield from _coverage(problem, found, solved, unanswered)
    yield from _residuals(problem, solved)
    yield from _single_roots(problem, solved)
    yield from check_borders(problem, found)
    for agreement in problem.agreements:
        yield _agreement(problem, agreement, lookup(agreement.other), solved)


def check_dimensions(problem: Problem) -> Check:
    claim = "every step, equation and result has consistent dimensions"
    try:
        check(problem)
    except DeclarationError as error:
        return Check(problem.name, "dimensions", claim, PROOF, False, str(error))
    return Check(problem.name, "dimensions", claim, PROOF, True)


def sample(problem: Problem, found: Findings) -> tuple[Solved, list[str]]:
    """Cases solved in 60 digits, and what went wrong with those that were admitted but were not."""
    solved: list[tuple[Case, Working]] = []
    unanswered = []

    def attempt(case: Case, *, must_solve: bool = False) -> None:
        try:
            solved.append((case, work(problem, case)))
        except CaseError as error:
            if error.status == Status.UNVERIFIED or must_solve:
                unanswered.append(f"{error}, for {spelt(case)}")

    for tries, case in enumerate(itertools.islice(cases(problem), MOST_TRIES)):
        attempt(case, must_solve=tries < len(problem.examples))
        if len(solved) == ORDINARY:
            break
    for regime in range(len(problem.regimes) + 1):
        for column in found.solved_in(regime)[:IN_EACH_REGIME]:
            attempt(as_case(problem, column))
    statuses = [fault.status for _, fault in list_faults(problem)]
    for (_, fault), column in found.refused().items():
        if statuses[fault - 1] == Status.UNVERIFIED:
            attempt(as_case(problem, column))
    return solved, unanswered


def _coverage(
    problem: Problem, found: Findings, solved: Solved, unanswered: list[str]
) -> Iterator[Check]:
    def check(claim: str, faults: Sequence[str], extent: str, conclusive: bool = True) -> Check:
        detail = faults[0] if faults else extent
        return Check(problem.name, "coverage", claim, TEST, not faults, detail, conclusive)

    tried = f"{found.tried:,} cases searched"
    if not solved:
        unanswered.append(f"none of {tried} could be solved; declare one with page.example()")
    claim = "every case that is admitted gets finite results, or a reason"
    yield check(claim, unanswered, f"{tried}, and {len(solved)} worked in 60 digits")
    if not problem.regimes:
        return
    claim = "the last regime takes every case that the others leave"
    yield Check(problem.name, "coverage", claim, PROOF, problem.regimes[-1].condition == sp.true)

    reached = {working.regime.name for _, working in solved if working.regime}
    refusing = {regime for regime, _ in found.refused()}
    missed = [
        (each.name, number in refusing)
        for number, each in enumerate(problem.regimes, 1)
        if each.name not in reached
    ]
    remedy = "declare one with page.example(), or remove the regime"
    unreached = ", ".join(name for name, refuses in missed if not refuses)
    faults = [f"none of {tried} is in {unreached}; {remedy}"] * bool(unreached)
    refuse = ", ".join(name for name, refuses in missed if refuses)
    extent = f"every case found in {refuse} is refused" if refuse else f"{len(reached)} regimes"
    yield check("every regime is reached", faults, extent, conclusive=not refuse)

    crossed = found.borders_crossed()
    borders = {i: c for i, c in enumerate(found.comparisons) if c.role == "regime"}
    left = [
        f"{each.test}, of {each.owner}"
        for index, each in borders.items()
        if index not in crossed and not (found.is_stepped(index) and len(found.sides_of(index)) > 1)
    ]
    extent = (
        f"the search crossed no border at {'; '.join(left)}" if left else f"{len(borders)} borders"
    )
    yield check("both sides of every border are reached", [], extent, conclusive=not left)


def _residuals(problem: Problem, solved: Solved) -> Iterator[Check]:
    found: dict[sp.Eq, list[tuple[float, Case]]] = defaultdict(list)
    for case, working in solved:
        for _, equation, _ in working.equations():
            found[equation].append((residual_of(equation, working.values), case))

    solutions = [s for s in problem.lines if isinstance(s, Step | Root) and s.equation is not None]
    entries: list[tuple[str, Any, Any]] = [
        (
            f"{s.symbol}: {s.reason}",
            s.equation,
            {s.symbol: s.value} if isinstance(s, Step) else None,
        )
        for s in solutions
    ] + [(each.reason, each.equation, {}) for each in problem.claims]
    for claim, equation, solution in {entry[1]: entry for entry in entries}.values():
        worst, case = max(found[equation], key=lambda pair: pair[0], default=(0, {}))
        if worst > (SAME if equation.has(sp.Float) else ZERO):
            detail = f"leaves {worst:.2g} of its terms, for {spelt(case)}"
            yield Check(problem.name, "equation", claim, TEST, False, detail)
        elif solution is not None and proves_zero((equation.lhs - equation.rhs).xreplace(solution)):
            yield Check(problem.name, "equation", claim, PROOF, True)
        else:
            count = len(found[equation])
            detail = f"{count} points" if count else "no point reaches it; add a page.example()"
            yield Check(problem.name, "equation", claim, TEST, count > 0, detail)


def _single_roots(problem: Problem, solved: Solved) -> Iterator[Check]:
    faults: dict[sp.Symbol, list[str]] = defaultdict(list)
    for case, working in _some_of_each_regime(solved):
        for root in (line for line in working.lines if isinstance(line, Root)):
            low, high = (value_of(bound, working.values) for bound in (root.low, root.high))
            places = mp.linspace(low, high, ROOT_PROBES)
            signs = [mp.sign(unbalance(root, working.values, place)) for place in places]
            changes = len(list(itertools.groupby(sign for sign in signs if sign))) - 1
            faults[root.symbol].append(f"{changes} roots for {spelt(case)}" if changes > 1 else "")
    for symbol, found in faults.items():
        detail = next(filter(None, found), f"{len(found)} points")
        claim = f"{symbol} has one root between its bounds"
        yield Check(problem.name, "root", claim, TEST, not any(found), detail)


def _some_of_each_regime(solved: Solved) -> Iterator[tuple[Case, Working]]:
    for regime in dict.fromkeys(id(working.regime) for _, working in solved):
        own = [pair for pair in solved if id(pair[1].regime) == regime]
        yield from own[:: max(len(own) // AGREEING, 1)]


def _differences(ours: Working, other: dict[str, Any]) -> list[str]:
    """Against the greatest result of the same dimension."""
    outputs = [each for each in ours.problem.outputs if each.name in other]
    scales: dict[sp.Expr, Any] = defaultdict(int)
    for each in outputs:
        if mp.isfinite(value := ours.outputs[each.name]):
            scales[each.dimension] = max(scales[each.dimension], abs(value))
    found = []
    for each in outputs:
        a, b = ours.outputs[each.name], other[each.name]
        if str(a) != str(b) and not abs(a - b) <= SAME * scales[each.dimension]:
            found.append(f"{each.name} is {mp.nstr(a, 6)} against {mp.nstr(b, 6)}")
    return found


def _agreement(problem: Problem, agreement: Agreement, other: Problem, solved: Solved) -> Check:
    claim, counts = f"{agreement.reason}: agrees with {other.name}", Counter[int]()
    # The searched cases come last, and differ most from each other.
    for case, working in reversed(solved):
        if counts[id(working.regime)] >= max(AGREEING, 16 // (len(problem.regimes) or 1)):
            continue
        case = case | {str(s): value_of(v, working.values) for s, v in agreement.when}
        try:
            ours = work(problem, case)
        except CaseError:
            continue
        if not value_of(agreement.provided, ours.values):
            continue
        given = case | {name: value_of(value, ours.values) for name, value in agreement.given}
        try:
            theirs = work(other, given).outputs
            wanted = {mine: theirs[name] for mine, name in agreement.same}
            faults = _differences(ours, wanted)
        except CaseError as error:
            faults = [f"{other.name} refuses it: {error}"]
        if faults:
            shown = {k: float(v) if isinstance(v, mp.mpf) else v for k, v in case.items()}
            detail = f"{faults[0]}, for {spelt(shown)}"
            return Check(problem.name, "special case", claim, TEST, False, detail)
        counts[id(working.regime)] += 1
    count = counts.total()
    return Check(problem.name, "special case", claim, TEST, count > 0, f"{count} points")
