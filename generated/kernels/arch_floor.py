"""Numba kernel of `arch_floor`.

Written by `rckern generate` from derivations/floors/arch_floor.py. Do not edit.

Inputs: span, rise, g, p, position.
Operations a case, outside root finding: 134.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 27
INPUTS = 5
OUTPUTS = 9
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 5, 5, 5, 5, 5, 5, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        span = work[0 * TILE + row]
        rise = work[1 * TILE + row]
        g = work[2 * TILE + row]
        p = work[3 * TILE + row]
        position = work[4 * TILE + row]

        _t1 = 1.0/rise
        _t2 = span**2
        # the circle through the hinges
        R = -(1/2)*_t1*(-(1/4)*_t2 - rise**2)
        # distance from the springing
        s = position*span
        _t3 = s*(-s + span)
        _t4 = R - rise
        # height above the centre
        upright = np.sqrt(_t3 + _t4**2)
        # height above the springings
        height = where(s > 0.0, _t3/(_t4 + upright), 0.0)
        _t5 = (1/8)*span
        # moments
        V_loaded = _t5*g + _t5*(3.0*g + 3.0*p)
        _t6 = g + p
        # moments
        V_unloaded = _t5*_t6 + (3/8)*g*span
        # the crown has no moment
        H = -_t1*(-(1/2)*V_loaded*span + (1/8)*_t2*_t6)

        work[16 * TILE + row] = _t1
        work[17 * TILE + row] = _t2
        work[18 * TILE + row] = R
        work[19 * TILE + row] = s
        work[20 * TILE + row] = upright
        work[21 * TILE + row] = height
        work[22 * TILE + row] = V_loaded
        work[23 * TILE + row] = _t6
        work[24 * TILE + row] = V_unloaded
        work[25 * TILE + row] = H


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        span = work[0 * TILE + row]
        rise = work[1 * TILE + row]
        g = work[2 * TILE + row]
        p = work[3 * TILE + row]
        position = work[4 * TILE + row]

        # rise must be at most half of span
        fault__11 = where(2.0*rise <= span, 0.0, 11.0)
        # position must be at least 0 and at most 0.5
        fault__10 = where((position <= 0.5) & (position >= 0.0), fault__11, 10.0)
        # position must be a finite number
        fault__9 = where(abs(position) < np.inf, fault__10, 9.0)
        # p must be at least 0
        fault__8 = where(p >= 0.0, fault__9, 8.0)
        # p must be a finite number
        fault__7 = where(abs(p) < np.inf, fault__8, 7.0)
        # g must be at least 0
        fault__6 = where(g >= 0.0, fault__7, 6.0)
        # g must be a finite number
        fault__5 = where(abs(g) < np.inf, fault__6, 5.0)
        # rise must be greater than 0
        fault__4 = where(rise > 0.0, fault__5, 4.0)
        # rise must be a finite number
        fault__3 = where(abs(rise) < np.inf, fault__4, 3.0)
        # span must be greater than 0
        fault__2 = where(span > 0.0, fault__3, 2.0)
        # span must be a finite number
        fault__1 = where(abs(span) < np.inf, fault__2, 1.0)

        work[26 * TILE + row] = fault__1


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        span = work[0 * TILE + row]
        g = work[2 * TILE + row]
        _t1 = work[16 * TILE + row]
        _t2 = work[17 * TILE + row]
        R = work[18 * TILE + row]
        s = work[19 * TILE + row]
        upright = work[20 * TILE + row]
        height = work[21 * TILE + row]
        V_loaded = work[22 * TILE + row]
        _t6 = work[23 * TILE + row]
        V_unloaded = work[24 * TILE + row]
        H = work[25 * TILE + row]

        # thrust with the live load all over
        H_full__value = (1/8)*_t1*_t2*_t6
        _t7 = H*height
        # moment in the loaded half
        M_loaded__value = V_loaded*s - (1/2)*_t6*s**2 - _t7
        _t8 = 1.0/R
        _t9 = H*upright
        _t10 = -s + (1/2)*span
        # normal force in the loaded half
        N_loaded__value = _t8*(_t10*(V_loaded - _t6*s) + _t9)
        _t11 = g*s
        # moment in the unloaded half
        M_unloaded__value = -_t7 + s*(V_unloaded - (1/2)*_t11)
        # normal force in the unloaded half
        N_unloaded__value = _t8*(_t10*(V_unloaded - _t11) + _t9)

        work[16 * TILE + row] = H_full__value
        work[17 * TILE + row] = M_loaded__value
        work[19 * TILE + row] = N_loaded__value
        work[20 * TILE + row] = M_unloaded__value
        work[21 * TILE + row] = N_unloaded__value


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        R = work[18 * TILE + row]
        V_loaded = work[22 * TILE + row]
        V_unloaded = work[24 * TILE + row]
        H = work[25 * TILE + row]
        fault__1 = work[26 * TILE + row]
        H_full__value = work[16 * TILE + row]
        M_loaded__value = work[17 * TILE + row]
        N_loaded__value = work[19 * TILE + row]
        M_unloaded__value = work[20 * TILE + row]
        N_unloaded__value = work[21 * TILE + row]

        # N_unloaded has no finite value for these inputs
        fault__20 = where(abs(N_unloaded__value) < np.inf, 0.0, 20.0)
        # M_unloaded has no finite value for these inputs
        fault__19 = where(abs(M_unloaded__value) < np.inf, fault__20, 19.0)
        # V_unloaded has no finite value for these inputs
        fault__18 = where(abs(V_unloaded) < np.inf, fault__19, 18.0)
        # N_loaded has no finite value for these inputs
        fault__17 = where(abs(N_loaded__value) < np.inf, fault__18, 17.0)
        # M_loaded has no finite value for these inputs
        fault__16 = where(abs(M_loaded__value) < np.inf, fault__17, 16.0)
        # V_loaded has no finite value for these inputs
        fault__15 = where(abs(V_loaded) < np.inf, fault__16, 15.0)
        # H_full has no finite value for these inputs
        fault__14 = where(abs(H_full__value) < np.inf, fault__15, 14.0)
        # H has no finite value for these inputs
        fault__13 = where(abs(H) < np.inf, fault__14, 13.0)
        # R has no finite value for these inputs
        fault__12 = where(abs(R) < np.inf, fault__13, 12.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__12, fault__1)
        case__solved = case__fault == 0.0
        R__out = where(case__solved, R, np.nan)
        H__out = where(case__solved, H, np.nan)
        H_full__out = where(case__solved, H_full__value, np.nan)
        V_loaded__out = where(case__solved, V_loaded, np.nan)
        M_loaded__out = where(case__solved, M_loaded__value, np.nan)
        N_loaded__out = where(case__solved, N_loaded__value, np.nan)
        V_unloaded__out = where(case__solved, V_unloaded, np.nan)
        M_unloaded__out = where(case__solved, M_unloaded__value, np.nan)
        N_unloaded__out = where(case__solved, N_unloaded__value, np.nan)
        case__regime_out = 0.0

        work[15 * TILE + row] = case__fault
        work[5 * TILE + row] = R__out
        work[6 * TILE + row] = H__out
        work[7 * TILE + row] = H_full__out
        work[8 * TILE + row] = V_loaded__out
        work[9 * TILE + row] = M_loaded__out
        work[10 * TILE + row] = N_loaded__out
        work[11 * TILE + row] = V_unloaded__out
        work[12 * TILE + row] = M_unloaded__out
        work[13 * TILE + row] = N_unloaded__out
        work[14 * TILE + row] = case__regime_out


def solve_dfbe5532841436c4(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(outputs[6], start)
        stage_2(work)
        _tiles.prefetch(outputs[7], start)
        _tiles.prefetch(outputs[8], start)
        _tiles.prefetch(inputs[0], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_4(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
