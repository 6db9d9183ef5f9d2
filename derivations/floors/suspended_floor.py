"""A floor hung on sagging wires, as Matrai's and Lilienthal's. The concrete carries nothing."""

import sympy as sp

from rckern.derivations.beams.materials import allowable_steel
from rckern.derivations.language import AREA, FORCE, LENGTH, Page

page = Page(
    "suspended_floor",
    "Tension and area of the wires of a suspended floor",
    notes="The source takes H as the wires' tension. At the supports it is T, which is greater.",
    source="Theory of calculation, eq. 654",
)

W = page.given("W", FORCE, "whole load on the wires, spread evenly over the span", at_least=0)
span = page.given("span", LENGTH, "span", above=0)
sag = page.given("sag", LENGTH, "sag at midspan", above=0)
sigma_s = allowable_steel(page)

H = page.unknown("H", FORCE)
page.solve(H, sp.Eq(H * sag, W / 2 * span / 4), "moments of one half about its support")
T = page.let("T", sp.sqrt(H**2 + (W / 2) ** 2), "the resultant at a support")

page.output("H", FORCE, H, "horizontal pull on each support, and the tension at midspan")
page.output("T", FORCE, T, "greatest tension")
page.output("As", AREA, T / sigma_s, "area of wire that T needs")

page.example(W=9000, span=3600, sag=250, sigma_s_allow=160)
