"""What every problem's result has in common."""

from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Codes = NDArray[np.int8]
Real = TypeVar("Real")
Code = TypeVar("Code")


@dataclass(frozen=True, eq=False, kw_only=True)
class Result:
    _fault: NDArray[Any] | int = field(repr=False)
    _reasons: tuple[str, ...] = field(repr=False)

    @property
    def reason(self) -> Any:
        """Why each case has no answer, in words; empty for a solved one."""
        return np.array(self._reasons, dtype=object)[self._fault]
