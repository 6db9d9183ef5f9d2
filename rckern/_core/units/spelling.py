"""Units as engineers spell them.

Pint's own parser is not given users' text: it reads kNm as a yarn count, and does arithmetic.
"""

import re
import unicodedata
from functools import cache
from typing import Any

from rckern._core.status import warn

FORCES = {
    **{name: name for name in ("N", "daN", "kN", "MN", "kgf", "tf", "lbf", "kip")},
    **{"kp": "kgf", "lb": "lbf", "lbs": "lbf", "kips": "kip"},
    **{"tonf": "tf", "tonnef": "tf"},
}
LENGTHS = {name: name for name in ("mm", "cm", "dm", "m", "in", "ft")} | {
    **{"inch": "in", "inches": "in", "foot": "ft", "feet": "ft"}
}
OTHERS = {
    **{name: name for name in ("Pa", "kPa", "MPa", "GPa", "psi", "ksi", "deg", "rad")},
    **{"psf": "lbf/ft**2", "ksf": "kip/ft**2", "plf": "lbf/ft", "klf": "kip/ft"},
    **{"pcf": "lbf/ft**3", "°": "deg", "%": "percent", "‰": "permille"},
    **{"degree": "deg", "degrees": "deg", "度": "deg", "radian": "rad", "radians": "rad"},
    **{"k": "kip", "kft": "kip*ft", "kin": "kip*in", "ftk": "kip*ft"},
}
FACTORS = {name.lower(): unit for name, unit in (FORCES | LENGTHS | OTHERS).items()}
FACTORS |= {(f + l).lower(): f"{FORCES[f]}*{LENGTHS[l]}" for f in FORCES for l in LENGTHS}
FACTORS |= {
    f"{l}{f}": f"{FORCES[f]}*{l}" for f in ("lb", "lbs", "lbf", "kip", "kips") for l in ("in", "ft")
}
MILLI_OR_MEGA = re.compile(r"mPa|mN")
"""Letter case is otherwise free, but these are real units, a factor of 1e9 from what is meant."""
MASSES = re.compile(r"(?<![a-z])(kg|t|ton)(c?m|mm)?(?![a-z])", re.IGNORECASE)
NO_UNIT = ("", "-", "1", "\u2013", "\u2014", "\u2212", "\u30fc", "Text", "Unitless")
POWER_WORDS = re.compile(r"(?i)\b(?:(sq|square)|cu|cubic)[. ]*(mm|cm|m|in|inch|inches|ft|feet)\b")
FULL_STOP = re.compile(r"(?i)(?<![a-z])(in|ft|lbs?|kips?|deg)\.(?![a-z])")
TON = re.compile(r"(?i)tonf")
CUSTOMARY = re.compile(r"\b(in|ft|lbf|kip|psi|ksi)\b")
"""In Pint's spelling."""

_ANY = "|".join(map(re.escape, sorted(FACTORS, key=len, reverse=True)))
FACTOR = rf"(?i:({_ANY}))(?:(?:\^|\*\*)?([2-6]))?(?![^\W\d]|\d)"


def tidy(text: str) -> str:
    """Superscripts and full-width letters as ASCII, with no brackets round it."""
    text = unicodedata.normalize("NFKC", text).replace("\u2215", "/").strip()
    return text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text


@cache
def for_pint(text: str) -> str | None:
    """A unit in Pint's spelling, or None if the text is not one."""
    text = FULL_STOP.sub(r"\1", tidy(text))
    text = POWER_WORDS.sub(lambda found: f"{found[2]}{2 if found[1] else 3}", text)
    above, *below = text.replace("**", "^").split("/")
    factors = [] if above == "1" and below else re.split(r"\s*[-*.·⋅・\u00d7\s]\s*", above.strip())
    spelt = ["1"]
    for sign, factor in [*(("*", each) for each in factors), *(("/", each) for each in below)]:
        found = re.fullmatch(FACTOR, factor.strip())
        if not found or MILLI_OR_MEGA.match(found[1]) or len(spelt) > 6:
            return None
        unit = FACTORS[found[1].lower()]
        # In kNm2 the power is the length's alone.
        unit = f"({unit})" if "/" in unit else unit
        spelt.append(f"{sign}({unit}**{found[2] or 1})")
    return "".join(spelt)


def is_unit(text: str) -> bool:
    """Or a mass, which is surely meant as one, and is refused with its remedy."""
    return bool(for_pint(text) or MASSES.fullmatch(re.sub(r"[-*.·・\s]", "", tidy(text))))


def is_customary(text: str) -> bool:
    return bool(CUSTOMARY.search(for_pint(text) or ""))


def complaint(text: str) -> str:
    if mass := MASSES.search(tidy(text)):
        force = "kgf" if mass[1].lower() == "kg" else "tf"
        return f"{mass[1]} is a mass; write {force} for its weight"
    return f"{text!r:.30} is no unit that rckern knows, such as mm, in2, kN, kNm, MPa or kgf/cm2"


def quantity(magnitude: Any, text: str) -> Any:
    """Raises ValueError if the text is no unit."""
    if (spelt := for_pint(text)) is None:
        raise ValueError(complaint(text))
    if TON.search(text):
        if is_customary(text):
            raise ValueError(f"{text!r:.30} may be in short, long or metric tons; write kip or tf")
        warn("read tonf as the metric ton-force, 9.80665 kN; for US tons, convert to kip")
    return quantity_type()(magnitude, _unit(spelt))


def quantity_type() -> Any:
    import pint

    return pint.get_application_registry().Quantity  # type: ignore[no-untyped-call]


@cache
def _unit(spelt: str) -> Any:
    return quantity_type()(1, spelt.removeprefix("1*")).units
