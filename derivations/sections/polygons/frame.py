"""The strain plane, and axes turned to a direction of bending.

A direction is an angle from +y towards +x. `v` runs along it, towards the compressed side, and
`u` across it. At the angle 0, v is y and u is x.
"""

from collections.abc import Sequence

import sympy as sp

from rckern.derivations.language.formula import formula, reals
from rckern.derivations.mechanics import plane, z

x, y, u, v, cos, sin = reals("x y u v cos sin")

PLANE = eps_0, kappa_v, kappa_u = reals("eps_0 kappa_v kappa_u")
"""The strain at the gross centroid, and the curvatures that compress +v and +u."""
FORCES = reals("N M_v M_u")
STIFFNESS = reals("K_00 K_0v K_0u K_vv K_vu K_uu")
"""The upper triangle of the forces' derivatives with respect to the plane."""

STRAIN = plane(eps_0, 0, kappa_v).subs(z, -v) + plane(0, 0, kappa_u).subs(z, -u)

LEVERS = sp.Matrix([STRAIN.diff(each) for each in PLANE])
"""By virtual work, what a unit force at (u, v) adds to N, M_v and M_u."""

TURNED = {u: x * cos - y * sin, v: x * sin + y * cos}
TURN = LEVERS.subs(TURNED).jacobian([y, x]).col_insert(0, sp.Matrix([1, 0, 0]))
"""Takes forces, or a plane, from the axes (x, y) to the axes (u, v)."""


def upper(matrix: sp.Matrix) -> list[sp.Expr]:
    return [matrix[i, j] for i in range(3) for j in range(i, 3)]


def symmetric(entries: Sequence[sp.Expr]) -> sp.Matrix:
    a, b, c, d, e, f = entries
    return sp.Matrix([[a, b, c], [b, d, e], [c, e, f]])


_curvature = sp.sqrt(STRAIN.diff(u) ** 2 + STRAIN.diff(v) ** 2)

FORMULAS = [
    formula("turn_point", "(u, v) of a point.", [TURNED[u], TURNED[v]], x, y, cos, sin),
    formula("strain_at", "Plane sections stay plane.", [STRAIN], u, v, plane=PLANE),
    formula(
        "steepest",
        "The plane's whole curvature, and the cosine and sine of its direction.",
        [_curvature, STRAIN.diff(v) / _curvature, STRAIN.diff(u) / _curvature],
        plane=PLANE,
    ),
    formula(
        "turn_back",
        "Forces, or a plane, from the turned axes to the original ones.",
        list(TURN.T * sp.Matrix(FORCES)),
        cos,
        sin,
        turned=FORCES,
    ),
    formula(
        "turn_stiffness_back",
        "A stiffness, from the turned axes to the original ones.",
        upper(TURN.T * symmetric(STIFFNESS) * TURN),
        cos,
        sin,
        turned=STIFFNESS,
    ),
    formula(
        "axis_depth",
        "How far the neutral axis lies from a fibre with this strain.",
        sp.solve(plane(eps_0, 0, kappa_v), z),
        eps_0,
        kappa_v,
    ),
]
