"""Numba kernel of `expanded_metal`.

Written by `rckern generate` from derivations/floors/expanded_metal.py. Do not edit.

Inputs: As, b, inch.
Operations a case, outside root finding: 97.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 11
INPUTS = 3
OUTPUTS = 3
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 6, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        As = work[0 * TILE + row]
        b = work[1 * TILE + row]
        inch = work[2 * TILE + row]

        # square inches in a foot
        needed = 11.999999988*As/(b*inch)
        # no single mesh has so much steel
        fault__7 = where(needed <= 1.0, 0.0, 7.0)
        # inch must be greater than 0
        fault__6 = where(inch > 0.0, fault__7, 6.0)
        # inch must be a finite number
        fault__5 = where(abs(inch) < np.inf, fault__6, 5.0)
        # b must be greater than 0
        fault__4 = where(b > 0.0, fault__5, 4.0)
        # b must be a finite number
        fault__3 = where(abs(b) < np.inf, fault__4, 3.0)
        # As must be greater than 0
        fault__2 = where(As > 0.0, fault__3, 2.0)
        # As must be a finite number
        fault__1 = where(abs(As) < np.inf, fault__2, 1.0)
        _t1 = needed <= 0.075
        _t2 = needed <= 0.1
        _t3 = needed <= 0.125
        _t4 = needed <= 0.15
        _t5 = needed <= 0.2
        _t6 = needed <= 0.25
        _t7 = needed <= 0.3
        _t8 = needed <= 0.35
        _t9 = needed <= 0.4
        _t10 = needed <= 0.45
        _t11 = needed <= 0.5
        _t12 = needed <= 0.55
        _t13 = needed <= 0.6
        _t14 = needed <= 0.75
        # steel area of the mesh in that width
        As_mesh__value = (
            (1/12)*b*inch*where(_t1, 0.075, where(_t2, 0.1, where(_t3, 0.125, where(_t4, 0.15,
            where(_t5, 0.2, where(_t6, 0.25, where(_t7, 0.3, where(_t8, 0.35, where(_t9, 0.4,
            where(_t10, 0.45, where(_t11, 0.5, where(_t12, 0.55, where(_t13, 0.6, where(_t14, 0.75,
            1.0))))))))))))))
        )

        work[8 * TILE + row] = needed
        work[9 * TILE + row] = fault__1
        work[10 * TILE + row] = As_mesh__value


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        inch = work[2 * TILE + row]
        needed = work[8 * TILE + row]
        fault__1 = work[9 * TILE + row]
        As_mesh__value = work[10 * TILE + row]

        _t1 = needed <= 0.075
        _t2 = needed <= 0.1
        _t3 = needed <= 0.125
        _t4 = needed <= 0.15
        _t5 = needed <= 0.2
        _t6 = needed <= 0.25
        _t7 = needed <= 0.3
        _t8 = needed <= 0.35
        _t9 = needed <= 0.4
        _t10 = needed <= 0.45
        _t11 = needed <= 0.5
        _t12 = needed <= 0.55
        _t13 = needed <= 0.6
        _t14 = needed <= 0.75
        # its weight in pounds a square foot, which names it
        weight_psf__value = (
            where(_t1, 0.27, where(_t2, 0.37, where(_t3, 0.46, where(_t4, 0.55, where(_t5, 0.73,
            where(_t6, 0.92, where(_t7, 1.1, where(_t8, 1.28, where(_t9, 1.46, where(_t10, 1.65,
            where(_t11, 1.83, where(_t12, 2.01, where(_t13, 2.19, where(_t14, 2.74,
            3.66))))))))))))))
        )
        # greatest width of a sheet
        sheet_width__value = (
            inch*where(_t1, 72.0, where(_t2, 81.0, where(_t3, 63.0, where(_t4, 84.0, where(_t5,
            63.0, where(_t6, 48.0, where(_t7, 84.0, where(_t8, 72.0, where(_t9, 84.0, where(_t10,
            75.0, where(_t11, 69.0, where(_t12, 63.0, where(_t13, 57.0, where(_t14, 45.0,
            33.0))))))))))))))
        )
        # sheet_width has no finite value for these inputs
        fault__10 = where(abs(sheet_width__value) < np.inf, 0.0, 10.0)
        # weight_psf has no finite value for these inputs
        fault__9 = where(abs(weight_psf__value) < np.inf, fault__10, 9.0)
        # As_mesh has no finite value for these inputs
        fault__8 = where(abs(As_mesh__value) < np.inf, fault__9, 8.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__8, fault__1)
        case__solved = case__fault == 0.0
        As_mesh__out = where(case__solved, As_mesh__value, np.nan)
        weight_psf__out = where(case__solved, weight_psf__value, np.nan)
        sheet_width__out = where(case__solved, sheet_width__value, np.nan)
        case__regime_out = 0.0

        work[7 * TILE + row] = case__fault
        work[3 * TILE + row] = As_mesh__out
        work[4 * TILE + row] = weight_psf__out
        work[5 * TILE + row] = sheet_width__out
        work[6 * TILE + row] = case__regime_out


def solve_5839c67390538d64(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        stage_2(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
