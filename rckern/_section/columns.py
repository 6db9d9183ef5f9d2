"""What the analyses of slender columns share."""

import math
from typing import Any

import numpy as np

from rckern._core.canvas import Canvas
from rckern._core.records import Arguments, Setting
from rckern._core.result import Reals
from rckern._section import inputs
from rckern._section.cases import Cases
from rckern._section.packing import pack
from rckern._section.section import Section
from rckern._section.states import TABULATED, State
from rckern._solvers import layout

ENDING = "what ends the path"
SERIES = ("deflection", "M", "curvature", "eps_c", "eps_s")

LENGTH = inputs.limited("length", "length", "length of the column", inputs.POSITIVE)
# Under tension a shape grows exponentially, and shooting loses its digits.
THRUST = inputs.limited("P", "force", "axial compression", inputs.NOT_NEGATIVE, ", a compression")
ECCENTRICITY = inputs.Number(
    "e", "length", "eccentricity of P at the top, along the angle", "", 0.0
)
BOW = inputs.Number("bow", "length", "initial deflection at mid-length", "", 0.0)


def segments(default: int) -> Setting:
    meaning = "steps of the integration, in each half of a pinned column; more are finer"
    return inputs.count("segments", meaning, default, least=2, most=layout.MOST_STEPS)


def of_cantilever(cases: Cases, **derived: Any) -> list[Any]:
    """The inputs of its solver."""
    given, steps = cases.given | derived, cases.arguments["segments"]
    return [given["P"], given["angle"], 1.0, given["length"], given["e"], steps]


def path_fields(values: Reals, force: str) -> dict[str, Any]:
    """What both kinds of column report of their path."""
    series = values[..., 3:].reshape(*values.shape[:-1], 6, (values.shape[-1] - 3) // 6)
    return {
        **{name: series[..., index, :] for index, name in enumerate((force, *SERIES))},
        f"{force}_max": values[..., 0],
        "deflection_peak": values[..., 1],
        "ending": np.nan_to_num(values[..., 2]).astype(np.int8),
    }


def is_plain(section: Section) -> Any:
    """Whether it has no steel; along a last axis, for each member of a family."""
    regions = any(region._kind == "steel" for region in section._regions)
    numbers = section._family
    rows = (*numbers.bars, *numbers.lines) if numbers else (*section._bars, *section._lines)
    return np.asarray(sum(np.asarray(row[-1]) for row in rows) + regions == 0)[..., None]


def load_deflection(canvas: Canvas, force: str) -> Any:
    panel = canvas.start(("deflection", "length"), (force, "force"), "dot: the peak")
    for index, style in canvas.cases():
        panel.draw(canvas.at("deflection", index), canvas.at(force, index), **style)
        peak = canvas.at("deflection_peak", index), canvas.at(f"{force}_max", index)
        panel.draw(*peak, "o", color=style["color"])
    return panel.done()


def critical_section(given: Arguments, result: Any, peak: int, P: float) -> State:
    section, angle = given["section"], given["angle"]
    packed, curvature = pack(section), result.curvature[peak]
    pairs = zip(section._parts, packed.pieces, strict=True)
    corners = np.vstack([pieces.hull for part, pieces in pairs if part.kind == "concrete"])
    levers = corners @ [math.sin(angle), math.cos(angle)] * packed.length
    plane = result.eps_c[peak] - (curvature * levers).max(), curvature, 0.0
    load = P, result.M[peak], math.nan
    return State("of the critical section, at the peak", plane, load, angle, TABULATED)
