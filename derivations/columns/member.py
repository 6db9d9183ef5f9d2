"""A slender member in one plane: equilibrium in its deflected shape, and compatibility.

x runs along the member from its first end, where the moment is M_0 and the deflection w is 0.
Rotations are small. A positive moment compresses the side that w then curves towards.
"""

import sympy as sp

from rckern.derivations.language.formula import formula, reals

x, w, crooked, fraction, bow = reals("x w crooked fraction bow")
ACTIONS = P, Q, M_0 = reals("P Q M_0")
"""The thrust along the chord, the shear across it, and the first end's moment."""

MOMENT = M_0 - Q * x - P * (w + crooked)
"""Equilibrium of the part from 0 to x. `crooked` is the member's own shape under no load."""

curvature_of = sp.Function("curvature_of")
BENDING = curvature_of(MOMENT)
"""Compatibility: the second derivative of w is the section's curvature under that moment."""

CROOKED = -bow * sp.sin(sp.pi * fraction)
"""A half sine wave, in the sense that adds to a positive moment."""

# Shooting needs to know how the shape answers a change in Q, and in a `start`: a value that is
# unknown at the first end, and with which M_0 grows at the rate `seed`.
seed, by_start, by_Q, curvature, flexibility = reals("seed by_start by_Q curvature flexibility")
SHAPE = (w, by_start, by_Q)


def _with_changes(value: sp.Expr) -> list[sp.Expr]:
    changes = [
        value.diff(M_0) * seed + value.diff(w) * by_start,
        value.diff(Q) + value.diff(w) * by_Q,
    ]
    return [value, *(each.replace(sp.Subs, lambda *_: flexibility) for each in changes)]


def _pinned_actions() -> list[sp.Expr]:
    """The thrust acts at e_0 at the first end and at e_1 at the other, which stays on the chord."""
    ends = [sp.Eq(MOMENT.subs({x: at, w: 0, crooked: 0}), P * e) for at, e in [(0, e_0), (l, e_1)]]
    found = sp.solve(ends, [Q, M_0])
    return [P, found[Q], found[M_0]]


e, e_0, e_1, l, M = reals("e e_0 e_1 l M")

FORMULAS = [
    formula(
        "member_moment",
        "The moment at x, and its rates with the start and with Q.",
        _with_changes(MOMENT),
        *(x, crooked, seed),
        actions=ACTIONS,
        shape=SHAPE,
    ),
    formula(
        "member_bending",
        "The second derivatives of the shape, from the curvature and its slope with the moment.",
        [each.subs(BENDING, curvature) for each in _with_changes(BENDING)],
        *(x, seed, curvature, flexibility),
        actions=ACTIONS,
        shape=SHAPE,
    ),
    formula("crookedness", "The member's own shape.", [CROOKED], fraction, bow),
    formula("thrust_moment", "The moment at an end where P acts at e.", [P * e], P, e),
    formula(
        "sway_under_thrust",
        "The deflection at which the moment is M, when Q is zero.",
        sp.solve(MOMENT.subs({Q: 0, crooked: 0}) - M, w),
        *(M_0, M, P),
    ),
    formula("pinned_actions", "Of a column between pins.", _pinned_actions(), P, e_0, e_1, l),
    formula(
        "thrust_offset",
        "How far a cantilever's axis is from the line of P: the moment that Q leaves, over P.",
        [(M - Q * (l - x)) / P],
        *(M, x, l),
        actions=ACTIONS,
    ),
]
