"""Numba kernel of `rect_kern`.

Written by `rckern generate` from derivations/sections/rect_kern.py. Do not edit.

Inputs: b, h, As_bot, a_bot, I_bot, As_top, a_top, I_top, n, deduct_bars.
Operations a case, outside root finding: 137.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 23
INPUTS = 10
OUTPUTS = 5
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 1, 2, 1, 2, 1, 2, 3, 1, 2, 2, 3, 3, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        I_bot = work[4 * TILE + row]
        As_top = work[5 * TILE + row]
        a_top = work[6 * TILE + row]
        I_top = work[7 * TILE + row]
        n = work[8 * TILE + row]
        deduct_bars = work[9 * TILE + row]

        _t1 = b*h
        _t2 = deduct_bars - n
        _t4 = -As_bot*_t2
        _t5 = -As_top*_t2
        # the force that gives unit strain
        A = _t1 + _t4 + _t5
        _t7 = a_bot - h
        # depth of the transformed centroid
        z_g = (-_t4*_t7 + _t5*a_top + (1/2)*b*h**2)/A
        # the moment that gives unit curvature
        I = (
            -I_bot*_t2 - I_top*_t2 + (1/3)*_t1*(h*(h - 3.0*z_g) + 3.0*z_g**2) + _t4*(_t7 + z_g)**2 +
            _t5*(-a_top + z_g)**2
        )
        _t9 = I/A
        # the opposite face has no stress
        k_above = _t9/(h - z_g)
        # the opposite face has no stress
        k_below = _t9/z_g

        work[17 * TILE + row] = _t1
        work[18 * TILE + row] = A
        work[19 * TILE + row] = z_g
        work[20 * TILE + row] = I
        work[21 * TILE + row] = k_above
        work[22 * TILE + row] = k_below


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        As_top = work[5 * TILE + row]
        a_top = work[6 * TILE + row]
        I_top = work[7 * TILE + row]
        n = work[8 * TILE + row]
        deduct_bars = work[9 * TILE + row]
        _t1 = work[17 * TILE + row]

        # the steel area must be less than the concrete's
        fault__23 = where(As_bot + As_top < _t1, 0.0, 23.0)
        _t10 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__22 = where(_t10 | (n >= 1.0), fault__23, 22.0)
        # deduct_bars must be true or false
        fault__21 = where(_t10 | (deduct_bars == 1.0), fault__22, 21.0)
        # n must be greater than 0
        fault__20 = where(n > 0.0, fault__21, 20.0)
        # n must be a finite number
        fault__19 = where(abs(n) < np.inf, fault__20, 19.0)
        # a_top must lie inside the section: above 0 and below h
        fault__18 = (
            where(((As_top == 0.0) & (I_top == 0.0)) | ((a_top > 0.0) & (a_top < h)), fault__19,
            18.0)
        )
        # I_top must be at least 0
        fault__17 = where(I_top >= 0.0, fault__18, 17.0)
        # I_top must be a finite number
        fault__16 = where(abs(I_top) < np.inf, fault__17, 16.0)
        # a_top must be at least 0
        fault__15 = where(a_top >= 0.0, fault__16, 15.0)
        # a_top must be a finite number
        fault__14 = where(abs(a_top) < np.inf, fault__15, 14.0)
        # As_top must be at least 0
        fault__13 = where(As_top >= 0.0, fault__14, 13.0)
        # As_top must be a finite number
        fault__12 = where(abs(As_top) < np.inf, fault__13, 12.0)

        work[17 * TILE + row] = fault__12


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        I_bot = work[4 * TILE + row]
        fault__12 = work[17 * TILE + row]

        # a_bot must lie inside the section: above 0 and below h
        fault__11 = (
            where(((As_bot == 0.0) & (I_bot == 0.0)) | ((a_bot > 0.0) & (a_bot < h)), fault__12,
            11.0)
        )
        # I_bot must be at least 0
        fault__10 = where(I_bot >= 0.0, fault__11, 10.0)
        # I_bot must be a finite number
        fault__9 = where(abs(I_bot) < np.inf, fault__10, 9.0)
        # a_bot must be at least 0
        fault__8 = where(a_bot >= 0.0, fault__9, 8.0)
        # a_bot must be a finite number
        fault__7 = where(abs(a_bot) < np.inf, fault__8, 7.0)
        # As_bot must be at least 0
        fault__6 = where(As_bot >= 0.0, fault__7, 6.0)
        # As_bot must be a finite number
        fault__5 = where(abs(As_bot) < np.inf, fault__6, 5.0)
        # h must be greater than 0
        fault__4 = where(h > 0.0, fault__5, 4.0)
        # h must be a finite number
        fault__3 = where(abs(h) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)

        work[17 * TILE + row] = fault__1


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        A = work[18 * TILE + row]
        z_g = work[19 * TILE + row]
        I = work[20 * TILE + row]
        k_above = work[21 * TILE + row]
        k_below = work[22 * TILE + row]
        fault__1 = work[17 * TILE + row]

        # k_below has no finite value for these inputs
        fault__28 = where(abs(k_below) < np.inf, 0.0, 28.0)
        # k_above has no finite value for these inputs
        fault__27 = where(abs(k_above) < np.inf, fault__28, 27.0)
        # I has no finite value for these inputs
        fault__26 = where(abs(I) < np.inf, fault__27, 26.0)
        # z_g has no finite value for these inputs
        fault__25 = where(abs(z_g) < np.inf, fault__26, 25.0)
        # A has no finite value for these inputs
        fault__24 = where(abs(A) < np.inf, fault__25, 24.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__24, fault__1)
        case__solved = case__fault == 0.0
        A__out = where(case__solved, A, np.nan)
        z_g__out = where(case__solved, z_g, np.nan)
        I__out = where(case__solved, I, np.nan)
        k_above__out = where(case__solved, k_above, np.nan)
        k_below__out = where(case__solved, k_below, np.nan)
        case__regime_out = 0.0

        work[16 * TILE + row] = case__fault
        work[10 * TILE + row] = A__out
        work[11 * TILE + row] = z_g__out
        work[12 * TILE + row] = I__out
        work[13 * TILE + row] = k_above__out
        work[14 * TILE + row] = k_below__out
        work[15 * TILE + row] = case__regime_out


def solve_f4b82c149eb6c170(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[1], start + TILE)
        stage_2(work)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        _tiles.prefetch(inputs[8], start + TILE)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_4(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
