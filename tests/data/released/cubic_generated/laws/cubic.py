"""The law `Cubic`. Written by `rckern generate`. Do not edit.

It is declared in cubic.py.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rckern import _law, _problem
from rckern._status import Status


def _derive(fc: Any, eps_c0: Any) -> _law.Derived:
    _conditions = (
        abs(fc) < np.inf,
        fc > 0.0,
        abs(eps_c0) < np.inf,
        eps_c0 > 0.0,
        0.0 <= eps_c0,
    )
    _constants = (
        -np.inf,
        0.0035,
        -np.inf,
        np.inf,
        -np.inf,
        np.inf,
        3.0*fc/eps_c0,
        -3.0*fc/eps_c0**2,
        fc/eps_c0**3,
        eps_c0,
        fc,
    )
    return _conditions, _constants


def response_0(constants: _law.Values, strain: Any) -> tuple[Any, ...]:
    """Stress and tangent of 0."""
    return (
        0.0,
        0.0,
    )


def response_1(constants: _law.Values, strain: Any) -> tuple[Any, ...]:
    """Stress and tangent of fc*(1 - (1 - strain/eps_c0)**3)."""
    c6 = constants[6]
    c7 = constants[7]
    c8 = constants[8]
    _t1 = c8*strain
    return (
        strain*(c6 + strain*(_t1 + c7)),
        c6 + strain*(3.0*_t1 + 2.0*c7),
    )


def response_2(constants: _law.Values, strain: Any) -> tuple[Any, ...]:
    """Stress and tangent of fc."""
    c10 = constants[10]
    return (
        c10,
        0.0,
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Cubic(_law.Law):
    """
    A cubic parabola up to fc, and then level.

    Parameters broadcast with each other, and with the loads of an analysis.

    Args:
        fc: greatest stress [stress], greater than 0
        eps_c0: strain at fc [ratio], greater than 0
    """

    fc: ArrayLike
    eps_c0: ArrayLike = 0.002

    _declared = _law.Declaration(
        kind="concrete",
        title="A cubic parabola up to fc, and then level",
        kernel=f"{__name__}__kernel",
        digest="ad5c3c67bab98311",
        jumps=False,
        only_at_limit=False,
        derive=_derive,
        pieces=(
            (lambda constants: -np.inf, response_0),
            (lambda constants: 0.0, response_1),
            (lambda constants: constants[9], response_2),
        ),
        inputs=(
            _problem.Input(
                name="fc",
                dimension="stress",
                meaning="greatest stress",
                domain="greater than 0",
            ),
            _problem.Input(
                name="eps_c0",
                dimension="ratio",
                meaning="strain at fc",
                domain="greater than 0",
                default=0.002,
            ),
        ),
        faults=(
            _problem.Fault(
                Status.NOT_FINITE,
                "fc must be a finite number",
                ("fc",),
            ),
            _problem.Fault(
                Status.OUT_OF_RANGE,
                "fc must be greater than 0",
                ("fc",),
            ),
            _problem.Fault(
                Status.NOT_FINITE,
                "eps_c0 must be a finite number",
                ("eps_c0",),
            ),
            _problem.Fault(
                Status.OUT_OF_RANGE,
                "eps_c0 must be greater than 0",
                ("eps_c0",),
            ),
            _problem.Fault(
                Status.INCONSISTENT,
                "the law's breakpoints must be in order",
                ("eps_c0",),
            ),
        ),
    )
