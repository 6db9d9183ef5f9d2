"""How a closed form's kernel moves its rows through a small scratch array, a tile at a time."""

from collections.abc import Callable
from typing import Any, cast

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic
from numpy.typing import NDArray

from rckern._core.compiling.routines import Reals, helper

Columns = tuple[Reals, ...]
Codes = tuple[NDArray[np.int8], ...]

TILE = 64
"""Rows, few enough for the scratch array to stay in the first-level cache."""


def _type_prefetch(typing_context: Any, array: Any, index: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        address = builder.bitcast(builder.gep(data, [arguments[1]]), cgutils.voidptr_t)
        int32 = ir.IntType(32)
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, int32, int32, int32])
        hint = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        # For reading, into every cache level, as data.
        builder.call(hint, [address, int32(0), int32(3), int32(1)])
        return context.get_dummy_value()

    return types.void(array, index), build


_prefetch = cast("Callable[[Reals, int], None]", intrinsic(_type_prefetch))


@helper
def prefetch(column: Reals, start: int) -> None:
    """Ask memory for a tile now, so that it arrives while the stages compute."""
    if start < len(column):
        for line in range(TILE // 8):
            _prefetch(column, start + 8 * line)


@helper
def fill(work: Reals, inputs: Columns) -> None:
    """Tiles are always computed whole, so a row's digits never depend on its place in a call."""
    for slot in range(len(inputs)):
        for row in range(TILE):
            work[slot * TILE + row] = inputs[slot][0]


@helper
def _copy(source: Reals, start: int, target: NDArray[Any], place: int, count: int) -> None:
    # Unsigned indices spare the loop a test for negative ones, which would stop vectorisation.
    for row in range(count):
        # Adding zero turns -0.0 into 0.0.
        target[np.uint64(place + row)] = source[np.uint64(start + row)] + 0.0


@helper
def load(work: Reals, inputs: Columns, start: int, count: int) -> None:
    for slot in range(len(inputs)):
        if len(inputs[slot]) > 1:
            _copy(inputs[slot], start, work, slot * TILE, count)


@helper
def store(work: Reals, slot: int, outputs: Columns, start: int, count: int) -> None:
    for index in range(len(outputs)):
        _copy(work, (slot + index) * TILE, outputs[index], start, count)


@helper
def store_codes(
    work: Reals, slot: int, status_of_fault: NDArray[np.int8], codes: Codes, start: int, count: int
) -> None:
    regime, fault, status = codes
    _copy(work, slot * TILE, regime, start, count)
    _copy(work, (slot + 1) * TILE, fault, start, count)
    # The look-up does not vectorise, so only a tile with a fault takes it.
    faults = 0
    for row in range(count):
        index = np.uint64(start + row)
        status[index] = 0
        faults |= fault[index]
    if faults:
        for row in range(start, start + count):
            status[row] = status_of_fault[fault[row]]
