"""The least depth at which given steel carries a moment."""

import sympy as sp

from rckern.derivations.beams.design import Design
from rckern.derivations.beams.materials import state_limits, state_materials
from rckern.derivations.language import AREA, LENGTH, MOMENT, RATIO, STRESS, Page, Status
from rckern.derivations.mechanics import Band, plane

page = Page(
    "depth_for_steel",
    "Least depth of a singly reinforced rectangle with given steel",
    notes="Both allowable stresses are given as positive. Use any one consistent system of units.",
    source="Theory of calculation, eq. 361",
)

b = page.given("b", LENGTH, "width", above=0)
As = page.given("As_bot", AREA, "area of the steel", above=0)
M = page.given("M", MOMENT, "bending moment", above=0)
materials = state_materials(page)
limits = state_limits(page, materials)

k, depth = page.unknown("k", RATIO), sp.Symbol("depth", positive=True)


def section(d: sp.Expr, curvature: sp.Expr) -> Design:
    zone = [Band(b, 0, k * d, materials.compressed)]
    return Design(zone, plane(0, k * d, curvature), materials, d)


(depth_of_k,) = sp.solve(section(depth, 1).force(As), depth)
at_limit = {"steel": limits.eps_s / ((1 - k) * depth), "concrete": limits.eps_c / (k * depth)}
carried = {
    name: sp.factor(section(depth, curvature).moment().subs(depth, depth_of_k))
    for name, curvature in at_limit.items()
}

k_both = page.let("k_balanced", limits.k, "x / d with both materials at their limits")
M_both = page.let("M_balanced", carried["steel"].subs(k, k_both), "what this steel carries then")

for name, when in [("steel", M >= M_both), ("concrete", sp.true)]:
    with page.regime(name, when, f"the {name} is at its limit"):
        above, below = sp.fraction(carried[name])
        balance = sp.Eq(above, M * below, evaluate=False)
        reason = "moments, with the depth from force equilibrium"
        page.root(k, balance, reason, between=(0, 1), start=k_both)
        d = page.let("d", sp.factor(depth_of_k), "pure bending has no net force")
        curvature = page.let("curvature", at_limit[name].subs(depth, d), f"the {name}'s limit")

page.require(As < b * d, "M is so small that there is more steel than concrete", Status.NO_DESIGN)
found = section(d, curvature)
page.claim(found.force(As), 0, "force equilibrium")
page.claim(found.moment(), M, "moment equilibrium")
page.output("d", LENGTH, d, "effective depth: top face to the steel's centroid")
page.output("x", LENGTH, k * d, "depth of the neutral axis")
page.output("sigma_c", STRESS, found.sigma_c, "greatest concrete compression")
page.output("sigma_s_bot", STRESS, found.steel_stress(d), "stress in the steel, tension negative")

page.example(b=300, As_bot=1200, M=1e8, n=15, sigma_c_allow=8, sigma_s_allow=180)

page.agrees_with("rect_stress", "the design, fed back", "x sigma_c sigma_s_bot", h=2 * d, a_bot=d)
