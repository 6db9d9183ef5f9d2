"""list, solve, sweep and table, as typed."""

import csv
import io
import itertools
import json
from pathlib import Path

import numpy as np
import pyarrow.parquet as pq
import pytest

import rckern
from rckern._sweep import grid
from rckern.generated import PROBLEMS

SECTION = "b=300 h=500 As_bot=1500 a_bot=50 n=15"
RESULTS = ["x", "sigma_c", "sigma_s_bot", "sigma_s_top", "sigma_ct", "regime", "status", "reason"]
INPUTS = "b h As_bot a_bot As_top a_top n N M n_tension deduct_bars".split()  # noqa: SIM905


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def test_list_and_help_come_from_the_declarations(cli):
    listing = cli("list").out
    for problem in PROBLEMS.values():
        assert problem.command in listing
        assert problem.title in listing
        for command in ("solve", "sweep"):
            run = cli(f"{command} {problem.command} --help")
            assert run.code == 0
            for each in problem.inputs + problem.outputs:
                assert each.meaning in " ".join(run.out.split())


@pytest.mark.parametrize("command", ["", "--help", "solve -h", "table 77 -h", "generate -h"])
def test_help(cli, command):
    run = cli(command)
    assert (run.code, run.out[:13]) == (0, "usage: rckern")


def test_one_case(cli):
    run = cli(f"solve rect-stress {SECTION} M=120e6")
    values = dict(line.split()[:2] for line in run.out.splitlines())
    assert (run.code, run.err) == (0, "")
    assert values["sigma_c"] == "10.6371"
    assert values["sigma_s_top"] == "-"
    assert values["regime"] == "cracked_sagging"


def test_one_case_as_csv_keeps_every_digit(cli):
    (row,) = rows_of(cli(f"solve rect_stress -o - {SECTION} M=-12e6 deduct_bars=true").out)
    expected = rckern.rect_stress(b=300, h=500, As_bot=1500, a_bot=50, n=15, M=-12e6, deduct_bars=1)
    assert float(row["sigma_c"]) == expected.sigma_c


@pytest.mark.parametrize(
    ("command", "code", "words"),
    [
        (
            f"solve rect-stress {SECTION} M=1 As_top=-5",
            1,
            "As_top must be at least 0 (As_top = -5)",
        ),
        (f"solve rect-stress {SECTION} M=nan", 1, "M must be a finite number"),
        (f"solve rect-stress {SECTION} M=1 As_top=5 -o a.csv", 1, "a_top must lie inside"),
        ("solve rect-stress b=3 h=5 As_bot=0 a_bot=0 n=9 M=1", 1, "no equilibrium"),
        (f"solve rect-stress {SECTION}", 2, "needs M (bending moment"),
        (f"solve rect-stress {SECTION} m=1", 2, "unknown input 'm'; did you mean M?"),
        (f"solve rect-stress {SECTION} M=1 M=2", 2, "M is given twice"),
        (f"solve rect-stress {SECTION} M=120kNm", 2, "a_bot have no unit, but M has one"),
        (f"solve rect-stress {SECTION} M=1,5", 2, "with a decimal point"),
        (f"solve rect-stress {SECTION} M=", 2, "it is empty"),
        (f"solve rect-stress {SECTION} M = 1", 2, "expected NAME=VALUE"),
        (f"solve rect-stress {SECTION} M=1:2:3", 2, "use `rckern sweep`"),
        (f"solve rect-stress {SECTION} M=1 deduct_bars=maybe", 2, "true or false"),
        ("solve rect-stres", 2, "did you mean rect-stress?"),
        ("solve", 2, "name a problem"),
        ("solve rect-stress -i nothing.csv", 2, "cannot read nothing.csv"),
        ("solve rect-stress -i .", 2, "cannot read"),
        (f"sweep rect-stress {SECTION} M=1:2", 2, "START:STOP:COUNT"),
        (f"sweep rect-stress {SECTION} M=1:2:0.5", 2, "START:STOP:COUNT"),
        (f"sweep rect-stress {SECTION} M=1:2:1", 2, "COUNT is no step"),
        (f"sweep rect-stress {SECTION} M=1:inf:3", 2, "must be finite"),
        (f"sweep rect-stress {SECTION} M=120,000,000", 2, "never thousands"),
        (f"sweep rect-stress {SECTION} M=1:2:20000", 2, "-o FILE"),
        (f"sweep rect-stress {SECTION} M=1:2:1000000 N=1:2:1000000 -o a.csv", 2, "the limit is"),
        (f"sweep rect-stress {SECTION} M=1:2:3 -o a.xls", 2, ".xlsx, .parquet or .json"),
        (f"sweep rect-stress {SECTION} M=1:2:3 -o nowhere/a.csv", 2, "cannot write nowhere/a.csv"),
        ("table 99", 2, "unknown table '99'"),
    ],
)
def test_a_mistake_gets_one_line_and_no_result(cli, command, code, words):
    run = cli(command)
    assert (run.code, run.out) == (code, "")
    assert words in run.err
    assert len(run.err.splitlines()) == 1
    assert not list(Path().iterdir())


