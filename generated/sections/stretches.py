"""What the laws' kernels share. Written by `rckern generate`. Do not edit."""

import numpy as np

from rckern.generated.kernels._support import helper, maximum, minimum, where
from rckern.generated.sections import formulas, layout
from rckern.generated.sections.machine import Pointer, Vector

# Gauss-Legendre nodes from -1/2 to 1/2, and their weights.
GAUSS = np.array(
    [
        (-0.48695326425858587, 0.03333567215434407),
        (-0.43253168334449227, 0.0747256745752903),
        (-0.3397047841495122, 0.10954318125799102),
        (-0.2166976970646236, 0.13463335965499817),
        (-0.07443716949081561, 0.14776211235737644),
        (0.07443716949081561, 0.14776211235737644),
        (0.2166976970646236, 0.13463335965499817),
        (0.3397047841495122, 0.10954318125799102),
        (0.43253168334449227, 0.0747256745752903),
        (0.48695326425858587, 0.03333567215434407),
    ]
)


@helper
def read_segment(geometry: Pointer, is_edge: bool, cos: float, sin: float) -> Vector:
    """Its middle (u, v), its extent (du, dv) with dv >= 0, and an edge's rise or a line's area."""
    u0, v0 = formulas.turn_point(geometry[0], geometry[1], cos, sin)
    u1, v1 = formulas.turn_point(geometry[2], geometry[3], cos, sin)
    du, weight = where(v1 < v0, u0 - u1, u1 - u0), v1 - v0 if is_edge else geometry[4]
    return 0.5 * (u0 + u1), 0.5 * (v0 + v1), du, abs(v1 - v0), weight


@helper
def read_layer(
    geometry: Pointer, points: int, cos: float, sin: float
) -> tuple[float, float, float, int]:
    """The next points that share one v: their centroid (u, v), area and count."""
    u, v = formulas.turn_point(geometry[0], geometry[1], cos, sin)
    area, count = geometry[2], 1
    while count < points:
        other, level = formulas.turn_point(geometry[3 * count], geometry[3 * count + 1], cos, sin)
        if abs(level - v) > 1e-15:
            break
        area += geometry[3 * count + 2]
        u += (other - u) * geometry[3 * count + 2] / area
        count += 1
    return u, v, area, count


@helper
def end_strains(plane: Vector, v: float, dv: float) -> tuple[float, float]:
    low, high = v - 0.5 * dv, v + 0.5 * dv
    return formulas.strain_at(plane, 0.0, low), formulas.strain_at(plane, 0.0, high)


@helper
def add_to_lane(work: Pointer, lane: int, sums: Vector) -> None:
    work[layout.FORCE + lane] += sums[0]
    work[layout.MOMENT + lane] += sums[1]
    work[layout.CROSS_MOMENT + lane] += sums[2]
    work[layout.SLOPE + lane] += sums[3]


@helper
def clip(start: float, end: float, low: float, high: float) -> Vector:
    """The stretch from `low` to `high` of a segment along which strain rises from start to end.

    Returns its low, high, centre, share, middle and growth; see derivations/sections/polygons/segment.py.
    """
    low, high = maximum(low, start), minimum(high, end)
    span = end - start
    # Only differences are scaled, so the shares add up to 1 however small the span.
    inverse = where(span > 1e-300, 1.0 / span, 0.0)
    share = where(span > 1e-300, (high - low) * inverse, 1.0)
    centre = (low - start) * inverse + 0.5 * (share - 1.0)
    return low, high, centre, share, 0.5 * (low + high), high - low
