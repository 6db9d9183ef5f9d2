"""The areas, moments and convex hulls of a family's members, for the analyses in closed form."""

import numpy as np
from numpy.typing import NDArray

from rckern._core.compiling.routines import Reals, helper, routine
from rckern._solvers import layout
from rckern._solvers.families.member import member_in, polygon_edges
from rckern._solvers.families.plane import edge_at, leftness
from rckern._solvers.machine import Pointer, Vector, call_lay_out, pointer, skip
from rckern._solvers.moments import edge_moments, line_moments, point_moments
from rckern._solvers.sections.cases import Codes, Members, Table


def survey(
    parts: Table,
    geometry: Reals,
    hulled: NDArray[np.bool_],
    outputs: Reals,
    codes: Codes,
    members: Members,
) -> None:
    """Each row gets a length, an origin, the gross moments and those of each material.

    If some materials are `hulled`, it gets the count of their convex hull's corners instead, and
    as many of those as fit.
    """
    address, plan, numbers, _, work = members
    tables = pointer(work), pointer(parts), pointer(geometry)
    points = np.empty((len(geometry) if hulled.any() else 0, 2))
    for case in range(len(outputs)):
        outputs[case] = np.nan
        if codes[case, layout.FAULT]:
            continue
        column = pointer(plan), skip(pointer(numbers), case), numbers.shape[1]
        flaw = int(call_lay_out(address, (*column, *tables)))
        if flaw:
            codes[case, layout.FAULT], codes[case, layout.MATERIAL] = -flaw, work[layout.PART]
        elif len(points):
            _report_hull(parts, geometry, hulled, points, outputs[case])
        else:
            out = skip(pointer(outputs), case * outputs.shape[1])
            member = member_in(pointer(plan), pointer(work), pointer(parts))
            out[0], out[1], out[2] = (
                work[layout.LENGTH],
                work[layout.ORIGIN_X],
                work[layout.ORIGIN_Y],
            )
            _report_moments(member.edges, polygon_edges(member, 0)[1], 0, 0, skip(out, 3))
            for material in range(len(parts)):
                own = skip(pointer(geometry), parts[material, layout.START])
                edges, lines = parts[material, layout.EDGES], parts[material, layout.LINES]
                bars = parts[material, layout.POINTS]
                _report_moments(own, edges, lines, bars, skip(out, 9 + 6 * material))


@routine
def _report_moments(table: Pointer, edges: int, lines: int, points: int, out: Pointer) -> None:
    for index in range(6):
        out[index] = 0.0
    for _edge in range(edges):
        _add(out, edge_moments(*edge_at(table, 0)))
        table = skip(table, 4)
    for _line in range(lines):
        _add(out, line_moments(table[0], table[1], table[2], table[3], table[4]))
        table = skip(table, 5)
    for _point in range(points):
        _add(out, point_moments(table[0], table[1], table[2]))
        table = skip(table, 3)


@helper
def _add(out: Pointer, moments: Vector) -> None:
    for index in range(6):
        out[index] += moments[index]


@routine
def _report_hull(
    parts: Table, geometry: Reals, hulled: NDArray[np.bool_], points: Reals, out: Reals
) -> None:
    """By gift wrapping, clockwise from the lowest corner. The last fills any spare places."""
    count = start = 0
    for material in range(len(parts)):
        for corner in range(parts[material, layout.CORNERS] * hulled[material]):
            place = parts[material, layout.HULL] + 2 * corner
            x, y = points[count, 0], points[count, 1] = geometry[place], geometry[place + 1]
            level = abs(y - points[start, 1]) <= 1e-13
            start = count if (x < points[start, 0] if level else y < points[start, 1]) else start
            count += 1
    corners, x, y = 0, points[start, 0], points[start, 1]
    while corners < count:
        for spare in range(1 + 2 * corners, len(out), 2):
            out[spare], out[spare + 1] = x, y
        corners, ahead = corners + 1, (x, y, x, y)
        for index in range(count):
            other = x, y, points[index, 0], points[index, 1]
            side = leftness(ahead, other[2], other[3])
            if side > 1e-13 or (side >= -1e-13 and _reach(other) > _reach(ahead)):
                ahead = other
        x, y = ahead[2], ahead[3]
        if abs(x - points[start, 0]) + abs(y - points[start, 1]) <= 1e-12:
            break
    out[0] = corners


@helper
def _reach(edge: Vector) -> float:
    return abs(edge[2] - edge[0]) + abs(edge[3] - edge[1])
