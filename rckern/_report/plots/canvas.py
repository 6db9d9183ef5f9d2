"""Figures, and the units on their axes."""

import functools
import io
import sys
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ParamSpec

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure

from rckern._core.status import CaseError
from rckern._core.units.systems import NAMED, System, is_dimensional, system_named
from rckern._report.plots.fonts import set_fonts

STYLE: Any = {
    "text.parse_math": False,  # Users' names stay text.
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlesize": "medium",
    "grid.color": "0.9",
    "legend.fontsize": "small",
}
HANDY = {
    "si": {"force": ("kN", 1e3), "moment": ("kN*m", 1e6), "1/length": ("1/m", 1e-3)},
    "us": {"force": ("kip", 1e3), "moment": ("kip*ft", 12e3), "stress": ("ksi", 1e3)},
    "kgf-cm": {"force": ("tf", 1e3), "moment": ("tf*m", 1e5), "1/length": ("1/m", 1e-2)},
}
"""Units that keep an axis's numbers short, and their size in their system."""
ANGLE = "angle"

Arguments = ParamSpec("Arguments")


def styled(draw: Callable[Arguments, Figure]) -> Callable[Arguments, Figure]:
    @functools.wraps(draw)
    def drawing(*arguments: Arguments.args, **named: Arguments.kwargs) -> Figure:
        with rc_context(STYLE):
            return set_fonts(draw(*arguments, **named))

    return drawing


class LoneFigure(Figure):
    """Needs no screen and no pyplot, and still shows itself in Jupyter."""

    def _repr_png_(self) -> bytes:
        self.savefig(stream := io.BytesIO(), format="png")
        return stream.getvalue()


def new_figure(width: float = 7, height: float = 4.8) -> Figure:
    """For one who has imported pyplot, a figure that `pyplot.show` shows."""
    pyplot = sys.modules.get("matplotlib.pyplot")
    make = pyplot.figure if pyplot else LoneFigure
    return make(figsize=(width, height), dpi=120, layout="constrained")


@dataclass(frozen=True)
class Scale:
    """From the numbers' system to the axes'. If that is unknown, axes name their dimension."""

    source: System | None
    target: System | None

    @classmethod
    def of(
        cls, known: System | None, units: str | None = None, assume: str | None = None
    ) -> "Scale":
        source, target = known or system_named(assume), system_named(units)
        if target and not source:
            raise CaseError('the numbers have no units; name their system, as in assume="si"')
        return cls(source, target or source)

    def __call__(self, values: Any, dimension: str) -> Any:
        if dimension == ANGLE:
            return np.degrees(values)
        if not (self.source and self.target):
            return np.asarray(values)
        size = self.target.size(dimension) * HANDY[self.target.name].get(dimension, ("", 1))[1]
        return np.asarray(values) * (self.source.size(dimension) / size)

    def unit(self, dimension: str) -> str:
        if dimension == ANGLE:
            return "deg"
        if not is_dimensional(dimension):
            return ""
        name = NAMED.get(dimension, dimension)
        if self.target:
            name = HANDY[self.target.name].get(dimension, (self.target.unit(dimension),))[0]
        for plain, typeset in {"*": "·", "^2": "²", "^3": "³", "^4": "⁴"}.items():
            name = name.replace(plain, typeset)
        return name

    def label(self, name: str, dimension: str) -> str:
        return f"{name} [{self.unit(dimension)}]" if self.unit(dimension) else name

    def text(self, value: Any, dimension: str) -> str:
        if isinstance(value, str):
            return value
        unit = self.unit(dimension) if self.target or dimension == ANGLE else ""
        return f"{self(value, dimension) + 0.0:.5g} {unit}".strip()

    def name_axes(self, axes: Any, x: tuple[str, str], y: tuple[str, str], title: str = "") -> None:
        axes.set(xlabel=self.label(*x), ylabel=self.label(*y), title=title)
