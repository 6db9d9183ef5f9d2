"""The least steel in two layers that keeps a section within its allowable stresses.

A strain plane fixes both areas, through the moments about each layer. For one direction of the
plane, the areas are linear in the inverse of its size, so the least sum lies where a material
reaches its limit or a layer vanishes. That leaves the direction to search for.
"""

from dataclasses import dataclass

import sympy as sp

from rckern.derivations.beams.materials import Limits, Materials
from rckern.derivations.beams.outline import Outline
from rckern.derivations.language import AREA, LENGTH, Page, Status, either
from rckern.derivations.mechanics import Band, Layer, force, moment, plane, strain, z

TWO_LAYERS = 1 + sp.Rational(1, 10**9)
"""Weighs on a design with two layers, so that one with a single layer wins a tie."""


@dataclass(frozen=True)
class Loaded:
    """A section whose steel is unknown, under N and the moment `Ms` about the bottom steel.

    The concrete that takes compression ends at the depth `underside`.
    """

    outline: Outline
    h: sp.Expr
    underside: sp.Expr
    d: sp.Expr
    d_outer: sp.Expr
    a_top: sp.Expr
    materials: Materials
    limits: Limits
    N: sp.Expr
    Ms: sp.Expr

    def compressed(self, page: Page, tag: str, top: sp.Expr, curvature: sp.Expr) -> list[Band]:
        """The concrete that a strain plane compresses, whichever way it bends."""
        axis = sp.Min(sp.Max(top / curvature, 0), self.h)
        level = sp.Eq(curvature, 0)
        ends = (
            either(curvature < 0, axis, 0),
            sp.Piecewise((axis, curvature > 0), (0, level & (top <= 0)), (self.h, True)),
        )
        first, last = (
            page.let(f"{name}_{tag}", depth, f"depth at which the compression {name}")
            for name, depth in zip(("starts", "ends"), ends, strict=True)
        )
        outline, law = self.outline, self.materials.compressed
        cut = sp.Min(sp.Max(outline.h_flange, first), last)
        cut = page.let(f"cut_{tag}", cut, "and at which it passes from the flange to the web")
        return [Band(outline.b_flange, first, cut, law), Band(outline.b_counted, cut, last, law)]

    def net_stress(self, there: sp.Expr) -> sp.Expr:
        """In a bar at some strain, less that of any concrete that it displaces."""
        laws = (self.materials.net_steel(compressed=side) for side in (True, False))
        return either(there > 0, *(law.subs(strain, there) for law in laws))


def derive_least_steel(page: Page, s: Loaded, gross_area: sp.Expr) -> None:
    """Declares As_bot, As_top, top_strain, curvature and x."""
    plain, plain_top, plain_curvature = _without_steel(page, s)
    page.minimise(
        "turn",
        lambda turn: _steel_for_direction(page, s, turn),
        "the direction of the strain plane that needs the least steel",
        between=(0, 1, 2, 3, 3.5, 4),
    )
    named = page.named
    page.require(
        plain | (named("total") < gross_area),
        "no steel in the layers given keeps the stresses within their limits, unless it is more "
        "steel than concrete: deepen the section, or give a_top for top steel",
        Status.NO_DESIGN,
        about=[s.h, s.a_top, s.N, named("M")],
    )

    def of_best(none: sp.Expr, bottom: sp.Expr, top: sp.Expr, both: sp.Expr) -> sp.Expr:
        wins = [named(f"total_{layers}") <= named("total") for layers in ("bot", "top")]
        return sp.Piecewise((none, plain), (bottom, wins[0]), (top, wins[1]), (both, True))

    shrink = page.let(
        "shrink",
        of_best(sp.S.One, *(named(f"shrink_{layers}") for layers in ("bot", "top", "both"))),
        "the trial plane over the true one",
    )
    reason = "the least steel"
    As_bot = page.let("As_bot", of_best(0, named("bot_alone"), 0, named("bot_of_both")), reason)
    As_top = page.let("As_top", of_best(0, 0, named("top_alone"), named("top_of_both")), reason)
    top, curvature = (
        page.let(f"least_{name}", either(plain, own, named(f"trial_{name}") / shrink), meaning)
        for name, own, meaning in [
            ("top_strain", plain_top, "strain at the top face"),
            ("curvature", plain_curvature, "loss of strain per depth"),
        ]
    )
    strains = plane(top, 0, curvature)
    depth = either(curvature < 0, s.h - top / curvature, top / sp.Abs(curvature))
    axis = page.let("least_x", depth, "depth of the axis from the more compressed face")
    for name, value in [("x", axis), ("top_strain", top), ("curvature", curvature)]:
        page.let(name, value, "that of the least steel")

    parts: list[Band | Layer] = [*s.compressed(page, "found", top, curvature)]
    parts += [
        Layer(area, at, s.net_stress(strains.subs(z, at)))
        for area, at in [(As_bot, s.d), (As_top, s.a_top)]
    ]
    page.claim(force(parts, strains), s.N, "force equilibrium, integrated afresh")
    page.claim(moment(parts, strains, s.d), s.Ms, "and that of moments")


