"""Measure every target, print the ratios, and exit with 1 if one is missed.

`python -m benchmarks sections`, or any other key of GROUPS, measures only that group.
"""

import sys

from tabulate import tabulate

from benchmarks import closed_forms, columns, families, rectangles, regeneration, sections, sweeps

GROUPS = {
    "rectangles": rectangles.measure,
    "closed-forms": closed_forms.measure,
    "sections": sections.measure,
    "families": families.measure,
    "columns": columns.measure,
    "sweeps": sweeps.measure,
    "regeneration": regeneration.measure,
}
VERDICTS = {True: "met", False: "MISSED", None: ""}


def main() -> int:
    missed = False
    for name in sys.argv[1:] or GROUPS:
        rows = GROUPS[name]()
        table = [(*row[:3], VERDICTS[row[3]]) for row in rows]
        print(f"\n{tabulate(table, (name, 'measured', 'target', ''), disable_numparse=True)}\n")
        missed |= any(row[3] is False for row in rows)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
