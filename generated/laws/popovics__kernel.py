"""Numba kernels of the law `Popovics`.

Written by `rckern generate` from derivations/laws/popovics.py. Do not edit.

c0 = -oo
c1 = eps_cu
c2 = -oo
c3 = oo
c4 = -oo
c5 = eps_c0
c6 = fc*r/eps_c0
c7 = r - 1
c8 = 1/eps_c0
c9 = r
c10 = 0
c11 = Max(0, eps_c0/8)
c12 = Max(0, eps_c0)
c13 = Max(0, 2*eps_c0)
c14 = Max(0, 6*eps_c0)
c15 = Max(0, 18*eps_c0)
c16 = oo
"""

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
    """Stress and tangent of fc*r*strain/(eps_c0*(r + (strain/eps_c0)**r - 1))."""
    c6 = constants[6]
    c7 = constants[7]
    c8 = constants[8]
    c9 = constants[9]
    _t1 = (c8*strain)**(c9)
    _t2 = _t1 + c7
    _t3 = 1.0/_t2
    return (
        _t3*c6*strain,
        -_t1*c6*c9/_t2**2 + _t3*c6,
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
    for panel in range(10, 16):
        if start < constants[panel + 1] and end >= constants[panel]:
            stretch = stretches.clip(start, end, constants[panel], constants[panel + 1])
            total = add_7(total, quadrature_1(constants, stretch))
    return total


def stress_7e39ca8196ca1df3(constants: Constants, strain: float) -> float:
    return response(constants, strain)[0]


def integrate_7e39ca8196ca1df3(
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


def sweep_7e39ca8196ca1df3(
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
        table[9], table[10], table[11], table[12], table[13], table[14], table[15], table[16]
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
