"""Results as workbooks, JSON, data frames and labelled arrays."""

import json
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pint
import polars as pl
import pytest
from catalogue import example_of
from processes import CHECKOUT

import rckern
from rckern.generated import PROBLEMS

TYPED = "rect-stress b=300mm h=500mm As_bot=1500mm2 a_bot=50mm n=15"
BEAM = {"b": 300, "As_bot": 1500, "a_bot": 50, "n": 15}
SIGMA_C = pytest.approx(10.63714181)
IDS = ["007", "=1+1", "@A1", "{=A1}", "https://example.com", "<r>x</r>", "梁", "1e3"]
COLUMN = rckern.read_section(CHECKOUT / "examples/column.toml")


@pytest.fixture
def write(cli):
    lines = ["=id,N [kN],M [kNm]", *(f"{name},0,120" for name in IDS), "bad,0,oops"]
    Path("in.csv").write_text("\n".join(lines), "utf-8")

    def run(options):
        assert cli(f"solve {TYPED} -i in.csv -o {options}").code == 1

    return run


def test_a_workbook_has_text_as_text_and_says_what_made_it(write):
    write("out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    columns = {column[0].value: column[1:] for column in book["results"].columns}
    assert [(cell.value, cell.data_type) for cell in columns["=id"][:-1]] == [(i, "s") for i in IDS]
    assert not any(cell.hyperlink for cell in columns["=id"])
    assert [cell.value for cell in columns["M [kNm]"][-2:]] == [120, "oops"]
    assert [cell.value for cell in columns["sigma_c [MPa]"][-2:]] == [SIGMA_C, None]
    about = dict(book["rckern"].values)
    assert (about["version"], about["digest"]) == (
        rckern.__version__,
        PROBLEMS["rect_stress"].digest,
    )
    assert json.loads(book.custom_doc_props["rckern"].value) == about


def test_json_is_strict(write, cli):
    write("out.json")
    records = json.loads(Path("out.json").read_bytes(), parse_constant=pytest.fail)
    assert [each["=id"] for each in records[:-1]] == IDS
    assert [each["sigma_c [MPa]"] for each in records[-2:]] == [SIGMA_C, None]
    cli("solve rect-stress b=1 h=1 As_bot=0 a_bot=0 n=9 N=1 M=0 -o out.json")
    assert json.loads(Path("out.json").read_bytes())[0]["x"] == "inf"


def test_csv_with_decimal_commas(write):
    write("out.csv --csv-decimal comma")
    found = pd.read_csv("out.csv", sep=";", decimal=",", encoding="utf-8-sig")
    assert (found["sigma_c [MPa]"][0], found["'=id"][1]) == (SIGMA_C, "'=1+1")


def test_a_passed_number_with_a_decimal_comma_stays_a_number(cli):
    Path("in.csv").write_text("M [kNm];camber;note\n120,5;-1,5;-1,5+A1\n", "utf-8")
    assert cli(f"solve {TYPED} -i in.csv -o out.csv --csv-decimal comma").code == 0
    assert Path("out.csv").read_text("utf-8").splitlines()[1].startswith("120,5;-1,5;'-1,5+A1;")


def test_json_is_strict_at_any_depth(cli):
    nested = {"list": [[np.nan, np.inf]], "struct": [{"inner": [np.nan]}]}
    pl.DataFrame({"M [kNm]": [120], **nested}).write_parquet("in.parquet")
    assert cli(f"solve {TYPED} -i in.parquet -o out.json").code == 0
    (record,) = json.loads(Path("out.json").read_bytes(), parse_constant=pytest.fail)
    assert (record["list"], record["struct"]) == ([None, "inf"], {"inner": [None]})


def test_a_workbook_may_outgrow_a_plain_zip_file(cli, monkeypatch):
    monkeypatch.setattr(zipfile, "ZIP64_LIMIT", 10_000)
    assert cli(f"sweep {TYPED} M=0:120kNm:100 -o big.xlsx").code == 0
    assert pd.read_excel("big.xlsx")["sigma_c [MPa]"][99] == SIGMA_C


def test_a_sweep_too_long_for_a_sheet_is_refused_at_once(cli):
    run = cli(f"sweep {TYPED} M=0:1kNm:2000000 -o big.xlsx")
    assert (run.code, "1,048,575 rows" in run.err, list(Path().iterdir())) == (2, True, [])


@pytest.mark.parametrize("ending", ["csv", "xlsx", "json", "parquet"])
def test_never_over_the_input_even_by_another_name(cli, ending):
    Path("in.txt").write_text("M [kNm]\n1")
    Path(f"link.{ending}").symlink_to("in.txt")
    assert cli(f"solve {TYPED} -i in.txt -o link.{ending}").code == 2
    assert Path("in.txt").read_text() == "M [kNm]\n1"


@pytest.mark.parametrize("library", [pd, pl], ids=["pandas", "polars"])
def test_frames_go_in_and_come_out(library):
    columns = {"id": ["007", "B", "C"], "H [cm]": [50, 4, 50], "moment": [120.0, 120.0, None]}
    frame = library.DataFrame(columns)
    mapped = {"M": "moment [kNm]"}
    found = rckern.solve_frame(rckern.rect_stress, frame, columns=mapped, assume="si", **BEAM)
    assert type(found) is type(frame)
    assert found[list(columns)].equals(frame)
    assert (found["sigma_c [MPa]"][0], list(found["status"])) == (SIGMA_C, [0, 3, 1])
    assert (found["regime"][0], list(frame.columns)) == ("cracked_sagging", list(columns))
    with pytest.raises(rckern.CaseError, match="'As_tpo' but no As_top"):
        rckern.solve_frame("rect-stress", library.DataFrame({"As_tpo": [1]}), **BEAM, h=5, M=1)


def test_a_frame_of_loads_on_a_section_keeps_its_index():
    loads = pd.DataFrame({"N": [0, 1e6]}, index=["a", "a"])
    found = rckern.solve_frame("moment_curvature", loads, section=COLUMN, points=3)
    laws = {"concrete": COLUMN.concrete, "steel": COLUMN.steel}
    wanted = rckern.moment_curvature(COLUMN.section, **laws, N=[0, 1e6], points=3)
    assert (list(found["M"]), list(found.index)) == (wanted.M.ravel().tolist(), ["a"] * 6)


def test_a_grid_is_a_labelled_dataset():
    h, M = [40, 500, 600], np.linspace(0, 120e6, 4)
    found = rckern.sweep(rckern.rect_stress, M=M, h=h, **BEAM, N=[0])
    wanted = rckern.rect_stress(M=M[:, None], h=h, **BEAM)
    assert found.sigma_c.dims == ("M", "h", "N")
    np.testing.assert_array_equal(found.sigma_c[..., 0], wanted.sigma_c)
    assert found.reason.sel(h=40)[0].item().startswith("a_bot must")
    assert (found.b, found.attrs["digest"]) == (300, PROBLEMS["rect_stress"].digest)
    assert "units" not in found.sigma_c.attrs


@pytest.mark.parametrize("name", PROBLEMS)
def test_every_problem_sweeps_into_a_dataset_and_a_frame(name):
    case, function = example_of(name), getattr(rckern, name)
    wanted, frame = function(**case), rckern.solve_frame(function, pd.DataFrame([case]))
    grid = rckern.sweep(
        function, **{key: [value] for key, value in [*case.items()][:3]} | dict([*case.items()][3:])
    )
    for each in PROBLEMS[name].outputs:
        found = [grid[each.name].item(), frame[each.name][0]]
        np.testing.assert_array_equal(found, [getattr(wanted, each.name)] * 2)


def test_a_dataset_with_units_and_choices():
    u = pint.UnitRegistry()
    sizes = {"b": 0.3 * u.m, "h": "400mm:800mm:5", "As_bot": [15, 20] * u.cm**2, "a_bot": "5cm"}
    found = rckern.sweep("rect-stress", **sizes, n=15, M=120 * u.kN * u.m)
    assert found.sigma_c.sel(h=500, As_bot=1500).item() == SIGMA_C
    assert (found.sigma_c.units, found.h.units) == ("MPa", "mm")
    ends = ["pinned", "fixed"]
    found = rckern.sweep(rckern.column_coefficients, fc=20, Ec=2e4, ends=ends)
    assert list(found.a.sel(ends=ends)) == list(
        rckern.column_coefficients(fc=20, Ec=2e4, ends=ends).a
    )


def test_a_dataset_of_curves_over_a_laws_parameter():
    laws = {"concrete": rckern.laws.ParabolaRectangle(fc=[20, 30]), "steel": COLUMN.steel}
    found = rckern.sweep(rckern.moment_curvature, section=COLUMN.section, **laws, N=[0, 1e6, 2e6])
    wanted = rckern.moment_curvature(COLUMN.section, **laws, N=[[0], [1e6], [2e6]])
    np.testing.assert_array_equal(found.M.transpose("N", "concrete.fc", "point"), wanted.M)
    np.testing.assert_array_equal(found.M_yield.transpose("N", "concrete.fc"), wanted.M_yield)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"h": [[1, 2]]}, "one value or a list"),
        ({"H": 5}, "did you mean h"),
        ({"h": np.arange(1e5), "N": np.arange(1e4)}, "sweep_to_file"),
        ({"h": 5, "units": "us"}, "have no unit"),
    ],
)
def test_a_faulty_grid(more, words):
    with pytest.raises(rckern.CaseError, match=words):
        rckern.sweep(rckern.rect_stress, **BEAM, M=1, **more)
