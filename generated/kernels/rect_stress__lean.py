"""Numba kernel of `rect_stress`.

Written by `rckern generate` from derivations/sections/rect_stress.py. Do not edit.

Inputs: b, h, As_bot, a_bot, As_top, a_top, n, N, M.
Operations a case, outside root finding: 334.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 40
INPUTS = 9
OUTPUTS = 5
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 1, 1, 2, 2, 3, 3, 3, 3, 4, 5, 5, 5, 5, 5, 5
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
        n = work[6 * TILE + row]
        N = work[7 * TILE + row]
        M = work[8 * TILE + row]

        # transformed area of As_bot in compression
        At_bot_c = As_bot*n
        # transformed area of As_top in compression
        At_top_c = As_top*n
        # depth of the gross centroid
        z_c = (1/2)*h
        # the load's moment about the top face
        M_top_face = M - N*z_c
        # the load's moment about the bottom face
        M_bottom_face = M + N*(h - z_c)
        _t5 = a_bot - h
        # the load's moment about the bottom bars
        M_bot_bars = M + N*(-_t5 - z_c)
        # the load's moment about the top bars
        M_top_bars = M + N*(a_top - z_c)
        # there is no load
        unloaded = (M == 0.0) & (N == 0.0)
        _t6 = At_top_c*a_top
        _t7 = M_top_bars*_t6
        _t8 = At_bot_c*_t5
        _t9 = M_bot_bars*_t8 - _t7
        _t11 = At_bot_c*M_bot_bars
        _t12 = h**2
        # unbalanced moment if the neutral axis were at the top face
        trial_top_face = (
            where(M_top_face > 0.0, _t9, _t11*_t5 + (1/6)*_t12*b*(-3.0*M_bottom_face + N*h) - _t7)
        )

        work[16 * TILE + row] = At_bot_c
        work[17 * TILE + row] = At_top_c
        work[18 * TILE + row] = M_top_face
        work[19 * TILE + row] = M_bottom_face
        work[20 * TILE + row] = _t5
        work[21 * TILE + row] = M_top_bars
        work[22 * TILE + row] = flag(unloaded)
        work[23 * TILE + row] = _t6
        work[24 * TILE + row] = _t8
        work[25 * TILE + row] = _t9
        work[26 * TILE + row] = _t11
        work[27 * TILE + row] = _t12
        work[28 * TILE + row] = trial_top_face


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        N = work[7 * TILE + row]
        At_bot_c = work[16 * TILE + row]
        At_top_c = work[17 * TILE + row]
        M_top_face = work[18 * TILE + row]
        M_bottom_face = work[19 * TILE + row]
        M_top_bars = work[21 * TILE + row]
        unloaded = work[22 * TILE + row] != 0.0
        _t11 = work[26 * TILE + row]
        _t12 = work[27 * TILE + row]

        _t14 = _t11*a_bot
        _t15 = a_top - h
        _t17 = At_top_c*M_top_bars
        _t18 = (1/6)*b
        _t19 = _t14 - _t15*_t17
        _t13 = M_bottom_face > 0.0
        # unbalanced moment if the neutral axis were at the bottom face
        trial_bottom_face = where(_t13, _t12*_t18*(3.0*M_top_face + N*h) + _t14 - _t15*_t17, _t19)
        _t20 = At_bot_c + At_top_c
        # no equilibrium: without steel or tensile concrete, N and M must be a compression inside
        # the section
        fault__24 = where(unloaded | (_t20 != 0.0) | (_t13 & (M_top_face < 0.0)), 0.0, 24.0)
        _t21 = b*h
        # the steel area must be less than the concrete's
        fault__22 = where(As_bot + As_top < _t21, fault__24, 22.0)
        # a_top must lie inside the section: above 0 and below h
        fault__21 = (
            where(((As_top == 0.0) & (a_top <= h)) | ((a_top > 0.0) & (a_top < h)), fault__22, 21.0)
        )
        # a_bot must lie inside the section: above 0 and below h
        fault__20 = (
            where(((As_bot == 0.0) & (a_bot <= h)) | ((a_bot > 0.0) & (a_bot < h)), fault__21, 20.0)
        )

        work[21 * TILE + row] = _t15
        work[29 * TILE + row] = _t17
        work[30 * TILE + row] = _t18
        work[31 * TILE + row] = _t19
        work[32 * TILE + row] = trial_bottom_face
        work[33 * TILE + row] = _t20
        work[34 * TILE + row] = _t21
        work[35 * TILE + row] = fault__20


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        n = work[6 * TILE + row]
        N = work[7 * TILE + row]
        M = work[8 * TILE + row]
        fault__20 = work[35 * TILE + row]

        # M must be a finite number
        fault__16 = where(abs(M) < np.inf, fault__20, 16.0)
        # N must be a finite number
        fault__15 = where(abs(N) < np.inf, fault__16, 15.0)
        # n must be greater than 0
        fault__14 = where(n > 0.0, fault__15, 14.0)
        # n must be a finite number
        fault__13 = where(abs(n) < np.inf, fault__14, 13.0)
        # a_top must be at least 0
        fault__12 = where(a_top >= 0.0, fault__13, 12.0)
        # a_top must be a finite number
        fault__11 = where(abs(a_top) < np.inf, fault__12, 11.0)
        # As_top must be at least 0
        fault__10 = where(As_top >= 0.0, fault__11, 10.0)
        # As_top must be a finite number
        fault__9 = where(abs(As_top) < np.inf, fault__10, 9.0)
        # a_bot must be at least 0
        fault__8 = where(a_bot >= 0.0, fault__9, 8.0)
        # a_bot must be a finite number
        fault__7 = where(abs(a_bot) < np.inf, fault__8, 7.0)
        # As_bot must be at least 0
        fault__6 = where(As_bot >= 0.0, fault__7, 6.0)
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

        work[35 * TILE + row] = fault__1


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        a_top = work[5 * TILE + row]
        At_bot_c = work[16 * TILE + row]
        At_top_c = work[17 * TILE + row]
        _t5 = work[20 * TILE + row]
        unloaded = work[22 * TILE + row] != 0.0
        _t6 = work[23 * TILE + row]
        _t8 = work[24 * TILE + row]
        _t12 = work[27 * TILE + row]
        trial_top_face = work[28 * TILE + row]
        trial_bottom_face = work[32 * TILE + row]
        _t20 = work[33 * TILE + row]
        _t21 = work[34 * TILE + row]

        # the load compresses the top face
        top_face_compressed = trial_top_face < 0.0
        # the load compresses the bottom face
        bottom_face_compressed = trial_bottom_face < 0.0
        # the first regime that applies
        case__regime = (
            where(unloaded, 1.0, where(bottom_face_compressed & top_face_compressed, 2.0,
            where(top_face_compressed & ~bottom_face_compressed, 3.0, where(bottom_face_compressed &
            ~top_face_compressed, 4.0, where(At_bot_c*At_top_c*(-_t5 - a_top) == 0.0, 5.0, 6.0)))))
        )
        in__uncracked = case__regime == 2.0
        _t22 = 1.0/where(in__uncracked, _t20 + _t21, _t20)
        _t23 = (1/2)*b
        # depth of the transformed centroid
        z_g = _t22*where(in__uncracked, _t12*_t23 + _t6 - _t8, At_top_c*a_top - _t8)
        _t25 = At_bot_c*(_t5 + z_g)**2 + At_top_c*(-a_top + z_g)**2

        work[23 * TILE + row] = case__regime
        work[24 * TILE + row] = _t22
        work[27 * TILE + row] = _t23
        work[28 * TILE + row] = z_g
        work[32 * TILE + row] = _t25


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        N = work[7 * TILE + row]
        M_top_face = work[18 * TILE + row]
        M_bottom_face = work[19 * TILE + row]
        _t9 = work[25 * TILE + row]
        _t11 = work[26 * TILE + row]
        _t17 = work[29 * TILE + row]
        _t18 = work[30 * TILE + row]
        _t19 = work[31 * TILE + row]
        _t21 = work[34 * TILE + row]
        fault__1 = work[35 * TILE + row]
        case__regime = work[23 * TILE + row]
        _t22 = work[24 * TILE + row]
        _t23 = work[27 * TILE + row]
        z_g = work[28 * TILE + row]
        _t25 = work[32 * TILE + row]

        in__uncracked = case__regime == 2.0
        # moments about z_g
        kappa_linear = (
            (M_top_face + N*z_g)/where(in__uncracked, (1/3)*_t21*(h*(h - 3.0*z_g) + 3.0*z_g**2) +
            _t25, _t25)
        )
        in__all_tension = case__regime == 6.0
        _t26 = in__all_tension | in__uncracked
        in__cracked_hogging = case__regime == 4.0
        # the top is the more compressed face
        sagging = ~in__cracked_hogging & (~_t26 | (kappa_linear >= 0.0))
        # N alone strains it uniformly; the bars carry N
        mean_strain = N*_t22
        in__cracked_sagging = case__regime == 3.0
        # coefficient of x_cracked**0
        x_cracked__c0 = where(in__cracked_sagging, _t9, _t19)
        _t27 = _t11 + _t17
        # coefficient of x_cracked**1
        x_cracked__c1 = where(in__cracked_sagging, _t27, -_t27)
        # coefficient of x_cracked**2
        x_cracked__c2 = where(in__cracked_sagging, M_top_face*_t23, -M_bottom_face*_t23)
        # coefficient of x_cracked**3
        x_cracked__c3 = N*_t18
        # depth of the load's line of action
        z_load = where(in__cracked_sagging, -M_top_face, M_bottom_face)/N
        # the axis lies beyond a compression
        x_low = where(N > 0.0, maximum(0.0, z_load), 0.0)
        # the axis lies short of a tension
        x_high = where(N < 0.0, minimum(h, z_load), h)
        x_cracked__start = (1/2)*x_high + (1/2)*x_low
        case__admitted = fault__1 == 0.0
        x_cracked__needed = case__admitted & (in__cracked_hogging | in__cracked_sagging)

        work[24 * TILE + row] = kappa_linear
        work[25 * TILE + row] = flag(_t26)
        work[26 * TILE + row] = flag(sagging)
        work[29 * TILE + row] = mean_strain
        work[30 * TILE + row] = x_cracked__c0
        work[31 * TILE + row] = x_cracked__c1
        work[32 * TILE + row] = x_cracked__c2
        work[33 * TILE + row] = x_cracked__c3
        work[34 * TILE + row] = x_low
        work[36 * TILE + row] = x_high
        work[37 * TILE + row] = x_cracked__start
        work[38 * TILE + row] = flag(x_cracked__needed)


@helper
def residual_6(x_cracked__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    x_cracked__c0 = work[30 * TILE + row]
    x_cracked__c1 = work[31 * TILE + row]
    x_cracked__c2 = work[32 * TILE + row]
    x_cracked__c3 = work[33 * TILE + row]
    _f0 = (
        x_cracked__c0 + x_cracked__root*(x_cracked__c1 + x_cracked__root*(x_cracked__c2 +
        x_cracked__c3*x_cracked__root))
    )
    _f1 = x_cracked__c1 + x_cracked__root*(2.0*x_cracked__c2 + 3.0*x_cracked__c3*x_cracked__root)
    _f2 = x_cracked__c2 + 3.0*x_cracked__c3*x_cracked__root
    return _f0, _f1, _f2


safeguarded_6 = _roots.safeguarded(residual_6)


@helper
def stage_6(work: Reals, count: int) -> None:
    # Find x_cracked__root: the stresses have no moment about the load's line of action.
    for row in range(TILE):
        x = work[37 * TILE + row]
        work[39 * TILE + row] = _roots.halley(x, residual_6(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[39 * TILE + row]
            work[39 * TILE + row] = _roots.halley(x, residual_6(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[39 * TILE + row]
        x, settled = _roots.last_step(x, residual_6(x, work, row))
        inside = (x >= work[34 * TILE + row]) & (x <= work[36 * TILE + row])
        straggles = (work[38 * TILE + row] != 0.0) & ~(settled & inside)
        work[39 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[39 * TILE + row]) and work[38 * TILE + row] != 0.0:
            low, high = work[34 * TILE + row], work[36 * TILE + row]
            work[39 * TILE + row] = safeguarded_6(low, high, work, row)


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        x_cracked__root = work[39 * TILE + row]

        _t28 = (1/3)*b*x_cracked__root**3

        work[30 * TILE + row] = _t28


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        a_top = work[5 * TILE + row]
        N = work[7 * TILE + row]
        At_bot_c = work[16 * TILE + row]
        At_top_c = work[17 * TILE + row]
        M_top_face = work[18 * TILE + row]
        M_bottom_face = work[19 * TILE + row]
        _t5 = work[20 * TILE + row]
        _t15 = work[21 * TILE + row]
        case__regime = work[23 * TILE + row]
        z_g = work[28 * TILE + row]
        kappa_linear = work[24 * TILE + row]
        _t26 = work[25 * TILE + row] != 0.0
        mean_strain = work[29 * TILE + row]
        x_cracked__root = work[39 * TILE + row]
        _t28 = work[30 * TILE + row]

        in__cracked_sagging = case__regime == 3.0
        # moments about the neutral axis
        kappa_cracked = (
            where(in__cracked_sagging, M_top_face + N*x_cracked__root, -M_bottom_face +
            N*x_cracked__root)/where(in__cracked_sagging, At_bot_c*(_t5 + x_cracked__root)**2 +
            At_top_c*(-a_top + x_cracked__root)**2 + _t28, At_bot_c*(-a_bot + x_cracked__root)**2 +
            At_top_c*(_t15 + x_cracked__root)**2 + _t28)
        )
        in__unloaded = case__regime == 1.0
        in__tie = case__regime == 5.0
        # strain at the more compressed face
        face_strain = (
            where(in__unloaded, 0.0, where(in__tie, mean_strain, where(_t26,
            maximum(kappa_linear*z_g + mean_strain, kappa_linear*(-h + z_g) + mean_strain),
            kappa_cracked*x_cracked__root)))
        )
        _t30 = in__tie | in__unloaded
        _t31 = abs(kappa_linear)
        # loss of strain per depth from that face
        curvature = (
            where(_t30, 0.0, where(_t26, where(1e-13*abs(mean_strain) < _t31*h, _t31, 0.0),
            kappa_cracked))
        )
        # the load determines a neutral axis
        has_axis = ~_t30

        work[24 * TILE + row] = face_strain
        work[25 * TILE + row] = curvature
        work[28 * TILE + row] = flag(has_axis)


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        a_top = work[5 * TILE + row]
        N = work[7 * TILE + row]
        At_bot_c = work[16 * TILE + row]
        At_top_c = work[17 * TILE + row]
        M_top_face = work[18 * TILE + row]
        M_bottom_face = work[19 * TILE + row]
        _t5 = work[20 * TILE + row]
        _t15 = work[21 * TILE + row]
        _t23 = work[27 * TILE + row]
        sagging = work[26 * TILE + row] != 0.0
        face_strain = work[24 * TILE + row]
        curvature = work[25 * TILE + row]

        # bottom bars depth, seen from the more compressed face
        bot_bars_depth = where(sagging, -_t5, a_bot)
        # top bars depth, seen from the more compressed face
        top_bars_depth = where(sagging, a_top, -_t15)
        # face moment, seen from the more compressed face
        face_moment = where(sagging, M_top_face, -M_bottom_face)
        # depth of the neutral axis from the more compressed face; infinite under uniform strain
        x__value = face_strain/curvature
        # where the neutral axis divides this strip
        cut_0 = minimum(h, maximum(0.0, x__value))
        _t33 = curvature*cut_0
        # force in one zone or layer
        force_0 = -_t23*cut_0*(_t33 - 2.0*face_strain)
        _t35 = -bot_bars_depth*curvature + face_strain
        # force in one zone or layer
        force_2 = At_bot_c*_t35
        _t37 = -curvature*top_bars_depth + face_strain
        # force in one zone or layer
        force_3 = At_top_c*_t37
        # what is left of force and moment equilibrium
        residual = (
            abs(-N + force_0 + force_2 + force_3) + abs(-(1/6)*b*cut_0**2*(2.0*_t33 -
            3.0*face_strain) + bot_bars_depth*force_2 + face_moment + force_3*top_bars_depth)/h
        )
        # size of the internal forces
        force_scale = abs(force_0) + abs(force_2) + abs(force_3)

        work[16 * TILE + row] = x__value
        work[17 * TILE + row] = _t35
        work[18 * TILE + row] = _t37
        work[19 * TILE + row] = residual
        work[20 * TILE + row] = force_scale


@helper
def stage_10(work: Reals) -> None:
    for row in range(TILE):
        As_bot = work[2 * TILE + row]
        As_top = work[4 * TILE + row]
        n = work[6 * TILE + row]
        unloaded = work[22 * TILE + row] != 0.0
        fault__1 = work[35 * TILE + row]
        case__regime = work[23 * TILE + row]
        face_strain = work[24 * TILE + row]
        curvature = work[25 * TILE + row]
        has_axis = work[28 * TILE + row] != 0.0
        x__value = work[16 * TILE + row]
        _t35 = work[17 * TILE + row]
        _t37 = work[18 * TILE + row]
        residual = work[19 * TILE + row]
        force_scale = work[20 * TILE + row]

        # greatest concrete compression
        sigma_c__value = maximum(0.0, face_strain)
        # stress in the bottom steel, tension negative; NaN if there is none
        sigma_s_bot__value = _t35*n
        # stress in the top steel, tension negative; NaN if there is none
        sigma_s_top__value = _t37*n
        # sigma_s_top has no finite value for these inputs
        fault__29 = where((As_top <= 0.0) | (abs(sigma_s_top__value) < np.inf), 0.0, 29.0)
        # sigma_s_bot has no finite value for these inputs
        fault__28 = where((As_bot <= 0.0) | (abs(sigma_s_bot__value) < np.inf), fault__29, 28.0)
        # sigma_c has no finite value for these inputs
        fault__27 = where(abs(sigma_c__value) < np.inf, fault__28, 27.0)
        # x has no finite value for these inputs
        fault__26 = where(~has_axis | (x__value >= 0.0) | (x__value <= 0.0), fault__27, 26.0)
        # the stresses failed the equilibrium check; the inputs may be too extreme in magnitude
        fault__25 = (
            where(unloaded | ((curvature >= 0.0) & (residual < 1e-10*force_scale)), fault__26, 25.0)
        )
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__25, fault__1)
        case__solved = case__fault == 0.0
        x__out = where(case__solved & has_axis, x__value, np.nan)
        sigma_c__out = where(case__solved, sigma_c__value, np.nan)
        sigma_s_bot__out = where(case__solved & (As_bot > 0.0), sigma_s_bot__value, np.nan)
        sigma_s_top__out = where(case__solved & (As_top > 0.0), sigma_s_top__value, np.nan)
        sigma_ct__out = where(case__solved, 0.0, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[15 * TILE + row] = case__fault
        work[9 * TILE + row] = x__out
        work[10 * TILE + row] = sigma_c__out
        work[11 * TILE + row] = sigma_s_bot__out
        work[12 * TILE + row] = sigma_s_top__out
        work[13 * TILE + row] = sigma_ct__out
        work[14 * TILE + row] = case__regime_out


def solve_87d9d372fb45303a(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        stage_6(work, count)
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

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
