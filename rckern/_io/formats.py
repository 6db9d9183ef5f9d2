"""The formats of results. Apart from the writers, which are slow to import."""

from pathlib import Path

from rckern._core.status import CaseError

FORMAT_VERSION = 1
SECTION_TEXT, SECTION_BY = "section_file", "section_by"
"""Keys in the record of a file of results. In a schedule the first is followed by `.NAME`."""
ENDINGS = ".csv, .xlsx, .parquet or .json"
MOST_SHEET_ROWS, MOST_SHEET_COLUMNS = 2**20 - 1, 2**14


def format_of(output: str) -> str:
    form = "csv" if output == "-" else Path(output).suffix.lower()[1:]
    if form not in ("csv", "xlsx", "parquet", "json"):
        raise CaseError(f"cannot tell the format of {output}: end its name in {ENDINGS}")
    return form


def check_fits_sheet(rows: int, columns: int = 1) -> None:
    if rows > MOST_SHEET_ROWS or columns > MOST_SHEET_COLUMNS:
        raise CaseError(
            f"a sheet holds {MOST_SHEET_ROWS:,} rows and {MOST_SHEET_COLUMNS:,} columns; "
            "write a .parquet or .csv"
        )
