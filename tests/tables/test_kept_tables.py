"""Tables as engineers keep them: with totals, notes, merged cells, and bars called out."""

from pathlib import Path

import numpy as np
import pandas as pd
import polars as pl
import pytest
import xlsxwriter
from kept_tables import B1, BEAM, BEAMS, COLUMN, LOADS, SIGMA_C, numbers, solve, workbook
from pytest import approx

import rckern

TWO_LOADS = "combo,N (kN),Mx (kNm)\n1,1600,200\n2,1800,250\n"
USED = approx([0.4519, 0.5356], abs=1e-4)
NAMES = BEAM.strip().split(",")
ROW = ["B1", 300, 500, 1500, 50, 120]


@pytest.mark.parametrize(
    "row",
    [
        *(
            f"{word},3400,450"
            for word in ["Total", "SUM:", "Summe", "Gesamt", "合計", "計", "Σ", ""]
        ),
        *("Subtotal level 2,3400,450", "2階 小計,3400,450", "Total,3400,", "Total,,", "Total"),
        *("Average,1700,225", "Note: from model rev. C,,", "Anmerkung: Lasten, Stand Mai, 3, b"),
        *("注：荷重は設計値,,", "Loads are factored, see the model, rev. C, and its notes"),
    ],
)
def test_totals_and_notes_are_left_out_and_named(cli, row):
    run, rows = solve(cli, f"{TWO_LOADS}{row}\n", LOADS)
    assert (run.code, numbers(rows, "utilisation"), "row 4" in run.err) == (0, USED, True)


def test_groups_with_headings_and_their_own_totals(cli):
    table = f"{BEAM}Level 1,,,,,\n{B1}Summe,,,1500,,120\n2. OG\n{B1}{B1}Summe,,,3000,,240\n"
    run, rows = solve(cli, table + "Gesamtsumme,900,1500,4500,150,360\n")
    assert (run.code, numbers(rows, "sigma_c")) == (0, [SIGMA_C] * 3)
    assert all(f"row {number} (" in run.err for number in (2, 4, 5, 8, 9))


@pytest.mark.parametrize("label", ["Total", "Total load ULS", "Summer", "Max"])
def test_a_load_that_is_no_sum_is_solved(cli, label):
    run, rows = solve(cli, f"{TWO_LOADS}{label},5500,200\n", LOADS)
    assert (run.code, numbers(rows, "utilisation")[2]) == (0, approx(1.1005, abs=1e-4))


@pytest.mark.parametrize(
    ("subject", "table"),
    [
        *((BEAMS, f"{BEAM}{B1}{row}\n") for row in ["B2,300,500,1500,50,", "B2,,,,,", "7,,,,,"]),
        *((BEAMS, f"{BEAM}{B1}wall,{cell},{cell},,,\n") for cell in ["tbd", "-", "#REF!", "=A1"]),
        (LOADS, "combo,N (kN)\ngravity,900\nwind,\n"),
        (LOADS, "N (kN)\n900\n\n800\n700\n"),
        (LOADS, f"{TWO_LOADS}Total load ULS,,900\n"),
    ],
)
def test_a_row_that_may_be_a_member_stays_unsolved(cli, subject, table):
    run, rows = solve(cli, table, subject)
    assert (run.code, [row["status"] for row in rows].count("1")) == (1, 1)


@pytest.mark.parametrize(
    ("table", "options", "words"),
    [
        (
            f"{TWO_LOADS}Note: My = 80 kNm throughout,,\n",
            "",
            "row 4: My stands in a heading or note",
        ),
        (f"{TWO_LOADS}Old wing (tf),,\n3,160,33\n", "", "row 4: this heading names the unit tf"),
        ("Forces in kN\ncombo,N,Mx\n1,5500,200\n", "", "row 1 names the unit kN"),
        ("Forces in kN\ncombo,N,Mx\n1,5500,200\n", "--assume si", "row 1 names the unit kN"),
        ("combo,N,Mx\n1,5500,200\nAll forces in kN,,\n", "--assume si", "row 3 names the unit kN"),
        ("combo,N,Mx,My\n,kN,kNm,\n1,5500,200,50\n", "--assume si", "'My' has none"),
        ("combo,N,Mx\n,t,tm\n1,550,20\n", "--assume si", "write tf"),
        ("N (tonf),Mx (kip-ft)\n160,33\n", "", "short or the metric ton"),
        ("N (kN),Mx (tonf-ft)\n160,33\n", "", "short, long or metric"),
    ],
)
def test_what_stands_outside_the_columns_is_not_passed_over(cli, table, options, words):
    run, _ = solve(cli, table, LOADS, options)
    assert (run.code, words in run.err) == (2, True)


