"""A building's columns, from a frame program's export to a workbook of governing cases and bars.

Run it in a folder where it may write forces.csv and columns.xlsx. The forces are made up here, in
the layout that ETABS exports.
"""

import subprocess
import sys

import numpy as np
import pandas as pd

STOREYS, COLUMNS, COMBINATIONS = 12, 24, 40


def made_up_export() -> pd.DataFrame:
    """P is tension, so a column's is negative. The wind bends it about either axis."""
    chance = np.random.default_rng(1)
    rows = pd.MultiIndex.from_product(
        [range(1, STOREYS + 1), range(1, COLUMNS + 1), range(1, COMBINATIONS + 1), (0, 3.2)],
        names=["storey", "column", "combination", "Station"],
    ).to_frame(index=False)
    above, share = STOREYS + 1 - rows["storey"], chance.uniform(0.6, 1, COLUMNS)[rows["column"] - 1]
    wind, direction = chance.random(len(rows)), chance.uniform(0, 2 * np.pi, len(rows))
    return pd.DataFrame(
        {
            "Story": "L" + rows["storey"].astype(str),
            "Column": "C" + rows["column"].astype(str),
            "Output Case": "ULS" + rows["combination"].astype(str),
            "Station [m]": rows["Station"],
            "P [kN]": -430 * above * share * (1 - 0.45 * wind),
            "M2 [kN-m]": (90 + 18 * above) * wind * np.sin(direction),
            "M3 [kN-m]": (150 + 28 * above) * wind * np.cos(direction),
        }
    ).round(1)


def rckern(command: str) -> None:
    print(f"$ rckern {command}", flush=True)
    subprocess.run([sys.executable, "-m", "rckern", *command.split()], check=True)


made_up_export().to_csv("forces.csv", index=False)
rckern(
    "size --section rect-column b=450mm h=500mm cover=40mm fc=20MPa fy=435MPa "
    "diameter=16mm,20mm,25mm,32mm bars_b=3,4,5 bars_h=3,4,5 "
    "--input forces.csv --layout etabs --per Story,Column -o columns.xlsx"
)
chosen = pd.read_excel("columns.xlsx")
print(chosen.groupby(["diameter [mm]", "bars_b", "bars_h"])["utilisation"].agg(["size", "max"]))
