"""Monier's arched floor: a circular arch with three hinges, and the live load on one half."""

import sympy as sp

from rckern.derivations.language import FORCE, LENGTH, MOMENT, RATIO, Page

page = Page(
    "arch_floor",
    "Thrust, moment and normal force in a Monier arch floor",
    notes="""
        The arch is circular, and hinged at both springings and the crown. The live load covers one
        half. Check both halves with rect_stress: the unloaded one, which the source leaves out,
        often has the greater moment. Sweep position for the extremes. M > 0 compresses the top.
    """,
    source="Theory of calculation, eqs. 624-626",
)

span = page.given("span", LENGTH, "span", above=0)
rise = page.given("rise", LENGTH, "height of the crown above the springings", above=0)
g = page.given("g", FORCE / LENGTH, "dead load on each unit of span", at_least=0)
p = page.given("p", FORCE / LENGTH, "live load on each unit of span", at_least=0)
position = page.given(
    "position", RATIO, "springing to the section, over span", at_least=0, at_most=0.5, default=0.25
)
page.require(2 * rise <= span, "rise must be at most half of span")

R, H = page.unknown("R", LENGTH), page.unknown("H", FORCE)
page.solve(
    R, sp.Eq(sp.expand((R - rise) ** 2 - R**2) + span**2 / 4, 0), "the circle through the hinges"
)
s = page.let("s", position * span, "distance from the springing")
upright = page.let("upright", sp.sqrt((R - rise) ** 2 + s * (span - s)), "height above the centre")
height = page.let(
    "height",
    sp.Piecewise((s * (span - s) / (upright + R - rise), s > 0), (0, True)),
    "height above the springings",
)
halves = {"loaded": (g + p, g), "unloaded": (g, g + p)}
reactions = {name: page.unknown(f"V_{name}", FORCE) for name in halves}
for name, (near, far) in halves.items():
    about_other_end = (near * 3 * span / 4 + far * span / 4) * span / 2
    page.solve(reactions[name], sp.Eq(reactions[name] * span, about_other_end), "moments")


def beam_moment(name: str, place: sp.Expr) -> sp.Expr:
    return reactions[name] * place - halves[name][0] * place**2 / 2


page.solve(H, sp.Eq(beam_moment("loaded", span / 2), H * rise), "the crown has no moment")
page.claim(beam_moment("unloaded", span / 2), H * rise, "nor has it, seen from the other half")
page.output("R", LENGTH, R, "radius")
page.output("H", FORCE, H, "thrust")
page.output("H_full", FORCE, (g + p) * span**2 / (8 * rise), "thrust with the live load all over")
for name, (load, _) in halves.items():
    shear = reactions[name] - load * s
    page.output(f"V_{name}", FORCE, reactions[name], f"vertical reaction of the {name} half")
    page.output(
        f"M_{name}", MOMENT, beam_moment(name, s) - H * height, f"moment in the {name} half"
    )
    normal = (shear * (span / 2 - s) + H * upright) / R
    page.output(f"N_{name}", FORCE, normal, f"normal force in the {name} half")

page.example(span=3600, rise=380, g=4, p=4.5, position=0.25)
