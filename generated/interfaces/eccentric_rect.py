"""The function `eccentric_rect`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/sections/eccentric_rect.py. Do not edit.
"""

from dataclasses import dataclass
from typing import Any, Generic, cast, overload

from numpy.typing import ArrayLike

from rckern._core import records as _problem
from rckern._core.result import Code, Codes, Real, Reals, Result
from rckern._core.solve import solve as _solve
from rckern._core.solve import solve_named as _solve_named
from rckern._core.status import Status


@dataclass(frozen=True, eq=False)
class EccentricRectResult(Result, Generic[Real, Code]):
    """What `eccentric_rect` returns."""

    lambda_h: Real
    e_h: Real
    N_coefficient: Real
    status: Code


@overload
def eccentric_rect(
    *,
    n: float,
    p: float,
    k: float,
    a_ratio: float,
) -> EccentricRectResult[float, int]: ...
@overload
def eccentric_rect(
    *,
    n: ArrayLike,
    p: ArrayLike,
    k: ArrayLike,
    a_ratio: ArrayLike,
) -> EccentricRectResult[Reals, Codes]: ...
def eccentric_rect(
    *,
    n: ArrayLike,
    p: ArrayLike,
    k: ArrayLike,
    a_ratio: ArrayLike,
) -> EccentricRectResult[Any, Any]:
    """
    Position of the load for a given neutral axis, in a rectangle with equal steel at both faces.

    lambda_h is positive if the load acts outside the compressed face. Where N_coefficient is
    negative the load is a tension, which acts beyond the other face. In pure bending the position
    is infinite.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        n: modular ratio Es / Ec [ratio], greater than 0
        p: steel of one face over b h, not in per cent [ratio], at least 0 and at most 0.2
        k: depth of the neutral axis over h [ratio], greater than 0 and at most 1
        a_ratio: each face to its steel, over h [ratio], at least 0 and at most 0.5

    Returns:
        lambda_h: compressed face to the load, over h [ratio]
        e_h: centre to the load, over h [ratio]
        N_coefficient: N / (b h sigma_c) [ratio]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 752-756.
    """
    _result = _solve(PROBLEM, n, p, k, a_ratio)
    return cast("EccentricRectResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="eccentric_rect",
    title="Position of the load for a given neutral axis, in a rectangle with equal steel"
    " at both faces",
    notes="lambda_h is positive if the load acts outside the compressed face. Where "
    "N_coefficient is negative the load is a tension, which acts beyond the other "
    "face. In pure bending the position is infinite.",
    source="Theory of calculation, eqs. 752-756",
    digest="e2a0edbb875d6e42",
    module=__name__,
    solver=_solve_named,
    result=EccentricRectResult,
    inputs=(
        _problem.Input(
            name="n",
            dimension="ratio",
            meaning="modular ratio Es / Ec",
            domain="greater than 0",
        ),
        _problem.Input(
            name="p",
            dimension="ratio",
            meaning="steel of one face over b h, not in per cent",
            domain="at least 0 and at most 0.2",
        ),
        _problem.Input(
            name="k",
            dimension="ratio",
            meaning="depth of the neutral axis over h",
            domain="greater than 0 and at most 1",
        ),
        _problem.Input(
            name="a_ratio",
            dimension="ratio",
            meaning="each face to its steel, over h",
            domain="at least 0 and at most 0.5",
        ),
    ),
    outputs=(
        _problem.Output(
            name="lambda_h",
            dimension="ratio",
            meaning="compressed face to the load, over h",
        ),
        _problem.Output(
            name="e_h",
            dimension="ratio",
            meaning="centre to the load, over h",
        ),
        _problem.Output(
            name="N_coefficient",
            dimension="ratio",
            meaning="N / (b h sigma_c)",
        ),
    ),
    faults=(
        _problem.Fault(
            Status.NOT_FINITE,
            "n must be a finite number",
            ("n",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "n must be greater than 0",
            ("n",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "p must be a finite number",
            ("p",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "p must be at least 0 and at most 0.2",
            ("p",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "k must be a finite number",
            ("k",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "k must be greater than 0 and at most 1",
            ("k",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "a_ratio must be a finite number",
            ("a_ratio",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a_ratio must be at least 0 and at most 0.5",
            ("a_ratio",),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "lambda_h has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "e_h has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "N_coefficient has no finite value for these inputs",
            (),
        ),
    ),
    tables=(
        _problem.Table(
            name="eccentricity",
            alias="756",
            title="Position of the load, lambda / h, for a given neutral axis (Theory of "
            "calculation, eq. 756)",
            units="us",
            columns=("lambda_h",),
            across="k",
            grid={
                "n": (15.0,),
                "a_ratio": (0.091,),
                "p": (
                    0.004, 0.006, 0.008, 0.01, 0.012, 0.014, 0.016, 0.018, 0.02, 0.022, 0.024,
                    0.026, 0.028, 0.03, 0.035, 0.04
                ),
                "k": (0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8),
            },
        ),
    ),
)
