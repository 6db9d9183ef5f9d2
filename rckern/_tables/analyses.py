"""The analyses of a section file, made to look like problems to `solve` and `sweep`."""

import dataclasses
import hashlib
import inspect
import math
import typing
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

import rckern
from rckern._problem import Output
from rckern._result import Reals
from rckern._section.calls import converted, survey_wholes
from rckern._section.file import SectionFile
from rckern._section.inputs import INPUTS, SETTINGS, check_counts
from rckern._section.results import LimitResult
from rckern._status import CaseError, Failure
from rckern._tables.columns import Block, Labels
from rckern._tables.task import Task
from rckern._units.convert import Survey
from rckern._units.systems import System
from rckern.generated import columns, sections

NOTES = """The section and its laws come from --section FILE. MATERIAL.PARAMETER, such as
concrete.fc, replaces a parameter of a law. Compression is positive, and moments are about the
centroid of the gross concrete."""

CURVES = ("point", "level point")
FAILURES = ["", *(each.name.lower() for each in Failure if each)]


@dataclass(frozen=True, eq=False, kw_only=True)
class Analysis(Task):
    """`settings` are the arguments that are the same in every case."""

    function: Callable[..., Any]
    result: Any
    file: SectionFile | None = None

    @property
    def takes_laws(self) -> bool:
        return "concrete" in inspect.signature(self.function).parameters

    def add_to(self, survey: Survey) -> None:
        survey_wholes(survey, vars(self.file))

    def in_units(self, system: System, assumed: System | None) -> Self:
        assert self.file is not None
        parts = {name: converted(part, system, assumed) for name, part in vars(self.file).items()}
        task = replace(self, system=system, file=SectionFile(**parts))
        # The outputs' meanings give the places of the bars.
        outputs = [output for field in _fields(self.result) for output in task.columns(field)]
        return replace(task, outputs=tuple(outputs))

    def provenance(self) -> dict[str, Any]:
        assert self.file is not None
        content = hashlib.sha256()
        for part in self.file.section._parts:
            content.update(part.name.encode() + part.shape.wkb)
            content.update(part.lines.tobytes() + part.bars.tobytes())
        for name, law in {**self.file.concrete, **self.file.steel}.items():
            content.update(name.encode() + b"".join(v.tobytes() for v in law._given.values()))
        return super().provenance() | {"section": content.hexdigest()[:16]}

    def call(self, values: Mapping[str, Any]) -> Any:
        assert self.file is not None
        arguments = {name: value for name, value in values.items() if name in INPUTS}
        changed = {name: value for name, value in values.items() if name not in INPUTS}
        if "n" in values and changed:
            raise CaseError(f"with n the laws are not used, so {next(iter(changed))} has no effect")
        if "n" not in values and self.takes_laws:
            if not self.file.concrete:
                either = ", or give n" if any(each.name == "n" for each in self.inputs) else ""
                raise CaseError(f"the section file has no law of concrete; add [materials]{either}")
            for kind in ("concrete", "steel"):
                arguments[kind] = {
                    material: replace(law, **_of_material(material, changed))
                    for material, law in getattr(self.file, kind).items()
                }
        return self.function(self.file.section, **arguments, **self.settings)

    def results(self, values: Mapping[str, Reals], rows: int) -> Block:
        result = self.call(values)
        cases = np.size(result.status)
        plain = [f.name for f in _fields(self.result) if f.metadata["over"] in CURVES]
        points = np.size(getattr(result, plain[0])) // cases if plain else 1

        def spread(value: Any) -> Any:
            """A row for each point of each case."""
            return np.broadcast_to(np.reshape(value, (cases, -1)), (rows, points)).ravel()

        block: Block = {"point": np.tile(np.arange(points) + 1, rows)} if self.per_point else {}
        for field in _fields(self.result):
            value = np.asarray(getattr(result, field.name))
            if field.metadata["dimension"] == "failure":
                block[field.name] = Labels(spread(value), FAILURES)
            elif field.metadata["over"] in ("", *CURVES):
                block[field.name] = spread(value)
            else:
                parts = zip(
                    self.columns(field), np.moveaxis(value, np.ndim(result.status), 0), strict=True
                )
                block |= {output.name: spread(part) for output, part in parts}
        if isinstance(result, LimitResult):
            block["failure"] = Labels(spread(result.failure), FAILURES)
            block["material"] = Labels(spread(result._material) + 1, ["", *result._materials])
        reason = Labels(spread(result._fault), result._reasons)
        return block | {"status": spread(result.status), "reason": reason}

    def columns(self, field: dataclasses.Field[Any]) -> list[Output]:
        """A field has a column for each bar, material, shape or curve, or else one."""
        assert self.file is not None
        section, whole = self.file.section, _output(field)
        over = field.metadata["over"].partition(" ")[0]
        if over == "bar":
            places = enumerate(section.bars[:, :2].round(9) + 0.0, 1)
            parts = {str(number): f"the bar at ({x:g}, {y:g})" for number, (x, y) in places}
        elif over == "material":
            parts = {name: name for name in section.materials}
        elif over in ("shape", "curve"):
            count = 2 if over == "shape" else self.settings["curves"]
            parts = {str(number): f"{over} {number}" for number in range(1, count + 1)}
        else:
            return [whole]
        each = f"each {over}"
        return [
            replace(whole, name=f"{whole.name}.{key}", meaning=whole.meaning.replace(each, words))
            for key, words in parts.items()
        ]


