"""The pages about the literature: the errata, and every verdict."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

import sympy as sp

from rckern._audit.finding import Difference, Finding
from rckern._audit.literature.printed_equations import SPELLINGS, WORKS, Form
from rckern._report.audit_summary import SIDES, errata, gravest, place, size, verdict_counts
from rckern._report.document import Block, Heading, Link, Row, Step, Table, Words, folded
from rckern._report.maths import Shown, number

SHOWN = 4
FUNCTIONS = ("sqrt", "sin", "cos", "tan", "pi", "Min")
OUR_COPY = (
    "Equations are entered as our copy reads them. That transcription is model-labelled, so a "
    "difference may be a fault of the copy and not of the first edition. In the treatise, H is "
    "the effective depth h - a, and a prime marks the compression steel. In a case, sc and ss are "
    "the stresses in concrete and steel, and a final p is a prime."
)


def address(finding: Finding) -> str:
    return f"errata.html#{_anchor(finding)}"


def _anchor(finding: Finding) -> str:
    return re.sub(r"\W+", "-", place(finding))


def errata_page(findings: Sequence[Finding]) -> Iterator[Block]:
    yield Heading("Errata", 1)
    yield Words(
        "Errors on the unsafe side come first. Among them, those that give a plausible number "
        f"come before those that anyone would notice, and then the greatest. {OUR_COPY}"
    )
    for finding in errata(findings):
        worst = gravest(finding)
        yield Heading(f"{place(finding)}: {SIDES[worst.side]}", 2, _anchor(finding))
        if finding.printed:
            yield Step("as printed", [row for text in finding.printed for row in _rows(text)])
            yield from [Step("right", _rows(finding.right))] if finding.right else []
        ordered = sorted(finding.differences, key=lambda each: each.gravity, reverse=True)
        yield _differences(ordered[:SHOWN])
        if rest := ordered[SHOWN:]:
            yield folded(f"{len(rest)} more", _differences(rest))
        yield Words(f"The case{' of the first row' * (len(ordered) > 1)}: {worst.case}")


def _differences(differences: Sequence[Difference]) -> Table:
    rows = [
        (d.quantity, _number(d.printed), _number(d.right), size(d), d.side, d.cause)
        for d in differences
    ]
    return Table(("quantity", "printed", "right", "error", "side", "cause"), rows)


def verdicts_page(findings: Sequence[Finding]) -> Iterator[Block]:
    yield Heading("The sources, item by item", 1)
    yield Words(OUR_COPY)
    yield verdict_counts(findings)
    for (source, kind), group in groupby(findings, lambda each: (each.source, each.kind)):
        yield Heading(f"{WORKS[source]}: {kind}s")
        if kind != "equation":
            rows = [(f.number, _verdict(f), str(f.compared), f.note) for f in group]
            yield Table((kind, "verdict", "values compared", "note"), rows)
            continue
        for each in group:
            forms = [row for text in dict.fromkeys(each.printed) for row in _rows(text)]
            yield Step(
                f"({each.number}) {each.verdict}" + f": {each.note}" * bool(each.note), forms
            )


def _verdict(finding: Finding) -> str | Link:
    return Link(finding.verdict, address(finding)) if finding.differences else finding.verdict


def _number(value: float | None) -> str:
    return "none" if value is None else number(value)


def _rows(text: str) -> list[Row]:
    form = Form(text)
    rows = [Row("", [*map(_as_written, form.sides)])]
    return rows + [Row("with", [*map(_as_written, pair)]) for pair in form.definitions]


def _as_written(text: str) -> Shown:
    names = {n: sp.Symbol(n) for n in re.findall(r"[A-Za-z]\w*", text) if n not in FUNCTIONS}
    return Shown(
        sp.parse_expr(text.strip(), names, evaluate=False), spellings=SPELLINGS, order="none"
    )
