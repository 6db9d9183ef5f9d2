"""The line that each part of a declaration was written on, for the errors about it."""

import contextlib
import dataclasses
import inspect
from pathlib import Path

HERE = Path(__file__).parent
PLUMBING = (contextlib.__file__, dataclasses.__file__, "<string>")


def caller() -> str:
    """The nearest file and line that is not the language's own."""
    frame = inspect.currentframe()
    while frame is not None:
        name = frame.f_code.co_filename
        if name not in PLUMBING and not name.startswith(str(HERE)):
            return f"{Path(name).name}, line {frame.f_lineno}"
        frame = frame.f_back
    return ""


@dataclasses.dataclass(frozen=True)
class Placed:
    place: str = dataclasses.field(default_factory=caller, compare=False, kw_only=True)


# `rckern diff` unpickles the declarations of revisions that recorded no place.
Placed.place = ""
