"""Open a table of cases: delimited text, an Excel workbook, or a Parquet file or folder."""

import csv
import io
import itertools
import re
from collections.abc import Iterator
from pathlib import Path

from rckern._core.status import CaseError
from rckern._io.reading import sheet as sheets
from rckern._io.reading.decode import decode, plain
from rckern._io.reading.headers import MOST_TITLES, Row, header_place
from rckern._io.reading.names import Wanted
from rckern._io.reading.sheet import Sheet, as_sheet, check_size

SEPARATORS = ",;\t|\uff0c"


def read_sheet(
    path: Path, wanted: Wanted, sheet: str | None = None, encoding: str | None = None
) -> Sheet:
    """The content tells the format, whatever the file's name."""
    if path.is_dir() and sheet is None:
        from rckern._io.reading.parquet import read_folder

        return read_folder(path, wanted)
    try:
        with path.open("rb") as stream:
            too_large = path.stat().st_size > sheets.MOST_BYTES
            data = b"" if too_large else stream.read(sheets.MOST_BYTES + 1)
    except OSError as error:
        raise CaseError(f"cannot read {path}: {error.strerror}") from None
    if too_large or len(data) > sheets.MOST_BYTES:
        raise CaseError(f"{path} has more than {sheets.MOST_BYTES:,} bytes; split it")
    if data.startswith(b"PK\3\4"):
        from rckern._io.reading.workbook import read_workbook

        return read_workbook(str(path), data, wanted, sheet)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise CaseError(f"{path} is an old or a password-protected workbook; save it as xlsx")
    if sheet is not None:
        raise CaseError(f"{path} is no xlsx workbook, so it has no sheets")
    if data.startswith(b"PAR1\x15"):
        from rckern._io.reading.parquet import read_parquet

        return read_parquet(str(path), data, wanted)
    try:
        text, guess = decode(data, "save it as UTF-8, or give --encoding", encoding)
    except CaseError as error:
        raise CaseError(f"{path}: {error}") from None
    return _read_text(str(path), text, wanted, [f"read {path} as {guess}"] * bool(guess))


def _read_text(origin: str, text: str, wanted: Wanted, notes: list[str]) -> Sheet:
    if declared := re.match(r'"?sep=(.)"?(?=[\r\n])', text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(SEPARATORS, key=lambda each: _fit(text[:200_000], each, wanted))
    lines = max(text.count("\n"), text.count("\r"))
    check_size(origin, lines - MOST_TITLES, 1)
    check_size(origin, 1, text[: 10**6].partition("\n")[0].count(separator) + 1)
    if (separators := text.count(separator)) > sheets.MOST_CELLS:
        check_size(origin, lines, separators // max(lines, 1) + 1)
    rows = _rows(origin, text.removesuffix("\x1a"), separator)
    return as_sheet(origin, rows, wanted, comma_separated=separator == ",", notes=notes)


def _rows(origin: str, text: str, separator: str, strict: bool = True) -> Iterator[Row]:
    # Spaces round a quoted cell would otherwise keep its separators from being read as text.
    if ' "' in text or '" ' in text:
        cell = rf'(?:^|(?<=[{re.escape(separator)}\r\n])) *("(?:[^"]|"")*+") *'
        text = re.sub(cell, r"\1", text)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=strict)
    start = 1
    try:
        for row in reader:
            if plain("".join(row)):
                yield start, row
            start = reader.line_num + 1
    except csv.Error as error:
        if strict:
            raise CaseError(f"{origin}, row {start}: check its quotation marks ({error})") from None


def _fit(text: str, separator: str, wanted: Wanted) -> tuple[int, bool, int]:
    """How many inputs a separator finds, whether the rows then fit, and the header's width."""
    rows = list(itertools.islice(_rows("", text, separator, strict=False), 2 * MOST_TITLES))
    if not rows:
        return 0, False, 0
    place, count = header_place(rows, wanted)
    width = len(rows[place][1])
    return count, width > 1 or all(len(row) == 1 for _, row in rows[place:]), width
