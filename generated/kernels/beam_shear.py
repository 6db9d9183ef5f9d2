"""Numba kernel of `beam_shear`.

Written by `rckern generate` from derivations/beams/beam_shear.py. Do not edit.

Inputs: b, h, As_bot, a_bot, As_top, a_top, b_flange, h_flange, ignore_web, flange_below, n,
n_tension, deduct_bars, V, perimeter.
Operations a case, outside root finding: 340.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, maximum, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 47
INPUTS = 15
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
        flange_below = work[9 * TILE + row]
        n = work[10 * TILE + row]
        n_tension = work[11 * TILE + row]
        deduct_bars = work[12 * TILE + row]

        # web that takes compression
        b_counted = where(ignore_web != 0.0, 0.0, b)
        # greatest width
        b_top = maximum(b, b_flange)
        _t1 = flange_below != 0.0
        # width of the lower strip
        b_lower = where(_t1, b_top, b)
        # width of the upper strip
        b_upper = where(_t1, b, b_top)
        # of it, what is compressed
        b_lower_counted = where(_t1, b_lower, b_counted)
        # where they meet
        junction = where(_t1, h - h_flange, h_flange)
        # effective depth
        d = -a_bot + h
        _t2 = (1/2)*b_upper
        _t4 = h - junction
        _t5 = b_lower*n_tension
        _t6 = (1/2)*_t5
        _t8 = -deduct_bars*n_tension + n
        _t9 = As_bot*_t8
        _t10 = a_top < junction
        _t11 = -deduct_bars + n
        # the axis is in the lower strip
        in_lower = (
            As_top*(-a_top + junction)*where(_t10, _t11, _t8) + _t2*junction**2 - _t4**2*_t6 +
            _t9*(-d + junction) < 0.0
        )

        work[25 * TILE + row] = b_counted
        work[26 * TILE + row] = b_lower
        work[27 * TILE + row] = b_upper
        work[28 * TILE + row] = b_lower_counted
        work[29 * TILE + row] = junction
        work[30 * TILE + row] = d
        work[31 * TILE + row] = _t2
        work[32 * TILE + row] = _t4
        work[33 * TILE + row] = _t5
        work[34 * TILE + row] = _t6
        work[35 * TILE + row] = _t8
        work[36 * TILE + row] = _t9
        work[37 * TILE + row] = flag(_t10)
        work[38 * TILE + row] = _t11
        work[39 * TILE + row] = flag(in_lower)


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_lower = work[26 * TILE + row]
        b_upper = work[27 * TILE + row]
        b_lower_counted = work[28 * TILE + row]
        junction = work[29 * TILE + row]
        d = work[30 * TILE + row]
        _t2 = work[31 * TILE + row]
        _t6 = work[34 * TILE + row]
        _t8 = work[35 * TILE + row]
        _t9 = work[36 * TILE + row]
        _t11 = work[38 * TILE + row]
        in_lower = work[39 * TILE + row] != 0.0

        # upper strip above the top bars
        upper_cut = minimum(a_top, junction)
        # lower strip above the top bars
        lower_cut = maximum(a_top, junction)
        _t12 = 2.0*a_top
        _t16 = -_t12 + junction
        # the axis is below them
        top_compressed = (
            _t2*n_tension*(-_t16 - upper_cut)*(junction - upper_cut) + _t2*upper_cut*(_t12 -
            upper_cut) - _t6*(h - lower_cut)*(-_t12 + h + lower_cut) + _t9*(a_top - d) -
            (1/2)*b_lower_counted*(-_t16 - lower_cut)*(junction - lower_cut) < 0.0
        )
        # transformed area of the top steel
        At_top = As_top*where(top_compressed, _t11, _t8)
        # top of the axis's strip
        strip_top = where(in_lower, junction, 0.0)
        # bottom of the axis's strip
        strip_bottom = where(in_lower, h, junction)
        # compressed width of the axis's strip
        b_above = where(in_lower, b_lower_counted, b_upper)
        # width of the axis's strip
        b_below = where(in_lower, b_lower, b_upper)
        _t17 = b_upper*strip_top**2
        _t19 = At_top*(-a_top + strip_top)
        _t20 = (-strip_bottom + strip_top)**2
        _t21 = _t9*(-d + strip_top)

        work[28 * TILE + row] = At_top
        work[31 * TILE + row] = strip_top
        work[34 * TILE + row] = strip_bottom
        work[35 * TILE + row] = b_above
        work[40 * TILE + row] = b_below
        work[41 * TILE + row] = _t17
        work[42 * TILE + row] = _t19
        work[43 * TILE + row] = _t20
        work[44 * TILE + row] = _t21


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        n_tension = work[11 * TILE + row]
        b_upper = work[27 * TILE + row]
        _t5 = work[33 * TILE + row]
        _t9 = work[36 * TILE + row]
        At_top = work[28 * TILE + row]
        strip_top = work[31 * TILE + row]
        strip_bottom = work[34 * TILE + row]
        b_above = work[35 * TILE + row]
        b_below = work[40 * TILE + row]
        _t17 = work[41 * TILE + row]
        _t19 = work[42 * TILE + row]
        _t20 = work[43 * TILE + row]
        _t21 = work[44 * TILE + row]

        _t22 = -2.0*strip_top
        _t23 = _t5*(h - strip_bottom)
        _t24 = _t23*(-_t22 - h - strip_bottom)
        _t26 = b_below*n_tension
        _t25 = b_upper*strip_top
        _t27 = (1/2)*_t26
        _t28 = At_top + _t23 + _t25 - _t27*(-_t22 - 2.0*strip_bottom) + _t9
        # pure bending has no net force
        x_in_strip = (
            (-_t17 - 2.0*_t19 + _t20*b_below*n_tension - 2.0*_t21 - _t24)/(_t28 + np.sqrt(_t28**2 -
            (-2.0*_t26 + 2.0*b_above)*((1/2)*_t17 + _t19 - (1/2)*_t20*_t26 + _t21 + (1/2)*_t24)))
        )
        # depth of the neutral axis
        x = strip_top + x_in_strip

        work[33 * TILE + row] = _t23
        work[41 * TILE + row] = _t26
        work[42 * TILE + row] = _t25
        work[43 * TILE + row] = _t27
        work[44 * TILE + row] = x


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_top = work[5 * TILE + row]
        V = work[13 * TILE + row]
        d = work[30 * TILE + row]
        _t9 = work[36 * TILE + row]
        At_top = work[28 * TILE + row]
        strip_top = work[31 * TILE + row]
        strip_bottom = work[34 * TILE + row]
        b_above = work[35 * TILE + row]
        _t23 = work[33 * TILE + row]
        _t26 = work[41 * TILE + row]
        _t25 = work[42 * TILE + row]
        x = work[44 * TILE + row]

        _t30 = -a_top + x
        _t31 = -strip_top + x
        _t32 = -strip_bottom + x
        _t33 = -d + x
        _t34 = 3.0*x**2
        _t35 = -3.0*x
        _t36 = _t35 + strip_bottom
        # the moment that gives unit curvature
        I = (
            At_top*_t30**2 + (1/3)*_t23*(_t34 + _t36*strip_bottom + h*(_t36 + h)) + (1/3)*_t25*(_t34
            + strip_top*(_t35 + strip_top)) - (1/3)*_t26*_t32**3 + (1/3)*_t31**3*b_above +
            _t33**2*_t9
        )
        _t37 = abs(V)
        # dM/dl = V, so the force in a part changes along the beam by this times its first moment
        curvature_rate = _t37/I
        _t38 = At_top*_t30
        _t39 = (1/2)*_t31**2*b_above

        work[28 * TILE + row] = _t32
        work[33 * TILE + row] = _t33
        work[34 * TILE + row] = I
        work[35 * TILE + row] = _t37
        work[41 * TILE + row] = curvature_rate
        work[45 * TILE + row] = _t38
        work[46 * TILE + row] = _t39


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        As_bot = work[2 * TILE + row]
        As_top = work[4 * TILE + row]
        perimeter = work[14 * TILE + row]
        b_lower = work[26 * TILE + row]
        b_upper = work[27 * TILE + row]
        junction = work[29 * TILE + row]
        d = work[30 * TILE + row]
        _t4 = work[32 * TILE + row]
        _t9 = work[36 * TILE + row]
        _t10 = work[37 * TILE + row] != 0.0
        _t11 = work[38 * TILE + row]
        in_lower = work[39 * TILE + row] != 0.0
        strip_top = work[31 * TILE + row]
        b_below = work[40 * TILE + row]
        _t25 = work[42 * TILE + row]
        _t27 = work[43 * TILE + row]
        x = work[44 * TILE + row]
        _t32 = work[28 * TILE + row]
        _t33 = work[33 * TILE + row]
        _t37 = work[35 * TILE + row]
        curvature_rate = work[41 * TILE + row]
        _t38 = work[45 * TILE + row]
        _t39 = work[46 * TILE + row]

        _t40 = (1/2)*_t25*(-strip_top + 2.0*x)
        # first moment of all above the axis, the greatest
        S_axis = _t39 + _t40 + maximum(0.0, _t38)
        # first moment of all above the junction of flange and web
        S_junction = (
            where(_t10, _t38, 0.0) + where(in_lower, _t40, -_t27*_t32**2 + _t39) + where(d <
            junction, _t33*_t9, 0.0)
        )
        # the flow over the width
        tau_axis = S_axis*curvature_rate/b_below
        # the web must pass the flow on, even if the axis is in the flange
        tau_max = maximum(tau_axis, S_junction*curvature_rate/minimum(b_lower, b_upper))
        _t41 = As_bot + As_top
        _t42 = _t4*b_lower + b_upper*junction
        # V shared in proportion to the moduli
        mean_strain = _t37/(_t11*_t41 + _t42)
        # the bottom steel must lie below the neutral axis
        fault__36 = where(x < d, 0.0, 36.0)
        # perimeter must be at least 0
        fault__35 = where(perimeter >= 0.0, fault__36, 35.0)
        # perimeter must be a finite number
        fault__34 = where(abs(perimeter) < np.inf, fault__35, 34.0)
        # V must be a finite number
        fault__33 = where(_t37 < np.inf, fault__34, 33.0)
        # the steel area must be less than the concrete's
        fault__32 = where(_t41 < _t42, fault__33, 32.0)

        work[26 * TILE + row] = S_axis
        work[27 * TILE + row] = tau_axis
        work[28 * TILE + row] = tau_max
        work[29 * TILE + row] = mean_strain
        work[30 * TILE + row] = fault__32


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        h = work[1 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        h_flange = work[7 * TILE + row]
        ignore_web = work[8 * TILE + row]
        flange_below = work[9 * TILE + row]
        n = work[10 * TILE + row]
        n_tension = work[11 * TILE + row]
        deduct_bars = work[12 * TILE + row]
        b_counted = work[25 * TILE + row]
        fault__32 = work[30 * TILE + row]

        _t43 = flange_below == 0.0
        # ignore_web cannot go with flange_below
        fault__31 = where(_t43 | (b_counted > 0.0), fault__32, 31.0)
        _t44 = h_flange > 0.0
        # flange_below needs a flange
        fault__30 = where(_t43 | _t44, fault__31, 30.0)
        # h_flange must be less than the overall height h
        fault__29 = where(h_flange < h, fault__30, 29.0)
        # As_top needs an a_top above 0
        fault__28 = where((As_top == 0.0) | (a_top > 0.0), fault__29, 28.0)
        # a_bot and a_top must together be less than h
        fault__27 = where(a_bot + a_top < h, fault__28, 27.0)
        _t45 = deduct_bars == 0.0
        # n must be at least 1 when bars displace concrete
        fault__26 = where(_t45 | (n >= 1.0), fault__27, 26.0)
        # deduct_bars must be true or false
        fault__25 = where(_t45 | (deduct_bars == 1.0), fault__26, 25.0)
        # n_tension must be at least 0 and at most 1
        fault__24 = where((n_tension >= 0.0) & (n_tension <= 1.0), fault__25, 24.0)
        # n_tension must be a finite number
        fault__23 = where(abs(n_tension) < np.inf, fault__24, 23.0)
        # n must be greater than 0
        fault__22 = where(n > 0.0, fault__23, 22.0)
        # n must be a finite number
        fault__21 = where(abs(n) < np.inf, fault__22, 21.0)
        # flange_below must be true or false
        fault__20 = where(_t43 | (flange_below == 1.0), fault__21, 20.0)
        _t46 = ignore_web == 0.0
        # ignore_web needs a flange
        fault__19 = where(_t44 | _t46, fault__20, 19.0)
        # ignore_web must be true or false
        fault__18 = where(_t46 | (ignore_web == 1.0), fault__19, 18.0)

        work[25 * TILE + row] = fault__18


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        a_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        a_top = work[5 * TILE + row]
        b_flange = work[6 * TILE + row]
        h_flange = work[7 * TILE + row]
        fault__18 = work[25 * TILE + row]

        _t44 = h_flange > 0.0
        # a flange needs both h_flange and a b_flange of at least the web's width b
        fault__17 = (
            where((_t44 & (b_flange >= b)) | ((b_flange == 0.0) & (h_flange == 0.0)), fault__18,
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

        work[25 * TILE + row] = fault__2


@helper
def stage_8(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        As_bot = work[2 * TILE + row]
        n = work[10 * TILE + row]
        perimeter = work[14 * TILE + row]
        x = work[44 * TILE + row]
        _t33 = work[33 * TILE + row]
        I = work[34 * TILE + row]
        curvature_rate = work[41 * TILE + row]
        S_axis = work[26 * TILE + row]
        tau_axis = work[27 * TILE + row]
        tau_max = work[28 * TILE + row]
        mean_strain = work[29 * TILE + row]
        fault__2 = work[25 * TILE + row]

        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        # bond stress on the bottom bars; NaN without a perimeter
        tau_bond__value = -As_bot*_t33*curvature_rate*n/perimeter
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
        _t47 = abs(tau_max) < np.inf
        # diagonal_tension has no finite value for these inputs
        fault__39 = where(_t47, fault__40, 39.0)
        # tau_axis has no finite value for these inputs
        fault__38 = where(abs(tau_axis) < np.inf, fault__39, 38.0)
        # tau_max has no finite value for these inputs
        fault__37 = where(_t47, fault__38, 37.0)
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

        work[24 * TILE + row] = case__fault
        work[15 * TILE + row] = tau_max__out
        work[16 * TILE + row] = tau_axis__out
        work[17 * TILE + row] = diagonal_tension__out
        work[18 * TILE + row] = tau_bond__out
        work[19 * TILE + row] = tau_mean__out
        work[20 * TILE + row] = tau_mean_steel__out
        work[21 * TILE + row] = lever_arm__out


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        x = work[44 * TILE + row]
        case__fault = work[24 * TILE + row]

        case__solved = case__fault == 0.0
        x__out = where(case__solved, x, np.nan)
        case__regime_out = 0.0

        work[22 * TILE + row] = x__out
        work[23 * TILE + row] = case__regime_out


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
        stage_1(work)
        _tiles.prefetch(outputs[2], start)
        _tiles.prefetch(outputs[3], start)
        _tiles.prefetch(outputs[4], start)
        stage_2(work)
        _tiles.prefetch(outputs[5], start)
        _tiles.prefetch(outputs[6], start)
        stage_3(work)
        _tiles.prefetch(outputs[7], start)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_5(work)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_6(work)
        _tiles.prefetch(inputs[7], start + TILE)
        _tiles.prefetch(inputs[8], start + TILE)
        stage_7(work)
        _tiles.prefetch(inputs[9], start + TILE)
        _tiles.prefetch(inputs[10], start + TILE)
        _tiles.prefetch(inputs[11], start + TILE)
        stage_8(work)
        _tiles.prefetch(inputs[12], start + TILE)
        _tiles.prefetch(inputs[13], start + TILE)
        _tiles.prefetch(inputs[14], start + TILE)
        stage_9(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
