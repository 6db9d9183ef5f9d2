"""The function `required_depth`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/required_depth.py. Do not edit.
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
class RequiredDepthResult(Result, Generic[Real, Code]):
    """What `required_depth` returns."""

    d: Real
    As_bot: Real
    As_top: Real
    x: Real
    sigma_s_top: Real
    status: Code


@overload
def required_depth(
    *,
    b: float,
    M: float,
    n: float,
    deduct_bars: bool = False,
    sigma_c_allow: float,
    sigma_s_allow: float,
    b_flange: float = 0,
    h_flange: float = 0,
    ignore_web: bool = False,
    top_ratio: float = 0,
    a_top: float = 0,
    outer_offset: float = 0,
) -> RequiredDepthResult[float, int]: ...
@overload
def required_depth(
    *,
    b: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    ignore_web: ArrayLike = False,
    top_ratio: ArrayLike = 0,
    a_top: ArrayLike = 0,
    outer_offset: ArrayLike = 0,
) -> RequiredDepthResult[Reals, Codes]: ...
def required_depth(
    *,
    b: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    ignore_web: ArrayLike = False,
    top_ratio: ArrayLike = 0,
    a_top: ArrayLike = 0,
    outer_offset: ArrayLike = 0,
) -> RequiredDepthResult[Any, Any]:
    """
    Depth and steel of a rectangle or T for a moment, with both materials at their limits.

    M compresses the top; turn a support section over. Without b_flange and h_flange the section is
    a rectangle. Stresses that are found are positive in compression, and allowable ones are all
    given as positive. Use any one consistent system of units.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width, or that of the web [length], greater than 0
        M: bending moment [moment], greater than 0
        n: modular ratio Es / Ec [ratio], greater than 0
        deduct_bars: whether the bars displace concrete [ratio], true or false
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0
        b_flange: overall width of the flange; 0 for none [length], at least 0
        h_flange: thickness of the flange [length], at least 0
        ignore_web: whether to leave out the compression in the web [ratio], true or false
        top_ratio: As_top / As_bot [ratio], at least 0 and at most 1
        a_top: top face to the top steel's centroid [length], at least 0
        outer_offset: from the bottom steel's centroid down to its outermost row or fibre [length],
            at least 0

    Returns:
        d: effective depth: top face to the bottom steel's centroid [length]
        As_bot: area of the bottom steel [area]
        As_top: area of the top steel [area]
        x: depth of the neutral axis [length]
        sigma_s_top: stress in the top steel, if any [stress]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 346-352, 427-439 and 471-486.
    """
    _result = _solve(
        PROBLEM, b, M, n, deduct_bars, sigma_c_allow, sigma_s_allow, b_flange, h_flange, ignore_web,
        top_ratio, a_top, outer_offset
    )
    return cast("RequiredDepthResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="required_depth",
    title="Depth and steel of a rectangle or T for a moment, with both materials at their"
    " limits",
    notes="M compresses the top; turn a support section over. Without b_flange and "
    "h_flange the section is a rectangle. Stresses that are found are positive in "
    "compression, and allowable ones are all given as positive. Use any one "
    "consistent system of units.",
    source="Theory of calculation, eqs. 346-352, 427-439 and 471-486",
    digest="87cf5cb678d719e2",
    module=__name__,
    solver=_solve_named,
    result=RequiredDepthResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width, or that of the web",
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
            name="deduct_bars",
            dimension="ratio",
            meaning="whether the bars displace concrete",
            domain="true or false",
            default=0.0,
            switch=True,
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
            name="b_flange",
            dimension="length",
            meaning="overall width of the flange; 0 for none",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="h_flange",
            dimension="length",
            meaning="thickness of the flange",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="ignore_web",
            dimension="ratio",
            meaning="whether to leave out the compression in the web",
            domain="true or false",
            default=0.0,
            switch=True,
        ),
        _problem.Input(
            name="top_ratio",
            dimension="ratio",
            meaning="As_top / As_bot",
            domain="at least 0 and at most 1",
            default=0.0,
        ),
        _problem.Input(
            name="a_top",
            dimension="length",
            meaning="top face to the top steel's centroid",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="outer_offset",
            dimension="length",
            meaning="from the bottom steel's centroid down to its outermost row or fibre",
            domain="at least 0",
            default=0.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="d",
            dimension="length",
            meaning="effective depth: top face to the bottom steel's centroid",
        ),
        _problem.Output(
            name="As_bot",
            dimension="area",
            meaning="area of the bottom steel",
        ),
        _problem.Output(
            name="As_top",
            dimension="area",
            meaning="area of the top steel",
        ),
        _problem.Output(
            name="x",
            dimension="length",
            meaning="depth of the neutral axis",
        ),
        _problem.Output(
            name="sigma_s_top",
            dimension="stress",
            meaning="stress in the top steel, if any",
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
            Status.OUT_OF_RANGE,
            "deduct_bars must be true or false",
            ("deduct_bars",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "n must be at least 1 when bars displace concrete",
            ("n", "deduct_bars"),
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
            Status.NOT_FINITE,
            "b_flange must be a finite number",
            ("b_flange",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "b_flange must be at least 0",
            ("b_flange",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "h_flange must be a finite number",
            ("h_flange",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "h_flange must be at least 0",
            ("h_flange",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "a flange needs both h_flange and a b_flange of at least the web's "
            "width b",
            ("b", "b_flange", "h_flange"),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "ignore_web must be true or false",
            ("ignore_web",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "ignore_web needs a flange",
            ("h_flange", "ignore_web"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "top_ratio must be a finite number",
            ("top_ratio",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "top_ratio must be at least 0 and at most 1",
            ("top_ratio",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "a_top must be a finite number",
            ("a_top",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a_top must be at least 0",
            ("a_top",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "outer_offset must be a finite number",
            ("outer_offset",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "outer_offset must be at least 0",
            ("outer_offset",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "top_ratio needs an a_top above 0",
            ("top_ratio", "a_top"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "M is so small that the top steel or the bottom steel's centroid would "
            "lie on the wrong side of the neutral axis",
            ("M", "a_top", "outer_offset"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "the top steel would pass its allowable stress; lower sigma_c_allow",
            ("sigma_s_allow", "top_ratio"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "it would need more steel than concrete",
            ("b", "h_flange", "top_ratio"),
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
            "As_top has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_top has no finite value for these inputs",
            (),
        ),
    ),
)
