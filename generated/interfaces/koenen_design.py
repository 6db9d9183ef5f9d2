"""The function `koenen_design`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/floors/koenen_design.py. Do not edit.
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
class KoenenDesignResult(Result, Generic[Real, Code]):
    """What `koenen_design` returns."""

    h: Real
    a_bot: Real
    As_bot: Real
    x_exact: Real
    sigma_c_exact: Real
    sigma_s_exact: Real
    status: Code


@overload
def koenen_design(
    *,
    b: float,
    M: float,
    n: float,
    sigma_c_allow: float,
    sigma_s_allow: float,
    a_ratio: float = 0.08333333333333333,
) -> KoenenDesignResult[float, int]: ...
@overload
def koenen_design(
    *,
    b: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    a_ratio: ArrayLike = 0.08333333333333333,
) -> KoenenDesignResult[Reals, Codes]: ...
def koenen_design(
    *,
    b: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    a_ratio: ArrayLike = 0.08333333333333333,
) -> KoenenDesignResult[Any, Any]:
    """
    Depth and steel of a slab by Koenen's historical method, beside its true stresses.

    The method ignores compatibility, so the true stresses differ from the allowable ones, and the
    concrete is usually overstressed. To design, use required_depth.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width [length], greater than 0
        M: bending moment [moment], greater than 0
        n: modular ratio Es / Ec [ratio], greater than 0
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0
        a_ratio: a_bot / h; Koenen took 1/12, others 1/6 [ratio], greater than 0 and at most 0.4

    Returns:
        h: overall depth, by Koenen [length]
        a_bot: bottom face to the steel [length]
        As_bot: area of the steel, by Koenen [area]
        x_exact: true depth of the neutral axis [length]
        sigma_c_exact: true greatest concrete compression [stress]
        sigma_s_exact: true steel stress, tension negative [stress]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 627-635.
    """
    _result = _solve(PROBLEM, b, M, n, sigma_c_allow, sigma_s_allow, a_ratio)
    return cast("KoenenDesignResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="koenen_design",
    title="Depth and steel of a slab by Koenen's historical method, beside its true "
    "stresses",
    notes="The method ignores compatibility, so the true stresses differ from the "
    "allowable ones, and the concrete is usually overstressed. To design, use "
    "required_depth.",
    source="Theory of calculation, eqs. 627-635",
    digest="b6232d0c8c2da8aa",
    module=__name__,
    solver=_solve_named,
    result=KoenenDesignResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width",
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
        _problem.Input(
            name="a_ratio",
            dimension="ratio",
            meaning="a_bot / h; Koenen took 1/12, others 1/6",
            domain="greater than 0 and at most 0.4",
            default=0.08333333333333333,
        ),
    ),
    outputs=(
        _problem.Output(
            name="h",
            dimension="length",
            meaning="overall depth, by Koenen",
        ),
        _problem.Output(
            name="a_bot",
            dimension="length",
            meaning="bottom face to the steel",
        ),
        _problem.Output(
            name="As_bot",
            dimension="area",
            meaning="area of the steel, by Koenen",
        ),
        _problem.Output(
            name="x_exact",
            dimension="length",
            meaning="true depth of the neutral axis",
        ),
        _problem.Output(
            name="sigma_c_exact",
            dimension="stress",
            meaning="true greatest concrete compression",
        ),
        _problem.Output(
            name="sigma_s_exact",
            dimension="stress",
            meaning="true steel stress, tension negative",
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
            "a_ratio must be a finite number",
            ("a_ratio",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a_ratio must be greater than 0 and at most 0.4",
            ("a_ratio",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the bottom steel must lie below the neutral axis",
            ("a_ratio",),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "h has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "a_bot has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As_bot has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x_exact has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_c_exact has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_exact has no finite value for these inputs",
            (),
        ),
    ),
)
