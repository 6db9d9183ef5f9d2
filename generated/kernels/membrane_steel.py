"""Numba kernel of `membrane_steel`.

Written by `rckern generate` from derivations/plates/membrane_steel.py. Do not edit.

Inputs: N1, N2, alpha, Nx, Ny, Nxy, b, fck, fyk, gamma_i, gamma_c, gamma_s, gamma_bc, gamma_bs, MPa,
method.
Operations a case, outside root finding: 200.
"""

import numpy as np

from rckern._core.compiling.routines import Reals, helper, maximum, minimum, where
from rckern._solvers import tiles as _tiles
from rckern._solvers.tiles import TILE, Codes, Columns

SLOTS = 33
INPUTS = 16
OUTPUTS = 7
STATUS_OF_FAULT = np.array((
    0, 1, 1, 1, 2, 1, 1, 1, 3, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 2, 2, 5, 5, 5,
    5, 5, 5, 5
), np.int8)


@helper
def stage_1(work: Reals) -> None:
    for row in range(TILE):
        N1 = work[0 * TILE + row]
        N2 = work[1 * TILE + row]
        alpha = work[2 * TILE + row]
        Nx = work[3 * TILE + row]
        Ny = work[4 * TILE + row]
        Nxy = work[5 * TILE + row]
        fck = work[7 * TILE + row]
        fyk = work[8 * TILE + row]
        gamma_c = work[10 * TILE + row]
        gamma_s = work[11 * TILE + row]
        gamma_bc = work[12 * TILE + row]
        gamma_bs = work[13 * TILE + row]
        MPa = work[14 * TILE + row]

        # empirical strength of concrete between cracks (JSCE 1991, eq. 9.25b)
        f_ucd = minimum(17.0*MPa, (14/5)*np.sqrt(MPa*fck/gamma_c))
        # stress that the bars may be given
        f_steel = fyk/(gamma_bs*gamma_s)
        # stress that the concrete may be given
        f_concrete = f_ucd/gamma_bc
        _t1 = np.cos(alpha)
        _t2 = N1 - N2
        # force along x
        N_x = N2 + Nx + _t1**2*_t2
        _t3 = np.sin(alpha)
        # force along y
        N_y = N2 + Ny + _t2*_t3**2
        # its sign only mirrors the cracks
        N_xy = abs(Nxy + _t1*_t2*_t3)

        work[25 * TILE + row] = f_ucd
        work[26 * TILE + row] = f_steel
        work[27 * TILE + row] = f_concrete
        work[28 * TILE + row] = N_x
        work[29 * TILE + row] = N_y
        work[30 * TILE + row] = N_xy


@helper
def stage_2(work: Reals) -> None:
    for row in range(TILE):
        fck = work[7 * TILE + row]
        fyk = work[8 * TILE + row]
        gamma_i = work[9 * TILE + row]
        gamma_c = work[10 * TILE + row]
        gamma_s = work[11 * TILE + row]
        gamma_bc = work[12 * TILE + row]
        gamma_bs = work[13 * TILE + row]
        MPa = work[14 * TILE + row]
        method = work[15 * TILE + row]

        # method must be one of general, baumann
        fault__28 = where(method >= 0.0, 0.0, 28.0)
        # fck must be from 10 to 100 N/mm^2; in other units give MPa
        fault__27 = where((fck >= 10.0*MPa) & (fck <= 100.0*MPa), fault__28, 27.0)
        # MPa must be greater than 0
        fault__26 = where(MPa > 0.0, fault__27, 26.0)
        # MPa must be a finite number
        fault__25 = where(abs(MPa) < np.inf, fault__26, 25.0)
        # gamma_bs must be at least 1
        fault__24 = where(gamma_bs >= 1.0, fault__25, 24.0)
        # gamma_bs must be a finite number
        fault__23 = where(abs(gamma_bs) < np.inf, fault__24, 23.0)
        # gamma_bc must be at least 1
        fault__22 = where(gamma_bc >= 1.0, fault__23, 22.0)
        # gamma_bc must be a finite number
        fault__21 = where(abs(gamma_bc) < np.inf, fault__22, 21.0)
        # gamma_s must be at least 1
        fault__20 = where(gamma_s >= 1.0, fault__21, 20.0)
        # gamma_s must be a finite number
        fault__19 = where(abs(gamma_s) < np.inf, fault__20, 19.0)
        # gamma_c must be at least 1
        fault__18 = where(gamma_c >= 1.0, fault__19, 18.0)
        # gamma_c must be a finite number
        fault__17 = where(abs(gamma_c) < np.inf, fault__18, 17.0)
        # gamma_i must be at least 1
        fault__16 = where(gamma_i >= 1.0, fault__17, 16.0)
        # gamma_i must be a finite number
        fault__15 = where(abs(gamma_i) < np.inf, fault__16, 15.0)
        # fyk must be greater than 0
        fault__14 = where(fyk > 0.0, fault__15, 14.0)
        # fyk must be a finite number
        fault__13 = where(abs(fyk) < np.inf, fault__14, 13.0)

        work[31 * TILE + row] = fault__13


