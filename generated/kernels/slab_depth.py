"""Numba kernel of `slab_depth`.

Written by `rckern generate` from derivations/beams/slab_depth.py. Do not edit.

Inputs: b, span, load, unit_weight, n, sigma_c_allow, sigma_s_allow, a_bot, cover_ratio,
moment_divisor.
Operations a case, outside root finding: 125.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 20
INPUTS = 10
OUTPUTS = 4
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 3, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        span = work[1 * TILE + row]
        load = work[2 * TILE + row]
        unit_weight = work[3 * TILE + row]
        n = work[4 * TILE + row]
        sigma_c_allow = work[5 * TILE + row]
        sigma_s_allow = work[6 * TILE + row]
        a_bot = work[7 * TILE + row]
        cover_ratio = work[8 * TILE + row]
        moment_divisor = work[9 * TILE + row]

        _t1 = 1.0/n
        # steel at its limit
        eps_s = _t1*sigma_s_allow
        # plane sections put the axis at k d
        k = sigma_c_allow/(eps_s + sigma_c_allow)
        _t2 = k*sigma_c_allow
        _t3 = span**2/moment_divisor
        _t4 = _t3*unit_weight
        _t5 = _t4*cover_ratio + _t4
        # the balanced section carries load and own weight
        thinness = (
            k*(-(1/3)*_t2 + sigma_c_allow)/(_t5 + np.sqrt(-4.0*_t3*k*((1/6)*_t2 -
            (1/2)*sigma_c_allow)*(a_bot*unit_weight + load) + _t5**2))
        )
        # effective depth
        d = 1.0/thinness
        # pure bending has no net force
        As_bot = -(1/2)*_t1*b*d**2*k**2/(d*k - d)

        work[16 * TILE + row] = _t3
        work[17 * TILE + row] = d
        work[18 * TILE + row] = As_bot


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        load = work[2 * TILE + row]
        unit_weight = work[3 * TILE + row]
        n = work[4 * TILE + row]
        sigma_c_allow = work[5 * TILE + row]
        sigma_s_allow = work[6 * TILE + row]
        a_bot = work[7 * TILE + row]
        cover_ratio = work[8 * TILE + row]
        moment_divisor = work[9 * TILE + row]

        # there must be a load or a unit_weight
        fault__22 = where((load > 0.0) | (unit_weight > 0.0), 0.0, 22.0)
        # give the cover, as a_bot or as cover_ratio
        fault__21 = where((a_bot > 0.0) | (cover_ratio > 0.0), fault__22, 21.0)
        # moment_divisor must be greater than 0
        fault__20 = where(moment_divisor > 0.0, fault__21, 20.0)
        # moment_divisor must be a finite number
        fault__19 = where(abs(moment_divisor) < np.inf, fault__20, 19.0)
        # cover_ratio must be at least 0
        fault__18 = where(cover_ratio >= 0.0, fault__19, 18.0)
        # cover_ratio must be a finite number
        fault__17 = where(abs(cover_ratio) < np.inf, fault__18, 17.0)
        # a_bot must be at least 0
        fault__16 = where(a_bot >= 0.0, fault__17, 16.0)
        # a_bot must be a finite number
        fault__15 = where(abs(a_bot) < np.inf, fault__16, 15.0)
        # sigma_s_allow must be greater than 0
        fault__14 = where(sigma_s_allow > 0.0, fault__15, 14.0)
        # sigma_s_allow must be a finite number
        fault__13 = where(abs(sigma_s_allow) < np.inf, fault__14, 13.0)
        # sigma_c_allow must be greater than 0
        fault__12 = where(sigma_c_allow > 0.0, fault__13, 12.0)
        # sigma_c_allow must be a finite number
        fault__11 = where(abs(sigma_c_allow) < np.inf, fault__12, 11.0)
        # n must be greater than 0
        fault__10 = where(n > 0.0, fault__11, 10.0)
        # n must be a finite number
        fault__9 = where(abs(n) < np.inf, fault__10, 9.0)
        # unit_weight must be at least 0
        fault__8 = where(unit_weight >= 0.0, fault__9, 8.0)
        # unit_weight must be a finite number
        fault__7 = where(abs(unit_weight) < np.inf, fault__8, 7.0)

        work[19 * TILE + row] = fault__7


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        span = work[1 * TILE + row]
        load = work[2 * TILE + row]
        unit_weight = work[3 * TILE + row]
        a_bot = work[7 * TILE + row]
        cover_ratio = work[8 * TILE + row]
        _t3 = work[16 * TILE + row]
        d = work[17 * TILE + row]
        As_bot = work[18 * TILE + row]
        fault__7 = work[19 * TILE + row]

        # load must be at least 0
        fault__6 = where(load >= 0.0, fault__7, 6.0)
        # load must be a finite number
        fault__5 = where(abs(load) < np.inf, fault__6, 5.0)
        # span must be greater than 0
        fault__4 = where(span > 0.0, fault__5, 4.0)
        # span must be a finite number
        fault__3 = where(abs(span) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        # overall depth
        h__value = a_bot + cover_ratio*d + d
        # moment in the strip, own weight included
        M__value = _t3*b*(h__value*unit_weight + load)
        # M has no finite value for these inputs
        fault__26 = where(abs(M__value) < np.inf, 0.0, 26.0)
        # As_bot has no finite value for these inputs
        fault__25 = where(abs(As_bot) < np.inf, fault__26, 25.0)
        # h has no finite value for these inputs
        fault__24 = where(abs(h__value) < np.inf, fault__25, 24.0)
        # d has no finite value for these inputs
        fault__23 = where(abs(d) < np.inf, fault__24, 23.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__23, fault__1)
        case__solved = case__fault == 0.0
        d__out = where(case__solved, d, np.nan)
        h__out = where(case__solved, h__value, np.nan)
        As_bot__out = where(case__solved, As_bot, np.nan)
        M__out = where(case__solved, M__value, np.nan)
        case__regime_out = 0.0

        work[15 * TILE + row] = case__fault
        work[10 * TILE + row] = d__out
        work[11 * TILE + row] = h__out
        work[12 * TILE + row] = As_bot__out
        work[13 * TILE + row] = M__out
        work[14 * TILE + row] = case__regime_out


def solve_8da4c9da5fc8d1b1(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_2(work)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        _tiles.prefetch(inputs[8], start + TILE)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_3(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
