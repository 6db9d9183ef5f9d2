"""Plane sections and equilibrium, for any law. Every problem is built on this page.

Depth `z` runs down from a face. Compression is positive, and a positive moment or curvature
compresses that face.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import sympy as sp

from rckern.derivations.language import DeclarationError, Page
from rckern.derivations.language.law import strain as strain

z = sp.Symbol("z", real=True)

Weight = Callable[[sp.Expr], sp.Expr]


def plane(strain_there: sp.Expr, at: sp.Expr, curvature: sp.Expr) -> sp.Expr:
    """Plane sections stay plane, and bars do not slip: strain is linear in depth."""
    return strain_there + curvature * (at - z)


def branch(law: sp.Expr, *, compressed: bool) -> sp.Expr:
    """The part of a law that holds on one side of zero strain."""
    signed = sp.Dummy(positive=True) if compressed else sp.Dummy(negative=True)
    return law.subs(strain, signed).subs(signed, strain)


def modular_ratio(page: Page, law: sp.Expr, *, compressed: bool) -> sp.Expr:
    """A law's modulus on one side of zero, over E_c."""
    ratio = sp.cancel(branch(law, compressed=compressed) / strain)
    if ratio.has(strain):
        raise DeclarationError(
            f"{page.name}: an elastic section needs laws that are proportional to the strain "
            f"on each side of zero, and {law} is not"
        )
    return ratio


@dataclass(frozen=True)
class Band:
    """Material of constant width between two depths, on one smooth branch of its law."""

    width: sp.Expr
    top: sp.Expr
    bottom: sp.Expr
    law: sp.Expr

    def resultant(self, strains: sp.Expr, weight: Weight) -> sp.Expr:
        primitive = sp.integrate(sp.expand(self.law.subs(strain, strains) * weight(z)), z)
        return self.width * sp.factor(primitive.subs(z, self.bottom) - primitive.subs(z, self.top))


@dataclass(frozen=True)
class Layer:
    """Material lumped at one depth."""

    area: sp.Expr
    depth: sp.Expr
    law: sp.Expr

    def resultant(self, strains: sp.Expr, weight: Weight) -> sp.Expr:
        return self.area * self.law.subs(strain, strains.subs(z, self.depth)) * weight(self.depth)


@dataclass(frozen=True)
class OwnInertia:
    """What a layer leaves out if it has depth: its bending about its own centroid.

    The law must be proportional to the strain.
    """

    inertia: sp.Expr
    law: sp.Expr

    def resultant(self, strains: sp.Expr, weight: Weight) -> sp.Expr:
        return self.inertia * self.law.subs(strain, strains).diff(z) * weight(z).diff(z)


Parts = Sequence[Band | Layer | OwnInertia]


@dataclass(frozen=True)
class Load:
    """An axial force, and the load's moments about some depths, the face (0) among them."""

    N: sp.Expr
    moments: Mapping[sp.Expr, sp.Expr]

    def moment_about(self, depth: sp.Expr) -> sp.Expr:
        return self.moments.get(depth, self.moments[0] + self.N * depth)


def resultant(parts: Parts, strains: sp.Expr, weight: Weight) -> sp.Expr:
    """The integral of stress times weight over the section."""
    return sp.Add(*(part.resultant(strains, weight) for part in parts))


def force(parts: Parts, strains: sp.Expr) -> sp.Expr:
    return resultant(parts, strains, lambda _: sp.Integer(1))


def moment(parts: Parts, strains: sp.Expr, about: sp.Expr) -> sp.Expr:
    return resultant(parts, strains, lambda depth: about - depth)


def force_equilibrium(parts: Parts, strains: sp.Expr, load: Load) -> sp.Eq:
    return sp.Eq(force(parts, strains), load.N, evaluate=False)


def moment_equilibrium(parts: Parts, strains: sp.Expr, load: Load, about: sp.Expr) -> sp.Eq:
    return sp.Eq(moment(parts, strains, about), load.moment_about(about), evaluate=False)


def moment_about_load(parts: Parts, strains: sp.Expr, load: Load) -> sp.Expr:
    """N times the stresses' moment about the load's line of action: zero in equilibrium.

    N times a fibre's distance from that line is the load's moment about the fibre. Written so,
    nothing is divided by N, and in pure bending this turns into force equilibrium.
    """
    return resultant(parts, strains, load.moment_about)
