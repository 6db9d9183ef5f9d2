"""From a problem's name or function, and Python's arguments, to a task."""

import sys
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from rckern._core import own
from rckern._core.arguments import as_codes, as_reals
from rckern._core.records import Input, Problem, Solvable, record_in, record_named
from rckern._core.status import CaseError
from rckern._core.units.convert import has_units, is_quantity, magnitude, unwrapped
from rckern._core.units.systems import is_dimensional
from rckern._core.words import unknown_name
from rckern._io.reading.typed import joined, read_axis
from rckern._io.task import Task
from rckern._section import analyses
from rckern.generated import PROBLEMS

ANALYSES = tuple(name.replace("_", "-") for name in analyses.NAMES)


def problems() -> dict[str, Problem]:
    """A user's problem takes the place of one of rckern's that has its name."""
    catalogues = [PROBLEMS, *(each.PROBLEMS for each in own.packages.values())]
    return {problem.command: problem for each in catalogues for problem in each.values()}


def analysis_named(command: str) -> Solvable[Any]:
    """Each is imported only when it is asked for, since Shapely is slow to load."""
    return record_named(f"{analyses.__name__}.{command.replace('-', '_')}")


def _record_of(problem: Callable[..., Any] | str) -> Solvable[Any]:
    """A function is its own problem, whatever else has been loaded under its name."""
    name = str(getattr(problem, "__name__", problem)).replace("_", "-")
    record = record_in(sys.modules.get(getattr(problem, "__module__", None) or ""))
    if record := record or problems().get(name):
        return record
    if name in ANALYSES:
        return analysis_named(name)
    raise CaseError(unknown_name("problem", name, [*problems(), *ANALYSES]))


def input_names(problem: Callable[..., Any] | str) -> set[str]:
    return {each.name for each in _record_of(problem).inputs}


def task_and_inputs(
    problem: Callable[..., Any] | str, arguments: Mapping[str, Any], section_by: str | None = None
) -> tuple[Task, dict[str, Any]]:
    """The task, and its inputs among the arguments, each as an array or quantity of one axis."""
    given = {key: value for key, value in arguments.items() if value is not None}
    record = _record_of(problem)
    if isinstance(record, Problem):
        if section_by:
            raise CaseError(f"{record.name} takes no section, so section_by has no meaning")
        task = Task.of(record)
    else:
        from rckern._io.sections.given import task_of

        task = task_of(record, given, section_by)
    inputs = {each.name: each for each in task.inputs}
    for key in given.keys() - inputs.keys():
        raise CaseError(unknown_name("input", key, [*inputs, *task.settings]))
    return task, {key: _axis(inputs[key], value) for key, value in given.items()}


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
