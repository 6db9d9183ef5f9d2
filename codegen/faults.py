"""Every way in which a case can fail. A kernel reports the first one by its number, from 1."""

import sympy as sp

from rckern._core.status import Status
from rckern.derivations.language.page import is_finite
from rckern.derivations.language.problem import Problem, Requirement


def list_faults(problem: Problem) -> list[tuple[str | None, Requirement]]:
    """The requirements in reading order, each with the regime that it belongs to, if any."""
    sections = [
        (None, problem.opening),
        *((regime.name, regime.lines) for regime in problem.regimes),
        (None, problem.closing),
    ]
    declared = [
        (regime, line)
        for regime, lines in sections
        for line in lines
        if isinstance(line, Requirement)
    ]
    finite = [
        Requirement(
            ~output.exists | _is_number(output_symbol(output.name), output.unbounded),
            Status.UNVERIFIED,
            f"{output.name} has no finite value for these inputs",
            (),
        )
        for output in problem.outputs
    ]
    return declared + [(None, requirement) for requirement in finite]


def output_symbol(name: str) -> sp.Symbol:
    """An output's value before failed cases are blanked."""
    return sp.Symbol(f"{name}__value", real=True)


def _is_number(symbol: sp.Symbol, unbounded: bool) -> sp.Basic:
    return (symbol >= 0) | (symbol <= 0) if unbounded else is_finite(symbol)
