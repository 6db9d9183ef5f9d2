"""The form between the passes: a straight line of assignments, with no branch."""

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import sympy as sp

from rckern.derivations.language.problem import DeclarationError


class Where(sp.Function):  # type: ignore[misc]
    """`Where(condition, then, otherwise)`, with both sides computed, as in NumPy.

    A kernel never raises, so the side that is not taken may safely divide by zero.
    """

    is_commutative = True
    is_real = True

    @classmethod
    def eval(cls, condition: sp.Basic, then: sp.Expr, otherwise: sp.Expr) -> sp.Expr | None:
        if condition == sp.true or then == otherwise:
            return then
        return otherwise if condition == sp.false else None

    def _eval_derivative(self, symbol: sp.Symbol) -> sp.Expr:
        condition, then, otherwise = self.args
        return Where(condition, then.diff(symbol), otherwise.diff(symbol))


@dataclass(frozen=True)
class Assign:
    symbol: sp.Symbol
    value: sp.Basic
    comment: str = ""

    @property
    def reads(self) -> set[sp.Symbol]:
        return set(self.value.free_symbols)

    def rewritten(self, rewrite: Callable[[sp.Basic], sp.Basic]) -> "Assign":
        return replace(self, value=rewrite(self.value))


@dataclass(frozen=True)
class FindRoot:
    """`symbol` becomes the root of `residual` from `low` to `high`, in rows where `needed`."""

    symbol: sp.Symbol
    residual: sp.Expr
    low: sp.Expr
    high: sp.Expr
    start: sp.Expr
    needed: sp.Basic
    comment: str
    vector_steps: int = 0

    @property
    def controls(self) -> tuple[sp.Basic, ...]:
        return self.low, self.high, self.start, self.needed

    @property
    def reads(self) -> set[sp.Symbol]:
        return set(sp.Tuple(self.residual, *self.controls).free_symbols) - {self.symbol}

    def rewritten(self, rewrite: Callable[[sp.Basic], sp.Basic]) -> "FindRoot":
        low, high, start, needed = map(rewrite, self.controls)
        residual = rewrite(self.residual)
        return replace(self, residual=residual, low=low, high=high, start=start, needed=needed)


@dataclass(frozen=True)
class FindLeast:
    """`symbol` becomes the value that makes the last of the `trial` least, where `needed`."""

    symbol: sp.Symbol
    trial: tuple[Assign, ...]
    bounds: tuple[float, ...]
    needed: sp.Basic
    comment: str

    @property
    def trial_reads(self) -> set[sp.Symbol]:
        own = {self.symbol, *(each.symbol for each in self.trial)}
        return set().union(*(each.reads for each in self.trial)) - own

    @property
    def reads(self) -> set[sp.Symbol]:
        return self.trial_reads | set(self.needed.free_symbols)

    def rewritten(self, rewrite: Callable[[sp.Basic], sp.Basic]) -> "FindLeast":
        trial = tuple(each.rewritten(rewrite) for each in self.trial)
        return replace(self, trial=trial, needed=rewrite(self.needed))


Search = FindRoot | FindLeast
Statement = Assign | Search
Kind = TypeVar("Kind", bound=Statement)


@dataclass(frozen=True)
class Program:
    """`outputs` are the real results; `codes` are the regime and the fault, small integers."""

    inputs: tuple[sp.Symbol, ...]
    statements: tuple[Statement, ...]
    outputs: tuple[sp.Symbol, ...]
    codes: tuple[sp.Symbol, ...]

    @property
    def results(self) -> tuple[sp.Symbol, ...]:
        return self.outputs + self.codes

    def rewritten(self, rewrite: Callable[[sp.Basic], sp.Basic]) -> "Program":
        return replace(self, statements=tuple(s.rewritten(rewrite) for s in self.statements))


def temporary(name: str) -> sp.Symbol:
    return sp.Symbol(name, real=True)


def numbered(prefix: str) -> Iterator[sp.Symbol]:
    return (temporary(f"{prefix}{number}") for number in itertools.count(1))


def in_dependency_order(statements: Sequence[Kind]) -> tuple[Kind, ...]:
    """The given order, but with each statement's ingredients moved ahead of it."""
    position = {statement.symbol: index for index, statement in enumerate(statements)}
    ordered: dict[int, Kind] = {}

    def place(index: int, waiting: tuple[sp.Symbol, ...]) -> None:
        statement = statements[index]
        if statement.symbol in waiting:
            circle = ", ".join(map(str, waiting[waiting.index(statement.symbol) :]))
            raise DeclarationError(
                f"the regimes define {circle} in different orders; rename one in one regime"
            )
        if index not in ordered:
            for needed in sorted(position[s] for s in statement.reads if s in position):
                place(needed, (*waiting, statement.symbol))
            ordered[index] = statement

    for index in range(len(statements)):
        place(index, ())
    return tuple(ordered.values())


def conditions(statements: Iterable[Statement]) -> set[sp.Symbol]:
    """The symbols that hold a truth value and not a number."""
    found: set[sp.Symbol] = set()
    for statement in statements:
        if isinstance(statement, Assign) and is_condition(statement.value, found):
            found.add(statement.symbol)
    return found


def is_condition(value: sp.Basic, known: set[sp.Symbol]) -> bool:
    return value in known or not isinstance(value, sp.Expr)


def operation_count(program: Program) -> int:
    """Arithmetic, comparisons and selections per case, outside the root finders."""
    return sum(cost(s.value) for s in program.statements if isinstance(s, Assign))


def cost(value: sp.Basic) -> int:
    if not value.args:
        return 0
    own = len(value.args) - 1 if isinstance(value, sp.Add | sp.Mul | sp.And | sp.Or) else 1
    if value.is_Mul and value.args[0] == -1:
        own -= 1
    return own + sum(map(cost, value.args))
