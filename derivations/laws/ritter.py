"""Ritter's parabola. His method puts the vertex at the extreme fibre: here, the limit state."""

import sympy as sp

from rckern.derivations.language import RATIO, STRESS, LawPage
from rckern.derivations.laws._shared import parabola
from rckern.derivations.mechanics import strain

law = LawPage(
    "Ritter",
    "concrete",
    "A parabola that ends at its vertex",
    source="Theory of calculation, eqs. 367-375",
)
fc = law.given("fc", STRESS, "stress at the vertex", above=0)
Ec = law.given("Ec", STRESS, "initial modulus", above=0)

eps_c0 = law.unknown("eps_c0", RATIO)
initial_slope = parabola(fc, eps_c0).diff(strain).subs(strain, 0)
law.solve(eps_c0, sp.Eq(initial_slope, Ec), "the parabola starts with the slope Ec")
law.stress(
    sp.Piecewise((0, strain < 0), (parabola(fc, eps_c0), strain < eps_c0), (fc, True)),
    limits=(-sp.oo, eps_c0),
)
