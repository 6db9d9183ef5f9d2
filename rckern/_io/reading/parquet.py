"""Read a Parquet file, or a folder of them, with what its index or its folders' names hold."""

import ast
import contextlib
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import pyarrow as pa
import pyarrow.parquet

from rckern._core.status import CaseError
from rckern._io.reading import sheet as sheets
from rckern._io.reading.headers import joined_levels
from rckern._io.reading.names import Wanted
from rckern._io.reading.sheet import Sheet, check_size

NO_KEY = "__HIVE_DEFAULT_PARTITION__"


def read_parquet(origin: str, data: bytes, wanted: Wanted) -> Sheet:
    return _as_sheet(origin, _table(origin, pa.BufferReader(data)), wanted, [])


def read_folder(folder: Path, wanted: Wanted) -> Sheet:
    """The parts in the order of their numbers. A folder named `KEY=VALUE` adds a column."""
    if folder.suffix == ".unfinished":
        raise CaseError(f"{folder} is a sweep that was not finished; run it again to complete it")
    parts = sorted(_parts(folder), key=_natural_order)
    if not parts:
        raise CaseError(f"cannot read {folder}: it holds no Parquet files; name a table's file")
    if sum(path.stat().st_size for path in parts) > sheets.MOST_BYTES:
        raise CaseError(f"{folder} has more than {sheets.MOST_BYTES:,} bytes; split it")
    tables, rows, keys = [], 0, set()
    for path in parts:
        table = _table(str(path), path)
        for level, name in enumerate(path.relative_to(folder).parts[:-1], 1):
            key, _, text = map(
                unquote, name.partition("=") if "=" in name else (f"folder {level}", "", name)
            )
            if key not in table.column_names:
                keys.add(key)
                value = pa.scalar(None if text == NO_KEY else text, pa.string())
                table = table.append_column(key, pa.repeat(value, table.num_rows))
        check_size(str(folder), rows := rows + table.num_rows, table.num_columns)
        tables.append(table)
        if unlike := set(table.column_names) ^ set(tables[0].column_names):
            raise CaseError(
                f"{path} and {parts[0]} differ in the column {min(unlike)!r}; "
                "keep one table in a folder"
            )
    try:
        whole = pa.concat_tables(tables, promote_options="permissive")
    except pa.ArrowException as error:
        raise CaseError(f"the files in {folder} are not one table: {str(error)!r:.120}") from None
    for key in keys:
        whole = whole.set_column(whole.column_names.index(key), key, _typed(whole[key]))
    return _as_sheet(
        str(folder), whole, wanted, [f"read {len(parts)} Parquet files"] * (len(parts) > 1)
    )


def _typed(texts: pa.ChunkedArray) -> pa.ChunkedArray:
    """As numbers, if all are such; but an id such as 007 stays text."""
    distinct = texts.unique().drop_null().to_pylist()
    for kind, rest in [(pa.int64(), ""), (pa.float64(), r"(\.\d+)?(e[-+]?\d+)?")]:
        if all(re.fullmatch(rf"-?(0|[1-9]\d{{,17}}){rest}", text) for text in distinct):
            return texts.cast(kind)
    return texts


def _parts(folder: Path) -> Iterator[Path]:
    """Writers keep their own records under names that start with an underscore or a dot."""
    for path in folder.rglob("*"):
        hidden = any(n[0] in "._" and "=" not in n for n in path.relative_to(folder).parts)
        if path.is_file() and not hidden:
            with path.open("rb") as stream:
                if stream.read(4) != b"PAR1":
                    raise CaseError(f"{path} is no Parquet file; move it out, or name one file")
            yield path


def _natural_order(path: Path) -> list[Any]:
    return [int(part) if i % 2 else part for i, part in enumerate(re.split("([0-9]+)", str(path)))]


def _table(origin: str, source: Any) -> pa.Table:
    try:
        file = pyarrow.parquet.ParquetFile(source)
        check_size(origin, file.metadata.num_rows, file.metadata.num_columns)
        table = file.read()
    except (pa.ArrowException, OSError) as error:
        raise CaseError(f"{origin} is a damaged Parquet file: {str(error)!r:.80}") from None
    # pandas keeps an evenly spaced index in its own record, and not as a column.
    for index in (table.schema.pandas_metadata or {}).get("index_columns", ()):
        if isinstance(index, dict) and index.get("name") not in (None, *table.column_names):
            values = range(index["start"], index["stop"], index["step"])
            if len(values) != table.num_rows:
                raise CaseError(
                    f"{origin} has lost its index {index['name']!r}; save it as a column"
                )
            table = table.add_column(0, str(index["name"]), pa.array(values))
    return table


def _as_sheet(origin: str, table: pa.Table, wanted: Wanted, notes: list[str]) -> Sheet:
    if not table.num_rows:
        raise CaseError(f"{origin} has a header but no cases")
    has_levels = len((table.schema.pandas_metadata or {}).get("column_indexes", ())) > 1
    headers = joined_levels([_levels(n) if has_levels else n for n in table.column_names], wanted)
    rows = range(1, table.num_rows + 1)
    return Sheet(origin, headers, table.columns, rows, notes=notes)


def _levels(name: str) -> Any:
    with contextlib.suppress(ValueError, SyntaxError):
        return ast.literal_eval(name) if name.startswith("(") else name
    return name
