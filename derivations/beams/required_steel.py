"""The steel that a section of given size needs under a moment and an axial force."""

import sympy as sp

from rckern.derivations.beams import NOTES
from rckern.derivations.beams.design import Design
from rckern.derivations.beams.least_steel import Loaded, derive_least_steel
from rckern.derivations.beams.materials import state_limits, state_materials, state_outer_offset
from rckern.derivations.beams.outline import state_outline, state_width
from rckern.derivations.language import AREA, FORCE, LENGTH, MOMENT, STRESS, Page, Status, either
from rckern.derivations.mechanics import Band, force, plane, strain, z

page = Page(
    "required_steel",
    "Steel for a rectangle or T of given depth, under bending, compression or tension",
    notes=f"""
        {NOTES} N and M act at the centroid of the gross concrete. Top steel is used only if
        a_top is given. The method balanced is the treatise's, and adds top steel once M_steel_level
        exceeds M_balanced or a tension lies between the layers. It often needs more steel than the
        method least, which finds the least total steel within both allowable stresses.
        The shortcut assumes a_top = x / 3, and gives too little steel if the bars lie deeper.
    """,
    source="Theory of calculation, eqs. 359, 408-426, 487-492, 520-535, 757-761 and 767-770",
)

b = state_width(page)
h = page.given("h", LENGTH, "overall height", above=0)
a_bot = page.given("a_bot", LENGTH, "bottom face to the bottom steel's centroid", above=0)
a_top = page.given(
    "a_top", LENGTH, "top face to the top steel; 0 allows none", at_least=0, default=0
)
N = page.given("N", FORCE, "axial force, compression positive", default=0)
M = page.given("M", MOMENT, "bending moment", at_least=0)
materials = state_materials(page, deduct=True)
limits = state_limits(page, materials)
outline = state_outline(page, b)
offset = state_outer_offset(page, a_bot)
method = page.choice(
    "method", "how the steel is shared", ["balanced", "least"], default="balanced", rare=True
)
classical = method.among("balanced")
h_flange, eps_c, eps_s = outline.h_flange, limits.eps_c, limits.eps_s
page.require(a_bot + a_top < h, "a_bot and a_top must together be less than h")
page.require(h_flange < h, "h_flange must be less than the overall height h")

gross = [Band(outline.b_flange, 0, h_flange, strain), Band(b, h_flange, h, strain)]
z_c = page.unknown("z_c", LENGTH)
page.solve(z_c, sp.Eq(force(gross, plane(0, z_c, 1)), 0), "depth of the gross centroid")
d = page.let("d", h - a_bot, "effective depth")
outer = page.let("d_outer", d + offset, "depth of the outer row")
Ms = page.let("Ms", M + N * (d - z_c), "the load's moment about the bottom steel")
underside = page.let(
    "h_counted", either(outline.b_counted > 0, h, h_flange), "depth of concrete that is counted"
)


def trial(name: str, depth: sp.Expr, curvature: sp.Expr) -> Design:
    cut = page.let(f"cut_{name}", sp.Min(depth, h_flange), "compressed depth of the flange")
    zone = outline.zone(depth, cut, materials.compressed)
    return Design(zone, plane(0, depth, curvature), materials, d, a_top)


x_both = page.let("x_balanced", limits.k * outer, "the axis with both materials at their limits")
page.require(
    (x_both < d) | ~classical,
    "outer_offset puts the steel's centroid above the axis",
    about=[offset],
)
balanced = trial("balanced", x_both, eps_c / x_both)
M_both = page.let("M_balanced", balanced.moment(), "what the concrete then gives about the steel")
M_most = page.let("M_most", trial("most", d, eps_c / d).moment(), "and with the axis at the steel")
flange = [Band(outline.b_flange, 0, h_flange, materials.compressed)]
curvature_there = sp.Min(eps_s / (outer - h_flange), eps_c / h_flange)
M_flange = Design(flange, plane(0, h_flange, curvature_there), materials, d).moment()
in_web = page.let(
    "in_web",
    (h_flange < d) & (sp.Eq(h_flange, 0) | (M_flange < Ms)),
    "the concrete gives too little while the axis is in the flange",
)

