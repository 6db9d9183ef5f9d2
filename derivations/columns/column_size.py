"""The short column that a central load needs, for given ratios of steel."""

import sympy as sp

from rckern.derivations.beams.materials import allowable_concrete
from rckern.derivations.columns import centric
from rckern.derivations.language import AREA, FORCE, LENGTH, RATIO, Page

page = Page(
    "column_size",
    "Size and steel of a short column for a central load",
    notes=centric.RULE_NOTES,
    source="Theory of calculation, eqs. 668-671, 675 and 680",
)

P = page.given("P", FORCE, "central load", above=0)
p = page.given("p", RATIO, "As / A, not in per cent", at_least=0, at_most=0.2)
sigma_c = allowable_concrete(page)
hooping = centric.state_hooping(page)
hoops = page.given("p_hoop", RATIO, "As_hoop / A", at_least=0, at_most=0.2, default=0)
hooping.require_a_rule(page, hoops)

gain = centric.equivalent_area(page, hooping.rule(page, sp.S.One, p), hoops)
A = page.unknown("A", AREA)
page.solve(A, sp.Eq(sigma_c * gain * A, P), "the column carries P at the allowable stress")

page.output("A", AREA, A, "area of the concrete")
page.output("side", LENGTH, sp.sqrt(A), "side, if it is square")
page.output("diameter", LENGTH, 2 * sp.sqrt(A / sp.pi), "diameter, if it is round")
page.output("As", AREA, p * A, "area of the straight bars")
page.output("As_hoop", AREA, hoops * A, "volume of hoops in a unit of length")
hooping.flag_range(page, sp.S.One, p, hoops)

page.example(P=6e5, p=0.015, sigma_c_allow=4, n=15)
page.example(P=6e5, p=0.015, sigma_c_allow=4, n=15, rule="considere", pitch_ratio=0.14, p_hoop=0.02)
