"""Steel that yields, alike in tension and compression."""

import math

import sympy as sp

from rckern.derivations.language import RATIO, STRESS, LawPage
from rckern.derivations.mechanics import strain

law = LawPage("ElasticPlastic", "steel", "Elastic up to fy, and then level or hardening")
fy = law.given("fy", STRESS, "yield stress", above=0)
Es = law.given("Es", STRESS, "modulus", above=0)
Eh = law.given("Eh", STRESS, "hardening modulus", at_least=0, default=0)
eps_su = law.given("eps_su", RATIO, "limit strain, either way", above=0, default=math.inf)
law.require(Eh < Es, "Eh must be less than Es")
law.require(fy < Es / 10, "fy must be less than a tenth of Es; are they in the same unit?")

eps_y = law.let("eps_y", fy / Es, "yield strain")
law.stress(
    sp.Piecewise(
        (-fy + Eh * (strain + eps_y), strain < -eps_y),
        (Es * strain, strain < eps_y),
        (fy + Eh * (strain - eps_y), True),
    ),
    limits=(-eps_su, eps_su),
    yields=(-eps_y, eps_y),
)
