"""Which material is where: steel displaces all concrete, and any region the outline's.

Each edge is cut where the other polygons meet it. A probe on either side of each piece then tells
which two materials it parts.
"""

from rckern._core.compiling.routines import helper, routine
from rckern._solvers import layout
from rckern._solvers.families.member import PIECE, Member, flawed, is_concrete, polygon_edges
from rckern._solvers.families.plane import (
    along,
    cut,
    edge_at,
    is_inside,
    is_near,
    length_of,
    put_edge,
)
from rckern._solvers.machine import Vector


@helper
def _covers(member: Member, polygon: int, x: float, y: float) -> bool:
    first, last = polygon_edges(member, polygon)
    return is_inside(member.edges, first, last, x, y)


@routine
def material_at(member: Member, x: float, y: float) -> tuple[int, int]:
    """And the flaw that the point shows, if any."""
    inside = _covers(member, 0, x, y)
    concrete = steel = 0
    for region in range(1, member.plan[layout.POLYGONS]):
        if _covers(member, region, x, y):
            material = member.of_polygon[region]
            is_steel = material >= 0 and not is_concrete(member, material)
            if not inside or (steel if is_steel else concrete):
                flaw = layout.REGIONS_OVERLAP if inside else layout.REGION_OUTSIDE
                return layout.OUTSIDE, flawed(member, flaw, region)
            concrete, steel = (concrete, region) if is_steel else (region, steel)
    return member.of_polygon[steel or concrete] if inside else layout.OUTSIDE, layout.SOUND


@helper
def _put_piece(member: Member, index: int, edge: Vector, left: int, right: int) -> None:
    put_edge(member.pieces, PIECE * index, edge)
    member.pieces[PIECE * index + 4], member.pieces[PIECE * index + 5] = left, right


@helper
def boundaries(member: Member, slack: float) -> tuple[int, int]:
    """How many pieces there are, and any flaw."""
    if member.plan[layout.POLYGONS] > 1:
        return _overlaid(member, slack)
    _, count = polygon_edges(member, 0)
    for index in range(count):
        _put_piece(member, index, edge_at(member.edges, 4 * index), 0, layout.OUTSIDE)
    return count, layout.SOUND


@routine
def _overlaid(member: Member, slack: float) -> tuple[int, int]:
    count, polygons, shares = 0, member.plan[layout.POLYGONS], member.shares
    _, every = polygon_edges(member, polygons - 1)
    for polygon in range(polygons):
        first, last = polygon_edges(member, polygon)
        for index in range(first, last):
            edge = edge_at(member.edges, 4 * index)
            reach = 2.0 * slack / length_of(edge)
            dx, dy = reach * (edge[1] - edge[3]), reach * (edge[2] - edge[0])
            for stretch in range(cut(edge, member.edges, every, 4, slack, shares)):
                x, y = along(edge, 0.5 * (shares[stretch] + shares[stretch + 1]))
                left, flaw = material_at(member, x + dx, y + dy)
                right, other_flaw = material_at(member, x - dx, y - dy)
                if flaw or other_flaw:
                    return 0, other_flaw or flaw
                if layout.UNNAMED in (left, right):
                    return 0, layout.OTHER_MATERIALS
                # A boundary that two polygons share is left to the first.
                is_new = left != right
                for earlier in range(polygon):
                    is_new = is_new and (
                        _covers(member, earlier, x + dx, y + dy)
                        == _covers(member, earlier, x - dx, y - dy)
                    )
                if is_new:
                    if count == member.plan[layout.MOST_PIECES]:
                        return 0, layout.INTRICATE
                    piece = along(edge, shares[stretch]) + along(edge, shares[stretch + 1])
                    _put_piece(member, count, piece, left, right)
                    count += 1
    return count, layout.SOUND


@helper
def host_of(member: Member, pieces: int, x: float, y: float, slack: float) -> int:
    """The concrete that holds a point of steel; on a boundary, the one that is named later."""
    if member.plan[layout.POLYGONS] == 1 and _covers(member, 0, x, y):
        return 0
    return _host_among(member, pieces, x, y, slack)


@routine
def _host_among(member: Member, pieces: int, x: float, y: float, slack: float) -> int:
    host, _ = material_at(member, x, y)
    host = host if is_concrete(member, host) else layout.OUTSIDE
    for index in range(pieces):
        if is_near(edge_at(member.pieces, PIECE * index), x, y, slack):
            for side in range(4, PIECE):
                material = int(member.pieces[PIECE * index + side])
                host = max(host, material) if is_concrete(member, material) else host
    return host
