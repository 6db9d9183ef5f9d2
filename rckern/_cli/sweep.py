"""rckern sweep"""

from collections.abc import Sequence

from rckern._cli import arguments, terminal
from rckern._cli.errors import EXIT_UNSOLVED
from rckern._cli.grid import run_grid


def run(words: Sequence[str]) -> int:
    summary = "Solve every combination of the values given. The last one typed varies fastest."
    parser = arguments.new_parser("sweep", summary, "PROBLEM", arguments.AXIS_HELP)
    arguments.add_section_option(parser)
    problem, options = arguments.parse(parser, words, "problem", arguments.problems())
    axes = arguments.read_axes(problem, options.values)
    rows, failures = run_grid(problem, axes, options.output)
    terminal.summarise(rows, failures, options.output)
    # A grid may well reach past what a section can do; only no answer at all is a failure.
    return EXIT_UNSOLVED if failures.total() == rows else 0
