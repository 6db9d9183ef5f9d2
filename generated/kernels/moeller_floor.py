"""Numba kernel of `moeller_floor`.

Written by `rckern generate` from derivations/floors/moeller_floor.py. Do not edit.

Inputs: b, h, As_bot, a_bot, As_top, a_top, b_flange, h_flange, ignore_web, flange_below, n,
n_tension, deduct_bars, M, sigma_c_allow, angles, angle_length, rivets, rivet_diameter.
Operations a case, outside root finding: 341.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 45
INPUTS = 19
OUTPUTS = 7
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 3, 2, 1, 2, 1, 2, 2, 3, 3, 3, 3, 3, 3,
    3, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 5, 5, 5, 5, 5, 5, 5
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

        work[28 * TILE + row] = b_counted
        work[29 * TILE + row] = b_lower
        work[30 * TILE + row] = b_upper
        work[31 * TILE + row] = b_lower_counted
        work[32 * TILE + row] = junction
        work[33 * TILE + row] = d
        work[34 * TILE + row] = _t2
        work[35 * TILE + row] = _t4
        work[36 * TILE + row] = _t5
        work[37 * TILE + row] = _t6
        work[38 * TILE + row] = _t8
        work[39 * TILE + row] = _t9
        work[40 * TILE + row] = _t10
        work[41 * TILE + row] = flag(in_lower)


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_lower = work[29 * TILE + row]
        b_upper = work[30 * TILE + row]
        b_lower_counted = work[31 * TILE + row]
        junction = work[32 * TILE + row]
        d = work[33 * TILE + row]
        _t2 = work[34 * TILE + row]
        _t6 = work[37 * TILE + row]
        _t8 = work[38 * TILE + row]
        _t9 = work[39 * TILE + row]
        _t10 = work[40 * TILE + row]
        in_lower = work[41 * TILE + row] != 0.0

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

        work[31 * TILE + row] = At_top
        work[34 * TILE + row] = strip_top
        work[37 * TILE + row] = strip_bottom
        work[38 * TILE + row] = b_above
        work[40 * TILE + row] = b_below
        work[41 * TILE + row] = _t16
        work[42 * TILE + row] = _t18
        work[43 * TILE + row] = _t19
        work[44 * TILE + row] = _t20


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_upper = work[30 * TILE + row]
        _t5 = work[36 * TILE + row]
        _t9 = work[39 * TILE + row]
        At_top = work[31 * TILE + row]
        strip_top = work[34 * TILE + row]
        strip_bottom = work[37 * TILE + row]
        b_above = work[38 * TILE + row]
        b_below = work[40 * TILE + row]
        _t16 = work[41 * TILE + row]
        _t18 = work[42 * TILE + row]
        _t19 = work[43 * TILE + row]
        _t20 = work[44 * TILE + row]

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

        work[36 * TILE + row] = _t22
        work[40 * TILE + row] = _t25
        work[41 * TILE + row] = _t24
        work[42 * TILE + row] = x


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_top = work[5 * TILE + row]
        n = work[10 * TILE + row]
        M = work[13 * TILE + row]
        sigma_c_allow = work[14 * TILE + row]
        d = work[33 * TILE + row]
        _t9 = work[39 * TILE + row]
        At_top = work[31 * TILE + row]
        strip_top = work[34 * TILE + row]
        strip_bottom = work[37 * TILE + row]
        b_above = work[38 * TILE + row]
        _t22 = work[36 * TILE + row]
        _t25 = work[40 * TILE + row]
        _t24 = work[41 * TILE + row]
        x = work[42 * TILE + row]

        _t28 = -d + x
        _t29 = 3.0*x**2
        _t30 = -3.0*x
        _t31 = _t30 + strip_bottom
        # the moment that gives unit curvature
        I = (
            At_top*(-a_top + x)**2 + (1/3)*_t22*(_t29 + _t31*strip_bottom + h*(_t31 + h)) +
            (1/3)*_t24*(_t29 + strip_top*(_t30 + strip_top)) - (1/3)*_t25*(-strip_bottom + x)**3 +
            _t28**2*_t9 + (1/3)*b_above*(-strip_top + x)**3
        )
        _t32 = M/I
        # stress in the tie, tension negative
        sigma_s_bot__value = _t28*_t32*n
        # tension in the tie
        tie_force = -As_bot*sigma_s_bot__value
        # the angles press it into the concrete
        bearing_area = tie_force/sigma_c_allow
        # the bottom steel must lie below the neutral axis
        fault__45 = where(x < d, 0.0, 45.0)

        work[31 * TILE + row] = _t32
        work[33 * TILE + row] = sigma_s_bot__value
        work[34 * TILE + row] = tie_force
        work[36 * TILE + row] = bearing_area
        work[37 * TILE + row] = fault__45


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        As_bot = work[2 * TILE + row]
        As_top = work[4 * TILE + row]
        M = work[13 * TILE + row]
        sigma_c_allow = work[14 * TILE + row]
        angles = work[15 * TILE + row]
        angle_length = work[16 * TILE + row]
        rivets = work[17 * TILE + row]
        rivet_diameter = work[18 * TILE + row]
        b_lower = work[29 * TILE + row]
        b_upper = work[30 * TILE + row]
        junction = work[32 * TILE + row]
        _t4 = work[35 * TILE + row]
        fault__45 = work[37 * TILE + row]

        # rivet_diameter must be greater than 0
        fault__44 = where(rivet_diameter > 0.0, fault__45, 44.0)
        # rivet_diameter must be a finite number
        fault__43 = where(abs(rivet_diameter) < np.inf, fault__44, 43.0)
        # rivets must be a whole number and at least 1
        fault__42 = where((rivets >= 1.0) & (-rivets + np.floor(rivets) >= 0.0), fault__43, 42.0)
        # rivets must be a finite number
        fault__41 = where(abs(rivets) < np.inf, fault__42, 41.0)
        # angle_length must be greater than 0
        fault__40 = where(angle_length > 0.0, fault__41, 40.0)
        # angle_length must be a finite number
        fault__39 = where(abs(angle_length) < np.inf, fault__40, 39.0)
        # angles must be a whole number and at least 1
        fault__38 = where((angles >= 1.0) & (-angles + np.floor(angles) >= 0.0), fault__39, 38.0)
        # angles must be a finite number
        fault__37 = where(abs(angles) < np.inf, fault__38, 37.0)
        # sigma_c_allow must be greater than 0
        fault__36 = where(sigma_c_allow > 0.0, fault__37, 36.0)
        # sigma_c_allow must be a finite number
        fault__35 = where(abs(sigma_c_allow) < np.inf, fault__36, 35.0)
        # M must be at least 0
        fault__34 = where(M >= 0.0, fault__35, 34.0)
        # M must be a finite number
        fault__33 = where(abs(M) < np.inf, fault__34, 33.0)
        # the steel area must be less than the concrete's
        fault__32 = where(As_bot + As_top < _t4*b_lower + b_upper*junction, fault__33, 32.0)

        work[29 * TILE + row] = fault__32


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        h_flange = work[7 * TILE + row]
        ignore_web = work[8 * TILE + row]
        flange_below = work[9 * TILE + row]
        n = work[10 * TILE + row]
        n_tension = work[11 * TILE + row]
        deduct_bars = work[12 * TILE + row]
        b_counted = work[28 * TILE + row]
        fault__32 = work[29 * TILE + row]

        _t34 = flange_below == 0.0
        # ignore_web cannot go with flange_below
        fault__31 = where(_t34 | (b_counted > 0.0), fault__32, 31.0)
        _t35 = h_flange > 0.0
        # flange_below needs a flange
        fault__30 = where(_t34 | _t35, fault__31, 30.0)
        # h_flange must be less than the overall height h
        fault__29 = where(h_flange < h, fault__30, 29.0)
        # As_top needs an a_top above 0
        fault__28 = where((As_top == 0.0) | (a_top > 0.0), fault__29, 28.0)
        # a_bot and a_top must together be less than h
        fault__27 = where(a_bot + a_top < h, fault__28, 27.0)
        _t36 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__26 = where(_t36 | (n >= 1.0), fault__27, 26.0)
        # deduct_bars must be true or false
        fault__25 = where(_t36 | (deduct_bars == 1.0), fault__26, 25.0)
        # n_tension must be at least 0 and at most 1
        fault__24 = where((n_tension >= 0.0) & (n_tension <= 1.0), fault__25, 24.0)
        # n_tension must be a finite number
        fault__23 = where(abs(n_tension) < np.inf, fault__24, 23.0)
        # n must be greater than 0
        fault__22 = where(n > 0.0, fault__23, 22.0)
        # n must be a finite number
        fault__21 = where(abs(n) < np.inf, fault__22, 21.0)
        # flange_below must be true or false
        fault__20 = where(_t34 | (flange_below == 1.0), fault__21, 20.0)
        _t37 = ignore_web == 0.0
        # ignore_web needs a flange
        fault__19 = where(_t35 | _t37, fault__20, 19.0)
        # ignore_web must be true or false
        fault__18 = where(_t37 | (ignore_web == 1.0), fault__19, 18.0)

        work[28 * TILE + row] = fault__18


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        b_flange = work[6 * TILE + row]
        h_flange = work[7 * TILE + row]
        fault__18 = work[28 * TILE + row]

        _t35 = h_flange > 0.0
        # a flange needs both h_flange and a b_flange of at least the web's width b
        fault__17 = (
            where((_t35 & (b_flange >= b)) | ((b_flange == 0.0) & (h_flange == 0.0)), fault__18,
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
        # h must be greater than 0
        fault__4 = where(h > 0.0, fault__5, 4.0)
        # h must be a finite number
        fault__3 = where(abs(h) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)

        work[28 * TILE + row] = fault__2


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        angles = work[15 * TILE + row]
        angle_length = work[16 * TILE + row]
        rivets = work[17 * TILE + row]
        rivet_diameter = work[18 * TILE + row]
        x = work[42 * TILE + row]
        _t32 = work[31 * TILE + row]
        sigma_s_bot__value = work[33 * TILE + row]
        tie_force = work[34 * TILE + row]
        bearing_area = work[36 * TILE + row]
        fault__2 = work[28 * TILE + row]

        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        # greatest concrete compression
        sigma_c__value = _t32*x
        # upright leg that each then needs
        angle_leg__value = bearing_area/(angle_length*angles)
        # shear in the rivets
        tau_rivet__value = 2.0*tie_force/(3.141592653589793*rivet_diameter**2*rivets)
        # tau_rivet has no finite value for these inputs
        fault__52 = where(abs(tau_rivet__value) < np.inf, 0.0, 52.0)
        # angle_leg has no finite value for these inputs
        fault__51 = where(abs(angle_leg__value) < np.inf, fault__52, 51.0)
        # bearing_area has no finite value for these inputs
        fault__50 = where(abs(bearing_area) < np.inf, fault__51, 50.0)
        # tie_force has no finite value for these inputs
        fault__49 = where(abs(tie_force) < np.inf, fault__50, 49.0)
        # sigma_s_bot has no finite value for these inputs
        fault__48 = where(abs(sigma_s_bot__value) < np.inf, fault__49, 48.0)
        # sigma_c has no finite value for these inputs
        fault__47 = where(abs(sigma_c__value) < np.inf, fault__48, 47.0)
        # x has no finite value for these inputs
        fault__46 = where(abs(x) < np.inf, fault__47, 46.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__46, fault__1)
        case__solved = case__fault == 0.0
        x__out = where(case__solved, x, np.nan)
        sigma_c__out = where(case__solved, sigma_c__value, np.nan)
        sigma_s_bot__out = where(case__solved, sigma_s_bot__value, np.nan)
        tie_force__out = where(case__solved, tie_force, np.nan)
        bearing_area__out = where(case__solved, bearing_area, np.nan)
        angle_leg__out = where(case__solved, angle_leg__value, np.nan)
        tau_rivet__out = where(case__solved, tau_rivet__value, np.nan)
        case__regime_out = 0.0

        work[27 * TILE + row] = case__fault
        work[19 * TILE + row] = x__out
        work[20 * TILE + row] = sigma_c__out
        work[21 * TILE + row] = sigma_s_bot__out
        work[22 * TILE + row] = tie_force__out
        work[23 * TILE + row] = bearing_area__out
        work[24 * TILE + row] = angle_leg__out
        work[25 * TILE + row] = tau_rivet__out
        work[26 * TILE + row] = case__regime_out


def solve_9de0b5fc5361b381(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        stage_2(work)
        _tiles.prefetch(outputs[6], start)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        _tiles.prefetch(inputs[8], start + TILE)
        stage_5(work)
        _tiles.prefetch(inputs[9], start + TILE)
        _tiles.prefetch(inputs[10], start + TILE)
        _tiles.prefetch(inputs[11], start + TILE)
        stage_6(work)
        _tiles.prefetch(inputs[12], start + TILE)
        _tiles.prefetch(inputs[13], start + TILE)
        _tiles.prefetch(inputs[14], start + TILE)
        stage_7(work)
        _tiles.prefetch(inputs[15], start + TILE)
        _tiles.prefetch(inputs[16], start + TILE)
        _tiles.prefetch(inputs[17], start + TILE)
        _tiles.prefetch(inputs[18], start + TILE)
        stage_8(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
