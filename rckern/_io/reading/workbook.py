"""Read one sheet of an Excel workbook."""

import datetime
import io
import itertools
import re
import warnings
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import openpyxl

from rckern._core.status import CaseError
from rckern._core.units import spelling
from rckern._core.units.systems import is_dimensional
from rckern._core.words import unknown_name
from rckern._io.columns import cell_text
from rckern._io.reading import sheet as sheets
from rckern._io.reading.cells import Measured, Spanned, is_blank, means_none, number_in
from rckern._io.reading.headers import MOST_TITLES, Row, header_place
from rckern._io.reading.names import Wanted, split_unit
from rckern._io.reading.sheet import Sheet, as_sheet, check_size
from rckern._io.reading.workbook_parts import Parts, parts_of

MOST_UNPACKED = 1_000_000_000
DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
    *(LookupError, SyntaxError, TypeError, ValueError, AttributeError),
)
"""openpyxl has no error of its own for a faulty file."""
LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
"""In a number format: text, an escaped character, padding, or a colour, condition or currency."""
HIDDEN = {ord(sign): 0xE000 + place for place, sign in enumerate("0#?,.;")}
UNHIDDEN = {hidden: sign for sign, hidden in HIDDEN.items()}


class Percentage(float):
    """Stored as 0.015 and shown as 1.5 %, which is what a header in per cent then means."""


def read_workbook(origin: str, data: bytes, wanted: Wanted, name: str | None) -> Sheet:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED:
            raise CaseError(f"{origin} unpacks to more than {MOST_UNPACKED:,} bytes; split it")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About styles and extensions, which hold no cells.
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheet = _choose(origin, book.worksheets, wanted, name)
            notes = [f"read the sheet {sheet.title!r}"] * (len(book.worksheets) > 1)
            parts = parts_of(archive, sheet)
            rows = _as_shown(
                origin, {number: [*cells] for number, cells in _rows(origin, sheet)}, parts
            )
    except CaseError:
        raise
    except DAMAGE as error:
        raise CaseError(f"{origin} is damaged, or no xlsx workbook: {str(error)!r:.80}") from None
    width = max((len(cells) for _, cells in rows), default=0)
    check_size(origin, len(rows), width)
    padded = ((number, [*cells, *[None] * (width - len(cells))]) for number, cells in rows)
    table = as_sheet(origin, padded, wanted, notes=notes)
    for header in set(table.headers) & set(parts.uncalculated.values()):
        raise CaseError(
            f"{origin}: the header {header!r:.40} is a formula that was never calculated; "
            "recalculate the workbook and save it"
        )
    in_percent = {name for name, unit in map(split_unit, wanted.mapped.values()) if unit == "%"}
    for place, (name, unit) in enumerate(map(split_unit, table.headers)):
        scale = 100 if unit == "%" or name in in_percent else 1
        cells = table.columns[place]
        cells = [float(f"{c * scale:.15g}") if type(c) is Percentage else c for c in cells]
        cells = [_covered(cell) if type(cell) is Spanned else cell for cell in cells]
        table.headers[place], table.columns[place] = _with_format_unit(table, place, cells, wanted)
    return table


def _as_shown(origin: str, rows: dict[int, list[Any]], parts: Parts) -> list[Row]:
    """Each merged cell has the value of its range, and a stale formula is its own text."""
    grid = defaultdict(list, rows)

    def put(row: int, column: int, value: Any) -> None:
        grid[row] += [None] * (column - len(grid[row]))
        grid[row][column - 1] = value

    for (row, column), formula in parts.uncalculated.items():
        put(row, column, formula)
    own, width = set(grid), max(map(len, grid.values()), default=0)
    for (top, left), (bottom, right) in parts.merged:
        if top in own and left <= len(grid[top]) and not is_blank(value := grid[top][left - 1]):
            # A range may be merged to the sheet's far edge.
            columns = range(left, min(right, width) + 1)
            check_size(origin, bottom - top, len(columns))
            for row, column in itertools.product(range(top, bottom + 1), columns):
                put(row, column, value if column == left else Spanned(cell_text(value)))

    def repeats(row: int) -> bool:
        """A record that takes two rows, with all its cells merged downwards, is one case."""
        return row not in own and grid[row] == grid[row - 1]

    return [(row, grid[row]) for row in sorted(grid) if not repeats(row)]


def _covered(cell: Spanned) -> str | None:
    """One number across two inputs may be meant for both or for one, so its row is not solved."""
    return f"{cell}, merged from the left" if number_in(str(cell)) else None


