"""rckern explain"""

from collections.abc import Sequence

from rckern._cli import arguments, terminal
from rckern._cli.destination import DOCUMENTS, add_format_option, destination, send
from rckern._cli.errors import EXIT_UNSOLVED, UsageError
from rckern._core.status import CaseError
from rckern._io.lookup import problems
from rckern._io.task import defaults
from rckern._io.units import settle
from rckern._report.sheets import explain


def run(words: Sequence[str]) -> int:
    summary = "Write the calculation sheet of one case."
    parser = arguments.new_parser("explain", summary, "PROBLEM", "an input", ", ".join(DOCUMENTS))
    arguments.add_case_options(parser)
    add_format_option(parser, DOCUMENTS)
    parser.add_argument("-l", "--label", default="", metavar="TEXT", help="the sheet's heading")
    task, options = arguments.parse(parser, words, "problem", problems())
    form, output = destination(options, DOCUMENTS)
    given = arguments.read_axes(task, options.values, ranges=False)
    task, values = settle(task, given, arguments.unit_choice(options))
    values |= defaults(task, values)
    try:
        result = task.call_one(values)
    except CaseError as error:
        terminal.note(f"rckern: error: {error}")
        return EXIT_UNSOLVED
    try:
        sheet = explain(result, label=options.label or task.title)
    except CaseError as error:
        raise UsageError(f"{task.command}: {error}") from None
    send(getattr(sheet, form)(), output)
    return 0
