"""rckern solve"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from rckern._cli import arguments, terminal
from rckern._cli.columns import Block, Labels, count_failures, solve_rows
from rckern._cli.errors import EXIT_UNSOLVED, UsageError
from rckern._cli.grid import deliver
from rckern._cli.read import read_cases
from rckern._problem import Problem
from rckern._result import Reals
from rckern._solve import solve
from rckern._status import CaseError


def run(words: Sequence[str]) -> int:
    parser = arguments.new_parser(
        "solve",
        "Solve one case, or each row of a CSV file.",
        "PROBLEM",
        "an input; with --input, a constant for every row",
    )
    parser.add_argument(
        "-i", "--input", type=Path, metavar="FILE", help="a CSV file with a column for each input"
    )
    problem, options = arguments.parse(parser, words, "problem", arguments.problems())
    constants = arguments.read_axes(problem, options.values, ranges=False)
    if options.input is None:
        return _solve_one(problem, constants, options.output)
    return _solve_file(problem, options.input, constants, options.output)


def _solve_one(problem: Problem, given: dict[str, Reals], output: str | None) -> int:
    values = given | arguments.defaults(problem, given)
    try:
        result = solve(problem, *(values[each.name][0] for each in problem.inputs))
    except CaseError as error:
        terminal.note(f"rckern: error: {error}")
        return EXIT_UNSOLVED
    if output is not None:
        inputs: Block = {each.name: values[each.name] for each in problem.inputs}
        deliver(problem, [inputs | solve_rows(problem, values, 1)], output)
        return 0
    rows = [(o.name, terminal.number(getattr(result, o.name)), o.meaning) for o in problem.outputs]
    if problem.regimes:
        meaning = problem.regimes[result.regime - 1].meaning
        rows.append(("regime", result.regime.name.lower(), meaning))
    print(terminal.layout(("result", "value", "meaning"), rows, (False, True, False), wrap=68))
    return 0


def _solve_file(
    problem: Problem, path: Path, constants: dict[str, Reals], output: str | None
) -> int:
    cases = read_cases(path, problem, constants)
    if output is None:
        terminal.check_fits(cases.rows)
    elif Path(output).exists() and Path(output).samefile(path):
        raise UsageError(f"{output} is the input file; write the results to another")
    given = cases.values | constants
    found = ", ".join(f"{name!r:.30}" for name in list(cases.columns)[:20])
    where = f", as a column or as NAME=VALUE; the first row of {path} has {found}"
    defaults = arguments.defaults(problem, given, where)

    results = solve_rows(problem, given | defaults, cases.rows)
    reason = results["reason"]
    assert isinstance(reason, Labels)
    codes = reason.codes.astype(np.int64)
    codes[list(cases.complaints)] = len(reason.texts) + np.arange(len(cases.complaints))
    results["reason"] = Labels(codes, [*reason.texts, *cases.complaints.values()])

    repeated = {name: np.broadcast_to(value, cases.rows) for name, value in constants.items()}
    deliver(problem, [{**cases.columns, **repeated, **results}], output)

    if passed := [name for name in cases.columns if name not in cases.values]:
        terminal.note(f"columns passed through: {', '.join(passed)}")
    if defaults:
        terminal.note(f"defaults: {terminal.assignments(defaults)}")
    failures = count_failures(results)
    terminal.summarise(cases.rows, failures, output)
    return EXIT_UNSOLVED if failures else 0
