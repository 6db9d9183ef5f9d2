"""The half-compressed square without its size."""

import math

import sympy as sp

from rckern.derivations.beams.materials import allowable_concrete
from rckern.derivations.language import RATIO, STRESS, Page
from rckern.derivations.sections import half_compressed_square as square

page = Page(
    "skew_square_coefficients",
    "Chart values of a half-compressed square under a skew load",
    notes="The steel's stress is not limited here; skew_square does that.",
    source=square.SOURCE,
)

n = page.given("n", RATIO, "modular ratio Es / Ec", above=0)
p = page.given("p", RATIO, "steel of one side over h^2", at_least=0, at_most=0.25)
gamma = page.given("a_ratio", RATIO, "each face to its steel, over h", at_least=0, at_most=0.5)
sigma_c = allowable_concrete(page)
per_stress = square.integrate(page, n, square.state_direction(page), gamma, p)

page.output("N_h2", STRESS, per_stress.N * sigma_c, "greatest compression over h^2")
page.output("e_h", RATIO, sp.factor(per_stress.M / per_stress.N), "its eccentricity over h")
page.output("stress_ratio", RATIO, per_stress.sigma_s, "steel stress at the corners over sigma_c")

angles = {"theta": [math.radians(degrees) for degrees in range(0, 46, 5)]}
page.table(
    "skew-force",
    "N / h^2 of a half-compressed square (the skew-square paper, fig. 4)",
    {"n": [15], "p": [0], "a_ratio": [0.1], "sigma_c_allow": range(40, 121, 10)} | angles,
    units="kgf-cm",
    columns="N_h2",
    across="theta",
)
page.table(
    "skew-eccentricity",
    "e / h of a half-compressed square (the skew-square paper, fig. 5)",
    {"n": [15], "a_ratio": [0.1], "sigma_c_allow": [80], "p": [i / 1000 for i in range(11)]}
    | angles,
    units="kgf-cm",
    columns="e_h",
    across="theta",
)

page.example(n=15, p=0.005, a_ratio=0.1, sigma_c_allow=80, theta=0.5236)
