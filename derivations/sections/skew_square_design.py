"""The square, and its steel, that a given skew load half compresses."""

import sympy as sp

from rckern.derivations.language import AREA, FORCE, LENGTH, RATIO, STRESS, Page
from rckern.derivations.sections import half_compressed_square as square

page = Page(
    "skew_square_design",
    "Size and steel of a half-compressed square under a skew load",
    notes=square.NOTES,
    source=square.SOURCE,
)

N = page.given("N", FORCE, "compression", above=0)
e = page.given("e", LENGTH, "its distance from the centre", above=0)
given = square.state_inputs(page)

gross, p = page.unknown("gross", AREA), page.unknown("p", RATIO)
gamma = page.unknown("gamma", RATIO)
per_stress = square.integrate(page, given.n, given.tan, gamma, p)

page.solve(
    gross,
    sp.Eq(per_stress.N * gross * given.sigma_c_allow, N),
    "the steel's forces cancel, so the concrete alone carries N",
)
side = page.let("side", sp.sqrt(gross), "the square's side")
page.require(2 * given.a < side, "a must be less than half of the side that N needs")
page.solve(gamma, sp.Eq(gamma * side, given.a), "relative cover")
page.solve(
    p, sp.Eq(per_stress.M * side, per_stress.N * e), "the steel supplies the rest of the moment"
)
stress = page.let("stress", per_stress.sigma_s * given.sigma_c_allow, "steel stress at the corners")

page.require(
    p >= 0, "e is too small: more than half is compressed, even with no steel", about=[N, e]
)
page.require(4 * p < 1, "e is too large: it needs more steel than concrete", about=[N, e])
page.require(stress <= given.sigma_s_allow, "the steel is overstressed; lower sigma_c_allow")

page.output("h", LENGTH, side, "side of the square")
page.output("As_side", AREA, p * gross, "steel area of one side")
page.output("sigma_s", STRESS, stress, "steel stress at the corners, either way")

page.example(N=141000, e=62, a=10, n=15, theta=0.5236, sigma_c_allow=80, sigma_s_allow=1600)

page.agrees_with("skew_square", "the design, fed back", "sigma_s", h=side, As_side=p * gross)
