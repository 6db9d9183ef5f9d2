"""Every combination of some values, solved a block at a time and sent on."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

import numpy as np

from rckern._cli import terminal
from rckern._cli.columns import Block, count_failures, solve_rows
from rckern._cli.errors import UsageError
from rckern._problem import Problem
from rckern._result import Reals

BLOCK_ROWS = 1 << 18
MOST_CASES = 10**10


def grid_size(axes: Mapping[str, Reals]) -> int:
    rows = math.prod(map(len, axes.values()))
    if rows > MOST_CASES:
        raise UsageError(f"the grid has {rows} cases, and the limit is {MOST_CASES}")
    return rows


def solve_grid(
    problem: Problem, axes: Mapping[str, Reals], failures: Counter[str]
) -> Iterator[Block]:
    """All inputs and then the results, the last axis varying fastest. Adds to `failures`."""
    rows = grid_size(axes)
    for start in range(0, rows, BLOCK_ROWS):
        index = np.arange(start, min(start + BLOCK_ROWS, rows))
        values, stride = {}, rows
        for name, axis in axes.items():
            stride //= len(axis)
            values[name] = axis[index // stride % len(axis)] if len(axis) > 1 else axis
        inputs = {
            each.name: np.broadcast_to(values[each.name], len(index)) for each in problem.inputs
        }
        results = solve_rows(problem, values, len(index))
        failures.update(count_failures(results))
        yield {**inputs, **results}


def deliver_grid(
    problem: Problem, axes: Mapping[str, Reals], blocks: Iterable[Block], output: str | None
) -> None:
    """In the terminal the constants stand once, above the table."""
    if output is None:
        constants = {name: axis for name, axis in axes.items() if len(axis) == 1}
        blocks = [{k: v for k, v in block.items() if k not in constants} for block in blocks]
        if constants:
            print(terminal.assignments(constants), end="\n\n")
    deliver(problem, blocks, output)


def deliver(problem: Problem, blocks: Iterable[Block], output: str | None) -> None:
    if output is None:
        for block in blocks:
            terminal.print_rows(problem, block)
    else:
        from rckern._cli.write import write_blocks  # pyarrow is slow to import.

        write_blocks(output, problem, blocks)
