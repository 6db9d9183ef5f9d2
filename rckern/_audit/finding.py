"""What an audit finds: of our derivations, and of what the sources print."""

from dataclasses import dataclass, field

PROOF = "symbolic proof"
TEST = "60-digit test at random points"
DIMENSIONS_ONLY = "checked only for dimensions"
"""The kind of the entry that lists such results of a problem."""
VERDICTS = ("agrees", "differs", "empirical", "intermediate", "missing")


@dataclass(frozen=True)
class Check:
    """`subject` is a problem or a law. `detail` gives the extent of a test, or why it failed."""

    subject: str
    kind: str
    claim: str
    method: str
    passed: bool
    detail: str = ""
    conclusive: bool = True
    """If not, it has not failed, but the audit could not show the claim either."""


@dataclass(frozen=True)
class Difference:
    """One number that differs. `error` is printed over right, less 1; None if it has no value."""

    quantity: str
    printed: float | None
    right: float
    error: float | None
    side: str
    """`unsafe`, `safe`, or `either` if that depends on the case."""
    cause: str
    case: str

    @property
    def gravity(self) -> tuple[bool, bool, float]:
        """Unsafe first; then a plausible number, which nobody would notice; then by size."""
        error = abs(self.error or 0)
        return self.side == "unsafe", 0.01 < error < 0.6, error


@dataclass(frozen=True)
class Finding:
    """`fault` is set if the verdict is not the recorded one: then ours may be what is wrong."""

    source: str
    kind: str
    number: str
    verdict: str
    compared: int = 0
    printed: list[str] = field(default_factory=list)
    right: str = ""
    note: str = ""
    differences: list[Difference] = field(default_factory=list)
    solvers: list[str] = field(default_factory=list)
    fault: str = ""
