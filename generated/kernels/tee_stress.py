"""Numba kernel of `tee_stress`.

Written by `rckern generate` from derivations/sections/tee_stress.py. Do not edit.

Inputs: b, h, b_flange, h_flange, As_bot, a_bot, As_top, a_top, n, N, M, n_tension, deduct_bars.
Operations a case, outside root finding: 1115.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 107
INPUTS = 13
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
        As_top = work[6 * TILE + row]
        n = work[8 * TILE + row]
        n_tension = work[11 * TILE + row]
        deduct_bars = work[12 * TILE + row]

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
        _t4 = b_flange*h_flange
        _t6 = h - h_flange
        _t7 = _t6*b
        _t8 = _t4 + _t7
        _t9 = h_flange**2
        _t10 = (1/2)*b_flange
        _t11 = _t10*_t9
        _t12 = h + h_flange
        _t13 = (1/2)*_t12
        _t14 = _t11 + _t13*_t7

        work[20 * TILE + row] = At_bot_c
        work[21 * TILE + row] = At_bot_t
        work[22 * TILE + row] = At_top_c
        work[23 * TILE + row] = At_top_t
        work[24 * TILE + row] = _t4
        work[25 * TILE + row] = _t6
        work[26 * TILE + row] = _t7
        work[27 * TILE + row] = _t8
        work[28 * TILE + row] = _t9
        work[29 * TILE + row] = _t10
        work[30 * TILE + row] = _t11
        work[31 * TILE + row] = _t12
        work[32 * TILE + row] = _t13
        work[33 * TILE + row] = _t14


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        M = work[10 * TILE + row]
        n_tension = work[11 * TILE + row]
        _t7 = work[26 * TILE + row]
        _t8 = work[27 * TILE + row]
        _t9 = work[28 * TILE + row]
        _t14 = work[33 * TILE + row]

        # depth of the gross centroid
        z_c = _t14/_t8
        # the load's moment about the top face
        M_top_face = M - N*z_c
        # the load's moment about the bottom face
        M_bottom_face = M + N*(h - z_c)
        _t17 = a_bot - h
        # the load's moment about the bottom bars
        M_bot_bars = M + N*(-_t17 - z_c)
        # the load's moment about the top bars
        M_top_bars = M + N*(a_top - z_c)
        # there is no load
        unloaded = (M == 0.0) & (N == 0.0)
        _t18 = M_top_bars*a_top
        _t22 = 2.0*_t9
        _t24 = 2.0*h_flange
        _t19 = 3.0*M_top_face
        _t20 = _t19*h
        _t21 = _t19*h_flange
        _t23 = 2.0*h
        _t25 = (1/6)*n_tension
        _t26 = _t25*_t7
        _t27 = N*_t24
        _t28 = _t19 + _t27
        _t29 = _t25*b_flange
        _t30 = _t28*_t29
        _t31 = _t26*(N*(_t22 + h*(_t23 + _t24)) + _t20 + _t21) + _t30*_t9
        _t33 = a_bot < h

        work[34 * TILE + row] = M_top_face
        work[35 * TILE + row] = M_bottom_face
        work[36 * TILE + row] = _t17
        work[37 * TILE + row] = M_bot_bars
        work[38 * TILE + row] = M_top_bars
        work[39 * TILE + row] = flag(unloaded)
        work[40 * TILE + row] = _t18
        work[41 * TILE + row] = _t22
        work[42 * TILE + row] = _t24
        work[43 * TILE + row] = _t19
        work[44 * TILE + row] = _t20
        work[45 * TILE + row] = _t21
        work[46 * TILE + row] = _t23
        work[47 * TILE + row] = _t25
        work[48 * TILE + row] = _t26
        work[49 * TILE + row] = _t27
        work[50 * TILE + row] = _t28
        work[51 * TILE + row] = _t29
        work[52 * TILE + row] = _t30
        work[53 * TILE + row] = _t31
        work[54 * TILE + row] = flag(_t33)


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        At_bot_c = work[20 * TILE + row]
        At_bot_t = work[21 * TILE + row]
        At_top_c = work[22 * TILE + row]
        At_top_t = work[23 * TILE + row]
        _t6 = work[25 * TILE + row]
        _t9 = work[28 * TILE + row]
        _t12 = work[31 * TILE + row]
        M_top_face = work[34 * TILE + row]
        M_bottom_face = work[35 * TILE + row]
        _t17 = work[36 * TILE + row]
        M_bot_bars = work[37 * TILE + row]
        _t18 = work[40 * TILE + row]
        _t22 = work[41 * TILE + row]
        _t24 = work[42 * TILE + row]
        _t31 = work[53 * TILE + row]
        _t33 = work[54 * TILE + row] != 0.0

        _t34 = a_top - h
        _t36 = 3.0*M_bottom_face
        _t37 = 3.0*h
        _t39 = _t36*h
        _t40 = _t36*h_flange
        # unbalanced moment if the neutral axis were at the top face
        trial_top_face = (
            where(M_top_face > 0.0, M_bot_bars*_t17*where(_t17 > 0.0, At_bot_c, At_bot_t) -
            _t18*where(a_top < 0.0, At_top_c, At_top_t) - _t31, M_bot_bars*_t17*where(_t33,
            At_bot_c, At_bot_t) - _t18*where(h > -_t34, At_top_c, At_top_t) + (1/6)*_t6*b*(N*(_t12*h
            - _t22) - _t39 - _t40) + (1/6)*_t9*b_flange*(N*(-_t24 + _t37) - _t36))
        )
        _t41 = N*h_flange
        _t42 = a_top - h_flange
        _t43 = (1/6)*b_flange
        _t44 = _t43*_t9
        _t45 = _t17 + h_flange

        work[40 * TILE + row] = _t34
        work[55 * TILE + row] = _t36
        work[56 * TILE + row] = _t37
        work[57 * TILE + row] = _t39
        work[58 * TILE + row] = _t40
        work[59 * TILE + row] = trial_top_face
        work[60 * TILE + row] = _t41
        work[61 * TILE + row] = _t42
        work[62 * TILE + row] = _t43
        work[63 * TILE + row] = _t44
        work[64 * TILE + row] = _t45


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        At_bot_c = work[20 * TILE + row]
        At_bot_t = work[21 * TILE + row]
        At_top_c = work[22 * TILE + row]
        At_top_t = work[23 * TILE + row]
        _t6 = work[25 * TILE + row]
        _t9 = work[28 * TILE + row]
        M_top_face = work[34 * TILE + row]
        _t17 = work[36 * TILE + row]
        M_bot_bars = work[37 * TILE + row]
        M_top_bars = work[38 * TILE + row]
        _t19 = work[43 * TILE + row]
        _t23 = work[46 * TILE + row]
        _t25 = work[47 * TILE + row]
        _t29 = work[51 * TILE + row]
        _t34 = work[40 * TILE + row]
        _t36 = work[55 * TILE + row]
        _t37 = work[56 * TILE + row]
        _t41 = work[60 * TILE + row]
        _t42 = work[61 * TILE + row]
        _t44 = work[63 * TILE + row]
        _t45 = work[64 * TILE + row]

        _t46 = _t6**2
        _t47 = _t25*b
        _t48 = _t46*_t47
        # unbalanced moment if the neutral axis were at the web top
        trial_web_top = (
            where(M_top_face + _t41 > 0.0, M_bot_bars*_t45*where(h_flange > -_t17, At_bot_c,
            At_bot_t) - M_top_bars*_t42*where(a_top < h_flange, At_top_c, At_top_t) + _t44*(_t19 +
            _t41) - _t48*(N*(_t23 + h_flange) + _t19), M_bot_bars*_t45*where(a_bot < _t6, At_bot_c,
            At_bot_t) - M_top_bars*_t42*where(_t34 > -_t6, At_top_c, At_top_t) - _t29*_t9*(N*(_t37 -
            h_flange) - _t36) + (1/6)*_t46*b*(N*_t6 - _t36))
        )

        work[61 * TILE + row] = _t46
        work[64 * TILE + row] = _t47
        work[65 * TILE + row] = _t48
        work[66 * TILE + row] = trial_web_top


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        _t4 = work[24 * TILE + row]
        M_bottom_face = work[35 * TILE + row]
        _t22 = work[41 * TILE + row]
        _t24 = work[42 * TILE + row]
        _t23 = work[46 * TILE + row]
        _t25 = work[47 * TILE + row]
        _t36 = work[55 * TILE + row]
        _t40 = work[58 * TILE + row]
        _t46 = work[61 * TILE + row]
        _t47 = work[64 * TILE + row]

        _t50 = a_top < h
        _t51 = (1/6)*b
        _t52 = 6.0*h
        _t53 = (1/6)*_t4
        _t54 = _t23 - _t24
        _t55 = N*_t54 - _t36
        _t56 = _t47*_t55
        _t57 = -M_bottom_face*_t52
        _t58 = _t25*_t4
        _t59 = _t46*_t56 + _t58*(N*(_t22 + h*(_t52 - 6.0*h_flange)) + _t40 + _t57)

        work[67 * TILE + row] = flag(_t50)
        work[68 * TILE + row] = _t51
        work[69 * TILE + row] = _t52
        work[70 * TILE + row] = _t53
        work[71 * TILE + row] = _t54
        work[72 * TILE + row] = _t55
        work[73 * TILE + row] = _t56
        work[74 * TILE + row] = _t57
        work[75 * TILE + row] = _t58
        work[76 * TILE + row] = _t59


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        At_bot_c = work[20 * TILE + row]
        At_bot_t = work[21 * TILE + row]
        At_top_c = work[22 * TILE + row]
        At_top_t = work[23 * TILE + row]
        M_top_face = work[34 * TILE + row]
        M_bottom_face = work[35 * TILE + row]
        _t17 = work[36 * TILE + row]
        M_bot_bars = work[37 * TILE + row]
        M_top_bars = work[38 * TILE + row]
        _t24 = work[42 * TILE + row]
        _t19 = work[43 * TILE + row]
        _t28 = work[50 * TILE + row]
        _t34 = work[40 * TILE + row]
        _t46 = work[61 * TILE + row]
        _t50 = work[67 * TILE + row] != 0.0
        _t51 = work[68 * TILE + row]
        _t52 = work[69 * TILE + row]
        _t53 = work[70 * TILE + row]
        _t59 = work[76 * TILE + row]

        _t49 = M_bottom_face > 0.0
        # unbalanced moment if the neutral axis were at the bottom face
        trial_bottom_face = (
            where(_t49, M_bot_bars*a_bot*where(h > -_t17, At_bot_c, At_bot_t) -
            M_top_bars*_t34*where(_t50, At_top_c, At_top_t) + _t46*_t51*(N*(_t24 + h) + _t19) +
            _t53*(M_top_face*_t52 + h_flange*(3.0*N*h - _t28)), M_bot_bars*a_bot*where(a_bot < 0.0,
            At_bot_c, At_bot_t) - M_top_bars*_t34*where(_t34 > 0.0, At_top_c, At_top_t) - _t59)
        )
        _t60 = _t17 + a_top

        work[77 * TILE + row] = trial_bottom_face
        work[78 * TILE + row] = _t60


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        N = work[9 * TILE + row]
        M_top_face = work[34 * TILE + row]
        _t17 = work[36 * TILE + row]
        _t19 = work[43 * TILE + row]
        _t37 = work[56 * TILE + row]

        _t62 = minimum(h_flange, maximum(0.0, -_t17))
        _t66 = 6.0*M_top_face
        _t67 = _t66*a_bot
        _t68 = -6.0*M_top_face*h + _t67
        _t63 = 2.0*N
        _t64 = 3.0*N
        _t65 = _t64*a_bot
        _t69 = -3.0*N*_t62*h + _t19*_t62 + _t62**2*_t63 + _t62*_t65 + _t68
        _t70 = minimum(h, maximum(h_flange, -_t17))
        _t72 = h**2
        _t73 = N*_t37
        _t74 = _t73*a_bot
        _t75 = _t19*_t70 + _t63*_t70**2 + _t65*_t70

        work[79 * TILE + row] = _t62
        work[80 * TILE + row] = _t66
        work[81 * TILE + row] = _t67
        work[82 * TILE + row] = _t68
        work[83 * TILE + row] = _t63
        work[84 * TILE + row] = _t64
        work[85 * TILE + row] = _t65
        work[86 * TILE + row] = _t69
        work[87 * TILE + row] = _t70
        work[88 * TILE + row] = _t72
        work[89 * TILE + row] = _t73
        work[90 * TILE + row] = _t74
        work[91 * TILE + row] = _t75


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        N = work[9 * TILE + row]
        _t6 = work[25 * TILE + row]
        M_bottom_face = work[35 * TILE + row]
        _t22 = work[41 * TILE + row]
        _t21 = work[45 * TILE + row]
        _t23 = work[46 * TILE + row]
        _t36 = work[55 * TILE + row]
        _t39 = work[57 * TILE + row]
        _t40 = work[58 * TILE + row]
        _t41 = work[60 * TILE + row]
        _t63 = work[83 * TILE + row]
        _t65 = work[85 * TILE + row]
        _t72 = work[88 * TILE + row]
        _t74 = work[90 * TILE + row]

        _t76 = 3.0*_t41
        _t77 = _t76*a_bot
        _t78 = N*_t22
        _t79 = _t21 + _t78
        _t80 = -3.0*N*h*h_flange + _t77 + _t79
        _t81 = minimum(_t6, maximum(0.0, a_bot))
        _t82 = 6.0*M_bottom_face
        _t83 = _t82*a_bot
        _t84 = -_t36*_t81 + _t63*_t81**2 - _t65*_t81 + _t83
        _t85 = minimum(h, maximum(_t6, a_bot))
        _t87 = N*_t23
        _t88 = N*_t72
        _t89 = 2.0*_t88
        _t90 = -_t74 + _t89
        _t91 = -_t36*_t85 + _t63*_t85**2 - _t65*_t85 + _t83 + _t85*_t87 + _t90
        _t92 = -h + h_flange
        _t93 = _t41*h
        _t94 = -_t39 + _t40
        _t95 = _t77 + _t78 - 4.0*_t93 + _t94

        work[45 * TILE + row] = _t76
        work[85 * TILE + row] = _t78
        work[92 * TILE + row] = _t79
        work[93 * TILE + row] = _t80
        work[94 * TILE + row] = _t81
        work[95 * TILE + row] = _t82
        work[96 * TILE + row] = _t84
        work[97 * TILE + row] = _t85
        work[98 * TILE + row] = _t87
        work[99 * TILE + row] = _t88
        work[100 * TILE + row] = _t89
        work[101 * TILE + row] = _t90
        work[102 * TILE + row] = _t91
        work[103 * TILE + row] = _t92
        work[104 * TILE + row] = _t93
        work[105 * TILE + row] = _t94
        work[106 * TILE + row] = _t95


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        At_top_c = work[22 * TILE + row]
        At_top_t = work[23 * TILE + row]
        M_top_face = work[34 * TILE + row]
        _t17 = work[36 * TILE + row]
        M_bot_bars = work[37 * TILE + row]
        M_top_bars = work[38 * TILE + row]
        _t27 = work[49 * TILE + row]
        _t29 = work[51 * TILE + row]
        _t34 = work[40 * TILE + row]
        _t39 = work[57 * TILE + row]
        _t43 = work[62 * TILE + row]
        _t47 = work[64 * TILE + row]
        _t51 = work[68 * TILE + row]
        _t60 = work[78 * TILE + row]
        _t62 = work[79 * TILE + row]
        _t67 = work[81 * TILE + row]
        _t68 = work[82 * TILE + row]
        _t69 = work[86 * TILE + row]
        _t70 = work[87 * TILE + row]
        _t72 = work[88 * TILE + row]
        _t74 = work[90 * TILE + row]
        _t75 = work[91 * TILE + row]
        _t80 = work[93 * TILE + row]
        _t81 = work[94 * TILE + row]
        _t84 = work[96 * TILE + row]
        _t85 = work[97 * TILE + row]
        _t87 = work[98 * TILE + row]
        _t90 = work[101 * TILE + row]
        _t91 = work[102 * TILE + row]
        _t92 = work[103 * TILE + row]
        _t95 = work[106 * TILE + row]

        # unbalanced moment if the neutral axis were at the bottom bars
        trial_bot_bars = (
            where(M_bot_bars > 0.0, -M_top_bars*_t60*where(a_top < -_t17, At_top_c, At_top_t) -
            _t29*(_t62 - h_flange)*(-_t27*_t62 - _t69 - _t80) - _t43*_t62*_t69 + _t47*(-_t70 +
            h)*(3.0*M_top_face*h + N*_t70*h + N*_t72 - _t67 - _t74 - _t75) + _t51*(_t70 -
            h_flange)*(3.0*N*_t70*h - _t27*_t70 - _t68 - _t75 - _t80), -M_top_bars*_t60*where(a_bot
            > -_t34, At_top_c, At_top_t) - _t29*(-_t39 + _t91)*(-_t85 + h) - _t47*(-_t81 -
            _t92)*(-_t27*_t81 + _t81*_t87 + _t84 + _t90 + _t95) - (1/6)*_t81*_t84*b +
            (1/6)*b_flange*(-_t85 - _t92)*(-_t27*_t85 + _t91 + _t95))
        )

        work[79 * TILE + row] = trial_bot_bars


@helper
def stage_10(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        At_bot_c = work[20 * TILE + row]
        At_bot_t = work[21 * TILE + row]
        _t6 = work[25 * TILE + row]
        _t19 = work[43 * TILE + row]
        _t34 = work[40 * TILE + row]
        _t36 = work[55 * TILE + row]
        _t39 = work[57 * TILE + row]
        _t66 = work[80 * TILE + row]
        _t63 = work[83 * TILE + row]
        _t64 = work[84 * TILE + row]
        _t73 = work[89 * TILE + row]
        _t76 = work[45 * TILE + row]
        _t79 = work[92 * TILE + row]
        _t82 = work[95 * TILE + row]
        _t88 = work[99 * TILE + row]
        trial_bot_bars = work[79 * TILE + row]

        # the load compresses the bottom bars
        bot_bars_compressed = trial_bot_bars < 0.0
        # transformed area of As_bot under this load
        At_bot = where(bot_bars_compressed, At_bot_c, At_bot_t)
        _t96 = minimum(h_flange, maximum(0.0, a_top))
        _t97 = _t66*a_top
        _t98 = _t64*a_top
        _t99 = _t96*_t98
        _t100 = _t96**2
        _t101 = minimum(h, maximum(a_top, h_flange))
        _t104 = _t101**2*_t63 + _t101*_t19 - _t101*_t98 - _t97
        _t105 = _t76*a_top
        _t106 = -_t105 + _t79
        _t107 = -_t73*a_top
        _t108 = minimum(_t6, maximum(0.0, -_t34))
        _t109 = _t82*a_top
        _t110 = -_t108**2*_t63 + _t108*_t36 - _t108*_t98 + _t109
        _t111 = minimum(h, maximum(_t6, -_t34))
        _t112 = N*h
        _t113 = _t107 - _t39 + _t88
        _t114 = _t109 - _t111**2*_t63 + _t111*_t112 + _t111*_t36 - _t111*_t98 + _t113

        work[57 * TILE + row] = At_bot
        work[79 * TILE + row] = _t96
        work[81 * TILE + row] = _t97
        work[82 * TILE + row] = _t99
        work[84 * TILE + row] = _t100
        work[86 * TILE + row] = _t101
        work[87 * TILE + row] = _t104
        work[90 * TILE + row] = _t105
        work[91 * TILE + row] = _t106
        work[92 * TILE + row] = _t107
        work[93 * TILE + row] = _t108
        work[94 * TILE + row] = _t110
        work[96 * TILE + row] = _t111
        work[97 * TILE + row] = _t112
        work[101 * TILE + row] = _t113
        work[102 * TILE + row] = _t114


@helper
def stage_11(work: Reals) -> None:
    for row in range(TILE):
        _t40 = work[58 * TILE + row]
        _t78 = work[85 * TILE + row]
        _t93 = work[104 * TILE + row]
        _t105 = work[90 * TILE + row]

        _t115 = _t105 - _t40 - _t78 + _t93

        work[58 * TILE + row] = _t115


@helper
def stage_12(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        n_tension = work[11 * TILE + row]
        At_bot_c = work[20 * TILE + row]
        At_bot_t = work[21 * TILE + row]
        M_top_face = work[34 * TILE + row]
        _t17 = work[36 * TILE + row]
        M_bot_bars = work[37 * TILE + row]
        M_top_bars = work[38 * TILE + row]
        _t19 = work[43 * TILE + row]
        _t20 = work[44 * TILE + row]
        _t27 = work[49 * TILE + row]
        _t34 = work[40 * TILE + row]
        _t43 = work[62 * TILE + row]
        _t47 = work[64 * TILE + row]
        _t51 = work[68 * TILE + row]
        _t57 = work[74 * TILE + row]
        _t60 = work[78 * TILE + row]
        _t63 = work[83 * TILE + row]
        _t73 = work[89 * TILE + row]
        _t87 = work[98 * TILE + row]
        _t89 = work[100 * TILE + row]
        _t92 = work[103 * TILE + row]
        _t96 = work[79 * TILE + row]
        _t97 = work[81 * TILE + row]
        _t99 = work[82 * TILE + row]
        _t100 = work[84 * TILE + row]
        _t101 = work[86 * TILE + row]
        _t104 = work[87 * TILE + row]
        _t106 = work[91 * TILE + row]
        _t107 = work[92 * TILE + row]
        _t108 = work[93 * TILE + row]
        _t110 = work[94 * TILE + row]
        _t111 = work[96 * TILE + row]
        _t112 = work[97 * TILE + row]
        _t113 = work[101 * TILE + row]
        _t114 = work[102 * TILE + row]
        _t115 = work[58 * TILE + row]

        # unbalanced moment if the neutral axis were at the top bars
        trial_top_bars = (
            where(M_top_bars > 0.0, M_bot_bars*_t60*where(a_top > -_t17, At_bot_c, At_bot_t) -
            _t43*_t96*(3.0*M_top_face*_t96 + 2.0*N*_t100 - _t97 - _t99) - _t47*(-_t101 +
            h)*(_t101*_t87 + _t104 + _t107 + _t20 + _t89) - _t51*(_t101 - h_flange)*(_t101*_t27 +
            _t104 + _t106) + (1/6)*b_flange*n_tension*(_t96 - h_flange)*(_t100*_t63 + _t106 +
            _t19*_t96 + _t27*_t96 - _t97 - _t99), M_bot_bars*_t60*where(a_bot < -_t34, At_bot_c,
            At_bot_t) - _t108*_t51*(-_t108*_t73 - _t110 - _t57) +
            (1/6)*_t114*b_flange*n_tension*(-_t111 + h) - _t43*(-_t111 - _t92)*(_t111*_t27 + _t114 +
            _t115) + (1/6)*b*n_tension*(-_t108 - _t92)*(_t108*_t112 + _t108*_t27 + _t110 + _t113 +
            _t115))
        )

        work[44 * TILE + row] = trial_top_bars


@helper
def stage_13(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[4 * TILE + row]
        a_bot = work[5 * TILE + row]
        As_top = work[6 * TILE + row]
        a_top = work[7 * TILE + row]
        n = work[8 * TILE + row]
        M = work[10 * TILE + row]
        n_tension = work[11 * TILE + row]
        deduct_bars = work[12 * TILE + row]
        At_bot_t = work[21 * TILE + row]
        At_top_c = work[22 * TILE + row]
        At_top_t = work[23 * TILE + row]
        _t8 = work[27 * TILE + row]
        M_top_face = work[34 * TILE + row]
        M_bottom_face = work[35 * TILE + row]
        unloaded = work[39 * TILE + row] != 0.0
        _t33 = work[54 * TILE + row] != 0.0
        _t50 = work[67 * TILE + row] != 0.0
        trial_top_bars = work[44 * TILE + row]

        # the load compresses the top bars
        top_bars_compressed = trial_top_bars < 0.0
        # transformed area of As_top under this load
        At_top = where(top_bars_compressed, At_top_c, At_top_t)
        _t117 = At_bot_t + At_top_t
        _t49 = M_bottom_face > 0.0
        _t116 = n_tension == 0.0
        # no equilibrium: without steel or tensile concrete, N and M must be a compression inside
        # the section
        fault__30 = (
            where(unloaded | (_t49 & (M_top_face < 0.0)) | ~(_t116 & (_t117 == 0.0)), 0.0, 30.0)
        )
        _t118 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__29 = where(_t118 | (n >= 1.0), fault__30, 29.0)
        # the steel area must be less than the concrete's
        fault__28 = where(As_bot + As_top < _t8, fault__29, 28.0)
        # a_top must lie inside the section: above 0 and below h
        fault__27 = (
            where((_t50 & (a_top > 0.0)) | ((As_top == 0.0) & (a_top <= h)), fault__28, 27.0)
        )
        # a_bot must lie inside the section: above 0 and below h
        fault__26 = (
            where((_t33 & (a_bot > 0.0)) | ((As_bot == 0.0) & (a_bot <= h)), fault__27, 26.0)
        )
        # deduct_bars must be true or false
        fault__25 = where(_t118 | (deduct_bars == 1.0), fault__26, 25.0)
        # n_tension must be at least 0 and at most 1
        fault__24 = where((n_tension >= 0.0) & (n_tension <= 1.0), fault__25, 24.0)
        # n_tension must be a finite number
        fault__23 = where(abs(n_tension) < np.inf, fault__24, 23.0)
        # M must be a finite number
        fault__22 = where(abs(M) < np.inf, fault__23, 22.0)

        work[44 * TILE + row] = At_top
        work[49 * TILE + row] = _t117
        work[54 * TILE + row] = fault__22


@helper
def stage_14(work: Reals) -> None:
    for row in range(TILE):
        As_bot = work[4 * TILE + row]
        a_bot = work[5 * TILE + row]
        As_top = work[6 * TILE + row]
        a_top = work[7 * TILE + row]
        n = work[8 * TILE + row]
        N = work[9 * TILE + row]
        fault__22 = work[54 * TILE + row]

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
        # As_bot must be a finite number
        fault__11 = where(abs(As_bot) < np.inf, fault__12, 11.0)

        work[54 * TILE + row] = fault__11


@helper
def stage_15(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        fault__11 = work[54 * TILE + row]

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

        work[54 * TILE + row] = fault__1


@helper
def stage_16(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[7 * TILE + row]
        n_tension = work[11 * TILE + row]
        At_bot_c = work[20 * TILE + row]
        At_bot_t = work[21 * TILE + row]
        At_top_c = work[22 * TILE + row]
        At_top_t = work[23 * TILE + row]
        _t4 = work[24 * TILE + row]
        _t7 = work[26 * TILE + row]
        _t8 = work[27 * TILE + row]
        _t11 = work[30 * TILE + row]
        _t13 = work[32 * TILE + row]
        _t14 = work[33 * TILE + row]
        _t17 = work[36 * TILE + row]
        unloaded = work[39 * TILE + row] != 0.0
        trial_top_face = work[59 * TILE + row]
        trial_web_top = work[66 * TILE + row]
        trial_bottom_face = work[77 * TILE + row]
        _t60 = work[78 * TILE + row]
        _t117 = work[49 * TILE + row]

        # the load compresses the web top
        web_top_compressed = trial_web_top < 0.0
        _t119 = ~web_top_compressed
        # the load compresses the top face
        top_face_compressed = trial_top_face < 0.0
        # the load compresses the bottom face
        bottom_face_compressed = trial_bottom_face < 0.0
        _t116 = n_tension == 0.0
        # the first regime that applies
        case__regime = (
            where(unloaded, 1.0, where(bottom_face_compressed & top_face_compressed, 2.0,
            where(_t119 & top_face_compressed, 3.0, where(top_face_compressed & web_top_compressed &
            ~bottom_face_compressed, 4.0, where(_t119 & bottom_face_compressed, 5.0,
            where(bottom_face_compressed & web_top_compressed & ~top_face_compressed, 6.0,
            where(_t116 & (-At_bot_t*At_top_t*_t60 == 0.0), 7.0, 8.0)))))))
        )
        _t120 = At_bot_c + At_top_c + _t8
        _t121 = _t7*n_tension
        _t122 = _t4*n_tension
        _t123 = _t117 + _t121 + _t122
        in__uncracked = case__regime == 2.0
        # depth of the transformed centroid
        z_g = (
            where(in__uncracked, -At_bot_c*_t17 + At_top_c*a_top + _t14, -At_bot_t*_t17 +
            At_top_t*a_top + _t11*n_tension + _t121*_t13)/where(in__uncracked, _t120, _t123)
        )

        work[27 * TILE + row] = case__regime
        work[30 * TILE + row] = _t120
        work[32 * TILE + row] = _t121
        work[33 * TILE + row] = _t122
        work[58 * TILE + row] = _t123
        work[59 * TILE + row] = z_g


@helper
def stage_17(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        At_bot_c = work[20 * TILE + row]
        At_bot_t = work[21 * TILE + row]
        At_top_c = work[22 * TILE + row]
        At_top_t = work[23 * TILE + row]
        _t4 = work[24 * TILE + row]
        _t7 = work[26 * TILE + row]
        _t12 = work[31 * TILE + row]
        M_top_face = work[34 * TILE + row]
        _t17 = work[36 * TILE + row]
        case__regime = work[27 * TILE + row]
        _t121 = work[32 * TILE + row]
        _t122 = work[33 * TILE + row]
        z_g = work[59 * TILE + row]

        _t125 = (-a_top + z_g)**2
        _t126 = (_t17 + z_g)**2
        _t127 = -3.0*z_g
        _t128 = h_flange*(_t127 + h_flange) + 3.0*z_g**2
        _t129 = (1/3)*_t4
        _t130 = _t128 + h*(_t12 + _t127)
        _t131 = (1/3)*_t7
        _t132 = (1/3)*_t122
        _t133 = (1/3)*_t121
        in__uncracked = case__regime == 2.0
        # moments about z_g
        kappa_linear = (
            (M_top_face + N*z_g)/where(in__uncracked, At_bot_c*_t126 + At_top_c*_t125 + _t128*_t129
            + _t130*_t131, At_bot_t*_t126 + At_top_t*_t125 + _t128*_t132 + _t130*_t133)
        )
        in__all_tension = case__regime == 8.0
        _t134 = in__all_tension | in__uncracked
        in__cracked_hogging_web = case__regime == 5.0
        in__cracked_hogging_flange = case__regime == 6.0
        # the top is the more compressed face
        sagging = (
            ~(in__cracked_hogging_flange | in__cracked_hogging_web) & (~_t134 | (kappa_linear >=
            0.0))
        )

        work[20 * TILE + row] = _t129
        work[21 * TILE + row] = _t131
        work[22 * TILE + row] = _t132
        work[23 * TILE + row] = _t133
        work[24 * TILE + row] = kappa_linear
        work[32 * TILE + row] = flag(_t134)
        work[33 * TILE + row] = flag(sagging)


@helper
def stage_18(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        _t17 = work[36 * TILE + row]
        M_bot_bars = work[37 * TILE + row]
        M_top_bars = work[38 * TILE + row]
        At_bot = work[57 * TILE + row]
        At_top = work[44 * TILE + row]
        _t117 = work[49 * TILE + row]
        case__regime = work[27 * TILE + row]
        _t120 = work[30 * TILE + row]
        _t123 = work[58 * TILE + row]

        in__uncracked = case__regime == 2.0
        in__tie = case__regime == 7.0
        # N alone strains it uniformly; the bars carry N
        mean_strain = N/where(in__uncracked, _t120, where(in__tie, _t117, _t123))
        _t135 = At_top*M_top_bars
        _t136 = -At_bot*M_bot_bars*_t17 + _t135*a_top

        work[30 * TILE + row] = mean_strain
        work[38 * TILE + row] = _t135
        work[49 * TILE + row] = _t136


@helper
def stage_19(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        N = work[9 * TILE + row]
        n_tension = work[11 * TILE + row]
        _t7 = work[26 * TILE + row]
        _t9 = work[28 * TILE + row]
        M_bot_bars = work[37 * TILE + row]
        _t22 = work[41 * TILE + row]
        _t19 = work[43 * TILE + row]
        _t23 = work[46 * TILE + row]
        _t28 = work[50 * TILE + row]
        _t29 = work[51 * TILE + row]
        _t31 = work[53 * TILE + row]
        _t34 = work[40 * TILE + row]
        _t36 = work[55 * TILE + row]
        _t44 = work[63 * TILE + row]
        _t46 = work[61 * TILE + row]
        _t47 = work[64 * TILE + row]
        _t55 = work[72 * TILE + row]
        _t59 = work[76 * TILE + row]
        _t72 = work[88 * TILE + row]
        _t87 = work[98 * TILE + row]
        _t94 = work[105 * TILE + row]
        At_bot = work[57 * TILE + row]
        case__regime = work[27 * TILE + row]
        _t135 = work[38 * TILE + row]
        _t136 = work[49 * TILE + row]

        _t137 = _t19 + _t87
        _t138 = _t137*_t47
        _t139 = -At_bot*M_bot_bars*a_bot + _t135*_t34
        _t140 = (1/6)*_t7
        _t141 = 2.0*N*h - _t36
        _t142 = _t141*_t29
        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        in__cracked_hogging_web = case__regime == 5.0
        # coefficient of x_cracked**0
        x_cracked__c0 = (
            where(in__cracked_sagging_flange, -_t136 - _t31, where(in__cracked_sagging_web, -_t136 -
            _t138*_t72 - _t28*_t44 + (1/6)*_t28*_t9*b, where(in__cracked_hogging_web, -_t139 - _t59,
            -_t139 - _t140*(N*(_t22 + h*(_t23 - 4.0*h_flange)) + _t94) - _t142*_t72 +
            (1/6)*_t46*_t55*b_flange)))
        )
        _t143 = N*_t9
        _t144 = 3.0*h_flange
        _t145 = At_bot*M_bot_bars + _t135
        _t146 = (1/3)*b
        _t147 = _t146*n_tension

        work[26 * TILE + row] = _t137
        work[28 * TILE + row] = _t138
        work[37 * TILE + row] = _t140
        work[38 * TILE + row] = _t141
        work[41 * TILE + row] = _t142
        work[43 * TILE + row] = x_cracked__c0
        work[49 * TILE + row] = _t143
        work[53 * TILE + row] = _t144
        work[55 * TILE + row] = _t145
        work[58 * TILE + row] = _t146
        work[63 * TILE + row] = _t147


@helper
def stage_20(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        N = work[9 * TILE + row]
        n_tension = work[11 * TILE + row]
        _t26 = work[48 * TILE + row]
        _t28 = work[50 * TILE + row]
        _t29 = work[51 * TILE + row]
        _t37 = work[56 * TILE + row]
        _t46 = work[61 * TILE + row]
        _t47 = work[64 * TILE + row]
        _t48 = work[65 * TILE + row]
        _t51 = work[68 * TILE + row]
        _t52 = work[69 * TILE + row]
        _t53 = work[70 * TILE + row]
        _t54 = work[71 * TILE + row]
        _t55 = work[72 * TILE + row]
        _t56 = work[73 * TILE + row]
        _t58 = work[75 * TILE + row]
        _t66 = work[80 * TILE + row]
        _t76 = work[45 * TILE + row]
        _t82 = work[95 * TILE + row]
        _t88 = work[99 * TILE + row]
        case__regime = work[27 * TILE + row]
        _t132 = work[22 * TILE + row]
        _t137 = work[26 * TILE + row]
        _t140 = work[37 * TILE + row]
        _t141 = work[38 * TILE + row]
        _t143 = work[49 * TILE + row]
        _t144 = work[53 * TILE + row]
        _t145 = work[55 * TILE + row]
        _t146 = work[58 * TILE + row]
        _t147 = work[63 * TILE + row]

        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        in__cracked_hogging_web = case__regime == 5.0
        # coefficient of x_cracked**1
        x_cracked__c1 = (
            where(in__cracked_sagging_flange, _t132*_t28 - _t143*_t29 + _t145 - _t26*(N*(-_t144 -
            _t37) - _t66), where(in__cracked_sagging_web, _t137*_t147*h + _t143*_t51 + _t145 -
            _t146*_t28*h_flange - _t47*_t88 - _t53*(-_t66 - _t76), where(in__cracked_hogging_web,
            -N*_t48 - _t145 + _t54*_t56 - _t58*(N*(_t144 - _t52) + _t82), (1/6)*N*_t46*b_flange -
            _t140*(N*(_t144 - _t37) + _t82) + (1/3)*_t141*b_flange*h*n_tension - _t145 - _t29*_t88 -
            (1/6)*_t54*_t55*b_flange)))
        )

        work[26 * TILE + row] = x_cracked__c1


@helper
def stage_21(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        b_flange = work[2 * TILE + row]
        N = work[9 * TILE + row]
        n_tension = work[11 * TILE + row]
        _t10 = work[29 * TILE + row]
        M_top_face = work[34 * TILE + row]
        M_bottom_face = work[35 * TILE + row]
        _t25 = work[47 * TILE + row]
        _t28 = work[50 * TILE + row]
        _t30 = work[52 * TILE + row]
        _t41 = work[60 * TILE + row]
        _t43 = work[62 * TILE + row]
        _t47 = work[64 * TILE + row]
        _t51 = work[68 * TILE + row]
        _t54 = work[71 * TILE + row]
        _t55 = work[72 * TILE + row]
        _t56 = work[73 * TILE + row]
        _t112 = work[97 * TILE + row]
        case__regime = work[27 * TILE + row]
        _t132 = work[22 * TILE + row]
        _t138 = work[28 * TILE + row]
        _t142 = work[41 * TILE + row]
        _t146 = work[58 * TILE + row]
        _t147 = work[63 * TILE + row]

        _t150 = (1/3)*b_flange
        _t151 = _t150*n_tension
        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        in__cracked_hogging_web = case__regime == 5.0
        # coefficient of x_cracked**2
        x_cracked__c2 = (
            where(in__cracked_sagging_flange, M_top_face*_t10 + N*_t132 - _t30,
            where(in__cracked_sagging_web, _t112*_t147 - _t138 - _t146*_t41 + _t28*_t51,
            where(in__cracked_hogging_web, -(1/2)*M_bottom_face*b + N*_t47*_t54 - _t56, -N*_t43*_t54
            + _t112*_t151 - _t142 + _t43*_t55)))
        )
        _t152 = N*((1/6) - _t25)
        in__cracked_hogging_flange = case__regime == 6.0
        # coefficient of x_cracked**3
        x_cracked__c3 = (
            where(in__cracked_hogging_flange | in__cracked_sagging_flange, _t152*b_flange, _t152*b)
        )

        work[28 * TILE + row] = _t150
        work[29 * TILE + row] = _t151
        work[37 * TILE + row] = x_cracked__c2
        work[38 * TILE + row] = x_cracked__c3


@helper
def stage_22(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        N = work[9 * TILE + row]
        _t6 = work[25 * TILE + row]
        M_top_face = work[34 * TILE + row]
        M_bottom_face = work[35 * TILE + row]
        fault__1 = work[54 * TILE + row]
        case__regime = work[27 * TILE + row]

        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        _t153 = in__cracked_sagging_flange | in__cracked_sagging_web
        # depth of the load's line of action
        z_load = where(_t153, -M_top_face, M_bottom_face)/N
        in__cracked_hogging_flange = case__regime == 6.0
        _t154 = N > 0.0
        # the axis lies beyond a compression
        x_low = (
            where(in__cracked_sagging_web, where(_t154, maximum(h_flange, z_load), h_flange),
            where(in__cracked_hogging_flange, where(_t154, maximum(_t6, z_load), _t6), where(_t154,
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

        work[41 * TILE + row] = flag(_t153)
        work[45 * TILE + row] = x_low
        work[48 * TILE + row] = x_high
        work[49 * TILE + row] = x_cracked__start
        work[50 * TILE + row] = flag(x_cracked__needed)


@helper
def residual_23(x_cracked__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    x_cracked__c0 = work[43 * TILE + row]
    x_cracked__c1 = work[26 * TILE + row]
    x_cracked__c2 = work[37 * TILE + row]
    x_cracked__c3 = work[38 * TILE + row]
    _f0 = (
        x_cracked__c0 + x_cracked__root*(x_cracked__c1 + x_cracked__root*(x_cracked__c2 +
        x_cracked__c3*x_cracked__root))
    )
    _f1 = x_cracked__c1 + x_cracked__root*(2.0*x_cracked__c2 + 3.0*x_cracked__c3*x_cracked__root)
    _f2 = x_cracked__c2 + 3.0*x_cracked__c3*x_cracked__root
    return _f0, _f1, _f2


safeguarded_23 = _roots.safeguarded(residual_23)


@helper
def stage_23(work: Reals, count: int) -> None:
    # Find x_cracked__root: the stresses have no moment about the load's line of action.
    for row in range(TILE):
        x = work[49 * TILE + row]
        work[51 * TILE + row] = _roots.halley(x, residual_23(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[51 * TILE + row]
            work[51 * TILE + row] = _roots.halley(x, residual_23(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[51 * TILE + row]
        x, settled = _roots.last_step(x, residual_23(x, work, row))
        inside = (x >= work[45 * TILE + row]) & (x <= work[48 * TILE + row])
        straggles = (work[50 * TILE + row] != 0.0) & ~(settled & inside)
        work[51 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[51 * TILE + row]) and work[50 * TILE + row] != 0.0:
            low, high = work[45 * TILE + row], work[48 * TILE + row]
            work[51 * TILE + row] = safeguarded_23(low, high, work, row)


@helper
def stage_24(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        _t17 = work[36 * TILE + row]
        _t34 = work[40 * TILE + row]
        _t92 = work[103 * TILE + row]
        At_bot = work[57 * TILE + row]
        At_top = work[44 * TILE + row]
        x_cracked__root = work[51 * TILE + row]

        _t155 = (1/3)*x_cracked__root**3
        _t157 = (h_flange - x_cracked__root)**3
        _t158 = 3.0*x_cracked__root
        _t160 = 3.0*x_cracked__root**2
        _t161 = _t160 + h_flange*(-_t158 + h_flange)
        _t162 = At_bot*(_t17 + x_cracked__root)**2 + At_top*(-a_top + x_cracked__root)**2
        _t163 = (h - x_cracked__root)**3
        _t164 = (-_t92 - x_cracked__root)**3
        _t165 = _t160 + h_flange*(_t158 + h_flange)
        _t166 = At_bot*(-a_bot + x_cracked__root)**2 + At_top*(_t34 + x_cracked__root)**2

        work[26 * TILE + row] = _t155
        work[37 * TILE + row] = _t157
        work[38 * TILE + row] = _t158
        work[43 * TILE + row] = _t161
        work[44 * TILE + row] = _t162
        work[45 * TILE + row] = _t163
        work[48 * TILE + row] = _t164
        work[49 * TILE + row] = _t165
        work[50 * TILE + row] = _t166


@helper
def stage_25(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        N = work[9 * TILE + row]
        _t12 = work[31 * TILE + row]
        M_top_face = work[34 * TILE + row]
        M_bottom_face = work[35 * TILE + row]
        _t24 = work[42 * TILE + row]
        _t37 = work[56 * TILE + row]
        case__regime = work[27 * TILE + row]
        _t129 = work[20 * TILE + row]
        _t131 = work[21 * TILE + row]
        _t132 = work[22 * TILE + row]
        _t133 = work[23 * TILE + row]
        _t144 = work[53 * TILE + row]
        _t146 = work[58 * TILE + row]
        _t147 = work[63 * TILE + row]
        _t150 = work[28 * TILE + row]
        _t151 = work[29 * TILE + row]
        _t153 = work[41 * TILE + row] != 0.0
        x_cracked__root = work[51 * TILE + row]
        _t155 = work[26 * TILE + row]
        _t157 = work[37 * TILE + row]
        _t158 = work[38 * TILE + row]
        _t161 = work[43 * TILE + row]
        _t162 = work[44 * TILE + row]
        _t163 = work[45 * TILE + row]
        _t164 = work[48 * TILE + row]
        _t165 = work[49 * TILE + row]
        _t166 = work[50 * TILE + row]

        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        in__cracked_hogging_web = case__regime == 5.0
        # moments about the neutral axis
        kappa_cracked = (
            where(_t153, M_top_face + N*x_cracked__root, -M_bottom_face +
            N*x_cracked__root)/where(in__cracked_sagging_flange, _t133*(_t161 + h*(_t12 - _t158)) +
            _t151*_t157 + _t155*b_flange + _t162, where(in__cracked_sagging_web, _t129*_t161 -
            _t146*_t157 + _t147*_t163 + _t162, where(in__cracked_hogging_web, _t132*(_t165 +
            h*(-_t144 + _t37 - 6.0*x_cracked__root)) + _t147*_t164 + _t155*b + _t166, _t131*(_t165 +
            h*(-_t158 - _t24 + h)) - _t150*_t164 + _t151*_t163 + _t166)))
        )

        work[20 * TILE + row] = kappa_cracked


@helper
def stage_26(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        case__regime = work[27 * TILE + row]
        z_g = work[59 * TILE + row]
        kappa_linear = work[24 * TILE + row]
        _t134 = work[32 * TILE + row] != 0.0
        mean_strain = work[30 * TILE + row]
        x_cracked__root = work[51 * TILE + row]
        kappa_cracked = work[20 * TILE + row]

        in__unloaded = case__regime == 1.0
        in__tie = case__regime == 7.0
        # strain at the more compressed face
        face_strain = (
            where(in__unloaded, 0.0, where(in__tie, mean_strain, where(_t134,
            maximum(kappa_linear*z_g + mean_strain, kappa_linear*(-h + z_g) + mean_strain),
            kappa_cracked*x_cracked__root)))
        )
        _t167 = in__tie | in__unloaded
        _t168 = abs(kappa_linear)
        # loss of strain per depth from that face
        curvature = (
            where(_t167, 0.0, where(_t134, where(1e-13*abs(mean_strain) < _t168*h, _t168, 0.0),
            kappa_cracked))
        )
        # the load determines a neutral axis
        has_axis = ~_t167

        work[20 * TILE + row] = face_strain
        work[21 * TILE + row] = curvature
        work[22 * TILE + row] = flag(has_axis)


@helper
def stage_27(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        n_tension = work[11 * TILE + row]
        _t6 = work[25 * TILE + row]
        M_top_face = work[34 * TILE + row]
        M_bottom_face = work[35 * TILE + row]
        _t17 = work[36 * TILE + row]
        _t34 = work[40 * TILE + row]
        sagging = work[33 * TILE + row] != 0.0
        face_strain = work[20 * TILE + row]
        curvature = work[21 * TILE + row]

        # edge 1, seen from the more compressed face
        edge_1 = where(sagging, h_flange, _t6)
        # width 0, seen from the more compressed face
        width_0 = where(sagging, b_flange, b)
        # width 1, seen from the more compressed face
        width_1 = where(sagging, b, b_flange)
        # bottom bars depth, seen from the more compressed face
        bot_bars_depth = where(sagging, -_t17, a_bot)
        # top bars depth, seen from the more compressed face
        top_bars_depth = where(sagging, a_top, -_t34)
        # face moment, seen from the more compressed face
        face_moment = where(sagging, M_top_face, -M_bottom_face)
        # depth of the neutral axis from the more compressed face; infinite under uniform strain
        x__value = face_strain/curvature
        # where the neutral axis divides this strip
        cut_0 = minimum(edge_1, maximum(0.0, x__value))
        # where the neutral axis divides this strip
        cut_1 = minimum(h, maximum(edge_1, x__value))
        _t170 = -2.0*face_strain
        _t171 = curvature*cut_0
        _t172 = (1/2)*width_0
        # force in one zone or layer
        force_0 = -_t172*cut_0*(_t170 + _t171)
        _t174 = cut_0 - edge_1
        # force in one zone or layer
        force_1 = _t172*_t174*n_tension*(_t170 + curvature*(cut_0 + edge_1))
        _t175 = cut_1 - edge_1
        # force in one zone or layer
        force_2 = -(1/2)*_t175*width_1*(_t170 + curvature*(cut_1 + edge_1))
        _t176 = -cut_1 + h
        # force in one zone or layer
        force_3 = -(1/2)*_t176*n_tension*width_1*(_t170 + curvature*(cut_1 + h))
        _t178 = bot_bars_depth*curvature - face_strain

        work[23 * TILE + row] = edge_1
        work[24 * TILE + row] = width_0
        work[25 * TILE + row] = width_1
        work[26 * TILE + row] = bot_bars_depth
        work[28 * TILE + row] = top_bars_depth
        work[29 * TILE + row] = face_moment
        work[30 * TILE + row] = x__value
        work[31 * TILE + row] = cut_0
        work[32 * TILE + row] = cut_1
        work[33 * TILE + row] = _t171
        work[34 * TILE + row] = force_0
        work[35 * TILE + row] = _t174
        work[36 * TILE + row] = force_1
        work[37 * TILE + row] = _t175
        work[38 * TILE + row] = force_2
        work[40 * TILE + row] = _t176
        work[41 * TILE + row] = force_3
        work[42 * TILE + row] = _t178


@helper
def stage_28(work: Reals) -> None:
    for row in range(TILE):
        As_bot = work[4 * TILE + row]
        As_top = work[6 * TILE + row]
        n = work[8 * TILE + row]
        n_tension = work[11 * TILE + row]
        deduct_bars = work[12 * TILE + row]
        face_strain = work[20 * TILE + row]
        curvature = work[21 * TILE + row]
        edge_1 = work[23 * TILE + row]
        top_bars_depth = work[28 * TILE + row]
        cut_1 = work[32 * TILE + row]
        _t178 = work[42 * TILE + row]

        # force in one zone or layer
        force_4 = As_bot*(-_t178*n - deduct_bars*where(_t178 <= 0.0, -_t178, -_t178*n_tension))
        _t181 = curvature*top_bars_depth - face_strain
        # force in one zone or layer
        force_5 = As_top*(-_t181*n - deduct_bars*where(_t181 <= 0.0, -_t181, -_t181*n_tension))
        _t184 = 3.0*face_strain
        _t185 = _t184*cut_1
        _t186 = _t184*edge_1
        _t187 = 2.0*edge_1**2
        _t188 = 2.0*cut_1
        _t189 = 2.0*edge_1

        work[23 * TILE + row] = force_4
        work[43 * TILE + row] = _t181
        work[44 * TILE + row] = force_5
        work[45 * TILE + row] = _t184
        work[48 * TILE + row] = _t185
        work[49 * TILE + row] = _t186
        work[50 * TILE + row] = _t187
        work[51 * TILE + row] = _t188
        work[52 * TILE + row] = _t189


@helper
def stage_29(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        N = work[9 * TILE + row]
        n_tension = work[11 * TILE + row]
        _t23 = work[46 * TILE + row]
        _t25 = work[47 * TILE + row]
        _t37 = work[56 * TILE + row]
        _t72 = work[88 * TILE + row]
        face_strain = work[20 * TILE + row]
        curvature = work[21 * TILE + row]
        width_0 = work[24 * TILE + row]
        width_1 = work[25 * TILE + row]
        bot_bars_depth = work[26 * TILE + row]
        top_bars_depth = work[28 * TILE + row]
        face_moment = work[29 * TILE + row]
        cut_0 = work[31 * TILE + row]
        cut_1 = work[32 * TILE + row]
        _t171 = work[33 * TILE + row]
        force_0 = work[34 * TILE + row]
        _t174 = work[35 * TILE + row]
        force_1 = work[36 * TILE + row]
        _t175 = work[37 * TILE + row]
        force_2 = work[38 * TILE + row]
        _t176 = work[40 * TILE + row]
        force_3 = work[41 * TILE + row]
        force_4 = work[23 * TILE + row]
        force_5 = work[44 * TILE + row]
        _t184 = work[45 * TILE + row]
        _t185 = work[48 * TILE + row]
        _t186 = work[49 * TILE + row]
        _t187 = work[50 * TILE + row]
        _t188 = work[51 * TILE + row]
        _t189 = work[52 * TILE + row]

        # what is left of force and moment equilibrium
        residual = (
            abs(-N + force_0 + force_1 + force_2 + force_3 + force_4 + force_5) +
            abs(-_t174*_t25*width_0*(_t184*cut_0 + _t186 - curvature*(_t187 + cut_0*(_t189 +
            2.0*cut_0))) + (1/6)*_t175*width_1*(_t185 + _t186 - curvature*(_t187 + cut_1*(_t188 +
            _t189))) + (1/6)*_t176*n_tension*width_1*(_t185 + _t37*face_strain - curvature*(2.0*_t72
            + cut_1*(_t188 + _t23))) + bot_bars_depth*force_4 - (1/6)*cut_0**2*width_0*(2.0*_t171 -
            _t184) + face_moment + force_5*top_bars_depth)/h
        )

        work[24 * TILE + row] = residual


@helper
def stage_30(work: Reals) -> None:
    for row in range(TILE):
        n = work[8 * TILE + row]
        face_strain = work[20 * TILE + row]
        force_0 = work[34 * TILE + row]
        force_1 = work[36 * TILE + row]
        force_2 = work[38 * TILE + row]
        force_3 = work[41 * TILE + row]
        _t178 = work[42 * TILE + row]
        force_4 = work[23 * TILE + row]
        _t181 = work[43 * TILE + row]
        force_5 = work[44 * TILE + row]

        # size of the internal forces
        force_scale = (
            abs(force_0) + abs(force_1) + abs(force_2) + abs(force_3) + abs(force_4) + abs(force_5)
        )
        # greatest concrete compression
        sigma_c__value = maximum(0.0, face_strain)
        # stress in the bottom steel, tension negative; NaN if there is none
        sigma_s_bot__value = -_t178*n
        # stress in the top steel, tension negative; NaN if there is none
        sigma_s_top__value = -_t181*n

        work[23 * TILE + row] = force_scale
        work[25 * TILE + row] = sigma_c__value
        work[26 * TILE + row] = sigma_s_bot__value
        work[28 * TILE + row] = sigma_s_top__value


@helper
def stage_31(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[4 * TILE + row]
        As_top = work[6 * TILE + row]
        n_tension = work[11 * TILE + row]
        unloaded = work[39 * TILE + row] != 0.0
        fault__1 = work[54 * TILE + row]
        case__regime = work[27 * TILE + row]
        face_strain = work[20 * TILE + row]
        curvature = work[21 * TILE + row]
        has_axis = work[22 * TILE + row] != 0.0
        x__value = work[30 * TILE + row]
        residual = work[24 * TILE + row]
        force_scale = work[23 * TILE + row]
        sigma_c__value = work[25 * TILE + row]
        sigma_s_bot__value = work[26 * TILE + row]
        sigma_s_top__value = work[28 * TILE + row]

        # greatest concrete tension, negative; 0 unless n_tension is given
        sigma_ct__value = n_tension*minimum(0.0, -curvature*h + face_strain)
        # sigma_ct has no finite value for these inputs
        fault__36 = where(abs(sigma_ct__value) < np.inf, 0.0, 36.0)
        # sigma_s_top has no finite value for these inputs
        fault__35 = where((As_top <= 0.0) | (abs(sigma_s_top__value) < np.inf), fault__36, 35.0)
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
        sigma_ct__out = where(case__solved, sigma_ct__value, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[19 * TILE + row] = case__fault
        work[13 * TILE + row] = x__out
        work[14 * TILE + row] = sigma_c__out
        work[15 * TILE + row] = sigma_s_bot__out
        work[16 * TILE + row] = sigma_s_top__out
        work[17 * TILE + row] = sigma_ct__out
        work[18 * TILE + row] = case__regime_out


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
        stage_3(work)
        _tiles.prefetch(outputs[1], start)
        stage_4(work)
        stage_5(work)
        _tiles.prefetch(outputs[2], start)
        stage_6(work)
        _tiles.prefetch(outputs[3], start)
        stage_7(work)
        stage_8(work)
        _tiles.prefetch(outputs[4], start)
        stage_9(work)
        stage_10(work)
        _tiles.prefetch(inputs[0], start + TILE)
        stage_11(work)
        stage_12(work)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_13(work)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_14(work)
        stage_15(work)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_16(work)
        stage_17(work)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_18(work)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_19(work)
        stage_20(work)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_21(work)
        stage_22(work)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_23(work, count)
        stage_24(work)
        _tiles.prefetch(inputs[8], start + TILE)
        stage_25(work)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_26(work)
        stage_27(work)
        _tiles.prefetch(inputs[10], start + TILE)
        stage_28(work)
        stage_29(work)
        _tiles.prefetch(inputs[11], start + TILE)
        stage_30(work)
        _tiles.prefetch(inputs[12], start + TILE)
        stage_31(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
