"""Points and segments in the plane. An edge is (x0, y0, x1, y1), at some stride in a table."""

import numpy as np

from rckern._core.compiling.routines import helper, routine
from rckern._solvers.machine import Pointer, Vector, skip


@helper
def edge_at(table: Pointer, place: int) -> Vector:
    return table[place], table[place + 1], table[place + 2], table[place + 3]


@helper
def put_edge(table: Pointer, place: int, edge: Vector) -> None:
    table[place], table[place + 1], table[place + 2], table[place + 3] = edge


@helper
def leftness(edge: Vector, x: float, y: float) -> float:
    """A point's distance to the left of an edge's line, times the edge's length."""
    return (edge[2] - edge[0]) * (y - edge[1]) - (edge[3] - edge[1]) * (x - edge[0])


@helper
def along(edge: Vector, share: float) -> tuple[float, float]:
    return edge[0] + share * (edge[2] - edge[0]), edge[1] + share * (edge[3] - edge[1])


@helper
def length_of(edge: Vector) -> float:
    return float(np.sqrt((edge[2] - edge[0]) ** 2 + (edge[3] - edge[1]) ** 2))


@helper
def are_apart(first: Vector, second: Vector, slack: float) -> bool:
    """As their bounding boxes show."""
    return (
        max(first[0], first[2]) + slack < min(second[0], second[2])
        or max(second[0], second[2]) + slack < min(first[0], first[2])
        or max(first[1], first[3]) + slack < min(second[1], second[3])
        or max(second[1], second[3]) + slack < min(first[1], first[3])
    )


@helper
def straddling(first: Vector, second: Vector) -> float:
    """Negative if two edges cross, 0 if they may touch, and positive if they do neither."""
    if are_apart(first, second, 0.0):
        return 1.0
    one = leftness(first, second[0], second[1]) * leftness(first, second[2], second[3])
    other = leftness(second, first[0], first[1]) * leftness(second, first[2], first[3])
    return max(one, other)


@routine
def is_inside(edges: Pointer, first: int, last: int, x: float, y: float) -> bool:
    """Of the rings that some edges make up."""
    inside = False
    for index in range(first, last):
        edge = edge_at(edges, 4 * index)
        if (edge[1] > y) != (edge[3] > y):
            inside ^= (leftness(edge, x, y) > 0.0) == (edge[3] > edge[1])
    return inside


@helper
def is_near(edge: Vector, x: float, y: float, slack: float) -> bool:
    if are_apart(edge, (x, y, x, y), slack):
        return False
    return abs(leftness(edge, x, y)) <= slack * length_of(edge)


@routine
def cut(own: Vector, edges: Pointer, count: int, stride: int, slack: float, shares: Pointer) -> int:
    """Into how many stretches some edges cut one. `shares` gets the ends of those, from 0 to 1."""
    stretches, length = 1, length_of(own)
    shares[0], shares[1] = 0.0, 1.0
    for index in range(count):
        other = edge_at(skip(edges, stride * index), 0)
        if are_apart(own, other, slack):
            continue
        for end in range(3):
            share = 0.0
            if end == 2 and straddling(own, other) < 0.0:
                start = leftness(other, own[0], own[1])
                share = start / (start - leftness(other, own[2], own[3]))
            x, y = (other[0], other[1]) if end else (other[2], other[3])
            if end < 2 and is_near(own, x, y, slack):
                share = (x - own[0]) * (own[2] - own[0]) + (y - own[1]) * (own[3] - own[1])
                share /= length**2
            stretches = _inserted(shares, stretches, share, slack / length)
    return stretches


@helper
def _inserted(shares: Pointer, stretches: int, share: float, nearest: float) -> int:
    if not nearest < share < 1.0 - nearest:
        return stretches
    place = stretches
    while shares[place - 1] > share:
        place -= 1
    if share - shares[place - 1] <= nearest or shares[place] - share <= nearest:
        return stretches
    for later in range(stretches, place - 1, -1):
        shares[later + 1] = shares[later]
    shares[place] = share
    return stretches + 1
