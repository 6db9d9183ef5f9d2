"""Deflections of a span whose stiffness is given."""

from rckern.derivations.language import AREA, FORCE, Page
from rckern.derivations.spans import elastic_lines

page = Page(
    "elastic_line",
    "Elastic line and greatest deflection of a span of given stiffness",
    notes=elastic_lines.NOTES,
    source=elastic_lines.SOURCE,
)

elastic_lines.derive_line(page, page.given("EI", FORCE * AREA, "bending stiffness", above=0))

page.table(
    "elastic-lines",
    "Deflections, in units of W span^3 / EI by default (Theory of calculation, table 85)",
    {"EI": [1], "span": [1], "W": [1], "a_ratio": [0.25], "case": range(len(elastic_lines.CASES))}
    | {"position": [0, 0.25, 0.5, 0.75]},
    units="any",
    alias="85",
    across="position",
)

page.example(EI=3e13, case="simple_point", span=6000, W=5e4, a_ratio=0.3, position=0.4)
