"""The moment at which the first material of a given section reaches its allowable stress."""

import sympy as sp

from rckern.derivations.beams import NOTES, materials
from rckern.derivations.beams.bending import bend, state_section
from rckern.derivations.language import LENGTH, MOMENT, STRESS, Page, either
from rckern.derivations.mechanics import strain

page = Page(
    "allowable_moment",
    "Allowable moment of a rectangle or T, and the material that governs",
    notes=NOTES,
    source="Theory of calculation, eqs. 343-345, 390 and 391",
)

section = state_section(page)
offset = materials.state_outer_offset(page, section.a_bot)
sigma_c, sigma_s = materials.allowable_concrete(page), materials.allowable_steel(page)
sigma_ct = page.given(
    "sigma_ct_allow",
    STRESS,
    "allowable concrete tension, for n_tension",
    at_least=0,
    default=0,
    rare=True,
)
counts_tension = section.materials.stretched.diff(strain) > 0
page.require(
    (counts_tension & (sigma_ct > 0)) | (~counts_tension & (sigma_ct <= 0)),
    "n_tension and sigma_ct_allow must be given together",
)
bent = bend(page, section)

M_concrete, M_steel, M_tension = (
    page.unknown(name, MOMENT) for name in ("M_concrete", "M_steel", "M_tension")
)
page.solve(M_concrete, sp.Eq(bent.sigma_c(M_concrete), sigma_c), "the top face at its limit")
farthest = page.let(
    "farthest",
    sp.Max(section.d + offset - bent.x, either(section.As_top > 0, bent.x - section.a_top, 0)),
    "the steel that is farthest from the axis, on either side",
)
page.solve(
    M_steel, sp.Eq(bent.sigma_s(M_steel, bent.x - farthest), sigma_s), "that steel at its limit"
)
page.solve(M_tension, sp.Eq(bent.sigma_ct(M_tension), -sigma_ct), "the bottom face at its limit")

cracks_first = counts_tension & (M_tension < sp.Min(M_concrete, M_steel))
with page.regime("concrete_tension", cracks_first, "the concrete's tension governs"):
    M = page.let("M", M_tension, "the least of the three")
with page.regime("concrete", M_concrete < M_steel, "the concrete's compression governs"):
    page.let("M", M_concrete, "the least of the three")
with page.otherwise("steel", "the steel governs"):
    page.let("M", M_steel, "the least of the three")

page.output("M_allow", MOMENT, M, "allowable moment")
page.output("M_concrete", MOMENT, M_concrete, "moment at the concrete's allowable compression")
page.output("M_steel", MOMENT, M_steel, "moment at the steel's allowable stress")
page.output("x", LENGTH, bent.x, "depth of the neutral axis")
page.output("sigma_c", STRESS, bent.sigma_c(M), "greatest concrete compression under M_allow")
page.output("sigma_s_bot", STRESS, bent.sigma_s(M), "stress at the bottom steel's centroid")

page.example(b=300, h=500, As_bot=1500, a_bot=50, n=15, sigma_c_allow=8, sigma_s_allow=180)
page.example(
    b=300,
    h=500,
    As_bot=1500,
    a_bot=50,
    As_top=600,
    a_top=40,
    b_flange=1000,
    h_flange=110,
    n=15,
    sigma_c_allow=8,
    sigma_s_allow=180,
    outer_offset=20,
)
page.example(
    b=300,
    h=500,
    As_bot=1500,
    a_bot=50,
    n=15,
    sigma_c_allow=8,
    sigma_s_allow=180,
    n_tension=0.4,
    sigma_ct_allow=2,
)

page.agrees_with("beam_stress", "the allowable moment, fed back", "x sigma_c sigma_s_bot", M=M)
