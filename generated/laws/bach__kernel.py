"""Numba kernels of the law `Bach`.

Written by `rckern generate` from derivations/laws/bach.py. Do not edit.

c0 = -oo
c1 = eps_cu
c2 = -oo
c3 = oo
c4 = -oo
c5 = oo
c6 = sigma_ref*(Ec/sigma_ref)**(1/m)
c7 = 1/m
c8 = 0
c9 = oo
"""

import numpy as np

from rckern._core.compiling.routines import helper
from rckern._solvers import stretches, walk
from rckern._solvers.machine import Constants, Pointer, Vector, add_7


@helper
def response_0(constants: Constants, strain: float) -> tuple[float, ...]:
    """Stress and tangent of 0."""
    return (
        0.0,
        0.0,
    )


@helper
def response_1(constants: Constants, strain: float) -> tuple[float, ...]:
    """Stress and tangent of sigma_ref*(Ec*strain/sigma_ref)**(1/m)."""
    c6 = constants[6]
    c7 = constants[7]
    return (
        c6*strain**(c7),
        c6*c7*strain**(c7 - 1.0),
    )


@helper
def means_1(constants: Constants, stretch: tuple[float, ...]) -> tuple[float, ...]:
    """In closed form."""
    c6 = constants[6]
    c7 = constants[7]
    low, high, centre, share, middle, growth = stretch
    _t1 = c6*share
    _t2 = 1.0/growth
    _t3 = high**(c7)
    _t4 = 1.0/(c7 + 1.0)
    _t5 = _t4*high
    _t6 = low**(c7)
    _t7 = _t4*low
    _t8 = _t2*(_t3*_t5 - _t6*_t7)
    _t9 = _t8*c6
    _t10 = 1.0/(c7 + 2.0)
    _t11 = _t10*high**2
    _t12 = _t5*middle
    _t13 = _t10*low**2
    _t14 = _t7*middle
    _t15 = _t1/growth**2
    _t16 = _t15*(_t3*(_t11 - _t12) - _t6*(_t13 - _t14))
    _t17 = centre**2
    _t18 = 2.0*centre
    _t19 = 1.0/(c7 + 3.0)
    _t20 = _t19*high**3
    _t21 = middle**2
    _t22 = _t21*_t5
    _t23 = 2.0*middle
    _t24 = _t19*low**3
    _t25 = _t21*_t7
    _t26 = c6*share**2/growth**3
    _t27 = 1.0/c7
    _t28 = _t2*c7*(_t27*_t3 - _t27*_t6)
    _t29 = _t28*c6
    _t30 = -_t27*middle
    _t31 = _t15*c7*(_t3*(_t30 + _t5) - _t6*(_t30 + _t7))
    _t32 = _t21*_t27
    _t33 = _t26*c7*(_t3*(_t11 - 2.0*_t12 + _t32) - _t6*(_t13 - 2.0*_t14 + _t32))
    _t34 = -_t27*middle**3
    _t35 = 3.0*middle
    return (
        _t1*_t8,
        share*(_t16 + _t9*centre),
        (
            share*(_t16*_t18 + _t17*_t9 + _t26*(_t3*(-_t11*_t23 + _t20 + _t22) - _t6*(-_t13*_t23 +
            _t24 + _t25)))
        ),
        _t1*_t28,
        share*(_t29*centre + _t31),
        share*(_t17*_t29 + _t18*_t31 + _t33),
        (
            share*(3.0*_t17*_t31 + _t29*centre**3 + 3.0*_t33*centre +
            c6*c7*share**3*(_t3*(-_t11*_t35 + _t20 + 3.0*_t22 + _t34) - _t6*(-_t13*_t35 + _t24 +
            3.0*_t25 + _t34))/growth**4)
        ),
    )


quadrature_1 = stretches.quadrature(response_1)


@helper
def response(constants: Constants, strain: float) -> Vector:
    if strain < 0.0:
        return response_0(constants, strain)
    return response_1(constants, strain)


@helper
def means(constants: Constants, start: float, end: float) -> Vector:
    """Along a segment on which the strain rises from `start` to `end`."""
    total: Vector = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    if end >= 0.0:
        stretch = stretches.clip(start, end, 0.0, np.inf)
        # On a short stretch the closed form loses digits, and quadrature loses none.
        if stretch[0] >= 0.75 * stretch[1]:
            total = add_7(total, quadrature_1(constants, stretch))
        else:
            total = add_7(total, means_1(constants, stretch))
    return total


def stress_b156f4258c404b76(constants: Constants, strain: float) -> float:
    return response(constants, strain)[0]


@helper
def is_slack(constants: Constants, strain: float) -> bool:
    """Whether there is no stress up to this strain."""
    return strain < 0.0


@helper
def as_tuple(table: Pointer) -> Vector:
    return (
        table[0], table[1], table[2], table[3], table[4], table[5], table[6], table[7], table[8],
        table[9]
    )


integrate_b156f4258c404b76 = walk.integrator(response, means, is_slack)
sweep_b156f4258c404b76 = walk.sweeper(response, means, as_tuple)
