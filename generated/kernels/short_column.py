"""Numba kernel of `short_column`.

Written by `rckern generate` from derivations/columns/short_column.py. Do not edit.

Inputs: A, As, sigma_c_allow, n, deduct_bars, rule, pitch_ratio, As_hoop.
Operations a case, outside root finding: 154.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 17
INPUTS = 8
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
        rule = work[5 * TILE + row]
        pitch_ratio = work[6 * TILE + row]

        _t5 = As*n
        _t6 = rule == 2.0
        _t7 = rule == 3.0
        _t8 = _t6 | _t7
        _t9 = A + _t5
        _t1 = rule == 0.0
        _t2 = rule == 1.0
        _t3 = rule == 5.0
        _t4 = rule == 7.0
        # equivalent area of concrete, before the hoops
        plain = (
            where(_t1, A + As*(-deduct_bars + n), where(_t2, A + As*(n - 1.0), where(_t3, A +
            10.0*As, where(_t4, (13/10)*A + _t5, where(_t8, _t9, A + 15.0*As)))))
        )
        _t10 = (12/5)*n
        _t11 = _t9/A
        # what each unit of hoop area adds to it
        gain = (
            where(_t1, 0.0, where(_t2, _t10 + (-12/5), where(_t6, _t11*((37/2) -
            (21/2)*maximum((1/3), pitch_ratio)), where(_t7, _t11*(49.0 - 85.0*maximum((1/5),
            pitch_ratio)), where(_t3, 24.0, where(_t4, _t10, 30.0))))))
        )

        work[13 * TILE + row] = _t5
        work[14 * TILE + row] = flag(_t8)
        work[15 * TILE + row] = plain
        work[16 * TILE + row] = gain


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        A = work[0 * TILE + row]
        n = work[3 * TILE + row]
        rule = work[5 * TILE + row]
        pitch_ratio = work[6 * TILE + row]
        As_hoop = work[7 * TILE + row]
        _t5 = work[13 * TILE + row]
        _t8 = work[14 * TILE + row] != 0.0
        plain = work[15 * TILE + row]
        gain = work[16 * TILE + row]

        _t3 = rule == 5.0
        # the most that the rule allows
        cap = (
            where(rule == 6.0, (19/10)*A, where(_t8, (8/5)*A + (8/5)*_t5, where(_t3 | (rule == 4.0),
            2.0*A, np.inf)))
        )
        # the plain concrete that would carry as much
        A_equivalent = minimum(cap, As_hoop*gain + plain)
        _t1 = rule == 0.0
        # a rule for hoops needs some hoops
        fault__21 = where(_t1 | (As_hoop > 0.0), 0.0, 21.0)
        # hoops count only under a rule; name one
        fault__20 = where((As_hoop <= 0.0) | (rule != 0.0), fault__21, 20.0)
        # As_hoop must be at least 0
        fault__19 = where(As_hoop >= 0.0, fault__20, 19.0)
        # As_hoop must be a finite number
        fault__18 = where(abs(As_hoop) < np.inf, fault__19, 18.0)
        _t12 = pitch_ratio > 0.0
        # french_spiral needs a pitch_ratio above 0 and at most 0.4
        fault__17 = where((rule != 3.0) | (_t12 & (pitch_ratio <= 0.4)), fault__18, 17.0)
        # french_ties needs a pitch_ratio above 0 and at most 1
        fault__16 = where((rule != 2.0) | (_t12 & (pitch_ratio <= 1.0)), fault__17, 16.0)
        _t13 = n >= 1.0
        # n must be at least 1
        fault__15 = where(_t13, fault__16, 15.0)
        # pitch_ratio must be at least 0
        fault__14 = where(pitch_ratio >= 0.0, fault__15, 14.0)
        # pitch_ratio must be a finite number
        fault__13 = where(abs(pitch_ratio) < np.inf, fault__14, 13.0)
        # rule must be one of none, considere, french_ties, french_spiral, prussian, swiss,
        # austrian, wuerttemberg
        fault__12 = where(rule >= 0.0, fault__13, 12.0)

        work[13 * TILE + row] = A_equivalent
        work[15 * TILE + row] = fault__12


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        A = work[0 * TILE + row]
        As = work[1 * TILE + row]
        sigma_c_allow = work[2 * TILE + row]
        n = work[3 * TILE + row]
        deduct_bars = work[4 * TILE + row]
        fault__12 = work[15 * TILE + row]

        _t13 = n >= 1.0
        _t14 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__11 = where(_t13 | _t14, fault__12, 11.0)
        # deduct_bars must be true or false
        fault__10 = where(_t14 | (deduct_bars == 1.0), fault__11, 10.0)
        # n must be greater than 0
        fault__9 = where(n > 0.0, fault__10, 9.0)
        # n must be a finite number
        fault__8 = where(abs(n) < np.inf, fault__9, 8.0)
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

        work[15 * TILE + row] = fault__1


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        A = work[0 * TILE + row]
        As = work[1 * TILE + row]
        sigma_c_allow = work[2 * TILE + row]
        n = work[3 * TILE + row]
        rule = work[5 * TILE + row]
        pitch_ratio = work[6 * TILE + row]
        As_hoop = work[7 * TILE + row]
        _t8 = work[14 * TILE + row] != 0.0
        A_equivalent = work[13 * TILE + row]
        fault__1 = work[15 * TILE + row]

        # allowable load
        P_allow__value = A_equivalent*sigma_c_allow
        _t1 = rule == 0.0
        _t2 = rule == 1.0
        _t3 = rule == 5.0
        _t7 = rule == 3.0
        # 1 if steel, pitch and n are in the rule's range, else 0
        in_range__value = (
            where(~((_t2 & (pitch_ratio > (1/7))) | (_t3 & (pitch_ratio > (1/6))) | (_t1 & (A <
            50.0*As)) | (_t7 & (As_hoop > 3.0*As)) | (_t8 & ((n > 15.0) | (n < 8.0)))), 1.0, 0.0)
        )
        # in_range has no finite value for these inputs
        fault__24 = where(abs(in_range__value) < np.inf, 0.0, 24.0)
        # A_equivalent has no finite value for these inputs
        fault__23 = where(abs(A_equivalent) < np.inf, fault__24, 23.0)
        # P_allow has no finite value for these inputs
        fault__22 = where(abs(P_allow__value) < np.inf, fault__23, 22.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__22, fault__1)
        case__solved = case__fault == 0.0
        P_allow__out = where(case__solved, P_allow__value, np.nan)
        A_equivalent__out = where(case__solved, A_equivalent, np.nan)
        in_range__out = where(case__solved, in_range__value, np.nan)
        case__regime_out = 0.0

        work[12 * TILE + row] = case__fault
        work[8 * TILE + row] = P_allow__out
        work[9 * TILE + row] = A_equivalent__out
        work[10 * TILE + row] = in_range__out
        work[11 * TILE + row] = case__regime_out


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
        stage_1(work)
        _tiles.prefetch(outputs[2], start)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_2(work)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_4(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