def _with_format_unit(
    table: Sheet, place: int, cells: list[Any], wanted: Wanted
) -> tuple[str, Sequence[Any]]:
    """A unit that all of a column's numbers are shown with becomes the header's."""
    header, each = table.headers[place], wanted.input_named(table.headers[place])
    needs_unit = each is not None and (is_dimensional(each.dimension) or each.angle)
    shown = {cell.unit for cell in cells if type(cell) is Measured}
    if not shown:
        return header, cells
    numbers = [cell.number if type(cell) is Measured else cell for cell in cells]
    own, units = split_unit(header)[1], {spelling.for_pint(unit) or unit for unit in shown}
    if not needs_unit and not all(map(spelling.is_unit, shown)):
        return header, numbers
    if spelling.for_pint(own):
        if needs_unit and {
            u
            for u in shown
            if spelling.is_unit(u) and spelling.for_pint(u) != spelling.for_pint(own)
        }:
            raise CaseError(
                f"{table.origin}: the column {header!r} has cells that are shown in "
                f"{' and '.join(sorted(shown))}; mend the header or their number format"
            )
        return header, numbers
    others = (cell for cell in cells if type(cell) is not Measured and not means_none(cell))
    if len(units) > 1 or any(found and found[0] for found in map(number_in, others)):
        return header, cells
    return f"{header} [{min(shown)}]", numbers


def _choose(origin: str, every: list[Any], wanted: Wanted, name: str | None) -> Any:
    if name is not None:
        for sheet in every:
            if sheet.title.strip().casefold() == name.strip().casefold():
                return sheet
        if name.isdecimal() and 1 <= int(name) <= len(every):
            return every[int(name) - 1]
        raise CaseError(f"{origin}: {unknown_name('sheet', name, [s.title for s in every])}")
    shown = [sheet for sheet in every if sheet.sheet_state == "visible"]
    # The second sheet of our own results only records how they came about.
    shown = shown[:1] if [sheet.title for sheet in shown] == ["results", "rckern"] else shown
    tops = {s: list(itertools.islice(_rows(origin, s), MOST_TITLES + 1)) for s in shown}
    filled = [sheet for sheet in shown if tops[sheet]]
    likely = [sheet for sheet in filled if header_place(tops[sheet], wanted)[1]] or filled
    if len(likely) > 1:
        listed = ", ".join(repr(sheet.title) for sheet in likely)
        raise CaseError(f"{origin} has the sheets {listed}; choose one with --sheet")
    return (likely or every)[0]


def _rows(origin: str, sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # Some programs record too small a range, which would hide cells.
    count = 0
    for number, row in enumerate(sheet.iter_rows(), 1):
        cells = [*map(_value, row)]
        while cells and is_blank(cells[-1]):
            cells.pop()
        count += len(row)
        check_size(origin, number, 1)
        if count > sheets.MOST_CELLS:
            raise CaseError(f"{origin} has more than {sheets.MOST_CELLS:,} cells; split it")
        if cells:
            yield number, cells


def _value(cell: Any) -> Any:
    value = cell.value
    if type(value) in (int, float) and (form := cell.number_format or "General") != "General":
        if type(value) is int and re.fullmatch("00+", form):
            return str(value).zfill(len(form))  # An id that is shown as 007.
        if "%" in LITERAL.sub("", form):
            return Percentage(value)
        unit, thousands = _unit_shown(form)
        return Measured(value / 1000**thousands if thousands else value, unit) if unit else value
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date()
    return value


@cache
def _unit_shown(form: str) -> tuple[str, int]:
    """The text after a format's digits, and how often its trailing commas divide by 1000."""
    marked = LITERAL.sub(lambda found: _literal(found[0]), re.sub("(?i)general", "0", form))
    digits = re.search(
        r"[0#?][0#?,. ]*?(?:[eE][-+]0+)?(,*) ?((?:[^0#?,.;][^0#?;]*)?)(?:;|$)", marked
    )
    if not digits:
        return "", 0
    unit = digits[2].translate(UNHIDDEN).strip()
    return (
        (unit, len(digits[1])) if re.search(r"[^\W\d]|[\u00b0\u3380-\u33ff\"']", unit) else ("", 0)
    )


def _literal(part: str) -> str:
    """What it shows, with the signs that mean something in a format hidden."""
    if part[0] == "[":
        return part[2:-1].partition("-")[0].translate(HIDDEN) if part[1] == "$" else ""
    return "" if part[0] in "_*" else (part[1:-1] if part[0] == '"' else part[1:]).translate(HIDDEN)
