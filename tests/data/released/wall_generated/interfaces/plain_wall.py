"""The function `plain_wall`, its result, and what the command line knows of it.

Written by `rckern generate` from wall.py. Do not edit.
"""

from dataclasses import dataclass
from enum import IntEnum
from typing import Any, ClassVar, Generic, cast, overload

from numpy.typing import ArrayLike

from rckern import _problem
from rckern._result import Code, Codes, Real, Reals, Result
from rckern._solve import solve as _solve
from rckern._status import Status


class PlainWallRegime(IntEnum):
    NONE = 0
    """the case was not solved"""
    UNCRACKED = 1
    """the load is inside the kern"""
    CRACKED = 2
    """the joint opens"""


@dataclass(frozen=True, eq=False)
class PlainWallResult(Result, Generic[Real, Code]):
    """What `plain_wall` returns."""

    sigma_c: Real
    regime: Code
    status: Code

    Regime: ClassVar[type[PlainWallRegime]] = PlainWallRegime


@overload
def plain_wall(
    *,
    b: float,
    h: float,
    N: float,
    e: float,
) -> PlainWallResult[float, int]: ...
@overload
def plain_wall(
    *,
    b: ArrayLike,
    h: ArrayLike,
    N: ArrayLike,
    e: ArrayLike,
) -> PlainWallResult[Reals, Codes]: ...
def plain_wall(
    *,
    b: ArrayLike,
    h: ArrayLike,
    N: ArrayLike,
    e: ArrayLike,
) -> PlainWallResult[Any, Any]:
    """
    Edge stress in a wall that takes no tension.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: length of wall [length], greater than 0
        h: thickness [length], greater than 0
        N: compression [force], greater than 0
        e: eccentricity [length], at least 0

    Returns:
        sigma_c: greatest compression [stress]
        regime: a value of the result's `Regime`
        status: a value of `rckern.Status`; 0 is solved
    """
    _result = _solve(PROBLEM, b, h, N, e)
    return cast("PlainWallResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="plain_wall",
    title="Edge stress in a wall that takes no tension",
    notes="",
    source="",
    digest="3a11718be23d7e10",
    package=__name__.rpartition(".interfaces.")[0],
    result=PlainWallResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="length of wall",
            domain="greater than 0",
        ),
        _problem.Input(
            name="h",
            dimension="length",
            meaning="thickness",
            domain="greater than 0",
        ),
        _problem.Input(
            name="N",
            dimension="force",
            meaning="compression",
            domain="greater than 0",
        ),
        _problem.Input(
            name="e",
            dimension="length",
            meaning="eccentricity",
            domain="at least 0",
        ),
    ),
    outputs=(
        _problem.Output(
            name="sigma_c",
            dimension="stress",
            meaning="greatest compression",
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
            "e must be at least 0",
            ("e",),
        ),
        _problem.Fault(
            Status.NO_EQUILIBRIUM,
            "the load must lie inside the wall",
            ("h", "e"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_c has no finite value for these inputs",
            (),
        ),
    ),
    regimes=(
        _problem.Regime(
            PlainWallRegime.UNCRACKED,
            "the load is inside the kern",
        ),
        _problem.Regime(
            PlainWallRegime.CRACKED,
            "the joint opens",
        ),
    ),
)
