"""`rckern table`, and inputs that are names."""

import csv
import io
import re
from pathlib import Path

import numpy as np
import pyarrow.parquet as pq
import pytest

import rckern
from rckern._audit.literature.values import values
from rckern._core.units.systems import SYSTEMS, powers
from rckern.generated import PROBLEMS

TABLES = [(problem, table) for problem in PROBLEMS.values() for table in problem.tables]


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def test_every_table_of_the_sources_is_there():
    names = {name for _, table in TABLES for name in (table.name, table.alias)}
    assert {*map(str, range(77, 87)), "756", "skew-force", "skew-eccentricity"} <= names


@pytest.mark.parametrize("number", ["77", "78", "79", "80", "81", "82", "83", "84", "86"])
def test_the_default_grid_holds_every_printed_cell(cli, number):
    rows = rows_of(cli(f"table {number} --format csv").out)
    for value in values():
        if (value.kind, value.number) == ("table", number):
            wanted = {k: v if isinstance(v, str) else f"{v:g}" for k, v in value.given.items()}
            row = next(
                row
                for row in rows
                if all(
                    row[k] == v or (row[k][0].isdigit() and f"{float(row[k]):g}" == v)
                    for k, v in wanted.items()
                )
            )
            assert float(row[value.name]) == getattr(
                getattr(rckern, value.solver)(**value.given), value.name
            )


@pytest.mark.parametrize("name", [table.name for _, table in TABLES])
def test_the_printed_forms_hold_the_numbers_of_the_csv(cli, name):
    (table,) = (table for _, table in TABLES if table.name == name)
    wanted = [float(row[table.columns[-1]]) for row in rows_of(cli(f"table {name} -o -").out)]
    width = len(table.grid[table.across]) if table.across else 1
    text, markdown, latex = (cli(f"table {name} -f {f}").out for f in ("text", "markdown", "latex"))
    bodies = [
        [line.split() for line in text.split("\n\n")[1].splitlines()[2:]],
        [line.strip("|").split("|") for line in re.findall(r"^\|.*", markdown, re.M)[2:]],
        [
            line.removesuffix("\\\\").split("&")
            for line in latex.split("\\endhead\n")[1].split("\\hline")[0].splitlines()
        ],
    ]
    for body in bodies:
        found = [float(cell) for row in body for cell in row[-width:]]
        assert found == pytest.approx(wanted, rel=1e-3, abs=1e-3 * np.median(np.abs(wanted)))
    assert not re.search(r"(?<!\\)[_^]", latex)


def test_any_axis_may_come_after_the_one_across(cli):
    lines = cli("table 756 p=0.01 k=0.5,0.6 a_ratio=0.1 n=10,15").out.splitlines()
    wanted = rckern.eccentric_rect(n=15, p=0.01, k=[0.5, 0.6], a_ratio=0.1).lambda_h
    (row,) = (line.split() for line in lines if line.split()[:1] == ["15"])
    assert [*map(float, row[1:])] == pytest.approx(wanted, abs=1e-5)


@pytest.mark.parametrize(("units", "per_psi"), [("si", 0.00689475729), ("kgf-cm", 0.0703069580)])
def test_units_convert_the_default_grid(cli, units, per_psi):
    printed, run = rows_of(cli("table 77 -o -").out), cli(f"table 77 --units {units} -o -")
    assert run.err == ""
    for old, new in zip(printed, rows_of(run.out), strict=True):
        assert float(new["K"]) == pytest.approx(float(old["K"]) * per_psi)
        assert float(new["k"]) == pytest.approx(float(old["k"]))


def test_units_are_named_only_if_they_are_known(cli):
    assert "[in/sqrt(lbf)]" in cli("table 77").out
    assert "[mm/sqrt(N)]" in cli("table 77 sigma_c_allow=8 -u si").out
    assert "[" not in cli("table 77 sigma_c_allow=8 sigma_s_allow=160").out


def test_every_dimension_can_be_converted():
    named = {"ratio": "1", "area": "length^2", "moment": "force*length", "stress": "force/length^2"}
    for problem in PROBLEMS.values():
        for each in (*problem.inputs, *problem.outputs):
            spelt = named.get(each.dimension, each.dimension).replace("^", "**")
            size = eval(spelt, {"force": 9.80665, "length": 10, "sqrt": np.sqrt})
            assert SYSTEMS["kgf-cm"].size(each.dimension) == pytest.approx(size)
    assert powers("length/sqrt(force)") == (-0.5, 1)


@pytest.mark.parametrize(
    ("ending", "start"), [("md", "**"), ("tex", "% Needs"), ("txt", "Rankine")]
)
def test_a_files_ending_tells_its_format(cli, ending, start):
    assert cli(f"table 86 -o a.{ending}").code == 0
    assert Path(f"a.{ending}").read_text().startswith(start)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("86 -o a.docx", "cannot tell the format"),
        ("86 -o a.csv -f latex", "is named as csv"),
        ("86 -o missing/a.md", "cannot write"),
        ("86 ends=hinged", "ends must be one of pinned"),
        ("78 p=0.001:0.1:20000", "too many"),
    ],
)
def test_refusals(cli, words, message):
    run = cli(f"table {words}")
    assert (run.code, list(Path().iterdir())) == (2, [])
    assert message in run.err


def test_a_cell_with_no_answer_gives_its_reason(cli):
    run = cli("table 86 fc=2000,-1")
    assert run.code == 1
    assert run.out.count("fc must be greater than 0") == 4


CONCRETE = {"fc": 2000, "Ec": 2e6}


@pytest.mark.parametrize("kind", [list, np.array, lambda names: np.array(names, object)])
def test_names_broadcast_and_a_wrong_one_spoils_only_its_row(kind):
    found = rckern.column_coefficients(ends=kind(["fixed", "hinged", "fixed_free"]), **CONCRETE)
    np.testing.assert_array_equal(found.length_factor, [0.5, np.nan, 2])
    assert found.reason[1].startswith("ends must be one of")


@pytest.mark.parametrize("wrong", ["hinged", 2, 0.7, None, True])
def test_nothing_but_a_name_passes_for_one(wrong):
    with pytest.raises(rckern.CaseError, match=f"must be one of.*{wrong}"):
        rckern.column_coefficients(ends=wrong, **CONCRETE)


def test_files_hold_names_as_names(cli):
    Path("in.csv").write_text("ends,fc\nfixed,2000\nFixed-Free,2000\n1,2000\n")
    assert cli("solve column-coefficients -i in.csv Ec=2e6 -o out.parquet").code == 1
    rows = pq.read_table("out.parquet").to_pydict()
    assert (rows["ends"], rows["length_factor"][:2]) == (["fixed", "Fixed-Free", "1"], [0.5, 2])
    assert "ends must be one of" in rows["reason"][2]
    run = cli("sweep column-coefficients ends=fixed,pinned fc=2000 Ec=2e6 -o -")
    assert [row["ends"] for row in rows_of(run.out)] == ["fixed", "pinned"]
    assert "ends = fixed" in cli("sweep column-coefficients ends=fixed fc=1,2 Ec=2e6").out
