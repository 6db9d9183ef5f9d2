"""rckern sweep"""

from collections import Counter
from collections.abc import Sequence

from rckern._cli import arguments, terminal
from rckern._cli.errors import EXIT_UNSOLVED
from rckern._cli.grid import deliver_grid, grid_size, solve_grid


def run(words: Sequence[str]) -> int:
    summary = "Solve every combination of the values given. The last one typed varies fastest."
    parser = arguments.new_parser("sweep", summary, "PROBLEM", arguments.AXIS_HELP)
    problem, options = arguments.parse(parser, words, "problem", arguments.problems())
    axes = arguments.read_axes(problem, options.values)
    axes |= arguments.defaults(problem, axes)
    rows = grid_size(axes)
    if options.output is None:
        terminal.check_fits(rows)
    failures: Counter[str] = Counter()
    deliver_grid(problem, axes, solve_grid(problem, axes, failures), options.output)
    terminal.summarise(rows, failures, options.output)
    # A grid may well reach past what a section can do; only no answer at all is a failure.
    return EXIT_UNSOLVED if failures.total() == rows else 0
