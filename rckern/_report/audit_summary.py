"""An audit as a page to read."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rckern._audit.finding import DIMENSIONS_ONLY, PROOF, VERDICTS, Check, Difference, Finding
from rckern._audit.report import Report
from rckern._report.document import Block, Document, Heading, Table, Words

UNCHECKED = "A wrong factor in one of these would pass. A claim or a special case would cover it."
SIDES = {"safe": "safe side", "unsafe": "UNSAFE side", "either": "either side"}


def summary(report: Report, every_check: bool) -> Document:
    blocks: list[Block] = [Heading("Our derivations")]
    made = [each for each in report.checks if each.kind != DIMENSIONS_ONLY]
    blocks.append(checks_table(made, named=True) if every_check else check_counts(made))
    if report.unshown and not every_check:
        blocks += [Heading("What could not be shown"), checks_table(report.unshown, named=True)]
    if report.unchecked:
        rows = [(each.subject, each.claim) for each in report.unchecked]
        blocks.append(Heading("Results that only the dimension check covers"))
        blocks += [Table(("problem", "results"), rows), Words(UNCHECKED)]
    if report.findings:
        blocks += [Heading("The sources"), verdict_counts(report.findings)]
    if differing := errata(report.findings):
        rows = [(place(each), describe(gravest(each))) for each in differing]
        blocks += [Heading("Where they differ, gravest first"), Table(("where", "what"), rows)]
    return Document("Audit", [*blocks, Words(_verdict(report))])


def _verdict(report: Report) -> str:
    if report.faults:
        return f"{len(report.faults)} checks FAILED."
    if report.unshown:
        return f"No check failed, but {len(report.unshown)} could not be shown to hold."
    count = sum(len(each.claim.split(", ")) for each in report.unchecked)
    limit = f" The results checked only for their dimensions number {count}."
    return "Every check passed." + limit * bool(count)


def checks_table(checks: Sequence[Check], named: bool = False) -> Table:
    rows = [
        (
            *[each.subject] * named,
            "FAILED" if not each.passed else "passed" if each.conclusive else "NOT SHOWN",
            "proof" if each.method == PROOF else "test",
            f"{each.kind}: {each.claim}" + (f" ({each.detail})" if each.detail else ""),
        )
        for each in checks
    ]
    return Table((*["subject"] * named, "outcome", "by", "check"), rows)


def check_counts(checks: Sequence[Check]) -> Table:
    def counts(kind: str) -> Iterator[str]:
        own = [c for c in checks if c.kind == kind and (c.conclusive or not c.passed)]
        proofs = sum(each.passed and each.method == PROOF for each in own)
        passed = sum(each.passed for each in own)
        return map(str, (proofs, passed - proofs, len(own) - passed))

    kinds = dict.fromkeys(each.kind for each in checks if each.kind != DIMENSIONS_ONLY)
    rows = [(kind, *counts(kind)) for kind in kinds]
    return Table(("check", "symbolic proofs", "60-digit tests at random points", "failed"), rows)


def verdict_counts(findings: Sequence[Finding]) -> Table:
    counts = Counter((each.source, each.kind, each.verdict) for each in findings)
    groups = dict.fromkeys((each.source, each.kind) for each in findings)
    rows = [(*group, *(str(counts[*group, verdict]) for verdict in VERDICTS)) for group in groups]
    return Table(("source", "kind", *VERDICTS), rows)


def errata(findings: Sequence[Finding]) -> list[Finding]:
    differing = [each for each in findings if each.differences]
    return sorted(differing, key=lambda each: gravest(each).gravity, reverse=True)


def gravest(finding: Finding) -> Difference:
    return max(finding.differences, key=lambda each: each.gravity)


def place(finding: Finding) -> str:
    return f"{finding.source} {finding.kind} {finding.number}"


def size(difference: Difference) -> str:
    if difference.error is None:
        return "no real value" if difference.printed is None else "for 0"
    ratio = difference.error + 1
    return f"{100 * difference.error:+.3g} %" if 0.1 < ratio < 3 else f"{ratio:.3g} times"


def describe(difference: Difference) -> str:
    printed = "" if difference.printed is None else f"{difference.printed:.6g} for "
    numbers = f"{difference.quantity}: {printed}{difference.right:.6g}"
    return f"{numbers}, {size(difference)}, {SIDES[difference.side]}; {difference.cause}"