def describe(name: str) -> Analysis:
    """An analysis with no section yet, which is enough for its help."""
    function = getattr(rckern, name)
    parameters = inspect.signature(function).parameters
    result = typing.get_type_hints(function)["return"]
    inputs = [
        replace(
            INPUTS[p.name],
            default=None if p.default in (None, p.empty) else float(p.default),
            optional=p.default is None,
        )
        for p in parameters.values()
        if p.name in INPUTS
    ]
    return Analysis(
        name=name,
        title=" ".join(function.__doc__.split("\n\n")[0].split()).split(". ")[0].removesuffix("."),
        notes=NOTES,
        inputs=tuple(inputs),
        outputs=tuple(map(_output, _fields(result))),
        labels=("failure", "material") if issubclass(result, LimitResult) else (),
        settings={key: parameters[key].default for key in SETTINGS if key in parameters},
        setting_meanings=SETTINGS,
        function=function,
        result=result,
    )


def bind(analysis: Analysis, file: SectionFile, given: Mapping[str, Any]) -> Analysis:
    """The analysis of one section, with the settings that are `given`."""
    check_counts(analysis.name, given)
    laws = {**file.concrete, **file.steel}
    parameters = [
        replace(each, name=f"{material}.{each.name}", default=None, optional=True)
        for material, law in laws.items()
        for each in law._declared.inputs
        if analysis.takes_laws
    ]
    settings = {**analysis.settings, **given}
    analysis = replace(
        analysis,
        file=file,
        settings=settings,
        inputs=(*analysis.inputs, *parameters),
        rows_per_case=math.prod(settings.get(name, 1) for name in ("points", "levels"))
        * (settings["segments"] + 1 if "curves" in settings else 1),
        digest=digest_of(file),
    )
    outputs, curves = [], []
    for field in _fields(analysis.result):
        own = analysis.columns(field)
        outputs += own
        if "point" in field.metadata["over"]:
            curves += [output.name for output in own]
    per_point = ("point", *curves) if curves else ()
    return replace(analysis, outputs=tuple(outputs), per_point=per_point)


def digest_of(file: SectionFile) -> str:
    """Of the solvers and of the laws that a section's results come from."""
    laws = (law._declared.digest for law in (*file.concrete.values(), *file.steel.values()))
    return hashlib.sha256("".join([sections.DIGEST, columns.DIGEST, *laws]).encode()).hexdigest()[
        :16
    ]


def _of_material(material: str, values: Mapping[str, Any]) -> dict[str, Any]:
    split = {name: name.rpartition(".") for name in values}
    return {key: values[name] for name, (owner, _, key) in split.items() if owner == material}


def _fields(result: Any) -> list[dataclasses.Field[Any]]:
    return [field for field in dataclasses.fields(result) if field.metadata]


def _output(field: dataclasses.Field[Any]) -> Output:
    return Output(field.name, field.metadata["dimension"], field.metadata["meaning"])
