"""The function `balanced_rect`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/balanced_rect.py. Do not edit.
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
class BalancedRectResult(Result, Generic[Real, Code]):
    """What `balanced_rect` returns."""

    stress_ratio: Real
    k: Real
    alpha: Real
    beta: Real
    j: Real
    p: Real
    K: Real
    status: Code


@overload
def balanced_rect(
    *,
    n: float,
    sigma_s_allow: float,
    sigma_c_allow: float,
) -> BalancedRectResult[float, int]: ...
@overload
def balanced_rect(
    *,
    n: ArrayLike,
    sigma_s_allow: ArrayLike,
    sigma_c_allow: ArrayLike,
) -> BalancedRectResult[Reals, Codes]: ...
def balanced_rect(
    *,
    n: ArrayLike,
    sigma_s_allow: ArrayLike,
    sigma_c_allow: ArrayLike,
) -> BalancedRectResult[Any, Any]:
    """
    Balanced design coefficients of a singly reinforced rectangle.

    Both allowable stresses are given as positive numbers, and d is the effective depth. alpha and
    beta have dimensions: use them in the units that the stresses were given in.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        n: modular ratio Es / Ec [ratio], greater than 0
        sigma_s_allow: allowable tension in the steel [stress], greater than 0
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0

    Returns:
        stress_ratio: steel stress over concrete stress [ratio]
        k: neutral axis: x = k d [ratio]
        alpha: effective depth: d = alpha sqrt(M / b) [length/sqrt(force)]
        beta: steel area: As = beta sqrt(M b) [length/sqrt(force)]
        j: lever arm: j d [ratio]
        p: steel ratio: As = p b d [ratio]
        K: moment of resistance: M = K b d^2 [stress]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 346-354.
    """
    _result = _solve(PROBLEM, n, sigma_s_allow, sigma_c_allow)
    return cast("BalancedRectResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="balanced_rect",
    title="Balanced design coefficients of a singly reinforced rectangle",
    notes="Both allowable stresses are given as positive numbers, and d is the effective "
    "depth. alpha and beta have dimensions: use them in the units that the stresses"
    " were given in.",
    source="Theory of calculation, eqs. 346-354",
    digest="96eb180d3f4e6cc0",
    module=__name__,
    solver=_solve_named,
    result=BalancedRectResult,
    inputs=(
        _problem.Input(
            name="n",
            dimension="ratio",
            meaning="modular ratio Es / Ec",
            domain="greater than 0",
        ),
        _problem.Input(
            name="sigma_s_allow",
            dimension="stress",
            meaning="allowable tension in the steel",
            domain="greater than 0",
        ),
        _problem.Input(
            name="sigma_c_allow",
            dimension="stress",
            meaning="allowable compression in the concrete",
            domain="greater than 0",
        ),
    ),
    outputs=(
        _problem.Output(
            name="stress_ratio",
            dimension="ratio",
            meaning="steel stress over concrete stress",
        ),
        _problem.Output(
            name="k",
            dimension="ratio",
            meaning="neutral axis: x = k d",
        ),
        _problem.Output(
            name="alpha",
            dimension="length/sqrt(force)",
            meaning="effective depth: d = alpha sqrt(M / b)",
        ),
        _problem.Output(
            name="beta",
            dimension="length/sqrt(force)",
            meaning="steel area: As = beta sqrt(M b)",
        ),
        _problem.Output(
            name="j",
            dimension="ratio",
            meaning="lever arm: j d",
        ),
        _problem.Output(
            name="p",
            dimension="ratio",
            meaning="steel ratio: As = p b d",
        ),
        _problem.Output(
            name="K",
            dimension="stress",
            meaning="moment of resistance: M = K b d^2",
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
            "sigma_s_allow must be a finite number",
            ("sigma_s_allow",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "sigma_s_allow must be greater than 0",
            ("sigma_s_allow",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "sigma_c_allow must be a finite number",
            ("sigma_c_allow",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "sigma_c_allow must be greater than 0",
            ("sigma_c_allow",),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "stress_ratio has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "k has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "alpha has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "beta has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "j has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "p has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "K has no finite value for these inputs",
            (),
        ),
    ),
    tables=(
        _problem.Table(
            name="balanced-rect",
            alias="77",
            title="Balanced design of a singly reinforced rectangle (Theory of "
            "calculation, table 77)",
            units="us",
            columns=("stress_ratio", "k", "alpha", "beta", "j", "p", "K"),
            across="",
            grid={
                "n": (15.0,),
                "sigma_s_allow": (16000.0, 14000.0, 12000.0, 10000.0, 9000.0, 8000.0),
                "sigma_c_allow": (300.0, 350.0, 400.0, 450.0, 500.0, 550.0, 600.0, 650.0),
            },
        ),
    ),
)
