"""The rows that a sweep keeps, over its inputs."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from rckern._core.records import Input, Output
from rckern._core.status import CaseError
from rckern._io.task import as_argument
from rckern._report.plots.canvas import Scale, styled
from rckern._report.plots.charts import chart, chosen
from rckern._report.plots.series import Series
from rckern._sweep.progress import progress_bar
from rckern._sweep.selection import Sweep, Tally


@styled
def plot_sweep(sweep: Sweep, show: Sequence[str]) -> Figure:
    """With best rows, the inputs that they were picked from are results too."""
    grid, task = sweep.grid, sweep.grid.task
    inputs = {each.name: each for each in task.inputs}
    varying = [name for name, axis in grid.axes.items() if len(axis) > 1]
    if sweep.picks and not sweep.per:
        raise CaseError("one best row makes no plot; keep one for each value of an input, with per")
    over = [name for name in sweep.per or varying if name in varying]
    drawn: list[Input | Output] = [
        inputs[n] for n in varying if n not in over and not inputs[n].options
    ]
    drawn += [e for e in task.outputs if e.name not in task.per_point and e.dimension != "failure"]

    with progress_bar(grid.cases) as progress:
        rows = sweep.kept(range(grid.cases), Tally(), progress)
    places = sweep.group_of(rows) if sweep.picks else rows // grid.points
    values = {e.name: np.full(sweep.groups if sweep.picks else grid.cases, np.nan) for e in drawn}
    start = 0
    for block in grid.rows(rows):
        stop = start + len(np.asarray(block["status"]))
        for name, array in values.items():
            array[places[start:stop]] = block[name]
        start = stop

    axes = [Series.of(inputs[name], as_argument(inputs[name], grid.axes[name])) for name in over]
    results = {each.name: Series.of(each, values[each.name]) for each in drawn}
    return chart(axes, chosen(results, show), Scale.of(task.system))
