"""Choose one system of units for a call, and bring its numbers into it."""

import sys
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from rckern._core.arguments import as_reals
from rckern._core.records import Input
from rckern._core.status import CaseError, Status
from rckern._core.units.spelling import quantity_type
from rckern._core.units.systems import SYSTEMS, System, is_dimensional

CUSTOMARY = ("inch", "foot", "yard", "pound", "kip")
"""Parts of the names that Pint has for US units."""
LOOKED_AT = 100
"""Items of a list. A quantity further on in a list of plain numbers is refused later."""


@dataclass(frozen=True)
class Measure:
    """The system that the plain numbers of a section, a law or a result are in.

    `sample` is one of the caller's quantities, so that results belong to the same registry.
    """

    system: System
    sample: Any = None

    def attach(self, magnitude: Any, dimension: str) -> Any:
        if not is_dimensional(dimension):
            return magnitude
        kind = quantity_type() if self.sample is None else type(self.sample)
        return kind(magnitude, self.system.for_pint(dimension))


def is_quantity(value: object) -> bool:
    pint = sys.modules.get("pint")
    return pint is not None and isinstance(value, pint.Quantity)


def unwrapped(value: Any) -> Any:
    """The quantity in an xarray or in a column of pint-pandas, whose unit NumPy would drop."""
    if hasattr(value, "dims") and is_quantity(getattr(value, "data", None)):
        return value.data
    return value.pint.quantity if hasattr(getattr(value, "dtype", None), "units") else value


def has_units(value: Any) -> bool:
    if type(value) in (float, int, str, bool, np.ndarray) or "pint" not in sys.modules:
        return False
    if isinstance(value, Mapping):
        return any(map(has_units, value.values()))
    if isinstance(value, list | tuple):
        return any(map(has_units, value[:LOOKED_AT]))
    return is_quantity(unwrapped(value)) or getattr(value, "_measure", None) is not None


def is_bare(value: Any) -> bool:
    """Zero and infinity need no unit."""
    try:
        numbers = np.asarray(value, float)
    except (TypeError, ValueError, OverflowError):
        return False
    return bool((np.isfinite(numbers) & (numbers != 0)).any())


@dataclass
class Survey:
    """Which of a call's dimensional inputs have units, and which are bare."""

    measured: list[str] = field(default_factory=list)
    bare: list[str] = field(default_factory=list)
    systems: set[str] = field(default_factory=set)
    sample: Any = None

    def add(self, name: str, value: Any, dimension: str) -> None:
        value = unwrapped(value)
        if value is None or not is_dimensional(dimension):
            return
        if is_quantity(value):
            customary = (any(c in unit for c in CUSTOMARY) for unit, _ in value.unit_items())
            kind = "us" if all(customary) else "si"
            self.add_whole(name, Measure(SYSTEMS[kind], type(value)(1, value.units)))
        elif isinstance(value, Mapping) or (isinstance(value, list | tuple) and has_units(value)):
            for each in value.values() if isinstance(value, Mapping) else value:
                self.add(name, each, dimension)
        elif is_bare(value):
            self.bare.append(name)

    def add_whole(self, name: str, measure: Measure | None) -> None:
        """A section, an outline or a law, which has been converted already."""
        if measure is None:
            self.bare.append(name)
            return
        self.measured.append(name)
        self.systems.add(measure.system.name)
        self.sample = measure.sample if self.sample is None else self.sample

    def join(self, other: "Survey") -> None:
        self.measured += other.measured
        self.bare += other.bare
        self.systems |= other.systems
        self.sample = other.sample if self.sample is None else self.sample

    def add_inputs(self, inputs: tuple[Input, ...], given: Mapping[str, Any]) -> None:
        for each in inputs:
            value = given.get(each.name, each.default)
            if not _stands_for_its_unit(each, value):
                self.add(each.name, value, each.dimension)

    def measure(
        self, units: System | None = None, assumed: System | None = None, hint: str = ""
    ) -> Measure | None:
        """None if nothing has a unit. The system is `units`, or else the one that all are in."""
        if self.bare and assumed is None and (self.measured or units):
            names = list(dict.fromkeys(self.bare))
            lack = f"{', '.join(names)} {'has' if len(names) == 1 else 'have'} no unit"
            other = self.measured[0] if self.measured else ""
            cause = f"{other} has one" if other else f"results are asked for in {units}"
            cause = "some of its values have one" if other in names else cause
            raise CaseError(f"{lack}, but {cause}; give units to all{hint}", Status.INCONSISTENT)
        found = next(iter(self.systems)) if len(self.systems) == 1 else "si"
        system = units or assumed or (SYSTEMS[found] if self.measured else None)
        return Measure(system, self.sample) if system else None