@pytest.mark.parametrize(
    ("title", "row", "code"),
    [
        ("Units: N and mm", "300,500,1500,50,120e6", 0),
        ("Units: kN, m", "0.3,0.5,0.0015,0.05,120", 0),
        ("Units: mm, mm2, kN-mm", "300,500,1500,50,120e3", 0),
        ("Sizes in mm and forces in kN", "300,500,1500,50,120", 2),
        ("Moments in kNm", "300,500,1500,50,120", 2),
        ("Units: cm, mm2, N", "30,50,1500,5,120e5", 2),
    ],
)
def test_bare_numbers_are_solved_if_their_title_allows_one_system(cli, title, row, code):
    assert solve(cli, f'"{title}"\nb,h,As_bot,a_bot,M\n{row}\n')[0].code == code


@pytest.mark.parametrize("none", ["", "-", "\u2013", "\u30fc", "none"])
def test_a_blank_or_a_dash_for_optional_steel(cli, none):
    head = BEAM.replace("\n", ",As_top (mm2),a_top (mm)\n")
    cells = [f"{none},{none}", f"{none},50", f"600,{none}"]
    run, rows = solve(cli, head + "".join(f"{B1[:-1]},{each}\n" for each in cells))
    assert (numbers(rows, "sigma_c"), "as none" in run.err) == ([SIGMA_C, SIGMA_C, None], True)
    assert solve(cli, f"{BEAM[:-1]},N (kN)\n{B1[:-1]},{none}\n")[0].code == 1


@pytest.mark.parametrize("form", ["{}, {}", "{} / {}", "{}/{}", "{} in {}", "{}\n{}", "{}\n({})"])
def test_a_unit_after_its_name(cli, form):
    headers = [form.format(*name[:-1].split(" (")) for name in NAMES[1:]]
    assert numbers(solve(cli, workbook(headers, ROW[1:]))[1], "sigma_c") == [SIGMA_C]


@pytest.mark.parametrize(
    "units", ["in,in,sq in,in,k-ft", "in.,inches,sq. in.,in.,ft-kips", "in,in,in.²,in,kip-ft."]
)
def test_us_spellings(cli, units):
    run, rows = solve(cli, f"b,h,As_bot,a_bot,M\n{units}\n12,20,2.37,2.5,90\n")
    assert (run.code, float(rows[0]["sigma_c [psi]"])) == (0, approx(1575.2, abs=0.05))


def test_tonf_degrees_and_k(cli):
    run, rows = solve(cli, "N (tonf),Mx (tonf-m)\n160,33\n", LOADS)
    assert (numbers(rows, "utilisation"), run.err.count("metric")) == (
        approx([0.5906], abs=1e-4),
        1,
    )
    turned = solve(cli, "angle (degrees)\n90\n", f"ultimate-moment -s {COLUMN}")[1]
    assert numbers(turned, "axis_angle") == approx([np.pi / 2])
    assert "thousands or kips" in cli(f"solve {LOADS} N=500k").err


@pytest.mark.parametrize(
    ("callout", "area"),
    [
        *((text, 5 * 506.7) for text in ["5-D25", "5D25", "5 - D25", "５−Ｄ２５", "5本D25"]),
        *((text, 4 * 0.79 * 25.4**2) for text in ["4 #8", "4-#8", "(4) #8", "4 No. 8"]),
        *((text, 300 * np.pi) for text in ["3Ø20", "3 ø 20", "3xφ20", "3-20φ", "3T20", "3H20"]),
        *[("3-25M", 1500), ("2 #25", 1020), ("2Ø20 + 2-D13", 200 * np.pi + 253.4)],
    ],
)
def test_bar_callouts(cli, callout, area):
    run, rows = solve(cli, f"{BEAM}B1,300,500,{callout},50,120\nB2,300,500,{area},50,120\n")
    first, second = numbers(rows, "sigma_c")
    assert (first, rows[0]["As_bot (mm2)"], "bars" in run.err) == (approx(second), callout, True)


@pytest.mark.parametrize(
    ("callout", "code"),
    [
        ("4 #10", 2),
        ("3-25", 2),
        ("3x20", 2),
        ("D13@200", 2),
        ("3-D20", 1),
        ("D25", 1),
        ("4 #12", 1),
    ],
)
def test_a_callout_with_two_readings_or_none(cli, callout, code):
    run, rows = solve(cli, f"{BEAM}B1,300,500,{callout},50,120\n")
    assert (run.code, callout in run.err, any(row["x [mm]"] for row in rows)) == (code, True, False)


