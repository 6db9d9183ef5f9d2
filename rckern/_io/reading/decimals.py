"""Whether a table writes 1,473.5 or 1.473,5, and its cells' numbers."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from rckern._io.reading.decode import plain

MARKS = {"point": ".", "comma": ","}


def _pattern(mark: str, group: str) -> re.Pattern[str]:
    grouped = [rf"[1-9]\d{{0,2}}(?:[{each}]\d{{3}})+" for each in (group, " ", "'")]
    if group == ",":
        grouped.append(r"[1-9]\d?(?:,\d\d)+,\d{3}")  # Lakhs and crores.
    digits = rf"(?:(?:{'|'.join(grouped)}|\d+)(?:[{mark}]\d*)?|[{mark}]\d+)"
    return re.compile(rf"([-+]? ?{digits}(?:[eE][-+]?\d+)?) ?((?:[^\W\d_]|[%‰°\u3380-\u33ff]).*)?")


PATTERNS = {"point": _pattern(".", ","), "comma": _pattern(",", ".")}
SIMPLE = re.compile(r"-?[0-9]+(?:([.,])(?![0-9]{3}$)[0-9]+)?")
"""Most cells, which have one meaning and need no more work."""
READ_WITH = {None: ("point", "comma"), ".": ("point",), ",": ("comma",)}

Reading = tuple[float, str]
"""A number, and the text after it."""


def readings(text: str) -> dict[str, Reading]:
    """What a cell says with each decimal mark that it can be read with."""
    if simple := SIMPLE.fullmatch(text):
        reading = float(text.replace(",", ".")), ""
        return dict.fromkeys(READ_WITH[simple[1]], reading)
    # A spreadsheet's mark for text may have been saved with it.
    text, found = plain(text[:200]).removeprefix("'"), {}
    for name, pattern in PATTERNS.items():
        if match := pattern.fullmatch(text):
            digits = re.sub(rf"[^-+\deE{MARKS[name]}]", "", match[1])
            found[name] = float(digits.replace(",", ".")), match[2] or ""
    if not found:
        try:
            return dict.fromkeys(MARKS, (float(text), ""))
        except ValueError:
            pass
    return found


def is_ambiguous(cell: dict[str, Reading]) -> bool:
    return len(cell) == 2 and cell["point"] is not cell["comma"] and cell["point"] != cell["comma"]


@dataclass(frozen=True)
class Decimals:
    """A cell such as 1,250 is not read if it has one of the `doubted` signs."""

    mark: str
    doubted: str = ""

    def trusted_for(self, text: str) -> bool:
        return not set(self.doubted) & set(plain(text))


def decide(cells: Iterable[dict[str, Reading]], comma_separated: bool) -> Decimals:
    """From the cells that can be read in one way only."""
    votes = Counter(next(iter(cell)) for cell in cells if len(cell) == 1)
    mark = "comma" if votes["comma"] > votes["point"] else "point"
    if comma_separated and mark == "point":
        return Decimals(mark, "," * bool(votes["comma"]))
    return Decimals(mark, "" if len(+votes) == 1 and not comma_separated else ".,")
