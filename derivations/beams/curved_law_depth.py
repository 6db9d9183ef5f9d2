"""Balanced design under a curved law of concrete."""

import sympy as sp

from rckern.derivations.beams import curved_laws
from rckern.derivations.beams.materials import (
    Limits,
    allowable_concrete,
    allowable_steel,
    state_materials,
    strain_at,
)
from rckern.derivations.language import AREA, LENGTH, MOMENT, Page

page = Page(
    "curved_law_depth",
    "Depth and steel of a rectangle for a moment, under Ritter's or Bach's law",
    notes=curved_laws.NOTES,
    source=curved_laws.SOURCE,
)

b = page.given("b", LENGTH, "width", above=0)
M = page.given("M", MOMENT, "bending moment", above=0)
steel = state_materials(page).steel
sigma_c, sigma_s = allowable_concrete(page), allowable_steel(page)
block = curved_laws.state_block(page, sigma_c)

eps_c = page.let("eps_c", block.top_strain(sigma_c), "concrete at its limit")
eps_s = strain_at(page, "eps_s", steel, sigma_s, "steel at its limit")
k = page.let("k", Limits(sigma_c, sigma_s, eps_c, eps_s).k, "plane sections put the axis at k d")
push = block.fullness * sigma_c * b * k

square, As = page.unknown("d_squared", AREA), page.unknown("As_bot", AREA)
page.solve(square, sp.Eq(push * (1 - block.centre * k) * square, M), "moments about the steel")
d = page.let("d", sp.sqrt(square), "effective depth")
page.solve(As, sp.Eq(As * sigma_s, push * d), "pure bending has no net force")

page.output("d", LENGTH, d, "effective depth: top face to the steel's centroid")
page.output("As_bot", AREA, As, "area of the steel")
page.output("x", LENGTH, k * d, "depth of the neutral axis")

page.example(b=300, M=1.2e8, n=15, sigma_c_allow=8, sigma_s_allow=180, law="ritter")
page.example(
    b=300, M=1.2e8, n=15, sigma_c_allow=8, sigma_s_allow=180, law="bach", m=1.15, sigma_ref=1
)

page.agrees_with(
    "curved_law_stress", "the design, fed back", "x", d=d, As_bot=As, provided=As < b * d
)
page.agrees_with(
    "required_depth",
    "Bach's law becomes Hooke's as m goes to 1",
    "d As_bot x",
    when={"law": 1, "m": 1 + sp.Rational(1, 10**20)},
)
