"""A coefficient table as a page of text, Markdown or LaTeX."""

import math
import re
from collections.abc import Mapping, Sequence

import numpy as np
from tabulate import tabulate

from rckern._cli import terminal
from rckern._core.records import Input, Output, Table
from rckern._core.result import Reals
from rckern._core.units.systems import System
from rckern._io.columns import Block, count_failures
from rckern._io.task import Task

LATEX_ESCAPES = {"^": r"\^{}", "~": r"\textasciitilde{}", "<": "$<$", ">": "$>$"}

Columns = list[tuple[str, list[str], bool]]
"""Each column's heading, its cells, and whether they are numbers."""


def page(
    task: Task,
    table: Table,
    axes: Mapping[str, Reals],
    block: Block,
    units: System | None,
    form: str,
) -> str:
    """`block` holds the whole grid of `axes`, the last one varying fastest."""
    inputs = {each.name: each for each in task.inputs}

    def unit(dimension: str, pattern: str = " {}") -> str:
        return pattern.format(units.unit(dimension)) if units and dimension != "ratio" else ""

    constants = ", ".join(
        f"{name} = {_input_texts(inputs[name], axis)[0]}{unit(inputs[name].dimension)}"
        for name, axis in axes.items()
        if len(axis) == 1
    )
    legend: list[Input | Output] = [inputs[name] for name, axis in axes.items() if len(axis) > 1]
    meanings = [
        (each.name, each.meaning + unit(each.dimension, " [{}]"))
        for each in [*legend, *task.outputs]
    ]
    columns, spread = _columns(task, table, axes, block)
    lines = [line for line in (constants, spread) if line]
    return FORMS[form](table.title, lines, columns, meanings)


def _input_texts(each: Input, values: Reals) -> list[str]:
    if each.options:
        return [each.options[int(value)] for value in values]
    if each.switch:
        return ["true" if value else "false" for value in values]
    return [f"{math.degrees(v):.6g}deg" if each.angle else f"{v:.7g}" for v in values]


def _columns(
    task: Task, table: Table, axes: Mapping[str, Reals], block: Block
) -> tuple[Columns, str]:
    """And a line that says what is spread across the page, if anything is."""
    inputs = {each.name: each for each in task.inputs}
    shape = [len(axis) for axis in axes.values()]
    across = table.across if len(axes.get(table.across, ())) > 1 else ""
    if count_failures(block):
        across = ""  # Each case needs a row, to give its reason.
    rows = np.arange(math.prod(shape)).reshape(shape)
    if across:
        rows = np.moveaxis(rows, list(axes).index(across), -1)
    rows = rows.reshape(-1, len(axes[across]) if across else 1)
    places = np.unravel_index(rows[:, 0], shape)

    columns: Columns = [
        (name, _input_texts(inputs[name], axis[place]), not inputs[name].options)
        for (name, axis), place in zip(axes.items(), places, strict=True)
        if len(axis) > 1 and name != across
    ]
    for output in task.outputs:
        texts = np.array(terminal.column_texts(block[output.name], computed=True))
        if across and output is task.outputs[-1]:
            headings = _input_texts(inputs[across], axes[across])
            columns += [(head, [*texts[rows[:, i]]], True) for i, head in enumerate(headings)]
        else:
            columns.append((output.name, [*texts[rows[:, 0]]], True))
    if count_failures(block):
        columns.append(("reason", terminal.column_texts(block["reason"], computed=False), False))
    return columns, across and f"{task.outputs[-1].name} for each {across} across the top"


def _grid(columns: Columns, style: str) -> str:
    headings, cells, numeric = zip(*columns, strict=True)
    align = ["right" if each else "left" for each in numeric]
    rows = list(zip(*cells, strict=True))
    return tabulate(rows, headings, tablefmt=style, disable_numparse=True, colalign=align)


Meanings = Sequence[tuple[str, str]]


def _text(title: str, lines: Sequence[str], columns: Columns, meanings: Meanings) -> str:
    legend = terminal.layout(("column", "meaning"), meanings)
    return "\n\n".join(["\n".join([title, *lines]), _grid(columns, "simple"), legend])


def _markdown(title: str, lines: Sequence[str], columns: Columns, meanings: Meanings) -> str:
    legend = "\n".join(f"- `{name}`: {meaning}" for name, meaning in meanings)
    parts = [*lines, _grid(columns, "pipe"), legend]
    return "\n\n".join([f"**{title}**", *(part.replace("*", r"\*") for part in parts)])


def _latex(title: str, lines: Sequence[str], columns: Columns, meanings: Meanings) -> str:
    """A longtable, which may run over several pages."""

    def escaped(text: str) -> str:
        return re.sub(r"[_%&#$^~<>]", lambda mark: LATEX_ESCAPES.get(mark[0], f"\\{mark[0]}"), text)

    opening, body = _grid(columns, "latex_longtable").split("\n", 1)
    caption = rf"\caption{{{escaped('. '.join([title, *lines]))}.}} \\"
    legend = "; ".join(f"\\texttt{{{escaped(name)}}}: {escaped(text)}" for name, text in meanings)
    # A caption in the repeated head would enter the list of tables once for each page.
    head, rest = body.split("\\endhead\n", 1)
    table = f"{opening}\n{caption}\n{head}\\endfirsthead\n{head}\\endhead\n{rest}"
    return f"% Needs \\usepackage{{longtable}}\n{table}\n\n\\noindent {legend}."


FORMS = {"text": _text, "markdown": _markdown, "latex": _latex}
