"""Numba kernel of `curved_law_stress`.

Written by `rckern generate` from derivations/beams/curved_law_stress.py. Do not edit.

Inputs: b, d, As_bot, M, n, law, m, sigma_ref.
Operations a case, outside root finding: 116.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 20
INPUTS = 8
OUTPUTS = 4
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 2, 1, 2, 1, 2, 3, 3, 3, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        law = work[5 * TILE + row]
        m = work[6 * TILE + row]

        _t1 = law == 0.0
        # mean stress of the zone over that at the top
        fullness = where(_t1, (2/3), m/(m + 1.0))
        # depth of its resultant over that of the axis
        centre = where(_t1, (3/8), m/(2.0*m + 1.0))

        work[14 * TILE + row] = fullness
        work[15 * TILE + row] = centre


@helper
def residual_2(k__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    b = work[0 * TILE + row]
    d = work[1 * TILE + row]
    As_bot = work[2 * TILE + row]
    M = work[3 * TILE + row]
    n = work[4 * TILE + row]
    law = work[5 * TILE + row]
    m = work[6 * TILE + row]
    sigma_ref = work[7 * TILE + row]
    fullness = work[14 * TILE + row]
    centre = work[15 * TILE + row]
    _f0 = (
        As_bot*n*(k__root - 1.0)*where(law == 0.0, 2.0,
        (M/(b*d**2*fullness*k__root*sigma_ref*(-centre*k__root + 1.0)))**(m -
        1.0))/(b*d*fullness*k__root**2) + 1.0
    )
    _f1 = (
        As_bot*n*(k__root - 1.0)*where(law == 0.0, 0.0,
        b*d**2*fullness*k__root*sigma_ref*(M/(b*d**2*fullness*k__root*sigma_ref*(-centre*k__root +
        1.0)))**(m - 1.0)*(m - 1.0)*(-centre*k__root +
        1.0)*(M*centre/(b*d**2*fullness*k__root*sigma_ref*(-centre*k__root + 1.0)**2) -
        M/(b*d**2*fullness*k__root**2*sigma_ref*(-centre*k__root +
        1.0)))/M)/(b*d*fullness*k__root**2) + As_bot*n*where(law == 0.0, 2.0,
        (M/(b*d**2*fullness*k__root*sigma_ref*(-centre*k__root + 1.0)))**(m -
        1.0))/(b*d*fullness*k__root**2) - 2.0*As_bot*n*(k__root - 1.0)*where(law == 0.0, 2.0,
        (M/(b*d**2*fullness*k__root*sigma_ref*(-centre*k__root + 1.0)))**(m -
        1.0))/(b*d*fullness*k__root**3)
    )
    _f2 = (
        (1/2)*As_bot*n*((k__root - 1.0)*where(law == 0.0, 0.0,
        (-M/(b*d**2*fullness*k__root*sigma_ref*(centre*k__root - 1.0)))**(m - 1.0)*(m -
        1.0)*(2.0*centre**2/(centre*k__root - 1.0)**2 - centre*(centre/(centre*k__root - 1.0) +
        1.0/k__root)/(centre*k__root - 1.0) + 2.0*centre/(k__root*(centre*k__root - 1.0)) + (m -
        1.0)*(centre/(centre*k__root - 1.0) + 1.0/k__root)**2 - (centre/(centre*k__root - 1.0) +
        1.0/k__root)/k__root + 2.0/k__root**2)) + 2.0*where(law == 0.0, 0.0,
        -(-M/(b*d**2*fullness*k__root*sigma_ref*(centre*k__root - 1.0)))**(m - 1.0)*(m -
        1.0)*(centre/(centre*k__root - 1.0) + 1.0/k__root)) - 4.0*(k__root - 1.0)*where(law == 0.0,
        0.0, -(-M/(b*d**2*fullness*k__root*sigma_ref*(centre*k__root - 1.0)))**(m - 1.0)*(m -
        1.0)*(centre/(centre*k__root - 1.0) + 1.0/k__root))/k__root - 4.0*where(law == 0.0, 2.0,
        (-M/(b*d**2*fullness*k__root*sigma_ref*(centre*k__root - 1.0)))**(m - 1.0))/k__root +
        6.0*(k__root - 1.0)*where(law == 0.0, 2.0,
        (-M/(b*d**2*fullness*k__root*sigma_ref*(centre*k__root - 1.0)))**(m -
        1.0))/k__root**2)/(b*d*fullness*k__root**2)
    )
    return _f0, _f1, _f2


safeguarded_2 = _roots.safeguarded(residual_2)


@helper
def stage_2(work: Reals, count: int) -> None:
    # Find k__root: no net force, with the compression from moments about the steel.
    for row in range(TILE):
        work[16 * TILE + row] = np.nan
    for row in range(count):
        if np.isnan(work[16 * TILE + row]) and True:
            low, high = 1e-09, 1.0
            work[16 * TILE + row] = safeguarded_2(low, high, work, row)


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        d = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        n = work[4 * TILE + row]
        law = work[5 * TILE + row]
        m = work[6 * TILE + row]
        sigma_ref = work[7 * TILE + row]

        _t2 = As_bot*n
        _t3 = b*d
        # pure bending has no net force
        x_in_strip = 2.0*_t2*d/(_t2 + np.sqrt(As_bot*(As_bot*n**2 + 2.0*_t3*n)))
        # the moment that gives unit curvature
        I = _t2*(-d + x_in_strip)**2 + (1/3)*b*x_in_strip**3
        # the bottom steel must lie below the neutral axis
        fault__18 = where(x_in_strip < d, 0.0, 18.0)
        # the steel area must be less than the concrete's
        fault__17 = where(As_bot < _t3, fault__18, 17.0)
        _t1 = law == 0.0
        # Bach's law needs an exponent m above 1
        fault__16 = where(_t1 | (m > 1.0), fault__17, 16.0)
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
        # n must be greater than 0
        fault__10 = where(n > 0.0, fault__11, 10.0)

        work[17 * TILE + row] = x_in_strip
        work[18 * TILE + row] = I
        work[19 * TILE + row] = fault__10


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        d = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        M = work[3 * TILE + row]
        n = work[4 * TILE + row]
        fault__10 = work[19 * TILE + row]

        # n must be a finite number
        fault__9 = where(abs(n) < np.inf, fault__10, 9.0)
        # M must be greater than 0
        fault__8 = where(M > 0.0, fault__9, 8.0)
        # M must be a finite number
        fault__7 = where(abs(M) < np.inf, fault__8, 7.0)
        # As_bot must be greater than 0
        fault__6 = where(As_bot > 0.0, fault__7, 6.0)
        # As_bot must be a finite number
        fault__5 = where(abs(As_bot) < np.inf, fault__6, 5.0)
        # d must be greater than 0
        fault__4 = where(d > 0.0, fault__5, 4.0)
        # d must be a finite number
        fault__3 = where(abs(d) < np.inf, fault__4, 3.0)

        work[19 * TILE + row] = fault__3


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        d = work[1 * TILE + row]
        As_bot = work[2 * TILE + row]
        M = work[3 * TILE + row]
        fullness = work[14 * TILE + row]
        centre = work[15 * TILE + row]
        k__root = work[16 * TILE + row]
        x_in_strip = work[17 * TILE + row]
        I = work[18 * TILE + row]
        fault__3 = work[19 * TILE + row]

        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        # depth of the neutral axis
        x__value = d*k__root
        _t4 = M/(-centre*k__root + 1.0)
        # greatest concrete compression
        sigma_c__value = _t4/(b*d**2*fullness*k__root)
        # stress in the steel, tension negative
        sigma_s_bot__value = -_t4/(As_bot*d)
        # sigma_c by Hooke's law with the same n
        sigma_c_linear__value = M*x_in_strip/I
        # sigma_c_linear has no finite value for these inputs
        fault__22 = where(abs(sigma_c_linear__value) < np.inf, 0.0, 22.0)
        # sigma_s_bot has no finite value for these inputs
        fault__21 = where(abs(sigma_s_bot__value) < np.inf, fault__22, 21.0)
        # sigma_c has no finite value for these inputs
        fault__20 = where(abs(sigma_c__value) < np.inf, fault__21, 20.0)
        # x has no finite value for these inputs
        fault__19 = where(abs(x__value) < np.inf, fault__20, 19.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__19, fault__1)
        case__solved = case__fault == 0.0
        x__out = where(case__solved, x__value, np.nan)
        sigma_c__out = where(case__solved, sigma_c__value, np.nan)
        sigma_s_bot__out = where(case__solved, sigma_s_bot__value, np.nan)
        sigma_c_linear__out = where(case__solved, sigma_c_linear__value, np.nan)
        case__regime_out = 0.0

        work[13 * TILE + row] = case__fault
        work[8 * TILE + row] = x__out
        work[9 * TILE + row] = sigma_c__out
        work[10 * TILE + row] = sigma_s_bot__out
        work[11 * TILE + row] = sigma_c_linear__out
        work[12 * TILE + row] = case__regime_out


def solve_c5b0c114aae2905d(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        stage_2(work, count)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        stage_5(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
