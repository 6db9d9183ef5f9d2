"""One record describes anything that can be solved, and a new analysis is one file."""

import inspect
import pickle
import re

import pytest
from processes import CHECKOUT, copy_package, python

import rckern
from rckern._io.lookup import ANALYSES, analysis_named, problems

RECORDS = {**problems(), **{name: analysis_named(name) for name in ANALYSES}}


@pytest.mark.parametrize("command", RECORDS)
def test_a_function_takes_what_its_record_says(command):
    record = RECORDS[command]
    parameters = inspect.signature(getattr(rckern, record.name)).parameters
    declared = {each.name: each.default for each in record.settings}
    for each in record.inputs:
        default = (
            each.options[int(each.default)]
            if each.options and each.default is not None
            else each.default
        )
        declared[each.name] = (
            inspect.Parameter.empty if default is None and not each.optional else default
        )
    assert {
        name: p.default for name, p in parameters.items() if name not in record.wholes
    } == declared
    assert set(record.wholes) <= parameters.keys()
    assert pickle.loads(pickle.dumps(record)) is record


USE = """
import rckern
wall = rckern.Section(rckern.shapes.rectangle(b=100, h=200))
found = rckern.squash_load(wall, concrete=rckern.laws.ParabolaRectangle(fc=30), sign=[1])
print(*found.N, "squash_load" in rckern.__all__)
"""


def test_the_new_analysis_of_the_manual_works_everywhere(tmp_path):
    manual = (CHECKOUT / "docs/architecture.md").read_text("utf-8")
    (text,) = re.findall(r"```python\n(.*?)```", manual, re.DOTALL)
    (copy_package(tmp_path, warm=True) / "_section/analyses/squash_load.py").write_text(text)

    def run(command):
        return python(tmp_path, "-m", "rckern", *command.split()).stdout

    force, exported = python(tmp_path, "-c", USE).stdout.split()
    assert (float(force), exported) == (pytest.approx(6e5), "True")
    assert "squash-load" in run("list")
    assert "greatest axial force" in run("solve squash-load --help")
    sweep = (
        f"sweep squash-load -s {CHECKOUT}/examples/column-with-units.toml concrete.fc=20MPa,30MPa"
    )
    assert "N [N]" in run(f"{sweep} -o - --plot chart.png")
    assert (tmp_path / "chart.png").exists()