def _stands_for_its_unit(each: Input, value: Any) -> bool:
    left_out = each.unit and not has_units(value) and (value is None or value == each.default)
    return bool(np.all(left_out))


def magnitude(
    name: str,
    value: Any,
    dimension: str,
    system: System | None,
    assumed: System | None = None,
    angle: bool = False,
) -> Any:
    """A value in `system`. Bare numbers are in the `assumed` one, if there is such."""
    value = unwrapped(value)
    if isinstance(value, Mapping):
        return {k: magnitude(name, v, dimension, system, assumed) for k, v in value.items()}
    if is_quantity(value):
        scale = factor(name, value, dimension, system or SYSTEMS["si"], angle)
        numbers = as_reals(name, value.magnitude) * scale
        return numbers if np.ndim(numbers) else float(numbers)
    if isinstance(value, list | tuple) and has_units(value):
        return [magnitude(name, each, dimension, system, assumed, angle) for each in value]
    if value is None or assumed is None or system is None or not is_dimensional(dimension):
        return value
    return as_reals(name, value) * assumed.factor_to(system, dimension)


def factor(name: str, quantity: Any, dimension: str, system: System, angle: bool = False) -> float:
    one = type(quantity)(1.0, quantity.units)
    target = "rad" if angle else system.for_pint(dimension)
    # To Pint an angle is a pure number.
    is_angle = "radian" in dict(one.to_root_units().unit_items())
    if is_angle == angle or not dict(one.unit_items()):
        try:
            scale = one.m_as(target)
        except TypeError:
            pass
        else:
            # Pint's way through its base units leaves noise in the last digit.
            return float(scale if angle else f"{scale:.15g}")
    wanted = "an angle, as in deg" if angle else "a pure number"
    if is_dimensional(dimension):
        wanted = f"in units of {dimension}, such as {system.unit(dimension)}"
    found = f"{one.units:~C}" or "a pure number"
    raise CaseError(f"{name} must be {wanted}, not {found}", Status.INCONSISTENT)


def magnitudes(
    inputs: tuple[Input, ...],
    given: Mapping[str, Any],
    system: System | None,
    assumed: System | None = None,
) -> dict[str, Any]:
    """What is `given`, in `system`; and the size of each unit that an empirical formula needs."""
    found = dict(given)
    for each in inputs:
        if system and _stands_for_its_unit(each, given.get(each.name)):
            unit = quantity_type()(1.0, each.name)
            found[each.name] = factor(each.name, unit, each.dimension, system)
        elif each.name in given and not each.options:
            value = given[each.name]
            found[each.name] = magnitude(
                each.name, value, each.dimension, system, assumed, each.angle
            )
    return found


def strip(
    inputs: tuple[Input, ...], given: Mapping[str, Any]
) -> tuple[dict[str, Any], Measure | None]:
    """The arguments of one call as plain numbers, and the system that they are then in."""
    survey = Survey()
    survey.add_inputs(inputs, given)
    measure = survey.measure()
    return magnitudes(inputs, given, measure.system if measure else None), measure