x = page.unknown("x", LENGTH)
As_bot, As_top = page.unknown("As_bot", AREA), page.unknown("As_top", AREA)
zone = outline.zone_within(page, in_web, x, materials.compressed)
unit_moment = Design(zone, plane(0, x, 1), materials, d).moment()
low, high = zone[1].top, page.let("x_high", either(in_web, d, sp.Min(h_flange, d)), "bound of x")


def settle(strain_at_top: sp.Expr, curvature: sp.Expr) -> sp.Expr:
    return plane(
        page.let("top_strain", strain_at_top, "strain at the top face"),
        0,
        page.let("curvature", curvature, "loss of strain per depth"),
    )


def balance_forces() -> None:
    cut = page.let("cut_found", sp.Min(x, h_flange), "compressed depth of the flange")
    found = Design(outline.zone(x, cut, materials.compressed), strains, materials, d, a_top)
    # Stretched top bars displace only cracked concrete.
    displacing = either(Ms > 0, materials.deduct, 0)
    net_force = found.force(As_bot, As_top).subs(materials.deduct, displacing)
    page.solve(As_bot, sp.Eq(net_force, N), "force equilibrium")
    page.claim(found.moment(As_top), Ms, "moment equilibrium, integrated afresh", when=Ms > 0)


with page.regime(
    "all_tension",
    classical & (Ms <= 0),
    "a tension between the layers; no concrete is compressed",
    jumps="under uniform strain the outer row is stressed no more than the centroid",
):
    page.require(
        N <= 0,
        "the compression acts at or below the bottom steel; use the method least",
        Status.NO_DESIGN,
        about=[N, M],
    )
    page.require(
        sp.Eq(Ms, 0) | (a_top > 0),
        "the tension acts above the bottom steel, so top steel is needed: give a_top",
        Status.NO_DESIGN,
        about=[N, M],
    )
    page.let("x", 0, "no concrete is compressed")
    strains = settle(-eps_s, 0)
    tie = Design([], strains, materials, d, a_top)
    page.solve(
        As_top,
        sp.Eq(tie.moment(As_top).subs(materials.deduct, 0), Ms),
        "moments about the bottom steel",
    )
    balance_forces()

with page.regime(
    "steel", classical & (Ms <= M_both), "the steel is at its limit; no top steel is needed"
):
    page.root(
        x,
        sp.Eq(eps_s * unit_moment, Ms * (outer - x), evaluate=False),
        "moments about the bottom steel",
        between=(low, high),
        start=sp.Max(x_both * sp.sqrt(Ms / M_both), low),
    )
    settle(eps_s * x / (outer - x), eps_s / (outer - x))
    page.let("As_top", 0, "no top steel")
    balance_forces()

with page.regime(
    "doubly", classical & (a_top > 0), "both are at their limits, and top steel takes the rest"
):
    page.require(
        a_top < x_both,
        "top steel is needed, but a_top is not above the neutral axis; use the method least",
        Status.NO_DESIGN,
    )
    page.require(
        balanced.steel_stress(a_top) <= limits.sigma_s,
        "the top steel would pass its allowable stress; use the method least",
        Status.NO_DESIGN,
    )
    page.let("x", x_both, "both materials at their limits")
    settle(eps_c, eps_c / x_both)
    excess = balanced.moment(As_top) - balanced.moment()
    page.solve(As_top, sp.Eq(M_both + excess, Ms), "moments about the bottom steel")
    balance_forces()

with page.regime(
    "concrete", classical, "the concrete is at its limit, and the steel is below its own"
):
    page.require(
        Ms < M_most,
        "no amount of bottom steel is enough: deepen the section, or give a_top for top steel",
        Status.NO_DESIGN,
        about=[h, N, M],
    )
    page.root(
        x,
        sp.Eq(eps_c * unit_moment, Ms * x, evaluate=False),
        "moments about the bottom steel",
        between=(sp.Max(low, x_both / 2), high),
    )
    settle(eps_c, eps_c / x)
    page.let("As_top", 0, "no top steel")
    balance_forces()

