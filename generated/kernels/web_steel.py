"""Numba kernel of `web_steel`.

Written by `rckern generate` from derivations/beams/web_steel.py. Do not edit.

Inputs: b, length, tau_max, tau_end, tau_allow, share, A_piece, sigma_s_allow, inclination, pieces,
index.
Operations a case, outside root finding: 173.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, maximum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 31
INPUTS = 11
OUTPUTS = 6
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 6, 5, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        length = work[1 * TILE + row]
        tau_max = work[2 * TILE + row]
        tau_end = work[3 * TILE + row]
        tau_allow = work[4 * TILE + row]

        # excess stress at the support
        excess_0 = maximum(0.0, -tau_allow + tau_max)
        # loss of stress per length
        fall = (-tau_end + tau_max)/length
        # as far as there is an excess
        reach = where(excess_0 <= 0.0, 0.0, where(tau_allow <= tau_end, length, excess_0/fall))

        work[19 * TILE + row] = excess_0
        work[20 * TILE + row] = fall
        work[21 * TILE + row] = reach


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        tau_end = work[3 * TILE + row]
        tau_allow = work[4 * TILE + row]
        share = work[5 * TILE + row]
        A_piece = work[6 * TILE + row]
        sigma_s_allow = work[7 * TILE + row]
        inclination = work[8 * TILE + row]
        pieces = work[9 * TILE + row]
        index = work[10 * TILE + row]
        excess_0 = work[19 * TILE + row]
        fall = work[20 * TILE + row]
        reach = work[21 * TILE + row]

        # area of the diagram of excess stress
        total = -(1/2)*reach*(-2.0*excess_0 + fall*reach)
        # force along the neutral plane
        sliding = b*share*total
        # the bars and struts at 45 degrees hold that force, with none across the plane
        pull = sliding/(np.sin(inclination) + np.cos(inclination))
        # steel needed
        area = pull/sigma_s_allow
        _t2 = 1.0/A_piece
        # whole pieces
        fewest = np.ceil(0.999999999999*_t2*area)
        # pieces used
        count = where(excess_0 > 0.0, maximum(fewest, pieces), 0.0)
        # excess where the pieces end
        excess_end = maximum(0.0, -tau_allow + tau_end)
        _t3 = excess_end**2
        _t4 = count - index
        _t5 = 1.0/count
        _t6 = 2.0*_t5*total
        _t7 = _t6*fall
        # excess at the share's near border
        excess_near = np.sqrt(_t3 + _t7*(_t4 + 1.0))
        # excess at the share's far border
        excess_far = np.sqrt(_t3 + _t4*_t7)
        # near border
        start = _t6*(index - 1.0)/(excess_0 + excess_near)
        _t8 = 1.0/(excess_far + excess_near)
        # length of the share
        width = _t6*_t8

        work[19 * TILE + row] = pull
        work[20 * TILE + row] = area
        work[22 * TILE + row] = _t2
        work[23 * TILE + row] = fewest
        work[24 * TILE + row] = count
        work[25 * TILE + row] = _t5
        work[26 * TILE + row] = excess_near
        work[27 * TILE + row] = excess_far
        work[28 * TILE + row] = start
        work[29 * TILE + row] = _t8
        work[30 * TILE + row] = width


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        tau_max = work[2 * TILE + row]
        tau_end = work[3 * TILE + row]
        A_piece = work[6 * TILE + row]
        sigma_s_allow = work[7 * TILE + row]
        inclination = work[8 * TILE + row]
        pieces = work[9 * TILE + row]
        index = work[10 * TILE + row]
        fewest = work[23 * TILE + row]

        # so few pieces would be overstressed
        fault__25 = where((pieces == 0.0) | (pieces >= fewest), 0.0, 25.0)
        # inclination must be above 0 and at most a right angle, in radians
        fault__24 = where((inclination <= 1.5708) & (inclination > 0.0), fault__25, 24.0)
        # tau_end must be at most tau_max
        fault__23 = where(tau_end <= tau_max, fault__24, 23.0)
        # index must be a whole number and at least 1
        fault__22 = where((index >= 1.0) & (-index + np.floor(index) >= 0.0), fault__23, 22.0)
        # index must be a finite number
        fault__21 = where(abs(index) < np.inf, fault__22, 21.0)
        # pieces must be a whole number and at least 0
        fault__20 = where((pieces >= 0.0) & (-pieces + np.floor(pieces) >= 0.0), fault__21, 20.0)
        # pieces must be a finite number
        fault__19 = where(abs(pieces) < np.inf, fault__20, 19.0)
        _t9 = abs(inclination)
        # inclination must be in radians, from -2 pi to 2 pi
        fault__18 = where(_t9 <= 6.2832, fault__19, 18.0)
        # inclination must be a finite number
        fault__17 = where(_t9 < np.inf, fault__18, 17.0)
        # sigma_s_allow must be greater than 0
        fault__16 = where(sigma_s_allow > 0.0, fault__17, 16.0)
        # sigma_s_allow must be a finite number
        fault__15 = where(abs(sigma_s_allow) < np.inf, fault__16, 15.0)
        # A_piece must be greater than 0
        fault__14 = where(A_piece > 0.0, fault__15, 14.0)
        # A_piece must be a finite number
        fault__13 = where(abs(A_piece) < np.inf, fault__14, 13.0)

        work[23 * TILE + row] = fault__13


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        length = work[1 * TILE + row]
        tau_max = work[2 * TILE + row]
        tau_end = work[3 * TILE + row]
        tau_allow = work[4 * TILE + row]
        share = work[5 * TILE + row]
        fault__13 = work[23 * TILE + row]

        # share must be greater than 0 and at most 1
        fault__12 = where((share <= 1.0) & (share > 0.0), fault__13, 12.0)
        # share must be a finite number
        fault__11 = where(abs(share) < np.inf, fault__12, 11.0)
        # tau_allow must be at least 0
        fault__10 = where(tau_allow >= 0.0, fault__11, 10.0)
        # tau_allow must be a finite number
        fault__9 = where(abs(tau_allow) < np.inf, fault__10, 9.0)
        # tau_end must be at least 0
        fault__8 = where(tau_end >= 0.0, fault__9, 8.0)
        # tau_end must be a finite number
        fault__7 = where(abs(tau_end) < np.inf, fault__8, 7.0)
        # tau_max must be greater than 0
        fault__6 = where(tau_max > 0.0, fault__7, 6.0)
        # tau_max must be a finite number
        fault__5 = where(abs(tau_max) < np.inf, fault__6, 5.0)
        # length must be greater than 0
        fault__4 = where(length > 0.0, fault__5, 4.0)
        # length must be a finite number
        fault__3 = where(abs(length) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)

        work[23 * TILE + row] = fault__1


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        index = work[10 * TILE + row]
        reach = work[21 * TILE + row]
        pull = work[19 * TILE + row]
        area = work[20 * TILE + row]
        _t2 = work[22 * TILE + row]
        count = work[24 * TILE + row]
        _t5 = work[25 * TILE + row]
        excess_near = work[26 * TILE + row]
        excess_far = work[27 * TILE + row]
        start = work[28 * TILE + row]
        _t8 = work[29 * TILE + row]
        width = work[30 * TILE + row]
        fault__1 = work[23 * TILE + row]

        # their stress, negative
        sigma_s__value = -_t2*_t5*pull
        # support to the piece index; NaN beyond count
        position__value = (1/3)*_t8*width*(2.0*excess_far + excess_near) + start
        # position has no finite value for these inputs
        fault__31 = where((index > count) | (abs(position__value) < np.inf), 0.0, 31.0)
        # sigma_s has no finite value for these inputs
        fault__30 = where((count <= 0.0) | (abs(sigma_s__value) < np.inf), fault__31, 30.0)
        # count has no finite value for these inputs
        fault__29 = where(abs(count) < np.inf, fault__30, 29.0)
        # As has no finite value for these inputs
        fault__28 = where(abs(area) < np.inf, fault__29, 28.0)
        # force has no finite value for these inputs
        fault__27 = where(abs(pull) < np.inf, fault__28, 27.0)
        # reach has no finite value for these inputs
        fault__26 = where(abs(reach) < np.inf, fault__27, 26.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__26, fault__1)
        case__solved = case__fault == 0.0
        reach__out = where(case__solved, reach, np.nan)
        force__out = where(case__solved, pull, np.nan)
        As__out = where(case__solved, area, np.nan)
        count__out = where(case__solved, count, np.nan)
        sigma_s__out = where(case__solved & (count > 0.0), sigma_s__value, np.nan)
        position__out = where(case__solved & (index <= count), position__value, np.nan)
        case__regime_out = 0.0

        work[18 * TILE + row] = case__fault
        work[11 * TILE + row] = reach__out
        work[12 * TILE + row] = force__out
        work[13 * TILE + row] = As__out
        work[14 * TILE + row] = count__out
        work[15 * TILE + row] = sigma_s__out
        work[16 * TILE + row] = position__out
        work[17 * TILE + row] = case__regime_out


def solve_8ee6c6a1647130ba(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[7], start + TILE)
        _tiles.prefetch(inputs[8], start + TILE)
        _tiles.prefetch(inputs[9], start + TILE)
        _tiles.prefetch(inputs[10], start + TILE)
        stage_5(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
