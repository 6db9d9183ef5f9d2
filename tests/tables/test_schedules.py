"""Schedules: a section for each row, each member's governing row, and its lightest bars."""

import io
import itertools
from pathlib import Path

import numpy as np
import pandas as pd
import polars as pl
import pytest
from kept_tables import COLUMN, numbers, solve
from processes import CHECKOUT
from pytest import approx

import rckern

PARAMETRIC = CHECKOUT / "examples/parametric-column.toml"
BOTH = f"utilisation -s C1={COLUMN} -s C2={PARAMETRIC} --section-by Column"
EXPORT = """TABLE:  Element Forces - Columns
Story,Column,Output Case,Step Type,Station,P,V2,V3,T,M2,M3
,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
L1,C1,ULS1,,0,-1600,10,5,1,0,200
L1,C2,ULS1,,0,-1600,10,5,1,40,200
L1,C1,ULS2,Max,0,-1800,10,5,1,0,250
L1,C2,ULS2,,0,300,10,5,1,0,-120
L2,C1,ULS1,,0,-900,10,5,1,0,90
"""


def used(path, N, Mx, My=0, **parameters):
    loads = {"N": f"{N}kN", "Mx": f"{Mx}kNm", "My": f"{My}kNm"}
    return rckern.sweep("utilisation", section=path, **loads, **parameters).utilisation.item()


def test_each_row_gets_its_own_section(cli):
    run, rows = solve(cli, EXPORT + "L2,C9,ULS1,,0,-900,10,5,1,0,90\n", BOTH, "--layout etabs")
    wanted = [0.4519, used(PARAMETRIC, 1600, 200, 40), 0.5356, used(PARAMETRIC, -300, -120)]
    assert numbers(rows, "utilisation")[:4] == approx(wanted, abs=1e-4)
    assert (run.code, rows[5]["utilisation"], "'C9'" in rows[5]["reason"]) == (1, "", True)
    assert ("N = -P" in run.err, "envelopes" in run.err) == (True, True)
    assert "--layout" in solve(cli, EXPORT, BOTH)[0].err


def test_the_governing_row_of_each_member(cli):
    options = "--layout etabs --maximise utilisation --per"
    run, rows = solve(cli, EXPORT, BOTH, f"{options} Column")
    assert (run.code, [(row["Column"], row["Output Case"]) for row in rows]) == (
        0,
        [("C1", "ULS2"), ("C2", "ULS2")],
    )
    assert len(solve(cli, EXPORT, BOTH, f"{options} Story,column")[1]) == 3
    assert "unknown column" in solve(cli, EXPORT, BOTH, f"{options} Colum")[0].err
    assert "is empty" in solve(cli, EXPORT.replace("L2", ""), BOTH, f"{options} Story")[0].err


@pytest.mark.parametrize("aim", ["--maximise utilisation", "--minimise 1/utilisation"])
def test_a_member_with_an_unsolved_row_never_passes(cli, aim):
    run, rows = solve(
        cli, EXPORT.replace("-900", "#REF!"), BOTH, f"--layout etabs {aim} --per Column"
    )
    assert (run.code, [row["status"] for row in rows], rows[0]["utilisation"]) == (
        1,
        ["1", "0"],
        "",
    )


def test_columns_of_parameters_go_to_the_sections_that_have_them(cli):
    table = "Column,h (mm),N (kN),Mx (kNm)\n" + "".join(
        f"{cells},1600,200\n" for cells in ("C1,", "C2,800", "C1,800", "C2,")
    )
    _, rows = solve(cli, table, BOTH)
    assert numbers(rows, "utilisation") == [
        approx(0.4519, abs=1e-4),
        approx(used(PARAMETRIC, 1600, 200, h="800mm")),
        None,
        None,
    ]
    assert (
        rows[0]["reason"],
        "C1 has no h" in rows[2]["reason"],
        "empty" in rows[3]["reason"],
    ) == ("", True, True)


