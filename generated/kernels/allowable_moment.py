"""Numba kernel of `allowable_moment`.

Written by `rckern generate` from derivations/beams/allowable_moment.py. Do not edit.

Inputs: b, h, As_bot, a_bot, As_top, a_top, b_flange, h_flange, ignore_web, flange_below, n,
n_tension, deduct_bars, outer_offset, sigma_c_allow, sigma_s_allow, sigma_ct_allow.
Operations a case, outside root finding: 344.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 42
INPUTS = 17
OUTPUTS = 6
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 3, 2, 1, 2, 1, 2, 2, 3, 3, 3, 3, 3, 3,
    3, 1, 2, 3, 1, 2, 1, 2, 1, 2, 3, 3, 5, 5, 5, 5, 5, 5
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
        flange_below = work[9 * TILE + row]
        n = work[10 * TILE + row]
        n_tension = work[11 * TILE + row]
        deduct_bars = work[12 * TILE + row]

        # web that takes compression
        b_counted = where(ignore_web != 0.0, 0.0, b)
        # greatest width
        b_top = maximum(b, b_flange)
        _t1 = flange_below != 0.0
        # width of the lower strip
        b_lower = where(_t1, b_top, b)
        # width of the upper strip
        b_upper = where(_t1, b, b_top)
        # of it, what is compressed
        b_lower_counted = where(_t1, b_lower, b_counted)
        # where they meet
        junction = where(_t1, h - h_flange, h_flange)
        # effective depth
        d = -a_bot + h
        _t2 = (1/2)*b_upper
        _t4 = h - junction
        _t5 = b_lower*n_tension
        _t6 = (1/2)*_t5
        _t8 = -deduct_bars*n_tension + n
        _t9 = As_bot*_t8
        _t10 = -deduct_bars + n
        # the axis is in the lower strip
        in_lower = (
            As_top*(-a_top + junction)*where(a_top < junction, _t10, _t8) + _t2*junction**2 -
            _t4**2*_t6 + _t9*(-d + junction) < 0.0
        )

        work[25 * TILE + row] = b_counted
        work[26 * TILE + row] = b_lower
        work[27 * TILE + row] = b_upper
        work[28 * TILE + row] = b_lower_counted
        work[29 * TILE + row] = junction
        work[30 * TILE + row] = d
        work[31 * TILE + row] = _t2
        work[32 * TILE + row] = _t4
        work[33 * TILE + row] = _t5
        work[34 * TILE + row] = _t6
        work[35 * TILE + row] = _t8
        work[36 * TILE + row] = _t9
        work[37 * TILE + row] = _t10
        work[38 * TILE + row] = flag(in_lower)


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_lower = work[26 * TILE + row]
        b_upper = work[27 * TILE + row]
        b_lower_counted = work[28 * TILE + row]
        junction = work[29 * TILE + row]
        d = work[30 * TILE + row]
        _t2 = work[31 * TILE + row]
        _t6 = work[34 * TILE + row]
        _t8 = work[35 * TILE + row]
        _t9 = work[36 * TILE + row]
        _t10 = work[37 * TILE + row]
        in_lower = work[38 * TILE + row] != 0.0

        # upper strip above the top bars
        upper_cut = minimum(a_top, junction)
        # lower strip above the top bars
        lower_cut = maximum(a_top, junction)
        _t11 = 2.0*a_top
        _t15 = -_t11 + junction
        # the axis is below them
        top_compressed = (
            _t2*n_tension*(-_t15 - upper_cut)*(junction - upper_cut) + _t2*upper_cut*(_t11 -
            upper_cut) - _t6*(h - lower_cut)*(-_t11 + h + lower_cut) + _t9*(a_top - d) -
            (1/2)*b_lower_counted*(-_t15 - lower_cut)*(junction - lower_cut) < 0.0
        )
        # transformed area of the top steel
        At_top = As_top*where(top_compressed, _t10, _t8)
        # top of the axis's strip
        strip_top = where(in_lower, junction, 0.0)
        # bottom of the axis's strip
        strip_bottom = where(in_lower, h, junction)
        # compressed width of the axis's strip
        b_above = where(in_lower, b_lower_counted, b_upper)
        # width of the axis's strip
        b_below = where(in_lower, b_lower, b_upper)
        _t16 = b_upper*strip_top**2
        _t18 = At_top*(-a_top + strip_top)
        _t19 = (-strip_bottom + strip_top)**2
        _t20 = _t9*(-d + strip_top)

        work[28 * TILE + row] = At_top
        work[31 * TILE + row] = strip_top
        work[34 * TILE + row] = strip_bottom
        work[35 * TILE + row] = b_above
        work[37 * TILE + row] = b_below
        work[38 * TILE + row] = _t16
        work[39 * TILE + row] = _t18
        work[40 * TILE + row] = _t19
        work[41 * TILE + row] = _t20


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_upper = work[27 * TILE + row]
        _t5 = work[33 * TILE + row]
        _t9 = work[36 * TILE + row]
        At_top = work[28 * TILE + row]
        strip_top = work[31 * TILE + row]
        strip_bottom = work[34 * TILE + row]
        b_above = work[35 * TILE + row]
        b_below = work[37 * TILE + row]
        _t16 = work[38 * TILE + row]
        _t18 = work[39 * TILE + row]
        _t19 = work[40 * TILE + row]
        _t20 = work[41 * TILE + row]

        _t21 = -2.0*strip_top
        _t22 = _t5*(h - strip_bottom)
        _t23 = _t22*(-_t21 - h - strip_bottom)
        _t25 = b_below*n_tension
        _t24 = b_upper*strip_top
        _t26 = At_top + _t22 + _t24 - (1/2)*_t25*(-_t21 - 2.0*strip_bottom) + _t9
        # pure bending has no net force
        x_in_strip = (
            (-_t16 - 2.0*_t18 + _t19*b_below*n_tension - 2.0*_t20 - _t23)/(_t26 + np.sqrt(_t26**2 -
            (-2.0*_t25 + 2.0*b_above)*((1/2)*_t16 + _t18 - (1/2)*_t19*_t25 + _t20 + (1/2)*_t23)))
        )
        # depth of the neutral axis
        x = strip_top + x_in_strip

        work[33 * TILE + row] = _t22
        work[37 * TILE + row] = _t25
        work[38 * TILE + row] = _t24
        work[39 * TILE + row] = x


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        outer_offset = work[13 * TILE + row]
        sigma_c_allow = work[14 * TILE + row]
        d = work[30 * TILE + row]
        _t9 = work[36 * TILE + row]
        At_top = work[28 * TILE + row]
        strip_top = work[31 * TILE + row]
        strip_bottom = work[34 * TILE + row]
        b_above = work[35 * TILE + row]
        _t22 = work[33 * TILE + row]
        _t25 = work[37 * TILE + row]
        _t24 = work[38 * TILE + row]
        x = work[39 * TILE + row]

        _t28 = -a_top + x
        _t29 = d - x
        _t31 = 3.0*x**2
        _t32 = -3.0*x
        _t33 = _t32 + strip_bottom
        # the moment that gives unit curvature
        I = (
            At_top*_t28**2 + (1/3)*_t22*(_t31 + _t33*strip_bottom + h*(_t33 + h)) + (1/3)*_t24*(_t31
            + strip_top*(_t32 + strip_top)) - (1/3)*_t25*(-strip_bottom + x)**3 + _t29**2*_t9 +
            (1/3)*b_above*(-strip_top + x)**3
        )
        # the top face at its limit
        M_concrete = I*sigma_c_allow/x
        # the steel that is farthest from the axis, on either side
        farthest = maximum(_t29 + outer_offset, where(As_top > 0.0, _t28, 0.0))

        work[28 * TILE + row] = _t29
        work[31 * TILE + row] = I
        work[33 * TILE + row] = M_concrete
        work[34 * TILE + row] = farthest


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        n = work[10 * TILE + row]
        n_tension = work[11 * TILE + row]
        outer_offset = work[13 * TILE + row]
        sigma_c_allow = work[14 * TILE + row]
        sigma_s_allow = work[15 * TILE + row]
        sigma_ct_allow = work[16 * TILE + row]
        d = work[30 * TILE + row]
        x = work[39 * TILE + row]
        I = work[31 * TILE + row]
        farthest = work[34 * TILE + row]

        # that steel at its limit
        M_steel = I*sigma_s_allow/(farthest*n)
        # the bottom face at its limit
        M_tension = -I*sigma_ct_allow/(n_tension*(-h + x))
        # the bottom steel must lie below the neutral axis
        fault__43 = where(x < d, 0.0, 43.0)
        _t34 = n_tension > 0.0
        # n_tension and sigma_ct_allow must be given together
        fault__42 = (
            where((_t34 & (sigma_ct_allow > 0.0)) | ((n_tension <= 0.0) & (sigma_ct_allow <= 0.0)),
            fault__43, 42.0)
        )
        # sigma_ct_allow must be at least 0
        fault__41 = where(sigma_ct_allow >= 0.0, fault__42, 41.0)
        # sigma_ct_allow must be a finite number
        fault__40 = where(abs(sigma_ct_allow) < np.inf, fault__41, 40.0)
        # sigma_s_allow must be greater than 0
        fault__39 = where(sigma_s_allow > 0.0, fault__40, 39.0)
        # sigma_s_allow must be a finite number
        fault__38 = where(abs(sigma_s_allow) < np.inf, fault__39, 38.0)
        # sigma_c_allow must be greater than 0
        fault__37 = where(sigma_c_allow > 0.0, fault__38, 37.0)
        # sigma_c_allow must be a finite number
        fault__36 = where(abs(sigma_c_allow) < np.inf, fault__37, 36.0)
        # outer_offset must be at most a_bot
        fault__35 = where(outer_offset <= a_bot, fault__36, 35.0)
        # outer_offset must be at least 0
        fault__34 = where(outer_offset >= 0.0, fault__35, 34.0)
        # outer_offset must be a finite number
        fault__33 = where(abs(outer_offset) < np.inf, fault__34, 33.0)

        work[30 * TILE + row] = M_steel
        work[34 * TILE + row] = M_tension
        work[35 * TILE + row] = fault__33


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        h_flange = work[7 * TILE + row]
        flange_below = work[9 * TILE + row]
        n = work[10 * TILE + row]
        n_tension = work[11 * TILE + row]
        deduct_bars = work[12 * TILE + row]
        b_counted = work[25 * TILE + row]
        b_lower = work[26 * TILE + row]
        b_upper = work[27 * TILE + row]
        junction = work[29 * TILE + row]
        _t4 = work[32 * TILE + row]
        fault__33 = work[35 * TILE + row]

        # the steel area must be less than the concrete's
        fault__32 = where(As_bot + As_top < _t4*b_lower + b_upper*junction, fault__33, 32.0)
        _t35 = flange_below == 0.0
        # ignore_web cannot go with flange_below
        fault__31 = where(_t35 | (b_counted > 0.0), fault__32, 31.0)
        _t36 = h_flange > 0.0
        # flange_below needs a flange
        fault__30 = where(_t35 | _t36, fault__31, 30.0)
        # h_flange must be less than the overall height h
        fault__29 = where(h_flange < h, fault__30, 29.0)
        # As_top needs an a_top above 0
        fault__28 = where((As_top == 0.0) | (a_top > 0.0), fault__29, 28.0)
        # a_bot and a_top must together be less than h
        fault__27 = where(a_bot + a_top < h, fault__28, 27.0)
        _t37 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__26 = where(_t37 | (n >= 1.0), fault__27, 26.0)
        # deduct_bars must be true or false
        fault__25 = where(_t37 | (deduct_bars == 1.0), fault__26, 25.0)
        # n_tension must be at least 0 and at most 1
        fault__24 = where((n_tension >= 0.0) & (n_tension <= 1.0), fault__25, 24.0)
        # n_tension must be a finite number
        fault__23 = where(abs(n_tension) < np.inf, fault__24, 23.0)
        # n must be greater than 0
        fault__22 = where(n > 0.0, fault__23, 22.0)
        # n must be a finite number
        fault__21 = where(abs(n) < np.inf, fault__22, 21.0)
        # flange_below must be true or false
        fault__20 = where(_t35 | (flange_below == 1.0), fault__21, 20.0)

        work[25 * TILE + row] = fault__20


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        b_flange = work[6 * TILE + row]
        h_flange = work[7 * TILE + row]
        ignore_web = work[8 * TILE + row]
        fault__20 = work[25 * TILE + row]

        _t36 = h_flange > 0.0
        _t38 = ignore_web == 0.0
        # ignore_web needs a flange
        fault__19 = where(_t36 | _t38, fault__20, 19.0)
        # ignore_web must be true or false
        fault__18 = where(_t38 | (ignore_web == 1.0), fault__19, 18.0)
        # a flange needs both h_flange and a b_flange of at least the web's width b
        fault__17 = (
            where((_t36 & (b_flange >= b)) | ((b_flange == 0.0) & (h_flange == 0.0)), fault__18,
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

        work[25 * TILE + row] = fault__5


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        fault__5 = work[25 * TILE + row]

        # h must be greater than 0
        fault__4 = where(h > 0.0, fault__5, 4.0)
        # h must be a finite number
        fault__3 = where(abs(h) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)

        work[25 * TILE + row] = fault__1


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        n = work[10 * TILE + row]
        n_tension = work[11 * TILE + row]
        x = work[39 * TILE + row]
        _t29 = work[28 * TILE + row]
        I = work[31 * TILE + row]
        M_concrete = work[33 * TILE + row]
        M_steel = work[30 * TILE + row]
        M_tension = work[34 * TILE + row]
        fault__1 = work[25 * TILE + row]

        _t34 = n_tension > 0.0
        # the first regime that applies
        case__regime = (
            where(_t34 & (M_tension < minimum(M_concrete, M_steel)), 1.0, where(M_concrete <
            M_steel, 2.0, 3.0))
        )
        in__concrete_tension = case__regime == 1.0
        in__concrete = case__regime == 2.0
        # the least of the three
        M = where(in__concrete_tension, M_tension, where(in__concrete, M_concrete, M_steel))
        _t39 = M/I
        # greatest concrete compression under M_allow
        sigma_c__value = _t39*x
        # stress at the bottom steel's centroid
        sigma_s_bot__value = -_t29*_t39*n
        # sigma_s_bot has no finite value for these inputs
        fault__49 = where(abs(sigma_s_bot__value) < np.inf, 0.0, 49.0)
        # sigma_c has no finite value for these inputs
        fault__48 = where(abs(sigma_c__value) < np.inf, fault__49, 48.0)
        # x has no finite value for these inputs
        fault__47 = where(abs(x) < np.inf, fault__48, 47.0)
        # M_steel has no finite value for these inputs
        fault__46 = where(abs(M_steel) < np.inf, fault__47, 46.0)
        # M_concrete has no finite value for these inputs
        fault__45 = where(abs(M_concrete) < np.inf, fault__46, 45.0)
        # M_allow has no finite value for these inputs
        fault__44 = where(abs(M) < np.inf, fault__45, 44.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__44, fault__1)
        case__solved = case__fault == 0.0
        M_allow__out = where(case__solved, M, np.nan)
        M_concrete__out = where(case__solved, M_concrete, np.nan)
        M_steel__out = where(case__solved, M_steel, np.nan)
        x__out = where(case__solved, x, np.nan)
        sigma_c__out = where(case__solved, sigma_c__value, np.nan)
        sigma_s_bot__out = where(case__solved, sigma_s_bot__value, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[24 * TILE + row] = case__fault
        work[17 * TILE + row] = M_allow__out
        work[18 * TILE + row] = M_concrete__out
        work[19 * TILE + row] = M_steel__out
        work[20 * TILE + row] = x__out
        work[21 * TILE + row] = sigma_c__out
        work[22 * TILE + row] = sigma_s_bot__out
        work[23 * TILE + row] = case__regime_out


def solve_d804f07b09779cf2(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(outputs[3], start)
        _tiles.prefetch(outputs[4], start)
        stage_2(work)
        _tiles.prefetch(outputs[5], start)
        _tiles.prefetch(inputs[0], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_5(work)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        _tiles.prefetch(inputs[8], start + TILE)
        stage_6(work)
        _tiles.prefetch(inputs[9], start + TILE)
        _tiles.prefetch(inputs[10], start + TILE)
        stage_7(work)
        _tiles.prefetch(inputs[11], start + TILE)
        _tiles.prefetch(inputs[12], start + TILE)
        _tiles.prefetch(inputs[13], start + TILE)
        stage_8(work)
        _tiles.prefetch(inputs[14], start + TILE)
        _tiles.prefetch(inputs[15], start + TILE)
        _tiles.prefetch(inputs[16], start + TILE)
        stage_9(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
