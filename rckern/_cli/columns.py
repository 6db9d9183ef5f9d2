"""The columns of a table of results, on their way to a file or the terminal."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rckern._result import Reals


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


def reasons(block: Block) -> Labels:
    reason = block["reason"]
    assert isinstance(reason, Labels)
    return reason


def repeated(column: Column, times: int) -> Column:
    if not isinstance(column, Cells):
        assert not isinstance(column, Labels)
        return np.repeat(column, times)
    numbers = None if column.numbers is None else np.repeat(column.numbers, times)
    return Cells([text for text in column.texts for _ in range(times)], numbers)


def count_failures(block: Block) -> Counter[str]:
    """Of cases, however many rows each has."""
    reason = reasons(block)
    codes = reason.codes[np.asarray(block["point"]) == 1] if _is_curve(block) else reason.codes
    failures: Counter[str] = Counter()
    for text, count in zip(reason.texts, np.bincount(codes), strict=False):
        if text and count:
            failures[text] += int(count)
    return failures


def _is_curve(block: Block) -> bool:
    point = block.get("point")
    return isinstance(point, np.ndarray) and point.dtype.kind == "i"
