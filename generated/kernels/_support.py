"""What all kernels share, written by `rckern generate`. Do not edit.

Numba does not notice a change in a callee's file, so this text is part of every kernel's digest.
"""

import numpy as np
from llvmlite import ir
from numba import njit, types
from numba.core import cgutils
from numba.extending import intrinsic

# Rows are solved a tile at a time, in a scratch array that stays in the first-level cache.
TILE = 64

# Of the fast-math flags only fused multiply-add, since the checks rely on NaN and infinity.
OPTIONS = {"error_model": "numpy", "fastmath": {"contract"}, "nogil": True}
# Helpers allocate nothing, so they can do without Numba's atomic reference counts.
helper = njit(_nrt=False, no_cpython_wrapper=True, no_cfunc_wrapper=True, **OPTIONS)


@helper
def where(condition, then, otherwise):
    return then if condition else otherwise


@helper
def maximum(first, second):
    return where(first > second, first, second)


@helper
def minimum(first, second):
    return where(first < second, first, second)


@helper
def flag(condition):
    """A condition as a float. With 1.0, LLVM would convert the mask, which is slower."""
    return where(condition, 2.0, 0.0)


@intrinsic
def _prefetch(typing_context, array, index):
    def build(context, builder, signature, arguments):
        data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        address = builder.bitcast(builder.gep(data, [arguments[1]]), cgutils.voidptr_t)
        int32 = ir.IntType(32)
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, int32, int32, int32])
        hint = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        # For reading, into every cache level, as data.
        builder.call(hint, [address, int32(0), int32(3), int32(1)])
        return context.get_dummy_value()

    return types.void(array, index), build


@helper
def prefetch(column, start):
    """Ask memory for a tile now, so that it arrives while the stages compute."""
    if start < len(column):
        for row in range(0, TILE, 8):
            _prefetch(column, start + row)


@helper
def fill(work, inputs):
    """Tiles are always computed whole, so a row's digits never depend on its place in a call."""
    for slot in range(len(inputs)):
        for row in range(TILE):
            work[slot * TILE + row] = inputs[slot][0]


# Unsigned indices spare these loops a test for negative ones, which would stop vectorisation.
@helper
def load(work, inputs, start, count):
    first = np.uint64(start)
    for slot in range(len(inputs)):
        column, offset = inputs[slot], np.uint64(slot * TILE)
        if len(column) > 1:
            for row in range(np.uint64(count)):
                work[offset + row] = column[first + row]


@helper
def store(work, slot, column, start, count):
    first, offset = np.uint64(start), np.uint64(slot * TILE)
    for row in range(np.uint64(count)):
        column[first + row] = work[offset + row] + 0.0  # Turns -0.0 into 0.0.
