"""Which part of the section is compressed, and the strain plane in each case.

Equation numbers are those of Theory of calculation, ch. 11.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from rckern.derivations.language import LENGTH, STRESS, Page, Status
from rckern.derivations.mechanics import (
    Parts,
    branch,
    force,
    force_equilibrium,
    modular_ratio,
    moment_about_load,
    moment_equilibrium,
    plane,
    z,
)
from rckern.derivations.sections.elastic.model import Model, spoken
from rckern.derivations.sections.strips import Strip, View, whole

UNIFORM_STRAIN = sp.Float(1e-13)
"""A relative difference between the faces' strains that is only rounding."""


@dataclass(frozen=True)
class State:
    """What every regime finds: the strain plane, seen from the more compressed face."""

    sagging: sp.Symbol
    face_strain: sp.Symbol
    curvature: sp.Symbol
    has_axis: sp.Symbol

    @property
    def strains(self) -> sp.Expr:
        return plane(self.face_strain, 0, self.curvature)

    @property
    def x(self) -> sp.Expr:
        """The depth at which the strain is zero."""
        (depth,) = sp.solve(self.strains, z)
        return depth


def solve_each_regime(page: Page, model: Model) -> State:
    upright, bars = model.upright, model.bars
    N, (M_top, M_bottom) = upright.load.N, map(upright.load.moment_about, (0, upright.height))

    no_tensile_concrete = sp.Eq(modular_ratio(page, model.concrete, compressed=False), 0)
    plain = no_tensile_concrete & sp.Eq(sum(bar.stretched for bar in bars), 0)
    page.require(
        ~plain | ((M_top < 0) & (M_bottom > 0)) | model.unloaded,
        "no equilibrium: without steel or tensile concrete, N and M must be a compression "
        "inside the section",
        Status.NO_EQUILIBRIUM,
        about=[N, model.M, *(bar.area for bar in bars)],
    )

    names = ["top_face", *(f"{strip.name}_top" for strip in upright.strips[1:]), "bottom_face"]
    edge_compressed = [
        is_compressed(page, model, name, depth)
        for name, depth in zip(names, upright.edges, strict=True)
    ]
    top, bottom = edge_compressed[0], edge_compressed[-1]
    areas = [
        page.let(
            f"At_{bar.name}",
            bar.transformed(is_compressed(page, model, f"{bar.name}_bars", depth)),
            f"transformed area of {bar.area} under this load",
        )
        for bar, depth in zip(bars, upright.bar_depths, strict=True)
    ]
    stretched = [bar.stretched for bar in bars]
    one_level = sp.Eq(sp.prod(stretched) * (upright.bar_depths[0] - upright.bar_depths[1]), 0)
    one_level &= sp.Eq(model.own_inertia, 0)

    with page.regime("unloaded", model.unloaded, "no load, no stress"):
        state = settle(page, sp.true, 0, 0, has_axis=False)

    with page.regime("uncracked", top & bottom, "the whole section is compressed"):
        concrete = whole(upright.strips, branch(model.concrete, compressed=True))
        steel = model.layers(upright, [bar.compressed for bar in bars])
        one_sign(page, upright, [*concrete, *steel])

    for sense, face, view, compressed in [
        ("sagging", "top", upright, edge_compressed),
        ("hogging", "bottom", upright.upside_down(), edge_compressed[::-1]),
    ]:
        for strip, near, far in zip(view.strips, compressed, compressed[1:], strict=False):
            name = f"cracked_{sense}" + (f"_{strip.name}" if len(view.strips) > 1 else "")
            # The face is tested too: rounding can leave the edges of a thin strip at odds.
            crossed = compressed[0] & near & ~far
            with page.regime(name, crossed, f"{face} compressed, axis in the {strip.name}"):
                cracked(page, model, view, strip, areas)

    with page.regime("tie", no_tensile_concrete & one_level, "tension right through the one layer"):
        # The bars fix their own strain, but nothing fixes the curvature.
        uniform = page.unknown("mean_strain", STRESS)
        balance = force_equilibrium(model.layers(upright, stretched), uniform, upright.load)
        page.solve(uniform, balance, "the bars carry N")
        settle(page, sp.true, uniform, 0, has_axis=False)

    with page.otherwise("all_tension", "the whole section is stretched"):
        concrete = whole(upright.strips, branch(model.concrete, compressed=False))
        one_sign(page, upright, [*concrete, *model.layers(upright, stretched)])

    return state


