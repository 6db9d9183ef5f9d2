"""Numba kernel of `long_column`.

Written by `rckern generate` from derivations/columns/long_column.py. Do not edit.

Inputs: A, As, I_c, I_s, length, ends, fc, Ec, safety, n, deduct_bars, rule, pitch_ratio, As_hoop.
Operations a case, outside root finding: 252.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 33
INPUTS = 14
OUTPUTS = 8
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 3, 1, 2, 1, 2, 1, 2, 2, 1, 2, 1, 2, 3, 1, 2, 1, 2, 2, 3, 2, 1, 2, 3, 3, 3, 1, 2,
    3, 3, 3, 5, 5, 5, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        A = work[0 * TILE + row]
        As = work[1 * TILE + row]
        I_c = work[2 * TILE + row]
        I_s = work[3 * TILE + row]
        length = work[4 * TILE + row]
        ends = work[5 * TILE + row]
        fc = work[6 * TILE + row]
        Ec = work[7 * TILE + row]
        n = work[9 * TILE + row]
        deduct_bars = work[10 * TILE + row]
        rule = work[11 * TILE + row]

        # buckling length over length
        length_factor = (
            where(ends == 0.0, 1.0, where(ends == 1.0, 0.6991556596428412, where(ends == 2.0, 2.0,
            0.5)))
        )
        # Euler's stress is still elastic
        slenderness_limit = (1/2)*np.sqrt(10.0)*3.141592653589793*np.sqrt(Ec/fc)
        # the line meets Euler's curve there
        slope = (3/5)*fc/slenderness_limit
        _t1 = deduct_bars - n
        # transformed area
        A_t = A - As*_t1
        # transformed second moment
        I_t = I_c - I_s*_t1
        # radius of gyration
        r = np.sqrt(I_t/A_t)
        # buckling length over r
        slenderness = length*length_factor/r
        _t7 = As*n
        _t8 = rule == 2.0
        _t9 = rule == 3.0
        _t10 = _t8 | _t9
        _t11 = A + _t7
        _t3 = rule == 0.0
        _t4 = rule == 1.0
        _t5 = rule == 5.0
        _t6 = rule == 7.0
        # equivalent area of concrete, before the hoops
        plain = (
            where(_t3, A_t, where(_t4, A + As*(n - 1.0), where(_t5, A + 10.0*As, where(_t6,
            (13/10)*A + _t7, where(_t10, _t11, A + 15.0*As)))))
        )

        work[24 * TILE + row] = slenderness_limit
        work[25 * TILE + row] = slope
        work[26 * TILE + row] = A_t
        work[27 * TILE + row] = r
        work[28 * TILE + row] = slenderness
        work[29 * TILE + row] = _t7
        work[30 * TILE + row] = flag(_t10)
        work[31 * TILE + row] = _t11
        work[32 * TILE + row] = plain


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        A = work[0 * TILE + row]
        fc = work[6 * TILE + row]
        Ec = work[7 * TILE + row]
        n = work[9 * TILE + row]
        rule = work[11 * TILE + row]
        pitch_ratio = work[12 * TILE + row]
        As_hoop = work[13 * TILE + row]
        slenderness_limit = work[24 * TILE + row]
        slope = work[25 * TILE + row]
        A_t = work[26 * TILE + row]
        slenderness = work[28 * TILE + row]
        _t7 = work[29 * TILE + row]
        _t10 = work[30 * TILE + row] != 0.0
        _t11 = work[31 * TILE + row]
        plain = work[32 * TILE + row]

        _t12 = (12/5)*n
        _t13 = _t11/A
        _t3 = rule == 0.0
        _t4 = rule == 1.0
        _t5 = rule == 5.0
        _t6 = rule == 7.0
        _t8 = rule == 2.0
        _t9 = rule == 3.0
        # what each unit of hoop area adds to it
        gain = (
            where(_t3, 0.0, where(_t4, _t12 + (-12/5), where(_t8, _t13*((37/2) -
            (21/2)*maximum((1/3), pitch_ratio)), where(_t9, _t13*(49.0 - 85.0*maximum((1/5),
            pitch_ratio)), where(_t5, 24.0, where(_t6, _t12, 30.0))))))
        )
        # the most that the rule allows
        cap = (
            where(rule == 6.0, (19/10)*A, where(_t10, (8/5)*A + (8/5)*_t7, where(_t5 | (rule ==
            4.0), 2.0*A, np.inf)))
        )
        # the plain concrete that would carry as much
        A_equivalent = minimum(cap, As_hoop*gain + plain)
        # what a short column would carry
        P_crushing = A_equivalent*fc
        _t14 = 3.141592653589793**2*Ec/slenderness**2
        # Euler's load
        P_critical = A_t*_t14
        # by the straight line
        P_straight = A_t*where(slenderness < slenderness_limit, fc - slenderness*slope, _t14)

        work[24 * TILE + row] = P_crushing
        work[25 * TILE + row] = P_critical
        work[26 * TILE + row] = P_straight


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        As = work[1 * TILE + row]
        I_s = work[3 * TILE + row]
        n = work[9 * TILE + row]
        deduct_bars = work[10 * TILE + row]
        rule = work[11 * TILE + row]
        pitch_ratio = work[12 * TILE + row]
        As_hoop = work[13 * TILE + row]

        # I_s needs some steel As
        fault__34 = where((I_s <= 0.0) | (As > 0.0), 0.0, 34.0)
        _t3 = rule == 0.0
        # a rule for hoops needs some hoops
        fault__33 = where(_t3 | (As_hoop > 0.0), fault__34, 33.0)
        # hoops count only under a rule; name one
        fault__32 = where((As_hoop <= 0.0) | (rule != 0.0), fault__33, 32.0)
        # As_hoop must be at least 0
        fault__31 = where(As_hoop >= 0.0, fault__32, 31.0)
        # As_hoop must be a finite number
        fault__30 = where(abs(As_hoop) < np.inf, fault__31, 30.0)
        _t15 = pitch_ratio > 0.0
        # french_spiral needs a pitch_ratio above 0 and at most 0.4
        fault__29 = where((rule != 3.0) | (_t15 & (pitch_ratio <= 0.4)), fault__30, 29.0)
        # french_ties needs a pitch_ratio above 0 and at most 1
        fault__28 = where((rule != 2.0) | (_t15 & (pitch_ratio <= 1.0)), fault__29, 28.0)
        _t16 = n >= 1.0
        # n must be at least 1
        fault__27 = where(_t16, fault__28, 27.0)
        # pitch_ratio must be at least 0
        fault__26 = where(pitch_ratio >= 0.0, fault__27, 26.0)
        # pitch_ratio must be a finite number
        fault__25 = where(abs(pitch_ratio) < np.inf, fault__26, 25.0)
        # rule must be one of none, considere, french_ties, french_spiral, prussian, swiss,
        # austrian, wuerttemberg
        fault__24 = where(rule >= 0.0, fault__25, 24.0)
        _t17 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__23 = where(_t16 | _t17, fault__24, 23.0)
        # deduct_bars must be true or false
        fault__22 = where(_t17 | (deduct_bars == 1.0), fault__23, 22.0)
        # n must be greater than 0
        fault__21 = where(n > 0.0, fault__22, 21.0)
        # n must be a finite number
        fault__20 = where(abs(n) < np.inf, fault__21, 20.0)

        work[29 * TILE + row] = fault__20


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        I_c = work[2 * TILE + row]
        I_s = work[3 * TILE + row]
        length = work[4 * TILE + row]
        ends = work[5 * TILE + row]
        fc = work[6 * TILE + row]
        Ec = work[7 * TILE + row]
        safety = work[8 * TILE + row]
        fault__20 = work[29 * TILE + row]

        # safety must be at least 1
        fault__19 = where(safety >= 1.0, fault__20, 19.0)
        # safety must be a finite number
        fault__18 = where(abs(safety) < np.inf, fault__19, 18.0)
        # fc must be less than Ec
        fault__17 = where(fc < Ec, fault__18, 17.0)
        # Ec must be greater than 0
        fault__16 = where(Ec > 0.0, fault__17, 16.0)
        # Ec must be a finite number
        fault__15 = where(abs(Ec) < np.inf, fault__16, 15.0)
        # fc must be greater than 0
        fault__14 = where(fc > 0.0, fault__15, 14.0)
        # fc must be a finite number
        fault__13 = where(abs(fc) < np.inf, fault__14, 13.0)
        # ends must be one of pinned, fixed_pinned, fixed_free, fixed
        fault__12 = where(ends >= 0.0, fault__13, 12.0)
        # length must be greater than 0
        fault__11 = where(length > 0.0, fault__12, 11.0)
        # length must be a finite number
        fault__10 = where(abs(length) < np.inf, fault__11, 10.0)
        # I_s must be at least 0
        fault__9 = where(I_s >= 0.0, fault__10, 9.0)
        # I_s must be a finite number
        fault__8 = where(abs(I_s) < np.inf, fault__9, 8.0)
        # I_c must be greater than 0
        fault__7 = where(I_c > 0.0, fault__8, 7.0)
        # I_c must be a finite number
        fault__6 = where(abs(I_c) < np.inf, fault__7, 6.0)

        work[29 * TILE + row] = fault__6


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        A = work[0 * TILE + row]
        As = work[1 * TILE + row]
        safety = work[8 * TILE + row]
        n = work[9 * TILE + row]
        rule = work[11 * TILE + row]
        pitch_ratio = work[12 * TILE + row]
        As_hoop = work[13 * TILE + row]
        _t10 = work[30 * TILE + row] != 0.0
        P_crushing = work[24 * TILE + row]
        P_critical = work[25 * TILE + row]
        P_straight = work[26 * TILE + row]
        fault__6 = work[29 * TILE + row]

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
        _t18 = 1.0/safety
        # allowable load if it could not buckle
        P_short__value = P_crushing*_t18
        # by Euler, at most P_short
        P_euler__value = _t18*minimum(P_critical, P_crushing)
        # by Rankine
        P_rankine__value = _t18/(1.0/P_crushing + 1.0/P_critical)
        # by the straight line, or Euler beyond
        P_line__value = _t18*minimum(P_crushing, P_straight)
        _t3 = rule == 0.0
        _t4 = rule == 1.0
        _t5 = rule == 5.0
        _t9 = rule == 3.0
        # 1 if steel, pitch and n are in the rule's range, else 0
        in_range__value = (
            where(~((_t4 & (pitch_ratio > (1/7))) | (_t5 & (pitch_ratio > (1/6))) | (_t3 & (A <
            50.0*As)) | (_t9 & (As_hoop > 3.0*As)) | (_t10 & ((n > 15.0) | (n < 8.0)))), 1.0, 0.0)
        )

        work[24 * TILE + row] = fault__1
        work[26 * TILE + row] = P_short__value
        work[29 * TILE + row] = P_euler__value
        work[30 * TILE + row] = P_rankine__value
        work[31 * TILE + row] = P_line__value
        work[32 * TILE + row] = in_range__value


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        r = work[27 * TILE + row]
        slenderness = work[28 * TILE + row]
        P_critical = work[25 * TILE + row]
        fault__1 = work[24 * TILE + row]
        P_short__value = work[26 * TILE + row]
        P_euler__value = work[29 * TILE + row]
        P_rankine__value = work[30 * TILE + row]
        P_line__value = work[31 * TILE + row]
        in_range__value = work[32 * TILE + row]

        # in_range has no finite value for these inputs
        fault__42 = where(abs(in_range__value) < np.inf, 0.0, 42.0)
        # P_line has no finite value for these inputs
        fault__41 = where(abs(P_line__value) < np.inf, fault__42, 41.0)
        # P_rankine has no finite value for these inputs
        fault__40 = where(abs(P_rankine__value) < np.inf, fault__41, 40.0)
        # P_euler has no finite value for these inputs
        fault__39 = where(abs(P_euler__value) < np.inf, fault__40, 39.0)
        # P_short has no finite value for these inputs
        fault__38 = where(abs(P_short__value) < np.inf, fault__39, 38.0)
        # P_critical has no finite value for these inputs
        fault__37 = where(abs(P_critical) < np.inf, fault__38, 37.0)
        # slenderness has no finite value for these inputs
        fault__36 = where(abs(slenderness) < np.inf, fault__37, 36.0)
        # r has no finite value for these inputs
        fault__35 = where(abs(r) < np.inf, fault__36, 35.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__35, fault__1)
        case__solved = case__fault == 0.0
        r__out = where(case__solved, r, np.nan)
        slenderness__out = where(case__solved, slenderness, np.nan)
        P_critical__out = where(case__solved, P_critical, np.nan)
        P_short__out = where(case__solved, P_short__value, np.nan)
        P_euler__out = where(case__solved, P_euler__value, np.nan)
        P_rankine__out = where(case__solved, P_rankine__value, np.nan)
        P_line__out = where(case__solved, P_line__value, np.nan)
        in_range__out = where(case__solved, in_range__value, np.nan)
        case__regime_out = 0.0

        work[23 * TILE + row] = case__fault
        work[14 * TILE + row] = r__out
        work[15 * TILE + row] = slenderness__out
        work[16 * TILE + row] = P_critical__out
        work[17 * TILE + row] = P_short__out
        work[18 * TILE + row] = P_euler__out
        work[19 * TILE + row] = P_rankine__out
        work[20 * TILE + row] = P_line__out
        work[21 * TILE + row] = in_range__out
        work[22 * TILE + row] = case__regime_out


def solve_b79751e89d0b85a3(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(outputs[6], start)
        stage_2(work)
        _tiles.prefetch(outputs[7], start)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        _tiles.prefetch(inputs[8], start + TILE)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_5(work)
        _tiles.prefetch(inputs[10], start + TILE)
        _tiles.prefetch(inputs[11], start + TILE)
        _tiles.prefetch(inputs[12], start + TILE)
        _tiles.prefetch(inputs[13], start + TILE)
        stage_6(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
