"""The depth and steel with which a moment brings both materials to their allowable stress."""

import sympy as sp

from rckern.derivations.beams import NOTES
from rckern.derivations.beams.design import Design, state_top_ratio
from rckern.derivations.beams.materials import state_limits, state_materials, state_outer_offset
from rckern.derivations.beams.outline import state_outline, state_width
from rckern.derivations.language import AREA, LENGTH, MOMENT, STRESS, Page, Status, either
from rckern.derivations.mechanics import Band, plane

page = Page(
    "required_depth",
    "Depth and steel of a rectangle or T for a moment, with both materials at their limits",
    notes=NOTES,
    source="Theory of calculation, eqs. 346-352, 427-439 and 471-486",
)

b = state_width(page)
M = page.given("M", MOMENT, "bending moment", above=0)
materials = state_materials(page, deduct=True)
limits = state_limits(page, materials)
outline = state_outline(page, b)
ratio = state_top_ratio(page)
a_top = page.given("a_top", LENGTH, "top face to the top steel's centroid", at_least=0, default=0)
offset = state_outer_offset(page)
page.require(sp.Eq(ratio, 0) | (a_top > 0), "top_ratio needs an a_top above 0")

k = page.let("k", limits.k, "plane sections: the axis's depth over the outer row's")
x, h_flange = page.unknown("x", LENGTH), outline.h_flange


def times_x(zone: list[Band], depth: sp.Expr) -> Design:
    """With the strains multiplied by the axis's depth, which keeps all a polynomial in it."""
    return Design(zone, plane(0, depth, limits.eps_c), materials, depth / k - offset, a_top)


def surplus(design: Design, depth: sp.Expr) -> sp.Expr:
    """Positive if the section carries more than M, with the steel that leaves no net force."""
    concrete = design.force()
    pull = concrete - design.force(As_bot=1, As_top=ratio)
    return (design.moment() - M * depth) * pull + (
        design.moment(ratio) - design.moment()
    ) * concrete


def flange_alone(depth: sp.Expr) -> Design:
    return times_x([Band(outline.b_flange, 0, depth, materials.compressed)], depth)


plain = page.unknown("x_plain", LENGTH)
per_depth = sp.factor(flange_alone(plain).moment().subs(offset, 0) / plain**3)
page.let("x_plain", sp.sqrt(M / per_depth), "the answer for a plain rectangle as wide as the top")
least = page.let(
    "x_least",
    sp.Max(either(ratio > 0, a_top, plain / 2), offset * k / (1 - k)),
    "the axis must lie below the top steel and above the bottom steel",
)
in_web = page.let(
    "in_web",
    (h_flange <= least) | (surplus(flange_alone(h_flange), h_flange) < 0),
    "an axis in the flange would not do",
)
zone = outline.zone_within(page, in_web, x, materials.compressed)
low = page.let("x_low", sp.Max(least, zone[1].top), "the least depth of the axis")
# The lever arm is at least 2x/3, and the stress in the flange at least half of that at the top.
needed = page.let("zone_needed", 4 * M / limits.sigma_c, "more than width times depth times x")
enough = either(
    outline.b_counted > 0,
    sp.sqrt(needed / outline.b),
    sp.Max(h_flange, needed / (outline.b_flange * h_flange)),
)
high = page.let("x_high", either(in_web, sp.Max(enough, 2 * low), h_flange), "and the greatest")

balance = surplus(times_x(zone, x), x)
page.require(
    balance.subs(x, low) <= 0,
    "M is so small that the top steel or the bottom steel's centroid would lie on the wrong side "
    "of the neutral axis",
    Status.NO_DESIGN,
    about=[M, a_top, offset],
)
start = sp.Min(sp.Max(plain, low), high)
reason = "moments about the bottom steel, with the steel from force equilibrium"
page.root(x, sp.Eq(balance, 0, evaluate=False), reason, between=(low, high), start=start)

d = page.let("d", x / k - offset, "effective depth")
design = Design(zone, plane(0, x, limits.eps_c / x), materials, d, a_top)
As = page.unknown("As_bot", AREA)
page.solve(As, sp.Eq(design.force(As, ratio * As), 0), "pure bending has no net force")
page.claim(design.moment(ratio * As), M, "moment equilibrium")
sigma_top = page.let("sigma_s_top", design.steel_stress(a_top), "stress in the top steel")
page.require(
    sp.Eq(ratio, 0) | (sigma_top <= limits.sigma_s),
    "the top steel would pass its allowable stress; lower sigma_c_allow",
    Status.NO_DESIGN,
)
page.require(
    (As > 0) & ((1 + ratio) * As < b * d + (outline.b_flange - b) * sp.Min(h_flange, d)),
    "it would need more steel than concrete",
    Status.NO_DESIGN,
)

page.output("d", LENGTH, d, "effective depth: top face to the bottom steel's centroid")
page.output("As_bot", AREA, As, "area of the bottom steel")
page.output("As_top", AREA, ratio * As, "area of the top steel")
page.output("x", LENGTH, x, "depth of the neutral axis")
page.output("sigma_s_top", STRESS, sigma_top, "stress in the top steel, if any", exists=ratio > 0)

page.example(b=300, M=1.2e8, n=15, sigma_c_allow=8, sigma_s_allow=180)
page.example(
    b=300,
    M=3e8,
    n=15,
    sigma_c_allow=8,
    sigma_s_allow=180,
    b_flange=1000,
    h_flange=110,
    top_ratio=0.3,
    a_top=40,
    outer_offset=20,
)

page.agrees_with(
    "beam_stress",
    "the design, fed back",
    "x sigma_s_top",
    h=2 * d + offset + h_flange,
    a_bot=d + offset + h_flange,
    As_bot=As,
    As_top=ratio * As,
)
