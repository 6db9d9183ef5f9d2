"""Give a result the units of its call, or take them off again."""

import dataclasses
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from rckern._core.status import CaseError
from rckern._core.units.convert import Measure, is_quantity


def with_units(result: Any, measure: Measure | None) -> Any:
    if measure is None:
        return result
    outputs = result._call.record.outputs
    fields = {o.name: measure.attach(getattr(result, o.name), o.dimension) for o in outputs}
    return dataclasses.replace(result, **fields, _call=result._call._replace(units=measure.system))


def without_units(result: Any) -> Any:
    fields = {name: value.magnitude for name, value in vars(result).items() if is_quantity(value)}
    return dataclasses.replace(result, **fields)


@contextmanager
def saying_units(measure: Measure | None) -> Iterator[None]:
    """An error shows the converted numbers, so it must tell their units."""
    try:
        yield
    except CaseError as error:
        if measure is None or " = " not in str(error):
            raise
        raise CaseError(f"{error}, in {measure.system}", error.status) from None
