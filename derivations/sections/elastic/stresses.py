"""From the strain plane to the stresses, and the check that they balance the load."""

from itertools import pairwise

import sympy as sp

from rckern.derivations.language import LENGTH, STRESS, Page, Status
from rckern.derivations.mechanics import (
    Layer,
    Load,
    OwnInertia,
    Parts,
    branch,
    force,
    moment,
    strain,
    z,
)
from rckern.derivations.sections.elastic.model import Model, spoken
from rckern.derivations.sections.elastic.regimes import State
from rckern.derivations.sections.strips import Strip, View

EQUILIBRIUM_TOLERANCE = sp.Float(1e-10)
"""As a fraction of the sum of the internal forces' magnitudes."""


def face_view(page: Page, upright: View, sagging: sp.Symbol) -> View:
    """The section as seen from its more compressed face."""

    def pick(name: str, from_top: sp.Expr, from_bottom: sp.Expr) -> sp.Expr:
        if from_top == from_bottom:
            return from_top
        either = sp.Piecewise((from_top, sagging), (from_bottom, True))
        return page.let(name, either, f"{spoken(name)}, seen from the more compressed face")

    views = (upright, upright.upside_down())
    edges = [pick(f"edge_{i}", *(v.edges[i] for v in views)) for i in range(len(upright.edges))]
    strips = [
        Strip(f"strip_{i}", pick(f"width_{i}", *(v.strips[i].width for v in views)), top, bottom)
        for i, (top, bottom) in enumerate(pairwise(edges))
    ]
    bar_depths = [
        pick(f"{name}_bars_depth", *(v.bar_depths[i] for v in views))
        for i, name in enumerate(["bot", "top"])
    ]
    face_moment = pick("face_moment", *(v.load.moment_about(0) for v in views))
    return View(strips, bar_depths, Load(upright.load.N, {0: face_moment}))


def report_stresses(page: Page, model: Model, state: State, view: View) -> None:
    def strain_at(depth: sp.Expr) -> sp.Expr:
        return state.strains.subs(z, depth)

    page.output(
        "x",
        LENGTH,
        state.x,
        "depth of the neutral axis from the more compressed face; infinite under uniform strain",
        exists=state.has_axis,
        unbounded=True,
    )
    page.output(
        "sigma_c",
        STRESS,
        branch(model.concrete, compressed=True).subs(strain, sp.Max(strain_at(0), 0)),
        "greatest concrete compression",
    )
    for bar, depth in zip(model.bars, view.bar_depths, strict=True):
        page.output(
            f"sigma_s_{bar.name}",
            STRESS,
            model.steel.subs(strain, strain_at(depth)),
            f"stress in the {spoken(f'{bar.name}_steel')}, tension negative; NaN if there is none",
            exists=bar.area > 0,
        )
    page.output(
        "sigma_ct",
        STRESS,
        branch(model.concrete, compressed=False).subs(strain, sp.Min(strain_at(view.height), 0)),
        "greatest concrete tension, negative; 0 unless n_tension is given",
    )


def check_equilibrium(page: Page, model: Model, state: State, view: View) -> None:
    """Integrate the stresses afresh, from the laws and the plane alone, whatever the regime."""
    cuts = [
        page.let(f"cut_{i}", cut, "where the neutral axis divides this strip")
        for i, cut in enumerate(view.cuts(state.x))
    ]
    parts: Parts = [
        *model.bands(view, cuts),
        *(
            Layer(bar.area, depth, model.net_steel)
            for bar, depth in zip(model.bars, view.bar_depths, strict=True)
        ),
    ]
    forces = [
        page.let(f"force_{i}", force([part], state.strains), "force in one zone or layer")
        for i, part in enumerate(parts)
    ]
    own_moment = moment([OwnInertia(model.own_inertia, strain)], state.strains, 0)
    inner_moment = moment(parts, state.strains, 0) + own_moment
    page.claim(sum(forces), view.load.N, "force equilibrium, integrated afresh")
    page.claim(inner_moment, view.load.moment_about(0), "moment equilibrium, integrated afresh")
    residual = page.let(
        "residual",
        sp.Abs(sum(forces) - view.load.N)
        + sp.Abs(inner_moment - view.load.moment_about(0), evaluate=False) / view.height,
        "what is left of force and moment equilibrium",
    )
    sizes = map(sp.Abs, [*forces, own_moment / view.height])
    scale = page.let("force_scale", sum(sizes), "size of the internal forces")
    # The zones above hold only if the strain falls with depth.
    balanced = (residual < EQUILIBRIUM_TOLERANCE * scale) & (state.curvature >= 0)
    page.require(
        balanced | model.unloaded,
        "the stresses failed the equilibrium check; the inputs may be too extreme in magnitude",
        Status.UNVERIFIED,
    )
