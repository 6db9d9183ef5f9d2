"""Arithmetic of a section file's parameters.

Python's parser gives the tree, and only the few kinds of node below have a meaning. Nothing is
compiled or evaluated as Python.
"""

import ast
import math
import re
from collections.abc import Callable, Collection, Iterator
from typing import Any

import numpy as np

from rckern._core.status import CaseError
from rckern._core.units import spelling
from rckern._core.units.convert import factor
from rckern._core.units.systems import Powers, System, dimension_of, powers_of
from rckern._core.words import unknown_name
from rckern._io.reading.decode import plain
from rckern._io.reading.typed import NUMBER

LONGEST = 500
PURE: Powers = (0, 0)
OPERATIONS: dict[type, Callable[..., Any]] = {
    **{ast.Add: np.add, ast.Sub: np.subtract, ast.Mult: np.multiply, ast.Div: np.divide},
    **{ast.Pow: np.power, ast.USub: np.negative, ast.UAdd: np.positive},
}
ALIKE = {"min": np.minimum, "max": np.maximum, "abs": np.abs}
OF_PURE = {"sin": np.sin, "cos": np.cos, "tan": np.tan, "floor": np.floor, "ceil": np.ceil}
FUNCTIONS: dict[str, Any] = {**ALIKE, **OF_PURE, "sqrt": np.sqrt}
RESERVED = {*FUNCTIONS, "pi"}


class Formula:
    """`names` are the parameters that the text may use."""

    def __init__(self, text: str, names: Collection[str]) -> None:
        self.text, self.quantities = text, dict[str, Any]()
        try:
            if len(text) > LONGEST:
                raise CaseError(f"it may have at most {LONGEST} characters")
            self.tree = ast.parse(self._with_placeholders(names), mode="eval").body
            self.names = set(self._names_in(self.tree, names))
        except (SyntaxError, RecursionError, MemoryError):
            raise CaseError(f"cannot read {text!r:.60}; write as in 'h/2 - cover'") from None
        except ValueError as error:
            raise CaseError(f"in {text!r:.60}: {error}") from None

    def _with_placeholders(self, names: Collection[str]) -> str:
        """A quantity is not Python's syntax. After an operator, a parameter's name is no unit."""
        named = "|".join(map(re.escape, [*names, "pi"]))
        unit = rf"{spelling.FACTOR}(?:[*/.·](?!(?:{named})\b){spelling.FACTOR})*"

        def placeholder(found: re.Match[str]) -> str:
            if not found["number"]:
                return found[0]
            if not found["unit"]:
                return repr(float(found["number"]))
            if found["unit"] in names:
                raise CaseError(f"{found['unit']} is a parameter and a unit; write * or rename it")
            name = f"_{len(self.quantities)}_"
            self.quantities[name] = float(found["number"]), found["unit"]
            return name

        text = plain(self.text).translate(str.maketrans({"²": "^2", "³": "^3", "\u00d7": "*"}))
        tokens = rf"[^\W\d]\w*|(?P<number>{NUMBER})(?: ?(?P<unit>{unit}))?"
        return re.sub(tokens, placeholder, text).replace("^", "**")

    def _names_in(self, node: ast.expr, known: Collection[str]) -> Iterator[str]:
        match node:
            case ast.Constant(value=float()):
                pass
            case ast.Name(id=name):
                if name in known:
                    yield name
                elif name != "pi" and name not in self.quantities:
                    lack = f"{name} is no parameter; name it under [parameters]"
                    raise CaseError(unknown_name("parameter", name, known) if known else lack)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                if name not in FUNCTIONS:
                    raise CaseError(unknown_name("function", name, FUNCTIONS))
                if len(arguments) != (2 if name in ("min", "max") else 1):
                    raise CaseError("min and max take two values, and the other functions one")
            case ast.BinOp(op=op) | ast.UnaryOp(op=op) if type(op) in OPERATIONS:
                pass
            case _:
                raise CaseError(
                    f"only numbers, + - * / ^ and {', '.join(FUNCTIONS)} are understood"
                )
        for operand in operands(node):
            yield from self._names_in(operand, known)

    def quantity(self, name: str) -> Any:
        return spelling.quantity(*self.quantities[name])

    @np.errstate(all="ignore")
    def value(self, values: Any, system: System | None, node: Any = None) -> Any:
        """The `values` and the result are in the `system`, and so are its bare numbers."""
        node = node or self.tree
        if isinstance(node, ast.Constant):
            return node.value
        if isinstance(node, ast.Name) and node.id in self.quantities:
            quantity = self.quantity(node.id)
            if (kind := powers_of(quantity)) == PURE:
                return quantity.m_as("")
            assert system is not None
            return quantity.magnitude * factor(self.text, quantity, dimension_of(kind), system)
        if isinstance(node, ast.Name):
            return math.pi if node.id == "pi" else values[node.id]
        operation = FUNCTIONS.get(function_of(node)) or OPERATIONS[type(node.op)]
        return operation(*(self.value(values, system, each) for each in operands(node)))


def operands(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, ast.BinOp):
        return [node.left, node.right]
    return [node.operand] if isinstance(node, ast.UnaryOp) else getattr(node, "args", [])


def function_of(node: ast.expr) -> str:
    return node.func.id if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) else ""
