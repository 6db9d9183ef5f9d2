"""A rectangle that may have a flange."""

from dataclasses import dataclass

import sympy as sp

from rckern.derivations.language import LENGTH, Page, either, is_on
from rckern.derivations.mechanics import Band


@dataclass(frozen=True)
class Outline:
    """A rectangle has a flange as wide as its web, with no thickness.

    `b_counted` is the width of web whose compression is counted.
    """

    b: sp.Expr
    b_flange: sp.Expr
    h_flange: sp.Expr
    b_counted: sp.Expr

    def zone(self, x: sp.Expr, cut: sp.Expr, law: sp.Expr) -> list[Band]:
        """The concrete above an axis at `x`, where `cut` is the lesser of x and h_flange."""
        return [Band(self.b_flange, 0, cut, law), Band(self.b_counted, cut, x, law)]

    def zone_within(self, page: Page, in_web: sp.Basic, x: sp.Expr, law: sp.Expr) -> list[Band]:
        """The same, as polynomials in `x`, once it is known which part the axis is in."""
        cut = page.let("cut", either(in_web, self.h_flange, 0), "depth of flange wholly compressed")
        width = page.let(
            "width", either(in_web, self.b_counted, self.b_flange), "counted width at the axis"
        )
        return [Band(self.b_flange, 0, cut, law), Band(width, cut, x, law)]


def state_outline(page: Page, b: sp.Symbol, *, web_option: bool = True) -> Outline:
    b_flange = page.given(
        "b_flange", LENGTH, "overall width of the flange; 0 for none", at_least=0, default=0
    )
    h_flange = page.given("h_flange", LENGTH, "thickness of the flange", at_least=0, default=0)
    page.require(
        ((b_flange >= b) & (h_flange > 0)) | (sp.Eq(b_flange, 0) & sp.Eq(h_flange, 0)),
        "a flange needs both h_flange and a b_flange of at least the web's width b",
    )
    counted = b
    if web_option:
        ignore = page.switch("ignore_web", "whether to leave out the compression in the web")
        page.require(~is_on(ignore) | (h_flange > 0), "ignore_web needs a flange")
        counted = page.let("b_counted", either(is_on(ignore), 0, b), "web that takes compression")
    return Outline(b, page.let("b_top", sp.Max(b_flange, b), "greatest width"), h_flange, counted)


def state_width(page: Page) -> sp.Symbol:
    return page.given("b", LENGTH, "width, or that of the web", above=0)


def rectangle(b: sp.Expr) -> Outline:
    return Outline(b, b, sp.S.Zero, b)
