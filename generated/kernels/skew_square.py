"""Numba kernel of `skew_square`.

Written by `rckern generate` from derivations/sections/skew_square.py. Do not edit.

Inputs: h, As_side, a, n, theta, sigma_c_allow, sigma_s_allow.
Operations a case, outside root finding: 103.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, maximum, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 20
INPUTS = 7
OUTPUTS = 4
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 3, 5, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        h = work[0 * TILE + row]
        As_side = work[1 * TILE + row]
        a = work[2 * TILE + row]
        theta = work[4 * TILE + row]

        _t1 = abs(np.sin(theta))
        _t2 = abs(np.cos(theta))
        # by symmetry, theta may be taken from 0 to 45 deg
        tan_theta = minimum(_t1, _t2)/maximum(_t1, _t2)
        # relative cover
        gamma = a/h
        _t3 = h**2
        # steel ratio
        p = As_side/_t3
        _t4 = 2.0*gamma - 1.0

        work[13 * TILE + row] = tan_theta
        work[14 * TILE + row] = gamma
        work[15 * TILE + row] = _t3
        work[16 * TILE + row] = p
        work[17 * TILE + row] = _t4


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        h = work[0 * TILE + row]
        As_side = work[1 * TILE + row]
        a = work[2 * TILE + row]
        n = work[3 * TILE + row]
        theta = work[4 * TILE + row]
        sigma_c_allow = work[5 * TILE + row]
        sigma_s_allow = work[6 * TILE + row]
        _t3 = work[15 * TILE + row]
        _t4 = work[17 * TILE + row]

        # the concrete's stress when the first material reaches its allowable one
        stress = minimum(sigma_c_allow, -sigma_s_allow/(_t4*n))
        # the steel area must be less than the concrete's
        fault__16 = where(4.0*As_side < _t3, 0.0, 16.0)
        # a must be less than half of h
        fault__15 = where(2.0*a < h, fault__16, 15.0)
        # sigma_s_allow must be greater than 0
        fault__14 = where(sigma_s_allow > 0.0, fault__15, 14.0)
        # sigma_s_allow must be a finite number
        fault__13 = where(abs(sigma_s_allow) < np.inf, fault__14, 13.0)
        # sigma_c_allow must be greater than 0
        fault__12 = where(sigma_c_allow > 0.0, fault__13, 12.0)
        # sigma_c_allow must be a finite number
        fault__11 = where(abs(sigma_c_allow) < np.inf, fault__12, 11.0)
        _t5 = abs(theta)
        # theta must be in radians, from -2 pi to 2 pi
        fault__10 = where(_t5 <= 6.2832, fault__11, 10.0)
        # theta must be a finite number
        fault__9 = where(_t5 < np.inf, fault__10, 9.0)
        # n must be greater than 0
        fault__8 = where(n > 0.0, fault__9, 8.0)
        # n must be a finite number
        fault__7 = where(abs(n) < np.inf, fault__8, 7.0)
        # a must be at least 0
        fault__6 = where(a >= 0.0, fault__7, 6.0)
        # a must be a finite number
        fault__5 = where(abs(a) < np.inf, fault__6, 5.0)
        # As_side must be at least 0
        fault__4 = where(As_side >= 0.0, fault__5, 4.0)
        # As_side must be a finite number
        fault__3 = where(abs(As_side) < np.inf, fault__4, 3.0)
        # h must be greater than 0
        fault__2 = where(h > 0.0, fault__3, 2.0)

        work[18 * TILE + row] = stress
        work[19 * TILE + row] = fault__2


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        h = work[0 * TILE + row]
        n = work[3 * TILE + row]
        tan_theta = work[13 * TILE + row]
        gamma = work[14 * TILE + row]
        _t3 = work[15 * TILE + row]
        p = work[16 * TILE + row]
        _t4 = work[17 * TILE + row]
        stress = work[18 * TILE + row]
        fault__2 = work[19 * TILE + row]

        # h must be a finite number
        fault__1 = where(abs(h) < np.inf, fault__2, 1.0)
        _t6 = tan_theta**2
        _t7 = _t6 + 3.0
        # greatest compression
        N_max__value = (1/12)*_t3*_t7*stress/(tan_theta + 1.0)
        # its eccentricity
        e_max__value = h*np.sqrt(_t6 + 1.0)*(n*p*(gamma*(64.0*gamma - 64.0) + 16.0) + 1.0)/_t7
        # steel stress at the corners, either way
        sigma_s__value = -_t4*n*stress
        # sigma_s has no finite value for these inputs
        fault__20 = where(abs(sigma_s__value) < np.inf, 0.0, 20.0)
        # sigma_c has no finite value for these inputs
        fault__19 = where(abs(stress) < np.inf, fault__20, 19.0)
        # e_max has no finite value for these inputs
        fault__18 = where(abs(e_max__value) < np.inf, fault__19, 18.0)
        # N_max has no finite value for these inputs
        fault__17 = where(abs(N_max__value) < np.inf, fault__18, 17.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__17, fault__1)
        case__solved = case__fault == 0.0
        N_max__out = where(case__solved, N_max__value, np.nan)
        e_max__out = where(case__solved, e_max__value, np.nan)
        sigma_c__out = where(case__solved, stress, np.nan)
        sigma_s__out = where(case__solved, sigma_s__value, np.nan)
        case__regime_out = 0.0

        work[12 * TILE + row] = case__fault
        work[7 * TILE + row] = N_max__out
        work[8 * TILE + row] = e_max__out
        work[9 * TILE + row] = sigma_c__out
        work[10 * TILE + row] = sigma_s__out
        work[11 * TILE + row] = case__regime_out


def solve_34876372caae49b9(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
