"""A given section in pure bending: its neutral axis, its stiffness and its stresses."""

from dataclasses import dataclass

import sympy as sp

from rckern.derivations.beams.materials import Materials, state_materials
from rckern.derivations.beams.outline import Outline, state_outline, state_width
from rckern.derivations.language import AREA, LENGTH, STRESS, Page, either, is_on
from rckern.derivations.mechanics import (
    Band,
    Layer,
    Load,
    Parts,
    force,
    force_equilibrium,
    moment,
    plane,
    strain,
    z,
)


@dataclass(frozen=True)
class Section:
    """Two strips that meet at the depth `junction`, and two layers of bars."""

    b_upper: sp.Expr
    b_lower: sp.Expr
    b_lower_counted: sp.Expr
    junction: sp.Expr
    h: sp.Expr
    As_bot: sp.Expr
    d: sp.Expr
    As_top: sp.Expr
    a_top: sp.Expr
    materials: Materials
    a_bot: sp.Expr = sp.S.Zero

    @classmethod
    def cracked(
        cls,
        outline: Outline,
        materials: Materials,
        bottom: tuple[sp.Expr, sp.Expr],
        top: tuple[sp.Expr, sp.Expr] = (sp.S.Zero, sp.S.Zero),
    ) -> "Section":
        """From the area and depth of each layer. Cracked, it may as well end at the bottom one."""
        widths = outline.b_flange, outline.b, outline.b_counted
        return cls(*widths, outline.h_flange, bottom[1], *bottom, *top, materials)

    @property
    def concrete_area(self) -> sp.Expr:
        return self.b_upper * self.junction + self.b_lower * (self.h - self.junction)

    def bands(self, cuts: tuple[sp.Expr, sp.Expr]) -> list[Band]:
        """The concrete, with each strip compressed above its cut."""
        compressed, stretched = self.materials.compressed, self.materials.stretched
        return [
            Band(self.b_upper, 0, cuts[0], compressed),
            Band(self.b_upper, cuts[0], self.junction, stretched),
            Band(self.b_lower_counted, self.junction, cuts[1], compressed),
            Band(self.b_lower, cuts[1], self.h, stretched),
        ]

    def bottom_bars(self) -> Layer:
        return Layer(self.As_bot, self.d, self.materials.net_steel(compressed=False))

    def top_bars(self, is_compressed: sp.Basic) -> Layer:
        ratios = (self.materials.net_steel(compressed=side) / strain for side in (True, False))
        return Layer(self.As_top * either(is_compressed, *ratios), self.a_top, strain)


@dataclass(frozen=True)
class Bent:
    """`bands` are the concrete: above the axis's strip, in it on each side, and below it."""

    section: Section
    x: sp.Symbol
    I: sp.Symbol
    in_lower: sp.Symbol
    bands: list[Band]
    top_bars: Layer

    def first_moment(self, parts: Parts) -> sp.Expr:
        """Of transformed parts about the axis, which is their force under unit curvature."""
        return force(parts, plane(0, self.x, 1))

    def compression(self) -> sp.Expr:
        """The first moment of all that is compressed."""
        return self.first_moment(self.bands[:2]) + sp.Max(self.first_moment([self.top_bars]), 0)

    def stress(self, law: sp.Expr, depth: sp.Expr, M: sp.Expr) -> sp.Expr:
        return law.subs(strain, plane(0, self.x, M / self.I).subs(z, depth))

    def sigma_c(self, M: sp.Expr) -> sp.Expr:
        return self.stress(self.section.materials.compressed, 0, M)

    def sigma_s(self, M: sp.Expr, depth: sp.Expr | None = None) -> sp.Expr:
        """At a depth, or in the bottom steel."""
        depth = self.section.d if depth is None else depth
        return self.stress(self.section.materials.steel, depth, M)

    def sigma_ct(self, M: sp.Expr) -> sp.Expr:
        return self.stress(self.section.materials.stretched, self.section.h, M)


