"""Extreme fibres, and how near they are to a limit."""

from typing import NamedTuple

import numpy as np

from rckern._core.compiling.routines import helper, maximum, minimum, routine
from rckern._solvers import layout
from rckern._solvers.machine import Pointer, Vector, call_stress, skip
from rckern._solvers.sections.evaluate import Model, constants_of, part_of
from rckern.generated.formulas import sections as formulas

FARTHEST = 1e5
"""A path with no limit in its way is given up at this many times the least limit strain."""


class Usage(NamedTuple):
    """The greatest `ratio` of a strain to its `limit`, and the fibre that has it."""

    ratio: float
    limit: float
    x: float
    y: float
    material: int


@helper
def strain_range(model: Model, material: int, plane: Vector) -> tuple[float, float]:
    part = part_of(model, material)
    hull = skip(model.geometry, part[layout.HULL])
    least, greatest = np.inf, -np.inf
    for corner in range(part[layout.CORNERS]):
        strain = formulas.strain_at(plane, hull[2 * corner], hull[2 * corner + 1])
        least, greatest = minimum(least, strain), maximum(greatest, strain)
    return least, greatest


@helper
def extreme_strains(model: Model, plane: Vector) -> tuple[float, float]:
    """The greatest in the concrete, and the least in the steel or NaN."""
    concrete, steel = -np.inf, np.inf
    for material in range(model.materials):
        least, greatest = strain_range(model, material, plane)
        if part_of(model, material)[layout.STEEL]:
            steel = minimum(steel, least)
        else:
            concrete = maximum(concrete, greatest)
    return concrete, steel if steel < np.inf else np.nan


@helper
def neutral_axis(model: Model, plane: Vector) -> tuple[float, float, float]:
    """Its depth from the most compressed concrete, the curvature, and the curvature's angle."""
    curvature, _, _ = formulas.steepest(plane)
    face, _ = extreme_strains(model, plane)
    if curvature <= 1e-12 * abs(plane[0]):
        return formulas.axis_depth(face, 0.0), 0.0, np.nan
    return formulas.axis_depth(face, curvature), curvature, np.arctan2(plane[2], plane[1])


@helper
def usage(model: Model, plane: Vector, mark: int) -> Usage:
    """Against each law's pair of strains at `mark`."""
    worst = Usage(0.0, np.inf, 0.0, 0.0, 0)
    for material in range(model.materials):
        part, constants = part_of(model, material), constants_of(model, material)
        hull = skip(model.geometry, part[layout.HULL])
        low, high = constants[mark], constants[mark + 1]
        if minimum(-low, high) == np.inf:
            continue
        per_low, per_high = 1.0 / low, 1.0 / high
        for corner in range(part[layout.CORNERS]):
            x, y = hull[2 * corner], hull[2 * corner + 1]
            strain = formulas.strain_at(plane, x, y)
            ratio = maximum(strain * per_low, strain * per_high)
            if ratio > worst.ratio:
                worst = Usage(ratio, high if strain > 0.0 else low, x, y, material)
    return worst


@helper
def stress_of(model: Model, material: int, strain: float) -> float:
    address = part_of(model, material)[layout.STRESS]
    return call_stress(address, (constants_of(model, material), strain))


@routine
def first_strain_at(model: Model, material: int, stress: float, limit: float) -> float:
    """Where a law first reaches a stress, or its `limit` strain if that comes sooner."""
    sign = np.sign(stress)
    # One try serves a straight line.
    guess = stress * (sign * 1e-6) / stress_of(model, material, sign * 1e-6)
    if (
        abs(guess) < abs(limit)
        and abs(stress_of(model, material, guess) / stress - 1.0) < 1e-15
        and stress_of(model, material, guess * (1.0 - 1e-12)) / stress < 1.0
    ):
        return float(guess)
    peak = constants_of(model, material)[layout.PEAK + (sign > 0.0)]
    low, high = 1e-100, min(abs(limit), abs(peak), 1e100)
    if not stress_of(model, material, sign * high) / stress >= 1.0 - 1e-15:
        return limit
    for _halving in range(64):
        middle = np.sqrt(low * high)
        reached = stress_of(model, material, sign * middle) / stress >= 1.0
        low, high = (low, middle) if reached else (middle, high)
    return float(sign * high)


@routine
def set_limits(model: Model) -> Model:
    """Bring each limit strain in to the allowable stress, and to FARTHEST."""
    least = np.inf
    for material in range(model.materials):
        constants = constants_of(model, material)
        for side in range(2):
            allowable, slot = constants[layout.ALLOWABLE + side], layout.LIMIT + side
            if abs(allowable) < np.inf:
                constants[slot] = first_strain_at(model, material, allowable, constants[slot])
            least = minimum(least, abs(constants[slot]))
    for material in range(model.materials):
        limits: Pointer = skip(constants_of(model, material), layout.LIMIT)
        limits[0] = maximum(limits[0], -FARTHEST * least)
        limits[1] = minimum(limits[1], FARTHEST * least)
    return Model(
        model.parts, model.materials, model.geometry, model.row, model.sums, least, model.peak
    )
