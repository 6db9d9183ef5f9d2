"""Stresses in a given rectangle under a curved law of concrete."""

import sympy as sp

from rckern.derivations.beams import curved_laws
from rckern.derivations.beams.bending import Section, bend
from rckern.derivations.beams.materials import state_materials
from rckern.derivations.beams.outline import rectangle
from rckern.derivations.language import AREA, LENGTH, MOMENT, RATIO, STRESS, Page
from rckern.derivations.mechanics import plane, strain, z

page = Page(
    "curved_law_stress",
    "Stresses in a singly reinforced rectangle under Ritter's or Bach's law",
    notes=curved_laws.NOTES,
    source=curved_laws.SOURCE,
)

b = page.given("b", LENGTH, "width", above=0)
d = page.given("d", LENGTH, "effective depth: top face to the steel's centroid", above=0)
As = page.given("As_bot", AREA, "area of the steel", above=0)
M = page.given("M", MOMENT, "bending moment", above=0)
materials = state_materials(page)
block = curved_laws.state_block(page, 6 * M / (b * d**2))
page.require(As < b * d, "the steel area must be less than the concrete's")

k = page.unknown("k", RATIO)
push = M / (d * (1 - block.centre * k))
sigma_c = push / (block.fullness * b * k * d)
top = block.top_strain(sigma_c)
sigma_s = materials.steel.subs(strain, plane(0, k, top / k).subs(z, 1))
page.root(
    k,
    sp.Eq(1 + As * sigma_s / push, 0, evaluate=False),
    "no net force, with the compression from moments about the steel",
    between=(sp.Float(1e-9), 1),
)
hooke = bend(page, Section.cracked(rectangle(b), materials, (As, d)), "x_linear")

page.output("x", LENGTH, k * d, "depth of the neutral axis")
page.output("sigma_c", STRESS, sigma_c, "greatest concrete compression")
page.output("sigma_s_bot", STRESS, -push / As, "stress in the steel, tension negative")
page.output("sigma_c_linear", STRESS, hooke.sigma_c(M), "sigma_c by Hooke's law with the same n")

page.example(b=300, d=450, As_bot=1500, M=1e8, n=15, law="ritter")
page.example(b=300, d=450, As_bot=1500, M=1e8, n=15, law="bach", m=1.15, sigma_ref=1)
