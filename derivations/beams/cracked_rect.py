"""What the steel ratio alone fixes in a singly reinforced rectangle."""

import sympy as sp

from rckern.derivations.beams.design import Design
from rckern.derivations.beams.materials import state_materials
from rckern.derivations.language import RATIO, Page
from rckern.derivations.mechanics import Band, plane

page = Page(
    "cracked_rect",
    "Neutral axis and stress ratio of a singly reinforced rectangle from its steel ratio",
    source="Theory of calculation, eqs. 362-366",
)

materials = state_materials(page)
p = page.given("p", RATIO, "steel ratio As / (b d), not in per cent", above=0, at_most=0.2)

k = page.unknown("k", RATIO)
section = Design([Band(1, 0, k, materials.compressed)], plane(0, k, 1), materials, sp.S.One)
page.solve_rising(k, sp.Eq(section.force(p), 0), "pure bending has no net force")

page.output("k", RATIO, k, "neutral axis: x = k d")
page.output("j", RATIO, sp.factor(section.moment() / section.force()), "lever arm: j d")
page.output(
    "stress_ratio",
    RATIO,
    -section.steel_stress(1) / section.sigma_c,
    "steel stress over concrete's",
)

grid = {"n": [15], "p": [step / 1000 for step in range(4, 21)]}
for name, alias, what, column in [
    ("neutral-axis", "78", "Neutral axis", "k"),
    ("stress-ratio", "79", "Ratio of the stresses", "stress_ratio"),
]:
    title = f"{what} of a singly reinforced rectangle (Theory of calculation, table {alias})"
    page.table(name, title, grid, alias=alias, columns=column)

page.example(n=15, p=0.01)
