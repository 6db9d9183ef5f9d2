"""What all kernels share, written by `rckern generate`. Do not edit.

Numba does not notice a change in a callee's file, so this text is part of every kernel's digest.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numpy as np
from llvmlite import ir
from numba import njit, types
from numba.core import cgutils
from numba.extending import intrinsic
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Columns = tuple[Reals, ...]
Codes = tuple[NDArray[np.int8], ...]
Function = TypeVar("Function", bound=Callable[..., Any])

# Rows are solved a tile at a time, in a scratch array that stays in the first-level cache.
TILE = 64

# Of the fast-math flags only fused multiply-add, since the checks rely on NaN and infinity.
OPTIONS: dict[str, Any] = {"error_model": "numpy", "fastmath": {"contract"}, "nogil": True}


def routine(function: Function, inline: bool = False) -> Function:
    """What kernels call allocates nothing, so it can do without Numba's reference counts."""
    options = {"_nrt": False, "no_cpython_wrapper": True, "no_cfunc_wrapper": True, **OPTIONS}
    compiled: Function = njit(forceinline=inline, **options)(function)
    return compiled


def helper(function: Function) -> Function:
    return routine(function, inline=True)


def _type_where(typing_context: Any, condition: Any, then: Any, otherwise: Any) -> Any:
    signature = types.float64(types.boolean, types.float64, types.float64)
    return signature, lambda context, builder, _, arguments: builder.select(*arguments)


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


where = cast("Callable[[Any, float, float], float]", intrinsic(_type_where))
"""`then if condition else otherwise`, as one instruction and never a branch."""
_prefetch = cast("Callable[[Reals, int], None]", intrinsic(_type_prefetch))


@helper
def maximum(first: float, second: float) -> float:
    return where(first > second, first, second)


@helper
def minimum(first: float, second: float) -> float:
    return where(first < second, first, second)


@helper
def flag(condition: Any) -> float:
    """A condition as a float. With 1.0, LLVM would convert the mask, which is slower."""
    return where(condition, 2.0, 0.0)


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
