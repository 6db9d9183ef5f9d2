"""Hennebique's method: a uniform stress, and half of the moment to each side of the axis."""

import sympy as sp

from rckern.derivations.beams.bending import Section, report_true_stresses
from rckern.derivations.beams.materials import allowable_steel, state_materials
from rckern.derivations.beams.outline import state_outline, state_width
from rckern.derivations.language import AREA, LENGTH, MOMENT, STRESS, Page, Status, either

page = Page(
    "hennebique_design",
    "Steel of a slab or T by Hennebique's historical method, beside its true stresses",
    notes="""
        The method meets neither force equilibrium nor compatibility, so the true stresses differ
        from the assumed ones. To design, use required_steel.
    """,
    source="Theory of calculation, eqs. 636-645",
)

b = state_width(page)
d = page.given("d", LENGTH, "effective depth: top face to the bottom steel", above=0)
M = page.given("M", MOMENT, "bending moment", above=0)
materials = state_materials(page)
sigma_c = page.given("sigma_c_mean", STRESS, "uniform compression that is assumed", above=0)
sigma_s = allowable_steel(page)
outline = state_outline(page, b, web_option=False)
As_top = page.given("As_top", AREA, "area of the top steel", at_least=0, default=0)
a_top = page.given("a_top", LENGTH, "top face to the top steel's centroid", at_least=0, default=0)
t = outline.h_flange
page.require(sp.Eq(As_top, 0) | (a_top > 0), "As_top needs an a_top above 0")
page.require((t < d) & (a_top < d), "h_flange and a_top must be less than d")

x, As = page.unknown("x", LENGTH), page.unknown("As_bot", AREA)
slab = page.let("b_slab", either(t > 0, 0, b), "a T's web is not counted")
concrete = sigma_c * (slab * x**2 / 2 + outline.b_flange * t * (x - t / 2))
page.solve_rising(
    x, sp.Eq(concrete + sigma_s * As_top * (x - a_top), M / 2), "the compression gives half of M"
)
page.require(x < d, "the assumed axis lies below the steel: deepen the section", Status.NO_DESIGN)
page.solve(As, sp.Eq(As * sigma_s * (d - x), M / 2), "and the tension the other half")
page.require(
    As < b * d + (outline.b_flange - b) * t,
    "it would need more steel than concrete",
    Status.NO_DESIGN,
)

page.output("x", LENGTH, x, "depth of the neutral axis, by Hennebique")
page.output("As_bot", AREA, As, "area of the bottom steel, by Hennebique")
page.flag(
    "in_range",
    (t > 0) | ((2 * d >= 3 * x) & (2 * d <= 5 * x)),
    "0 for a slab outside his limits, 1.5 x <= d <= 2.5 x, else 1",
)
report_true_stresses(page, Section.cracked(outline, materials, (As, d), (As_top, a_top)), M)

page.example(b=1000, d=130, M=1e7, n=15, sigma_c_mean=2.5, sigma_s_allow=100)
page.example(
    b=250,
    d=450,
    M=1e8,
    n=15,
    sigma_c_mean=2.5,
    sigma_s_allow=100,
    b_flange=1500,
    h_flange=100,
    As_top=400,
    a_top=40,
)
