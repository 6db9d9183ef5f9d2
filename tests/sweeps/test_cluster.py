"""Sweeps on two Dask workers, on loopback."""

import os
import signal
import socket
from dataclasses import replace
from pathlib import Path

import pyarrow.parquet as pq
import pytest
from distributed import Client, LocalCluster
from documented import commands
from processes import CHECKOUT

import rckern
from rckern._sweep import cluster as on_cluster
from rckern._sweep import connection, grid, parts
from rckern.generated import PROBLEMS

GRID = "rect-stress b=300mm a_bot=5cm n=15 M=120kNm As_bot=0:30cm2:31 h=400mm:800mm:41"
PARTS = 13
MODULE = connection.__name__
QUIET = {"dashboard_address": None, "worker_dashboard_address": "127.0.0.1:0"}
QUIET |= {"scheduler_kwargs": {"dashboard": False, "dashboard_address": "127.0.0.1:0"}}


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    rckern.rect_stress(b=3, h=5, As_bot=1, a_bot=1, n=9, M=1)  # Compiled once for all three.
    scratch = str(tmp_path_factory.mktemp("workers"))
    with (
        LocalCluster(
            n_workers=2, threads_per_worker=1, host="127.0.0.1", local_directory=scratch, **QUIET
        ) as c,
        Client(c, set_as_default=False) as connected,
    ):
        yield connected


@pytest.fixture
def sweep(cli, client, monkeypatch):
    monkeypatch.setattr(grid, "BLOCK_ROWS", 50)

    def run(subject=GRID):
        return cli(f"sweep {subject} --scheduler {client.scheduler.address} -o far.parquet")

    return run


@pytest.fixture
def stored(monkeypatch):
    """The numbers of the parts that are stored. `stored.third` happens after the third."""

    class Stored(list):
        third = None

    numbers, store = Stored(), parts.Parts.store

    def watched(self, number, *others):
        store(self, number, *others)
        numbers.append(number)
        if len(numbers) == 3 and numbers.third:
            numbers.third()

    monkeypatch.setattr(parts.Parts, "store", watched)
    return numbers


def assert_same_as_local(cli, run, subject=GRID):
    local = cli(f"sweep {subject} -o near.parquet")
    assert (run.code, sorted(run.err.replace("far", "near").splitlines())) == (
        0,
        sorted(local.err.splitlines()),
    )
    far, near = (pq.read_table(f"{name}.parquet") for name in ("far", "near"))
    assert far.to_pandas().equals(near.to_pandas())
    assert far.schema.metadata == near.schema.metadata
    assert sorted(path.name for path in Path().iterdir()) == ["far.parquet", "near.parquet"]


def test_a_killed_worker_changes_no_row(cli, client, sweep, stored):
    before = set(client.run(os.getpid).values())
    stored.third = lambda: os.kill(min(before), signal.SIGKILL)
    assert_same_as_local(cli, sweep())
    assert len(list(Path("far.parquet").iterdir())) == len(stored) == PARTS
    client.wait_for_workers(2)
    assert min(before) not in client.run(os.getpid).values()


@pytest.mark.parametrize("failure", [KeyboardInterrupt(), OSError(28, "No space left on device")])
@pytest.mark.parametrize("options", ["", "--where 'sigma_c < 9MPa' --minimise As_bot --per h"])
def test_a_broken_off_sweep_resumes(cli, sweep, stored, failure, options):
    def fail():
        raise failure

    stored.third, subject = fail, f"{GRID} {options}"
    assert sweep(subject).code in (2, 130)
    assert [path.name for path in Path().iterdir()] == ["far.parquet.unfinished"]
    assert "part of another sweep" in sweep(subject.replace("n=15", "n=10")).err
    assert_same_as_local(cli, sweep(subject), subject)
    assert sorted(stored) == list(range(PARTS))


