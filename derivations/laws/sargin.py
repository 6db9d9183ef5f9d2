"""Sargin's rational curve, in the form with no squared term below the line."""

import sympy as sp

from rckern.derivations.language import STRESS, LawPage
from rckern.derivations.laws._shared import strength_and_strains
from rckern.derivations.mechanics import strain

law = LawPage("Sargin", "concrete", "A rational curve that peaks at fc and falls to zero")
fc, eps_c0, eps_cu = strength_and_strains(law)
Ec = law.given("Ec", STRESS, "initial modulus", above=0)

k = law.let("k", Ec * eps_c0 / fc, "initial modulus over the secant modulus at the peak")
law.require(
    (k >= 1.1) & (k <= 10), "Ec must be 1.1 to 10 times fc / eps_c0", about=[Ec, fc, eps_c0]
)
eta = strain / eps_c0
law.stress(
    sp.Piecewise(
        (0, strain < 0),
        (fc * eta * (k - eta) / (1 + (k - 2) * eta), strain < k * eps_c0),
        (0, True),
    ),
    limits=(-sp.oo, eps_cu),
    peak=eps_c0,
    panels=[eps_c0 / 3, eps_c0],
)
