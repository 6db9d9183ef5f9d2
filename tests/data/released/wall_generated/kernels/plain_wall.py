"""Numba kernel of `plain_wall`.

Written by `rckern generate` from wall.py. Do not edit.

Inputs: b, h, N, e.
Operations a case, outside root finding: 67.
"""

import numpy as np

from rckern.generated.kernels import _support
from rckern.generated.kernels._support import (
    TILE,
    Codes,
    Columns,
    Reals,
    flag,
    helper,
    where,
)

SLOTS = 17
INPUTS = 4
OUTPUTS = 1
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 1, 2, 4, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        N = work[2 * TILE + row]
        e = work[3 * TILE + row]

        _t1 = (1/2)*h
        # the load must lie inside the wall
        fault__9 = where(e < _t1, 0.0, 9.0)
        # e must be at least 0
        fault__8 = where(e >= 0.0, fault__9, 8.0)
        # e must be a finite number
        fault__7 = where(abs(e) < np.inf, fault__8, 7.0)
        # N must be greater than 0
        fault__6 = where(N > 0.0, fault__7, 6.0)
        # N must be a finite number
        fault__5 = where(abs(N) < np.inf, fault__6, 5.0)
        # h must be greater than 0
        fault__4 = where(h > 0.0, fault__5, 4.0)
        # h must be a finite number
        fault__3 = where(abs(h) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        # the first regime that applies
        case__regime = where(e <= (1/6)*h, 1.0, 2.0)
        # forces
        mean = N/(b*h)
        # coefficient of x**2
        x__c2 = -(1/12)*b*(6.0*e - 3.0*h)
        # coefficient of x**3
        x__c3 = -(1/6)*b
        x__low = -e + (1/2)*h
        x__start = -(1/2)*e + (3/4)*h
        case__admitted = fault__1 == 0.0
        in__cracked = case__regime == 2.0
        x__needed = case__admitted & in__cracked

        work[7 * TILE + row] = _t1
        work[8 * TILE + row] = fault__1
        work[9 * TILE + row] = case__regime
        work[10 * TILE + row] = mean
        work[11 * TILE + row] = x__c2
        work[12 * TILE + row] = x__c3
        work[13 * TILE + row] = x__low
        work[14 * TILE + row] = x__start
        work[15 * TILE + row] = flag(x__needed)


@helper
def residual_2(x__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    x__c2 = work[11 * TILE + row]
    x__c3 = work[12 * TILE + row]
    _f0 = x__root**2*(x__c2 + x__c3*x__root)
    _f1 = x__root*(2.0*x__c2 + 3.0*x__c3*x__root)
    _f2 = x__c2 + 3.0*x__c3*x__root
    return _f0, _f1, _f2


@helper
def safeguarded_2(work: Reals, row: int) -> float:
    """Newton's method inside a shrinking bracket. NaN if the bounds hold no root."""
    low: float = work[13 * TILE + row]
    high: float = work[1 * TILE + row]
    f_low, slope_low, _ = residual_2(low, work, row)
    f_high, slope_high, _ = residual_2(high, work, row)
    if not (f_low < 0.0 < f_high or f_high < 0.0 < f_low):
        # On a border between regimes, rounding can put the root just outside.
        reach = 1e-10 * max(abs(low), abs(high))
        miss_low = 0.0 if f_low == 0.0 else abs(f_low / slope_low)
        miss_high = 0.0 if f_high == 0.0 else abs(f_high / slope_high)
        if miss_low <= reach and not miss_high < miss_low:
            return low
        return high if miss_high <= reach else np.nan
    x, last_step = 0.5 * (low + high), high - low
    # Enough for bisection alone to cross the whole range of a double.
    for _attempt in range(4400):
        f, slope, _ = residual_2(x, work, row)
        if np.isnan(f):
            break
        if (f < 0.0) == (f_low < 0.0):
            low = x
        else:
            high = x
        step = f / slope
        if f == 0.0 or abs(f) < 4e-16 * abs(x * slope) < np.inf:
            return x
        if not (min(low, high) < x - step < max(low, high) and abs(step) <= 0.5 * abs(last_step)):
            middle = 0.5 * (low + high)
            if middle in (low, high):
                return x
            step = x - middle
        x, last_step = x - step, step
    return np.nan


@helper
def halley_2(x: float, work: Reals, row: int) -> float:
    f, slope, half_bend = residual_2(x, work, row)
    return x - f * slope / (slope * slope - f * half_bend)


@helper
def stage_2(work: Reals, count: int) -> None:
    # Find x__root: the stresses act under the load.
    for row in range(TILE):
        work[16 * TILE + row] = halley_2(work[14 * TILE + row], work, row)
    for _step in range(3):
        for row in range(TILE):
            work[16 * TILE + row] = halley_2(work[16 * TILE + row], work, row)

    # The last step cubes a relative error below 1e-6. Any other row is a straggler, marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[16 * TILE + row]
        f, slope, half_bend = residual_2(x, work, row)
        inverse = 1.0 / slope
        step = f * inverse
        bend = step * half_bend * inverse
        x -= step + step * bend
        settled = (abs(step) < 1e-6 * abs(x)) & (abs(bend) < 1e-6) & (inverse != 0.0)
        inside = (x >= work[13 * TILE + row]) & (x <= work[1 * TILE + row])
        straggles = (work[15 * TILE + row] != 0.0) & ~(settled & inside)
        work[16 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[16 * TILE + row]) and work[15 * TILE + row] != 0.0:
            work[16 * TILE + row] = safeguarded_2(work, row)


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        N = work[2 * TILE + row]
        e = work[3 * TILE + row]
        _t1 = work[7 * TILE + row]
        fault__1 = work[8 * TILE + row]
        case__regime = work[9 * TILE + row]
        mean = work[10 * TILE + row]
        x__root = work[16 * TILE + row]

        in__uncracked = case__regime == 1.0
        # moments; forces
        slope = where(in__uncracked, 12.0*N*e, 2.0*N)/where(in__uncracked, b*h**3, b*x__root**2)
        # stress at the face
        edge = where(in__uncracked, _t1*slope + mean, slope*x__root)
        # sigma_c has no finite value for these inputs
        fault__10 = where(abs(edge) < np.inf, 0.0, 10.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__10, fault__1)
        case__solved = case__fault == 0.0
        sigma_c__out = where(case__solved, edge, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[6 * TILE + row] = case__fault
        work[4 * TILE + row] = sigma_c__out
        work[5 * TILE + row] = case__regime_out


def solve_3a11718be23d7e10(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
    """Fill `outputs` and `codes` (regime, fault, status). An input of length 1 serves every row.

    `work` is scratch space for SLOTS * TILE numbers.
    """
    rows = len(codes[0])
    _support.fill(work, inputs)
    for start in range(0, rows, TILE):
        count = min(TILE, rows - start)
        _support.load(work, inputs, start, count)

        _support.prefetch(outputs[0], start)
        stage_1(work)
        _support.prefetch(inputs[0], start + TILE)
        _support.prefetch(inputs[1], start + TILE)
        stage_2(work, count)
        _support.prefetch(inputs[2], start + TILE)
        _support.prefetch(inputs[3], start + TILE)
        stage_3(work)

        _support.store(work, INPUTS, outputs, start, count)
        _support.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
