"""The function `depth_for_steel`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/depth_for_steel.py. Do not edit.
"""

from dataclasses import dataclass
from enum import IntEnum
from typing import Any, ClassVar, Generic, cast, overload

from numpy.typing import ArrayLike

from rckern._core import records as _problem
from rckern._core.result import Code, Codes, Real, Reals, Result
from rckern._core.solve import solve as _solve
from rckern._core.solve import solve_named as _solve_named
from rckern._core.status import Status


class DepthForSteelRegime(IntEnum):
    NONE = 0
    """the case was not solved"""
    STEEL = 1
    """the steel is at its limit"""
    CONCRETE = 2
    """the concrete is at its limit"""


@dataclass(frozen=True, eq=False)
class DepthForSteelResult(Result, Generic[Real, Code]):
    """What `depth_for_steel` returns."""

    d: Real
    x: Real
    sigma_c: Real
    sigma_s_bot: Real
    regime: Code
    status: Code

    Regime: ClassVar[type[DepthForSteelRegime]] = DepthForSteelRegime


@overload
def depth_for_steel(
    *,
    b: float,
    As_bot: float,
    M: float,
    n: float,
    sigma_c_allow: float,
    sigma_s_allow: float,
) -> DepthForSteelResult[float, int]: ...
@overload
def depth_for_steel(
    *,
    b: ArrayLike,
    As_bot: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
) -> DepthForSteelResult[Reals, Codes]: ...
def depth_for_steel(
    *,
    b: ArrayLike,
    As_bot: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
) -> DepthForSteelResult[Any, Any]:
    """
    Least depth of a singly reinforced rectangle with given steel.

    Both allowable stresses are given as positive. Use any one consistent system of units.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width [length], greater than 0
        As_bot: area of the steel [area], greater than 0
        M: bending moment [moment], greater than 0
        n: modular ratio Es / Ec [ratio], greater than 0
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0

    Returns:
        d: effective depth: top face to the steel's centroid [length]
        x: depth of the neutral axis [length]
        sigma_c: greatest concrete compression [stress]
        sigma_s_bot: stress in the steel, tension negative [stress]
        regime: a value of the result's `Regime`
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eq. 361.
    """
    _result = _solve(PROBLEM, b, As_bot, M, n, sigma_c_allow, sigma_s_allow)
    return cast("DepthForSteelResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="depth_for_steel",
    title="Least depth of a singly reinforced rectangle with given steel",
    notes="Both allowable stresses are given as positive. Use any one consistent system "
    "of units.",
    source="Theory of calculation, eq. 361",
    digest="5403fa371090da9b",
    module=__name__,
    solver=_solve_named,
    result=DepthForSteelResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width",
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
            name="d",
            dimension="length",
            meaning="effective depth: top face to the steel's centroid",
        ),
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
            Status.NO_DESIGN,
            "M is so small that there is more steel than concrete",
            ("b", "As_bot"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "d has no finite value for these inputs",
            (),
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
    ),
    regimes=(
        _problem.Regime(
            DepthForSteelRegime.STEEL,
            "the steel is at its limit",
        ),
        _problem.Regime(
            DepthForSteelRegime.CONCRETE,
            "the concrete is at its limit",
        ),
    ),
)
