"""Numba kernels of the law `Cubic`.

Written by `rckern generate` from cubic.py. Do not edit.

c0 = -oo
c1 = 0.00350000000000000
c2 = -oo
c3 = oo
c4 = -oo
c5 = oo
c6 = 3*fc/eps_c0
c7 = -3*fc/eps_c0**2
c8 = fc/eps_c0**3
c9 = eps_c0
c10 = fc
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
    """Stress and tangent of fc*(1 - (1 - strain/eps_c0)**3)."""
    c6 = constants[6]
    c7 = constants[7]
    c8 = constants[8]
    _t1 = c8*strain
    return (
        strain*(c6 + strain*(_t1 + c7)),
        c6 + strain*(3.0*_t1 + 2.0*c7),
    )


@_support.helper
def means_1(constants: Constants, stretch: tuple[float, ...]) -> tuple[float, ...]:
    """In closed form."""
    c6 = constants[6]
    c7 = constants[7]
    c8 = constants[8]
    _, _, centre, share, middle, growth = stretch
    _t1 = c6*middle
    _t2 = middle**2
    _t3 = _t2*c7
    _t4 = c8*middle**3
    _t5 = growth**2
    _t6 = 3.0*c8
    _t7 = _t5*(_t6*middle + c7)
    _t8 = _t1 + _t3 + _t4 + (1/12)*_t7
    _t9 = 2.0*c7
    _t10 = _t2*_t6 + _t9*middle + c6
    _t11 = (1/12)*growth
    _t12 = share*(_t10*_t11 + (1/80)*c8*growth**3)
    _t13 = centre**2
    _t14 = share**2
    _t15 = (1/4)*c8
    _t16 = _t10 + _t15*_t5
    _t17 = _t9 + 6.0*c8*middle
    _t18 = _t17*share
    _t19 = _t18*growth
    _t20 = _t14*(_t15*_t2 + (3/80)*_t5*c8 + (1/12)*c6 + (1/6)*c7*middle)
    return (
        _t8*share,
        share*(_t12 + _t8*centre),
        (
            share*(2.0*_t12*centre + _t13*_t8 + _t14*((1/12)*_t1 + (1/12)*_t3 + (1/12)*_t4 +
            (1/80)*_t7))
        ),
        _t16*share,
        share*(_t11*_t18 + _t16*centre),
        share*(_t13*_t16 + (1/6)*_t19*centre + _t20),
        share*((1/4)*_t13*_t19 + _t16*centre**3 + (1/80)*_t17*growth*share**3 + 3.0*_t20*centre),
    )


@_support.helper
def response_2(constants: Constants, strain: float) -> tuple[float, ...]:
    """Stress and tangent of fc."""
    c10 = constants[10]
    return (
        c10,
        0.0,
    )


@_support.helper
def means_2(constants: Constants, stretch: tuple[float, ...]) -> tuple[float, ...]:
    """In closed form."""
    c10 = constants[10]
    _, _, centre, share, _, _ = stretch
    _t1 = c10*share
    return (
        _t1,
        _t1*centre,
        share*(c10*centre**2 + (1/12)*c10*share**2),
        0.0,
        0.0,
        0.0,
        0.0,
    )


@_support.helper
def response(constants: Constants, strain: float) -> Vector:
    if strain < 0.0:
        return response_0(constants, strain)
    if strain < constants[9]:
        return response_1(constants, strain)
    return response_2(constants, strain)


@_support.helper
def means(constants: Constants, start: float, end: float) -> Vector:
    """Along a segment on which the strain rises from `start` to `end`."""
    total: Vector = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    if start < constants[9] and end >= 0.0:
        stretch = stretches.clip(start, end, 0.0, constants[9])
        total = add_7(total, means_1(constants, stretch))
    if end >= constants[9]:
        stretch = stretches.clip(start, end, constants[9], np.inf)
        total = add_7(total, means_2(constants, stretch))
    return total


def stress_ad5c3c67bab98311(constants: Constants, strain: float) -> float:
    return response(constants, strain)[0]


def integrate_ad5c3c67bab98311(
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


def sweep_ad5c3c67bab98311(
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
        table[9], table[10]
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
