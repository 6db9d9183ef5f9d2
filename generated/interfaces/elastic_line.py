"""The function `elastic_line`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/spans/elastic_line.py. Do not edit.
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


class ElasticLineRegime(IntEnum):
    NONE = 0
    """the case was not solved"""
    AT_TIP = 1
    """the free end deflects most"""
    IN_SPAN = 2
    """the span deflects most where its line is level"""


@dataclass(frozen=True, eq=False)
class ElasticLineResult(Result, Generic[Real, Code]):
    """What `elastic_line` returns."""

    delta: Real
    x_delta: Real
    delta_tip: Real
    y: Real
    regime: Code
    status: Code

    Regime: ClassVar[type[ElasticLineRegime]] = ElasticLineRegime


@overload
def elastic_line(
    *,
    EI: float,
    case: str,
    span: float,
    W: float,
    a_ratio: float = 0,
    position: float = 0.5,
) -> ElasticLineResult[float, int]: ...
@overload
def elastic_line(
    *,
    EI: ArrayLike,
    case: ArrayLike,
    span: ArrayLike,
    W: ArrayLike,
    a_ratio: ArrayLike = 0,
    position: ArrayLike = 0.5,
) -> ElasticLineResult[Reals, Codes]: ...
def elastic_line(
    *,
    EI: ArrayLike,
    case: ArrayLike,
    span: ArrayLike,
    W: ArrayLike,
    a_ratio: ArrayLike = 0,
    position: ArrayLike = 0.5,
) -> ElasticLineResult[Any, Any]:
    """
    Elastic line and greatest deflection of a span of given stiffness.

    W is the whole load, and deflections are positive downwards. Positions run from the free or
    pinned end; a triangular load rises from 0 there. A peak load is greatest at midspan, and a
    valley load at the supports. A pair is W / 2 at a_ratio from each support, and overhangs is W /
    2 at a_ratio beyond each. The stiffness is constant, and shear deformation is left out.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        EI: bending stiffness [force*length^2], greater than 0
        case: supports and load, one of cantilever_tip, cantilever_uniform, cantilever_triangular,
            simple_centre, simple_point, simple_pair, simple_uniform, simple_triangular,
            simple_valley, simple_peak, propped_centre, propped_uniform, simple_overhangs,
            fixed_centre, fixed_uniform
        span: span, or length of a cantilever [length], greater than 0
        W: whole load, downwards [force]
        a_ratio: where a point, pair or overhang is loaded, over span [ratio], at least 0
        position: where y is wanted, over span [ratio], at least 0 and at most 1

    Returns:
        delta: greatest deflection within the span [length]
        x_delta: where it occurs [length]
        delta_tip: deflection of an overhang's tip [length]
        y: deflection at the position [length]
        regime: a value of the result's `Regime`
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 655-662 and table 85.
    """
    _result = _solve(PROBLEM, EI, case, span, W, a_ratio, position)
    return cast("ElasticLineResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="elastic_line",
    title="Elastic line and greatest deflection of a span of given stiffness",
    notes="W is the whole load, and deflections are positive downwards. Positions run "
    "from the free or pinned end; a triangular load rises from 0 there. A peak load"
    " is greatest at midspan, and a valley load at the supports. A pair is W / 2 at"
    " a_ratio from each support, and overhangs is W / 2 at a_ratio beyond each. The"
    " stiffness is constant, and shear deformation is left out.",
    source="Theory of calculation, eqs. 655-662 and table 85",
    digest="86f296a93808729a",
    module=__name__,
    solver=_solve_named,
    result=ElasticLineResult,
    inputs=(
        _problem.Input(
            name="EI",
            dimension="force*length^2",
            meaning="bending stiffness",
            domain="greater than 0",
        ),
        _problem.Input(
            name="case",
            dimension="ratio",
            meaning="supports and load",
            domain="one of cantilever_tip, cantilever_uniform, cantilever_triangular, "
            "simple_centre, simple_point, simple_pair, simple_uniform, "
            "simple_triangular, simple_valley, simple_peak, propped_centre, "
            "propped_uniform, simple_overhangs, fixed_centre, fixed_uniform",
            options=(
                "cantilever_tip", "cantilever_uniform", "cantilever_triangular", "simple_centre",
                "simple_point", "simple_pair", "simple_uniform", "simple_triangular",
                "simple_valley", "simple_peak", "propped_centre", "propped_uniform",
                "simple_overhangs", "fixed_centre", "fixed_uniform"
            ),
        ),
        _problem.Input(
            name="span",
            dimension="length",
            meaning="span, or length of a cantilever",
            domain="greater than 0",
        ),
        _problem.Input(
            name="W",
            dimension="force",
            meaning="whole load, downwards",
            domain="",
        ),
        _problem.Input(
            name="a_ratio",
            dimension="ratio",
            meaning="where a point, pair or overhang is loaded, over span",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="position",
            dimension="ratio",
            meaning="where y is wanted, over span",
            domain="at least 0 and at most 1",
            default=0.5,
        ),
    ),
    outputs=(
        _problem.Output(
            name="delta",
            dimension="length",
            meaning="greatest deflection within the span",
        ),
        _problem.Output(
            name="x_delta",
            dimension="length",
            meaning="where it occurs",
        ),
        _problem.Output(
            name="delta_tip",
            dimension="length",
            meaning="deflection of an overhang's tip",
        ),
        _problem.Output(
            name="y",
            dimension="length",
            meaning="deflection at the position",
        ),
    ),
    faults=(
        _problem.Fault(
            Status.NOT_FINITE,
            "EI must be a finite number",
            ("EI",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "EI must be greater than 0",
            ("EI",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "case must be one of cantilever_tip, cantilever_uniform, "
            "cantilever_triangular, simple_centre, simple_point, simple_pair, "
            "simple_uniform, simple_triangular, simple_valley, simple_peak, "
            "propped_centre, propped_uniform, simple_overhangs, fixed_centre, "
            "fixed_uniform",
            ("case",),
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
            "W must be a finite number",
            ("W",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "a_ratio must be a finite number",
            ("a_ratio",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a_ratio must be at least 0",
            ("a_ratio",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "position must be a finite number",
            ("position",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "position must be at least 0 and at most 1",
            ("position",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "this case needs an a_ratio above 0",
            ("case", "a_ratio"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "a_ratio must be below 1",
            ("case", "a_ratio"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "a_ratio must be at most 0.5",
            ("case", "a_ratio"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "delta has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x_delta has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "delta_tip has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "y has no finite value for these inputs",
            (),
        ),
    ),
    regimes=(
        _problem.Regime(
            ElasticLineRegime.AT_TIP,
            "the free end deflects most",
        ),
        _problem.Regime(
            ElasticLineRegime.IN_SPAN,
            "the span deflects most where its line is level",
        ),
    ),
    tables=(
        _problem.Table(
            name="elastic-lines",
            alias="85",
            title="Deflections, in units of W span^3 / EI by default (Theory of "
            "calculation, table 85)",
            units="any",
            columns=("delta", "x_delta", "delta_tip", "y"),
            across="position",
            grid={
                "EI": (1.0,),
                "span": (1.0,),
                "W": (1.0,),
                "a_ratio": (0.25,),
                "case": (
                    0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 11.0, 12.0, 13.0, 14.0
                ),
                "position": (0.0, 0.25, 0.5, 0.75),
            },
        ),
    ),
)
