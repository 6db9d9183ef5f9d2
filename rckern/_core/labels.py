"""Arguments from pandas and xarray, which must never be paired against their labels.

Results are plain arrays, with no labels to tell their order. So nothing is reordered either.
"""

import sys
from collections.abc import Iterator, Mapping
from typing import Any

from rckern._core.status import CaseError, Status

Axis = tuple[str | None, Any, int]
"""Its name in xarray, its pandas index if it has one, and its length."""
Labels = dict[str, list[Axis]]

LOOKED_AT = 100
"""Items of a list of labelled arrays."""


def labels_of(arguments: Mapping[str, Any]) -> Labels:
    """The axes of each argument that has labels, and of each such parameter of a law."""
    if "pandas" not in sys.modules:  # xarray imports it too.
        return {}
    return dict(pair for name, value in arguments.items() for pair in _labels(name, value))


def _labels(name: str, value: Any) -> Iterator[tuple[str, list[Axis]]]:
    if type(value) in (float, int, str, bool) or value is None:
        return
    pandas, xarray = sys.modules["pandas"], sys.modules.get("xarray")
    if isinstance(value, pandas.Series | pandas.DataFrame):
        yield name, [(None, index, len(index)) for index in value.axes]
    elif xarray and isinstance(value, xarray.DataArray | xarray.Variable):
        indexes = getattr(value, "indexes", {})
        yield name, [(str(dim), indexes.get(dim), size) for dim, size in value.sizes.items()]
    elif isinstance(value, Mapping):
        for key, each in value.items():
            yield from _labels(f"{name}[{key!r}]", each)
    elif isinstance(value, list | tuple):
        for place, each in enumerate(value[:LOOKED_AT] if value and _is_array(value[0]) else ()):
            yield from _labels(f"{name}[{place}]", each)
    else:
        yield from ((f"{name}.{key}", axes) for key, axes in getattr(value, "_labels", {}).items())


def _is_array(value: Any) -> bool:
    return hasattr(value, "__len__")


def check_alignment(labels: Labels) -> None:
    """Broadcasting pairs axes from the last; each pair must be one dimension, in one order."""
    seen: dict[int, list[tuple[str, Axis]]] = {}
    places: dict[str, tuple[str, int]] = {}
    for name, axes in labels.items():
        for place, axis in enumerate(reversed(axes)):
            dimension, index, size = axis
            if size == 1:
                continue
            for other, (its_dimension, its_index, _) in seen.setdefault(place, []):
                if None not in (dimension, its_dimension) and dimension != its_dimension:
                    raise _misaligned(other, name, f"pair {its_dimension!r} with {dimension!r}")
                if index is not None and its_index is not None and not index.equals(its_index):
                    raise _misaligned(other, name, "pair values whose labels differ")
            seen[place].append((name, axis))
            if dimension is not None:
                other, its_place = places.setdefault(dimension, (name, place))
                if its_place != place:
                    raise _misaligned(other, name, f"take {dimension!r} for two dimensions")


def _misaligned(first: str, second: str, harm: str) -> CaseError:
    return CaseError(
        f"{first} and {second} are not aligned, and going by position would {harm}; first use "
        "Series.align, or xarray.align and xarray.broadcast; or pass .to_numpy() to go by position",
        Status.INCONSISTENT,
    )
