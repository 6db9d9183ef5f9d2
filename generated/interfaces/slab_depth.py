"""The function `slab_depth`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/slab_depth.py. Do not edit.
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
class SlabDepthResult(Result, Generic[Real, Code]):
    """What `slab_depth` returns."""

    d: Real
    h: Real
    As_bot: Real
    M: Real
    status: Code


@overload
def slab_depth(
    *,
    b: float,
    span: float,
    load: float,
    unit_weight: float,
    n: float,
    sigma_c_allow: float,
    sigma_s_allow: float,
    a_bot: float = 0,
    cover_ratio: float = 0,
    moment_divisor: float = 8,
) -> SlabDepthResult[float, int]: ...
@overload
def slab_depth(
    *,
    b: ArrayLike,
    span: ArrayLike,
    load: ArrayLike,
    unit_weight: ArrayLike,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    a_bot: ArrayLike = 0,
    cover_ratio: ArrayLike = 0,
    moment_divisor: ArrayLike = 8,
) -> SlabDepthResult[Reals, Codes]: ...
def slab_depth(
    *,
    b: ArrayLike,
    span: ArrayLike,
    load: ArrayLike,
    unit_weight: ArrayLike,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    a_bot: ArrayLike = 0,
    cover_ratio: ArrayLike = 0,
    moment_divisor: ArrayLike = 8,
) -> SlabDepthResult[Any, Any]:
    """
    Depth and steel of a slab from its span and live load, with its own weight.

    The cover below the steel's centroid is a_bot + cover_ratio d; give either. Use one unit of
    length throughout, in the span and the loads too.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width of the strip that the results are for [length], greater than 0
        span: effective span [length], greater than 0
        load: load on each unit of area, finishes included [stress], at least 0
        unit_weight: of reinforced concrete [force/length^3], at least 0
        n: modular ratio Es / Ec [ratio], greater than 0
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0
        a_bot: fixed part of the cover [length], at least 0
        cover_ratio: part of the cover that grows with d [ratio], at least 0
        moment_divisor: M = w span^2 / moment_divisor [ratio], greater than 0

    Returns:
        d: effective depth [length]
        h: overall depth [length]
        As_bot: area of steel in the strip [area]
        M: moment in the strip, own weight included [moment]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 355-358.
    """
    _result = _solve(
        PROBLEM, b, span, load, unit_weight, n, sigma_c_allow, sigma_s_allow, a_bot, cover_ratio,
        moment_divisor
    )
    return cast("SlabDepthResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="slab_depth",
    title="Depth and steel of a slab from its span and live load, with its own weight",
    notes="The cover below the steel's centroid is a_bot + cover_ratio d; give either. "
    "Use one unit of length throughout, in the span and the loads too.",
    source="Theory of calculation, eqs. 355-358",
    digest="8da4c9da5fc8d1b1",
    module=__name__,
    solver=_solve_named,
    result=SlabDepthResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width of the strip that the results are for",
            domain="greater than 0",
        ),
        _problem.Input(
            name="span",
            dimension="length",
            meaning="effective span",
            domain="greater than 0",
        ),
        _problem.Input(
            name="load",
            dimension="stress",
            meaning="load on each unit of area, finishes included",
            domain="at least 0",
        ),
        _problem.Input(
            name="unit_weight",
            dimension="force/length^3",
            meaning="of reinforced concrete",
            domain="at least 0",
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
            name="a_bot",
            dimension="length",
            meaning="fixed part of the cover",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="cover_ratio",
            dimension="ratio",
            meaning="part of the cover that grows with d",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="moment_divisor",
            dimension="ratio",
            meaning="M = w span^2 / moment_divisor",
            domain="greater than 0",
            default=8.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="d",
            dimension="length",
            meaning="effective depth",
        ),
        _problem.Output(
            name="h",
            dimension="length",
            meaning="overall depth",
        ),
        _problem.Output(
            name="As_bot",
            dimension="area",
            meaning="area of steel in the strip",
        ),
        _problem.Output(
            name="M",
            dimension="moment",
            meaning="moment in the strip, own weight included",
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
            "load must be a finite number",
            ("load",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "load must be at least 0",
            ("load",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "unit_weight must be a finite number",
            ("unit_weight",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "unit_weight must be at least 0",
            ("unit_weight",),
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
            Status.NOT_FINITE,
            "a_bot must be a finite number",
            ("a_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a_bot must be at least 0",
            ("a_bot",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "cover_ratio must be a finite number",
            ("cover_ratio",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "cover_ratio must be at least 0",
            ("cover_ratio",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "moment_divisor must be a finite number",
            ("moment_divisor",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "moment_divisor must be greater than 0",
            ("moment_divisor",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "give the cover, as a_bot or as cover_ratio",
            ("a_bot", "cover_ratio"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "there must be a load or a unit_weight",
            ("load", "unit_weight"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "d has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "h has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As_bot has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M has no finite value for these inputs",
            (),
        ),
    ),
)
