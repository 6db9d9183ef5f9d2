"""The function `skew_square`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/sections/skew_square.py. Do not edit.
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
class SkewSquareResult(Result, Generic[Real, Code]):
    """What `skew_square` returns."""

    N_max: Real
    e_max: Real
    sigma_c: Real
    sigma_s: Real
    status: Code


@overload
def skew_square(
    *,
    h: float,
    As_side: float,
    a: float,
    n: float,
    theta: float,
    sigma_c_allow: float,
    sigma_s_allow: float,
) -> SkewSquareResult[float, int]: ...
@overload
def skew_square(
    *,
    h: ArrayLike,
    As_side: ArrayLike,
    a: ArrayLike,
    n: ArrayLike,
    theta: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
) -> SkewSquareResult[Reals, Codes]: ...
def skew_square(
    *,
    h: ArrayLike,
    As_side: ArrayLike,
    a: ArrayLike,
    n: ArrayLike,
    theta: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
) -> SkewSquareResult[Any, Any]:
    """
    Greatest skew load on a half-compressed square with steel all round.

    The section is half compressed: the neutral axis passes through the centre, at right angles to
    the line from there to the load. As_side is the steel of one side, smeared along it. Both
    allowable stresses are positive. For any other load use section_stress.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        h: side of the square [length], greater than 0
        As_side: steel area of one side [area], at least 0
        a: each face to the steel along it [length], at least 0
        n: modular ratio Es / Ec [ratio], greater than 0
        theta: direction of the load from the centre, off an axis of the square [ratio], in radians,
            from -2 pi to 2 pi
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0

    Returns:
        N_max: greatest compression [force]
        e_max: its eccentricity [length]
        sigma_c: greatest concrete compression under that load [stress]
        sigma_s: steel stress at the corners, either way [stress]
        status: a value of `rckern.Status`; 0 is solved

    Compare: the paper on a square section under skew eccentric load, eqs. 1-4.
    """
    _result = _solve(PROBLEM, h, As_side, a, n, theta, sigma_c_allow, sigma_s_allow)
    return cast("SkewSquareResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="skew_square",
    title="Greatest skew load on a half-compressed square with steel all round",
    notes="The section is half compressed: the neutral axis passes through the centre, at"
    " right angles to the line from there to the load. As_side is the steel of one "
    "side, smeared along it. Both allowable stresses are positive. For any other "
    "load use section_stress.",
    source="the paper on a square section under skew eccentric load, eqs. 1-4",
    digest="34876372caae49b9",
    module=__name__,
    solver=_solve_named,
    result=SkewSquareResult,
    inputs=(
        _problem.Input(
            name="h",
            dimension="length",
            meaning="side of the square",
            domain="greater than 0",
        ),
        _problem.Input(
            name="As_side",
            dimension="area",
            meaning="steel area of one side",
            domain="at least 0",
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
            name="N_max",
            dimension="force",
            meaning="greatest compression",
        ),
        _problem.Output(
            name="e_max",
            dimension="length",
            meaning="its eccentricity",
        ),
        _problem.Output(
            name="sigma_c",
            dimension="stress",
            meaning="greatest concrete compression under that load",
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
            "h must be a finite number",
            ("h",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "h must be greater than 0",
            ("h",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "As_side must be a finite number",
            ("As_side",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "As_side must be at least 0",
            ("As_side",),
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
            "a must be less than half of h",
            ("h", "a"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the steel area must be less than the concrete's",
            ("h", "As_side"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "N_max has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "e_max has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_c has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s has no finite value for these inputs",
            (),
        ),
    ),
)
