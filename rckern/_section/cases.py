"""The cases of one call on a section: their inputs, their faults, and the way to a solver."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from rckern._core.arguments import Array, as_reals, case_error, common_shape
from rckern._core.records import Arguments, Fault
from rckern._core.result import Reals, Result
from rckern._core.status import CaseError, Failure, Status
from rckern._core.threads import share_blocks
from rckern._section.inputs import Number
from rckern._section.materials import Materials, check_keys, pick
from rckern._section.packing import pack
from rckern._section.section import Section
from rckern._solvers import layout
from rckern._solvers.loading import LAW_KERNELS, Solver, law_address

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

    def __init__(
        self, inputs: Sequence[Number], arguments: Arguments, materials: Materials
    ) -> None:
        self.section: Section = arguments["section"]
        self.arguments, self.materials = arguments, materials
        jumps = tuple(law.jumps for law in materials.declared)
        self.packed = pack(self.section, materials.deduct, jumps)
        numbers = [(each, *pair) for each in inputs for pair in self._values_of(each)]
        self.given = {name: as_reals(name, value) for _, name, value in numbers}
        self.shape = common_shape(self.given | materials.given)
        self._faults = list(_FAULTS)
        self._fault = np.zeros(self.shape, np.int16)
        for holds, fault in materials.checks:
            self.require(holds, fault)
        for each, name, _ in numbers:
            for limit in each.limits:
                if (holds := limit.holds(self.given[name])) is not np.True_:
                    self.require(
                        holds, Fault(limit.status, f"{name} must be {limit.must}", (name,))
                    )

    def _values_of(self, each: Number) -> list[tuple[str, Any]]:
        """With what to call each."""
        value = self.arguments[each.name]
        if each.per:
            check_keys(each.name, value, self.section, each.per)
            return [pick(each.name, value, p) for p in self.section._parts if p.kind == each.per]
        return [] if each.of_laws or (each.optional and value is None) else [(each.name, value)]

    def require(self, holds: Any, fault: Fault) -> None:
        if not (holds is np.True_ or np.all(holds)):
            self._faults.append(fault)
            self._fault[np.logical_not(holds) & (self._fault == 0)] = len(self._faults)

    def solve(
        self,
        solver: Solver,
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
            for row, law in zip(parts, self.materials.declared, strict=True):
                for name in solver.law_kernels:
                    row[LAW_KERNELS[name]] = law_address(law.kernel, law.digest, name)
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
        solver: Solver,
        option: int,
        parts: Array,
        columns: Sequence[Any],
        shape: tuple[int, ...],
        outputs: Reals,
        codes: Array,
    ) -> None:
        kernel, geometry = solver.load(), self.packed.geometry
        slots = [slot for slot, column in enumerate(columns) if getattr(column, "ndim", 0)]
        fixed = np.array(
            [0.0 if slot in slots else each for slot, each in enumerate(columns)], float
        )
        whole = [np.broadcast_to(columns[slot], shape) for slot in slots]
        flat = [each.reshape(-1) if each.flags.c_contiguous else each.flat for each in whole]
        places = np.array(slots, np.int64)

        def worker(blocks: Iterator[tuple[int, int]]) -> None:
            # Padded, so that two threads' rows never share a line of the cache.
            row = np.empty(len(fixed) + solver.workspace + layout.SCRATCH + 32)[16:-16]
            for start, stop in blocks:
                varying = np.empty((len(slots), stop - start))
                for index, column in enumerate(flat):
                    varying[index] = column[start:stop]
                block = outputs[start:stop], codes[start:stop]
                kernel(parts, geometry, row, fixed, places, varying, option, *block)

        effort = int(solver.effort + solver.effort_an_output * outputs.shape[1])
        share_blocks(len(outputs), worker, cost=(8 + len(geometry) // 16) * effort)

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
