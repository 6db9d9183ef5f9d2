"""The function `curved_law_depth`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/curved_law_depth.py. Do not edit.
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
class CurvedLawDepthResult(Result, Generic[Real, Code]):
    """What `curved_law_depth` returns."""

    d: Real
    As_bot: Real
    x: Real
    status: Code


@overload
def curved_law_depth(
    *,
    b: float,
    M: float,
    n: float,
    sigma_c_allow: float,
    sigma_s_allow: float,
    law: str,
    m: float = 1,
    sigma_ref: float = 1,
) -> CurvedLawDepthResult[float, int]: ...
@overload
def curved_law_depth(
    *,
    b: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    law: ArrayLike,
    m: ArrayLike = 1,
    sigma_ref: ArrayLike = 1,
) -> CurvedLawDepthResult[Reals, Codes]: ...
def curved_law_depth(
    *,
    b: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    law: ArrayLike,
    m: ArrayLike = 1,
    sigma_ref: ArrayLike = 1,
) -> CurvedLawDepthResult[Any, Any]:
    """
    Depth and steel of a rectangle for a moment, under Ritter's or Bach's law.

    Ritter's parabola has its vertex at the top face, and n is Es over its initial modulus. Bach's
    law is strain = stress^m / E, and n is Es over its secant modulus at sigma_ref, which is Es / E
    if sigma_ref is 1 in the units of E. Both give a lower concrete stress than Hooke's law, so
    compare it only with limits meant for that law.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width [length], greater than 0
        M: bending moment [moment], greater than 0
        n: modular ratio Es / Ec [ratio], greater than 0
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0
        law: the concrete's law, one of ritter, bach
        m: Bach's exponent, 1.11 to 1.16 [ratio], at least 1 and at most 3
        sigma_ref: Bach's reference stress [stress], greater than 0

    Returns:
        d: effective depth: top face to the steel's centroid [length]
        As_bot: area of the steel [area]
        x: depth of the neutral axis [length]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 367-378.
    """
    _result = _solve(PROBLEM, b, M, n, sigma_c_allow, sigma_s_allow, law, m, sigma_ref)
    return cast("CurvedLawDepthResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="curved_law_depth",
    title="Depth and steel of a rectangle for a moment, under Ritter's or Bach's law",
    notes="Ritter's parabola has its vertex at the top face, and n is Es over its initial"
    " modulus. Bach's law is strain = stress^m / E, and n is Es over its secant "
    "modulus at sigma_ref, which is Es / E if sigma_ref is 1 in the units of E. "
    "Both give a lower concrete stress than Hooke's law, so compare it only with "
    "limits meant for that law.",
    source="Theory of calculation, eqs. 367-378",
    digest="99c65c91ee1e576a",
    module=__name__,
    solver=_solve_named,
    result=CurvedLawDepthResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width",
            domain="greater than 0",
        ),
        _problem.Input(
            name="M",
            dimension="moment",
            meaning="bending moment",
            domain="greater than 0",
        ),
        _problem.Input(
            name="n",
            dimension="ratio",
            meaning="modular ratio Es / Ec",
            domain="greater than 0",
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
        _problem.Input(
            name="law",
            dimension="ratio",
            meaning="the concrete's law",
            domain="one of ritter, bach",
            options=("ritter", "bach"),
        ),
        _problem.Input(
            name="m",
            dimension="ratio",
            meaning="Bach's exponent, 1.11 to 1.16",
            domain="at least 1 and at most 3",
            default=1.0,
        ),
        _problem.Input(
            name="sigma_ref",
            dimension="stress",
            meaning="Bach's reference stress",
            domain="greater than 0",
            default=1.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="d",
            dimension="length",
            meaning="effective depth: top face to the steel's centroid",
        ),
        _problem.Output(
            name="As_bot",
            dimension="area",
            meaning="area of the steel",
        ),
        _problem.Output(
            name="x",
            dimension="length",
            meaning="depth of the neutral axis",
        ),
    ),
    faults=(
        _problem.Fault(
            Status.NOT_FINITE,
            "b must be a finite number",
            ("b",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "b must be greater than 0",
            ("b",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "M must be a finite number",
            ("M",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "M must be greater than 0",
            ("M",),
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
            Status.OUT_OF_RANGE,
            "law must be one of ritter, bach",
            ("law",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "m must be a finite number",
            ("m",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "m must be at least 1 and at most 3",
            ("m",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "sigma_ref must be a finite number",
            ("sigma_ref",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "sigma_ref must be greater than 0",
            ("sigma_ref",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "Bach's law needs an exponent m above 1",
            ("law", "m"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "d has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As_bot has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x has no finite value for these inputs",
            (),
        ),
    ),
    doubts=(
        _problem.Doubt(
            lambda law, sigma_c_allow, sigma_ref: (
                (law == 1.0) & ((sigma_c_allow > 300.0*sigma_ref) | (sigma_c_allow <
                (1/100)*sigma_ref))
            ),
            "the stresses are far from sigma_ref, which must be in their unit; "
            "Bach's own constants are for 1 kgf/cm^2, which is 0.0981 MPa or 14.2 "
            "psi",
            ("law", "sigma_c_allow", "sigma_ref"),
        ),
    ),
)
