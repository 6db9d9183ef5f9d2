"""A cross-section: its outline, and which material is where."""

import contextlib
import copy
import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
import shapely

from rckern._core.labels import Labels
from rckern._core.result import Reals
from rckern._core.services import service
from rckern._core.status import CaseError, Status
from rckern._core.units.convert import Measure
from rckern._core.units.systems import System
from rckern._section import checks, family
from rckern._section.measured import scaled, strip_geometry
from rckern._section.varying import Rings

if TYPE_CHECKING:
    from matplotlib.figure import Figure

BAR, LINE = "x, y, area", "x0, y0, x1, y1, area"
OUTSIDE = "is outside the concrete: beyond the outline, in a hole, or in a region of steel"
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
        outline, holes = _listed(plain["outline"]), checks.as_list("holes", plain["holes"])
        read = family.as_rings if any(map(family.varies, [outline, *holes])) else checks.as_polygon
        self._polygon: Any = read("the region", outline, holes)

    def _converted(self, old: System, new: System) -> "Region":
        outline = scaled(self._polygon, old, new)
        return Region(outline=outline, kind=self._kind, material=self._material)

    def __repr__(self) -> str:
        if isinstance(self._polygon, Rings):
            return f"<Region of {self._material!r}, for a family>"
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
    Any coordinate or area may be an array. The section is then a family with that `shape`, which
    broadcasts with the loads; a faulty member gets a status, and `family[i]` is one section.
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
        outline = _listed(plain.pop("outline"))
        holes, bars, lines, regions = (checks.as_list(*pair) for pair in plain.items())
        if not all(isinstance(region, Region) for region in regions):
            raise CaseError("each of regions must be a rckern.Region")
        self._regions: list[Region] = regions
        self._conversions: dict[tuple[str, str], Section] = {}
        self._family: family.Family | None = None
        if any(map(family.varies, [outline, bars, lines, *holes, *(r._polygon for r in regions)])):
            self._make_family(outline, holes, bars, lines)
        else:
            self._make_one(outline, holes, bars, lines)

    def _make_family(self, outline: Any, holes: Any, bars: Any, lines: Any) -> None:
        polygons = [family.as_rings("the outline", outline, holes)]
        polygons += [family.as_rings("a region", each._polygon, ()) for each in self._regions]
        bars, self._grades = family.as_rows("bar", BAR, bars)
        lines, self._line_grades = family.as_rows("line", LINE, lines)
        self._family = family.Family(polygons, bars, lines)
        kinds = _kinds(self._regions, self._grades + self._line_grades)
        kept = self._materials_of_some_members() or set(kinds)
        empty = shapely.MultiPolygon(), np.empty((0, 5)), np.empty((0, 3))
        self._parts = tuple(
            Part(name, kind, *empty) for name, kind in kinds.items() if name in kept
        )

    def _materials_of_some_members(self) -> set[str]:
        """Regions may leave nothing of a concrete, which then needs no law."""
        found, size = set(), math.prod(self.shape)
        for member in {0, size // 2, size - 1} if self._regions and size else ():
            with contextlib.suppress(CaseError):
                found |= set(self[np.unravel_index(member, self.shape)].materials)
        return found

    def _make_one(self, outline: Any, holes: Any, bars: Any, lines: Any) -> None:
        regions = self._regions
        self._polygon = polygon = checks.as_polygon("the outline", outline, holes)
        self._bars, self._grades = checks.as_rows("bar", BAR, bars)
        self._bars.flags.writeable = False
        line_table, line_grades = checks.as_rows("line", LINE, lines)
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
        self._lines, self._line_grades = line_table, line_grades
        self._packed: dict[Any, Any] = {}

    @property
    def shape(self) -> tuple[int, ...]:
        """That of a family; `()` for one section."""
        return self._family.shape if self._family else ()

    @property
    def _labels(self) -> Labels:
        return self._family.labels if self._family else {}

    def __getitem__(self, index: Any) -> "Section":
        """A member of a family, or as in NumPy some of them. A faulty member raises `CaseError`."""
        if self._family is None:
            raise TypeError("this is one section, and no family; give it arrays to make one")
        if np.broadcast_to(0, self.shape)[index].shape:
            return self._of_family(self._family.part(index), self._measure)
        for _, fault in self._family.faults(index):
            raise CaseError(fault.message, fault.status)
        polygons, bars, lines = self._family.taken(index)
        member = self._like(polygons, bars, lines)
        member._measure = self._measure
        return member

    def _like(self, polygons: Sequence[Rings], bars: Any, lines: Any) -> "Section":
        """Other plain numbers, with the same materials."""
        (outline, holes), *others = ((each.rings[0], each.rings[1:]) for each in polygons)
        return Section(
            outline,
            [(*row, grade) for row, grade in zip(bars, self._grades, strict=True)],
            holes,
            lines=[(*row, grade) for row, grade in zip(lines, self._line_grades, strict=True)],
            regions=[
                Region(outline=own, holes=voids, kind=each._kind, material=each._material)
                for (own, voids), each in zip(others, self._regions, strict=True)
            ],
        )

    def _of_family(self, numbers: family.Family, measure: Measure | None = None) -> "Section":
        """A family with the same materials."""
        other = copy.copy(self)
        other._family, other._measure, other._conversions = numbers, measure, {}
        return other

    def _numbers(self) -> family.Family:
        """Those of a family, or the same of one section."""
        if self._family:
            return self._family
        polygons = [self._polygon, *(each._polygon for each in self._regions)]
        rings = [family.as_rings("the outline", each, ()) for each in polygons]
        return family.Family(rings, self._bars.tolist(), self._lines.tolist())

    @property
    def polygon(self) -> shapely.Polygon:
        """The outline with its holes."""
        if self._family:
            raise CaseError("a family has no one outline; take a member first, as in family[0]")
        return self._polygon

    @property
    def bars(self) -> Reals:
        """x, y and area of each bar, in the order given. In a family its axes come first."""
        if self._family is None:
            return self._bars
        cells = [np.broadcast_to(cell, self.shape) for row in self._family.bars for cell in row]
        table = np.reshape(cells, (len(self._grades), 3, *self.shape))
        return np.moveaxis(table, (0, 1), (-2, -1))

    @property
    def materials(self) -> tuple[str, ...]:
        """The materials' names, in the order that results list them in."""
        return tuple(part.name for part in self._parts)

    def plot(
        self, *, units: str | None = None, assume: str | None = None, ax: Any = None
    ) -> "Figure":
        """The section, as a Matplotlib figure. The arguments are those of a result's `plot`."""
        figure: Figure = service("plot_section")(self, units, assume, ax=ax)
        return figure

    def _converted(self, old: System, new: System) -> "Section":
        """The same section in plain numbers of another system."""
        key, scale = (old.name, new.name), old.length / new.length

        def rows(table: Any) -> list[list[Any]]:
            return [[*(v * scale for v in row[:-1]), row[-1] * scale**2] for row in table]

        if key not in self._conversions:
            own = self._numbers()
            polygons = [scaled(each, old, new) for each in own.polygons]
            bars, lines = rows(own.bars), rows(own.lines)
            if self._family:
                given = [(e, v * old.factor_to(new, e.dimension)) for e, v in own.inputs()]
                made = self._of_family(family.Family(polygons, bars, lines, given))
            else:
                made = self._like(polygons, bars, lines)
            self._conversions[key] = made
        return self._conversions[key]

    def __repr__(self) -> str:
        bars = f"{len(self._grades)} bars: {', '.join(self.materials)}"
        if self._family:
            return f"<Section: a family of shape {self.shape}, with up to {bars}>"
        return f"<Section of {_vertices(self._polygon)} vertices and {bars}>"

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
        for number in np.flatnonzero(
            (lines[:, :2] == lines[:, 2:4]).all(axis=1) & (lines[:, 4] > 0)
        ):
            raise CaseError(f"line {number + 1} has no length; make it a bar", Status.INCONSISTENT)
        bars, ends = shapely.points(self._bars[:, :2]), lines[:, :4].reshape(-1, 2, 2)
        self._check_inside("bar", bars, concrete, OUTSIDE, self._bars[:, 2] > 0)
        self._check_inside("line", shapely.linestrings(ends), concrete, OUTSIDE, lines[:, 4] > 0)

    def _check_inside(
        self, kind: str, parts: Any, whole: Any, complaint: str, present: Any = True
    ) -> None:
        if len(parts) == 0:
            return
        shapely.prepare(whole)
        doubtful = np.flatnonzero(~shapely.covers(whole, parts) & present)
        grown = whole.buffer(self._slack, quad_segs=1) if len(doubtful) else whole
        shapely.prepare(grown)
        for index in doubtful:
            if not grown.covers(parts[index]):
                x, y = shapely.get_coordinates(parts[index])[0]
                message = f"{kind} {index + 1}, at ({x:g}, {y:g}), {complaint}"
                raise CaseError(message, Status.INCONSISTENT)


def _listed(outline: Any) -> Any:
    return list(outline) if isinstance(outline, Iterator) else outline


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
