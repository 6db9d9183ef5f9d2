"""What every generated stress-strain law has in common."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike

from rckern._core.arguments import Array, as_array, as_reals, case_error, common_shape
from rckern._core.labels import Labels, check_alignment, labels_of
from rckern._core.law_shape import REFUSALS, falls
from rckern._core.marks import LIMIT, PEAK
from rckern._core.records import Fault, Input
from rckern._core.services import service
from rckern._core.status import Status
from rckern._core.units.convert import Measure, has_units, magnitude, strip
from rckern._core.units.systems import System

if TYPE_CHECKING:
    from matplotlib.figure import Figure

SHAPES_AT_ONCE = 1024

Values = Sequence[Any]
Derived = tuple[Values, Values]
"""Whether each requirement holds, and the constants that the kernels read."""


@dataclass(frozen=True, eq=False)
class Declaration:
    """Each of the `pieces` gives the strain at which it starts, and its stress and tangent."""

    kind: str
    title: str
    kernel: str
    digest: str
    jumps: bool
    only_at_limit: bool
    derive: Callable[..., Derived]
    pieces: tuple[tuple[Callable[[Values], Any], Callable[[Values, Any], Values]], ...]
    inputs: tuple[Input, ...]
    faults: tuple[Fault, ...]

    @np.errstate(all="ignore")
    def respond(self, constants: Values, strain: Array, order: int) -> Any:
        """The stress, or with `order` 1 the tangent, whatever the limits."""
        values: Any = np.nan
        for start, response in self.pieces:
            values = np.where(
                strain >= start(constants), response(constants, strain)[order], values
            )
        return values


@dataclass(frozen=True, eq=False)
class Law:
    """A stress-strain law. Compression is positive, and there is no unloading.

    Faulty plain numbers raise `CaseError`. With arrays, only the faulty cases go unsolved.
    """

    _declared: ClassVar[Declaration]
    _given: ClassVar[dict[str, Array]]
    _derived: ClassVar[Derived]
    _checks: ClassVar[list[tuple[Any, Fault]]]
    _labels: ClassVar[Labels]
    _measure: ClassVar[Measure | None] = None

    def __post_init__(self) -> None:
        inputs, given = self._declared.inputs, {}
        values, measure = {each.name: getattr(self, each.name) for each in inputs}, None
        labels = labels_of(values)
        check_alignment(labels)
        if has_units(values):
            values, measure = strip(inputs, values)
            object.__setattr__(self, "_measure", measure)
        for each in inputs:
            # A copy, so that later changes to the caller's array change nothing here.
            array = given[each.name] = as_array(each.name, values[each.name]).astype(float)
            array.flags.writeable = False
            shown = self._with_unit(array if array.ndim else array.item(), each.dimension)
            object.__setattr__(self, each.name, shown)
        shape = common_shape(given)
        with np.errstate(all="ignore"):
            derived = self._declared.derive(*given.values())
        checks = [*zip(derived[0], self._declared.faults, strict=True)]
        if not self._declared.kernel.startswith("rckern."):
            checks += self._shape_checks(derived[1], shape)
        for holds, fault in checks:
            if not shape and not holds:
                raise case_error(fault, given)
        object.__setattr__(self, "_given", given)
        object.__setattr__(self, "_derived", derived)
        object.__setattr__(self, "_checks", checks)
        object.__setattr__(self, "_labels", labels)

    def _shape_checks(self, constants: Values, shape: tuple[int, ...]) -> list[tuple[Any, Fault]]:
        """A user's law may keep to what the solvers assume for some parameters only."""
        found: dict[str, Array] = defaultdict(lambda: np.zeros(math.prod(shape), bool))
        for first in range(0, math.prod(shape), SHAPES_AT_ONCE):
            rows = slice(first, first + SHAPES_AT_ONCE)
            own = [np.broadcast_to(each, shape).flat[rows] for each in constants]
            starts = [start(own) for start, _ in self._declared.pieces]
            stress = partial(self._declared.respond, own, order=0)
            marks = own[LIMIT : LIMIT + 2], own[PEAK + 1]
            for name, earned in falls(self._declared.kind, stress, starts, *marks).items():
                found[name][rows] = earned
        return [
            (~earned.reshape(shape), Fault(Status.INCONSISTENT, REFUSALS[name], ()))
            for name, earned in found.items()
        ]

    def stress(self, strain: ArrayLike) -> Any:
        """The stress at a strain; NaN beyond the law's limits, or for faulty parameters."""
        return self._respond(strain, 0)

    def tangent(self, strain: ArrayLike) -> Any:
        """The slope of the law. At a kink, that on the side of greater compression."""
        return self._respond(strain, 1)

    def plot(
        self, *, units: str | None = None, assume: str | None = None, ax: Any = None
    ) -> "Figure":
        """The curve, as a Matplotlib figure. The arguments are those of a result's `plot`."""
        figure: Figure = service("plot_law")(self, units, assume, ax=ax)
        return figure

    def _with_unit(self, value: Any, dimension: str) -> Any:
        return self._measure.attach(value, dimension) if self._measure else value

    def _converted(self, old: System, new: System) -> Self:
        """The same law in plain numbers of another system."""
        scaled = {
            each.name: self._given[each.name] * old.factor_to(new, each.dimension)
            for each in self._declared.inputs
        }
        return replace(self, **scaled)

    def _respond(self, strain: ArrayLike, order: int) -> Any:
        check_alignment(self._labels | labels_of({"strain": strain}))
        strain = as_reals("strain", magnitude("strain", strain, "ratio", None))
        shape, constants = common_shape({**self._given, "strain": strain}), self._derived[1]
        values = np.broadcast_to(self._declared.respond(constants, strain, order), shape)
        within = strain >= constants[LIMIT], strain <= constants[LIMIT + 1]
        for holds in (*(holds for holds, _ in self._checks), *within):
            values = np.where(holds, values, np.nan)
        return self._with_unit(values if values.ndim else values.item(), "stress")
