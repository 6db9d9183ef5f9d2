"""rckern table"""

from collections.abc import Sequence

import numpy as np

from rckern._cli import arguments, terminal
from rckern._cli.errors import EXIT_UNSOLVED
from rckern._cli.grid import run_grid


def run(words: Sequence[str]) -> int:
    summary = "Print a table of coefficients, over its default grid or the values given."
    parser = arguments.new_parser("table", summary, "TABLE", arguments.AXIS_HELP)
    tables = {
        name: (problem, table)
        for problem in arguments.problems().values()
        for table in problem.tables
        for name in (table.name, table.alias)
        if name
    }
    owners = {name: problem for name, (problem, _) in tables.items()}
    problem, options = arguments.parse(parser, words, "table", owners)
    table = tables[options.subject][1]
    given = arguments.read_axes(problem, options.values)
    axes = {name: np.array(values) for name, values in table.grid.items()} | given

    rows, failures = run_grid(problem, axes, options.output, table.title)
    if options.output is None:
        legend = [(output.name, output.meaning) for output in problem.outputs]
        print(f"\n{terminal.layout(('column', 'meaning'), legend)}")

    dimensional = [each.name for each in problem.inputs if each.dimension != "ratio"]
    if defaulted := [name for name in dimensional if name in table.grid and name not in given]:
        terminal.note(f"note: the default values of {' and '.join(defaulted)} are in {table.units}")
    if failures:
        terminal.summarise(rows, failures, options.output)
    return EXIT_UNSOLVED if failures else 0
