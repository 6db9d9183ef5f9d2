"""Small tables for the tests of reading, and a command that solves them."""

import csv
import io
from pathlib import Path

import openpyxl
import pytest
from processes import CHECKOUT

COLUMN = CHECKOUT / "examples/column-with-units.toml"
LOADS, BEAMS = f"utilisation -s {COLUMN}", "rect-stress n=15"
BEAM = "id,b (mm),h (mm),As_bot (mm2),a_bot (mm),M (kNm)\n"
B1, SIGMA_C = "B1,300,500,1500,50,120\n", pytest.approx(10.637, abs=5e-4)


def solve(cli, table, subject=BEAMS, options=""):
    """`table` is CSV text, a workbook, or a file's name. Returns the run and its rows."""
    name = table
    if isinstance(table, openpyxl.Workbook):
        table.save(name := "in.xlsx")
    elif "\n" in table:
        Path(name := "in.csv").write_text(table, "utf-8")
    run = cli(f"solve {subject} -i {name} -o - {options}")
    return run, list(csv.DictReader(io.StringIO(run.out)))


def numbers(rows, name):
    (header,) = {key for row in rows for key in row if key.partition(" [")[0] == name}
    return [float(row[header]) if row[header] else None for row in rows]


def workbook(*rows, merged="", formats=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged.split():
        book.active.merge_cells(cells)
    for cell, form in (formats or {}).items():
        book.active[cell].number_format = form
    return book
