"""How a command ends when all is not well."""

from collections.abc import Iterable

from rckern._spelling import unknown_name

EXIT_UNSOLVED = 1
"""The command ran, but a case has no answer or a check failed."""
EXIT_UNUSABLE = 2
"""The command could not run."""
EXIT_INTERRUPTED = 130


class UsageError(Exception):
    """Something the user can mend, said in one line."""


def unknown(kind: str, name: str, known: Iterable[str]) -> UsageError:
    return UsageError(unknown_name(kind, name, known))
