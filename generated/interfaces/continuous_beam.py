"""The function `continuous_beam`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/spans/continuous_beam.py. Do not edit.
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
class ContinuousBeamResult(Result, Generic[Real, Code]):
    """What `continuous_beam` returns."""

    M0: Real
    M1: Real
    M2: Real
    M3: Real
    M4: Real
    M5: Real
    R0: Real
    R1: Real
    R2: Real
    R3: Real
    R4: Real
    R5: Real
    M_span1: Real
    x_span1: Real
    M_span2: Real
    x_span2: Real
    M_span3: Real
    x_span3: Real
    M_span4: Real
    x_span4: Real
    M_span5: Real
    x_span5: Real
    status: Code


@overload
def continuous_beam(
    *,
    l1: float,
    l2: float = 0,
    l3: float = 0,
    l4: float = 0,
    l5: float = 0,
    w1: float = 0,
    w2: float = 0,
    w3: float = 0,
    w4: float = 0,
    w5: float = 0,
    fixed_left: bool = False,
    fixed_right: bool = False,
) -> ContinuousBeamResult[float, int]: ...
@overload
def continuous_beam(
    *,
    l1: ArrayLike,
    l2: ArrayLike = 0,
    l3: ArrayLike = 0,
    l4: ArrayLike = 0,
    l5: ArrayLike = 0,
    w1: ArrayLike = 0,
    w2: ArrayLike = 0,
    w3: ArrayLike = 0,
    w4: ArrayLike = 0,
    w5: ArrayLike = 0,
    fixed_left: ArrayLike = False,
    fixed_right: ArrayLike = False,
) -> ContinuousBeamResult[Reals, Codes]: ...
def continuous_beam(
    *,
    l1: ArrayLike,
    l2: ArrayLike = 0,
    l3: ArrayLike = 0,
    l4: ArrayLike = 0,
    l5: ArrayLike = 0,
    w1: ArrayLike = 0,
    w2: ArrayLike = 0,
    w3: ArrayLike = 0,
    w4: ArrayLike = 0,
    w5: ArrayLike = 0,
    fixed_left: ArrayLike = False,
    fixed_right: ArrayLike = False,
) -> ContinuousBeamResult[Any, Any]:
    """
    Moments and reactions of a beam over up to 5 spans, by the three-moment equation.

    Span i runs from support i - 1 to support i, under a uniform load. The stiffness is constant and
    the supports do not settle. Sagging moments and upward reactions are positive. Results of absent
    spans are NaN. For patterns of live load, give arrays of loads.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        l1: length of span 1 [length], greater than 0
        l2: length of span 2 [length], at least 0
        l3: length of span 3 [length], at least 0
        l4: length of span 4 [length], at least 0
        l5: length of span 5 [length], at least 0
        w1: downward load on each unit of length of span 1 [force/length], at least 0
        w2: downward load on each unit of length of span 2 [force/length], at least 0
        w3: downward load on each unit of length of span 3 [force/length], at least 0
        w4: downward load on each unit of length of span 4 [force/length], at least 0
        w5: downward load on each unit of length of span 5 [force/length], at least 0
        fixed_left: whether the first end is fixed [ratio], true or false
        fixed_right: whether the last end is fixed [ratio], true or false

    Returns:
        M0: moment over support 0 [moment]
        M1: moment over support 1 [moment]
        M2: moment over support 2 [moment]
        M3: moment over support 3 [moment]
        M4: moment over support 4 [moment]
        M5: moment over support 5 [moment]
        R0: reaction of support 0 [force]
        R1: reaction of support 1 [force]
        R2: reaction of support 2 [force]
        R3: reaction of support 3 [force]
        R4: reaction of support 4 [force]
        R5: reaction of support 5 [force]
        M_span1: greatest moment in span 1 [moment]
        x_span1: how far into the span [length]
        M_span2: greatest moment in span 2 [moment]
        x_span2: how far into the span [length]
        M_span3: greatest moment in span 3 [moment]
        x_span3: how far into the span [length]
        M_span4: greatest moment in span 4 [moment]
        x_span4: how far into the span [length]
        M_span5: greatest moment in span 5 [moment]
        x_span5: how far into the span [length]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, example 49.
    """
    _result = _solve(PROBLEM, l1, l2, l3, l4, l5, w1, w2, w3, w4, w5, fixed_left, fixed_right)
    return cast("ContinuousBeamResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="continuous_beam",
    title="Moments and reactions of a beam over up to 5 spans, by the three-moment "
    "equation",
    notes="Span i runs from support i - 1 to support i, under a uniform load. The "
    "stiffness is constant and the supports do not settle. Sagging moments and "
    "upward reactions are positive. Results of absent spans are NaN. For patterns "
    "of live load, give arrays of loads.",
    source="Theory of calculation, example 49",
    digest="4aa39f59b3f9621c",
    module=__name__,
    solver=_solve_named,
    result=ContinuousBeamResult,
    inputs=(
        _problem.Input(
            name="l1",
            dimension="length",
            meaning="length of span 1",
            domain="greater than 0",
        ),
        _problem.Input(
            name="l2",
            dimension="length",
            meaning="length of span 2",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="l3",
            dimension="length",
            meaning="length of span 3",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="l4",
            dimension="length",
            meaning="length of span 4",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="l5",
            dimension="length",
            meaning="length of span 5",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="w1",
            dimension="force/length",
            meaning="downward load on each unit of length of span 1",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="w2",
            dimension="force/length",
            meaning="downward load on each unit of length of span 2",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="w3",
            dimension="force/length",
            meaning="downward load on each unit of length of span 3",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="w4",
            dimension="force/length",
            meaning="downward load on each unit of length of span 4",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="w5",
            dimension="force/length",
            meaning="downward load on each unit of length of span 5",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="fixed_left",
            dimension="ratio",
            meaning="whether the first end is fixed",
            domain="true or false",
            default=0.0,
            switch=True,
        ),
        _problem.Input(
            name="fixed_right",
            dimension="ratio",
            meaning="whether the last end is fixed",
            domain="true or false",
            default=0.0,
            switch=True,
        ),
    ),
    outputs=(
        _problem.Output(
            name="M0",
            dimension="moment",
            meaning="moment over support 0",
        ),
        _problem.Output(
            name="M1",
            dimension="moment",
            meaning="moment over support 1",
        ),
        _problem.Output(
            name="M2",
            dimension="moment",
            meaning="moment over support 2",
        ),
        _problem.Output(
            name="M3",
            dimension="moment",
            meaning="moment over support 3",
        ),
        _problem.Output(
            name="M4",
            dimension="moment",
            meaning="moment over support 4",
        ),
        _problem.Output(
            name="M5",
            dimension="moment",
            meaning="moment over support 5",
        ),
        _problem.Output(
            name="R0",
            dimension="force",
            meaning="reaction of support 0",
        ),
        _problem.Output(
            name="R1",
            dimension="force",
            meaning="reaction of support 1",
        ),
        _problem.Output(
            name="R2",
            dimension="force",
            meaning="reaction of support 2",
        ),
        _problem.Output(
            name="R3",
            dimension="force",
            meaning="reaction of support 3",
        ),
        _problem.Output(
            name="R4",
            dimension="force",
            meaning="reaction of support 4",
        ),
        _problem.Output(
            name="R5",
            dimension="force",
            meaning="reaction of support 5",
        ),
        _problem.Output(
            name="M_span1",
            dimension="moment",
            meaning="greatest moment in span 1",
        ),
        _problem.Output(
            name="x_span1",
            dimension="length",
            meaning="how far into the span",
        ),
        _problem.Output(
            name="M_span2",
            dimension="moment",
            meaning="greatest moment in span 2",
        ),
        _problem.Output(
            name="x_span2",
            dimension="length",
            meaning="how far into the span",
        ),
        _problem.Output(
            name="M_span3",
            dimension="moment",
            meaning="greatest moment in span 3",
        ),
        _problem.Output(
            name="x_span3",
            dimension="length",
            meaning="how far into the span",
        ),
        _problem.Output(
            name="M_span4",
            dimension="moment",
            meaning="greatest moment in span 4",
        ),
        _problem.Output(
            name="x_span4",
            dimension="length",
            meaning="how far into the span",
        ),
        _problem.Output(
            name="M_span5",
            dimension="moment",
            meaning="greatest moment in span 5",
        ),
        _problem.Output(
            name="x_span5",
            dimension="length",
            meaning="how far into the span",
        ),
    ),
    faults=(
        _problem.Fault(
            Status.NOT_FINITE,
            "l1 must be a finite number",
            ("l1",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "l1 must be greater than 0",
            ("l1",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "l2 must be a finite number",
            ("l2",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "l2 must be at least 0",
            ("l2",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "span 2 needs span 1",
            ("l1", "l2"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "l3 must be a finite number",
            ("l3",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "l3 must be at least 0",
            ("l3",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "span 3 needs span 2",
            ("l2", "l3"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "l4 must be a finite number",
            ("l4",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "l4 must be at least 0",
            ("l4",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "span 4 needs span 3",
            ("l3", "l4"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "l5 must be a finite number",
            ("l5",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "l5 must be at least 0",
            ("l5",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "span 5 needs span 4",
            ("l4", "l5"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "w1 must be a finite number",
            ("w1",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "w1 must be at least 0",
            ("w1",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "w1 needs a span l1",
            ("l1", "w1"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "w2 must be a finite number",
            ("w2",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "w2 must be at least 0",
            ("w2",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "w2 needs a span l2",
            ("l2", "w2"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "w3 must be a finite number",
            ("w3",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "w3 must be at least 0",
            ("w3",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "w3 needs a span l3",
            ("l3", "w3"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "w4 must be a finite number",
            ("w4",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "w4 must be at least 0",
            ("w4",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "w4 needs a span l4",
            ("l4", "w4"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "w5 must be a finite number",
            ("w5",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "w5 must be at least 0",
            ("w5",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "w5 needs a span l5",
            ("l5", "w5"),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "fixed_left must be true or false",
            ("fixed_left",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "fixed_right must be true or false",
            ("fixed_right",),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M0 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M1 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M2 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M3 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M4 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M5 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "R0 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "R1 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "R2 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "R3 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "R4 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "R5 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_span1 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x_span1 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_span2 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x_span2 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_span3 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x_span3 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_span4 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x_span4 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_span5 has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x_span5 has no finite value for these inputs",
            (),
        ),
    ),
)
