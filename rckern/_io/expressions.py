"""Conditions and objectives over the columns of a table of results.

Python's parser gives the tree, and only the few kinds of node below have a meaning. Nothing is
compiled or evaluated as Python.
"""

import ast
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from rckern._core.status import CaseError
from rckern._core.units import spelling
from rckern._core.units.convert import factor
from rckern._core.units.systems import Powers, dimension_of, powers, powers_of
from rckern._core.words import unknown_name
from rckern._io.columns import Block, Labels
from rckern._io.reading.decode import plain
from rckern._io.reading.typed import NUMBER
from rckern._io.task import Task

LONGEST = 1000
COMPARISONS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Lt: np.less,
    ast.LtE: np.less_equal,
    ast.Gt: np.greater,
    ast.GtE: np.greater_equal,
    ast.Eq: np.equal,
    ast.NotEq: lambda a, b: np.less(a, b) | np.greater(a, b),  # False for NaN, as the others are.
}
ARITHMETIC = {ast.Add: np.add, ast.Sub: np.subtract, ast.Mult: np.multiply, ast.Div: np.divide}
FUNCTIONS = ("abs", "sqrt", "min", "max", "exists")
SYMBOLS = {"≤": "<=", "≥": ">=", "≠": "!=", "^": "**", "\n": " "}
TRUTH, TEXT = "a condition", "a name"

PURE: Powers = (0, 0)


@dataclass(frozen=True)
class Term:
    """`kind` is TRUTH, TEXT or the powers of force and length; None fits any dimension."""

    value: Callable[[Block], Any]
    kind: Powers | str | None
    names: tuple[str, ...] = ()
    """That a text may have."""


