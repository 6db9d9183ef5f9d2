"""Stresses in pure bending, with the options of hand calculation."""

from rckern.derivations.beams import NOTES
from rckern.derivations.beams.bending import bend, state_section
from rckern.derivations.beams.materials import state_outer_offset
from rckern.derivations.language import INERTIA, LENGTH, MOMENT, STRESS, Page

page = Page(
    "beam_stress",
    "Bending stresses, lever arm and stiffness of a rectangle or T",
    notes=NOTES,
    source="Theory of calculation, ch. 2-5",
)

section = state_section(page)
offset = state_outer_offset(page, section.a_bot)
M = page.given("M", MOMENT, "bending moment", at_least=0)
bent = bend(page, section)

page.output("x", LENGTH, bent.x, "depth of the neutral axis")
page.output("lever_arm", LENGTH, bent.I / bent.compression(), "from the compression to the tension")
page.output("I", INERTIA, bent.I, "second moment of the transformed section, in concrete")
page.output("sigma_c", STRESS, bent.sigma_c(M), "greatest concrete compression")
page.output("sigma_s_bot", STRESS, bent.sigma_s(M), "stress at the bottom steel's centroid")
page.output("sigma_s_outer", STRESS, bent.sigma_s(M, section.d + offset), "and at its outer row")
page.output(
    "sigma_s_top",
    STRESS,
    bent.sigma_s(M, section.a_top),
    "stress in the top steel; NaN if there is none",
    exists=section.As_top > 0,
)
page.output("sigma_ct", STRESS, bent.sigma_ct(M), "greatest concrete tension, negative")

page.example(b=300, h=500, As_bot=1500, a_bot=50, n=15, M=1e8)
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
    n_tension=0.2,
    outer_offset=20,
    M=1e8,
)

page.agrees_with(
    "beam_stress",
    "a T with no overhang is a rectangle",
    "x I lever_arm sigma_c",
    when={"b_flange": page.named("b"), "h_flange": section.h / 5, "ignore_web": 0},
    b_flange=0,
    h_flange=0,
    flange_below=0,
)
page.agrees_with(
    "tee_stress",
    "pure bending is N = 0",
    "x sigma_c sigma_s_bot sigma_s_top sigma_ct",
    when={"ignore_web": 0, "flange_below": 0},
    provided=section.junction > 0,
)
