"""Write rows as an Excel workbook, in which text is never a formula or a link."""

import datetime
import io
import json
import math
from collections.abc import Iterable, Mapping, Sequence
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

import xlsxwriter

from rckern._core.status import CaseError
from rckern._io.columns import cell_text
from rckern._io.formats import SECTION_BY, SECTION_TEXT, check_fits_sheet

LONGEST_TEXT = 32767
DATES: dict[type, str] = {datetime.date: "yyyy-mm-dd", datetime.datetime: "yyyy-mm-dd hh:mm:ss"}


def write_workbook(
    stream: BinaryIO, names: Sequence[str], rows: Iterable[Sequence[Any]], about: Mapping[str, Any]
) -> None:
    packed = io.BytesIO()
    with TemporaryDirectory() as scratch:
        # A full sheet may be more than the 2 GB that a plain zip file holds.
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        book = xlsxwriter.Workbook(packed, options)
        styles = {kind: book.add_format({"num_format": form}) for kind, form in DATES.items()}
        results, record = book.add_worksheet("results"), book.add_worksheet("rckern")
        try:
            results.freeze_panes(1, 0)
            for column, name in enumerate(names):
                results.set_column(column, column, min(max(len(name) + 2, 11), 40))
            _write_row(results, 0, names, {str: book.add_format({"bold": True})})
            for number, row in enumerate(rows, 1):
                check_fits_sheet(number, len(row))
                _write_row(results, number, row, styles)
            record.set_column(0, 1, 20)
            for number, (key, value) in enumerate(about.items()):
                _write_row(record, number, [key, *_in_cells(value)], {})
            # A property holds only 255 characters.
            brief = {
                key: v for key, v in about.items() if not key.startswith((SECTION_TEXT, SECTION_BY))
            }
            book.set_custom_property("rckern", json.dumps(brief))
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in (results, record):
                sheet.row_data_fh.close()
    stream.write(packed.getbuffer())


def _in_cells(value: Any) -> list[Any]:
    if not isinstance(value, str):
        return [value]
    return [value[start : start + LONGEST_TEXT] for start in range(0, len(value), LONGEST_TEXT)]


def _write_row(sheet: Any, row: int, cells: Sequence[Any], styles: Mapping[type, Any]) -> None:
    for column, cell in enumerate(cells):
        kind = type(cell)
        if (kind is float and math.isfinite(cell)) or (kind is int and abs(cell) < 10**15):
            sheet.write_number(row, column, cell)
        elif kind is bool:
            sheet.write_boolean(row, column, cell)
        elif kind in DATES and not getattr(cell, "tzinfo", None) and cell.year > 1900:
            sheet.write_datetime(row, column, cell, styles[kind])
        elif text := cell_text(cell):
            if len(text) > LONGEST_TEXT:
                raise CaseError(
                    f"row {row} has a text too long for Excel; write a .parquet or .csv"
                )
            if text.startswith("<r>"):
                # XlsxWriter would take it for the markup of a rich string.
                sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:])
            else:
                sheet.write_string(row, column, text, styles.get(str))
