"""Compare each worked example and each table with our derivations."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping

from rckern._audit.finding import Difference, Finding
from rckern._audit.literature.values import Gap, Value, entries
from rckern._audit.samples import spelt
from rckern._core.status import CaseError

RECORDED_DIGITS = 1e-4

Solve = Callable[..., Mapping[str, float]]


def computed(value: Value, solve: Solve) -> float:
    try:
        return solve(value.solver, **value.given)[value.name]
    except (CaseError, KeyError):
        return math.nan


def audit_values(solve: Solve, only: Collection[str] = ()) -> Iterator[Finding]:
    """Of everything, or `only` of what some problems solve."""
    places: dict[tuple[str, str, str], list[Value | Gap]] = defaultdict(list)
    for entry in entries():
        if not only or (isinstance(entry, Value) and entry.solver in only):
            places[entry.source, entry.kind, entry.number].append(entry)
    for place, own in places.items():
        values = [each for each in own if isinstance(each, Value)]
        gaps = [each for each in own if isinstance(each, Gap)]
        differences, fault = [], ""
        for value in values:
            ours, recorded = computed(value, solve), value.recorded
            name = " ".join(filter(None, [value.name, value.part and f"({value.part})"]))
            if not value.agrees(ours):
                differences.append(_difference(value, name, ours))
                if not recorded or not abs(ours - recorded.right) <= RECORDED_DIGITS * abs(ours):
                    fault = f"{name} is {ours:.6g}, which is neither printed nor recorded"
            elif recorded:
                fault = f"{name} is recorded as differing, but agrees"
        missing = any(not gap.part for gap in gaps)
        yield Finding(
            *place,
            "differs" if differences else "missing" if missing else "agrees",
            len(values),
            note="; ".join(f"our copy lacks {gap.lacks}" for gap in gaps),
            differences=differences,
            solvers=sorted({value.solver for value in values}),
            fault=fault,
        )


def _difference(value: Value, name: str, ours: float) -> Difference:
    recorded, printed = value.recorded, value.printed()
    error = printed / ours - 1 if ours and math.isfinite(ours) else None
    case = f"{value.solver} {spelt(dict(value.given))}"
    cause = recorded.cause if recorded else ""
    return Difference(name, printed, ours, error, value.side(ours), cause, case)
