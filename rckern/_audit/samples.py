"""Seeded random cases round a problem's examples."""

import math
import random
from collections.abc import Iterator
from typing import Any

from rckern.derivations.language.problem import Input, Problem

Case = dict[str, Any]


def cases(problem: Problem) -> Iterator[Case]:
    """The examples, and then cases without end. Some of them will be refused."""
    examples = [dict(each) for each in problem.examples]
    yield from examples
    chance = random.Random(problem.name)
    guess = {str(i.symbol): i.options[0] if i.options else 1.0 for i in problem.inputs}
    while True:
        spread = chance.choice([0.1, 0.5, 1.5])
        typical = chance.choice(examples) if examples else guess
        moved = {str(each.symbol): _moved(each, typical, spread, chance) for each in problem.inputs}
        yield {name: value for name, value in moved.items() if value is not None}


def _moved(each: Input, typical: Case, spread: float, chance: random.Random) -> Any:
    value = typical.get(str(each.symbol))
    if each.options:
        return chance.choice(each.options) if chance.random() < 0.6 else value
    if each.switch:
        return not value if chance.random() < 0.25 else value
    if value is None or (each.default is not None and chance.random() < 0.1):
        return None
    if "whole" in each.domain:
        return max(1, value + chance.randint(-1, 2))
    signed = not each.domain or each.angle
    factor = math.exp(chance.gauss(0, spread if signed or chance.random() < 0.5 else 0.05))
    return float(f"{value * factor * (-1 if signed and chance.random() < 0.3 else 1):.4g}")


def spelt(case: Case, digits: int = 12) -> str:
    """As on the command line."""
    texts = {
        k: f"{v:.{digits}g}" if isinstance(v, float) else str(v).lower() for k, v in case.items()
    }
    return " ".join(f"{name}={text}" for name, text in texts.items())