def test_a_callout_in_us_units_and_in_a_command(cli):
    table = (
        "b (in),h (in),As_bot (in2),a_bot (in),M (k-ft)\n12,20,2 #10,2.5,90\n12,20,2.54,2.5,90\n"
    )
    first, second = numbers(solve(cli, table)[1], "sigma_c")
    assert first == approx(second)
    run = cli(f"solve {BEAMS} b=300mm h=500mm As_bot=3-D25 a_bot=50mm M=120kNm")
    assert ("10.5948" in run.out, "1520.1 mm2" in run.err) == (True, True)


LOAD = [1, 5500, 200, 50]
HEADERS = {
    "units in groups": (
        [["combo", "Force (kN)", "Moments (kNm)"], [None, "N", "Mx", "My"]],
        "A1:A2 C1:D1",
    ),
    "one group": ([["combo", "Loads [kN, kNm]"], [None, "N", "Mx", "My"]], "A1:A2 B1:D1"),
    "merged units": ([["combo", "N", "Mx", "My"], [None, "kN", "kNm"]], "A1:A2 C2:D2"),
    "units above": ([[None, "kN", "kNm"], ["combo", "N", "Mx", "My"]], "C1:D1"),
    "split names": ([["combo", "N (kN)", "M (kNm)"], [None, None, "x", "y"]], "A1:A2 B1:B2 C1:D1"),
    "three rows": (
        [["combo", "Loads"], [None, "N", "Mx", "My"], [None, "kN", "kNm"]],
        "A1:A3 B1:D1 C3:D3",
    ),
    "unmerged groups": ([["combo", "Force (kN)", "Moments (kNm)"], [None, "N", "Mx", "My"]], ""),
    "descriptions": (
        [["combo", "N", "Mx", "My"], [None, "force (kN)", "one (kNm)", "two (kNm)"]],
        "",
    ),
}


@pytest.mark.parametrize("name", HEADERS)
@pytest.mark.parametrize("options", ["", "--assume si"])
def test_headers_of_several_rows(cli, name, options):
    head, merged = HEADERS[name]
    run, rows = solve(cli, workbook(*head, LOAD, merged=merged), LOADS, options)
    assert (run.code, numbers(rows, "utilisation")) == (0, approx([1.115], abs=5e-4))


def test_names_in_either_of_two_rows(cli):
    table = "id,Section,,Steel,,M (kNm)\n,b (mm),h (mm),As_bot (mm2),a_bot (mm),\n" + B1
    run, rows = solve(cli, table)
    assert (run.code, rows[0]["id"], numbers(rows, "sigma_c")) == (0, "B1", [SIGMA_C])


def test_cells_merged_downwards_and_across(cli):
    rest = [[None, None, None, 1500, 50, 90], ["Level 2"], ["C1", 400, None, 1500, 50, 90]]
    run, rows = solve(cli, workbook(NAMES, ROW, *rest, merged="A2:A3 B2:B3 C2:C3 A4:F4 B5:C5"))
    assert numbers(rows, "sigma_c") == [SIGMA_C, approx(7.978, abs=5e-4), None]
    assert ([row["id"] for row in rows], "merged" in run.err) == (["B1", "B1", "C1"], True)
    tall = " ".join(f"{column}2:{column}3" for column in "ABCDEF")
    assert len(solve(cli, workbook(NAMES, ROW, merged=tall))[1]) == 1


@pytest.mark.parametrize(
    ("N", "form"),
    [
        *((5500, form) for form in ['0" kN"', r"0.0\ \k\N", '#,##0 "kN";[Red]-#,##0 "kN"']),
        *[(5500, 'General" kN"'), (5500, "0 [$kN]"), (5.5, '0.00" MN"_)'), (5.5e6, '0.0," kN"')],
    ],
)
def test_units_in_a_number_format(cli, N, form):
    book = workbook(["N", "Mx"], [N, 200], formats={"A2": form, "B2": '0" kN·m"'})
    assert numbers(solve(cli, book, LOADS)[1], "utilisation") == approx([1.1005], abs=1e-4)


