"""What `solve`, `sweep` and `table` share: a subject, NAME=VALUE words, and an output file."""

import argparse
import math
import textwrap
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from rckern._cli import describe
from rckern._cli.errors import UsageError, unknown
from rckern._problem import Input, Problem
from rckern._result import Reals
from rckern.generated import PROBLEMS

LONGEST_AXIS = 10_000_000
SWITCH_WORDS = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}
AXIS_HELP = "an input: a number, a list 1,2,5 or a range START:STOP:COUNT with both ends included"


def new_parser(command: str, summary: str, subject: str, values: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog=f"rckern {command}",
        description=textwrap.fill(summary, 79),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        add_help=False,
    )
    parser.add_argument("subject", nargs="?", metavar=subject, help="a name from `rckern list`")
    parser.add_argument("values", nargs="*", metavar="NAME=VALUE", help=values)
    parser.add_argument(
        "-h", "--help", action="store_true", help=f"show this, and the inputs of the {subject}"
    )
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="write a .csv or .parquet file; - for CSV on stdout"
    )
    return parser


def parse(
    parser: argparse.ArgumentParser, words: Sequence[str], kind: str, known: Mapping[str, Problem]
) -> tuple[Problem, argparse.Namespace]:
    """The problem that the subject names, and the options. Answers --help itself."""
    options = parser.parse_intermixed_args(words)
    if options.subject is None:
        if options.help:
            parser.print_help()
            parser.exit()
        raise UsageError(f"name a {kind}: {', '.join(known)}")
    options.subject = options.subject.replace("_", "-")
    if options.subject not in known:
        raise unknown(kind, options.subject, known)
    problem = known[options.subject]
    if options.help:
        parser.epilog = describe.problem_help(problem)
        parser.print_help()
        parser.exit()
    return problem, options


def problems() -> dict[str, Problem]:
    return {problem.command: problem for problem in PROBLEMS.values()}


def read_number(each: Input, text: str) -> float:
    """Raises ValueError, with a message, if the text is no value of the input."""
    if each.switch and text.strip().lower() in SWITCH_WORDS:
        return SWITCH_WORDS[text.strip().lower()]
    try:
        return float(text)
    except ValueError:
        wanted = "true or false" if each.switch else "a plain number with a decimal point"
        found = f"not {text!r:.40}" if text.strip() else "but it is empty"
        raise ValueError(f"{each.name} must be {wanted}, {found}") from None


def read_axes(problem: Problem, words: Sequence[str], *, ranges: bool = True) -> dict[str, Reals]:
    """The values given for each input, in the order typed."""
    inputs = {each.name: each for each in problem.inputs}
    axes = {}
    for word in words:
        name, equals, text = word.partition("=")
        if not equals:
            raise UsageError(f"expected NAME=VALUE with no spaces, not {word!r}")
        if name not in inputs:
            raise unknown("input", name, inputs)
        if name in axes:
            raise UsageError(f"{name} is given twice")
        if not ranges and ":" in text:
            raise UsageError(f"{word} is a range; use `rckern sweep`")
        try:
            each = inputs[name]
            axes[name] = _read_axis(each, text) if ranges else np.array([read_number(each, text)])
        except ValueError as error:
            raise UsageError(str(error)) from None
    return axes


def _read_axis(each: Input, text: str) -> Reals:
    if ":" not in text:
        parts = text.split(",")
        # In 1,500,000 or 2,050 the commas group thousands; as a list it would be misread.
        if any(len(part) > 1 and part[0] == "0" and part[1].isdigit() for part in parts[1:]):
            raise ValueError(f"{each.name}={text}: commas separate values, never thousands")
        return np.array([read_number(each, part) for part in parts])
    parts = text.split(":")
    if len(parts) != 3 or not parts[2].isdecimal() or not 1 <= int(parts[2]) <= LONGEST_AXIS:
        raise ValueError(
            f"{each.name}={text}: a range is START:STOP:COUNT, "
            f"with a whole COUNT from 1 to {LONGEST_AXIS}"
        )
    start, stop, count = read_number(each, parts[0]), read_number(each, parts[1]), int(parts[2])
    if not math.isfinite(stop - start):
        raise ValueError(f"{each.name}={text}: the ends of a range must be finite")
    if count == 1 and start != stop:
        raise ValueError(f"{each.name}={text}: one value cannot reach both ends; COUNT is no step")
    return np.linspace(start, stop, count)


def defaults(problem: Problem, given: Collection[str], where: str = "") -> dict[str, Reals]:
    """The default of each input that is not given. It is an error if one has none."""
    absent = [each for each in problem.inputs if each.name not in given]
    missing = [f"{each.name} ({each.meaning})" for each in absent if each.default is None]
    if missing:
        raise UsageError(f"{problem.command} needs {', '.join(missing)}{where}")
    return {each.name: np.array([each.default]) for each in absent}
