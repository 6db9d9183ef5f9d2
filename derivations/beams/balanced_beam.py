"""Balanced design coefficients for given proportions of flange, web and top steel."""

import sympy as sp

from rckern.derivations.beams.design import state_balanced_proportions, state_top_ratio
from rckern.derivations.language import RATIO, STRESS, Page, Status

page = Page(
    "balanced_beam",
    "Balanced design coefficients of a doubly reinforced rectangle or a T",
    notes="""
        B is the width of the top, and d the effective depth. alpha and beta have dimensions: use
        them in the units that the stresses were given in.
    """,
    source="Theory of calculation, eqs. 427-439 and 479-486",
)

design, limits, k = state_balanced_proportions(page)
ratio, cover = state_top_ratio(page), design.a_top
sigma_top = page.let("sigma_s_top", design.steel_stress(cover), "stress in the top steel")
page.require(
    sp.Eq(ratio, 0) | ((sigma_top > 0) & (sigma_top < limits.sigma_s)),
    "the top steel must lie above the neutral axis, and stay below its allowable stress",
    Status.NO_DESIGN,
    about=[cover, limits.sigma_c, limits.sigma_s],
)

p = page.unknown("p", RATIO)
page.solve(p, sp.Eq(design.force(p, ratio * p), 0), "pure bending has no net force")
K = page.let("K", design.moment(ratio * p), "moments about the bottom steel give M / (B d^2)")
alpha = page.let("alpha", 1 / sp.sqrt(K), "M = K B d^2, solved for d")

page.output("stress_ratio", RATIO, limits.sigma_s / limits.sigma_c, "steel stress over concrete's")
page.output(
    "top_stress_ratio",
    RATIO,
    limits.sigma_s / sigma_top,
    "bottom steel's stress over the top steel's",
    exists=sigma_top > 0,
)
page.output("k", RATIO, k, "neutral axis: x = k d")
page.output("alpha", STRESS**-sp.S.Half, alpha, "effective depth: d = alpha sqrt(M / B)")
page.output("beta", STRESS**-sp.S.Half, p * alpha, "bottom steel: As = beta sqrt(M B)")
page.output("j", RATIO, K / (p * limits.sigma_s), "lever arm: j d")
page.output("p", RATIO, p, "steel ratio: As = p B d")

stresses = {"n": [15], "sigma_s_allow": range(16000, 9999, -2000)}
stresses["sigma_c_allow"] = range(300, 601, 100)
page.table(
    "doubly-rect",
    "Rectangle with a given ratio of top steel (Theory of calculation, table 81)",
    stresses | {"a_top_ratio": [0.1], "top_ratio": [1, 0.75, 0.5, 0.25]},
    alias="81",
)
page.table(
    "balanced-tee",
    "Balanced design of a singly reinforced T (Theory of calculation, table 82)",
    stresses | {"flange_ratio": [0.2], "web_ratio": [0]},
    alias="82",
    columns="k alpha beta",
)

page.example(n=15, sigma_c_allow=8, sigma_s_allow=180, top_ratio=0.5)
page.example(
    n=15, sigma_c_allow=8, sigma_s_allow=180, flange_ratio=0.2, web_ratio=0.2, a_top_ratio=0.1
)

page.agrees_with(
    "balanced_rect",
    "no top steel and no overhang leave the plain rectangle",
    "k alpha beta j p",
    when={ratio: 0, "web_ratio": 1},
)
