"""Numba kernel of `hennebique_design`.

Written by `rckern generate` from derivations/floors/hennebique_design.py. Do not edit.

Inputs: b, d, M, n, sigma_c_mean, sigma_s_allow, b_flange, h_flange, As_top, a_top.
Operations a case, outside root finding: 207.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, maximum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 28
INPUTS = 10
OUTPUTS = 6
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 1, 2, 1, 2, 3, 3, 6, 6, 3, 5, 5, 5, 5, 5,
    5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        d = work[1 * TILE + row]
        M = work[2 * TILE + row]
        n = work[3 * TILE + row]
        sigma_c_mean = work[4 * TILE + row]
        sigma_s_allow = work[5 * TILE + row]
        b_flange = work[6 * TILE + row]
        h_flange = work[7 * TILE + row]
        As_top = work[8 * TILE + row]
        a_top = work[9 * TILE + row]

        # greatest width
        b_top = maximum(b, b_flange)
        _t1 = h_flange > 0.0
        # a T's web is not counted
        b_slab = where(_t1, 0.0, b)
        _t2 = As_top*sigma_s_allow
        _t3 = _t2*a_top
        _t4 = h_flange**2
        _t5 = b_top*sigma_c_mean
        _t6 = _t4*_t5
        _t7 = _t2 + _t5*h_flange
        _t8 = (1/2)*M
        # the compression gives half of M
        x = (
            (M + 2.0*_t3 + _t6)/(_t7 + np.sqrt(_t7**2 - 2.0*b_slab*sigma_c_mean*(-_t3 - (1/2)*_t6 -
            _t8)))
        )
        # and the tension the other half
        As_bot = _t8/(sigma_s_allow*(d - x))
        _t10 = As_bot*n
        _t11 = As_top*n
        # the axis is in the lower strip
        in_lower = _t10*(-d + h_flange) + _t11*(-a_top + h_flange) + (1/2)*_t4*b_top < 0.0
        # top of the axis's strip
        strip_top = where(in_lower, h_flange, 0.0)
        # compressed width of the axis's strip
        b_above = where(in_lower, b, b_top)

        work[18 * TILE + row] = b_top
        work[19 * TILE + row] = x
        work[20 * TILE + row] = As_bot
        work[21 * TILE + row] = _t10
        work[22 * TILE + row] = _t11
        work[23 * TILE + row] = strip_top
        work[24 * TILE + row] = b_above


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        d = work[1 * TILE + row]
        n = work[3 * TILE + row]
        As_top = work[8 * TILE + row]
        a_top = work[9 * TILE + row]
        b_top = work[18 * TILE + row]
        As_bot = work[20 * TILE + row]
        _t10 = work[21 * TILE + row]
        _t11 = work[22 * TILE + row]
        strip_top = work[23 * TILE + row]
        b_above = work[24 * TILE + row]

        _t12 = b_top*strip_top**2
        _t14 = _t10*(-d + strip_top)
        _t15 = _t11*(-a_top + strip_top)
        _t16 = b_top*strip_top
        # pure bending has no net force
        x_in_strip = (
            (-_t12 - 2.0*_t14 - 2.0*_t15)/(_t10 + _t11 + _t16 + np.sqrt(-2.0*b_above*((1/2)*_t12 +
            _t14 + _t15) + (_t16 + n*(As_bot + As_top))**2))
        )
        # depth of the neutral axis
        x_exact = strip_top + x_in_strip
        _t18 = -d + x_exact

        work[25 * TILE + row] = _t16
        work[26 * TILE + row] = x_exact
        work[27 * TILE + row] = _t18


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[9 * TILE + row]
        _t10 = work[21 * TILE + row]
        _t11 = work[22 * TILE + row]
        strip_top = work[23 * TILE + row]
        b_above = work[24 * TILE + row]
        _t16 = work[25 * TILE + row]
        x_exact = work[26 * TILE + row]
        _t18 = work[27 * TILE + row]

        # the moment that gives unit curvature
        I = (
            _t10*_t18**2 + _t11*(-a_top + x_exact)**2 + (1/3)*_t16*(strip_top*(strip_top -
            3.0*x_exact) + 3.0*x_exact**2) - (1/3)*b_above*(strip_top - x_exact)**3
        )

        work[21 * TILE + row] = I


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        d = work[1 * TILE + row]
        b_flange = work[6 * TILE + row]
        h_flange = work[7 * TILE + row]
        As_top = work[8 * TILE + row]
        a_top = work[9 * TILE + row]
        b_top = work[18 * TILE + row]
        x = work[19 * TILE + row]
        As_bot = work[20 * TILE + row]
        x_exact = work[26 * TILE + row]

        # the bottom steel must lie below the neutral axis
        fault__26 = where(x_exact < d, 0.0, 26.0)
        # it would need more steel than concrete
        fault__25 = where(As_bot < b*d + h_flange*(-b + b_top), fault__26, 25.0)
        # the assumed axis lies below the steel: deepen the section
        fault__24 = where(x < d, fault__25, 24.0)
        # h_flange and a_top must be less than d
        fault__23 = where((a_top < d) & (h_flange < d), fault__24, 23.0)
        # As_top needs an a_top above 0
        fault__22 = where((As_top == 0.0) | (a_top > 0.0), fault__23, 22.0)
        # a_top must be at least 0
        fault__21 = where(a_top >= 0.0, fault__22, 21.0)
        # a_top must be a finite number
        fault__20 = where(abs(a_top) < np.inf, fault__21, 20.0)
        # As_top must be at least 0
        fault__19 = where(As_top >= 0.0, fault__20, 19.0)
        # As_top must be a finite number
        fault__18 = where(abs(As_top) < np.inf, fault__19, 18.0)
        _t1 = h_flange > 0.0
        # a flange needs both h_flange and a b_flange of at least the web's width b
        fault__17 = (
            where((_t1 & (b_flange >= b)) | ((b_flange == 0.0) & (h_flange == 0.0)), fault__18,
            17.0)
        )
        # h_flange must be at least 0
        fault__16 = where(h_flange >= 0.0, fault__17, 16.0)
        # h_flange must be a finite number
        fault__15 = where(abs(h_flange) < np.inf, fault__16, 15.0)
        # b_flange must be at least 0
        fault__14 = where(b_flange >= 0.0, fault__15, 14.0)

        work[18 * TILE + row] = fault__14


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        d = work[1 * TILE + row]
        M = work[2 * TILE + row]
        n = work[3 * TILE + row]
        sigma_c_mean = work[4 * TILE + row]
        sigma_s_allow = work[5 * TILE + row]
        b_flange = work[6 * TILE + row]
        fault__14 = work[18 * TILE + row]

        # b_flange must be a finite number
        fault__13 = where(abs(b_flange) < np.inf, fault__14, 13.0)
        # sigma_s_allow must be greater than 0
        fault__12 = where(sigma_s_allow > 0.0, fault__13, 12.0)
        # sigma_s_allow must be a finite number
        fault__11 = where(abs(sigma_s_allow) < np.inf, fault__12, 11.0)
        # sigma_c_mean must be greater than 0
        fault__10 = where(sigma_c_mean > 0.0, fault__11, 10.0)
        # sigma_c_mean must be a finite number
        fault__9 = where(abs(sigma_c_mean) < np.inf, fault__10, 9.0)
        # n must be greater than 0
        fault__8 = where(n > 0.0, fault__9, 8.0)
        # n must be a finite number
        fault__7 = where(abs(n) < np.inf, fault__8, 7.0)
        # M must be greater than 0
        fault__6 = where(M > 0.0, fault__7, 6.0)
        # M must be a finite number
        fault__5 = where(abs(M) < np.inf, fault__6, 5.0)
        # d must be greater than 0
        fault__4 = where(d > 0.0, fault__5, 4.0)
        # d must be a finite number
        fault__3 = where(abs(d) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)

        work[18 * TILE + row] = fault__1


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        d = work[1 * TILE + row]
        M = work[2 * TILE + row]
        n = work[3 * TILE + row]
        h_flange = work[7 * TILE + row]
        x = work[19 * TILE + row]
        As_bot = work[20 * TILE + row]
        x_exact = work[26 * TILE + row]
        _t18 = work[27 * TILE + row]
        I = work[21 * TILE + row]
        fault__1 = work[18 * TILE + row]

        _t1 = h_flange > 0.0
        # 0 for a slab outside his limits, 1.5 x <= d <= 2.5 x, else 1
        in_range__value = where(_t1 | ((d >= (3/2)*x) & (d <= (5/2)*x)), 1.0, 0.0)
        _t19 = M/I
        # true greatest concrete compression
        sigma_c_exact__value = _t19*x_exact
        # true steel stress, tension negative
        sigma_s_exact__value = _t18*_t19*n
        # sigma_s_exact has no finite value for these inputs
        fault__32 = where(abs(sigma_s_exact__value) < np.inf, 0.0, 32.0)
        # sigma_c_exact has no finite value for these inputs
        fault__31 = where(abs(sigma_c_exact__value) < np.inf, fault__32, 31.0)
        # x_exact has no finite value for these inputs
        fault__30 = where(abs(x_exact) < np.inf, fault__31, 30.0)
        # in_range has no finite value for these inputs
        fault__29 = where(abs(in_range__value) < np.inf, fault__30, 29.0)
        # As_bot has no finite value for these inputs
        fault__28 = where(abs(As_bot) < np.inf, fault__29, 28.0)
        # x has no finite value for these inputs
        fault__27 = where(abs(x) < np.inf, fault__28, 27.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__27, fault__1)
        case__solved = case__fault == 0.0
        x__out = where(case__solved, x, np.nan)
        As_bot__out = where(case__solved, As_bot, np.nan)
        in_range__out = where(case__solved, in_range__value, np.nan)
        x_exact__out = where(case__solved, x_exact, np.nan)
        sigma_c_exact__out = where(case__solved, sigma_c_exact__value, np.nan)
        sigma_s_exact__out = where(case__solved, sigma_s_exact__value, np.nan)
        case__regime_out = 0.0

        work[17 * TILE + row] = case__fault
        work[10 * TILE + row] = x__out
        work[11 * TILE + row] = As_bot__out
        work[12 * TILE + row] = in_range__out
        work[13 * TILE + row] = x_exact__out
        work[14 * TILE + row] = sigma_c_exact__out
        work[15 * TILE + row] = sigma_s_exact__out
        work[16 * TILE + row] = case__regime_out


def solve_92e2344be1246aa7(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        stage_1(work)
        _tiles.prefetch(outputs[2], start)
        _tiles.prefetch(outputs[3], start)
        _tiles.prefetch(outputs[4], start)
        stage_2(work)
        _tiles.prefetch(outputs[5], start)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_5(work)
        _tiles.prefetch(inputs[7], start + TILE)
        _tiles.prefetch(inputs[8], start + TILE)
        _tiles.prefetch(inputs[9], start + TILE)
        stage_6(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
