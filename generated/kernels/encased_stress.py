"""Numba kernel of `encased_stress`.

Written by `rckern generate` from derivations/sections/encased_stress.py. Do not edit.

Inputs: b, h, b_flange, h_flange, As_bot, a_bot, As_top, a_top, n, N, M, n_tension, deduct_bars,
M_bare, I_bot, outer_bot, inner_bot, I_top, outer_top, inner_top.
Operations a case, outside root finding: 1279.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 101
INPUTS = 20
OUTPUTS = 7
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 3, 3, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 1, 1, 2, 2, 3, 3, 3, 3, 1, 1,
    2, 1, 2, 1, 2, 3, 3, 1, 2, 1, 2, 1, 2, 3, 3, 3, 4, 5, 5, 5, 5, 5, 5, 5, 5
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
        n_tension = work[11 * TILE + row]
        deduct_bars = work[12 * TILE + row]
        I_bot = work[14 * TILE + row]
        I_top = work[17 * TILE + row]

        # greatest width
        b_top = maximum(b, b_flange)
        _t1 = h_flange > 0.0
        # end of flange
        junction = where(_t1, h_flange, h)
        _t3 = -deduct_bars + n
        # transformed area of As_bot in compression
        At_bot_c = As_bot*_t3
        _t4 = -deduct_bars*n_tension + n
        # transformed area of As_bot in tension
        At_bot_t = As_bot*_t4
        # transformed area of As_top in compression
        At_top_c = As_top*_t3
        # transformed area of As_top in tension
        At_top_t = As_top*_t4
        _t5 = b_top*junction
        _t7 = h - junction
        _t8 = _t7*b
        _t9 = _t5 + _t8
        _t10 = junction**2
        _t11 = (1/2)*b_top
        _t12 = _t10*_t11
        _t13 = h + junction
        _t14 = (1/2)*_t13
        _t15 = _t12 + _t14*_t8
        # depth of the gross centroid
        z_c = _t15/_t9
        # the load's moment about the top face
        M_top_face = M - N*z_c
        # the load's moment about the bottom face
        M_bottom_face = M + N*(h - z_c)
        _t18 = a_bot - h
        # the load's moment about the bottom bars
        M_bot_bars = M + N*(-_t18 - z_c)
        # the load's moment about the top bars
        M_top_bars = M + N*(a_top - z_c)
        # there is no load
        unloaded = (M == 0.0) & (N == 0.0)
        _t20 = I_bot + I_top
        _t21 = N*_t20*_t3
        _t22 = _t18 + a_top
        _t25 = minimum(h, maximum(junction, -_t18))

        work[29 * TILE + row] = b_top
        work[30 * TILE + row] = junction
        work[31 * TILE + row] = _t3
        work[32 * TILE + row] = At_bot_c
        work[33 * TILE + row] = _t4
        work[34 * TILE + row] = At_bot_t
        work[35 * TILE + row] = At_top_c
        work[36 * TILE + row] = At_top_t
        work[37 * TILE + row] = _t5
        work[38 * TILE + row] = _t7
        work[39 * TILE + row] = _t8
        work[40 * TILE + row] = _t9
        work[41 * TILE + row] = _t10
        work[42 * TILE + row] = _t11
        work[43 * TILE + row] = _t12
        work[44 * TILE + row] = _t13
        work[45 * TILE + row] = _t14
        work[46 * TILE + row] = _t15
        work[47 * TILE + row] = M_top_face
        work[48 * TILE + row] = M_bottom_face
        work[49 * TILE + row] = _t18
        work[50 * TILE + row] = M_bot_bars
        work[51 * TILE + row] = M_top_bars
        work[52 * TILE + row] = flag(unloaded)
        work[53 * TILE + row] = _t20
        work[54 * TILE + row] = _t21
        work[55 * TILE + row] = _t22
        work[56 * TILE + row] = _t25


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        N = work[9 * TILE + row]
        junction = work[30 * TILE + row]
        _t10 = work[41 * TILE + row]
        M_top_face = work[47 * TILE + row]
        _t18 = work[49 * TILE + row]
        _t25 = work[56 * TILE + row]

        _t27 = 2.0*junction
        _t28 = N*_t27
        _t29 = 6.0*M_top_face
        _t30 = _t29*a_bot
        _t31 = -6.0*M_top_face*h + _t30
        _t32 = 2.0*N
        _t33 = 3.0*M_top_face
        _t34 = 3.0*N
        _t35 = _t34*a_bot
        _t36 = _t25**2*_t32 + _t25*_t33 + _t25*_t35
        _t37 = N*junction
        _t38 = 3.0*_t37
        _t39 = _t38*a_bot
        _t40 = _t33*junction
        _t41 = 2.0*_t10
        _t42 = N*_t41
        _t43 = _t40 + _t42
        _t44 = -3.0*N*h*junction + _t39 + _t43
        _t45 = (1/6)*b
        _t46 = minimum(junction, maximum(0.0, -_t18))
        _t47 = -3.0*N*_t46*h + _t31 + _t32*_t46**2 + _t33*_t46 + _t35*_t46

        work[57 * TILE + row] = _t27
        work[58 * TILE + row] = _t28
        work[59 * TILE + row] = _t29
        work[60 * TILE + row] = _t30
        work[61 * TILE + row] = _t31
        work[62 * TILE + row] = _t32
        work[63 * TILE + row] = _t33
        work[64 * TILE + row] = _t34
        work[65 * TILE + row] = _t35
        work[66 * TILE + row] = _t36
        work[67 * TILE + row] = _t37
        work[68 * TILE + row] = _t38
        work[69 * TILE + row] = _t39
        work[70 * TILE + row] = _t40
        work[71 * TILE + row] = _t41
        work[72 * TILE + row] = _t42
        work[73 * TILE + row] = _t43
        work[74 * TILE + row] = _t44
        work[75 * TILE + row] = _t45
        work[76 * TILE + row] = _t46
        work[77 * TILE + row] = _t47


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_top = work[29 * TILE + row]

        _t48 = (1/6)*b_top
        _t49 = (1/6)*n_tension
        _t50 = _t49*b_top
        _t51 = h**2
        _t52 = 3.0*h

        work[78 * TILE + row] = _t48
        work[79 * TILE + row] = _t49
        work[80 * TILE + row] = _t50
        work[81 * TILE + row] = _t51
        work[82 * TILE + row] = _t52


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        junction = work[30 * TILE + row]
        At_top_c = work[35 * TILE + row]
        At_top_t = work[36 * TILE + row]
        M_top_face = work[47 * TILE + row]
        _t18 = work[49 * TILE + row]
        M_top_bars = work[51 * TILE + row]
        _t22 = work[55 * TILE + row]
        _t25 = work[56 * TILE + row]
        _t28 = work[58 * TILE + row]
        _t30 = work[60 * TILE + row]
        _t31 = work[61 * TILE + row]
        _t36 = work[66 * TILE + row]
        _t44 = work[74 * TILE + row]
        _t45 = work[75 * TILE + row]
        _t46 = work[76 * TILE + row]
        _t47 = work[77 * TILE + row]
        _t48 = work[78 * TILE + row]
        _t49 = work[79 * TILE + row]
        _t50 = work[80 * TILE + row]
        _t51 = work[81 * TILE + row]
        _t52 = work[82 * TILE + row]

        _t53 = N*_t52
        _t54 = _t53*a_bot
        _t55 = _t49*b
        _t56 = (
            -M_top_bars*_t22*where(a_top < -_t18, At_top_c, At_top_t) + _t45*(_t25 -
            junction)*(3.0*N*_t25*h - _t25*_t28 - _t31 - _t36 - _t44) - _t46*_t47*_t48 - _t50*(_t46
            - junction)*(-_t28*_t46 - _t44 - _t47) + _t55*(-_t25 + h)*(3.0*M_top_face*h + N*_t25*h +
            N*_t51 - _t30 - _t36 - _t54)
        )
        _t57 = a_top - h

        work[56 * TILE + row] = _t53
        work[60 * TILE + row] = _t54
        work[61 * TILE + row] = _t55
        work[66 * TILE + row] = _t56
        work[74 * TILE + row] = _t57


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        N = work[9 * TILE + row]
        junction = work[30 * TILE + row]
        _t7 = work[38 * TILE + row]
        M_bottom_face = work[48 * TILE + row]
        _t32 = work[62 * TILE + row]
        _t35 = work[65 * TILE + row]
        _t51 = work[81 * TILE + row]
        _t54 = work[60 * TILE + row]

        _t59 = minimum(_t7, maximum(0.0, a_bot))
        _t60 = 6.0*M_bottom_face
        _t61 = _t60*a_bot
        _t62 = 3.0*M_bottom_face
        _t63 = _t32*_t59**2 - _t35*_t59 - _t59*_t62 + _t61
        _t64 = minimum(h, maximum(_t7, a_bot))
        _t65 = -h + junction
        _t66 = 2.0*h
        _t67 = N*_t66
        _t68 = N*_t51
        _t69 = 2.0*_t68
        _t70 = -_t54 + _t69
        _t71 = _t32*_t64**2 - _t35*_t64 + _t61 - _t62*_t64 + _t64*_t67 + _t70

        work[60 * TILE + row] = _t59
        work[65 * TILE + row] = _t60
        work[76 * TILE + row] = _t62
        work[77 * TILE + row] = _t63
        work[83 * TILE + row] = _t64
        work[84 * TILE + row] = _t65
        work[85 * TILE + row] = _t66
        work[86 * TILE + row] = _t67
        work[87 * TILE + row] = _t68
        work[88 * TILE + row] = _t69
        work[89 * TILE + row] = _t70
        work[90 * TILE + row] = _t71


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        b_top = work[29 * TILE + row]
        junction = work[30 * TILE + row]
        At_top_c = work[35 * TILE + row]
        At_top_t = work[36 * TILE + row]
        M_bot_bars = work[50 * TILE + row]
        M_top_bars = work[51 * TILE + row]
        _t21 = work[54 * TILE + row]
        _t22 = work[55 * TILE + row]
        _t28 = work[58 * TILE + row]
        _t37 = work[67 * TILE + row]
        _t39 = work[69 * TILE + row]
        _t42 = work[72 * TILE + row]
        _t50 = work[80 * TILE + row]
        _t55 = work[61 * TILE + row]
        _t56 = work[66 * TILE + row]
        _t57 = work[74 * TILE + row]
        _t59 = work[60 * TILE + row]
        _t62 = work[76 * TILE + row]
        _t63 = work[77 * TILE + row]
        _t64 = work[83 * TILE + row]
        _t65 = work[84 * TILE + row]
        _t67 = work[86 * TILE + row]
        _t70 = work[89 * TILE + row]
        _t71 = work[90 * TILE + row]

        _t74 = _t62*h
        _t72 = _t37*h
        _t73 = _t62*junction
        _t76 = _t73 - _t74
        _t77 = _t39 + _t42 - 4.0*_t72 + _t76
        _t78 = (
            M_top_bars*_t22*where(a_bot > -_t57, At_top_c, At_top_t) + _t50*(-_t64 + h)*(_t71 -
            _t74) + _t55*(-_t59 - _t65)*(-_t28*_t59 + _t59*_t67 + _t63 + _t70 + _t77) +
            (1/6)*_t59*_t63*b - (1/6)*b_top*(-_t64 - _t65)*(-_t28*_t64 + _t71 + _t77)
        )
        _t19 = M_bot_bars > 0.0
        # unbalanced moment if the neutral axis were at the bottom section
        trial_bot_section = where(_t19, -_t21 + _t56, -_t21 - _t78)

        work[60 * TILE + row] = _t74
        work[69 * TILE + row] = _t72
        work[77 * TILE + row] = _t73
        work[83 * TILE + row] = _t76
        work[89 * TILE + row] = _t78
        work[90 * TILE + row] = trial_bot_section


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_top = work[7 * TILE + row]
        junction = work[30 * TILE + row]
        _t29 = work[59 * TILE + row]
        _t32 = work[62 * TILE + row]
        _t33 = work[63 * TILE + row]
        _t34 = work[64 * TILE + row]
        _t38 = work[68 * TILE + row]
        _t43 = work[73 * TILE + row]
        _t53 = work[56 * TILE + row]

        _t80 = minimum(h, maximum(a_top, junction))
        _t82 = _t29*a_top
        _t84 = _t34*a_top
        _t85 = _t32*_t80**2 + _t33*_t80 - _t80*_t84 - _t82
        _t86 = _t38*a_top
        _t87 = _t43 - _t86
        _t88 = minimum(junction, maximum(0.0, a_top))
        _t89 = _t84*_t88
        _t90 = _t88**2
        _t91 = _t33*h
        _t92 = -_t53*a_top

        work[64 * TILE + row] = _t80
        work[73 * TILE + row] = _t82
        work[91 * TILE + row] = _t84
        work[92 * TILE + row] = _t85
        work[93 * TILE + row] = _t86
        work[94 * TILE + row] = _t87
        work[95 * TILE + row] = _t88
        work[96 * TILE + row] = _t89
        work[97 * TILE + row] = _t90
        work[98 * TILE + row] = _t91
        work[99 * TILE + row] = _t92


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_top = work[29 * TILE + row]
        junction = work[30 * TILE + row]
        At_bot_c = work[32 * TILE + row]
        At_bot_t = work[34 * TILE + row]
        M_top_face = work[47 * TILE + row]
        _t18 = work[49 * TILE + row]
        M_bot_bars = work[50 * TILE + row]
        _t22 = work[55 * TILE + row]
        _t28 = work[58 * TILE + row]
        _t32 = work[62 * TILE + row]
        _t33 = work[63 * TILE + row]
        _t45 = work[75 * TILE + row]
        _t48 = work[78 * TILE + row]
        _t55 = work[61 * TILE + row]
        _t67 = work[86 * TILE + row]
        _t69 = work[88 * TILE + row]
        _t80 = work[64 * TILE + row]
        _t82 = work[73 * TILE + row]
        _t85 = work[92 * TILE + row]
        _t87 = work[94 * TILE + row]
        _t88 = work[95 * TILE + row]
        _t89 = work[96 * TILE + row]
        _t90 = work[97 * TILE + row]
        _t91 = work[98 * TILE + row]
        _t92 = work[99 * TILE + row]

        _t93 = (
            -M_bot_bars*_t22*where(a_top > -_t18, At_bot_c, At_bot_t) + _t45*(_t80 -
            junction)*(_t28*_t80 + _t85 + _t87) + _t48*_t88*(3.0*M_top_face*_t88 + 2.0*N*_t90 - _t82
            - _t89) + _t55*(-_t80 + h)*(_t67*_t80 + _t69 + _t85 + _t91 + _t92) -
            (1/6)*b_top*n_tension*(_t88 - junction)*(_t28*_t88 + _t32*_t90 + _t33*_t88 - _t82 + _t87
            - _t89)
        )

        work[64 * TILE + row] = _t93


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        _t7 = work[38 * TILE + row]
        M_bottom_face = work[48 * TILE + row]
        _t32 = work[62 * TILE + row]
        _t57 = work[74 * TILE + row]
        _t60 = work[65 * TILE + row]
        _t62 = work[76 * TILE + row]
        _t68 = work[87 * TILE + row]
        _t74 = work[60 * TILE + row]
        _t84 = work[91 * TILE + row]
        _t92 = work[99 * TILE + row]

        _t94 = minimum(_t7, maximum(0.0, -_t57))
        _t95 = 6.0*h
        _t96 = -M_bottom_face*_t95
        _t97 = _t60*a_top
        _t98 = -_t32*_t94**2 + _t62*_t94 - _t84*_t94 + _t97
        _t99 = minimum(h, maximum(_t7, -_t57))
        _t100 = N*h
        _t101 = _t68 - _t74 + _t92
        _t102 = _t100*_t99 + _t101 - _t32*_t99**2 + _t62*_t99 - _t84*_t99 + _t97

        work[62 * TILE + row] = _t94
        work[73 * TILE + row] = _t95
        work[88 * TILE + row] = _t96
        work[91 * TILE + row] = _t98
        work[92 * TILE + row] = _t99
        work[94 * TILE + row] = _t100
        work[95 * TILE + row] = _t101
        work[96 * TILE + row] = _t102


@helper
def stage_10(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_top = work[29 * TILE + row]
        At_bot_c = work[32 * TILE + row]
        At_bot_t = work[34 * TILE + row]
        M_bot_bars = work[50 * TILE + row]
        _t22 = work[55 * TILE + row]
        _t28 = work[58 * TILE + row]
        _t42 = work[72 * TILE + row]
        _t45 = work[75 * TILE + row]
        _t48 = work[78 * TILE + row]
        _t53 = work[56 * TILE + row]
        _t57 = work[74 * TILE + row]
        _t65 = work[84 * TILE + row]
        _t72 = work[69 * TILE + row]
        _t73 = work[77 * TILE + row]
        _t86 = work[93 * TILE + row]
        _t94 = work[62 * TILE + row]
        _t96 = work[88 * TILE + row]
        _t98 = work[91 * TILE + row]
        _t99 = work[92 * TILE + row]
        _t100 = work[94 * TILE + row]
        _t101 = work[95 * TILE + row]
        _t102 = work[96 * TILE + row]

        _t103 = -_t42 + _t72 - _t73 + _t86
        _t104 = (
            -M_bot_bars*_t22*where(a_bot < -_t57, At_bot_c, At_bot_t) -
            (1/6)*_t102*b_top*n_tension*(-_t99 + h) + _t45*_t94*(-_t53*_t94 - _t96 - _t98) +
            _t48*(-_t65 - _t99)*(_t102 + _t103 + _t28*_t99) - (1/6)*b*n_tension*(-_t65 -
            _t94)*(_t100*_t94 + _t101 + _t103 + _t28*_t94 + _t98)
        )

        work[56 * TILE + row] = _t104


@helper
def stage_11(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        I_bot = work[14 * TILE + row]
        I_top = work[17 * TILE + row]
        _t3 = work[31 * TILE + row]
        _t4 = work[33 * TILE + row]
        _t8 = work[39 * TILE + row]
        _t10 = work[41 * TILE + row]
        M_top_bars = work[51 * TILE + row]
        _t21 = work[54 * TILE + row]
        _t27 = work[57 * TILE + row]
        _t28 = work[58 * TILE + row]
        _t33 = work[63 * TILE + row]
        _t40 = work[70 * TILE + row]
        _t41 = work[71 * TILE + row]
        _t49 = work[79 * TILE + row]
        _t50 = work[80 * TILE + row]
        _t66 = work[85 * TILE + row]
        trial_bot_section = work[90 * TILE + row]
        _t91 = work[98 * TILE + row]
        _t93 = work[64 * TILE + row]
        _t104 = work[56 * TILE + row]

        _t79 = M_top_bars > 0.0
        # unbalanced moment if the neutral axis were at the top section
        trial_top_section = where(_t79, -_t21 - _t93, -_t104 - _t21)
        # the load compresses the bottom section
        bot_section_compressed = trial_bot_section < 0.0
        # the load compresses the top section
        top_section_compressed = trial_top_section < 0.0
        # transformed own inertia
        It_own = (
            I_bot*where(bot_section_compressed, _t3, _t4) + I_top*where(top_section_compressed, _t3,
            _t4)
        )
        _t105 = M_top_bars*a_top
        _t106 = It_own*N
        _t107 = _t49*_t8
        _t108 = _t28 + _t33
        _t109 = _t108*_t50
        _t110 = _t10*_t109 + _t106 + _t107*(N*(_t41 + h*(_t27 + _t66)) + _t40 + _t91)

        work[31 * TILE + row] = It_own
        work[33 * TILE + row] = _t105
        work[54 * TILE + row] = _t106
        work[58 * TILE + row] = _t107
        work[62 * TILE + row] = _t108
        work[69 * TILE + row] = _t109
        work[70 * TILE + row] = _t110


@helper
def stage_12(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        b_top = work[29 * TILE + row]
        junction = work[30 * TILE + row]
        At_bot_c = work[32 * TILE + row]
        At_bot_t = work[34 * TILE + row]
        At_top_c = work[35 * TILE + row]
        At_top_t = work[36 * TILE + row]
        _t7 = work[38 * TILE + row]
        _t10 = work[41 * TILE + row]
        _t13 = work[44 * TILE + row]
        M_top_face = work[47 * TILE + row]
        _t18 = work[49 * TILE + row]
        M_bot_bars = work[50 * TILE + row]
        _t27 = work[57 * TILE + row]
        _t41 = work[71 * TILE + row]
        _t48 = work[78 * TILE + row]
        _t52 = work[82 * TILE + row]
        _t57 = work[74 * TILE + row]
        _t62 = work[76 * TILE + row]
        _t74 = work[60 * TILE + row]
        _t73 = work[77 * TILE + row]
        _t105 = work[33 * TILE + row]
        _t106 = work[54 * TILE + row]
        _t110 = work[70 * TILE + row]

        _t111 = a_bot < h
        # unbalanced moment if the neutral axis were at the top face
        trial_top_face = (
            where(M_top_face > 0.0, M_bot_bars*_t18*where(_t18 > 0.0, At_bot_c, At_bot_t) -
            _t105*where(a_top < 0.0, At_top_c, At_top_t) - _t110, M_bot_bars*_t18*where(_t111,
            At_bot_c, At_bot_t) + (1/6)*_t10*b_top*(N*(-_t27 + _t52) - _t62) - _t105*where(h >
            -_t57, At_top_c, At_top_t) - _t106 + (1/6)*_t7*b*(N*(_t13*h - _t41) - _t73 - _t74))
        )
        _t114 = a_top - junction
        _t115 = _t10*_t48
        _t116 = _t18 + junction
        _t117 = _t7**2

        work[33 * TILE + row] = flag(_t111)
        work[60 * TILE + row] = trial_top_face
        work[72 * TILE + row] = _t114
        work[90 * TILE + row] = _t115
        work[91 * TILE + row] = _t116
        work[92 * TILE + row] = _t117


@helper
def stage_13(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        junction = work[30 * TILE + row]
        At_bot_c = work[32 * TILE + row]
        At_bot_t = work[34 * TILE + row]
        At_top_c = work[35 * TILE + row]
        At_top_t = work[36 * TILE + row]
        _t7 = work[38 * TILE + row]
        _t10 = work[41 * TILE + row]
        M_top_face = work[47 * TILE + row]
        _t18 = work[49 * TILE + row]
        M_bot_bars = work[50 * TILE + row]
        M_top_bars = work[51 * TILE + row]
        _t33 = work[63 * TILE + row]
        _t37 = work[67 * TILE + row]
        _t50 = work[80 * TILE + row]
        _t52 = work[82 * TILE + row]
        _t55 = work[61 * TILE + row]
        _t57 = work[74 * TILE + row]
        _t62 = work[76 * TILE + row]
        _t66 = work[85 * TILE + row]
        _t106 = work[54 * TILE + row]
        _t114 = work[72 * TILE + row]
        _t115 = work[90 * TILE + row]
        _t116 = work[91 * TILE + row]
        _t117 = work[92 * TILE + row]

        _t118 = _t117*_t55
        # unbalanced moment if the neutral axis were at the web top
        trial_web_top = (
            where(M_top_face + _t37 > 0.0, M_bot_bars*_t116*where(junction > -_t18, At_bot_c,
            At_bot_t) - M_top_bars*_t114*where(a_top < junction, At_top_c, At_top_t) - _t106 +
            _t115*(_t33 + _t37) - _t118*(N*(_t66 + junction) + _t33), M_bot_bars*_t116*where(a_bot <
            _t7, At_bot_c, At_bot_t) - M_top_bars*_t114*where(_t57 > -_t7, At_top_c, At_top_t) -
            _t10*_t50*(N*(_t52 - junction) - _t62) - _t106 + (1/6)*_t117*b*(N*_t7 - _t62))
        )

        work[72 * TILE + row] = _t118
        work[91 * TILE + row] = trial_web_top


@helper
def stage_14(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        junction = work[30 * TILE + row]
        _t5 = work[37 * TILE + row]
        _t27 = work[57 * TILE + row]
        _t41 = work[71 * TILE + row]
        _t49 = work[79 * TILE + row]
        _t55 = work[61 * TILE + row]
        _t62 = work[76 * TILE + row]
        _t66 = work[85 * TILE + row]
        _t73 = work[77 * TILE + row]
        _t95 = work[73 * TILE + row]
        _t96 = work[88 * TILE + row]
        _t106 = work[54 * TILE + row]
        _t117 = work[92 * TILE + row]

        _t120 = a_top < h
        _t121 = (1/6)*_t5
        _t122 = -_t27 + _t66
        _t123 = N*_t122 - _t62
        _t124 = _t123*_t55
        _t125 = _t49*_t5
        _t126 = _t106 + _t117*_t124 + _t125*(N*(_t41 + h*(_t95 - 6.0*junction)) + _t73 + _t96)

        work[77 * TILE + row] = flag(_t120)
        work[88 * TILE + row] = _t121
        work[93 * TILE + row] = _t122
        work[95 * TILE + row] = _t123
        work[96 * TILE + row] = _t124
        work[97 * TILE + row] = _t125
        work[98 * TILE + row] = _t126


@helper
def stage_15(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        N = work[9 * TILE + row]
        junction = work[30 * TILE + row]
        At_bot_c = work[32 * TILE + row]
        At_bot_t = work[34 * TILE + row]
        At_top_c = work[35 * TILE + row]
        At_top_t = work[36 * TILE + row]
        M_top_face = work[47 * TILE + row]
        M_bottom_face = work[48 * TILE + row]
        _t18 = work[49 * TILE + row]
        M_bot_bars = work[50 * TILE + row]
        M_top_bars = work[51 * TILE + row]
        _t27 = work[57 * TILE + row]
        _t33 = work[63 * TILE + row]
        _t45 = work[75 * TILE + row]
        _t56 = work[66 * TILE + row]
        _t57 = work[74 * TILE + row]
        _t78 = work[89 * TILE + row]
        _t93 = work[64 * TILE + row]
        _t95 = work[73 * TILE + row]
        _t104 = work[56 * TILE + row]
        _t106 = work[54 * TILE + row]
        _t108 = work[62 * TILE + row]
        _t117 = work[92 * TILE + row]
        _t120 = work[77 * TILE + row] != 0.0
        _t121 = work[88 * TILE + row]
        _t126 = work[98 * TILE + row]

        _t119 = M_bottom_face > 0.0
        # unbalanced moment if the neutral axis were at the bottom face
        trial_bottom_face = (
            where(_t119, M_bot_bars*a_bot*where(h > -_t18, At_bot_c, At_bot_t) -
            M_top_bars*_t57*where(_t120, At_top_c, At_top_t) - _t106 + _t117*_t45*(N*(_t27 + h) +
            _t33) + _t121*(M_top_face*_t95 + junction*(3.0*N*h - _t108)),
            M_bot_bars*a_bot*where(a_bot < 0.0, At_bot_c, At_bot_t) - M_top_bars*_t57*where(_t57 >
            0.0, At_top_c, At_top_t) - _t126)
        )
        _t19 = M_bot_bars > 0.0
        # unbalanced moment if the neutral axis were at the bottom bars
        trial_bot_bars = where(_t19, -_t106 + _t56, -_t106 - _t78)
        # the load compresses the bottom bars
        bot_bars_compressed = trial_bot_bars < 0.0
        # transformed area of As_bot under this load
        At_bot = where(bot_bars_compressed, At_bot_c, At_bot_t)
        _t79 = M_top_bars > 0.0
        # unbalanced moment if the neutral axis were at the top bars
        trial_top_bars = where(_t79, -_t106 - _t93, -_t104 - _t106)
        # the load compresses the top bars
        top_bars_compressed = trial_top_bars < 0.0
        # transformed area of As_top under this load
        At_top = where(top_bars_compressed, At_top_c, At_top_t)
        _t128 = At_bot_t + At_top_t

        work[56 * TILE + row] = trial_bottom_face
        work[64 * TILE + row] = At_bot
        work[66 * TILE + row] = At_top
        work[89 * TILE + row] = _t128


@helper
def stage_16(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_top = work[6 * TILE + row]
        a_top = work[7 * TILE + row]
        n_tension = work[11 * TILE + row]
        M_bare = work[13 * TILE + row]
        I_top = work[17 * TILE + row]
        outer_top = work[18 * TILE + row]
        inner_top = work[19 * TILE + row]
        M_top_face = work[47 * TILE + row]
        M_bottom_face = work[48 * TILE + row]
        unloaded = work[52 * TILE + row] != 0.0
        _t20 = work[53 * TILE + row]
        _t128 = work[89 * TILE + row]

        _t119 = M_bottom_face > 0.0
        _t127 = n_tension == 0.0
        # no equilibrium: without steel or tensile concrete, N and M must be a compression inside
        # the section
        fault__48 = (
            where(unloaded | (_t119 & (M_top_face < 0.0)) | ~(_t127 & (_t128 == 0.0)), 0.0, 48.0)
        )
        _t129 = _t20 > 0.0
        # M_bare needs steel with an inertia of its own
        fault__47 = where(_t129 | (M_bare == 0.0), fault__48, 47.0)
        # I_top must be at most As_top outer_top inner_top, as in any real shape
        fault__46 = where(I_top <= As_top*inner_top*outer_top, fault__47, 46.0)
        _t130 = a_top + inner_top
        # the top steel must lie inside the section
        fault__45 = where((_t130 <= h) & (outer_top <= a_top), fault__46, 45.0)
        # inner_top must be at least 0
        fault__44 = where(inner_top >= 0.0, fault__45, 44.0)
        # inner_top must be a finite number
        fault__43 = where(abs(inner_top) < np.inf, fault__44, 43.0)
        # outer_top must be at least 0
        fault__42 = where(outer_top >= 0.0, fault__43, 42.0)
        # outer_top must be a finite number
        fault__41 = where(abs(outer_top) < np.inf, fault__42, 41.0)
        # I_top must be at least 0
        fault__40 = where(I_top >= 0.0, fault__41, 40.0)
        # I_top must be a finite number
        fault__39 = where(abs(I_top) < np.inf, fault__40, 39.0)

        work[99 * TILE + row] = _t130
        work[100 * TILE + row] = fault__39


@helper
def stage_17(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[4 * TILE + row]
        a_bot = work[5 * TILE + row]
        As_top = work[6 * TILE + row]
        a_top = work[7 * TILE + row]
        n = work[8 * TILE + row]
        deduct_bars = work[12 * TILE + row]
        M_bare = work[13 * TILE + row]
        I_bot = work[14 * TILE + row]
        outer_bot = work[15 * TILE + row]
        inner_bot = work[16 * TILE + row]
        _t9 = work[40 * TILE + row]
        _t120 = work[77 * TILE + row] != 0.0
        fault__39 = work[100 * TILE + row]

        # I_bot must be at most As_bot outer_bot inner_bot, as in any real shape
        fault__38 = where(I_bot <= As_bot*inner_bot*outer_bot, fault__39, 38.0)
        _t131 = a_bot + inner_bot
        # the bottom steel must lie inside the section
        fault__37 = where((_t131 <= h) & (outer_bot <= a_bot), fault__38, 37.0)
        # inner_bot must be at least 0
        fault__36 = where(inner_bot >= 0.0, fault__37, 36.0)
        # inner_bot must be a finite number
        fault__35 = where(abs(inner_bot) < np.inf, fault__36, 35.0)
        # outer_bot must be at least 0
        fault__34 = where(outer_bot >= 0.0, fault__35, 34.0)
        # outer_bot must be a finite number
        fault__33 = where(abs(outer_bot) < np.inf, fault__34, 33.0)
        # I_bot must be at least 0
        fault__32 = where(I_bot >= 0.0, fault__33, 32.0)
        # I_bot must be a finite number
        fault__31 = where(abs(I_bot) < np.inf, fault__32, 31.0)
        # M_bare must be a finite number
        fault__30 = where(abs(M_bare) < np.inf, fault__31, 30.0)
        _t132 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__29 = where(_t132 | (n >= 1.0), fault__30, 29.0)
        # the steel area must be less than the concrete's
        fault__28 = where(As_bot + As_top < _t9, fault__29, 28.0)
        # a_top must lie inside the section: above 0 and below h
        fault__27 = (
            where((_t120 & (a_top > 0.0)) | ((As_top == 0.0) & (a_top <= h)), fault__28, 27.0)
        )

        work[77 * TILE + row] = _t131
        work[100 * TILE + row] = fault__27


@helper
def stage_18(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[4 * TILE + row]
        a_bot = work[5 * TILE + row]
        As_top = work[6 * TILE + row]
        a_top = work[7 * TILE + row]
        n = work[8 * TILE + row]
        N = work[9 * TILE + row]
        M = work[10 * TILE + row]
        n_tension = work[11 * TILE + row]
        deduct_bars = work[12 * TILE + row]
        _t111 = work[33 * TILE + row] != 0.0
        fault__27 = work[100 * TILE + row]

        # a_bot must lie inside the section: above 0 and below h
        fault__26 = (
            where((_t111 & (a_bot > 0.0)) | ((As_bot == 0.0) & (a_bot <= h)), fault__27, 26.0)
        )
        _t132 = deduct_bars == 0.0
        # deduct_bars must be true or false
        fault__25 = where(_t132 | (deduct_bars == 1.0), fault__26, 25.0)
        # n_tension must be at least 0 and at most 1
        fault__24 = where((n_tension >= 0.0) & (n_tension <= 1.0), fault__25, 24.0)
        # n_tension must be a finite number
        fault__23 = where(abs(n_tension) < np.inf, fault__24, 23.0)
        # M must be a finite number
        fault__22 = where(abs(M) < np.inf, fault__23, 22.0)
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

        work[33 * TILE + row] = fault__13


@helper
def stage_19(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        b_flange = work[2 * TILE + row]
        h_flange = work[3 * TILE + row]
        As_bot = work[4 * TILE + row]
        fault__13 = work[33 * TILE + row]

        # As_bot must be at least 0
        fault__12 = where(As_bot >= 0.0, fault__13, 12.0)
        # As_bot must be a finite number
        fault__11 = where(abs(As_bot) < np.inf, fault__12, 11.0)
        # h_flange must be at most the overall height h
        fault__10 = where(h_flange <= h, fault__11, 10.0)
        _t1 = h_flange > 0.0
        # a flange needs both h_flange and a b_flange of at least the web's width b
        fault__9 = (
            where((_t1 & (b_flange >= b)) | ((b_flange == 0.0) & (h_flange == 0.0)), fault__10, 9.0)
        )
        # h_flange must be at least 0
        fault__8 = where(h_flange >= 0.0, fault__9, 8.0)
        # h_flange must be a finite number
        fault__7 = where(abs(h_flange) < np.inf, fault__8, 7.0)
        # b_flange must be at least 0
        fault__6 = where(b_flange >= 0.0, fault__7, 6.0)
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

        work[33 * TILE + row] = fault__1


@helper
def stage_20(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[7 * TILE + row]
        n_tension = work[11 * TILE + row]
        At_bot_c = work[32 * TILE + row]
        At_bot_t = work[34 * TILE + row]
        At_top_c = work[35 * TILE + row]
        At_top_t = work[36 * TILE + row]
        _t5 = work[37 * TILE + row]
        _t8 = work[39 * TILE + row]
        _t9 = work[40 * TILE + row]
        _t12 = work[43 * TILE + row]
        _t14 = work[45 * TILE + row]
        _t15 = work[46 * TILE + row]
        _t18 = work[49 * TILE + row]
        unloaded = work[52 * TILE + row] != 0.0
        _t22 = work[55 * TILE + row]
        It_own = work[31 * TILE + row]
        trial_top_face = work[60 * TILE + row]
        trial_web_top = work[91 * TILE + row]
        trial_bottom_face = work[56 * TILE + row]
        _t128 = work[89 * TILE + row]

        # the load compresses the web top
        web_top_compressed = trial_web_top < 0.0
        _t133 = ~web_top_compressed
        # the load compresses the top face
        top_face_compressed = trial_top_face < 0.0
        # the load compresses the bottom face
        bottom_face_compressed = trial_bottom_face < 0.0
        _t127 = n_tension == 0.0
        # the first regime that applies
        case__regime = (
            where(unloaded, 1.0, where(bottom_face_compressed & top_face_compressed, 2.0,
            where(_t133 & top_face_compressed, 3.0, where(top_face_compressed & web_top_compressed &
            ~bottom_face_compressed, 4.0, where(_t133 & bottom_face_compressed, 5.0,
            where(bottom_face_compressed & web_top_compressed & ~top_face_compressed, 6.0,
            where(_t127 & (It_own == 0.0) & (-At_bot_t*At_top_t*_t22 == 0.0), 7.0, 8.0)))))))
        )
        _t134 = At_bot_c + At_top_c + _t9
        _t135 = _t8*n_tension
        _t136 = _t5*n_tension
        _t137 = _t128 + _t135 + _t136
        in__uncracked = case__regime == 2.0
        # depth of the transformed centroid
        z_g = (
            where(in__uncracked, -At_bot_c*_t18 + At_top_c*a_top + _t15, -At_bot_t*_t18 +
            At_top_t*a_top + _t12*n_tension + _t135*_t14)/where(in__uncracked, _t134, _t137)
        )

        work[40 * TILE + row] = case__regime
        work[43 * TILE + row] = _t134
        work[45 * TILE + row] = _t135
        work[46 * TILE + row] = _t136
        work[55 * TILE + row] = _t137
        work[56 * TILE + row] = z_g


@helper
def stage_21(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        junction = work[30 * TILE + row]
        At_bot_c = work[32 * TILE + row]
        At_bot_t = work[34 * TILE + row]
        At_top_c = work[35 * TILE + row]
        At_top_t = work[36 * TILE + row]
        _t5 = work[37 * TILE + row]
        _t8 = work[39 * TILE + row]
        _t13 = work[44 * TILE + row]
        M_top_face = work[47 * TILE + row]
        _t18 = work[49 * TILE + row]
        It_own = work[31 * TILE + row]
        case__regime = work[40 * TILE + row]
        _t135 = work[45 * TILE + row]
        _t136 = work[46 * TILE + row]
        z_g = work[56 * TILE + row]

        _t139 = (-a_top + z_g)**2
        _t140 = (_t18 + z_g)**2
        _t141 = -3.0*z_g
        _t142 = junction*(_t141 + junction) + 3.0*z_g**2
        _t143 = (1/3)*_t5
        _t144 = _t142 + h*(_t13 + _t141)
        _t145 = (1/3)*_t8
        _t146 = (1/3)*_t136
        _t147 = (1/3)*_t135
        in__uncracked = case__regime == 2.0
        # moments about z_g
        kappa_linear = (
            (M_top_face + N*z_g)/where(in__uncracked, At_bot_c*_t140 + At_top_c*_t139 + It_own +
            _t142*_t143 + _t144*_t145, At_bot_t*_t140 + At_top_t*_t139 + It_own + _t142*_t146 +
            _t144*_t147)
        )

        work[32 * TILE + row] = _t143
        work[34 * TILE + row] = _t145
        work[35 * TILE + row] = _t146
        work[36 * TILE + row] = _t147
        work[37 * TILE + row] = kappa_linear


@helper
def stage_22(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[7 * TILE + row]
        N = work[9 * TILE + row]
        _t18 = work[49 * TILE + row]
        M_bot_bars = work[50 * TILE + row]
        M_top_bars = work[51 * TILE + row]
        _t33 = work[63 * TILE + row]
        _t55 = work[61 * TILE + row]
        _t67 = work[86 * TILE + row]
        At_bot = work[64 * TILE + row]
        At_top = work[66 * TILE + row]
        _t128 = work[89 * TILE + row]
        case__regime = work[40 * TILE + row]
        _t134 = work[43 * TILE + row]
        _t137 = work[55 * TILE + row]
        kappa_linear = work[37 * TILE + row]

        in__uncracked = case__regime == 2.0
        in__all_tension = case__regime == 8.0
        _t148 = in__all_tension | in__uncracked
        in__cracked_hogging_web = case__regime == 5.0
        in__cracked_hogging_flange = case__regime == 6.0
        # the top is the more compressed face
        sagging = (
            ~(in__cracked_hogging_flange | in__cracked_hogging_web) & (~_t148 | (kappa_linear >=
            0.0))
        )
        in__tie = case__regime == 7.0
        # N alone strains it uniformly; the bars carry N
        mean_strain = N/where(in__uncracked, _t134, where(in__tie, _t128, _t137))
        _t149 = At_top*M_top_bars
        _t150 = -At_bot*M_bot_bars*_t18 + _t149*a_top
        _t151 = _t33 + _t67
        _t152 = _t151*_t55

        work[43 * TILE + row] = flag(_t148)
        work[45 * TILE + row] = flag(sagging)
        work[46 * TILE + row] = mean_strain
        work[51 * TILE + row] = _t149
        work[55 * TILE + row] = _t150
        work[60 * TILE + row] = _t151
        work[63 * TILE + row] = _t152


@helper
def stage_23(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        N = work[9 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_top = work[29 * TILE + row]
        junction = work[30 * TILE + row]
        _t8 = work[39 * TILE + row]
        _t10 = work[41 * TILE + row]
        M_bot_bars = work[50 * TILE + row]
        _t41 = work[71 * TILE + row]
        _t50 = work[80 * TILE + row]
        _t51 = work[81 * TILE + row]
        _t57 = work[74 * TILE + row]
        _t62 = work[76 * TILE + row]
        _t66 = work[85 * TILE + row]
        _t76 = work[83 * TILE + row]
        _t106 = work[54 * TILE + row]
        _t108 = work[62 * TILE + row]
        _t110 = work[70 * TILE + row]
        _t115 = work[90 * TILE + row]
        _t117 = work[92 * TILE + row]
        _t123 = work[95 * TILE + row]
        _t126 = work[98 * TILE + row]
        At_bot = work[64 * TILE + row]
        case__regime = work[40 * TILE + row]
        _t149 = work[51 * TILE + row]
        _t150 = work[55 * TILE + row]
        _t152 = work[63 * TILE + row]

        _t153 = -At_bot*M_bot_bars*a_bot + _t149*_t57
        _t154 = (1/6)*_t8
        _t155 = 2.0*N*h - _t62
        _t156 = _t155*_t50
        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        in__cracked_hogging_web = case__regime == 5.0
        # coefficient of x_cracked**0
        x_cracked__c0 = (
            where(in__cracked_sagging_flange, -_t110 - _t150, where(in__cracked_sagging_web,
            (1/6)*_t10*_t108*b - _t106 - _t108*_t115 - _t150 - _t152*_t51,
            where(in__cracked_hogging_web, -_t126 - _t153, -_t106 + (1/6)*_t117*_t123*b_top - _t153
            - _t154*(N*(_t41 + h*(_t66 - 4.0*junction)) + _t76) - _t156*_t51)))
        )
        _t157 = N*_t10
        _t158 = 3.0*junction
        _t159 = At_bot*M_bot_bars + _t149
        _t160 = (1/3)*b
        _t161 = _t160*n_tension

        work[39 * TILE + row] = _t154
        work[41 * TILE + row] = _t155
        work[50 * TILE + row] = _t156
        work[51 * TILE + row] = x_cracked__c0
        work[54 * TILE + row] = _t157
        work[55 * TILE + row] = _t158
        work[70 * TILE + row] = _t159
        work[71 * TILE + row] = _t160
        work[76 * TILE + row] = _t161


@helper
def stage_24(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        N = work[9 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_top = work[29 * TILE + row]
        junction = work[30 * TILE + row]
        _t29 = work[59 * TILE + row]
        _t38 = work[68 * TILE + row]
        _t45 = work[75 * TILE + row]
        _t50 = work[80 * TILE + row]
        _t52 = work[82 * TILE + row]
        _t55 = work[61 * TILE + row]
        _t60 = work[65 * TILE + row]
        _t68 = work[87 * TILE + row]
        _t95 = work[73 * TILE + row]
        _t107 = work[58 * TILE + row]
        _t108 = work[62 * TILE + row]
        _t117 = work[92 * TILE + row]
        _t118 = work[72 * TILE + row]
        _t121 = work[88 * TILE + row]
        _t122 = work[93 * TILE + row]
        _t123 = work[95 * TILE + row]
        _t124 = work[96 * TILE + row]
        _t125 = work[97 * TILE + row]
        case__regime = work[40 * TILE + row]
        _t146 = work[35 * TILE + row]
        _t151 = work[60 * TILE + row]
        _t154 = work[39 * TILE + row]
        _t155 = work[41 * TILE + row]
        _t157 = work[54 * TILE + row]
        _t158 = work[55 * TILE + row]
        _t159 = work[70 * TILE + row]
        _t160 = work[71 * TILE + row]
        _t161 = work[76 * TILE + row]

        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        in__cracked_hogging_web = case__regime == 5.0
        # coefficient of x_cracked**1
        x_cracked__c1 = (
            where(in__cracked_sagging_flange, -_t107*(N*(-_t158 - _t52) - _t29) + _t108*_t146 -
            _t157*_t50 + _t159, where(in__cracked_sagging_web, -_t108*_t160*junction - _t121*(-_t29
            - _t38) + _t151*_t161*h + _t157*_t45 + _t159 - _t55*_t68, where(in__cracked_hogging_web,
            -N*_t118 + _t122*_t124 - _t125*(N*(_t158 - _t95) + _t60) - _t159, (1/6)*N*_t117*b_top -
            (1/6)*_t122*_t123*b_top - _t154*(N*(_t158 - _t52) + _t60) +
            (1/3)*_t155*b_top*h*n_tension - _t159 - _t50*_t68)))
        )

        work[39 * TILE + row] = x_cracked__c1


@helper
def stage_25(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        N = work[9 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_top = work[29 * TILE + row]
        _t11 = work[42 * TILE + row]
        M_top_face = work[47 * TILE + row]
        M_bottom_face = work[48 * TILE + row]
        _t37 = work[67 * TILE + row]
        _t45 = work[75 * TILE + row]
        _t48 = work[78 * TILE + row]
        _t49 = work[79 * TILE + row]
        _t55 = work[61 * TILE + row]
        _t100 = work[94 * TILE + row]
        _t108 = work[62 * TILE + row]
        _t109 = work[69 * TILE + row]
        _t122 = work[93 * TILE + row]
        _t123 = work[95 * TILE + row]
        _t124 = work[96 * TILE + row]
        case__regime = work[40 * TILE + row]
        _t146 = work[35 * TILE + row]
        _t152 = work[63 * TILE + row]
        _t156 = work[50 * TILE + row]
        _t160 = work[71 * TILE + row]
        _t161 = work[76 * TILE + row]

        _t164 = (1/3)*b_top
        _t165 = _t164*n_tension
        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        in__cracked_hogging_web = case__regime == 5.0
        # coefficient of x_cracked**2
        x_cracked__c2 = (
            where(in__cracked_sagging_flange, M_top_face*_t11 + N*_t146 - _t109,
            where(in__cracked_sagging_web, _t100*_t161 + _t108*_t45 - _t152 - _t160*_t37,
            where(in__cracked_hogging_web, -(1/2)*M_bottom_face*b + N*_t122*_t55 - _t124,
            -N*_t122*_t48 + _t100*_t165 + _t123*_t48 - _t156)))
        )
        _t166 = N*((1/6) - _t49)
        in__cracked_hogging_flange = case__regime == 6.0
        # coefficient of x_cracked**3
        x_cracked__c3 = (
            where(in__cracked_hogging_flange | in__cracked_sagging_flange, _t166*b_top, _t166*b)
        )

        work[41 * TILE + row] = _t164
        work[42 * TILE + row] = _t165
        work[50 * TILE + row] = x_cracked__c2
        work[54 * TILE + row] = x_cracked__c3


@helper
def stage_26(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        N = work[9 * TILE + row]
        junction = work[30 * TILE + row]
        _t7 = work[38 * TILE + row]
        M_top_face = work[47 * TILE + row]
        M_bottom_face = work[48 * TILE + row]
        fault__1 = work[33 * TILE + row]
        case__regime = work[40 * TILE + row]

        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        _t167 = in__cracked_sagging_flange | in__cracked_sagging_web
        # depth of the load's line of action
        z_load = where(_t167, -M_top_face, M_bottom_face)/N
        in__cracked_hogging_flange = case__regime == 6.0
        _t168 = N > 0.0
        # the axis lies beyond a compression
        x_low = (
            where(in__cracked_sagging_web, where(_t168, maximum(junction, z_load), junction),
            where(in__cracked_hogging_flange, where(_t168, maximum(_t7, z_load), _t7), where(_t168,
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

        work[58 * TILE + row] = flag(_t167)
        work[59 * TILE + row] = x_low
        work[60 * TILE + row] = x_high
        work[61 * TILE + row] = x_cracked__start
        work[62 * TILE + row] = flag(x_cracked__needed)


@helper
def residual_27(x_cracked__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    x_cracked__c0 = work[51 * TILE + row]
    x_cracked__c1 = work[39 * TILE + row]
    x_cracked__c2 = work[50 * TILE + row]
    x_cracked__c3 = work[54 * TILE + row]
    _f0 = (
        x_cracked__c0 + x_cracked__root*(x_cracked__c1 + x_cracked__root*(x_cracked__c2 +
        x_cracked__c3*x_cracked__root))
    )
    _f1 = x_cracked__c1 + x_cracked__root*(2.0*x_cracked__c2 + 3.0*x_cracked__c3*x_cracked__root)
    _f2 = x_cracked__c2 + 3.0*x_cracked__c3*x_cracked__root
    return _f0, _f1, _f2


safeguarded_27 = _roots.safeguarded(residual_27)


@helper
def stage_27(work: Reals, count: int) -> None:
    # Find x_cracked__root: the stresses have no moment about the load's line of action.
    for row in range(TILE):
        x = work[61 * TILE + row]
        work[63 * TILE + row] = _roots.halley(x, residual_27(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[63 * TILE + row]
            work[63 * TILE + row] = _roots.halley(x, residual_27(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[63 * TILE + row]
        x, settled = _roots.last_step(x, residual_27(x, work, row))
        inside = (x >= work[59 * TILE + row]) & (x <= work[60 * TILE + row])
        straggles = (work[62 * TILE + row] != 0.0) & ~(settled & inside)
        work[63 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[63 * TILE + row]) and work[62 * TILE + row] != 0.0:
            low, high = work[59 * TILE + row], work[60 * TILE + row]
            work[63 * TILE + row] = safeguarded_27(low, high, work, row)


@helper
def stage_28(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        junction = work[30 * TILE + row]
        _t18 = work[49 * TILE + row]
        _t57 = work[74 * TILE + row]
        _t65 = work[84 * TILE + row]
        It_own = work[31 * TILE + row]
        At_bot = work[64 * TILE + row]
        At_top = work[66 * TILE + row]
        x_cracked__root = work[63 * TILE + row]

        _t169 = (1/3)*x_cracked__root**3
        _t171 = (junction - x_cracked__root)**3
        _t172 = 3.0*x_cracked__root
        _t174 = 3.0*x_cracked__root**2
        _t175 = _t174 + junction*(-_t172 + junction)
        _t176 = At_bot*(_t18 + x_cracked__root)**2 + At_top*(-a_top + x_cracked__root)**2 + It_own
        _t177 = (h - x_cracked__root)**3
        _t178 = (-_t65 - x_cracked__root)**3
        _t179 = _t174 + junction*(_t172 + junction)
        _t180 = At_bot*(-a_bot + x_cracked__root)**2 + At_top*(_t57 + x_cracked__root)**2 + It_own

        work[39 * TILE + row] = _t169
        work[50 * TILE + row] = _t171
        work[51 * TILE + row] = _t172
        work[54 * TILE + row] = _t175
        work[59 * TILE + row] = _t176
        work[60 * TILE + row] = _t177
        work[61 * TILE + row] = _t178
        work[62 * TILE + row] = _t179
        work[64 * TILE + row] = _t180


@helper
def stage_29(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        N = work[9 * TILE + row]
        b_top = work[29 * TILE + row]
        _t13 = work[44 * TILE + row]
        M_top_face = work[47 * TILE + row]
        M_bottom_face = work[48 * TILE + row]
        _t27 = work[57 * TILE + row]
        _t52 = work[82 * TILE + row]
        case__regime = work[40 * TILE + row]
        _t143 = work[32 * TILE + row]
        _t145 = work[34 * TILE + row]
        _t146 = work[35 * TILE + row]
        _t147 = work[36 * TILE + row]
        _t158 = work[55 * TILE + row]
        _t160 = work[71 * TILE + row]
        _t161 = work[76 * TILE + row]
        _t164 = work[41 * TILE + row]
        _t165 = work[42 * TILE + row]
        _t167 = work[58 * TILE + row] != 0.0
        x_cracked__root = work[63 * TILE + row]
        _t169 = work[39 * TILE + row]
        _t171 = work[50 * TILE + row]
        _t172 = work[51 * TILE + row]
        _t175 = work[54 * TILE + row]
        _t176 = work[59 * TILE + row]
        _t177 = work[60 * TILE + row]
        _t178 = work[61 * TILE + row]
        _t179 = work[62 * TILE + row]
        _t180 = work[64 * TILE + row]

        in__cracked_sagging_flange = case__regime == 3.0
        in__cracked_sagging_web = case__regime == 4.0
        in__cracked_hogging_web = case__regime == 5.0
        # moments about the neutral axis
        kappa_cracked = (
            where(_t167, M_top_face + N*x_cracked__root, -M_bottom_face +
            N*x_cracked__root)/where(in__cracked_sagging_flange, _t147*(_t175 + h*(_t13 - _t172)) +
            _t165*_t171 + _t169*b_top + _t176, where(in__cracked_sagging_web, _t143*_t175 -
            _t160*_t171 + _t161*_t177 + _t176, where(in__cracked_hogging_web, _t146*(_t179 +
            h*(-_t158 + _t52 - 6.0*x_cracked__root)) + _t161*_t178 + _t169*b + _t180, _t145*(_t179 +
            h*(-_t172 - _t27 + h)) - _t164*_t178 + _t165*_t177 + _t180)))
        )

        work[32 * TILE + row] = kappa_cracked


@helper
def stage_30(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        case__regime = work[40 * TILE + row]
        z_g = work[56 * TILE + row]
        kappa_linear = work[37 * TILE + row]
        _t148 = work[43 * TILE + row] != 0.0
        mean_strain = work[46 * TILE + row]
        x_cracked__root = work[63 * TILE + row]
        kappa_cracked = work[32 * TILE + row]

        in__unloaded = case__regime == 1.0
        in__tie = case__regime == 7.0
        # strain at the more compressed face
        face_strain = (
            where(in__unloaded, 0.0, where(in__tie, mean_strain, where(_t148,
            maximum(kappa_linear*z_g + mean_strain, kappa_linear*(-h + z_g) + mean_strain),
            kappa_cracked*x_cracked__root)))
        )
        _t181 = in__tie | in__unloaded
        _t182 = abs(kappa_linear)
        # loss of strain per depth from that face
        curvature = (
            where(_t181, 0.0, where(_t148, where(1e-13*abs(mean_strain) < _t182*h, _t182, 0.0),
            kappa_cracked))
        )
        # the load determines a neutral axis
        has_axis = ~_t181

        work[32 * TILE + row] = face_strain
        work[34 * TILE + row] = curvature
        work[35 * TILE + row] = flag(has_axis)


@helper
def stage_31(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        a_top = work[7 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_top = work[29 * TILE + row]
        junction = work[30 * TILE + row]
        _t7 = work[38 * TILE + row]
        M_top_face = work[47 * TILE + row]
        M_bottom_face = work[48 * TILE + row]
        _t18 = work[49 * TILE + row]
        _t57 = work[74 * TILE + row]
        sagging = work[45 * TILE + row] != 0.0
        face_strain = work[32 * TILE + row]
        curvature = work[34 * TILE + row]

        # edge 1, seen from the more compressed face
        edge_1 = where(sagging, junction, _t7)
        # width 0, seen from the more compressed face
        width_0 = where(sagging, b_top, b)
        # width 1, seen from the more compressed face
        width_1 = where(sagging, b, b_top)
        # bottom bars depth, seen from the more compressed face
        bot_bars_depth = where(sagging, -_t18, a_bot)
        # top bars depth, seen from the more compressed face
        top_bars_depth = where(sagging, a_top, -_t57)
        # face moment, seen from the more compressed face
        face_moment = where(sagging, M_top_face, -M_bottom_face)
        # depth of the neutral axis from the more compressed face; infinite under uniform strain
        x__value = face_strain/curvature
        # where the neutral axis divides this strip
        cut_0 = minimum(edge_1, maximum(0.0, x__value))
        # where the neutral axis divides this strip
        cut_1 = minimum(h, maximum(edge_1, x__value))
        _t184 = -2.0*face_strain
        _t185 = curvature*cut_0
        _t186 = (1/2)*width_0
        # force in one zone or layer
        force_0 = -_t186*cut_0*(_t184 + _t185)
        _t188 = cut_0 - edge_1
        # force in one zone or layer
        force_1 = _t186*_t188*n_tension*(_t184 + curvature*(cut_0 + edge_1))
        _t189 = cut_1 - edge_1
        # force in one zone or layer
        force_2 = -(1/2)*_t189*width_1*(_t184 + curvature*(cut_1 + edge_1))
        _t190 = -cut_1 + h
        # force in one zone or layer
        force_3 = -(1/2)*_t190*n_tension*width_1*(_t184 + curvature*(cut_1 + h))
        _t192 = bot_bars_depth*curvature - face_strain

        work[29 * TILE + row] = edge_1
        work[30 * TILE + row] = width_0
        work[36 * TILE + row] = width_1
        work[37 * TILE + row] = bot_bars_depth
        work[38 * TILE + row] = top_bars_depth
        work[39 * TILE + row] = face_moment
        work[41 * TILE + row] = x__value
        work[42 * TILE + row] = cut_0
        work[43 * TILE + row] = cut_1
        work[44 * TILE + row] = _t185
        work[46 * TILE + row] = force_0
        work[47 * TILE + row] = _t188
        work[48 * TILE + row] = force_1
        work[50 * TILE + row] = _t189
        work[51 * TILE + row] = force_2
        work[54 * TILE + row] = _t190
        work[55 * TILE + row] = force_3
        work[56 * TILE + row] = _t192


@helper
def stage_32(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[4 * TILE + row]
        As_top = work[6 * TILE + row]
        n = work[8 * TILE + row]
        n_tension = work[11 * TILE + row]
        deduct_bars = work[12 * TILE + row]
        face_strain = work[32 * TILE + row]
        curvature = work[34 * TILE + row]
        edge_1 = work[29 * TILE + row]
        top_bars_depth = work[38 * TILE + row]
        cut_1 = work[43 * TILE + row]
        _t192 = work[56 * TILE + row]

        # force in one zone or layer
        force_4 = As_bot*(-_t192*n - deduct_bars*where(_t192 <= 0.0, -_t192, -_t192*n_tension))
        _t195 = curvature*top_bars_depth - face_strain
        # force in one zone or layer
        force_5 = As_top*(-_t195*n - deduct_bars*where(_t195 <= 0.0, -_t195, -_t195*n_tension))
        _t198 = 1.0/h
        _t199 = 3.0*face_strain
        _t200 = _t199*cut_1
        _t201 = _t199*edge_1
        _t202 = 2.0*edge_1**2
        _t203 = 2.0*cut_1
        _t204 = 2.0*edge_1

        work[29 * TILE + row] = force_4
        work[57 * TILE + row] = _t195
        work[58 * TILE + row] = force_5
        work[59 * TILE + row] = _t198
        work[60 * TILE + row] = _t199
        work[61 * TILE + row] = _t200
        work[62 * TILE + row] = _t201
        work[63 * TILE + row] = _t202
        work[64 * TILE + row] = _t203
        work[65 * TILE + row] = _t204


@helper
def stage_33(work: Reals) -> None:
    for row in range(TILE):
        N = work[9 * TILE + row]
        n_tension = work[11 * TILE + row]
        _t49 = work[79 * TILE + row]
        _t51 = work[81 * TILE + row]
        _t52 = work[82 * TILE + row]
        _t66 = work[85 * TILE + row]
        It_own = work[31 * TILE + row]
        face_strain = work[32 * TILE + row]
        curvature = work[34 * TILE + row]
        width_0 = work[30 * TILE + row]
        width_1 = work[36 * TILE + row]
        bot_bars_depth = work[37 * TILE + row]
        top_bars_depth = work[38 * TILE + row]
        face_moment = work[39 * TILE + row]
        cut_0 = work[42 * TILE + row]
        cut_1 = work[43 * TILE + row]
        _t185 = work[44 * TILE + row]
        force_0 = work[46 * TILE + row]
        _t188 = work[47 * TILE + row]
        force_1 = work[48 * TILE + row]
        _t189 = work[50 * TILE + row]
        force_2 = work[51 * TILE + row]
        _t190 = work[54 * TILE + row]
        force_3 = work[55 * TILE + row]
        force_4 = work[29 * TILE + row]
        force_5 = work[58 * TILE + row]
        _t198 = work[59 * TILE + row]
        _t199 = work[60 * TILE + row]
        _t200 = work[61 * TILE + row]
        _t201 = work[62 * TILE + row]
        _t202 = work[63 * TILE + row]
        _t203 = work[64 * TILE + row]
        _t204 = work[65 * TILE + row]

        # what is left of force and moment equilibrium
        residual = (
            _t198*abs(-It_own*curvature - _t188*_t49*width_0*(_t199*cut_0 + _t201 - curvature*(_t202
            + cut_0*(_t204 + 2.0*cut_0))) + (1/6)*_t189*width_1*(_t200 + _t201 - curvature*(_t202 +
            cut_1*(_t203 + _t204))) + (1/6)*_t190*n_tension*width_1*(_t200 + _t52*face_strain -
            curvature*(2.0*_t51 + cut_1*(_t203 + _t66))) + bot_bars_depth*force_4 -
            (1/6)*cut_0**2*width_0*(2.0*_t185 - _t199) + face_moment + force_5*top_bars_depth) +
            abs(-N + force_0 + force_1 + force_2 + force_3 + force_4 + force_5)
        )

        work[30 * TILE + row] = residual


@helper
def stage_34(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_bot = work[5 * TILE + row]
        n = work[8 * TILE + row]
        M_bare = work[13 * TILE + row]
        outer_bot = work[15 * TILE + row]
        inner_bot = work[16 * TILE + row]
        _t18 = work[49 * TILE + row]
        _t20 = work[53 * TILE + row]
        It_own = work[31 * TILE + row]
        _t131 = work[77 * TILE + row]
        sagging = work[45 * TILE + row] != 0.0
        face_strain = work[32 * TILE + row]
        curvature = work[34 * TILE + row]
        force_0 = work[46 * TILE + row]
        force_1 = work[48 * TILE + row]
        force_2 = work[51 * TILE + row]
        force_3 = work[55 * TILE + row]
        force_4 = work[29 * TILE + row]
        force_5 = work[58 * TILE + row]
        _t198 = work[59 * TILE + row]

        # size of the internal forces
        force_scale = (
            abs(force_0) + abs(force_1) + abs(force_2) + abs(force_3) + abs(force_4) + abs(force_5)
            + abs(It_own*_t198*curvature)
        )
        # before the concrete sets, the sections share M_bare by their inertia
        kappa_bare = M_bare/(_t20*n)
        _t129 = _t20 > 0.0
        # no inertia, no early load
        kappa_early = where(_t129, kappa_bare, 0.0)
        # both stages together
        sigma_fibre_0 = (
            n*(-curvature*where(sagging, -a_bot + h + outer_bot, a_bot - outer_bot) + face_strain -
            kappa_early*outer_bot)
        )
        # both stages together
        sigma_fibre_1 = (
            n*(-curvature*where(sagging, -_t18 - inner_bot, _t131) + face_strain +
            inner_bot*kappa_early)
        )

        work[29 * TILE + row] = force_scale
        work[31 * TILE + row] = kappa_early
        work[36 * TILE + row] = sigma_fibre_0
        work[37 * TILE + row] = sigma_fibre_1


@helper
def stage_35(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[4 * TILE + row]
        As_top = work[6 * TILE + row]
        a_top = work[7 * TILE + row]
        n = work[8 * TILE + row]
        n_tension = work[11 * TILE + row]
        outer_top = work[18 * TILE + row]
        inner_top = work[19 * TILE + row]
        _t57 = work[74 * TILE + row]
        _t130 = work[99 * TILE + row]
        sagging = work[45 * TILE + row] != 0.0
        face_strain = work[32 * TILE + row]
        curvature = work[34 * TILE + row]
        _t192 = work[56 * TILE + row]
        _t195 = work[57 * TILE + row]
        kappa_early = work[31 * TILE + row]
        sigma_fibre_0 = work[36 * TILE + row]
        sigma_fibre_1 = work[37 * TILE + row]

        # both stages together
        sigma_fibre_2 = (
            n*(-curvature*where(sagging, a_top - outer_top, -a_top + h + outer_top) + face_strain +
            kappa_early*outer_top)
        )
        # both stages together
        sigma_fibre_3 = (
            n*(-curvature*where(sagging, _t130, -_t57 - inner_top) + face_strain -
            inner_top*kappa_early)
        )
        _t205 = As_bot > 0.0
        # if that steel is there
        sigma_s_min_0 = where(_t205, sigma_fibre_0, np.inf)
        # if that steel is there
        sigma_s_min_1 = where(_t205, sigma_fibre_1, np.inf)
        _t206 = As_top > 0.0
        # if that steel is there
        sigma_s_min_2 = where(_t206, sigma_fibre_2, np.inf)
        # if that steel is there
        sigma_s_min_3 = where(_t206, sigma_fibre_3, np.inf)
        # if that steel is there
        sigma_s_max_0 = where(_t205, sigma_fibre_0, -np.inf)
        # if that steel is there
        sigma_s_max_1 = where(_t205, sigma_fibre_1, -np.inf)
        # if that steel is there
        sigma_s_max_2 = where(_t206, sigma_fibre_2, -np.inf)
        # if that steel is there
        sigma_s_max_3 = where(_t206, sigma_fibre_3, -np.inf)
        # greatest concrete compression
        sigma_c__value = maximum(0.0, face_strain)
        # stress in the bottom steel, tension negative; NaN if there is none
        sigma_s_bot__value = -_t192*n
        # stress in the top steel, tension negative; NaN if there is none
        sigma_s_top__value = -_t195*n
        # greatest concrete tension, negative; 0 unless n_tension is given
        sigma_ct__value = n_tension*minimum(0.0, -curvature*h + face_strain)
        # least stress in any steel fibre: the greatest tension
        sigma_s_min__value = (
            minimum(minimum(minimum(sigma_s_min_0, sigma_s_min_1), sigma_s_min_2), sigma_s_min_3)
        )
        # greatest stress in any steel fibre
        sigma_s_max__value = (
            maximum(maximum(maximum(sigma_s_max_0, sigma_s_max_1), sigma_s_max_2), sigma_s_max_3)
        )
        _t207 = _t205 | _t206
        _t208 = ~_t207
        # sigma_s_max has no finite value for these inputs
        fault__56 = where(_t208 | (abs(sigma_s_max__value) < np.inf), 0.0, 56.0)
        # sigma_s_min has no finite value for these inputs
        fault__55 = where(_t208 | (abs(sigma_s_min__value) < np.inf), fault__56, 55.0)

        work[31 * TILE + row] = sigma_c__value
        work[32 * TILE + row] = sigma_s_bot__value
        work[36 * TILE + row] = sigma_s_top__value
        work[37 * TILE + row] = sigma_ct__value
        work[38 * TILE + row] = sigma_s_min__value
        work[39 * TILE + row] = sigma_s_max__value
        work[42 * TILE + row] = flag(_t207)
        work[43 * TILE + row] = fault__55


@helper
def stage_36(work: Reals) -> None:
    for row in range(TILE):
        As_bot = work[4 * TILE + row]
        As_top = work[6 * TILE + row]
        unloaded = work[52 * TILE + row] != 0.0
        fault__1 = work[33 * TILE + row]
        case__regime = work[40 * TILE + row]
        curvature = work[34 * TILE + row]
        has_axis = work[35 * TILE + row] != 0.0
        x__value = work[41 * TILE + row]
        residual = work[30 * TILE + row]
        force_scale = work[29 * TILE + row]
        sigma_c__value = work[31 * TILE + row]
        sigma_s_bot__value = work[32 * TILE + row]
        sigma_s_top__value = work[36 * TILE + row]
        sigma_ct__value = work[37 * TILE + row]
        sigma_s_min__value = work[38 * TILE + row]
        sigma_s_max__value = work[39 * TILE + row]
        _t207 = work[42 * TILE + row] != 0.0
        fault__55 = work[43 * TILE + row]

        # sigma_ct has no finite value for these inputs
        fault__54 = where(abs(sigma_ct__value) < np.inf, fault__55, 54.0)
        # sigma_s_top has no finite value for these inputs
        fault__53 = where((As_top <= 0.0) | (abs(sigma_s_top__value) < np.inf), fault__54, 53.0)
        # sigma_s_bot has no finite value for these inputs
        fault__52 = where((As_bot <= 0.0) | (abs(sigma_s_bot__value) < np.inf), fault__53, 52.0)
        # sigma_c has no finite value for these inputs
        fault__51 = where(abs(sigma_c__value) < np.inf, fault__52, 51.0)
        # x has no finite value for these inputs
        fault__50 = where(~has_axis | (x__value >= 0.0) | (x__value <= 0.0), fault__51, 50.0)
        # the stresses failed the equilibrium check; the inputs may be too extreme in magnitude
        fault__49 = (
            where(unloaded | ((curvature >= 0.0) & (residual < 1e-10*force_scale)), fault__50, 49.0)
        )
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__49, fault__1)
        case__solved = case__fault == 0.0
        x__out = where(case__solved & has_axis, x__value, np.nan)
        sigma_c__out = where(case__solved, sigma_c__value, np.nan)
        _t205 = As_bot > 0.0
        sigma_s_bot__out = where(_t205 & case__solved, sigma_s_bot__value, np.nan)
        _t206 = As_top > 0.0
        sigma_s_top__out = where(_t206 & case__solved, sigma_s_top__value, np.nan)
        sigma_ct__out = where(case__solved, sigma_ct__value, np.nan)
        _t209 = _t207 & case__solved
        sigma_s_min__out = where(_t209, sigma_s_min__value, np.nan)
        sigma_s_max__out = where(_t209, sigma_s_max__value, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[28 * TILE + row] = case__fault
        work[20 * TILE + row] = x__out
        work[21 * TILE + row] = sigma_c__out
        work[22 * TILE + row] = sigma_s_bot__out
        work[23 * TILE + row] = sigma_s_top__out
        work[24 * TILE + row] = sigma_ct__out
        work[25 * TILE + row] = sigma_s_min__out
        work[26 * TILE + row] = sigma_s_max__out
        work[27 * TILE + row] = case__regime_out


def solve_73167ce0c03612f7(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        stage_5(work)
        _tiles.prefetch(outputs[3], start)
        stage_6(work)
        _tiles.prefetch(outputs[4], start)
        stage_7(work)
        _tiles.prefetch(outputs[5], start)
        stage_8(work)
        stage_9(work)
        _tiles.prefetch(outputs[6], start)
        stage_10(work)
        _tiles.prefetch(inputs[0], start + TILE)
        stage_11(work)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_12(work)
        stage_13(work)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_14(work)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_15(work)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_16(work)
        stage_17(work)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_18(work)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_19(work)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_20(work)
        stage_21(work)
        _tiles.prefetch(inputs[8], start + TILE)
        stage_22(work)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_23(work)
        _tiles.prefetch(inputs[10], start + TILE)
        stage_24(work)
        stage_25(work)
        _tiles.prefetch(inputs[11], start + TILE)
        stage_26(work)
        _tiles.prefetch(inputs[12], start + TILE)
        stage_27(work, count)
        _tiles.prefetch(inputs[13], start + TILE)
        stage_28(work)
        stage_29(work)
        _tiles.prefetch(inputs[14], start + TILE)
        stage_30(work)
        _tiles.prefetch(inputs[15], start + TILE)
        stage_31(work)
        _tiles.prefetch(inputs[16], start + TILE)
        stage_32(work)
        stage_33(work)
        _tiles.prefetch(inputs[17], start + TILE)
        stage_34(work)
        _tiles.prefetch(inputs[18], start + TILE)
        stage_35(work)
        _tiles.prefetch(inputs[19], start + TILE)
        stage_36(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
