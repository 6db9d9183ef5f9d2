"""The kernel's own algorithm, vectorised in NumPy: the same program, printed for arrays."""

from collections.abc import Callable
from typing import Any

import numpy as np

from rckern.codegen.discover import declared_problems
from rckern.codegen.driver import lower
from rckern.codegen.printer import python
from rckern.codegen.program import FindRoot, Program
from rckern.codegen.roots import derivatives


def numpy_twin(problem: str, kernel: str) -> Callable[..., tuple[Any, ...]]:
    """A function from the kernel's inputs to its outputs, regimes and faults.

    It has no safeguarded solver, which can only flatter it: its stragglers fail their check.
    """
    program = lower(declared_problems()[problem][0])[kernel]
    names: dict[str, Any] = {"np": np, "where": np.where}
    names |= {"maximum": np.maximum, "minimum": np.minimum}
    exec(_source(program), names)
    twin: Callable[..., tuple[Any, ...]] = np.errstate(all="ignore")(names["twin"])
    return twin


def _source(program: Program) -> str:
    last_use = {symbol: each for each in program.statements for symbol in each.reads}
    lines = [f"def twin({', '.join(map(str, program.inputs))}):"]
    for each in program.statements:
        if isinstance(each, FindRoot):
            x, (f, slope, half_bend) = each.symbol, map(python, derivatives(each))
            lines += [
                f"{x} = {each.start}",
                f"for _ in range({each.vector_steps - 1}):",
                f"    _f, _slope = {f}, {slope}",
                f"    {x} = {x} - _f*_slope/(_slope*_slope - _f*({half_bend}))",
                f"_inverse = 1/({slope})",
                f"_step = ({f})*_inverse",
                f"_bend = _step*({half_bend})*_inverse",
                f"{x} = {x} - _step - _step*_bend",
                f"_settled = (abs(_step) < 1e-6*abs({x})) & (abs(_bend) < 1e-6)",
                f"{x} = where(_settled & ({each.low} <= {x}) & ({x} <= {each.high}), {x}, np.nan)",
            ]
        else:
            lines.append(f"{each.symbol} = {python(each.value)}")
        # Free each array after its last use, as a careful author would.
        lines += [
            f"del {s}" for s in each.reads if last_use[s] is each and s not in program.results
        ]
    lines.append(f"return {', '.join(map(str, program.results))}")
    return "\n    ".join(lines)
