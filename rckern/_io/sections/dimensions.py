"""Work out the dimension of each parameter from the places that it is used in."""

import ast
from collections.abc import Iterable, Sequence

from rckern._core.status import CaseError, Status
from rckern._core.units.systems import Powers, dimension_of, powers_of
from rckern._io.sections.formulas import ALIKE, OF_PURE, PURE, Formula, function_of, operands

Use = tuple[Formula, Powers | str]
"""A formula, and the dimension that it must have or the parameter that it stands for."""


class Dimensions:
    """`known` are those of the parameters. Any left open become pure numbers, in this `order`."""

    def __init__(self, known: dict[str, Powers], uses: Sequence[Use], order: Iterable[str]) -> None:
        self.known, self.uses = dict(known), uses
        # A name that stands alone or in a sum tells more than one in a product.
        self._spread(through_products=False)
        self._spread(through_products=True)
        for name in order:
            if name not in self.known:
                self.known[name] = PURE
                self._spread(through_products=True)

    def _spread(self, through_products: bool) -> None:
        count = -1
        while count < len(self.known):
            count = len(self.known)
            for formula, target in self.uses:
                found = self._of(formula, formula.tree)
                if isinstance(target, str) and found is not None and _has_name(formula.tree):
                    self.known.setdefault(target, found)
                wanted = self.known.get(target) if isinstance(target, str) else target
                self._impose(formula, formula.tree, wanted, through_products)

    def _of(self, formula: Formula, node: ast.expr) -> Powers | None:
        """None while it is open. In a sum, a bare number has the dimension of the other terms."""
        if not _has_name(node) or function_of(node) in OF_PURE:
            return PURE
        if isinstance(node, ast.Name):
            is_quantity = node.id in formula.quantities
            return powers_of(formula.quantity(node.id)) if is_quantity else self.known.get(node.id)
        if (weights := _weights(formula, node)) is None:
            terms = (self._of(formula, each) for each in operands(node) if _has_name(each))
            return next((each for each in terms if each is not None), None)
        return _sum([self._of(formula, each) for each in operands(node)], weights)

    def _impose(self, formula: Formula, node: ast.expr, wanted: Powers | None, deep: bool) -> None:
        if isinstance(node, ast.Name):
            if wanted is not None and node.id in formula.names:
                self.known.setdefault(node.id, wanted)
            return
        parts, weights = operands(node), _weights(formula, node)
        if weights is None:
            shared = PURE if function_of(node) in OF_PURE else wanted or self._of(formula, node)
            for each in parts:
                self._impose(formula, each, shared, deep)
            return
        for index, each in enumerate(parts):
            others = [PURE if part is each else self._of(formula, part) for part in parts]
            rest, own = _sum(others, weights), None
            if deep and wanted and rest and weights[index]:
                own = _sum([wanted, rest], [1 / weights[index], -1 / weights[index]])
            self._impose(formula, each, own, deep)

    def has_bare_terms(self, formula: Formula, node: ast.expr, wanted: Powers) -> bool:
        """Whether a bare number in it stands for a size. Raises if its dimensions cannot agree."""
        if not _has_name(node):
            return wanted != PURE and bool(formula.value({}, None, node))
        weights, parts = _weights(formula, node), operands(node)
        if parts and weights is None and function_of(node) not in OF_PURE:
            return any([self.has_bare_terms(formula, each, wanted) for each in parts])  # noqa: C419
        inner = [self.has_bare_terms(formula, p, self._of(formula, p) or PURE) for p in parts]
        if (found := self._of(formula, node) or PURE) == wanted:
            return any(inner)
        # In `count * 314`, the number is the area.
        if any(not _has_name(each) for each in _factors(node)):
            return True
        words = [
            "a pure number" if each == PURE else dimension_of(each) for each in (found, wanted)
        ]
        raise CaseError(
            f"{formula.text!r:.60} has {words[0]} where {words[1]} is needed", Status.INCONSISTENT
        )


def _has_name(node: ast.expr) -> bool:
    if isinstance(node, ast.Name):
        return node.id != "pi"
    return any(map(_has_name, operands(node)))


def _factors(node: ast.expr) -> list[ast.expr]:
    is_product = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)
    return [each for part in operands(node) for each in _factors(part)] if is_product else [node]


def _weights(formula: Formula, node: ast.expr) -> list[float] | None:
    """The power of each operand in a product; None if they all share the result's dimension."""
    match node:
        case ast.BinOp(op=ast.Mult() | ast.Div() as op):
            return [1, 1 if isinstance(op, ast.Mult) else -1]
        case ast.BinOp(op=ast.Pow(), right=exponent):
            return [1 if _has_name(exponent) else float(formula.value({}, None, exponent)), 0]
    return None if function_of(node) in ("", *ALIKE, *OF_PURE) else [0.5]


def _sum(parts: Sequence[Powers | None], weights: Sequence[float]) -> Powers | None:
    terms = [(part, weight) for part, weight in zip(parts, weights, strict=True) if weight]
    known = [(part, weight) for part, weight in terms if part is not None]
    if len(known) < len(terms):
        return None
    force, length = (round(sum(part[i] * weight for part, weight in known), 6) for i in range(2))
    return force, length
