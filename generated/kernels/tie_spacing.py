"""Numba kernel of `tie_spacing`.

Written by `rckern generate` from derivations/columns/tie_spacing.py. Do not edit.

Inputs: diameter, sigma_s, Es, width, safety.
Operations a case, outside root finding: 55.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 11
INPUTS = 5
OUTPUTS = 2
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        diameter = work[0 * TILE + row]
        sigma_s = work[1 * TILE + row]
        Es = work[2 * TILE + row]
        width = work[3 * TILE + row]
        safety = work[4 * TILE + row]

        _t1 = abs(diameter)
        # the length at which Euler's load is the bar's load times the safety
        unbraced = 0.25*3.141592653589793*_t1*np.sqrt(Es/(safety*sigma_s))
        # safety must be at least 1
        fault__10 = where(safety >= 1.0, 0.0, 10.0)
        # safety must be a finite number
        fault__9 = where(abs(safety) < np.inf, fault__10, 9.0)
        # width must be greater than 0
        fault__8 = where(width > 0.0, fault__9, 8.0)
        # width must be a finite number
        fault__7 = where(abs(width) < np.inf, fault__8, 7.0)
        # Es must be greater than 0
        fault__6 = where(Es > 0.0, fault__7, 6.0)
        # Es must be a finite number
        fault__5 = where(abs(Es) < np.inf, fault__6, 5.0)
        # sigma_s must be greater than 0
        fault__4 = where(sigma_s > 0.0, fault__5, 4.0)
        # sigma_s must be a finite number
        fault__3 = where(abs(sigma_s) < np.inf, fault__4, 3.0)
        # diameter must be greater than 0
        fault__2 = where(diameter > 0.0, fault__3, 2.0)
        # diameter must be a finite number
        fault__1 = where(_t1 < np.inf, fault__2, 1.0)

        work[9 * TILE + row] = unbraced
        work[10 * TILE + row] = fault__1


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        diameter = work[0 * TILE + row]
        width = work[3 * TILE + row]
        unbraced = work[9 * TILE + row]
        fault__1 = work[10 * TILE + row]

        _t2 = 30.0*diameter
        # the first regime that applies
        case__regime = where(unbraced <= minimum(_t2, width), 1.0, where(_t2 <= width, 2.0, 3.0))
        in__buckling = case__regime == 1.0
        in__diameters = case__regime == 2.0
        # the least of the three limits
        spacing = where(in__buckling, unbraced, where(in__diameters, _t2, width))
        # spacing_buckling has no finite value for these inputs
        fault__12 = where(abs(unbraced) < np.inf, 0.0, 12.0)
        # spacing has no finite value for these inputs
        fault__11 = where(abs(spacing) < np.inf, fault__12, 11.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__11, fault__1)
        case__solved = case__fault == 0.0
        spacing__out = where(case__solved, spacing, np.nan)
        spacing_buckling__out = where(case__solved, unbraced, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[8 * TILE + row] = case__fault
        work[5 * TILE + row] = spacing__out
        work[6 * TILE + row] = spacing_buckling__out
        work[7 * TILE + row] = case__regime_out


def solve_46befefa1461ab75(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[0], start + TILE)
        stage_1(work)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_2(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
