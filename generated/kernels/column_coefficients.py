"""Numba kernel of `column_coefficients`.

Written by `rckern generate` from derivations/columns/column_coefficients.py. Do not edit.

Inputs: ends, fc, Ec.
Operations a case, outside root finding: 55.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 11
INPUTS = 3
OUTPUTS = 4
STATUS_OF_FAULT = np.array((0, 2, 1, 2, 1, 2, 3, 5, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        ends = work[0 * TILE + row]
        fc = work[1 * TILE + row]
        Ec = work[2 * TILE + row]

        # buckling length over length
        length_factor = (
            where(ends == 0.0, 1.0, where(ends == 1.0, 0.6991556596428412, where(ends == 2.0, 2.0,
            0.5)))
        )
        # Euler's stress is still elastic
        slenderness_limit = (1/2)*np.sqrt(10.0)*3.141592653589793*np.sqrt(Ec/fc)

        work[9 * TILE + row] = length_factor
        work[10 * TILE + row] = slenderness_limit


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        ends = work[0 * TILE + row]
        fc = work[1 * TILE + row]
        Ec = work[2 * TILE + row]
        length_factor = work[9 * TILE + row]
        slenderness_limit = work[10 * TILE + row]

        # the line meets Euler's curve there
        slope = (3/5)*fc/slenderness_limit
        # fc must be less than Ec
        fault__6 = where(fc < Ec, 0.0, 6.0)
        # Ec must be greater than 0
        fault__5 = where(Ec > 0.0, fault__6, 5.0)
        # Ec must be a finite number
        fault__4 = where(abs(Ec) < np.inf, fault__5, 4.0)
        # fc must be greater than 0
        fault__3 = where(fc > 0.0, fault__4, 3.0)
        # fc must be a finite number
        fault__2 = where(abs(fc) < np.inf, fault__3, 2.0)
        # ends must be one of pinned, fixed_pinned, fixed_free, fixed
        fault__1 = where(ends >= 0.0, fault__2, 1.0)
        # Rankine's strength is fc / (1 + a (l / r)^2)
        a__value = fc*length_factor**2/(3.141592653589793**2*Ec)
        # a has no finite value for these inputs
        fault__10 = where(abs(a__value) < np.inf, 0.0, 10.0)
        # slope has no finite value for these inputs
        fault__9 = where(abs(slope) < np.inf, fault__10, 9.0)
        # slenderness_limit has no finite value for these inputs
        fault__8 = where(abs(slenderness_limit) < np.inf, fault__9, 8.0)
        # length_factor has no finite value for these inputs
        fault__7 = where(abs(length_factor) < np.inf, fault__8, 7.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__7, fault__1)
        case__solved = case__fault == 0.0
        length_factor__out = where(case__solved, length_factor, np.nan)
        slenderness_limit__out = where(case__solved, slenderness_limit, np.nan)
        slope__out = where(case__solved, slope, np.nan)
        a__out = where(case__solved, a__value, np.nan)
        case__regime_out = 0.0

        work[8 * TILE + row] = case__fault
        work[3 * TILE + row] = length_factor__out
        work[4 * TILE + row] = slenderness_limit__out
        work[5 * TILE + row] = slope__out
        work[6 * TILE + row] = a__out
        work[7 * TILE + row] = case__regime_out


def solve_a0ac0381415c52ef(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(outputs[3], start)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_2(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
