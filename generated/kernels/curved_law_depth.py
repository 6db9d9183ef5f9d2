"""Numba kernel of `curved_law_depth`.

Written by `rckern generate` from derivations/beams/curved_law_depth.py. Do not edit.

Inputs: b, M, n, sigma_c_allow, sigma_s_allow, law, m, sigma_ref.
Operations a case, outside root finding: 97.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 17
INPUTS = 8
OUTPUTS = 3
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 2, 1, 2, 1, 2, 3, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        M = work[1 * TILE + row]
        n = work[2 * TILE + row]
        sigma_c_allow = work[3 * TILE + row]
        sigma_s_allow = work[4 * TILE + row]
        law = work[5 * TILE + row]
        m = work[6 * TILE + row]
        sigma_ref = work[7 * TILE + row]

        _t1 = law == 0.0
        # mean stress of the zone over that at the top
        fullness = where(_t1, (2/3), m/(m + 1.0))
        # depth of its resultant over that of the axis
        centre = where(_t1, (3/8), m/(2.0*m + 1.0))
        # concrete at its limit
        eps_c = sigma_c_allow*where(_t1, 2.0, (sigma_c_allow/sigma_ref)**(m - 1.0))
        # steel at its limit
        eps_s = sigma_s_allow/n
        # plane sections put the axis at k d
        k = eps_c/(eps_c + eps_s)
        # moments about the steel
        d_squared = M/(b*fullness*k*sigma_c_allow*(-centre*k + 1.0))
        # effective depth
        d = np.sqrt(d_squared)
        # depth of the neutral axis
        x__value = d*k
        # pure bending has no net force
        As_bot = b*fullness*sigma_c_allow*x__value/sigma_s_allow

        work[13 * TILE + row] = d
        work[14 * TILE + row] = x__value
        work[15 * TILE + row] = As_bot


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        M = work[1 * TILE + row]
        n = work[2 * TILE + row]
        sigma_c_allow = work[3 * TILE + row]
        sigma_s_allow = work[4 * TILE + row]
        law = work[5 * TILE + row]
        m = work[6 * TILE + row]
        sigma_ref = work[7 * TILE + row]

        _t1 = law == 0.0
        # Bach's law needs an exponent m above 1
        fault__16 = where(_t1 | (m > 1.0), 0.0, 16.0)
        # sigma_ref must be greater than 0
        fault__15 = where(sigma_ref > 0.0, fault__16, 15.0)
        # sigma_ref must be a finite number
        fault__14 = where(abs(sigma_ref) < np.inf, fault__15, 14.0)
        # m must be at least 1 and at most 3
        fault__13 = where((m >= 1.0) & (m <= 3.0), fault__14, 13.0)
        # m must be a finite number
        fault__12 = where(abs(m) < np.inf, fault__13, 12.0)
        # law must be one of ritter, bach
        fault__11 = where(law >= 0.0, fault__12, 11.0)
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

        work[16 * TILE + row] = fault__1


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        d = work[13 * TILE + row]
        x__value = work[14 * TILE + row]
        As_bot = work[15 * TILE + row]
        fault__1 = work[16 * TILE + row]

        # x has no finite value for these inputs
        fault__19 = where(abs(x__value) < np.inf, 0.0, 19.0)
        # As_bot has no finite value for these inputs
        fault__18 = where(abs(As_bot) < np.inf, fault__19, 18.0)
        # d has no finite value for these inputs
        fault__17 = where(abs(d) < np.inf, fault__18, 17.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__17, fault__1)
        case__solved = case__fault == 0.0
        d__out = where(case__solved, d, np.nan)
        As_bot__out = where(case__solved, As_bot, np.nan)
        x__out = where(case__solved, x__value, np.nan)
        case__regime_out = 0.0

        work[12 * TILE + row] = case__fault
        work[8 * TILE + row] = d__out
        work[9 * TILE + row] = As_bot__out
        work[10 * TILE + row] = x__out
        work[11 * TILE + row] = case__regime_out


def solve_99c65c91ee1e576a(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[3], start + TILE)
        stage_2(work)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_3(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
