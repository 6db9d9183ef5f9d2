"""The function `skew_square_coefficients`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/sections/skew_square_coefficients.py. Do not edit.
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
class SkewSquareCoefficientsResult(Result, Generic[Real, Code]):
    """What `skew_square_coefficients` returns."""

    N_h2: Real
    e_h: Real
    stress_ratio: Real
    status: Code


@overload
def skew_square_coefficients(
    *,
    n: float,
    p: float,
    a_ratio: float,
    sigma_c_allow: float,
    theta: float,
) -> SkewSquareCoefficientsResult[float, int]: ...
@overload
def skew_square_coefficients(
    *,
    n: ArrayLike,
    p: ArrayLike,
    a_ratio: ArrayLike,
    sigma_c_allow: ArrayLike,
    theta: ArrayLike,
) -> SkewSquareCoefficientsResult[Reals, Codes]: ...
def skew_square_coefficients(
    *,
    n: ArrayLike,
    p: ArrayLike,
    a_ratio: ArrayLike,
    sigma_c_allow: ArrayLike,
    theta: ArrayLike,
) -> SkewSquareCoefficientsResult[Any, Any]:
    """
    Chart values of a half-compressed square under a skew load.

    The steel's stress is not limited here; skew_square does that.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        n: modular ratio Es / Ec [ratio], greater than 0
        p: steel of one side over h^2 [ratio], at least 0 and at most 0.25
        a_ratio: each face to its steel, over h [ratio], at least 0 and at most 0.5
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        theta: direction of the load from the centre, off an axis of the square [ratio], in radians,
            from -2 pi to 2 pi

    Returns:
        N_h2: greatest compression over h^2 [stress]
        e_h: its eccentricity over h [ratio]
        stress_ratio: steel stress at the corners over sigma_c [ratio]
        status: a value of `rckern.Status`; 0 is solved

    Compare: the paper on a square section under skew eccentric load, eqs. 1-4.
    """
    _result = _solve(PROBLEM, n, p, a_ratio, sigma_c_allow, theta)
    return cast("SkewSquareCoefficientsResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="skew_square_coefficients",
    title="Chart values of a half-compressed square under a skew load",
    notes="The steel's stress is not limited here; skew_square does that.",
    source="the paper on a square section under skew eccentric load, eqs. 1-4",
    digest="c8804f0fd8841ff7",
    module=__name__,
    solver=_solve_named,
    result=SkewSquareCoefficientsResult,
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
            meaning="steel of one side over h^2",
            domain="at least 0 and at most 0.25",
        ),
        _problem.Input(
            name="a_ratio",
            dimension="ratio",
            meaning="each face to its steel, over h",
            domain="at least 0 and at most 0.5",
        ),
        _problem.Input(
            name="sigma_c_allow",
            dimension="stress",
            meaning="allowable compression in the concrete",
            domain="greater than 0",
        ),
        _problem.Input(
            name="theta",
            dimension="ratio",
            meaning="direction of the load from the centre, off an axis of the square",
            domain="in radians, from -2 pi to 2 pi",
            angle=True,
        ),
    ),
    outputs=(
        _problem.Output(
            name="N_h2",
            dimension="stress",
            meaning="greatest compression over h^2",
        ),
        _problem.Output(
            name="e_h",
            dimension="ratio",
            meaning="its eccentricity over h",
        ),
        _problem.Output(
            name="stress_ratio",
            dimension="ratio",
            meaning="steel stress at the corners over sigma_c",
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
            "p must be at least 0 and at most 0.25",
            ("p",),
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
            "theta must be a finite number",
            ("theta",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "theta must be in radians, from -2 pi to 2 pi",
            ("theta",),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "N_h2 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "e_h has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "stress_ratio has no finite value for these inputs",
            (),
        ),
    ),
    tables=(
        _problem.Table(
            name="skew-force",
            alias="",
            title="N / h^2 of a half-compressed square (the skew-square paper, fig. 4)",
            units="kgf-cm",
            columns=("N_h2",),
            across="theta",
            grid={
                "n": (15.0,),
                "p": (0.0,),
                "a_ratio": (0.1,),
                "sigma_c_allow": (40.0, 50.0, 60.0, 70.0, 80.0, 90.0, 100.0, 110.0, 120.0),
                "theta": (
                    0.0, 0.08726646259971647, 0.17453292519943295, 0.2617993877991494,
                    0.3490658503988659, 0.4363323129985824, 0.5235987755982988, 0.6108652381980153,
                    0.6981317007977318, 0.7853981633974483
                ),
            },
        ),
        _problem.Table(
            name="skew-eccentricity",
            alias="",
            title="e / h of a half-compressed square (the skew-square paper, fig. 5)",
            units="kgf-cm",
            columns=("e_h",),
            across="theta",
            grid={
                "n": (15.0,),
                "a_ratio": (0.1,),
                "sigma_c_allow": (80.0,),
                "p": (0.0, 0.001, 0.002, 0.003, 0.004, 0.005, 0.006, 0.007, 0.008, 0.009, 0.01),
                "theta": (
                    0.0, 0.08726646259971647, 0.17453292519943295, 0.2617993877991494,
                    0.3490658503988659, 0.4363323129985824, 0.5235987755982988, 0.6108652381980153,
                    0.6981317007977318, 0.7853981633974483
                ),
            },
        ),
    ),
)
