"""Numba kernel of `balanced_beam`.

Written by `rckern generate` from derivations/beams/balanced_beam.py. Do not edit.

Inputs: n, sigma_c_allow, sigma_s_allow, a_top_ratio, flange_ratio, web_ratio, top_ratio.
Operations a case, outside root finding: 143.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 22
INPUTS = 7
OUTPUTS = 7
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 6, 5, 5, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        n = work[0 * TILE + row]
        sigma_c_allow = work[1 * TILE + row]
        sigma_s_allow = work[2 * TILE + row]
        flange_ratio = work[4 * TILE + row]

        # steel at its limit
        eps_s = sigma_s_allow/n
        # plane sections put the axis at k d
        k = sigma_c_allow/(eps_s + sigma_c_allow)
        # compressed depth of the flange
        cut = minimum(flange_ratio, k)

        work[16 * TILE + row] = k
        work[17 * TILE + row] = cut


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        n = work[0 * TILE + row]
        sigma_c_allow = work[1 * TILE + row]
        a_top_ratio = work[3 * TILE + row]
        web_ratio = work[5 * TILE + row]
        top_ratio = work[6 * TILE + row]
        k = work[16 * TILE + row]
        cut = work[17 * TILE + row]

        _t2 = -a_top_ratio + k
        _t3 = 1.0/k
        _t4 = _t3*sigma_c_allow
        _t5 = _t4*n
        # stress in the top steel
        sigma_s_top = _t2*_t5
        _t7 = (1/2)*_t4
        _t8 = web_ratio*(-cut + k)**2
        # pure bending has no net force
        p = (-_t7*_t8 - _t7*cut*(-cut + 2.0*k))/(_t5*(k - 1.0) + sigma_s_top*top_ratio)
        _t9 = 2.0*cut
        _t10 = (1/6)*_t4
        # moments about the bottom steel give M / (B d^2)
        K = (
            -_t10*_t8*(_t9 + k - 3.0) - _t10*cut*(cut*(-_t9 + 3.0*k + 3.0) - 6.0*k) +
            _t2*_t3*n*p*sigma_c_allow*top_ratio*(1.0 - a_top_ratio)
        )

        work[17 * TILE + row] = sigma_s_top
        work[18 * TILE + row] = p
        work[19 * TILE + row] = K


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        sigma_c_allow = work[1 * TILE + row]
        sigma_s_allow = work[2 * TILE + row]
        a_top_ratio = work[3 * TILE + row]
        flange_ratio = work[4 * TILE + row]
        web_ratio = work[5 * TILE + row]
        top_ratio = work[6 * TILE + row]
        sigma_s_top = work[17 * TILE + row]
        K = work[19 * TILE + row]

        # M = K B d^2, solved for d
        alpha = 1.0/np.sqrt(K)
        _t11 = sigma_s_top > 0.0
        # the top steel must lie above the neutral axis, and stay below its allowable stress
        fault__15 = where((top_ratio == 0.0) | (_t11 & (sigma_s_top < sigma_s_allow)), 0.0, 15.0)
        # top_ratio must be at least 0 and at most 1
        fault__14 = where((top_ratio >= 0.0) & (top_ratio <= 1.0), fault__15, 14.0)
        # top_ratio must be a finite number
        fault__13 = where(abs(top_ratio) < np.inf, fault__14, 13.0)
        # web_ratio must be at least 0 and at most 1
        fault__12 = where((web_ratio >= 0.0) & (web_ratio <= 1.0), fault__13, 12.0)
        # web_ratio must be a finite number
        fault__11 = where(abs(web_ratio) < np.inf, fault__12, 11.0)
        # flange_ratio must be greater than 0 and at most 1
        fault__10 = where((flange_ratio <= 1.0) & (flange_ratio > 0.0), fault__11, 10.0)
        # flange_ratio must be a finite number
        fault__9 = where(abs(flange_ratio) < np.inf, fault__10, 9.0)
        # a_top_ratio must be at least 0 and at most 1
        fault__8 = where((a_top_ratio >= 0.0) & (a_top_ratio <= 1.0), fault__9, 8.0)
        # a_top_ratio must be a finite number
        fault__7 = where(abs(a_top_ratio) < np.inf, fault__8, 7.0)
        # sigma_s_allow must be greater than 0
        fault__6 = where(sigma_s_allow > 0.0, fault__7, 6.0)
        # sigma_s_allow must be a finite number
        fault__5 = where(abs(sigma_s_allow) < np.inf, fault__6, 5.0)
        # sigma_c_allow must be greater than 0
        fault__4 = where(sigma_c_allow > 0.0, fault__5, 4.0)
        # sigma_c_allow must be a finite number
        fault__3 = where(abs(sigma_c_allow) < np.inf, fault__4, 3.0)

        work[20 * TILE + row] = alpha
        work[21 * TILE + row] = fault__3


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        n = work[0 * TILE + row]
        fault__3 = work[21 * TILE + row]

        # n must be greater than 0
        fault__2 = where(n > 0.0, fault__3, 2.0)
        # n must be a finite number
        fault__1 = where(abs(n) < np.inf, fault__2, 1.0)

        work[21 * TILE + row] = fault__1


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        sigma_c_allow = work[1 * TILE + row]
        sigma_s_allow = work[2 * TILE + row]
        k = work[16 * TILE + row]
        sigma_s_top = work[17 * TILE + row]
        p = work[18 * TILE + row]
        K = work[19 * TILE + row]
        alpha = work[20 * TILE + row]
        fault__1 = work[21 * TILE + row]

        # steel stress over concrete's
        stress_ratio__value = sigma_s_allow/sigma_c_allow
        # bottom steel's stress over the top steel's
        top_stress_ratio__value = sigma_s_allow/sigma_s_top
        # bottom steel: As = beta sqrt(M B)
        beta__value = alpha*p
        # lever arm: j d
        j__value = K/(p*sigma_s_allow)
        # p has no finite value for these inputs
        fault__22 = where(abs(p) < np.inf, 0.0, 22.0)
        # j has no finite value for these inputs
        fault__21 = where(abs(j__value) < np.inf, fault__22, 21.0)
        # beta has no finite value for these inputs
        fault__20 = where(abs(beta__value) < np.inf, fault__21, 20.0)
        # alpha has no finite value for these inputs
        fault__19 = where(abs(alpha) < np.inf, fault__20, 19.0)
        # k has no finite value for these inputs
        fault__18 = where(abs(k) < np.inf, fault__19, 18.0)
        # top_stress_ratio has no finite value for these inputs
        fault__17 = (
            where((sigma_s_top <= 0.0) | (abs(top_stress_ratio__value) < np.inf), fault__18, 17.0)
        )
        # stress_ratio has no finite value for these inputs
        fault__16 = where(abs(stress_ratio__value) < np.inf, fault__17, 16.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__16, fault__1)
        case__solved = case__fault == 0.0
        stress_ratio__out = where(case__solved, stress_ratio__value, np.nan)
        _t11 = sigma_s_top > 0.0
        top_stress_ratio__out = where(_t11 & case__solved, top_stress_ratio__value, np.nan)
        k__out = where(case__solved, k, np.nan)
        alpha__out = where(case__solved, alpha, np.nan)
        beta__out = where(case__solved, beta__value, np.nan)
        j__out = where(case__solved, j__value, np.nan)
        p__out = where(case__solved, p, np.nan)
        case__regime_out = 0.0

        work[15 * TILE + row] = case__fault
        work[7 * TILE + row] = stress_ratio__out
        work[8 * TILE + row] = top_stress_ratio__out
        work[9 * TILE + row] = k__out
        work[10 * TILE + row] = alpha__out
        work[11 * TILE + row] = beta__out
        work[12 * TILE + row] = j__out
        work[13 * TILE + row] = p__out
        work[14 * TILE + row] = case__regime_out


def solve_d9f94415fbd70bef(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[0], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        _tiles.prefetch(inputs[6], start + TILE)
        stage_5(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
