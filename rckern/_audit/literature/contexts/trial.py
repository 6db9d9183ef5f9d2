"""What a context is given to make one case with."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

Symbols = dict[str, float]


class Unsuitable(Exception):
    """This case is not of the kind that its equations are about; another is tried."""


@dataclass(frozen=True)
class Trial:
    """`solve` gives the inputs, steps and outputs of a problem or a law. `vary` moves a number."""

    solve: Callable[..., Symbols]
    vary: Callable[[float], float]

    def varied(self, **typical: float) -> dict[str, Any]:
        return {name: self.vary(value) for name, value in typical.items()}


Context = Callable[[Trial], Symbols]


def only_if(condition: bool) -> None:
    if not condition:
        raise Unsuitable


def renamed(found: Mapping[str, float], pairs: str) -> Symbols:
    """From words such as `As=As_bot`, `ss=-sigma_s_bot` and plain `b`."""
    symbols = {}
    for word in pairs.split():
        theirs, _, ours = word.partition("=")
        symbols[theirs] = -found[ours[1:]] if ours[:1] == "-" else found[ours or theirs]
    return symbols
