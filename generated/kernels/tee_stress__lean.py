"""Numba kernel of `tee_stress`.

Written by `rckern generate` from derivations/sections/tee_stress.py. Do not edit.

Inputs: b, h, b_flange, h_flange, As_bot, a_bot, As_top, a_top, n, N, M.
Operations a case, outside root finding: 559.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 58
INPUTS = 11
OUTPUTS = 5
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 3, 3, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 1, 1, 2, 2, 3, 3, 3, 3, 4, 5,
    5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        As_bot = work[4 * TILE + row]
        a_bot = work[5 * TILE + row]
        As_top = work[6 * TILE + row]
        a_top = work[7 * TILE + row]
        n = work[8 * TILE + row]
        N = work[9 * TILE + row]
        M = work[10 * TILE + row]

        # transformed area of As_bot in compression
        At_bot_c = As_bot*n
        # transformed area of As_top in compression
        At_top_c = As_top*n
        _t3 = b_flange*h_flange
        _t5 = h - h_flange
        _t6 = _t5*b
        _t7 = _t3 + _t6
        _t8 = h_flange**2
        _t9 = (1/2)*b_flange
        _t10 = h + h_flange
        _t11 = (1/2)*_t10*_t6 + _t8*_t9
        # depth of the gross centroid
        z_c = _t11/_t7
        # the load's moment about the top face
        M_top_face = M - N*z_c
        # the load's moment about the bottom face
        M_bottom_face = M + N*(h - z_c)
        _t14 = a_bot - h
        # the load's moment about the bottom bars
        M_bot_bars = M + N*(-_t14 - z_c)
        # the load's moment about the top bars
        M_top_bars = M + N*(a_top - z_c)
        # there is no load
        unloaded = (M == 0.0) & (N == 0.0)

        work[18 * TILE + row] = At_bot_c
        work[19 * TILE + row] = At_top_c
        work[20 * TILE + row] = _t3
        work[21 * TILE + row] = _t5
        work[22 * TILE + row] = _t6
        work[23 * TILE + row] = _t7
        work[24 * TILE + row] = _t8
        work[25 * TILE + row] = _t9
        work[26 * TILE + row] = _t10
        work[27 * TILE + row] = _t11
        work[28 * TILE + row] = M_top_face
        work[29 * TILE + row] = M_bottom_face
        work[30 * TILE + row] = _t14
        work[31 * TILE + row] = M_bot_bars
        work[32 * TILE + row] = M_top_bars
        work[33 * TILE + row] = flag(unloaded)


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_top_c = work[19 * TILE + row]
        _t5 = work[21 * TILE + row]
        _t8 = work[24 * TILE + row]
        _t10 = work[26 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        _t14 = work[30 * TILE + row]
        M_bot_bars = work[31 * TILE + row]
        M_top_bars = work[32 * TILE + row]

        _t15 = At_top_c*a_top
        _t16 = M_top_bars*_t15
        _t17 = At_bot_c*_t14
        _t18 = M_bot_bars*_t17 - _t16
        _t20 = At_bot_c*M_bot_bars
        _t21 = 3.0*M_bottom_face
        _t22 = 3.0*h
        _t23 = 2.0*h_flange
        _t25 = _t21*h
        _t26 = _t21*h_flange
        _t27 = 2.0*_t8
        # unbalanced moment if the neutral axis were at the top face
        trial_top_face = (
            where(M_top_face > 0.0, _t18, _t14*_t20 - _t16 + (1/6)*_t5*b*(N*(_t10*h - _t27) - _t25 -
            _t26) + (1/6)*_t8*b_flange*(N*(_t22 - _t23) - _t21))
        )
        _t28 = N*h_flange
        _t29 = a_top - h_flange
        _t30 = At_top_c*M_top_bars
        _t31 = _t14 + h_flange
        _t32 = 3.0*M_top_face
        _t33 = (1/6)*b_flange
        _t34 = _t33*_t8
        _t35 = _t5**2

        work[31 * TILE + row] = _t15
        work[32 * TILE + row] = _t17
        work[34 * TILE + row] = _t18
        work[35 * TILE + row] = _t20
        work[36 * TILE + row] = _t21
        work[37 * TILE + row] = _t22
        work[38 * TILE + row] = _t23
        work[39 * TILE + row] = _t25
        work[40 * TILE + row] = _t26
        work[41 * TILE + row] = _t27
        work[42 * TILE + row] = trial_top_face
        work[43 * TILE + row] = _t28
        work[44 * TILE + row] = _t29
        work[45 * TILE + row] = _t30
        work[46 * TILE + row] = _t31
        work[47 * TILE + row] = _t32
        work[48 * TILE + row] = _t33
        work[49 * TILE + row] = _t34
        work[50 * TILE + row] = _t35


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        _t3 = work[20 * TILE + row]
        _t5 = work[21 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        _t20 = work[35 * TILE + row]
        _t21 = work[36 * TILE + row]
        _t23 = work[38 * TILE + row]
        _t28 = work[43 * TILE + row]
        _t29 = work[44 * TILE + row]
        _t30 = work[45 * TILE + row]
        _t31 = work[46 * TILE + row]
        _t32 = work[47 * TILE + row]
        _t34 = work[49 * TILE + row]
        _t35 = work[50 * TILE + row]

        # unbalanced moment if the neutral axis were at the web top
        trial_web_top = (
            where(M_top_face + _t28 > 0.0, _t20*_t31 - _t29*_t30 + _t34*(_t28 + _t32), _t20*_t31 -
            _t29*_t30 + (1/6)*_t35*b*(N*_t5 - _t21))
        )
        _t37 = _t20*a_bot
        _t38 = a_top - h
        _t40 = (1/6)*b
        _t41 = 6.0*M_top_face
        _t42 = N*_t23 + _t32
        _t43 = (1/6)*_t3
        _t44 = -_t30*_t38 + _t37
        _t36 = M_bottom_face > 0.0
        # unbalanced moment if the neutral axis were at the bottom face
        trial_bottom_face = (
            where(_t36, -_t30*_t38 + _t35*_t40*(N*(_t23 + h) + _t32) + _t37 + _t43*(_t41*h +
            h_flange*(3.0*N*h - _t42)), _t44)
        )

        work[44 * TILE + row] = trial_web_top
        work[46 * TILE + row] = _t38
        work[47 * TILE + row] = _t40
        work[51 * TILE + row] = _t41
        work[52 * TILE + row] = _t42
        work[53 * TILE + row] = _t43
        work[54 * TILE + row] = _t44
        work[55 * TILE + row] = trial_bottom_face


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[4 * TILE + row]
        a_bot = work[5 * TILE + row]
        As_top = work[6 * TILE + row]
        a_top = work[7 * TILE + row]
        n = work[8 * TILE + row]
        N = work[9 * TILE + row]
        M = work[10 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_top_c = work[19 * TILE + row]
        _t7 = work[23 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        unloaded = work[33 * TILE + row] != 0.0

        _t45 = At_bot_c + At_top_c
        _t36 = M_bottom_face > 0.0
        # no equilibrium: without steel or tensile concrete, N and M must be a compression inside
        # the section
        fault__30 = where(unloaded | (_t45 != 0.0) | (_t36 & (M_top_face < 0.0)), 0.0, 30.0)
        # the steel area must be less than the concrete's
        fault__28 = where(As_bot + As_top < _t7, fault__30, 28.0)
        # a_top must lie inside the section: above 0 and below h
        fault__27 = (
            where(((As_top == 0.0) & (a_top <= h)) | ((a_top > 0.0) & (a_top < h)), fault__28, 27.0)
        )
        # a_bot must lie inside the section: above 0 and below h
        fault__26 = (
            where(((As_bot == 0.0) & (a_bot <= h)) | ((a_bot > 0.0) & (a_bot < h)), fault__27, 26.0)
        )
        # M must be a finite number
        fault__22 = where(abs(M) < np.inf, fault__26, 22.0)
        # N must be a finite number
        fault__21 = where(abs(N) < np.inf, fault__22, 21.0)
        # n must be greater than 0
        fault__20 = where(n > 0.0, fault__21, 20.0)
        # n must be a finite number
        fault__19 = where(abs(n) < np.inf, fault__20, 19.0)
        # a_top must be at least 0
        fault__18 = where(a_top >= 0.0, fault__19, 18.0)
        # a_top must be a finite number
        fault__17 = where(abs(a_top) < np.inf, fault__18, 17.0)
        # As_top must be at least 0
        fault__16 = where(As_top >= 0.0, fault__17, 16.0)

        work[56 * TILE + row] = _t45
        work[57 * TILE + row] = fault__16


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        As_bot = work[4 * TILE + row]
        a_bot = work[5 * TILE + row]
        As_top = work[6 * TILE + row]
        fault__16 = work[57 * TILE + row]

        # As_top must be a finite number
        fault__15 = where(abs(As_top) < np.inf, fault__16, 15.0)
        # a_bot must be at least 0
        fault__14 = where(a_bot >= 0.0, fault__15, 14.0)
        # a_bot must be a finite number
        fault__13 = where(abs(a_bot) < np.inf, fault__14, 13.0)
        # As_bot must be at least 0
        fault__12 = where(As_bot >= 0.0, fault__13, 12.0)
        # As_bot must be a finite number
        fault__11 = where(abs(As_bot) < np.inf, fault__12, 11.0)
        # h_flange must be at most the overall height h
        fault__10 = where(h_flange <= h, fault__11, 10.0)
        # b_flange must be at least the web's width b
        fault__9 = where(b_flange >= b, fault__10, 9.0)
        # h_flange must be greater than 0
        fault__8 = where(h_flange > 0.0, fault__9, 8.0)
        # h_flange must be a finite number
        fault__7 = where(abs(h_flange) < np.inf, fault__8, 7.0)
        # b_flange must be greater than 0
        fault__6 = where(b_flange > 0.0, fault__7, 6.0)
        # b_flange must be a finite number
        fault__5 = where(abs(b_flange) < np.inf, fault__6, 5.0)
        # h must be greater than 0
        fault__4 = where(h > 0.0, fault__5, 4.0)
        # h must be a finite number
        fault__3 = where(abs(h) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)

        work[57 * TILE + row] = fault__1


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[7 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_top_c = work[19 * TILE + row]
        _t14 = work[30 * TILE + row]
        unloaded = work[33 * TILE + row] != 0.0
        trial_top_face = work[42 * TILE + row]
        trial_web_top = work[44 * TILE + row]
        trial_bottom_face = work[55 * TILE + row]

        # the load compresses the web top
        web_top_compressed = trial_web_top < 0.0
        _t46 = ~web_top_compressed
        # the load compresses the top face
        top_face_compressed = trial_top_face < 0.0
        # the load compresses the bottom face
        bottom_face_compressed = trial_bottom_face < 0.0
        # the first regime that applies
        case__regime = (
            where(unloaded, 1.0, where(bottom_face_compressed & top_face_compressed, 2.0, where(_t46
            & top_face_compressed, 3.0, where(top_face_compressed & web_top_compressed &
            ~bottom_face_compressed, 4.0, where(_t46 & bottom_face_compressed, 5.0,
            where(bottom_face_compressed & web_top_compressed & ~top_face_compressed, 6.0,
            where(At_bot_c*At_top_c*(-_t14 - a_top) == 0.0, 7.0, 8.0)))))))
        )

        work[42 * TILE + row] = case__regime


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_top_c = work[19 * TILE + row]
        _t3 = work[20 * TILE + row]
        _t6 = work[22 * TILE + row]
        _t7 = work[23 * TILE + row]
        _t10 = work[26 * TILE + row]
        _t11 = work[27 * TILE + row]
        M_top_face = work[28 * TILE + row]
        _t14 = work[30 * TILE + row]
        _t15 = work[31 * TILE + row]
        _t17 = work[32 * TILE + row]
        _t45 = work[56 * TILE + row]
        case__regime = work[42 * TILE + row]

        in__uncracked = case__regime == 2.0
        _t47 = 1.0/where(in__uncracked, _t45 + _t7, _t45)
        # depth of the transformed centroid
        z_g = _t47*where(in__uncracked, _t11 + _t15 - _t17, At_top_c*a_top - _t17)
        _t48 = -3.0*z_g
        _t49 = h_flange*(_t48 + h_flange) + 3.0*z_g**2
        _t50 = (1/3)*_t6
        _t51 = (1/3)*_t3
        _t53 = At_bot_c*(_t14 + z_g)**2 + At_top_c*(-a_top + z_g)**2
        # moments about z_g
        kappa_linear = (
            (M_top_face + N*z_g)/where(in__uncracked, _t49*_t51 + _t50*(_t49 + h*(_t10 + _t48)) +
            _t53, _t53)
        )
        in__all_tension = case__regime == 8.0
        _t54 = in__all_tension | in__uncracked
        in__cracked_hogging_web = case__regime == 5.0
        in__cracked_hogging_flange = case__regime == 6.0
        # the top is the more compressed face
        sagging = (
            ~(in__cracked_hogging_flange | in__cracked_hogging_web) & (~_t54 | (kappa_linear >=
            0.0))
        )
        # N alone strains it uniformly; the bars carry N
        mean_strain = N*_t47

        work[20 * TILE + row] = z_g
        work[23 * TILE + row] = _t50
        work[26 * TILE + row] = _t51
        work[27 * TILE + row] = kappa_linear
        work[31 * TILE + row] = flag(_t54)
        work[32 * TILE + row] = flag(sagging)
        work[44 * TILE + row] = mean_strain


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        N = work[9 * TILE + row]
        _t6 = work[22 * TILE + row]
        _t8 = work[24 * TILE + row]
        _t18 = work[34 * TILE + row]
        _t20 = work[35 * TILE + row]
        _t21 = work[36 * TILE + row]
        _t23 = work[38 * TILE + row]
        _t25 = work[39 * TILE + row]
        _t26 = work[40 * TILE + row]
        _t27 = work[41 * TILE + row]
        _t30 = work[45 * TILE + row]
        _t33 = work[48 * TILE + row]
        _t34 = work[49 * TILE + row]
        _t35 = work[50 * TILE + row]
        _t40 = work[47 * TILE + row]
        _t42 = work[52 * TILE + row]
        _t44 = work[54 * TILE + row]
        case__regime = work[42 * TILE + row]

        _t55 = 2.0*h
        _t56 = (1/6)*_t6
        _t57 = -_t23 + _t55
        _t58 = N*_t57 - _t21
        _t59 = _t33*_t58
        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        in__cracked_hogging_web = case__regime == 5.0
        # coefficient of x_cracked**0
        x_cracked__c0 = (
            where(in__cracked_sagging_flange, _t18, where(in__cracked_sagging_web, _t18 - _t34*_t42
            + _t40*_t42*_t8, where(in__cracked_hogging_web, _t44, _t35*_t59 + _t44 - _t56*(N*(_t27 +
            h*(_t55 - 4.0*h_flange)) - _t25 + _t26))))
        )
        _t60 = _t20 + _t30

        work[22 * TILE + row] = _t56
        work[34 * TILE + row] = _t57
        work[35 * TILE + row] = _t58
        work[36 * TILE + row] = _t59
        work[39 * TILE + row] = x_cracked__c0
        work[40 * TILE + row] = _t60


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        N = work[9 * TILE + row]
        _t8 = work[24 * TILE + row]
        _t9 = work[25 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        _t22 = work[37 * TILE + row]
        _t28 = work[43 * TILE + row]
        _t33 = work[48 * TILE + row]
        _t35 = work[50 * TILE + row]
        _t40 = work[47 * TILE + row]
        _t41 = work[51 * TILE + row]
        _t42 = work[52 * TILE + row]
        _t43 = work[53 * TILE + row]
        case__regime = work[42 * TILE + row]
        _t56 = work[22 * TILE + row]
        _t57 = work[34 * TILE + row]
        _t58 = work[35 * TILE + row]
        _t59 = work[36 * TILE + row]
        _t60 = work[40 * TILE + row]

        _t61 = (1/3)*b
        _t62 = N*_t40
        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        in__cracked_hogging_web = case__regime == 5.0
        # coefficient of x_cracked**1
        x_cracked__c1 = (
            where(in__cracked_sagging_flange, _t60, where(in__cracked_sagging_web,
            -_t42*_t61*h_flange - _t43*(-3.0*_t28 - _t41) + _t60 + _t62*_t8,
            where(in__cracked_hogging_web, -_t60, (1/6)*N*_t35*b_flange - _t56*(6.0*M_bottom_face +
            N*(-_t22 + 3.0*h_flange)) - (1/6)*_t57*_t58*b_flange - _t60)))
        )
        _t64 = N*_t33
        # coefficient of x_cracked**2
        x_cracked__c2 = (
            where(in__cracked_sagging_flange, M_top_face*_t9, where(in__cracked_sagging_web,
            -_t28*_t61 + (1/6)*_t42*b, where(in__cracked_hogging_web, -(1/2)*M_bottom_face*b,
            -_t57*_t64 + _t59)))
        )
        in__cracked_hogging_flange = case__regime == 6.0
        # coefficient of x_cracked**3
        x_cracked__c3 = where(in__cracked_hogging_flange | in__cracked_sagging_flange, _t64, _t62)

        work[22 * TILE + row] = _t61
        work[24 * TILE + row] = x_cracked__c1
        work[25 * TILE + row] = x_cracked__c2
        work[34 * TILE + row] = x_cracked__c3


@helper
def stage_10(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        N = work[9 * TILE + row]
        _t5 = work[21 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        fault__1 = work[57 * TILE + row]
        case__regime = work[42 * TILE + row]

        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        _t65 = in__cracked_sagging_flange | in__cracked_sagging_web
        # depth of the load's line of action
        z_load = where(_t65, -M_top_face, M_bottom_face)/N
        in__cracked_hogging_flange = case__regime == 6.0
        _t66 = N > 0.0
        # the axis lies beyond a compression
        x_low = (
            where(in__cracked_sagging_web, where(_t66, maximum(h_flange, z_load), h_flange),
            where(in__cracked_hogging_flange, where(_t66, maximum(_t5, z_load), _t5), where(_t66,
            maximum(0.0, z_load), 0.0)))
        )
        # the axis lies short of a tension
        x_high = where(N < 0.0, minimum(h, z_load), h)
        x_cracked__start = (1/2)*x_high + (1/2)*x_low
        case__admitted = fault__1 == 0.0
        in__cracked_hogging_web = case__regime == 5.0
        x_cracked__needed = (
            case__admitted & (in__cracked_hogging_flange | in__cracked_hogging_web |
            in__cracked_sagging_flange | in__cracked_sagging_web)
        )

        work[35 * TILE + row] = flag(_t65)
        work[36 * TILE + row] = x_low
        work[37 * TILE + row] = x_high
        work[40 * TILE + row] = x_cracked__start
        work[41 * TILE + row] = flag(x_cracked__needed)


@helper
def residual_11(x_cracked__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    x_cracked__c0 = work[39 * TILE + row]
    x_cracked__c1 = work[24 * TILE + row]
    x_cracked__c2 = work[25 * TILE + row]
    x_cracked__c3 = work[34 * TILE + row]
    _f0 = (
        x_cracked__c0 + x_cracked__root*(x_cracked__c1 + x_cracked__root*(x_cracked__c2 +
        x_cracked__c3*x_cracked__root))
    )
    _f1 = x_cracked__c1 + x_cracked__root*(2.0*x_cracked__c2 + 3.0*x_cracked__c3*x_cracked__root)
    _f2 = x_cracked__c2 + 3.0*x_cracked__c3*x_cracked__root
    return _f0, _f1, _f2


safeguarded_11 = _roots.safeguarded(residual_11)


@helper
def stage_11(work: Reals, count: int) -> None:
    # Find x_cracked__root: the stresses have no moment about the load's line of action.
    for row in range(TILE):
        x = work[40 * TILE + row]
        work[43 * TILE + row] = _roots.halley(x, residual_11(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[43 * TILE + row]
            work[43 * TILE + row] = _roots.halley(x, residual_11(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[43 * TILE + row]
        x, settled = _roots.last_step(x, residual_11(x, work, row))
        inside = (x >= work[36 * TILE + row]) & (x <= work[37 * TILE + row])
        straggles = (work[41 * TILE + row] != 0.0) & ~(settled & inside)
        work[43 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[43 * TILE + row]) and work[41 * TILE + row] != 0.0:
            low, high = work[36 * TILE + row], work[37 * TILE + row]
            work[43 * TILE + row] = safeguarded_11(low, high, work, row)


@helper
def stage_12(work: Reals) -> None:
    for row in range(TILE):
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_top_c = work[19 * TILE + row]
        _t14 = work[30 * TILE + row]
        _t38 = work[46 * TILE + row]
        x_cracked__root = work[43 * TILE + row]

        _t67 = (1/3)*x_cracked__root**3
        _t69 = At_bot_c*(_t14 + x_cracked__root)**2 + At_top_c*(-a_top + x_cracked__root)**2
        _t70 = 3.0*x_cracked__root**2
        _t71 = 3.0*x_cracked__root
        _t72 = At_bot_c*(-a_bot + x_cracked__root)**2 + At_top_c*(_t38 + x_cracked__root)**2

        work[24 * TILE + row] = _t67
        work[25 * TILE + row] = _t69
        work[34 * TILE + row] = _t70
        work[36 * TILE + row] = _t71
        work[37 * TILE + row] = _t72


@helper
def stage_13(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        N = work[9 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        _t23 = work[38 * TILE + row]
        case__regime = work[42 * TILE + row]
        _t50 = work[23 * TILE + row]
        _t51 = work[26 * TILE + row]
        _t61 = work[22 * TILE + row]
        _t65 = work[35 * TILE + row] != 0.0
        x_cracked__root = work[43 * TILE + row]
        _t67 = work[24 * TILE + row]
        _t69 = work[25 * TILE + row]
        _t70 = work[34 * TILE + row]
        _t71 = work[36 * TILE + row]
        _t72 = work[37 * TILE + row]

        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        in__cracked_hogging_web = case__regime == 5.0
        # moments about the neutral axis
        kappa_cracked = (
            where(_t65, M_top_face + N*x_cracked__root, -M_bottom_face +
            N*x_cracked__root)/where(in__cracked_sagging_flange, _t67*b_flange + _t69,
            where(in__cracked_sagging_web, _t51*(_t70 + h_flange*(-_t71 + h_flange)) -
            _t61*(h_flange - x_cracked__root)**3 + _t69, where(in__cracked_hogging_web, _t67*b +
            _t72, _t50*(_t70 + h*(-_t23 - _t71 + h) + h_flange*(_t71 + h_flange)) + _t72 -
            (1/3)*b_flange*(h - h_flange - x_cracked__root)**3)))
        )

        work[22 * TILE + row] = kappa_cracked


@helper
def stage_14(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        case__regime = work[42 * TILE + row]
        z_g = work[20 * TILE + row]
        kappa_linear = work[27 * TILE + row]
        _t54 = work[31 * TILE + row] != 0.0
        mean_strain = work[44 * TILE + row]
        x_cracked__root = work[43 * TILE + row]
        kappa_cracked = work[22 * TILE + row]

        in__unloaded = case__regime == 1.0
        in__tie = case__regime == 7.0
        # strain at the more compressed face
        face_strain = (
            where(in__unloaded, 0.0, where(in__tie, mean_strain, where(_t54,
            maximum(kappa_linear*z_g + mean_strain, kappa_linear*(-h + z_g) + mean_strain),
            kappa_cracked*x_cracked__root)))
        )
        _t73 = in__tie | in__unloaded
        _t74 = abs(kappa_linear)
        # loss of strain per depth from that face
        curvature = (
            where(_t73, 0.0, where(_t54, where(1e-13*abs(mean_strain) < _t74*h, _t74, 0.0),
            kappa_cracked))
        )
        # the load determines a neutral axis
        has_axis = ~_t73

        work[20 * TILE + row] = face_strain
        work[22 * TILE + row] = curvature
        work[23 * TILE + row] = flag(has_axis)


@helper
def stage_15(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_top_c = work[19 * TILE + row]
        _t5 = work[21 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        _t14 = work[30 * TILE + row]
        _t38 = work[46 * TILE + row]
        sagging = work[32 * TILE + row] != 0.0
        face_strain = work[20 * TILE + row]
        curvature = work[22 * TILE + row]

        # edge 1, seen from the more compressed face
        edge_1 = where(sagging, h_flange, _t5)
        # width 0, seen from the more compressed face
        width_0 = where(sagging, b_flange, b)
        # width 1, seen from the more compressed face
        width_1 = where(sagging, b, b_flange)
        # bottom bars depth, seen from the more compressed face
        bot_bars_depth = where(sagging, -_t14, a_bot)
        # top bars depth, seen from the more compressed face
        top_bars_depth = where(sagging, a_top, -_t38)
        # face moment, seen from the more compressed face
        face_moment = where(sagging, M_top_face, -M_bottom_face)
        # depth of the neutral axis from the more compressed face; infinite under uniform strain
        x__value = face_strain/curvature
        # where the neutral axis divides this strip
        cut_0 = minimum(edge_1, maximum(0.0, x__value))
        # where the neutral axis divides this strip
        cut_1 = minimum(h, maximum(edge_1, x__value))
        _t76 = -2.0*face_strain
        _t77 = curvature*cut_0
        # force in one zone or layer
        force_0 = -(1/2)*cut_0*width_0*(_t76 + _t77)
        _t78 = cut_1 - edge_1
        # force in one zone or layer
        force_2 = -(1/2)*_t78*width_1*(_t76 + curvature*(cut_1 + edge_1))
        _t80 = -bot_bars_depth*curvature + face_strain
        # force in one zone or layer
        force_4 = At_bot_c*_t80
        _t82 = -curvature*top_bars_depth + face_strain
        # force in one zone or layer
        force_5 = At_top_c*_t82

        work[18 * TILE + row] = edge_1
        work[19 * TILE + row] = width_0
        work[21 * TILE + row] = width_1
        work[24 * TILE + row] = bot_bars_depth
        work[25 * TILE + row] = top_bars_depth
        work[26 * TILE + row] = face_moment
        work[27 * TILE + row] = x__value
        work[28 * TILE + row] = cut_0
        work[29 * TILE + row] = cut_1
        work[30 * TILE + row] = _t77
        work[31 * TILE + row] = force_0
        work[32 * TILE + row] = _t78
        work[34 * TILE + row] = force_2
        work[35 * TILE + row] = _t80
        work[36 * TILE + row] = force_4
        work[37 * TILE + row] = _t82
        work[38 * TILE + row] = force_5


@helper
def stage_16(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        N = work[9 * TILE + row]
        face_strain = work[20 * TILE + row]
        curvature = work[22 * TILE + row]
        edge_1 = work[18 * TILE + row]
        width_0 = work[19 * TILE + row]
        width_1 = work[21 * TILE + row]
        bot_bars_depth = work[24 * TILE + row]
        top_bars_depth = work[25 * TILE + row]
        face_moment = work[26 * TILE + row]
        cut_0 = work[28 * TILE + row]
        cut_1 = work[29 * TILE + row]
        _t77 = work[30 * TILE + row]
        force_0 = work[31 * TILE + row]
        _t78 = work[32 * TILE + row]
        force_2 = work[34 * TILE + row]
        force_4 = work[36 * TILE + row]
        force_5 = work[38 * TILE + row]

        _t84 = 3.0*face_strain
        # what is left of force and moment equilibrium
        residual = (
            abs(-N + force_0 + force_2 + force_4 + force_5) + abs((1/6)*_t78*width_1*(_t84*cut_1 +
            _t84*edge_1 - curvature*(cut_1*(2.0*cut_1 + 2.0*edge_1) + 2.0*edge_1**2)) +
            bot_bars_depth*force_4 - (1/6)*cut_0**2*width_0*(2.0*_t77 - _t84) + face_moment +
            force_5*top_bars_depth)/h
        )
        # size of the internal forces
        force_scale = abs(force_0) + abs(force_2) + abs(force_4) + abs(force_5)

        work[18 * TILE + row] = residual
        work[19 * TILE + row] = force_scale


@helper
def stage_17(work: Reals) -> None:
    for row in range(TILE):
        As_bot = work[4 * TILE + row]
        As_top = work[6 * TILE + row]
        n = work[8 * TILE + row]
        unloaded = work[33 * TILE + row] != 0.0
        fault__1 = work[57 * TILE + row]
        case__regime = work[42 * TILE + row]
        face_strain = work[20 * TILE + row]
        curvature = work[22 * TILE + row]
        has_axis = work[23 * TILE + row] != 0.0
        x__value = work[27 * TILE + row]
        _t80 = work[35 * TILE + row]
        _t82 = work[37 * TILE + row]
        residual = work[18 * TILE + row]
        force_scale = work[19 * TILE + row]

        # greatest concrete compression
        sigma_c__value = maximum(0.0, face_strain)
        # stress in the bottom steel, tension negative; NaN if there is none
        sigma_s_bot__value = _t80*n
        # stress in the top steel, tension negative; NaN if there is none
        sigma_s_top__value = _t82*n
        # sigma_s_top has no finite value for these inputs
        fault__35 = where((As_top <= 0.0) | (abs(sigma_s_top__value) < np.inf), 0.0, 35.0)
        # sigma_s_bot has no finite value for these inputs
        fault__34 = where((As_bot <= 0.0) | (abs(sigma_s_bot__value) < np.inf), fault__35, 34.0)
        # sigma_c has no finite value for these inputs
        fault__33 = where(abs(sigma_c__value) < np.inf, fault__34, 33.0)
        # x has no finite value for these inputs
        fault__32 = where(~has_axis | (x__value >= 0.0) | (x__value <= 0.0), fault__33, 32.0)
        # the stresses failed the equilibrium check; the inputs may be too extreme in magnitude
        fault__31 = (
            where(unloaded | ((curvature >= 0.0) & (residual < 1e-10*force_scale)), fault__32, 31.0)
        )
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__31, fault__1)
        case__solved = case__fault == 0.0
        x__out = where(case__solved & has_axis, x__value, np.nan)
        sigma_c__out = where(case__solved, sigma_c__value, np.nan)
        sigma_s_bot__out = where(case__solved & (As_bot > 0.0), sigma_s_bot__value, np.nan)
        sigma_s_top__out = where(case__solved & (As_top > 0.0), sigma_s_top__value, np.nan)
        sigma_ct__out = where(case__solved, 0.0, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[17 * TILE + row] = case__fault
        work[11 * TILE + row] = x__out
        work[12 * TILE + row] = sigma_c__out
        work[13 * TILE + row] = sigma_s_bot__out
        work[14 * TILE + row] = sigma_s_top__out
        work[15 * TILE + row] = sigma_ct__out
        work[16 * TILE + row] = case__regime_out


def solve_31e7e7129edf9146(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
    """Fill `outputs` and `codes` (regime, fault, status). An input of length 1 serves every row.

    `work` is scratch space for SLOTS * TILE numbers.
    """
    rows = len(codes[0])
    _tiles.fill(work, inputs)
    for start in range(0, rows, TILE):
        count = min(TILE, rows - start)
        _tiles.load(work, inputs, start, count)

        stage_1(work)
        _tiles.prefetch(outputs[0], start)
        stage_2(work)
        _tiles.prefetch(outputs[1], start)
        stage_3(work)
        _tiles.prefetch(outputs[2], start)
        stage_4(work)
        _tiles.prefetch(outputs[3], start)
        stage_5(work)
        _tiles.prefetch(outputs[4], start)
        stage_6(work)
        _tiles.prefetch(inputs[0], start + TILE)
        stage_7(work)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_8(work)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_9(work)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_10(work)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_11(work, count)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_12(work)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_13(work)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_14(work)
        _tiles.prefetch(inputs[8], start + TILE)
        stage_15(work)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_16(work)
        _tiles.prefetch(inputs[10], start + TILE)
        stage_17(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
