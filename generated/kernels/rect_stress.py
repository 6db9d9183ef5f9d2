"""Numba kernel of `rect_stress`.

Written by `rckern generate` from derivations/sections/rect_stress.py. Do not edit.

Inputs: b, h, As_bot, a_bot, As_top, a_top, n, N, M, n_tension, deduct_bars.
Operations a case, outside root finding: 639.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 60
INPUTS = 11
OUTPUTS = 5
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 1, 1, 2, 2, 3, 3, 3, 3, 4, 5, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        n = work[6 * TILE + row]
        N = work[7 * TILE + row]
        M = work[8 * TILE + row]
        n_tension = work[9 * TILE + row]
        deduct_bars = work[10 * TILE + row]

        _t2 = -deduct_bars + n
        # transformed area of As_bot in compression
        At_bot_c = As_bot*_t2
        _t3 = -deduct_bars*n_tension + n
        # transformed area of As_bot in tension
        At_bot_t = As_bot*_t3
        # transformed area of As_top in compression
        At_top_c = As_top*_t2
        # transformed area of As_top in tension
        At_top_t = As_top*_t3
        # depth of the gross centroid
        z_c = (1/2)*h
        # the load's moment about the top face
        M_top_face = M - N*z_c
        # the load's moment about the bottom face
        M_bottom_face = M + N*(h - z_c)
        _t6 = a_bot - h
        # the load's moment about the bottom bars
        M_bot_bars = M + N*(-_t6 - z_c)
        # the load's moment about the top bars
        M_top_bars = M + N*(a_top - z_c)
        # there is no load
        unloaded = (M == 0.0) & (N == 0.0)

        work[18 * TILE + row] = At_bot_c
        work[19 * TILE + row] = At_bot_t
        work[20 * TILE + row] = At_top_c
        work[21 * TILE + row] = At_top_t
        work[22 * TILE + row] = M_top_face
        work[23 * TILE + row] = M_bottom_face
        work[24 * TILE + row] = _t6
        work[25 * TILE + row] = M_bot_bars
        work[26 * TILE + row] = M_top_bars
        work[27 * TILE + row] = flag(unloaded)


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        a_top = work[5 * TILE + row]
        N = work[7 * TILE + row]
        n_tension = work[9 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_bot_t = work[19 * TILE + row]
        At_top_c = work[20 * TILE + row]
        At_top_t = work[21 * TILE + row]
        M_top_face = work[22 * TILE + row]
        M_bottom_face = work[23 * TILE + row]
        _t6 = work[24 * TILE + row]
        M_bot_bars = work[25 * TILE + row]
        M_top_bars = work[26 * TILE + row]

        _t7 = M_top_bars*a_top
        _t8 = h**2
        _t9 = 3.0*M_top_face
        _t10 = N*h
        _t11 = 2.0*_t10
        _t12 = _t11 + _t9
        _t13 = (1/6)*n_tension
        _t14 = _t13*b
        _t15 = _t12*_t14
        _t16 = _t15*_t8
        _t18 = a_bot < h
        _t19 = a_top - h
        _t21 = 3.0*M_bottom_face
        # unbalanced moment if the neutral axis were at the top face
        trial_top_face = (
            where(M_top_face > 0.0, M_bot_bars*_t6*where(_t6 > 0.0, At_bot_c, At_bot_t) - _t16 -
            _t7*where(a_top < 0.0, At_top_c, At_top_t), M_bot_bars*_t6*where(_t18, At_bot_c,
            At_bot_t) - _t7*where(h > -_t19, At_top_c, At_top_t) + (1/6)*_t8*b*(N*h - _t21))
        )
        _t23 = a_top < h
        _t24 = (1/6)*b
        _t25 = 2.0*N*h - _t21
        _t26 = _t14*_t25
        _t27 = _t26*_t8

        work[28 * TILE + row] = _t8
        work[29 * TILE + row] = _t9
        work[30 * TILE + row] = _t10
        work[31 * TILE + row] = _t11
        work[32 * TILE + row] = _t12
        work[33 * TILE + row] = _t13
        work[34 * TILE + row] = _t14
        work[35 * TILE + row] = _t15
        work[36 * TILE + row] = _t16
        work[37 * TILE + row] = flag(_t18)
        work[38 * TILE + row] = _t19
        work[39 * TILE + row] = _t21
        work[40 * TILE + row] = trial_top_face
        work[41 * TILE + row] = flag(_t23)
        work[42 * TILE + row] = _t24
        work[43 * TILE + row] = _t25
        work[44 * TILE + row] = _t26
        work[45 * TILE + row] = _t27


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        a_top = work[5 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_bot_t = work[19 * TILE + row]
        At_top_c = work[20 * TILE + row]
        At_top_t = work[21 * TILE + row]
        M_bottom_face = work[23 * TILE + row]
        _t6 = work[24 * TILE + row]
        M_bot_bars = work[25 * TILE + row]
        M_top_bars = work[26 * TILE + row]
        _t8 = work[28 * TILE + row]
        _t9 = work[29 * TILE + row]
        _t10 = work[30 * TILE + row]
        _t19 = work[38 * TILE + row]
        _t23 = work[41 * TILE + row] != 0.0
        _t24 = work[42 * TILE + row]
        _t27 = work[45 * TILE + row]

        _t22 = M_bottom_face > 0.0
        # unbalanced moment if the neutral axis were at the bottom face
        trial_bottom_face = (
            where(_t22, M_bot_bars*a_bot*where(h > -_t6, At_bot_c, At_bot_t) -
            M_top_bars*_t19*where(_t23, At_top_c, At_top_t) + _t24*_t8*(_t10 + _t9),
            M_bot_bars*a_bot*where(a_bot < 0.0, At_bot_c, At_bot_t) - M_top_bars*_t19*where(_t19 >
            0.0, At_top_c, At_top_t) - _t27)
        )
        _t28 = _t6 + a_top
        _t30 = minimum(h, maximum(0.0, -_t6))

        work[46 * TILE + row] = trial_bottom_face
        work[47 * TILE + row] = _t28
        work[48 * TILE + row] = _t30


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        N = work[7 * TILE + row]
        M_top_face = work[22 * TILE + row]
        M_bottom_face = work[23 * TILE + row]
        _t8 = work[28 * TILE + row]
        _t9 = work[29 * TILE + row]
        _t10 = work[30 * TILE + row]
        _t21 = work[39 * TILE + row]
        _t30 = work[48 * TILE + row]

        _t31 = 2.0*N
        _t32 = 6.0*M_top_face
        _t33 = 3.0*a_bot
        _t34 = N*_t33
        _t35 = _t30**2*_t31 + _t30*_t34 + _t30*_t9 + _t32*a_bot
        _t36 = _t10*_t33
        _t37 = minimum(h, maximum(0.0, a_bot))
        _t38 = 6.0*M_bottom_face
        _t39 = -_t21*_t37 + _t31*_t37**2 - _t34*_t37 + _t38*a_bot
        _t40 = -_t21*h
        _t41 = N*_t8
        _t42 = 2.0*_t41

        work[49 * TILE + row] = _t31
        work[50 * TILE + row] = _t32
        work[51 * TILE + row] = _t35
        work[52 * TILE + row] = _t36
        work[53 * TILE + row] = _t37
        work[54 * TILE + row] = _t38
        work[55 * TILE + row] = _t39
        work[56 * TILE + row] = _t40
        work[57 * TILE + row] = _t41
        work[58 * TILE + row] = _t42


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        a_top = work[5 * TILE + row]
        N = work[7 * TILE + row]
        At_top_c = work[20 * TILE + row]
        At_top_t = work[21 * TILE + row]
        M_top_face = work[22 * TILE + row]
        _t6 = work[24 * TILE + row]
        M_bot_bars = work[25 * TILE + row]
        M_top_bars = work[26 * TILE + row]
        _t8 = work[28 * TILE + row]
        _t11 = work[31 * TILE + row]
        _t14 = work[34 * TILE + row]
        _t19 = work[38 * TILE + row]
        _t24 = work[42 * TILE + row]
        _t28 = work[47 * TILE + row]
        _t30 = work[48 * TILE + row]
        _t35 = work[51 * TILE + row]
        _t36 = work[52 * TILE + row]
        _t37 = work[53 * TILE + row]
        _t39 = work[55 * TILE + row]
        _t40 = work[56 * TILE + row]
        _t42 = work[58 * TILE + row]

        # unbalanced moment if the neutral axis were at the bottom bars
        trial_bot_bars = (
            where(M_bot_bars > 0.0, -M_top_bars*_t28*where(a_top < -_t6, At_top_c, At_top_t) +
            _t14*(-_t30 + h)*(3.0*M_top_face*h + N*_t30*h + N*_t8 - _t35 - _t36) +
            _t24*_t30*(6.0*M_top_face*h + 3.0*N*_t30*h - _t35), -M_top_bars*_t28*where(a_bot >
            -_t19, At_top_c, At_top_t) - _t14*(-_t37 + h)*(_t11*_t37 - _t36 + _t39 + _t40 + _t42) -
            (1/6)*_t37*_t39*b)
        )

        work[48 * TILE + row] = trial_bot_bars


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_top = work[5 * TILE + row]
        N = work[7 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_bot_t = work[19 * TILE + row]
        _t10 = work[30 * TILE + row]
        _t19 = work[38 * TILE + row]
        _t21 = work[39 * TILE + row]
        _t31 = work[49 * TILE + row]
        _t32 = work[50 * TILE + row]
        _t38 = work[54 * TILE + row]
        trial_bot_bars = work[48 * TILE + row]

        # the load compresses the bottom bars
        bot_bars_compressed = trial_bot_bars < 0.0
        # transformed area of As_bot under this load
        At_bot = where(bot_bars_compressed, At_bot_c, At_bot_t)
        _t43 = minimum(h, maximum(0.0, a_top))
        _t44 = _t32*a_top
        _t45 = 3.0*a_top
        _t46 = N*_t45
        _t47 = _t43*_t46
        _t48 = _t43**2
        _t49 = -_t10*_t45
        _t50 = minimum(h, maximum(0.0, -_t19))
        _t51 = _t10*_t50
        _t52 = _t21*_t50 - _t31*_t50**2 + _t38*a_top - _t46*_t50

        work[39 * TILE + row] = At_bot
        work[48 * TILE + row] = _t43
        work[50 * TILE + row] = _t44
        work[51 * TILE + row] = _t47
        work[52 * TILE + row] = _t48
        work[53 * TILE + row] = _t49
        work[54 * TILE + row] = _t50
        work[55 * TILE + row] = _t51
        work[59 * TILE + row] = _t52


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        a_top = work[5 * TILE + row]
        N = work[7 * TILE + row]
        n_tension = work[9 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_bot_t = work[19 * TILE + row]
        M_top_face = work[22 * TILE + row]
        M_bottom_face = work[23 * TILE + row]
        _t6 = work[24 * TILE + row]
        M_bot_bars = work[25 * TILE + row]
        M_top_bars = work[26 * TILE + row]
        _t9 = work[29 * TILE + row]
        _t11 = work[31 * TILE + row]
        _t14 = work[34 * TILE + row]
        _t19 = work[38 * TILE + row]
        _t24 = work[42 * TILE + row]
        _t28 = work[47 * TILE + row]
        _t31 = work[49 * TILE + row]
        _t40 = work[56 * TILE + row]
        _t41 = work[57 * TILE + row]
        _t42 = work[58 * TILE + row]
        _t43 = work[48 * TILE + row]
        _t44 = work[50 * TILE + row]
        _t47 = work[51 * TILE + row]
        _t48 = work[52 * TILE + row]
        _t49 = work[53 * TILE + row]
        _t50 = work[54 * TILE + row]
        _t51 = work[55 * TILE + row]
        _t52 = work[59 * TILE + row]

        # unbalanced moment if the neutral axis were at the top bars
        trial_top_bars = (
            where(M_top_bars > 0.0, M_bot_bars*_t28*where(a_top > -_t6, At_bot_c, At_bot_t) -
            _t14*(-_t43 + h)*(_t11*_t43 + _t31*_t48 + _t42 + _t43*_t9 - _t44 - _t47 + _t49 + _t9*h)
            - _t24*_t43*(3.0*M_top_face*_t43 + 2.0*N*_t48 - _t44 - _t47),
            M_bot_bars*_t28*where(a_bot < -_t19, At_bot_c, At_bot_t) -
            _t24*_t50*(6.0*M_bottom_face*h - 3.0*_t51 - _t52) + (1/6)*b*n_tension*(-_t50 + h)*(_t40
            + _t41 + _t49 + _t51 + _t52))
        )

        work[29 * TILE + row] = trial_top_bars


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        n = work[6 * TILE + row]
        M = work[8 * TILE + row]
        n_tension = work[9 * TILE + row]
        deduct_bars = work[10 * TILE + row]
        At_bot_t = work[19 * TILE + row]
        At_top_c = work[20 * TILE + row]
        At_top_t = work[21 * TILE + row]
        M_top_face = work[22 * TILE + row]
        M_bottom_face = work[23 * TILE + row]
        unloaded = work[27 * TILE + row] != 0.0
        _t18 = work[37 * TILE + row] != 0.0
        _t23 = work[41 * TILE + row] != 0.0
        trial_top_bars = work[29 * TILE + row]

        # the load compresses the top bars
        top_bars_compressed = trial_top_bars < 0.0
        # transformed area of As_top under this load
        At_top = where(top_bars_compressed, At_top_c, At_top_t)
        _t54 = At_bot_t + At_top_t
        _t22 = M_bottom_face > 0.0
        _t53 = n_tension == 0.0
        # no equilibrium: without steel or tensile concrete, N and M must be a compression inside
        # the section
        fault__24 = (
            where(unloaded | (_t22 & (M_top_face < 0.0)) | ~(_t53 & (_t54 == 0.0)), 0.0, 24.0)
        )
        _t55 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__23 = where(_t55 | (n >= 1.0), fault__24, 23.0)
        _t56 = b*h
        # the steel area must be less than the concrete's
        fault__22 = where(As_bot + As_top < _t56, fault__23, 22.0)
        # a_top must lie inside the section: above 0 and below h
        fault__21 = (
            where((_t23 & (a_top > 0.0)) | ((As_top == 0.0) & (a_top <= h)), fault__22, 21.0)
        )
        # a_bot must lie inside the section: above 0 and below h
        fault__20 = (
            where((_t18 & (a_bot > 0.0)) | ((As_bot == 0.0) & (a_bot <= h)), fault__21, 20.0)
        )
        # deduct_bars must be true or false
        fault__19 = where(_t55 | (deduct_bars == 1.0), fault__20, 19.0)
        # n_tension must be at least 0 and at most 1
        fault__18 = where((n_tension >= 0.0) & (n_tension <= 1.0), fault__19, 18.0)
        # n_tension must be a finite number
        fault__17 = where(abs(n_tension) < np.inf, fault__18, 17.0)
        # M must be a finite number
        fault__16 = where(abs(M) < np.inf, fault__17, 16.0)

        work[29 * TILE + row] = At_top
        work[31 * TILE + row] = _t54
        work[37 * TILE + row] = _t56
        work[41 * TILE + row] = fault__16


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        n = work[6 * TILE + row]
        N = work[7 * TILE + row]
        fault__16 = work[41 * TILE + row]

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

        work[41 * TILE + row] = fault__1


@helper
def stage_10(work: Reals) -> None:
    for row in range(TILE):
        n_tension = work[9 * TILE + row]
        At_bot_t = work[19 * TILE + row]
        At_top_t = work[21 * TILE + row]
        unloaded = work[27 * TILE + row] != 0.0
        trial_top_face = work[40 * TILE + row]
        trial_bottom_face = work[46 * TILE + row]
        _t28 = work[47 * TILE + row]

        # the load compresses the top face
        top_face_compressed = trial_top_face < 0.0
        # the load compresses the bottom face
        bottom_face_compressed = trial_bottom_face < 0.0
        _t53 = n_tension == 0.0
        # the first regime that applies
        case__regime = (
            where(unloaded, 1.0, where(bottom_face_compressed & top_face_compressed, 2.0,
            where(top_face_compressed & ~bottom_face_compressed, 3.0, where(bottom_face_compressed &
            ~top_face_compressed, 4.0, where(_t53 & (-At_bot_t*At_top_t*_t28 == 0.0), 5.0, 6.0)))))
        )

        work[40 * TILE + row] = case__regime


@helper
def stage_11(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_top = work[5 * TILE + row]
        N = work[7 * TILE + row]
        n_tension = work[9 * TILE + row]
        At_bot_c = work[18 * TILE + row]
        At_bot_t = work[19 * TILE + row]
        At_top_c = work[20 * TILE + row]
        At_top_t = work[21 * TILE + row]
        M_top_face = work[22 * TILE + row]
        _t6 = work[24 * TILE + row]
        _t8 = work[28 * TILE + row]
        _t54 = work[31 * TILE + row]
        _t56 = work[37 * TILE + row]
        case__regime = work[40 * TILE + row]

        _t57 = At_bot_c + At_top_c + _t56
        _t58 = _t56*n_tension
        _t59 = _t54 + _t58
        _t60 = (1/2)*b
        _t61 = _t60*_t8
        in__uncracked = case__regime == 2.0
        # depth of the transformed centroid
        z_g = (
            where(in__uncracked, -At_bot_c*_t6 + At_top_c*a_top + _t61, -At_bot_t*_t6 +
            At_top_t*a_top + _t61*n_tension)/where(in__uncracked, _t57, _t59)
        )
        _t63 = (-a_top + z_g)**2
        _t64 = (_t6 + z_g)**2
        _t65 = (1/3)*h*(h - 3.0*z_g) + z_g**2
        # moments about z_g
        kappa_linear = (
            (M_top_face + N*z_g)/where(in__uncracked, At_bot_c*_t64 + At_top_c*_t63 + _t56*_t65,
            At_bot_t*_t64 + At_top_t*_t63 + _t58*_t65)
        )

        work[18 * TILE + row] = _t57
        work[19 * TILE + row] = _t58
        work[20 * TILE + row] = _t59
        work[21 * TILE + row] = _t60
        work[37 * TILE + row] = z_g
        work[42 * TILE + row] = kappa_linear


@helper
def stage_12(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        a_top = work[5 * TILE + row]
        N = work[7 * TILE + row]
        n_tension = work[9 * TILE + row]
        _t6 = work[24 * TILE + row]
        M_bot_bars = work[25 * TILE + row]
        M_top_bars = work[26 * TILE + row]
        _t12 = work[32 * TILE + row]
        _t14 = work[34 * TILE + row]
        _t16 = work[36 * TILE + row]
        _t19 = work[38 * TILE + row]
        _t25 = work[43 * TILE + row]
        _t27 = work[45 * TILE + row]
        _t41 = work[57 * TILE + row]
        At_bot = work[39 * TILE + row]
        At_top = work[29 * TILE + row]
        _t54 = work[31 * TILE + row]
        case__regime = work[40 * TILE + row]
        _t57 = work[18 * TILE + row]
        _t58 = work[19 * TILE + row]
        _t59 = work[20 * TILE + row]
        kappa_linear = work[42 * TILE + row]

        in__uncracked = case__regime == 2.0
        in__all_tension = case__regime == 6.0
        _t66 = in__all_tension | in__uncracked
        in__cracked_hogging = case__regime == 4.0
        # the top is the more compressed face
        sagging = ~in__cracked_hogging & (~_t66 | (kappa_linear >= 0.0))
        in__tie = case__regime == 5.0
        # N alone strains it uniformly; the bars carry N
        mean_strain = N/where(in__uncracked, _t57, where(in__tie, _t54, _t59))
        _t67 = At_top*M_top_bars
        in__cracked_sagging = case__regime == 3.0
        # coefficient of x_cracked**0
        x_cracked__c0 = (
            where(in__cracked_sagging, At_bot*M_bot_bars*_t6 - _t16 - _t67*a_top,
            At_bot*M_bot_bars*a_bot - _t19*_t67 - _t27)
        )
        _t68 = _t14*_t41
        _t69 = At_bot*M_bot_bars + _t67
        # coefficient of x_cracked**1
        x_cracked__c1 = (
            where(in__cracked_sagging, (1/3)*_t12*_t58 - _t68 + _t69, (1/3)*_t25*b*h*n_tension -
            _t68 - _t69)
        )

        work[18 * TILE + row] = flag(_t66)
        work[19 * TILE + row] = flag(sagging)
        work[20 * TILE + row] = mean_strain
        work[25 * TILE + row] = x_cracked__c0
        work[26 * TILE + row] = x_cracked__c1


@helper
def stage_13(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        N = work[7 * TILE + row]
        n_tension = work[9 * TILE + row]
        M_top_face = work[22 * TILE + row]
        M_bottom_face = work[23 * TILE + row]
        _t10 = work[30 * TILE + row]
        _t13 = work[33 * TILE + row]
        _t15 = work[35 * TILE + row]
        _t26 = work[44 * TILE + row]
        fault__1 = work[41 * TILE + row]
        case__regime = work[40 * TILE + row]
        _t60 = work[21 * TILE + row]

        _t70 = (1/3)*b
        _t71 = _t70*n_tension
        in__cracked_sagging = case__regime == 3.0
        # coefficient of x_cracked**2
        x_cracked__c2 = (
            where(in__cracked_sagging, M_top_face*_t60 + _t10*_t71 - _t15, -M_bottom_face*_t60 +
            (1/3)*N*b*h*n_tension - _t26)
        )
        # coefficient of x_cracked**3
        x_cracked__c3 = N*b*((1/6) - _t13)
        # depth of the load's line of action
        z_load = where(in__cracked_sagging, -M_top_face, M_bottom_face)/N
        # the axis lies beyond a compression
        x_low = where(N > 0.0, maximum(0.0, z_load), 0.0)
        # the axis lies short of a tension
        x_high = where(N < 0.0, minimum(h, z_load), h)
        x_cracked__start = (1/2)*x_high + (1/2)*x_low
        case__admitted = fault__1 == 0.0
        in__cracked_hogging = case__regime == 4.0
        x_cracked__needed = case__admitted & (in__cracked_hogging | in__cracked_sagging)

        work[30 * TILE + row] = _t70
        work[31 * TILE + row] = _t71
        work[32 * TILE + row] = x_cracked__c2
        work[33 * TILE + row] = x_cracked__c3
        work[34 * TILE + row] = x_low
        work[35 * TILE + row] = x_high
        work[36 * TILE + row] = x_cracked__start
        work[43 * TILE + row] = flag(x_cracked__needed)


@helper
def residual_14(x_cracked__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    x_cracked__c0 = work[25 * TILE + row]
    x_cracked__c1 = work[26 * TILE + row]
    x_cracked__c2 = work[32 * TILE + row]
    x_cracked__c3 = work[33 * TILE + row]
    _f0 = (
        x_cracked__c0 + x_cracked__root*(x_cracked__c1 + x_cracked__root*(x_cracked__c2 +
        x_cracked__c3*x_cracked__root))
    )
    _f1 = x_cracked__c1 + x_cracked__root*(2.0*x_cracked__c2 + 3.0*x_cracked__c3*x_cracked__root)
    _f2 = x_cracked__c2 + 3.0*x_cracked__c3*x_cracked__root
    return _f0, _f1, _f2


safeguarded_14 = _roots.safeguarded(residual_14)


@helper
def stage_14(work: Reals, count: int) -> None:
    # Find x_cracked__root: the stresses have no moment about the load's line of action.
    for row in range(TILE):
        x = work[36 * TILE + row]
        work[44 * TILE + row] = _roots.halley(x, residual_14(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[44 * TILE + row]
            work[44 * TILE + row] = _roots.halley(x, residual_14(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[44 * TILE + row]
        x, settled = _roots.last_step(x, residual_14(x, work, row))
        inside = (x >= work[34 * TILE + row]) & (x <= work[35 * TILE + row])
        straggles = (work[43 * TILE + row] != 0.0) & ~(settled & inside)
        work[44 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[44 * TILE + row]) and work[43 * TILE + row] != 0.0:
            low, high = work[34 * TILE + row], work[35 * TILE + row]
            work[44 * TILE + row] = safeguarded_14(low, high, work, row)


@helper
def stage_15(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        _t70 = work[30 * TILE + row]
        _t71 = work[31 * TILE + row]
        x_cracked__root = work[44 * TILE + row]

        _t73 = _t70*x_cracked__root**3 + _t71*(h - x_cracked__root)**3

        work[25 * TILE + row] = _t73


@helper
def stage_16(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        a_top = work[5 * TILE + row]
        N = work[7 * TILE + row]
        M_top_face = work[22 * TILE + row]
        M_bottom_face = work[23 * TILE + row]
        _t6 = work[24 * TILE + row]
        _t19 = work[38 * TILE + row]
        At_bot = work[39 * TILE + row]
        At_top = work[29 * TILE + row]
        case__regime = work[40 * TILE + row]
        z_g = work[37 * TILE + row]
        kappa_linear = work[42 * TILE + row]
        _t66 = work[18 * TILE + row] != 0.0
        mean_strain = work[20 * TILE + row]
        x_cracked__root = work[44 * TILE + row]
        _t73 = work[25 * TILE + row]

        in__cracked_sagging = case__regime == 3.0
        # moments about the neutral axis
        kappa_cracked = (
            where(in__cracked_sagging, M_top_face + N*x_cracked__root, -M_bottom_face +
            N*x_cracked__root)/where(in__cracked_sagging, At_bot*(_t6 + x_cracked__root)**2 +
            At_top*(-a_top + x_cracked__root)**2 + _t73, At_bot*(-a_bot + x_cracked__root)**2 +
            At_top*(_t19 + x_cracked__root)**2 + _t73)
        )
        in__unloaded = case__regime == 1.0
        in__tie = case__regime == 5.0
        # strain at the more compressed face
        face_strain = (
            where(in__unloaded, 0.0, where(in__tie, mean_strain, where(_t66,
            maximum(kappa_linear*z_g + mean_strain, kappa_linear*(-h + z_g) + mean_strain),
            kappa_cracked*x_cracked__root)))
        )
        _t74 = in__tie | in__unloaded
        _t75 = abs(kappa_linear)
        # loss of strain per depth from that face
        curvature = (
            where(_t74, 0.0, where(_t66, where(1e-13*abs(mean_strain) < _t75*h, _t75, 0.0),
            kappa_cracked))
        )
        # the load determines a neutral axis
        has_axis = ~_t74

        work[18 * TILE + row] = face_strain
        work[20 * TILE + row] = curvature
        work[25 * TILE + row] = flag(has_axis)


@helper
def stage_17(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        n = work[6 * TILE + row]
        n_tension = work[9 * TILE + row]
        deduct_bars = work[10 * TILE + row]
        M_top_face = work[22 * TILE + row]
        M_bottom_face = work[23 * TILE + row]
        _t6 = work[24 * TILE + row]
        _t19 = work[38 * TILE + row]
        _t60 = work[21 * TILE + row]
        sagging = work[19 * TILE + row] != 0.0
        face_strain = work[18 * TILE + row]
        curvature = work[20 * TILE + row]

        # bottom bars depth, seen from the more compressed face
        bot_bars_depth = where(sagging, -_t6, a_bot)
        # top bars depth, seen from the more compressed face
        top_bars_depth = where(sagging, a_top, -_t19)
        # face moment, seen from the more compressed face
        face_moment = where(sagging, M_top_face, -M_bottom_face)
        # depth of the neutral axis from the more compressed face; infinite under uniform strain
        x__value = face_strain/curvature
        # where the neutral axis divides this strip
        cut_0 = minimum(h, maximum(0.0, x__value))
        _t77 = -2.0*face_strain
        _t78 = curvature*cut_0
        # force in one zone or layer
        force_0 = -_t60*cut_0*(_t77 + _t78)
        _t79 = -cut_0 + h
        # force in one zone or layer
        force_1 = -_t60*_t79*n_tension*(_t77 + curvature*(cut_0 + h))
        _t81 = bot_bars_depth*curvature - face_strain
        # force in one zone or layer
        force_2 = As_bot*(-_t81*n - deduct_bars*where(_t81 <= 0.0, -_t81, -_t81*n_tension))
        _t84 = curvature*top_bars_depth - face_strain
        # force in one zone or layer
        force_3 = As_top*(-_t84*n - deduct_bars*where(_t84 <= 0.0, -_t84, -_t84*n_tension))

        work[19 * TILE + row] = bot_bars_depth
        work[21 * TILE + row] = top_bars_depth
        work[22 * TILE + row] = face_moment
        work[23 * TILE + row] = x__value
        work[24 * TILE + row] = cut_0
        work[26 * TILE + row] = _t78
        work[29 * TILE + row] = force_0
        work[30 * TILE + row] = _t79
        work[31 * TILE + row] = force_1
        work[32 * TILE + row] = _t81
        work[33 * TILE + row] = force_2
        work[34 * TILE + row] = _t84
        work[35 * TILE + row] = force_3


@helper
def stage_18(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        N = work[7 * TILE + row]
        n_tension = work[9 * TILE + row]
        _t8 = work[28 * TILE + row]
        face_strain = work[18 * TILE + row]
        curvature = work[20 * TILE + row]
        bot_bars_depth = work[19 * TILE + row]
        top_bars_depth = work[21 * TILE + row]
        face_moment = work[22 * TILE + row]
        cut_0 = work[24 * TILE + row]
        _t78 = work[26 * TILE + row]
        force_0 = work[29 * TILE + row]
        _t79 = work[30 * TILE + row]
        force_1 = work[31 * TILE + row]
        force_2 = work[33 * TILE + row]
        force_3 = work[35 * TILE + row]

        _t87 = 3.0*face_strain
        # what is left of force and moment equilibrium
        residual = (
            abs(-N + force_0 + force_1 + force_2 + force_3) + abs((1/6)*_t79*b*n_tension*(_t87*cut_0
            + _t87*h - curvature*(2.0*_t8 + cut_0*(2.0*cut_0 + 2.0*h))) - (1/6)*b*cut_0**2*(2.0*_t78
            - _t87) + bot_bars_depth*force_2 + face_moment + force_3*top_bars_depth)/h
        )
        # size of the internal forces
        force_scale = abs(force_0) + abs(force_1) + abs(force_2) + abs(force_3)

        work[19 * TILE + row] = residual
        work[21 * TILE + row] = force_scale


@helper
def stage_19(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        As_top = work[4 * TILE + row]
        n = work[6 * TILE + row]
        n_tension = work[9 * TILE + row]
        unloaded = work[27 * TILE + row] != 0.0
        fault__1 = work[41 * TILE + row]
        face_strain = work[18 * TILE + row]
        curvature = work[20 * TILE + row]
        has_axis = work[25 * TILE + row] != 0.0
        x__value = work[23 * TILE + row]
        _t81 = work[32 * TILE + row]
        _t84 = work[34 * TILE + row]
        residual = work[19 * TILE + row]
        force_scale = work[21 * TILE + row]

        # greatest concrete compression
        sigma_c__value = maximum(0.0, face_strain)
        # stress in the bottom steel, tension negative; NaN if there is none
        sigma_s_bot__value = -_t81*n
        # stress in the top steel, tension negative; NaN if there is none
        sigma_s_top__value = -_t84*n
        # greatest concrete tension, negative; 0 unless n_tension is given
        sigma_ct__value = n_tension*minimum(0.0, -curvature*h + face_strain)
        # sigma_ct has no finite value for these inputs
        fault__30 = where(abs(sigma_ct__value) < np.inf, 0.0, 30.0)
        # sigma_s_top has no finite value for these inputs
        fault__29 = where((As_top <= 0.0) | (abs(sigma_s_top__value) < np.inf), fault__30, 29.0)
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

        work[18 * TILE + row] = sigma_s_top__value
        work[19 * TILE + row] = sigma_ct__value
        work[17 * TILE + row] = case__fault
        work[11 * TILE + row] = x__out
        work[12 * TILE + row] = sigma_c__out
        work[13 * TILE + row] = sigma_s_bot__out


@helper
def stage_20(work: Reals) -> None:
    for row in range(TILE):
        As_top = work[4 * TILE + row]
        case__regime = work[40 * TILE + row]
        sigma_s_top__value = work[18 * TILE + row]
        sigma_ct__value = work[19 * TILE + row]
        case__fault = work[17 * TILE + row]

        case__solved = case__fault == 0.0
        sigma_s_top__out = where(case__solved & (As_top > 0.0), sigma_s_top__value, np.nan)
        sigma_ct__out = where(case__solved, sigma_ct__value, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[14 * TILE + row] = sigma_s_top__out
        work[15 * TILE + row] = sigma_ct__out
        work[16 * TILE + row] = case__regime_out


def solve_87d9d372fb45303a(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        stage_6(work)
        _tiles.prefetch(outputs[4], start)
        stage_7(work)
        _tiles.prefetch(inputs[0], start + TILE)
        stage_8(work)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_9(work)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_10(work)
        stage_11(work)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_12(work)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_13(work)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_14(work, count)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_15(work)
        stage_16(work)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_17(work)
        _tiles.prefetch(inputs[8], start + TILE)
        stage_18(work)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_19(work)
        _tiles.prefetch(inputs[10], start + TILE)
        stage_20(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
