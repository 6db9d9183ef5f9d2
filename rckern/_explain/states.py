"""The strain plane that an analysis of a section converged to, and the load it should balance."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

import rckern
from rckern._section.cases import Cases
from rckern._section.materials import Materials, from_laws, pick
from rckern._section.packing import pack
from rckern._section.section import Section
from rckern._section.strength import CAPACITY_OUTPUTS
from rckern.generated.laws import Linear, LinearSteel
from rckern.generated.sections import layout

Arguments = Mapping[str, Any]

CONVERGED = 1e-5
"""The laws with no closed form are integrated to about 1e-6."""
TABULATED = 5e-3
"""A column reads its sections from a table of the moment-curvature curve."""


@dataclass(frozen=True)
class State:
    """`plane` and `load` are along the `angle` and across it. A NaN in `load` is a reaction."""

    title: str
    plane: tuple[float, float, float]
    load: tuple[float, float, float]
    angle: float = 0
    tolerance: float = CONVERGED


def laws_of(given: Arguments) -> dict[str, Any]:
    """Those given, or for an elastic analysis linear ones with the moduli `n`."""
    if given.get("concrete") is not None:
        return {"concrete": given["concrete"], "steel": given["steel"]}
    parts = given["section"]._parts
    moduli = given["n"] if isinstance(given["n"], Mapping) else {}
    return {
        "concrete": {
            p.name: Linear(Ec=moduli.get(p.name, 1), n_tension=given.get("n_tension", 0))
            for p in parts
            if p.kind == "concrete"
        },
        "steel": {
            p.name: LinearSteel(Es=pick("n", given["n"], p)[1]) for p in parts if p.kind == "steel"
        },
    }


def materials_of(given: Arguments) -> Materials:
    return from_laws(given["section"], **laws_of(given), deduct=given["deduct_bars"])


def _loaded(given: Arguments, title: str, factor: float = 1) -> State:
    N, Mx, My = (factor * given[name] for name in ("N", "Mx", "My"))
    found = rckern.section_stress(
        given["section"], **laws_of(given), N=N, Mx=Mx, My=My, deduct_bars=given["deduct_bars"]
    )
    return State(title, (found.eps_0, found.curvature_x, found.curvature_y), (N, Mx, My))


def _steepest(eps_0: float, curvature: float, angle: float) -> tuple[float, float, float]:
    angle = angle if curvature else 0
    return eps_0, curvature * math.cos(angle), curvature * math.sin(angle)


def _ultimate(given: Arguments, result: Any) -> State:
    plane = _steepest(result.eps_0, result.curvature, result.axis_angle)
    return State("at the ultimate moment", plane, (given["N"], result.Mx, result.My))


def _utilised(given: Arguments, result: Any) -> State:
    load = {name: given[name] for name in ("N", "Mx", "My")}
    if not any(load.values()):
        return State("under no load", (0, 0, 0), (0, 0, 0))
    cases = Cases(given["section"], materials_of(given), **load)
    inputs = list(cases.given.values())
    solved = cases.solve("sections.capacity", layout.PROPORTIONAL, inputs, CAPACITY_OUTPUTS)
    curvature, angle, eps_0 = solved.values[5:8]
    ultimate = result.N_ultimate, result.Mx_ultimate, result.My_ultimate
    return State("at the ultimate load", _steepest(eps_0, curvature, angle), ultimate)


def _last_point(given: Arguments, result: Any) -> State:
    plane = result.eps_0[-1], result.curvature[-1], result.curvature_cross[-1]
    load = given["N"], result.M[-1], result.M_cross[-1]
    return State("at the curve's last point", plane, load, given["angle"])


def peak_of(result: Any) -> int:
    return int(np.nanargmax(result.Q if hasattr(result, "Q") else result.P))


def _critical_section(given: Arguments, result: Any) -> State:
    peak, angle = peak_of(result), given["angle"]
    section: Section = given["section"]
    packed, curvature = pack(section), result.curvature[peak]
    pairs = zip(section._parts, packed.pieces, strict=True)
    corners = np.vstack([pieces.hull for part, pieces in pairs if part.kind == "concrete"])
    levers = corners @ [math.sin(angle), math.cos(angle)] * packed.length
    plane = result.eps_c[peak] - (curvature * levers).max(), curvature, 0.0
    load = given["P"] if "P" in given else result.P[peak], result.M[peak], math.nan
    return State("of the critical section, at the peak", plane, load, angle, TABULATED)


STATES: dict[str, Callable[[Arguments, Any], State]] = {
    "section_stress": lambda given, _: _loaded(given, "under the load"),
    "cracked_properties": lambda given, _: _loaded(given, "under the load"),
    # Just inside, since the allowable load may be the ultimate one.
    "allowable_load": lambda given, r: _loaded(
        given, "at the allowable load", r.factor * (1 - 1e-9)
    ),
    "ultimate_moment": _ultimate,
    "utilisation": _utilised,
    "moment_curvature": _last_point,
    "cantilever": _critical_section,
    "pinned_column": _critical_section,
}
