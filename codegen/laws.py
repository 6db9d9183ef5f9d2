"""Lower a law: choose how each piece is integrated, and set apart what strain does not change."""

from dataclasses import dataclass

import sympy as sp

from rckern.codegen.checks import check
from rckern.codegen.roots import coefficients
from rckern.derivations.language.formula import Formula, formula
from rckern.derivations.language.law import Law, Piece, strain
from rckern.derivations.language.problem import DeclarationError, Least, Requirement, Root, Step
from rckern.derivations.sections.polygons import segment


class Constants:
    """Numbers each expression of the parameters alone, to be computed once a case."""

    def __init__(self, first: tuple[sp.Expr, ...]) -> None:
        self.values = list(first)

    def symbols(self) -> list[sp.Symbol]:
        return [sp.Symbol(f"c{slot}", real=True) for slot in range(len(self.values))]

    def hoist(self, value: sp.Expr) -> sp.Expr:
        if value.is_number or value == strain:
            return value
        if not value.has(strain):
            if value not in self.values:
                self.values.append(value)
            return self.symbols()[self.values.index(value)]
        if value.is_Add or value.is_Mul:
            fixed, varying = value.as_independent(strain, as_Add=value.is_Add)
            return value.func(self.hoist(fixed), *map(self.hoist, value.func.make_args(varying)))
        return value.func(*map(self.hoist, value.args))

    def run(self, values: list[sp.Expr]) -> range:
        """Slots in a row, for a loop to read."""
        self.values += values
        return range(len(self.values) - len(values), len(self.values))


@dataclass(frozen=True)
class LoweredPiece:
    """With both a closed form and `panels`, quadrature takes only the short stretches."""

    declared: Piece
    low: sp.Expr
    high: sp.Expr
    response: Formula
    closed_form: Formula | None
    panels: range
    jump: sp.Expr
    """By how much the stress rises at `low`."""


@dataclass(frozen=True)
class LoweredLaw:
    declared: Law
    steps: tuple[Step, ...]
    requirements: tuple[Requirement, ...]
    constants: dict[sp.Symbol, sp.Expr]
    pieces: tuple[LoweredPiece, ...]


def lower(law: Law) -> LoweredLaw:
    problem = law.problem
    check(problem)
    for part in (*problem.regimes, *(s for s in problem.opening if isinstance(s, Root | Least))):
        raise DeclarationError(
            f"{problem.name}: {part.place}: a law has no regimes and no numerical roots; "
            "use let(), solve() and the branches of its curve"
        )
    constants = Constants(law.marks)
    pieces = tuple(_lower_piece(law, index, constants) for index in range(len(law.pieces)))
    return LoweredLaw(
        law,
        tuple(line for line in problem.opening if isinstance(line, Step)),
        tuple(line for line in problem.opening if isinstance(line, Requirement)),
        dict(zip(constants.symbols(), constants.values, strict=True)),
        pieces,
    )


def _lower_piece(law: Law, index: int, constants: Constants) -> LoweredPiece:
    piece, hoist = law.pieces[index], constants.hoist
    means, bounds = None, []
    if piece.stress.is_polynomial(strain):
        # About zero strain, so that a small strain keeps its digits.
        terms = enumerate(coefficients([piece.stress], strain))
        curve = sp.Add(*(hoist(sp.factor(c)) * strain**power for power, (c,) in terms))
        means = segment.polynomial_means(curve) if curve != 0 else None
        response = [sp.horner(each, wrt=strain) for each in (curve, curve.diff(strain))]
    elif (exponent := _exponent(piece.stress)) is not None:
        factor, exponent = hoist(piece.stress.subs(strain, 1)), hoist(exponent)
        means, bounds = segment.power_means(factor, exponent), [piece.low, piece.high]
        curve = factor * strain**exponent
        response = [curve, sp.powsimp(curve.diff(strain))]
    else:
        curve = hoist(piece.stress)
        response = [curve, curve.diff(strain)]
        within = [sp.Min(sp.Max(each, piece.low), piece.high) for each in law.panels]
        bounds = [piece.low, *within, piece.high]
    stretch = (*segment.ENDS, *segment.STRETCH)
    return LoweredPiece(
        piece,
        hoist(piece.low),
        hoist(piece.high),
        formula(f"response_{index}", f"Stress and tangent of {piece.stress}.", response, strain),
        formula(f"means_{index}", "In closed form.", means, stretch=stretch) if means else None,
        constants.run(bounds),
        hoist(_jump(law, index)),
    )


def _exponent(stress: sp.Expr) -> sp.Expr | None:
    """p, if the stress is a constant times strain**p."""
    exponent = sp.cancel(strain * stress.diff(strain) / stress)
    return None if exponent.has(strain) else exponent


def _jump(law: Law, index: int) -> sp.Expr:
    if index == 0:
        return sp.Integer(0)
    before, after = law.pieces[index - 1 : index + 1]
    jump = (after.stress - before.stress).subs(strain, after.low)
    for line in reversed(law.problem.opening):
        if isinstance(line, Step):
            jump = jump.subs(line.symbol, line.value)
    # Exponents are positive, though their symbols cannot say so.
    jump = jump.replace(lambda part: part.is_Pow and part.base == 0, lambda _: sp.Integer(0))
    return sp.factor(jump)
