"""Numba kernel of `tee_stress`.

Written by `rckern generate` from derivations/problems/tee_stress.py. Do not edit.

Inputs: b, h, b_flange, h_flange, As_bot, a_bot, As_top, a_top, n, N, M.
Operations a case, outside root finding: 581.
"""

import numpy as np

from rckern.generated.kernels import _support
from rckern.generated.kernels._support import TILE, flag, helper, maximum, minimum, where

SLOTS = 62
INPUTS = 11
OUTPUTS = 5
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 3, 3, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 1, 1, 2, 2, 3, 3, 3, 3, 4, 5,
    5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work):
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
        _t15 = At_top_c*a_top
        _t16 = M_top_bars*_t15
        _t17 = At_bot_c*_t14
        _t18 = M_bot_bars*_t17 - _t16
        _t20 = At_bot_c*M_bot_bars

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
        work[31 * TILE + row] = M_top_bars
        work[32 * TILE + row] = flag(unloaded)
        work[33 * TILE + row] = _t15
        work[34 * TILE + row] = _t16
        work[35 * TILE + row] = _t17
        work[36 * TILE + row] = _t18
        work[37 * TILE + row] = _t20


@helper
def stage_2(work):
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        At_top_c = work[19 * TILE + row]
        _t5 = work[21 * TILE + row]
        _t8 = work[24 * TILE + row]
        _t10 = work[26 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        _t14 = work[30 * TILE + row]
        M_top_bars = work[31 * TILE + row]
        _t16 = work[34 * TILE + row]
        _t18 = work[36 * TILE + row]
        _t20 = work[37 * TILE + row]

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
        # the load compresses the top face
        top_face_compressed = trial_top_face < 0.0
        _t28 = N*h_flange
        _t29 = a_top - h_flange
        _t30 = At_top_c*M_top_bars
        _t31 = _t14 + h_flange
        _t32 = 3.0*M_top_face
        _t33 = (1/6)*b_flange
        _t34 = _t33*_t8
        _t35 = _t5**2

        work[31 * TILE + row] = _t21
        work[34 * TILE + row] = _t22
        work[38 * TILE + row] = _t23
        work[39 * TILE + row] = _t25
        work[40 * TILE + row] = _t26
        work[41 * TILE + row] = _t27
        work[42 * TILE + row] = flag(top_face_compressed)
        work[43 * TILE + row] = _t28
        work[44 * TILE + row] = _t29
        work[45 * TILE + row] = _t30
        work[46 * TILE + row] = _t31
        work[47 * TILE + row] = _t32
        work[48 * TILE + row] = _t33
        work[49 * TILE + row] = _t34
        work[50 * TILE + row] = _t35


@helper
def stage_3(work):
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        _t3 = work[20 * TILE + row]
        _t5 = work[21 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        _t20 = work[37 * TILE + row]
        _t21 = work[31 * TILE + row]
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
        # the load compresses the web top
        web_top_compressed = trial_web_top < 0.0
        _t36 = M_bottom_face > 0.0
        _t37 = _t20*a_bot
        _t38 = a_top - h
        _t40 = (1/6)*b
        _t41 = 6.0*M_top_face
        _t42 = N*_t23 + _t32
        _t43 = (1/6)*_t3
        _t44 = -_t30*_t38 + _t37

        work[44 * TILE + row] = flag(web_top_compressed)
        work[46 * TILE + row] = flag(_t36)
        work[51 * TILE + row] = _t37
        work[52 * TILE + row] = _t38
        work[53 * TILE + row] = _t40
        work[54 * TILE + row] = _t41
        work[55 * TILE + row] = _t42
        work[56 * TILE + row] = _t43
        work[57 * TILE + row] = _t44


@helper
def stage_4(work):
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        As_bot = work[4 * TILE + row]
        As_top = work[6 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_top_c = work[19 * TILE + row]
        _t7 = work[23 * TILE + row]
        M_top_face = work[28 * TILE + row]
        unloaded = work[32 * TILE + row] != 0.0
        _t23 = work[38 * TILE + row]
        _t30 = work[45 * TILE + row]
        _t32 = work[47 * TILE + row]
        _t35 = work[50 * TILE + row]
        _t36 = work[46 * TILE + row] != 0.0
        _t37 = work[51 * TILE + row]
        _t38 = work[52 * TILE + row]
        _t40 = work[53 * TILE + row]
        _t41 = work[54 * TILE + row]
        _t42 = work[55 * TILE + row]
        _t43 = work[56 * TILE + row]
        _t44 = work[57 * TILE + row]

        # unbalanced moment if the neutral axis were at the bottom face
        trial_bottom_face = (
            where(_t36, -_t30*_t38 + _t35*_t40*(N*(_t23 + h) + _t32) + _t37 + _t43*(_t41*h +
            h_flange*(3.0*N*h - _t42)), _t44)
        )
        # the load compresses the bottom face
        bottom_face_compressed = trial_bottom_face < 0.0
        _t45 = At_bot_c + At_top_c
        # no equilibrium: without steel or tensile concrete, N and M must be a compression inside
        # the section
        fault__30 = where(unloaded | (_t45 != 0.0) | (_t36 & (M_top_face < 0.0)), 0.0, 30.0)
        # the steel area must be less than the concrete's
        fault__28 = where(As_bot + As_top < _t7, fault__30, 28.0)
        # a_top must lie inside the section: above 0 and below h
        fault__27 = (
            where(((As_top == 0.0) & (a_top <= h)) | ((a_top > 0.0) & (a_top < h)), fault__28, 27.0)
        )

        work[46 * TILE + row] = flag(bottom_face_compressed)
        work[47 * TILE + row] = _t45
        work[51 * TILE + row] = fault__27


@helper
def stage_5(work):
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[4 * TILE + row]
        a_bot = work[5 * TILE + row]
        As_top = work[6 * TILE + row]
        a_top = work[7 * TILE + row]
        n = work[8 * TILE + row]
        N = work[9 * TILE + row]
        M = work[10 * TILE + row]
        fault__27 = work[51 * TILE + row]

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
        # As_top must be a finite number
        fault__15 = where(abs(As_top) < np.inf, fault__16, 15.0)
        # a_bot must be at least 0
        fault__14 = where(a_bot >= 0.0, fault__15, 14.0)
        # a_bot must be a finite number
        fault__13 = where(abs(a_bot) < np.inf, fault__14, 13.0)
        # As_bot must be at least 0
        fault__12 = where(As_bot >= 0.0, fault__13, 12.0)

        work[51 * TILE + row] = fault__12


@helper
def stage_6(work):
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        As_bot = work[4 * TILE + row]
        unloaded = work[32 * TILE + row] != 0.0
        top_face_compressed = work[42 * TILE + row] != 0.0
        web_top_compressed = work[44 * TILE + row] != 0.0
        bottom_face_compressed = work[46 * TILE + row] != 0.0
        fault__12 = work[51 * TILE + row]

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
        case__admitted = fault__1 == 0.0
        # regime: the whole section is compressed
        in__uncracked = bottom_face_compressed & top_face_compressed & ~unloaded
        upto__uncracked = unloaded | (bottom_face_compressed & top_face_compressed)
        _t46 = ~web_top_compressed

        work[51 * TILE + row] = fault__1
        work[58 * TILE + row] = flag(case__admitted)
        work[59 * TILE + row] = flag(in__uncracked)
        work[60 * TILE + row] = flag(upto__uncracked)
        work[61 * TILE + row] = flag(_t46)


@helper
def stage_7(work):
    for row in range(TILE):
        a_top = work[7 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_top_c = work[19 * TILE + row]
        _t7 = work[23 * TILE + row]
        _t14 = work[30 * TILE + row]
        top_face_compressed = work[42 * TILE + row] != 0.0
        web_top_compressed = work[44 * TILE + row] != 0.0
        bottom_face_compressed = work[46 * TILE + row] != 0.0
        _t45 = work[47 * TILE + row]
        in__uncracked = work[59 * TILE + row] != 0.0
        upto__uncracked = work[60 * TILE + row] != 0.0
        _t46 = work[61 * TILE + row] != 0.0

        # regime: top compressed, axis in the flange
        in__cracked_sagging_flange = _t46 & top_face_compressed & ~upto__uncracked
        upto__cracked_sagging_flange = upto__uncracked | (_t46 & top_face_compressed)
        _t47 = ~bottom_face_compressed
        # regime: top compressed, axis in the web
        in__cracked_sagging_web = _t47 & web_top_compressed & ~upto__cracked_sagging_flange
        upto__cracked_sagging_web = upto__cracked_sagging_flange | (_t47 & web_top_compressed)
        # regime: bottom compressed, axis in the web
        in__cracked_hogging_web = _t46 & bottom_face_compressed & ~upto__cracked_sagging_web
        upto__cracked_hogging_web = upto__cracked_sagging_web | (_t46 & bottom_face_compressed)
        _t48 = ~top_face_compressed
        # regime: bottom compressed, axis in the flange
        in__cracked_hogging_flange = _t48 & web_top_compressed & ~upto__cracked_hogging_web
        upto__cracked_hogging_flange = upto__cracked_hogging_web | (_t48 & web_top_compressed)
        _t49 = At_bot_c*At_top_c*(-_t14 - a_top) == 0.0
        # regime: tension right through the one layer
        in__tie = _t49 & ~upto__cracked_hogging_flange
        upto__tie = _t49 | upto__cracked_hogging_flange
        # regime: the whole section is stretched
        in__all_tension = ~upto__tie
        _t50 = 1.0/where(in__uncracked, _t45 + _t7, _t45)

        work[23 * TILE + row] = flag(in__cracked_sagging_flange)
        work[42 * TILE + row] = flag(in__cracked_sagging_web)
        work[44 * TILE + row] = flag(in__cracked_hogging_web)
        work[46 * TILE + row] = flag(in__cracked_hogging_flange)
        work[47 * TILE + row] = flag(in__tie)
        work[60 * TILE + row] = flag(in__all_tension)
        work[61 * TILE + row] = _t50


@helper
def stage_8(work):
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_top_c = work[19 * TILE + row]
        _t3 = work[20 * TILE + row]
        _t6 = work[22 * TILE + row]
        _t10 = work[26 * TILE + row]
        _t11 = work[27 * TILE + row]
        M_top_face = work[28 * TILE + row]
        _t14 = work[30 * TILE + row]
        _t15 = work[33 * TILE + row]
        _t17 = work[35 * TILE + row]
        in__uncracked = work[59 * TILE + row] != 0.0
        in__all_tension = work[60 * TILE + row] != 0.0
        _t50 = work[61 * TILE + row]

        # depth of the transformed centroid
        z_g = _t50*where(in__uncracked, _t11 + _t15 - _t17, At_top_c*a_top - _t17)
        _t51 = -3.0*z_g
        _t52 = h_flange*(_t51 + h_flange) + 3.0*z_g**2
        _t53 = (1/3)*_t6
        _t54 = (1/3)*_t3
        _t56 = At_bot_c*(_t14 + z_g)**2 + At_top_c*(-a_top + z_g)**2
        # moments about z_g
        kappa_linear = (
            (M_top_face + N*z_g)/where(in__uncracked, _t52*_t54 + _t53*(_t52 + h*(_t10 + _t51)) +
            _t56, _t56)
        )
        _t57 = in__all_tension | in__uncracked

        work[20 * TILE + row] = z_g
        work[26 * TILE + row] = _t53
        work[27 * TILE + row] = _t54
        work[33 * TILE + row] = kappa_linear
        work[35 * TILE + row] = flag(_t57)


@helper
def stage_9(work):
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        N = work[9 * TILE + row]
        _t6 = work[22 * TILE + row]
        _t8 = work[24 * TILE + row]
        unloaded = work[32 * TILE + row] != 0.0
        _t18 = work[36 * TILE + row]
        _t20 = work[37 * TILE + row]
        _t21 = work[31 * TILE + row]
        _t23 = work[38 * TILE + row]
        _t25 = work[39 * TILE + row]
        _t26 = work[40 * TILE + row]
        _t27 = work[41 * TILE + row]
        _t30 = work[45 * TILE + row]
        _t33 = work[48 * TILE + row]
        _t34 = work[49 * TILE + row]
        _t35 = work[50 * TILE + row]
        _t40 = work[53 * TILE + row]
        _t42 = work[55 * TILE + row]
        _t44 = work[57 * TILE + row]
        in__cracked_sagging_flange = work[23 * TILE + row] != 0.0
        in__cracked_sagging_web = work[42 * TILE + row] != 0.0
        in__cracked_hogging_web = work[44 * TILE + row] != 0.0
        in__tie = work[47 * TILE + row] != 0.0
        _t50 = work[61 * TILE + row]
        kappa_linear = work[33 * TILE + row]
        _t57 = work[35 * TILE + row] != 0.0

        # the top is the more compressed face
        sagging = (
            in__cracked_sagging_flange | in__cracked_sagging_web | in__tie | unloaded | (_t57 &
            (kappa_linear >= 0.0))
        )
        # N alone strains it uniformly; the bars carry N
        mean_strain = N*_t50
        _t58 = 2.0*h
        _t59 = (1/6)*_t6
        _t60 = -_t23 + _t58
        _t61 = N*_t60 - _t21
        _t62 = _t33*_t61
        # coefficient of x_cracked**0
        x_cracked__c0 = (
            where(in__cracked_sagging_flange, _t18, where(in__cracked_sagging_web, _t18 - _t34*_t42
            + _t40*_t42*_t8, where(in__cracked_hogging_web, _t44, _t35*_t62 + _t44 - _t59*(N*(_t27 +
            h*(_t58 - 4.0*h_flange)) - _t25 + _t26))))
        )
        _t63 = _t20 + _t30
        _t64 = (1/3)*b
        _t65 = N*_t40

        work[22 * TILE + row] = flag(sagging)
        work[31 * TILE + row] = mean_strain
        work[36 * TILE + row] = _t59
        work[37 * TILE + row] = _t60
        work[39 * TILE + row] = _t61
        work[40 * TILE + row] = _t62
        work[41 * TILE + row] = x_cracked__c0
        work[45 * TILE + row] = _t63
        work[49 * TILE + row] = _t64
        work[53 * TILE + row] = _t65


@helper
def stage_10(work):
    for row in range(TILE):
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        N = work[9 * TILE + row]
        _t8 = work[24 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        _t22 = work[34 * TILE + row]
        _t28 = work[43 * TILE + row]
        _t33 = work[48 * TILE + row]
        _t35 = work[50 * TILE + row]
        _t41 = work[54 * TILE + row]
        _t42 = work[55 * TILE + row]
        _t43 = work[56 * TILE + row]
        in__cracked_sagging_flange = work[23 * TILE + row] != 0.0
        in__cracked_sagging_web = work[42 * TILE + row] != 0.0
        in__cracked_hogging_web = work[44 * TILE + row] != 0.0
        _t59 = work[36 * TILE + row]
        _t60 = work[37 * TILE + row]
        _t61 = work[39 * TILE + row]
        _t63 = work[45 * TILE + row]
        _t64 = work[49 * TILE + row]
        _t65 = work[53 * TILE + row]

        # coefficient of x_cracked**1
        x_cracked__c1 = (
            where(in__cracked_sagging_flange, _t63, where(in__cracked_sagging_web,
            -_t42*_t64*h_flange - _t43*(-3.0*_t28 - _t41) + _t63 + _t65*_t8,
            where(in__cracked_hogging_web, -_t63, (1/6)*N*_t35*b_flange - _t59*(6.0*M_bottom_face +
            N*(-_t22 + 3.0*h_flange)) - (1/6)*_t60*_t61*b_flange - _t63)))
        )
        _t67 = N*_t33

        work[24 * TILE + row] = x_cracked__c1
        work[34 * TILE + row] = _t67


@helper
def stage_11(work):
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        N = work[9 * TILE + row]
        _t5 = work[21 * TILE + row]
        _t9 = work[25 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        _t28 = work[43 * TILE + row]
        _t42 = work[55 * TILE + row]
        in__cracked_sagging_flange = work[23 * TILE + row] != 0.0
        in__cracked_sagging_web = work[42 * TILE + row] != 0.0
        in__cracked_hogging_web = work[44 * TILE + row] != 0.0
        in__cracked_hogging_flange = work[46 * TILE + row] != 0.0
        _t60 = work[37 * TILE + row]
        _t62 = work[40 * TILE + row]
        _t64 = work[49 * TILE + row]
        _t65 = work[53 * TILE + row]
        _t67 = work[34 * TILE + row]

        # coefficient of x_cracked**2
        x_cracked__c2 = (
            where(in__cracked_sagging_flange, M_top_face*_t9, where(in__cracked_sagging_web,
            -_t28*_t64 + (1/6)*_t42*b, where(in__cracked_hogging_web, -(1/2)*M_bottom_face*b,
            -_t60*_t67 + _t62)))
        )
        # coefficient of x_cracked**3
        x_cracked__c3 = where(in__cracked_hogging_flange | in__cracked_sagging_flange, _t67, _t65)
        _t68 = in__cracked_sagging_flange | in__cracked_sagging_web
        # depth of the load's line of action
        z_load = where(_t68, -M_top_face, M_bottom_face)/N
        _t69 = N > 0.0
        # the axis lies beyond a compression
        x_low = (
            where(in__cracked_sagging_web, where(_t69, maximum(h_flange, z_load), h_flange),
            where(in__cracked_hogging_flange, where(_t69, maximum(_t5, z_load), _t5), where(_t69,
            maximum(0.0, z_load), 0.0)))
        )
        _t70 = N < 0.0
        # the axis lies short of a tension
        x_high = (
            where(in__cracked_sagging_flange, where(_t70, minimum(h_flange, z_load), h_flange),
            where(in__cracked_hogging_web, where(_t70, minimum(_t5, z_load), _t5), where(_t70,
            minimum(h, z_load), h)))
        )

        work[25 * TILE + row] = x_cracked__c2
        work[34 * TILE + row] = x_cracked__c3
        work[36 * TILE + row] = flag(_t68)
        work[37 * TILE + row] = x_low
        work[39 * TILE + row] = x_high


@helper
def stage_12(work):
    for row in range(TILE):
        case__admitted = work[58 * TILE + row] != 0.0
        in__cracked_sagging_flange = work[23 * TILE + row] != 0.0
        in__cracked_sagging_web = work[42 * TILE + row] != 0.0
        in__cracked_hogging_web = work[44 * TILE + row] != 0.0
        in__cracked_hogging_flange = work[46 * TILE + row] != 0.0
        x_low = work[37 * TILE + row]
        x_high = work[39 * TILE + row]

        x_cracked__start = (1/2)*x_high + (1/2)*x_low
        x_cracked__needed = (
            case__admitted & (in__cracked_hogging_flange | in__cracked_hogging_web |
            in__cracked_sagging_flange | in__cracked_sagging_web)
        )

        work[40 * TILE + row] = x_cracked__start
        work[43 * TILE + row] = flag(x_cracked__needed)


@helper
def residual_x_cracked__root(x_cracked__root, work, row):
    """The residual, its slope, and half its second derivative."""
    x_cracked__c0 = work[41 * TILE + row]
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


@helper
def safeguarded_x_cracked__root(work, row):
    """Newton's method inside a shrinking bracket. NaN if the bounds hold no root."""
    low, high = work[37 * TILE + row], work[39 * TILE + row]
    f_low, slope_low, _ = residual_x_cracked__root(low, work, row)
    f_high, slope_high, _ = residual_x_cracked__root(high, work, row)
    if not (f_low < 0.0 < f_high or f_high < 0.0 < f_low):
        # On a border between regimes, rounding can put the root just outside.
        reach = 1e-10 * max(abs(low), abs(high))
        miss_low = 0.0 if f_low == 0.0 else abs(f_low / slope_low)
        miss_high = 0.0 if f_high == 0.0 else abs(f_high / slope_high)
        if miss_low <= reach and not miss_high < miss_low:
            return low
        return high if miss_high <= reach else np.nan
    x, last_step = 0.5 * (low + high), high - low
    # Enough for bisection alone to cross the whole range of a double.
    for _attempt in range(4400):
        f, slope, _ = residual_x_cracked__root(x, work, row)
        if np.isnan(f):
            break
        if (f < 0.0) == (f_low < 0.0):
            low = x
        else:
            high = x
        step = f / slope
        if f == 0.0 or abs(f) < 4e-16 * abs(x * slope) < np.inf:
            return x
        if not (min(low, high) < x - step < max(low, high) and abs(step) <= 0.5 * abs(last_step)):
            middle = 0.5 * (low + high)
            if middle in (low, high):
                return x
            step = x - middle
        x, last_step = x - step, step
    return np.nan


@helper
def stage_13(work, count):
    # Find x_cracked__root: the stresses have no moment about the load's line of action.
    for row in range(TILE):
        work[45 * TILE + row] = work[40 * TILE + row]
    for _step in range(5):
        for row in range(TILE):
            x = work[45 * TILE + row]
            f, slope, half_bend = residual_x_cracked__root(x, work, row)
            x -= f * slope / (slope * slope - f * half_bend)
            low, high = work[37 * TILE + row], work[39 * TILE + row]
            work[45 * TILE + row] = minimum(maximum(x, low), high)

    # A row whose next Newton step would still move it is a straggler, marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[45 * TILE + row]
        f, slope, _ = residual_x_cracked__root(x, work, row)
        size = 1e-14 * abs(x * slope)
        straggles = (work[43 * TILE + row] != 0.0) & ~((abs(f) < size) & (size < np.inf))
        work[45 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[45 * TILE + row]) and work[43 * TILE + row] != 0.0:
            work[45 * TILE + row] = safeguarded_x_cracked__root(work, row)


@helper
def stage_14(work):
    for row in range(TILE):
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_top_c = work[19 * TILE + row]
        _t14 = work[30 * TILE + row]
        _t38 = work[52 * TILE + row]
        x_cracked__root = work[45 * TILE + row]

        _t71 = (1/3)*x_cracked__root**3
        _t73 = At_bot_c*(_t14 + x_cracked__root)**2 + At_top_c*(-a_top + x_cracked__root)**2
        _t74 = 3.0*x_cracked__root**2
        _t75 = 3.0*x_cracked__root
        _t76 = At_bot_c*(-a_bot + x_cracked__root)**2 + At_top_c*(_t38 + x_cracked__root)**2

        work[24 * TILE + row] = _t71
        work[25 * TILE + row] = _t73
        work[34 * TILE + row] = _t74
        work[37 * TILE + row] = _t75
        work[39 * TILE + row] = _t76


@helper
def stage_15(work):
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        N = work[9 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        _t23 = work[38 * TILE + row]
        in__cracked_sagging_flange = work[23 * TILE + row] != 0.0
        in__cracked_sagging_web = work[42 * TILE + row] != 0.0
        in__cracked_hogging_web = work[44 * TILE + row] != 0.0
        _t53 = work[26 * TILE + row]
        _t54 = work[27 * TILE + row]
        _t64 = work[49 * TILE + row]
        _t68 = work[36 * TILE + row] != 0.0
        x_cracked__root = work[45 * TILE + row]
        _t71 = work[24 * TILE + row]
        _t73 = work[25 * TILE + row]
        _t74 = work[34 * TILE + row]
        _t75 = work[37 * TILE + row]
        _t76 = work[39 * TILE + row]

        # moments about the neutral axis
        kappa_cracked = (
            where(_t68, M_top_face + N*x_cracked__root, -M_bottom_face +
            N*x_cracked__root)/where(in__cracked_sagging_flange, _t71*b_flange + _t73,
            where(in__cracked_sagging_web, _t54*(_t74 + h_flange*(-_t75 + h_flange)) -
            _t64*(h_flange - x_cracked__root)**3 + _t73, where(in__cracked_hogging_web, _t71*b +
            _t76, _t53*(_t74 + h*(-_t23 - _t75 + h) + h_flange*(_t75 + h_flange)) + _t76 -
            (1/3)*b_flange*(h - h_flange - x_cracked__root)**3)))
        )

        work[24 * TILE + row] = kappa_cracked


@helper
def stage_16(work):
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        _t5 = work[21 * TILE + row]
        M_top_face = work[28 * TILE + row]
        M_bottom_face = work[29 * TILE + row]
        _t14 = work[30 * TILE + row]
        unloaded = work[32 * TILE + row] != 0.0
        _t38 = work[52 * TILE + row]
        in__uncracked = work[59 * TILE + row] != 0.0
        in__cracked_sagging_flange = work[23 * TILE + row] != 0.0
        in__cracked_sagging_web = work[42 * TILE + row] != 0.0
        in__cracked_hogging_web = work[44 * TILE + row] != 0.0
        in__cracked_hogging_flange = work[46 * TILE + row] != 0.0
        in__tie = work[47 * TILE + row] != 0.0
        in__all_tension = work[60 * TILE + row] != 0.0
        z_g = work[20 * TILE + row]
        kappa_linear = work[33 * TILE + row]
        _t57 = work[35 * TILE + row] != 0.0
        sagging = work[22 * TILE + row] != 0.0
        mean_strain = work[31 * TILE + row]
        x_cracked__root = work[45 * TILE + row]
        kappa_cracked = work[24 * TILE + row]

        # strain at the more compressed face
        face_strain = (
            where(unloaded, 0.0, where(in__tie, mean_strain, where(_t57, maximum(kappa_linear*z_g +
            mean_strain, kappa_linear*(-h + z_g) + mean_strain), kappa_cracked*x_cracked__root)))
        )
        _t77 = abs(kappa_linear)
        # loss of strain per depth from that face
        curvature = (
            where(in__tie | unloaded, 0.0, where(_t57, where(1e-13*abs(mean_strain) < _t77*h, _t77,
            0.0), kappa_cracked))
        )
        # the load determines a neutral axis
        has_axis = (
            in__all_tension | in__cracked_hogging_flange | in__cracked_hogging_web |
            in__cracked_sagging_flange | in__cracked_sagging_web | in__uncracked
        )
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

        work[20 * TILE + row] = face_strain
        work[21 * TILE + row] = curvature
        work[22 * TILE + row] = flag(has_axis)
        work[24 * TILE + row] = edge_1
        work[25 * TILE + row] = width_0
        work[26 * TILE + row] = width_1
        work[27 * TILE + row] = bot_bars_depth
        work[28 * TILE + row] = top_bars_depth
        work[29 * TILE + row] = face_moment
        work[30 * TILE + row] = x__value
        work[31 * TILE + row] = cut_0
        work[33 * TILE + row] = cut_1


@helper
def stage_17(work):
    for row in range(TILE):
        At_bot_c = work[18 * TILE + row]
        At_top_c = work[19 * TILE + row]
        face_strain = work[20 * TILE + row]
        curvature = work[21 * TILE + row]
        edge_1 = work[24 * TILE + row]
        width_0 = work[25 * TILE + row]
        width_1 = work[26 * TILE + row]
        bot_bars_depth = work[27 * TILE + row]
        top_bars_depth = work[28 * TILE + row]
        cut_0 = work[31 * TILE + row]
        cut_1 = work[33 * TILE + row]

        _t79 = -2.0*face_strain
        _t80 = curvature*cut_0
        # force in one zone or layer
        force_0 = -(1/2)*cut_0*width_0*(_t79 + _t80)
        _t81 = cut_1 - edge_1
        # force in one zone or layer
        force_2 = -(1/2)*_t81*width_1*(_t79 + curvature*(cut_1 + edge_1))
        _t83 = -bot_bars_depth*curvature + face_strain
        # force in one zone or layer
        force_4 = At_bot_c*_t83
        _t85 = -curvature*top_bars_depth + face_strain
        # force in one zone or layer
        force_5 = At_top_c*_t85
        _t87 = 3.0*face_strain

        work[18 * TILE + row] = _t80
        work[19 * TILE + row] = force_0
        work[34 * TILE + row] = _t81
        work[35 * TILE + row] = force_2
        work[36 * TILE + row] = _t83
        work[37 * TILE + row] = force_4
        work[38 * TILE + row] = _t85
        work[39 * TILE + row] = force_5
        work[40 * TILE + row] = _t87


@helper
def stage_18(work):
    for row in range(TILE):
        h = work[1 * TILE + row]
        N = work[9 * TILE + row]
        curvature = work[21 * TILE + row]
        edge_1 = work[24 * TILE + row]
        width_0 = work[25 * TILE + row]
        width_1 = work[26 * TILE + row]
        bot_bars_depth = work[27 * TILE + row]
        top_bars_depth = work[28 * TILE + row]
        face_moment = work[29 * TILE + row]
        cut_0 = work[31 * TILE + row]
        cut_1 = work[33 * TILE + row]
        _t80 = work[18 * TILE + row]
        force_0 = work[19 * TILE + row]
        _t81 = work[34 * TILE + row]
        force_2 = work[35 * TILE + row]
        force_4 = work[37 * TILE + row]
        force_5 = work[39 * TILE + row]
        _t87 = work[40 * TILE + row]

        # what is left of force and moment equilibrium
        residual = (
            abs(-N + force_0 + force_2 + force_4 + force_5) + abs((1/6)*_t81*width_1*(_t87*cut_1 +
            _t87*edge_1 - curvature*(cut_1*(2.0*cut_1 + 2.0*edge_1) + 2.0*edge_1**2)) +
            bot_bars_depth*force_4 - (1/6)*cut_0**2*width_0*(2.0*_t80 - _t87) + face_moment +
            force_5*top_bars_depth)/h
        )

        work[18 * TILE + row] = residual


@helper
def stage_19(work):
    for row in range(TILE):
        As_bot = work[4 * TILE + row]
        As_top = work[6 * TILE + row]
        n = work[8 * TILE + row]
        unloaded = work[32 * TILE + row] != 0.0
        fault__1 = work[51 * TILE + row]
        case__admitted = work[58 * TILE + row] != 0.0
        face_strain = work[20 * TILE + row]
        has_axis = work[22 * TILE + row] != 0.0
        x__value = work[30 * TILE + row]
        force_0 = work[19 * TILE + row]
        force_2 = work[35 * TILE + row]
        _t83 = work[36 * TILE + row]
        force_4 = work[37 * TILE + row]
        _t85 = work[38 * TILE + row]
        force_5 = work[39 * TILE + row]
        residual = work[18 * TILE + row]

        # size of the internal forces
        force_scale = abs(force_0) + abs(force_2) + abs(force_4) + abs(force_5)
        # greatest concrete compression
        sigma_c__value = maximum(0.0, face_strain)
        # stress in the bottom steel, tension negative; NaN if there is none
        sigma_s_bot__value = _t83*n
        # stress in the top steel, tension negative; NaN if there is none
        sigma_s_top__value = _t85*n
        # sigma_s_top has no finite value for these inputs
        fault__35 = where((As_top <= 0.0) | (abs(sigma_s_top__value) < np.inf), 0.0, 35.0)
        # sigma_s_bot has no finite value for these inputs
        fault__34 = where((As_bot <= 0.0) | (abs(sigma_s_bot__value) < np.inf), fault__35, 34.0)
        # sigma_c has no finite value for these inputs
        fault__33 = where(abs(sigma_c__value) < np.inf, fault__34, 33.0)
        # x has no finite value for these inputs
        fault__32 = where(~has_axis | (x__value >= 0.0) | (x__value <= 0.0), fault__33, 32.0)
        # the stresses failed the equilibrium check; the inputs may be too extreme in magnitude
        fault__31 = where(unloaded | (residual < 1e-10*force_scale), fault__32, 31.0)
        case__fault = where(case__admitted, fault__31, fault__1)
        case__solved = case__fault == 0.0

        work[18 * TILE + row] = sigma_c__value
        work[19 * TILE + row] = sigma_s_bot__value
        work[20 * TILE + row] = sigma_s_top__value
        work[17 * TILE + row] = case__fault
        work[21 * TILE + row] = flag(case__solved)


@helper
def stage_20(work):
    for row in range(TILE):
        As_bot = work[4 * TILE + row]
        As_top = work[6 * TILE + row]
        unloaded = work[32 * TILE + row] != 0.0
        in__uncracked = work[59 * TILE + row] != 0.0
        in__cracked_sagging_flange = work[23 * TILE + row] != 0.0
        in__cracked_sagging_web = work[42 * TILE + row] != 0.0
        in__cracked_hogging_web = work[44 * TILE + row] != 0.0
        in__cracked_hogging_flange = work[46 * TILE + row] != 0.0
        in__tie = work[47 * TILE + row] != 0.0
        has_axis = work[22 * TILE + row] != 0.0
        x__value = work[30 * TILE + row]
        sigma_c__value = work[18 * TILE + row]
        sigma_s_bot__value = work[19 * TILE + row]
        sigma_s_top__value = work[20 * TILE + row]
        case__solved = work[21 * TILE + row] != 0.0

        x__out = where(case__solved & has_axis, x__value, np.nan)
        sigma_c__out = where(case__solved, sigma_c__value, np.nan)
        sigma_s_bot__out = where(case__solved & (As_bot > 0.0), sigma_s_bot__value, np.nan)
        sigma_s_top__out = where(case__solved & (As_top > 0.0), sigma_s_top__value, np.nan)
        sigma_ct__out = where(case__solved, 0.0, np.nan)
        case__regime = (
            where(case__solved, where(unloaded, 1.0, where(in__uncracked, 2.0,
            where(in__cracked_sagging_flange, 3.0, where(in__cracked_sagging_web, 4.0,
            where(in__cracked_hogging_web, 5.0, where(in__cracked_hogging_flange, 6.0,
            where(in__tie, 7.0, 8.0))))))), 0.0)
        )

        work[11 * TILE + row] = x__out
        work[12 * TILE + row] = sigma_c__out
        work[13 * TILE + row] = sigma_s_bot__out
        work[14 * TILE + row] = sigma_s_top__out
        work[15 * TILE + row] = sigma_ct__out
        work[16 * TILE + row] = case__regime


@helper
def solve_tiles(work, inputs, outputs, regime, fault, status):
    _support.fill(work, inputs)
    for start in range(0, len(status), TILE):
        count = min(TILE, len(status) - start)
        _support.load(work, inputs, start, count)

        stage_1(work)
        _support.prefetch(outputs[0], start)
        stage_2(work)
        _support.prefetch(outputs[1], start)
        stage_3(work)
        _support.prefetch(outputs[2], start)
        stage_4(work)
        _support.prefetch(outputs[3], start)
        stage_5(work)
        stage_6(work)
        _support.prefetch(outputs[4], start)
        stage_7(work)
        _support.prefetch(inputs[0], start + TILE)
        stage_8(work)
        _support.prefetch(inputs[1], start + TILE)
        stage_9(work)
        _support.prefetch(inputs[2], start + TILE)
        stage_10(work)
        stage_11(work)
        _support.prefetch(inputs[3], start + TILE)
        stage_12(work)
        _support.prefetch(inputs[4], start + TILE)
        stage_13(work, count)
        _support.prefetch(inputs[5], start + TILE)
        stage_14(work)
        _support.prefetch(inputs[6], start + TILE)
        stage_15(work)
        stage_16(work)
        _support.prefetch(inputs[7], start + TILE)
        stage_17(work)
        _support.prefetch(inputs[8], start + TILE)
        stage_18(work)
        _support.prefetch(inputs[9], start + TILE)
        stage_19(work)
        _support.prefetch(inputs[10], start + TILE)
        stage_20(work)

        for index in range(OUTPUTS):
            _support.store(work, INPUTS + index, outputs[index], start, count)
        _support.store(work, INPUTS + OUTPUTS, regime, start, count)
        _support.store(work, INPUTS + OUTPUTS + 1, fault, start, count)
        for row in range(np.uint64(start), np.uint64(start + count)):
            status[row] = STATUS_OF_FAULT[fault[row]]


def solve_15ea05951bfe70c9(inputs, outputs, regime, fault, status):
    """Solve len(status) rows. An input of length 1 serves every row."""
    solve_tiles(np.empty(SLOTS * TILE), inputs, outputs, regime, fault, status)
