"""Numba kernel of `visintini_beam`.

Written by `rckern generate` from derivations/floors/visintini_beam.py. Do not edit.

Inputs: b, h_chord, lever_arm, As_bot, As_top, n, M, V, perimeter, inclination, t_diagonal,
As_diagonal.
Operations a case, outside root finding: 235.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 40
INPUTS = 12
OUTPUTS = 12
STATUS_OF_FAULT = np.array((
    0, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 3, 5, 5, 5, 5,
    5, 5, 5, 5, 5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h_chord = work[1 * TILE + row]
        lever_arm = work[2 * TILE + row]
        As_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        n = work[5 * TILE + row]
        M = work[6 * TILE + row]
        V = work[7 * TILE + row]
        inclination = work[9 * TILE + row]

        _t1 = (1/2)*h_chord
        # effective depth
        d = _t1 + lever_arm
        _t2 = b*h_chord
        _t3 = n*(As_bot + As_top)
        _t4 = As_bot*n
        _t5 = As_top*n
        # pure bending has no net force
        x = (_t4*d + h_chord*(_t1*b + (1/2)*_t5))/(_t2 + _t3)
        _t6 = -_t1 + d
        # moments about the bottom steel
        chord_strain = M/(_t2*_t6 + _t5*_t6)
        # force in either chord
        chord_force = chord_strain*(_t2 + _t5)
        # a diagonal carries all the shear
        diagonal_force = V/np.sin(inclination)
        # the axis is in the lower strip
        in_lower = _t1*_t5 + _t4*(-d + h_chord) + (1/2)*b*h_chord**2 < 0.0
        # top of the axis's strip
        strip_top = where(in_lower, h_chord, 0.0)
        # compressed width of the axis's strip
        b_above = where(in_lower, 0.0, b)
        _t7 = b*strip_top**2
        _t9 = _t4*(-d + strip_top)

        work[26 * TILE + row] = _t1
        work[27 * TILE + row] = d
        work[28 * TILE + row] = _t3
        work[29 * TILE + row] = _t4
        work[30 * TILE + row] = _t5
        work[31 * TILE + row] = x
        work[32 * TILE + row] = chord_strain
        work[33 * TILE + row] = chord_force
        work[34 * TILE + row] = diagonal_force
        work[35 * TILE + row] = strip_top
        work[36 * TILE + row] = b_above
        work[37 * TILE + row] = _t7
        work[38 * TILE + row] = _t9


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        _t1 = work[26 * TILE + row]
        d = work[27 * TILE + row]
        _t3 = work[28 * TILE + row]
        _t4 = work[29 * TILE + row]
        _t5 = work[30 * TILE + row]
        strip_top = work[35 * TILE + row]
        b_above = work[36 * TILE + row]
        _t7 = work[37 * TILE + row]
        _t9 = work[38 * TILE + row]

        _t10 = _t5*(-_t1 + strip_top)
        _t11 = b*strip_top
        # pure bending has no net force
        x_in_strip = (
            (-2.0*_t10 - _t7 - 2.0*_t9)/(_t11 + _t4 + _t5 + np.sqrt(-2.0*b_above*(_t10 + (1/2)*_t7 +
            _t9) + (_t11 + _t3)**2))
        )
        # depth of the neutral axis
        x_exact = strip_top + x_in_strip
        _t13 = -d + x_exact
        # the moment that gives unit curvature
        I = (
            (1/3)*_t11*(strip_top*(strip_top - 3.0*x_exact) + 3.0*x_exact**2) + _t13**2*_t4 +
            _t5*(-_t1 + x_exact)**2 - (1/3)*b_above*(strip_top - x_exact)**3
        )

        work[26 * TILE + row] = x_exact
        work[28 * TILE + row] = _t13
        work[29 * TILE + row] = I


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        h_chord = work[1 * TILE + row]
        lever_arm = work[2 * TILE + row]
        n = work[5 * TILE + row]
        M = work[6 * TILE + row]
        V = work[7 * TILE + row]
        perimeter = work[8 * TILE + row]
        inclination = work[9 * TILE + row]
        t_diagonal = work[10 * TILE + row]
        As_diagonal = work[11 * TILE + row]
        d = work[27 * TILE + row]
        x_exact = work[26 * TILE + row]

        # the bottom steel must lie below the neutral axis
        fault__27 = where(x_exact < d, 0.0, 27.0)
        # inclination must be above 0 and at most a right angle, in radians
        fault__26 = where((inclination <= 1.5708) & (inclination > 0.0), fault__27, 26.0)
        # the bottom steel must lie below the top chord
        fault__25 = where(2.0*lever_arm > h_chord, fault__26, 25.0)
        # As_diagonal must be at least 0
        fault__24 = where(As_diagonal >= 0.0, fault__25, 24.0)
        # As_diagonal must be a finite number
        fault__23 = where(abs(As_diagonal) < np.inf, fault__24, 23.0)
        # t_diagonal must be at least 0
        fault__22 = where(t_diagonal >= 0.0, fault__23, 22.0)
        # t_diagonal must be a finite number
        fault__21 = where(abs(t_diagonal) < np.inf, fault__22, 21.0)
        _t14 = abs(inclination)
        # inclination must be in radians, from -2 pi to 2 pi
        fault__20 = where(_t14 <= 6.2832, fault__21, 20.0)
        # inclination must be a finite number
        fault__19 = where(_t14 < np.inf, fault__20, 19.0)
        # perimeter must be at least 0
        fault__18 = where(perimeter >= 0.0, fault__19, 18.0)
        # perimeter must be a finite number
        fault__17 = where(abs(perimeter) < np.inf, fault__18, 17.0)
        # V must be at least 0
        fault__16 = where(V >= 0.0, fault__17, 16.0)
        # V must be a finite number
        fault__15 = where(abs(V) < np.inf, fault__16, 15.0)
        # M must be at least 0
        fault__14 = where(M >= 0.0, fault__15, 14.0)
        # M must be a finite number
        fault__13 = where(abs(M) < np.inf, fault__14, 13.0)
        # n must be greater than 0
        fault__12 = where(n > 0.0, fault__13, 12.0)
        # n must be a finite number
        fault__11 = where(abs(n) < np.inf, fault__12, 11.0)

        work[27 * TILE + row] = fault__11


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        h_chord = work[1 * TILE + row]
        lever_arm = work[2 * TILE + row]
        As_bot = work[3 * TILE + row]
        As_top = work[4 * TILE + row]
        chord_force = work[33 * TILE + row]
        fault__11 = work[27 * TILE + row]

        # As_top must be at least 0
        fault__10 = where(As_top >= 0.0, fault__11, 10.0)
        # As_top must be a finite number
        fault__9 = where(abs(As_top) < np.inf, fault__10, 9.0)
        # As_bot must be greater than 0
        fault__8 = where(As_bot > 0.0, fault__9, 8.0)
        # As_bot must be a finite number
        fault__7 = where(abs(As_bot) < np.inf, fault__8, 7.0)
        # lever_arm must be greater than 0
        fault__6 = where(lever_arm > 0.0, fault__7, 6.0)
        # lever_arm must be a finite number
        fault__5 = where(abs(lever_arm) < np.inf, fault__6, 5.0)
        # h_chord must be greater than 0
        fault__4 = where(h_chord > 0.0, fault__5, 4.0)
        # h_chord must be a finite number
        fault__3 = where(abs(h_chord) < np.inf, fault__4, 3.0)
        # b must be greater than 0
        fault__2 = where(b > 0.0, fault__3, 2.0)
        # b must be a finite number
        fault__1 = where(abs(b) < np.inf, fault__2, 1.0)
        # stress in the bottom steel, tension negative
        sigma_s_bot__value = -chord_force/As_bot

        work[27 * TILE + row] = fault__1
        work[30 * TILE + row] = sigma_s_bot__value


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        b = work[0 * TILE + row]
        lever_arm = work[2 * TILE + row]
        n = work[5 * TILE + row]
        M = work[6 * TILE + row]
        V = work[7 * TILE + row]
        perimeter = work[8 * TILE + row]
        t_diagonal = work[10 * TILE + row]
        As_diagonal = work[11 * TILE + row]
        diagonal_force = work[34 * TILE + row]
        x_exact = work[26 * TILE + row]
        _t13 = work[28 * TILE + row]
        I = work[29 * TILE + row]

        _t15 = 1.0/b
        _t16 = V/lever_arm
        # shear stress if the web were solid
        tau__value = _t15*_t16
        # bond stress
        tau_bond__value = _t16/perimeter
        # stress in a pushed diagonal
        sigma_c_diagonal__value = _t15*diagonal_force/t_diagonal
        # stress in a pulled diagonal's steel
        sigma_s_diagonal__value = -diagonal_force/As_diagonal
        _t17 = M/I
        # true greatest concrete compression
        sigma_c_exact__value = _t17*x_exact
        # true steel stress, tension negative
        sigma_s_exact__value = _t13*_t17*n
        # sigma_s_exact has no finite value for these inputs
        fault__39 = where(abs(sigma_s_exact__value) < np.inf, 0.0, 39.0)
        # sigma_c_exact has no finite value for these inputs
        fault__38 = where(abs(sigma_c_exact__value) < np.inf, fault__39, 38.0)
        # x_exact has no finite value for these inputs
        fault__37 = where(abs(x_exact) < np.inf, fault__38, 37.0)
        # sigma_s_diagonal has no finite value for these inputs
        fault__36 = (
            where((As_diagonal <= 0.0) | (abs(sigma_s_diagonal__value) < np.inf), fault__37, 36.0)
        )
        # sigma_c_diagonal has no finite value for these inputs
        fault__35 = (
            where((t_diagonal <= 0.0) | (abs(sigma_c_diagonal__value) < np.inf), fault__36, 35.0)
        )
        # diagonal_force has no finite value for these inputs
        fault__34 = where(abs(diagonal_force) < np.inf, fault__35, 34.0)
        # tau_bond has no finite value for these inputs
        fault__33 = where((perimeter <= 0.0) | (abs(tau_bond__value) < np.inf), fault__34, 33.0)

        work[28 * TILE + row] = tau__value
        work[29 * TILE + row] = tau_bond__value
        work[35 * TILE + row] = sigma_c_diagonal__value
        work[36 * TILE + row] = sigma_s_diagonal__value
        work[37 * TILE + row] = sigma_c_exact__value
        work[38 * TILE + row] = sigma_s_exact__value
        work[39 * TILE + row] = fault__33


@helper
def stage_6(work: Reals) -> None:
    for row in range(TILE):
        perimeter = work[8 * TILE + row]
        t_diagonal = work[10 * TILE + row]
        As_diagonal = work[11 * TILE + row]
        x = work[31 * TILE + row]
        chord_strain = work[32 * TILE + row]
        chord_force = work[33 * TILE + row]
        diagonal_force = work[34 * TILE + row]
        x_exact = work[26 * TILE + row]
        fault__1 = work[27 * TILE + row]
        sigma_s_bot__value = work[30 * TILE + row]
        tau__value = work[28 * TILE + row]
        tau_bond__value = work[29 * TILE + row]
        sigma_c_diagonal__value = work[35 * TILE + row]
        sigma_s_diagonal__value = work[36 * TILE + row]
        sigma_c_exact__value = work[37 * TILE + row]
        sigma_s_exact__value = work[38 * TILE + row]
        fault__33 = work[39 * TILE + row]

        # tau has no finite value for these inputs
        fault__32 = where(abs(tau__value) < np.inf, fault__33, 32.0)
        # sigma_s_bot has no finite value for these inputs
        fault__31 = where(abs(sigma_s_bot__value) < np.inf, fault__32, 31.0)
        # sigma_c has no finite value for these inputs
        fault__30 = where(abs(chord_strain) < np.inf, fault__31, 30.0)
        # chord_force has no finite value for these inputs
        fault__29 = where(abs(chord_force) < np.inf, fault__30, 29.0)
        # x has no finite value for these inputs
        fault__28 = where(abs(x) < np.inf, fault__29, 28.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__28, fault__1)
        case__solved = case__fault == 0.0
        x__out = where(case__solved, x, np.nan)
        chord_force__out = where(case__solved, chord_force, np.nan)
        sigma_c__out = where(case__solved, chord_strain, np.nan)
        sigma_s_bot__out = where(case__solved, sigma_s_bot__value, np.nan)
        tau__out = where(case__solved, tau__value, np.nan)
        tau_bond__out = where(case__solved & (perimeter > 0.0), tau_bond__value, np.nan)
        diagonal_force__out = where(case__solved, diagonal_force, np.nan)
        sigma_c_diagonal__out = (
            where(case__solved & (t_diagonal > 0.0), sigma_c_diagonal__value, np.nan)
        )
        sigma_s_diagonal__out = (
            where(case__solved & (As_diagonal > 0.0), sigma_s_diagonal__value, np.nan)
        )
        x_exact__out = where(case__solved, x_exact, np.nan)
        sigma_c_exact__out = where(case__solved, sigma_c_exact__value, np.nan)
        sigma_s_exact__out = where(case__solved, sigma_s_exact__value, np.nan)
        case__regime_out = 0.0

        work[25 * TILE + row] = case__fault
        work[12 * TILE + row] = x__out
        work[13 * TILE + row] = chord_force__out
        work[14 * TILE + row] = sigma_c__out
        work[15 * TILE + row] = sigma_s_bot__out
        work[16 * TILE + row] = tau__out
        work[17 * TILE + row] = tau_bond__out
        work[18 * TILE + row] = diagonal_force__out
        work[19 * TILE + row] = sigma_c_diagonal__out
        work[20 * TILE + row] = sigma_s_diagonal__out
        work[21 * TILE + row] = x_exact__out
        work[22 * TILE + row] = sigma_c_exact__out
        work[23 * TILE + row] = sigma_s_exact__out
        work[24 * TILE + row] = case__regime_out


def solve_b14b60665980f406(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        stage_1(work)
        _tiles.prefetch(outputs[4], start)
        _tiles.prefetch(outputs[5], start)
        _tiles.prefetch(outputs[6], start)
        _tiles.prefetch(outputs[7], start)
        stage_2(work)
        _tiles.prefetch(outputs[8], start)
        _tiles.prefetch(outputs[9], start)
        _tiles.prefetch(outputs[10], start)
        _tiles.prefetch(outputs[11], start)
        stage_3(work)
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[4], start + TILE)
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
