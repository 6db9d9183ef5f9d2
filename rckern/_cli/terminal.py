"""Tables and summaries for people to read."""

import math
import sys
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from tabulate import tabulate

from rckern._cli.columns import Block, Cells, Column, Labels, count_failures
from rckern._cli.errors import UsageError
from rckern._problem import Problem
from rckern._result import Reals

MOST_ROWS = 10_000
MOST_REASONS = 8
DIGITS = 5
NO_VALUE = "-"


def layout(
    headers: Sequence[str],
    rows: Iterable[Sequence[str]],
    right: Sequence[bool] | None = None,
    wrap: int | None = None,
) -> str:
    """`right` marks the columns to align right, and `wrap` limits the last column's width."""
    return tabulate(
        list(rows),
        headers,
        disable_numparse=True,
        colalign=["right" if each else "left" for each in right] if right else None,
        maxcolwidths=[*[None] * (len(headers) - 1), wrap] if wrap else None,
    )


def check_fits(rows: int) -> None:
    if rows > MOST_ROWS:
        raise UsageError(f"{rows} rows are too many for the terminal; write them with -o FILE")


def print_rows(problem: Problem, block: Block) -> None:
    if not count_failures(block):
        block = {name: column for name, column in block.items() if name not in ("status", "reason")}
    computed = {output.name for output in problem.outputs}
    texts = [_texts(column, name in computed) for name, column in block.items()]
    right = [
        isinstance(column, np.ndarray) or (isinstance(column, Cells) and column.numbers is not None)
        for column in block.values()
    ]
    print(layout([*map(printable, block)], zip(*texts, strict=True), right))


def _texts(column: Column, computed: bool) -> list[str]:
    if isinstance(column, Labels):
        return [printable(column.texts[code]) for code in column.codes]
    if isinstance(column, Cells):
        return [*map(printable, column.texts)]
    return _aligned(column) if computed else [f"{value:.12g}" for value in column]


def _aligned(values: Reals) -> list[str]:
    """The same decimals down a column, enough to give a typical value DIGITS digits."""
    sizes = np.abs(values[np.isfinite(values) & (values != 0)])
    decimals = max(0, DIGITS - 1 - math.floor(np.median(np.log10(sizes)))) if sizes.size else 0

    def fits(value: float) -> bool:
        return decimals < 10 and (value == 0 or 10.0 ** (1 - decimals) <= abs(value) < 1e10)

    return [f"{v:.{decimals}f}" if fits(v) else number(v, DIGITS) for v in values]


def number(value: float, digits: int = 6) -> str:
    return NO_VALUE if math.isnan(value) else f"{value:.{digits}g}"


def printable(text: str) -> str:
    """A user's text, with nothing in it that a terminal would act on."""
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() else repr(each)[1:-1] for each in text)


def assignments(values: Mapping[str, Reals]) -> str:
    return ", ".join(f"{name} = {value[0]:.12g}" for name, value in values.items())


def note(text: str) -> None:
    """To stderr, so that stdout holds results alone."""
    sys.stdout.flush()
    print(printable(text), file=sys.stderr)


def summarise(rows: int, failures: Counter[str], output: str | None) -> None:
    written = f"; wrote {output}" if output not in (None, "-") else ""
    note(f"{rows - failures.total()} of {rows} cases solved{written}")
    for reason, count in failures.most_common(MOST_REASONS):
        note(f"  {count} not solved: {reason}")
    if len(failures) > MOST_REASONS:
        note("  and others: see the reason column")
