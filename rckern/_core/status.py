"""Why a case or a call has no answer, and what a caller is told beside one."""

import sys
import warnings
from enum import IntEnum


class Status(IntEnum):
    """Outcome of one case. The numbers are stored in users' files, so they never change."""

    SOLVED = 0
    NOT_FINITE = 1
    """An input is NaN or infinite."""
    OUT_OF_RANGE = 2
    """An input is outside its domain, such as a negative size."""
    INCONSISTENT = 3
    """The inputs contradict each other, such as steel outside the section."""
    NO_EQUILIBRIUM = 4
    """No state of the section balances the load."""
    UNVERIFIED = 5
    """The answer failed its own check, so it is withheld."""
    NO_DESIGN = 6
    """No design of the kind asked for exists, as when it would need negative steel."""


class Failure(IntEnum):
    """What ends a loading. The numbers never change."""

    NONE = 0
    """The case was not solved, or has no load."""
    CONCRETE = 1
    STEEL = 2
    SOFTENING = 3
    """A falling branch lets the section carry no more, before any limit strain is reached."""
    INSTABILITY = 4
    """A column carries no more, although none of its sections has failed."""


class SettingError(ValueError):
    """An environment variable holds something unusable."""


class DeclarationError(ValueError):
    """A declaration is faulty. The message names the problem, the step and the fault."""


class CaseError(ValueError):
    """A whole call, or its only case, has no answer. `status` tells the kind of cause."""

    def __init__(self, message: str, status: Status = Status.OUT_OF_RANGE) -> None:
        super().__init__(message)
        self.status = status


class Note(UserWarning):
    """Something that was interpreted or left out. The command prints it as one line."""


class Implausible(Note):
    """Numbers that can be solved, but are probably in other units than the formula takes."""


INSIDE = ("rckern.", "numpy.", "matplotlib", "contextlib")
"""rckern's own modules, and those whose decorators wrap its functions."""


def warn(text: str, kind: type[Note] = Note) -> None:
    """From the caller's own line, however deep in rckern this is."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(INSIDE):
        frame, level = frame.f_back, level + 1
    warnings.warn(text, kind, stacklevel=level)