@helper
def stage_3(work: Reals) -> None:
    for row in range(TILE):
        N1 = work[0 * TILE + row]
        N2 = work[1 * TILE + row]
        alpha = work[2 * TILE + row]
        Nx = work[3 * TILE + row]
        Ny = work[4 * TILE + row]
        Nxy = work[5 * TILE + row]
        b = work[6 * TILE + row]
        fck = work[7 * TILE + row]
        fault__13 = work[31 * TILE + row]

        # fck must be greater than 0
        fault__12 = where(fck > 0.0, fault__13, 12.0)
        # fck must be a finite number
        fault__11 = where(abs(fck) < np.inf, fault__12, 11.0)
        # b must be greater than 0
        fault__10 = where(b > 0.0, fault__11, 10.0)
        # b must be a finite number
        fault__9 = where(abs(b) < np.inf, fault__10, 9.0)
        # give either N1, N2 and alpha, or Nx, Ny and Nxy
        fault__8 = (
            where(((N1 == 0.0) & (N2 == 0.0) & (alpha == 0.0)) | ((Nx == 0.0) & (Nxy == 0.0) & (Ny
            == 0.0)), fault__9, 8.0)
        )
        # Nxy must be a finite number
        fault__7 = where(abs(Nxy) < np.inf, fault__8, 7.0)
        # Ny must be a finite number
        fault__6 = where(abs(Ny) < np.inf, fault__7, 6.0)
        # Nx must be a finite number
        fault__5 = where(abs(Nx) < np.inf, fault__6, 5.0)
        _t4 = abs(alpha)
        # alpha must be in radians, from -2 pi to 2 pi
        fault__4 = where(_t4 <= 6.2832, fault__5, 4.0)
        # alpha must be a finite number
        fault__3 = where(_t4 < np.inf, fault__4, 3.0)
        # N2 must be a finite number
        fault__2 = where(abs(N2) < np.inf, fault__3, 2.0)
        # N1 must be a finite number
        fault__1 = where(abs(N1) < np.inf, fault__2, 1.0)

        work[31 * TILE + row] = fault__1


@helper
def stage_4(work: Reals) -> None:
    for row in range(TILE):
        method = work[15 * TILE + row]
        N_x = work[28 * TILE + row]
        N_y = work[29 * TILE + row]
        N_xy = work[30 * TILE + row]

        _t5 = N_x + N_xy
        _t6 = N_xy + N_y
        _t7 = N_xy**2
        _t8 = _t7/N_y
        _t9 = N_x - _t8
        _t10 = _t7/N_x
        _t11 = N_y - _t10
        # the first regime that applies
        case__regime = (
            where((method == 1.0) | ((_t5 >= 0.0) & (_t6 >= 0.0)), 1.0, where((_t9 > 0.0) & (_t6 <
            0.0), 2.0, where((_t11 > 0.0) & (_t5 < 0.0), 3.0, 4.0)))
        )
        in__both_bars = case__regime == 1.0
        in__x_bars = case__regime == 2.0
        # equilibrium with struts at 45 degrees, which needs the least steel; the struts turn until
        # the y bars carry nothing; the struts turn until the x bars carry nothing; the concrete
        # alone carries the principal forces
        Tx = where(in__both_bars, _t5, where(in__x_bars, _t9, 0.0))
        in__y_bars = case__regime == 3.0
        # equilibrium with struts at 45 degrees, which needs the least steel; the struts turn until
        # the y bars carry nothing; the struts turn until the x bars carry nothing; the concrete
        # alone carries the principal forces
        Ty = where(in__both_bars, _t6, where(in__y_bars, _t11, 0.0))
        _t12 = (1/2)*N_x
        _t13 = (1/2)*N_y
        # equilibrium with struts at 45 degrees, which needs the least steel; the struts turn until
        # the y bars carry nothing; the struts turn until the x bars carry nothing; the concrete
        # alone carries the principal forces
        C = (
            where(in__both_bars, 2.0*N_xy, where(in__x_bars, -N_y - _t8, where(in__y_bars, -N_x -
            _t10, -_t12 - _t13 + np.sqrt(_t7 + (_t12 - _t13)**2))))
        )

        work[28 * TILE + row] = case__regime
        work[29 * TILE + row] = Tx
        work[30 * TILE + row] = Ty
        work[32 * TILE + row] = C


