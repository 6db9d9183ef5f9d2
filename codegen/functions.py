"""A formula as a plain function, with its common subexpressions named."""

from collections.abc import Mapping
from dataclasses import dataclass

import sympy as sp

from rckern.codegen.flatten import without_branches
from rckern.codegen.program import numbered
from rckern.derivations.language.formula import Formula


@dataclass(frozen=True)
class Function:
    name: str
    meaning: str
    arguments: Mapping[str, tuple[str, ...]]
    """For a tuple, the names that it unpacks to, with `_` for those not used."""
    reads: frozenset[sp.Symbol]
    steps: tuple[tuple[sp.Symbol, sp.Expr], ...]
    results: tuple[sp.Expr, ...]


def as_function(formula: Formula) -> Function:
    results = [without_branches(sp.sympify(each)) for each in formula.results]
    used = frozenset(sp.Tuple(*results).free_symbols)
    arguments = {
        name: ()
        if isinstance(symbols, sp.Symbol)
        else tuple(str(each) if each in used else "_" for each in symbols)
        for name, symbols in formula.arguments.items()
    }
    steps, values = sp.cse(results, symbols=numbered("_t"))
    return Function(formula.name, formula.meaning, arguments, used, tuple(steps), tuple(values))