def _without_steel(page: Page, s: Loaded) -> tuple[sp.Symbol, sp.Expr, sp.Expr]:
    """Whether the concrete alone suffices, and then its strain at the top and its curvature."""
    outline, law = s.outline, s.materials.compressed
    line = page.let("z_load", either(s.N > 0, s.d - s.Ms / s.N, 0), "depth of the load's line")
    # Only a flange with no web can have the load below its centroid, and it is symmetric.
    turned = page.let(
        "turned", sp.Eq(outline.b_counted, 0) & (line > s.underside / 2), "its underside is pressed"
    )
    reach = page.let("reach", either(turned, s.underside - line, line), "from the pressed face")
    inside = page.let("inside", reach > 0, "a compression acts inside the concrete")

    fade = page.unknown("fade", 1 / LENGTH)
    depth, cut = (either(fade * end > 1, 1 / fade, end) for end in (s.h, outline.h_flange))
    zone, shape = outline.zone(depth, cut, law), plane(1, 0, fade)
    page.root(
        fade,
        sp.Eq(moment(zone, shape, reach), 0, evaluate=False),
        "with no steel, the stresses act under the load",
        between=(0, either(inside, 1 / reach, 0)),
    )
    face = page.let(
        "plain_face", either(inside, s.N / force(zone, shape), 0), "and balance its force"
    )
    plain = page.let(
        "plain",
        (inside & (face <= s.limits.eps_c)) | (sp.Eq(s.N, 0) & sp.Eq(s.Ms, 0)),
        "the concrete needs no steel",
    )
    slope = either(inside, face * fade, 0)
    return plain, either(turned, face - slope * s.underside, face), either(turned, -slope, slope)


def _steel_for_direction(page: Page, s: Loaded, turn: sp.Symbol) -> sp.Symbol:
    """The least total steel, or infinity.

    A design may be found only in a narrow range beside a whole `turn`, where one layer has no
    strain, or beside 3.5, which is uniform compression.
    """
    eps_c, eps_s = s.limits.eps_c, s.limits.eps_s
    at_top = page.let("trial_at_top", eps_c * (sp.Abs(turn - 2) - 1), "strain at the top steel")
    at_bot = page.let(
        "trial_at_bot",
        either(turn < 2, eps_s * (sp.Abs(turn - 1) - 1), eps_c * (1 - sp.Abs(turn - 3))),
        "strain at the bottom steel",
    )
    curvature = page.let("trial_curvature", (at_top - at_bot) / (s.d - s.a_top), "plane sections")
    top = page.let("trial_top_strain", at_top + curvature * s.a_top, "strain at the top face")
    strains = plane(top, 0, curvature)
    zone = s.compressed(page, "trial", top, curvature)

    # Moments about one layer leave the other's area as the only unknown.
    layers = {"top": (s.a_top, at_top, s.d), "bot": (s.d, at_bot, s.a_top)}
    concrete, load, per_area = {}, {}, {}
    for name, (depth, there, pivot) in layers.items():
        other = "about the other layer"
        concrete[name] = page.let(
            f"concrete_for_{name}", moment(zone, strains, pivot), f"the concrete's moment {other}"
        )
        load[name] = s.Ms + s.N * (pivot - s.d)
        stress = page.let(f"net_{name}", s.net_stress(there), "net stress in this layer")
        per_area[name] = moment([Layer(1, depth, stress)], strains, pivot)

    def area(name: str, layer: str, shrink: sp.Expr) -> sp.Symbol:
        unknown = page.unknown(name, AREA)
        balance = sp.Eq(concrete[layer] + unknown * per_area[layer], shrink * load[layer])
        return page.solve(unknown, balance, "moments about the other layer")

    pressed = sp.Max(top, strains.subs(z, s.underside)) / eps_c
    outer = sp.Max(sp.Abs(at_bot), sp.Abs(strains.subs(z, s.d_outer)))
    usage = {
        name: page.let(f"usage_{name}", sp.Max(pressed, most / eps_s), "strains over their limits")
        for name, most in [("top", sp.Abs(at_top)), ("bot", outer)]
    }
    totals = []
    for name, other, allowed in [("bot", "top", sp.true), ("top", "bot", s.a_top > 0)]:
        # A load right through the layer needs no concrete, and leaves the plane's size open.
        through = sp.Eq(load[other], 0) & sp.Eq(concrete[other], 0)
        shrink = page.let(
            f"shrink_{name}",
            either(through, usage[name], concrete[other] / load[other]),
            "with this layer alone, the concrete takes the load's moment about it",
        )
        alone = area(f"{name}_alone", name, shrink)
        works = allowed & (shrink >= usage[name]) & (alone >= 0)
        totals.append(page.let(f"total_{name}", either(works, alone, sp.oo), "if it works"))
    shrink = page.let("shrink_both", sp.Max(*usage.values()), "with both, a limit is reached")
    both = [area(f"{name}_of_both", name, shrink) for name in layers]
    works = (s.a_top > 0) & (both[0] >= 0) & (both[1] >= 0)
    totals.append(
        page.let("total_both", either(works, TWO_LAYERS * sum(both), sp.oo), "if it works")
    )
    return page.let("total", sp.Min(*totals), "the least of the three")