class Expression:
    """`sample` is a block with the columns that the text may name."""

    def __init__(self, text: str, task: Task, sample: Block, *, condition: bool) -> None:
        self.text, self._task, self._sample = text, task, sample
        self.columns: set[str] = set()
        self._terms: dict[str, Term] = {}
        try:
            if len(text) > LONGEST:
                raise CaseError(f"it may have at most {LONGEST} characters")
            tree = ast.parse(self._with_placeholders(text), mode="eval")
            self._term = self._expect(tree.body, TRUTH) if condition else self._number(tree.body)
        except (SyntaxError, RecursionError, MemoryError):
            raise CaseError(f"cannot read {text!r:.80}; write as in 'a <= 10 and b > 0'") from None
        except (ValueError, OverflowError) as error:
            raise CaseError(f"in {text!r:.80}: {error}") from None

    @np.errstate(all="ignore")
    def __call__(self, block: Block) -> Any:
        return np.broadcast_to(self._term.value(block), len(np.asarray(block["status"])))

    def _with_placeholders(self, text: str) -> str:
        """Columns such as `sigma_s.1`, and quantities, are not Python's syntax."""
        names = "|".join(map(re.escape, sorted(self._sample, key=len, reverse=True)))
        column = rf"(?:{names})(?![\w.])"
        part = spelling.FACTOR
        unit = rf"{part}(?:[*/.·](?!{column}){part})*"
        tokens = rf"""'[^']*'|"[^"]*"|(?P<column>{column})|[^\W\d][\w.]*"""
        tokens += rf"|(?P<number>{NUMBER})(?: ?(?P<unit>{unit})|(?P<odd>[^\W\d]\w*))?"

        def placeholder(found: re.Match[str]) -> str:
            if found["column"]:
                term = self._column(found["column"])
            elif found["number"]:
                term = self._constant(float(found["number"]), found["unit"] or found["odd"])
            else:
                return found[0]
            name = f"_{len(self._terms)}_"
            self._terms[name] = term
            return name

        text = plain(text).translate(str.maketrans(SYMBOLS | {"²": "2", "³": "3", "⁴": "4"}))
        return re.sub(tokens, placeholder, text)

    def _column(self, name: str) -> Term:
        self.columns.add(name)
        if isinstance(column := self._sample[name], Labels):
            return Term(lambda block: block[name], TEXT, (*column.texts, name))
        kind = powers(self._task.dimensions.get(name, "ratio")) if self._task.system else None
        return Term(lambda block: np.asarray(block[name], float), kind)

    def _constant(self, number: float, unit: str | None) -> Term:
        system = self._task.system
        kind = PURE if system and number else None
        if unit:
            quantity = spelling.quantity(1.0, unit)
            kind = powers_of(quantity)
            if kind == PURE:
                number, kind = number * quantity.m_as(""), PURE if system else None
            elif system is None:
                raise CaseError(f"{number:g} {unit} has a unit, but the inputs have none")
            else:
                number = float(
                    f"{number * factor(unit, quantity, dimension_of(kind), system):.15g}"
                )
        return Term(lambda _: number, kind)

    def _read(self, node: ast.expr) -> Term:
        match node:
            case ast.Name(id=name) if name in self._terms:
                return self._terms[name]
            case ast.Name() | ast.Attribute():
                raise CaseError(unknown_name("column", ast.unparse(node), self._sample))
            case ast.BoolOp(op=op, values=values):
                join = np.logical_and if isinstance(op, ast.And) else np.logical_or
                return _combined(join, [self._expect(each, TRUTH) for each in values], TRUTH)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return _applied(np.logical_not, self._expect(operand, TRUTH), TRUTH)
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as op, operand=operand):
                term = self._number(operand)
                return _applied(np.negative, term, term.kind) if isinstance(op, ast.USub) else term
            case ast.Compare(left=left, ops=ops, comparators=others):
                pairs = zip([left, *others], ops, others, strict=False)
                return _combined(np.logical_and, [self._compared(*each) for each in pairs], TRUTH)
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return self._power(self._number(left), self._number(right))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in ARITHMETIC:
                a, b = self._number(left), self._number(right)
                if isinstance(op, ast.Add | ast.Sub):
                    return _combined(ARITHMETIC[type(op)], [a, b], _common([a, b]))
                kind = _product(a.kind, b.kind, 1 if isinstance(op, ast.Mult) else -1)
                return _combined(ARITHMETIC[type(op)], [a, b], kind)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self._called(name, [*map(self._number, arguments)])
        raise CaseError(
            "only columns, numbers, + - * / ^, comparisons, and, or, not and "
            f"{', '.join(FUNCTIONS)} are understood"
        )

    def _expect(self, node: ast.expr, kind: str) -> Term:
        if (term := self._read(node)).kind != kind:
            raise CaseError(f"{kind} is expected, such as sigma_c <= 10")
        return term

    def _number(self, node: ast.expr) -> Term:
        if isinstance((term := self._read(node)).kind, str):
            raise CaseError(f"a number is expected, not {term.kind}")
        return term

    def _compared(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Term:
        if type(op) not in COMPARISONS:
            raise CaseError("compare with <, <=, >, >=, == or !=")
        first = self._read(left)
        if first.kind != TEXT:
            terms = [self._number(left), self._number(right)]
            _common(terms)
            return _combined(COMPARISONS[type(op)], terms, TRUTH)
        *known, column = first.names
        word = str(right.value) if isinstance(right, ast.Constant) else ast.unparse(right)
        if not isinstance(op, ast.Eq | ast.NotEq):
            raise CaseError(f"compare {column} with == or !=")
        if word not in known and column != "reason":
            raise CaseError(unknown_name(column, word, filter(None, known)))

        def holds(labels: Labels) -> Any:
            same = np.array([text == word for text in labels.texts])
            return (same == isinstance(op, ast.Eq))[labels.codes]

        return _applied(holds, first, TRUTH)

    def _power(self, base: Term, exponent: Term) -> Term:
        try:
            power = float(exponent.value({}))
        except KeyError:
            raise CaseError("an exponent must be a number, not a column") from None
        _common([exponent, Term(exponent.value, PURE)])
        return _applied(lambda v: np.power(v, power), base, _product(PURE, base.kind, power))

    def _called(self, name: str, terms: list[Term]) -> Term:
        if name not in FUNCTIONS:
            raise CaseError(unknown_name("function", name, FUNCTIONS))
        if name in ("min", "max") and len(terms) > 1:
            return _combined(np.fmin if name == "min" else np.fmax, terms, _common(terms))
        if len(terms) != 1 or name in ("min", "max"):
            raise CaseError("min and max take several values, and the other functions one")
        if name == "exists":
            return _applied(lambda value: ~np.isnan(value), terms[0], TRUTH)
        if name == "sqrt":
            return _applied(np.sqrt, terms[0], _product(PURE, terms[0].kind, 0.5))
        return _applied(np.abs, terms[0], terms[0].kind)


def _applied(function: Callable[[Any], Any], term: Term, kind: Any) -> Term:
    return Term(lambda block: function(term.value(block)), kind)


def _combined(function: Callable[[Any, Any], Any], terms: list[Term], kind: Any) -> Term:
    return Term(lambda block: reduce(function, (each.value(block) for each in terms)), kind)


def _product(first: Any, second: Any, power: float) -> Powers | None:
    if first is None or second is None or not math.isfinite(power):
        return None
    return first[0] + power * second[0], first[1] + power * second[1]


def _common(terms: list[Term]) -> Any:
    kinds: list[Any] = list(dict.fromkeys(each.kind for each in terms if each.kind is not None))
    if len(kinds) > 1:
        words = ["a number with no unit" if each == PURE else dimension_of(each) for each in kinds]
        raise CaseError(f"{words[0]} and {words[1]} differ in dimension")
    return kinds[0] if kinds else None
