"""Numba kernels of the law `ParabolaRectangle`.

Written by `rckern generate` from derivations/laws/parabola_rectangle.py. Do not edit.

c0 = -oo
c1 = eps_cu
c2 = -oo
c3 = oo
c4 = -oo
c5 = oo
c6 = 2*fc/eps_c0
c7 = -fc/eps_c0**2
c8 = eps_c0
c9 = fc
"""

import numpy as np

from rckern.generated.kernels import _support
from rckern.generated.sections import formulas, layout, stretches
from rckern.generated.sections.machine import Constants, Pointer, Vector, add_7, add_9, skip


@_support.helper
def response_0(constants: Constants, strain: float) -> tuple[float, ...]:
    """Stress and tangent of 0."""
    return (
        0.0,
        0.0,
    )


@_support.helper
def response_1(constants: Constants, strain: float) -> tuple[float, ...]:
    """Stress and tangent of fc*(1 - (1 - strain/eps_c0)**2)."""
    c6 = constants[6]
    c7 = constants[7]
    _t1 = c7*strain
    return (
        strain*(_t1 + c6),
        2.0*_t1 + c6,
    )


@_support.helper
def means_1(constants: Constants, stretch: tuple[float, ...]) -> tuple[float, ...]:
    """In closed form."""
    c6 = constants[6]
    c7 = constants[7]
    _, _, centre, share, middle, growth = stretch
    _t1 = c6*middle
    _t2 = c7*middle**2
    _t3 = c7*growth**2
    _t4 = _t1 + _t2 + (1/12)*_t3
    _t5 = c7*middle
    _t6 = 2.0*_t5 + c6
    _t7 = _t6*share
    _t8 = _t7*growth
    _t9 = centre**2
    _t10 = share**2
    _t11 = c7*growth
    _t12 = _t11*share
    _t13 = _t10*((1/6)*_t5 + (1/12)*c6)
    return (
        _t4*share,
        share*(_t4*centre + (1/12)*_t8),
        share*(_t10*((1/12)*_t1 + (1/12)*_t2 + (1/80)*_t3) + _t4*_t9 + (1/6)*_t8*centre),
        _t7,
        share*((1/6)*_t12 + _t6*centre),
        share*((1/3)*_t12*centre + _t13 + _t6*_t9),
        share*((1/40)*_t11*share**3 + (1/2)*_t12*_t9 + 3.0*_t13*centre + _t6*centre**3),
    )


@_support.helper
def response_2(constants: Constants, strain: float) -> tuple[float, ...]:
    """Stress and tangent of fc."""
    c9 = constants[9]
    return (
        c9,
        0.0,
    )


@_support.helper
def means_2(constants: Constants, stretch: tuple[float, ...]) -> tuple[float, ...]:
    """In closed form."""
    c9 = constants[9]
    _, _, centre, share, _, _ = stretch
    _t1 = c9*share
    return (
        _t1,
        _t1*centre,
        share*(c9*centre**2 + (1/12)*c9*share**2),
        0.0,
        0.0,
        0.0,
        0.0,
    )


@_support.helper
def response(constants: Constants, strain: float) -> Vector:
    if strain < 0.0:
        return response_0(constants, strain)
    if strain < constants[8]:
        return response_1(constants, strain)
    return response_2(constants, strain)


@_support.helper
def means(constants: Constants, start: float, end: float) -> Vector:
    """Along a segment on which the strain rises from `start` to `end`."""
    total: Vector = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    if start < constants[8] and end >= 0.0:
        stretch = stretches.clip(start, end, 0.0, constants[8])
        total = add_7(total, means_1(constants, stretch))
    if end >= constants[8]:
        stretch = stretches.clip(start, end, constants[8], np.inf)
        total = add_7(total, means_2(constants, stretch))
    return total


def stress_ea40f0bfaa2a5c76(constants: Constants, strain: float) -> float:
    return response(constants, strain)[0]


def integrate_ea40f0bfaa2a5c76(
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
    """The forces and their Jacobian, in axes turned so that the curvature is positive."""
    plane = (eps_0, curvature, 0.0)
    total: Vector = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    for segment in range(edges + lines):
        is_edge = segment < edges
        u, v, du, dv, weight = stretches.read_segment(geometry, is_edge, cos, sin)
        geometry = skip(geometry, 4 if is_edge else 5)
        start, end = stretches.end_strains(plane, v, dv)
        if weight == 0.0 or end < 0.0:
            continue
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


def sweep_ea40f0bfaa2a5c76(
    geometry: Pointer,
    edges: int,
    lines: int,
    points: int,
    lanes: int,
    table: Pointer,
    cos: float,
    sin: float,
    work: Pointer,
) -> None:
    """As `integrate`, for many planes with one direction, in loops that vectorise."""
    # A tuple lives in registers, where no store into `work` can change it.
    constants = (
        table[0], table[1], table[2], table[3], table[4], table[5], table[6], table[7], table[8],
        table[9]
    )
    for segment in range(edges + lines):
        is_edge = segment < edges
        u, v, du, dv, weight = stretches.read_segment(geometry, is_edge, cos, sin)
        geometry = skip(geometry, 4 if is_edge else 5)
        if is_edge and weight != 0.0:
            for lane in range(lanes):
                plane = (work[layout.EPS_0 + lane], work[layout.CURVATURE + lane], 0.0)
                start, end = stretches.end_strains(plane, v, dv)
                sums = formulas.edge_sums(means(constants, start, end), u, v, du, dv, weight)
                stretches.add_to_lane(work, lane, sums)
        elif not is_edge:
            for lane in range(lanes):
                plane = (work[layout.EPS_0 + lane], work[layout.CURVATURE + lane], 0.0)
                start, end = stretches.end_strains(plane, v, dv)
                sums = formulas.line_sums(means(constants, start, end), u, v, du, dv, weight)
                stretches.add_to_lane(work, lane, sums)
    while points:
        u, v, area, count = stretches.read_layer(geometry, points, cos, sin)
        geometry, points = skip(geometry, 3 * count), points - count
        for lane in range(lanes):
            plane = (work[layout.EPS_0 + lane], work[layout.CURVATURE + lane], 0.0)
            there = response(constants, formulas.strain_at(plane, 0.0, v))
            stretches.add_to_lane(work, lane, formulas.point_sums(there, u, v, area))
