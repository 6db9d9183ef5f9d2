"""The task of an analysis, which takes its section and its laws from a section file."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

from rckern._core.records import Solvable
from rckern._core.status import CaseError
from rckern._core.units.convert import Survey
from rckern._core.units.systems import System
from rckern._io.section_file import SectionFile
from rckern._io.task import Task
from rckern._section.analysis import converted, survey_wholes
from rckern._solvers.loading import solvers_digest


@dataclass(frozen=True, eq=False, kw_only=True)
class SectionTask(Task):
    """Each parameter of the file's laws is one more input, such as `concrete.fc`."""

    file: SectionFile

    def add_to(self, survey: Survey) -> None:
        survey_wholes(survey, vars(self.file))

    def in_units(self, system: System, assumed: System | None) -> Self:
        parts = {name: converted(part, system, assumed) for name, part in vars(self.file).items()}
        return replace(self, system=system, file=SectionFile(**parts))

    def provenance(self) -> dict[str, Any]:
        content = hashlib.sha256()
        for part in self.file.section._parts:
            content.update(part.name.encode() + part.shape.wkb)
            content.update(part.lines.tobytes() + part.bars.tobytes())
        for name, law in {**self.file.concrete, **self.file.steel}.items():
            content.update(name.encode() + b"".join(v.tobytes() for v in law._given.values()))
        return super().provenance() | {"section": content.hexdigest()[:16]}

    def current_digest(self) -> str:
        return _digest_of(self.file)

    def parts_of(self, axis: str) -> dict[str, str]:
        section = self.file.section
        if axis == "bar":
            places = enumerate(section.bars[:, :2].round(9) + 0.0, 1)
            return {str(number): f"the bar at ({x:g}, {y:g})" for number, (x, y) in places}
        if axis == "material":
            return {name: name for name in section.materials}
        return super().parts_of(axis)

    def arguments(self, values: Mapping[str, Any]) -> dict[str, Any]:
        own = {each.name for each in self.record.inputs}
        changed = {name: value for name, value in values.items() if name not in own}
        wholes: dict[str, Any] = dict.fromkeys(self.record.wholes) | {"section": self.file.section}
        if "n" in values and changed:
            raise CaseError(f"with n the laws are not used, so {next(iter(changed))} has no effect")
        if "n" not in values and "concrete" in wholes:
            if not self.file.concrete:
                either = ", or give n" * ("n" in own)
                raise CaseError(f"the section file has no law of concrete; add [materials]{either}")
            for kind in ("concrete", "steel"):
                wholes[kind] = {
                    material: replace(law, **_of_material(material, changed))
                    for material, law in getattr(self.file, kind).items()
                }
        return wholes | super().arguments({k: v for k, v in values.items() if k in own})


def bind(record: Solvable[Any], file: SectionFile, given: Mapping[str, Any]) -> SectionTask:
    """The analysis of one section, with the settings that are `given`."""
    settings = {each.name: given.get(each.name, each.default) for each in record.settings}
    for each in record.settings:
        each.check(each.name, settings[each.name])
    parameters = [
        replace(each, name=f"{material}.{each.name}", default=None, optional=True)
        for material, law in {**file.concrete, **file.steel}.items()
        for each in law._declared.inputs
        if "concrete" in record.wholes
    ]
    inputs = (*record.inputs, *parameters)
    return SectionTask(
        record=record, inputs=inputs, settings=settings, file=file, digest=_digest_of(file)
    )


def _digest_of(file: SectionFile) -> str:
    """Of the solvers and of the laws that a section's results come from."""
    laws = (law._declared.digest for law in (*file.concrete.values(), *file.steel.values()))
    return hashlib.sha256("".join([solvers_digest(), *laws]).encode()).hexdigest()[:16]


def _of_material(material: str, values: Mapping[str, Any]) -> dict[str, Any]:
    split = {name: name.rpartition(".") for name in values}
    return {key: values[name] for name, (owner, _, key) in split.items() if owner == material}
