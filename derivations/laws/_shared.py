"""Parameters and curves that several laws of concrete have in common."""

import sympy as sp

from rckern.derivations.language import RATIO, STRESS, LawPage
from rckern.derivations.mechanics import strain


def strength_and_strains(
    law: LawPage, eps_c0: float | None = None, eps_cu: float | None = None
) -> tuple[sp.Symbol, sp.Symbol, sp.Symbol]:
    """fc, eps_c0 and eps_cu, with these defaults."""
    fc = law.given("fc", STRESS, "greatest stress", above=0)
    # No concrete is strained this far, so a larger number is in per mille or per cent.
    at_fc = law.given("eps_c0", RATIO, "strain at fc", above=0, at_most=0.1, default=eps_c0)
    crushing = law.given("eps_cu", RATIO, "crushing strain", above=0, at_most=0.1, default=eps_cu)
    law.require(crushing >= at_fc, "eps_cu must be at least eps_c0")
    return fc, at_fc, crushing


def parabola(fc: sp.Expr, eps_c0: sp.Expr) -> sp.Expr:
    """From the origin to a vertex at (eps_c0, fc)."""
    return fc * (1 - (1 - strain / eps_c0) ** 2)
