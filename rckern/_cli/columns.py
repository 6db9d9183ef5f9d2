"""The columns of a table of results, on their way to a file or the terminal."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rckern._problem import Problem
from rckern._result import Reals
from rckern._solve import solve


@dataclass(frozen=True)
class Labels:
    """A few texts that many rows share."""

    codes: NDArray[Any]
    texts: Sequence[str]


@dataclass(frozen=True)
class Cells:
    """A column as the user wrote it, and its numbers if it is an input and all are readable."""

    texts: Sequence[str]
    numbers: Reals | None = None


Column = NDArray[Any] | Labels | Cells
Block = dict[str, Column]


def result_names(problem: Problem) -> list[str]:
    regime = ["regime"] if problem.regimes else []
    return [*(output.name for output in problem.outputs), *regime, "status", "reason"]


def solve_rows(problem: Problem, values: Mapping[str, Reals], rows: int) -> Block:
    """The result columns. An input with one value serves every row."""
    result = solve(problem, *(values[each.name] for each in problem.inputs))

    def full(field: str) -> NDArray[Any]:
        return np.broadcast_to(getattr(result, field), rows)

    block: Block = {output.name: full(output.name) for output in problem.outputs}
    if problem.regimes:
        names = ["", *(regime.code.name.lower() for regime in problem.regimes)]
        block["regime"] = Labels(full("regime"), names)
    return block | {"status": full("status"), "reason": Labels(full("_fault"), problem.reasons)}


def count_failures(block: Block) -> Counter[str]:
    reason = block["reason"]
    assert isinstance(reason, Labels)
    failures: Counter[str] = Counter()
    for text, count in zip(reason.texts, np.bincount(reason.codes), strict=False):
        if text and count:
            failures[text] += int(count)
    return failures
