"""Find the declarations."""

import importlib
import pkgutil
import traceback
from pathlib import Path
from types import ModuleType
from typing import TypeVar

import rckern.derivations.laws as laws_package
import rckern.derivations.problems as problems_package
from rckern.derivations.language import DeclarationError, LawPage, Page
from rckern.derivations.language.law import Law
from rckern.derivations.language.problem import Problem

DERIVATIONS = Path(problems_package.__file__).parents[1]


Declared = TypeVar("Declared", bound=Page)


def declared_problems() -> dict[str, tuple[Problem, str]]:
    """Each problem and the file that declares it, in order of name."""
    pages = _pages(problems_package, Page)
    return {name: (page.problem(), origin) for name, (page, origin) in pages.items()}


def declared_laws() -> dict[str, tuple[Law, str]]:
    pages = _pages(laws_package, LawPage)
    return {name: (page.law(), origin) for name, (page, origin) in pages.items()}


def _pages(package: ModuleType, kind: type[Declared]) -> dict[str, tuple[Declared, str]]:
    found: dict[str, tuple[Declared, str]] = {}
    for module in pkgutil.iter_modules(package.__path__):
        name = f"{package.__name__}.{module.name}"
        origin = name.removeprefix("rckern.").replace(".", "/") + ".py"
        for page in vars(_import(name, origin)).values():
            if type(page) is not kind:
                continue
            if found.setdefault(page.name, (page, origin))[0] is not page:
                raise DeclarationError(
                    f"{page.name} is declared in both {found[page.name][1]} and {origin}"
                )
    return dict(sorted(found.items()))


def _import(name: str, origin: str) -> ModuleType:
    try:
        return importlib.import_module(name)
    except DeclarationError:
        raise
    except Exception as error:
        place = _last_line_in_derivations(error) or origin
        raise DeclarationError(f"{place}: {type(error).__name__}: {error}") from error


def _last_line_in_derivations(error: Exception) -> str | None:
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        path = Path(frame.filename)
        if path.is_relative_to(DERIVATIONS) and path.parent.name != "language":
            return f"{path.relative_to(DERIVATIONS.parent).as_posix()}, line {frame.lineno}"
    return None
