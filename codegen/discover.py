"""Find the declarations."""

import importlib
import pkgutil
import traceback
from pathlib import Path

import rckern.derivations.problems as problems_package
from rckern.derivations.language import DeclarationError, Page
from rckern.derivations.language.problem import Problem

DERIVATIONS = Path(problems_package.__file__).parents[1]


def declared_problems() -> dict[str, tuple[Problem, str]]:
    """Each problem and the file that declares it, in order of name."""
    found: dict[str, tuple[Problem, str]] = {}
    for module in pkgutil.iter_modules(problems_package.__path__):
        origin = f"derivations/problems/{module.name}.py"
        for page in _pages(module.name, origin):
            if page.name in found:
                raise DeclarationError(
                    f"{page.name} is declared in both {found[page.name][1]} and {origin}"
                )
            found[page.name] = (page.problem(), origin)
    return dict(sorted(found.items()))


def _pages(name: str, origin: str) -> list[Page]:
    try:
        module = importlib.import_module(f"{problems_package.__name__}.{name}")
    except DeclarationError:
        raise
    except Exception as error:
        place = _last_line_in_derivations(error) or origin
        raise DeclarationError(f"{place}: {type(error).__name__}: {error}") from error
    return [value for value in vars(module).values() if isinstance(value, Page)]


def _last_line_in_derivations(error: Exception) -> str | None:
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        path = Path(frame.filename)
        if path.is_relative_to(DERIVATIONS) and path.parent.name != "language":
            return f"{path.relative_to(DERIVATIONS.parent).as_posix()}, line {frame.lineno}"
    return None
