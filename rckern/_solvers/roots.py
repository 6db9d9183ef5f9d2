"""The root of one equation in each row of a tile."""

from collections.abc import Callable

import numpy as np

from rckern._core.compiling.routines import Reals, helper

Terms = tuple[float, float, float]
"""A residual, its slope, and half its second derivative."""
Residual = Callable[[float, Reals, int], Terms]


@helper
def halley(x: float, terms: Terms) -> float:
    f, slope, half_bend = terms
    return x - f * slope / (slope * slope - f * half_bend)


@helper
def last_step(x: float, terms: Terms) -> tuple[float, bool]:
    """The root, and whether it has settled: this step cubes a relative error below 1e-6."""
    f, slope, half_bend = terms
    inverse = 1.0 / slope
    step = f * inverse
    bend = step * half_bend * inverse
    x -= step + step * bend
    return x, (abs(step) < 1e-6 * abs(x)) & (abs(bend) < 1e-6) & (inverse != 0.0)


def safeguarded(residual: Residual) -> Callable[[float, float, Reals, int], float]:
    """Newton's method inside a shrinking bracket. It gives NaN if the bounds hold no root."""

    @helper
    def root_between(low: float, high: float, work: Reals, row: int) -> float:
        f_low, slope_low, _ = residual(low, work, row)
        f_high, slope_high, _ = residual(high, work, row)
        if not (f_low < 0.0 < f_high or f_high < 0.0 < f_low):
            # On a border between regimes, rounding can put the root just outside.
            reach = 1e-10 * max(abs(low), abs(high))
            miss_low = 0.0 if f_low == 0.0 else abs(f_low / slope_low)
            miss_high = 0.0 if f_high == 0.0 else abs(f_high / slope_high)
            if miss_low <= reach and not miss_high < miss_low:
                return low
            return high if miss_high <= reach else np.nan
        x, previous = 0.5 * (low + high), high - low
        # Enough for bisection alone to cross the whole range of a double.
        for _attempt in range(4400):
            f, slope, _ = residual(x, work, row)
            if np.isnan(f):
                break
            if (f < 0.0) == (f_low < 0.0):
                low = x
            else:
                high = x
            step = f / slope
            if f == 0.0 or abs(f) < 4e-16 * abs(x * slope) < np.inf:
                return x
            if not (
                min(low, high) < x - step < max(low, high) and abs(step) <= 0.5 * abs(previous)
            ):
                middle = 0.5 * (low + high)
                if middle in (low, high):
                    return x
                step = x - middle
            x, previous = x - step, step
        return np.nan

    return root_between
