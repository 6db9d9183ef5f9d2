"""The balanced slab that carries a live load and its own weight."""

import sympy as sp

from rckern.derivations.beams.design import Design
from rckern.derivations.beams.materials import state_limits, state_materials
from rckern.derivations.language import AREA, FORCE, LENGTH, MOMENT, RATIO, STRESS, Page
from rckern.derivations.mechanics import Band, plane

page = Page(
    "slab_depth",
    "Depth and steel of a slab from its span and live load, with its own weight",
    notes="""
        The cover below the steel's centroid is a_bot + cover_ratio d; give either. Use one unit
        of length throughout, in the span and the loads too.
    """,
    source="Theory of calculation, eqs. 355-358",
)

b = page.given("b", LENGTH, "width of the strip that the results are for", above=0)
span = page.given("span", LENGTH, "effective span", above=0)
load = page.given("load", STRESS, "load on each unit of area, finishes included", at_least=0)
weight = page.given("unit_weight", FORCE / LENGTH**3, "of reinforced concrete", at_least=0)
materials = state_materials(page)
limits = state_limits(page, materials)
a_bot = page.given("a_bot", LENGTH, "fixed part of the cover", at_least=0, default=0)
cover = page.given(
    "cover_ratio", RATIO, "part of the cover that grows with d", at_least=0, default=0
)
divisor = page.given("moment_divisor", RATIO, "M = w span^2 / moment_divisor", above=0, default=8)
page.require((a_bot > 0) | (cover > 0), "give the cover, as a_bot or as cover_ratio")
page.require((load > 0) | (weight > 0), "there must be a load or a unit_weight")

k = page.let("k", limits.k, "plane sections put the axis at k d")
d, As = page.unknown("d", LENGTH), page.unknown("As_bot", AREA)
zone = [Band(b, 0, k * d, materials.compressed)]
design = Design(zone, plane(0, k * d, limits.eps_c / (k * d)), materials, d)
h = d + a_bot + cover * d
M = (load + weight * h) * b * span**2 / divisor

# Solved for 1 / d, in which form the quadratic loses no digits.
thinness = page.unknown("thinness", 1 / LENGTH)
balance = sp.expand(((M - design.moment()) / (b * d**2)).subs(d, 1 / thinness))
page.solve_rising(thinness, sp.Eq(balance, 0), "the balanced section carries load and own weight")
page.let("d", 1 / thinness, "effective depth")
page.solve(As, sp.Eq(design.force(As), 0), "pure bending has no net force")
page.claim(design.moment(), M, "moment equilibrium")

page.output("d", LENGTH, d, "effective depth")
page.output("h", LENGTH, h, "overall depth")
page.output("As_bot", AREA, As, "area of steel in the strip")
page.output("M", MOMENT, M, "moment in the strip, own weight included")

page.example(
    b=1000,
    span=4000,
    load=0.005,
    unit_weight=25e-6,
    n=15,
    sigma_c_allow=8,
    sigma_s_allow=180,
    a_bot=25,
    cover_ratio=0.02,
)

page.agrees_with("required_depth", "with its own weight known, it is a beam", "d As_bot", M=M)
