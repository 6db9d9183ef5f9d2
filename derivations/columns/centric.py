"""Columns under a central load: the short column, the rules for hoops, and buckling lengths.

The rules for hoops are empirical (Theory of calculation, eqs. 676-684).
"""

from dataclasses import dataclass

import sympy as sp

from rckern.derivations.beams.materials import Materials, state_materials
from rckern.derivations.language import AREA, RATIO, STRESS, Choice, Page, either
from rckern.derivations.mechanics import Layer, force, strain
from rckern.derivations.spans.span import buckling_length

RULE_NOTES = """As_hoop is the volume of the hoops in a unit of length. Considere's rule takes A as
the core inside the hoops. The Prussian and Austrian rules set n = 15, and the Swiss rule n = 10,
whatever n is given. The rules are historical and empirical."""

RULES = (
    *("none", "considere", "french_ties", "french_spiral"),
    *("prussian", "swiss", "austrian", "wuerttemberg"),
)
ENDS = {"pinned": "simple", "fixed_pinned": "propped", "fixed_free": "cantilever", "fixed": "fixed"}

ELASTIC_SHARE = sp.Rational(2, 5)
"""Of its strength, what concrete bears elastically. Empirical: eq. 701."""

CONSIDERE = sp.Rational(12, 5)
"""How many times more a spiral does than the same weight of straight bars."""


@dataclass(frozen=True)
class Rule:
    """The load is sigma_c times `plain + gain * As_hoop`, but at most sigma_c times `cap`."""

    plain: sp.Expr
    gain: sp.Expr
    cap: sp.Expr = sp.oo


@dataclass(frozen=True)
class Hooping:
    choice: Choice
    materials: Materials
    pitch: sp.Symbol

    def rule(self, page: Page, A: sp.Expr, As: sp.Expr) -> Rule:
        """The chosen rule, for these areas or for ratios to an `A` of 1."""
        materials = self.materials
        concrete = materials.compressed / strain
        n, net = materials.steel / materials.compressed, materials.net_steel(compressed=True)
        tied = force([Layer(A, 0, materials.compressed), Layer(As, 0, net)], 1 / concrete)

        def french(wide: sp.Expr, close: sp.Expr, least: int, most: int) -> Rule:
            efficiency = least + (most - least) * (wide - sp.Max(self.pitch, close)) / (
                wide - close
            )
            return Rule(A + n * As, (A + n * As) * efficiency / A, (A + n * As) * sp.Rational(8, 5))

        rules = {
            "none": Rule(tied, 0),
            "considere": Rule(A + (n - 1) * As, CONSIDERE * (n - 1)),
            "french_ties": french(1, sp.Rational(1, 3), 8, 15),
            "french_spiral": french(sp.Rational(2, 5), sp.Rational(1, 5), 15, 32),
            "prussian": Rule(A + 15 * As, 30, 2 * A),
            "swiss": Rule(A + 10 * As, 10 * CONSIDERE, 2 * A),
            "austrian": Rule(A + 15 * As, 30, A * sp.Rational(19, 10)),
            "wuerttemberg": Rule(A * sp.Rational(13, 10) + n * As, CONSIDERE * n),
        }
        reasons = {
            "plain": "equivalent area of concrete, before the hoops",
            "gain": "what each unit of hoop area adds to it",
            "cap": "the most that the rule allows",
        }
        return Rule(
            *(
                page.let(
                    part, self.choice.select({k: vars(r)[part] for k, r in rules.items()}), why
                )
                for part, why in reasons.items()
            )
        )

    def require_a_rule(self, page: Page, hoops: sp.Expr) -> None:
        with_rule = ~self.choice.among("none")
        page.require(with_rule | (hoops <= 0), "hoops count only under a rule; name one")
        page.require(~with_rule | (hoops > 0), "a rule for hoops needs some hoops")

    def flag_range(self, page: Page, A: sp.Expr, As: sp.Expr, hoops: sp.Expr) -> None:
        rule, n = self.choice, self.materials.n
        french = rule.among("french_ties", "french_spiral")
        outside = sp.Or(
            rule.among("none") & (50 * As > A),
            rule.among("considere") & (7 * self.pitch > 1),
            rule.among("swiss") & (6 * self.pitch > 1),
            french & ((n < 8) | (n > 15)),
            rule.among("french_spiral") & (3 * As < hoops),
        )
        page.flag("in_range", ~outside, "1 if steel, pitch and n are in the rule's range, else 0")


def state_hooping(page: Page, *, default: str | None = "none", rare: bool = False) -> Hooping:
    materials = state_materials(page, deduct=True)
    rule = page.choice("rule", "rule for the hoops", RULES, default=default, rare=rare)
    pitch = page.given(
        "pitch_ratio",
        RATIO,
        "hoops' spacing over the least width; 0 if unknown",
        at_least=0,
        default=0,
        rare=rare,
    )
    page.require(materials.n >= 1, "n must be at least 1")
    page.require(
        ~rule.among("french_ties") | ((pitch > 0) & (pitch <= 1)),
        "french_ties needs a pitch_ratio above 0 and at most 1",
    )
    page.require(
        ~rule.among("french_spiral") | ((pitch > 0) & (pitch <= 0.4)),
        "french_spiral needs a pitch_ratio above 0 and at most 0.4",
    )
    return Hooping(rule, materials, pitch)


def state_areas(page: Page) -> tuple[sp.Symbol, sp.Symbol]:
    A = page.given("A", AREA, "gross area of the concrete", above=0)
    As = page.given("As", AREA, "area of all the straight bars", at_least=0)
    page.require(As < A, "the steel area must be less than the concrete's")
    return A, As


def state_hoops(page: Page, *, rare: bool = False) -> sp.Symbol:
    return page.given(
        "As_hoop", AREA, "volume of hoops in a unit of length", at_least=0, default=0, rare=rare
    )


def equivalent_area(page: Page, rule: Rule, hoops: sp.Expr) -> sp.Symbol:
    total = sp.Min(rule.plain + rule.gain * hoops, rule.cap)
    return page.let("A_equivalent", total, "the plain concrete that would carry as much")


@dataclass(frozen=True)
class Buckling:
    """Slenderness is the buckling length over the radius of gyration."""

    fc: sp.Symbol
    Ec: sp.Symbol
    length_factor: sp.Symbol
    limit: sp.Symbol
    slope: sp.Symbol

    def euler(self, slenderness: sp.Expr) -> sp.Expr:
        return sp.pi**2 * self.Ec / slenderness**2

    def straight_line(self, slenderness: sp.Expr) -> sp.Expr:
        line = self.fc - self.slope * slenderness
        return either(slenderness < self.limit, line, self.euler(slenderness))


def state_buckling(page: Page) -> Buckling:
    ends = page.choice("ends", "how the ends are held", list(ENDS))
    fc = page.given("fc", STRESS, "crushing strength of the concrete", above=0)
    Ec = page.given("Ec", STRESS, "its modulus", above=0)
    page.require(fc < Ec, "fc must be less than Ec")
    factors = {name: buckling_length(supports) for name, supports in ENDS.items()}
    limit, slope = sp.Symbol("slenderness_limit", real=True), page.unknown("slope", STRESS)
    factor = page.let("length_factor", ends.select(factors), "buckling length over length")
    buckling = Buckling(fc, Ec, factor, limit, slope)
    elastic = ELASTIC_SHARE * fc
    page.let(limit.name, sp.sqrt(buckling.euler(1) / elastic), "Euler's stress is still elastic")
    page.solve(slope, sp.Eq(fc - slope * limit, elastic), "the line meets Euler's curve there")
    return buckling
