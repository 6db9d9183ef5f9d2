"""From a problem's name or function, and Python's arguments, to a task."""

import sys
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from rckern import _own
from rckern._arguments import as_codes, as_reals
from rckern._problem import Input, Problem
from rckern._reading.typed import joined, read_axis
from rckern._spelling import unknown_name
from rckern._status import CaseError
from rckern._tables.task import ProblemTask, Task
from rckern._units.convert import has_units, is_quantity, magnitude, unwrapped
from rckern._units.systems import is_dimensional
from rckern.generated import PROBLEMS

ANALYSES = (
    *("section-properties", "cracked-properties", "kern", "cracking-moment"),
    *("section-stress", "allowable-load", "moment-curvature", "ultimate-moment", "utilisation"),
    *("interaction-curve", "moment-contour", "interaction-surface"),
    *("cantilever", "deflection-curves", "failure-map", "pinned-column", "slender-interaction"),
)


def problems() -> dict[str, Problem]:
    """A user's problem takes the place of one of rckern's that has its name."""
    catalogues = [PROBLEMS, *(each.PROBLEMS for each in _own.packages.values())]
    return {problem.command: problem for each in catalogues for problem in each.values()}


def _declared(problem: Callable[..., Any] | str) -> Problem | None:
    """A function is its own problem, whatever else has been loaded under its name."""
    if isinstance(problem, str):
        return problems().get(problem.replace("_", "-"))
    module = getattr(problem, "__module__", None) or ""
    own: Problem | None = getattr(sys.modules.get(module), "PROBLEM", None)
    if own or module.startswith("rckern."):
        return own
    return _declared(str(getattr(problem, "__name__", problem)))


def input_names(problem: Callable[..., Any] | str) -> set[str]:
    """Of a declared problem; none for an analysis."""
    return {each.name for each in getattr(_declared(problem), "inputs", ())}


def task_and_inputs(
    problem: Callable[..., Any] | str, arguments: Mapping[str, Any]
) -> tuple[Task, dict[str, Any]]:
    """The task, and its inputs among the arguments, each as an array or quantity of one axis."""
    name = str(getattr(problem, "__name__", problem)).replace("_", "-")
    given = {key: value for key, value in arguments.items() if value is not None}
    task: Task
    if declared := _declared(problem):
        task = ProblemTask.of(declared)
    elif name in ANALYSES:
        task = _analysis(name.replace("-", "_"), given)
    else:
        raise CaseError(unknown_name("problem", name, [*problems(), *ANALYSES]))
    inputs = {each.name: each for each in task.inputs}
    for key in given.keys() - inputs.keys():
        raise CaseError(unknown_name("input", key, [*inputs, *task.settings]))
    return task, {key: _axis(inputs[key], value) for key, value in given.items()}


def _analysis(name: str, given: dict[str, Any]) -> Task:
    """Takes the section, the laws and the settings out of `given`, and adds the laws' arrays."""
    from rckern._law import Law
    from rckern._section.file import SectionFile
    from rckern._section.section import Section
    from rckern._tables import analyses

    task, file = analyses.describe(name), given.pop("section", None)
    if isinstance(file, Section):
        file = SectionFile("", file, {}, {})
    if not isinstance(file, SectionFile):
        raise CaseError(f"{name} needs section=, a Section or what read_section returns")
    for kind in ("concrete", "steel"):
        if (laws := given.pop(kind, None)) is None:
            continue
        if "n" in given or not task.takes_laws:
            raise CaseError(f"an elastic analysis takes n, and no law of {kind}")
        own = [part.name for part in file.section._parts if part.kind == kind]
        if not isinstance(laws, Mapping):
            if len(own) > 1:
                raise CaseError(f"the section has {len(own)} {kind}s: give a law for each, by name")
            laws = dict.fromkeys(own, laws)
        for material, law in laws.items():
            if not isinstance(law, Law):
                raise CaseError(f"{material!r} needs a law of rckern.laws, not {law!r:.60}")
            arrays = (key for key, value in law._given.items() if value.ndim)
            given |= {f"{material}.{key}": getattr(law, key) for key in arrays} | given
        file = replace(file, **{kind: laws})
    settings = {key: given.pop(key) for key in task.settings if key in given}
    return analyses.bind(task, file, settings)


def _axis(each: Input, value: Any) -> Any:
    value = unwrapped(value)
    try:
        if isinstance(value, str):
            return read_axis(each, value)
        if each.options:
            value = as_codes(each.name, value, each.options).astype(float)
            if (value < 0).any():
                raise CaseError(f"{each.name} must be {each.domain}")
        elif not is_dimensional(each.dimension):
            value = magnitude(each.name, value, each.dimension, None, angle=each.angle)
        elif isinstance(value, list | tuple) and has_units(value):
            value = joined(each, value)
    except (ValueError, TypeError) as error:
        raise CaseError(str(error)) from None
    numbers = np.atleast_1d(as_reals(each.name, value.magnitude if is_quantity(value) else value))
    if numbers.ndim > 1 or not numbers.size:
        raise CaseError(
            f"{each.name} must be one value or a list of them, not of shape {numbers.shape}"
        )
    return type(value)(numbers, value.units) if is_quantity(value) else numbers
