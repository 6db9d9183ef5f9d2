"""The constants of Rankine's formula and of the straight line."""

from rckern.derivations.columns import centric
from rckern.derivations.language import RATIO, STRESS, Page

page = Page(
    "column_coefficients",
    "Constants of Rankine's formula and of the straight line for long columns",
    source="Theory of calculation, eqs. 694-710",
)

buckling = centric.state_buckling(page)
factor = buckling.length_factor

page.output("length_factor", RATIO, factor, "buckling length over length")
page.output(
    "slenderness_limit", RATIO, buckling.limit, "buckling length over r, above which Euler holds"
)
page.output("slope", STRESS, buckling.slope, "below it, the strength is fc - slope slenderness")
page.output(
    "a", RATIO, buckling.fc / buckling.euler(factor), "Rankine's strength is fc / (1 + a (l / r)^2)"
)

page.table(
    "rankine",
    "Rankine's constant a (Theory of calculation, table 86)",
    {"Ec": [2e6], "ends": range(len(centric.ENDS)), "fc": range(1500, 3001, 500)},
    alias="86",
    columns="a",
    across="fc",
)

page.example(ends="pinned", fc=15, Ec=14000)
