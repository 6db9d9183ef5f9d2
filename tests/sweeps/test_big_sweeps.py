"""Filters, best rows, and sweeps that are broken off."""

import os
import select
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from processes import CHECKOUT, python

import rckern
from rckern._sweep import grid

GRID = "rect-stress b=300mm a_bot=5cm n=15 M=120kNm As_bot=0:30cm2:31 h=400mm:800mm:9"
LIMITS = "sigma_c <= 10 MPa and abs(sigma_s_bot) <= 200N/mm2"
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and terminals")


@pytest.fixture
def sweep(cli, monkeypatch):
    monkeypatch.setattr(grid, "BLOCK_ROWS", 50)

    def run(options="", subject=GRID):
        done = cli(f"sweep {subject} {options} -o grid.parquet")
        assert done.code == 0, done.err
        return pd.read_parquet("grid.parquet").rename(columns=lambda name: name.split(" [")[0])

    return run


def assert_same(found, wanted):
    pd.testing.assert_frame_equal(found, wanted.reset_index(drop=True), check_exact=True)


@given(st.integers(2, 9), st.integers(1, 40), st.integers(0, 10**10), st.integers(1, 200))
def test_an_axis_along_any_stretch(size, stride, start, count):
    axis = np.arange(size) * 1.5
    wanted = axis[np.arange(start, start + count) // stride % size]
    np.testing.assert_array_equal(grid._along(axis, stride, start, start + count), wanted)


@pytest.mark.parametrize(
    ("where", "query"),
    [
        (LIMITS, "sigma_c <= 10 and sigma_s_bot >= -200"),
        ("0.5m < h ≤ 70cm or not x > 0.2m", "status == 0 and (500 < h <= 700 or x <= 200)"),
        ("As_bot / (b*h) >= 1 %", "As_bot / (b*h) >= 0.01"),
        ("sqrt(As_bot) < 2*a_bot - 6cm", "status == 0 and As_bot < 1600"),
        ("h^2 > 0.4m2 and regime == cracked_sagging", "status == 0 and h > 632"),
        ("max(sigma_s_top, -sigma_s_bot) < 2ksi * 10", "sigma_s_bot > -137.895"),
        ("status != 0", "As_bot == 0"),
        ("exists(sigma_s_top) or sigma_s_top != 0", "h < 0"),
    ],
)
def test_a_filter_keeps_what_pandas_does(sweep, where, query):
    assert_same(sweep(f"--where '{where}'"), sweep().query(query))


def test_the_least_steel_for_each_depth(sweep, cli):
    passing = sweep().query("sigma_c <= 10 and sigma_s_bot >= -200")
    options = f"--where '{LIMITS}' --minimise As_bot --per h"
    assert_same(sweep(options), passing.loc[passing.groupby("h").As_bot.idxmin()])
    shown = cli(f"sweep {GRID} {options}")
    assert "no case passes for 2 of the 9 values of h" in shown.err
    assert ["500", "1900"] in [line.split()[:2] for line in shown.out.splitlines()]


def test_ties_go_to_the_first_and_unsolved_cases_never_win(sweep):
    solved = sweep().query("status == 0")
    assert_same(sweep("--minimize As_bot"), solved[:1])
    assert_same(sweep("--maximise b --per h,As_bot"), solved.sort_values(["h", "As_bot"]))


def test_the_peak_of_each_curve(sweep):
    subject = (
        f"cantilever -s {CHECKOUT}/examples/slender-column.toml length=140:350:4 P=1e3,2e3 e=2"
    )
    whole = sweep("points=12", subject)
    wanted = whole.loc[whole.groupby(["length", "P"]).Q.idxmax()]
    assert_same(sweep("points=12 --maximise Q --per length,P", subject), wanted)


def test_columns_with_dots_in_their_names(sweep):
    subject = f"section-stress -s {CHECKOUT}/examples/column.toml concrete.fc=20,30 Mx=1e7:2e8:5"
    whole = sweep("", subject)
    wanted = whole[(whole["sigma_s.4"] > -100) & (whole["concrete.fc"] == 30)]
    assert_same(sweep("--where 'sigma_s.4 > -100' --where concrete.fc==30", subject), wanted)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--where \"__import__('os').mkdir('ran')\"", "are understood"),
        ("--where \"open('ran', 'w')\"", "are understood"),
        ("--where 'h.real > 0'", "unknown column"),
        ("--where '[h for h in x]'", "are understood"),
        ("--where 'sigma_cc < 1MPa'", "did you mean sigma_c"),
        ("--where 'sigma_c <= 10'", "no unit differ in dimension"),
        ("--where 'sigma_c <= 10mm'", "differ in dimension"),
        ("--where 'sigma_c <= 10MPx'", "no unit that rckern knows"),
        ("--where 'regime == cracked'", "unknown regime"),
        ("--where 'h = 1m'", "cannot read"),
        ("--where h", "a condition is expected"),
        (f"--where {'-' * 990}h", ""),
        ("--minimise 'h > 0'", "a number is expected"),
        ("--minimise h --per x", "unknown input 'x'"),
        ("--per h", "needs something to minimise"),
    ],
)
def test_a_faulty_expression_runs_nothing(cli, options, words):
    run = cli(f"sweep {GRID} {options.replace('--where -', '--where=-')} -o grid.csv")
    assert (run.code, len(run.err.splitlines()), list(Path().iterdir())) == (2, 1, [])
    assert words in run.err


def test_from_python(tmp_path):
    beam = {"b": 300, "a_bot": 50, "n": 15, "M": 120e6, "h": [40, 500], "As_bot": "600:3000:25"}
    options = {"where": "sigma_c <= 10", "minimise": "As_bot", "per": "h"}
    tally = rckern.sweep_to_file(rckern.rect_stress, tmp_path / "best.csv", **beam, **options)
    assert (tally.cases, tally.rows, tally.unsolved.total()) == (50, 1, 25)
    assert list(pd.read_csv(tmp_path / "best.csv").As_bot) == [1900]


@posix
def test_ctrl_c_under_the_progress_bar_leaves_the_old_file(tmp_path):
    import pty
    import termios

    (tmp_path / "grid.parquet").write_text("yesterday")
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 100))
    words = f"-m rckern sweep {GRID} N=0:1kN:1000000 -o grid.parquet".split()
    with subprocess.Popen(
        [sys.executable, *words],
        cwd=tmp_path,
        stderr=theirs,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        shown, deadline = b"", time.monotonic() + 120
        while b"cases/s" not in shown and time.monotonic() < deadline:
            shown += os.read(ours, 1000) if select.select([ours], [], [], 1)[0] else b""
        process.send_signal(signal.SIGINT)
    os.close(ours)
    os.close(theirs)
    assert (process.returncode, b"/279M" in shown) == (130, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["yesterday"]


FULL_DISK = """
import resource, sys, rckern
from rckern._cli.main import main
rckern.rect_stress(b=3, h=5, As_bot=1, a_bot=1, n=9, M=1)
resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))
print(*(main([*sys.argv[1:], "-o", f"grid.{end}"]) for end in ("parquet", "csv", "xlsx", "json")))
"""


@posix
def test_a_write_that_fails_part_way_leaves_nothing(tmp_path):
    done = python(tmp_path, "-c", FULL_DISK, "sweep", *GRID.split(), "N=0:1kN:100")
    assert (done.stdout.split(), list(tmp_path.iterdir())) == (["2"] * 4, [])
    assert [line[:32] for line in done.stderr.splitlines()] == [
        "rckern: error: cannot write grid"
    ] * 4
