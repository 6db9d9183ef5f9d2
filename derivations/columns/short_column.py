"""The central load that a short column may carry."""

from rckern.derivations.beams.materials import allowable_concrete
from rckern.derivations.columns import centric
from rckern.derivations.language import AREA, FORCE, Page

page = Page(
    "short_column",
    "Allowable central load of a short column, tied or hooped",
    notes=f"Short means up to 18 or 20 times the least width. {centric.RULE_NOTES}",
    source="Theory of calculation, eqs. 665-684",
)

A, As = centric.state_areas(page)
sigma_c = allowable_concrete(page)
hooping, hoops = centric.state_hooping(page, rare=True), centric.state_hoops(page, rare=True)
hooping.require_a_rule(page, hoops)
area = centric.equivalent_area(page, hooping.rule(page, A, As), hoops)

page.output("P_allow", FORCE, sigma_c * area, "allowable load")
page.output("A_equivalent", AREA, area, "area of plain concrete that carries as much")
hooping.flag_range(page, A, As, hoops)

page.example(A=9e4, As=1200, sigma_c_allow=4, n=15)
page.example(
    A=9e4, As=1200, sigma_c_allow=4, n=15, rule="considere", pitch_ratio=0.14, As_hoop=1500
)
