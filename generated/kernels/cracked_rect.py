"""Numba kernel of `cracked_rect`.

Written by `rckern generate` from derivations/beams/cracked_rect.py. Do not edit.

Inputs: n, p.
Operations a case, outside root finding: 44.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 7
INPUTS = 2
OUTPUTS = 3
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        n = work[0 * TILE + row]
        p = work[1 * TILE + row]

        _t1 = 2.0*p
        # pure bending has no net force
        k = _t1*n/(n*p + np.sqrt(n*(_t1 + n*p**2)))
        # p must be greater than 0 and at most 0.2
        fault__4 = where((p <= 0.2) & (p > 0.0), 0.0, 4.0)
        # p must be a finite number
        fault__3 = where(abs(p) < np.inf, fault__4, 3.0)
        # n must be greater than 0
        fault__2 = where(n > 0.0, fault__3, 2.0)
        # n must be a finite number
        fault__1 = where(abs(n) < np.inf, fault__2, 1.0)
        # lever arm: j d
        j__value = -(1/3)*(k - 3.0)
        # steel stress over concrete's
        stress_ratio__value = -n*(k - 1.0)/k
        # stress_ratio has no finite value for these inputs
        fault__7 = where(abs(stress_ratio__value) < np.inf, 0.0, 7.0)
        # j has no finite value for these inputs
        fault__6 = where(abs(j__value) < np.inf, fault__7, 6.0)
        # k has no finite value for these inputs
        fault__5 = where(abs(k) < np.inf, fault__6, 5.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__5, fault__1)
        case__solved = case__fault == 0.0
        k__out = where(case__solved, k, np.nan)
        j__out = where(case__solved, j__value, np.nan)
        stress_ratio__out = where(case__solved, stress_ratio__value, np.nan)
        case__regime_out = 0.0

        work[6 * TILE + row] = case__fault
        work[2 * TILE + row] = k__out
        work[3 * TILE + row] = j__out
        work[4 * TILE + row] = stress_ratio__out
        work[5 * TILE + row] = case__regime_out


def solve_c9799859dba1c5d3(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        stage_1(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
