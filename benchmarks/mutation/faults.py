"""A wrong sign, factor and exponent for each step, as a slip of the pen would make them.

A step that is solved from an equation gets the fault in that equation, and is solved with it.
Spoiling the solution alone would be caught trivially, by the equation's residual.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import sympy as sp

from rckern.derivations.language.dimensions import RATIO, dimension_of
from rckern.derivations.language.law import Law, strain
from rckern.derivations.language.problem import Least, Problem, Requirement, Root, Step

FACTOR = sp.Rational(21, 20)
KINDS = ("sign", "factor", "exponent")

Declared = Problem | Law
Change = Callable[[sp.Basic], sp.Basic]


@dataclass(frozen=True)
class Mutant:
    step: str
    kind: str
    declared: Declared


def mutants(declared: Declared) -> Iterator[Mutant]:
    problem = declared.problem if isinstance(declared, Law) else declared
    pure = _pure_numbers(problem)
    for kind in KINDS:
        for step, changed in _problems(problem, kind, pure, outputs=declared is problem):
            whole = replace(declared, problem=changed) if isinstance(declared, Law) else changed
            yield Mutant(step, kind, whole)
        if isinstance(declared, Law):
            yield from _curves(declared, kind, pure)


def _problems(
    problem: Problem, kind: str, pure: set[sp.Symbol], outputs: bool
) -> Iterator[tuple[str, Problem]]:
    def each_of(parts: tuple[Any, ...]) -> Iterator[tuple[str, tuple[Any, ...]]]:
        for index, part in enumerate(parts):
            if (changed := _part(part, kind, pure)) != part:
                name = getattr(part, "name", None) or str(part.symbol)
                yield name, (*parts[:index], changed, *parts[index + 1 :])

    for field in ("opening", "closing", *["outputs"] * outputs):
        for name, parts in each_of(getattr(problem, field)):
            yield (
                f"result {name}" if field == "outputs" else name,
                replace(problem, **{field: parts}),
            )
    for index, regime in enumerate(problem.regimes):
        changed = [
            (f"{regime.name}: {n}", replace(regime, lines=l)) for n, l in each_of(regime.lines)
        ]
        if (condition := _spoilt(regime.condition, kind, pure)) != regime.condition:
            changed.append((f"{regime.name}: its condition", replace(regime, condition=condition)))
        for name, other in changed:
            regimes = (*problem.regimes[:index], other, *problem.regimes[index + 1 :])
            yield name, replace(problem, regimes=regimes)


def _curves(law: Law, kind: str, pure: set[sp.Symbol]) -> Iterator[Mutant]:
    for index, piece in enumerate(law.pieces):
        if (stress := _spoilt(piece.stress, kind, pure)) != piece.stress:
            pieces = (*law.pieces[:index], replace(piece, stress=stress), *law.pieces[index + 1 :])
            branches = [(each.stress, strain < each.high) for each in pieces[:-1]]
            first, *others = law.problem.outputs
            curve = replace(first, value=sp.Piecewise(*branches, (pieces[-1].stress, True)))
            problem = replace(law.problem, outputs=(curve, *others))
            yield Mutant(f"piece {index + 1}", kind, replace(law, pieces=pieces, problem=problem))


def _part(part: Any, kind: str, pure: set[sp.Symbol]) -> Any:
    if isinstance(part, Requirement | Least):
        return part
    if isinstance(part, Root):
        left = _spoilt(part.equation.lhs, kind, pure)
        return replace(part, equation=sp.Eq(left, part.equation.rhs, evaluate=False))
    if not isinstance(part, Step) or part.equation is None:
        return replace(part, value=_spoilt(part.value, kind, pure))
    if kind == "exponent":
        swap = {base: base**2 for base in _base(part.value, pure)}
        value = part.value.xreplace(swap)
    else:
        factor = -1 if kind == "sign" else FACTOR
        swap, value = {part.symbol: part.symbol / factor}, factor * part.value
    sides = (side.xreplace(swap) for side in part.equation.args)
    return replace(part, value=value, equation=sp.Eq(*sides, evaluate=False))


def _spoilt(value: sp.Basic, kind: str, pure: set[sp.Symbol]) -> sp.Basic:
    """In one term of a sum, in the longest branch of a choice, or in one comparison."""
    if not isinstance(value, sp.Expr):
        for test in sp.ordered(value.atoms(sp.Lt, sp.Le, sp.Gt, sp.Ge)):
            if kind == "sign":
                return value.xreplace({test: test.func(test.rhs, test.lhs)})
            return value.xreplace({test: test.func(_spoilt(test.lhs, kind, pure), test.rhs)})
        return value
    if isinstance(value, sp.Piecewise):
        longest = max(value.args, key=lambda pair: (sp.count_ops(pair[0]), not pair[0].is_number))
        spoilt = (_spoilt(longest[0], kind, pure), longest[1])
        return sp.Piecewise(*(spoilt if pair is longest else pair for pair in value.args))
    *others, term = sp.ordered(sp.Add.make_args(value))
    if kind == "exponent":
        term = term.xreplace({base: base**2 for base in _base(term, pure)})
    else:
        term *= -1 if kind == "sign" else FACTOR
    return sp.Add(*others, term)


def _base(value: sp.Expr, pure: set[sp.Symbol]) -> list[sp.Symbol]:
    """A symbol to square: a pure number if there is one, since dimensions would show any other."""
    tested = set().union(*(c.free_symbols for p in value.atoms(sp.Piecewise) for _, c in p.args))
    symbols = sorted(value.free_symbols - tested, key=lambda each: (each not in pure, str(each)))
    return symbols[:1]


def _pure_numbers(problem: Problem) -> set[sp.Symbol]:
    """Without switches and choices, which squaring would not change."""
    known = {each.symbol: each.dimension for each in problem.inputs} | dict(problem.unknowns)
    for line in problem.lines:
        if isinstance(line, Least):
            known[line.symbol] = RATIO
        elif isinstance(line, Step) and line.symbol not in known:
            known[line.symbol] = dimension_of(line.value, known)
    words = {each.symbol for each in problem.inputs if each.switch or each.options}
    return {symbol for symbol, dimension in known.items() if dimension == RATIO} - words
