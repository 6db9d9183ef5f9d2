"""Numba kernel of `continuous_beam`.

Written by `rckern generate` from derivations/spans/continuous_beam.py. Do not edit.

Inputs: l1, l2, l3, l4, l5, w1, w2, w3, w4, w5, fixed_left, fixed_right.
Operations a case, outside root finding: 443.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 68
INPUTS = 12
OUTPUTS = 22
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 2, 2,
    5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        l1 = work[0 * TILE + row]
        l2 = work[1 * TILE + row]
        l3 = work[2 * TILE + row]
        w1 = work[5 * TILE + row]
        w2 = work[6 * TILE + row]
        w3 = work[7 * TILE + row]
        fixed_left = work[10 * TILE + row]
        fixed_right = work[11 * TILE + row]

        # the kink over support 0 for each unit of M0
        pivot_0 = 2.0*l1
        _t2 = 1.0/pivot_0
        _t3 = (1/4)*l1**3*w1
        _t1 = fixed_left != 0.0
        # M0 if the next were 0
        offset_0 = where(_t1, -_t2*_t3, 0.0)
        # what the next moment adds to it
        carry_0 = where(_t1, -_t2*l1, 0.0)
        # the kink over support 1 for each unit of M1
        pivot_1 = l1*(carry_0 + 2.0) + 2.0*l2
        _t4 = l2 > 0.0
        _t5 = l1 > 0.0
        _t6 = fixed_right != 0.0
        _t7 = _t4 | (_t5 & _t6)
        _t8 = 1.0/pivot_1
        _t9 = (1/4)*l2**3*w2
        # M1 if the next were 0
        offset_1 = where(_t7, _t8*(-_t3 - _t9 - l1*offset_0), 0.0)
        # what the next moment adds to it
        carry_1 = where(_t7, -_t8*l2, 0.0)
        # the kink over support 2 for each unit of M2
        pivot_2 = l2*(carry_1 + 2.0) + 2.0*l3
        _t10 = l3 > 0.0
        _t11 = _t10 | (_t4 & _t6)
        _t12 = 1.0/pivot_2
        _t13 = (1/4)*l3**3*w3
        # M2 if the next were 0
        offset_2 = where(_t11, _t12*(-_t13 - _t9 - l2*offset_1), 0.0)
        # what the next moment adds to it
        carry_2 = where(_t11, -_t12*l3, 0.0)

        work[36 * TILE + row] = offset_0
        work[37 * TILE + row] = carry_0
        work[38 * TILE + row] = offset_1
        work[39 * TILE + row] = carry_1
        work[40 * TILE + row] = _t13
        work[41 * TILE + row] = offset_2
        work[42 * TILE + row] = carry_2


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        l3 = work[2 * TILE + row]
        l4 = work[3 * TILE + row]
        l5 = work[4 * TILE + row]
        w4 = work[8 * TILE + row]
        w5 = work[9 * TILE + row]
        fixed_right = work[11 * TILE + row]
        _t13 = work[40 * TILE + row]
        offset_2 = work[41 * TILE + row]
        carry_2 = work[42 * TILE + row]

        # the kink over support 3 for each unit of M3
        pivot_3 = l3*(carry_2 + 2.0) + 2.0*l4
        _t6 = fixed_right != 0.0
        _t10 = l3 > 0.0
        _t14 = l4 > 0.0
        _t15 = _t14 | (_t10 & _t6)
        _t16 = 1.0/pivot_3
        _t17 = (1/4)*l4**3*w4
        # M3 if the next were 0
        offset_3 = where(_t15, _t16*(-_t13 - _t17 - l3*offset_2), 0.0)
        # what the next moment adds to it
        carry_3 = where(_t15, -_t16*l4, 0.0)
        # the kink over support 4 for each unit of M4
        pivot_4 = l4*(carry_3 + 2.0) + 2.0*l5
        _t18 = l5 > 0.0
        _t19 = _t18 | (_t14 & _t6)
        _t20 = 1.0/pivot_4
        _t21 = (1/4)*l5**3*w5
        # M4 if the next were 0
        offset_4 = where(_t19, _t20*(-_t17 - _t21 - l4*offset_3), 0.0)
        # what the next moment adds to it
        carry_4 = where(_t19, -_t20*l5, 0.0)
        # the kink over support 5 for each unit of M5
        pivot_5 = l5*(carry_4 + 2.0)
        # M5 if the next were 0
        offset_5 = where(_t18 & _t6, (-_t21 - l5*offset_4)/pivot_5, 0.0)
        # the beam has no kink over a support
        M4 = carry_4*offset_5 + offset_4

        work[40 * TILE + row] = offset_3
        work[43 * TILE + row] = carry_3
        work[44 * TILE + row] = offset_5
        work[45 * TILE + row] = M4


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        l1 = work[0 * TILE + row]
        l2 = work[1 * TILE + row]
        l3 = work[2 * TILE + row]
        l4 = work[3 * TILE + row]
        w1 = work[5 * TILE + row]
        w2 = work[6 * TILE + row]
        w3 = work[7 * TILE + row]
        w4 = work[8 * TILE + row]
        offset_0 = work[36 * TILE + row]
        carry_0 = work[37 * TILE + row]
        offset_1 = work[38 * TILE + row]
        carry_1 = work[39 * TILE + row]
        offset_2 = work[41 * TILE + row]
        carry_2 = work[42 * TILE + row]
        offset_3 = work[40 * TILE + row]
        carry_3 = work[43 * TILE + row]
        M4 = work[45 * TILE + row]

        # the beam has no kink over a support
        M3 = M4*carry_3 + offset_3
        # the beam has no kink over a support
        M2 = M3*carry_2 + offset_2
        # the beam has no kink over a support
        M1 = M2*carry_1 + offset_1
        # the beam has no kink over a support
        M0 = M1*carry_0 + offset_0
        _t22 = 1.0/l1
        _t23 = l1**2
        _t24 = (1/2)*_t23*w1
        _t5 = l1 > 0.0
        # shear at the start of span 1
        V1 = where(_t5, _t22*(-M0 + M1 + _t24), 0.0)
        _t25 = 1.0/l2
        _t27 = l2**2
        _t28 = (1/2)*_t27*w2
        _t4 = l2 > 0.0
        # shear at the start of span 2
        V2 = where(_t4, _t25*(-M1 + M2 + _t28), 0.0)
        _t29 = 1.0/l3
        _t31 = l3**2
        _t32 = (1/2)*_t31*w3
        _t10 = l3 > 0.0
        # shear at the start of span 3
        V3 = where(_t10, _t29*(-M2 + M3 + _t32), 0.0)
        _t33 = 1.0/l4
        _t35 = l4**2
        _t36 = (1/2)*_t35*w4
        _t14 = l4 > 0.0
        # shear at the start of span 4
        V4 = where(_t14, _t33*(-M3 + M4 + _t36), 0.0)

        work[36 * TILE + row] = M3
        work[37 * TILE + row] = M2
        work[38 * TILE + row] = M1
        work[39 * TILE + row] = M0
        work[40 * TILE + row] = _t22
        work[41 * TILE + row] = _t23
        work[42 * TILE + row] = _t24
        work[43 * TILE + row] = V1
        work[46 * TILE + row] = _t25
        work[47 * TILE + row] = _t27
        work[48 * TILE + row] = _t28
        work[49 * TILE + row] = V2
        work[50 * TILE + row] = _t29
        work[51 * TILE + row] = _t31
        work[52 * TILE + row] = _t32
        work[53 * TILE + row] = V3
        work[54 * TILE + row] = _t33
        work[55 * TILE + row] = _t35
        work[56 * TILE + row] = _t36
        work[57 * TILE + row] = V4


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        l1 = work[0 * TILE + row]
        l2 = work[1 * TILE + row]
        l3 = work[2 * TILE + row]
        l5 = work[4 * TILE + row]
        w1 = work[5 * TILE + row]
        w2 = work[6 * TILE + row]
        w3 = work[7 * TILE + row]
        w5 = work[9 * TILE + row]
        offset_5 = work[44 * TILE + row]
        M4 = work[45 * TILE + row]
        _t22 = work[40 * TILE + row]
        V1 = work[43 * TILE + row]
        _t25 = work[46 * TILE + row]
        V2 = work[49 * TILE + row]
        _t29 = work[50 * TILE + row]
        V3 = work[53 * TILE + row]

        _t37 = 1.0/l5
        _t39 = l5**2
        _t40 = (1/2)*_t39*w5
        _t18 = l5 > 0.0
        # shear at the start of span 5
        V5 = where(_t18, _t37*(-M4 + _t40 + offset_5), 0.0)
        _t41 = l1*w1
        # where the shear changes sign
        xi_1 = where(V1 <= 0.0, 0.0, where(V1 - _t41 >= 0.0, 1.0, V1*_t22/w1))
        _t42 = l2*w2
        # where the shear changes sign
        xi_2 = where(V2 <= 0.0, 0.0, where(V2 - _t42 >= 0.0, 1.0, V2*_t25/w2))
        _t43 = l3*w3
        # where the shear changes sign
        xi_3 = where(V3 <= 0.0, 0.0, where(V3 - _t43 >= 0.0, 1.0, V3*_t29/w3))

        work[40 * TILE + row] = _t37
        work[46 * TILE + row] = _t39
        work[50 * TILE + row] = _t40
        work[58 * TILE + row] = V5
        work[59 * TILE + row] = _t41
        work[60 * TILE + row] = xi_1
        work[61 * TILE + row] = _t42
        work[62 * TILE + row] = xi_2
        work[63 * TILE + row] = _t43
        work[64 * TILE + row] = xi_3


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        l4 = work[3 * TILE + row]
        l5 = work[4 * TILE + row]
        w4 = work[8 * TILE + row]
        w5 = work[9 * TILE + row]
        fixed_left = work[10 * TILE + row]
        fixed_right = work[11 * TILE + row]
        _t33 = work[54 * TILE + row]
        V4 = work[57 * TILE + row]
        _t37 = work[40 * TILE + row]
        V5 = work[58 * TILE + row]

        _t44 = l4*w4
        # where the shear changes sign
        xi_4 = where(V4 <= 0.0, 0.0, where(V4 - _t44 >= 0.0, 1.0, V4*_t33/w4))
        _t45 = V5 - l5*w5
        # where the shear changes sign
        xi_5 = where(V5 <= 0.0, 0.0, where(_t45 >= 0.0, 1.0, V5*_t37/w5))
        # fixed_right must be true or false
        fault__31 = where((fixed_right == 0.0) | (fixed_right == 1.0), 0.0, 31.0)
        # fixed_left must be true or false
        fault__30 = where((fixed_left == 0.0) | (fixed_left == 1.0), fault__31, 30.0)
        _t18 = l5 > 0.0
        # w5 needs a span l5
        fault__29 = where(_t18 | (w5 <= 0.0), fault__30, 29.0)
        # w5 must be at least 0
        fault__28 = where(w5 >= 0.0, fault__29, 28.0)
        # w5 must be a finite number
        fault__27 = where(abs(w5) < np.inf, fault__28, 27.0)
        _t14 = l4 > 0.0
        # w4 needs a span l4
        fault__26 = where(_t14 | (w4 <= 0.0), fault__27, 26.0)
        # w4 must be at least 0
        fault__25 = where(w4 >= 0.0, fault__26, 25.0)
        # w4 must be a finite number
        fault__24 = where(abs(w4) < np.inf, fault__25, 24.0)

        work[40 * TILE + row] = _t44
        work[54 * TILE + row] = xi_4
        work[65 * TILE + row] = _t45
        work[66 * TILE + row] = xi_5
        work[67 * TILE + row] = fault__24


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        l1 = work[0 * TILE + row]
        l2 = work[1 * TILE + row]
        l3 = work[2 * TILE + row]
        l4 = work[3 * TILE + row]
        l5 = work[4 * TILE + row]
        w1 = work[5 * TILE + row]
        w2 = work[6 * TILE + row]
        w3 = work[7 * TILE + row]
        fault__24 = work[67 * TILE + row]

        _t10 = l3 > 0.0
        # w3 needs a span l3
        fault__23 = where(_t10 | (w3 <= 0.0), fault__24, 23.0)
        # w3 must be at least 0
        fault__22 = where(w3 >= 0.0, fault__23, 22.0)
        # w3 must be a finite number
        fault__21 = where(abs(w3) < np.inf, fault__22, 21.0)
        _t4 = l2 > 0.0
        # w2 needs a span l2
        fault__20 = where(_t4 | (w2 <= 0.0), fault__21, 20.0)
        # w2 must be at least 0
        fault__19 = where(w2 >= 0.0, fault__20, 19.0)
        # w2 must be a finite number
        fault__18 = where(abs(w2) < np.inf, fault__19, 18.0)
        _t5 = l1 > 0.0
        # w1 needs a span l1
        fault__17 = where(_t5 | (w1 <= 0.0), fault__18, 17.0)
        # w1 must be at least 0
        fault__16 = where(w1 >= 0.0, fault__17, 16.0)
        # w1 must be a finite number
        fault__15 = where(abs(w1) < np.inf, fault__16, 15.0)
        _t14 = l4 > 0.0
        _t46 = l5 <= 0.0
        # span 5 needs span 4
        fault__14 = where(_t14 | _t46, fault__15, 14.0)
        # l5 must be at least 0
        fault__13 = where(l5 >= 0.0, fault__14, 13.0)
        # l5 must be a finite number
        fault__12 = where(abs(l5) < np.inf, fault__13, 12.0)
        _t47 = l4 <= 0.0
        # span 4 needs span 3
        fault__11 = where(_t10 | _t47, fault__12, 11.0)
        # l4 must be at least 0
        fault__10 = where(l4 >= 0.0, fault__11, 10.0)
        # l4 must be a finite number
        fault__9 = where(abs(l4) < np.inf, fault__10, 9.0)
        _t48 = l3 <= 0.0
        # span 3 needs span 2
        fault__8 = where(_t4 | _t48, fault__9, 8.0)
        # l3 must be at least 0
        fault__7 = where(l3 >= 0.0, fault__8, 7.0)

        work[67 * TILE + row] = fault__7


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        l1 = work[0 * TILE + row]
        l2 = work[1 * TILE + row]
        l3 = work[2 * TILE + row]
        w1 = work[5 * TILE + row]
        w2 = work[6 * TILE + row]
        M2 = work[37 * TILE + row]
        M1 = work[38 * TILE + row]
        M0 = work[39 * TILE + row]
        _t23 = work[41 * TILE + row]
        _t24 = work[42 * TILE + row]
        V1 = work[43 * TILE + row]
        _t27 = work[47 * TILE + row]
        _t28 = work[48 * TILE + row]
        V2 = work[49 * TILE + row]
        V3 = work[53 * TILE + row]
        V4 = work[57 * TILE + row]
        V5 = work[58 * TILE + row]
        _t41 = work[59 * TILE + row]
        xi_1 = work[60 * TILE + row]
        _t42 = work[61 * TILE + row]
        xi_2 = work[62 * TILE + row]
        _t43 = work[63 * TILE + row]
        _t44 = work[40 * TILE + row]
        _t45 = work[65 * TILE + row]
        fault__7 = work[67 * TILE + row]

        # l3 must be a finite number
        fault__6 = where(abs(l3) < np.inf, fault__7, 6.0)
        _t5 = l1 > 0.0
        _t49 = l2 <= 0.0
        # span 2 needs span 1
        fault__5 = where(_t49 | _t5, fault__6, 5.0)
        # l2 must be at least 0
        fault__4 = where(l2 >= 0.0, fault__5, 4.0)
        # l2 must be a finite number
        fault__3 = where(abs(l2) < np.inf, fault__4, 3.0)
        # l1 must be greater than 0
        fault__2 = where(_t5, fault__3, 2.0)
        # l1 must be a finite number
        fault__1 = where(abs(l1) < np.inf, fault__2, 1.0)
        # reaction of support 1
        R1__value = -V1 + V2 + _t41
        # reaction of support 2
        R2__value = -V2 + V3 + _t42
        # reaction of support 3
        R3__value = -V3 + V4 + _t43
        # reaction of support 4
        R4__value = -V4 + V5 + _t44
        # reaction of support 5
        R5__value = -_t45
        # greatest moment in span 1
        M_span1__value = M0 + xi_1*(-M0 + M1 + (1/2)*_t23*w1 - _t24*xi_1)
        # how far into the span
        x_span1__value = l1*xi_1
        # greatest moment in span 2
        M_span2__value = M1 + xi_2*(-M1 + M2 + (1/2)*_t27*w2 - _t28*xi_2)
        # how far into the span
        x_span2__value = l2*xi_2

        work[40 * TILE + row] = fault__1
        work[41 * TILE + row] = R1__value
        work[42 * TILE + row] = R2__value
        work[47 * TILE + row] = R3__value
        work[48 * TILE + row] = R4__value
        work[49 * TILE + row] = R5__value
        work[53 * TILE + row] = M_span1__value
        work[57 * TILE + row] = x_span1__value
        work[58 * TILE + row] = M_span2__value
        work[59 * TILE + row] = x_span2__value


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        l3 = work[2 * TILE + row]
        l4 = work[3 * TILE + row]
        l5 = work[4 * TILE + row]
        w3 = work[7 * TILE + row]
        w4 = work[8 * TILE + row]
        w5 = work[9 * TILE + row]
        offset_5 = work[44 * TILE + row]
        M4 = work[45 * TILE + row]
        M3 = work[36 * TILE + row]
        M2 = work[37 * TILE + row]
        _t31 = work[51 * TILE + row]
        _t32 = work[52 * TILE + row]
        _t35 = work[55 * TILE + row]
        _t36 = work[56 * TILE + row]
        _t39 = work[46 * TILE + row]
        _t40 = work[50 * TILE + row]
        xi_3 = work[64 * TILE + row]
        xi_4 = work[54 * TILE + row]
        xi_5 = work[66 * TILE + row]

        # greatest moment in span 3
        M_span3__value = M2 + xi_3*(-M2 + M3 + (1/2)*_t31*w3 - _t32*xi_3)
        # how far into the span
        x_span3__value = l3*xi_3
        # greatest moment in span 4
        M_span4__value = M3 + xi_4*(-M3 + M4 + (1/2)*_t35*w4 - _t36*xi_4)
        # how far into the span
        x_span4__value = l4*xi_4
        # greatest moment in span 5
        M_span5__value = M4 + xi_5*(-M4 + (1/2)*_t39*w5 - _t40*xi_5 + offset_5)
        # how far into the span
        x_span5__value = l5*xi_5
        _t46 = l5 <= 0.0
        # x_span5 has no finite value for these inputs
        fault__53 = where(_t46 | (abs(x_span5__value) < np.inf), 0.0, 53.0)
        # M_span5 has no finite value for these inputs
        fault__52 = where(_t46 | (abs(M_span5__value) < np.inf), fault__53, 52.0)
        _t47 = l4 <= 0.0
        # x_span4 has no finite value for these inputs
        fault__51 = where(_t47 | (abs(x_span4__value) < np.inf), fault__52, 51.0)
        # M_span4 has no finite value for these inputs
        fault__50 = where(_t47 | (abs(M_span4__value) < np.inf), fault__51, 50.0)

        work[46 * TILE + row] = M_span3__value
        work[50 * TILE + row] = x_span3__value
        work[51 * TILE + row] = M_span4__value
        work[52 * TILE + row] = x_span4__value
        work[54 * TILE + row] = M_span5__value
        work[55 * TILE + row] = x_span5__value
        work[56 * TILE + row] = fault__50


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        l2 = work[1 * TILE + row]
        l3 = work[2 * TILE + row]
        M_span2__value = work[58 * TILE + row]
        x_span2__value = work[59 * TILE + row]
        M_span3__value = work[46 * TILE + row]
        x_span3__value = work[50 * TILE + row]
        fault__50 = work[56 * TILE + row]

        _t48 = l3 <= 0.0
        # x_span3 has no finite value for these inputs
        fault__49 = where(_t48 | (abs(x_span3__value) < np.inf), fault__50, 49.0)
        # M_span3 has no finite value for these inputs
        fault__48 = where(_t48 | (abs(M_span3__value) < np.inf), fault__49, 48.0)
        _t49 = l2 <= 0.0
        # x_span2 has no finite value for these inputs
        fault__47 = where(_t49 | (abs(x_span2__value) < np.inf), fault__48, 47.0)
        # M_span2 has no finite value for these inputs
        fault__46 = where(_t49 | (abs(M_span2__value) < np.inf), fault__47, 46.0)

        work[56 * TILE + row] = fault__46


@helper
def stage_10(work: Reals) -> None:
    for row in range(TILE):
        l1 = work[0 * TILE + row]
        l2 = work[1 * TILE + row]
        l3 = work[2 * TILE + row]
        l4 = work[3 * TILE + row]
        l5 = work[4 * TILE + row]
        offset_5 = work[44 * TILE + row]
        M4 = work[45 * TILE + row]
        V1 = work[43 * TILE + row]
        R1__value = work[41 * TILE + row]
        R2__value = work[42 * TILE + row]
        R3__value = work[47 * TILE + row]
        R4__value = work[48 * TILE + row]
        R5__value = work[49 * TILE + row]
        M_span1__value = work[53 * TILE + row]
        x_span1__value = work[57 * TILE + row]
        fault__46 = work[56 * TILE + row]

        _t50 = l1 <= 0.0
        # x_span1 has no finite value for these inputs
        fault__45 = where(_t50 | (abs(x_span1__value) < np.inf), fault__46, 45.0)
        # M_span1 has no finite value for these inputs
        fault__44 = where(_t50 | (abs(M_span1__value) < np.inf), fault__45, 44.0)
        _t46 = l5 <= 0.0
        # R5 has no finite value for these inputs
        fault__43 = where(_t46 | (abs(R5__value) < np.inf), fault__44, 43.0)
        _t47 = l4 <= 0.0
        # R4 has no finite value for these inputs
        fault__42 = where(_t47 | (abs(R4__value) < np.inf), fault__43, 42.0)
        _t48 = l3 <= 0.0
        # R3 has no finite value for these inputs
        fault__41 = where(_t48 | (abs(R3__value) < np.inf), fault__42, 41.0)
        _t49 = l2 <= 0.0
        # R2 has no finite value for these inputs
        fault__40 = where(_t49 | (abs(R2__value) < np.inf), fault__41, 40.0)
        # R1 has no finite value for these inputs
        fault__39 = where(_t50 | (abs(R1__value) < np.inf), fault__40, 39.0)
        # R0 has no finite value for these inputs
        fault__38 = where(_t50 | (abs(V1) < np.inf), fault__39, 38.0)
        # M5 has no finite value for these inputs
        fault__37 = where(_t46 | (abs(offset_5) < np.inf), fault__38, 37.0)
        # M4 has no finite value for these inputs
        fault__36 = where(_t47 | (abs(M4) < np.inf), fault__37, 36.0)

        work[56 * TILE + row] = fault__36


@helper
def stage_11(work: Reals) -> None:
    for row in range(TILE):
        l1 = work[0 * TILE + row]
        l2 = work[1 * TILE + row]
        l3 = work[2 * TILE + row]
        l4 = work[3 * TILE + row]
        l5 = work[4 * TILE + row]
        offset_5 = work[44 * TILE + row]
        M4 = work[45 * TILE + row]
        M3 = work[36 * TILE + row]
        M2 = work[37 * TILE + row]
        M1 = work[38 * TILE + row]
        M0 = work[39 * TILE + row]
        V1 = work[43 * TILE + row]
        fault__1 = work[40 * TILE + row]
        R1__value = work[41 * TILE + row]
        R2__value = work[42 * TILE + row]
        R3__value = work[47 * TILE + row]
        R4__value = work[48 * TILE + row]
        R5__value = work[49 * TILE + row]
        M_span1__value = work[53 * TILE + row]
        x_span1__value = work[57 * TILE + row]
        M_span2__value = work[58 * TILE + row]
        x_span2__value = work[59 * TILE + row]
        M_span3__value = work[46 * TILE + row]
        x_span3__value = work[50 * TILE + row]
        M_span4__value = work[51 * TILE + row]
        x_span4__value = work[52 * TILE + row]
        M_span5__value = work[54 * TILE + row]
        x_span5__value = work[55 * TILE + row]
        fault__36 = work[56 * TILE + row]

        _t48 = l3 <= 0.0
        # M3 has no finite value for these inputs
        fault__35 = where(_t48 | (abs(M3) < np.inf), fault__36, 35.0)
        _t49 = l2 <= 0.0
        # M2 has no finite value for these inputs
        fault__34 = where(_t49 | (abs(M2) < np.inf), fault__35, 34.0)
        _t50 = l1 <= 0.0
        # M1 has no finite value for these inputs
        fault__33 = where(_t50 | (abs(M1) < np.inf), fault__34, 33.0)
        # M0 has no finite value for these inputs
        fault__32 = where(_t50 | (abs(M0) < np.inf), fault__33, 32.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__32, fault__1)
        _t5 = l1 > 0.0
        case__solved = case__fault == 0.0
        _t51 = _t5 & case__solved
        M0__out = where(_t51, M0, np.nan)
        M1__out = where(_t51, M1, np.nan)
        _t4 = l2 > 0.0
        _t52 = _t4 & case__solved
        M2__out = where(_t52, M2, np.nan)
        _t10 = l3 > 0.0
        _t53 = _t10 & case__solved
        M3__out = where(_t53, M3, np.nan)
        _t14 = l4 > 0.0
        _t54 = _t14 & case__solved
        M4__out = where(_t54, M4, np.nan)
        _t18 = l5 > 0.0
        _t55 = _t18 & case__solved
        M5__out = where(_t55, offset_5, np.nan)
        R0__out = where(_t51, V1, np.nan)
        R1__out = where(_t51, R1__value, np.nan)
        R2__out = where(_t52, R2__value, np.nan)
        R3__out = where(_t53, R3__value, np.nan)
        R4__out = where(_t54, R4__value, np.nan)
        R5__out = where(_t55, R5__value, np.nan)
        M_span1__out = where(_t51, M_span1__value, np.nan)
        x_span1__out = where(_t51, x_span1__value, np.nan)
        M_span2__out = where(_t52, M_span2__value, np.nan)
        x_span2__out = where(_t52, x_span2__value, np.nan)
        M_span3__out = where(_t53, M_span3__value, np.nan)
        x_span3__out = where(_t53, x_span3__value, np.nan)
        M_span4__out = where(_t54, M_span4__value, np.nan)
        x_span4__out = where(_t54, x_span4__value, np.nan)
        M_span5__out = where(_t55, M_span5__value, np.nan)
        x_span5__out = where(_t55, x_span5__value, np.nan)
        case__regime_out = 0.0

        work[35 * TILE + row] = case__fault
        work[12 * TILE + row] = M0__out
        work[13 * TILE + row] = M1__out
        work[14 * TILE + row] = M2__out
        work[15 * TILE + row] = M3__out
        work[16 * TILE + row] = M4__out
        work[17 * TILE + row] = M5__out
        work[18 * TILE + row] = R0__out
        work[19 * TILE + row] = R1__out
        work[20 * TILE + row] = R2__out
        work[21 * TILE + row] = R3__out
        work[22 * TILE + row] = R4__out
        work[23 * TILE + row] = R5__out
        work[24 * TILE + row] = M_span1__out
        work[25 * TILE + row] = x_span1__out
        work[26 * TILE + row] = M_span2__out
        work[27 * TILE + row] = x_span2__out
        work[28 * TILE + row] = M_span3__out
        work[29 * TILE + row] = x_span3__out
        work[30 * TILE + row] = M_span4__out
        work[31 * TILE + row] = x_span4__out
        work[32 * TILE + row] = M_span5__out
        work[33 * TILE + row] = x_span5__out
        work[34 * TILE + row] = case__regime_out


def solve_4aa39f59b3f9621c(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
    """Fill `outputs` and `codes` (regime, fault, status). An input of length 1 serves every row.

    `work` is scratch space for SLOTS * TILE numbers.
    """
    rows = len(codes[0])
    _tiles.fill(work, inputs)
    for start in range(0, rows, TILE):
        count = min(TILE, rows - start)
        _tiles.load(work, inputs, start, count)

        _tiles.prefetch(outputs[0], start)
        _tiles.prefetch(outputs[1], start)
        _tiles.prefetch(outputs[2], start)
        stage_1(work)
        _tiles.prefetch(outputs[3], start)
        _tiles.prefetch(outputs[4], start)
        _tiles.prefetch(outputs[5], start)
        stage_2(work)
        _tiles.prefetch(outputs[6], start)
        _tiles.prefetch(outputs[7], start)
        _tiles.prefetch(outputs[8], start)
        stage_3(work)
        _tiles.prefetch(outputs[9], start)
        _tiles.prefetch(outputs[10], start)
        _tiles.prefetch(outputs[11], start)
        stage_4(work)
        _tiles.prefetch(outputs[12], start)
        _tiles.prefetch(outputs[13], start)
        _tiles.prefetch(outputs[14], start)
        stage_5(work)
        _tiles.prefetch(outputs[15], start)
        _tiles.prefetch(outputs[16], start)
        _tiles.prefetch(outputs[17], start)
        stage_6(work)
        _tiles.prefetch(outputs[18], start)
        _tiles.prefetch(outputs[19], start)
        _tiles.prefetch(outputs[20], start)
        stage_7(work)
        _tiles.prefetch(outputs[21], start)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_8(work)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_9(work)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_10(work)
        _tiles.prefetch(inputs[8], start + TILE)
        _tiles.prefetch(inputs[9], start + TILE)
        _tiles.prefetch(inputs[10], start + TILE)
        _tiles.prefetch(inputs[11], start + TILE)
        stage_11(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
