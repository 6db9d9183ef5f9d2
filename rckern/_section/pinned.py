"""A slender column between pins."""

import numpy as np
from numpy.typing import ArrayLike

from rckern._problem import Fault
from rckern._section.calls import analysis
from rckern._section.cantilevers import path_fields
from rckern._section.cases import Cases
from rckern._section.column_results import PinnedColumn, SlenderInteraction
from rckern._section.materials import Laws, from_laws
from rckern._section.section import Section
from rckern._section.strength import CAPACITY_OUTPUTS
from rckern._status import Status
from rckern.generated.sections import layout

SOLVER = "columns.pinned"


@analysis
def pinned_column(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    length: ArrayLike,
    e: ArrayLike = 0,
    e_bottom: ArrayLike | None = None,
    bow: ArrayLike = 0,
    angle: ArrayLike = 0,
    points: int = 30,
    segments: int = 32,
    deduct_bars: bool = False,
) -> PinnedColumn:
    """A pin-ended column's axial force against its deflection, through the failure load.

    P acts at e at the top, and at `e_bottom`, by default the same, at the bottom. Both point along
    `angle`. The `bow` is a half sine wave, positive when it adds to the moment of a positive e.
    """
    materials = from_laws(section, concrete, steel, deduct_bars, at_limit=False)
    ends = {"e": e, "e_bottom": e if e_bottom is None else e_bottom}
    cases = Cases(section, materials, length=length, **ends, bow=bow, angle=angle)
    length, e, e_bottom, bow, angle = cases.given.values()
    inputs = [0.0, angle, 1.0, length, e, e_bottom, segments, bow]
    solved = cases.solve(SOLVER, layout.PATH, inputs, 3 + 6 * points)
    fields = path_fields(solved.values, "P")
    if _is_plain(section):
        fields["eps_s"] = np.full_like(fields["eps_s"], np.nan)
    return cases.result(PinnedColumn, solved, **fields)


@analysis
def slender_interaction(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    length: ArrayLike,
    end_ratio: ArrayLike = 1,
    bow: ArrayLike = 0,
    angle: ArrayLike = 0,
    sign: ArrayLike = 1,
    points: int = 21,
    segments: int = 32,
    deduct_bars: bool = False,
) -> SlenderInteraction:
    """A pin-ended column's N-M curve, beside its section's.

    `end_ratio` is the bottom's eccentricity over the top's: 1 is single curvature, and -1 double.
    A positive `bow` adds to the moment, whichever its `sign`.
    """
    materials = from_laws(section, concrete, steel, deduct_bars, at_limit=False)
    numbers = {"length": length, "end_ratio": end_ratio, "bow": bow, "angle": angle, "sign": sign}
    cases = Cases(section, materials, **numbers)
    fault = Fault(Status.OUT_OF_RANGE, "end_ratio must be from -1 to 1", ("end_ratio",))
    cases.require(np.abs(cases.given["end_ratio"]) <= 1, fault)
    length, ratio, bow, angle, sign = (each[..., None] for each in cases.given.values())

    inputs = [0.0, angle, sign, length, 0.0, 0.0, segments, bow]
    centric = cases.solve(SOLVER, layout.PATH, inputs, 1, inner=(1,)).values[..., 0]
    # A hair below the failure load, where the column still has a definite shape.
    # Plain concrete has no curve of moment at all under no force, so it starts a hair above.
    N = centric * np.linspace(1e-3 * _is_plain(section), 1 - 1e-6, points)
    inputs = [N, angle, sign, length, 1.0, ratio, segments, bow]
    column = cases.solve(SOLVER, layout.INTERACTION, inputs, 2, inner=(points,))
    short = cases.solve(
        "sections.capacity", layout.BENDING, [N, angle, sign], CAPACITY_OUTPUTS, inner=(points,)
    )
    return cases.result(
        SlenderInteraction,
        N=N,
        M=column.values[..., 0],
        M_total=column.values[..., 1],
        M_section=short.values[..., 0],
        governs=column.failure.astype(np.int8),
    )


def _is_plain(section: Section) -> bool:
    return not any(
        len(p.bars) or len(p.lines) or p.shape.area for p in section._parts if p.kind == "steel"
    )
