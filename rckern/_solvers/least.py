"""The least value of a function that may have kinks, several dips, and no value in places."""

from collections.abc import Callable

import numpy as np

from rckern._core.compiling.routines import Reals, helper, routine

Objective = Callable[[float, Reals, int], float]

SAMPLES = 48
"""Between each two bounds."""
CLOSER = 24
"""Further samples round each dip."""
GOLDEN = 0.3819660112501051
MARGIN = 4e-14
"""Of the whole range: how far the answer keeps from an edge that rounding could put it over."""
SMOOTH = 2e-6
"""Of the whole range: the reach of the parabola that places a smooth minimum."""


@helper
def sample(bounds: tuple[float, ...], index: int) -> float:
    """Each bound is a sample, and the samples crowd beside it."""
    stretch = min(index // SAMPLES, len(bounds) - 2)
    share = index / SAMPLES - stretch
    share = share**3 * (10.0 + share * (6.0 * share - 15.0))
    return bounds[stretch] + share * (bounds[stretch + 1] - bounds[stretch])


def minimiser(objective: Objective, bounds: tuple[float, ...]) -> Callable[[Reals, int], float]:
    """Gives the argument at the deepest dip that the samples show, or NaN if none has a value."""
    last, span = SAMPLES * (len(bounds) - 1), bounds[-1] - bounds[0]

    @routine
    def value_at(x: float, work: Reals, row: int) -> float:
        value = objective(x, work, row) if bounds[0] <= x <= bounds[-1] else np.inf
        return value if value < np.inf else np.inf

    @routine
    def narrowed(low: float, x: float, high: float, work: Reals, row: int) -> float:
        """By golden sections, which compare values and so need no slope."""
        least = value_at(x, work, row)
        while high - low > 0.1 * MARGIN * span:
            trial = x + GOLDEN * (high - x if high - x > x - low else low - x)
            if trial == x:
                break
            value = value_at(trial, work, row)
            if value < least:
                x, trial, least = trial, x, value
            low, high = (trial, high) if trial < x else (low, trial)
        return x

    @routine
    def deepest(low: float, x: float, high: float, work: Reals, row: int) -> float:
        """Of the dips between two samples, since one may hide beside the `x` that was seen."""
        best = narrowed(low, x, high, work, row)
        least, step = value_at(best, work, row), (high - low) / CLOSER
        before, here = value_at(low, work, row), value_at(low + step, work, row)
        for index in range(1, CLOSER):
            x = low + index * step
            after = value_at(x + step, work, row)
            if here < before and here <= after and abs(x - best) > step:
                x = narrowed(x - step, x, x + step, work, row)
                if value_at(x, work, row) < least:
                    best, least = x, value_at(x, work, row)
            before, here = here, after
        return best

    @routine
    def polished(x: float, work: Reals, row: int) -> float:
        least, reach = value_at(x, work, row), SMOOTH * span
        left, right = value_at(x - reach, work, row), value_at(x + reach, work, row)
        # Comparing values places a smooth minimum to only half the digits.
        vertex = x + 0.5 * reach * (left - right) / (left + right - 2.0 * least)
        if value_at(vertex, work, row) <= least + 1e-14 * abs(least):
            x = vertex
        before, after = x - MARGIN * span, x + MARGIN * span
        left, right = value_at(before, work, row), value_at(after, work, row)
        if left == right:
            return x
        return before if left < right else after

    @routine
    def least_of(work: Reals, row: int) -> float:
        best, least = np.nan, np.inf
        before, here = np.inf, value_at(bounds[0], work, row)
        for index in range(last + 1):
            ahead = sample(bounds, min(index + 1, last))
            after = value_at(ahead, work, row) if index < last else np.inf
            if here < before and here <= after:
                behind = sample(bounds, max(index - 1, 0))
                x = deepest(behind, sample(bounds, index), ahead, work, row)
                value = value_at(x, work, row)
                if value < least:
                    best, least = x, value
            before, here = here, after
        return polished(best, work, row)

    return least_of
