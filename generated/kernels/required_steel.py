"""Numba kernel of `required_steel`.

Written by `rckern generate` from derivations/beams/required_steel.py. Do not edit.

Inputs: b, h, a_bot, a_top, N, M, n, deduct_bars, sigma_c_allow, sigma_s_allow, b_flange, h_flange,
ignore_web, outer_offset, method.
Operations a case, outside root finding: 721.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, routine, where
from rckern._solvers import least as _least
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 71
INPUTS = 15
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

        work[27 * TILE + row] = _t1
        work[28 * TILE + row] = eps_s
        work[29 * TILE + row] = b_counted
        work[30 * TILE + row] = b_top
        work[31 * TILE + row] = _t4
        work[32 * TILE + row] = _t5
        work[33 * TILE + row] = _t6
        work[34 * TILE + row] = d
        work[35 * TILE + row] = d_outer
        work[36 * TILE + row] = Ms
        work[37 * TILE + row] = h_counted
        work[38 * TILE + row] = x_balanced


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        sigma_c_allow = work[8 * TILE + row]
        h_flange = work[11 * TILE + row]
        b_counted = work[29 * TILE + row]
        b_top = work[30 * TILE + row]
        d = work[34 * TILE + row]
        x_balanced = work[38 * TILE + row]

        # compressed depth of the flange
        cut_balanced = minimum(h_flange, x_balanced)
        _t7 = 2.0*cut_balanced
        _t8 = 3.0*d
        _t10 = (1/6)*sigma_c_allow
        _t11 = 1.0/x_balanced
        _t13 = _t11*b_counted*(cut_balanced - x_balanced)**2
        _t14 = 6.0*d
        # what the concrete then gives about the steel
        M_balanced = (
            -_t10*_t11*b_top*cut_balanced*(-_t14*x_balanced + cut_balanced*(-_t7 + _t8 +
            3.0*x_balanced)) + _t10*_t13*(-_t7 + _t8 - x_balanced)
        )
        # compressed depth of the flange
        cut_most = minimum(d, h_flange)
        _t17 = (1/3)*sigma_c_allow/d
        # and with the axis at the steel
        M_most = (
            _t17*b_counted*(-cut_most + d)**3 + _t17*b_top*cut_most*(cut_most*(-_t8 + cut_most) +
            3.0*d**2)
        )

        work[39 * TILE + row] = cut_balanced
        work[40 * TILE + row] = _t8
        work[41 * TILE + row] = _t10
        work[42 * TILE + row] = _t11
        work[43 * TILE + row] = _t13
        work[44 * TILE + row] = _t14
        work[45 * TILE + row] = M_balanced
        work[46 * TILE + row] = cut_most
        work[47 * TILE + row] = M_most


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        sigma_c_allow = work[8 * TILE + row]
        h_flange = work[11 * TILE + row]
        eps_s = work[28 * TILE + row]
        b_counted = work[29 * TILE + row]
        b_top = work[30 * TILE + row]
        _t5 = work[32 * TILE + row]
        d = work[34 * TILE + row]
        d_outer = work[35 * TILE + row]
        Ms = work[36 * TILE + row]
        _t10 = work[41 * TILE + row]
        cut_most = work[46 * TILE + row]

        _t19 = 1.0/(d_outer - h_flange)
        _t20 = (1/2)*sigma_c_allow
        _t21 = 1.0/(2.0*d_outer - 2.0*h_flange)
        _t22 = h_flange**3
        _t18 = h_flange == 0.0
        # the concrete gives too little while the axis is in the flange
        in_web = (
            (h_flange < d) & (_t18 | (b_top*where(sigma_c_allow/h_flange <= _t19*eps_s,
            h_flange*(-_t10*h_flange + _t20*d), _t19*_t5*d*eps_s - _t21*_t22*eps_s -
            _t21*_t5*d*eps_s + _t22*eps_s/(3.0*d_outer - 3.0*h_flange)) < Ms))
        )
        # depth of flange wholly compressed
        cut = where(in_web, h_flange, 0.0)
        # counted width at the axis
        width = where(in_web, b_counted, b_top)
        # bound of x
        x_high = where(in_web, d, cut_most)

        work[46 * TILE + row] = _t20
        work[48 * TILE + row] = cut
        work[49 * TILE + row] = width
        work[50 * TILE + row] = x_high


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[2 * TILE + row]
        a_top = work[3 * TILE + row]
        sigma_s_allow = work[9 * TILE + row]
        b_flange = work[10 * TILE + row]
        h_flange = work[11 * TILE + row]
        ignore_web = work[12 * TILE + row]
        outer_offset = work[13 * TILE + row]
        method = work[14 * TILE + row]
        d = work[34 * TILE + row]
        x_balanced = work[38 * TILE + row]

        # outer_offset puts the steel's centroid above the axis
        fault__33 = where((x_balanced < d) | (method != 0.0), 0.0, 33.0)
        # h_flange must be less than the overall height h
        fault__32 = where(h_flange < h, fault__33, 32.0)
        # a_bot and a_top must together be less than h
        fault__31 = where(a_bot + a_top < h, fault__32, 31.0)
        # method must be one of balanced, least
        fault__30 = where(method >= 0.0, fault__31, 30.0)
        # outer_offset must be at most a_bot
        fault__29 = where(outer_offset <= a_bot, fault__30, 29.0)
        # outer_offset must be at least 0
        fault__28 = where(outer_offset >= 0.0, fault__29, 28.0)
        # outer_offset must be a finite number
        fault__27 = where(abs(outer_offset) < np.inf, fault__28, 27.0)
        _t23 = ignore_web == 0.0
        _t24 = h_flange > 0.0
        # ignore_web needs a flange
        fault__26 = where(_t23 | _t24, fault__27, 26.0)
        # ignore_web must be true or false
        fault__25 = where(_t23 | (ignore_web == 1.0), fault__26, 25.0)
        _t18 = h_flange == 0.0
        # a flange needs both h_flange and a b_flange of at least the web's width b
        fault__24 = where((_t18 & (b_flange == 0.0)) | (_t24 & (b_flange >= b)), fault__25, 24.0)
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

        work[51 * TILE + row] = fault__18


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
        sigma_c_allow = work[8 * TILE + row]
        fault__18 = work[51 * TILE + row]

        # sigma_c_allow must be greater than 0
        fault__17 = where(sigma_c_allow > 0.0, fault__18, 17.0)
        # sigma_c_allow must be a finite number
        fault__16 = where(abs(sigma_c_allow) < np.inf, fault__17, 16.0)
        _t25 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__15 = where(_t25 | (n >= 1.0), fault__16, 15.0)
        # deduct_bars must be true or false
        fault__14 = where(_t25 | (deduct_bars == 1.0), fault__15, 14.0)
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

        work[51 * TILE + row] = fault__1


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[3 * TILE + row]
        method = work[14 * TILE + row]
        Ms = work[36 * TILE + row]
        M_balanced = work[45 * TILE + row]
        fault__1 = work[51 * TILE + row]

        _t26 = method == 0.0
        _t27 = a_top > 0.0
        # the first regime that applies
        case__regime = (
            where(_t26 & (Ms <= 0.0), 1.0, where(_t26 & (Ms <= M_balanced), 2.0, where(_t26 & _t27,
            3.0, where(_t26, 4.0, 5.0))))
        )
        case__admitted = fault__1 == 0.0
        in__least = case__regime == 5.0
        turn__needed = case__admitted & in__least

        work[52 * TILE + row] = case__regime
        work[53 * TILE + row] = flag(turn__needed)


@routine
def objective_7(turn: float, work: Reals, row: int) -> float:
    h = work[1 * TILE + row]
    a_top = work[3 * TILE + row]
    N = work[4 * TILE + row]
    n = work[6 * TILE + row]
    deduct_bars = work[7 * TILE + row]
    sigma_c_allow = work[8 * TILE + row]
    h_flange = work[11 * TILE + row]
    eps_s = work[28 * TILE + row]
    b_counted = work[29 * TILE + row]
    b_top = work[30 * TILE + row]
    d = work[34 * TILE + row]
    d_outer = work[35 * TILE + row]
    Ms = work[36 * TILE + row]
    h_counted = work[37 * TILE + row]

    # strain at the top steel
    trial_at_top__trial = sigma_c_allow*(abs(turn - 2.0) - 1.0)
    # strain at the bottom steel
    trial_at_bot__trial = (
        where(turn < 2.0, eps_s*(abs(turn - 1.0) - 1.0), sigma_c_allow*(1.0 - abs(turn - 3.0)))
    )
    # plane sections
    trial_curvature__trial = (-trial_at_bot__trial + trial_at_top__trial)/(-a_top + d)
    # strain at the top face
    trial_top_strain__trial = a_top*trial_curvature__trial + trial_at_top__trial
    # depth at which the compression starts
    starts_trial__trial = (
        where(trial_curvature__trial < 0.0, minimum(h, maximum(0.0,
        trial_top_strain__trial/trial_curvature__trial)), 0.0)
    )
    # depth at which the compression ends
    ends_trial__trial = (
        where(trial_curvature__trial > 0.0, minimum(h, maximum(0.0,
        trial_top_strain__trial/trial_curvature__trial)), where((trial_curvature__trial == 0.0) &
        (trial_top_strain__trial <= 0.0), 0.0, h))
    )
    # and at which it passes from the flange to the web
    cut_trial__trial = minimum(ends_trial__trial, maximum(h_flange, starts_trial__trial))
    # the concrete's moment about the other layer
    concrete_for_top__trial = (
        (1/6)*b_counted*(cut_trial__trial -
        ends_trial__trial)*(3.0*cut_trial__trial*trial_top_strain__trial -
        6.0*d*trial_top_strain__trial + 3.0*ends_trial__trial*trial_top_strain__trial +
        trial_curvature__trial*(cut_trial__trial*(-2.0*cut_trial__trial + 3.0*d -
        2.0*ends_trial__trial) + ends_trial__trial*(3.0*d - 2.0*ends_trial__trial))) -
        (1/6)*b_top*(cut_trial__trial -
        starts_trial__trial)*(3.0*cut_trial__trial*trial_top_strain__trial -
        6.0*d*trial_top_strain__trial + 3.0*starts_trial__trial*trial_top_strain__trial +
        trial_curvature__trial*(cut_trial__trial*(-2.0*cut_trial__trial + 3.0*d -
        2.0*starts_trial__trial) + starts_trial__trial*(3.0*d - 2.0*starts_trial__trial)))
    )
    # net stress in this layer
    net_top__trial = (
        where(trial_at_top__trial > 0.0, trial_at_top__trial*(-deduct_bars + n),
        n*trial_at_top__trial)
    )
    # the concrete's moment about the other layer
    concrete_for_bot__trial = (
        (1/6)*b_counted*(cut_trial__trial - ends_trial__trial)*(-6.0*a_top*trial_top_strain__trial +
        3.0*cut_trial__trial*trial_top_strain__trial + 3.0*ends_trial__trial*trial_top_strain__trial
        + trial_curvature__trial*(cut_trial__trial*(3.0*a_top - 2.0*cut_trial__trial -
        2.0*ends_trial__trial) + ends_trial__trial*(3.0*a_top - 2.0*ends_trial__trial))) -
        (1/6)*b_top*(cut_trial__trial - starts_trial__trial)*(-6.0*a_top*trial_top_strain__trial +
        3.0*cut_trial__trial*trial_top_strain__trial +
        3.0*starts_trial__trial*trial_top_strain__trial +
        trial_curvature__trial*(cut_trial__trial*(3.0*a_top - 2.0*cut_trial__trial -
        2.0*starts_trial__trial) + starts_trial__trial*(3.0*a_top - 2.0*starts_trial__trial)))
    )
    # net stress in this layer
    net_bot__trial = (
        where(trial_at_bot__trial > 0.0, trial_at_bot__trial*(-deduct_bars + n),
        n*trial_at_bot__trial)
    )
    # strains over their limits
    usage_top__trial = (
        maximum(abs(trial_at_top__trial)/eps_s, maximum(trial_top_strain__trial,
        -h_counted*trial_curvature__trial + trial_top_strain__trial)/sigma_c_allow)
    )
    # strains over their limits
    usage_bot__trial = (
        maximum(maximum(trial_top_strain__trial, -h_counted*trial_curvature__trial +
        trial_top_strain__trial)/sigma_c_allow, maximum(abs(trial_at_bot__trial),
        abs(d_outer*trial_curvature__trial - trial_top_strain__trial))/eps_s)
    )
    # with this layer alone, the concrete takes the load's moment about it
    shrink_bot__trial = (
        where((Ms == 0.0) & (concrete_for_top__trial == 0.0), usage_bot__trial,
        concrete_for_top__trial/Ms)
    )
    # moments about the other layer
    bot_alone__trial = (
        (-concrete_for_bot__trial + shrink_bot__trial*(Ms + N*(a_top - d)))/(net_bot__trial*(a_top -
        d))
    )
    # if it works
    total_bot__trial = (
        where((bot_alone__trial >= 0.0) & (shrink_bot__trial >= usage_bot__trial), bot_alone__trial,
        np.inf)
    )
    # with this layer alone, the concrete takes the load's moment about it
    shrink_top__trial = (
        where((concrete_for_bot__trial == 0.0) & (Ms + N*(a_top - d) == 0.0), usage_top__trial,
        concrete_for_bot__trial/(Ms + N*(a_top - d)))
    )
    # moments about the other layer
    top_alone__trial = (
        (Ms*shrink_top__trial - concrete_for_top__trial)/(net_top__trial*(-a_top + d))
    )
    # if it works
    total_top__trial = (
        where((shrink_top__trial >= usage_top__trial) & (top_alone__trial >= 0.0) & (a_top > 0.0),
        top_alone__trial, np.inf)
    )
    # with both, a limit is reached
    shrink_both__trial = maximum(usage_bot__trial, usage_top__trial)
    # moments about the other layer
    top_of_both__trial = (
        (Ms*shrink_both__trial - concrete_for_top__trial)/(net_top__trial*(-a_top + d))
    )
    # moments about the other layer
    bot_of_both__trial = (
        (-concrete_for_bot__trial + shrink_both__trial*(Ms + N*(a_top - d)))/(net_bot__trial*(a_top
        - d))
    )
    # if it works
    total_both__trial = (
        where((bot_of_both__trial >= 0.0) & (top_of_both__trial >= 0.0) & (a_top > 0.0),
        (1000000001/1000000000)*bot_of_both__trial + (1000000001/1000000000)*top_of_both__trial,
        np.inf)
    )
    # the least of the three
    total__trial = minimum(minimum(total_bot__trial, total_both__trial), total_top__trial)
    return float(total__trial)


least_7 = _least.minimiser(objective_7, (0.0, 1.0, 2.0, 3.0, 3.5, 4.0))


@helper
def stage_7(work: Reals, count: int) -> None:
    # Find turn: the direction of the strain plane that needs the least steel.
    for row in range(TILE):
        needed = row < count and work[53 * TILE + row] != 0.0
        work[54 * TILE + row] = least_7(work, row) if needed else np.nan


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        sigma_c_allow = work[8 * TILE + row]
        eps_s = work[28 * TILE + row]
        b_top = work[30 * TILE + row]
        d = work[34 * TILE + row]
        d_outer = work[35 * TILE + row]
        Ms = work[36 * TILE + row]
        _t8 = work[40 * TILE + row]
        _t10 = work[41 * TILE + row]
        _t20 = work[46 * TILE + row]
        cut = work[48 * TILE + row]
        width = work[49 * TILE + row]
        case__regime = work[52 * TILE + row]

        _t28 = cut**2
        _t29 = -_t8 + 2.0*cut
        _t30 = (1/6)*b_top
        _t31 = (1/6)*width
        _t32 = _t28*_t31
        _t33 = _t28*_t29*_t30 - _t29*_t32
        in__steel = case__regime == 2.0
        # coefficient of x**0
        x__c0 = where(in__steel, -Ms*d_outer + _t33*eps_s, _t33*sigma_c_allow)
        _t34 = (1/3)*_t29*width
        _t35 = _t30*cut*(-3.0*cut + 6.0*d) - _t32 + _t34*cut
        # coefficient of x**1
        x__c1 = where(in__steel, Ms + _t35*eps_s, -Ms + _t35*sigma_c_allow)
        _t36 = -_t34 + (2/3)*cut*width
        # coefficient of x**2
        x__c2 = where(in__steel, (1/2)*_t36*eps_s, _t20*_t36)
        # coefficient of x**3
        x__c3 = where(in__steel, -_t31*eps_s, -_t10*width)

        work[41 * TILE + row] = _t30
        work[49 * TILE + row] = x__c0
        work[55 * TILE + row] = x__c1
        work[56 * TILE + row] = x__c2
        work[57 * TILE + row] = x__c3


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        Ms = work[36 * TILE + row]
        x_balanced = work[38 * TILE + row]
        M_balanced = work[45 * TILE + row]
        cut = work[48 * TILE + row]
        x_high = work[50 * TILE + row]
        fault__1 = work[51 * TILE + row]
        case__regime = work[52 * TILE + row]

        _t37 = maximum(cut, (1/2)*x_balanced)
        in__steel = case__regime == 2.0
        x__low = where(in__steel, cut, _t37)
        x__start = (
            where(in__steel, maximum(cut, x_balanced*np.sqrt(Ms/M_balanced)), (1/2)*_t37 +
            (1/2)*x_high)
        )
        case__admitted = fault__1 == 0.0
        in__concrete = case__regime == 4.0
        x__needed = case__admitted & (in__concrete | in__steel)

        work[48 * TILE + row] = x__low
        work[58 * TILE + row] = x__start
        work[59 * TILE + row] = flag(x__needed)


@helper
def residual_10(x__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    x__c0 = work[49 * TILE + row]
    x__c1 = work[55 * TILE + row]
    x__c2 = work[56 * TILE + row]
    x__c3 = work[57 * TILE + row]
    _f0 = x__c0 + x__root*(x__c1 + x__root*(x__c2 + x__c3*x__root))
    _f1 = x__c1 + x__root*(2.0*x__c2 + 3.0*x__c3*x__root)
    _f2 = x__c2 + 3.0*x__c3*x__root
    return _f0, _f1, _f2


safeguarded_10 = _roots.safeguarded(residual_10)


@helper
def stage_10(work: Reals, count: int) -> None:
    # Find x__root: moments about the bottom steel.
    for row in range(TILE):
        x = work[58 * TILE + row]
        work[60 * TILE + row] = _roots.halley(x, residual_10(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[60 * TILE + row]
            work[60 * TILE + row] = _roots.halley(x, residual_10(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[60 * TILE + row]
        x, settled = _roots.last_step(x, residual_10(x, work, row))
        inside = (x >= work[48 * TILE + row]) & (x <= work[50 * TILE + row])
        straggles = (work[59 * TILE + row] != 0.0) & ~(settled & inside)
        work[60 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[60 * TILE + row]) and work[59 * TILE + row] != 0.0:
            low, high = work[48 * TILE + row], work[50 * TILE + row]
            work[60 * TILE + row] = safeguarded_10(low, high, work, row)


@helper
def stage_11(work: Reals) -> None:
    for row in range(TILE):
        N = work[4 * TILE + row]
        b_counted = work[29 * TILE + row]
        d = work[34 * TILE + row]
        Ms = work[36 * TILE + row]
        h_counted = work[37 * TILE + row]

        # depth of the load's line
        z_load = where(N > 0.0, -Ms/N + d, 0.0)
        # its underside is pressed
        turned = (b_counted == 0.0) & (z_load > (1/2)*h_counted)
        # from the pressed face
        reach = where(turned, h_counted - z_load, z_load)
        # a compression acts inside the concrete
        inside = reach > 0.0
        fade__high = where(inside, 1.0/reach, 0.0)
        fade__start = (1/2)*fade__high

        work[48 * TILE + row] = flag(turned)
        work[49 * TILE + row] = reach
        work[50 * TILE + row] = fade__high
        work[55 * TILE + row] = fade__start


@helper
def residual_12(fade__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    h = work[1 * TILE + row]
    h_flange = work[11 * TILE + row]
    b_counted = work[29 * TILE + row]
    b_top = work[30 * TILE + row]
    reach = work[49 * TILE + row]
    _f0 = (
        (1/6)*b_counted*(-3.0*fade__root*reach*where(fade__root*h > 1.0, 1.0/fade__root**2, h**2) +
        3.0*fade__root*reach*where(fade__root*h_flange > 1.0, 1.0/fade__root**2, h_flange**2) +
        2.0*fade__root*where(fade__root*h > 1.0, 1.0/fade__root**3, h**3) -
        2.0*fade__root*where(fade__root*h_flange > 1.0, 1.0/fade__root**3, h_flange**3) +
        6.0*reach*where(fade__root*h > 1.0, 1.0/fade__root, h) - 6.0*reach*where(fade__root*h_flange
        > 1.0, 1.0/fade__root, h_flange) - 3.0*where(fade__root*h > 1.0, 1.0/fade__root**2, h**2) +
        3.0*where(fade__root*h_flange > 1.0, 1.0/fade__root**2, h_flange**2)) +
        (1/6)*b_top*(-3.0*fade__root*reach*where(fade__root*h_flange > 1.0, 1.0/fade__root**2,
        h_flange**2) + 2.0*fade__root*where(fade__root*h_flange > 1.0, 1.0/fade__root**3,
        h_flange**3) + 6.0*reach*where(fade__root*h_flange > 1.0, 1.0/fade__root, h_flange) -
        3.0*where(fade__root*h_flange > 1.0, 1.0/fade__root**2, h_flange**2))
    )
    _f1 = (
        (1/6)*b_counted*(-3.0*fade__root*reach*where(fade__root*h > 1.0, -2.0/fade__root**3, 0.0) +
        3.0*fade__root*reach*where(fade__root*h_flange > 1.0, -2.0/fade__root**3, 0.0) +
        2.0*fade__root*where(fade__root*h > 1.0, -3.0/fade__root**4, 0.0) -
        2.0*fade__root*where(fade__root*h_flange > 1.0, -3.0/fade__root**4, 0.0) +
        6.0*reach*where(fade__root*h > 1.0, -1.0/fade__root**2, 0.0) - 3.0*reach*where(fade__root*h
        > 1.0, 1.0/fade__root**2, h**2) - 6.0*reach*where(fade__root*h_flange > 1.0,
        -1.0/fade__root**2, 0.0) + 3.0*reach*where(fade__root*h_flange > 1.0, 1.0/fade__root**2,
        h_flange**2) - 3.0*where(fade__root*h > 1.0, -2.0/fade__root**3, 0.0) +
        2.0*where(fade__root*h > 1.0, 1.0/fade__root**3, h**3) + 3.0*where(fade__root*h_flange >
        1.0, -2.0/fade__root**3, 0.0) - 2.0*where(fade__root*h_flange > 1.0, 1.0/fade__root**3,
        h_flange**3)) + (1/6)*b_top*(-3.0*fade__root*reach*where(fade__root*h_flange > 1.0,
        -2.0/fade__root**3, 0.0) + 2.0*fade__root*where(fade__root*h_flange > 1.0,
        -3.0/fade__root**4, 0.0) + 6.0*reach*where(fade__root*h_flange > 1.0, -1.0/fade__root**2,
        0.0) - 3.0*reach*where(fade__root*h_flange > 1.0, 1.0/fade__root**2, h_flange**2) -
        3.0*where(fade__root*h_flange > 1.0, -2.0/fade__root**3, 0.0) +
        2.0*where(fade__root*h_flange > 1.0, 1.0/fade__root**3, h_flange**3))
    )
    _f2 = (
        -(1/12)*(b_counted*(3.0*fade__root*reach*where(fade__root*h > 1.0, 6.0/fade__root**4, 0.0) -
        3.0*fade__root*reach*where(fade__root*h_flange > 1.0, 6.0/fade__root**4, 0.0) -
        2.0*fade__root*where(fade__root*h > 1.0, 12.0/fade__root**5, 0.0) +
        2.0*fade__root*where(fade__root*h_flange > 1.0, 12.0/fade__root**5, 0.0) +
        6.0*reach*where(fade__root*h > 1.0, -2.0/fade__root**3, 0.0) - 6.0*reach*where(fade__root*h
        > 1.0, 2.0/fade__root**3, 0.0) - 6.0*reach*where(fade__root*h_flange > 1.0,
        -2.0/fade__root**3, 0.0) + 6.0*reach*where(fade__root*h_flange > 1.0, 2.0/fade__root**3,
        0.0) - 4.0*where(fade__root*h > 1.0, -3.0/fade__root**4, 0.0) + 3.0*where(fade__root*h >
        1.0, 6.0/fade__root**4, 0.0) + 4.0*where(fade__root*h_flange > 1.0, -3.0/fade__root**4, 0.0)
        - 3.0*where(fade__root*h_flange > 1.0, 6.0/fade__root**4, 0.0)) +
        b_top*(3.0*fade__root*reach*where(fade__root*h_flange > 1.0, 6.0/fade__root**4, 0.0) -
        2.0*fade__root*where(fade__root*h_flange > 1.0, 12.0/fade__root**5, 0.0) +
        6.0*reach*where(fade__root*h_flange > 1.0, -2.0/fade__root**3, 0.0) -
        6.0*reach*where(fade__root*h_flange > 1.0, 2.0/fade__root**3, 0.0) -
        4.0*where(fade__root*h_flange > 1.0, -3.0/fade__root**4, 0.0) +
        3.0*where(fade__root*h_flange > 1.0, 6.0/fade__root**4, 0.0)))
    )
    return _f0, _f1, _f2


safeguarded_12 = _roots.safeguarded(residual_12)


@helper
def stage_12(work: Reals, count: int) -> None:
    # Find fade__root: with no steel, the stresses act under the load.
    for row in range(TILE):
        work[56 * TILE + row] = np.nan
    for row in range(count):
        if np.isnan(work[56 * TILE + row]) and work[53 * TILE + row] != 0.0:
            low, high = 0.0, work[50 * TILE + row]
            work[56 * TILE + row] = safeguarded_12(low, high, work, row)


@helper
def stage_13(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        N = work[4 * TILE + row]
        sigma_c_allow = work[8 * TILE + row]
        h_flange = work[11 * TILE + row]
        b_counted = work[29 * TILE + row]
        _t5 = work[32 * TILE + row]
        _t6 = work[33 * TILE + row]
        Ms = work[36 * TILE + row]
        reach = work[49 * TILE + row]
        fade__root = work[56 * TILE + row]

        _t40 = 1.0/fade__root
        _t39 = fade__root*h_flange > 1.0
        _t41 = 2.0*where(_t39, _t40, h_flange)
        _t42 = 1.0/fade__root**2
        _t43 = fade__root*where(_t39, _t42, _t5)
        _t44 = fade__root*h > 1.0
        _t45 = (1/2)*b_counted
        # a compression acts inside the concrete
        inside = reach > 0.0
        # and balance its force
        plain_face = (
            where(inside, N/(_t45*(-_t41 + _t43 - fade__root*where(_t44, _t42, h**2) +
            2.0*where(_t44, _t40, h)) + _t6*(_t41 - _t43)), 0.0)
        )
        _t46 = Ms == 0.0
        # the concrete needs no steel
        plain = (_t46 & (N == 0.0)) | (inside & (plain_face <= sigma_c_allow))

        work[30 * TILE + row] = _t45
        work[32 * TILE + row] = plain_face
        work[50 * TILE + row] = flag(plain)


@helper
def stage_14(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_top = work[3 * TILE + row]
        sigma_c_allow = work[8 * TILE + row]
        eps_s = work[28 * TILE + row]
        d = work[34 * TILE + row]
        turn = work[54 * TILE + row]

        # strain at the top steel
        trial_at_top = sigma_c_allow*(abs(turn - 2.0) - 1.0)
        # strain at the bottom steel
        trial_at_bot = (
            where(turn < 2.0, eps_s*(abs(turn - 1.0) - 1.0), sigma_c_allow*(1.0 - abs(turn - 3.0)))
        )
        _t47 = a_top - d
        _t49 = -1.0/_t47
        # plane sections
        trial_curvature = _t49*(-trial_at_bot + trial_at_top)
        # strain at the top face
        trial_top_strain = a_top*trial_curvature + trial_at_top
        _t50 = minimum(h, maximum(0.0, trial_top_strain/trial_curvature))
        # depth at which the compression starts
        starts_trial = where(trial_curvature < 0.0, _t50, 0.0)
        # depth at which the compression ends
        ends_trial = (
            where(trial_curvature > 0.0, _t50, where((trial_curvature == 0.0) & (trial_top_strain <=
            0.0), 0.0, h))
        )

        work[53 * TILE + row] = trial_at_top
        work[54 * TILE + row] = trial_at_bot
        work[55 * TILE + row] = _t47
        work[57 * TILE + row] = _t49
        work[58 * TILE + row] = trial_curvature
        work[59 * TILE + row] = trial_top_strain
        work[61 * TILE + row] = starts_trial
        work[62 * TILE + row] = ends_trial


@helper
def stage_15(work: Reals) -> None:
    for row in range(TILE):
        sigma_c_allow = work[8 * TILE + row]
        h_flange = work[11 * TILE + row]
        b_counted = work[29 * TILE + row]
        h_counted = work[37 * TILE + row]
        _t8 = work[40 * TILE + row]
        _t14 = work[44 * TILE + row]
        _t30 = work[41 * TILE + row]
        trial_curvature = work[58 * TILE + row]
        trial_top_strain = work[59 * TILE + row]
        starts_trial = work[61 * TILE + row]
        ends_trial = work[62 * TILE + row]

        # and at which it passes from the flange to the web
        cut_trial = minimum(ends_trial, maximum(h_flange, starts_trial))
        _t51 = 2.0*ends_trial
        _t53 = 2.0*cut_trial
        _t54 = _t53 - _t8
        _t55 = 3.0*trial_top_strain
        _t56 = _t55*ends_trial
        _t57 = _t55*cut_trial
        _t58 = -_t14*trial_top_strain + _t57
        _t59 = (1/6)*b_counted*(cut_trial - ends_trial)
        _t60 = 2.0*starts_trial
        _t62 = _t55*starts_trial
        _t63 = _t30*(cut_trial - starts_trial)
        # the concrete's moment about the other layer
        concrete_for_top = (
            _t59*(_t56 + _t58 + trial_curvature*(cut_trial*(-_t51 - _t54) + ends_trial*(-_t51 +
            _t8))) - _t63*(_t58 + _t62 + trial_curvature*(cut_trial*(-_t54 - _t60) +
            starts_trial*(-_t60 + _t8)))
        )
        _t64 = 1.0/sigma_c_allow
        _t66 = _t64*maximum(trial_top_strain, -h_counted*trial_curvature + trial_top_strain)

        work[29 * TILE + row] = cut_trial
        work[40 * TILE + row] = _t51
        work[41 * TILE + row] = _t53
        work[44 * TILE + row] = _t56
        work[63 * TILE + row] = _t57
        work[64 * TILE + row] = _t59
        work[65 * TILE + row] = _t60
        work[66 * TILE + row] = _t62
        work[67 * TILE + row] = _t63
        work[68 * TILE + row] = concrete_for_top
        work[69 * TILE + row] = _t64
        work[70 * TILE + row] = _t66


@helper
def stage_16(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[3 * TILE + row]
        n = work[6 * TILE + row]
        deduct_bars = work[7 * TILE + row]
        eps_s = work[28 * TILE + row]
        d_outer = work[35 * TILE + row]
        Ms = work[36 * TILE + row]
        trial_at_bot = work[54 * TILE + row]
        trial_curvature = work[58 * TILE + row]
        trial_top_strain = work[59 * TILE + row]
        starts_trial = work[61 * TILE + row]
        ends_trial = work[62 * TILE + row]
        cut_trial = work[29 * TILE + row]
        _t51 = work[40 * TILE + row]
        _t53 = work[41 * TILE + row]
        _t56 = work[44 * TILE + row]
        _t57 = work[63 * TILE + row]
        _t59 = work[64 * TILE + row]
        _t60 = work[65 * TILE + row]
        _t62 = work[66 * TILE + row]
        _t63 = work[67 * TILE + row]
        concrete_for_top = work[68 * TILE + row]
        _t66 = work[70 * TILE + row]

        _t67 = 1.0/eps_s
        # strains over their limits
        usage_bot = (
            maximum(_t66, _t67*maximum(abs(trial_at_bot), abs(d_outer*trial_curvature -
            trial_top_strain)))
        )
        _t46 = Ms == 0.0
        # with this layer alone, the concrete takes the load's moment about it
        shrink_bot = where(_t46 & (concrete_for_top == 0.0), usage_bot, concrete_for_top/Ms)
        _t68 = 3.0*a_top
        _t69 = _t53 - 3.0*a_top
        _t70 = _t57 - 6.0*a_top*trial_top_strain
        # the concrete's moment about the other layer
        concrete_for_bot = (
            _t59*(_t56 + _t70 + trial_curvature*(cut_trial*(-_t51 - _t69) + ends_trial*(-_t51 +
            _t68))) - _t63*(_t62 + _t70 + trial_curvature*(cut_trial*(-_t60 - _t69) +
            starts_trial*(-_t60 + _t68)))
        )
        _t71 = -deduct_bars + n
        # net stress in this layer
        net_bot = where(trial_at_bot > 0.0, _t71*trial_at_bot, n*trial_at_bot)

        work[29 * TILE + row] = _t67
        work[40 * TILE + row] = usage_bot
        work[41 * TILE + row] = shrink_bot
        work[44 * TILE + row] = concrete_for_bot
        work[54 * TILE + row] = _t71
        work[61 * TILE + row] = net_bot


@helper
def stage_17(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[3 * TILE + row]
        N = work[4 * TILE + row]
        n = work[6 * TILE + row]
        Ms = work[36 * TILE + row]
        trial_at_top = work[53 * TILE + row]
        _t47 = work[55 * TILE + row]
        _t49 = work[57 * TILE + row]
        concrete_for_top = work[68 * TILE + row]
        _t66 = work[70 * TILE + row]
        _t67 = work[29 * TILE + row]
        usage_bot = work[40 * TILE + row]
        shrink_bot = work[41 * TILE + row]
        concrete_for_bot = work[44 * TILE + row]
        _t71 = work[54 * TILE + row]
        net_bot = work[61 * TILE + row]

        _t72 = Ms + N*_t47
        _t73 = 1.0/(_t47*net_bot)
        # moments about the other layer
        bot_alone = _t73*(_t72*shrink_bot - concrete_for_bot)
        # if it works
        total_bot = where((bot_alone >= 0.0) & (shrink_bot >= usage_bot), bot_alone, np.inf)
        # strains over their limits
        usage_top = maximum(_t66, _t67*abs(trial_at_top))
        # with this layer alone, the concrete takes the load's moment about it
        shrink_top = (
            where((_t72 == 0.0) & (concrete_for_bot == 0.0), usage_top, concrete_for_bot/_t72)
        )
        # net stress in this layer
        net_top = where(trial_at_top > 0.0, _t71*trial_at_top, n*trial_at_top)
        _t75 = _t49/net_top
        # moments about the other layer
        top_alone = _t75*(Ms*shrink_top - concrete_for_top)
        _t27 = a_top > 0.0
        # if it works
        total_top = where(_t27 & (shrink_top >= usage_top) & (top_alone >= 0.0), top_alone, np.inf)
        # with both, a limit is reached
        shrink_both = maximum(usage_bot, usage_top)
        # moments about the other layer
        top_of_both = _t75*(Ms*shrink_both - concrete_for_top)
        # moments about the other layer
        bot_of_both = _t73*(_t72*shrink_both - concrete_for_bot)

        work[29 * TILE + row] = bot_alone
        work[40 * TILE + row] = total_bot
        work[44 * TILE + row] = shrink_top
        work[53 * TILE + row] = top_alone
        work[57 * TILE + row] = total_top
        work[61 * TILE + row] = shrink_both
        work[62 * TILE + row] = top_of_both
        work[63 * TILE + row] = bot_of_both


@helper
def stage_18(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[3 * TILE + row]
        h_counted = work[37 * TILE + row]
        turned = work[48 * TILE + row] != 0.0
        reach = work[49 * TILE + row]
        fade__root = work[56 * TILE + row]
        plain_face = work[32 * TILE + row]
        plain = work[50 * TILE + row] != 0.0
        trial_curvature = work[58 * TILE + row]
        trial_top_strain = work[59 * TILE + row]
        shrink_bot = work[41 * TILE + row]
        total_bot = work[40 * TILE + row]
        shrink_top = work[44 * TILE + row]
        total_top = work[57 * TILE + row]
        shrink_both = work[61 * TILE + row]
        top_of_both = work[62 * TILE + row]
        bot_of_both = work[63 * TILE + row]

        _t27 = a_top > 0.0
        # if it works
        total_both = (
            where(_t27 & (bot_of_both >= 0.0) & (top_of_both >= 0.0),
            (1000000001/1000000000)*bot_of_both + (1000000001/1000000000)*top_of_both, np.inf)
        )
        # the least of the three
        total = minimum(minimum(total_bot, total_both), total_top)
        _t76 = total >= total_bot
        _t77 = total >= total_top
        # the trial plane over the true one
        shrink = where(plain, 1.0, where(_t76, shrink_bot, where(_t77, shrink_top, shrink_both)))
        # a compression acts inside the concrete
        inside = reach > 0.0
        _t78 = where(inside, fade__root*plain_face, 0.0)
        _t79 = 1.0/shrink
        # strain at the top face
        least_top_strain = (
            where(plain, where(turned, -_t78*h_counted + plain_face, plain_face),
            _t79*trial_top_strain)
        )
        # loss of strain per depth
        least_curvature = where(plain, where(turned, -_t78, _t78), _t79*trial_curvature)
        _t81 = least_top_strain/least_curvature

        work[32 * TILE + row] = total
        work[40 * TILE + row] = flag(_t76)
        work[41 * TILE + row] = flag(_t77)
        work[44 * TILE + row] = least_top_strain
        work[48 * TILE + row] = least_curvature
        work[49 * TILE + row] = _t81


@helper
def stage_19(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_top = work[3 * TILE + row]
        n = work[6 * TILE + row]
        sigma_c_allow = work[8 * TILE + row]
        eps_s = work[28 * TILE + row]
        d_outer = work[35 * TILE + row]
        Ms = work[36 * TILE + row]
        x_balanced = work[38 * TILE + row]
        M_balanced = work[45 * TILE + row]
        case__regime = work[52 * TILE + row]
        x__root = work[60 * TILE + row]
        plain = work[50 * TILE + row] != 0.0
        _t47 = work[55 * TILE + row]
        _t71 = work[54 * TILE + row]
        top_alone = work[53 * TILE + row]
        top_of_both = work[62 * TILE + row]
        _t76 = work[40 * TILE + row] != 0.0
        _t77 = work[41 * TILE + row] != 0.0
        least_top_strain = work[44 * TILE + row]
        least_curvature = work[48 * TILE + row]
        _t81 = work[49 * TILE + row]

        _t80 = least_curvature < 0.0
        # depth of the axis from the more compressed face
        least_x = where(_t80, -_t81 + h, least_top_strain/abs(least_curvature))
        in__all_tension = case__regime == 1.0
        in__doubly = case__regime == 3.0
        in__least = case__regime == 5.0
        # no concrete is compressed; moments about the bottom steel; both materials at their limits;
        # that of the least steel
        x = (
            where(in__all_tension, 0.0, where(in__doubly, x_balanced, where(in__least, least_x,
            x__root)))
        )
        _t83 = d_outer - x
        in__steel = case__regime == 2.0
        # strain at the top face; that of the least steel
        top_strain = (
            where(in__all_tension, -eps_s, where(in__steel, eps_s*x/_t83, where(in__least,
            least_top_strain, sigma_c_allow)))
        )
        in__concrete = case__regime == 4.0
        # loss of strain per depth; that of the least steel
        curvature = (
            where(in__all_tension, 0.0, where(in__steel, eps_s, where(in__least, least_curvature,
            sigma_c_allow)))/where(in__steel, _t83, where(in__doubly, x_balanced,
            where(in__concrete, x, 1.0)))
        )
        _t86 = -a_top*curvature + top_strain
        # stress in the top steel, if any
        sigma_s_top__value = _t86*n
        _t84 = -M_balanced + Ms
        _t88 = -a_top + x_balanced
        _t89 = _t71*sigma_c_allow
        # moments about the bottom steel; no top steel; the least steel
        As_top = (
            where(in__all_tension, Ms, where(in__doubly, _t84*x_balanced, where(in__least,
            where(_t76 | plain, 0.0, where(_t77, top_alone, top_of_both)),
            0.0)))/where(in__all_tension, -_t47*sigma_s_top__value, where(in__doubly,
            -_t47*_t88*_t89, 1.0))
        )

        work[28 * TILE + row] = x
        work[35 * TILE + row] = top_strain
        work[53 * TILE + row] = curvature
        work[55 * TILE + row] = _t86
        work[56 * TILE + row] = sigma_s_top__value
        work[57 * TILE + row] = _t84
        work[58 * TILE + row] = _t88
        work[59 * TILE + row] = _t89
        work[60 * TILE + row] = As_top


@helper
def stage_20(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        N = work[4 * TILE + row]
        n = work[6 * TILE + row]
        deduct_bars = work[7 * TILE + row]
        h_flange = work[11 * TILE + row]
        _t1 = work[27 * TILE + row]
        _t6 = work[33 * TILE + row]
        d = work[34 * TILE + row]
        Ms = work[36 * TILE + row]
        case__regime = work[52 * TILE + row]
        _t45 = work[30 * TILE + row]
        plain = work[50 * TILE + row] != 0.0
        bot_alone = work[29 * TILE + row]
        bot_of_both = work[63 * TILE + row]
        _t76 = work[40 * TILE + row] != 0.0
        _t77 = work[41 * TILE + row] != 0.0
        least_top_strain = work[44 * TILE + row]
        least_curvature = work[48 * TILE + row]
        _t81 = work[49 * TILE + row]
        x = work[28 * TILE + row]
        top_strain = work[35 * TILE + row]
        curvature = work[53 * TILE + row]
        _t86 = work[55 * TILE + row]
        As_top = work[60 * TILE + row]

        _t90 = minimum(h, maximum(0.0, _t81))
        _t80 = least_curvature < 0.0
        # depth at which the compression starts
        starts_found = where(_t80, _t90, 0.0)
        # depth at which the compression ends
        ends_found = (
            where(least_curvature > 0.0, _t90, where((least_curvature == 0.0) & (least_top_strain <=
            0.0), 0.0, h))
        )
        in__least = case__regime == 5.0
        # compressed depth of the flange; and at which it passes from the flange to the web
        cut_found = (
            where(in__least, minimum(ends_found, maximum(h_flange, starts_found)), minimum(h_flange,
            x))
        )
        _t91 = -curvature*d + top_strain
        _t92 = -2.0*top_strain
        # force equilibrium; the least steel
        As_bot = (
            where(in__least, where(plain, 0.0, where(_t76, bot_alone, where(_t77, 0.0,
            bot_of_both))), _t1*(-As_top*_t86*(n - where(Ms > 0.0, deduct_bars, 0.0)) + N +
            _t45*(_t92 + curvature*(cut_found + x))*(-cut_found + x) + _t6*cut_found*(_t92 +
            curvature*cut_found))/_t91)
        )

        work[29 * TILE + row] = _t91
        work[30 * TILE + row] = As_bot


@helper
def stage_21(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[3 * TILE + row]
        N = work[4 * TILE + row]
        n = work[6 * TILE + row]
        sigma_c_allow = work[8 * TILE + row]
        method = work[14 * TILE + row]
        _t1 = work[27 * TILE + row]
        _t6 = work[33 * TILE + row]
        d = work[34 * TILE + row]
        Ms = work[36 * TILE + row]
        h_counted = work[37 * TILE + row]
        x_balanced = work[38 * TILE + row]
        cut_balanced = work[39 * TILE + row]
        _t11 = work[42 * TILE + row]
        _t13 = work[43 * TILE + row]
        M_balanced = work[45 * TILE + row]
        _t20 = work[46 * TILE + row]
        _t64 = work[69 * TILE + row]
        _t71 = work[54 * TILE + row]
        top_strain = work[35 * TILE + row]
        curvature = work[53 * TILE + row]
        _t84 = work[57 * TILE + row]
        _t89 = work[59 * TILE + row]
        _t91 = work[29 * TILE + row]

        # moments, with the top steel at x / 3
        quick_top = (3/2)*_t64*_t84/(_t71*(d - (1/3)*x_balanced))
        _t93 = _t11*sigma_c_allow
        # and force equilibrium
        quick_bot = (
            _t1*_t64*x_balanced*(N - _t13*_t20 + _t6*_t93*cut_balanced*(cut_balanced -
            2.0*x_balanced) - (2/3)*_t89*quick_top)/(-d + x_balanced)
        )
        # greatest concrete compression
        sigma_c__value = maximum(maximum(0.0, top_strain), -curvature*h_counted + top_strain)
        # stress at the bottom steel's centroid, if any
        sigma_s_bot__value = _t91*n
        _t95 = Ms > M_balanced
        _t26 = method == 0.0
        _t27 = a_top > 0.0
        _t96 = ~(_t26 & _t27 & _t95)
        # As_top_shortcut has no finite value for these inputs
        fault__52 = where(_t96 | (abs(quick_top) < np.inf), 0.0, 52.0)
        # As_bot_shortcut has no finite value for these inputs
        fault__51 = where(_t96 | (abs(quick_bot) < np.inf), fault__52, 51.0)

        work[27 * TILE + row] = quick_top
        work[29 * TILE + row] = _t93
        work[33 * TILE + row] = quick_bot
        work[34 * TILE + row] = sigma_c__value
        work[35 * TILE + row] = sigma_s_bot__value
        work[37 * TILE + row] = flag(_t95)
        work[39 * TILE + row] = fault__51


@helper
def stage_22(work: Reals) -> None:
    for row in range(TILE):
        N = work[4 * TILE + row]
        _t4 = work[31 * TILE + row]
        Ms = work[36 * TILE + row]
        M_balanced = work[45 * TILE + row]
        case__regime = work[52 * TILE + row]
        plain = work[50 * TILE + row] != 0.0
        total = work[32 * TILE + row]
        x = work[28 * TILE + row]
        sigma_s_top__value = work[56 * TILE + row]
        As_top = work[60 * TILE + row]
        As_bot = work[30 * TILE + row]
        sigma_c__value = work[34 * TILE + row]
        sigma_s_bot__value = work[35 * TILE + row]
        fault__51 = work[39 * TILE + row]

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
        _t97 = As_bot >= 0.0
        # the bottom steel would be negative: the tension acts above the top steel; use the method
        # least
        fault__41 = where(_t97, fault__42, 41.0)
        _t98 = N <= 0.0
        # the bottom steel would be negative: the compression is too near the centre to need tension
        # steel; use the method least
        fault__40 = where(_t97 | _t98, fault__41, 40.0)
        in__least = case__regime == 5.0
        # no steel in the layers given keeps the stresses within their limits, unless it is more
        # steel than concrete: deepen the section, or give a_top for top steel
        fault__39 = where(plain | ~in__least | (total < _t4), fault__40, 39.0)

        work[31 * TILE + row] = fault__39


@helper
def stage_23(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[3 * TILE + row]
        N = work[4 * TILE + row]
        n = work[6 * TILE + row]
        sigma_s_allow = work[9 * TILE + row]
        method = work[14 * TILE + row]
        Ms = work[36 * TILE + row]
        x_balanced = work[38 * TILE + row]
        M_balanced = work[45 * TILE + row]
        M_most = work[47 * TILE + row]
        fault__1 = work[51 * TILE + row]
        case__regime = work[52 * TILE + row]
        x = work[28 * TILE + row]
        sigma_s_top__value = work[56 * TILE + row]
        _t88 = work[58 * TILE + row]
        As_top = work[60 * TILE + row]
        As_bot = work[30 * TILE + row]
        quick_top = work[27 * TILE + row]
        _t93 = work[29 * TILE + row]
        quick_bot = work[33 * TILE + row]
        sigma_c__value = work[34 * TILE + row]
        sigma_s_bot__value = work[35 * TILE + row]
        _t95 = work[37 * TILE + row] != 0.0
        fault__39 = work[31 * TILE + row]

        in__concrete = case__regime == 4.0
        # no amount of bottom steel is enough: deepen the section, or give a_top for top steel
        fault__38 = where(~in__concrete | (Ms < M_most), fault__39, 38.0)
        in__doubly = case__regime == 3.0
        _t99 = ~in__doubly
        # the top steel would pass its allowable stress; use the method least
        fault__37 = where(_t99 | (_t88*_t93*n <= sigma_s_allow), fault__38, 37.0)
        # top steel is needed, but a_top is not above the neutral axis; use the method least
        fault__36 = where(_t99 | (a_top < x_balanced), fault__37, 36.0)
        in__all_tension = case__regime == 1.0
        _t100 = ~in__all_tension
        _t27 = a_top > 0.0
        _t46 = Ms == 0.0
        # the tension acts above the bottom steel, so top steel is needed: give a_top
        fault__35 = where(_t100 | _t27 | _t46, fault__36, 35.0)
        _t98 = N <= 0.0
        # the compression acts at or below the bottom steel; use the method least
        fault__34 = where(_t100 | _t98, fault__35, 34.0)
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
        _t26 = method == 0.0
        _t101 = _t26 & _t27 & _t95 & case__solved
        As_bot_shortcut__out = where(_t101, quick_bot, np.nan)
        As_top_shortcut__out = where(_t101, quick_top, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[26 * TILE + row] = case__fault
        work[15 * TILE + row] = As_bot__out
        work[16 * TILE + row] = As_top__out
        work[17 * TILE + row] = x__out
        work[18 * TILE + row] = sigma_c__out
        work[19 * TILE + row] = sigma_s_bot__out
        work[20 * TILE + row] = sigma_s_top__out
        work[21 * TILE + row] = M_steel_level__out
        work[22 * TILE + row] = M_balanced__out
        work[23 * TILE + row] = As_bot_shortcut__out
        work[24 * TILE + row] = As_top_shortcut__out
        work[25 * TILE + row] = case__regime_out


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
        stage_2(work)
        _tiles.prefetch(outputs[2], start)
        stage_3(work)
        _tiles.prefetch(outputs[3], start)
        stage_4(work)
        _tiles.prefetch(outputs[4], start)
        stage_5(work)
        _tiles.prefetch(outputs[5], start)
        stage_6(work)
        _tiles.prefetch(outputs[6], start)
        stage_7(work, count)
        _tiles.prefetch(outputs[7], start)
        stage_8(work)
        _tiles.prefetch(outputs[8], start)
        stage_9(work)
        _tiles.prefetch(outputs[9], start)
        stage_10(work, count)
        _tiles.prefetch(inputs[0], start + TILE)
        stage_11(work)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_12(work, count)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_13(work)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_14(work)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_15(work)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_16(work)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_17(work)
        _tiles.prefetch(inputs[8], start + TILE)
        stage_18(work)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_19(work)
        _tiles.prefetch(inputs[10], start + TILE)
        stage_20(work)
        _tiles.prefetch(inputs[11], start + TILE)
        stage_21(work)
        _tiles.prefetch(inputs[12], start + TILE)
        stage_22(work)
        _tiles.prefetch(inputs[13], start + TILE)
        _tiles.prefetch(inputs[14], start + TILE)
        stage_23(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
