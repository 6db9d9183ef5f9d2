"""The geometry of a section made of stacked rectangles and layers of bars."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from rckern.derivations.mechanics import Band, Load


@dataclass(frozen=True)
class Strip:
    name: str
    width: sp.Expr
    top: sp.Expr
    bottom: sp.Expr


@dataclass(frozen=True)
class View:
    """A loaded section as seen from one face, which is at depth 0."""

    strips: Sequence[Strip]
    bar_depths: Sequence[sp.Expr]
    load: Load

    @property
    def height(self) -> sp.Expr:
        return self.strips[-1].bottom

    @property
    def edges(self) -> list[sp.Expr]:
        return [strip.top for strip in self.strips] + [self.height]

    def upside_down(self) -> "View":
        h = self.height
        return View(
            [Strip(s.name, s.width, h - s.bottom, h - s.top) for s in reversed(self.strips)],
            [h - depth for depth in self.bar_depths],
            Load(self.load.N, {h - depth: -m for depth, m in self.load.moments.items()}),
        )

    def cuts(self, axis: sp.Expr, within: Strip | None = None) -> list[sp.Expr]:
        """The depth at which an axis divides each strip; `within` says where it lies, if known."""
        if within is not None:
            index = self.strips.index(within)
            return [*self.edges[1 : index + 1], axis, *self.edges[index + 1 : -1]]
        if axis in self.edges:
            index = self.edges.index(axis)
            return [s.bottom if i < index else s.top for i, s in enumerate(self.strips)]
        return [sp.Min(sp.Max(axis, s.top), s.bottom) for s in self.strips]

    def bands(self, cuts: Sequence[sp.Expr], above: sp.Expr, below: sp.Expr) -> list[Band]:
        """The concrete, under one law above the cuts and another below them."""
        return [
            band
            for strip, cut in zip(self.strips, cuts, strict=True)
            for band in (
                Band(strip.width, strip.top, cut, above),
                Band(strip.width, cut, strip.bottom, below),
            )
        ]


def whole(strips: Sequence[Strip], law: sp.Expr) -> list[Band]:
    """The concrete, all under one law."""
    return [Band(strip.width, strip.top, strip.bottom, law) for strip in strips]
