"""Concrete under a rigid plate. Every formula on this page is empirical."""

import sympy as sp

from rckern.derivations.language import AREA, FORCE, LENGTH, RATIO, STRESS, Page

page = Page(
    "bearing_strength",
    "Ultimate load of a plate that bears on part of a concrete block",
    notes="""
        Empirical, and a mean of tests on small blocks: no safety factor is included. Edge loading
        is eccentric loading with the plate at an edge. in_range is 0 for a corner, for a supporting
        area that does not contain the plate or is over three times as wide or long, and with a
        spiral, since both factors fit only the authors' one spiral, which they do not describe.
    """,
    source="Nakagawa, Fujii and Hojo, on the bearing strength of concrete under eccentric load",
)

fc = page.given("fc", STRESS, "compressive strength of the concrete", above=0)
plate_a = page.given("plate_a", LENGTH, "side of the plate along a", above=0)
plate_b = page.given("plate_b", LENGTH, "side of the plate along b", above=0)
a = page.given("a", LENGTH, "centre of the plate to the nearer edge, one way", above=0)
b = page.given("b", LENGTH, "the same, at right angles", above=0)
loading = page.choice("loading", "whether the plate is centred", ["concentric", "eccentric"])
spiral = page.choice("spiral", "factor for a spiral", ["none", "niyogi", "fitted"], default="none")
cm = page.unit("cm", LENGTH, "1 cm in your units, for a spiral", at_least=0, default=0)
page.require((plate_a <= 2 * a) & (plate_b <= 2 * b), "the plate must lie inside the block")
page.require(spiral.among("none") | (cm > 0), "a spiral's factor needs cm, such as 10 if in mm")
width = 2 * sp.Min(a, b)
page.doubt(
    ~spiral.among("none") & ((width < 5 * cm) | (width > 150 * cm)),
    "the block is not 5 to 150 cm wide about the plate; cm must be 1 cm in the unit of a and b, "
    "such as 10 if in mm",
)

c = page.let("c", sp.Min(a, b), "distance to the nearest edge")
at_edge = [plate_a >= 2 * a, plate_b >= 2 * b]


def supporting(along_a: sp.Expr, along_b: sp.Expr, reason: str) -> list[sp.Symbol]:
    return [page.let("side_a", 2 * along_a, reason), page.let("side_b", 2 * along_b, reason)]


with page.regime("concentric", loading.among("concentric"), "the supporting area is 4 c^2"):
    sides = supporting(c, c, "the largest square about the plate's centre")
with page.regime("edge", sp.Or(*at_edge), "the plate touches an edge; the area is 4 a b"):
    supporting(a, b, "the largest rectangle about the plate's centre")
with page.otherwise("eccentric", "the supporting area is 4 a b"):
    supporting(a, b, "the largest rectangle about the plate's centre")

A_1, A_c = plate_a * plate_b, page.let("A_c", sp.Mul(*sides), "supporting area")
spread = page.let("spread", A_c / A_1, "over the loaded area")
ratio = page.let("ratio", sp.sqrt(spread), "the square-root rule, eq. 1")
cube_root = page.unknown("cube_root", RATIO)
page.root(  # Unlike a power, this vectorises.
    cube_root,
    sp.Eq(cube_root**3, spread),
    "the cube-root rule",
    between=(0, 1 + spread),
    start=sp.sqrt(ratio),
)
smallness = page.let("smallness", (cm / (2 * c)) ** 2, "1 / 4c^2, with c in cm")
factors = {
    "none": 1,
    "niyogi": 1 + 341 * smallness,
    "fitted": sp.Rational(115, 100) + sp.Rational(173, 10) * smallness,
}
factor = page.let("spiral_factor", spiral.select(factors), "eq. i or ii")
supported = [
    (side >= plate) & (side <= 3 * plate)
    for side, plate in zip(sides, (plate_a, plate_b), strict=True)
]
corner = sp.And(*at_edge) & loading.among("eccentric")

page.output("P_u", FORCE, factor * ratio * fc * A_1, "ultimate load")
page.output("sigma_u", STRESS, factor * ratio * fc, "ultimate pressure under the plate")
page.output("A_c", AREA, A_c, "supporting area")
page.output("ratio", RATIO, ratio, "sigma_u / fc of plain concrete, by the square-root rule")
page.output("ratio_cube_root", RATIO, cube_root, "by the cube-root rule, for comparison")
page.output("spiral_factor", RATIO, factor, "strength with the spiral over that without")
page.flag(
    "in_range",
    sp.And(*supported) & ~corner & spiral.among("none"),
    "1 within the rule's range, else 0",
)

page.example(fc=30, plate_a=100, plate_b=100, a=50, b=140, loading="eccentric")
page.example(fc=30, plate_a=100, plate_b=100, a=120, b=140, loading="eccentric", cm=10)
