"""The linear laws, and the strains at which they reach their allowable stresses."""

from dataclasses import dataclass

import sympy as sp

from rckern.derivations.language import LENGTH, RATIO, STRESS, Page, is_on
from rckern.derivations.laws import linear
from rckern.derivations.mechanics import modular_ratio, plane, strain, z


@dataclass(frozen=True)
class Materials:
    """Laws that are proportional to the strain. Concrete has one for each sign."""

    n: sp.Expr
    compressed: sp.Expr
    stretched: sp.Expr
    steel: sp.Expr
    deduct: sp.Expr

    def net_steel(self, *, compressed: bool) -> sp.Expr:
        """Steel less the concrete that it displaces."""
        displaced = self.compressed if compressed else self.stretched
        return (self.steel - self.deduct * displaced).factor()


@dataclass(frozen=True)
class Limits:
    """The allowable stresses, and the sizes of the strains that go with them."""

    sigma_c: sp.Symbol
    sigma_s: sp.Symbol
    eps_c: sp.Symbol
    eps_s: sp.Symbol

    @property
    def k(self) -> sp.Expr:
        """The axis's depth over the steel's, when both materials are at their limits."""
        (depth,) = sp.solve(plane(self.eps_c, 0, self.eps_c + self.eps_s), z)
        return depth


def state_materials(
    page: Page, *, tension: bool = False, deduct: bool = False, rare: bool = False
) -> Materials:
    """`n`, and the options that are asked for."""
    n = page.given("n", RATIO, "modular ratio Es / Ec", above=0)
    n_tension = displace = sp.S.Zero
    if tension:
        meaning = "n', the concrete's modulus in tension over that in compression"
        n_tension = page.given(
            "n_tension", RATIO, meaning, at_least=0, at_most=1, default=0, rare=rare
        )
    if deduct:
        displace = page.switch("deduct_bars", "whether the bars displace concrete", rare=rare)
        page.require(
            ~is_on(displace) | (n >= 1), "n must be at least 1 when bars displace concrete"
        )

    concrete, steel = map(linear.in_stress_units, (linear.concrete(n_tension), linear.steel(n)))
    laws = [(concrete, True), (concrete, False), (steel, False)]
    compressed, stretched, steel = (
        modular_ratio(page, law, compressed=side) * strain for law, side in laws
    )
    return Materials(n, compressed, stretched, steel, displace)


def allowable_concrete(page: Page) -> sp.Symbol:
    return page.given("sigma_c_allow", STRESS, "allowable compression in the concrete", above=0)


def allowable_steel(page: Page) -> sp.Symbol:
    return page.given("sigma_s_allow", STRESS, "allowable stress in the steel", above=0)


def strain_at(page: Page, name: str, law: sp.Expr, stress: sp.Expr, reason: str) -> sp.Symbol:
    unknown = page.unknown(name, STRESS)
    return page.solve(unknown, sp.Eq(law.subs(strain, unknown), stress), reason)


def state_limits(page: Page, materials: Materials) -> Limits:
    sigma_c, sigma_s = allowable_concrete(page), allowable_steel(page)
    eps_c = strain_at(page, "eps_c", materials.compressed, sigma_c, "concrete at its limit")
    eps_s = strain_at(page, "eps_s", materials.steel, sigma_s, "steel at its limit")
    return Limits(sigma_c, sigma_s, eps_c, eps_s)


def state_outer_offset(page: Page, a_bot: sp.Expr = sp.oo) -> sp.Symbol:
    meaning = "from the bottom steel's centroid down to its outermost row or fibre"
    offset = page.given("outer_offset", LENGTH, meaning, at_least=0, default=0)
    if a_bot != sp.oo:
        page.require(offset <= a_bot, "outer_offset must be at most a_bot")
    return offset
