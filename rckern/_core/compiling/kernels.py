"""Compile a kernel on first use, or load it from Numba's cache."""

import gc
import importlib
import logging  # noqa: F401  (see the fork handlers below)
import os
import threading
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from rckern._core.records import Problem
from rckern._core.status import SettingError

Kernel = Callable[..., None]

_loaded: dict[Hashable, Any] = {}
_loading = threading.RLock()

if hasattr(os, "register_at_fork"):
    # A child forked while another thread compiles would inherit Numba's lock, held for ever.
    # Handlers run in reverse order, and logging's must come after this one: the compiler logs.
    os.register_at_fork(
        before=_loading.acquire, after_in_parent=_loading.release, after_in_child=_loading.release
    )


def load_kernel(problem: Problem, lean: bool) -> Kernel:
    kernel: Kernel = once(_with_scratch, problem, lean)
    return kernel


def once(build: Callable[..., Any], *arguments: Hashable) -> Any:
    key = (build, *arguments)
    if key not in _loaded:
        with _loading, _fewer_collections():
            if key not in _loaded:
                _loaded[key] = build(*arguments)
    return _loaded[key]


@contextmanager
def _fewer_collections() -> Iterator[None]:
    """The compiler makes millions of objects, and collecting them takes a fifth of its time."""
    young, *older = gc.get_threshold()
    gc.set_threshold(young and max(young, 100_000), *older)
    try:
        yield
    finally:
        gc.set_threshold(young, *older)


def _with_scratch(problem: Problem, lean: bool) -> Kernel:
    kernel, module = compile_kernel(problem, lean), importlib.import_module(_home(problem, lean))
    return lambda *columns: kernel(np.empty(module.SLOTS * module.TILE), *columns)


def _home(problem: Problem, lean: bool) -> str:
    return f"{problem.package}.kernels.{problem.name}{'__lean' * lean}"


def compile_kernel(problem: Problem, lean: bool, cache: bool = True) -> Any:
    from numba import types

    name = _home(problem, lean)
    function, module = function_in(name, f"solve_{problem.digest}"), importlib.import_module(name)
    # One signature serves every mix of scalars and arrays, so nothing is compiled twice.
    inputs = types.UniTuple(types.Array(types.float64, 1, "C", readonly=True), module.INPUTS)
    outputs = types.UniTuple(types.float64[::1], module.OUTPUTS)
    signature = (types.float64[::1], inputs, outputs, types.UniTuple(types.int8[::1], 3))
    # With its scratch space passed in, a kernel allocates nothing and needs no reference counts.
    return jit(function, signature, cache, _nrt=False, no_cfunc_wrapper=True)


def function_in(module: str, name: str) -> Any:
    import numba

    if numba.config.DISABLE_JIT:  # type: ignore[attr-defined]
        raise SettingError("rckern's kernels cannot run while NUMBA_DISABLE_JIT is set")
    function = getattr(importlib.import_module(module), name, None)
    if function is None:
        raise RuntimeError(
            f"the kernel {module} does not match the function that was imported: "
            "restart Python, and run `rckern generate` if this persists"
        )
    if "<locals>" in function.__qualname__:
        # Kernels that one factory has made would otherwise share the files of one cache.
        function.__qualname__ = f"{module.rpartition('.')[2]}.{function.__name__}"
    return function


def jit(function: Any, signature: Any, cache: bool = True, **options: Any) -> Any:
    import numba

    from rckern._core.compiling.cache import cache_of
    from rckern._core.compiling.routines import OPTIONS

    kernel: Any = numba.njit(**OPTIONS, **options)(function)
    if cache:
        kernel._cache = cache_of(function)
    kernel.compile(signature)
    kernel.disable_compile()
    return kernel


def callback(function: Any, signature: Any) -> Any:
    """Compiled so that other kernels can call it by its `address`."""
    from numba.core import ccallback, sigutils

    from rckern._core.compiling.cache import cache_of
    from rckern._core.compiling.routines import OPTIONS

    options = {option: value for option, value in OPTIONS.items() if option != "nogil"}
    kernel: Any = ccallback.CFunc(function, sigutils.normalize_signature(signature), {}, options)
    kernel._cache = cache_of(function)
    kernel.compile()
    return kernel
