"""One table, saved in random combinations of habits, gives the clean result or a refusal."""

import csv
import random
from pathlib import Path

import pytest
from kept_tables import numbers, solve, workbook
from openpyxl.utils import get_column_letter as letter

import rckern

UNITS = {"b": "mm", "h": "mm", "As_bot": "mm2", "a_bot": "mm", "As_top": "mm2", "a_top": "mm"}
UNITS |= {"N": "kN", "M": "kNm"}
GROUPS = {"b": "Section", "h": "Section", "N": "Force", "M": "Moment"}
OTHER_UNITS = {"mm": ("cm", 10), "mm2": ("cm²", 100), "kN": ("tonf", 9.80665), "kNm": ("kN-m", 1)}
CALLOUTS = {1520.1: "3-D25", 2533.5: "5D25", 573: "2-D19"}
MEMBERS = [
    ["G1", 300, 500, 1520.1, 50, 0, 0, 0, 120.5],
    ["G2", 300, 500, 2533.5, 62.5, 573, 50, 350.25, 160],
    ["G3", 450, 700, 1520.1, 55, 0, 0, 1250, 95.5],
    ["G4", 450, 700, 2533.5, 55, 573, 45, -80, 210],
]
WORDS = [
    ("Level 2", "Total", "Note: from the model, rev. C"),
    ("2. Obergeschoss", "Summe", "Hinweis: Stand Mai"),
    ("2階", "合計", "注：設計荷重"),
]


def saved(seed):
    """A file of the members, the options that its owner might add, and whether it must be read."""
    chance = random.Random(seed)

    def habit(share=0.35):
        return chance.random() < share

    is_workbook, (heading, total, note) = habit(0.5), chance.choice(WORDS)
    names, rows = ["id", *UNITS], [list(member) for member in MEMBERS]
    units = ["", *UNITS.values()]
    converted = {unit for unit in OTHER_UNITS if habit(0.25)}
    callouts, none = habit(), chance.choice([0, "", "-"])
    for place, unit in enumerate(list(units)):
        if unit in converted:
            units[place], size = OTHER_UNITS[unit]
        for row in rows if unit else ():
            if names[place].endswith("top") and not row[place]:
                row[place] = none
            elif unit == "mm2" and callouts:
                row[place] = CALLOUTS[row[place]]
            elif unit in converted:
                row[place] /= size
    if renamed := habit(0.1):
        names[-2] = chance.choice(["NEd", "Axial", "P"])

    head, merged, formats = [["Beams of the east wing"], []] * habit(), [], {}
    style = chance.choice(["beside", "below", "above", "groups", "format", "title"])
    if style == "beside":
        form = chance.choice(["{} [{}]", "{} ({})", "{}, {}", "{} / {}"])
        head.append([form.format(n, u) if u else n for n, u in zip(names, units, strict=True)])
    elif style == "title":
        head += [[f"Units: {', '.join(dict.fromkeys(units[1:]))}"], names]
    elif style == "format":
        head += [names] if is_workbook else [names, units]
    else:
        other = [
            f"{GROUPS.get(n, 'Steel')} ({u})" if u and style == "groups" else u
            for n, u in zip(names, units, strict=True)
        ]
        line = len(head) + 1 + (style == "below")
        if habit(0.6):
            other[2] = None
            merged.append(f"B{line}:C{line}")
        head += [names, other] if style == "below" else [other, names]

    body, sums = list(rows), [total, *[None] * 6, *(sum(row[i] for row in rows) for i in (7, 8))]
    if is_workbook and habit():
        rows[1][1:3] = None, None
        merged += [f"{column}{len(head) + 1}:{column}{len(head) + 2}" for column in "BC"]
    if habit():
        body.insert(2, [heading])
        merged += [f"A{len(head) + 3}:I{len(head) + 3}"] * habit(0.5)
    body += [sums] * habit() + [[], [note]] * habit()
    if stale := is_workbook and habit(0.1):
        rows[3][8] = "=I2*2"
    for line, row in enumerate(body, len(head) + 1):
        for place in range(1, len(row) * (style == "format")):
            formats[f"{letter(place + 1)}{line}"] = f'0.0" {units[place]}"'

    options = "--assume si" * habit()
    # As text, a merged unit cannot be told from one that was left out.
    lost = not is_workbook and style in ("below", "above") and None in other
    readable = not (renamed or stale or lost or style == "title")
    if is_workbook:
        return workbook(*head, *body, merged=" ".join(merged), formats=formats), options, readable
    commas = habit()
    with Path("saved.csv").open(
        "w", encoding=chance.choice(["utf-8", "utf-8-sig", "utf-16"]), newline=""
    ) as stream:
        writer = csv.writer(stream, delimiter=";" if commas else ",")
        for row in [*head, *body]:
            cells = [str(c).replace(".", ",") if commas and type(c) is float else c for c in row]
            writer.writerow(cells + [""] * (len(names) - len(cells)) * bool(seed % 2))
    return "saved.csv", options, readable


@pytest.mark.parametrize("batch", range(6))
def test_the_clean_result_or_a_refusal(cli, batch):
    columns = dict(zip(UNITS, [*zip(*MEMBERS, strict=True)][1:], strict=True))
    scaled = {"N": [N * 1e3 for N in columns["N"]], "M": [M * 1e6 for M in columns["M"]]}
    clean = rckern.rect_stress(**columns | scaled, n=15).sigma_c
    for seed in range(50 * batch, 50 * batch + 50):
        table, options, readable = saved(seed)
        run, rows = solve(cli, table, options=options)
        assert (run.code == 0) >= readable, (seed, run.err)
        if run.code == 2:
            assert (run.out, "unforeseen" in run.err) == ("", False), seed
            continue
        found = numbers(rows, "sigma_c")
        assert [row["id"] for row in rows] == [member[0] for member in MEMBERS], seed
        assert (None in found) == (run.code == 1), seed
        for stress, wanted in zip(found, clean, strict=True):
            assert stress is None or stress == pytest.approx(wanted, rel=1e-9), seed
