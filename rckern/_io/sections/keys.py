"""The tables and keys of a section file, and what is said when one is wrong."""

import inspect
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from rckern._core.status import CaseError
from rckern._core.words import unknown_name

Table = dict[str, Any]


@contextmanager
def at(place: str) -> Iterator[None]:
    try:
        yield
    except CaseError as error:
        raise CaseError(f"{place}: {error}", error.status) from None


def choose(kind: str, name: object, known: Any) -> str:
    if (found := spelt(str(name), known)) not in known:
        raise CaseError(unknown_name(kind, str(name), known))
    return str(found)


def spelt(name: Any, known: Iterable[str]) -> Any:
    """As it is known, if only its letter case differs."""
    alike = [each for each in known if each.casefold() == str(name).strip().casefold()]
    return alike[0] if len(alike) == 1 else name


def keyed(value: object, known: Iterable[str]) -> Table:
    if not isinstance(value, dict):
        raise CaseError(f"expected a table of keys and values, not {value!r:.40}")
    table = {}
    for key, item in value.items():
        if (name := spelt(key, known)) in table:
            raise CaseError(f"{name} is given twice")
        table[name] = item
    return table


def call(function: Callable[..., Any], table: Table) -> Any:
    parameters = inspect.signature(function).parameters
    check_keys(table, parameters, [name for name, p in parameters.items() if p.default is p.empty])
    return function(**table)


def check_keys(table: Table, known: Any, required: list[str]) -> None:
    for key in table:
        choose("key", key, known)
    if missing := [key for key in required if key not in table]:
        raise CaseError(f"{' and '.join(missing)} must be given")