@pytest.mark.parametrize("name", ["grid.csv", "grid.parquet"])
def test_a_sweep_in_many_blocks(cli, monkeypatch, name):
    monkeypatch.setattr(grid, "BLOCK_ROWS", 7)
    run = cli(
        f"sweep rect-stress M=-1e8:1e8:4 h=40,500,700 b=300 As_bot=1500 a_bot=50 n=9,15 -o {name}"
    )
    assert run.code == 0
    assert "16 of 24 cases solved" in run.err
    assert "8 not solved: a_bot must lie inside" in run.err

    rows = rows_of(Path(name).read_text()) if "csv" in name else pq.read_table(name).to_pylist()
    assert list(rows[0]) == INPUTS + RESULTS
    M, h, n = np.array(
        list(itertools.product(np.linspace(-1e8, 1e8, 4), [40, 500, 700], [9, 15]))
    ).T
    expected = rckern.rect_stress(b=300, h=h, As_bot=1500, a_bot=50, n=n, M=M)
    wanted = {"M": M, "h": h, "n": n, "sigma_c": expected.sigma_c, "status": expected.status}
    for column, values in wanted.items():
        found = [np.nan if row[column] == "" else float(row[column]) for row in rows]
        np.testing.assert_array_equal(found, values)
    assert [row["reason"] for row in rows] == expected.reason.tolist()
    assert [row["regime"] for row in rows[:3]] == ["", "", "cracked_hogging"]


def test_parquet_says_what_made_it(cli):
    cli(f"sweep rect-stress {SECTION} M=1 -o one.parquet")
    schema = pq.read_schema("one.parquet")
    assert json.loads(schema.metadata[b"rckern"]) == {
        "format": 1,
        "version": rckern.__version__,
        "problem": "rect_stress",
        "digest": PROBLEMS["rect_stress"].digest,
    }
    assert list(map(str, schema.types)) == ["double"] * 16 + ["string", "int8", "string"]


def test_a_sweep_with_no_answer_at_all_fails(cli):
    run = cli(f"sweep rect-stress {SECTION} As_top=-1 M=1,2")
    assert run.code == 1
    assert "2 not solved: As_top must be at least 0" in run.err


@pytest.mark.parametrize(
    ("failure", "code"), [(KeyboardInterrupt(), 130), (OSError(28, "No space left on device"), 2)]
)
def test_a_broken_off_sweep_leaves_the_old_file(cli, monkeypatch, failure, code):
    solved, input_columns = [], grid.input_columns

    def fail_later(*arguments):
        if solved:
            raise failure
        solved.append(input_columns(*arguments))
        return solved[0]

    monkeypatch.setattr(grid, "BLOCK_ROWS", 2)
    monkeypatch.setattr(grid, "input_columns", fail_later)
    Path("grid.parquet").write_text("yesterday")
    assert cli(f"sweep rect-stress {SECTION} M=1:2:9 -o grid.parquet").code == code
    assert [path.read_text() for path in Path().iterdir()] == ["yesterday"]


def test_a_table_for_any_grid(cli):
    run = cli("table balanced-rect n=10 sigma_s_allow=100,200 sigma_c_allow=5:10:2")
    assert (run.code, run.err) == (0, "")
    assert "n = 10" in run.out
    assert ["100", "10", "10.000", "0.50000"] in [line.split()[:4] for line in run.out.splitlines()]


def test_a_table_says_when_its_default_units_meet_the_users(cli):
    assert "sigma_s_allow are in psi" in cli("table 77 sigma_c_allow=8").err


def test_a_table_with_a_bad_value_fails(cli):
    run = cli("table 77 n=-1")
    assert run.code == 1
    assert "n must be greater than 0" in run.err
