"""What a problem's function and its commands know of it, without SymPy."""

import importlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import Any

from rckern._status import Status


@dataclass(frozen=True)
class Input:
    name: str
    dimension: str
    meaning: str
    domain: str
    default: float | None = None
    switch: bool = False
    rare: bool = False
    angle: bool = False
    unit: bool = False
    """It is the size of the unit that it is named after."""
    optional: bool = False
    """It has no default, and may yet be left out."""
    options: tuple[str, ...] = ()
    """The names of a choice. Kernels, defaults and grids hold a place in this list."""


@dataclass(frozen=True)
class Output:
    name: str
    dimension: str
    meaning: str


@dataclass(frozen=True)
class Fault:
    status: Status
    message: str
    about: tuple[str, ...]


@dataclass(frozen=True)
class Doubt:
    """`holds` takes the inputs that it is `about`, and marks the cases to warn of."""

    holds: Callable[..., Any]
    message: str
    about: tuple[str, ...]


@dataclass(frozen=True)
class Regime:
    code: IntEnum
    meaning: str


@dataclass(frozen=True)
class Table:
    name: str
    alias: str
    title: str
    units: str
    columns: tuple[str, ...]
    across: str
    grid: Mapping[str, tuple[float, ...]]


@dataclass(frozen=True, eq=False)
class Problem:
    """Kernels number `faults` and `regimes` from 1, and are named after the `digest`."""

    name: str
    title: str
    notes: str
    source: str
    digest: str
    package: str
    result: Callable[..., Any]
    inputs: tuple[Input, ...]
    outputs: tuple[Output, ...]
    faults: tuple[Fault, ...]
    regimes: tuple[Regime, ...] = ()
    tables: tuple[Table, ...] = ()
    doubts: tuple[Doubt, ...] = ()

    def __reduce__(self) -> tuple[Any, ...]:
        """By name, since a cluster's worker has the problem itself."""
        return _declared_in, (self.package, self.name)

    @property
    def command(self) -> str:
        return self.name.replace("_", "-")

    @cached_property
    def reasons(self) -> tuple[str, ...]:
        """The message for each fault number."""
        return ("", *(fault.message for fault in self.faults))


def catalogue(package: str, names: Iterable[str]) -> dict[str, Problem]:
    return {name: importlib.import_module(f"{package}.{name}").PROBLEM for name in names}


def _declared_in(package: str, name: str) -> Problem:
    return catalogue(f"{package}.interfaces", [name])[name]
