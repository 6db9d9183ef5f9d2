"""Moment against curvature. Written by `rckern generate`. Do not edit.

Inputs: N, angle, sign, the section's size. `option` is BENDING or FREE_BENDING. Outputs: curvature
and moment at first yield, and then the points of curvature, M, cross curvature, cross moment,
eps_0, eps_c and eps_s.
"""

import numpy as np

from rckern.generated.kernels._support import Reals, helper, maximum, minimum, routine, where
from rckern.generated.sections import formulas, layout
from rckern.generated.sections.capacity import bending_path
from rckern.generated.sections.evaluate import (
    Codes,
    Model,
    Path,
    State,
    Table,
    constants_of,
    in_section_axes,
    load_case,
    model_of,
    part_of,
)
from rckern.generated.sections.follow import REACHED, follow_to_end, reach
from rckern.generated.sections.limits import extreme_strains, set_limits, usage
from rckern.generated.sections.machine import Pointer, call_sweep, pointer, size, skip, tidy
from rckern.generated.sections.settle import advance, at_rest, factorise, rate

SERIES = 7


@helper
def report(model: Model, path: Path, state: State, out: Pointer, points: int) -> None:
    sign, length = model.row[2], model.row[3]
    per_length, volume = sign / length, sign * length**3
    _, cross, along = tidy((state.scale, state.imbalance[1], state.imbalance[2]))
    out[0], out[points] = state.at[2] * per_length, along * volume
    out[2 * points], out[3 * points] = state.at[1] * per_length, cross * volume
    out[4 * points] = state.at[0]
    out[5 * points], out[6 * points] = extreme_strains(model, in_section_axes(path, state.at))


@helper
def sweep(model: Model, path: Path, first: int, last: int) -> None:
    """The forces of the planes in these lanes."""
    work = skip(model.sums, first)
    for lane in range(last - first):
        work[layout.FORCE + lane] = work[layout.MOMENT + lane] = 0.0
        work[layout.CROSS_MOMENT + lane] = work[layout.SLOPE + lane] = 0.0
    for material in range(model.materials):
        part, constants = part_of(model, material), constants_of(model, material)
        geometry = skip(model.geometry, part[layout.START])
        edges, lines, points = part[layout.EDGES], part[layout.LINES], part[layout.POINTS]
        call_sweep(
            part[layout.SWEEP],
            (geometry, edges, lines, points, last - first, constants, path.cos, path.sin, work),
        )


@helper
def lane_miss(path: Path, work: Pointer, lane: int) -> tuple[float, bool]:
    """A lane's axial imbalance, and whether it passes the check."""
    forces = work[layout.FORCE + lane], work[layout.MOMENT + lane], work[layout.CROSS_MOMENT + lane]
    axial, cross, _ = formulas.imbalance(forces, path.load, 0.0, 1.0)
    return axial, abs(axial) + path.free[1] * abs(cross) <= 1e-10 * size(forces) < np.inf


@routine
def settle_lanes(model: Model, path: Path, lanes: int) -> None:
    """Newton's method on all at once, in whole vectors of four. A lane may be left unsettled."""
    work = model.sums
    first, last = 0, (lanes + 3) // 4 * 4
    for lane in range(lanes, last):
        work[layout.EPS_0 + lane] = work[layout.EPS_0 + lanes - 1]
        work[layout.CURVATURE + lane] = work[layout.CURVATURE + lanes - 1]
    sweep(model, path, first, last)
    for _attempt in range(8):
        while first < last and lane_miss(path, work, first)[1]:
            first += 1
        while first < last and lane_miss(path, work, last - 1)[1]:
            last -= 1
        if first == last:
            return
        first, last = first // 4 * 4, (last + 3) // 4 * 4
        for lane in range(first, last):
            # No step moves the neutral axis by more than half the section's size.
            step = lane_miss(path, work, lane)[0] / maximum(work[layout.SLOPE + lane], 1e-300)
            longest = work[layout.CURVATURE + lane]
            work[layout.EPS_0 + lane] -= minimum(maximum(step, -longest), longest)
        sweep(model, path, first, last)


