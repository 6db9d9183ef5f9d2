"""Numba kernel of `beam_shear`.

Written by `rckern generate` from derivations/beams/beam_shear.py. Do not edit.

Inputs: b, h, As_bot, a_bot, As_top, a_top, b_flange, h_flange, ignore_web, n, V, perimeter.
Operations a case, outside root finding: 225.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 32
INPUTS = 12
OUTPUTS = 8
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 3, 2, 1, 2, 1, 2, 2, 3, 3, 3, 3, 3, 3,
    3, 1, 1, 2, 3, 5, 5, 5, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        b_flange = work[6 * TILE + row]
        h_flange = work[7 * TILE + row]
        ignore_web = work[8 * TILE + row]
        n = work[9 * TILE + row]

        # web that takes compression
        b_counted = where(ignore_web != 0.0, 0.0, b)
        # greatest width
        b_top = maximum(b, b_flange)
        # effective depth
        d = -a_bot + h
        # transformed area of the top steel
        At_top = As_top*n
        _t2 = As_bot*n
        # the axis is in the lower strip
        in_lower = At_top*(-a_top + h_flange) + _t2*(-d + h_flange) + (1/2)*b_top*h_flange**2 < 0.0
        # top of the axis's strip
        strip_top = where(in_lower, h_flange, 0.0)
        # compressed width of the axis's strip
        b_above = where(in_lower, b_counted, b_top)
        # width of the axis's strip
        b_below = where(in_lower, b, b_top)
        _t4 = b_top*strip_top**2
        _t6 = At_top*(-a_top + strip_top)
        _t7 = _t2*(-d + strip_top)
        _t8 = b_top*strip_top
        _t9 = At_top + _t2 + _t8
        # pure bending has no net force
        x_in_strip = (
            (-_t4 - 2.0*_t6 - 2.0*_t7)/(_t9 + np.sqrt(_t9**2 - 2.0*b_above*((1/2)*_t4 + _t6 + _t7)))
        )
        # depth of the neutral axis
        x = strip_top + x_in_strip

        work[22 * TILE + row] = b_top
        work[23 * TILE + row] = d
        work[24 * TILE + row] = At_top
        work[25 * TILE + row] = _t2
        work[26 * TILE + row] = flag(in_lower)
        work[27 * TILE + row] = strip_top
        work[28 * TILE + row] = b_above
        work[29 * TILE + row] = b_below
        work[30 * TILE + row] = _t8
        work[31 * TILE + row] = x


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        a_top = work[5 * TILE + row]
        h_flange = work[7 * TILE + row]
        V = work[10 * TILE + row]
        d = work[23 * TILE + row]
        At_top = work[24 * TILE + row]
        _t2 = work[25 * TILE + row]
        in_lower = work[26 * TILE + row] != 0.0
        strip_top = work[27 * TILE + row]
        b_above = work[28 * TILE + row]
        _t8 = work[30 * TILE + row]
        x = work[31 * TILE + row]

        _t11 = -a_top + x
        _t12 = -strip_top + x
        _t13 = -d + x
        # the moment that gives unit curvature
        I = (
            At_top*_t11**2 + (1/3)*_t12**3*b_above + _t13**2*_t2 + (1/3)*_t8*(strip_top*(strip_top -
            3.0*x) + 3.0*x**2)
        )
        _t14 = abs(V)
        # dM/dl = V, so the force in a part changes along the beam by this times its first moment
        curvature_rate = _t14/I
        _t15 = At_top*_t11
        _t16 = (1/2)*_t12**2*b_above
        _t17 = (1/2)*_t8*(-strip_top + 2.0*x)
        # first moment of all above the axis, the greatest
        S_axis = _t16 + _t17 + maximum(0.0, _t15)
        _t18 = _t13*_t2
        # first moment of all above the junction of flange and web
        S_junction = (
            where(in_lower, _t17, _t16) + where(a_top < h_flange, _t15, 0.0) + where(d < h_flange,
            _t18, 0.0)
        )

        work[24 * TILE + row] = I
        work[25 * TILE + row] = _t14
        work[26 * TILE + row] = curvature_rate
        work[27 * TILE + row] = S_axis
        work[28 * TILE + row] = _t18
        work[30 * TILE + row] = S_junction


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        b_top = work[22 * TILE + row]
        b_below = work[29 * TILE + row]
        curvature_rate = work[26 * TILE + row]
        S_axis = work[27 * TILE + row]
        S_junction = work[30 * TILE + row]

        # the flow over the width
        tau_axis = S_axis*curvature_rate/b_below
        # the web must pass the flow on, even if the axis is in the flange
        tau_max = maximum(tau_axis, S_junction*curvature_rate/minimum(b, b_top))

        work[29 * TILE + row] = tau_axis
        work[30 * TILE + row] = tau_max


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        h_flange = work[7 * TILE + row]
        ignore_web = work[8 * TILE + row]
        n = work[9 * TILE + row]
        perimeter = work[11 * TILE + row]
        b_top = work[22 * TILE + row]
        d = work[23 * TILE + row]
        x = work[31 * TILE + row]
        _t14 = work[25 * TILE + row]

        _t19 = As_bot + As_top
        _t20 = b*(h - h_flange) + b_top*h_flange
        # V shared in proportion to the moduli
        mean_strain = _t14/(_t19*n + _t20)
        # the bottom steel must lie below the neutral axis
        fault__36 = where(x < d, 0.0, 36.0)
        # perimeter must be at least 0
        fault__35 = where(perimeter >= 0.0, fault__36, 35.0)
        # perimeter must be a finite number
        fault__34 = where(abs(perimeter) < np.inf, fault__35, 34.0)
        # V must be a finite number
        fault__33 = where(_t14 < np.inf, fault__34, 33.0)
        # the steel area must be less than the concrete's
        fault__32 = where(_t19 < _t20, fault__33, 32.0)
        # h_flange must be less than the overall height h
        fault__29 = where(h_flange < h, fault__32, 29.0)
        # As_top needs an a_top above 0
        fault__28 = where((As_top == 0.0) | (a_top > 0.0), fault__29, 28.0)
        # a_bot and a_top must together be less than h
        fault__27 = where(a_bot + a_top < h, fault__28, 27.0)
        # n must be greater than 0
        fault__22 = where(n > 0.0, fault__27, 22.0)
        # n must be a finite number
        fault__21 = where(abs(n) < np.inf, fault__22, 21.0)
        _t21 = ignore_web == 0.0
        _t22 = h_flange > 0.0
        # ignore_web needs a flange
        fault__19 = where(_t21 | _t22, fault__21, 19.0)
        # ignore_web must be true or false
        fault__18 = where(_t21 | (ignore_web == 1.0), fault__19, 18.0)

        work[22 * TILE + row] = mean_strain
        work[23 * TILE + row] = fault__18


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        b_flange = work[6 * TILE + row]
        h_flange = work[7 * TILE + row]
        fault__18 = work[23 * TILE + row]

        _t22 = h_flange > 0.0
        # a flange needs both h_flange and a b_flange of at least the web's width b
        fault__17 = (
            where((_t22 & (b_flange >= b)) | ((b_flange == 0.0) & (h_flange == 0.0)), fault__18,
            17.0)
        )
        # h_flange must be at least 0
        fault__16 = where(h_flange >= 0.0, fault__17, 16.0)
        # h_flange must be a finite number
        fault__15 = where(abs(h_flange) < np.inf, fault__16, 15.0)
        # b_flange must be at least 0
        fault__14 = where(b_flange >= 0.0, fault__15, 14.0)
        # b_flange must be a finite number
        fault__13 = where(abs(b_flange) < np.inf, fault__14, 13.0)
        # a_top must be at least 0
        fault__12 = where(a_top >= 0.0, fault__13, 12.0)
        # a_top must be a finite number
        fault__11 = where(abs(a_top) < np.inf, fault__12, 11.0)
        # As_top must be at least 0
        fault__10 = where(As_top >= 0.0, fault__11, 10.0)
        # As_top must be a finite number
        fault__9 = where(abs(As_top) < np.inf, fault__10, 9.0)
        # a_bot must be greater than 0
        fault__8 = where(a_bot > 0.0, fault__9, 8.0)
        # a_bot must be a finite number
        fault__7 = where(abs(a_bot) < np.inf, fault__8, 7.0)
        # As_bot must be greater than 0
        fault__6 = where(As_bot > 0.0, fault__7, 6.0)
        # As_bot must be a finite number
        fault__5 = where(abs(As_bot) < np.inf, fault__6, 5.0)
        # h must be greater than 0
        fault__4 = where(h > 0.0, fault__5, 4.0)
        # h must be a finite number
        fault__3 = where(abs(h) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)

        work[23 * TILE + row] = fault__2


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        n = work[9 * TILE + row]
        perimeter = work[11 * TILE + row]
        x = work[31 * TILE + row]
        I = work[24 * TILE + row]
        curvature_rate = work[26 * TILE + row]
        S_axis = work[27 * TILE + row]
        _t18 = work[28 * TILE + row]
        tau_axis = work[29 * TILE + row]
        tau_max = work[30 * TILE + row]
        mean_strain = work[22 * TILE + row]
        fault__2 = work[23 * TILE + row]

        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        # bond stress on the bottom bars; NaN without a perimeter
        tau_bond__value = -_t18*curvature_rate/perimeter
        # the same, in the steel
        tau_mean_steel__value = mean_strain*n
        # from the compression to the tension
        lever_arm__value = I/S_axis
        # x has no finite value for these inputs
        fault__44 = where(abs(x) < np.inf, 0.0, 44.0)
        # lever_arm has no finite value for these inputs
        fault__43 = where(abs(lever_arm__value) < np.inf, fault__44, 43.0)
        # tau_mean_steel has no finite value for these inputs
        fault__42 = where(abs(tau_mean_steel__value) < np.inf, fault__43, 42.0)
        # tau_mean has no finite value for these inputs
        fault__41 = where(abs(mean_strain) < np.inf, fault__42, 41.0)
        # tau_bond has no finite value for these inputs
        fault__40 = where((perimeter <= 0.0) | (abs(tau_bond__value) < np.inf), fault__41, 40.0)
        _t23 = abs(tau_max) < np.inf
        # diagonal_tension has no finite value for these inputs
        fault__39 = where(_t23, fault__40, 39.0)
        # tau_axis has no finite value for these inputs
        fault__38 = where(abs(tau_axis) < np.inf, fault__39, 38.0)
        # tau_max has no finite value for these inputs
        fault__37 = where(_t23, fault__38, 37.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__37, fault__1)
        case__solved = case__fault == 0.0
        tau_max__out = where(case__solved, tau_max, np.nan)
        tau_axis__out = where(case__solved, tau_axis, np.nan)
        diagonal_tension__out = tau_max__out
        tau_bond__out = where(case__solved & (perimeter > 0.0), tau_bond__value, np.nan)
        tau_mean__out = where(case__solved, mean_strain, np.nan)
        tau_mean_steel__out = where(case__solved, tau_mean_steel__value, np.nan)
        lever_arm__out = where(case__solved, lever_arm__value, np.nan)
        x__out = where(case__solved, x, np.nan)
        case__regime_out = 0.0

        work[21 * TILE + row] = case__fault
        work[12 * TILE + row] = tau_max__out
        work[13 * TILE + row] = tau_axis__out
        work[14 * TILE + row] = diagonal_tension__out
        work[15 * TILE + row] = tau_bond__out
        work[16 * TILE + row] = tau_mean__out
        work[17 * TILE + row] = tau_mean_steel__out
        work[18 * TILE + row] = lever_arm__out
        work[19 * TILE + row] = x__out
        work[20 * TILE + row] = case__regime_out


def solve_64999cf1737c06fa(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(outputs[6], start)
        _tiles.prefetch(outputs[7], start)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_5(work)
        _tiles.prefetch(inputs[8], start + TILE)
        _tiles.prefetch(inputs[9], start + TILE)
        _tiles.prefetch(inputs[10], start + TILE)
        _tiles.prefetch(inputs[11], start + TILE)
        stage_6(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
