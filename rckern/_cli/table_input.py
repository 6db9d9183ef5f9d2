"""The option --input, which `solve` and `size` share."""

import argparse
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rckern._cli import arguments, terminal
from rckern._cli.errors import EXIT_UNSOLVED
from rckern._io.columns import Block, count_failures, reasons
from rckern._io.task import Task

if TYPE_CHECKING:
    from rckern._io.reading.cases import Cases
    from rckern._io.rows import SolvedRows

OPTIONS = ("column", "ignore", "layout", "sheet", "decimal", "encoding", "section_by", "per")


def add_options(parser: argparse.ArgumentParser) -> Any:
    """Returns their group."""
    table = parser.add_argument_group("a table of cases")
    table.add_argument(
        "-i",
        "--input",
        type=Path,
        metavar="FILE",
        help="CSV, TSV, xlsx, or a Parquet file or folder",
    )
    table.add_argument(
        "-c",
        "--column",
        action="append",
        default=[],
        metavar="NAME=HEADER",
        help='the column of an input, such as "M=moment [kNm]"',
    )
    table.add_argument(
        "--ignore",
        action="append",
        default=[],
        metavar="COLUMN",
        help="a column that is no input, although it looks like one; it is passed through",
    )
    table.add_argument(
        "--layout",
        type=str.lower,
        choices=("etabs", "sap2000"),
        help="read that program's table of forces: N = -P, Mx = M3, My = M2",
    )
    table.add_argument("--sheet", help="a workbook's sheet, by name or number")
    table.add_argument("--decimal", choices=("point", "comma"), help="if the file leaves it open")
    table.add_argument("--encoding", help="if the file leaves it open, such as cp1250")
    table.add_argument(
        "--section-by", metavar="COLUMN", help="picks each row's section among --section NAME=FILE"
    )
    table.add_argument(
        "--per", action="append", default=[], metavar="COLUMNS", help="one row for each member"
    )
    return table


def read(task: Task, constants: Mapping[str, Any], options: argparse.Namespace) -> "Cases":
    from rckern._io.reading.cases import read_cases
    from rckern._io.reading.files import read_sheet
    from rckern._io.reading.layouts import with_layout
    from rckern._io.reading.names import Wanted

    mapped = arguments.pairs(options.column, "NAME=HEADER") | task.mapped
    wanted = with_layout(Wanted(task, constants, mapped, options.ignore), options.layout)
    sheet = read_sheet(options.input, wanted, options.sheet, options.encoding)
    return read_cases(sheet, wanted, options.decimal, arguments.unit_choice(options).customary)


def send(task: Task, block: Block, options: argparse.Namespace) -> None:
    if options.output is None:
        terminal.check_fits(len(reasons(block).codes))
        terminal.print_rows(task, block)
        return
    from rckern._io.writing.files import write_blocks  # pyarrow is slow to import.

    write_blocks(options.output, task, [block], options.csv_decimal)


def report(cases: "Cases", solved: "SolvedRows", numbers: Any, output: str | None) -> int:
    """Tells what was read and solved, and gives the exit code. `numbers` are its cases' rows."""
    for note in cases.notes:
        terminal.note(note)
    if cases.passed:
        terminal.note(f"columns passed through: {', '.join(cases.passed)}")
    if solved.defaults:
        terminal.note(f"defaults: {terminal.assignments(solved.task, solved.defaults)}")
    failures, first_rows = count_failures(solved.block), dict[str, int]()
    if failures:
        texts = reasons(solved.block).values().reshape(len(numbers), -1)[:, 0]
        first_rows = dict(zip(texts[::-1], numbers[::-1], strict=True))
    terminal.summarise(len(numbers), failures, output, first_rows)
    return EXIT_UNSOLVED if failures else 0
