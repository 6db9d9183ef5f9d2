"""The lightest mesh of a historical catalogue that gives a slab its steel."""

import sympy as sp

from rckern.derivations.language import AREA, LENGTH, RATIO, Page, Status

CATALOGUE = [
    *((0.075, 0.27, 72), (0.10, 0.37, 81), (0.125, 0.46, 63), (0.15, 0.55, 84), (0.20, 0.73, 63)),
    *((0.25, 0.92, 48), (0.30, 1.10, 84), (0.35, 1.28, 72), (0.40, 1.46, 84), (0.45, 1.65, 75)),
    *((0.50, 1.83, 69), (0.55, 2.01, 63), (0.60, 2.19, 57), (0.75, 2.74, 45), (1.00, 3.66, 33)),
]
"""Square inches in a foot of width, pounds in a square foot, and inches across a sheet."""

ROUNDING = 1e-9
STEPS = "the catalogue has only some sizes"

page = Page(
    "expanded_metal",
    "Lightest expanded metal that gives a required steel area",
    notes="The catalogue is historical: diamonds of 3 by 8 inches, in sheets 12 feet long.",
    source="Theory of calculation, table 84",
)

As = page.given("As", AREA, "steel area that is needed", above=0)
b = page.given("b", LENGTH, "width that it is needed in", above=0)
inch = page.unit("inch", LENGTH, "1 inch in your units, such as 25.4 if in mm", above=0)
page.doubt(
    (b < 2 * inch) | (b > 800 * inch),
    "b is not 2 to 800 inches; inch must be 1 inch in the unit of b, such as 25.4 if in mm",
)

needed = page.let("needed", 12 * As / (b * inch) * (1 - ROUNDING), "square inches in a foot")
page.require(needed <= CATALOGUE[-1][0], "no single mesh has so much steel", Status.NO_DESIGN)


def lightest(column: int) -> sp.Expr:
    enough = [(row[column], needed <= row[0]) for row in CATALOGUE[:-1]]
    return sp.Piecewise(*enough, (CATALOGUE[-1][column], True))


page.output(
    "As_mesh",
    AREA,
    lightest(0) * b * inch / 12,
    "steel area of the mesh in that width",
    jumps=STEPS,
)
page.output(
    "weight_psf",
    RATIO,
    lightest(1),
    "its weight in pounds a square foot, which names it",
    jumps=STEPS,
)
page.output("sheet_width", LENGTH, lightest(2) * inch, "greatest width of a sheet", jumps=STEPS)

page.table(
    "meshes",
    "Expanded metal (Theory of calculation, table 84)",
    {"b": [12], "inch": [1], "As": [row[0] for row in CATALOGUE]},
    alias="84",
)

page.example(As=600, b=1000, inch=25.4)
