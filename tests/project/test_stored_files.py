"""Files as commit 4aa4b88 wrote or read them. Add samples of later formats; never change one."""

import json
import shutil
from pathlib import Path

import pyarrow.parquet as pq
import pytest
import xarray as xr
from kept_tables import numbers, solve
from processes import python
from pytest import approx

import rckern

RELEASED = Path(__file__).parents[1] / "data/released"


@pytest.mark.parametrize(
    "name", ["results.csv", "results.xlsx", "results.parquet", "sweep.parquet"]
)
def test_results_are_read_whole_and_come_out_the_same(cli, name):
    options = "--column M=Moment" * name.startswith("results")
    run, rows = solve(cli, str(RELEASED / name), "rect-stress", options)
    assert run.code == 0
    for result in ("x", "sigma_c", "sigma_s_bot", "status"):
        assert numbers(rows, result) == approx(numbers(rows, f"earlier.{result}"), rel=1e-12)


def test_the_same_records_are_written_today(cli):
    stored = json.loads((RELEASED / "results.json").read_bytes())
    given = [dict(list(record.items())[:6]) for record in stored]
    lines = [",".join(map(str, cells)) for cells in (given[0], *(each.values() for each in given))]
    Path("in.csv").write_text("\n".join(lines), "utf-8")
    assert cli("solve rect-stress n=15 a_bot=50mm -i in.csv -c M=Moment -o out.json").code == 0
    assert json.loads(Path("out.json").read_bytes()) == [approx(record) for record in stored]


def test_the_same_datasets_are_made_today(cli):
    stored = xr.Dataset.from_dict(json.loads((RELEASED / "dataset.json").read_bytes()))
    given = {name: each.values.tolist() for name, each in stored.coords.items()}
    today = rckern.sweep("rect_stress", **given, assume="si")
    xr.testing.assert_allclose(today.sigma_c, stored.sigma_c)
    assert {k: v.attrs for k, v in today.items()} == {k: v.attrs for k, v in stored.items()}

    rckern.sweep_to_file("rect_stress", "today.parquet", **given, assume="si")
    old, new = (
        pq.read_table(each).schema for each in (RELEASED / "sweep.parquet", "today.parquet")
    )
    assert dict(zip(new.names, new.types, strict=True)) == dict(
        zip(old.names, old.types, strict=True)
    )
    assert json.loads(new.metadata[b"rckern"])["format"] == 1


USE = """
import rckern
law, wall = rckern.load_formulas("cubic.py").Cubic(fc=32), rckern.load_formulas("wall.py")
print(law.stress(0.001), wall.plain_wall(b=1000, h=300, N=6e5, e=100).sigma_c)
"""


def test_formula_files_are_read_unchanged(tmp_path):
    for name in ("cubic.py", "wall.py"):
        shutil.copy(RELEASED / name, tmp_path)
    assert [*map(float, python(tmp_path, "-c", USE).stdout.split())] == approx([28, 8])


@pytest.mark.parametrize("name", ["wall", "cubic"])
def test_a_package_that_was_generated_then_is_refused_or_regenerated(tmp_path, name):
    shutil.copy(RELEASED / f"{name}.py", tmp_path)
    shutil.copytree(RELEASED / f"{name}_generated", tmp_path / f"{name}_generated")
    refusal = python(tmp_path, "-c", f"import {name}_generated", check=False).stderr.splitlines()[
        -1
    ]
    assert refusal.endswith(f"is out of date; run `rckern generate {name}.py`")
    python(tmp_path, "-c", f"import rckern; rckern.load_formulas('{name}.py')")
    assert python(tmp_path, "-c", f"import {name}_generated").stderr == ""
