"""Numba kernels of the law `ElasticPlastic`.

Written by `rckern generate` from derivations/laws/elastic_plastic.py. Do not edit.

c0 = -eps_su
c1 = eps_su
c2 = -eps_y
c3 = eps_y
c4 = -oo
c5 = oo
c6 = Eh*eps_y - fy
c7 = Eh
c8 = Es
c9 = -Eh*eps_y + fy
"""

import numpy as np

from rckern._core.compiling.routines import helper
from rckern._solvers import stretches, walk
from rckern._solvers.machine import Constants, Pointer, Vector, add_7


@helper
def response_0(constants: Constants, strain: float) -> tuple[float, ...]:
    """Stress and tangent of Eh*(eps_y + strain) - fy."""
    c6 = constants[6]
    c7 = constants[7]
    return (
        c6 + c7*strain,
        c7,
    )


@helper
def means_0(constants: Constants, stretch: tuple[float, ...]) -> tuple[float, ...]:
    """In closed form."""
    c6 = constants[6]
    c7 = constants[7]
    _, _, centre, share, middle, growth = stretch
    _t1 = c7*middle
    _t2 = _t1 + c6
    _t3 = c7*share
    _t4 = _t3*centre
    _t5 = centre**2
    _t6 = share**2
    _t7 = _t6*c7
    return (
        _t2*share,
        share*(_t2*centre + (1/12)*_t3*growth),
        share*(_t2*_t5 + (1/6)*_t4*growth + _t6*((1/12)*_t1 + (1/12)*c6)),
        _t3,
        _t4,
        share*(_t5*c7 + (1/12)*_t7),
        share*((1/4)*_t7*centre + c7*centre**3),
    )


@helper
def response_1(constants: Constants, strain: float) -> tuple[float, ...]:
    """Stress and tangent of Es*strain."""
    c8 = constants[8]
    return (
        c8*strain,
        c8,
    )


@helper
def means_1(constants: Constants, stretch: tuple[float, ...]) -> tuple[float, ...]:
    """In closed form."""
    c8 = constants[8]
    _, _, centre, share, middle, growth = stretch
    _t1 = c8*share
    _t2 = c8*middle
    _t3 = c8*centre**2
    _t4 = _t1*centre
    _t5 = share**2
    _t6 = (1/12)*_t5
    return (
        _t1*middle,
        share*((1/12)*_t1*growth + _t2*centre),
        share*(_t2*_t6 + _t3*middle + (1/6)*_t4*growth),
        _t1,
        _t4,
        share*(_t3 + _t6*c8),
        share*((1/4)*_t5*c8*centre + c8*centre**3),
    )


@helper
def response_2(constants: Constants, strain: float) -> tuple[float, ...]:
    """Stress and tangent of Eh*(-eps_y + strain) + fy."""
    c7 = constants[7]
    c9 = constants[9]
    return (
        c7*strain + c9,
        c7,
    )


@helper
def means_2(constants: Constants, stretch: tuple[float, ...]) -> tuple[float, ...]:
    """In closed form."""
    c7 = constants[7]
    c9 = constants[9]
    _, _, centre, share, middle, growth = stretch
    _t1 = c7*middle
    _t2 = _t1 + c9
    _t3 = c7*share
    _t4 = _t3*centre
    _t5 = centre**2
    _t6 = share**2
    _t7 = _t6*c7
    return (
        _t2*share,
        share*(_t2*centre + (1/12)*_t3*growth),
        share*(_t2*_t5 + (1/6)*_t4*growth + _t6*((1/12)*_t1 + (1/12)*c9)),
        _t3,
        _t4,
        share*(_t5*c7 + (1/12)*_t7),
        share*((1/4)*_t7*centre + c7*centre**3),
    )


@helper
def response(constants: Constants, strain: float) -> Vector:
    if strain < constants[2]:
        return response_0(constants, strain)
    if strain < constants[3]:
        return response_1(constants, strain)
    return response_2(constants, strain)


@helper
def means(constants: Constants, start: float, end: float) -> Vector:
    """Along a segment on which the strain rises from `start` to `end`."""
    total: Vector = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    if start < constants[2]:
        stretch = stretches.clip(start, end, -np.inf, constants[2])
        total = add_7(total, means_0(constants, stretch))
    if start < constants[3] and end >= constants[2]:
        stretch = stretches.clip(start, end, constants[2], constants[3])
        total = add_7(total, means_1(constants, stretch))
    if end >= constants[3]:
        stretch = stretches.clip(start, end, constants[3], np.inf)
        total = add_7(total, means_2(constants, stretch))
    return total


def stress_57da569c0e853f23(constants: Constants, strain: float) -> float:
    return response(constants, strain)[0]


@helper
def is_slack(constants: Constants, strain: float) -> bool:
    """Whether there is no stress up to this strain."""
    return False


@helper
def as_tuple(table: Pointer) -> Vector:
    return (
        table[0], table[1], table[2], table[3], table[4], table[5], table[6], table[7], table[8],
        table[9]
    )


integrate_57da569c0e853f23 = walk.integrator(response, means, is_slack)
sweep_57da569c0e853f23 = walk.sweeper(response, means, as_tuple)
