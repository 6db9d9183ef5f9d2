"""Coefficients for both layers of steel, when the depth is less than the balanced one."""

import sympy as sp

from rckern.derivations.beams.design import Design, state_balanced_proportions
from rckern.derivations.language import RATIO, STRESS, Page, Status, either, is_on

page = Page(
    "balanced_steel",
    "Coefficients for the steel of a doubly reinforced rectangle or T of given depth",
    notes="""
        As_bot = bot_M M / d + bot_Bd B d, and As_top = top_M M / d + top_Bd B d, where B is the
        width of the top. They hold only where As_top comes out positive. bot_M and top_M have
        dimensions: use them in the units that the stresses were given in.
    """,
    source="Theory of calculation, eqs. 408-426 and 520-539",
)

given, limits, k = state_balanced_proportions(page)
shortcut = page.switch("shortcut", "whether to take a_top as x / 3, whatever a_top_ratio is")
cover = page.let("cover", either(is_on(shortcut), k / 3, given.a_top), "depth of the top steel")
design = Design(given.zone, given.strains, given.materials, given.d, cover)
page.require(
    (cover < k) & (design.steel_stress(cover) <= limits.sigma_s),
    "the top steel must lie above the neutral axis, and stay below its allowable stress",
    Status.NO_DESIGN,
    about=[given.a_top, limits.sigma_c, limits.sigma_s],
)

K, bottom, top = sp.symbols("K bottom top", real=True)
top_area = -(design.moment() - K) / design.moment(top).diff(top)
bottom_area = -design.force(0, top_area) / design.force(bottom).diff(bottom)

page.output("k", RATIO, k, "neutral axis: x = k d")
for name, area in [("bot", bottom_area), ("top", top_area)]:
    page.output(f"{name}_M", 1 / STRESS, area.diff(K), f"As_{name} for each unit of M / d")
    page.output(f"{name}_Bd", RATIO, area.subs(K, 0), f"As_{name} for each unit of B d")

page.table(
    "doubly-rect-steel",
    "Steel of a rectangle with its top steel at x / 3 (Theory of calculation, table 80)",
    {"n": [15], "sigma_s_allow": range(16000, 9999, -2000), "sigma_c_allow": range(600, 399, -50)}
    | {"shortcut": [1]},
    alias="80",
    columns="k bot_M top_M top_Bd",
)
page.table(
    "doubly-tee-steel",
    "Steel of a doubly reinforced T (Theory of calculation, table 83)",
    {"n": [15], "sigma_s_allow": range(14000, 9999, -2000), "sigma_c_allow": range(300, 601, 100)}
    | {"a_top_ratio": [0.1], "flange_ratio": [0.2], "web_ratio": [0.2]},
    alias="83",
)

page.example(n=15, sigma_c_allow=8, sigma_s_allow=180, a_top_ratio=0.1)
page.example(n=15, sigma_c_allow=8, sigma_s_allow=180, flange_ratio=0.2, web_ratio=0.2)
