"""Bach's power law, strain = stress**m / E, with E's dimension made plain by `sigma_ref`."""

import math

import sympy as sp

from rckern.derivations.language import RATIO, STRESS, LawPage
from rckern.derivations.mechanics import strain

law = LawPage(
    "Bach", "concrete", "Strain grows as a power of stress", source="Theory of calculation, eq. 317"
)
Ec = law.given("Ec", STRESS, "secant modulus at sigma_ref", above=0)
sigma_ref = law.given("sigma_ref", STRESS, "1 in the units that E = 1/mu is quoted in", above=0)
m = law.given("m", RATIO, "exponent; Bach found 1.11 to 1.16", at_least=1, at_most=3)
eps_cu = law.given("eps_cu", RATIO, "crushing strain", above=0, default=math.inf)
law.stress(
    sp.Piecewise((0, strain < 0), (sigma_ref * (Ec * strain / sigma_ref) ** (1 / m), True)),
    limits=(-sp.oo, eps_cu),
)
