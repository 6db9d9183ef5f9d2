"""Numba kernel of `depth_for_steel`.

Written by `rckern generate` from derivations/beams/depth_for_steel.py. Do not edit.

Inputs: b, As_bot, M, n, sigma_c_allow, sigma_s_allow.
Operations a case, outside root finding: 111.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, flag, helper, where
from rckern._solvers import roots as _roots
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 23
INPUTS = 6
OUTPUTS = 4
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 6, 5, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        As_bot = work[1 * TILE + row]
        M = work[2 * TILE + row]
        n = work[3 * TILE + row]
        sigma_c_allow = work[4 * TILE + row]
        sigma_s_allow = work[5 * TILE + row]

        # steel at its limit
        eps_s = sigma_s_allow/n
        # x / d with both materials at their limits
        k_balanced = sigma_c_allow/(eps_s + sigma_c_allow)
        _t1 = 1.0/b
        _t2 = As_bot**2*n**2
        _t3 = _t2*eps_s
        # what this steel carries then
        M_balanced = (2/3)*_t1*_t3*(k_balanced - 3.0)*(k_balanced - 1.0)/k_balanced**2
        # sigma_s_allow must be greater than 0
        fault__12 = where(sigma_s_allow > 0.0, 0.0, 12.0)
        # sigma_s_allow must be a finite number
        fault__11 = where(abs(sigma_s_allow) < np.inf, fault__12, 11.0)
        # sigma_c_allow must be greater than 0
        fault__10 = where(sigma_c_allow > 0.0, fault__11, 10.0)
        # sigma_c_allow must be a finite number
        fault__9 = where(abs(sigma_c_allow) < np.inf, fault__10, 9.0)
        # n must be greater than 0
        fault__8 = where(n > 0.0, fault__9, 8.0)
        # n must be a finite number
        fault__7 = where(abs(n) < np.inf, fault__8, 7.0)
        # M must be greater than 0
        fault__6 = where(M > 0.0, fault__7, 6.0)
        # M must be a finite number
        fault__5 = where(abs(M) < np.inf, fault__6, 5.0)
        # As_bot must be greater than 0
        fault__4 = where(As_bot > 0.0, fault__5, 4.0)
        # As_bot must be a finite number
        fault__3 = where(abs(As_bot) < np.inf, fault__4, 3.0)

        work[12 * TILE + row] = eps_s
        work[13 * TILE + row] = k_balanced
        work[14 * TILE + row] = _t1
        work[15 * TILE + row] = _t2
        work[16 * TILE + row] = _t3
        work[17 * TILE + row] = M_balanced
        work[18 * TILE + row] = fault__3


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        M = work[2 * TILE + row]
        sigma_c_allow = work[4 * TILE + row]
        eps_s = work[12 * TILE + row]
        _t2 = work[15 * TILE + row]
        _t3 = work[16 * TILE + row]
        M_balanced = work[17 * TILE + row]
        fault__3 = work[18 * TILE + row]

        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        # the first regime that applies
        case__regime = where(M >= M_balanced, 1.0, 2.0)
        _t4 = 6.0*_t2
        in__steel = case__regime == 1.0
        # coefficient of k**0
        k__c0 = where(in__steel, _t4*eps_s, _t4*sigma_c_allow)
        _t5 = _t2*sigma_c_allow
        # coefficient of k**1
        k__c1 = where(in__steel, -8.0*_t3, -14.0*_t5)
        _t6 = 3.0*M*b
        # coefficient of k**2
        k__c2 = where(in__steel, 2.0*_t3 - _t6, 10.0*_t5)
        # coefficient of k**3
        k__c3 = where(in__steel, 0.0, -2.0*_t5 - _t6)
        case__admitted = fault__1 == 0.0
        in__concrete = case__regime == 2.0
        k__needed = case__admitted & (in__concrete | in__steel)

        work[15 * TILE + row] = fault__1
        work[16 * TILE + row] = case__regime
        work[17 * TILE + row] = k__c0
        work[18 * TILE + row] = k__c1
        work[19 * TILE + row] = k__c2
        work[20 * TILE + row] = k__c3
        work[21 * TILE + row] = flag(k__needed)


@helper
def residual_3(k__root: float, work: Reals, row: int) -> tuple[float, float, float]:
    """The residual, its slope, and half its second derivative."""
    k__c0 = work[17 * TILE + row]
    k__c1 = work[18 * TILE + row]
    k__c2 = work[19 * TILE + row]
    k__c3 = work[20 * TILE + row]
    _f0 = k__c0 + k__root*(k__c1 + k__root*(k__c2 + k__c3*k__root))
    _f1 = k__c1 + k__root*(2.0*k__c2 + 3.0*k__c3*k__root)
    _f2 = k__c2 + 3.0*k__c3*k__root
    return _f0, _f1, _f2


safeguarded_3 = _roots.safeguarded(residual_3)


@helper
def stage_3(work: Reals, count: int) -> None:
    # Find k__root: moments, with the depth from force equilibrium.
    for row in range(TILE):
        x = work[13 * TILE + row]
        work[22 * TILE + row] = _roots.halley(x, residual_3(x, work, row))
    for _step in range(3):
        for row in range(TILE):
            x = work[22 * TILE + row]
            work[22 * TILE + row] = _roots.halley(x, residual_3(x, work, row))

    # A row that has not settled is a straggler, and is marked NaN.
    stragglers = 0
    for row in range(TILE):
        x = work[22 * TILE + row]
        x, settled = _roots.last_step(x, residual_3(x, work, row))
        inside = (x >= 0.0) & (x <= 1.0)
        straggles = (work[21 * TILE + row] != 0.0) & ~(settled & inside)
        work[22 * TILE + row] = where(straggles, np.nan, x)
        stragglers += straggles
    if stragglers == 0:
        return
    for row in range(count):
        if np.isnan(work[22 * TILE + row]) and work[21 * TILE + row] != 0.0:
            low, high = 0.0, 1.0
            work[22 * TILE + row] = safeguarded_3(low, high, work, row)


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        As_bot = work[1 * TILE + row]
        n = work[3 * TILE + row]
        sigma_c_allow = work[4 * TILE + row]
        eps_s = work[12 * TILE + row]
        _t1 = work[14 * TILE + row]
        fault__1 = work[15 * TILE + row]
        case__regime = work[16 * TILE + row]
        k__root = work[22 * TILE + row]

        _t7 = k__root - 1.0
        # pure bending has no net force
        d = -2.0*As_bot*_t1*_t7*n/k__root**2
        # depth of the neutral axis
        x__value = d*k__root
        in__steel = case__regime == 1.0
        # the steel's limit; the concrete's limit
        curvature = where(in__steel, eps_s, sigma_c_allow)/where(in__steel, -_t7*d, x__value)
        # greatest concrete compression
        sigma_c__value = curvature*x__value
        # stress in the steel, tension negative
        sigma_s_bot__value = curvature*n*(-d + x__value)
        # sigma_s_bot has no finite value for these inputs
        fault__17 = where(abs(sigma_s_bot__value) < np.inf, 0.0, 17.0)
        # sigma_c has no finite value for these inputs
        fault__16 = where(abs(sigma_c__value) < np.inf, fault__17, 16.0)
        # x has no finite value for these inputs
        fault__15 = where(abs(x__value) < np.inf, fault__16, 15.0)
        # d has no finite value for these inputs
        fault__14 = where(abs(d) < np.inf, fault__15, 14.0)
        # M is so small that there is more steel than concrete
        fault__13 = where(As_bot < b*d, fault__14, 13.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__13, fault__1)
        case__solved = case__fault == 0.0
        d__out = where(case__solved, d, np.nan)
        x__out = where(case__solved, x__value, np.nan)
        sigma_c__out = where(case__solved, sigma_c__value, np.nan)
        sigma_s_bot__out = where(case__solved, sigma_s_bot__value, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[11 * TILE + row] = case__fault
        work[6 * TILE + row] = d__out
        work[7 * TILE + row] = x__out
        work[8 * TILE + row] = sigma_c__out
        work[9 * TILE + row] = sigma_s_bot__out
        work[10 * TILE + row] = case__regime_out


def solve_5403fa371090da9b(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[0], start + TILE)
        stage_2(work)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_3(work, count)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_4(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
