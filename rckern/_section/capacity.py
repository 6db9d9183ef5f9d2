"""Calls of the solver for ultimate loads, which several analyses share."""

import math
from typing import Any

import numpy as np

from rckern._core.result import Reals
from rckern._section.cases import Cases, Solved
from rckern._solvers import layout, loading

OUTPUTS = ("M", "N", "Mx", "My", "x", "curvature", "axis_angle", "eps_0", "eps_c", "eps_s")
"""Under a proportional load, the first is the factor on it."""
M, N, MX, MY = range(4)
SIGNS = np.array([-1.0, 1.0])


def solve(cases: Cases, path: int, given: list[Any], **options: Any) -> Solved:
    return cases.solve(loading.CAPACITY, path, given, len(OUTPUTS), **options)


def bending(cases: Cases) -> int:
    return layout.FREE_BENDING if cases.arguments["hold"] == "moment" else layout.BENDING


def axial_range(cases: Cases, angle: Any, free: bool, steps: int) -> tuple[Reals, Reals]:
    """The ultimate states in tension and in compression, and even steps of N between them."""
    path = layout.FREE_AXIAL if free else layout.AXIAL
    ends = solve(cases, path, [0.0, angle, SIGNS], inner=(2,)).values
    return ends, np.linspace(ends[..., 0, N], ends[..., 1, N], steps, axis=-1)


def with_ends(between: Reals, ends: Reals) -> Reals:
    shape = (*between.shape[:-2], 1, between.shape[-1])
    first, last = (np.broadcast_to(ends[..., index, None, None], shape) for index in range(2))
    return np.concatenate([first, between, last], axis=-2)


def interaction(cases: Cases, path: int) -> tuple[Reals, Reals, Reals]:
    """Even steps of N, and the greatest and the least moment under each."""
    points, angle = cases.arguments["points"], cases.given["angle"][..., None]
    ends, force = axial_range(cases, angle, path == layout.FREE_BENDING, points)
    given = [force[..., 1:-1, None], angle[..., None], SIGNS]
    between = solve(cases, path, given, inner=(points - 2, 2)).values
    moments = with_ends(between[..., M], ends[..., M])
    return force, moments[..., 1], moments[..., 0]


def contours(cases: Cases, force: Any, *levels: int) -> tuple[Reals, Reals]:
    """The ultimate states round the contour of each force, and the directions of their axes."""
    angles = _directions(cases, cases.arguments["points"])
    given = [force, angles[..., None, :] if levels else angles, 1.0]
    return solve(cases, layout.CONTOUR, given, inner=(*levels, angles.shape[-1])).values, angles


def _directions(cases: Cases, points: int) -> Reals:
    """Of the curvature, once round: even for a square, and bunched to suit a slender shape."""
    *_, yy, xy, xx = cases.packed.gross
    moments = np.moveaxis(np.array([[yy, xy], [xy, xx]]), (0, 1), (-2, -1))
    sizes, axes = np.linalg.eigh(np.where(np.isnan(moments), np.eye(2), moments))
    turn = np.linspace(0, math.tau, points)
    stretched = axes / np.sqrt(sizes)[..., None, :] @ axes.mT @ [np.cos(turn), np.sin(turn)]
    angles: Reals = np.unwrap(np.arctan2(stretched[..., 1, :], stretched[..., 0, :]))
    return angles
