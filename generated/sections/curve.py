"""Moment against curvature. Written by `rckern generate`. Do not edit.

Inputs: N, angle, sign, the section's size. `option` is BENDING or FREE_BENDING. Outputs: curvature
and moment at first yield, and then the points of curvature, M, cross curvature, cross moment,
eps_0, eps_c and eps_s.
"""

import numpy as np

from rckern.generated.kernels._support import Reals, helper, routine
from rckern.generated.sections import layout
from rckern.generated.sections.capacity import bending_path
from rckern.generated.sections.evaluate import (
    Codes,
    Model,
    Path,
    State,
    Table,
    evaluate,
    in_section_axes,
    load_case,
    model_of,
)
from rckern.generated.sections.follow import REACHED, follow_to_end, reach
from rckern.generated.sections.limits import extreme_strains, set_limits, usage
from rckern.generated.sections.machine import Pointer, pointer, size, skip, tidy
from rckern.generated.sections.settle import advance, at_rest, unbalanced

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


@routine
def trace(
    model: Model, path: Path, start: State, end: State, steps: int, out: Pointer, points: int
) -> bool:
    """Report evenly spaced states after `start`, up to `end`. False if one was not found."""
    step = (end.at[2] - start.at[2]) / steps
    state = start
    before, rate_before = np.nan, np.nan
    for index in range(1, steps):
        known, curvature = state, start.at[2] + index * step
        # Extrapolating a cubic through the last two states leaves one Newton step to take.
        strain, rate = known.at[0], -known.stiffness[2] / known.stiffness[0]
        guess = 5.0 * before - 4.0 * strain + step * (4.0 * rate + 2.0 * rate_before)
        before, rate_before, settled = strain, rate, False
        if known.at[1] == 0.0 and abs(guess - strain - step * rate) < 0.25 * step:
            for _attempt in range(4):
                state = evaluate(model, path, (guess, 0.0, curvature))
                if not state.stiffness[0] > 0.0:
                    break
                if size(unbalanced(path, state)) <= 1e-10 * state.scale:
                    settled = True
                    break
                guess -= state.imbalance[0] / state.stiffness[0]
        if not settled:
            state, settled = advance(model, path, known, curvature)
        if model.peak < np.inf and settled:
            settled = usage(model, in_section_axes(path, state.at), layout.LIMIT).ratio <= 1.0
        if not settled:
            return False
        report(model, path, state, skip(out, index), points)
    report(model, path, end, skip(out, steps), points)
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
            knee, outcome = reach(model, path, rest, layout.YIELD, end.at[2] / beyond, end.at[2])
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


def solve_94b8413c44268914(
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
