"""Hooke's law, for working-stress analysis (Theory of calculation, eqs. 310 and 319-321)."""

import sympy as sp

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
