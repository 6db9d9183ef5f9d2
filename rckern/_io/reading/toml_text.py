"""TOML as editors and word processors save it."""

import re
import tomllib
from typing import Any

from rckern._core.status import CaseError
from rckern._io.reading.decode import ASCII_FORMS, INVISIBLE, decode

MOST_BYTES = 4_000_000
OUTSIDE_STRINGS = re.compile(r"""("(?:[^"\\\n]|\\.)*+"|'[^'\n]*')|[^\0-\x7f]""")


def parse(data: bytes) -> dict[str, Any]:
    if len(data) > MOST_BYTES:
        raise CaseError(f"a section file may have at most {MOST_BYTES} bytes")
    text = decode(data, "save it as UTF-8")[0].replace("\r\n", "\n").replace("\r", "\n")
    try:
        try:
            return tomllib.loads(text)
        except ValueError:
            return tomllib.loads(OUTSIDE_STRINGS.sub(_as_ascii, text))
    except (ValueError, RecursionError) as error:
        place = re.search(r"at line (\d+)", str(error))
        line = text.split("\n")[int(place[1]) - 1].strip() if place else ""
        advice = "; write a decimal point, and a unit in quotation marks" * bool(
            re.search(r"= *-?[\d.]+(,\d| *[a-df-zA-DF-Z])", line)
        )
        raise CaseError(
            f"not valid TOML: {error}{f': {line!r:.60}' * bool(line)}{advice}"
        ) from None


def _as_ascii(found: re.Match[str]) -> str:
    return found[0].translate(ASCII_FORMS | INVISIBLE) if found[1] is None else found[0]
