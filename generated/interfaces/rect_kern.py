"""The function `rect_kern`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/sections/rect_kern.py. Do not edit.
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
class RectKernResult(Result, Generic[Real, Code]):
    """What `rect_kern` returns."""

    A: Real
    z_g: Real
    I: Real
    k_above: Real
    k_below: Real
    status: Code


@overload
def rect_kern(
    *,
    b: float,
    h: float,
    As_bot: float,
    a_bot: float,
    I_bot: float = 0,
    As_top: float = 0,
    a_top: float = 0,
    I_top: float = 0,
    n: float,
    deduct_bars: bool = False,
) -> RectKernResult[float, int]: ...
@overload
def rect_kern(
    *,
    b: ArrayLike,
    h: ArrayLike,
    As_bot: ArrayLike,
    a_bot: ArrayLike,
    I_bot: ArrayLike = 0,
    As_top: ArrayLike = 0,
    a_top: ArrayLike = 0,
    I_top: ArrayLike = 0,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
) -> RectKernResult[Reals, Codes]: ...
def rect_kern(
    *,
    b: ArrayLike,
    h: ArrayLike,
    As_bot: ArrayLike,
    a_bot: ArrayLike,
    I_bot: ArrayLike = 0,
    As_top: ArrayLike = 0,
    a_top: ArrayLike = 0,
    I_top: ArrayLike = 0,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
) -> RectKernResult[Any, Any]:
    """
    Kern and transformed section of a rectangle with bars or rolled steel.

    A compression within the kern stretches no fibre. Its limits are measured from the transformed
    centroid. For any other shape, and for the whole outline of the kern, use kern.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width [length], greater than 0
        h: height [length], greater than 0
        As_bot: area of the bottom steel [area], at least 0
        a_bot: bottom face to the bottom steel's centroid [length], at least 0
        I_bot: its own second moment [length^4], at least 0
        As_top: area of the top steel [area], at least 0
        a_top: top face to the top steel's centroid [length], at least 0
        I_top: its own second moment [length^4], at least 0
        n: modular ratio Es / Ec [ratio], greater than 0
        deduct_bars: whether the bars displace concrete [ratio], true or false

    Returns:
        A: transformed area [area]
        z_g: depth of its centroid below the top [length]
        I: second moment about that centroid [length^4]
        k_above: reach of the kern above the centroid [length]
        k_below: reach of the kern below the centroid [length]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 717-735 and 771-773.
    """
    _result = _solve(PROBLEM, b, h, As_bot, a_bot, I_bot, As_top, a_top, I_top, n, deduct_bars)
    return cast("RectKernResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="rect_kern",
    title="Kern and transformed section of a rectangle with bars or rolled steel",
    notes="A compression within the kern stretches no fibre. Its limits are measured from"
    " the transformed centroid. For any other shape, and for the whole outline of "
    "the kern, use kern.",
    source="Theory of calculation, eqs. 717-735 and 771-773",
    digest="f4b82c149eb6c170",
    module=__name__,
    solver=_solve_named,
    result=RectKernResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width",
            domain="greater than 0",
        ),
        _problem.Input(
            name="h",
            dimension="length",
            meaning="height",
            domain="greater than 0",
        ),
        _problem.Input(
            name="As_bot",
            dimension="area",
            meaning="area of the bottom steel",
            domain="at least 0",
        ),
        _problem.Input(
            name="a_bot",
            dimension="length",
            meaning="bottom face to the bottom steel's centroid",
            domain="at least 0",
        ),
        _problem.Input(
            name="I_bot",
            dimension="length^4",
            meaning="its own second moment",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="As_top",
            dimension="area",
            meaning="area of the top steel",
            domain="at least 0",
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
            name="I_top",
            dimension="length^4",
            meaning="its own second moment",
            domain="at least 0",
            default=0.0,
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
    ),
    outputs=(
        _problem.Output(
            name="A",
            dimension="area",
            meaning="transformed area",
        ),
        _problem.Output(
            name="z_g",
            dimension="length",
            meaning="depth of its centroid below the top",
        ),
        _problem.Output(
            name="I",
            dimension="length^4",
            meaning="second moment about that centroid",
        ),
        _problem.Output(
            name="k_above",
            dimension="length",
            meaning="reach of the kern above the centroid",
        ),
        _problem.Output(
            name="k_below",
            dimension="length",
            meaning="reach of the kern below the centroid",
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
            "As_bot must be a finite number",
            ("As_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "As_bot must be at least 0",
            ("As_bot",),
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
            "I_bot must be a finite number",
            ("I_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "I_bot must be at least 0",
            ("I_bot",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "a_bot must lie inside the section: above 0 and below h",
            ("a_bot", "h"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "As_top must be a finite number",
            ("As_top",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "As_top must be at least 0",
            ("As_top",),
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
            "I_top must be a finite number",
            ("I_top",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "I_top must be at least 0",
            ("I_top",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "a_top must lie inside the section: above 0 and below h",
            ("a_top", "h"),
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
            Status.INCONSISTENT,
            "the steel area must be less than the concrete's",
            ("b", "h", "As_bot", "As_top"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "A has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "z_g has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "I has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "k_above has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "k_below has no finite value for these inputs",
            (),
        ),
    ),
)
