"""The cases of one call on a section: their inputs, their faults, and the way to a solver."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from rckern._arguments import Array, as_reals, case_error, common_shape
from rckern._kernels import law_address, load_solver
from rckern._problem import Fault
from rckern._result import Reals, Result
from rckern._section.materials import Materials
from rckern._section.packing import pack
from rckern._section.section import Section
from rckern._status import CaseError, Failure, Status
from rckern._threads import share_blocks
from rckern.generated.sections import layout

Kind = TypeVar("Kind", bound=Result)

MOST_RESULTS = 2**31
"""Numbers from one call: 16 GB."""

SOLVER_FAULTS = {
    layout.UNBALANCED: (Status.NO_EQUILIBRIUM, "no equilibrium: the section cannot carry the load"),
    layout.PAST_LIMIT: (
        Status.NO_EQUILIBRIUM,
        "the load is beyond the section's capacity: it takes a material past its limit strain",
    ),
    layout.NOT_CARRIED: (
        Status.NO_EQUILIBRIUM,
        "no equilibrium: the force is beyond the section's axial capacity, or leaves it no moment",
    ),
    layout.NO_LIMIT: (
        Status.INCONSISTENT,
        "no limit is ever reached: give the laws a limit strain, eps_cu or eps_su",
    ),
    layout.UNVERIFIED: (Status.UNVERIFIED, "no state that passes the equilibrium check was found"),
    layout.COLLAPSES: (
        Status.NO_EQUILIBRIUM,
        "no equilibrium: the column buckles or breaks under its axial force alone",
    ),
    layout.ILL_CONDITIONED: (
        Status.UNVERIFIED,
        "P alone so nearly fails the column that Q_max cannot be found to 1 %; take it as 0",
    ),
}
_FAULTS = tuple(Fault(*SOLVER_FAULTS[number], ()) for number in range(1, len(SOLVER_FAULTS) + 1))


@dataclass(frozen=True, eq=False)
class Solved:
    """`values` has the cases' shape, and then one place for each output."""

    values: Reals
    failure: Array
    material: Array


def _plain(value: Any) -> float | Failure:
    return Failure(int(value)) if np.asarray(value).dtype == np.int8 else float(value)


