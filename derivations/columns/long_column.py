"""A central load on a column that may buckle, by three classical rules."""

import sympy as sp

from rckern.derivations.columns import centric
from rckern.derivations.language import FORCE, INERTIA, LENGTH, RATIO, Page
from rckern.derivations.mechanics import Layer, OwnInertia, force, moment, plane

page = Page(
    "long_column",
    "Allowable central load of a long column by Euler, Rankine and the straight line",
    notes=f"""
        All three take the column as straight and uncracked, without creep; pinned_column does not.
        Hoops raise only the crushing load, and so do not enter the straight line.
        {centric.RULE_NOTES}
    """,
    source="Theory of calculation, eqs. 685-716",
)

A, As = centric.state_areas(page)
I_c = page.given("I_c", INERTIA, "least second moment of the gross concrete", above=0)
I_s = page.given("I_s", INERTIA, "second moment of the steel about the same axis", at_least=0)
length = page.given("length", LENGTH, "length between the ends", above=0)
buckling = centric.state_buckling(page)
safety = page.given("safety", RATIO, "factor of safety; the source takes 4 to 10", at_least=1)
hooping, hoops = centric.state_hooping(page), centric.state_hoops(page)
hooping.require_a_rule(page, hoops)
page.require((As > 0) | (I_s <= 0), "I_s needs some steel As")

laws = [hooping.materials.compressed, hooping.materials.net_steel(compressed=True)]
areas, inertias = [*map(Layer, (A, As), (0, 0), laws)], [*map(OwnInertia, (I_c, I_s), laws)]
A_t = page.let("A_t", force(areas, sp.S.One), "transformed area")
I_t = page.let("I_t", moment(inertias, plane(0, 0, 1), 0), "transformed second moment")
r = page.let("r", sp.sqrt(I_t / A_t), "radius of gyration")
slenderness = page.let("slenderness", buckling.length_factor * length / r, "buckling length over r")

area = centric.equivalent_area(page, hooping.rule(page, A, As), hoops)
crushing = page.let("P_crushing", buckling.fc * area, "what a short column would carry")
critical = page.let("P_critical", buckling.euler(slenderness) * A_t, "Euler's load")
line = page.let("P_straight", buckling.straight_line(slenderness) * A_t, "by the straight line")

page.output("r", LENGTH, r, "radius of gyration of the transformed section")
page.output("slenderness", RATIO, slenderness, "buckling length over r")
page.output("P_critical", FORCE, critical, "elastic buckling load, with no safety")
page.output("P_short", FORCE, crushing / safety, "allowable load if it could not buckle")
page.output("P_euler", FORCE, sp.Min(critical, crushing) / safety, "by Euler, at most P_short")
page.output("P_rankine", FORCE, 1 / (1 / crushing + 1 / critical) / safety, "by Rankine")
page.output(
    "P_line", FORCE, sp.Min(line, crushing) / safety, "by the straight line, or Euler beyond"
)
hooping.flag_range(page, A, As, hoops)

page.example(
    A=9e4,
    As=1200,
    I_c=6.75e8,
    I_s=1.45e7,
    length=8000,
    ends="fixed_pinned",
    fc=15,
    Ec=14000,
    safety=5,
    n=15,
)
page.example(
    A=9e4,
    As=1200,
    I_c=6.75e8,
    I_s=1.45e7,
    length=8000,
    ends="fixed_pinned",
    fc=15,
    Ec=14000,
    safety=5,
    n=15,
    rule="considere",
    pitch_ratio=0.14,
    As_hoop=1500,
)

page.agrees_with(
    "short_column",
    "with no length, nothing buckles",
    "P_short=P_allow P_rankine=P_allow P_euler=P_allow",
    when={length: length / 10**20},
    sigma_c_allow=buckling.fc / safety,
)
