"""The targets of families of sections, and of schedules."""

import tracemalloc

import numpy as np
import pandas as pd

import rckern
from benchmarks.column import BAR_AREA, LAWS, SECTION, loads
from benchmarks.targets import Row, at_most
from benchmarks.timing import side_by_side
from rckern import shapes

MEMBERS = 200_000


def rectangles(b: object, h: object, area: object) -> rckern.Section:
    """With eight bars, as the fixed section has."""
    x, y = np.divide(b, 2) - 50, np.divide(h, 2) - 50
    bars = [
        *shapes.bar_row(start=(-x, -y), end=(x, -y), count=3, area=area),
        *shapes.bar_row(start=(-x, 0), end=(x, 0), count=2, area=area),
        *shapes.bar_row(start=(-x, y), end=(x, y), count=3, area=area),
    ]
    return rckern.Section(shapes.rectangle(b=b, h=h), bars)


def against_one_section() -> list[Row]:
    sizes = np.random.default_rng(2).uniform(0.8, 1.2, (3, MEMBERS)) * [[400], [600], [BAR_AREA]]
    N = loads(MEMBERS)["N"]
    assert not rckern.ultimate_moment(rectangles(*sizes), **LAWS, N=N).status.any()
    seconds = side_by_side(
        {
            "fixed": lambda: rckern.ultimate_moment(SECTION, **LAWS, N=N),
            "family": lambda: rckern.ultimate_moment(rectangles(*sizes), **LAWS, N=N),
        },
        rounds=15,
    )
    print(f"a member of a family: {seconds['family'] / MEMBERS * 1e6:.2f} µs, made and solved")
    return [
        at_most(
            "200,000 rectangles / one under as many loads", seconds["family"] / seconds["fixed"], 3
        )
    ]


def memory() -> list[Row]:
    def peak(sides: int) -> int:
        d = np.linspace(500, 900, 1_000_000)
        tracemalloc.start()
        pile = rckern.Section(
            shapes.circle(d=d, sides=sides), shapes.bar_circle(d=d - 100, count=8, area=BAR_AREA)
        )
        rckern.ultimate_moment(pile, **LAWS, N=1e6)
        found = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return found

    few, many = peak(8), peak(64)
    print(f"a million round columns: {many / 1e6:.0f} MB at the peak, results included")
    return [at_most("peak memory with 64 vertices / with 8", many / few, 1.2)]


def schedule() -> list[Row]:
    chance, rows = np.random.default_rng(3), 100_000
    sections = {f"C{i}": rectangles(400 + i, 600 + i, BAR_AREA) for i in range(200)}
    frame = pd.DataFrame(loads(rows) | {"Column": chance.choice(list(sections), rows)})
    options = {"maximise": "utilisation", "per": "Column"}
    seconds = side_by_side(
        {
            "one": lambda: rckern.solve_frame(
                "utilisation", frame, section=SECTION, **LAWS, **options
            ),
            "many": lambda: rckern.solve_frame(
                "utilisation", frame, section=sections, section_by="Column", **LAWS, **options
            ),
        },
        rounds=5,
    )
    print(f"100,000 rows over 200 sections: {seconds['many']:.2f} s")
    return [at_most("those rows over 200 sections / over one", seconds["many"] / seconds["one"], 5)]


def measure() -> list[Row]:
    return [*against_one_section(), *memory(), *schedule()]
