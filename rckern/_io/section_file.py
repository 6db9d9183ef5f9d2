"""Read a section and its laws from a TOML file. The format is in docs/section-files.md."""

import inspect
import math
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rckern import laws, shapes
from rckern._core import own
from rckern._core.law import Law
from rckern._core.records import Input
from rckern._core.status import CaseError, Status
from rckern._core.units.convert import Measure, Survey, is_quantity
from rckern._core.units.systems import System, system_named
from rckern._core.words import unknown_name
from rckern._io.reading.toml_text import MOST_BYTES, parse
from rckern._io.reading.typed import read_value
from rckern._section import checks
from rckern._section.analysis import survey_wholes
from rckern._section.measured import NOT_NUMBERS, as_input
from rckern._section.section import Region, Section

FORMAT_VERSION = 1
MOST_REGIONS = 1000
SHAPES = ("rectangle", "tee", "i_section", "box", "octagon", "circle", "ring")
TABLES = ("format", "title", "units", "section", "bars", "lines", "regions", "materials")
GEOMETRY = {"shape", "outline", "holes", "kind"} | {
    key for name in shapes.__all__ for key in inspect.signature(getattr(shapes, name)).parameters
}

Table = dict[str, Any]


@dataclass(frozen=True, eq=False)
class SectionFile:
    """`concrete` and `steel` hold the laws by material, as the analyses take them."""

    title: str
    section: Section
    concrete: Mapping[str, Law]
    steel: Mapping[str, Law]


def read_section(path: str | os.PathLike[str]) -> SectionFile:
    """Read a section and its laws from a TOML file. A faulty one raises `CaseError`."""
    with Path(path).open("rb") as stream:
        data = stream.read(MOST_BYTES + 1)
    with _at(str(path)):
        document = _keyed(parse(data), TABLES)
        version = document.get("format", FORMAT_VERSION)
        if type(version) is not int or version != FORMAT_VERSION:
            raise CaseError(f"this rckern reads format {FORMAT_VERSION}, not {version!r:.20}")
        _check_keys(document, TABLES, ["section"])
        system = system_named(document.get("units"))
        section = _section(document, system)
        found = _laws(document.get("materials", {}), section, system)
        survey = Survey()
        survey_wholes(survey, {"section": section, **found})
        survey.measure(hint=', or name the system of the bare numbers, as in units = "si"')
        return SectionFile(str(document.get("title", "")), section, **found)


@contextmanager
def _at(place: str) -> Iterator[None]:
    try:
        yield
    except CaseError as error:
        raise CaseError(f"{place}: {error}", error.status) from None


def _measured(value: Any, each: Input, system: System | None) -> Any:
    """Texts such as "30 MPa" as quantities; and bare numbers too, if the file names a `system`."""
    if isinstance(value, list):
        return [_measured(item, each, system) for item in value]
    if isinstance(value, str):
        try:
            value = read_value(each, value)
        except ValueError as error:
            raise CaseError(str(error)) from None
    if system and type(value) in (int, float) and abs(value) != math.inf:
        return Measure(system).attach(value, each.dimension)
    return value


def _sizes(given: object, system: System | None) -> Table:
    table = _keyed(given, GEOMETRY)
    counts = ("count", "sides", *NOT_NUMBERS)
    return {k: v if k in counts else _measured(v, as_input(k), system) for k, v in table.items()}


def _section(document: Table, system: System | None) -> Section:
    def each(key: str, read: Callable[[Table], list[Any]], most: int) -> list[Any]:
        tables, found = document.get(key, []), []
        for number, table in enumerate(tables if isinstance(tables, list) else [tables], 1):
            with _at(f"[[{key}]] number {number}"):
                found += read(_sizes(table, system))
            if len(found) > most:
                raise CaseError(f"the section has more than {most} {key}")
        return found

    with _at("[section]"):
        outline = _outline(_sizes(document["section"], system))
    return Section(
        **outline,
        bars=each("bars", _bars, checks.MOST_BARS),
        lines=each("lines", lambda t: _call(shapes.steel_line, t), checks.MOST_BARS),
        regions=each("regions", _region, MOST_REGIONS),
    )


