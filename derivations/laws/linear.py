"""Hooke's law, for working-stress analysis (Theory of calculation, eqs. 310 and 319-321)."""

import math

import sympy as sp

from rckern.derivations.language import RATIO, STRESS, LawPage
from rckern.derivations.mechanics import strain

E_c = sp.Symbol("E_c", positive=True)
"""The modulus of concrete in compression. Only ratios to it matter, so it cancels."""


def concrete(n_tension: sp.Expr) -> sp.Expr:
    """In tension the modulus is `n_tension` times that in compression; 0 means cracked."""
    return sp.Piecewise((E_c * strain, strain >= 0), (n_tension * E_c * strain, True))


def steel(n: sp.Expr) -> sp.Expr:
    return n * E_c * strain


def in_stress_units(law: sp.Expr) -> sp.Expr:
    """The law as a function of E_c times the strain, which the elastic problems solve for."""
    return law.subs(strain, strain / E_c).replace(
        lambda part: part.is_Relational, lambda test: test.func(E_c * test.lhs, E_c * test.rhs)
    )


linear = LawPage(
    "Linear",
    "concrete",
    "Hooke's law, with or without tension",
    source="Theory of calculation, eq. 310",
)
Ec = linear.given("Ec", STRESS, "modulus in compression", above=0)
n_tension = linear.given(
    "n_tension", RATIO, "modulus in tension over Ec; 0 is cracked", at_least=0, at_most=1, default=0
)
eps_cu = linear.given("eps_cu", RATIO, "crushing strain", above=0, default=math.inf)
linear.stress(concrete(n_tension).subs(E_c, Ec), limits=(-sp.oo, eps_cu))

linear_steel = LawPage("LinearSteel", "steel", "Steel that never yields")
Es = linear_steel.given("Es", STRESS, "modulus", above=0)
eps_su = linear_steel.given("eps_su", RATIO, "limit strain, either way", above=0, default=math.inf)
linear_steel.stress(steel(Es / E_c), limits=(-eps_su, eps_su))
