"""Hognestad's parabola and falling line."""

import sympy as sp

from rckern.derivations.language import RATIO, LawPage
from rckern.derivations.laws._shared import parabola, strength_and_strains
from rckern.derivations.mechanics import strain

law = LawPage("Hognestad", "concrete", "A parabola up to fc, and then a falling line")
fc, eps_c0, eps_cu = strength_and_strains(law, eps_c0=0.002, eps_cu=0.0038)
drop = law.given("drop", RATIO, "share of fc lost at eps_cu", at_least=0, at_most=1, default=0.15)
law.require(eps_cu > eps_c0, "eps_cu must be greater than eps_c0")
law.stress(
    sp.Piecewise(
        (0, strain < 0),
        (parabola(fc, eps_c0), strain < eps_c0),
        (fc * (1 - drop * (strain - eps_c0) / (eps_cu - eps_c0)), strain < eps_cu),
        (fc * (1 - drop), True),
    ),
    limits=(-sp.oo, eps_cu),
    peak=eps_c0,
)
