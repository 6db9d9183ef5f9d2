"""The results that no check but that of dimensions would notice an error in."""

from collections.abc import Collection, Iterator

import sympy as sp

from rckern._audit.finding import DIMENSIONS_ONLY, TEST, Check
from rckern.derivations.language.problem import Least, Output, Problem, Requirement, Step

Results = set[tuple[str, str]]
"""Pairs of a problem's name and a result's."""


def unchecked_results(problems: Collection[Problem], checks: Collection[Check]) -> Results:
    """Those that no equation, claim, border or special case among the `checks` involves."""
    compared = {
        pair
        for problem in problems
        for agreement in problem.agreements
        for ours, theirs in agreement.same
        for pair in [(problem.name, ours), (agreement.other, theirs)]
    }
    with_borders = {each.subject for each in checks if each.kind == "continuity"}
    return {
        (problem.name, output.name)
        for problem in problems
        for output in problem.outputs
        if not _is_held(problem, output, problem.name in with_borders)
    } - compared


def _is_held(problem: Problem, output: Output, has_borders: bool) -> bool:
    """A later equation that takes a step as given would be solved with its error, and hold."""
    value = -output.value if output.value.could_extract_minus_sign() else output.value
    if any(claim.equation.has(value) for claim in problem.claims):
        return True
    steps = [s for s in problem.lines if not isinstance(s, Requirement) and s.symbol == value]
    if steps and all(step.equation is not None and not isinstance(step, Least) for step in steps):
        return True
    # Formulas that must meet at a border hold each other, though only there.
    formulas = {step.value if isinstance(step, Step) else sp.nan for step in steps}
    return has_borders and len(formulas) > 1


def as_checks(results: Results) -> Iterator[Check]:
    for subject in sorted({problem for problem, _ in results}):
        names = ", ".join(sorted(name for problem, name in results if problem == subject))
        yield Check(subject, DIMENSIONS_ONLY, names, TEST, True, conclusive=False)
