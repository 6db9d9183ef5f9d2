"""The hoops that let a given short column carry a central load."""

import sympy as sp

from rckern.derivations.beams.materials import allowable_concrete
from rckern.derivations.columns import centric
from rckern.derivations.language import AREA, FORCE, LENGTH, Page, Status

page = Page(
    "column_hoops",
    "Hoops that a short column needs for a central load",
    notes=centric.RULE_NOTES,
    source="Theory of calculation, eqs. 676-684",
)

P = page.given("P", FORCE, "central load", above=0)
A, As = centric.state_areas(page)
sigma_c = allowable_concrete(page)
hooping = centric.state_hooping(page, default=None)
pitch = page.given("pitch", LENGTH, "spacing of the hoops, for A_bar", at_least=0, default=0)
turn = page.given("hoop_length", LENGTH, "length of one turn, for A_bar", at_least=0, default=0)
page.require(~hooping.choice.among("none"), "hoops count only under a rule; name one")

rule, hoops = hooping.rule(page, A, As), page.unknown("As_hoop", AREA)
page.require(
    P <= sigma_c * rule.cap,
    "the rule allows no hoops to add so much: enlarge the column",
    Status.NO_DESIGN,
    about=[P, A],
)
page.solve(hoops, sp.Eq(sigma_c * (rule.plain + rule.gain * hoops), P), "the column carries P")
page.require(
    hoops > 0,
    "the hoops would be negative: the rule allows P without them; check with short_column",
    Status.NO_DESIGN,
    about=[P, A, As],
)
page.require(As + hoops < A, "it would need more steel than concrete", Status.NO_DESIGN)

page.output("As_hoop", AREA, hoops, "volume of hoops in a unit of length")
page.output(
    "A_bar", AREA, hoops * pitch / turn, "area of the hoops' bar", exists=(pitch > 0) & (turn > 0)
)
hooping.flag_range(page, A, As, hoops)

page.example(
    P=6e5,
    A=9e4,
    As=1200,
    sigma_c_allow=4,
    n=15,
    rule="considere",
    pitch_ratio=0.14,
    pitch=45,
    hoop_length=1060,
)
