"""Numba kernel of `column_size`.

Written by `rckern generate` from derivations/columns/column_size.py. Do not edit.

Inputs: P, p, sigma_c_allow, n, deduct_bars, rule, pitch_ratio, p_hoop.
Operations a case, outside root finding: 170.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 23
INPUTS = 8
OUTPUTS = 6
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 2, 3, 2, 1, 2, 3, 3, 3, 1, 2, 3, 3, 5, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        p = work[1 * TILE + row]
        n = work[3 * TILE + row]
        deduct_bars = work[4 * TILE + row]
        rule = work[5 * TILE + row]
        pitch_ratio = work[6 * TILE + row]

        _t5 = n*p
        _t6 = rule == 2.0
        _t7 = rule == 3.0
        _t8 = _t6 | _t7
        _t9 = _t5 + 1.0
        _t1 = rule == 0.0
        _t2 = rule == 1.0
        _t3 = rule == 5.0
        _t4 = rule == 7.0
        # equivalent area of concrete, before the hoops
        plain = (
            where(_t1, p*(-deduct_bars + n) + 1.0, where(_t2, p*(n - 1.0) + 1.0, where(_t3, 10.0*p +
            1.0, where(_t4, _t5 + (13/10), where(_t8, _t9, 15.0*p + 1.0)))))
        )
        _t10 = (12/5)*n
        # what each unit of hoop area adds to it
        gain = (
            where(_t1, 0.0, where(_t2, _t10 + (-12/5), where(_t6, _t9*((37/2) -
            (21/2)*maximum((1/3), pitch_ratio)), where(_t7, _t9*(49.0 - 85.0*maximum((1/5),
            pitch_ratio)), where(_t3, 24.0, where(_t4, _t10, 30.0))))))
        )
        # the most that the rule allows
        cap = (
            where(rule == 6.0, (19/10), where(_t8, (8/5)*_t5 + (8/5), where(_t3 | (rule == 4.0),
            2.0, np.inf)))
        )

        work[16 * TILE + row] = flag(_t8)
        work[17 * TILE + row] = plain
        work[18 * TILE + row] = gain
        work[19 * TILE + row] = cap


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        P = work[0 * TILE + row]
        sigma_c_allow = work[2 * TILE + row]
        n = work[3 * TILE + row]
        deduct_bars = work[4 * TILE + row]
        rule = work[5 * TILE + row]
        pitch_ratio = work[6 * TILE + row]
        p_hoop = work[7 * TILE + row]
        plain = work[17 * TILE + row]
        gain = work[18 * TILE + row]
        cap = work[19 * TILE + row]

        # the plain concrete that would carry as much
        A_equivalent = minimum(cap, gain*p_hoop + plain)
        # the column carries P at the allowable stress
        A = P/(A_equivalent*sigma_c_allow)
        _t1 = rule == 0.0
        # a rule for hoops needs some hoops
        fault__20 = where(_t1 | (p_hoop > 0.0), 0.0, 20.0)
        # hoops count only under a rule; name one
        fault__19 = where((p_hoop <= 0.0) | (rule != 0.0), fault__20, 19.0)
        # p_hoop must be at least 0 and at most 0.2
        fault__18 = where((p_hoop <= 0.2) & (p_hoop >= 0.0), fault__19, 18.0)
        # p_hoop must be a finite number
        fault__17 = where(abs(p_hoop) < np.inf, fault__18, 17.0)
        _t11 = pitch_ratio > 0.0
        # french_spiral needs a pitch_ratio above 0 and at most 0.4
        fault__16 = where((rule != 3.0) | (_t11 & (pitch_ratio <= 0.4)), fault__17, 16.0)
        # french_ties needs a pitch_ratio above 0 and at most 1
        fault__15 = where((rule != 2.0) | (_t11 & (pitch_ratio <= 1.0)), fault__16, 15.0)
        _t12 = n >= 1.0
        # n must be at least 1
        fault__14 = where(_t12, fault__15, 14.0)
        # pitch_ratio must be at least 0
        fault__13 = where(pitch_ratio >= 0.0, fault__14, 13.0)
        # pitch_ratio must be a finite number
        fault__12 = where(abs(pitch_ratio) < np.inf, fault__13, 12.0)
        # rule must be one of none, considere, french_ties, french_spiral, prussian, swiss,
        # austrian, wuerttemberg
        fault__11 = where(rule >= 0.0, fault__12, 11.0)
        _t13 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__10 = where(_t12 | _t13, fault__11, 10.0)
        # deduct_bars must be true or false
        fault__9 = where(_t13 | (deduct_bars == 1.0), fault__10, 9.0)

        work[17 * TILE + row] = A
        work[18 * TILE + row] = fault__9


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        P = work[0 * TILE + row]
        p = work[1 * TILE + row]
        sigma_c_allow = work[2 * TILE + row]
        n = work[3 * TILE + row]
        p_hoop = work[7 * TILE + row]
        A = work[17 * TILE + row]
        fault__9 = work[18 * TILE + row]

        # n must be greater than 0
        fault__8 = where(n > 0.0, fault__9, 8.0)
        # n must be a finite number
        fault__7 = where(abs(n) < np.inf, fault__8, 7.0)
        # sigma_c_allow must be greater than 0
        fault__6 = where(sigma_c_allow > 0.0, fault__7, 6.0)
        # sigma_c_allow must be a finite number
        fault__5 = where(abs(sigma_c_allow) < np.inf, fault__6, 5.0)
        # p must be at least 0 and at most 0.2
        fault__4 = where((p <= 0.2) & (p >= 0.0), fault__5, 4.0)
        # p must be a finite number
        fault__3 = where(abs(p) < np.inf, fault__4, 3.0)
        # P must be greater than 0
        fault__2 = where(P > 0.0, fault__3, 2.0)
        # P must be a finite number
        fault__1 = where(abs(P) < np.inf, fault__2, 1.0)
        # side, if it is square
        side__value = np.sqrt(A)
        # diameter, if it is round
        diameter__value = 2.0*side__value/np.sqrt(3.141592653589793)
        # area of the straight bars
        As__value = A*p
        # volume of hoops in a unit of length
        As_hoop__value = A*p_hoop

        work[18 * TILE + row] = fault__1
        work[19 * TILE + row] = side__value
        work[20 * TILE + row] = diameter__value
        work[21 * TILE + row] = As__value
        work[22 * TILE + row] = As_hoop__value


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        p = work[1 * TILE + row]
        n = work[3 * TILE + row]
        rule = work[5 * TILE + row]
        pitch_ratio = work[6 * TILE + row]
        p_hoop = work[7 * TILE + row]
        _t8 = work[16 * TILE + row] != 0.0
        A = work[17 * TILE + row]
        fault__1 = work[18 * TILE + row]
        side__value = work[19 * TILE + row]
        diameter__value = work[20 * TILE + row]
        As__value = work[21 * TILE + row]
        As_hoop__value = work[22 * TILE + row]

        _t1 = rule == 0.0
        _t2 = rule == 1.0
        _t3 = rule == 5.0
        _t7 = rule == 3.0
        # 1 if steel, pitch and n are in the rule's range, else 0
        in_range__value = (
            where(~((_t1 & (p > (1/50))) | (_t2 & (pitch_ratio > (1/7))) | (_t3 & (pitch_ratio >
            (1/6))) | (_t7 & (p_hoop > 3.0*p)) | (_t8 & ((n > 15.0) | (n < 8.0)))), 1.0, 0.0)
        )
        # in_range has no finite value for these inputs
        fault__26 = where(abs(in_range__value) < np.inf, 0.0, 26.0)
        # As_hoop has no finite value for these inputs
        fault__25 = where(abs(As_hoop__value) < np.inf, fault__26, 25.0)
        # As has no finite value for these inputs
        fault__24 = where(abs(As__value) < np.inf, fault__25, 24.0)
        # diameter has no finite value for these inputs
        fault__23 = where(abs(diameter__value) < np.inf, fault__24, 23.0)
        # side has no finite value for these inputs
        fault__22 = where(abs(side__value) < np.inf, fault__23, 22.0)
        # A has no finite value for these inputs
        fault__21 = where(abs(A) < np.inf, fault__22, 21.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__21, fault__1)
        case__solved = case__fault == 0.0
        A__out = where(case__solved, A, np.nan)
        side__out = where(case__solved, side__value, np.nan)
        diameter__out = where(case__solved, diameter__value, np.nan)
        As__out = where(case__solved, As__value, np.nan)
        As_hoop__out = where(case__solved, As_hoop__value, np.nan)
        in_range__out = where(case__solved, in_range__value, np.nan)
        case__regime_out = 0.0

        work[15 * TILE + row] = case__fault
        work[8 * TILE + row] = A__out
        work[9 * TILE + row] = side__out
        work[10 * TILE + row] = diameter__out
        work[11 * TILE + row] = As__out
        work[12 * TILE + row] = As_hoop__out
        work[13 * TILE + row] = in_range__out
        work[14 * TILE + row] = case__regime_out


def solve_09c129b36c0741dc(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(outputs[4], start)
        _tiles.prefetch(outputs[5], start)
        _tiles.prefetch(inputs[0], start + TILE)
        stage_2(work)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_4(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
