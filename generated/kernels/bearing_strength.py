"""Numba kernel of `bearing_strength`.

Written by `rckern generate` from derivations/plates/bearing_strength.py. Do not edit.

Inputs: fc, plate_a, plate_b, a, b, loading, spiral, cm.
Operations a case, outside root finding: 126.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, minimum, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 31
INPUTS = 8
OUTPUTS = 7
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 2, 2, 1, 2, 3, 3, 5, 5, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        fc = work[0 * TILE + row]
        plate_a = work[1 * TILE + row]
        plate_b = work[2 * TILE + row]
        a = work[3 * TILE + row]
        b = work[4 * TILE + row]
        loading = work[5 * TILE + row]
        spiral = work[6 * TILE + row]
        cm = work[7 * TILE + row]

        # distance to the nearest edge
        c = minimum(a, b)
        _t1 = spiral == 0.0
        # a spiral's factor needs cm, such as 10 if in mm
        fault__16 = where(_t1 | (cm > 0.0), 0.0, 16.0)
        _t2 = 2.0*a
        _t3 = 2.0*b
        # the plate must lie inside the block
        fault__15 = where((plate_a <= _t2) & (plate_b <= _t3), fault__16, 15.0)
        # cm must be at least 0
        fault__14 = where(cm >= 0.0, fault__15, 14.0)
        # cm must be a finite number
        fault__13 = where(abs(cm) < np.inf, fault__14, 13.0)
        # spiral must be one of none, niyogi, fitted
        fault__12 = where(spiral >= 0.0, fault__13, 12.0)
        # loading must be one of concentric, eccentric
        fault__11 = where(loading >= 0.0, fault__12, 11.0)
        # b must be greater than 0
        fault__10 = where(b > 0.0, fault__11, 10.0)
        # b must be a finite number
        fault__9 = where(abs(b) < np.inf, fault__10, 9.0)
        # a must be greater than 0
        fault__8 = where(a > 0.0, fault__9, 8.0)
        # a must be a finite number
        fault__7 = where(abs(a) < np.inf, fault__8, 7.0)
        # plate_b must be greater than 0
        fault__6 = where(plate_b > 0.0, fault__7, 6.0)
        # plate_b must be a finite number
        fault__5 = where(abs(plate_b) < np.inf, fault__6, 5.0)
        # plate_a must be greater than 0
        fault__4 = where(plate_a > 0.0, fault__5, 4.0)
        # plate_a must be a finite number
        fault__3 = where(abs(plate_a) < np.inf, fault__4, 3.0)
        # fc must be greater than 0
        fault__2 = where(fc > 0.0, fault__3, 2.0)
        # fc must be a finite number
        fault__1 = where(abs(fc) < np.inf, fault__2, 1.0)

        work[17 * TILE + row] = c
        work[18 * TILE + row] = _t2
        work[19 * TILE + row] = _t3
        work[20 * TILE + row] = fault__1


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        plate_a = work[1 * TILE + row]
        plate_b = work[2 * TILE + row]
        loading = work[5 * TILE + row]
        c = work[17 * TILE + row]
        _t2 = work[18 * TILE + row]
        _t3 = work[19 * TILE + row]
        fault__1 = work[20 * TILE + row]

        case__admitted = fault__1 == 0.0
        _t4 = plate_a >= _t2
        _t5 = plate_b >= _t3
        # the first regime that applies
        case__regime = where(loading == 0.0, 1.0, where(_t4 | _t5, 2.0, 3.0))
        _t6 = 2.0*c
        in__concentric = case__regime == 1.0
        # the largest square about the plate's centre; the largest rectangle about the plate's
        # centre
        side_a = where(in__concentric, _t6, _t2)
        # the largest square about the plate's centre; the largest rectangle about the plate's
        # centre
        side_b = where(in__concentric, _t6, _t3)
        # supporting area
        A_c = side_a*side_b
        # over the loaded area
        spread = A_c/(plate_a*plate_b)
        # the square-root rule, eq. 1
        ratio = np.sqrt(spread)
        # coefficient of cube_root**0
        cube_root__c0 = -spread
        cube_root__high = spread + 1.0
        cube_root__start = np.sqrt(ratio)

        work[18 * TILE + row] = flag(case__admitted)
        work[19 * TILE + row] = flag(_t4)
        work[21 * TILE + row] = flag(_t5)
        work[22 * TILE + row] = case__regime
        work[23 * TILE + row] = side_a
        work[24 * TILE + row] = side_b
        work[25 * TILE + row] = A_c
        work[26 * TILE + row] = ratio
        work[27 * TILE + row] = cube_root__c0
        work[28 * TILE + row] = cube_root__high
        work[29 * TILE + row] = cube_root__start


@helper
def residual_3(cube_root__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    cube_root__c0 = work[27 * TILE + row]
    _f0 = cube_root__c0 + cube_root__root**3
    _f1 = 3.0*cube_root__root**2
    _f2 = 3.0*cube_root__root
    return _f0, _f1, _f2


safeguarded_3 = _roots.safeguarded(residual_3)


@helper
def stage_3(work: Reals, count: int) -> None:
    # Find cube_root__root: the cube-root rule.
    for row in range(TILE):
        x = work[29 * TILE + row]
        work[30 * TILE + row] = _roots.halley(x, residual_3(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[30 * TILE + row]
            work[30 * TILE + row] = _roots.halley(x, residual_3(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[30 * TILE + row]
        x, settled = _roots.last_step(x, residual_3(x, work, row))
        inside = (x >= 0.0) & (x <= work[28 * TILE + row])
        straggles = (work[18 * TILE + row] != 0.0) & ~(settled & inside)
        work[30 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[30 * TILE + row]) and work[18 * TILE + row] != 0.0:
            low, high = 0.0, work[28 * TILE + row]
            work[30 * TILE + row] = safeguarded_3(low, high, work, row)


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        fc = work[0 * TILE + row]
        plate_a = work[1 * TILE + row]
        plate_b = work[2 * TILE + row]
        loading = work[5 * TILE + row]
        spiral = work[6 * TILE + row]
        cm = work[7 * TILE + row]
        c = work[17 * TILE + row]
        _t4 = work[19 * TILE + row] != 0.0
        _t5 = work[21 * TILE + row] != 0.0
        side_a = work[23 * TILE + row]
        side_b = work[24 * TILE + row]
        ratio = work[26 * TILE + row]

        # 1 / 4c^2, with c in cm
        smallness = (1/4)*cm**2/c**2
        _t1 = spiral == 0.0
        # eq. i or ii
        spiral_factor = (
            where(_t1, 1.0, where(spiral == 1.0, 341.0*smallness + 1.0, (173/10)*smallness +
            (23/20)))
        )
        # ultimate pressure under the plate
        sigma_u__value = fc*ratio*spiral_factor
        # ultimate load
        P_u__value = plate_a*plate_b*sigma_u__value
        # 1 within the rule's range, else 0
        in_range__value = (
            where(_t1 & (plate_a <= side_a) & (plate_b <= side_b) & (side_a <= 3.0*plate_a) &
            (side_b <= 3.0*plate_b) & ~(_t4 & _t5 & (loading == 1.0)), 1.0, 0.0)
        )

        work[17 * TILE + row] = spiral_factor
        work[19 * TILE + row] = sigma_u__value
        work[21 * TILE + row] = P_u__value
        work[23 * TILE + row] = in_range__value


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        fault__1 = work[20 * TILE + row]
        case__admitted = work[18 * TILE + row] != 0.0
        case__regime = work[22 * TILE + row]
        A_c = work[25 * TILE + row]
        ratio = work[26 * TILE + row]
        cube_root__root = work[30 * TILE + row]
        spiral_factor = work[17 * TILE + row]
        sigma_u__value = work[19 * TILE + row]
        P_u__value = work[21 * TILE + row]
        in_range__value = work[23 * TILE + row]

        # in_range has no finite value for these inputs
        fault__23 = where(abs(in_range__value) < np.inf, 0.0, 23.0)
        # spiral_factor has no finite value for these inputs
        fault__22 = where(abs(spiral_factor) < np.inf, fault__23, 22.0)
        # ratio_cube_root has no finite value for these inputs
        fault__21 = where(abs(cube_root__root) < np.inf, fault__22, 21.0)
        # ratio has no finite value for these inputs
        fault__20 = where(abs(ratio) < np.inf, fault__21, 20.0)
        # A_c has no finite value for these inputs
        fault__19 = where(abs(A_c) < np.inf, fault__20, 19.0)
        # sigma_u has no finite value for these inputs
        fault__18 = where(abs(sigma_u__value) < np.inf, fault__19, 18.0)
        # P_u has no finite value for these inputs
        fault__17 = where(abs(P_u__value) < np.inf, fault__18, 17.0)
        case__fault = where(case__admitted, fault__17, fault__1)
        case__solved = case__fault == 0.0
        P_u__out = where(case__solved, P_u__value, np.nan)
        sigma_u__out = where(case__solved, sigma_u__value, np.nan)
        A_c__out = where(case__solved, A_c, np.nan)
        ratio__out = where(case__solved, ratio, np.nan)
        ratio_cube_root__out = where(case__solved, cube_root__root, np.nan)
        spiral_factor__out = where(case__solved, spiral_factor, np.nan)
        in_range__out = where(case__solved, in_range__value, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[16 * TILE + row] = case__fault
        work[8 * TILE + row] = P_u__out
        work[9 * TILE + row] = sigma_u__out
        work[10 * TILE + row] = A_c__out
        work[11 * TILE + row] = ratio__out
        work[12 * TILE + row] = ratio_cube_root__out
        work[13 * TILE + row] = spiral_factor__out
        work[14 * TILE + row] = in_range__out
        work[15 * TILE + row] = case__regime_out


def solve_2b029a7b0cafa389(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
    """Fill `outputs` and `codes` (regime, fault, status). An input of length 1 serves every row.

    `work` is scratch space for SLOTS * TILE numbers.
    """
    rows = len(codes[0])
    _tiles.fill(work, inputs)
    for start in range(0, rows, TILE):
        count = min(TILE, rows - start)
        _tiles.load(work, inputs, start, count)

        _tiles.prefetch(outputs[0], start)
        _tiles.prefetch(outputs[1], start)
        _tiles.prefetch(outputs[2], start)
        stage_1(work)
        _tiles.prefetch(outputs[3], start)
        _tiles.prefetch(outputs[4], start)
        _tiles.prefetch(outputs[5], start)
        stage_2(work)
        _tiles.prefetch(outputs[6], start)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_3(work, count)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_5(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
