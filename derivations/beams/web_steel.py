"""Stirrups or bent bars for the shear that the concrete is not trusted with."""

import math

import sympy as sp

from rckern.derivations.beams.materials import allowable_steel
from rckern.derivations.language import AREA, FORCE, LENGTH, RATIO, STRESS, Page, Status, either

ROUNDING = sp.Float(1e-12)

page = Page(
    "web_steel",
    "Number and positions of stirrups or bent bars",
    notes="""
        The shear stress falls evenly from tau_max at the support to tau_end at the distance
        length, which is half the span under a uniform load. Each piece takes an equal share, and
        crosses the neutral axis at its share's centroid; give index = 1, 2, ... for the positions.
        No greatest spacing is applied, nor any limit on tau_max. Modern codes ask for both.
    """,
    source="Theory of calculation, eqs. 594-600",
)

b = page.given("b", LENGTH, "width of the web", above=0)
length = page.given("length", LENGTH, "from the support to where the stress is tau_end", above=0)
tau_max = page.given("tau_max", STRESS, "shear stress at the support, from beam_shear", above=0)
tau_end = page.given("tau_end", STRESS, "shear stress at the other end", at_least=0, default=0)
tau_c = page.given("tau_allow", STRESS, "what the concrete carries; 0 for nothing", at_least=0)
share = page.given(
    "share", RATIO, "of the rest, what these pieces carry", above=0, at_most=1, default=1
)
piece = page.given("A_piece", AREA, "area of one stirrup, all legs, or of one bar", above=0)
sigma_s = allowable_steel(page)
angle = page.angle("inclination", "to the beam's axis; 45deg for bent bars", default=math.pi / 2)
chosen = page.given(
    "pieces", RATIO, "how many to use; 0 for the fewest", at_least=0, default=0, whole=True
)
index = page.given(
    "index", RATIO, "which piece, from the support", at_least=1, default=1, whole=True
)
page.require(tau_end <= tau_max, "tau_end must be at most tau_max")
page.require(
    (angle > 0) & (angle <= 1.5708),
    "inclination must be above 0 and at most a right angle, in radians",
    Status.OUT_OF_RANGE,
)

s = sp.Symbol("s", real=True)
excess_0 = page.let("excess_0", sp.Max(tau_max - tau_c, 0), "excess stress at the support")
fall = page.let("fall", (tau_max - tau_end) / length, "loss of stress per length")
excess = excess_0 - fall * s
reach = page.let(
    "reach",
    sp.Piecewise((0, excess_0 <= 0), (length, tau_end >= tau_c), (excess_0 / fall, True)),
    "as far as there is an excess",
)
gathered = sp.factor(sp.integrate(excess, s))
total = page.let("total", gathered.subs(s, reach), "area of the diagram of excess stress")

pull, push = page.unknown("pull", FORCE), sp.Dummy()
sliding = page.let("sliding", share * b * total, "force along the neutral plane")
strut = sp.pi / 4
(push,) = sp.solve(pull * sp.sin(angle) - push * sp.sin(strut), push)
page.solve(
    pull,
    sp.Eq(pull * sp.cos(angle) + push * sp.cos(strut), sliding),
    "the bars and struts at 45 degrees hold that force, with none across the plane",
)
area = page.let("area", pull / sigma_s, "steel needed")
fewest = page.let("fewest", sp.ceiling(area / piece * (1 - ROUNDING)), "whole pieces")
page.require(
    sp.Eq(chosen, 0) | (chosen >= fewest), "so few pieces would be overstressed", Status.NO_DESIGN
)
count = page.let("count", either(excess_0 > 0, sp.Max(chosen, fewest), 0), "pieces used")

# The stress at the borders follows from the areas beyond them, which loses no digits.
excess_end = page.let("excess_end", sp.Max(tau_end - tau_c, 0), "excess where the pieces end")
near, far = (
    page.let(
        f"excess_{name}",
        sp.sqrt(excess_end**2 + 2 * fall * total * (count - before) / count),
        f"excess at the share's {name} border",
    )
    for name, before in [("near", index - 1), ("far", index)]
)
start = page.let("start", 2 * total * (index - 1) / count / (excess_0 + near), "near border")
width = page.let("width", 2 * total / count / (near + far), "length of the share")
trapezoid = near + (far - near) * s
centroid = sp.factor(sp.integrate(trapezoid * s, (s, 0, 1)) / sp.integrate(trapezoid, (s, 0, 1)))

page.claim(
    gathered.subs(s, start + width) * count,
    total * index,
    "each share has the same area",
    when=index <= count,
)

page.output("reach", LENGTH, reach, "distance from the support over which steel is needed")
page.output("force", FORCE, pull, "tension in all the pieces together")
page.output("As", AREA, area, "area that this needs")
page.output("count", RATIO, count, "number of pieces", jumps="pieces are whole")
page.output("sigma_s", STRESS, -pull / (count * piece), "their stress, negative", exists=count > 0)
page.output(
    "position",
    LENGTH,
    start + width * centroid,
    "support to the piece index; NaN beyond count",
    exists=index <= count,
)

page.example(
    b=300, length=3000, tau_max=1.2, tau_allow=0.4, A_piece=157, sigma_s_allow=180, index=2
)
page.example(
    b=300,
    length=3000,
    tau_max=1.2,
    tau_end=0.4,
    tau_allow=0.4,
    A_piece=490,
    sigma_s_allow=180,
    inclination=0.7854,
)
