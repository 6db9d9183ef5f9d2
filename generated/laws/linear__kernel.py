"""Numba kernels of the law `Linear`.

Written by `rckern generate` from derivations/laws/linear.py. Do not edit.

c0 = -oo
c1 = eps_cu
c2 = -oo
c3 = oo
c4 = -oo
c5 = oo
c6 = Ec*n_tension
c7 = Ec
"""

import numpy as np

from rckern.generated.kernels import _support
from rckern.generated.sections import formulas, stretches
from rckern.generated.sections.machine import Pointer, Vector, add_7, add_9, skip


@_support.helper
def response_0(constants: Pointer, strain: float) -> tuple[float, ...]:
    """Stress and tangent of Ec*n_tension*strain."""
    c6 = constants[6]
    return (
        c6*strain,
        c6,
    )


@_support.helper
def means_0(constants: Pointer, stretch: tuple[float, ...]) -> tuple[float, ...]:
    """In closed form."""
    c6 = constants[6]
    _, _, centre, share, middle, growth = stretch
    _t1 = c6*share
    _t2 = c6*middle
    _t3 = c6*centre**2
    _t4 = _t1*centre
    _t5 = share**2
    _t6 = (1/12)*_t5
    return (
        _t1*middle,
        share*((1/12)*_t1*growth + _t2*centre),
        share*(_t2*_t6 + _t3*middle + (1/6)*_t4*growth),
        _t1,
        _t4,
        share*(_t3 + _t6*c6),
        share*((1/4)*_t5*c6*centre + c6*centre**3),
    )


@_support.helper
def response_1(constants: Pointer, strain: float) -> tuple[float, ...]:
    """Stress and tangent of Ec*strain."""
    c7 = constants[7]
    return (
        c7*strain,
        c7,
    )


@_support.helper
def means_1(constants: Pointer, stretch: tuple[float, ...]) -> tuple[float, ...]:
    """In closed form."""
    c7 = constants[7]
    _, _, centre, share, middle, growth = stretch
    _t1 = c7*share
    _t2 = c7*middle
    _t3 = c7*centre**2
    _t4 = _t1*centre
    _t5 = share**2
    _t6 = (1/12)*_t5
    return (
        _t1*middle,
        share*((1/12)*_t1*growth + _t2*centre),
        share*(_t2*_t6 + _t3*middle + (1/6)*_t4*growth),
        _t1,
        _t4,
        share*(_t3 + _t6*c7),
        share*((1/4)*_t5*c7*centre + c7*centre**3),
    )


@_support.helper
def response(constants: Pointer, strain: float) -> Vector:
    if strain < 0.0:
        return response_0(constants, strain)
    return response_1(constants, strain)


@_support.helper
def means(constants: Pointer, start: float, end: float) -> Vector:
    """Along a segment on which the strain rises from `start` to `end`."""
    total: Vector = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    if start < 0.0:
        stretch = stretches.clip(start, end, -np.inf, 0.0)
        total = add_7(total, means_0(constants, stretch))
    if end >= 0.0:
        stretch = stretches.clip(start, end, 0.0, np.inf)
        total = add_7(total, means_1(constants, stretch))
    return total


def stress_e911c764e12ddc9a(constants: Pointer, strain: float) -> float:
    return response(constants, strain)[0]


def integrate_e911c764e12ddc9a(
    geometry: Pointer,
    edges: int,
    lines: int,
    points: int,
    constants: Pointer,
    eps_0: float,
    curvature: float,
    cos: float,
    sin: float,
    sums: Pointer,
) -> None:
    """The forces and their Jacobian, in axes turned to the direction of the curvature."""
    plane = (eps_0, curvature, 0.0)
    total: Vector = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    for segment in range(edges + lines):
        u0, v0 = formulas.turn_point(geometry[0], geometry[1], cos, sin)
        u1, v1 = formulas.turn_point(geometry[2], geometry[3], cos, sin)
        is_edge = segment < edges
        weight = v1 - v0 if is_edge else geometry[4]
        geometry = skip(geometry, 4 if is_edge else 5)
        first, second = formulas.strain_at(plane, 0.0, v0), formulas.strain_at(plane, 0.0, v1)
        start, end = _support.minimum(first, second), _support.maximum(first, second)
        if weight == 0.0:
            continue
        sense = np.copysign(1.0, second - first)
        u, v, du, dv = 0.5 * (u0 + u1), 0.5 * (v0 + v1), sense * (u1 - u0), sense * (v1 - v0)
        along = means(constants, start, end)
        if is_edge:
            total = add_9(total, formulas.edge_sums(along, u, v, du, dv, weight))
        else:
            total = add_9(total, formulas.line_sums(along, u, v, du, dv, weight))
    for _point in range(points):
        u, v = formulas.turn_point(geometry[0], geometry[1], cos, sin)
        there = response(constants, formulas.strain_at(plane, 0.0, v))
        total = add_9(total, formulas.point_sums(there, u, v, geometry[2]))
        geometry = skip(geometry, 3)
    sums[0] = total[0]
    sums[1] = total[1]
    sums[2] = total[2]
    sums[3] = total[3]
    sums[4] = total[4]
    sums[5] = total[5]
    sums[6] = total[6]
    sums[7] = total[7]
    sums[8] = total[8]