@helper
def stage_5(work: Reals) -> None:
    for row in range(TILE):
        b = work[6 * TILE + row]
        gamma_i = work[9 * TILE + row]
        f_ucd = work[25 * TILE + row]
        f_steel = work[26 * TILE + row]
        f_concrete = work[27 * TILE + row]
        fault__1 = work[31 * TILE + row]
        case__regime = work[28 * TILE + row]
        Tx = work[29 * TILE + row]
        Ty = work[30 * TILE + row]
        C = work[32 * TILE + row]

        _t14 = gamma_i/f_steel
        # the check's ratio is 1
        As_x = _t14*maximum(0.0, Tx)
        # the check's ratio is 1
        As_y = _t14*maximum(0.0, Ty)
        # the ratio is 1
        t_min = C*gamma_i/(b*f_concrete)
        # t_min has no finite value for these inputs
        fault__35 = where(abs(t_min) < np.inf, 0.0, 35.0)
        # As_y has no finite value for these inputs
        fault__34 = where(abs(As_y) < np.inf, fault__35, 34.0)
        # As_x has no finite value for these inputs
        fault__33 = where(abs(As_x) < np.inf, fault__34, 33.0)
        # f_ucd has no finite value for these inputs
        fault__32 = where(abs(f_ucd) < np.inf, fault__33, 32.0)
        # C has no finite value for these inputs
        fault__31 = where(abs(C) < np.inf, fault__32, 31.0)
        # Ty has no finite value for these inputs
        fault__30 = where(abs(Ty) < np.inf, fault__31, 30.0)
        # Tx has no finite value for these inputs
        fault__29 = where(abs(Tx) < np.inf, fault__30, 29.0)
        case__admitted = fault__1 == 0.0
        case__fault = where(case__admitted, fault__29, fault__1)
        case__solved = case__fault == 0.0
        Tx__out = where(case__solved, Tx, np.nan)
        Ty__out = where(case__solved, Ty, np.nan)
        C__out = where(case__solved, C, np.nan)
        f_ucd__out = where(case__solved, f_ucd, np.nan)
        As_x__out = where(case__solved, As_x, np.nan)
        As_y__out = where(case__solved, As_y, np.nan)
        t_min__out = where(case__solved, t_min, np.nan)
        case__regime_out = where(case__solved, case__regime, 0.0)

        work[24 * TILE + row] = case__fault
        work[16 * TILE + row] = Tx__out
        work[17 * TILE + row] = Ty__out
        work[18 * TILE + row] = C__out
        work[19 * TILE + row] = f_ucd__out
        work[20 * TILE + row] = As_x__out
        work[21 * TILE + row] = As_y__out
        work[22 * TILE + row] = t_min__out
        work[23 * TILE + row] = case__regime_out


def solve_8d43ae451ee16d2c(work: Reals, inputs: Columns, outputs: Columns, codes: Codes) -> None:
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
        _tiles.prefetch(inputs[0], start + TILE)
        _tiles.prefetch(inputs[1], start + TILE)
        stage_2(work)
        _tiles.prefetch(inputs[2], start + TILE)
        _tiles.prefetch(inputs[3], start + TILE)
        _tiles.prefetch(inputs[4], start + TILE)
        _tiles.prefetch(inputs[5], start + TILE)
        stage_3(work)
        _tiles.prefetch(inputs[6], start + TILE)
        _tiles.prefetch(inputs[7], start + TILE)
        _tiles.prefetch(inputs[8], start + TILE)
        _tiles.prefetch(inputs[9], start + TILE)
        _tiles.prefetch(inputs[10], start + TILE)
        stage_4(work)
        _tiles.prefetch(inputs[11], start + TILE)
        _tiles.prefetch(inputs[12], start + TILE)
        _tiles.prefetch(inputs[13], start + TILE)
        _tiles.prefetch(inputs[14], start + TILE)
        _tiles.prefetch(inputs[15], start + TILE)
        stage_5(work)

        _tiles.store(work, INPUTS, outputs, start, count)
        _tiles.store_codes(work, INPUTS + OUTPUTS, STATUS_OF_FAULT, codes, start, count)