with page.otherwise("least", "the least total steel within both allowable stresses"):
    loaded = Loaded(outline, h, underside, d, outer, a_top, materials, limits, N, Ms)
    derive_least_steel(page, loaded, force(gross, sp.S.One))

page.require(
    (As_bot >= 0) | (N <= 0),
    "the bottom steel would be negative: the compression is too near the centre to need tension "
    "steel; use the method least",
    Status.NO_DESIGN,
    about=[N, M],
)
page.require(
    As_bot >= 0,
    "the bottom steel would be negative: the tension acts above the top steel; "
    "use the method least",
    Status.NO_DESIGN,
    about=[N, M, a_top],
)
page.require(
    As_bot + As_top < force(gross, sp.S.One),
    "it would need more steel than concrete",
    Status.NO_DESIGN,
    about=[b, h, N, M],
)

shortcut = Design(balanced.zone, balanced.strains, materials, d, x_both / 3)
quick_top, quick_bot = page.unknown("quick_top", AREA), page.unknown("quick_bot", AREA)
excess = shortcut.moment(quick_top) - shortcut.moment()
page.solve(quick_top, sp.Eq(M_both + excess, Ms), "moments, with the top steel at x / 3")
page.solve(quick_bot, sp.Eq(shortcut.force(quick_bot, quick_top), N), "and force equilibrium")
doubly = classical & (Ms > M_both) & (a_top > 0)

page.output("As_bot", AREA, As_bot, "area of the bottom steel")
page.output("As_top", AREA, As_top, "area of the top steel")
found = Design([], strains, materials, d, a_top)
at_underside = materials.compressed.subs(strain, strains.subs(z, underside))
sigma_c = sp.Max(found.sigma_c, at_underside, 0)
page.output(
    "x",
    LENGTH,
    x,
    "depth of the neutral axis from the more compressed face; NaN if none is compressed",
    exists=sigma_c > 0,
    unbounded=True,
)
page.output("sigma_c", STRESS, sigma_c, "greatest concrete compression")
page.output(
    "sigma_s_bot",
    STRESS,
    found.steel_stress(d),
    "stress at the bottom steel's centroid, if any",
    exists=As_bot > 0,
)
page.output(
    "sigma_s_top",
    STRESS,
    found.steel_stress(a_top),
    "stress in the top steel, if any",
    exists=As_top > 0,
)
page.output("M_steel_level", MOMENT, Ms, "the load's moment about the bottom steel")
page.output("M_balanced", MOMENT, M_both, "the most that this may be without top steel")
page.output("As_bot_shortcut", AREA, quick_bot, "As_bot if a_top were x / 3", exists=doubly)
page.output("As_top_shortcut", AREA, quick_top, "As_top if a_top were x / 3", exists=doubly)

page.example(b=300, h=500, a_bot=50, a_top=40, M=1.2e8, n=15, sigma_c_allow=8, sigma_s_allow=180)
page.example(b=300, h=500, a_bot=50, N=5e4, M=1e8, n=15, sigma_c_allow=8, sigma_s_allow=180)
page.example(
    b=300,
    h=500,
    a_bot=50,
    a_top=40,
    N=-3e5,
    M=5e7,
    n=15,
    sigma_c_allow=8,
    sigma_s_allow=180,
    b_flange=1000,
    h_flange=110,
    outer_offset=20,
)
page.example(
    b=300,
    h=500,
    a_bot=50,
    a_top=50,
    N=4e5,
    M=7e7,
    n=15,
    sigma_c_allow=8,
    sigma_s_allow=180,
    method="least",
)

page.agrees_with(
    "tee_stress",
    "the design, fed back",
    "x sigma_c sigma_s_bot sigma_s_top",
    when={"ignore_web": 0},
    provided=sigma_c > 0,
    b_flange=outline.b_flange,
    h_flange=either(h_flange > 0, h_flange, h),
    As_bot=As_bot,
    As_top=As_top,
)
