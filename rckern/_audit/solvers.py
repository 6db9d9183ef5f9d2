"""Proofs about the formulas that the solvers for sections and columns are built from."""

from collections.abc import Iterator

import sympy as sp

from rckern._audit.finding import PROOF, Check
from rckern.derivations.columns import member
from rckern.derivations.language.formula import Formula
from rckern.derivations.mechanics import Band, force, moment, plane, strain
from rckern.derivations.sections.polygons import equilibrium, frame, properties, resultants, segment

FORMULAS: dict[str, list[Formula]] = {
    "any_section": [
        each
        for module in (frame, resultants, segment, equilibrium, properties)
        for each in module.FORMULAS
    ],
    "slender_member": list(member.FORMULAS),
}

CUBIC = sp.Add(*(c * strain**i for i, c in enumerate(sp.symbols("c:4", real=True))))


def audit_solver(subject: str) -> Iterator[Check]:
    for claim, zeros in {"any_section": _section_claims, "slender_member": _member_claims}[
        subject
    ]():
        left = [each for each in map(sp.expand, zeros) if each != 0]
        yield Check(
            subject, "equation", claim, PROOF, not left, f"leaves {left[0]}"[:200] if left else ""
        )


def _section_claims() -> Iterator[tuple[str, list[sp.Expr]]]:
    unit_circle = {frame.cos**2: 1 - frame.sin**2}
    turned_twice = (frame.TURN * frame.TURN.T - sp.eye(3)).expand().subs(unit_circle)
    yield "turning the axes keeps forces and work", list(turned_twice)
    basis = (equilibrium.BASIS.T * equilibrium.BASIS - sp.eye(3)).expand()
    yield (
        "a path's coordinates are orthonormal",
        list(basis.subs(equilibrium.p**2, 1 - equilibrium.q**2)),
    )

    centre, share, middle, growth = segment.STRETCH
    along = middle + growth * (resultants.s - centre) / share
    bounds = (resultants.s, centre - share / 2, centre + share / 2)
    wanted = [
        _integral(CUBIC.diff(strain, order).subs(strain, along) * resultants.s**power, *bounds)
        for order, means in enumerate([resultants.STRESS_MEANS, resultants.TANGENT_MEANS])
        for power in range(len(means))
    ]
    closed = segment.polynomial_means(CUBIC)
    yield (
        "the means of a cubic law are its integrals",
        [a - b for a, b in zip(closed, wanted, strict=True)],
    )

    b, h = sp.symbols("b h", positive=True)
    corners = [(0, -h / 2), (b, -h / 2), (b, h / 2), (0, h / 2)]
    sums = sum((_edge(corners[i - 1], corners[i]) for i in range(4)), sp.zeros(9, 1))
    strains, block = plane(frame.eps_0, h / 2, frame.kappa_v), [Band(b, 0, h, CUBIC)]
    N, M = force(block, strains), moment(block, strains, h / 2)
    yield (
        "the sums round a rectangle are the integrals over it",
        [sums[0] - N, sums[1] - M, sums[2] - N * b / 2],
    )
    slopes = [N.diff(frame.eps_0), N.diff(frame.kappa_v), M.diff(frame.kappa_v)]
    yield (
        "the Jacobian is the forces' derivative",
        [sums[i] - s for i, s in zip((3, 4, 6), slopes, strict=True)],
    )


def _integral(polynomial: sp.Expr, x: sp.Symbol, low: sp.Expr, high: sp.Expr) -> sp.Expr:
    primitive = sp.Poly(sp.expand(polynomial), x).integrate().as_expr()
    return primitive.subs(x, high) - primitive.subs(x, low)


def _edge(start: tuple[sp.Expr, sp.Expr], end: tuple[sp.Expr, sp.Expr]) -> sp.Matrix:
    u, v = ((a + b) / 2 for a, b in zip(start, end, strict=True))
    du, dv = (b - a for a, b in zip(start, end, strict=True))
    middle = frame.STRAIN.subs({frame.kappa_u: 0, frame.v: v})
    stretch = dict(zip(segment.STRETCH, (0, 1, middle, frame.kappa_v * dv), strict=True))
    means = [each.subs(stretch) for each in segment.polynomial_means(CUBIC)]
    values = {frame.u: u, frame.v: v, resultants.du: du, resultants.dv: dv, resultants.rise: dv}
    values |= dict(zip(resultants.MEANS, means, strict=True))
    return sp.Matrix(resultants.EDGE).xreplace({k: sp.sympify(v) for k, v in values.items()})


def _member_claims() -> Iterator[tuple[str, list[sp.Expr]]]:
    shape = sp.Function("shape")(member.x)
    along = member.MOMENT.subs({member.w: shape, member.crooked: 0})
    yield (
        "the moment obeys the beam-column equation",
        [along.diff(member.x, 2) + member.P * shape.diff(member.x, 2)],
    )
    (pinned,) = (each for each in member.FORMULAS if each.name == "pinned_actions")
    ends = member.MOMENT.subs(dict(zip(member.ACTIONS, pinned.results, strict=True)))
    ends = ends.subs({member.w: 0, member.crooked: 0})
    at_pins = [
        ends.subs(member.x, at) - member.P * e
        for at, e in [(0, member.e_0), (member.l, member.e_1)]
    ]
    yield "between pins, the end moments are P times the eccentricities", at_pins
