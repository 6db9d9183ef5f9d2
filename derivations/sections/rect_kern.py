"""The kern of a reinforced rectangle, in the plane of its height."""

import sympy as sp

from rckern.derivations.beams.materials import state_materials
from rckern.derivations.language import AREA, INERTIA, LENGTH, Page
from rckern.derivations.mechanics import (
    Band,
    Layer,
    OwnInertia,
    Parts,
    force,
    moment,
    plane,
)

page = Page(
    "rect_kern",
    "Kern and transformed section of a rectangle with bars or rolled steel",
    notes="""
        A compression within the kern stretches no fibre. Its limits are measured from the
        transformed centroid. For any other shape, and for the whole outline of the kern, use kern.
    """,
    source="Theory of calculation, eqs. 717-735 and 771-773",
)

b = page.given("b", LENGTH, "width", above=0)
h = page.given("h", LENGTH, "height", above=0)
layers = []
for name, face, default in [("bot", "bottom", None), ("top", "top", 0)]:
    area = page.given(f"As_{name}", AREA, f"area of the {face} steel", at_least=0, default=default)
    meaning = f"{face} face to the {face} steel's centroid"
    cover = page.given(f"a_{name}", LENGTH, meaning, at_least=0, default=default)
    own = page.given(f"I_{name}", INERTIA, "its own second moment", at_least=0, default=0)
    page.require(
        ((cover > 0) & (cover < h)) | (sp.Eq(area, 0) & sp.Eq(own, 0)),
        f"{cover} must lie inside the section: above 0 and below h",
        about=[cover, h],
    )
    layers.append((area, cover if name == "top" else h - cover, own))
materials = state_materials(page, deduct=True)
page.require(
    sum(area for area, _, _ in layers) < b * h, "the steel area must be less than the concrete's"
)

steel = materials.net_steel(compressed=True)
parts: Parts = [
    Band(b, 0, h, materials.compressed),
    *(Layer(area, depth, steel) for area, depth, _ in layers),
    *(OwnInertia(own, steel) for _, _, own in layers),
]
A = page.let("A", force(parts, sp.S.One), "the force that gives unit strain")
z_g = page.unknown("z_g", LENGTH)
page.solve(z_g, sp.Eq(force(parts, plane(0, z_g, 1)), 0), "depth of the transformed centroid")
I = page.let("I", moment(parts, plane(0, z_g, 1), z_g), "the moment that gives unit curvature")

page.output("A", AREA, A, "transformed area")
page.output("z_g", LENGTH, z_g, "depth of its centroid below the top")
page.output("I", INERTIA, I, "second moment about that centroid")
for side, lever in [("above", h - z_g), ("below", z_g)]:
    limit = page.unknown(f"k_{side}", LENGTH)
    page.solve(limit, sp.Eq(1 / A, limit * lever / I), "the opposite face has no stress")
    page.output(f"k_{side}", LENGTH, limit, f"reach of the kern {side} the centroid")

page.example(b=300, h=500, As_bot=1500, a_bot=50, As_top=600, a_top=40, n=15)
