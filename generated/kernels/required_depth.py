"""Numba kernel of `required_depth`.

Written by `rckern generate` from derivations/beams/required_depth.py. Do not edit.

Inputs: b, M, n, deduct_bars, sigma_c_allow, sigma_s_allow, b_flange, h_flange, ignore_web,
top_ratio, a_top, outer_offset.
Operations a case, outside root finding: 361.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 51
INPUTS = 12
OUTPUTS = 5
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 2, 3, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 3, 1, 2, 1, 2, 1, 2, 3, 6, 6, 6, 5, 5,
    5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        M = work[1 * TILE + row]
        n = work[2 * TILE + row]
        sigma_c_allow = work[4 * TILE + row]
        sigma_s_allow = work[5 * TILE + row]
        b_flange = work[6 * TILE + row]
        ignore_web = work[8 * TILE + row]
        outer_offset = work[11 * TILE + row]

        # steel at its limit
        eps_s = sigma_s_allow/n
        # web that takes compression
        b_counted = where(ignore_web != 0.0, 0.0, b)
        # greatest width
        b_top = maximum(b, b_flange)
        # plane sections: the axis's depth over the outer row's
        k = sigma_c_allow/(eps_s + sigma_c_allow)
        _t1 = 1.0/b_top
        _t2 = k - 3.0
        _t3 = M/sigma_c_allow
        # the answer for a plain rectangle as wide as the top
        x_plain = np.sqrt(6.0)*np.sqrt(-_t1*_t3*k/_t2)
        _t5 = k*outer_offset

        work[19 * TILE + row] = b_counted
        work[20 * TILE + row] = b_top
        work[21 * TILE + row] = k
        work[22 * TILE + row] = _t1
        work[23 * TILE + row] = _t2
        work[24 * TILE + row] = _t3
        work[25 * TILE + row] = x_plain
        work[26 * TILE + row] = _t5


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        M = work[1 * TILE + row]
        n = work[2 * TILE + row]
        deduct_bars = work[3 * TILE + row]
        sigma_c_allow = work[4 * TILE + row]
        h_flange = work[7 * TILE + row]
        top_ratio = work[9 * TILE + row]
        a_top = work[10 * TILE + row]
        outer_offset = work[11 * TILE + row]
        b_top = work[20 * TILE + row]
        k = work[21 * TILE + row]
        _t2 = work[23 * TILE + row]
        x_plain = work[25 * TILE + row]
        _t5 = work[26 * TILE + row]

        _t4 = top_ratio > 0.0
        # the axis must lie below the top steel and above the bottom steel
        x_least = maximum(where(_t4, a_top, (1/2)*x_plain), _t5/(1.0 - k))
        _t6 = -a_top + h_flange
        _t7 = h_flange**2
        _t8 = 1.0/k
        _t9 = -_t8*h_flange
        _t10 = a_top + outer_offset
        _t11 = (1/2)*b_top
        _t12 = top_ratio*(-deduct_bars + n)
        _t13 = _t12*sigma_c_allow**2
        _t14 = 3.0*outer_offset
        _t15 = _t14*k
        _t16 = _t8*b_top*sigma_c_allow
        _t17 = n*sigma_c_allow
        _t18 = _t12*sigma_c_allow
        # an axis in the flange would not do
        in_web = (
            (h_flange <= x_least) | (_t11*_t13*_t6*_t7*(-_t10 - _t9) + (-M*h_flange -
            (1/6)*_t16*_t7*(_t15 + _t2*h_flange))*(-_t17*(_t9 + h_flange + outer_offset) - _t18*_t6)
            < 0.0)
        )

        work[27 * TILE + row] = x_least
        work[28 * TILE + row] = _t8
        work[29 * TILE + row] = _t10
        work[30 * TILE + row] = _t11
        work[31 * TILE + row] = _t13
        work[32 * TILE + row] = _t14
        work[33 * TILE + row] = _t15
        work[34 * TILE + row] = _t16
        work[35 * TILE + row] = _t17
        work[36 * TILE + row] = _t18
        work[37 * TILE + row] = flag(in_web)


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        sigma_c_allow = work[4 * TILE + row]
        h_flange = work[7 * TILE + row]
        a_top = work[10 * TILE + row]
        outer_offset = work[11 * TILE + row]
        b_counted = work[19 * TILE + row]
        b_top = work[20 * TILE + row]
        k = work[21 * TILE + row]
        _t1 = work[22 * TILE + row]
        _t3 = work[24 * TILE + row]
        x_least = work[27 * TILE + row]
        _t8 = work[28 * TILE + row]
        _t10 = work[29 * TILE + row]
        _t11 = work[30 * TILE + row]
        _t13 = work[31 * TILE + row]
        _t14 = work[32 * TILE + row]
        _t15 = work[33 * TILE + row]
        _t16 = work[34 * TILE + row]
        _t17 = work[35 * TILE + row]
        _t18 = work[36 * TILE + row]
        in_web = work[37 * TILE + row] != 0.0

        # depth of flange wholly compressed
        cut = where(in_web, h_flange, 0.0)
        # counted width at the axis
        width = where(in_web, b_counted, b_top)
        # the least depth of the axis
        x_low = maximum(cut, x_least)
        # more than width times depth times x
        zone_needed = 4.0*_t3
        # and the greatest
        x_high = (
            where(in_web, maximum(2.0*x_low, where(b_counted > 0.0, np.sqrt(zone_needed/b),
            maximum(h_flange, _t1*zone_needed/h_flange))), h_flange)
        )
        _t19 = -_t10*_t13
        _t20 = cut**2
        _t21 = _t20*(-_t11 + (1/2)*width)
        _t22 = _t19*_t21
        _t23 = -_t17*outer_offset + _t18*a_top
        _t24 = 2.0*cut
        _t25 = _t14 + _t24
        _t26 = sigma_c_allow*width
        _t27 = _t25*_t26
        _t28 = (1/6)*_t20
        _t29 = _t24*k
        _t30 = _t16*_t28*(_t15 + _t29) - _t27*_t28
        # coefficient of x**0
        x__c0 = -_t22*a_top + _t23*_t30
        _t31 = cut*(b_top - width)
        _t32 = _t19*_t31
        _t33 = _t13*_t8
        _t34 = _t21*_t33

        work[19 * TILE + row] = cut
        work[22 * TILE + row] = width
        work[24 * TILE + row] = x_low
        work[27 * TILE + row] = x_high
        work[31 * TILE + row] = _t19
        work[33 * TILE + row] = _t22
        work[37 * TILE + row] = _t23
        work[38 * TILE + row] = _t24
        work[39 * TILE + row] = _t25
        work[40 * TILE + row] = _t26
        work[41 * TILE + row] = _t27
        work[42 * TILE + row] = _t28
        work[43 * TILE + row] = _t29
        work[44 * TILE + row] = _t30
        work[45 * TILE + row] = x__c0
        work[46 * TILE + row] = _t31
        work[47 * TILE + row] = _t32
        work[48 * TILE + row] = _t33
        work[49 * TILE + row] = _t34


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        M = work[1 * TILE + row]
        sigma_c_allow = work[4 * TILE + row]
        b_top = work[20 * TILE + row]
        k = work[21 * TILE + row]
        _t2 = work[23 * TILE + row]
        _t5 = work[26 * TILE + row]
        _t8 = work[28 * TILE + row]
        _t17 = work[35 * TILE + row]
        _t18 = work[36 * TILE + row]
        cut = work[19 * TILE + row]
        width = work[22 * TILE + row]
        _t25 = work[39 * TILE + row]
        _t26 = work[40 * TILE + row]
        _t28 = work[42 * TILE + row]

        _t35 = -_t17*(1.0 - _t8) - _t18
        _t36 = _t26*_t8
        _t37 = _t2*_t36
        _t38 = 6.0*_t5
        _t39 = (
            -M + (1/3)*_t25*cut*sigma_c_allow*width - _t28*_t37 +
            (1/6)*_t8*b_top*cut*sigma_c_allow*(-_t38 + cut*(-3.0*k - 3.0))
        )

        work[23 * TILE + row] = _t35
        work[26 * TILE + row] = _t36
        work[40 * TILE + row] = _t37
        work[42 * TILE + row] = _t38
        work[50 * TILE + row] = _t39


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[10 * TILE + row]
        x_plain = work[25 * TILE + row]
        _t16 = work[34 * TILE + row]
        cut = work[19 * TILE + row]
        width = work[22 * TILE + row]
        x_low = work[24 * TILE + row]
        x_high = work[27 * TILE + row]
        _t19 = work[31 * TILE + row]
        _t22 = work[33 * TILE + row]
        _t23 = work[37 * TILE + row]
        _t24 = work[38 * TILE + row]
        _t27 = work[41 * TILE + row]
        _t30 = work[44 * TILE + row]
        _t31 = work[46 * TILE + row]
        _t32 = work[47 * TILE + row]
        _t33 = work[48 * TILE + row]
        _t34 = work[49 * TILE + row]
        _t35 = work[23 * TILE + row]
        _t37 = work[40 * TILE + row]
        _t39 = work[50 * TILE + row]

        # coefficient of x**1
        x__c1 = _t22 + _t23*_t39 + _t30*_t35 - _t32*a_top - _t34*a_top
        _t40 = (1/2)*width
        _t41 = _t19*_t40
        _t42 = _t31*_t33
        _t43 = (1/2)*_t16*_t24 - (1/6)*_t27 + (1/3)*_t37*cut
        # coefficient of x**2
        x__c2 = _t23*_t43 + _t32 + _t34 + _t35*_t39 - _t41*a_top - _t42*a_top
        _t44 = _t33*_t40
        _t45 = (1/6)*_t37
        # coefficient of x**3
        x__c3 = -_t23*_t45 + _t35*_t43 + _t41 + _t42 - _t44*a_top
        # coefficient of x**4
        x__c4 = -_t35*_t45 + _t44
        x__start = minimum(x_high, maximum(x_low, x_plain))

        work[22 * TILE + row] = x__c1
        work[23 * TILE + row] = _t40
        work[25 * TILE + row] = x__c2
        work[31 * TILE + row] = x__c3
        work[33 * TILE + row] = x__c4
        work[34 * TILE + row] = x__start


@helper
def residual_6(x__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    x__c0 = work[45 * TILE + row]
    x__c1 = work[22 * TILE + row]
    x__c2 = work[25 * TILE + row]
    x__c3 = work[31 * TILE + row]
    x__c4 = work[33 * TILE + row]
    _f0 = x__c0 + x__root*(x__c1 + x__root*(x__c2 + x__root*(x__c3 + x__c4*x__root)))
    _f1 = x__c1 + x__root*(2.0*x__c2 + x__root*(3.0*x__c3 + 4.0*x__c4*x__root))
    _f2 = x__c2 + x__root*(3.0*x__c3 + 6.0*x__c4*x__root)
    return _f0, _f1, _f2


safeguarded_6 = _roots.safeguarded(residual_6)


@helper
def stage_6(work: Reals, count: int) -> None:
    # Find x__root: moments about the bottom steel, with the steel from force equilibrium.
    for row in range(TILE):
        x = work[34 * TILE + row]
        work[37 * TILE + row] = _roots.halley(x, residual_6(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[37 * TILE + row]
            work[37 * TILE + row] = _roots.halley(x, residual_6(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[37 * TILE + row]
        x, settled = _roots.last_step(x, residual_6(x, work, row))
        inside = (x >= work[24 * TILE + row]) & (x <= work[27 * TILE + row])
        straggles = (True) & ~(settled & inside)
        work[37 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[37 * TILE + row]) and True:
            low, high = work[24 * TILE + row], work[27 * TILE + row]
            work[37 * TILE + row] = safeguarded_6(low, high, work, row)


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        sigma_c_allow = work[4 * TILE + row]
        sigma_s_allow = work[5 * TILE + row]
        h_flange = work[7 * TILE + row]
        top_ratio = work[9 * TILE + row]
        a_top = work[10 * TILE + row]
        outer_offset = work[11 * TILE + row]
        b_top = work[20 * TILE + row]
        _t8 = work[28 * TILE + row]
        _t11 = work[30 * TILE + row]
        _t17 = work[35 * TILE + row]
        _t18 = work[36 * TILE + row]
        cut = work[19 * TILE + row]
        x_low = work[24 * TILE + row]
        _t40 = work[23 * TILE + row]
        x__root = work[37 * TILE + row]

        # effective depth
        d = _t8*x__root - outer_offset
        _t47 = 1.0/x__root
        _t48 = _t17*_t47
        _t49 = -a_top + x__root
        _t50 = _t40*sigma_c_allow
        _t51 = _t11*cut*sigma_c_allow
        # pure bending has no net force
        As_bot = (
            (-_t47*_t50*(-cut + x__root)**2 - _t47*_t51*(-cut + 2.0*x__root))/(_t18*_t47*_t49 +
            _t48*(-d + x__root))
        )
        # stress in the top steel
        sigma_s_top = _t48*_t49
        # it would need more steel than concrete
        fault__29 = (
            where((As_bot > 0.0) & (As_bot*(top_ratio + 1.0) < b*d + (-b + b_top)*minimum(d,
            h_flange)), 0.0, 29.0)
        )
        _t52 = top_ratio == 0.0
        # the top steel would pass its allowable stress; lower sigma_c_allow
        fault__28 = where(_t52 | (sigma_s_top <= sigma_s_allow), fault__29, 28.0)
        _t54 = (-cut + x_low)**2

        work[22 * TILE + row] = d
        work[23 * TILE + row] = _t50
        work[25 * TILE + row] = _t51
        work[27 * TILE + row] = As_bot
        work[30 * TILE + row] = sigma_s_top
        work[31 * TILE + row] = fault__28
        work[33 * TILE + row] = _t54


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        M = work[1 * TILE + row]
        sigma_c_allow = work[4 * TILE + row]
        a_top = work[10 * TILE + row]
        outer_offset = work[11 * TILE + row]
        b_top = work[20 * TILE + row]
        k = work[21 * TILE + row]
        _t8 = work[28 * TILE + row]
        _t10 = work[29 * TILE + row]
        _t14 = work[32 * TILE + row]
        _t17 = work[35 * TILE + row]
        _t18 = work[36 * TILE + row]
        cut = work[19 * TILE + row]
        x_low = work[24 * TILE + row]
        _t25 = work[39 * TILE + row]
        _t29 = work[43 * TILE + row]
        _t36 = work[26 * TILE + row]
        _t38 = work[42 * TILE + row]
        _t50 = work[23 * TILE + row]
        _t51 = work[25 * TILE + row]
        fault__28 = work[31 * TILE + row]
        _t54 = work[33 * TILE + row]

        _t55 = -_t8*x_low
        _t56 = _t18*(-a_top + x_low)
        _t57 = -3.0*x_low
        # M is so small that the top steel or the bottom steel's centroid would lie on the wrong
        # side of the neutral axis
        fault__27 = (
            where(_t56*(-_t10 - _t55)*(_t50*_t54 + _t51*(-cut + 2.0*x_low)) + (-_t17*(_t55 +
            outer_offset + x_low) - _t56)*(-M*x_low - (1/6)*_t36*_t54*(_t57 + k*(_t25 + x_low)) +
            (1/6)*_t8*b_top*cut*sigma_c_allow*(-_t38*x_low + cut*(_t29 + _t57 + k*(_t14 + _t57)) +
            6.0*x_low**2)) <= 0.0, fault__28, 27.0)
        )

        work[19 * TILE + row] = fault__27


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        b_flange = work[6 * TILE + row]
        h_flange = work[7 * TILE + row]
        ignore_web = work[8 * TILE + row]
        top_ratio = work[9 * TILE + row]
        a_top = work[10 * TILE + row]
        outer_offset = work[11 * TILE + row]
        fault__27 = work[19 * TILE + row]

        _t52 = top_ratio == 0.0
        # top_ratio needs an a_top above 0
        fault__26 = where(_t52 | (a_top > 0.0), fault__27, 26.0)
        # outer_offset must be at least 0
        fault__25 = where(outer_offset >= 0.0, fault__26, 25.0)
        # outer_offset must be a finite number
        fault__24 = where(abs(outer_offset) < np.inf, fault__25, 24.0)
        # a_top must be at least 0
        fault__23 = where(a_top >= 0.0, fault__24, 23.0)
        # a_top must be a finite number
        fault__22 = where(abs(a_top) < np.inf, fault__23, 22.0)
        # top_ratio must be at least 0 and at most 1
        fault__21 = where((top_ratio >= 0.0) & (top_ratio <= 1.0), fault__22, 21.0)
        # top_ratio must be a finite number
        fault__20 = where(abs(top_ratio) < np.inf, fault__21, 20.0)
        _t58 = ignore_web == 0.0
        _t59 = h_flange > 0.0
        # ignore_web needs a flange
        fault__19 = where(_t58 | _t59, fault__20, 19.0)
        # ignore_web must be true or false
        fault__18 = where(_t58 | (ignore_web == 1.0), fault__19, 18.0)
        # a flange needs both h_flange and a b_flange of at least the web's width b
        fault__17 = (
            where((_t59 & (b_flange >= b)) | ((b_flange == 0.0) & (h_flange == 0.0)), fault__18,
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

        work[19 * TILE + row] = fault__13


@helper
def stage_10(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        M = work[1 * TILE + row]
        n = work[2 * TILE + row]
        deduct_bars = work[3 * TILE + row]
        sigma_c_allow = work[4 * TILE + row]
        sigma_s_allow = work[5 * TILE + row]
        fault__13 = work[19 * TILE + row]

        # sigma_s_allow must be greater than 0
        fault__12 = where(sigma_s_allow > 0.0, fault__13, 12.0)
        # sigma_s_allow must be a finite number
        fault__11 = where(abs(sigma_s_allow) < np.inf, fault__12, 11.0)
        # sigma_c_allow must be greater than 0
        fault__10 = where(sigma_c_allow > 0.0, fault__11, 10.0)
        # sigma_c_allow must be a finite number
        fault__9 = where(abs(sigma_c_allow) < np.inf, fault__10, 9.0)
        _t60 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__8 = where(_t60 | (n >= 1.0), fault__9, 8.0)
        # deduct_bars must be true or false
        fault__7 = where(_t60 | (deduct_bars == 1.0), fault__8, 7.0)
        # n must be greater than 0
        fault__6 = where(n > 0.0, fault__7, 6.0)
        # n must be a finite number
        fault__5 = where(abs(n) < np.inf, fault__6, 5.0)
        # M must be greater than 0
        fault__4 = where(M > 0.0, fault__5, 4.0)
        # M must be a finite number
        fault__3 = where(abs(M) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)

        work[19 * TILE + row] = fault__1


@helper
def stage_11(work: Reals) -> None:
    for row in range(TILE):
        top_ratio = work[9 * TILE + row]
        x__root = work[37 * TILE + row]
        d = work[22 * TILE + row]
        As_bot = work[27 * TILE + row]
        sigma_s_top = work[30 * TILE + row]
        fault__1 = work[19 * TILE + row]

        # area of the top steel
        As_top__value = As_bot*top_ratio
        # sigma_s_top has no finite value for these inputs
        fault__34 = where((top_ratio <= 0.0) | (abs(sigma_s_top) < np.inf), 0.0, 34.0)
        # x has no finite value for these inputs
        fault__33 = where(abs(x__root) < np.inf, fault__34, 33.0)
        # As_top has no finite value for these inputs
        fault__32 = where(abs(As_top__value) < np.inf, fault__33, 32.0)
        # As_bot has no finite value for these inputs
        fault__31 = where(abs(As_bot) < np.inf, fault__32, 31.0)
        # d has no finite value for these inputs
        fault__30 = where(abs(d) < np.inf, fault__31, 30.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__30, fault__1)
        case__solved = case__fault == 0.0
        d__out = where(case__solved, d, np.nan)
        As_bot__out = where(case__solved, As_bot, np.nan)
        As_top__out = where(case__solved, As_top__value, np.nan)
        x__out = where(case__solved, x__root, np.nan)
        _t4 = top_ratio > 0.0
        sigma_s_top__out = where(_t4 & case__solved, sigma_s_top, np.nan)
        case__regime_out = 0.0

        work[18 * TILE + row] = case__fault
        work[12 * TILE + row] = d__out
        work[13 * TILE + row] = As_bot__out
        work[14 * TILE + row] = As_top__out
        work[15 * TILE + row] = x__out
        work[16 * TILE + row] = sigma_s_top__out
        work[17 * TILE + row] = case__regime_out


def solve_87cf5cb678d719e2(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        stage_3(work)
        _tiles.prefetch(outputs[4], start)
        _tiles.prefetch(inputs[0], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_5(work)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_6(work, count)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_7(work)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_8(work)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_9(work)
        _tiles.prefetch(inputs[8], start + TILE)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_10(work)
        _tiles.prefetch(inputs[10], start + TILE)
        _tiles.prefetch(inputs[11], start + TILE)
        stage_11(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
