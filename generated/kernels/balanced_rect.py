"""Numba kernel of `balanced_rect`.

Written by `rckern generate` from derivations/beams/balanced_rect.py. Do not edit.

Inputs: n, sigma_s_allow, sigma_c_allow.
Operations a case, outside root finding: 79.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 18
INPUTS = 3
OUTPUTS = 7
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 5, 5, 5, 5, 5, 5, 5), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        n = work[0 * TILE + row]
        sigma_s_allow = work[1 * TILE + row]
        sigma_c_allow = work[2 * TILE + row]

        _t1 = 1.0/n
        # steel at its limit
        steel_strain = -_t1*sigma_s_allow
        _t2 = -sigma_c_allow + steel_strain
        # the strain is zero at the neutral axis
        k = -sigma_c_allow/_t2
        _t3 = 2.0*sigma_c_allow
        _t4 = _t2*k + _t3
        # pure bending has no net force
        p = -(1/2)*_t1*_t4*k/steel_strain
        _t5 = 6.0*sigma_c_allow
        # moments about the steel give M / (b d^2)
        K = -(1/6)*k*(-_t5 + k*(_t5 + k*(-_t3 + 2.0*steel_strain) - 3.0*steel_strain))
        # the lever arm is the moment over the compression
        j = 2.0*K/(_t4*k)
        # M = K b d^2, solved for d
        alpha = 1.0/np.sqrt(K)
        # sigma_c_allow must be greater than 0
        fault__6 = where(sigma_c_allow > 0.0, 0.0, 6.0)
        # sigma_c_allow must be a finite number
        fault__5 = where(abs(sigma_c_allow) < np.inf, fault__6, 5.0)
        # sigma_s_allow must be greater than 0
        fault__4 = where(sigma_s_allow > 0.0, fault__5, 4.0)
        # sigma_s_allow must be a finite number
        fault__3 = where(abs(sigma_s_allow) < np.inf, fault__4, 3.0)
        # n must be greater than 0
        fault__2 = where(n > 0.0, fault__3, 2.0)

        work[12 * TILE + row] = k
        work[13 * TILE + row] = p
        work[14 * TILE + row] = K
        work[15 * TILE + row] = j
        work[16 * TILE + row] = alpha
        work[17 * TILE + row] = fault__2


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        n = work[0 * TILE + row]
        sigma_s_allow = work[1 * TILE + row]
        sigma_c_allow = work[2 * TILE + row]
        k = work[12 * TILE + row]
        p = work[13 * TILE + row]
        K = work[14 * TILE + row]
        j = work[15 * TILE + row]
        alpha = work[16 * TILE + row]
        fault__2 = work[17 * TILE + row]

        # n must be a finite number
        fault__1 = where(abs(n) < np.inf, fault__2, 1.0)
        # steel stress over concrete stress
        stress_ratio__value = sigma_s_allow/sigma_c_allow
        # steel area: As = beta sqrt(M b)
        beta__value = alpha*p
        # K has no finite value for these inputs
        fault__13 = where(abs(K) < np.inf, 0.0, 13.0)
        # p has no finite value for these inputs
        fault__12 = where(abs(p) < np.inf, fault__13, 12.0)
        # j has no finite value for these inputs
        fault__11 = where(abs(j) < np.inf, fault__12, 11.0)
        # beta has no finite value for these inputs
        fault__10 = where(abs(beta__value) < np.inf, fault__11, 10.0)
        # alpha has no finite value for these inputs
        fault__9 = where(abs(alpha) < np.inf, fault__10, 9.0)
        # k has no finite value for these inputs
        fault__8 = where(abs(k) < np.inf, fault__9, 8.0)
        # stress_ratio has no finite value for these inputs
        fault__7 = where(abs(stress_ratio__value) < np.inf, fault__8, 7.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__7, fault__1)
        case__solved = case__fault == 0.0
        stress_ratio__out = where(case__solved, stress_ratio__value, np.nan)
        k__out = where(case__solved, k, np.nan)
        alpha__out = where(case__solved, alpha, np.nan)
        beta__out = where(case__solved, beta__value, np.nan)
        j__out = where(case__solved, j, np.nan)
        p__out = where(case__solved, p, np.nan)
        K__out = where(case__solved, K, np.nan)
        case__regime_out = 0.0

        work[11 * TILE + row] = case__fault
        work[3 * TILE + row] = stress_ratio__out
        work[4 * TILE + row] = k__out
        work[5 * TILE + row] = alpha__out
        work[6 * TILE + row] = beta__out
        work[7 * TILE + row] = j__out
        work[8 * TILE + row] = p__out
        work[9 * TILE + row] = K__out
        work[10 * TILE + row] = case__regime_out


def solve_96eb180d3f4e6cc0(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(outputs[3], start)
        _tiles.prefetch(outputs[4], start)
        stage_1(work)
        _tiles.prefetch(outputs[5], start)
        _tiles.prefetch(outputs[6], start)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        stage_2(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
