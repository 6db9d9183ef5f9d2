"""Equilibrium with the strains known and the steel areas unknown."""

from dataclasses import dataclass

import sympy as sp

from rckern.derivations.beams.materials import Limits, Materials, state_limits, state_materials
from rckern.derivations.beams.outline import Outline
from rckern.derivations.language import RATIO, Page
from rckern.derivations.mechanics import Band, Layer, force, moment, plane, strain, z


@dataclass(frozen=True)
class Design:
    """A compressed zone under known strains, with bars at the depths `d` and `a_top`."""

    zone: list[Band]
    strains: sp.Expr
    materials: Materials
    d: sp.Expr
    a_top: sp.Expr = sp.S.Zero

    def parts(self, As_bot: sp.Expr, As_top: sp.Expr) -> list[Band | Layer]:
        top = Layer(As_top, self.a_top, self.materials.net_steel(compressed=True))
        return [*self.zone, Layer(As_bot, self.d, self.materials.steel), top]

    def force(self, As_bot: sp.Expr = 0, As_top: sp.Expr = 0) -> sp.Expr:
        return force(self.parts(As_bot, As_top), self.strains)

    def moment(self, As_top: sp.Expr = 0) -> sp.Expr:
        """About the bottom steel, whose area then drops out."""
        return moment(self.parts(0, As_top), self.strains, self.d)

    def steel_stress(self, depth: sp.Expr) -> sp.Expr:
        return self.materials.steel.subs(strain, self.strains.subs(z, depth))

    @property
    def sigma_c(self) -> sp.Expr:
        return self.materials.compressed.subs(strain, self.strains.subs(z, 0))


def state_top_ratio(page: Page) -> sp.Symbol:
    return page.given("top_ratio", RATIO, "As_top / As_bot", at_least=0, at_most=1, default=0)


def state_balanced_proportions(page: Page) -> tuple[Design, Limits, sp.Symbol]:
    """Both materials at their limits, in units of d and of the top's width. Also gives k."""
    materials = state_materials(page)
    limits = state_limits(page, materials)
    cover = page.given("a_top_ratio", RATIO, "a_top / d", at_least=0, at_most=1, default=0.1)
    thickness = page.given(
        "flange_ratio", RATIO, "h_flange / d; 1 for a rectangle", above=0, at_most=1, default=1
    )
    web = page.given(
        "web_ratio", RATIO, "b / b_flange; 0 ignores the web", at_least=0, at_most=1, default=1
    )
    k = page.let("k", limits.k, "plane sections put the axis at k d")
    cut = page.let("cut", sp.Min(k, thickness), "compressed depth of the flange")
    zone = Outline(web, 1, thickness, web).zone(k, cut, materials.compressed)
    return Design(zone, plane(0, k, limits.eps_c / k), materials, sp.S.One, cover), limits, k