def is_compressed(
    page: Page, model: Model, name: str, depth: sp.Expr, jumps: str = ""
) -> sp.Symbol:
    """Whether the load compresses the fibre at a depth, known before anything is solved.

    Try a neutral axis at that depth, bent the way that the load turns about it. The strain
    energy is convex, so the sign of the moment left over tells on which side the true axis is.
    """

    def left_over(view: View, axis: sp.Expr) -> sp.Expr:
        areas = [
            bar.transformed(bar_depth < axis)
            for bar, bar_depth in zip(model.bars, view.bar_depths, strict=True)
        ]
        trial = model.parts(view, view.cuts(axis), areas)
        return moment_about_load(trial, plane(0, axis, 1), view.load)

    upright = model.upright
    trial = page.let(
        f"trial_{name}",
        sp.Piecewise(
            (left_over(upright, depth), upright.load.moment_about(depth) > 0),
            (left_over(upright.upside_down(), upright.height - depth), True),
        ),
        f"unbalanced moment if the neutral axis were at the {spoken(name)}",
    )
    return page.let(
        f"{name}_compressed",
        trial < 0,
        f"the load compresses the {spoken(name)}",
        jumps=jumps,
    )


def cracked(page: Page, model: Model, view: View, strip: Strip, areas: Sequence[sp.Expr]) -> None:
    """The neutral axis crosses `strip`: equilibrium is a cubic in its depth (eq. 751)."""
    load = view.load
    # The load must turn about the axis in the sense of the curvature. So the axis lies beyond a
    # compression's line of action and short of a tension's, which rules out the other two roots.
    line = page.let("z_load", -load.moment_about(0) / load.N, "depth of the load's line of action")
    low = page.let(
        "x_low",
        sp.Piecewise((sp.Max(strip.top, line), load.N > 0), (strip.top, True)),
        "the axis lies beyond a compression",
    )
    # Below the strip the cubic is that of another sound section, so it has no second root there.
    # The far face is the safer bound, because a thin strip would leave rounding no room.
    high = page.let(
        "x_high",
        sp.Piecewise((sp.Min(view.height, line), load.N < 0), (view.height, True)),
        "the axis lies short of a tension",
    )

    x = page.unknown("x_cracked", LENGTH)
    parts = model.parts(view, view.cuts(x, within=strip), areas)
    page.root(
        x,
        sp.Eq(moment_about_load(parts, plane(0, x, 1), load), 0, evaluate=False),
        "the stresses have no moment about the load's line of action",
        between=(low, high),
    )
    kappa = page.unknown("kappa_cracked", STRESS / LENGTH)
    strains = plane(0, x, kappa)
    page.solve(kappa, moment_equilibrium(parts, strains, load, x), "moments about the neutral axis")
    settle(page, sp.sympify(view is model.upright), strains.subs(z, 0), kappa)


def one_sign(page: Page, view: View, parts: Parts) -> None:
    """No fibre changes sign, so the section is linear and N and M act apart (eqs. 736, 737)."""
    z_g = page.unknown("z_g", LENGTH)
    mean = page.unknown("mean_strain", STRESS)
    kappa = page.unknown("kappa_linear", STRESS / LENGTH)
    bending = plane(0, z_g, kappa)
    page.solve(z_g, sp.Eq(force(parts, plane(0, z_g, 1)), 0), "depth of the transformed centroid")
    page.solve(mean, force_equilibrium(parts, mean, view.load), "N alone strains it uniformly")
    page.solve(kappa, moment_equilibrium(parts, bending, view.load, z_g), "moments about z_g")

    strains = mean + bending
    face_strain = sp.Max(strains.subs(z, 0), strains.subs(z, view.height))
    curved = sp.Abs(kappa) * view.height > UNIFORM_STRAIN * sp.Abs(mean)
    curvature = sp.Piecewise((sp.Abs(kappa), curved), (0, True))
    settle(page, kappa >= 0, face_strain, curvature)


def settle(
    page: Page, sagging: sp.Basic, face_strain: sp.Expr, curvature: sp.Expr, has_axis: bool = True
) -> State:
    """Close a regime with the values that all regimes share."""
    return State(
        page.let("sagging", sagging, "the top is the more compressed face"),
        page.let("face_strain", face_strain, "strain at the more compressed face"),
        page.let("curvature", curvature, "loss of strain per depth from that face"),
        page.let("has_axis", has_axis, "the load determines a neutral axis"),
    )
