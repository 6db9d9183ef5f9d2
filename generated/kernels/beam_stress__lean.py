"""Numba kernel of `beam_stress`.

Written by `rckern generate` from derivations/beams/beam_stress.py. Do not edit.

Inputs: b, h, As_bot, a_bot, As_top, a_top, b_flange, h_flange, ignore_web, n, outer_offset, M.
Operations a case, outside root finding: 210.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, maximum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 33
INPUTS = 12
OUTPUTS = 8
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 3, 2, 1, 2, 1, 2, 2, 3, 3, 3, 3, 3, 3,
    3, 1, 2, 3, 1, 2, 3, 5, 5, 5, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        b_flange = work[6 * TILE + row]
        h_flange = work[7 * TILE + row]
        ignore_web = work[8 * TILE + row]
        n = work[9 * TILE + row]

        # web that takes compression
        b_counted = where(ignore_web != 0.0, 0.0, b)
        # greatest width
        b_top = maximum(b, b_flange)
        # effective depth
        d = -a_bot + h
        # transformed area of the top steel
        At_top = As_top*n
        _t2 = As_bot*n
        # the axis is in the lower strip
        in_lower = At_top*(-a_top + h_flange) + _t2*(-d + h_flange) + (1/2)*b_top*h_flange**2 < 0.0
        # top of the axis's strip
        strip_top = where(in_lower, h_flange, 0.0)
        # compressed width of the axis's strip
        b_above = where(in_lower, b_counted, b_top)
        _t4 = b_top*strip_top**2
        _t6 = At_top*(-a_top + strip_top)
        _t7 = _t2*(-d + strip_top)
        _t8 = b_top*strip_top
        _t9 = At_top + _t2 + _t8
        # pure bending has no net force
        x_in_strip = (
            (-_t4 - 2.0*_t6 - 2.0*_t7)/(_t9 + np.sqrt(_t9**2 - 2.0*b_above*((1/2)*_t4 + _t6 + _t7)))
        )
        # depth of the neutral axis
        x = strip_top + x_in_strip
        _t11 = -a_top + x

        work[22 * TILE + row] = b_top
        work[23 * TILE + row] = d
        work[24 * TILE + row] = At_top
        work[25 * TILE + row] = _t2
        work[26 * TILE + row] = strip_top
        work[27 * TILE + row] = b_above
        work[28 * TILE + row] = _t8
        work[29 * TILE + row] = x
        work[30 * TILE + row] = _t11


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        a_bot = work[3 * TILE + row]
        outer_offset = work[10 * TILE + row]
        M = work[11 * TILE + row]
        d = work[23 * TILE + row]
        At_top = work[24 * TILE + row]
        _t2 = work[25 * TILE + row]
        strip_top = work[26 * TILE + row]
        b_above = work[27 * TILE + row]
        _t8 = work[28 * TILE + row]
        x = work[29 * TILE + row]
        _t11 = work[30 * TILE + row]

        _t12 = -strip_top + x
        _t13 = d - x
        # the moment that gives unit curvature
        I = (
            At_top*_t11**2 + (1/3)*_t12**3*b_above + _t13**2*_t2 + (1/3)*_t8*(strip_top*(strip_top -
            3.0*x) + 3.0*x**2)
        )
        # the bottom steel must lie below the neutral axis
        fault__38 = where(x < d, 0.0, 38.0)
        # M must be at least 0
        fault__37 = where(M >= 0.0, fault__38, 37.0)
        # M must be a finite number
        fault__36 = where(abs(M) < np.inf, fault__37, 36.0)
        # outer_offset must be at most a_bot
        fault__35 = where(outer_offset <= a_bot, fault__36, 35.0)
        # outer_offset must be at least 0
        fault__34 = where(outer_offset >= 0.0, fault__35, 34.0)
        # outer_offset must be a finite number
        fault__33 = where(abs(outer_offset) < np.inf, fault__34, 33.0)

        work[23 * TILE + row] = _t12
        work[25 * TILE + row] = _t13
        work[31 * TILE + row] = I
        work[32 * TILE + row] = fault__33


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        b_flange = work[6 * TILE + row]
        h_flange = work[7 * TILE + row]
        ignore_web = work[8 * TILE + row]
        n = work[9 * TILE + row]
        b_top = work[22 * TILE + row]
        fault__33 = work[32 * TILE + row]

        # the steel area must be less than the concrete's
        fault__32 = where(As_bot + As_top < b*(h - h_flange) + b_top*h_flange, fault__33, 32.0)
        # h_flange must be less than the overall height h
        fault__29 = where(h_flange < h, fault__32, 29.0)
        # As_top needs an a_top above 0
        fault__28 = where((As_top == 0.0) | (a_top > 0.0), fault__29, 28.0)
        # a_bot and a_top must together be less than h
        fault__27 = where(a_bot + a_top < h, fault__28, 27.0)
        # n must be greater than 0
        fault__22 = where(n > 0.0, fault__27, 22.0)
        # n must be a finite number
        fault__21 = where(abs(n) < np.inf, fault__22, 21.0)
        _t15 = ignore_web == 0.0
        _t16 = h_flange > 0.0
        # ignore_web needs a flange
        fault__19 = where(_t15 | _t16, fault__21, 19.0)
        # ignore_web must be true or false
        fault__18 = where(_t15 | (ignore_web == 1.0), fault__19, 18.0)
        # a flange needs both h_flange and a b_flange of at least the web's width b
        fault__17 = (
            where((_t16 & (b_flange >= b)) | ((b_flange == 0.0) & (h_flange == 0.0)), fault__18,
            17.0)
        )
        # h_flange must be at least 0
        fault__16 = where(h_flange >= 0.0, fault__17, 16.0)
        # h_flange must be a finite number
        fault__15 = where(abs(h_flange) < np.inf, fault__16, 15.0)
        # b_flange must be at least 0
        fault__14 = where(b_flange >= 0.0, fault__15, 14.0)
        # b_flange must be a finite number
        fault__13 = where(abs(b_flange) < np.inf, fault__14, 13.0)

        work[22 * TILE + row] = fault__13


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        At_top = work[24 * TILE + row]
        strip_top = work[26 * TILE + row]
        b_above = work[27 * TILE + row]
        _t8 = work[28 * TILE + row]
        x = work[29 * TILE + row]
        _t11 = work[30 * TILE + row]
        _t12 = work[23 * TILE + row]
        I = work[31 * TILE + row]
        fault__13 = work[22 * TILE + row]

        # a_top must be at least 0
        fault__12 = where(a_top >= 0.0, fault__13, 12.0)
        # a_top must be a finite number
        fault__11 = where(abs(a_top) < np.inf, fault__12, 11.0)
        # As_top must be at least 0
        fault__10 = where(As_top >= 0.0, fault__11, 10.0)
        # As_top must be a finite number
        fault__9 = where(abs(As_top) < np.inf, fault__10, 9.0)
        # a_bot must be greater than 0
        fault__8 = where(a_bot > 0.0, fault__9, 8.0)
        # a_bot must be a finite number
        fault__7 = where(abs(a_bot) < np.inf, fault__8, 7.0)
        # As_bot must be greater than 0
        fault__6 = where(As_bot > 0.0, fault__7, 6.0)
        # As_bot must be a finite number
        fault__5 = where(abs(As_bot) < np.inf, fault__6, 5.0)
        # h must be greater than 0
        fault__4 = where(h > 0.0, fault__5, 4.0)
        # h must be a finite number
        fault__3 = where(abs(h) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        # from the compression to the tension
        lever_arm__value = (
            I/((1/2)*_t12**2*b_above + (1/2)*_t8*(-strip_top + 2.0*x) + maximum(0.0, At_top*_t11))
        )

        work[22 * TILE + row] = fault__1
        work[23 * TILE + row] = lever_arm__value


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        As_top = work[4 * TILE + row]
        n = work[9 * TILE + row]
        outer_offset = work[10 * TILE + row]
        M = work[11 * TILE + row]
        x = work[29 * TILE + row]
        _t11 = work[30 * TILE + row]
        _t13 = work[25 * TILE + row]
        I = work[31 * TILE + row]
        fault__1 = work[22 * TILE + row]
        lever_arm__value = work[23 * TILE + row]

        _t17 = M/I
        # greatest concrete compression
        sigma_c__value = _t17*x
        _t18 = _t17*n
        # stress at the bottom steel's centroid
        sigma_s_bot__value = -_t13*_t18
        # and at its outer row
        sigma_s_outer__value = _t18*(-_t13 - outer_offset)
        # stress in the top steel; NaN if there is none
        sigma_s_top__value = _t11*_t18
        # sigma_s_top has no finite value for these inputs
        fault__45 = where((As_top <= 0.0) | (abs(sigma_s_top__value) < np.inf), 0.0, 45.0)
        # sigma_s_outer has no finite value for these inputs
        fault__44 = where(abs(sigma_s_outer__value) < np.inf, fault__45, 44.0)
        # sigma_s_bot has no finite value for these inputs
        fault__43 = where(abs(sigma_s_bot__value) < np.inf, fault__44, 43.0)
        # sigma_c has no finite value for these inputs
        fault__42 = where(abs(sigma_c__value) < np.inf, fault__43, 42.0)
        # I has no finite value for these inputs
        fault__41 = where(abs(I) < np.inf, fault__42, 41.0)
        # lever_arm has no finite value for these inputs
        fault__40 = where(abs(lever_arm__value) < np.inf, fault__41, 40.0)
        # x has no finite value for these inputs
        fault__39 = where(abs(x) < np.inf, fault__40, 39.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__39, fault__1)
        case__solved = case__fault == 0.0
        x__out = where(case__solved, x, np.nan)
        lever_arm__out = where(case__solved, lever_arm__value, np.nan)
        I__out = where(case__solved, I, np.nan)
        sigma_c__out = where(case__solved, sigma_c__value, np.nan)
        sigma_s_bot__out = where(case__solved, sigma_s_bot__value, np.nan)
        sigma_s_outer__out = where(case__solved, sigma_s_outer__value, np.nan)
        sigma_s_top__out = where(case__solved & (As_top > 0.0), sigma_s_top__value, np.nan)
        sigma_ct__out = where(case__solved, 0.0, np.nan)
        case__regime_out = 0.0

        work[21 * TILE + row] = case__fault
        work[12 * TILE + row] = x__out
        work[13 * TILE + row] = lever_arm__out
        work[14 * TILE + row] = I__out
        work[15 * TILE + row] = sigma_c__out
        work[16 * TILE + row] = sigma_s_bot__out
        work[17 * TILE + row] = sigma_s_outer__out
        work[18 * TILE + row] = sigma_s_top__out
        work[19 * TILE + row] = sigma_ct__out
        work[20 * TILE + row] = case__regime_out


def solve_f34e5b782e07498f(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(outputs[3], start)
        stage_1(work)
        _tiles.prefetch(outputs[4], start)
        _tiles.prefetch(outputs[5], start)
        _tiles.prefetch(outputs[6], start)
        _tiles.prefetch(outputs[7], start)
        stage_2(work)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[8], start + TILE)
        _tiles.prefetch(inputs[9], start + TILE)
        _tiles.prefetch(inputs[10], start + TILE)
        _tiles.prefetch(inputs[11], start + TILE)
        stage_5(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
