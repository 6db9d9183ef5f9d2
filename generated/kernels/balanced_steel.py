"""Numba kernel of `balanced_steel`.

Written by `rckern generate` from derivations/beams/balanced_steel.py. Do not edit.

Inputs: n, sigma_c_allow, sigma_s_allow, a_top_ratio, flange_ratio, web_ratio, shortcut.
Operations a case, outside root finding: 122.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 21
INPUTS = 7
OUTPUTS = 5
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 2, 6, 5, 5, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        n = work[0 * TILE + row]
        sigma_c_allow = work[1 * TILE + row]
        sigma_s_allow = work[2 * TILE + row]
        a_top_ratio = work[3 * TILE + row]
        flange_ratio = work[4 * TILE + row]
        web_ratio = work[5 * TILE + row]
        shortcut = work[6 * TILE + row]

        _t1 = 1.0/n
        # steel at its limit
        eps_s = _t1*sigma_s_allow
        # plane sections put the axis at k d
        k = sigma_c_allow/(eps_s + sigma_c_allow)
        # compressed depth of the flange
        cut = minimum(flange_ratio, k)
        # depth of the top steel
        cover = where(shortcut != 0.0, (1/3)*k, a_top_ratio)
        _t3 = -cover + k
        _t4 = sigma_c_allow/k
        # the top steel must lie above the neutral axis, and stay below its allowable stress
        fault__14 = where((cover < k) & (_t3*_t4*n <= sigma_s_allow), 0.0, 14.0)
        # shortcut must be true or false
        fault__13 = where((shortcut == 0.0) | (shortcut == 1.0), fault__14, 13.0)
        # web_ratio must be at least 0 and at most 1
        fault__12 = where((web_ratio >= 0.0) & (web_ratio <= 1.0), fault__13, 12.0)
        # web_ratio must be a finite number
        fault__11 = where(abs(web_ratio) < np.inf, fault__12, 11.0)
        # flange_ratio must be greater than 0 and at most 1
        fault__10 = where((flange_ratio <= 1.0) & (flange_ratio > 0.0), fault__11, 10.0)
        # flange_ratio must be a finite number
        fault__9 = where(abs(flange_ratio) < np.inf, fault__10, 9.0)
        # a_top_ratio must be at least 0 and at most 1
        fault__8 = where((a_top_ratio >= 0.0) & (a_top_ratio <= 1.0), fault__9, 8.0)
        # a_top_ratio must be a finite number
        fault__7 = where(abs(a_top_ratio) < np.inf, fault__8, 7.0)

        work[14 * TILE + row] = _t1
        work[15 * TILE + row] = k
        work[16 * TILE + row] = cut
        work[17 * TILE + row] = cover
        work[18 * TILE + row] = _t3
        work[19 * TILE + row] = _t4
        work[20 * TILE + row] = fault__7


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        n = work[0 * TILE + row]
        sigma_c_allow = work[1 * TILE + row]
        sigma_s_allow = work[2 * TILE + row]
        fault__7 = work[20 * TILE + row]

        # sigma_s_allow must be greater than 0
        fault__6 = where(sigma_s_allow > 0.0, fault__7, 6.0)
        # sigma_s_allow must be a finite number
        fault__5 = where(abs(sigma_s_allow) < np.inf, fault__6, 5.0)
        # sigma_c_allow must be greater than 0
        fault__4 = where(sigma_c_allow > 0.0, fault__5, 4.0)
        # sigma_c_allow must be a finite number
        fault__3 = where(abs(sigma_c_allow) < np.inf, fault__4, 3.0)
        # n must be greater than 0
        fault__2 = where(n > 0.0, fault__3, 2.0)
        # n must be a finite number
        fault__1 = where(abs(n) < np.inf, fault__2, 1.0)

        work[20 * TILE + row] = fault__1


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        sigma_c_allow = work[1 * TILE + row]
        web_ratio = work[5 * TILE + row]
        _t1 = work[14 * TILE + row]
        k = work[15 * TILE + row]
        cut = work[16 * TILE + row]
        cover = work[17 * TILE + row]
        _t3 = work[18 * TILE + row]
        _t4 = work[19 * TILE + row]

        _t5 = 1.0/(1.0 - cover)
        _t6 = _t1*k/sigma_c_allow
        _t7 = _t6/(k - 1.0)
        # As_bot for each unit of M / d
        bot_M__value = -_t5*_t7
        _t8 = _t4*cut
        _t9 = _t4*web_ratio*(-cut + k)**2
        _t10 = 2.0*cut
        _t11 = _t5*((1/6)*_t8*(cut*(-_t10 + 3.0*k + 3.0) - 6.0*k) + (1/6)*_t9*(_t10 + k - 3.0))
        # As_bot for each unit of B d
        bot_Bd__value = _t7*(-_t11 - (1/2)*_t8*(-cut + 2.0*k) - (1/2)*_t9)
        _t12 = _t6/_t3
        # As_top for each unit of M / d
        top_M__value = _t12*_t5
        # As_top for each unit of B d
        top_Bd__value = _t11*_t12

        work[14 * TILE + row] = bot_M__value
        work[16 * TILE + row] = bot_Bd__value
        work[17 * TILE + row] = top_M__value
        work[18 * TILE + row] = top_Bd__value


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        k = work[15 * TILE + row]
        fault__1 = work[20 * TILE + row]
        bot_M__value = work[14 * TILE + row]
        bot_Bd__value = work[16 * TILE + row]
        top_M__value = work[17 * TILE + row]
        top_Bd__value = work[18 * TILE + row]

        # top_Bd has no finite value for these inputs
        fault__19 = where(abs(top_Bd__value) < np.inf, 0.0, 19.0)
        # top_M has no finite value for these inputs
        fault__18 = where(abs(top_M__value) < np.inf, fault__19, 18.0)
        # bot_Bd has no finite value for these inputs
        fault__17 = where(abs(bot_Bd__value) < np.inf, fault__18, 17.0)
        # bot_M has no finite value for these inputs
        fault__16 = where(abs(bot_M__value) < np.inf, fault__17, 16.0)
        # k has no finite value for these inputs
        fault__15 = where(abs(k) < np.inf, fault__16, 15.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__15, fault__1)
        case__solved = case__fault == 0.0
        k__out = where(case__solved, k, np.nan)
        bot_M__out = where(case__solved, bot_M__value, np.nan)
        bot_Bd__out = where(case__solved, bot_Bd__value, np.nan)
        top_M__out = where(case__solved, top_M__value, np.nan)
        top_Bd__out = where(case__solved, top_Bd__value, np.nan)
        case__regime_out = 0.0

        work[13 * TILE + row] = case__fault
        work[7 * TILE + row] = k__out
        work[8 * TILE + row] = bot_M__out
        work[9 * TILE + row] = bot_Bd__out
        work[10 * TILE + row] = top_M__out
        work[11 * TILE + row] = top_Bd__out
        work[12 * TILE + row] = case__regime_out


def solve_0e8c810808133ef2(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[0], start + TILE)
        stage_2(work)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_4(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
