"""Numba kernel of `beam_deflection`.

Written by `rckern generate` from derivations/spans/beam_deflection.py. Do not edit.

Inputs: b, h, As_bot, a_bot, As_top, a_top, b_flange, h_flange, ignore_web, flange_below, n,
n_tension, deduct_bars, Ec, case, span, W, a_ratio, position.
Operations a case, outside root finding: 617.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 65
INPUTS = 19
OUTPUTS = 5
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 3, 2, 1, 2, 1, 2, 2, 3, 3, 3, 3, 3, 3,
    3, 1, 2, 3, 2, 1, 2, 1, 1, 2, 1, 2, 3, 3, 3, 5, 5, 5, 5, 5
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

        work[26 * TILE + row] = b_counted
        work[27 * TILE + row] = b_lower
        work[28 * TILE + row] = b_upper
        work[29 * TILE + row] = b_lower_counted
        work[30 * TILE + row] = junction
        work[31 * TILE + row] = d
        work[32 * TILE + row] = _t2
        work[33 * TILE + row] = _t4
        work[34 * TILE + row] = _t5
        work[35 * TILE + row] = _t6
        work[36 * TILE + row] = _t8
        work[37 * TILE + row] = _t9
        work[38 * TILE + row] = _t10
        work[39 * TILE + row] = flag(in_lower)


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_lower = work[27 * TILE + row]
        b_upper = work[28 * TILE + row]
        b_lower_counted = work[29 * TILE + row]
        junction = work[30 * TILE + row]
        d = work[31 * TILE + row]
        _t2 = work[32 * TILE + row]
        _t6 = work[35 * TILE + row]
        _t8 = work[36 * TILE + row]
        _t9 = work[37 * TILE + row]
        _t10 = work[38 * TILE + row]
        in_lower = work[39 * TILE + row] != 0.0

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

        work[29 * TILE + row] = At_top
        work[32 * TILE + row] = strip_top
        work[35 * TILE + row] = strip_bottom
        work[36 * TILE + row] = b_above
        work[38 * TILE + row] = b_below
        work[39 * TILE + row] = _t16
        work[40 * TILE + row] = _t18
        work[41 * TILE + row] = _t19
        work[42 * TILE + row] = _t20


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_upper = work[28 * TILE + row]
        _t5 = work[34 * TILE + row]
        _t9 = work[37 * TILE + row]
        At_top = work[29 * TILE + row]
        strip_top = work[32 * TILE + row]
        strip_bottom = work[35 * TILE + row]
        b_above = work[36 * TILE + row]
        b_below = work[38 * TILE + row]
        _t16 = work[39 * TILE + row]
        _t18 = work[40 * TILE + row]
        _t19 = work[41 * TILE + row]
        _t20 = work[42 * TILE + row]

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

        work[34 * TILE + row] = _t22
        work[38 * TILE + row] = _t25
        work[39 * TILE + row] = _t24
        work[40 * TILE + row] = x


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_top = work[5 * TILE + row]
        d = work[31 * TILE + row]
        _t9 = work[37 * TILE + row]
        At_top = work[29 * TILE + row]
        strip_top = work[32 * TILE + row]
        strip_bottom = work[35 * TILE + row]
        b_above = work[36 * TILE + row]
        _t22 = work[34 * TILE + row]
        _t25 = work[38 * TILE + row]
        _t24 = work[39 * TILE + row]
        x = work[40 * TILE + row]

        _t28 = 3.0*x**2
        _t29 = -3.0*x
        _t30 = _t29 + strip_bottom
        # the moment that gives unit curvature
        I = (
            At_top*(-a_top + x)**2 + (1/3)*_t22*(_t28 + _t30*strip_bottom + h*(_t30 + h)) +
            (1/3)*_t24*(_t28 + strip_top*(_t29 + strip_top)) - (1/3)*_t25*(-strip_bottom + x)**3 +
            _t9*(-d + x)**2 + (1/3)*b_above*(-strip_top + x)**3
        )

        work[29 * TILE + row] = I


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        case = work[14 * TILE + row]
        a_ratio = work[17 * TILE + row]

        _t31 = case == 8.0
        _t32 = case == 1.0
        _t33 = case == 11.0
        _t34 = case == 14.0
        # load term
        load_even = where(_t31, 2.0, where(_t32 | _t33 | _t34 | (case == 6.0), 1.0, 0.0))
        _t35 = case == 9.0
        _t36 = case == 2.0
        # load term
        load_rise = where(_t31, -4.0, where(_t35, 4.0, where(_t36 | (case == 7.0), 2.0, 0.0)))
        _t37 = case == 0.0
        _t38 = case == 4.0
        _t39 = case == 5.0
        # load term
        load_first = where(_t37, 0.0, where(_t38 | _t39, a_ratio, (1/2)))
        _t40 = case == 10.0
        _t41 = case == 13.0
        # load term
        load_first_force = (
            where(_t39, (1/2), where(_t37 | _t38 | _t40 | _t41 | (case == 3.0), 1.0, 0.0))
        )
        # load term
        load_first_rise = where(_t31, 8.0, where(_t35, -8.0, 0.0))
        # load term
        load_second = where(_t39, 1.0 - a_ratio, 1.0)
        # load term
        load_second_force = where(_t39, (1/2), 0.0)
        _t42 = case == 12.0
        # load term
        load_overhang = where(_t42, a_ratio, 0.0)

        work[32 * TILE + row] = load_even
        work[34 * TILE + row] = load_rise
        work[35 * TILE + row] = load_first
        work[36 * TILE + row] = load_first_force
        work[37 * TILE + row] = load_first_rise
        work[38 * TILE + row] = load_second
        work[39 * TILE + row] = load_second_force
        work[41 * TILE + row] = load_overhang


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        load_even = work[32 * TILE + row]
        load_rise = work[34 * TILE + row]
        load_first = work[35 * TILE + row]
        load_first_force = work[36 * TILE + row]
        load_first_rise = work[37 * TILE + row]
        load_second = work[38 * TILE + row]
        load_second_force = work[39 * TILE + row]

        _t43 = (1/24)*load_even
        _t44 = (1/120)*load_rise
        _t45 = load_first - 1.0
        _t47 = (1/6)*load_first_force
        _t48 = (1/120)*load_first_rise
        _t49 = load_second - 1.0
        _t51 = (1/6)*load_second_force
        # load's own line at the far end
        own_0 = _t43 + _t44 - _t45**5*_t48 - _t45**3*_t47 - _t49**3*_t51
        _t52 = (1/6)*load_even
        _t53 = (1/24)*load_rise
        _t54 = (1/2)*load_first_force
        _t55 = (1/24)*load_first_rise
        _t56 = (1/2)*load_second_force
        # load's own line at the far end
        own_1 = _t45**4*_t55 + _t45**2*_t54 + _t49**2*_t56 + _t52 + _t53
        _t57 = (1/6)*load_first_rise
        # load's own line at the far end
        own_2 = (
            -_t45**3*_t57 - _t45*load_first_force - _t49*load_second_force + (1/2)*load_even +
            (1/6)*load_rise
        )

        work[32 * TILE + row] = _t43
        work[34 * TILE + row] = _t44
        work[42 * TILE + row] = _t47
        work[43 * TILE + row] = _t48
        work[44 * TILE + row] = _t51
        work[45 * TILE + row] = own_0
        work[46 * TILE + row] = _t52
        work[47 * TILE + row] = _t53
        work[48 * TILE + row] = _t54
        work[49 * TILE + row] = _t55
        work[50 * TILE + row] = _t56
        work[51 * TILE + row] = own_1
        work[52 * TILE + row] = _t57
        work[53 * TILE + row] = own_2


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        case = work[14 * TILE + row]
        load_overhang = work[41 * TILE + row]
        own_0 = work[45 * TILE + row]
        own_1 = work[51 * TILE + row]
        own_2 = work[53 * TILE + row]

        _t32 = case == 1.0
        _t36 = case == 2.0
        _t37 = case == 0.0
        _t58 = _t32 | _t36 | _t37
        _t59 = (1/4)*load_overhang
        # constant of integration, from the supports
        c_0 = where(_t58, _t59 - own_0 + own_1, 0.0)
        _t33 = case == 11.0
        _t40 = case == 10.0
        _t60 = _t33 | _t40
        _t61 = (1/8)*load_overhang
        _t62 = (1/2)*own_1
        _t34 = case == 14.0
        _t41 = case == 13.0
        _t63 = _t34 | _t41
        _t64 = (1/2)*load_overhang
        _t65 = -(1/6)*own_2
        # constant of integration, from the supports
        c_1 = (
            where(_t60, -_t61 + _t62 - (3/2)*own_0, where(_t63, 0.0, where(_t58, -_t64 - own_1,
            -_t59 - _t65 - own_0)))
        )
        # constant of integration, from the supports
        c_2 = where(_t63, -3.0*own_0 + own_1, _t59)
        # constant of integration, from the supports
        c_3 = (
            where(_t60, -_t61 - _t62 + (1/2)*own_0, where(_t63, 2.0*own_0 - own_1, where(_t58, 0.0,
            _t65)))
        )
        # whether the span sags or rises
        sense = where(load_overhang > 0.0, -1.0, 1.0)
        _t67 = 2.0*c_2
        _t68 = 3.0*c_3

        work[45 * TILE + row] = flag(_t58)
        work[51 * TILE + row] = c_0
        work[53 * TILE + row] = _t64
        work[54 * TILE + row] = c_1
        work[55 * TILE + row] = c_2
        work[56 * TILE + row] = c_3
        work[57 * TILE + row] = sense
        work[58 * TILE + row] = _t67
        work[59 * TILE + row] = _t68


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        load_first = work[35 * TILE + row]
        load_second = work[38 * TILE + row]
        _t52 = work[46 * TILE + row]
        _t53 = work[47 * TILE + row]
        _t56 = work[50 * TILE + row]
        c_1 = work[54 * TILE + row]
        sense = work[57 * TILE + row]
        _t67 = work[58 * TILE + row]
        _t68 = work[59 * TILE + row]

        _t69 = load_first**2
        _t70 = load_first**3
        _t71 = load_first**4
        _t72 = load_first - load_second
        # whether the line still falls at the first place
        past_first = (
            where(((load_first <= load_second) & (sense*(c_1 + load_first*(_t67 + load_first*(_t68 +
            load_first*(_t52 + _t53*load_first)))) > 0.0)) | ((load_first > load_second) &
            (sense*(_t52*_t70 + _t53*_t71 + _t56*_t72**2 + _t67*load_first + _t68*_t69 + c_1) >
            0.0)), 1.0, 0.0)
        )

        work[60 * TILE + row] = _t69
        work[61 * TILE + row] = _t70
        work[62 * TILE + row] = _t71
        work[63 * TILE + row] = _t72
        work[64 * TILE + row] = past_first


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        load_first = work[35 * TILE + row]
        load_second = work[38 * TILE + row]
        _t52 = work[46 * TILE + row]
        _t53 = work[47 * TILE + row]
        _t54 = work[48 * TILE + row]
        _t55 = work[49 * TILE + row]
        c_1 = work[54 * TILE + row]
        sense = work[57 * TILE + row]
        _t67 = work[58 * TILE + row]
        _t68 = work[59 * TILE + row]
        _t72 = work[63 * TILE + row]

        _t73 = load_second**2
        # whether the line still falls at the second place
        past_second = (
            where(((load_first >= load_second) & (sense*(c_1 + load_second*(_t67 + load_second*(_t68
            + load_second*(_t52 + _t53*load_second)))) > 0.0)) | ((load_first < load_second) &
            (sense*(_t52*load_second**3 + _t53*load_second**4 + _t54*_t72**2 + _t55*_t72**4 +
            _t67*load_second + _t68*_t73 + c_1) > 0.0)), 1.0, 0.0)
        )

        work[57 * TILE + row] = _t73
        work[63 * TILE + row] = past_second


@helper
def stage_10(work: Reals) -> None:
    for row in range(TILE):
        Ec = work[13 * TILE + row]
        case = work[14 * TILE + row]
        span = work[15 * TILE + row]
        W = work[16 * TILE + row]
        a_ratio = work[17 * TILE + row]
        position = work[18 * TILE + row]
        d = work[31 * TILE + row]
        x = work[40 * TILE + row]

        # a_ratio must be at most 0.5
        fault__46 = where((a_ratio <= (1/2)) | (case != 5.0), 0.0, 46.0)
        # a_ratio must be below 1
        fault__45 = where((a_ratio < 1.0) | (case != 4.0), fault__46, 45.0)
        _t38 = case == 4.0
        _t39 = case == 5.0
        _t42 = case == 12.0
        # this case needs an a_ratio above 0
        fault__44 = where((a_ratio > 0.0) | ~(_t38 | _t39 | _t42), fault__45, 44.0)
        # position must be at least 0 and at most 1
        fault__43 = where((position >= 0.0) & (position <= 1.0), fault__44, 43.0)
        # position must be a finite number
        fault__42 = where(abs(position) < np.inf, fault__43, 42.0)
        # a_ratio must be at least 0
        fault__41 = where(a_ratio >= 0.0, fault__42, 41.0)
        # a_ratio must be a finite number
        fault__40 = where(abs(a_ratio) < np.inf, fault__41, 40.0)
        # W must be a finite number
        fault__39 = where(abs(W) < np.inf, fault__40, 39.0)
        # span must be greater than 0
        fault__38 = where(span > 0.0, fault__39, 38.0)
        # span must be a finite number
        fault__37 = where(abs(span) < np.inf, fault__38, 37.0)
        # case must be one of cantilever_tip, cantilever_uniform, cantilever_triangular,
        # simple_centre, simple_point, simple_pair, simple_uniform, simple_triangular,
        # simple_valley, simple_peak, propped_centre, propped_uniform, simple_overhangs,
        # fixed_centre, fixed_uniform
        fault__36 = where(case >= 0.0, fault__37, 36.0)
        # the bottom steel must lie below the neutral axis
        fault__35 = where(x < d, fault__36, 35.0)
        # Ec must be greater than 0
        fault__34 = where(Ec > 0.0, fault__35, 34.0)
        # Ec must be a finite number
        fault__33 = where(abs(Ec) < np.inf, fault__34, 33.0)

        work[31 * TILE + row] = fault__33


@helper
def stage_11(work: Reals) -> None:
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
        b_counted = work[26 * TILE + row]
        b_lower = work[27 * TILE + row]
        b_upper = work[28 * TILE + row]
        junction = work[30 * TILE + row]
        _t4 = work[33 * TILE + row]
        fault__33 = work[31 * TILE + row]

        # the steel area must be less than the concrete's
        fault__32 = where(As_bot + As_top < _t4*b_lower + b_upper*junction, fault__33, 32.0)
        _t75 = flange_below == 0.0
        # ignore_web cannot go with flange_below
        fault__31 = where(_t75 | (b_counted > 0.0), fault__32, 31.0)
        _t76 = h_flange > 0.0
        # flange_below needs a flange
        fault__30 = where(_t75 | _t76, fault__31, 30.0)
        # h_flange must be less than the overall height h
        fault__29 = where(h_flange < h, fault__30, 29.0)
        # As_top needs an a_top above 0
        fault__28 = where((As_top == 0.0) | (a_top > 0.0), fault__29, 28.0)
        # a_bot and a_top must together be less than h
        fault__27 = where(a_bot + a_top < h, fault__28, 27.0)
        _t77 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__26 = where(_t77 | (n >= 1.0), fault__27, 26.0)
        # deduct_bars must be true or false
        fault__25 = where(_t77 | (deduct_bars == 1.0), fault__26, 25.0)
        # n_tension must be at least 0 and at most 1
        fault__24 = where((n_tension >= 0.0) & (n_tension <= 1.0), fault__25, 24.0)
        # n_tension must be a finite number
        fault__23 = where(abs(n_tension) < np.inf, fault__24, 23.0)
        # n must be greater than 0
        fault__22 = where(n > 0.0, fault__23, 22.0)
        # n must be a finite number
        fault__21 = where(abs(n) < np.inf, fault__22, 21.0)
        # flange_below must be true or false
        fault__20 = where(_t75 | (flange_below == 1.0), fault__21, 20.0)

        work[26 * TILE + row] = fault__20


@helper
def stage_12(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        b_flange = work[6 * TILE + row]
        h_flange = work[7 * TILE + row]
        ignore_web = work[8 * TILE + row]
        fault__20 = work[26 * TILE + row]

        _t76 = h_flange > 0.0
        _t78 = ignore_web == 0.0
        # ignore_web needs a flange
        fault__19 = where(_t76 | _t78, fault__20, 19.0)
        # ignore_web must be true or false
        fault__18 = where(_t78 | (ignore_web == 1.0), fault__19, 18.0)
        # a flange needs both h_flange and a b_flange of at least the web's width b
        fault__17 = (
            where((_t76 & (b_flange >= b)) | ((b_flange == 0.0) & (h_flange == 0.0)), fault__18,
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

        work[26 * TILE + row] = fault__5


@helper
def stage_13(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        load_first = work[35 * TILE + row]
        load_first_force = work[36 * TILE + row]
        load_first_rise = work[37 * TILE + row]
        load_second = work[38 * TILE + row]
        load_second_force = work[39 * TILE + row]
        _t52 = work[46 * TILE + row]
        _t53 = work[47 * TILE + row]
        _t54 = work[48 * TILE + row]
        _t55 = work[49 * TILE + row]
        _t56 = work[50 * TILE + row]
        _t57 = work[52 * TILE + row]
        _t58 = work[45 * TILE + row] != 0.0
        c_1 = work[54 * TILE + row]
        _t67 = work[58 * TILE + row]
        _t68 = work[59 * TILE + row]
        _t69 = work[60 * TILE + row]
        _t70 = work[61 * TILE + row]
        _t71 = work[62 * TILE + row]
        past_first = work[64 * TILE + row]
        _t73 = work[57 * TILE + row]
        past_second = work[63 * TILE + row]
        fault__5 = work[26 * TILE + row]

        # h must be greater than 0
        fault__4 = where(h > 0.0, fault__5, 4.0)
        # h must be a finite number
        fault__3 = where(abs(h) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        # the first regime that applies
        case__regime = where(_t58, 1.0, 2.0)
        _t79 = _t56*past_second
        # coefficient of xi_max**0
        xi_max__c0 = _t73*_t79 + c_1 + past_first*(_t54*_t69 + _t55*_t71)
        # coefficient of xi_max**1
        xi_max__c1 = (
            _t67 - load_second*load_second_force*past_second + past_first*(-_t57*_t70 -
            load_first*load_first_force)
        )
        # coefficient of xi_max**2
        xi_max__c2 = _t68 + _t79 + (1/2)*past_first*((1/2)*_t69*load_first_rise + load_first_force)
        # coefficient of xi_max**3
        xi_max__c3 = _t52 - _t57*load_first*past_first
        # coefficient of xi_max**4
        xi_max__c4 = _t53 + _t55*past_first
        case__admitted = fault__1 == 0.0
        in__in_span = case__regime == 2.0
        xi_max__needed = case__admitted & in__in_span

        work[26 * TILE + row] = fault__1
        work[27 * TILE + row] = case__regime
        work[28 * TILE + row] = xi_max__c0
        work[30 * TILE + row] = xi_max__c1
        work[31 * TILE + row] = xi_max__c2
        work[33 * TILE + row] = xi_max__c3
        work[36 * TILE + row] = xi_max__c4
        work[37 * TILE + row] = flag(xi_max__needed)


@helper
def residual_14(xi_max__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    xi_max__c0 = work[28 * TILE + row]
    xi_max__c1 = work[30 * TILE + row]
    xi_max__c2 = work[31 * TILE + row]
    xi_max__c3 = work[33 * TILE + row]
    xi_max__c4 = work[36 * TILE + row]
    _f0 = (
        xi_max__c0 + xi_max__root*(xi_max__c1 + xi_max__root*(xi_max__c2 + xi_max__root*(xi_max__c3
        + xi_max__c4*xi_max__root)))
    )
    _f1 = (
        xi_max__c1 + xi_max__root*(2.0*xi_max__c2 + xi_max__root*(3.0*xi_max__c3 +
        4.0*xi_max__c4*xi_max__root))
    )
    _f2 = xi_max__c2 + xi_max__root*(3.0*xi_max__c3 + 6.0*xi_max__c4*xi_max__root)
    return _f0, _f1, _f2


safeguarded_14 = _roots.safeguarded(residual_14)


@helper
def stage_14(work: Reals, count: int) -> None:
    # Find xi_max__root: the slope is 0.
    for row in range(TILE):
        x = 0.5
        work[39 * TILE + row] = _roots.halley(x, residual_14(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[39 * TILE + row]
            work[39 * TILE + row] = _roots.halley(x, residual_14(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[39 * TILE + row]
        x, settled = _roots.last_step(x, residual_14(x, work, row))
        inside = (x >= 0.25) & (x <= 0.75)
        straggles = (work[37 * TILE + row] != 0.0) & ~(settled & inside)
        work[39 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[39 * TILE + row]) and work[37 * TILE + row] != 0.0:
            low, high = 0.25, 0.75
            work[39 * TILE + row] = safeguarded_14(low, high, work, row)


@helper
def stage_15(work: Reals) -> None:
    for row in range(TILE):
        Ec = work[13 * TILE + row]
        span = work[15 * TILE + row]
        W = work[16 * TILE + row]
        I = work[29 * TILE + row]
        load_first = work[35 * TILE + row]
        load_second = work[38 * TILE + row]
        _t43 = work[32 * TILE + row]
        _t44 = work[34 * TILE + row]
        _t47 = work[42 * TILE + row]
        _t48 = work[43 * TILE + row]
        _t51 = work[44 * TILE + row]
        c_0 = work[51 * TILE + row]
        c_1 = work[54 * TILE + row]
        c_2 = work[55 * TILE + row]
        c_3 = work[56 * TILE + row]
        case__regime = work[27 * TILE + row]
        xi_max__root = work[39 * TILE + row]

        in__at_tip = case__regime == 1.0
        # the free end; the slope is 0
        xi_max = where(in__at_tip, 0.0, xi_max__root)
        # the unit of deflection
        scale = W*span**3/(Ec*I)
        _t81 = -load_first + xi_max
        # greatest deflection within the span
        delta__value = (
            scale*(_t43*xi_max**4 + _t44*xi_max**5 + _t51*(-load_second +
            xi_max)**3*where(load_second < xi_max, 1.0, 0.0) + c_0 + c_1*xi_max + c_2*xi_max**2 +
            c_3*xi_max**3 + (_t47*_t81**3 + _t48*_t81**5)*where(load_first < xi_max, 1.0, 0.0))
        )
        # where it occurs
        x_delta__value = span*xi_max

        work[28 * TILE + row] = scale
        work[30 * TILE + row] = delta__value
        work[31 * TILE + row] = x_delta__value


@helper
def stage_16(work: Reals) -> None:
    for row in range(TILE):
        position = work[18 * TILE + row]
        load_first = work[35 * TILE + row]
        load_second = work[38 * TILE + row]
        load_overhang = work[41 * TILE + row]
        _t43 = work[32 * TILE + row]
        _t44 = work[34 * TILE + row]
        _t47 = work[42 * TILE + row]
        _t48 = work[43 * TILE + row]
        _t51 = work[44 * TILE + row]
        c_0 = work[51 * TILE + row]
        c_1 = work[54 * TILE + row]
        c_2 = work[55 * TILE + row]
        c_3 = work[56 * TILE + row]
        scale = work[28 * TILE + row]

        # deflection of an overhang's tip
        delta_tip__value = scale*(-c_1*load_overhang + (1/6)*load_overhang**3)
        _t83 = -load_first + position
        # deflection at the position
        y__value = (
            scale*(_t43*position**4 + _t44*position**5 + _t51*(-load_second +
            position)**3*where(load_second < position, 1.0, 0.0) + c_0 + c_1*position +
            c_2*position**2 + c_3*position**3 + (_t47*_t83**3 + _t48*_t83**5)*where(load_first <
            position, 1.0, 0.0))
        )

        work[28 * TILE + row] = delta_tip__value
        work[32 * TILE + row] = y__value


@helper
def stage_17(work: Reals) -> None:
    for row in range(TILE):
        I = work[29 * TILE + row]
        _t64 = work[53 * TILE + row]
        fault__1 = work[26 * TILE + row]
        case__regime = work[27 * TILE + row]
        delta__value = work[30 * TILE + row]
        x_delta__value = work[31 * TILE + row]
        delta_tip__value = work[28 * TILE + row]
        y__value = work[32 * TILE + row]

        # I has no finite value for these inputs
        fault__51 = where(abs(I) < np.inf, 0.0, 51.0)
        # y has no finite value for these inputs
        fault__50 = where(abs(y__value) < np.inf, fault__51, 50.0)
        # delta_tip has no finite value for these inputs
        fault__49 = where((_t64 <= 0.0) | (abs(delta_tip__value) < np.inf), fault__50, 49.0)
        # x_delta has no finite value for these inputs
        fault__48 = where(abs(x_delta__value) < np.inf, fault__49, 48.0)
        # delta has no finite value for these inputs
        fault__47 = where(abs(delta__value) < np.inf, fault__48, 47.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__47, fault__1)
        case__solved = case__fault == 0.0
        delta__out = where(case__solved, delta__value, np.nan)
        x_delta__out = where(case__solved, x_delta__value, np.nan)
        delta_tip__out = where(case__solved & (_t64 > 0.0), delta_tip__value, np.nan)
        y__out = where(case__solved, y__value, np.nan)
        I__out = where(case__solved, I, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[25 * TILE + row] = case__fault
        work[19 * TILE + row] = delta__out
        work[20 * TILE + row] = x_delta__out
        work[21 * TILE + row] = delta_tip__out
        work[22 * TILE + row] = y__out
        work[23 * TILE + row] = I__out
        work[24 * TILE + row] = case__regime_out


def solve_051fc2873958477e(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
    """Fill `outputs` and `codes` (regime, fault, status). An input of length 1 serves every row.

    `work` is scratch space for SLOTS * TILE numbers.
    """
    rows = len(codes[0])
    _tiles.fill(work, inputs)
    for start in range(0, rows, TILE):
        count = min(TILE, rows - start)
        _tiles.load(work, inputs, start, count)

        _tiles.prefetch(outputs[0], start)
        stage_1(work)
        _tiles.prefetch(outputs[1], start)
        stage_2(work)
        _tiles.prefetch(outputs[2], start)
        _tiles.prefetch(outputs[3], start)
        stage_3(work)
        _tiles.prefetch(outputs[4], start)
        stage_4(work)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_5(work)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_6(work)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_7(work)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_8(work)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_9(work)
        _tiles.prefetch(inputs[7], start + TILE)
        _tiles.prefetch(inputs[8], start + TILE)
        stage_10(work)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_11(work)
        _tiles.prefetch(inputs[10], start + TILE)
        stage_12(work)
        _tiles.prefetch(inputs[11], start + TILE)
        _tiles.prefetch(inputs[12], start + TILE)
        stage_13(work)
        _tiles.prefetch(inputs[13], start + TILE)
        stage_14(work, count)
        _tiles.prefetch(inputs[14], start + TILE)
        _tiles.prefetch(inputs[15], start + TILE)
        stage_15(work)
        _tiles.prefetch(inputs[16], start + TILE)
        stage_16(work)
        _tiles.prefetch(inputs[17], start + TILE)
        _tiles.prefetch(inputs[18], start + TILE)
        stage_17(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
