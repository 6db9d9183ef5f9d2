"""The greatest force on a path of loading."""

from typing import NamedTuple

from rckern._core.compiling.routines import routine
from rckern._solvers import layout
from rckern._solvers.sections.evaluate import Model, Path, State, in_section_axes
from rckern._solvers.sections.follow import REACHED, name_the_end, reach, reach_limit
from rckern._solvers.sections.limits import usage
from rckern._solvers.sections.settle import advance, at_rest, slope_along


class Capacity(NamedTuple):
    path: Path
    state: State
    fault: int
    failure: int
    material: int


@routine
def climb(model: Model, path: Path, rising: State, past: State) -> State:
    """The peak between a state in which the driven force rises and one that is past it."""
    falling, up, down = past.at[2], slope_along(path, rising), slope_along(path, past)
    for attempt in range(100):
        width = falling - rising.at[2]
        if up * width <= 1e-12 * rising.scale:
            break
        # Where the slope would cross zero, but in turns with halving, which a kink needs.
        share = min(max(up / (up - down), 1e-3), 0.999) if down < 0.0 and attempt % 3 < 2 else 0.5
        trial, settled = advance(model, path, rising, rising.at[2] + share * width)
        slope = slope_along(path, trial) if settled else 0.0
        if slope > 0.0:
            rising, up = trial, slope
        else:
            falling, down = rising.at[2] + share * width, slope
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
            top = climb(model, path, previous, state)
        past_peak = past_peak or fell
        within = usage(model, in_section_axes(path, top.at), layout.LIMIT).ratio <= 1.0
        if within and top.imbalance[2] > best.imbalance[2] + 1e-11 * best.scale:
            best = top
        previous = state
    return best, True


@routine
def capacity_on(model: Model, path: Path) -> Capacity:
    rest = at_rest(model, path)
    end, outcome = reach_limit(model, path, rest)
    fault, failure, material = name_the_end(model, path, end, outcome)
    if fault and failure:
        # A force that has levelled off is a capacity, even if no strain is at a limit.
        level = abs(slope_along(path, end)) * end.at[2] <= 1e-4 * end.scale
        fault = layout.SOLVED if level or fault == layout.NOT_CARRIED else fault
    if fault or usage(model, in_section_axes(path, end.at), layout.PEAK).ratio <= 1.0:
        return Capacity(path, end, fault, failure, material)
    best, followed = strongest(model, path, rest, end)
    if best.at[2] != end.at[2]:
        softened = usage(model, in_section_axes(path, best.at), layout.PEAK)
        failure, material = layout.SOFTENING, softened.material
    return Capacity(path, best, layout.SOLVED if followed else layout.UNVERIFIED, failure, material)
