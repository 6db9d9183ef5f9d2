"""A T under N and M. The inverted T of a support section is this one under a negative M."""

from rckern.derivations.language import LENGTH, Page
from rckern.derivations.language.page import draw_as_beam
from rckern.derivations.sections import elastic
from rckern.derivations.sections.strips import Strip

page = Page(
    "tee_stress",
    "Elastic stresses in a T section, flange on top, under axial force and bending",
    notes=elastic.NOTES,
    source="Theory of calculation, ch. 4, 5 and 11",
)

b = page.given("b", LENGTH, "width of the web", above=0)
h = page.given("h", LENGTH, "overall height", above=0)
b_flange = page.given("b_flange", LENGTH, "overall width of the flange", above=0)
h_flange = page.given("h_flange", LENGTH, "thickness of the flange", above=0)

page.require(b_flange >= b, "b_flange must be at least the web's width b")
page.require(h_flange <= h, "h_flange must be at most the overall height h")

elastic.derive_stresses(
    page, [Strip("flange", b_flange, 0, h_flange), Strip("web", b, h_flange, h)]
)

page.example(
    b=300,
    h=500,
    As_bot=1500,
    a_bot=50,
    b_flange=1000,
    h_flange=110,
    As_top=600,
    a_top=40,
    n=15,
    N=2e5,
    M=1e8,
)
page.example(
    b=300,
    h=500,
    As_bot=1500,
    a_bot=50,
    b_flange=1000,
    h_flange=110,
    As_top=600,
    a_top=40,
    n=15,
    N=1e6,
    M=-1e8,
    n_tension=0.4,
)
page.example(b=300, h=500, As_bot=1500, a_bot=250, b_flange=300, h_flange=110, n=15, N=-2e5, M=0)

stresses = "x sigma_c sigma_s_bot sigma_s_top sigma_ct"
page.agrees_with("rect_stress", "a T with no overhang is a rectangle", stresses, when={b_flange: b})
page.agrees_with(
    "rect_stress", "so is a T that is all flange", stresses, when={h_flange: h}, b=b_flange
)
draw_as_beam(page)
