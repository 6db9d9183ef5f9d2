"""Numba kernel of `required_steel`.

Written by `rckern generate` from derivations/beams/required_steel.py. Do not edit.

Inputs: b, h, a_bot, a_top, N, M, n, deduct_bars, sigma_c_allow, sigma_s_allow, b_flange, h_flange,
ignore_web, outer_offset.
Operations a case, outside root finding: 447.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 53
INPUTS = 14
OUTPUTS = 10
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 1, 2, 1, 2, 2, 3, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 3, 1, 2, 3, 2, 3,
    3, 3, 6, 6, 6, 6, 6, 6, 6, 6, 6, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[2 * TILE + row]
        N = work[4 * TILE + row]
        M = work[5 * TILE + row]
        n = work[6 * TILE + row]
        sigma_c_allow = work[8 * TILE + row]
        sigma_s_allow = work[9 * TILE + row]
        b_flange = work[10 * TILE + row]
        h_flange = work[11 * TILE + row]
        ignore_web = work[12 * TILE + row]
        outer_offset = work[13 * TILE + row]

        _t1 = 1.0/n
        # steel at its limit
        eps_s = _t1*sigma_s_allow
        # web that takes compression
        b_counted = where(ignore_web != 0.0, 0.0, b)
        # greatest width
        b_top = maximum(b, b_flange)
        _t3 = b*(h - h_flange)
        _t4 = _t3 + b_top*h_flange
        _t5 = h_flange**2
        _t6 = (1/2)*b_top
        # depth of the gross centroid
        z_c = ((1/2)*_t3*(h + h_flange) + _t5*_t6)/_t4
        # effective depth
        d = -a_bot + h
        # depth of the outer row
        d_outer = d + outer_offset
        # the load's moment about the bottom steel
        Ms = M + N*(d - z_c)
        # depth of concrete that is counted
        h_counted = where(b_counted > 0.0, h, h_flange)
        # the axis with both materials at their limits
        x_balanced = d_outer*sigma_c_allow/(eps_s + sigma_c_allow)

        work[26 * TILE + row] = _t1
        work[27 * TILE + row] = eps_s
        work[28 * TILE + row] = b_counted
        work[29 * TILE + row] = b_top
        work[30 * TILE + row] = _t4
        work[31 * TILE + row] = _t5
        work[32 * TILE + row] = _t6
        work[33 * TILE + row] = d
        work[34 * TILE + row] = d_outer
        work[35 * TILE + row] = Ms
        work[36 * TILE + row] = h_counted
        work[37 * TILE + row] = x_balanced


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        sigma_c_allow = work[8 * TILE + row]
        h_flange = work[11 * TILE + row]
        b_counted = work[28 * TILE + row]
        b_top = work[29 * TILE + row]
        d = work[33 * TILE + row]
        x_balanced = work[37 * TILE + row]

        # compressed depth of the flange
        cut_balanced = minimum(h_flange, x_balanced)
        _t7 = 2.0*cut_balanced
        _t8 = 3.0*d
        _t10 = (1/6)*sigma_c_allow
        _t11 = 1.0/x_balanced
        _t13 = _t11*b_counted*(cut_balanced - x_balanced)**2
        # what the concrete then gives about the steel
        M_balanced = (
            -_t10*_t11*b_top*cut_balanced*(cut_balanced*(-_t7 + _t8 + 3.0*x_balanced) -
            6.0*d*x_balanced) + _t10*_t13*(-_t7 + _t8 - x_balanced)
        )
        # compressed depth of the flange
        cut_most = minimum(d, h_flange)
        _t16 = (1/3)*sigma_c_allow/d
        # and with the axis at the steel
        M_most = (
            _t16*b_counted*(-cut_most + d)**3 + _t16*b_top*cut_most*(cut_most*(-_t8 + cut_most) +
            3.0*d**2)
        )

        work[38 * TILE + row] = cut_balanced
        work[39 * TILE + row] = _t8
        work[40 * TILE + row] = _t10
        work[41 * TILE + row] = _t11
        work[42 * TILE + row] = _t13
        work[43 * TILE + row] = M_balanced
        work[44 * TILE + row] = cut_most
        work[45 * TILE + row] = M_most


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        sigma_c_allow = work[8 * TILE + row]
        h_flange = work[11 * TILE + row]
        eps_s = work[27 * TILE + row]
        b_counted = work[28 * TILE + row]
        b_top = work[29 * TILE + row]
        _t5 = work[31 * TILE + row]
        d = work[33 * TILE + row]
        d_outer = work[34 * TILE + row]
        Ms = work[35 * TILE + row]
        x_balanced = work[37 * TILE + row]
        _t10 = work[40 * TILE + row]
        cut_most = work[44 * TILE + row]

        _t18 = 1.0/(d_outer - h_flange)
        _t19 = (1/2)*sigma_c_allow
        _t20 = 1.0/(2.0*d_outer - 2.0*h_flange)
        _t21 = h_flange**3
        _t17 = h_flange == 0.0
        # the concrete gives too little while the axis is in the flange
        in_web = (
            (h_flange < d) & (_t17 | (b_top*where(sigma_c_allow/h_flange <= _t18*eps_s,
            h_flange*(-_t10*h_flange + _t19*d), _t18*_t5*d*eps_s - _t20*_t21*eps_s -
            _t20*_t5*d*eps_s + _t21*eps_s/(3.0*d_outer - 3.0*h_flange)) < Ms))
        )
        # depth of flange wholly compressed
        cut = where(in_web, h_flange, 0.0)
        # counted width at the axis
        width = where(in_web, b_counted, b_top)
        # bound of x
        x_high = where(in_web, d, cut_most)
        # outer_offset puts the steel's centroid above the axis
        fault__33 = where(x_balanced < d, 0.0, 33.0)

        work[31 * TILE + row] = _t19
        work[44 * TILE + row] = cut
        work[46 * TILE + row] = width
        work[47 * TILE + row] = x_high
        work[48 * TILE + row] = fault__33


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[2 * TILE + row]
        a_top = work[3 * TILE + row]
        sigma_c_allow = work[8 * TILE + row]
        sigma_s_allow = work[9 * TILE + row]
        b_flange = work[10 * TILE + row]
        h_flange = work[11 * TILE + row]
        ignore_web = work[12 * TILE + row]
        outer_offset = work[13 * TILE + row]
        fault__33 = work[48 * TILE + row]

        # h_flange must be less than the overall height h
        fault__32 = where(h_flange < h, fault__33, 32.0)
        # a_bot and a_top must together be less than h
        fault__31 = where(a_bot + a_top < h, fault__32, 31.0)
        # outer_offset must be at most a_bot
        fault__29 = where(outer_offset <= a_bot, fault__31, 29.0)
        # outer_offset must be at least 0
        fault__28 = where(outer_offset >= 0.0, fault__29, 28.0)
        # outer_offset must be a finite number
        fault__27 = where(abs(outer_offset) < np.inf, fault__28, 27.0)
        _t22 = ignore_web == 0.0
        _t23 = h_flange > 0.0
        # ignore_web needs a flange
        fault__26 = where(_t22 | _t23, fault__27, 26.0)
        # ignore_web must be true or false
        fault__25 = where(_t22 | (ignore_web == 1.0), fault__26, 25.0)
        _t17 = h_flange == 0.0
        # a flange needs both h_flange and a b_flange of at least the web's width b
        fault__24 = where((_t17 & (b_flange == 0.0)) | (_t23 & (b_flange >= b)), fault__25, 24.0)
        # h_flange must be at least 0
        fault__23 = where(h_flange >= 0.0, fault__24, 23.0)
        # h_flange must be a finite number
        fault__22 = where(abs(h_flange) < np.inf, fault__23, 22.0)
        # b_flange must be at least 0
        fault__21 = where(b_flange >= 0.0, fault__22, 21.0)
        # b_flange must be a finite number
        fault__20 = where(abs(b_flange) < np.inf, fault__21, 20.0)
        # sigma_s_allow must be greater than 0
        fault__19 = where(sigma_s_allow > 0.0, fault__20, 19.0)
        # sigma_s_allow must be a finite number
        fault__18 = where(abs(sigma_s_allow) < np.inf, fault__19, 18.0)
        # sigma_c_allow must be greater than 0
        fault__17 = where(sigma_c_allow > 0.0, fault__18, 17.0)
        # sigma_c_allow must be a finite number
        fault__16 = where(abs(sigma_c_allow) < np.inf, fault__17, 16.0)

        work[48 * TILE + row] = fault__16


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[2 * TILE + row]
        a_top = work[3 * TILE + row]
        N = work[4 * TILE + row]
        M = work[5 * TILE + row]
        n = work[6 * TILE + row]
        deduct_bars = work[7 * TILE + row]
        Ms = work[35 * TILE + row]
        M_balanced = work[43 * TILE + row]
        fault__16 = work[48 * TILE + row]

        _t24 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__15 = where(_t24 | (n >= 1.0), fault__16, 15.0)
        # deduct_bars must be true or false
        fault__14 = where(_t24 | (deduct_bars == 1.0), fault__15, 14.0)
        # n must be greater than 0
        fault__13 = where(n > 0.0, fault__14, 13.0)
        # n must be a finite number
        fault__12 = where(abs(n) < np.inf, fault__13, 12.0)
        # M must be at least 0
        fault__11 = where(M >= 0.0, fault__12, 11.0)
        # M must be a finite number
        fault__10 = where(abs(M) < np.inf, fault__11, 10.0)
        # N must be a finite number
        fault__9 = where(abs(N) < np.inf, fault__10, 9.0)
        # a_top must be at least 0
        fault__8 = where(a_top >= 0.0, fault__9, 8.0)
        # a_top must be a finite number
        fault__7 = where(abs(a_top) < np.inf, fault__8, 7.0)
        # a_bot must be greater than 0
        fault__6 = where(a_bot > 0.0, fault__7, 6.0)
        # a_bot must be a finite number
        fault__5 = where(abs(a_bot) < np.inf, fault__6, 5.0)
        # h must be greater than 0
        fault__4 = where(h > 0.0, fault__5, 4.0)
        # h must be a finite number
        fault__3 = where(abs(h) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        _t25 = a_top > 0.0
        # the first regime that applies
        case__regime = where(Ms <= 0.0, 1.0, where(Ms <= M_balanced, 2.0, where(_t25, 3.0, 4.0)))

        work[48 * TILE + row] = fault__1
        work[49 * TILE + row] = case__regime


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        sigma_c_allow = work[8 * TILE + row]
        eps_s = work[27 * TILE + row]
        b_top = work[29 * TILE + row]
        d = work[33 * TILE + row]
        d_outer = work[34 * TILE + row]
        Ms = work[35 * TILE + row]
        _t8 = work[39 * TILE + row]
        _t10 = work[40 * TILE + row]
        _t19 = work[31 * TILE + row]
        cut = work[44 * TILE + row]
        width = work[46 * TILE + row]
        case__regime = work[49 * TILE + row]

        _t26 = cut**2
        _t27 = -_t8 + 2.0*cut
        _t28 = (1/6)*b_top
        _t29 = (1/6)*width
        _t30 = _t26*_t29
        _t31 = _t26*_t27*_t28 - _t27*_t30
        in__steel = case__regime == 2.0
        # coefficient of x**0
        x__c0 = where(in__steel, -Ms*d_outer + _t31*eps_s, _t31*sigma_c_allow)
        _t32 = (1/3)*_t27*width
        _t33 = _t28*cut*(-3.0*cut + 6.0*d) - _t30 + _t32*cut
        # coefficient of x**1
        x__c1 = where(in__steel, Ms + _t33*eps_s, -Ms + _t33*sigma_c_allow)
        _t34 = -_t32 + (2/3)*cut*width
        # coefficient of x**2
        x__c2 = where(in__steel, (1/2)*_t34*eps_s, _t19*_t34)
        # coefficient of x**3
        x__c3 = where(in__steel, -_t29*eps_s, -_t10*width)

        work[29 * TILE + row] = x__c0
        work[39 * TILE + row] = x__c1
        work[40 * TILE + row] = x__c2
        work[46 * TILE + row] = x__c3


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        Ms = work[35 * TILE + row]
        x_balanced = work[37 * TILE + row]
        M_balanced = work[43 * TILE + row]
        cut = work[44 * TILE + row]
        x_high = work[47 * TILE + row]
        fault__1 = work[48 * TILE + row]
        case__regime = work[49 * TILE + row]

        _t35 = maximum(cut, (1/2)*x_balanced)
        in__steel = case__regime == 2.0
        x__low = where(in__steel, cut, _t35)
        x__start = (
            where(in__steel, maximum(cut, x_balanced*np.sqrt(Ms/M_balanced)), (1/2)*_t35 +
            (1/2)*x_high)
        )
        case__admitted = fault__1 == 0.0
        in__concrete = case__regime == 4.0
        x__needed = case__admitted & (in__concrete | in__steel)

        work[44 * TILE + row] = x__low
        work[50 * TILE + row] = x__start
        work[51 * TILE + row] = flag(x__needed)


@helper
def residual_8(x__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    x__c0 = work[29 * TILE + row]
    x__c1 = work[39 * TILE + row]
    x__c2 = work[40 * TILE + row]
    x__c3 = work[46 * TILE + row]
    _f0 = x__c0 + x__root*(x__c1 + x__root*(x__c2 + x__c3*x__root))
    _f1 = x__c1 + x__root*(2.0*x__c2 + 3.0*x__c3*x__root)
    _f2 = x__c2 + 3.0*x__c3*x__root
    return _f0, _f1, _f2


safeguarded_8 = _roots.safeguarded(residual_8)


@helper
def stage_8(work: Reals, count: int) -> None:
    # Find x__root: moments about the bottom steel.
    for row in range(TILE):
        x = work[50 * TILE + row]
        work[52 * TILE + row] = _roots.halley(x, residual_8(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[52 * TILE + row]
            work[52 * TILE + row] = _roots.halley(x, residual_8(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[52 * TILE + row]
        x, settled = _roots.last_step(x, residual_8(x, work, row))
        inside = (x >= work[44 * TILE + row]) & (x <= work[47 * TILE + row])
        straggles = (work[51 * TILE + row] != 0.0) & ~(settled & inside)
        work[52 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[52 * TILE + row]) and work[51 * TILE + row] != 0.0:
            low, high = work[44 * TILE + row], work[47 * TILE + row]
            work[52 * TILE + row] = safeguarded_8(low, high, work, row)


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        sigma_c_allow = work[8 * TILE + row]
        eps_s = work[27 * TILE + row]
        d_outer = work[34 * TILE + row]
        x_balanced = work[37 * TILE + row]
        case__regime = work[49 * TILE + row]
        x__root = work[52 * TILE + row]

        in__all_tension = case__regime == 1.0
        in__doubly = case__regime == 3.0
        # no concrete is compressed; moments about the bottom steel; both materials at their limits
        x = where(in__all_tension, 0.0, where(in__doubly, x_balanced, x__root))
        _t37 = d_outer - x
        in__steel = case__regime == 2.0
        # strain at the top face
        top_strain = where(in__all_tension, -eps_s, where(in__steel, eps_s*x/_t37, sigma_c_allow))
        # loss of strain per depth
        curvature = (
            where(in__all_tension, 0.0, where(in__steel, eps_s,
            sigma_c_allow))/where(in__all_tension, 1.0, where(in__steel, _t37, where(in__doubly,
            x_balanced, x)))
        )

        work[27 * TILE + row] = x
        work[29 * TILE + row] = top_strain
        work[34 * TILE + row] = curvature


@helper
def stage_10(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[3 * TILE + row]
        N = work[4 * TILE + row]
        n = work[6 * TILE + row]
        deduct_bars = work[7 * TILE + row]
        sigma_c_allow = work[8 * TILE + row]
        h_flange = work[11 * TILE + row]
        _t1 = work[26 * TILE + row]
        b_counted = work[28 * TILE + row]
        _t6 = work[32 * TILE + row]
        d = work[33 * TILE + row]
        Ms = work[35 * TILE + row]
        x_balanced = work[37 * TILE + row]
        M_balanced = work[43 * TILE + row]
        case__regime = work[49 * TILE + row]
        x = work[27 * TILE + row]
        top_strain = work[29 * TILE + row]
        curvature = work[34 * TILE + row]

        _t41 = -a_top*curvature + top_strain
        # stress in the top steel, if any
        sigma_s_top__value = _t41*n
        _t38 = -M_balanced + Ms
        _t39 = -a_top + d
        _t43 = -a_top + x_balanced
        _t44 = -deduct_bars + n
        _t45 = _t44*sigma_c_allow
        in__all_tension = case__regime == 1.0
        in__doubly = case__regime == 3.0
        # moments about the bottom steel; no top steel
        As_top = (
            where(in__all_tension, Ms, where(in__doubly, _t38*x_balanced,
            0.0))/where(in__all_tension, _t39*sigma_s_top__value, where(in__doubly, _t39*_t43*_t45,
            1.0))
        )
        # compressed depth of the flange
        cut_found = minimum(h_flange, x)
        _t46 = -curvature*d + top_strain
        _t47 = -2.0*top_strain
        # force equilibrium
        As_bot = (
            _t1*(-As_top*_t41*(n - where(Ms > 0.0, deduct_bars, 0.0)) + N + _t6*cut_found*(_t47 +
            curvature*cut_found) + (1/2)*b_counted*(_t47 + curvature*(cut_found + x))*(-cut_found +
            x))/_t46
        )

        work[28 * TILE + row] = sigma_s_top__value
        work[39 * TILE + row] = _t38
        work[40 * TILE + row] = _t43
        work[44 * TILE + row] = _t44
        work[46 * TILE + row] = _t45
        work[47 * TILE + row] = As_top
        work[50 * TILE + row] = _t46
        work[51 * TILE + row] = As_bot


@helper
def stage_11(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[3 * TILE + row]
        N = work[4 * TILE + row]
        n = work[6 * TILE + row]
        sigma_c_allow = work[8 * TILE + row]
        _t1 = work[26 * TILE + row]
        _t6 = work[32 * TILE + row]
        d = work[33 * TILE + row]
        Ms = work[35 * TILE + row]
        h_counted = work[36 * TILE + row]
        x_balanced = work[37 * TILE + row]
        cut_balanced = work[38 * TILE + row]
        _t11 = work[41 * TILE + row]
        _t13 = work[42 * TILE + row]
        M_balanced = work[43 * TILE + row]
        _t19 = work[31 * TILE + row]
        top_strain = work[29 * TILE + row]
        curvature = work[34 * TILE + row]
        _t38 = work[39 * TILE + row]
        _t44 = work[44 * TILE + row]
        _t45 = work[46 * TILE + row]
        _t46 = work[50 * TILE + row]

        _t48 = 1.0/sigma_c_allow
        # moments, with the top steel at x / 3
        quick_top = (3/2)*_t38*_t48/(_t44*(d - (1/3)*x_balanced))
        _t49 = _t11*sigma_c_allow
        # and force equilibrium
        quick_bot = (
            _t1*_t48*x_balanced*(N - _t13*_t19 - (2/3)*_t45*quick_top +
            _t49*_t6*cut_balanced*(cut_balanced - 2.0*x_balanced))/(-d + x_balanced)
        )
        # greatest concrete compression
        sigma_c__value = maximum(maximum(0.0, top_strain), -curvature*h_counted + top_strain)
        # stress at the bottom steel's centroid, if any
        sigma_s_bot__value = _t46*n
        _t51 = Ms > M_balanced
        _t25 = a_top > 0.0
        _t52 = ~(_t25 & _t51)
        # As_top_shortcut has no finite value for these inputs
        fault__52 = where(_t52 | (abs(quick_top) < np.inf), 0.0, 52.0)
        # As_bot_shortcut has no finite value for these inputs
        fault__51 = where(_t52 | (abs(quick_bot) < np.inf), fault__52, 51.0)

        work[26 * TILE + row] = quick_top
        work[29 * TILE + row] = _t49
        work[31 * TILE + row] = quick_bot
        work[32 * TILE + row] = sigma_c__value
        work[33 * TILE + row] = sigma_s_bot__value
        work[34 * TILE + row] = flag(_t51)
        work[36 * TILE + row] = fault__51


@helper
def stage_12(work: Reals) -> None:
    for row in range(TILE):
        _t4 = work[30 * TILE + row]
        Ms = work[35 * TILE + row]
        M_balanced = work[43 * TILE + row]
        x = work[27 * TILE + row]
        sigma_s_top__value = work[28 * TILE + row]
        As_top = work[47 * TILE + row]
        As_bot = work[51 * TILE + row]
        sigma_c__value = work[32 * TILE + row]
        sigma_s_bot__value = work[33 * TILE + row]
        fault__51 = work[36 * TILE + row]

        # M_balanced has no finite value for these inputs
        fault__50 = where(abs(M_balanced) < np.inf, fault__51, 50.0)
        # M_steel_level has no finite value for these inputs
        fault__49 = where(abs(Ms) < np.inf, fault__50, 49.0)
        # sigma_s_top has no finite value for these inputs
        fault__48 = where((As_top <= 0.0) | (abs(sigma_s_top__value) < np.inf), fault__49, 48.0)
        # sigma_s_bot has no finite value for these inputs
        fault__47 = where((As_bot <= 0.0) | (abs(sigma_s_bot__value) < np.inf), fault__48, 47.0)
        # sigma_c has no finite value for these inputs
        fault__46 = where(abs(sigma_c__value) < np.inf, fault__47, 46.0)
        # x has no finite value for these inputs
        fault__45 = where((x >= 0.0) | (sigma_c__value <= 0.0) | (x <= 0.0), fault__46, 45.0)
        # As_top has no finite value for these inputs
        fault__44 = where(abs(As_top) < np.inf, fault__45, 44.0)
        # As_bot has no finite value for these inputs
        fault__43 = where(abs(As_bot) < np.inf, fault__44, 43.0)
        # it would need more steel than concrete
        fault__42 = where(As_bot + As_top < _t4, fault__43, 42.0)
        _t53 = As_bot >= 0.0
        # the bottom steel would be negative: the tension acts above the top steel; use the method
        # least
        fault__41 = where(_t53, fault__42, 41.0)

        work[30 * TILE + row] = fault__41


@helper
def stage_13(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[3 * TILE + row]
        N = work[4 * TILE + row]
        n = work[6 * TILE + row]
        sigma_s_allow = work[9 * TILE + row]
        Ms = work[35 * TILE + row]
        x_balanced = work[37 * TILE + row]
        M_balanced = work[43 * TILE + row]
        M_most = work[45 * TILE + row]
        fault__1 = work[48 * TILE + row]
        case__regime = work[49 * TILE + row]
        x = work[27 * TILE + row]
        sigma_s_top__value = work[28 * TILE + row]
        _t43 = work[40 * TILE + row]
        As_top = work[47 * TILE + row]
        As_bot = work[51 * TILE + row]
        quick_top = work[26 * TILE + row]
        _t49 = work[29 * TILE + row]
        quick_bot = work[31 * TILE + row]
        sigma_c__value = work[32 * TILE + row]
        sigma_s_bot__value = work[33 * TILE + row]
        _t51 = work[34 * TILE + row] != 0.0
        fault__41 = work[30 * TILE + row]

        _t53 = As_bot >= 0.0
        _t54 = N <= 0.0
        # the bottom steel would be negative: the compression is too near the centre to need tension
        # steel; use the method least
        fault__40 = where(_t53 | _t54, fault__41, 40.0)
        in__concrete = case__regime == 4.0
        # no amount of bottom steel is enough: deepen the section, or give a_top for top steel
        fault__38 = where(~in__concrete | (Ms < M_most), fault__40, 38.0)
        in__doubly = case__regime == 3.0
        _t55 = ~in__doubly
        # the top steel would pass its allowable stress; use the method least
        fault__37 = where(_t55 | (_t43*_t49*n <= sigma_s_allow), fault__38, 37.0)
        # top steel is needed, but a_top is not above the neutral axis; use the method least
        fault__36 = where(_t55 | (a_top < x_balanced), fault__37, 36.0)
        in__all_tension = case__regime == 1.0
        _t56 = ~in__all_tension
        _t25 = a_top > 0.0
        # the tension acts above the bottom steel, so top steel is needed: give a_top
        fault__35 = where(_t25 | _t56 | (Ms == 0.0), fault__36, 35.0)
        # the compression acts at or below the bottom steel; use the method least
        fault__34 = where(_t54 | _t56, fault__35, 34.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__34, fault__1)
        case__solved = case__fault == 0.0
        As_bot__out = where(case__solved, As_bot, np.nan)
        As_top__out = where(case__solved, As_top, np.nan)
        x__out = where(case__solved & (sigma_c__value > 0.0), x, np.nan)
        sigma_c__out = where(case__solved, sigma_c__value, np.nan)
        sigma_s_bot__out = where(case__solved & (As_bot > 0.0), sigma_s_bot__value, np.nan)
        sigma_s_top__out = where(case__solved & (As_top > 0.0), sigma_s_top__value, np.nan)
        M_steel_level__out = where(case__solved, Ms, np.nan)
        M_balanced__out = where(case__solved, M_balanced, np.nan)
        _t57 = _t25 & _t51 & case__solved
        As_bot_shortcut__out = where(_t57, quick_bot, np.nan)
        As_top_shortcut__out = where(_t57, quick_top, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[25 * TILE + row] = case__fault
        work[14 * TILE + row] = As_bot__out
        work[15 * TILE + row] = As_top__out
        work[16 * TILE + row] = x__out
        work[17 * TILE + row] = sigma_c__out
        work[18 * TILE + row] = sigma_s_bot__out
        work[19 * TILE + row] = sigma_s_top__out
        work[20 * TILE + row] = M_steel_level__out
        work[21 * TILE + row] = M_balanced__out
        work[22 * TILE + row] = As_bot_shortcut__out
        work[23 * TILE + row] = As_top_shortcut__out
        work[24 * TILE + row] = case__regime_out


def solve_58464f670757c7ca(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(outputs[2], start)
        stage_2(work)
        _tiles.prefetch(outputs[3], start)
        _tiles.prefetch(outputs[4], start)
        stage_3(work)
        _tiles.prefetch(outputs[5], start)
        _tiles.prefetch(outputs[6], start)
        stage_4(work)
        _tiles.prefetch(outputs[7], start)
        _tiles.prefetch(outputs[8], start)
        stage_5(work)
        _tiles.prefetch(outputs[9], start)
        _tiles.prefetch(inputs[0], start + TILE)
        stage_6(work)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_7(work)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_8(work, count)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_9(work)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_10(work)
        _tiles.prefetch(inputs[8], start + TILE)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_11(work)
        _tiles.prefetch(inputs[10], start + TILE)
        _tiles.prefetch(inputs[11], start + TILE)
        stage_12(work)
        _tiles.prefetch(inputs[12], start + TILE)
        _tiles.prefetch(inputs[13], start + TILE)
        stage_13(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
