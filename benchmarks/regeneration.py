"""Generating and auditing in a copy of the checkout, and a user's law against a built-in one."""

import shutil
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import rckern
from benchmarks import column
from benchmarks.targets import Row, at_most
from benchmarks.timing import side_by_side

CHECKOUT = Path(__file__).parents[1]


def measure() -> list[Row]:
    with TemporaryDirectory() as scratch:
        return [_own_law(Path(scratch)), *_commands(Path(scratch))]


def _own_law(folder: Path) -> Row:
    source = (CHECKOUT / "derivations/laws/parabola_rectangle.py").read_text()
    (folder / "mine.py").write_text(source.replace('"ParabolaRectangle"', '"Mine"'))
    own = column.LAWS | {"concrete": rckern.load_formulas(folder / "mine.py").Mine(fc=column.FC)}
    N = column.loads(20_000)["N"]
    seconds = side_by_side(
        {
            "own": lambda: rckern.moment_curvature(column.SECTION, **own, N=N),
            "built-in": lambda: rckern.moment_curvature(column.SECTION, **column.LAWS, N=N),
        },
        rounds=15,
    )
    return at_most("a user's law / the same built in", seconds["own"] / seconds["built-in"], 1.1)


def _commands(folder: Path) -> list[Row]:
    for part in ("rckern", "derivations", "codegen"):
        shutil.copytree(CHECKOUT / part, folder / part, ignore=shutil.ignore_patterns("*.json"))

    def seconds(command: str) -> float:
        start = time.perf_counter()
        words = [sys.executable, "-m", "rckern", command]
        subprocess.run(words, cwd=folder, check=True, stdout=subprocess.DEVNULL)
        return time.perf_counter() - start

    rows = [at_most("generate everything, s", seconds("generate"), 180)]
    for name in ("rect_stress", "tee_stress", "required_steel"):
        with next(folder.glob(f"derivations/*/{name}.py")).open("a") as page:
            page.write("\n# An edit.\n")
        rows.append(at_most(f"generate after editing {name}, s", seconds("generate"), 10))
    rows.append(("audit everything, s", f"{seconds('audit'):.3g}", "", None))
    return [*rows, at_most("audit an unchanged tree, s", seconds("audit"), 5)]