def state_section(page: Page, *, rare: bool = True) -> Section:
    """`rare` asks for a second, lean kernel without the rarer options."""
    b = state_width(page)
    h = page.given("h", LENGTH, "overall height", above=0)
    As_bot = page.given("As_bot", AREA, "area of the bottom steel", above=0)
    a_bot = page.given("a_bot", LENGTH, "bottom face to the bottom steel's centroid", above=0)
    As_top = page.given("As_top", AREA, "area of the top steel", at_least=0, default=0)
    a_top = page.given(
        "a_top", LENGTH, "top face to the top steel's centroid", at_least=0, default=0
    )
    outline = state_outline(page, b)
    below = is_on(
        page.switch("flange_below", "whether the flange is at the bottom, in tension", rare=rare)
    )
    materials = state_materials(page, tension=True, deduct=True, rare=rare)

    page.require(a_bot + a_top < h, "a_bot and a_top must together be less than h")
    page.require(sp.Eq(As_top, 0) | (a_top > 0), "As_top needs an a_top above 0")
    page.require(outline.h_flange < h, "h_flange must be less than the overall height h")
    page.require(~below | (outline.h_flange > 0), "flange_below needs a flange")
    page.require(~below | (outline.b_counted > 0), "ignore_web cannot go with flange_below")
    lower = page.let("b_lower", either(below, outline.b_flange, b), "width of the lower strip")
    section = Section(
        page.let("b_upper", either(below, b, outline.b_flange), "width of the upper strip"),
        lower,
        page.let(
            "b_lower_counted", either(below, lower, outline.b_counted), "of it, what is compressed"
        ),
        page.let(
            "junction", either(below, h - outline.h_flange, outline.h_flange), "where they meet"
        ),
        h,
        As_bot,
        page.let("d", h - a_bot, "effective depth"),
        As_top,
        a_top,
        materials,
        a_bot,
    )
    page.require(
        As_bot + As_top < section.concrete_area, "the steel area must be less than the concrete's"
    )
    return section


def bend(page: Page, section: Section, x_name: str = "x") -> Bent:
    """The net force grows as the axis sinks, so a trial axis shows on which side the true is."""
    junction, materials = section.junction, section.materials

    def lies_below(depth: sp.Expr, cuts: tuple[sp.Expr, sp.Expr]) -> sp.Basic:
        bars = [section.bottom_bars(), section.top_bars(section.a_top < depth)]
        return force([*section.bands(cuts), *bars], plane(0, depth, 1)) < 0

    in_lower = page.let(
        "in_lower", lies_below(junction, (junction, junction)), "the axis is in the lower strip"
    )
    top_bars = section.top_bars(sp.true)
    if materials.deduct != 0:
        cuts = (
            page.let(
                "upper_cut", sp.Min(section.a_top, junction), "upper strip above the top bars"
            ),
            page.let(
                "lower_cut", sp.Max(section.a_top, junction), "lower strip above the top bars"
            ),
        )
        above = page.let(
            "top_compressed", lies_below(section.a_top, cuts), "the axis is below them"
        )
        area = page.let("At_top", section.top_bars(above).area, "transformed area of the top steel")
        top_bars = Layer(area, section.a_top, strain)

    def of_strip(name: str, lower: sp.Expr, upper: sp.Expr, what: str) -> sp.Symbol:
        return page.let(name, either(in_lower, lower, upper), f"{what} of the axis's strip")

    top = of_strip("strip_top", junction, 0, "top")
    bottom = of_strip("strip_bottom", section.h, junction, "bottom")
    counted = of_strip("b_above", section.b_lower_counted, section.b_upper, "compressed width")
    width = of_strip("b_below", section.b_lower, section.b_upper, "width")
    x = sp.Symbol(x_name, real=True)
    bands = [
        Band(section.b_upper, 0, top, materials.compressed),
        Band(counted, top, x, materials.compressed),
        Band(width, x, bottom, materials.stretched),
        Band(section.b_lower, bottom, section.h, materials.stretched),
    ]
    parts: Parts = [*bands, top_bars, section.bottom_bars()]

    sunk = page.unknown("x_in_strip", LENGTH)
    balance = force_equilibrium(parts, plane(0, x, 1), Load(0, {}))
    balance = sp.Eq(balance.lhs.subs(x, top + sunk), balance.rhs, evaluate=False)
    page.solve_rising(sunk, balance, "pure bending has no net force")
    page.let(x_name, top + sunk, "depth of the neutral axis")
    page.require(x < section.d, "the bottom steel must lie below the neutral axis")
    I = page.let("I", moment(parts, plane(0, x, 1), x), "the moment that gives unit curvature")
    cuts = sp.Min(x, junction), sp.Max(x, junction)
    whole: Parts = [
        *section.bands(cuts),
        section.top_bars(section.a_top < x),
        section.bottom_bars(),
    ]
    page.claim(force(whole, plane(0, x, 1)), 0, "force equilibrium, integrated afresh")
    page.claim(moment(whole, plane(0, x, 1), 0), I, "moment equilibrium, integrated afresh")
    return Bent(section, x, I, in_lower, bands, top_bars)


def report_true_stresses(page: Page, section: Section, M: sp.Expr) -> None:
    """Beside a historical method: what plane sections and Hooke's law give for its section."""
    bent = bend(page, section, "x_exact")
    page.output("x_exact", LENGTH, bent.x, "true depth of the neutral axis")
    page.output("sigma_c_exact", STRESS, bent.sigma_c(M), "true greatest concrete compression")
    page.output("sigma_s_exact", STRESS, bent.sigma_s(M), "true steel stress, tension negative")
