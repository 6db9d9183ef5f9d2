"""The way from a declaration to source text: Problem -> Program -> Schedule -> files."""

from collections.abc import Mapping
from dataclasses import replace

import sympy as sp

from rckern.codegen import render, rewrites
from rckern.codegen.checks import check
from rckern.codegen.flatten import flatten
from rckern.codegen.program import Program
from rckern.codegen.roots import choose_root_finders
from rckern.codegen.schedule import schedule
from rckern.derivations.language.problem import DeclarationError, Problem, Requirement

PASSES = (
    rewrites.fold_constants,
    rewrites.drop_unused,
    choose_root_finders,
    rewrites.horner_form,
    rewrites.share_subexpressions,
    rewrites.fold_constants,
)


def lower(problem: Problem) -> dict[str, Program]:
    """The problem's programs, by kernel name: the general one, and a lean one if it can have it."""
    check(problem)
    defaults = {each.symbol: sp.sympify(each.default) for each in problem.inputs if each.rare}
    try:
        programs = {problem.name: flatten(problem)}
    except DeclarationError as error:
        place = problem.regimes[-1].place if problem.regimes else problem.place
        raise DeclarationError(f"{problem.name}: {place}: {error}") from None
    if defaults:
        lean = flatten(_without_steps_out_of_reach(problem, defaults))
        programs[f"{problem.name}__lean"] = rewrites.fix_inputs(lean, defaults)
    for run in PASSES:
        programs = {name: run(program) for name, program in programs.items()}
    return programs


def _without_steps_out_of_reach(problem: Problem, fixed: Mapping[sp.Symbol, sp.Expr]) -> Problem:
    """A regime that the `fixed` inputs rule out keeps its number, and those of its faults."""
    regimes, taken = [], False
    for regime in problem.regimes:
        kept = regime.lines
        if taken:
            faults = (line for line in kept if isinstance(line, Requirement))
            kept = tuple(replace(fault, condition=sp.true) for fault in faults)
        regimes.append(replace(regime, lines=kept))
        condition = regime.condition
        taken |= condition.free_symbols <= fixed.keys() and condition.xreplace(fixed) == sp.true
    return replace(problem, regimes=tuple(regimes))


def problem_sources(problem: Problem, origin: str) -> dict[str, str]:
    """The text of a problem's files, by path within generated/."""
    schedules = {name: schedule(program) for name, program in lower(problem).items()}

    def sources(digest: str) -> dict[str, str]:
        kernels = {
            f"kernels/{name}.py": render.kernel_source(problem, origin, each, digest)
            for name, each in schedules.items()
        }
        interface = render.interface_source(problem, origin, digest)
        return {f"interfaces/{problem.name}.py": interface, **kernels}

    return render.with_digest(sources)
