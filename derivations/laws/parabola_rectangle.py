"""The parabola-rectangle of design codes."""

import sympy as sp

from rckern.derivations.language import LawPage
from rckern.derivations.laws._shared import parabola, strength_and_strains
from rckern.derivations.mechanics import strain

law = LawPage("ParabolaRectangle", "concrete", "A quadratic parabola up to fc, and then level")
fc, eps_c0, eps_cu = strength_and_strains(law, eps_c0=0.002, eps_cu=0.0035)
law.stress(
    sp.Piecewise((0, strain < 0), (parabola(fc, eps_c0), strain < eps_c0), (fc, True)),
    limits=(-sp.oo, eps_cu),
)
