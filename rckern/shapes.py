"""Outlines, bars and lines of steel for `rckern.Section`.

An outline is a Shapely polygon whose bounding box has its middle at `centre`. Bars and lines come
as lists, to be joined with `+`. Sizes may be Pint quantities; an outline is then only for a
`Section` or a `Region`, since a Shapely polygon cannot carry a unit.
"""

import math
from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import ArrayLike

from rckern._core.result import Reals
from rckern._core.status import CaseError, Status
from rckern._section.checks import as_count, as_number, as_points
from rckern._section.measured import takes_units

__all__ = [
    "bar",
    "bar_circle",
    "bar_row",
    "box",
    "circle",
    "i_section",
    "octagon",
    "rectangle",
    "ring",
    "steel_line",
    "tee",
]

_Point = Sequence[float]
_Bars = list[tuple[float, float, float, str]]
_MOST = 10_000


@takes_units
def rectangle(*, b: float, h: float, centre: _Point = (0, 0)) -> shapely.Polygon:
    """Width `b` and height `h`."""
    return _stack([(_size("b", b), _size("h", h))], centre)


@takes_units
def tee(
    *, b: float, h: float, b_flange: float, h_flange: float, centre: _Point = (0, 0)
) -> shapely.Polygon:
    """A web of width `b` under a flange; `h` is the overall height."""
    _less("h_flange", _size("h_flange", h_flange), "h", _size("h", h))
    return _stack(
        [(_size("b", b), h - h_flange), (_flange("b_flange", b_flange, b), h_flange)], centre
    )


@takes_units
def i_section(
    *,
    b: float,
    h: float,
    b_flange: float,
    h_flange: float,
    b_bottom: float | None = None,
    h_bottom: float | None = None,
    centre: _Point = (0, 0),
) -> shapely.Polygon:
    """A web of width `b` between flanges. The bottom one is like the top one unless given."""
    top = _flange("b_flange", b_flange, b), _size("h_flange", h_flange)
    bottom = (
        top[0] if b_bottom is None else _flange("b_bottom", b_bottom, b),
        top[1] if h_bottom is None else _size("h_bottom", h_bottom),
    )
    _less("the flanges' thickness together", top[1] + bottom[1], "h", _size("h", h))
    return _stack([bottom, (b, h - top[1] - bottom[1]), top], centre)


@takes_units
def box(
    *, b: float, h: float, t: float, t_flange: float | None = None, centre: _Point = (0, 0)
) -> shapely.Polygon:
    """A hollow rectangle with walls of thickness `t`, or `t_flange` at the top and bottom."""
    t_flange = _size("t", t) if t_flange is None else _size("t_flange", t_flange)
    _less("twice t", 2 * _size("t", t), "b", _size("b", b))
    _less("twice the flanges' thickness", 2 * t_flange, "h", _size("h", h))
    void = rectangle(b=b - 2 * t, h=h - 2 * t_flange, centre=centre)
    return shapely.Polygon(rectangle(b=b, h=h, centre=centre).exterior, [void.exterior])


@takes_units
def octagon(*, h: float, centre: _Point = (0, 0)) -> shapely.Polygon:
    """A regular octagon, `h` across its flats, with a flat on top."""
    radius = _size("h", h) / 2 / math.cos(math.pi / 8)
    return shapely.Polygon(_round(radius, 8, math.pi / 8, centre))


@takes_units
def circle(*, d: float, sides: int = 64, centre: _Point = (0, 0)) -> shapely.Polygon:
    """A regular polygon with the area of the circle of diameter `d`, and a corner on top.

    Its second moments are too large by a fraction below 10 / sides**4. Its boundary strays by
    less than 3.5 / sides**2 of the radius, which is 0.09 % with 64 sides.
    """
    step = math.tau / as_count("sides", sides, 8, _MOST)
    return shapely.Polygon(
        _round(_size("d", d) / 2 * (step / math.sin(step)) ** 0.5, sides, 0, centre)
    )


@takes_units
def ring(*, d: float, t: float, sides: int = 64, centre: _Point = (0, 0)) -> shapely.Polygon:
    """A tube of outer diameter `d` and wall `t`, faceted as `circle` is."""
    _less("twice t", 2 * _size("t", t), "d", _size("d", d))
    outer, inner = (circle(d=each, sides=sides, centre=centre) for each in (d, d - 2 * t))
    return shapely.Polygon(outer.exterior, [inner.exterior])


