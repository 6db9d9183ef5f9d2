"""Numba kernel of `elastic_line`.

Written by `rckern generate` from derivations/spans/elastic_line.py. Do not edit.

Inputs: EI, case, span, W, a_ratio, position.
Operations a case, outside root finding: 358.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 44
INPUTS = 6
OUTPUTS = 4
STATUS_OF_FAULT = np.array((0, 1, 2, 2, 1, 2, 1, 1, 2, 1, 2, 3, 3, 3, 5, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        case = work[1 * TILE + row]
        a_ratio = work[4 * TILE + row]

        _t1 = case == 8.0
        _t2 = case == 1.0
        _t3 = case == 11.0
        _t4 = case == 14.0
        # load term
        load_even = where(_t1, 2.0, where(_t2 | _t3 | _t4 | (case == 6.0), 1.0, 0.0))
        _t5 = case == 9.0
        _t6 = case == 2.0
        # load term
        load_rise = where(_t1, -4.0, where(_t5, 4.0, where(_t6 | (case == 7.0), 2.0, 0.0)))
        _t7 = case == 0.0
        _t8 = case == 4.0
        _t9 = case == 5.0
        # load term
        load_first = where(_t7, 0.0, where(_t8 | _t9, a_ratio, (1/2)))
        _t10 = case == 10.0
        _t11 = case == 13.0
        # load term
        load_first_force = (
            where(_t9, (1/2), where(_t10 | _t11 | _t7 | _t8 | (case == 3.0), 1.0, 0.0))
        )
        # load term
        load_first_rise = where(_t1, 8.0, where(_t5, -8.0, 0.0))
        # load term
        load_second = where(_t9, 1.0 - a_ratio, 1.0)
        # load term
        load_second_force = where(_t9, (1/2), 0.0)
        _t12 = case == 12.0
        # load term
        load_overhang = where(_t12, a_ratio, 0.0)

        work[12 * TILE + row] = load_even
        work[13 * TILE + row] = load_rise
        work[14 * TILE + row] = load_first
        work[15 * TILE + row] = load_first_force
        work[16 * TILE + row] = load_first_rise
        work[17 * TILE + row] = load_second
        work[18 * TILE + row] = load_second_force
        work[19 * TILE + row] = load_overhang


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        load_even = work[12 * TILE + row]
        load_rise = work[13 * TILE + row]
        load_first = work[14 * TILE + row]
        load_first_force = work[15 * TILE + row]
        load_first_rise = work[16 * TILE + row]
        load_second = work[17 * TILE + row]
        load_second_force = work[18 * TILE + row]

        _t13 = (1/24)*load_even
        _t14 = (1/120)*load_rise
        _t15 = load_first - 1.0
        _t17 = (1/6)*load_first_force
        _t18 = (1/120)*load_first_rise
        _t19 = load_second - 1.0
        _t21 = (1/6)*load_second_force
        # load's own line at the far end
        own_0 = _t13 + _t14 - _t15**5*_t18 - _t15**3*_t17 - _t19**3*_t21
        _t22 = (1/6)*load_even
        _t23 = (1/24)*load_rise
        _t24 = (1/2)*load_first_force
        _t25 = (1/24)*load_first_rise
        _t26 = (1/2)*load_second_force
        # load's own line at the far end
        own_1 = _t15**4*_t25 + _t15**2*_t24 + _t19**2*_t26 + _t22 + _t23
        _t27 = (1/6)*load_first_rise
        # load's own line at the far end
        own_2 = (
            -_t15**3*_t27 - _t15*load_first_force - _t19*load_second_force + (1/2)*load_even +
            (1/6)*load_rise
        )

        work[12 * TILE + row] = _t13
        work[13 * TILE + row] = _t14
        work[20 * TILE + row] = _t17
        work[21 * TILE + row] = _t18
        work[22 * TILE + row] = _t21
        work[23 * TILE + row] = own_0
        work[24 * TILE + row] = _t22
        work[25 * TILE + row] = _t23
        work[26 * TILE + row] = _t24
        work[27 * TILE + row] = _t25
        work[28 * TILE + row] = _t26
        work[29 * TILE + row] = own_1
        work[30 * TILE + row] = _t27
        work[31 * TILE + row] = own_2


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        case = work[1 * TILE + row]
        load_overhang = work[19 * TILE + row]
        own_0 = work[23 * TILE + row]
        own_1 = work[29 * TILE + row]
        own_2 = work[31 * TILE + row]

        _t2 = case == 1.0
        _t6 = case == 2.0
        _t7 = case == 0.0
        _t28 = _t2 | _t6 | _t7
        _t29 = (1/4)*load_overhang
        # constant of integration, from the supports
        c_0 = where(_t28, _t29 - own_0 + own_1, 0.0)
        _t3 = case == 11.0
        _t10 = case == 10.0
        _t30 = _t10 | _t3
        _t31 = (1/8)*load_overhang
        _t32 = (1/2)*own_1
        _t4 = case == 14.0
        _t11 = case == 13.0
        _t33 = _t11 | _t4
        _t34 = (1/2)*load_overhang
        _t35 = -(1/6)*own_2
        # constant of integration, from the supports
        c_1 = (
            where(_t30, -_t31 + _t32 - (3/2)*own_0, where(_t33, 0.0, where(_t28, -_t34 - own_1,
            -_t29 - _t35 - own_0)))
        )
        # constant of integration, from the supports
        c_2 = where(_t33, -3.0*own_0 + own_1, _t29)
        # constant of integration, from the supports
        c_3 = (
            where(_t30, -_t31 - _t32 + (1/2)*own_0, where(_t33, 2.0*own_0 - own_1, where(_t28, 0.0,
            _t35)))
        )
        # whether the span sags or rises
        sense = where(load_overhang > 0.0, -1.0, 1.0)
        _t37 = 2.0*c_2
        _t38 = 3.0*c_3

        work[23 * TILE + row] = flag(_t28)
        work[29 * TILE + row] = c_0
        work[31 * TILE + row] = _t34
        work[32 * TILE + row] = c_1
        work[33 * TILE + row] = c_2
        work[34 * TILE + row] = c_3
        work[35 * TILE + row] = sense
        work[36 * TILE + row] = _t37
        work[37 * TILE + row] = _t38


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        load_first = work[14 * TILE + row]
        load_second = work[17 * TILE + row]
        _t22 = work[24 * TILE + row]
        _t23 = work[25 * TILE + row]
        _t26 = work[28 * TILE + row]
        c_1 = work[32 * TILE + row]
        sense = work[35 * TILE + row]
        _t37 = work[36 * TILE + row]
        _t38 = work[37 * TILE + row]

        _t39 = load_first**2
        _t40 = load_first**3
        _t41 = load_first**4
        _t42 = load_first - load_second
        # whether the line still falls at the first place
        past_first = (
            where(((load_first <= load_second) & (sense*(c_1 + load_first*(_t37 + load_first*(_t38 +
            load_first*(_t22 + _t23*load_first)))) > 0.0)) | ((load_first > load_second) &
            (sense*(_t22*_t40 + _t23*_t41 + _t26*_t42**2 + _t37*load_first + _t38*_t39 + c_1) >
            0.0)), 1.0, 0.0)
        )

        work[38 * TILE + row] = _t39
        work[39 * TILE + row] = _t40
        work[40 * TILE + row] = _t41
        work[41 * TILE + row] = _t42
        work[42 * TILE + row] = past_first


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        load_first = work[14 * TILE + row]
        load_second = work[17 * TILE + row]
        _t22 = work[24 * TILE + row]
        _t23 = work[25 * TILE + row]
        _t24 = work[26 * TILE + row]
        _t25 = work[27 * TILE + row]
        c_1 = work[32 * TILE + row]
        sense = work[35 * TILE + row]
        _t37 = work[36 * TILE + row]
        _t38 = work[37 * TILE + row]
        _t42 = work[41 * TILE + row]

        _t43 = load_second**2
        # whether the line still falls at the second place
        past_second = (
            where(((load_first >= load_second) & (sense*(c_1 + load_second*(_t37 + load_second*(_t38
            + load_second*(_t22 + _t23*load_second)))) > 0.0)) | ((load_first < load_second) &
            (sense*(_t22*load_second**3 + _t23*load_second**4 + _t24*_t42**2 + _t25*_t42**4 +
            _t37*load_second + _t38*_t43 + c_1) > 0.0)), 1.0, 0.0)
        )

        work[35 * TILE + row] = _t43
        work[41 * TILE + row] = past_second


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        EI = work[0 * TILE + row]
        case = work[1 * TILE + row]
        span = work[2 * TILE + row]
        W = work[3 * TILE + row]
        a_ratio = work[4 * TILE + row]
        position = work[5 * TILE + row]

        # a_ratio must be at most 0.5
        fault__13 = where((a_ratio <= (1/2)) | (case != 5.0), 0.0, 13.0)
        # a_ratio must be below 1
        fault__12 = where((a_ratio < 1.0) | (case != 4.0), fault__13, 12.0)
        _t8 = case == 4.0
        _t9 = case == 5.0
        _t12 = case == 12.0
        # this case needs an a_ratio above 0
        fault__11 = where((a_ratio > 0.0) | ~(_t12 | _t8 | _t9), fault__12, 11.0)
        # position must be at least 0 and at most 1
        fault__10 = where((position >= 0.0) & (position <= 1.0), fault__11, 10.0)
        # position must be a finite number
        fault__9 = where(abs(position) < np.inf, fault__10, 9.0)
        # a_ratio must be at least 0
        fault__8 = where(a_ratio >= 0.0, fault__9, 8.0)
        # a_ratio must be a finite number
        fault__7 = where(abs(a_ratio) < np.inf, fault__8, 7.0)
        # W must be a finite number
        fault__6 = where(abs(W) < np.inf, fault__7, 6.0)
        # span must be greater than 0
        fault__5 = where(span > 0.0, fault__6, 5.0)
        # span must be a finite number
        fault__4 = where(abs(span) < np.inf, fault__5, 4.0)
        # case must be one of cantilever_tip, cantilever_uniform, cantilever_triangular,
        # simple_centre, simple_point, simple_pair, simple_uniform, simple_triangular,
        # simple_valley, simple_peak, propped_centre, propped_uniform, simple_overhangs,
        # fixed_centre, fixed_uniform
        fault__3 = where(case >= 0.0, fault__4, 3.0)
        # EI must be greater than 0
        fault__2 = where(EI > 0.0, fault__3, 2.0)
        # EI must be a finite number
        fault__1 = where(abs(EI) < np.inf, fault__2, 1.0)

        work[43 * TILE + row] = fault__1


@helper
def stage_7(work: Reals) -> None:
    for row in range(TILE):
        load_first = work[14 * TILE + row]
        load_first_force = work[15 * TILE + row]
        load_first_rise = work[16 * TILE + row]
        load_second = work[17 * TILE + row]
        load_second_force = work[18 * TILE + row]
        _t22 = work[24 * TILE + row]
        _t23 = work[25 * TILE + row]
        _t24 = work[26 * TILE + row]
        _t25 = work[27 * TILE + row]
        _t26 = work[28 * TILE + row]
        _t27 = work[30 * TILE + row]
        _t28 = work[23 * TILE + row] != 0.0
        c_1 = work[32 * TILE + row]
        _t37 = work[36 * TILE + row]
        _t38 = work[37 * TILE + row]
        _t39 = work[38 * TILE + row]
        _t40 = work[39 * TILE + row]
        _t41 = work[40 * TILE + row]
        past_first = work[42 * TILE + row]
        _t43 = work[35 * TILE + row]
        past_second = work[41 * TILE + row]
        fault__1 = work[43 * TILE + row]

        # the first regime that applies
        case__regime = where(_t28, 1.0, 2.0)
        _t45 = _t26*past_second
        # coefficient of xi_max**0
        xi_max__c0 = _t43*_t45 + c_1 + past_first*(_t24*_t39 + _t25*_t41)
        # coefficient of xi_max**1
        xi_max__c1 = (
            _t37 - load_second*load_second_force*past_second + past_first*(-_t27*_t40 -
            load_first*load_first_force)
        )
        # coefficient of xi_max**2
        xi_max__c2 = _t38 + _t45 + (1/2)*past_first*((1/2)*_t39*load_first_rise + load_first_force)
        # coefficient of xi_max**3
        xi_max__c3 = _t22 - _t27*load_first*past_first
        # coefficient of xi_max**4
        xi_max__c4 = _t23 + _t25*past_first
        case__admitted = fault__1 == 0.0
        in__in_span = case__regime == 2.0
        xi_max__needed = case__admitted & in__in_span

        work[15 * TILE + row] = case__regime
        work[16 * TILE + row] = xi_max__c0
        work[18 * TILE + row] = xi_max__c1
        work[23 * TILE + row] = xi_max__c2
        work[24 * TILE + row] = xi_max__c3
        work[25 * TILE + row] = xi_max__c4
        work[26 * TILE + row] = flag(xi_max__needed)


@helper
def residual_8(xi_max__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    xi_max__c0 = work[16 * TILE + row]
    xi_max__c1 = work[18 * TILE + row]
    xi_max__c2 = work[23 * TILE + row]
    xi_max__c3 = work[24 * TILE + row]
    xi_max__c4 = work[25 * TILE + row]
    _f0 = (
        xi_max__c0 + xi_max__root*(xi_max__c1 + xi_max__root*(xi_max__c2 + xi_max__root*(xi_max__c3
        + xi_max__c4*xi_max__root)))
    )
    _f1 = (
        xi_max__c1 + xi_max__root*(2.0*xi_max__c2 + xi_max__root*(3.0*xi_max__c3 +
        4.0*xi_max__c4*xi_max__root))
    )
    _f2 = xi_max__c2 + xi_max__root*(3.0*xi_max__c3 + 6.0*xi_max__c4*xi_max__root)
    return _f0, _f1, _f2


safeguarded_8 = _roots.safeguarded(residual_8)


@helper
def stage_8(work: Reals, count: int) -> None:
    # Find xi_max__root: the slope is 0.
    for row in range(TILE):
        x = 0.5
        work[27 * TILE + row] = _roots.halley(x, residual_8(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[27 * TILE + row]
            work[27 * TILE + row] = _roots.halley(x, residual_8(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[27 * TILE + row]
        x, settled = _roots.last_step(x, residual_8(x, work, row))
        inside = (x >= 0.25) & (x <= 0.75)
        straggles = (work[26 * TILE + row] != 0.0) & ~(settled & inside)
        work[27 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[27 * TILE + row]) and work[26 * TILE + row] != 0.0:
            low, high = 0.25, 0.75
            work[27 * TILE + row] = safeguarded_8(low, high, work, row)


@helper
def stage_9(work: Reals) -> None:
    for row in range(TILE):
        EI = work[0 * TILE + row]
        span = work[2 * TILE + row]
        W = work[3 * TILE + row]
        load_first = work[14 * TILE + row]
        load_second = work[17 * TILE + row]
        load_overhang = work[19 * TILE + row]
        _t13 = work[12 * TILE + row]
        _t14 = work[13 * TILE + row]
        _t17 = work[20 * TILE + row]
        _t18 = work[21 * TILE + row]
        _t21 = work[22 * TILE + row]
        c_0 = work[29 * TILE + row]
        c_1 = work[32 * TILE + row]
        c_2 = work[33 * TILE + row]
        c_3 = work[34 * TILE + row]
        case__regime = work[15 * TILE + row]
        xi_max__root = work[27 * TILE + row]

        in__at_tip = case__regime == 1.0
        # the free end; the slope is 0
        xi_max = where(in__at_tip, 0.0, xi_max__root)
        # the unit of deflection
        scale = W*span**3/EI
        _t47 = -load_first + xi_max
        # greatest deflection within the span
        delta__value = (
            scale*(_t13*xi_max**4 + _t14*xi_max**5 + _t21*(-load_second +
            xi_max)**3*where(load_second < xi_max, 1.0, 0.0) + c_0 + c_1*xi_max + c_2*xi_max**2 +
            c_3*xi_max**3 + (_t17*_t47**3 + _t18*_t47**5)*where(load_first < xi_max, 1.0, 0.0))
        )
        # where it occurs
        x_delta__value = span*xi_max
        # deflection of an overhang's tip
        delta_tip__value = scale*(-c_1*load_overhang + (1/6)*load_overhang**3)

        work[16 * TILE + row] = scale
        work[18 * TILE + row] = delta__value
        work[19 * TILE + row] = x_delta__value
        work[23 * TILE + row] = delta_tip__value


@helper
def stage_10(work: Reals) -> None:
    for row in range(TILE):
        position = work[5 * TILE + row]
        load_first = work[14 * TILE + row]
        load_second = work[17 * TILE + row]
        _t13 = work[12 * TILE + row]
        _t14 = work[13 * TILE + row]
        _t17 = work[20 * TILE + row]
        _t18 = work[21 * TILE + row]
        _t21 = work[22 * TILE + row]
        c_0 = work[29 * TILE + row]
        c_1 = work[32 * TILE + row]
        c_2 = work[33 * TILE + row]
        c_3 = work[34 * TILE + row]
        scale = work[16 * TILE + row]

        _t49 = -load_first + position
        # deflection at the position
        y__value = (
            scale*(_t13*position**4 + _t14*position**5 + _t21*(-load_second +
            position)**3*where(load_second < position, 1.0, 0.0) + c_0 + c_1*position +
            c_2*position**2 + c_3*position**3 + (_t17*_t49**3 + _t18*_t49**5)*where(load_first <
            position, 1.0, 0.0))
        )

        work[12 * TILE + row] = y__value


@helper
def stage_11(work: Reals) -> None:
    for row in range(TILE):
        _t34 = work[31 * TILE + row]
        fault__1 = work[43 * TILE + row]
        case__regime = work[15 * TILE + row]
        delta__value = work[18 * TILE + row]
        x_delta__value = work[19 * TILE + row]
        delta_tip__value = work[23 * TILE + row]
        y__value = work[12 * TILE + row]

        # y has no finite value for these inputs
        fault__17 = where(abs(y__value) < np.inf, 0.0, 17.0)
        # delta_tip has no finite value for these inputs
        fault__16 = where((_t34 <= 0.0) | (abs(delta_tip__value) < np.inf), fault__17, 16.0)
        # x_delta has no finite value for these inputs
        fault__15 = where(abs(x_delta__value) < np.inf, fault__16, 15.0)
        # delta has no finite value for these inputs
        fault__14 = where(abs(delta__value) < np.inf, fault__15, 14.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__14, fault__1)
        case__solved = case__fault == 0.0
        delta__out = where(case__solved, delta__value, np.nan)
        x_delta__out = where(case__solved, x_delta__value, np.nan)
        delta_tip__out = where(case__solved & (_t34 > 0.0), delta_tip__value, np.nan)
        y__out = where(case__solved, y__value, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[11 * TILE + row] = case__fault
        work[6 * TILE + row] = delta__out
        work[7 * TILE + row] = x_delta__out
        work[8 * TILE + row] = delta_tip__out
        work[9 * TILE + row] = y__out
        work[10 * TILE + row] = case__regime_out


def solve_86f296a93808729a(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
    """Fill `outputs` and `codes` (regime, fault, status). An input of length 1 serves every row.

    `work` is scratch space for SLOTS * TILE numbers.
    """
    rows = len(codes[0])
    _tiles.fill(work, inputs)
    for start in range(0, rows, TILE):
        count = min(TILE, rows - start)
        _tiles.load(work, inputs, start, count)

        stage_1(work)
        _tiles.prefetch(outputs[0], start)
        stage_2(work)
        _tiles.prefetch(outputs[1], start)
        stage_3(work)
        _tiles.prefetch(outputs[2], start)
        stage_4(work)
        _tiles.prefetch(outputs[3], start)
        stage_5(work)
        _tiles.prefetch(inputs[0], start + TILE)
        stage_6(work)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_7(work)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_8(work, count)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_9(work)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_10(work)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_11(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
