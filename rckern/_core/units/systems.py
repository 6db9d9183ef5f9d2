"""The consistent systems of units that problems are solved and printed in."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from rckern._core.status import CaseError
from rckern._core.words import unknown_name

Powers = tuple[float, float]
"""Of force and of length."""

NAMED = {"ratio": "1", "area": "length^2", "moment": "force*length", "stress": "force/length^2"}


@dataclass(frozen=True)
class System:
    """Its units of force and length in newtons and millimetres, and some units' names."""

    name: str
    force: float
    length: float
    names: dict[str, str]

    def size(self, dimension: str) -> float:
        force, length = powers(dimension)
        return float(self.force**force * self.length**length)

    def factor_to(self, other: "System", dimension: str) -> float:
        return self.size(dimension) / other.size(dimension)

    def unit(self, dimension: str) -> str:
        spelt = NAMED.get(dimension, dimension)
        return self.names.get(dimension) or re.sub(
            "force|length", lambda m: self.names[m[0]], spelt
        )

    def for_pint(self, dimension: str) -> str:
        if dimension in self.names:
            return self.names[dimension]
        pairs = zip((self.names["force"], self.names["length"]), powers(dimension), strict=True)
        return "*".join(f"{name}**{power:g}" for name, power in pairs if power)

    def __str__(self) -> str:
        return f"{self.names['force']} and {self.names['length']}"


SYSTEMS = {
    each.name: each
    for each in [
        System("si", 1, 1, {"force": "N", "length": "mm", "stress": "MPa"}),
        System("us", 4.4482216152605, 25.4, {"force": "lbf", "length": "in", "stress": "psi"}),
        System("kgf-cm", 9.80665, 10, {"force": "kgf", "length": "cm"}),
    ]
}


def system_named(name: object) -> System | None:
    if name is None:
        return None
    if str(name).lower() not in SYSTEMS:
        raise CaseError(unknown_name("unit system", str(name), SYSTEMS))
    return SYSTEMS[str(name).lower()]


@cache
def powers(dimension: str) -> tuple[float, float]:
    """Of force and of length, in a dimension as the generator spells it."""
    above, _, below = NAMED.get(dimension, dimension).partition("/")
    found = {"force": 0.0, "length": 0.0}
    pattern = r"(sqrt\()?(force|length)(?:\^\(?(\d+)(?:\|(\d+))?)?"
    if fraction := re.search(r"\^\(\d+/\d+\)", dimension):
        return powers(dimension.replace(fraction[0], fraction[0].replace("/", "|")))
    for sign, text in [(1, above), (-1, below)]:
        for root, name, power, over in re.findall(pattern, text):
            found[name] += sign * int(power or 1) / int(over or 1) / (2 if root else 1)
    return found["force"], found["length"]


def is_dimensional(dimension: str) -> bool:
    return powers(dimension) != (0, 0)


def dimension_of(kind: Powers) -> str:
    """As the generator spells it."""

    def side(sign: int) -> str:
        parts = zip(("force", "length"), (sign * power for power in kind), strict=True)
        return "*".join(name + f"^{power:g}" * (power != 1) for name, power in parts if power > 0)

    spelt = (side(1) or "1") + f"/{side(-1)}" * bool(side(-1))
    return next((name for name, text in NAMED.items() if text == spelt), spelt)


def powers_of(quantity: Any) -> Powers:
    force = quantity.dimensionality["[mass]"]
    return force, quantity.dimensionality["[length]"] - force