@routine
def trace_at_once(
    model: Model, path: Path, start: State, end: State, steps: int, out: Pointer, points: int
) -> bool:
    """As `trace`, where no law softens and the neutral axis does not turn."""
    work, sign, length = model.sums, model.row[2], model.row[3]
    per_length, volume = sign / length, sign * length**3
    top, bottom = extreme_strains(model, in_section_axes(path, (0.0, 0.0, 1.0)))
    span, rise = end.at[2] - start.at[2], end.at[0] - start.at[0]
    # The first guess is the cubic that meets both ends with their slopes.
    early, late = span * rate(factorise(path, start))[0], span * rate(factorise(path, end))[0]
    for done in range(1, steps, layout.LANES):
        lanes, into = min(steps - done, layout.LANES), skip(out, done)
        for lane in range(lanes):
            t = (done + lane) * (1.0 / steps)
            bend = (1.0 - t) * ((1.0 - t) * (early - rise) - t * (late - rise))
            work[layout.EPS_0 + lane] = start.at[0] + t * (rise + bend)
            work[layout.CURVATURE + lane] = start.at[2] + t * span
        settle_lanes(model, path, lanes)
        # One loop a series, so that each vectorises.
        for lane in range(lanes):
            into[lane] = work[layout.CURVATURE + lane] * per_length
        for lane in range(lanes):
            along = work[layout.MOMENT + lane]
            into[points + lane] = where(lane_miss(path, work, lane)[1], along * volume, np.nan)
        for lane in range(lanes):
            into[2 * points + lane] = 0.0
        for lane in range(lanes):
            along, cross = work[layout.MOMENT + lane], work[layout.CROSS_MOMENT + lane]
            into[3 * points + lane] = volume * tidy((work[layout.FORCE + lane], cross, along))[1]
        for series in range(3):
            level = (0.0, top, bottom)[series]
            for lane in range(lanes):
                plane = (work[layout.EPS_0 + lane], work[layout.CURVATURE + lane], 0.0)
                into[(4 + series) * points + lane] = formulas.strain_at(plane, 0.0, level)
        # Only now, since the safeguarded solver uses the same scratch.
        for lane in range(lanes):
            if np.isnan(into[points + lane]):
                state, settled = advance(model, path, end, into[lane] / per_length)
                if not settled:
                    return False
                report(model, path, state, skip(into, lane), points)
    return True


@routine
def trace(
    model: Model, path: Path, start: State, end: State, steps: int, out: Pointer, points: int
) -> bool:
    """Report evenly spaced states after `start`, up to `end`. False if one was not found."""
    report(model, path, end, skip(out, steps), points)
    if model.peak == np.inf and abs(start.at[1]) + abs(end.at[1]) <= 1e-13 * end.at[2]:
        return trace_at_once(model, path, start, end, steps, out, points)
    state = start
    for index in range(1, steps):
        curvature = start.at[2] + index * (end.at[2] - start.at[2]) / steps
        state, settled = advance(model, path, state, curvature)
        if not settled or usage(model, in_section_axes(path, state.at), layout.LIMIT).ratio > 1.0:
            return False
        report(model, path, state, skip(out, index), points)
    return True


@routine
def solve_case(model: Model, kind: int, out: Pointer, width: int) -> tuple[int, int, int]:
    points, series = (width - 2) // SERIES, skip(out, 2)
    model, path = set_limits(model), bending_path(model.row, kind)
    rest = at_rest(model, path)
    start, settled = advance(model, path, rest, 0.0)
    plane = in_section_axes(path, start.at)
    if not settled or usage(model, plane, layout.LIMIT).ratio > 1.0:
        return layout.NOT_CARRIED, 0, -1
    end, fault, failure, material = follow_to_end(model, path, rest)
    if fault:
        return fault, 0, -1
    report(model, path, start, series, points)

    out[0] = out[1] = np.nan
    steps, elastic_steps, knee = points - 1, 0, start
    beyond = usage(model, in_section_axes(path, end.at), layout.YIELD).ratio
    if usage(model, plane, layout.YIELD).ratio >= 1.0 - 1e-9:
        out[0], out[1] = series[0], series[points]
    elif beyond >= 1.0 - 1e-9:
        knee, outcome = end, REACHED
        if beyond > 1.0 + 1e-9:
            knee, outcome = reach(model, path, rest, layout.YIELD, end.at[2] / beyond, end)
        if outcome != REACHED:
            return layout.UNVERIFIED, 0, -1
        report(model, path, knee, skip(series, steps), points)
        out[0], out[1] = series[steps], series[points + steps]
        if beyond > 1.0 + 1e-9 and steps > 1:
            # First yield is a point of the curve, with at least a third of the others before it.
            share = max(knee.at[2] / end.at[2], 1 / 3)
            elastic_steps = min(int(share * steps + 0.5), steps - 1)
    traced = elastic_steps == 0 or trace(model, path, start, knee, elastic_steps, series, points)
    later, knee = skip(series, elastic_steps), knee if elastic_steps else start
    if not (traced and trace(model, path, knee, end, steps - elastic_steps, later, points)):
        return layout.UNVERIFIED, 0, -1
    return layout.SOLVED, failure, material


def solve_d879fa42f15159b3(
    parts: Table,
    geometry: Reals,
    row: Reals,
    fixed: Reals,
    slots: Table,
    varying: Reals,
    option: int,
    outputs: Reals,
    codes: Codes,
) -> None:
    """A case's row is `fixed`, with a column of `varying` put into `slots`."""
    width = outputs.shape[1]
    for case in range(len(outputs)):
        out = skip(pointer(outputs), case * width)
        fault, failure, material = int(codes[case, layout.FAULT]), layout.NO_FAILURE, -1
        if not fault:
            load_case(row, fixed, slots, varying, case)
            model = model_of(parts, geometry, row)
            fault, failure, material = solve_case(model, option, out, width)
        if fault:
            failure, material = layout.NO_FAILURE, -1
        for column in range(width):
            # Adding zero turns -0.0 into 0.0.
            out[column] = np.nan if fault else out[column] + 0.0
        codes[case, layout.FAULT] = fault
        codes[case, layout.FAILURE] = failure
        codes[case, layout.MATERIAL] = material
