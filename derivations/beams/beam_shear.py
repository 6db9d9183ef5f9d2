"""Shear and bond stress, from the change of the normal stresses along a beam."""

import sympy as sp

from rckern.derivations.beams.bending import bend, state_section
from rckern.derivations.language import FORCE, LENGTH, STRESS, Page, either
from rckern.derivations.mechanics import Layer, force, strain

page = Page(
    "beam_shear",
    "Shear stress, diagonal tension and bond stress of a rectangle or T",
    notes="""
        The beam has a constant section and is bent with its top compressed; turn a support section
        over. All results are magnitudes. Check tau_max: tau_mean spreads V evenly, as the source
        does for vertical shear, and is always lower. Use any one consistent system of units.
    """,
    source="Theory of calculation, eqs. 553-593",
)

section = state_section(page)
V = page.given("V", FORCE, "shear force, of either sign")
perimeter = page.given(
    "perimeter", LENGTH, "of all the straight bottom bars, for bond", at_least=0, default=0
)
bent = bend(page, section)
bottom_bars, junction = section.bottom_bars(), section.junction

rate = page.let(
    "curvature_rate",
    sp.Abs(V) / bent.I,
    "dM/dl = V, so the force in a part changes along the beam by this times its first moment",
)
S_axis = page.let("S_axis", bent.compression(), "first moment of all above the axis, the greatest")
S_junction = page.let(
    "S_junction",
    either(bent.in_lower, bent.first_moment(bent.bands[:1]), bent.first_moment(bent.bands[1:3]))
    + sum(
        either(bars.depth < junction, bent.first_moment([bars]), 0)
        for bars in (bent.top_bars, bottom_bars)
    ),
    "first moment of all above the junction of flange and web",
    jumps="bars count on one side of the junction or on the other",
)
tau_axis = page.let("tau_axis", rate * S_axis / bent.bands[2].width, "the flow over the width")
tau_max = page.let(
    "tau_max",
    sp.Max(tau_axis, rate * S_junction / sp.Min(section.b_upper, section.b_lower)),
    "the web must pass the flow on, even if the axis is in the flange",
)
shear = sp.Symbol("shear", positive=True)
principal = max(sp.Matrix([[0, shear], [shear, 0]]).eigenvals())

materials = section.materials
whole = [
    Layer(section.concrete_area, 0, materials.compressed),
    Layer(section.As_bot + section.As_top, 0, materials.net_steel(compressed=True)),
]
slip = page.unknown("mean_strain", STRESS)
page.solve(slip, sp.Eq(force(whole, slip), sp.Abs(V)), "V shared in proportion to the moduli")
bare_bars = Layer(section.As_bot, section.d, materials.steel)

page.output("tau_max", STRESS, tau_max, "greatest shear stress, horizontal and vertical")
page.output(
    "tau_axis",
    STRESS,
    tau_axis,
    "shear stress at the neutral axis",
    jumps="the width changes at the junction",
)
page.output(
    "diagonal_tension",
    STRESS,
    principal.subs(shear, tau_max),
    "principal tension from tau_max alone, at 45 degrees",
)
page.output(
    "tau_bond",
    STRESS,
    -rate * bent.first_moment([bare_bars]) / perimeter,
    "bond stress on the bottom bars; NaN without a perimeter",
    exists=perimeter > 0,
)
page.output("tau_mean", STRESS, materials.compressed.subs(strain, slip), "V over the whole section")
page.output("tau_mean_steel", STRESS, materials.steel.subs(strain, slip), "the same, in the steel")
page.output("lever_arm", LENGTH, bent.I / S_axis, "from the compression to the tension")
page.output("x", LENGTH, bent.x, "depth of the neutral axis")

page.example(b=300, h=500, As_bot=1500, a_bot=50, n=15, V=8e4, perimeter=300)
page.example(
    b=300,
    h=500,
    As_bot=1500,
    a_bot=50,
    As_top=600,
    a_top=40,
    b_flange=1000,
    h_flange=110,
    n=15,
    n_tension=0.2,
    V=8e4,
)
