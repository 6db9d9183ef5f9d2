"""Rolled steel in concrete: layers that have a depth and an inertia of their own."""

from dataclasses import replace

import sympy as sp

from rckern.derivations.beams.outline import state_outline, state_width
from rckern.derivations.language import INERTIA, LENGTH, MOMENT, STRESS, Page, either
from rckern.derivations.mechanics import OwnInertia, modular_ratio, moment, plane, strain, z
from rckern.derivations.sections import elastic
from rckern.derivations.sections.elastic.model import state_the_model
from rckern.derivations.sections.elastic.regimes import is_compressed
from rckern.derivations.sections.strips import Strip

AT_CENTROID = "rolled steel displaces concrete as if all of it were at its centroid"
PULLED = "steel with no inertia, pulled through its centroid, has no definite curvature"

page = Page(
    "encased_stress",
    "Elastic stresses in a rectangle or T with rolled steel sections, shored or unshored",
    notes=f"""
        {elastic.NOTES} Unshored, give the moment that acts before the concrete has set as M_bare,
        and the rest as M; the sections then bend each about its own axis. With deduct_bars a
        section displaces concrete if its centroid is compressed; Section with regions is exact.
        In the names of the regimes, a rectangle is all flange.
    """,
    source="Theory of calculation, eqs. 601-623 and 771-787",
)

b = state_width(page)
h = page.given("h", LENGTH, "overall height", above=0)
outline = state_outline(page, b, web_option=False)
page.require(outline.h_flange <= h, "h_flange must be at most the overall height h")
junction = page.let("junction", either(outline.h_flange > 0, outline.h_flange, h), "end of flange")
strips = [Strip("flange", outline.b_flange, 0, junction), Strip("web", b, junction, h)]
model = state_the_model(page, strips, lean=False)
M_bare = page.given("M_bare", MOMENT, "moment that the steel carries alone", default=0)

inertia, inertias, fibres = sp.S.Zero, [], []
for bars, depth, face, outward in zip(
    model.bars, model.upright.bar_depths, ("bottom", "top"), (1, -1), strict=True
):
    name, cover = bars.name, page.named(f"a_{bars.name}")
    own, outer, inner = (
        page.given(f"{symbol}_{name}", dimension, meaning, at_least=0, default=0)
        for symbol, dimension, meaning in [
            ("I", INERTIA, f"second moment of the {face} steel about its own centroid"),
            ("outer", LENGTH, f"from that centroid to its fibre nearest the {face} face"),
            ("inner", LENGTH, "from that centroid to its opposite fibre"),
        ]
    )
    page.require(
        (outer <= cover) & (cover + inner <= h), f"the {face} steel must lie inside the section"
    )
    page.require(
        own <= bars.area * outer * inner,
        f"I_{name} must be at most As_{name} outer_{name} inner_{name}, as in any real shape",
    )
    inertia += own
    inertias.append(own)
    fibres += [(bars.area > 0, depth, outward * lever) for lever in (outer, -inner)]
page.require(sp.Eq(M_bare, 0) | (inertia > 0), "M_bare needs steel with an inertia of its own")

ratios = [modular_ratio(page, model.net_steel, compressed=side) for side in (True, False)]
first_guess = replace(model, own_inertia=ratios[0] * inertia)
transformed = sum(
    own
    * either(is_compressed(page, first_guess, f"{bars.name}_section", depth, AT_CENTROID), *ratios)
    for own, bars, depth in zip(inertias, model.bars, model.upright.bar_depths, strict=True)
)
model = replace(model, own_inertia=page.let("It_own", transformed, "transformed own inertia"))
state = elastic.solve_the_model(page, model)

bare = page.unknown("kappa_bare", STRESS / LENGTH)
stiffness = modular_ratio(page, model.steel, compressed=False) * strain
page.solve(
    bare,
    sp.Eq(moment([OwnInertia(inertia, stiffness)], plane(0, 0, bare), 0), M_bare),
    "before the concrete sets, the sections share M_bare by their inertia",
)
bare = page.let("kappa_early", either(inertia > 0, bare, 0), "no inertia, no early load")


def total_stress(index: int, depth: sp.Expr, lever: sp.Expr) -> sp.Symbol:
    from_face = either(state.sagging, depth + lever, h - depth - lever)
    total = state.strains.subs(z, from_face) + plane(0, 0, bare).subs(z, lever)
    return page.let(f"sigma_fibre_{index}", stiffness.subs(strain, total), "both stages together")


stresses = [(present, total_stress(i, *place)) for i, (present, *place) in enumerate(fibres)]
any_steel = sp.Or(*(present for present, _ in stresses))
for name, extreme, absent, meaning in [
    ("sigma_s_min", sp.Min, sp.oo, "least stress in any steel fibre: the greatest tension"),
    ("sigma_s_max", sp.Max, -sp.oo, "greatest stress in any steel fibre"),
]:
    values = [
        page.let(f"{name}_{index}", either(present, stress, absent), "if that steel is there")
        for index, (present, stress) in enumerate(stresses)
    ]
    page.output(name, STRESS, extreme(*values), meaning, exists=any_steel, jumps=PULLED)

page.example(
    b=600,
    h=250,
    As_bot=2000,
    a_bot=80,
    I_bot=3e6,
    outer_bot=50,
    inner_bot=50,
    n=15,
    M=2e7,
    M_bare=3e6,
)
page.example(
    b=300,
    h=500,
    b_flange=1000,
    h_flange=110,
    As_bot=1500,
    a_bot=70,
    I_bot=1e6,
    outer_bot=30,
    inner_bot=60,
    As_top=1500,
    a_top=70,
    I_top=1e6,
    outer_top=30,
    inner_top=60,
    n=15,
    N=6e5,
    M=6e7,
)
page.example(b=300, h=500, As_bot=1500, a_bot=250, n=15, N=-2e5, M=0)
page.agrees_with(
    "tee_stress",
    "steel with no inertia of its own is bars",
    "x sigma_c sigma_s_bot sigma_s_top sigma_ct",
    when={"I_bot": 0, "I_top": 0, M_bare: 0},
    b_flange=outline.b_flange,
    h_flange=junction,
)
