"""The function `hennebique_design`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/floors/hennebique_design.py. Do not edit.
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
class HennebiqueDesignResult(Result, Generic[Real, Code]):
    """What `hennebique_design` returns."""

    x: Real
    As_bot: Real
    in_range: Real
    x_exact: Real
    sigma_c_exact: Real
    sigma_s_exact: Real
    status: Code


@overload
def hennebique_design(
    *,
    b: float,
    d: float,
    M: float,
    n: float,
    sigma_c_mean: float,
    sigma_s_allow: float,
    b_flange: float = 0,
    h_flange: float = 0,
    As_top: float = 0,
    a_top: float = 0,
) -> HennebiqueDesignResult[float, int]: ...
@overload
def hennebique_design(
    *,
    b: ArrayLike,
    d: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    sigma_c_mean: ArrayLike,
    sigma_s_allow: ArrayLike,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    As_top: ArrayLike = 0,
    a_top: ArrayLike = 0,
) -> HennebiqueDesignResult[Reals, Codes]: ...
def hennebique_design(
    *,
    b: ArrayLike,
    d: ArrayLike,
    M: ArrayLike,
    n: ArrayLike,
    sigma_c_mean: ArrayLike,
    sigma_s_allow: ArrayLike,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    As_top: ArrayLike = 0,
    a_top: ArrayLike = 0,
) -> HennebiqueDesignResult[Any, Any]:
    """
    Steel of a slab or T by Hennebique's historical method, beside its true stresses.

    The method meets neither force equilibrium nor compatibility, so the true stresses differ from
    the assumed ones. To design, use required_steel.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width, or that of the web [length], greater than 0
        d: effective depth: top face to the bottom steel [length], greater than 0
        M: bending moment [moment], greater than 0
        n: modular ratio Es / Ec [ratio], greater than 0
        sigma_c_mean: uniform compression that is assumed [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0
        b_flange: overall width of the flange; 0 for none [length], at least 0
        h_flange: thickness of the flange [length], at least 0
        As_top: area of the top steel [area], at least 0
        a_top: top face to the top steel's centroid [length], at least 0

    Returns:
        x: depth of the neutral axis, by Hennebique [length]
        As_bot: area of the bottom steel, by Hennebique [area]
        in_range: 0 for a slab outside his limits, 1.5 x <= d <= 2.5 x, else 1 [ratio]
        x_exact: true depth of the neutral axis [length]
        sigma_c_exact: true greatest concrete compression [stress]
        sigma_s_exact: true steel stress, tension negative [stress]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 636-645.
    """
    _result = _solve(
        PROBLEM, b, d, M, n, sigma_c_mean, sigma_s_allow, b_flange, h_flange, As_top, a_top
    )
    return cast("HennebiqueDesignResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="hennebique_design",
    title="Steel of a slab or T by Hennebique's historical method, beside its true "
    "stresses",
    notes="The method meets neither force equilibrium nor compatibility, so the true "
    "stresses differ from the assumed ones. To design, use required_steel.",
    source="Theory of calculation, eqs. 636-645",
    digest="92e2344be1246aa7",
    module=__name__,
    solver=_solve_named,
    result=HennebiqueDesignResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width, or that of the web",
            domain="greater than 0",
        ),
        _problem.Input(
            name="d",
            dimension="length",
            meaning="effective depth: top face to the bottom steel",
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
            name="sigma_c_mean",
            dimension="stress",
            meaning="uniform compression that is assumed",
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
    ),
    outputs=(
        _problem.Output(
            name="x",
            dimension="length",
            meaning="depth of the neutral axis, by Hennebique",
        ),
        _problem.Output(
            name="As_bot",
            dimension="area",
            meaning="area of the bottom steel, by Hennebique",
        ),
        _problem.Output(
            name="in_range",
            dimension="ratio",
            meaning="0 for a slab outside his limits, 1.5 x <= d <= 2.5 x, else 1",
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
            "d must be a finite number",
            ("d",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "d must be greater than 0",
            ("d",),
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
            "sigma_c_mean must be a finite number",
            ("sigma_c_mean",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "sigma_c_mean must be greater than 0",
            ("sigma_c_mean",),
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
            Status.INCONSISTENT,
            "As_top needs an a_top above 0",
            ("As_top", "a_top"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "h_flange and a_top must be less than d",
            ("d", "h_flange", "a_top"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "the assumed axis lies below the steel: deepen the section",
            ("d",),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "it would need more steel than concrete",
            ("b", "d", "h_flange"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the bottom steel must lie below the neutral axis",
            ("d",),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As_bot has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "in_range has no finite value for these inputs",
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
