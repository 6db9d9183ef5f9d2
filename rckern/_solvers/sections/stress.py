"""The stresses under given loads.

Inputs: N, Mx, My, the section's size. The geometry starts with x, y and material of `option` bars.
Outputs: sigma_c, x, axis angle, the plane (3), the residual, each material's greatest stress and
then its least, and each bar's stress. With `option` < 0, the stiffness (6) alone.
"""

import numpy as np

from rckern._core.compiling.routines import helper, maximum, minimum, routine
from rckern._solvers import layout
from rckern._solvers.machine import Pointer, Vector, size, skip, tidy
from rckern._solvers.sections.cases import over_cases
from rckern._solvers.sections.evaluate import (
    Model,
    Path,
    constants_of,
    in_section_axes,
    integrate,
    part_of,
)
from rckern._solvers.sections.limits import neutral_axis, strain_range, stress_of, usage
from rckern._solvers.sections.settle import at_rest, factorise, leap
from rckern.generated.formulas import sections as formulas


@helper
def report_stresses(model: Model, plane: Vector, bars: int, out: Pointer) -> None:
    out[0] = 0.0
    for material in range(model.materials):
        least, greatest = strain_range(model, material, plane)
        peak = constants_of(model, material)[layout.PEAK + 1]
        highest = stress_of(model, material, maximum(least, minimum(greatest, peak)))
        lowest = stress_of(model, material, least)
        if greatest > peak:
            lowest = minimum(lowest, stress_of(model, material, greatest))
        present = least <= greatest
        out[7 + material] = highest if present else np.nan
        out[7 + model.materials + material] = lowest if present else np.nan
        if not part_of(model, material)[layout.STEEL]:
            out[0] = maximum(highest, out[0])
    for bar in range(bars):
        place = skip(model.geometry, 3 * bar)
        strain, grade = formulas.strain_at(plane, place[0], place[1]), int(place[2])
        stress = np.nan if grade < 0 else stress_of(model, grade, strain)
        out[7 + 2 * model.materials + bar] = stress


@routine
def solve_case(model: Model, bars: int, out: Pointer, width: int) -> tuple[int, int, int]:
    N, Mx, My, length = model.row[0], model.row[1], model.row[2], model.row[3]
    load = (N / length**2, Mx / length**3, My / length**3)
    path = Path(1.0, 0.0, 0.0, 1.0, load, (1.0, 1.0, 1.0))
    state, settled = leap(model, path, at_rest(model, path), 0.0)
    if not settled:
        return layout.UNBALANCED, 0, -1
    plane = tidy(in_section_axes(path, state.at))
    # A load that is exactly the capacity passes, though rounding may strain it a hair further.
    if model.limit < np.inf and usage(model, plane, layout.LIMIT).ratio > 1.0 + 1e-6:
        return layout.PAST_LIMIT, 0, -1
    depth, curvature, angle = neutral_axis(model, plane)
    if bars < 0:
        cos, sin = (np.cos(angle), np.sin(angle)) if curvature else (1.0, 0.0)
        _, turned, _ = integrate(model, plane[0], curvature, cos, sin)
        stiffness = formulas.turn_stiffness_back(turned, cos, sin)
        for index in range(6):
            out[index] = stiffness[index]
        return layout.SOLVED, 0, -1
    report_stresses(model, plane, bars, out)
    factors = factorise(path, state)
    weakest = max(factors.inverse_1, factors.inverse_2, 1.0 / abs(factors.stiffness))
    # With no stiffness in some direction, the load does not determine the plane.
    known = 1.0 if weakest * factors.floor < 1e-2 else np.nan
    out[1], out[2] = known * depth * length, known * angle
    out[3], out[4], out[5] = known * plane[0], known * plane[1] / length, known * plane[2] / length
    out[6] = size(state.imbalance) / size(load) if size(load) else 0.0
    return layout.SOLVED, 0, -1


solve = over_cases(solve_case)
