"""The inputs, the transformed section and the load."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from rckern.derivations.language import AREA, FORCE, LENGTH, MOMENT, RATIO, Page
from rckern.derivations.laws import linear
from rckern.derivations.mechanics import (
    Band,
    Layer,
    Load,
    OwnInertia,
    Parts,
    branch,
    force,
    modular_ratio,
    plane,
    strain,
)
from rckern.derivations.sections.strips import Strip, View, whole


@dataclass(frozen=True)
class Bars:
    """A layer of bars, with its transformed areas when compressed and when stretched."""

    name: str
    area: sp.Symbol
    compressed: sp.Symbol
    stretched: sp.Symbol

    def transformed(self, is_compressed: sp.Basic) -> sp.Expr:
        return sp.Piecewise((self.compressed, is_compressed), (self.stretched, True))


@dataclass(frozen=True)
class Model:
    """The section, its materials and its load."""

    upright: View
    M: sp.Symbol
    unloaded: sp.Symbol
    bars: Sequence[Bars]
    concrete: sp.Expr
    steel: sp.Expr
    net_steel: sp.Expr
    own_inertia: sp.Expr = sp.S.Zero
    """Of the steel about its layers' own centroids, transformed."""

    def parts(self, view: View, cuts: Sequence[sp.Expr], areas: Sequence[sp.Expr]) -> Parts:
        """The transformed section, compressed above the cuts."""
        return [*self.bands(view, cuts), *self.layers(view, areas)]

    def layers(self, view: View, transformed_areas: Sequence[sp.Expr]) -> Parts:
        """The steel, replaced by a material with the modulus E_c."""
        pairs = zip(transformed_areas, view.bar_depths, strict=True)
        return [*(Layer(*pair, strain) for pair in pairs), OwnInertia(self.own_inertia, strain)]

    def bands(self, view: View, cuts: Sequence[sp.Expr]) -> list[Band]:
        above, below = (branch(self.concrete, compressed=side) for side in (True, False))
        return view.bands(cuts, above, below)


def state_the_model(page: Page, strips: Sequence[Strip], *, lean: bool = True) -> Model:
    """`lean` asks for a second kernel without the rarer options."""
    h = strips[-1].bottom
    As_bot = page.given("As_bot", AREA, "area of the bottom steel", at_least=0)
    a_bot = page.given("a_bot", LENGTH, "bottom face to the bottom steel's centroid", at_least=0)
    As_top = page.given("As_top", AREA, "area of the top steel", at_least=0, default=0)
    a_top = page.given(
        "a_top", LENGTH, "top face to the top steel's centroid", at_least=0, default=0
    )
    n = page.given("n", RATIO, "modular ratio Es / Ec", above=0)
    N = page.given("N", FORCE, "axial force, compression positive", default=0)
    M = page.given("M", MOMENT, "bending moment, positive when it compresses the top")
    n_tension = page.given(
        "n_tension",
        RATIO,
        "n', the concrete's modulus in tension over that in compression",
        at_least=0,
        at_most=1,
        default=0,
        rare=lean,
    )
    deduct = page.switch("deduct_bars", "whether the bars displace concrete", rare=lean)

    gross = whole(strips, strain)
    for area, cover in [(As_bot, a_bot), (As_top, a_top)]:
        page.require(
            ((cover > 0) & (cover < h)) | (sp.Eq(area, 0) & (cover <= h)),
            f"{cover} must lie inside the section: above 0 and below h",
            about=[cover, h],
        )
    page.require(
        As_bot + As_top < force(gross, sp.Integer(1)),
        "the steel area must be less than the concrete's",
    )
    page.require(sp.Eq(deduct, 0) | (n >= 1), "n must be at least 1 when bars displace concrete")

    concrete = linear.in_stress_units(linear.concrete(n_tension))
    steel = linear.in_stress_units(linear.steel(n))
    net_steel = steel - deduct * concrete
    bars = [
        Bars(
            name,
            area,
            page.let(
                f"At_{name}_c",
                area * modular_ratio(page, net_steel, compressed=True),
                f"transformed area of {area} in compression",
            ),
            page.let(
                f"At_{name}_t",
                area * modular_ratio(page, net_steel, compressed=False),
                f"transformed area of {area} in tension",
            ),
        )
        for name, area in [("bot", As_bot), ("top", As_top)]
    ]

    z_c = page.unknown("z_c", LENGTH)
    page.solve(z_c, sp.Eq(force(gross, plane(0, z_c, 1)), 0), "depth of the gross centroid")
    levels = {
        "top_face": sp.Integer(0),
        "bottom_face": h,
        "bot_bars": h - a_bot,
        "top_bars": a_top,
    }
    # Named once, so that a load right through a layer has exactly no moment about it.
    moments = {
        depth: page.let(
            f"M_{name}", M + N * (depth - z_c), f"the load's moment about the {spoken(name)}"
        )
        for name, depth in levels.items()
    }
    upright = View(strips, [h - a_bot, a_top], Load(N, moments))
    unloaded = page.let("unloaded", sp.Eq(N, 0) & sp.Eq(M, 0), "there is no load")
    return Model(upright, M, unloaded, bars, concrete, steel, net_steel)


def spoken(name: str) -> str:
    return name.replace("bot_", "bottom_").replace("_", " ")