@pytest.mark.parametrize(
    "subject",
    [
        f"{GRID} --where 'h > 795mm and As_bot > 29cm2'",
        f"moment-curvature -s {CHECKOUT}/examples/column-with-units.toml N=0:9MN:30 points=9 -u us",
        f"cantilever -s {CHECKOUT}/examples/slender-column.toml length=70:350:9 P=1e3 e=2",
        f"section-stress -s {CHECKOUT}/examples/parametric-column.toml bars=2,4 h=0:9dm:40 N=1MN",
    ],
    ids=["filter", "section", "column", "parameters"],
)
def test_other_sweeps_replace_an_earlier_dataset(cli, sweep, subject):
    cli(f"sweep {subject} -o near.parquet")
    assert sweep().code == 0
    assert_same_as_local(cli, sweep(subject), subject)


BEAM = {"b": 300, "h": [400, 500], "As_bot": 1500, "a_bot": 50, "n": 15, "M": 120e6}


def test_a_client_from_python(client, tmp_path):
    tally = rckern.sweep_to_file("rect_stress", tmp_path / "far.parquet", client=client, **BEAM)
    found = pq.read_table(tmp_path / "far.parquet")["sigma_c"].to_pylist()
    assert (tally.rows, found) == (2, rckern.rect_stress(**BEAM).sigma_c.tolist())


def test_a_worker_with_other_formulas_is_refused(client, tmp_path, monkeypatch):
    rckern.rect_stress(**BEAM)
    other = replace(PROBLEMS["rect_stress"], digest="0" * 16)
    monkeypatch.setitem(PROBLEMS, "rect_stress", other)
    with pytest.raises(rckern.CaseError, match="other formulas"):
        rckern.sweep_to_file("rect_stress", tmp_path / "far.parquet", client=client, **BEAM)
    assert not (tmp_path / "far.parquet").exists()


def test_a_folder_of_other_files_is_kept(sweep):
    Path("far.parquet").mkdir()
    Path("far.parquet/notes.txt").write_text("mine")
    assert (sweep().code, Path("far.parquet/notes.txt").read_text()) == (2, "mine")


def test_a_scheduler_that_does_not_answer(cli, monkeypatch):
    monkeypatch.setattr(on_cluster, "CONNECT_SECONDS", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        run = cli(f"sweep {GRID} --scheduler 127.0.0.1:{ours.getsockname()[1]} -o far.parquet")
    assert (run.code, "cannot reach the scheduler" in run.err) == (2, True)
    assert not list(Path().iterdir())


@pytest.mark.parametrize(("process", "run"), [("scheduler", "run_on_scheduler"), ("worker", "run")])
@pytest.mark.parametrize("stand_in", ["None", "type('Other', (), {'IDENTITY': 'other'})"])
def test_a_process_that_lacks_this_rckern(client, sweep, monkeypatch, process, run, stand_in):
    # The scheduler runs in this process, so the sweep asks for a module that only workers may lack.
    monkeypatch.setattr(connection, "__name__", "installed_here")
    sound = f"import sys, {MODULE}; sys.modules['installed_here'] = {MODULE}"
    client.run(exec, sound, {})
    client.run_on_scheduler(exec, sound, {})
    getattr(client, run)(exec, f"import sys; sys.modules['installed_here'] = {stand_in}", {})
    done = sweep()
    assert (done.code, f"the {process}" in done.err, "lacks" in done.err) == (2, True, True)
    assert not list(Path().iterdir())


def test_a_cluster_with_no_workers(cli, monkeypatch):
    monkeypatch.setattr(connection, "WORKER_SECONDS", 0.2)
    with LocalCluster(n_workers=0, host="127.0.0.1", **QUIET) as empty:
        run = cli(f"sweep {GRID} --scheduler {empty.scheduler_address} -o far.parquet")
    assert (run.code, "has no workers" in run.err) == (2, True)


@pytest.mark.parametrize("command", commands("cluster"))
def test_the_command_in_the_docs(cli, client, command):
    assert cli(command.replace("tcp://127.0.0.1:8786", client.scheduler.address)).code == 0
    assert pq.read_table("grid.parquet").num_rows == 41 * 25
