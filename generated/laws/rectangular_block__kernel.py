"""Numba kernels of the law `RectangularBlock`.

Written by `rckern generate` from derivations/laws/rectangular_block.py. Do not edit.

c0 = -oo
c1 = eps_cu
c2 = -oo
c3 = oo
c4 = -oo
c5 = oo
c6 = eps_cu*(1 - beta)
c7 = alpha*fc
"""

import numpy as np

from rckern._core.compiling.routines import helper
from rckern._solvers import stretches, walk
from rckern._solvers.machine import Constants, Pointer, Vector, add_7
from rckern.generated.formulas import sections as formulas


@helper
def response_0(constants: Constants, strain: float) -> tuple[float, ...]:
    """Stress and tangent of 0."""
    return (
        0.0,
        0.0,
    )


@helper
def response_1(constants: Constants, strain: float) -> tuple[float, ...]:
    """Stress and tangent of alpha*fc."""
    c7 = constants[7]
    return (
        c7,
        0.0,
    )


@helper
def means_1(constants: Constants, stretch: tuple[float, ...]) -> tuple[float, ...]:
    """In closed form."""
    c7 = constants[7]
    _, _, centre, share, _, _ = stretch
    _t1 = c7*share
    return (
        _t1,
        _t1*centre,
        share*(c7*centre**2 + (1/12)*c7*share**2),
        0.0,
        0.0,
        0.0,
        0.0,
    )


@helper
def response(constants: Constants, strain: float) -> Vector:
    if strain < constants[6]:
        return response_0(constants, strain)
    return response_1(constants, strain)


@helper
def means(constants: Constants, start: float, end: float) -> Vector:
    """Along a segment on which the strain rises from `start` to `end`."""
    total: Vector = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    if end >= constants[6]:
        stretch = stretches.clip(start, end, constants[6], np.inf)
        total = add_7(total, means_1(constants, stretch))
    if start < constants[6] <= end:
        place = (constants[6] - start) / (end - start) - 0.5
        total = add_7(total, formulas.jump_means(place, constants[7], end - start))
    return total


def stress_1740c8bb72bc4379(constants: Constants, strain: float) -> float:
    return response(constants, strain)[0]


@helper
def is_slack(constants: Constants, strain: float) -> bool:
    """Whether there is no stress up to this strain."""
    return strain < constants[6]


@helper
def as_tuple(table: Pointer) -> Vector:
    return (table[0], table[1], table[2], table[3], table[4], table[5], table[6], table[7])


integrate_1740c8bb72bc4379 = walk.integrator(response, means, is_slack)
sweep_1740c8bb72bc4379 = walk.sweeper(response, means, as_tuple)
