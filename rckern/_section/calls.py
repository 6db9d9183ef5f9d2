"""What every analysis does round its work: it converts units, and remembers its arguments."""

import dataclasses
import functools
import inspect
from collections.abc import Callable, Mapping
from typing import Any, ParamSpec, TypeVar

from rckern._labels import check_alignment, labels_of
from rckern._result import Call, remembered
from rckern._section.inputs import INPUTS, check_counts
from rckern._section.results import SectionResult
from rckern._units.convert import Survey, has_units, magnitudes
from rckern._units.results import saying_units, with_units
from rckern._units.systems import System

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer", bound=SectionResult)

WHOLES = ("section", "concrete", "steel")


def analysis(function: Callable[Arguments, Answer]) -> Callable[Arguments, Answer]:
    signature = inspect.signature(function)
    defaults = {name: each.default for name, each in signature.parameters.items()}
    inputs = tuple(INPUTS[name] for name in defaults if name in INPUTS)

    def solve(*section: Any, **given: Any) -> Any:
        result = function(*section, **given)
        arguments = remembered(defaults | dict(zip(defaults, section, strict=False)) | given)
        object.__setattr__(result, "_call", Call("", function.__name__, arguments))
        return result

    @functools.wraps(function)
    def calling(*section: Any, **given: Any) -> Any:
        check_alignment(labels_of(given))
        check_counts(function.__name__, given)
        if not has_units((*section, given)):
            return solve(*section, **given)
        given = signature.bind(*section, **given).arguments
        survey = Survey()
        survey_wholes(survey, given)
        survey.add_inputs(inputs, given)
        measure = survey.measure()
        plain = magnitudes(inputs, given, measure.system if measure else None)
        if measure:
            plain |= {k: converted(given[k], measure.system) for k in WHOLES if k in given}
        with saying_units(measure):
            result = solve(**plain)
        fields = (each for each in dataclasses.fields(result) if each.metadata)
        return with_units(result, {f.name: f.metadata["dimension"] for f in fields}, measure)

    return calling


def survey_wholes(survey: Survey, given: Mapping[str, Any]) -> None:
    """Add the section and the laws among some arguments."""
    for name in WHOLES:
        value: Any = given.get(name)
        for key, each in (value if isinstance(value, Mapping) else {name: value}).items():
            if hasattr(each, "_measure"):
                survey.add_whole(
                    "the section" if name == "section" else f"the law of {key}", each._measure
                )


def converted(value: Any, system: System, assumed: System | None = None) -> Any:
    """A section, a law or a mapping of laws, in plain numbers of `system`."""
    if isinstance(value, Mapping):
        return {name: converted(each, system, assumed) for name, each in value.items()}
    if not hasattr(value, "_measure"):
        return value
    return value._converted(value._measure.system if value._measure else assumed, system)