def test_number_formats_that_differ(cli):
    formats = {"A2": '0" kN"', "A3": '0.0" MN"'}
    rows = solve(cli, workbook(["N"], [1500], [1.5], [1500], formats=formats), LOADS)[1]
    first, second, bare = numbers(rows, "utilisation")
    assert (first, bare) == (second, None)
    assert "shown in" in solve(cli, workbook(["N [kN]"], [1], [1], formats=formats), LOADS)[0].err
    assert "write tf" in solve(cli, workbook(["N"], [1], formats={"A2": '0" t"'}), LOADS)[0].err


def test_a_formula_that_was_never_calculated(cli):
    with xlsxwriter.Workbook("placeholders.xlsx") as book:
        page = book.add_worksheet()
        for number, row in enumerate([["N (kN)", "Mx (kNm)"], [1600, "=A2/8"], [1600]]):
            page.write_row(number, 0, row)
        page.write_formula("B3", "=A3/8", value=200)
    run, rows = solve(cli, "placeholders.xlsx", LOADS)
    assert (run.code, numbers(rows, "utilisation")) == (1, [None, approx(0.4519, abs=1e-4)])
    assert "never calculated" in rows[0]["reason"]
    all_formulas = workbook(NAMES, ROW, [f"={column}2" for column in "ABCDEF"])
    assert [row["status"] for row in solve(cli, all_formulas)[1]] == ["0", "1"]
    top = workbook([*NAMES, "As_top (mm2)", "a_top (mm)"], [*ROW, "=D2/2", 50])
    assert solve(cli, top)[0].code == 1
    assert "never calculated" in solve(cli, workbook([*NAMES, '="N"'], [*ROW, 5]))[0].err


FRAME = pd.DataFrame({"N [kN]": [1600, 1800], "Mx [kNm]": [200, 250]})


def used(frame, **options):
    return list(
        rckern.solve_frame("utilisation", frame, section=rckern.read_section(COLUMN), **options)[
            "utilisation"
        ]
    )


def test_inputs_in_an_index(cli):
    spaced = FRAME.drop(columns="N [kN]").set_axis(pd.RangeIndex(1600, 2000, 200, name="N [kN]"))
    kept = FRAME.set_index("N [kN]", drop=False)
    for frame in (spaced, FRAME.set_index("N [kN]"), FRAME.set_index(list(FRAME)).assign(id="a")):
        frame.to_parquet("in.parquet")
        assert used(frame) == used(kept) == USED
        assert numbers(solve(cli, "in.parquet", LOADS)[1], "utilisation") == USED


def test_a_frames_totals_levels_and_notes(cli):
    with pytest.warns(UserWarning, match=r"left out as totals: row 2") as caught:
        assert used(pd.concat([FRAME, FRAME.sum().to_frame("Total").T])) == USED
    assert caught[0].filename == __file__
    levels = FRAME.set_axis(pd.MultiIndex.from_tuples([("N", "kN"), ("Mx", "kNm")]), axis=1)
    levels.to_parquet("in.parquet")
    assert used(levels) == numbers(solve(cli, "in.parquet", LOADS)[1], "utilisation") == USED
    assert np.isnan(used(FRAME.reindex(range(3)))[2])


@pytest.mark.parametrize(
    "kind", [pl.Int16, pl.UInt16, pl.UInt64, pl.Int128, pl.Float32, pl.Decimal(9, 2)]
)
def test_polars_types(kind):
    frame = pl.DataFrame(FRAME.to_dict("list")).cast(kind)
    assert used(frame.with_columns(id=pl.col("N [kN]"))) == USED


def test_a_partitioned_folder(cli):
    FRAME.assign(id=["007", "008"]).to_parquet("loads", partition_cols=["id", "N [kN]"])
    Path("loads/_SUCCESS").touch()
    run, rows = solve(cli, "loads", LOADS)
    assert (run.code, numbers(rows, "utilisation"), rows[0]["id"]) == (0, USED, "007")
    assert "in the input folder" in cli(f"solve {LOADS} -i loads -o loads/out.parquet").err
    FRAME.to_parquet("loads/other.parquet")
    assert "differ in the column" in solve(cli, "loads", LOADS)[0].err
    Path("loads/notes.txt").write_text("mine")
    assert "notes.txt is no Parquet file" in solve(cli, "loads", LOADS)[0].err


def test_an_analysis_reads_its_own_results(cli):
    assert cli(f"sweep {LOADS} N=1600kN Mx=200kNm deduct_bars=true -o first.csv").code == 0
    assert "deduct_bars is the same for all rows" in solve(cli, "first.csv", LOADS)[0].err
    run, (row,) = solve(cli, "first.csv", LOADS, "deduct_bars=true")
    assert (run.code, row["earlier.utilisation"]) == (0, row["utilisation"])
