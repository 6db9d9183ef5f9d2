"""The function `arch_floor`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/floors/arch_floor.py. Do not edit.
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
class ArchFloorResult(Result, Generic[Real, Code]):
    """What `arch_floor` returns."""

    R: Real
    H: Real
    H_full: Real
    V_loaded: Real
    M_loaded: Real
    N_loaded: Real
    V_unloaded: Real
    M_unloaded: Real
    N_unloaded: Real
    status: Code


@overload
def arch_floor(
    *,
    span: float,
    rise: float,
    g: float,
    p: float,
    position: float = 0.25,
) -> ArchFloorResult[float, int]: ...
@overload
def arch_floor(
    *,
    span: ArrayLike,
    rise: ArrayLike,
    g: ArrayLike,
    p: ArrayLike,
    position: ArrayLike = 0.25,
) -> ArchFloorResult[Reals, Codes]: ...
def arch_floor(
    *,
    span: ArrayLike,
    rise: ArrayLike,
    g: ArrayLike,
    p: ArrayLike,
    position: ArrayLike = 0.25,
) -> ArchFloorResult[Any, Any]:
    """
    Thrust, moment and normal force in a Monier arch floor.

    The arch is circular, and hinged at both springings and the crown. The live load covers one
    half. Check both halves with rect_stress: the unloaded one, which the source leaves out, often
    has the greater moment. Sweep position for the extremes. M > 0 compresses the top.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        span: span [length], greater than 0
        rise: height of the crown above the springings [length], greater than 0
        g: dead load on each unit of span [force/length], at least 0
        p: live load on each unit of span [force/length], at least 0
        position: springing to the section, over span [ratio], at least 0 and at most 0.5

    Returns:
        R: radius [length]
        H: thrust [force]
        H_full: thrust with the live load all over [force]
        V_loaded: vertical reaction of the loaded half [force]
        M_loaded: moment in the loaded half [moment]
        N_loaded: normal force in the loaded half [force]
        V_unloaded: vertical reaction of the unloaded half [force]
        M_unloaded: moment in the unloaded half [moment]
        N_unloaded: normal force in the unloaded half [force]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 624-626.
    """
    _result = _solve(PROBLEM, span, rise, g, p, position)
    return cast("ArchFloorResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="arch_floor",
    title="Thrust, moment and normal force in a Monier arch floor",
    notes="The arch is circular, and hinged at both springings and the crown. The live "
    "load covers one half. Check both halves with rect_stress: the unloaded one, "
    "which the source leaves out, often has the greater moment. Sweep position for "
    "the extremes. M > 0 compresses the top.",
    source="Theory of calculation, eqs. 624-626",
    digest="dfbe5532841436c4",
    module=__name__,
    solver=_solve_named,
    result=ArchFloorResult,
    inputs=(
        _problem.Input(
            name="span",
            dimension="length",
            meaning="span",
            domain="greater than 0",
        ),
        _problem.Input(
            name="rise",
            dimension="length",
            meaning="height of the crown above the springings",
            domain="greater than 0",
        ),
        _problem.Input(
            name="g",
            dimension="force/length",
            meaning="dead load on each unit of span",
            domain="at least 0",
        ),
        _problem.Input(
            name="p",
            dimension="force/length",
            meaning="live load on each unit of span",
            domain="at least 0",
        ),
        _problem.Input(
            name="position",
            dimension="ratio",
            meaning="springing to the section, over span",
            domain="at least 0 and at most 0.5",
            default=0.25,
        ),
    ),
    outputs=(
        _problem.Output(
            name="R",
            dimension="length",
            meaning="radius",
        ),
        _problem.Output(
            name="H",
            dimension="force",
            meaning="thrust",
        ),
        _problem.Output(
            name="H_full",
            dimension="force",
            meaning="thrust with the live load all over",
        ),
        _problem.Output(
            name="V_loaded",
            dimension="force",
            meaning="vertical reaction of the loaded half",
        ),
        _problem.Output(
            name="M_loaded",
            dimension="moment",
            meaning="moment in the loaded half",
        ),
        _problem.Output(
            name="N_loaded",
            dimension="force",
            meaning="normal force in the loaded half",
        ),
        _problem.Output(
            name="V_unloaded",
            dimension="force",
            meaning="vertical reaction of the unloaded half",
        ),
        _problem.Output(
            name="M_unloaded",
            dimension="moment",
            meaning="moment in the unloaded half",
        ),
        _problem.Output(
            name="N_unloaded",
            dimension="force",
            meaning="normal force in the unloaded half",
        ),
    ),
    faults=(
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
            "rise must be a finite number",
            ("rise",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "rise must be greater than 0",
            ("rise",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "g must be a finite number",
            ("g",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "g must be at least 0",
            ("g",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "p must be a finite number",
            ("p",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "p must be at least 0",
            ("p",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "position must be a finite number",
            ("position",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "position must be at least 0 and at most 0.5",
            ("position",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "rise must be at most half of span",
            ("span", "rise"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "R has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "H has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "H_full has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "V_loaded has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_loaded has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "N_loaded has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "V_unloaded has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_unloaded has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "N_unloaded has no finite value for these inputs",
            (),
        ),
    ),
)
