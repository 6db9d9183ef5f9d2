"""Numba kernel of `skew_square_design`.

Written by `rckern generate` from derivations/sections/skew_square_design.py. Do not edit.

Inputs: N, e, a, n, theta, sigma_c_allow, sigma_s_allow.
Operations a case, outside root finding: 106.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, maximum, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 17
INPUTS = 7
OUTPUTS = 3
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 3, 3, 3, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        N = work[0 * TILE + row]
        e = work[1 * TILE + row]
        a = work[2 * TILE + row]
        n = work[3 * TILE + row]
        theta = work[4 * TILE + row]
        sigma_c_allow = work[5 * TILE + row]

        _t1 = abs(np.sin(theta))
        _t2 = abs(np.cos(theta))
        # by symmetry, theta may be taken from 0 to 45 deg
        tan_theta = minimum(_t1, _t2)/maximum(_t1, _t2)
        _t3 = tan_theta**2
        _t4 = _t3 + 3.0
        _t5 = tan_theta + 1.0
        _t6 = 12.0*_t5
        # the steel's forces cancel, so the concrete alone carries N
        gross = N*_t6/(_t4*sigma_c_allow)
        # the square's side
        side = np.sqrt(gross)
        _t7 = 1.0/side
        # relative cover
        gamma = _t7*a
        _t8 = np.sqrt(_t3 + 1.0)
        _t9 = (1/12)/_t5
        # the steel supplies the rest of the moment
        p = _t6*_t7*(_t4*_t9*e - _t8*_t9*side)/(_t8*n*(gamma*(64.0*gamma - 64.0) + 16.0))

        work[12 * TILE + row] = gross
        work[13 * TILE + row] = side
        work[14 * TILE + row] = gamma
        work[15 * TILE + row] = p


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        e = work[1 * TILE + row]
        a = work[2 * TILE + row]
        n = work[3 * TILE + row]
        theta = work[4 * TILE + row]
        sigma_c_allow = work[5 * TILE + row]
        sigma_s_allow = work[6 * TILE + row]
        side = work[13 * TILE + row]
        gamma = work[14 * TILE + row]
        p = work[15 * TILE + row]

        # steel stress at the corners
        stress = -n*sigma_c_allow*(2.0*gamma - 1.0)
        # the steel is overstressed; lower sigma_c_allow
        fault__18 = where(stress <= sigma_s_allow, 0.0, 18.0)
        # e is too large: it needs more steel than concrete
        fault__17 = where(4.0*p < 1.0, fault__18, 17.0)
        # e is too small: more than half is compressed, even with no steel
        fault__16 = where(p >= 0.0, fault__17, 16.0)
        # a must be less than half of the side that N needs
        fault__15 = where(2.0*a < side, fault__16, 15.0)
        # sigma_s_allow must be greater than 0
        fault__14 = where(sigma_s_allow > 0.0, fault__15, 14.0)
        # sigma_s_allow must be a finite number
        fault__13 = where(abs(sigma_s_allow) < np.inf, fault__14, 13.0)
        # sigma_c_allow must be greater than 0
        fault__12 = where(sigma_c_allow > 0.0, fault__13, 12.0)
        # sigma_c_allow must be a finite number
        fault__11 = where(abs(sigma_c_allow) < np.inf, fault__12, 11.0)
        _t10 = abs(theta)
        # theta must be in radians, from -2 pi to 2 pi
        fault__10 = where(_t10 <= 6.2832, fault__11, 10.0)
        # theta must be a finite number
        fault__9 = where(_t10 < np.inf, fault__10, 9.0)
        # n must be greater than 0
        fault__8 = where(n > 0.0, fault__9, 8.0)
        # n must be a finite number
        fault__7 = where(abs(n) < np.inf, fault__8, 7.0)
        # a must be at least 0
        fault__6 = where(a >= 0.0, fault__7, 6.0)
        # a must be a finite number
        fault__5 = where(abs(a) < np.inf, fault__6, 5.0)
        # e must be greater than 0
        fault__4 = where(e > 0.0, fault__5, 4.0)
        # e must be a finite number
        fault__3 = where(abs(e) < np.inf, fault__4, 3.0)

        work[14 * TILE + row] = stress
        work[16 * TILE + row] = fault__3


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        N = work[0 * TILE + row]
        gross = work[12 * TILE + row]
        side = work[13 * TILE + row]
        p = work[15 * TILE + row]
        stress = work[14 * TILE + row]
        fault__3 = work[16 * TILE + row]

        # N must be greater than 0
        fault__2 = where(N > 0.0, fault__3, 2.0)
        # N must be a finite number
        fault__1 = where(abs(N) < np.inf, fault__2, 1.0)
        # steel area of one side
        As_side__value = gross*p
        # sigma_s has no finite value for these inputs
        fault__21 = where(abs(stress) < np.inf, 0.0, 21.0)
        # As_side has no finite value for these inputs
        fault__20 = where(abs(As_side__value) < np.inf, fault__21, 20.0)
        # h has no finite value for these inputs
        fault__19 = where(abs(side) < np.inf, fault__20, 19.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__19, fault__1)
        case__solved = case__fault == 0.0
        h__out = where(case__solved, side, np.nan)
        As_side__out = where(case__solved, As_side__value, np.nan)
        sigma_s__out = where(case__solved, stress, np.nan)
        case__regime_out = 0.0

        work[11 * TILE + row] = case__fault
        work[7 * TILE + row] = h__out
        work[8 * TILE + row] = As_side__out
        work[9 * TILE + row] = sigma_s__out
        work[10 * TILE + row] = case__regime_out


def solve_4c9998f36dc20817(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_2(work)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_3(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
