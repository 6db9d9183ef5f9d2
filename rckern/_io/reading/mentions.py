"""What a table says outside its columns, in titles and notes, that bears on how it is read."""

import itertools
import math
import re
from collections.abc import Iterator, Mapping, Sequence

from rckern._core.records import Input
from rckern._core.status import CaseError
from rckern._core.units import spelling
from rckern._core.units.convert import factor
from rckern._core.units.systems import SYSTEMS, System, powers
from rckern._io.columns import cell_text
from rckern._io.reading.decode import plain
from rckern._io.reading.headers import Row
from rckern._io.reading.names import Matched, Wanted, fits, split_unit

WORD = re.compile(r"(\d\s*|[\[(]|\bin |[:,] ?)?([A-Za-z]+(?:[-·*./・]?[A-Za-z]+)?[23²³]?)")
FORCE, LENGTH = (Input(name, name, "", "") for name in ("force", "length"))
USUAL = {("N", "mm"), ("kgf", "cm"), ("lbf", "in"), ("kip", "in")}
MOST_METRES = 100
"""A larger size is not in metres or feet."""


def check_no_input_is_set(
    origin: str, rows: Sequence[Row], where: str, wanted: Wanted, found: set[str]
) -> None:
    """An input that is set outside the table would otherwise be left at its default."""
    absent = wanted.inputs.keys() - found - wanted.constants.keys()
    for number, cells in rows:
        for text in (plain(cell_text(cell)) for cell in cells):
            named = {
                split_unit(re.split("[=:]", text)[0])[0],
                *re.findall(r"([\w.]+) ?= ?-?\d", text),
            }
            for name in sorted(named & absent):
                raise CaseError(
                    f"{origin}, row {number}: {name} stands {where}, where it is not read; "
                    f"make it a column, or give {name}=VALUE"
                )


def check_no_other_unit(origin: str, headings: Sequence[Row], matched: Matched) -> None:
    """A heading may begin a group of loads that is in other units than the header's."""
    for number, unit in units_mentioned(headings):
        for each, own in matched.values():
            is_load = powers(each.dimension)[0] and each.dimension != "stress"
            if is_load and own and fits(each, unit) and _size(each, unit) != _size(each, own):
                raise CaseError(
                    f"{origin}, row {number}: this heading names the unit {unit}, but {each.name} "
                    f"is in {own}; keep one table in a sheet, in one set of units"
                )


def _size(each: Input, unit: str, system: System = SYSTEMS["si"]) -> float:
    return factor(each.name, spelling.quantity(1.0, unit), each.dimension, system)


def units_mentioned(rows: Sequence[Row]) -> Iterator[tuple[int, str]]:
    """With their rows. A unit after a number is that number's, and `in` or `m` may be a word."""
    for number, cells in rows:
        for text in {plain(cell_text(cell)) for cell in cells}:
            for lead, word in WORD.findall(text):
                is_clear = lead or (len(word) > 1 and word.lower() not in ("in", "kin", "foot"))
                if is_clear and not lead[:1].isdigit() and spelling.for_pint(word):
                    yield number, word


def unapplied_unit(
    bare: Mapping[str, Input], mentioned: Sequence[tuple[int, str]], assumed: System | None
) -> str:
    """Words about a unit that the table names for a column of bare numbers, if it is not theirs."""
    for header, each in bare.items():
        suited = [(number, unit) for number, unit in mentioned if fits(each, unit)]
        if suited and not (assumed and any(_size(each, u, assumed) == 1 for _, u in suited)):
            number, unit = suited[0]
            return (
                f"row {number} names the unit {unit}, but the column {header!r} has none; if it is "
                f'in {unit}, say so in its header, or with --column "{each.name}={header} [{unit}]"'
            )
    return ""


def may_be_one_system(
    bare: Mapping[str, Input], mentioned: Sequence[tuple[int, str]], largest_size: float
) -> bool:
    """Whether bare numbers in the units that a table names can be solved as they are.

    Few work in kN and mm without keeping moments in kNm, so such a pair must be named throughout.
    """
    named = {
        each: [_size(each, unit) for _, unit in mentioned if fits(each, unit)]
        for each in (*bare.values(), FORCE)
    }
    for force, length in itertools.product(spelling.FORCES.values(), spelling.LENGTHS.values()):
        is_long = length in ("m", "ft")
        is_usual = largest_size <= MOST_METRES if is_long else (force, length) in USUAL
        bases = _size(FORCE, force), _size(LENGTH, length)
        if all(
            any(
                math.isclose(size, math.prod(map(pow, bases, powers(each.dimension))))
                for size in own
            )
            if own
            else is_usual or each is FORCE
            for each, own in named.items()
        ):
            return True
    return False
