"""Koenen's method of 1886, which puts the neutral axis at mid-depth whatever the steel."""

import sympy as sp

from rckern.derivations.beams.bending import Section, report_true_stresses
from rckern.derivations.beams.materials import allowable_concrete, allowable_steel, state_materials
from rckern.derivations.beams.outline import rectangle
from rckern.derivations.language import AREA, LENGTH, MOMENT, RATIO, Page
from rckern.derivations.mechanics import Band, force, moment, plane, strain

page = Page(
    "koenen_design",
    "Depth and steel of a slab by Koenen's historical method, beside its true stresses",
    notes="""
        The method ignores compatibility, so the true stresses differ from the allowable ones, and
        the concrete is usually overstressed. To design, use required_depth.
    """,
    source="Theory of calculation, eqs. 627-635",
)

b = page.given("b", LENGTH, "width", above=0)
M = page.given("M", MOMENT, "bending moment", above=0)
materials = state_materials(page)
sigma_c, sigma_s = allowable_concrete(page), allowable_steel(page)
cover = page.given(
    "a_ratio",
    RATIO,
    "a_bot / h; Koenen took 1/12, others 1/6",
    above=0,
    at_most=0.4,
    default=1 / 12,
)

h, As = sp.Symbol("h", real=True), page.unknown("As_bot", AREA)
zone, stresses, d = [Band(b, 0, h / 2, strain)], plane(0, h / 2, 2 * sigma_c / h), h * (1 - cover)
page.let("h", sp.sqrt(M / (moment(zone, stresses, d) / h**2)), "moments about the steel")
page.solve(As, sp.Eq(As * sigma_s, force(zone, stresses)), "pure bending has no net force")
page.claim(moment(zone, stresses, d), M, "moment equilibrium of the assumed stresses")

page.output("h", LENGTH, h, "overall depth, by Koenen")
page.output("a_bot", LENGTH, cover * h, "bottom face to the steel")
page.output("As_bot", AREA, As, "area of the steel, by Koenen")
report_true_stresses(page, Section.cracked(rectangle(b), materials, (As, d)), M)

page.example(b=1000, M=1e7, n=15, sigma_c_allow=3, sigma_s_allow=75)
