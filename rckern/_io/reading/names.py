"""Which column is which input. One that only looks like an input is never passed over."""

import difflib
import re
import unicodedata
import warnings
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rckern._core.records import Input
from rckern._core.status import CaseError
from rckern._core.units.convert import has_units
from rckern._core.units.spelling import FORCES, for_pint, is_unit, tidy
from rckern._core.words import unknown_name
from rckern._io.reading.decode import plain
from rckern._io.reading.typed import with_unit
from rckern._io.task import Task

BRACKETED = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]", re.DOTALL)
CJK_BRACKETS = {0x3010: "[", 0x3011: "]", 0x3014: "[", 0x3015: "]"}
APART = re.compile(r"\s*(?:[,/\n]| in )\s*")
PER_SIZE = re.compile(r"N ?/ ?[cm]?m[23²³]?")


def split_unit(header: str) -> tuple[str, str]:
    """`M [kNm]`, `M (kNm)`, `M, kNm`, `M / kNm` or `M in kNm`, as its name and its unit."""
    header = plain(header[:300]).translate(CJK_BRACKETS)
    if found := BRACKETED.fullmatch(header):
        return found[1].rstrip(",/ ").removesuffix(" in"), found[2].strip()
    for gap in APART.finditer(header):
        name, unit = header[: gap.start()], header[gap.end() :]
        # After a word, a lone capital is its symbol. And b/t is a ratio, and N/mm2 all unit.
        symbol = unit in ("M", "K", "T") or (unit == "N" and len(name) > 3)
        known = for_pint(unit) if gap[0] == "/" else is_unit(unit)
        if name and known and not symbol and not PER_SIZE.fullmatch(header):
            return name, unit
    return header, ""


def fits(each: Input, unit: str) -> bool:
    """Whether a unit is of an input's dimension."""
    try:
        with warnings.catch_warnings(action="ignore"):
            with_unit(each, 1.0, unit)
    except ValueError:
        return False
    return True


def folded(name: str) -> str:
    return re.sub(r"[-\s_]+", "_", name).casefold()


@dataclass(frozen=True)
class Wanted:
    """The inputs that a table may hold. `mapped` gives the header of some, by the input's name.

    The `ignored` columns are no inputs, whatever they look like. `layout` names the program whose
    export the table is.
    """

    task: Task
    constants: Mapping[str, Any]
    mapped: Mapping[str, str] = field(default_factory=dict)
    ignored: Sequence[str] = ()
    layout: str | None = None

    def __post_init__(self) -> None:
        for name in self.mapped:
            if name in self.constants:
                raise CaseError(f"{name} is given both a column and a value")
            if name not in self.inputs:
                raise CaseError(unknown_name("input", name, self.inputs))

    @cached_property
    def inputs(self) -> dict[str, Input]:
        return {each.name: each for each in self.task.inputs}

    @cached_property
    def _keys(self) -> set[str]:
        names = [name for name in self.inputs if name not in self.constants]
        return {folded(split_unit(name)[0]) for name in [*names, *self.mapped.values()]}

    def names_input(self, cell: object) -> bool:
        return isinstance(cell, str) and folded(split_unit(cell)[0]) in self._keys

    def input_named(self, header: str) -> Input | None:
        """Likely only, since it takes the whole header to tell some columns apart."""
        name = split_unit(header)[0]
        mapped = {folded(split_unit(column)[0]): key for key, column in self.mapped.items()}
        alike = [key for key in self.inputs if folded(key) == folded(name)]
        key = mapped.get(folded(name)) or (name if name in alike else next(iter(alike), ""))
        return self.inputs.get(key)

    def count_in(self, row: Sequence[object]) -> int:
        return len({cell for cell in row if self.names_input(cell)})


Matched = dict[int, tuple[Input, str]]
"""The input and the unit's text, for each column that holds one."""


def ignored_places(origin: str, headers: Sequence[str], wanted: Wanted) -> set[int]:
    """A name that is no column's may be several, with commas between them."""
    known = {folded(split_unit(header)[0]) for header in headers}
    names = [
        each
        for name in wanted.ignored
        for each in ([name] if folded(split_unit(name)[0]) in known else name.split(","))
    ]
    return {_mapped(origin, headers, name)[0] for name in names}


def match(origin: str, headers: Sequence[str], wanted: Wanted, ignored: set[int]) -> Matched:
    for name, count in Counter(headers).items():
        if count > 1:
            raise CaseError(f"{origin} has {count} columns named {name!r:.60}")
    parts = [("", "") if i in ignored else split_unit(header) for i, header in enumerate(headers)]
    if any(_is_bare_size(*part, wanted) for part in parts):
        # Where sizes have no units, N/kN is as likely a ratio.
        parts = [(h, "") if h == "/".join(p) else p for h, p in zip(headers, parts, strict=True)]
    found: Matched = {}
    for name, header in wanted.mapped.items():
        place, unit = _mapped(origin, headers, header)
        if place in found:
            raise CaseError(f"the column {header!r} is mapped to two inputs")
        if place in ignored:
            raise CaseError(f"the column {header!r} is both mapped to {name} and ignored")
        found[place] = wanted.inputs[name], unit

    def absent() -> list[Input]:
        taken = {*wanted.constants, *(each.name for each, _ in found.values())}
        return [each for name, each in wanted.inputs.items() if name not in taken]

    found |= _force_and_ratio(
        {i: p for i, p in enumerate(parts) if i not in found}, absent(), wanted
    )
    # The exact name comes first: beside `b`, a column `b (old)` or `B` is something else.
    rules: list[Callable[[Input, str, str], bool]] = [
        lambda each, name, unit: name == each.name and not unit,
        lambda each, name, unit: name == each.name,
        lambda each, name, unit: _same_but_for_case(name, each, wanted),
    ]
    for rule in rules:
        for each in absent():
            places = [i for i, part in enumerate(parts) if i not in found and rule(each, *part)]
            if len(places) > 1:
                listed = " and ".join(repr(headers[i]) for i in places)
                raise CaseError(f"{origin} has the columns {listed}; map {each.name} to one")
            found |= {i: (each, parts[i][1]) for i in places}

    if not any(_is_force(unit) and each.name == "N" for each, unit in found.values()):
        named = [(parts[i][0], e) for i, (e, _) in found.items() if e.name not in wanted.mapped]
        _check_case(origin, named, absent(), wanted)
    for place, header in enumerate(headers):
        if place not in found and place not in ignored:
            _check_other(origin, header, [each.name for each in absent()], wanted)
    return dict(sorted(found.items()))


