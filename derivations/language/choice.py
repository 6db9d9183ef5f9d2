"""Inputs that choose between alternatives."""

from collections.abc import Mapping
from dataclasses import dataclass

import sympy as sp

from rckern.derivations.language.problem import DeclarationError


def either(condition: sp.Basic, then: sp.Expr | float, otherwise: sp.Expr | float) -> sp.Expr:
    return sp.Piecewise((then, condition), (otherwise, True))


def is_on(switch: sp.Expr) -> sp.Basic:
    return sp.Ne(switch, 0)


@dataclass(frozen=True)
class Choice:
    symbol: sp.Symbol
    options: tuple[str, ...]

    def code(self, option: str) -> int:
        if option not in self.options:
            raise DeclarationError(
                f"'{option}' is not an option of {self.symbol}; use {', '.join(self.options)}"
            )
        return self.options.index(option)

    def among(self, *options: str) -> sp.Basic:
        return sp.Or(*(sp.Eq(self.symbol, self.code(option)) for option in options))

    def select(self, values: Mapping[str, sp.Expr | float]) -> sp.Expr:
        """The value of the chosen option. Every option needs one."""
        if missing := [option for option in self.options if option not in values]:
            raise DeclarationError(
                f"{self.symbol} = {missing[0]} has no value; give every option one"
            )
        sharing: dict[sp.Expr, list[str]] = {}
        for option, value in values.items():
            sharing.setdefault(sp.sympify(value), []).append(option)
        *tested, (commonest, _) = sorted(sharing.items(), key=lambda pair: len(pair[1]))
        branches = [(value, self.among(*options)) for value, options in tested]
        return sp.Piecewise(*branches, (commonest, True))
