import sympy as sp

from rckern.declare import RATIO, STRESS, LawPage, strain

law = LawPage("Cubic", "concrete", "A cubic parabola up to fc, and then level")
fc = law.given("fc", STRESS, "greatest stress", above=0)
eps_c0 = law.given("eps_c0", RATIO, "strain at fc", above=0, default=0.002)
rising = fc * (1 - (1 - strain / eps_c0) ** 3)
curve = sp.Piecewise((0, strain < 0), (rising, strain < eps_c0), (fc, True))
law.stress(curve, limits=(-sp.oo, 0.0035))
