"""The function `skew_square_design`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/sections/skew_square_design.py. Do not edit.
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
class SkewSquareDesignResult(Result, Generic[Real, Code]):
    """What `skew_square_design` returns."""

    h: Real
    As_side: Real
    sigma_s: Real
    status: Code


@overload
def skew_square_design(
    *,
    N: float,
    e: float,
    a: float,
    n: float,
    theta: float,
    sigma_c_allow: float,
    sigma_s_allow: float,
) -> SkewSquareDesignResult[float, int]: ...
@overload
def skew_square_design(
    *,
    N: ArrayLike,
    e: ArrayLike,
    a: ArrayLike,
    n: ArrayLike,
    theta: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
) -> SkewSquareDesignResult[Reals, Codes]: ...
def skew_square_design(
    *,
    N: ArrayLike,
    e: ArrayLike,
    a: ArrayLike,
    n: ArrayLike,
    theta: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
) -> SkewSquareDesignResult[Any, Any]:
    """
    Size and steel of a half-compressed square under a skew load.

    The section is half compressed: the neutral axis passes through the centre, at right angles to
    the line from there to the load. As_side is the steel of one side, smeared along it. Both
    allowable stresses are positive. For any other load use section_stress.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        N: compression [force], greater than 0
        e: its distance from the centre [length], greater than 0
        a: each face to the steel along it [length], at least 0
        n: modular ratio Es / Ec [ratio], greater than 0
        theta: direction of the load from the centre, off an axis of the square [ratio], in radians,
            from -2 pi to 2 pi
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0

    Returns:
        h: side of the square [length]
        As_side: steel area of one side [area]
        sigma_s: steel stress at the corners, either way [stress]
        status: a value of `rckern.Status`; 0 is solved

    Compare: the paper on a square section under skew eccentric load, eqs. 1-4.
    """
    _result = _solve(PROBLEM, N, e, a, n, theta, sigma_c_allow, sigma_s_allow)
    return cast("SkewSquareDesignResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="skew_square_design",
    title="Size and steel of a half-compressed square under a skew load",
    notes="The section is half compressed: the neutral axis passes through the centre, at"
    " right angles to the line from there to the load. As_side is the steel of one "
    "side, smeared along it. Both allowable stresses are positive. For any other "
    "load use section_stress.",
    source="the paper on a square section under skew eccentric load, eqs. 1-4",
    digest="4c9998f36dc20817",
    module=__name__,
    solver=_solve_named,
    result=SkewSquareDesignResult,
    inputs=(
        _problem.Input(
            name="N",
            dimension="force",
            meaning="compression",
            domain="greater than 0",
        ),
        _problem.Input(
            name="e",
            dimension="length",
            meaning="its distance from the centre",
            domain="greater than 0",
        ),
        _problem.Input(
            name="a",
            dimension="length",
            meaning="each face to the steel along it",
            domain="at least 0",
        ),
        _problem.Input(
            name="n",
            dimension="ratio",
            meaning="modular ratio Es / Ec",
            domain="greater than 0",
        ),
        _problem.Input(
            name="theta",
            dimension="ratio",
            meaning="direction of the load from the centre, off an axis of the square",
            domain="in radians, from -2 pi to 2 pi",
            angle=True,
        ),
        _problem.Input(
            name="sigma_c_allow",
            dimension="stress",
            meaning="allowable compression in the concrete",
            domain="greater than 0",
        ),
        _problem.Input(
            name="sigma_s_allow",
            dimension="stress",
            meaning="allowable stress in the steel",
            domain="greater than 0",
        ),
    ),
    outputs=(
        _problem.Output(
            name="h",
            dimension="length",
            meaning="side of the square",
        ),
        _problem.Output(
            name="As_side",
            dimension="area",
            meaning="steel area of one side",
        ),
        _problem.Output(
            name="sigma_s",
            dimension="stress",
            meaning="steel stress at the corners, either way",
        ),
    ),
    faults=(
        _problem.Fault(
            Status.NOT_FINITE,
            "N must be a finite number",
            ("N",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "N must be greater than 0",
            ("N",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "e must be a finite number",
            ("e",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "e must be greater than 0",
            ("e",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "a must be a finite number",
            ("a",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a must be at least 0",
            ("a",),
        ),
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
            "theta must be a finite number",
            ("theta",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "theta must be in radians, from -2 pi to 2 pi",
            ("theta",),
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
            Status.INCONSISTENT,
            "a must be less than half of the side that N needs",
            ("a",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "e is too small: more than half is compressed, even with no steel",
            ("N", "e"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "e is too large: it needs more steel than concrete",
            ("N", "e"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the steel is overstressed; lower sigma_c_allow",
            ("sigma_s_allow",),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "h has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As_side has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s has no finite value for these inputs",
            (),
        ),
    ),
)
