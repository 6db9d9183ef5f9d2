"""The load that half compresses a given square, in any direction."""

import sympy as sp

from rckern.derivations.language import AREA, FORCE, LENGTH, STRESS, Page
from rckern.derivations.sections import half_compressed_square as square

page = Page(
    "skew_square",
    "Greatest skew load on a half-compressed square with steel all round",
    notes=square.NOTES,
    source=square.SOURCE,
)

h = page.given("h", LENGTH, "side of the square", above=0)
As_side = page.given("As_side", AREA, "steel area of one side", at_least=0)
given = square.state_inputs(page)
page.require(2 * given.a < h, "a must be less than half of h")
page.require(4 * As_side < h**2, "the steel area must be less than the concrete's")

gamma = page.let("gamma", given.a / h, "relative cover")
per_stress = square.integrate(
    page, given.n, given.tan, gamma, page.let("p", As_side / h**2, "steel ratio")
)
stress = page.let(
    "stress",
    sp.Min(given.sigma_c_allow, given.sigma_s_allow / per_stress.sigma_s),
    "the concrete's stress when the first material reaches its allowable one",
)

page.output("N_max", FORCE, per_stress.N * h**2 * stress, "greatest compression")
page.output("e_max", LENGTH, sp.factor(per_stress.M / per_stress.N) * h, "its eccentricity")
page.output("sigma_c", STRESS, stress, "greatest concrete compression under that load")
page.output(
    "sigma_s", STRESS, per_stress.sigma_s * stress, "steel stress at the corners, either way"
)

page.example(h=100, As_side=51.39, a=10, n=15, theta=0.5236, sigma_c_allow=80, sigma_s_allow=1600)