@pytest.mark.parametrize("analysis", ["section-stress", "kern", "moment-curvature points=3"])
def test_sections_whose_results_differ_in_shape(cli, analysis):
    sections = f"-s 1={CHECKOUT}/examples/l-core.toml -s 2={CHECKOUT}/examples/confined-pile.toml"
    load = "N=1e6" * (analysis != "kern")
    run, rows = solve(cli, "type\n2\n1\n", f"{analysis} {sections} --section-by type {load}")
    alone = cli(f"solve {analysis} -s {CHECKOUT}/examples/l-core.toml {load} -o -").out
    alone, found = (
        pd.read_csv(io.StringIO(alone)),
        pd.read_csv(io.StringIO(run.out)).query("type == 1"),
    )
    shared = [name for name in alone.select_dtypes("number") if name in found]
    assert (run.code, len(shared) > 4, rows[0]["type"]) == (0, True, "2")
    np.testing.assert_allclose(found[shared][: len(alone)], alone[shared])


def test_a_schedules_results_can_be_run_again(cli):
    Path("in.csv").write_text(EXPORT)
    assert cli(f"solve {BOTH} -i in.csv --layout etabs -o first.xlsx").code == 0
    _, rows = solve(cli, "first.xlsx", "utilisation", "--layout etabs")
    assert numbers(rows, "utilisation") == approx(numbers(rows, "earlier.utilisation"))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (f"-s {COLUMN} -s {PARAMETRIC}", "--section-by"),
        (f"-s A={COLUMN} -s A={PARAMETRIC} --section-by Column", "A is given twice"),
        (
            f"-s C1={COLUMN} -s C2={CHECKOUT}/examples/column.toml --section-by Column",
            "C2 has no unit",
        ),
        (
            f"-s C1={COLUMN} -s C2=rect-column --section-by Column",
            "section C2: utilisation needs b",
        ),
        (f"-s {COLUMN} --per Column", "minimise or maximise"),
    ],
)
def test_a_faulty_schedule(cli, options, words):
    run, _ = solve(cli, EXPORT, f"utilisation {options} --layout etabs")
    assert (run.code, words in run.err) == (2, True)


@pytest.mark.parametrize("library", [pd, pl])
def test_a_frame(library):
    frame = library.DataFrame(
        {"id": ["a", "b", "a"], "N [kN]": [1600, 1600, 1800], "Mx [kNm]": [200, 200, 250]}
    )
    sections = {"a": rckern.read_section(COLUMN), "b": rckern.read_section(PARAMETRIC, h="8dm")}
    found = rckern.solve_frame(
        "utilisation", frame, section=sections, section_by="id", maximise="utilisation", per="id"
    )
    assert list(found["utilisation"]) == approx(
        [0.5356, used(PARAMETRIC, 1600, 200, h="8dm")], abs=1e-4
    )
    assert list(found["N [kN]"]) == [1800, 1600]


def test_the_lightest_bars_that_pass(cli):
    loads = {"A": [(500, 150), (2500, 100)], "B": [(1000, 520), (-900, 0)], "C": [(1000, 5000)]}
    lines = [f"{name},{N},{Mx}" for name, own in loads.items() for N, Mx in own]
    Path("in.csv").write_text("\n".join(["id,N (kN),Mx (kNm)", *lines, "D,x,5", "D,1,1"]))
    run = cli(
        f"size -s {PARAMETRIC} -i in.csv --per id diameter=32mm,16mm,20mm,25mm bars=2,3,4,5 -o -"
    )
    found = pd.read_csv(io.StringIO(run.out), index_col="id")
    for name in "AB":
        passing = [
            (2 * bars * np.pi / 4 * d**2, bars, d)
            for d, bars in itertools.product((16, 20, 25, 32), (2, 3, 4, 5))
            if all(
                used(PARAMETRIC, *load, bars=bars, diameter=f"{d}mm") <= 1 for load in loads[name]
            )
        ]
        assert list(found.loc[name, ["As [mm^2]", "bars", "diameter [mm]"]]) == approx(min(passing))
    assert (run.code, list(found["status"]), "none of the choices" in found["reason"]["C"]) == (
        1,
        [0, 0, 6, 1],
        True,
    )
    assert (found["bars"]["C"], np.isnan(found["As [mm^2]"]["C"])) == (5, True)
    assert "list the choices" in cli(f"size -s {COLUMN} -i in.csv --per id").err
