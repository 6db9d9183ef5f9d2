"""How a command ends when all is not well."""

import difflib
from collections.abc import Iterable

EXIT_UNSOLVED = 1
"""The command ran, but a case has no answer or a check failed."""
EXIT_UNUSABLE = 2
"""The command could not run."""
EXIT_INTERRUPTED = 130


class UsageError(Exception):
    """Something the user can mend, said in one line."""


def unknown(kind: str, name: str, known: Iterable[str]) -> UsageError:
    names = list(known)
    close = [each for each in names if each.casefold() == name.casefold()]
    close = close or difflib.get_close_matches(name, names, 1)
    hint = f"did you mean {close[0]}? " if close else ""
    return UsageError(f"unknown {kind} {name!r}; {hint}the {kind}s are {', '.join(names)}")
