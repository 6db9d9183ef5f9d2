"""A cross-section: its outline, and which material is where."""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
import shapely

from rckern._core.result import Reals
from rckern._core.services import service
from rckern._core.status import CaseError, Status
from rckern._core.units.systems import System
from rckern._section import checks
from rckern._section.measured import scaled, strip_geometry

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MOST_MATERIALS = 100
SLACK = 1e-9
"""Of the section's size: what rounding may put outside a boundary that a part lies along."""


class Region:
    """A part of a section that is of another material, such as a rolled shape or a confined core.

    It replaces the concrete there. A region of steel may lie within one of concrete.

    Args:
        outline, holes: as for `Section`
        kind: "steel" or "concrete"
        material: the name that its law is given by; the kind, by default
    """

    def __init__(
        self,
        *,
        outline: Any,
        holes: Iterable[Any] = (),
        kind: Literal["concrete", "steel"],
        material: str | None = None,
    ) -> None:
        if kind not in ("concrete", "steel"):
            raise CaseError(f'a region\'s kind must be "concrete" or "steel", not {kind!r:.40}')
        self._kind = kind
        self._material = kind if material is None else checks.as_name(material)
        if self._material == "concrete":
            raise CaseError(
                'a region needs a material of its own, with a name other than "concrete"'
            )
        plain, self._measure = strip_geometry(outline=outline, holes=holes)
        self._polygon = checks.as_polygon("the region", plain["outline"], plain["holes"])

    def _converted(self, old: System, new: System) -> "Region":
        outline = scaled(self._polygon, old, new)
        return Region(outline=outline, kind=self._kind, material=self._material)

    def __repr__(self) -> str:
        return f"<Region of {self._material!r}, area {self._polygon.area:g}>"


@dataclass(frozen=True, eq=False)
class Part:
    """All that is of one material. Lines are (x0, y0, x1, y1, area), and bars (x, y, area)."""

    name: str
    kind: str
    shape: shapely.MultiPolygon
    lines: Reals
    bars: Reals


