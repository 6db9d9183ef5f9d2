"""Numba kernel of `koenen_design`.

Written by `rckern generate` from derivations/floors/koenen_design.py. Do not edit.

Inputs: b, M, n, sigma_c_allow, sigma_s_allow, a_ratio.
Operations a case, outside root finding: 105.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 20
INPUTS = 6
OUTPUTS = 6
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 5, 5, 5, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        M = work[1 * TILE + row]
        sigma_c_allow = work[3 * TILE + row]
        sigma_s_allow = work[4 * TILE + row]
        a_ratio = work[5 * TILE + row]

        # moments about the steel
        h = 2.0*np.sqrt(6.0)*np.sqrt(-M/(b*sigma_c_allow*(6.0*a_ratio - 5.0)))
        # pure bending has no net force
        As_bot = (1/4)*b*h*sigma_c_allow/sigma_s_allow

        work[14 * TILE + row] = h
        work[15 * TILE + row] = As_bot


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        n = work[2 * TILE + row]
        sigma_c_allow = work[3 * TILE + row]
        sigma_s_allow = work[4 * TILE + row]
        a_ratio = work[5 * TILE + row]
        h = work[14 * TILE + row]
        As_bot = work[15 * TILE + row]

        _t1 = As_bot*n
        _t2 = h*(1.0 - a_ratio)
        _t3 = 2.0*_t1*_t2
        # pure bending has no net force
        x_in_strip = _t3/(_t1 + np.sqrt(As_bot**2*n**2 + _t3*b))
        _t4 = -_t2 + x_in_strip
        # the moment that gives unit curvature
        I = _t1*_t4**2 + (1/3)*b*x_in_strip**3
        # the bottom steel must lie below the neutral axis
        fault__13 = where(x_in_strip < _t2, 0.0, 13.0)
        # a_ratio must be greater than 0 and at most 0.4
        fault__12 = where((a_ratio <= 0.4) & (a_ratio > 0.0), fault__13, 12.0)
        # a_ratio must be a finite number
        fault__11 = where(abs(a_ratio) < np.inf, fault__12, 11.0)
        # sigma_s_allow must be greater than 0
        fault__10 = where(sigma_s_allow > 0.0, fault__11, 10.0)
        # sigma_s_allow must be a finite number
        fault__9 = where(abs(sigma_s_allow) < np.inf, fault__10, 9.0)
        # sigma_c_allow must be greater than 0
        fault__8 = where(sigma_c_allow > 0.0, fault__9, 8.0)
        # sigma_c_allow must be a finite number
        fault__7 = where(abs(sigma_c_allow) < np.inf, fault__8, 7.0)
        # n must be greater than 0
        fault__6 = where(n > 0.0, fault__7, 6.0)

        work[16 * TILE + row] = x_in_strip
        work[17 * TILE + row] = _t4
        work[18 * TILE + row] = I
        work[19 * TILE + row] = fault__6


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        M = work[1 * TILE + row]
        n = work[2 * TILE + row]
        a_ratio = work[5 * TILE + row]
        h = work[14 * TILE + row]
        As_bot = work[15 * TILE + row]
        x_in_strip = work[16 * TILE + row]
        _t4 = work[17 * TILE + row]
        I = work[18 * TILE + row]
        fault__6 = work[19 * TILE + row]

        # n must be a finite number
        fault__5 = where(abs(n) < np.inf, fault__6, 5.0)
        # M must be greater than 0
        fault__4 = where(M > 0.0, fault__5, 4.0)
        # M must be a finite number
        fault__3 = where(abs(M) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        # bottom face to the steel
        a_bot__value = a_ratio*h
        _t5 = M/I
        # true greatest concrete compression
        sigma_c_exact__value = _t5*x_in_strip
        # true steel stress, tension negative
        sigma_s_exact__value = _t4*_t5*n
        # sigma_s_exact has no finite value for these inputs
        fault__19 = where(abs(sigma_s_exact__value) < np.inf, 0.0, 19.0)
        # sigma_c_exact has no finite value for these inputs
        fault__18 = where(abs(sigma_c_exact__value) < np.inf, fault__19, 18.0)
        # x_exact has no finite value for these inputs
        fault__17 = where(abs(x_in_strip) < np.inf, fault__18, 17.0)
        # As_bot has no finite value for these inputs
        fault__16 = where(abs(As_bot) < np.inf, fault__17, 16.0)
        # a_bot has no finite value for these inputs
        fault__15 = where(abs(a_bot__value) < np.inf, fault__16, 15.0)
        # h has no finite value for these inputs
        fault__14 = where(abs(h) < np.inf, fault__15, 14.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__14, fault__1)
        case__solved = case__fault == 0.0
        h__out = where(case__solved, h, np.nan)
        a_bot__out = where(case__solved, a_bot__value, np.nan)
        As_bot__out = where(case__solved, As_bot, np.nan)
        x_exact__out = where(case__solved, x_in_strip, np.nan)
        sigma_c_exact__out = where(case__solved, sigma_c_exact__value, np.nan)
        sigma_s_exact__out = where(case__solved, sigma_s_exact__value, np.nan)
        case__regime_out = 0.0

        work[13 * TILE + row] = case__fault
        work[6 * TILE + row] = h__out
        work[7 * TILE + row] = a_bot__out
        work[8 * TILE + row] = As_bot__out
        work[9 * TILE + row] = x_exact__out
        work[10 * TILE + row] = sigma_c_exact__out
        work[11 * TILE + row] = sigma_s_exact__out
        work[12 * TILE + row] = case__regime_out


def solve_b6232d0c8c2da8aa(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(outputs[3], start)
        stage_1(work)
        _tiles.prefetch(outputs[4], start)
        _tiles.prefetch(outputs[5], start)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_2(work)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_3(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
