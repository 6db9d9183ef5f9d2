"""The equivalent stress block. It stands for real concrete only when the face is at eps_cu."""

import sympy as sp

from rckern.derivations.language import RATIO, STRESS, LawPage
from rckern.derivations.mechanics import strain

law = LawPage("RectangularBlock", "concrete", "The stress alpha fc over the depth beta x")
fc = law.given("fc", STRESS, "strength", above=0)
alpha = law.given("alpha", RATIO, "the block's stress over fc", above=0, at_most=1)
beta = law.given("beta", RATIO, "the block's depth over the neutral axis's", above=0, at_most=1)
eps_cu = law.given("eps_cu", RATIO, "crushing strain", above=0, at_most=0.1)
law.stress(
    sp.Piecewise((0, strain < (1 - beta) * eps_cu), (alpha * fc, True)),
    limits=(-sp.oo, eps_cu),
    only_at_limit=True,
)
