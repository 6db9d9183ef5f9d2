"""What openpyxl does not tell of a sheet that it streams: merged cells, and stale formulas."""

import re
import zipfile
from dataclasses import dataclass
from typing import Any
from xml.etree import ElementTree

from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

Place = tuple[int, int]
"""A row and a column, from 1."""

MERGED = re.compile(rb"<(?:\w+:)?mergeCell [^>]*?ref=[\"']([^\"']+)")
FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
RECALCULATE = re.compile(rb"fullCalcOnLoad=[\"'](?:1|true)")


@dataclass(frozen=True)
class Parts:
    merged: list[tuple[Place, Place]]
    """The first and the last cell of each range."""
    uncalculated: dict[Place, str]


def parts_of(archive: zipfile.ZipFile, sheet: Any) -> Parts:
    text = archive.read(sheet._worksheet_path)
    ranges = (range_boundaries(found.decode()) for found in MERGED.findall(text))
    merged = [((top, left), (bottom, right)) for left, top, right, bottom in ranges]
    if not FORMULA.search(text):
        return Parts(merged, {})
    books = [name for name in archive.namelist() if re.search(r"workbook\d*\.xml$", name)]
    marked = any(RECALCULATE.search(archive.read(name)) for name in books)
    with archive.open(sheet._worksheet_path) as stream:
        return Parts(merged, _uncalculated(stream, marked))


def _uncalculated(stream: Any, marked: bool) -> dict[Place, str]:
    """A program that cannot calculate saves no value, or a 0 and a mark to recalculate."""
    found, row, column = dict[tuple[int, int], str](), 0, 0
    for event, element in ElementTree.iterparse(stream, ("start", "end")):
        tag = element.tag.rpartition("}")[2]
        if tag == "row":
            if event == "start":
                row, column = int(element.get("r", row + 1)), 0
            else:
                element.clear()
        elif tag == "c" and event == "end":
            name = element.get("r")
            row, column = coordinate_to_tuple(name) if name else (row, column + 1)
            formula, saved = element.find("{*}f"), element.findtext("{*}v")
            # A formula that gives an empty text has been calculated, and is a blank.
            no_value = saved is None or (saved == "" and (marked or element.get("t") != "str"))
            if formula is not None and (no_value or (marked and saved in ("0", "0.0"))):
                text = f"={formula.text or '...'}"
                spread = formula.get("ref") if formula.get("t") == "array" else None
                left, top, right, bottom = range_boundaries(spread) if spread else (column, row) * 2
                found |= {
                    (r, c): text for r in range(top, bottom + 1) for c in range(left, right + 1)
                }
    return found
