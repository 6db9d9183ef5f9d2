"""A straight member of constant stiffness: the beam equation, and what each kind of end imposes.

`xi` runs from 0 to 1 along the span. Loads and deflections are positive downwards, and both the
span and the stiffness are 1, so y'''' is the load and -y'' the sagging moment.
"""

from collections.abc import Sequence

import sympy as sp

xi = sp.Symbol("xi", real=True)

SUPPORTS = {
    "simple": ("pinned", "pinned"),
    "propped": ("pinned", "fixed"),
    "fixed": ("fixed", "fixed"),
    "cantilever": ("free", "fixed"),
}


def integrated(load: sp.Expr, times: int = 4, start: sp.Expr = sp.S.Zero) -> sp.Expr:
    """A polynomial in the distance beyond `start`, integrated from there."""
    for _ in range(times):
        load = sp.integrate(load, xi)
    return load.subs(xi, xi - start)


def end_conditions(
    kind: str, y: sp.Expr, at: int, *, sagging: sp.Expr = 0, compression: sp.Expr = 0
) -> list[sp.Expr]:
    """What is zero at an end, under a `sagging` moment there and an axial `compression`."""
    bending, shear = y.diff(xi, 2) + sagging, y.diff(xi, 3) + compression * y.diff(xi)
    zeros = {"pinned": [y, bending], "fixed": [y, y.diff(xi)], "free": [bending, shear]}[kind]
    return [each.subs(xi, at) for each in zeros]


def cubic_for(
    supports: str, at_far_end: Sequence[sp.Expr], moments: tuple[sp.Expr, sp.Expr] = (0, 0)
) -> list[sp.Expr]:
    """The coefficients of the cubic that makes a load's own line fit the supports.

    That line and its first three derivatives are 0 at the near end, and `at_far_end` at the other.
    """
    unknowns = sp.symbols("c:4", cls=sp.Dummy)
    cubic = sum(c * xi**power for power, c in enumerate(unknowns))
    near_far_end = sum(d * (xi - 1) ** i / sp.factorial(i) for i, d in enumerate(at_far_end))
    near, far = SUPPORTS[supports]
    (solution,) = sp.linsolve(
        end_conditions(near, cubic, 0, sagging=moments[0])
        + end_conditions(far, cubic + near_far_end, 1, sagging=moments[1]),
        unknowns,
    )
    return list(solution)


def uniformly_loaded(supports: str, load: sp.Expr, moments: tuple[sp.Expr, sp.Expr]) -> sp.Expr:
    own = integrated(load)
    cubic = cubic_for(supports, [own.diff(xi, i).subs(xi, 1) for i in range(4)], moments)
    return own + sum(c * xi**power for power, c in enumerate(cubic))


def buckling_length(supports: str) -> sp.Expr:
    """Over the span. The least u for which y'''' + u^2 y'' = 0 has a bent solution is pi / this."""
    u = sp.Symbol("u", positive=True)
    near, far = SUPPORTS[supports]
    rows = [
        end_conditions(near, shape, 0, compression=u**2)
        + end_conditions(far, shape, 1, compression=u**2)
        for shape in (sp.S.One, xi, sp.sin(u * xi), sp.cos(u * xi))
    ]
    determinant = sp.Matrix(rows).det(method="berkowitz")
    low = next(i for i in range(1, 9) if determinant.subs(u, i) * determinant.subs(u, i + 1) < 0)
    least = sp.nsolve(determinant, u, (low, low + 1), solver="anderson", prec=30)
    return sp.Float(float(sp.pi / least))
