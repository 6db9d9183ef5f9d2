"""A slender cantilever under an axial force and a force across its tip."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rckern._problem import Fault
from rckern._result import Reals
from rckern._section.calls import analysis
from rckern._section.cases import Cases
from rckern._section.column_results import Cantilever, DeflectionCurves, FailureMap
from rckern._section.materials import Laws, from_laws
from rckern._section.section import Section
from rckern._status import Status
from rckern.generated.sections import geometry, layout

SOLVER = "columns.cantilever"
STRAINS = ("deflection", "M", "curvature", "eps_c", "eps_s")


@analysis
def cantilever(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    length: ArrayLike,
    P: ArrayLike,
    e: ArrayLike = 0,
    angle: ArrayLike = 0,
    points: int = 50,
    segments: int = 12,
    deduct_bars: bool = False,
) -> Cantilever:
    """A cantilever's tip force against its deflection, through the peak.

    P acts at the tip with the eccentricity e, and both e and Q point along `angle`. The path runs
    from Q = 0 until the base fails or Q is back at zero. The peak is one of its points.
    """
    materials = from_laws(section, concrete, steel, deduct_bars, at_limit=False)
    cases = Cases(section, materials, length=length, P=P, e=e, angle=angle)
    solved = cases.solve(SOLVER, layout.PATH, _inputs(cases.given, segments), 3 + 6 * points)
    return cases.result(Cantilever, solved, **path_fields(solved.values, "Q"))


@analysis
def deflection_curves(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    length: ArrayLike,
    P: ArrayLike,
    Q: ArrayLike,
    e: ArrayLike = 0,
    angle: ArrayLike = 0,
    curves: int = 12,
    segments: int = 12,
    deduct_bars: bool = False,
) -> DeflectionCurves:
    """A cantilever's family of deflection curves under P and Q, and its shapes in equilibrium.

    The family has even steps of the base's moment, up to the section's strength. A curve is a
    shape in equilibrium if its offset at the tip is e. The first two shapes are returned.
    """
    materials = from_laws(section, concrete, steel, deduct_bars, at_limit=False)
    cases = Cases(section, materials, length=length, P=P, Q=Q, e=e, angle=angle)
    given = cases.given
    cases.require(given["P"] > 0, Fault(Status.OUT_OF_RANGE, "P must be greater than 0", ("P",)))
    turn = "Q must be at least 0; turn the angle by pi to push the other way"
    cases.require(given["Q"] >= 0, Fault(Status.OUT_OF_RANGE, turn, ("Q",)))
    inputs, width = [*_inputs(given, segments), given["Q"]], 3 + (5 + curves) * (segments + 1)
    values = cases.solve(SOLVER, layout.SHAPES, inputs, width).values
    rows = values[..., 3:].reshape(*cases.shape, 5 + curves, segments + 1)
    return cases.result(
        DeflectionCurves,
        count=values[..., 0],
        stable=values[..., 1:3],
        x=rows[..., 0, :],
        deflection=rows[..., 1:3, :],
        M=rows[..., 3:5, :],
        offset=rows[..., 5:, :],
    )


@analysis
def failure_map(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    slenderness: ArrayLike,
    axial_stress: ArrayLike,
    e: ArrayLike = 0,
    angle: ArrayLike = 0,
    segments: int = 12,
    deduct_bars: bool = False,
) -> FailureMap:
    """A cantilever's capacity and what governs it, by slenderness and axial stress.

    Slenderness is twice the length over the gross radius of gyration, and the axial stress is P
    over the gross area. Give one as a column and the other as a row for a grid.
    """
    materials = from_laws(section, concrete, steel, deduct_bars, at_limit=False)
    cases = Cases(
        section, materials, slenderness=slenderness, axial_stress=axial_stress, e=e, angle=angle
    )
    given, gross, size = cases.given, tuple(cases.packed.gross), cases.packed.length
    with np.errstate(all="ignore"):
        per_slenderness = size * geometry.cantilever_length(gross, given["angle"])
        length, P = (
            given["slenderness"] * per_slenderness,
            given["axial_stress"] * gross[0] * size**2,
        )
    solved = cases.solve(
        SOLVER, layout.MAP, _inputs(given | {"length": length, "P": P}, segments), 3
    )
    return cases.result(
        FailureMap,
        solved,
        length=np.broadcast_to(length, cases.shape),
        P=np.broadcast_to(P, cases.shape),
        Q_max=solved.values[..., 0],
        deflection_peak=solved.values[..., 1],
        border=solved.values[..., 2] / per_slenderness,
    )


def path_fields(values: Reals, force: str) -> dict[str, Any]:
    """What both kinds of column report of their path."""
    series = values[..., 3:].reshape(*values.shape[:-1], 6, (values.shape[-1] - 3) // 6)
    return {
        **{name: series[..., index, :] for index, name in enumerate((force, *STRAINS))},
        f"{force}_max": values[..., 0],
        "deflection_peak": values[..., 1],
        "ending": np.nan_to_num(values[..., 2]).astype(np.int8),
    }


def _inputs(given: dict[str, Any], segments: int) -> list[Any]:
    return [given["P"], given["angle"], 1.0, given["length"], given["e"], segments]