class Cases:
    """Collects the faults as they are found. The first of each case stands."""

    def __init__(self, section: Section, materials: Materials, **numbers: object) -> None:
        self.section, self.materials = section, materials
        self.packed = pack(section, materials.deduct, tuple(d.jumps for d in materials.declared))
        self.given = {name: as_reals(name, value) for name, value in numbers.items()}
        self.shape = common_shape(self.given | materials.given)
        self._faults = list(_FAULTS)
        self._fault = np.zeros(self.shape, np.int16)
        for holds, fault in materials.checks:
            self.require(holds, fault)
        for name, value in self.given.items():
            self._check_input(name, value)

    def _check_input(self, name: str, value: Array) -> None:
        def require(holds: Array, must: str, status: Status = Status.OUT_OF_RANGE) -> None:
            self.require(holds, Fault(status, f"{name} must be {must}", (name,)))

        if "_allow" in name:
            require(value > 0, "greater than 0")
            return
        require(np.isfinite(value), "a finite number", Status.NOT_FINITE)
        if name == "angle":
            require(np.abs(value) <= math.tau * (1 + 1e-9), "in radians, from -2 pi to 2 pi")
        elif name in ("length", "slenderness"):
            require(value > 0, "greater than 0")
        elif name in ("P", "axial_stress"):
            # Under tension a shape grows exponentially, and shooting loses its digits.
            require(value >= 0, "at least 0, a compression")
        elif name == "sign":
            require(np.abs(value) == 1, "1 or -1")

    def require(self, holds: Any, fault: Fault) -> None:
        if not (holds is np.True_ or np.all(holds)):
            self._faults.append(fault)
            self._fault[np.logical_not(holds) & (self._fault == 0)] = len(self._faults)

    def solve(
        self,
        solver: str,
        option: int,
        inputs: Sequence[Any],
        width: int,
        *,
        inner: tuple[int, ...] = (),
        allowable: Sequence[tuple[Any, Any]] | None = None,
    ) -> Solved:
        """The `inputs` may have `inner` axes after the cases'. A fault on those fails the case."""
        shape, parts = self.shape + inner, self.packed.parts.copy()
        rows, spread = math.prod(shape), (..., *[None] * len(inner))
        if rows * width > MOST_RESULTS:
            raise CaseError(f"the call asks for {rows * width} numbers; split it into smaller ones")
        outputs, codes = np.empty((rows, width)), np.zeros((rows, 3), np.int16)
        codes.reshape(*shape, 3)[..., layout.FAULT] = self._fault[spread]

        columns = [*inputs[:3], self.packed.length, *inputs[3:]]
        for index, constants in enumerate(self.materials.constants):
            block = [*(allowable[index] if allowable else (-np.inf, np.inf)), *constants]
            parts[index, layout.SLOT] = len(columns) - layout.ALLOWABLE
            columns += [each[spread] if getattr(each, "ndim", 0) else each for each in block]
        if rows and not self._fault.all():
            kernels = {"integrate": layout.INTEGRATE, "stress": layout.STRESS}
            if solver == "sections.curve":
                kernels["sweep"] = layout.SWEEP
            for row, law in zip(parts, self.materials.declared, strict=True):
                for name, place in kernels.items():
                    row[place] = law_address(law.kernel, law.digest, name)
            self._run(solver, option, parts, columns, shape, outputs, codes)
        else:
            outputs.fill(np.nan)
            codes[:, layout.MATERIAL] = -1

        fault, failure, material = (codes[:, field].reshape(shape) for field in range(3))
        worst = fault.max(axis=tuple(range(-len(inner), 0))) if inner else fault
        self._fault = np.array(worst)
        return Solved(outputs.reshape(*shape, width), failure, material)

    def _run(
        self,
        solver: str,
        option: int,
        parts: Array,
        columns: Sequence[Any],
        shape: tuple[int, ...],
        outputs: Reals,
        codes: Array,
    ) -> None:
        kernel, geometry = load_solver(solver), self.packed.geometry
        slots = [slot for slot, column in enumerate(columns) if getattr(column, "ndim", 0)]
        fixed = np.array(
            [0.0 if slot in slots else each for slot, each in enumerate(columns)], float
        )
        whole = [np.broadcast_to(columns[slot], shape) for slot in slots]
        flat = [each.reshape(-1) if each.flags.c_contiguous else each.flat for each in whole]
        places = np.array(slots, np.int64)

        room = layout.WORKSPACE if solver.startswith("columns.") else 0

        def worker(blocks: Iterator[tuple[int, int]]) -> None:
            # Padded, so that two threads' rows never share a line of the cache.
            row = np.empty(len(fixed) + room + layout.SCRATCH + 32)[16:-16]
            for start, stop in blocks:
                varying = np.empty((len(slots), stop - start))
                for index, column in enumerate(flat):
                    varying[index] = column[start:stop]
                block = outputs[start:stop], codes[start:stop]
                kernel(parts, geometry, row, fixed, places, varying, option, *block)

        effort = outputs.shape[1] // 7 if solver == "sections.curve" else 0
        effort += {"columns.cantilever": 200, "columns.pinned": 10_000}.get(solver, 0)
        share_blocks(len(outputs), worker, cost=(8 + len(geometry) // 16) * (4 + effort))

    def result(self, kind: type[Kind], solved: Solved | None = None, /, **fields: Any) -> Kind:
        """Every field starts with the cases' axes. `solved` tells what failed."""
        faults, fault = self._faults, self._fault
        more: dict[str, Any] = {}
        if self.shape:
            failed = fault != 0
            if failed.any():
                for name, value in fields.items():
                    spread = (..., *[None] * (np.ndim(value) - len(self.shape)))
                    blank = np.int8(Failure.NONE) if value.dtype == np.int8 else np.nan
                    fields[name] = np.where(failed[spread], blank, value)
            more["status"] = np.array([0, *(each.status for each in faults)], np.int8)[fault]
            if solved:
                more |= {"failure": solved.failure.astype(np.int8), "_material": solved.material}
        else:
            if fault:
                found = faults[int(fault) - 1]
                raise case_error(
                    found, self.given | self.materials.given if found.about else self.given
                )
            more["status"] = Status.SOLVED
            if solved:
                more |= {"failure": Failure(int(solved.failure)), "_material": int(solved.material)}
            fields = {name: v if np.ndim(v) else _plain(v) for name, v in fields.items()}
        for value in (*fields.values(), *more.values()):
            if isinstance(value, np.ndarray):
                value.flags.writeable = False
        if solved:
            more["_materials"] = self.section.materials
        reasons = ("", *(each.message for each in faults))
        return kind(**fields, **more, _fault=fault if self.shape else 0, _reasons=reasons)
