"""Compile a generated kernel on first use, or load it from Numba's cache."""

import importlib
import os
import threading
import warnings
from collections.abc import Callable
from typing import Any

from rckern._problem import Problem
from rckern._status import SettingError

Kernel = Callable[..., None]

_loaded: dict[tuple[Problem, bool], Kernel] = {}
_loading = threading.RLock()

if hasattr(os, "register_at_fork"):
    # A child forked while another thread compiles would inherit Numba's lock, held for ever.
    os.register_at_fork(
        before=_loading.acquire, after_in_parent=_loading.release, after_in_child=_loading.release
    )


def load_kernel(problem: Problem, lean: bool) -> Kernel:
    key = (problem, lean)
    if key not in _loaded:
        with _loading:
            if key not in _loaded:
                _loaded[key] = compile_kernel(problem, lean)
    return _loaded[key]


def compile_kernel(problem: Problem, lean: bool, cache: bool = True) -> Any:
    import numba
    from numba import types

    if numba.config.DISABLE_JIT:  # type: ignore[attr-defined]
        raise SettingError("rckern's kernels cannot run while NUMBA_DISABLE_JIT is set")
    module = importlib.import_module(f"{problem.kernels}.{problem.name}{'__lean' * lean}")
    options = importlib.import_module(f"{problem.kernels}._support").OPTIONS
    function = getattr(module, f"solve_{problem.digest}", None)
    if function is None:
        raise RuntimeError(
            f"the kernel of {problem.name} does not match the function that was imported: "
            "restart Python, and run `rckern generate` if this persists"
        )
    try:
        kernel: Any = numba.njit(cache=cache, **options)(function)
    except RuntimeError:
        warnings.warn(
            "rckern found no folder to cache its kernels in, and will compile them on every run; "
            "set NUMBA_CACHE_DIR to a writable folder",
            stacklevel=2,
        )
        kernel = numba.njit(**options)(function)

    # One signature serves every mix of scalars and arrays, so nothing is compiled twice.
    def vector(element: types.Type, readonly: bool = False) -> types.Array:
        return types.Array(element, 1, "C", readonly=readonly)

    inputs = types.UniTuple(vector(types.float64, readonly=True), module.INPUTS)
    outputs = types.UniTuple(vector(types.float64), module.OUTPUTS)
    kernel.compile((inputs, outputs, types.UniTuple(vector(types.int8), 3)))
    kernel.disable_compile()
    return kernel
