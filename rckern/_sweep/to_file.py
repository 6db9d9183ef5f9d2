"""Stream a sweep into a file, here or on a cluster."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from rckern._io.formats import check_fits_sheet, format_of
from rckern._io.lookup import task_and_inputs
from rckern._io.units import UnitChoice, settle
from rckern._sweep.grid import Grid
from rckern._sweep.progress import progress_bar
from rckern._sweep.selection import Sweep, Tally


def sweep_to_file(
    problem: Callable[..., Any] | str,
    path: str | os.PathLike[str],
    /,
    *,
    where: str | None = None,
    minimise: str | None = None,
    maximise: str | None = None,
    per: str | Sequence[str] = (),
    client: Any = None,
    units: str | None = None,
    assume: str | None = None,
    **inputs: Any,
) -> Tally:
    """Solve every combination of the inputs in blocks, as `rckern sweep` does.

    Returns the number of `cases`, that of the `rows` written, and the `unsolved` by reason.

    Args:
        problem, units, assume, inputs: as for `sweep`
        path: a .parquet, .csv, .xlsx or .json file
        where: a condition that a row must meet, such as "sigma_c <= 10 MPa"
        minimise, maximise: keep only the row with the least, or the greatest, of this expression
        per: keep such a row for each combination of these inputs
        client: a Dask client or a scheduler's address; `path` is then a folder of Parquet files
    """
    task, given = task_and_inputs(problem, inputs)
    grid = Grid.of(*settle(task, given, UnitChoice.named(units, assume)))
    return write_sweep(Sweep.of(grid, where, minimise, maximise, per), os.fspath(path), client)


def write_sweep(sweep: Sweep, output: str, client: Any = None, decimal: str = "point") -> Tally:
    grid, tally = sweep.grid, Tally()
    if format_of(output) == "xlsx" and not sweep.selects:
        check_fits_sheet(grid.cases * grid.points)
    with progress_bar(grid.cases) as progress:
        if client is not None:
            from rckern._sweep.cluster import sweep_on_cluster

            return sweep_on_cluster(sweep, Path(output), client, progress)
        from rckern._io.writing.files import write_blocks  # pyarrow is slow to import.

        write_blocks(output, grid.task, sweep.blocks(range(grid.cases), tally, progress), decimal)
    return tally
