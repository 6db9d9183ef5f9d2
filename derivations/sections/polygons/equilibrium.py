"""Equilibrium of a section, as the solvers of rckern/_solvers/sections/ need it.

A path of loading drives the plane along (p, q, 0), a unit vector. (0, 1, 0) is curvature,
(1, 0, 0) is uniform strain, and a load's own direction is the deformation on which that load does
work. Each of the two other coordinates is either held, or free and then in equilibrium.
"""

import sympy as sp

from rckern.derivations.language.formula import formula, reals
from rckern.derivations.sections.polygons.frame import FORCES, STIFFNESS, symmetric, upper

p, q, beside, across, driven = reals("p q beside across driven")
LOAD = reals("load_N load_v load_u")

COORDINATES = sp.Matrix([beside, across, driven])
PLANE = (
    beside * sp.Matrix([q, -p, 0]) + across * sp.Matrix([0, 0, 1]) + driven * sp.Matrix([p, q, 0])
)
BASIS = PLANE.jacobian(COORDINATES)

IMBALANCE = BASIS.T * (sp.Matrix(FORCES) - sp.Matrix(LOAD))
"""Internal less external virtual work on each coordinate: zero in equilibrium."""

FORMULAS = [
    formula(
        "path_plane",
        "The plane that a path's coordinates stand for.",
        list(PLANE),
        p,
        q,
        coordinates=tuple(COORDINATES),
    ),
    formula(
        "imbalance",
        "Internal less external force on each coordinate of a path.",
        list(IMBALANCE),
        p,
        q,
        forces=FORCES,
        load=LOAD,
    ),
    formula(
        "path_stiffness",
        "The Jacobian of the imbalance, by the chain rule.",
        upper(IMBALANCE.jacobian(FORCES) * symmetric(STIFFNESS) * BASIS),
        p,
        q,
        stiffness=STIFFNESS,
    ),
]
