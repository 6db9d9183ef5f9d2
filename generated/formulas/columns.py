"""Mechanics, for the compiled solvers.

Written by `rckern generate` from derivations/columns/member.py. Do not edit.
"""

import numpy as np

from rckern._core.compiling.routines import helper


@helper
def member_moment(
    actions: tuple[float, ...], shape: tuple[float, ...], x: float, crooked: float, seed: float
) -> tuple[float, ...]:
    """The moment at x, and its rates with the start and with Q."""
    P, Q, M_0 = actions
    w, by_start, by_Q = shape
    return (
        M_0 - P*(crooked + w) - Q*x,
        -P*by_start + seed,
        -P*by_Q - x,
    )


@helper
def member_bending(
    actions: tuple[float, ...], shape: tuple[float, ...], x: float, seed: float, curvature: float,
    flexibility: float
) -> tuple[float, ...]:
    """The second derivatives of the shape, from the curvature and its slope with the moment."""
    P, _, _ = actions
    _, by_start, by_Q = shape
    _t1 = P*flexibility
    return (
        curvature,
        -_t1*by_start + flexibility*seed,
        -_t1*by_Q - flexibility*x,
    )


@helper
def crookedness(fraction: float, bow: float) -> float:
    """The member's own shape."""
    _result: float = -bow*np.sin(3.141592653589793*fraction)
    return _result


@helper
def thrust_moment(P: float, e: float) -> float:
    """The moment at an end where P acts at e."""
    _result: float = P*e
    return _result


@helper
def sway_under_thrust(M_0: float, M: float, P: float) -> float:
    """The deflection at which the moment is M, when Q is zero."""
    _result: float = (-M + M_0)/P
    return _result


@helper
def pinned_actions(P: float, e_0: float, e_1: float, l: float) -> tuple[float, ...]:
    """Of a column between pins."""
    _t1 = P*e_0
    return (
        P,
        (-P*e_1 + _t1)/l,
        _t1,
    )


@helper
def thrust_offset(actions: tuple[float, ...], M: float, x: float, l: float) -> float:
    """How far a cantilever's axis is from the line of P: the moment that Q leaves, over P."""
    P, Q, _ = actions
    _result: float = (M - Q*(l - x))/P
    return _result