@takes_units
def bar(
    *, at: _Point, area: float | None = None, diameter: float | None = None, material: str = "steel"
) -> _Bars:
    """One bar, of an `area` or a `diameter`."""
    return _bars(as_points("at", [at]), area, diameter, material)


@takes_units
def bar_row(
    *,
    start: _Point,
    end: _Point,
    count: int,
    area: float | None = None,
    diameter: float | None = None,
    material: str = "steel",
) -> _Bars:
    """Bars evenly spaced from `start` to `end`, both included. `area` is that of each."""
    first, last = as_points("start and end", [start, end])
    places = np.linspace(first, last, as_count("count", count, 2, _MOST))
    return _bars(places, area, diameter, material)


@takes_units
def bar_circle(
    *,
    d: float,
    count: int,
    area: float | None = None,
    diameter: float | None = None,
    material: str = "steel",
    centre: _Point = (0, 0),
    angle: float = 0,
) -> _Bars:
    """Bars evenly spaced on a circle of diameter `d`, clockwise from `angle` off the top."""
    if abs(as_number("angle", angle)) > math.tau:
        raise CaseError(f"angle must be in radians, from -2 pi to 2 pi, not {angle:g}")
    places = _round(_size("d", d) / 2, as_count("count", count, 1, _MOST), angle, centre)
    return _bars(places, area, diameter, material)


@takes_units
def steel_line(
    *, points: ArrayLike, area: float, closed: bool = False, material: str = "steel"
) -> list[tuple[float, float, float, float, float, str]]:
    """Steel of the total `area`, smeared evenly along the line through `points`."""
    corners = as_points("points", points)
    if not isinstance(closed, bool | np.bool_):
        raise CaseError(f"closed must be true or false, not {closed!r:.40}")
    corners = np.vstack([corners, corners[:1]]) if closed else corners
    lengths = np.hypot(*np.diff(corners, axis=0).T)
    if not lengths.sum() > 0:
        raise CaseError("a line of steel needs two different points")
    shares = _size("area", area) * lengths / lengths.sum()
    rows = np.column_stack([corners[:-1], corners[1:], shares])[lengths > 0].tolist()
    return [(x0, y0, x1, y1, share, material) for x0, y0, x1, y1, share in rows]


def _size(name: str, value: float) -> float:
    number = as_number(name, value)
    if number <= 0:
        raise CaseError(f"{name} must be greater than 0, not {number:g}")
    return number


def _less(name: str, value: float, other: str, bound: float) -> None:
    if value >= bound:
        message = f"{name} must be less than {other} ({value:g} against {bound:g})"
        raise CaseError(message, Status.INCONSISTENT)


def _flange(name: str, width: float, web: float) -> float:
    if _size(name, width) < _size("b", web):
        raise CaseError(f"{name} must be at least the web's width b", Status.INCONSISTENT)
    return width


def _stack(strips: Sequence[tuple[float, float]], centre: _Point) -> shapely.Polygon:
    """Widths and heights, from the bottom up."""
    widths, heights = np.array(strips, float).T
    levels = np.cumsum([0, *heights]) - heights.sum() / 2
    right = np.column_stack([np.repeat(widths / 2, 2), np.repeat(levels, 2)[1:-1]])
    return shapely.Polygon(
        np.vstack([right, right[::-1] * (-1, 1)]) + as_points("centre", [centre])
    )


def _round(radius: float, count: int, first: float, centre: _Point) -> Reals:
    angles = first + np.arange(count) * math.tau / count
    places: Reals = radius * np.column_stack([np.sin(angles), np.cos(angles)])
    places += as_points("centre", [centre])
    return places


def _bars(places: Reals, area: float | None, diameter: float | None, material: str) -> _Bars:
    if area is not None and diameter is None:
        each = _size("area", area)
    elif diameter is not None and area is None:
        each = math.pi / 4 * _size("diameter", diameter) ** 2
    else:
        raise CaseError("give a bar's area or its diameter, and not both", Status.INCONSISTENT)
    return [(x, y, each, material) for x, y in places.tolist()]
