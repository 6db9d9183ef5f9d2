"""A caller's numbers and arrays, and the errors that name them."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rckern._core.records import Fault
from rckern._core.status import CaseError, Status

Array = NDArray[Any]

SIMPLE = {float, int, bool, str, np.float64, np.int64}
UNIT_MARKS = ("dimensions", "dimensionality", "unit", "units", "_unit")
"""Attributes by which the quantities of other libraries are known."""


def as_array(name: str, value: object) -> Array:
    if type(value) is float:
        return np.array(value)
    try:
        array = np.asanyarray(_plain(name, value))
        if array.dtype.kind == "O" and not any(isinstance(v, str | bytes) for v in array.flat):
            array = np.reshape(np.array(_plain(name, list(array.flat)), float), array.shape)
    except CaseError:
        raise
    except (TypeError, ValueError, OverflowError, RecursionError) as error:
        raise CaseError(f"{name} must be a number or an array of numbers: {error}") from None
    if array.dtype.kind not in "biuf":
        raise CaseError(f"{name} must be a real number or an array of them, not {value!r:.60}")
    return np.asarray(array)


def _plain(name: str, value: Any) -> Any:
    """With NaN for what is masked. NumPy would drop a mask, or a unit, that is inside a list."""
    if type(value) in (float, int, np.ndarray):
        return value
    if isinstance(value, list | tuple):
        return value if set(map(type, value)) <= SIMPLE else [_plain(name, each) for each in value]
    check_no_unit(name, value)
    return unmasked(value)


def check_no_unit(name: str, value: object) -> None:
    """Pint's quantities have been converted by now. Another library's would lose their unit."""
    # A labelled array answers to the names of its labels and attributes, which are no unit.
    labelled = hasattr(type(value), "__array__") and hasattr(type(value), "__getitem__")
    marks = ("magnitude", "to_value", *UNIT_MARKS * (isinstance(value, np.ndarray) or not labelled))
    if any(hasattr(value, mark) for mark in marks):
        raise CaseError(f"{name} carries a unit that cannot be read; use Pint, or plain numbers")


def as_reals(name: str, value: object) -> Array:
    return np.asarray(as_array(name, value), float)


def as_codes(name: str, value: object, options: Sequence[str]) -> Array:
    """The place of each name among the options, and -1 for anything else."""
    names = np.asarray(unmasked(value))
    if names.size and names.dtype.kind not in "UOT":
        # A number might be meant as a factor, and must never pass for a place in the list.
        raise CaseError(f"{name} must be one of {', '.join(options)}, not {value!r:.60}")
    codes = np.full(names.shape, -1, np.int8)
    for code, option in enumerate(options):
        codes[names == option] = code
    return codes


def unmasked(value: Any) -> Any:
    """A masked number becomes NaN, and a masked name one that no choice has."""
    if isinstance(value, list | tuple):
        return value if set(map(type, value)) <= SIMPLE else [*map(unmasked, value)]
    if not (isinstance(value, np.ndarray) and hasattr(value, "mask")):
        return value
    is_names = value.dtype.kind in "UOT"
    return np.ma.filled(value, "") if is_names else np.ma.filled(value.astype(float), np.nan)


def common_shape(given: Mapping[str, Array]) -> tuple[int, ...]:
    shapes = {name: array.shape for name, array in given.items() if array.ndim}
    try:
        return np.broadcast_shapes(*shapes.values()) if shapes else ()
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise CaseError(f"shapes do not broadcast: {listed}", Status.INCONSISTENT) from None


def case_error(fault: Fault, given: Mapping[str, Array]) -> CaseError:
    def text(value: object) -> str:
        return f"{value:.12g}" if isinstance(value, float | int) else f"{value!r:.60}"

    shown = ", ".join(f"{name} = {text(given[name].item())}" for name in fault.about or given)
    return CaseError(f"{fault.message} ({shown})", fault.status)