class Section:
    """A cross-section of any shape. It does not change once made.

    Args:
        outline: (x, y) vertices in either winding, or a Shapely polygon; see `rckern.shapes`
        bars: (x, y, area) or (x, y, area, material) for each
        holes: outlines of voids
        lines: (x0, y0, x1, y1, area) or (..., material), for steel smeared along each line
        regions: a `Region` for each part that is of another material

    The outline's material is named "concrete", and that of bars and lines is "steel" by default.
    If the sizes are quantities, `polygon` and `bars` are in mm, or in inches if all are US units.
    """

    def __init__(
        self,
        outline: Any,
        bars: Iterable[Sequence[Any]] = (),
        holes: Iterable[Any] = (),
        *,
        lines: Iterable[Sequence[Any]] = (),
        regions: Iterable[Region] = (),
    ) -> None:
        plain, self._measure = strip_geometry(
            outline=outline, holes=holes, bars=bars, lines=lines, regions=regions
        )
        outline, holes, bars, lines, regions = plain.values()
        self._polygon = polygon = checks.as_polygon("the outline", outline, holes)
        self._bars, self._grades = checks.as_rows("bar", "x, y, area", bars)
        self._bars.flags.writeable = False
        line_table, line_grades = checks.as_rows("line", "x0, y0, x1, y1, area", lines)
        regions = checks.as_list("regions", regions)
        if not all(isinstance(region, Region) for region in regions):
            raise CaseError("each of regions must be a rckern.Region")
        checks.check_vertices(sum(map(_vertices, [polygon, *(r._polygon for r in regions)])))

        corners = np.reshape(polygon.bounds, (2, 2))
        self._size = float(np.ptp(corners, axis=0).max())
        if self._size < max(1e-30, 1e-7 * np.abs(corners).max()):
            raise CaseError("the section is too small, or too far from the origin for its size")
        self._slack = SLACK * self._size + 1e-15 * np.abs(corners).max()
        kinds = _kinds(regions, self._grades + line_grades)
        shapes = self._share_out(regions)
        concrete = shapely.union_all([s for name, s in shapes.items() if kinds[name] == "concrete"])
        self._check_steel(concrete, line_table)

        def of(name: str, table: Reals, grades: list[str]) -> Reals:
            present = [i for i, grade in enumerate(grades) if grade == name and table[i, -1] > 0]
            return table.take(np.array(present, int), axis=0)

        self._parts = tuple(
            Part(
                name,
                kind,
                shapes.get(name, shapely.MultiPolygon()),
                of(name, line_table, line_grades),
                of(name, self._bars, self._grades),
            )
            for name, kind in kinds.items()
            if kind == "steel" or not shapes[name].is_empty
        )
        self._lines, self._line_grades, self._regions = line_table, line_grades, regions
        self._packed: dict[Any, Any] = {}
        self._conversions: dict[tuple[str, str], Section] = {}

    @property
    def polygon(self) -> shapely.Polygon:
        """The outline with its holes."""
        return self._polygon

    @property
    def bars(self) -> Reals:
        """x, y and area of each bar, in the order given."""
        return self._bars

    @property
    def materials(self) -> tuple[str, ...]:
        """The materials' names, in the order that results list them in."""
        return tuple(part.name for part in self._parts)

    def plot(self, *, units: str | None = None, assume: str | None = None) -> "Figure":
        """The section, as a Matplotlib figure. The arguments are those of a result's `plot`."""
        figure: Figure = service("plot_section")(self, units, assume)
        return figure

    def _converted(self, old: System, new: System) -> "Section":
        """The same section in plain numbers of another system."""

        def rows(table: Reals, grades: list[str]) -> list[tuple[Any, ...]]:
            sizes = [scale] * (table.shape[1] - 1) + [scale**2]
            return [(*row, grade) for row, grade in zip(table * sizes, grades, strict=True)]

        key, scale = (old.name, new.name), old.length / new.length
        if key not in self._conversions:
            self._conversions[key] = Section(
                scaled(self._polygon, old, new),
                rows(self._bars, self._grades),
                lines=rows(self._lines, self._line_grades),
                regions=[region._converted(old, new) for region in self._regions],
            )
        return self._conversions[key]

    def __repr__(self) -> str:
        return (
            f"<Section of {_vertices(self._polygon)} vertices and {len(self._bars)} bars: "
            f"{', '.join(self.materials)}>"
        )

    def _share_out(self, regions: Sequence[Region]) -> dict[str, shapely.MultiPolygon]:
        """Each material's area: steel displaces all concrete, and any region the outline's."""
        polygons = [region._polygon for region in regions]
        self._check_inside("region", polygons, self._polygon, "is not inside the section")
        tree = shapely.STRtree(polygons)
        for i, j in tree.query(tree.geometries).T:
            clash = i < j and regions[i]._kind == regions[j]._kind
            if clash and polygons[i].intersection(polygons[j]).area > self._slack * self._size:
                raise CaseError(f"regions {i + 1} and {j + 1} overlap", Status.INCONSISTENT)
        steel = [region._polygon for region in regions if region._kind == "steel"]
        shapes = {"concrete": self._without(self._polygon, polygons)}
        for name, kind in dict.fromkeys((region._material, region._kind) for region in regions):
            own = shapely.union_all([r._polygon for r in regions if r._material == name])
            shapes[name] = self._without(own, steel if kind == "concrete" else [])
        return shapes

    def _without(self, whole: Any, others: Sequence[shapely.Polygon]) -> shapely.MultiPolygon:
        rest = whole.difference(shapely.union_all(others)) if others else whole
        # A sliver left by rounding would count as an extreme fibre.
        pieces = [p for p in shapely.get_parts(rest) if p.area > self._slack * p.length]
        return shapely.normalize(shapely.MultiPolygon(pieces))

    def _check_steel(self, concrete: Any, lines: Reals) -> None:
        if concrete.is_empty:
            raise CaseError("the regions leave no concrete", Status.INCONSISTENT)
        if self._bars[:, 2].sum() + lines[:, 4].sum() >= concrete.area:
            raise CaseError("the steel area must be less than the concrete's", Status.INCONSISTENT)
        for number in np.flatnonzero((lines[:, :2] == lines[:, 2:4]).all(axis=1)):
            raise CaseError(f"line {number + 1} has no length; make it a bar", Status.INCONSISTENT)
        outside = "is outside the concrete: beyond the outline, in a hole, or in a region of steel"
        self._check_inside("bar", shapely.points(self._bars[:, :2]), concrete, outside)
        ends = lines[:, :4].reshape(-1, 2, 2)
        self._check_inside("line", shapely.linestrings(ends), concrete, outside)

    def _check_inside(self, kind: str, parts: Any, whole: Any, complaint: str) -> None:
        if len(parts) == 0:
            return
        shapely.prepare(whole)
        doubtful = np.flatnonzero(~shapely.covers(whole, parts))
        grown = whole.buffer(self._slack, quad_segs=1) if len(doubtful) else whole
        shapely.prepare(grown)
        for index in doubtful:
            if not grown.covers(parts[index]):
                x, y = shapely.get_coordinates(parts[index])[0]
                message = f"{kind} {index + 1}, at ({x:g}, {y:g}), {complaint}"
                raise CaseError(message, Status.INCONSISTENT)


def _vertices(polygon: shapely.Polygon) -> int:
    return int(shapely.get_num_coordinates(polygon)) - 1 - len(polygon.interiors)


def _kinds(regions: Sequence[Region], grades: Sequence[str]) -> dict[str, str]:
    kinds = {"concrete": "concrete"}
    named = [(region._material, region._kind) for region in regions]
    for name, kind in itertools.chain(((grade, "steel") for grade in grades), named):
        if kinds.setdefault(name, kind) != kind:
            raise CaseError(f"{name!r} names both a concrete and a steel", Status.INCONSISTENT)
    if len(kinds) > MOST_MATERIALS:
        raise CaseError(f"the section has {len(kinds)} materials; the limit is {MOST_MATERIALS}")
    return kinds
