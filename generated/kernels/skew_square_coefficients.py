"""Numba kernel of `skew_square_coefficients`.

Written by `rckern generate` from derivations/sections/skew_square_coefficients.py. Do not edit.

Inputs: n, p, a_ratio, sigma_c_allow, theta.
Operations a case, outside root finding: 74.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, maximum, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 12
INPUTS = 5
OUTPUTS = 3
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        p = work[1 * TILE + row]
        a_ratio = work[2 * TILE + row]
        sigma_c_allow = work[3 * TILE + row]
        theta = work[4 * TILE + row]

        _t1 = abs(np.sin(theta))
        _t2 = abs(np.cos(theta))
        # by symmetry, theta may be taken from 0 to 45 deg
        tan_theta = minimum(_t1, _t2)/maximum(_t1, _t2)
        _t3 = abs(theta)
        # theta must be in radians, from -2 pi to 2 pi
        fault__10 = where(_t3 <= 6.2832, 0.0, 10.0)
        # theta must be a finite number
        fault__9 = where(_t3 < np.inf, fault__10, 9.0)
        # sigma_c_allow must be greater than 0
        fault__8 = where(sigma_c_allow > 0.0, fault__9, 8.0)
        # sigma_c_allow must be a finite number
        fault__7 = where(abs(sigma_c_allow) < np.inf, fault__8, 7.0)
        # a_ratio must be at least 0 and at most 0.5
        fault__6 = where((a_ratio <= 0.5) & (a_ratio >= 0.0), fault__7, 6.0)
        # a_ratio must be a finite number
        fault__5 = where(abs(a_ratio) < np.inf, fault__6, 5.0)
        # p must be at least 0 and at most 0.25
        fault__4 = where((p <= 0.25) & (p >= 0.0), fault__5, 4.0)
        # p must be a finite number
        fault__3 = where(abs(p) < np.inf, fault__4, 3.0)

        work[10 * TILE + row] = tan_theta
        work[11 * TILE + row] = fault__3


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        n = work[0 * TILE + row]
        p = work[1 * TILE + row]
        a_ratio = work[2 * TILE + row]
        sigma_c_allow = work[3 * TILE + row]
        tan_theta = work[10 * TILE + row]
        fault__3 = work[11 * TILE + row]

        # n must be greater than 0
        fault__2 = where(n > 0.0, fault__3, 2.0)
        # n must be a finite number
        fault__1 = where(abs(n) < np.inf, fault__2, 1.0)
        _t4 = tan_theta**2
        _t5 = _t4 + 3.0
        # greatest compression over h^2
        N_h2__value = (1/12)*_t5*sigma_c_allow/(tan_theta + 1.0)
        # its eccentricity over h
        e_h__value = np.sqrt(_t4 + 1.0)*(n*p*(a_ratio*(64.0*a_ratio - 64.0) + 16.0) + 1.0)/_t5
        # steel stress at the corners over sigma_c
        stress_ratio__value = -n*(2.0*a_ratio - 1.0)
        # stress_ratio has no finite value for these inputs
        fault__13 = where(abs(stress_ratio__value) < np.inf, 0.0, 13.0)
        # e_h has no finite value for these inputs
        fault__12 = where(abs(e_h__value) < np.inf, fault__13, 12.0)
        # N_h2 has no finite value for these inputs
        fault__11 = where(abs(N_h2__value) < np.inf, fault__12, 11.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__11, fault__1)
        case__solved = case__fault == 0.0
        N_h2__out = where(case__solved, N_h2__value, np.nan)
        e_h__out = where(case__solved, e_h__value, np.nan)
        stress_ratio__out = where(case__solved, stress_ratio__value, np.nan)
        case__regime_out = 0.0

        work[9 * TILE + row] = case__fault
        work[5 * TILE + row] = N_h2__out
        work[6 * TILE + row] = e_h__out
        work[7 * TILE + row] = stress_ratio__out
        work[8 * TILE + row] = case__regime_out


def solve_c8804f0fd8841ff7(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[0], start + TILE)
        stage_1(work)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_2(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
