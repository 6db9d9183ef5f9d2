"""A named function of symbols, for the solvers' loops to call."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import sympy as sp


@dataclass(frozen=True)
class Formula:
    """An argument is one symbol or a tuple of them."""

    name: str
    meaning: str
    arguments: Mapping[str, sp.Symbol | Sequence[sp.Symbol]]
    results: Sequence[sp.Expr]


def formula(
    name: str,
    meaning: str,
    results: Sequence[sp.Expr],
    *symbols: sp.Symbol,
    **tuples: Sequence[sp.Symbol],
) -> Formula:
    """The function takes the `tuples` first, and then the `symbols`."""
    return Formula(name, meaning, {**tuples, **{str(each): each for each in symbols}}, results)


def reals(names: str) -> tuple[sp.Symbol, ...]:
    return tuple(sp.symbols(names, real=True, seq=True))
