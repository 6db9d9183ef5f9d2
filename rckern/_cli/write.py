"""Write blocks of rows as CSV or Parquet. The layout is in docs/command-line.md."""

import csv
import io
import itertools
import json
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
import pyarrow.parquet
from numpy.typing import NDArray

import rckern
from rckern._cli.columns import Block, Cells, Column, Labels
from rckern._cli.errors import UsageError
from rckern._cli.task import Task
from rckern._files import replacing

FORMAT_VERSION = 1


def write_blocks(output: str, problem: Task, blocks: Iterable[Block]) -> None:
    if output == "-":
        _write_csv(sys.stdout.buffer, problem, iter(blocks))
        return
    path = Path(output)
    writer = {".csv": _write_csv, ".parquet": _write_parquet}.get(path.suffix.lower())
    if writer is None:
        raise UsageError(f"cannot tell the format of {output}: end its name in .csv or .parquet")
    try:
        with replacing(path) as stream:
            writer(stream, problem, iter(blocks))
    except OSError as error:
        raise UsageError(f"cannot write {output}: {error.strerror or error}") from None


def _write_csv(stream: BinaryIO, _: Task, blocks: Iterator[Block]) -> None:
    for index, block in enumerate(blocks):
        if index == 0:
            header = io.StringIO()
            csv.writer(header).writerow(map(_inert, block))
            stream.write(header.getvalue().removesuffix("\r\n").encode() + b"\n")
        table = pa.table([*map(_csv_column, block.values())], list(block))
        # Arrow quotes all text or none.
        quote = any(map(_needs_quotes, block.values()))
        style = "needed" if quote else "none"
        options = pyarrow.csv.WriteOptions(include_header=False, quoting_style=style)
        pyarrow.csv.write_csv(table, stream, options)


def _csv_column(column: Column) -> pa.Array:
    if isinstance(column, Cells):
        return pa.array(map(_inert, column.texts), pa.string())
    return _arrow(column, nan_as_null=True)


def _needs_quotes(column: Column) -> bool:
    texts: Sequence[str] = ()
    if isinstance(column, Cells):
        texts = column.texts
    elif isinstance(column, Labels):
        texts = [column.texts[int(code)] for code in np.flatnonzero(np.bincount(column.codes))]
    joined = "".join(texts)
    return any(mark in joined for mark in ',"\r\n')


def _inert(text: str) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    if len(text.strip()) < 2 or text.lstrip()[0] not in "=+-@":
        return text
    try:
        float(text)
    except ValueError:
        return f"'{text}"
    return text


def _write_parquet(stream: BinaryIO, problem: Task, blocks: Iterator[Block]) -> None:
    tables = (pa.table([*map(_parquet_column, block.values())], list(block)) for block in blocks)
    first = next(tables)
    about = {
        "format": FORMAT_VERSION,
        "version": rckern.__version__,
        "problem": problem.name,
        "digest": problem.digest,
    }
    schema = first.schema.with_metadata({"rckern": json.dumps(about)})
    # Results hardly repeat, so a dictionary of them would be built only to be thrown away.
    computed = {output.name for output in problem.outputs}
    repeating = [name for name in schema.names if name not in computed]
    with pyarrow.parquet.ParquetWriter(stream, schema, use_dictionary=repeating) as writer:
        for table in itertools.chain([first], tables):
            writer.write_table(table)


def _parquet_column(column: Column) -> pa.Array:
    if not isinstance(column, Cells):
        return _arrow(column)
    return pa.array(column.texts, pa.string()) if column.numbers is None else _arrow(column.numbers)


def _arrow(column: NDArray[Any] | Labels, nan_as_null: bool = False) -> pa.Array:
    if isinstance(column, Labels):
        return pc.take(pa.array(column.texts, pa.string()), _arrow(column.codes))
    return pa.array(np.ascontiguousarray(column), from_pandas=nan_as_null)
