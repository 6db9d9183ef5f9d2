"""rckern solve"""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rckern._cli import arguments, pictures, terminal
from rckern._cli.errors import EXIT_UNSOLVED, UsageError
from rckern._io.columns import Block, count_failures, reasons
from rckern._io.lookup import problems
from rckern._io.task import Task, beside, defaults, input_columns
from rckern._io.units import settle

READING = ("column", "ignore", "layout", "sheet", "decimal", "encoding")


def run(words: Sequence[str]) -> int:
    task, options = arguments.parse(_parser(), words, "problem", problems())
    constants = arguments.read_axes(task, options.values, ranges=False)
    if options.input is not None:
        return _solve_file(task, constants, options)
    for name in READING:
        if getattr(options, name):
            raise UsageError(f"--{name} is about the file of --input, and there is none")
    return _solve_one(task, constants, options)


def _parser() -> argparse.ArgumentParser:
    parser = arguments.new_parser(
        "solve",
        "Solve one case, or each row of a table.",
        "PROBLEM",
        "an input, such as M=120e6 or M=120kNm; with --input, a constant for every row",
    )
    arguments.add_solving_options(parser)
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
    return parser


def _solve_one(task: Task, given: dict[str, Any], options: argparse.Namespace) -> int:
    task, values = settle(task, given, arguments.unit_choice(options))
    values |= defaults(task, values)
    results = task.results(values, 1)
    if count_failures(results):
        terminal.note(f"rckern: error: {task.explain_failure(values)}")
        return EXIT_UNSOLVED
    figure = pictures.of_cases(task, values, options)
    if options.output is None:
        terminal.print_case(task, results)
    else:
        _write(task, beside(task, input_columns(task, values, 1), results, 1), options)
    pictures.save(figure, options)
    return 0


def _solve_file(task: Task, constants: dict[str, Any], options: argparse.Namespace) -> int:
    from rckern._io.reading.cases import read_cases
    from rckern._io.reading.files import read_sheet
    from rckern._io.reading.layouts import with_layout
    from rckern._io.reading.names import Wanted
    from rckern._io.rows import solve_rows

    wanted = Wanted(task, constants, arguments.pairs(options.column, "NAME=HEADER"), options.ignore)
    wanted, units = with_layout(wanted, options.layout), arguments.unit_choice(options)
    sheet = read_sheet(options.input, wanted, options.sheet, options.encoding)
    cases = read_cases(sheet, wanted, options.decimal, units.customary)
    if options.output is None:
        terminal.check_fits(cases.rows * task.rows_per_case)
    solved = solve_rows(task, cases, constants, units)
    figure = pictures.of_cases(solved.task, solved.values, options)
    if options.output is None:
        terminal.print_rows(solved.task, solved.block)
    else:
        _write(solved.task, solved.block, options)
    pictures.save(figure, options)

    for note in cases.notes:
        terminal.note(note)
    if cases.passed:
        terminal.note(f"columns passed through: {', '.join(cases.passed)}")
    if solved.defaults:
        terminal.note(f"defaults: {terminal.assignments(solved.task, solved.defaults)}")
    failures, first_rows = count_failures(solved.block), dict[str, int]()
    if failures:
        texts = reasons(solved.block).values().reshape(cases.rows, -1)[:, 0]
        first_rows = dict(zip(texts[::-1], cases.sheet.numbers[::-1], strict=True))
    terminal.summarise(cases.rows, failures, options.output, first_rows)
    return EXIT_UNSOLVED if failures else 0


def _write(task: Task, block: Block, options: argparse.Namespace) -> None:
    from rckern._io.writing.files import write_blocks  # pyarrow is slow to import.

    write_blocks(options.output, task, [block], options.csv_decimal)
