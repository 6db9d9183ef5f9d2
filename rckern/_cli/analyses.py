"""The analyses of a section file, made to look like problems to `solve` and `sweep`."""

import dataclasses
import hashlib
import inspect
import math
import typing
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

import rckern
from rckern._cli.columns import Block, Labels
from rckern._cli.errors import UsageError
from rckern._cli.numbers import read_number
from rckern._cli.task import Task
from rckern._problem import Input, Output
from rckern._result import Reals
from rckern._section.file import SectionFile, read_section
from rckern._section.results import LimitResult
from rckern._status import CaseError, Failure
from rckern.generated import columns

NOTES = """The section and its laws come from --section FILE. MATERIAL.PARAMETER, such as
concrete.fc, replaces a parameter of a law. Compression is positive, and moments are about the
centroid of the gross concrete."""

INPUTS = {
    each.name: each
    for each in [
        Input("n", "ratio", "modular ratio Es / Ec, for an elastic analysis", ""),
        Input("n_tension", "ratio", "with n: concrete's modulus in tension over Ec", ""),
        Input("N", "force", "axial force, compression positive", ""),
        Input("Mx", "moment", "moment that compresses +y", ""),
        Input("My", "moment", "moment that compresses +x", ""),
        Input("angle", "ratio", "direction from +y towards +x", "radians, or as 30deg", angle=True),
        Input("sign", "ratio", "1, or -1 to bend the other way", ""),
        Input("length", "length", "length of the column", "greater than 0"),
        Input("P", "force", "axial compression", "at least 0"),
        Input("Q", "force", "force across the tip", "at least 0"),
        Input("e", "length", "eccentricity of P at the top, along the angle", ""),
        Input("e_bottom", "length", "eccentricity at the bottom; e if left out", ""),
        Input("end_ratio", "ratio", "the bottom's eccentricity over the top's", "from -1 to 1"),
        Input("bow", "length", "initial deflection at mid-length", ""),
        Input("slenderness", "ratio", "twice the length over the gross radius of gyration", ""),
        Input("axial_stress", "stress", "P over the gross area", ""),
        Input("fct", "stress", "tensile strength of the concrete", "at least 0"),
        Input("sigma_c_allow", "stress", "allowable compression in the concrete", "greater than 0"),
        Input("sigma_s_allow", "stress", "allowable stress in the steel", "greater than 0"),
    ]
}
CURVES = ("point", "level point")
FAILURES = ["", *(each.name.lower() for each in Failure if each)]
SETTINGS = {
    "points": "how many points a curve has",
    "levels": "how many values of N the surface has",
    "curves": "how many curves the family has",
    "segments": "steps of the integration, in each half of a pinned column; more are finer",
    "hold": "what keeps the direction `angle`: the neutral `axis`, or the `moment`",
    "deduct_bars": "whether the bars displace concrete",
}


@dataclass(frozen=True, eq=False, kw_only=True)
class Analysis(Task):
    """`settings` are the arguments that are the same in every case."""

    function: Callable[..., Any]
    result: Any
    file: SectionFile | None = None

    @property
    def takes_laws(self) -> bool:
        return "concrete" in inspect.signature(self.function).parameters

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
        try:
            result = self.call(values)
        except CaseError as error:
            raise UsageError(str(error)) from None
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
            count = 2 if over == "shape" else min(self.settings["curves"], 1000)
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


def bind(analysis: Analysis, path: Path | None, words: Sequence[str]) -> tuple[Analysis, list[str]]:
    """The analysis of one file with the settings among the words, and the other words."""
    if path is None:
        raise UsageError(f"{analysis.command} needs --section FILE")
    try:
        file = read_section(path)
    except OSError as error:
        raise UsageError(f"cannot read {path}: {error.strerror}") from None
    except CaseError as error:
        raise UsageError(str(error)) from None
    given: dict[str, Any] = {}
    for name, _, text in (word.partition("=") for word in words):
        if name in given:
            raise UsageError(f"{name} is given twice")
        if name in analysis.settings:
            given[name] = _read_setting(name, text)
    laws = {**file.concrete, **file.steel}
    parameters = [
        replace(each, name=f"{material}.{each.name}", default=None, optional=True)
        for material, law in laws.items()
        for each in law._declared.inputs
        if analysis.takes_laws
    ]
    settings = {**analysis.settings, **given}
    digests = columns.DIGEST + "".join(law._declared.digest for law in laws.values())
    analysis = replace(
        analysis,
        file=file,
        settings=settings,
        inputs=(*analysis.inputs, *parameters),
        rows_per_case=math.prod(settings.get(name, 1) for name in ("points", "levels"))
        * (settings["segments"] + 1 if "curves" in settings else 1),
        digest=hashlib.sha256(digests.encode()).hexdigest()[:16],
    )
    outputs, curves = [], []
    for field in _fields(analysis.result):
        own = analysis.columns(field)
        outputs += own
        if "point" in field.metadata["over"]:
            curves += [output.name for output in own]
    per_point = ("point", *curves) if curves else ()
    rest = [word for word in words if word.partition("=")[0] not in given]
    return replace(analysis, outputs=tuple(outputs), per_point=per_point), rest


def _read_setting(name: str, text: str) -> Any:
    if name == "hold":
        return text
    if name == "deduct_bars":
        try:
            number = read_number(Input(name, "ratio", "", "", switch=True), text)
        except ValueError as error:
            raise UsageError(str(error)) from None
        return bool(number) if number in (0, 1) else number
    if not (text.isascii() and text.isdecimal() and len(text) < 7 and int(text) > 0):
        raise UsageError(f"{name} must be one whole number above 0, not {text!r:.40}")
    return int(text)


def _of_material(material: str, values: Mapping[str, Any]) -> dict[str, Any]:
    split = {name: name.rpartition(".") for name in values}
    return {key: values[name] for name, (owner, _, key) in split.items() if owner == material}


def _fields(result: Any) -> list[dataclasses.Field[Any]]:
    return [field for field in dataclasses.fields(result) if field.metadata]


def _output(field: dataclasses.Field[Any]) -> Output:
    return Output(field.name, field.metadata["dimension"], field.metadata["meaning"])
