"""Numba kernel of `balanced_rect`.

Written by `rckern generate` from derivations/problems/balanced_rect.py. Do not edit.

Inputs: n, sigma_s_allow, sigma_c_allow.
Operations a case, outside root finding: 79.
"""

import numpy as np
from numba import njit

# Rows are solved a tile at a time, in a scratch array that stays in the first-level cache.
TILE = 64
SLOTS = 12
INPUTS = 3
OUTPUTS = 7
STATUS_OF_FAULT = np.array((0, 1, 2, 1, 2, 1, 2, 5, 5, 5, 5, 5, 5, 5), np.int8)

# Of the fast-math flags only fused multiply-add, since the checks rely on NaN and infinity.
OPTIONS = {"error_model": "numpy", "fastmath": {"contract"}, "nogil": True}
helper = njit(no_cpython_wrapper=True, no_cfunc_wrapper=True, **OPTIONS)


@helper
def where(condition, then, otherwise):
    return then if condition else otherwise


@helper
def maximum(first, second):
    return where(first > second, first, second)


@helper
def minimum(first, second):
    return where(first < second, first, second)


@helper
def stage_1(work):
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
        fault__5 = where(abs(sigma_c_allow) <= 1.7976931348623157e+308, fault__6, 5.0)
        # sigma_s_allow must be greater than 0
        fault__4 = where(sigma_s_allow > 0.0, fault__5, 4.0)
        # sigma_s_allow must be a finite number
        fault__3 = where(abs(sigma_s_allow) <= 1.7976931348623157e+308, fault__4, 3.0)
        # n must be greater than 0
        fault__2 = where(n > 0.0, fault__3, 2.0)
        # n must be a finite number
        fault__1 = where(abs(n) <= 1.7976931348623157e+308, fault__2, 1.0)
        case__admitted = fault__1 == 0.0
        # steel stress over concrete stress
        stress_ratio__value = sigma_s_allow/sigma_c_allow
        # steel area: As = beta sqrt(M b)
        beta__value = alpha*p
        # K has no finite value for these inputs
        fault__13 = where(abs(K) <= 1.7976931348623157e+308, 0.0, 13.0)
        # p has no finite value for these inputs
        fault__12 = where(abs(p) <= 1.7976931348623157e+308, fault__13, 12.0)
        # j has no finite value for these inputs
        fault__11 = where(abs(j) <= 1.7976931348623157e+308, fault__12, 11.0)
        # beta has no finite value for these inputs
        fault__10 = where(abs(beta__value) <= 1.7976931348623157e+308, fault__11, 10.0)
        # alpha has no finite value for these inputs
        fault__9 = where(abs(alpha) <= 1.7976931348623157e+308, fault__10, 9.0)
        # k has no finite value for these inputs
        fault__8 = where(abs(k) <= 1.7976931348623157e+308, fault__9, 8.0)
        # stress_ratio has no finite value for these inputs
        fault__7 = where(abs(stress_ratio__value) <= 1.7976931348623157e+308, fault__8, 7.0)
        case__fault = where(case__admitted, fault__7, fault__1)
        case__solved = case__fault == 0.0
        stress_ratio__out = where(case__solved, stress_ratio__value, np.nan)
        k__out = where(case__solved, k, np.nan)
        alpha__out = where(case__solved, alpha, np.nan)
        beta__out = where(case__solved, beta__value, np.nan)
        j__out = where(case__solved, j, np.nan)
        p__out = where(case__solved, p, np.nan)
        K__out = where(case__solved, K, np.nan)
        case__regime = 0.0

        work[11 * TILE + row] = case__fault
        work[3 * TILE + row] = stress_ratio__out
        work[4 * TILE + row] = k__out
        work[5 * TILE + row] = alpha__out
        work[6 * TILE + row] = beta__out
        work[7 * TILE + row] = j__out
        work[8 * TILE + row] = p__out
        work[9 * TILE + row] = K__out
        work[10 * TILE + row] = case__regime


def solve_aba029950dfa5f9e(inputs, outputs, regime, fault, status):
    """Solve len(status) rows. An input of length 1 serves every row."""
    work = np.empty(SLOTS * TILE)
    # Every tile is computed whole, so a row's digits do not depend on its place in the call.
    for slot in range(INPUTS):
        for row in range(TILE):
            work[slot * TILE + row] = inputs[slot][0]

    # Unsigned indices spare the loops a test for negative ones, which would stop vectorisation.
    for start in range(0, len(status), TILE):
        first, count = np.uint64(start), np.uint64(min(TILE, len(status) - start))
        for slot in range(INPUTS):
            column, offset = inputs[slot], np.uint64(slot * TILE)
            if len(column) > 1:
                for row in range(count):
                    work[offset + row] = column[first + row]

        stage_1(work)

        for slot in range(OUTPUTS):
            result, offset = outputs[slot], np.uint64((INPUTS + slot) * TILE)
            for row in range(count):
                result[first + row] = work[offset + row]
        offset = np.uint64((INPUTS + OUTPUTS) * TILE)
        for row in range(count):
            regime[first + row] = np.int8(work[offset + row])
            fault[first + row] = np.uint8(work[offset + np.uint64(TILE) + row])
        for row in range(count):
            status[first + row] = STATUS_OF_FAULT[fault[first + row]]
