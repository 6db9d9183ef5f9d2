"""Where a compression must act to put the neutral axis at a given depth."""

import sympy as sp

from rckern.derivations.beams.design import Design
from rckern.derivations.beams.materials import state_materials
from rckern.derivations.language import RATIO, Page
from rckern.derivations.mechanics import Band, plane

page = Page(
    "eccentric_rect",
    "Position of the load for a given neutral axis, in a rectangle with equal steel at both faces",
    notes="""
        lambda_h is positive if the load acts outside the compressed face. Where N_coefficient is
        negative the load is a tension, which acts beyond the other face. In pure bending the
        position is infinite.
    """,
    source="Theory of calculation, eqs. 752-756",
)

materials = state_materials(page)
p = page.given("p", RATIO, "steel of one face over b h, not in per cent", at_least=0, at_most=0.2)
k = page.given("k", RATIO, "depth of the neutral axis over h", above=0, at_most=1)
cover = page.given("a_ratio", RATIO, "each face to its steel, over h", at_least=0, at_most=0.5)

zone = [Band(1, 0, k, materials.compressed)]
section = Design(zone, plane(0, k, 1 / k), materials, 1 - cover, cover)
N = page.let("N", section.force(p, p), "the force that goes with these strains")
outside = page.unknown("outside", RATIO)
page.solve(
    outside, sp.Eq(N * (outside + section.d), section.moment(p)), "moments about the far steel"
)

page.output("lambda_h", RATIO, outside, "compressed face to the load, over h", unbounded=True)
page.output("e_h", RATIO, outside + sp.S.Half, "centre to the load, over h", unbounded=True)
page.output("N_coefficient", RATIO, N / section.sigma_c, "N / (b h sigma_c)")

ratios = [*(step / 1000 for step in range(4, 31, 2)), 0.035, 0.04]
page.table(
    "eccentricity",
    "Position of the load, lambda / h, for a given neutral axis (Theory of calculation, eq. 756)",
    {"n": [15], "a_ratio": [0.091], "p": ratios, "k": [step / 100 for step in range(30, 81, 5)]},
    alias="756",
    columns="lambda_h",
    across="k",
)

page.example(n=15, p=0.01, k=0.5, a_ratio=0.1)
