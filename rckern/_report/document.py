"""A page of headings, words, formulas and tables, as text, Markdown or HTML.

Every string in a block is plain text, whoever wrote it, and is escaped for the format.
"""

import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING

from tabulate import tabulate

from rckern._core.words import printable

if TYPE_CHECKING:
    from rckern._report.maths import Shown

WIDTH = 100
STYLE = Path(__file__).with_name("sheet.css")


def _markdown(text: str) -> str:
    return re.sub(
        r"([\\`*_\[\]<>|#$&~!]|(?<=^\d)\.|^[-+=]|(?<=\w):(?=//))", r"\\\1", printable(text)
    )


def _wrapped(text: str, first: str = "", later: str = "") -> str:
    return textwrap.fill(
        text, WIDTH, initial_indent=first, subsequent_indent=later, break_on_hyphens=False
    )


@cache
def mathml(latex: str) -> str:
    from latex2mathml.converter import convert

    markup = convert(rf"\displaystyle {latex}").replace(r"\_", "_")
    return re.sub(r"<math [^>]*>", "<math>", markup)


@dataclass(frozen=True)
class Heading:
    words: str
    level: int = 2
    anchor: str = ""

    def text(self) -> str:
        words = printable(self.words)
        return f"{words}\n{'=-.'[self.level - 1] * min(len(words), WIDTH)}"

    def markdown(self) -> str:
        return f"{'#' * self.level} {_markdown(self.words)}"

    def html(self) -> str:
        anchor = f' id="{escape(self.anchor)}"' if self.anchor else ""
        return f"<h{self.level}{anchor}>{escape(self.words)}</h{self.level}>"


@dataclass(frozen=True)
class Words:
    words: str
    warning: bool = False

    def text(self) -> str:
        return _wrapped(printable(self.words))

    def markdown(self) -> str:
        return f"**{_markdown(self.words)}**" if self.warning else _markdown(self.words)

    def html(self) -> str:
        kind = ' class="warning"' if self.warning else ""
        return f"<p{kind}>{escape(self.words)}</p>"


@dataclass(frozen=True)
class Row:
    """`parts` are equal to each other, or are joined by the word `joint`."""

    lead: str
    parts: Sequence["Shown"]
    joint: str = "="


@dataclass(frozen=True)
class Step:
    reason: str
    rows: Sequence[Row]

    def text(self) -> str:
        lines = [_wrapped(printable(self.reason))] if self.reason else []
        for row in self.rows:
            first, *others = dict.fromkeys(part.text() for part in row.parts)
            pieces = [f"{row.lead} {first}".strip(), *(f"{row.joint} {each}" for each in others)]
            if len(whole := " ".join(pieces)) > WIDTH - 4 and len(pieces) > 2:
                lines.append(_wrapped(" ".join(pieces[:2]), " " * 4, " " * 10))
                lines += [_wrapped(each, " " * 8, " " * 10) for each in pieces[2:]]
            else:
                lines.append(_wrapped(whole, " " * 4, " " * 10))
        return "\n".join(lines)

    def markdown(self) -> str:
        rows = [f"$$ {' '.join(self._latex(row))} $$" for row in self.rows]
        return "\n\n".join(filter(None, [_markdown(self.reason), *rows]))

    def html(self) -> str:
        rows = ["".join(map(mathml, self._latex(row))) for row in self.rows]
        body = "".join(f'<div class="row">{row}</div>' for row in rows)
        return f'<div class="step"><p>{escape(self.reason)}</p>{body}</div>'

    def _latex(self, row: Row) -> list[str]:
        joint = "{} =" if row.joint == "=" else rf"\quad\text{{{row.joint}}}\quad"
        parts = dict.fromkeys(tuple(part.latex_pieces()) for part in row.parts)
        pieces = [rf"\text{{{row.lead}}}\quad"] if row.lead else []
        for index, (first, *others) in enumerate(parts):
            pieces += [f"{joint} {first}" if index else first, *others]
        return pieces


@dataclass(frozen=True)
class Link:
    words: str
    target: str

    def __str__(self) -> str:
        return self.words


@dataclass(frozen=True)
class Table:
    headings: Sequence[str]
    rows: Sequence[Sequence[str | Link]]

    def text(self) -> str:
        rows = [[printable(str(cell)) for cell in row] for row in self.rows]
        others = sum(max(map(len, c)) + 2 for c in [*zip(self.headings, *rows, strict=True)][:-1])
        widths = [*[None] * (len(self.headings) - 1), max(WIDTH - others, 40)] if rows else None
        return tabulate(rows, self.headings, disable_numparse=True, maxcolwidths=widths)

    def markdown(self) -> str:
        rows = [[_markdown(str(cell)) for cell in row] for row in self.rows]
        return tabulate(rows, [*map(_markdown, self.headings)], "github", disable_numparse=True)

    def html(self) -> str:
        def cell(each: str | Link) -> str:
            if isinstance(each, Link):
                return f'<td><a href="{escape(each.target)}">{escape(each.words)}</a></td>'
            return f"<td>{escape(each).replace(' %', '&nbsp;%')}</td>"

        head = "".join(f"<th>{escape(each)}</th>" for each in self.headings)
        body = "\n".join(f"<tr>{''.join(map(cell, row))}</tr>" for row in self.rows)
        return f'<div class="wide"><table><tr>{head}</tr>\n{body}</table></div>'


@dataclass(frozen=True)
class Markup:
    """HTML of our own making, such as a drawing. The other formats leave it out."""

    content: str

    def text(self) -> str:
        return ""

    markdown = text

    def html(self) -> str:
        return self.content


Block = Heading | Words | Step | Table | Markup


def folded(title: str, block: Block) -> Markup:
    return Markup(f"<details><summary>{escape(title)}</summary>{block.html()}</details>")


@dataclass(frozen=True, repr=False)
class Document:
    _title: str
    _blocks: Sequence[Block]

    def text(self) -> str:
        return "\n\n".join(filter(None, (block.text() for block in self._blocks)))

    def markdown(self) -> str:
        """With LaTeX between dollar signs."""
        return "\n\n".join(filter(None, (block.markdown() for block in self._blocks)))

    def html(self) -> str:
        """A whole page, which needs no script and no other file."""
        return (
            '<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n'
            '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f"<title>{escape(self._title)}</title>\n{self._repr_html_()}\n</html>"
        )

    def _repr_html_(self) -> str:
        body = "\n".join(block.html() for block in self._blocks)
        return f'<style>{STYLE.read_text("utf-8")}</style>\n<div class="rckern">\n{body}\n</div>'

    def __repr__(self) -> str:
        return self.text()
