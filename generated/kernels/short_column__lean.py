"""Numba kernel of `short_column`.

Written by `rckern generate` from derivations/columns/short_column.py. Do not edit.

Inputs: A, As, sigma_c_allow, n, deduct_bars.
Operations a case, outside root finding: 52.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 12
INPUTS = 5
OUTPUTS = 3
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 3, 1, 2, 1, 2, 2, 3, 2, 1, 2, 3, 3, 3, 1, 2, 3, 3, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        A = work[0 * TILE + row]
        As = work[1 * TILE + row]
        n = work[3 * TILE + row]
        deduct_bars = work[4 * TILE + row]

        # equivalent area of concrete, before the hoops
        plain = A + As*(-deduct_bars + n)
        _t1 = n >= 1.0
        # n must be at least 1
        fault__15 = where(_t1, 0.0, 15.0)
        _t2 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__11 = where(_t1 | _t2, fault__15, 11.0)
        # deduct_bars must be true or false
        fault__10 = where(_t2 | (deduct_bars == 1.0), fault__11, 10.0)
        # n must be greater than 0
        fault__9 = where(n > 0.0, fault__10, 9.0)
        # n must be a finite number
        fault__8 = where(abs(n) < np.inf, fault__9, 8.0)

        work[10 * TILE + row] = plain
        work[11 * TILE + row] = fault__8


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        A = work[0 * TILE + row]
        As = work[1 * TILE + row]
        sigma_c_allow = work[2 * TILE + row]
        plain = work[10 * TILE + row]
        fault__8 = work[11 * TILE + row]

        # sigma_c_allow must be greater than 0
        fault__7 = where(sigma_c_allow > 0.0, fault__8, 7.0)
        # sigma_c_allow must be a finite number
        fault__6 = where(abs(sigma_c_allow) < np.inf, fault__7, 6.0)
        # the steel area must be less than the concrete's
        fault__5 = where(As < A, fault__6, 5.0)
        # As must be at least 0
        fault__4 = where(As >= 0.0, fault__5, 4.0)
        # As must be a finite number
        fault__3 = where(abs(As) < np.inf, fault__4, 3.0)
        # A must be greater than 0
        fault__2 = where(A > 0.0, fault__3, 2.0)
        # A must be a finite number
        fault__1 = where(abs(A) < np.inf, fault__2, 1.0)
        # allowable load
        P_allow__value = plain*sigma_c_allow
        # 1 if steel, pitch and n are in the rule's range, else 0
        in_range__value = where(A >= 50.0*As, 1.0, 0.0)
        # in_range has no finite value for these inputs
        fault__24 = where(abs(in_range__value) < np.inf, 0.0, 24.0)
        # A_equivalent has no finite value for these inputs
        fault__23 = where(abs(plain) < np.inf, fault__24, 23.0)
        # P_allow has no finite value for these inputs
        fault__22 = where(abs(P_allow__value) < np.inf, fault__23, 22.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__22, fault__1)
        case__solved = case__fault == 0.0
        P_allow__out = where(case__solved, P_allow__value, np.nan)
        A_equivalent__out = where(case__solved, plain, np.nan)
        in_range__out = where(case__solved, in_range__value, np.nan)
        case__regime_out = 0.0

        work[9 * TILE + row] = case__fault
        work[5 * TILE + row] = P_allow__out
        work[6 * TILE + row] = A_equivalent__out
        work[7 * TILE + row] = in_range__out
        work[8 * TILE + row] = case__regime_out


def solve_8cce9144baaa1718(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        stage_1(work)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_2(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
