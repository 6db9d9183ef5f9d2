"""Follow a path to a limit, or to its peak. Written by `rckern generate`. Do not edit."""

import numpy as np

from rckern.generated.kernels._support import maximum, minimum, routine
from rckern.generated.sections import formulas, layout
from rckern.generated.sections.evaluate import (
    Model,
    Path,
    State,
    evaluate,
    in_section_axes,
    part_of,
)
from rckern.generated.sections.limits import FARTHEST, usage
from rckern.generated.sections.machine import moved, size
from rckern.generated.sections.settle import (
    TIGHT,
    advance,
    factorise,
    newton_step,
    rate,
    slope_along,
    unbalanced,
    within_bracket,
)

REACHED, LEVEL, ENDED, LOST = range(4)
NEAR = 1e-10
"""A limit strain is met to within this fraction, and never passed."""


@routine
def shortcut(model: Model, path: Path, near: State, mark: int, first: float) -> tuple[State, bool]:
    """Newton's method on equilibrium and the limit at once: quick, but with no safeguard."""
    state, aim = near, 1.0 - 0.5 * NEAR
    for attempt in range(12):
        if (
            attempt
            and size(unbalanced(path, state)) <= TIGHT * state.scale
            and abs(usage(model, in_section_axes(path, state.at), mark).ratio - aim) <= 0.5 * NEAR
        ):
            return state, True
        at = moved(state.at, 1.0, newton_step(path, state, 0.0 if attempt else first - near.at[2]))
        worst = usage(model, in_section_axes(path, at), mark)
        way = rate(factorise(path, state))
        slope = formulas.strain_at(in_section_axes(path, way), worst.x, worst.y) / worst.limit
        if not slope > 0.0:
            break
        change = minimum(maximum((aim - worst.ratio) / slope, -0.7 * at[2]), 4.0 * at[2])
        at = moved(at, change, way)
        if attempt and worst.limit > 0.0 and path.p == 0.0 and mark == layout.LIMIT:
            # About a compressed fibre, force is nearly linear in the inverse of the curvature.
            stretch = 1.0 / maximum(2.0 - at[2] / state.at[2], 0.4)
            at = moved(state.at, stretch, moved(at, -1.0, state.at))
        state = evaluate(model, path, at)
    return state, False


@routine
def reach(
    model: Model, path: Path, rest: State, mark: int, first: float, beyond: State
) -> tuple[State, int]:
    """The state in which a strain at `mark` is REACHED, or the last before the path ENDED.

    On a plateau the loads leave the strains open, and a state with the final force is LEVEL.
    `first` is a guess at the driven coordinate, and `beyond` a state that is past the mark, or
    else `rest`.
    """
    if model.peak == np.inf:
        state, found = shortcut(model, path, beyond, mark, first)
        if found:
            return state, REACHED
    below = known = rest
    high = beyond.at[2] or np.inf
    x, low, last, retrying, force_beyond = first, 0.0, np.inf, False, np.nan
    for _attempt in range(400):
        trial, settled = advance(model, path, known, x)
        x, miss, slope = trial.at[2], np.nan, np.nan
        if settled:
            worst = usage(model, in_section_axes(path, trial.at), mark)
            miss = worst.ratio - (1.0 - 0.5 * NEAR)
            if abs(miss) <= 0.5 * NEAR:
                return trial, REACHED
            growth = in_section_axes(path, rate(factorise(path, trial)))
            slope = formulas.strain_at(growth, worst.x, worst.y) / worst.limit
        if miss < 0.0:
            below, low = trial, x
        elif not retrying:
            high, force_beyond = x, trial.imbalance[2] if settled else np.nan
        if retrying:
            # Where strain grows steeply along the path, rounding hides the last digits.
            if usage(model, in_section_axes(path, below.at), mark).ratio > 1.0 - 1e-7:
                return below, REACHED
            if abs(force_beyond - below.imbalance[2]) <= 1e-9 * below.scale:
                return below, LEVEL
            if not miss < 0.0:
                return below, ENDED
            high = np.inf
        if high < 1e-9 * first:
            return rest, ENDED
        # `high` may have failed only for being a long leap, so try it once more from close by.
        retrying = low > (1.0 - 1e-11) * high
        known = trial if miss > 0.0 and model.peak == np.inf and not retrying else below
        better = high if retrying else within_bracket(x, miss, slope, low, high, last)
        x, last = better, abs(better - x) if high < np.inf else np.inf
    return below, LOST


@routine
def follow_to_end(model: Model, path: Path, rest: State) -> tuple[State, int, int, int]:
    """The path's last state, a fault, the kind of failure, and the material that failed.

    With both a fault and a failure, the state is sound but is at no limit strain.
    """
    if model.limit == np.inf:
        return rest, layout.NO_LIMIT, layout.NO_FAILURE, -1
    end, outcome = reach(model, path, rest, layout.LIMIT, (1.0 + path.q) * model.limit, rest)
    plane = in_section_axes(path, end.at)
    if end.scale == 0.0 and (path.free[0] or outcome != REACHED):
        return end, layout.NOT_CARRIED, layout.NO_FAILURE, -1
    if outcome == ENDED and model.peak < np.inf:
        softened = usage(model, plane, layout.PEAK)
        if softened.ratio >= 1.0 - 1e-4:
            return end, layout.SOLVED, layout.SOFTENING, softened.material
    if outcome > LEVEL:
        return end, layout.UNVERIFIED, layout.NO_FAILURE, -1
    worst = usage(model, plane, layout.LIMIT)
    fault, material = layout.SOLVED, worst.material
    if abs(worst.limit) == FARTHEST * model.limit:
        fault, material = layout.NO_LIMIT, usage(model, plane, layout.YIELD).material
    elif outcome == LEVEL:
        fault = layout.NOT_CARRIED
    is_steel = part_of(model, material)[layout.STEEL]
    return end, fault, layout.STEEL_FAILS if is_steel else layout.CONCRETE_FAILS, material


@routine
def climb(model: Model, path: Path, rising: State, falling: float) -> State:
    """The peak between a state in which the driven force rises and a place where it falls."""
    for _halving in range(36):
        middle = 0.5 * (rising.at[2] + falling)
        trial, settled = advance(model, path, rising, middle)
        if settled and slope_along(path, trial) > 0.0:
            rising = trial
        else:
            falling = middle
    return rising


@routine
def strongest(model: Model, path: Path, rest: State, end: State) -> tuple[State, bool]:
    """The state with the greatest driven force up to `end`, and whether the path was followed."""
    samples = 16
    best, past_peak = end, False
    # The force can only rise until some fibre has passed its peak.
    previous, outcome = reach(model, path, rest, layout.PEAK, 0.5 * end.at[2], end)
    settled = True
    if outcome != REACHED:
        previous, settled = advance(model, path, rest, 0.0)
    first, span = previous.at[2], end.at[2] - previous.at[2]
    for sample in range(1, samples + 1):
        state = end
        if settled and sample < samples:
            state, settled = advance(model, path, previous, first + span * (sample / samples) ** 2)
        if not settled:
            # A section may well collapse once it is past its peak.
            return best, past_peak
        top = previous
        fell = state.imbalance[2] < previous.imbalance[2] or slope_along(path, state) <= 0.0
        if fell and slope_along(path, previous) > 0.0:
            top = climb(model, path, previous, state.at[2])
        past_peak = past_peak or fell
        within = usage(model, in_section_axes(path, top.at), layout.LIMIT).ratio <= 1.0
        if within and top.imbalance[2] > best.imbalance[2] + 1e-11 * best.scale:
            best = top
        previous = state
    return best, True
