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
    """Stress and tangent of sigma_ref*(Ec*strain/sigma_ref)**(1/m)."""
    c6 = constants[6]
    c7 = constants[7]
    return (
        c6*strain**(c7),
        c6*c7*strain**(c7 - 1.0),
    )


@_support.helper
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


@_support.helper
def quadrature_1(constants: Constants, stretch: Vector) -> Vector:
    _, _, centre, share, middle, growth = stretch
    total: Vector = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    for node in range(len(stretches.GAUSS)):
        place, weight = stretches.GAUSS[node, 0], stretches.GAUSS[node, 1]
        there = response_1(constants, middle + growth * place)
        total = add_7(total, formulas.node_means(there, centre + share * place, share * weight))
    return total


@_support.helper
def response(constants: Constants, strain: float) -> Vector:
    if strain < 0.0:
        return response_0(constants, strain)
    return response_1(constants, strain)


@_support.helper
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


def stress_812bea9d09b21e6c(constants: Constants, strain: float) -> float:
    return response(constants, strain)[0]


def integrate_812bea9d09b21e6c(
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


def sweep_812bea9d09b21e6c(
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
