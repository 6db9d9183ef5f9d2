"""Numba kernel of `eccentric_rect`.

Written by `rckern generate` from derivations/sections/eccentric_rect.py. Do not edit.

Inputs: n, p, k, a_ratio.
Operations a case, outside root finding: 71.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 11
INPUTS = 4
OUTPUTS = 3
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 1, 2, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        n = work[0 * TILE + row]
        p = work[1 * TILE + row]
        k = work[2 * TILE + row]
        a_ratio = work[3 * TILE + row]

        _t1 = a_ratio - 1.0
        _t2 = 1.0/k
        _t3 = _t2*n*p
        _t4 = -a_ratio + k
        # the force that goes with these strains
        N = _t3*_t4 + _t3*(_t1 + k) + (1/2)*k
        # moments about the far steel
        outside = (N*_t1 + _t2*_t4*n*p*(1.0 - 2.0*a_ratio) - (1/6)*k*(3.0*a_ratio + k - 3.0))/N

        work[9 * TILE + row] = N
        work[10 * TILE + row] = outside


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        n = work[0 * TILE + row]
        p = work[1 * TILE + row]
        k = work[2 * TILE + row]
        a_ratio = work[3 * TILE + row]
        N = work[9 * TILE + row]
        outside = work[10 * TILE + row]

        # a_ratio must be at least 0 and at most 0.5
        fault__8 = where((a_ratio <= 0.5) & (a_ratio >= 0.0), 0.0, 8.0)
        # a_ratio must be a finite number
        fault__7 = where(abs(a_ratio) < np.inf, fault__8, 7.0)
        # k must be greater than 0 and at most 1
        fault__6 = where((k <= 1.0) & (k > 0.0), fault__7, 6.0)
        # k must be a finite number
        fault__5 = where(abs(k) < np.inf, fault__6, 5.0)
        # p must be at least 0 and at most 0.2
        fault__4 = where((p <= 0.2) & (p >= 0.0), fault__5, 4.0)
        # p must be a finite number
        fault__3 = where(abs(p) < np.inf, fault__4, 3.0)
        # n must be greater than 0
        fault__2 = where(n > 0.0, fault__3, 2.0)
        # n must be a finite number
        fault__1 = where(abs(n) < np.inf, fault__2, 1.0)
        # centre to the load, over h
        e_h__value = outside + (1/2)
        # N_coefficient has no finite value for these inputs
        fault__11 = where(abs(N) < np.inf, 0.0, 11.0)
        # e_h has no finite value for these inputs
        fault__10 = where((e_h__value >= 0.0) | (e_h__value <= 0.0), fault__11, 10.0)
        # lambda_h has no finite value for these inputs
        fault__9 = where((outside >= 0.0) | (outside <= 0.0), fault__10, 9.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__9, fault__1)
        case__solved = case__fault == 0.0
        lambda_h__out = where(case__solved, outside, np.nan)
        e_h__out = where(case__solved, e_h__value, np.nan)
        N_coefficient__out = where(case__solved, N, np.nan)
        case__regime_out = 0.0

        work[8 * TILE + row] = case__fault
        work[4 * TILE + row] = lambda_h__out
        work[5 * TILE + row] = e_h__out
        work[6 * TILE + row] = N_coefficient__out
        work[7 * TILE + row] = case__regime_out


def solve_e2a0edbb875d6e42(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
    """Fill `outputs` and `codes` (regime, fault, status). An input of length 1 serves every row.

    `work` is scratch space for SLOTS * TILE numbers.
    """
    rows = len(codes[0])
    _tiles.fill(work, inputs)
    for start in range(0, rows, TILE):
        count = min(TILE, rows - start)
        _tiles.load(work, inputs, start, count)

        _tiles.prefetch(outputs[0], start)
        _tiles.prefetch(outputs[1], start)
        _tiles.prefetch(outputs[2], start)
        stage_1(work)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_2(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
