"""A section's forces under a strain plane."""

from typing import NamedTuple

from rckern._core.compiling.routines import helper, routine
from rckern._solvers import layout
from rckern._solvers.machine import (
    Integers,
    Pointer,
    Vector,
    add_9,
    call_integrate,
    size,
    skip,
)
from rckern.generated.formulas import sections as formulas


class Model(NamedTuple):
    """A section with one case's laws. `limit` and `peak` are the least among its materials."""

    parts: Integers
    materials: int
    geometry: Pointer
    row: Pointer
    sums: Pointer
    limit: float
    peak: float


class Path(NamedTuple):
    """A way of loading, in axes turned by (cos, sin), as the derivations' equilibrium.py has it.

    `free` is 1 for each coordinate that equilibrium decides, and 0 for each that is prescribed.
    """

    cos: float
    sin: float
    p: float
    q: float
    load: Vector
    free: Vector


class State(NamedTuple):
    """`at` holds a path's coordinates, and `scale` the size of the internal forces."""

    at: Vector
    imbalance: Vector
    stiffness: Vector
    scale: float


@helper
def part_of(model: Model, material: int) -> Integers:
    part: Integers = skip(model.parts, material * layout.FIELDS)
    return part


@helper
def constants_of(model: Model, material: int) -> Pointer:
    constants: Pointer = skip(model.row, part_of(model, material)[layout.SLOT])
    return constants


@helper
def integrate(
    model: Model, eps_0: float, curvature: float, cos: float, sin: float
) -> tuple[Vector, Vector, float]:
    """Forces and stiffness in the axes of the curvature, and the forces' size."""
    total: Vector = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    scale, sums = 0.0, model.sums
    for material in range(model.materials):
        part = part_of(model, material)
        geometry = skip(model.geometry, part[layout.START])
        constants = constants_of(model, material)
        edges, lines, points = part[layout.EDGES], part[layout.LINES], part[layout.POINTS]
        call_integrate(
            part[layout.INTEGRATE],
            (geometry, edges, lines, points, constants, eps_0, curvature, cos, sin, sums),
        )
        own = (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7], sums[8])
        total, scale = add_9(total, own), scale + size(own)
    return total[:3], total[3:], scale


@routine
def evaluate(model: Model, path: Path, at: Vector) -> State:
    plane = formulas.path_plane(at, path.p, path.q)
    tilted = plane[2] != 0.0 or plane[1] < 0.0
    curvature, cos, sin = formulas.steepest(plane) if tilted else (plane[1], 1.0, 0.0)
    _, whole_cos, whole_sin = formulas.turn_back((0.0, cos, sin), path.cos, path.sin)
    forces, stiffness, scale = integrate(model, plane[0], curvature, whole_cos, whole_sin)
    if tilted:
        forces = formulas.turn_back(forces, cos, sin)
        stiffness = formulas.turn_stiffness_back(stiffness, cos, sin)
    return State(
        at,
        formulas.imbalance(forces, path.load, path.p, path.q),
        formulas.path_stiffness(stiffness, path.p, path.q),
        scale,
    )


@helper
def in_section_axes(path: Path, at: Vector) -> Vector:
    """A path's coordinates as a plane in (x, y), or its imbalance as forces there."""
    return formulas.turn_back(formulas.path_plane(at, path.p, path.q), path.cos, path.sin)
