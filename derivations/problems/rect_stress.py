"""A rectangle under N and M."""

from rckern.derivations import elastic
from rckern.derivations.language import LENGTH, Page
from rckern.derivations.strips import Strip

page = Page(
    "rect_stress",
    "Elastic stresses in a rectangular section under axial force and bending",
    notes=elastic.NOTES,
    source="Theory of calculation, eqs. 322-329, 379-389, 397-407 and 736-754",
)

b = page.given("b", LENGTH, "width", above=0)
h = page.given("h", LENGTH, "height", above=0)

elastic.derive_stresses(page, [Strip("section", b, 0, h)])
