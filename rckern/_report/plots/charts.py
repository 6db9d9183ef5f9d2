"""Results over one, two or three inputs: sweeps and design charts."""

import math
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.figure import Figure

from rckern._core.status import CaseError
from rckern._core.words import unknown_name
from rckern._report.plots.canvas import Scale, is_own_figure, new_panels
from rckern._report.plots.series import Series

MOST_LINES, MOST_PANELS, USUAL_RESULTS = 12, 32, 6


def chosen(results: Mapping[str, Series], show: Sequence[str]) -> list[Series]:
    """Those to `show`, or else the first few that vary."""
    for name in show:
        if name not in results:
            raise CaseError(unknown_name("result", name, results))
    finite = {name: each.values[np.isfinite(each.values)] for name, each in results.items()}
    present = [name for name in show or results if finite[name].size]
    if not present:
        raise CaseError("there is nothing to plot: no case has these results")
    varying = [name for name in present if np.ptp(finite[name]) > 1e-9 * abs(finite[name]).max()]
    return [results[name] for name in show or (varying or present)[:USUAL_RESULTS]]


def chart(axes: Sequence[Series], results: Sequence[Series], scale: Scale) -> Figure:
    """The longest axis runs across. A second gives lines or a map, and a third gives panels."""
    if not 1 <= len(axes) <= 3:
        listed = f", not {', '.join(each.name for each in axes)}" * bool(axes)
        raise CaseError(f"a plot of these results needs one to three inputs that vary{listed}")
    order = sorted(range(len(axes)), key=lambda i: (_is_names(axes[i]), -len(axes[i].values)))
    shape = [len(each.values) for each in axes]
    across, other, third = [*(axes[i] for i in order), None, None][:3]
    assert across is not None
    layers = len(third.values) if third else 1
    if layers * len(results) > MOST_PANELS:
        raise CaseError(f"the plot would have over {MOST_PANELS} panels; show fewer results")

    count = layers * len(results)
    columns = layers if 1 < layers <= 4 else 2 if count == 4 else min(count, 3)
    rows = math.ceil(count / columns)
    size = (7, 4.8) if count == 1 else (4.3 * columns + 1, 3.4 * rows)
    panels = new_panels(size, rows, columns)
    for spare in panels[count:]:
        spare.remove()
    for number, result in enumerate(results):
        values = scale(result.values, result.dimension).reshape(shape).transpose(order)
        values = np.ma.masked_invalid(values.reshape(len(across.values), -1, layers))
        for layer in range(layers):
            panel = panels[number * layers + layer]
            label = scale.label(result.name, result.dimension)
            if other and len(other.values) > MOST_LINES and not _is_names(other):
                _map(panel, across, other, values[..., layer], label, scale)
            else:
                _lines(panel, across, other, values[..., layer], label, scale)
            title = third.at(layer, scale) if third else textwrap.fill(result.meaning, 48)
            panel.set(xlabel=scale.label(across.name, across.dimension), title=title)
    figure: Figure = panels[0].figure
    if other and (keys := panels[0].get_legend_handles_labels())[0]:
        name = scale.label(other.name, other.dimension)
        if is_own_figure():
            figure.legend(*keys, title=name, loc="outside right center")
        else:
            panels[0].legend(title=name)
    return figure


def _is_names(axis: Series) -> bool:
    return axis.values.dtype.kind in "UOT"


def _places(axis: Series, scale: Scale) -> tuple[Any, Any]:
    """In rising order, and that order."""
    order = np.arange(len(axis.values)) if _is_names(axis) else np.argsort(axis.values)
    return axis.values if _is_names(axis) else scale(axis.values[order], axis.dimension), order


def _lines(
    panel: Any, across: Series, other: Series | None, values: Any, label: str, scale: Scale
) -> None:
    x, order = _places(across, scale)
    apart = _is_names(across) or across.name == "case"
    style = "o" if apart else ".-" if len(x) <= 15 else "-"
    for index, line in enumerate(values[order].T):
        named = {}
        if other:
            value = other.values[index]
            text = value if _is_names(other) else f"{scale(value, other.dimension):.5g}"
            colour = colormaps["viridis"](0.88 * index / (len(other.values) - 1))
            named = {"label": text, "color": colour}
        gaps = [] if apart else _poles(line.filled(np.nan))
        panel.plot(
            np.insert(x, gaps, x[gaps]),
            np.insert(line.filled(np.nan), gaps, np.nan),
            style,
            **named,
        )
        if len(gaps):
            panel.set_yscale(
                "symlog",
                linthresh=10 ** np.ceil(np.log10(np.median(abs(values.compressed())) or 1)),
            )
    if panel.get_yscale() == "symlog":
        panel.yaxis.set_major_formatter("{x:g}")
    if _is_names(across):
        panel.tick_params(axis="x", labelrotation=90 * (len(x) > 3))
    elif apart:
        panel.locator_params(axis="x", integer=True)
    else:
        # Where no case is solved, the plot shows a gap.
        panel.update_datalim([(x[0], 0), (x[-1], 0)], updatey=False)
        panel.autoscale_view()
    panel.set_ylabel(label)


def _poles(line: Any) -> Any:
    """Where a line grows, and comes back from the other side: it must not be joined there."""
    size = np.abs(np.pad(line, 1, constant_values=np.nan))
    grows, shrinks = size[1:-2] > size[:-3], size[2:-1] > size[3:]
    return 1 + np.flatnonzero((line[:-1] * line[1:] < 0) & grows & shrinks)


def _map(panel: Any, across: Series, other: Series, values: Any, label: str, scale: Scale) -> None:
    (x, x_order), (y, y_order) = _places(across, scale), _places(other, scale)
    values = values[x_order][:, y_order].T
    panel.set(ylabel=scale.label(other.name, other.dimension), facecolor="0.85")
    panel.grid(False)
    if values.count() and values.min() < values.max():
        filled = panel.contourf(x, y, values, 10, cmap="YlGnBu")
        panel.contour(filled, colors="0.3", linewidths=0.4)
    else:
        filled = panel.pcolormesh(x, y, values, cmap="YlGnBu")
    panel.figure.colorbar(filled, ax=panel, label=label + "; grey: none" * bool(values.mask.any()))