def _outline(table: Table) -> Table:
    """The arguments `outline` and `holes`."""
    holes = table.pop("holes", ())
    if "shape" not in table:
        _check_keys(table, ["shape", "outline", "holes"], [])
        if "outline" not in table:
            raise CaseError("give an outline, or a shape and its sizes")
        return {"outline": table["outline"], "holes": holes}
    helper = getattr(shapes, _choose("shape", table.pop("shape"), SHAPES))
    return {"outline": _call(helper, table), "holes": holes}


def _region(table: Table) -> list[Region]:
    if "kind" not in table:
        raise CaseError('kind is missing: "steel" or "concrete"')
    return [
        Region(
            kind=_spelt(table.pop("kind"), ("steel", "concrete")),
            material=table.pop("material", None),
            **_outline(table),
        )
    ]


def _bars(table: Table) -> list[Any]:
    if "at" in table:
        at = checks.as_list("at", table["at"])
        places = at if at and isinstance(at[0], list) else [at]
        return [bar for place in places for bar in _call(shapes.bar, table | {"at": place})]
    if "start" in table or "end" in table:
        return list(_call(shapes.bar_row, table))
    if "d" in table:
        return list(_call(shapes.bar_circle, table))
    raise CaseError("place the bars with `at`, with `start` and `end`, or on a circle with `d`")


def _laws(tables: object, section: Section, system: System | None) -> dict[str, dict[str, Law]]:
    found: dict[str, dict[str, Law]] = {"concrete": {}, "steel": {}}
    known = {name: getattr(laws, name) for name in laws.__all__}
    known |= {name: law for each in own.packages.values() for name, law in each.LAWS.items()}
    kinds = {part.name: part.kind for part in section._parts}
    with _at("[materials]"):
        tables = _keyed(tables, kinds)
    for name, given in tables.items():
        with _at(f"[materials.{name}]"):
            if name not in kinds:
                raise CaseError(
                    f"nothing in the section is of it; {unknown_name('material', name, kinds)}"
                )
            table = _keyed(given, ["law"])
            if "law" not in table:
                raise CaseError(f"law is missing: one of {', '.join(known)}")
            law = known[_choose("law", table.pop("law"), known)]
            if law._declared.kind != kinds[name]:
                raise CaseError(f"{law.__name__} is no law of {kinds[name]}", Status.INCONSISTENT)
            inputs = {each.name: each for each in law._declared.inputs}
            table = _keyed(table, inputs)
            for key in table.keys() & inputs.keys():
                value = table[key] = _measured(table[key], inputs[key], system)
                if type(value) not in (int, float) and not is_quantity(value):
                    raise CaseError(f"{key} must be one plain number, not {value!r:.40}")
            found[kinds[name]][name] = _call(law, table)
    return found


def _choose(kind: str, name: object, known: Any) -> str:
    if (found := _spelt(str(name), known)) not in known:
        raise CaseError(unknown_name(kind, str(name), known))
    return str(found)


def _spelt(name: Any, known: Iterable[str]) -> Any:
    """As it is known, if only its letter case differs."""
    alike = [each for each in known if each.casefold() == str(name).strip().casefold()]
    return alike[0] if len(alike) == 1 else name


def _keyed(value: object, known: Iterable[str]) -> Table:
    if not isinstance(value, dict):
        raise CaseError(f"expected a table of keys and values, not {value!r:.40}")
    table = {}
    for key, item in value.items():
        if (name := _spelt(key, known)) in table:
            raise CaseError(f"{name} is given twice")
        table[name] = item
    return table


def _call(function: Callable[..., Any], table: Table) -> Any:
    parameters = inspect.signature(function).parameters
    _check_keys(table, parameters, [name for name, p in parameters.items() if p.default is p.empty])
    return function(**table)


def _check_keys(table: Table, known: Any, required: list[str]) -> None:
    for key in table:
        _choose("key", key, known)
    if missing := [key for key in required if key not in table]:
        raise CaseError(f"{' and '.join(missing)} must be given")
