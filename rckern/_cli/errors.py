"""How a command ends when all is not well."""

import re
from collections.abc import Iterable

from rckern._core.status import CaseError, DeclarationError, SettingError
from rckern._core.words import unknown_name

EXIT_UNSOLVED = 1
"""The command ran, but a case has no answer or a check failed."""
EXIT_UNUSABLE = 2
"""The command could not run."""
EXIT_INTERRUPTED = 130


class UsageError(Exception):
    """Something the user can mend, said in one line."""


def unknown(kind: str, name: str, known: Iterable[str]) -> UsageError:
    return UsageError(unknown_name(kind, name, known))


NO_MEMORY = re.compile(r"(?i)cannot allocate|failed to map segment|bad_alloc|out of memory")


def in_words(error: BaseException) -> str:
    """One line, even for an error that nobody foresaw."""
    if isinstance(error, UsageError | CaseError | SettingError | DeclarationError):
        return str(error)
    causes = filter(None, (error, error.__context__))
    if any(isinstance(each, MemoryError) or NO_MEMORY.search(str(each)) for each in causes):
        return "there is not enough memory; ask for fewer cases or points, or split the table"
    if isinstance(error, OSError | UnicodeError):
        return str(error)
    return (
        f"unforeseen {type(error).__name__}: {' '.join(str(error).split()):.300}; "
        "please report it, with what the command prints when RCKERN_TRACEBACK=1 is set"
    )
