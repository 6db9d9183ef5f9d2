"""Numba kernel of `suspended_floor`.

Written by `rckern generate` from derivations/floors/suspended_floor.py. Do not edit.

Inputs: W, span, sag, sigma_s_allow.
Operations a case, outside root finding: 46.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 9
INPUTS = 4
OUTPUTS = 3
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 1, 2, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        W = work[0 * TILE + row]
        span = work[1 * TILE + row]
        sag = work[2 * TILE + row]
        sigma_s_allow = work[3 * TILE + row]

        # moments of one half about its support
        H = (1/8)*W*span/sag
        # the resultant at a support
        T = np.sqrt(H**2 + (1/4)*W**2)
        # sigma_s_allow must be greater than 0
        fault__8 = where(sigma_s_allow > 0.0, 0.0, 8.0)
        # sigma_s_allow must be a finite number
        fault__7 = where(abs(sigma_s_allow) < np.inf, fault__8, 7.0)
        # sag must be greater than 0
        fault__6 = where(sag > 0.0, fault__7, 6.0)
        # sag must be a finite number
        fault__5 = where(abs(sag) < np.inf, fault__6, 5.0)
        # span must be greater than 0
        fault__4 = where(span > 0.0, fault__5, 4.0)
        # span must be a finite number
        fault__3 = where(abs(span) < np.inf, fault__4, 3.0)
        # W must be at least 0
        fault__2 = where(W >= 0.0, fault__3, 2.0)
        # W must be a finite number
        fault__1 = where(abs(W) < np.inf, fault__2, 1.0)
        # area of wire that T needs
        As__value = T/sigma_s_allow
        # As has no finite value for these inputs
        fault__11 = where(abs(As__value) < np.inf, 0.0, 11.0)
        # T has no finite value for these inputs
        fault__10 = where(abs(T) < np.inf, fault__11, 10.0)
        # H has no finite value for these inputs
        fault__9 = where(abs(H) < np.inf, fault__10, 9.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__9, fault__1)
        case__solved = case__fault == 0.0
        H__out = where(case__solved, H, np.nan)
        T__out = where(case__solved, T, np.nan)
        As__out = where(case__solved, As__value, np.nan)
        case__regime_out = 0.0

        work[8 * TILE + row] = case__fault
        work[4 * TILE + row] = H__out
        work[5 * TILE + row] = T__out
        work[6 * TILE + row] = As__out
        work[7 * TILE + row] = case__regime_out


def solve_d263a0800984ba2c(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_1(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
