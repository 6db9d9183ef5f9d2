"""Möller's fish-bellied rib, whose flat tie is anchored by angles riveted across it."""

import sympy as sp

from rckern.derivations.beams.bending import bend, state_section
from rckern.derivations.beams.materials import allowable_concrete
from rckern.derivations.language import AREA, FORCE, LENGTH, MOMENT, RATIO, STRESS, Page

page = Page(
    "moeller_floor",
    "Stresses at midspan of a Moeller rib, and the anchorage of its flat tie",
    notes="""
        The rib's depth follows the moment, so the tie keeps its whole force up to the anchorage.
        The angles bear evenly on the concrete, and each rivet is in double shear.
    """,
    source="Theory of calculation, example 51",
)

section = state_section(page, rare=False)
M = page.given("M", MOMENT, "bending moment at midspan", at_least=0)
sigma_c = allowable_concrete(page)
angles = page.given("angles", RATIO, "number of angles at each end", at_least=1, whole=True)
angle_length = page.given("angle_length", LENGTH, "length of each, across the rib", above=0)
rivets = page.given("rivets", RATIO, "number of rivets at each end", at_least=1, whole=True)
diameter = page.given("rivet_diameter", LENGTH, "their diameter", above=0)
bent = bend(page, section)

tie = page.let("tie_force", -section.As_bot * bent.sigma_s(M), "tension in the tie")
area = page.let("bearing_area", tie / sigma_c, "the angles press it into the concrete")

page.output("x", LENGTH, bent.x, "depth of the neutral axis")
page.output("sigma_c", STRESS, bent.sigma_c(M), "greatest concrete compression")
page.output("sigma_s_bot", STRESS, bent.sigma_s(M), "stress in the tie, tension negative")
page.output("tie_force", FORCE, tie, "tension to anchor at each end")
page.output("bearing_area", AREA, area, "area that the angles must have together")
page.output("angle_leg", LENGTH, area / (angles * angle_length), "upright leg that each then needs")
page.output(
    "tau_rivet", STRESS, tie / (2 * rivets * sp.pi * diameter**2 / 4), "shear in the rivets"
)

page.example(
    b=180,
    h=430,
    As_bot=1800,
    a_bot=25,
    b_flange=900,
    h_flange=100,
    n=15,
    M=5e7,
    sigma_c_allow=2.8,
    angles=6,
    angle_length=140,
    rivets=6,
    rivet_diameter=19,
)
