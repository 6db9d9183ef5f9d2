"""A rectangle under N and M."""

import sympy as sp

from rckern.derivations.language import LENGTH, Page
from rckern.derivations.language.page import draw_as_beam
from rckern.derivations.sections import elastic
from rckern.derivations.sections.strips import Strip

page = Page(
    "rect_stress",
    "Elastic stresses in a rectangular section under axial force and bending",
    notes=elastic.NOTES,
    source="Theory of calculation, eqs. 322-329, 379-389, 397-407 and 736-754",
)

b = page.given("b", LENGTH, "width", above=0)
h = page.given("h", LENGTH, "height", above=0)

elastic.derive_stresses(page, [Strip("section", b, 0, h)])

page.example(b=300, h=500, As_bot=1500, a_bot=50, As_top=600, a_top=40, n=15, N=2e5, M=1e8)
page.example(
    b=300, h=500, As_bot=1500, a_bot=50, As_top=600, a_top=40, n=15, N=1e6, M=3e7, n_tension=0.4
)
page.example(b=300, h=500, As_bot=1500, a_bot=250, n=15, N=-2e5, M=0)

stresses, N, M = "x sigma_c sigma_s_bot sigma_s_top sigma_ct", page.named("N"), page.named("M")
As_bot = page.named("As_bot")
page.agrees_with(
    "beam_stress",
    "as N goes to 0, the cubic gives the quadratic's root",
    stresses,
    when={N: M / h / 10**20},
    provided=(M > 0) & (As_bot > 0) & (page.named("a_bot") + page.named("a_top") < h),
)
page.agrees_with(
    "rect_stress",
    "vanishing top steel leaves the singly reinforced section",
    "x sigma_c sigma_s_bot",
    when={"As_top": b * h / 10**25, "a_top": h / 10},
    provided=(As_bot > 0) & sp.Ne(M + N * (h / 2 - page.named("a_bot")), 0),  # Not a tie.
    As_top=0,
)
draw_as_beam(page)
