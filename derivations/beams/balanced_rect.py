"""The singly reinforced rectangle in which both materials reach their allowable stress."""

import sympy as sp

from rckern.derivations.language import RATIO, STRESS, Page
from rckern.derivations.laws import linear
from rckern.derivations.mechanics import (
    Band,
    Layer,
    Load,
    branch,
    force,
    force_equilibrium,
    moment,
    plane,
    strain,
    z,
)

page = Page(
    "balanced_rect",
    "Balanced design coefficients of a singly reinforced rectangle",
    notes="""
        Both allowable stresses are given as positive numbers, and d is the effective depth.
        alpha and beta have dimensions: use them in the units that the stresses were given in.
    """,
    source="Theory of calculation, eqs. 346-354",
)

n = page.given("n", RATIO, "modular ratio Es / Ec", above=0)
sigma_s = page.given("sigma_s_allow", STRESS, "allowable tension in the steel", above=0)
sigma_c = page.given("sigma_c_allow", STRESS, "allowable compression in the concrete", above=0)

concrete = linear.in_stress_units(branch(linear.concrete(n_tension=0), compressed=True))
steel = linear.in_stress_units(branch(linear.steel(n), compressed=False))

# Depths are in units of d and widths in units of b. Strains are multiplied by E_c.
top_strain, steel_strain = page.unknown("top_strain", STRESS), page.unknown("steel_strain", STRESS)
k, p = page.unknown("k", RATIO), page.unknown("p", RATIO)

page.solve(top_strain, sp.Eq(concrete.subs(strain, top_strain), sigma_c), "concrete at its limit")
page.solve(steel_strain, sp.Eq(steel.subs(strain, steel_strain), -sigma_s), "steel at its limit")

strains = plane(top_strain, 0, top_strain - steel_strain)
page.solve(k, sp.Eq(strains.subs(z, k), 0), "the strain is zero at the neutral axis")

zone, bars = Band(1, 0, k, concrete), Layer(p, 1, steel)
page.solve(
    p, force_equilibrium([zone, bars], strains, Load(0, {})), "pure bending has no net force"
)

K = page.let("K", moment([zone], strains, about=1), "moments about the steel give M / (b d^2)")
j = page.let("j", K / force([zone], strains), "the lever arm is the moment over the compression")
alpha = page.let("alpha", 1 / sp.sqrt(K), "M = K b d^2, solved for d")

page.output("stress_ratio", RATIO, sigma_s / sigma_c, "steel stress over concrete stress")
page.output("k", RATIO, k, "neutral axis: x = k d")
page.output("alpha", STRESS**-sp.S.Half, alpha, "effective depth: d = alpha sqrt(M / b)")
page.output("beta", STRESS**-sp.S.Half, p * alpha, "steel area: As = beta sqrt(M b)")
page.output("j", RATIO, j, "lever arm: j d")
page.output("p", RATIO, p, "steel ratio: As = p b d")
page.output("K", STRESS, K, "moment of resistance: M = K b d^2")

page.table(
    "balanced-rect",
    "Balanced design of a singly reinforced rectangle (Theory of calculation, table 77)",
    {n: [15], sigma_s: [16000, 14000, 12000, 10000, 9000, 8000], sigma_c: range(300, 651, 50)},
    alias="77",
)

page.example(n=15, sigma_c_allow=8, sigma_s_allow=180)

page.agrees_with(
    "cracked_rect",
    "its steel ratio gives its axis and stresses",
    "k j stress_ratio",
    p=p,
    provided=p < 0.2,
)
