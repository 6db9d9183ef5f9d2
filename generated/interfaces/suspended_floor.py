"""The function `suspended_floor`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/floors/suspended_floor.py. Do not edit.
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
class SuspendedFloorResult(Result, Generic[Real, Code]):
    """What `suspended_floor` returns."""

    H: Real
    T: Real
    As: Real
    status: Code


@overload
def suspended_floor(
    *,
    W: float,
    span: float,
    sag: float,
    sigma_s_allow: float,
) -> SuspendedFloorResult[float, int]: ...
@overload
def suspended_floor(
    *,
    W: ArrayLike,
    span: ArrayLike,
    sag: ArrayLike,
    sigma_s_allow: ArrayLike,
) -> SuspendedFloorResult[Reals, Codes]: ...
def suspended_floor(
    *,
    W: ArrayLike,
    span: ArrayLike,
    sag: ArrayLike,
    sigma_s_allow: ArrayLike,
) -> SuspendedFloorResult[Any, Any]:
    """
    Tension and area of the wires of a suspended floor.

    The source takes H as the wires' tension. At the supports it is T, which is greater.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        W: whole load on the wires, spread evenly over the span [force], at least 0
        span: span [length], greater than 0
        sag: sag at midspan [length], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0

    Returns:
        H: horizontal pull on each support, and the tension at midspan [force]
        T: greatest tension [force]
        As: area of wire that T needs [area]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eq. 654.
    """
    _result = _solve(PROBLEM, W, span, sag, sigma_s_allow)
    return cast("SuspendedFloorResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="suspended_floor",
    title="Tension and area of the wires of a suspended floor",
    notes="The source takes H as the wires' tension. At the supports it is T, which is "
    "greater.",
    source="Theory of calculation, eq. 654",
    digest="d263a0800984ba2c",
    module=__name__,
    solver=_solve_named,
    result=SuspendedFloorResult,
    inputs=(
        _problem.Input(
            name="W",
            dimension="force",
            meaning="whole load on the wires, spread evenly over the span",
            domain="at least 0",
        ),
        _problem.Input(
            name="span",
            dimension="length",
            meaning="span",
            domain="greater than 0",
        ),
        _problem.Input(
            name="sag",
            dimension="length",
            meaning="sag at midspan",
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
            name="H",
            dimension="force",
            meaning="horizontal pull on each support, and the tension at midspan",
        ),
        _problem.Output(
            name="T",
            dimension="force",
            meaning="greatest tension",
        ),
        _problem.Output(
            name="As",
            dimension="area",
            meaning="area of wire that T needs",
        ),
    ),
    faults=(
        _problem.Fault(
            Status.NOT_FINITE,
            "W must be a finite number",
            ("W",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "W must be at least 0",
            ("W",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "span must be a finite number",
            ("span",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "span must be greater than 0",
            ("span",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "sag must be a finite number",
            ("sag",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "sag must be greater than 0",
            ("sag",),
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
            Status.UNVERIFIED,
            "H has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "T has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As has no finite value for these inputs",
            (),
        ),
    ),
)
