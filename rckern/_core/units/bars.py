"""Bars as drawings call them out, such as 5-D25, 4 #8 or 3Ø20, and the steel area that they are."""

import math
import re
import unicodedata
from dataclasses import dataclass

SQUARE_INCH = 25.4**2
JIS = {
    **{6: 31.67, 10: 71.33, 13: 126.7, 16: 198.6, 19: 286.5, 22: 387.1, 25: 506.7},
    **{29: 642.4, 32: 794.2, 35: 956.6, 38: 1140, 41: 1340, 51: 2027},
}
ASTM = {
    **{3: 0.11, 4: 0.20, 5: 0.31, 6: 0.44, 7: 0.60, 8: 0.79, 9: 1.00},
    **{10: 1.27, 11: 1.56, 14: 2.25, 18: 4.00},
}
"""In square inches. The others are in square millimetres."""
ASTM_METRIC = {
    **{10: 71, 13: 129, 16: 199, 19: 284, 22: 387, 25: 510},
    **{29: 645, 32: 819, 36: 1006, 43: 1452, 57: 2581},
}
CSA = {10: 100, 15: 200, 20: 300, 25: 500, 30: 700, 35: 1000, 45: 1500, 55: 2500}
DIAMETERS = (4, 60)

ROUND = "\u00d8\u00f8\u03a6\u03c6\u03d5\u2300\u2205\u0424\u0444"
MARK = rf"[{ROUND}#]|(?i:no\.?|nr\.?)|[DdTHY]"
JOIN = r"\s*[-x\u00d7*]?\s*"
COUNT = r"\(?([1-9]\d{0,2})\)?"
BEFORE = re.compile(rf"{COUNT}{JOIN}({MARK})\s*(\d+)(?:\s*mm)?")
AFTER = re.compile(rf"{COUNT}\s*[-x\u00d7* ]\s*(\d+)\s*([{ROUND}M])")
UNMARKED = re.compile(r"[1-9]\d?\s*[-x\u00d7]\s*\d\d")
LOOKS_LIKE = re.compile(rf"(?<![A-Za-wyz])(?:{MARK})\s*\d|\d\s*[{ROUND}]|\d[- ]\d\dM\b")


class TwoReadings(ValueError):
    """A callout is sound, but means different steel to different engineers."""


@dataclass(frozen=True)
class Steel:
    area: float
    unit: str
    standard: str


def looks_like_callout(text: str) -> bool:
    return bool(LOOKS_LIKE.search(text) or UNMARKED.fullmatch(text))


def read_callout(text: str, customary: bool = False) -> Steel:
    """Raises ValueError if it is none. `customary` says that the other inputs are in US units."""
    groups = [_group(part.strip(), text, customary) for part in _tidy(text).split("+")]
    standard = " and ".join(dict.fromkeys(each.standard for each in groups))
    if len({each.unit for each in groups}) == 1:
        return Steel(sum(each.area for each in groups), groups[0].unit, standard)
    areas = (each.area * (SQUARE_INCH if each.unit == "in2" else 1) for each in groups)
    return Steel(sum(areas), "mm2", standard)


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFKC", text).replace("本", "-")


def _group(part: str, whole: str, customary: bool) -> Steel:
    if UNMARKED.fullmatch(part):
        raise TwoReadings(f"{whole!r:.40} may be a diameter or a bar's number; add Ø, D or #")
    if found := BEFORE.fullmatch(part):
        count, mark, size = int(found[1]), found[2].upper(), int(found[3])
    elif found := AFTER.fullmatch(part):
        count, size, mark = int(found[1]), int(found[2]), found[3]
    elif "@" in part or "/" in part:
        raise TwoReadings(
            f"{whole!r:.40} may be the steel in a metre or in the width; give a count or the area"
        )
    else:
        raise ValueError(f"{whole!r:.40} is no count of bars, such as 5-D25, 4 #8 or 3Ø20")

    if mark == "D":
        return Steel(count * _area(JIS, size, whole, "D"), "mm2", "JIS G 3112")
    if mark == "M":
        return Steel(count * _area(CSA, size, whole, ""), "mm2", "CSA G30.18")
    if mark[0] in "#N":
        if size in ASTM and size in ASTM_METRIC and not customary:
            raise TwoReadings(
                f"{whole!r:.40} may be bars of {ASTM[size]} in2 or of {ASTM_METRIC[size]} mm2; "
                "give the area"
            )
        if size in ASTM:
            return Steel(count * ASTM[size], "in2", "ASTM A615")
        return Steel(count * _area(ASTM_METRIC, size, whole, "#"), "mm2", "ASTM A615M")
    if not DIAMETERS[0] <= size <= DIAMETERS[1]:
        raise ValueError(f"{whole!r:.40} has no bar's diameter in mm")
    return Steel(count * math.pi * size**2 / 4, "mm2", "the diameter in mm")


def _area(table: dict[int, float] | dict[int, int], size: int, whole: str, mark: str) -> float:
    if size not in table:
        raise ValueError(
            f"{whole!r:.40} has no standard size {mark}{size}; for a diameter in mm write Ø{size}"
        )
    return table[size]
