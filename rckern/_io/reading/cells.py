"""What one cell of a table is, before anything is known of its column."""

import re
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from rckern._core.units import spelling
from rckern._io.columns import cell_text
from rckern._io.reading.decimals import readings
from rckern._io.reading.decode import plain

NUMBERS = (int, float, Decimal, np.integer, np.floating)
NONE = re.compile(r"(?i)[-\u2015\u2500]*|none|nil|keine?|なし|無し?")
NOTE = re.compile(
    r"(?i)\W*(?:(?:notes?|n\.?b|remarks?|comments?|source|anm|anmerkung(?:en)?|hinweise?"
    r"|bemerkung(?:en)?|quelle)\.?(?: ?\d*[:.)]|$)|注(?:記|意|釈)?\d*[:.)\s]|備考|※)"
)
PLACEHOLDER = re.compile(
    r"(?i)[=#][^=#].*|[-?*x]+|tb[acd]|n[./]?a\.?|nan|none|null|open|offen|未定|不明|なし"
)
"""What stands in a member's cell in place of its number, a spreadsheet's formula or error too."""


class Spanned(str):
    """A cell that is covered by a merged one to its left, whose text it has."""


@dataclass(frozen=True)
class Measured:
    """A workbook's number, with the unit that its format shows."""

    number: float
    unit: str

    def __str__(self) -> str:
        return f"{self.number:.15g} {self.unit}"


def is_blank(cell: object) -> bool:
    if isinstance(cell, str):
        return not plain(cell)
    return cell is None or (isinstance(cell, float) and cell != cell)


def means_none(cell: object) -> bool:
    return is_blank(cell) or (isinstance(cell, str) and bool(NONE.fullmatch(plain(cell))))


def number_in(cell: object) -> tuple[float, str] | None:
    """Its number, in either notation, and its unit."""
    if isinstance(cell, Measured):
        return cell.number, cell.unit
    if isinstance(cell, NUMBERS) and not isinstance(cell, bool):
        return None if is_blank(cell) else (float(cell), "")
    found = readings(cell_text(cell)).values()
    return next((each for each in found if not each[1] or spelling.is_unit(each[1])), None)


def is_placeholder(cell: object) -> bool:
    return bool(PLACEHOLDER.fullmatch(plain(cell_text(cell))))
