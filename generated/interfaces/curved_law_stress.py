"""The function `curved_law_stress`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/curved_law_stress.py. Do not edit.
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
class CurvedLawStressResult(Result, Generic[Real, Code]):
    """What `curved_law_stress` returns."""

    x: Real
    sigma_c: Real
    sigma_s_bot: Real
    sigma_c_linear: Real
    status: Code


@overload
def curved_law_stress(
    *,
    b: float,
    d: float,
    As_bot: float,
    M: float,
    n: float,
    law: str,
    m: float = 1,
    sigma_ref: float = 1,
) -> CurvedLawStressResult[float, int]: ...
@overload
def curved_law_stress(
    *,
    b: ArrayLike,
    d: ArrayLike,
    As_bot: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    law: ArrayLike,
    m: ArrayLike = 1,
    sigma_ref: ArrayLike = 1,
) -> CurvedLawStressResult[Reals, Codes]: ...
def curved_law_stress(
    *,
    b: ArrayLike,
    d: ArrayLike,
    As_bot: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    law: ArrayLike,
    m: ArrayLike = 1,
    sigma_ref: ArrayLike = 1,
) -> CurvedLawStressResult[Any, Any]:
    """
    Stresses in a singly reinforced rectangle under Ritter's or Bach's law.

    Ritter's parabola has its vertex at the top face, and n is Es over its initial modulus. Bach's
    law is strain = stress^m / E, and n is Es over its secant modulus at sigma_ref, which is Es / E
    if sigma_ref is 1 in the units of E. Both give a lower concrete stress than Hooke's law, so
    compare it only with limits meant for that law.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width [length], greater than 0
        d: effective depth: top face to the steel's centroid [length], greater than 0
        As_bot: area of the steel [area], greater than 0
        M: bending moment [moment], greater than 0
        n: modular ratio Es / Ec [ratio], greater than 0
        law: the concrete's law, one of ritter, bach
        m: Bach's exponent, 1.11 to 1.16 [ratio], at least 1 and at most 3
        sigma_ref: Bach's reference stress [stress], greater than 0

    Returns:
        x: depth of the neutral axis [length]
        sigma_c: greatest concrete compression [stress]
        sigma_s_bot: stress in the steel, tension negative [stress]
        sigma_c_linear: sigma_c by Hooke's law with the same n [stress]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 367-378.
    """
    _result = _solve(PROBLEM, b, d, As_bot, M, n, law, m, sigma_ref)
    return cast("CurvedLawStressResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="curved_law_stress",
    title="Stresses in a singly reinforced rectangle under Ritter's or Bach's law",
    notes="Ritter's parabola has its vertex at the top face, and n is Es over its initial"
    " modulus. Bach's law is strain = stress^m / E, and n is Es over its secant "
    "modulus at sigma_ref, which is Es / E if sigma_ref is 1 in the units of E. "
    "Both give a lower concrete stress than Hooke's law, so compare it only with "
    "limits meant for that law.",
    source="Theory of calculation, eqs. 367-378",
    digest="c5b0c114aae2905d",
    module=__name__,
    solver=_solve_named,
    result=CurvedLawStressResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width",
            domain="greater than 0",
        ),
        _problem.Input(
            name="d",
            dimension="length",
            meaning="effective depth: top face to the steel's centroid",
            domain="greater than 0",
        ),
        _problem.Input(
            name="As_bot",
            dimension="area",
            meaning="area of the steel",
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
            name="x",
            dimension="length",
            meaning="depth of the neutral axis",
        ),
        _problem.Output(
            name="sigma_c",
            dimension="stress",
            meaning="greatest concrete compression",
        ),
        _problem.Output(
            name="sigma_s_bot",
            dimension="stress",
            meaning="stress in the steel, tension negative",
        ),
        _problem.Output(
            name="sigma_c_linear",
            dimension="stress",
            meaning="sigma_c by Hooke's law with the same n",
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
            "d must be a finite number",
            ("d",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "d must be greater than 0",
            ("d",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "As_bot must be a finite number",
            ("As_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "As_bot must be greater than 0",
            ("As_bot",),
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
            Status.INCONSISTENT,
            "the steel area must be less than the concrete's",
            ("b", "d", "As_bot"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the bottom steel must lie below the neutral axis",
            ("d",),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_c has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_bot has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_c_linear has no finite value for these inputs",
            (),
        ),
    ),
    doubts=(
        _problem.Doubt(
            lambda M, b, d, law, sigma_ref: (
                (law == 1.0) & ((6.0*M/(b*d**2) > 300.0*sigma_ref) | (6.0*M/(b*d**2) <
                (1/100)*sigma_ref))
            ),
            "the stresses are far from sigma_ref, which must be in their unit; "
            "Bach's own constants are for 1 kgf/cm^2, which is 0.0981 MPa or 14.2 "
            "psi",
            ("M", "b", "d", "law", "sigma_ref"),
        ),
    ),
)
