"""From a caller's numbers and arrays, through a kernel, to a result or an error."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rckern._kernels import Kernel, load_kernel
from rckern._problem import Problem
from rckern._status import CaseError, Status
from rckern._threads import BLOCK_ROWS, share_blocks

Array = NDArray[Any]


def solve(problem: Problem, *arguments: object) -> Any:
    """Solve `problem`, whose inputs come in their declared order."""
    given = {
        each.name: _as_array(each.name, value)
        for each, value in zip(problem.inputs, arguments, strict=True)
    }
    shape = _common_shape(given)
    rare = {each.name: each.default for each in problem.inputs if each.rare}
    lean = bool(rare) and all(
        given[name].size == 1 and given[name].item() == default for name, default in rare.items()
    )
    columns = [array for name, array in given.items() if not (lean and name in rare)]

    outputs = [np.empty(shape) for _ in problem.outputs]
    codes = [np.empty(shape, kind) for kind in (np.int8, np.uint8, np.int8)]
    if codes[0].size:
        _run(load_kernel(problem, lean), columns, outputs, codes)

    regime, fault, status = codes
    fields: dict[str, Any] = {o.name: v for o, v in zip(problem.outputs, outputs, strict=True)}
    fields |= {"status": status, "_fault": fault} | ({"regime": regime} if problem.regimes else {})
    if shape:
        for array in fields.values():
            array.flags.writeable = False
    elif fault:
        raise _case_error(problem, int(fault), given)
    else:
        fields = {name: array.item() for name, array in fields.items()}
        fields["status"] = Status.SOLVED
        if problem.regimes:
            fields["regime"] = problem.regimes[int(regime) - 1].code
    return problem.result(**fields, _reasons=problem.reasons)


def _as_array(name: str, value: object) -> Array:
    if type(value) is float:
        return np.array(value)
    if hasattr(value, "magnitude") or hasattr(value, "to_value"):
        raise CaseError(f"{name} carries a unit; give plain numbers in one consistent system")
    try:
        array = np.asanyarray(value)
        if isinstance(array, np.ma.MaskedArray):
            array = array.astype(float).filled(np.nan)
        if array.dtype.kind == "O" and not any(isinstance(v, str | bytes) for v in array.flat):
            array = array.astype(float)
    except (TypeError, ValueError, OverflowError) as error:
        raise CaseError(f"{name} must be a number or an array of numbers: {error}") from None
    if array.dtype.kind not in "biuf":
        raise CaseError(f"{name} must be a real number or an array of them, not {value!r:.60}")
    return np.asarray(array)


def _common_shape(given: dict[str, Array]) -> tuple[int, ...]:
    shapes = {name: array.shape for name, array in given.items() if array.ndim}
    try:
        return np.broadcast_shapes(*shapes.values()) if shapes else ()
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise CaseError(f"shapes do not broadcast: {listed}", Status.INCONSISTENT) from None


def _run(
    kernel: Kernel, columns: Sequence[Array], outputs: Sequence[Array], codes: Sequence[Array]
) -> None:
    varying = [slot for slot, column in enumerate(columns) if column.size > 1]
    constants = np.array([column.item(0) for column in columns], float).reshape(-1, 1)
    constants.flags.writeable = False
    outputs, codes = [a.reshape(-1) for a in outputs], [a.reshape(-1) for a in codes]
    if not varying:
        kernel(tuple(constants), tuple(outputs), *codes)
        return

    def worker(blocks: Iterator[tuple[int, int]]) -> None:
        inputs = list(constants)
        # Plain float arrays pass through; others are broadcast or cast a block at a time.
        chunks = np.nditer(
            [columns[slot] for slot in varying],
            flags=["external_loop", "buffered", "ranged", "delay_bufalloc"],
            op_flags=[["readonly", "contig", "aligned"]] * len(varying),
            op_dtypes=[np.float64] * len(varying),
            order="C",
            casting="same_kind",
            buffersize=BLOCK_ROWS,
        )
        for block in blocks:
            chunks.iterrange = block
            while not chunks.finished:
                for index, slot in enumerate(varying):
                    inputs[slot] = chunks[index]
                rows = slice(chunks.iterindex, chunks.iterindex + len(inputs[varying[0]]))
                kernel(tuple(inputs), tuple(a[rows] for a in outputs), *(a[rows] for a in codes))
                chunks.iternext()

    share_blocks(codes[0].size, worker)


def _case_error(problem: Problem, number: int, given: dict[str, Array]) -> CaseError:
    fault = problem.faults[number - 1]
    shown = ", ".join(f"{name} = {given[name].item():.12g}" for name in fault.about or given)
    return CaseError(f"{fault.message} ({shown})", fault.status)
