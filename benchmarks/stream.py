"""The floor: a one-thread loop that only moves eight input and four output arrays."""

from collections.abc import Callable

import numba
import numpy as np

from benchmarks.cases import Cases
from rckern._core.result import Reals


@numba.njit
def _stream(inputs: tuple[Reals, ...], outputs: tuple[Reals, ...]) -> None:
    a, b, c, d, e, f, g, h = inputs
    p, q, r, s = outputs
    for row in range(len(p)):
        p[row] = a[row] + b[row]
        q[row] = c[row] + d[row]
        r[row] = e[row] + f[row]
        s[row] = g[row] + h[row]


def streamer(cases: Cases, allocate: bool) -> Callable[[], None]:
    inputs = tuple(cases.values())[:8]

    def fresh() -> tuple[Reals, ...]:
        return tuple(np.empty_like(inputs[0]) for _ in range(4))

    kept = fresh()
    return lambda: _stream(inputs, fresh() if allocate else kept)