def _is_bare_size(name: str, unit: str, wanted: Wanted) -> bool:
    return not unit and name in wanted.inputs and wanted.inputs[name].dimension == "length"


def _mapped(origin: str, headers: Sequence[str], header: str) -> tuple[int, str]:
    """The unit may be left out, or be added to a header that has none."""
    name, unit = split_unit(header)
    parts = [*map(split_unit, headers)]
    for places in (
        [i for i, part in enumerate(parts) if part == (name, unit)],
        [i for i, (n, u) in enumerate(parts) if n == name and not (u and unit)],
        [i for i, (n, u) in enumerate(parts) if folded(n) == folded(name) and not (u and unit)],
    ):
        if len(places) == 1:
            return places[0], unit or parts[places[0]][1]
    raise CaseError(f"{origin}: {unknown_name('column', header, headers[:30])}")


def _same_but_for_case(name: str, each: Input, wanted: Wanted) -> bool:
    alike = [other for other in wanted.inputs if folded(other) == folded(name)]
    # A lone E is more likely a modulus than the eccentricity that may be left out.
    return alike == [each.name] and (len(name) > 1 or _is_required(each))


def _force_and_ratio(
    parts: Mapping[int, tuple[str, str]], absent: Sequence[Input], wanted: Wanted
) -> Matched:
    """A unit tells the force N from the ratio n, whatever the letter case."""
    either = {place: unit for place, (name, unit) in parts.items() if name in ("n", "N")}
    forces = [place for place, unit in either.items() if _is_force(unit)]
    inputs = {each.name: each for each in absent}
    if len(forces) != 1 or "N" not in inputs or "n" not in wanted.inputs:
        return {}
    both = len(either) == 2 and "n" in inputs
    if not both and ("N", "") in parts.values():
        return {}
    return {
        place: (inputs["N" if place in forces else "n"], unit)
        for place, unit in either.items()
        if both or place in forces
    }


def _is_force(unit: str) -> bool:
    return tidy(unit).lower() in map(str.lower, FORCES)


def _is_required(each: Input) -> bool:
    return each.default is None and not each.optional


def _check_case(
    origin: str, read: Sequence[tuple[str, Input]], absent: Sequence[Input], wanted: Wanted
) -> None:
    """In a header whose letter case was changed throughout, `n` may once have been `N`."""
    letters = "".join(name for name, _ in read)
    changed = [(name, each) for name, each in read if name != each.name]
    one_case = changed and (letters.islower() or letters.isupper())
    swapped = {name.isupper() for name, each in changed if name == each.name.swapcase()} == {0, 1}
    for name, each in read:
        twins = [n for n in wanted.inputs if n != each.name and folded(n) == folded(name)]
        open_twin = {other.name for other in absent} & {*twins} and not _is_required(each)
        if twins and (swapped or (one_case and open_twin)):
            raise CaseError(
                f"{origin} does not keep the names' letter case, so {name!r} may be {each.name} "
                f"or {twins[0]}; map the column to the one that it is"
            )


def _check_other(origin: str, header: str, absent: Sequence[str], wanted: Wanted) -> None:
    task, name = wanted.task, split_unit(header)[0]
    if header in wanted.constants or has_units(wanted.constants.get(name)):
        raise CaseError(f"{name} is both a column of {origin} and given as a constant")
    if header in task.settings:
        raise CaseError(
            f"{name} is the same for all rows: give it as {name}=VALUE, not in {origin}"
        )
    # Passing a misspelt column through would silently leave its input at the default.
    meant = [each for each in absent if _resembles(header, each)]
    if meant and not task.is_result(header):
        closest = max(meant, key=lambda each: _likeness(header, each))
        raise CaseError(
            f"{origin} has a column {header!r} but no {closest}: name it {closest}, with any unit "
            f"in brackets, or map it; if it is something else, give {closest}=VALUE, or --ignore it"
        )


def _resembles(column: str, name: str) -> bool:
    column = unicodedata.normalize("NFKC", column)
    if name in ("Mx", "My") and re.match(r"[Mm][xyzXYZ]?([\W_]|$)", column):
        return True
    # A law's parameter may have been given without its material.
    forms = "|".join(map(re.escape, {name, name.rpartition(".")[2]}))
    return bool(re.match(rf"({forms})([\W_]|$)", column)) or _likeness(column, name) >= 0.75


def _likeness(column: str, name: str) -> float:
    def letters(text: str) -> str:
        without_unit = re.split(r"[(\[]", unicodedata.normalize("NFKC", text[:100]))[0]
        return re.sub(r"[\W_]", "", without_unit).casefold()

    return difflib.SequenceMatcher(None, letters(column), letters(name)).ratio()
