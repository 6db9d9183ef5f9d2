"""How far apart ties may be, if a bar is not to buckle between them."""

import sympy as sp

from rckern.derivations.language import LENGTH, RATIO, STRESS, Page
from rckern.derivations.spans.span import buckling_length

page = Page(
    "tie_spacing",
    "Greatest spacing of a column's ties",
    notes="""
        The bar is elastic, and pinned at each tie. The other two limits are the Prussian rule's,
        and modern codes ask for closer ties.
    """,
    source="Theory of calculation, eq. 687",
)

diameter = page.given("diameter", LENGTH, "diameter of a straight bar", above=0)
sigma_s = page.given("sigma_s", STRESS, "its compression: n times the concrete's", above=0)
Es = page.given("Es", STRESS, "modulus of the steel", above=0)
width = page.given("width", LENGTH, "least width of the column", above=0)
safety = page.given("safety", RATIO, "against the bar's buckling", at_least=1, default=5)

area, inertia = sp.pi * diameter**2 / 4, sp.pi * diameter**4 / 64
unbraced = page.let(
    "unbraced",
    sp.pi * sp.sqrt(Es * inertia / (safety * sigma_s * area)) / buckling_length("simple"),
    "the length at which Euler's load is the bar's load times the safety",
)

with page.regime(
    "buckling", unbraced <= sp.Min(30 * diameter, width), "the bar's buckling governs"
):
    spacing = page.let("spacing", unbraced, "the least of the three limits")
with page.regime("diameters", 30 * diameter <= width, "30 diameters govern"):
    page.let("spacing", 30 * diameter, "the least of the three limits")
with page.otherwise("width", "the column's width governs"):
    page.let("spacing", width, "the least of the three limits")

page.output("spacing", LENGTH, spacing, "greatest spacing")
page.output("spacing_buckling", LENGTH, unbraced, "what buckling alone allows")

page.example(diameter=14, sigma_s=35, Es=2e5, width=400, safety=5)
