"""rckern solve --input"""

import csv
from pathlib import Path

import pyarrow.parquet as pq
import pytest

HEADER = "id,b,h,As_bot,a_bot,n,M"
ROW = "300,500,1473.5,50,15,120500000"


@pytest.fixture
def solve_file(cli):
    def run(content, options="-o out.csv"):
        Path("in.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return cli(f"solve rect-stress --input in.csv {options}")

    return run


def written():
    with Path("out.csv").open(newline="", encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


def test_three_members_against_an_independent_calculation(solve_file):
    lines = [
        "id,b,h,As_bot,a_bot,As_top,a_top,n,N,M",
        "B1,300,500,1473.5,50,0,0,15,0,120500000",
        "B2,400,600,1963.5,62.5,628.3,50,15,350500,-60250000",
        "C1,450,450,1140.4,55,1140.4,55,15,1250000,95500000",
    ]
    assert solve_file("\n".join(lines)).code == 0
    for line, result in zip(lines, Path("out.csv").read_text().splitlines(), strict=True):
        assert result.startswith(line + ",")
    names = ("sigma_c", "sigma_s_bot", "sigma_s_top")
    assert [[row[name] and round(float(row[name]), 6) for name in names] for row in written()] == [
        [10.738901, -212.2562, ""],
        [3.014988, 39.116939, -8.524544],
        [10.157646, 23.937883, 134.482476],
    ]


@pytest.mark.parametrize(
    "content",
    [
        f"\ufeff{HEADER}\r\nB1,{ROW}\r\n",
        f"\n{HEADER}\n\nB1,{ROW}\n,,,,,,\n",
        f"{HEADER},\nB1,{ROW},\n",
        f"{HEADER}\nB1,{ROW}".replace(",", " , "),
    ],
)
def test_harmless_untidiness(solve_file, content):
    assert solve_file(content).code == 0
    assert [round(float(row["sigma_c"]), 6) for row in written()] == [10.738901]


def test_bad_rows_get_their_reason_and_the_rest_are_solved(solve_file):
    rows = [ROW, "-" + ROW, ROW.replace("500,", "tall,"), ROW.replace("15,", ","), ROW]
    run = solve_file("\n".join([HEADER, *(f"B,{row}" for row in rows)]))
    assert run.code == 1
    assert "2 of 5 cases solved" in run.err
    assert [(row["status"], bool(row["sigma_c"]), row["reason"]) for row in written()] == [
        ("0", True, ""),
        ("2", False, "b must be greater than 0"),
        ("1", False, "h must be a number with a decimal point, not 'tall'"),
        ("1", False, "n must be a number with a decimal point, but it is empty"),
        ("0", True, ""),
    ]


def test_text_stays_text(solve_file):
    ids = ["007", "梁 1", 'a,"b"\nc', "-3", "-", "=1+1", "@A1", "+A1", "\x1b[2J"]
    quoted = ['"{}"'.format(text.replace('"', '""')) for text in ids]
    content = "\n".join(["=" + HEADER, *(f"{cell},{ROW}" for cell in quoted)])
    solve_file(content)
    assert [row["'=id"] for row in written()] == [*ids[:5], "'=1+1", "'@A1", "'+A1", ids[-1]]
    solve_file(content, "-o out.parquet")
    table = pq.read_table("out.parquet")
    assert (table["=id"].to_pylist(), table["b"][0].as_py()) == (ids, 300.0)
    assert "\x1b" not in solve_file(content, "").out


def test_beside_an_exact_name_a_similar_one_passes_through(solve_file):
    run = solve_file(f"{HEADER},N,N [kN],M (kNm),B\nB1,{ROW},0,7,8,9")
    assert "passed through: id, N [kN], M (kNm), B" in run.err
    assert written()[0]["sigma_c"][:7] == "10.7389"


def test_constants_fill_the_rest_and_defaults_are_reported(solve_file):
    run = solve_file("id,n\n1,15\n2,15", "b=300 h=500 As_bot=1473.5 a_bot=50 M=120.5e6 -o out.csv")
    assert [(row["h"], row["sigma_c"][:7]) for row in written()] == [("500", "10.7389")] * 2
    assert "passed through: id" in run.err
    assert "N = 0" in run.err


@pytest.mark.parametrize("name", ["N kN", "N_kN", "N/kN", "Astop", "As_tpo [mm2]", "As_tpo"])
def test_a_misspelt_optional_column_is_not_ignored(solve_file, name):
    content = f"{HEADER},{name}\nB1,{ROW},5"
    meant = "As_top" if "s" in name else "N"
    run = solve_file(content)
    assert run.code == 2
    assert f"has a column {name!r} but no {meant}:" in run.err


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        ("", "", "is empty"),
        (HEADER, "", "no cases"),
        (f"{HEADER}\nB1,{ROW}\nB2,{ROW},5", "", "row 3: 8 cells"),
        (f'{HEADER}\n"B1,{ROW}', "", "row 2: check its quotation marks"),
        (f"{HEADER},b\nB1,{ROW},1", "", "2 columns named 'b'"),
        (f"{HEADER},x\nB1,{ROW},1", "", "a result's name"),
        (f"{HEADER}\nB1,{ROW}", "n=10", "both a column"),
        (f"{HEADER}\nB1,{ROW}", "-o ./in.csv", "is the input file"),
        ("b,h\n1,2", "", "needs As_bot"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused_and_kept(solve_file, content, options, words):
    run = solve_file(content, options)
    assert (run.code, run.out) == (2, "")
    assert words in run.err
    assert Path("in.csv").read_bytes() in (content, str(content).encode())
