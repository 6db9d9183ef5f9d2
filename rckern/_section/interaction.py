"""Curves and surfaces of ultimate loads."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rckern._result import Reals
from rckern._section.calls import analysis
from rckern._section.cases import Cases
from rckern._section.materials import Laws, from_laws
from rckern._section.results import InteractionCurve, InteractionSurface, MomentContour
from rckern._section.section import Section
from rckern._section.strength import (
    AXIAL_FORCE,
    CAPACITY_OUTPUTS,
    MX,
    MY,
    Hold,
    M,
    bending,
)
from rckern.generated.sections import layout

SIGNS = np.array([-1.0, 1.0])


@analysis
def interaction_curve(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    points: int = 51,
    angle: ArrayLike = 0,
    hold: Hold = "moment",
    deduct_bars: bool = False,
) -> InteractionCurve:
    """The N-M curve: the ultimate moments of both signs, at even steps of N.

    The two meet at each end, which is off M = 0 if the steel is unsymmetric.
    """
    path = bending(hold)
    cases = Cases(section, from_laws(section, concrete, steel, deduct_bars), angle=angle)
    angle = cases.given["angle"][..., None]
    ends, N = _axial_range(cases, angle, path == layout.FREE_BENDING, points)
    between = _ultimate(cases, path, [N[..., 1:-1, None], angle[..., None], SIGNS], (points - 2, 2))
    moments = _with_ends(between[..., M], ends[..., M])
    return cases.result(InteractionCurve, N=N, M_max=moments[..., 1], M_min=moments[..., 0])


@analysis
def moment_contour(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    N: ArrayLike = 0,
    points: int = 73,
    deduct_bars: bool = False,
) -> MomentContour:
    """The Mx-My curve of ultimate moments under a constant N. The last point repeats the first."""
    cases = Cases(section, from_laws(section, concrete, steel, deduct_bars), N=N)
    angles = _directions(cases, points)
    values = _ultimate(cases, layout.CONTOUR, [cases.given["N"][..., None], angles, 1.0], (points,))
    angles = np.broadcast_to(angles, values.shape[:-1])
    return cases.result(MomentContour, Mx=values[..., MX], My=values[..., MY], axis_angle=angles)


@analysis
def interaction_surface(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    levels: int = 21,
    points: int = 37,
    deduct_bars: bool = False,
) -> InteractionSurface:
    """The N-Mx-My surface: a `moment_contour` at each of some even steps of N."""
    cases = Cases(section, from_laws(section, concrete, steel, deduct_bars))
    ends, N = _axial_range(cases, 0.0, False, levels)
    inputs = [N[..., 1:-1, None], _directions(cases, points), 1.0]
    between = _ultimate(cases, layout.CONTOUR, inputs, (levels - 2, points))
    Mx, My = (_with_ends(between[..., index], ends[..., index]) for index in (MX, MY))
    return cases.result(InteractionSurface, N=np.broadcast_to(N[..., None], Mx.shape), Mx=Mx, My=My)


def _ultimate(cases: Cases, path: int, inputs: list[Any], inner: tuple[int, ...]) -> Reals:
    return cases.solve("sections.capacity", path, inputs, CAPACITY_OUTPUTS, inner=inner).values


def _axial_range(cases: Cases, angle: Any, free: bool, steps: int) -> tuple[Reals, Reals]:
    """The ultimate states in tension and in compression, and even steps of N between them."""
    ends = _ultimate(cases, layout.FREE_AXIAL if free else layout.AXIAL, [0.0, angle, SIGNS], (2,))
    return ends, np.linspace(ends[..., 0, AXIAL_FORCE], ends[..., 1, AXIAL_FORCE], steps, axis=-1)


def _with_ends(between: Reals, ends: Reals) -> Reals:
    shape = (*between.shape[:-2], 1, between.shape[-1])
    first, last = (np.broadcast_to(ends[..., index, None, None], shape) for index in range(2))
    return np.concatenate([first, between, last], axis=-2)


def _directions(cases: Cases, points: int) -> Reals:
    """Of the curvature, once round: even for a square, and bunched to suit a slender shape."""
    *_, yy, xy, xx = cases.packed.gross
    sizes, axes = np.linalg.eigh([[yy, xy], [xy, xx]])
    turn = np.linspace(0, math.tau, points)
    cos, sin = axes / np.sqrt(sizes) @ axes.T @ [np.cos(turn), np.sin(turn)]
    angles: Reals = np.unwrap(np.arctan2(sin, cos))
    return angles
