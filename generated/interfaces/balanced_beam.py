"""The function `balanced_beam`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/balanced_beam.py. Do not edit.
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
class BalancedBeamResult(Result, Generic[Real, Code]):
    """What `balanced_beam` returns."""

    stress_ratio: Real
    top_stress_ratio: Real
    k: Real
    alpha: Real
    beta: Real
    j: Real
    p: Real
    status: Code


@overload
def balanced_beam(
    *,
    n: float,
    sigma_c_allow: float,
    sigma_s_allow: float,
    a_top_ratio: float = 0.1,
    flange_ratio: float = 1,
    web_ratio: float = 1,
    top_ratio: float = 0,
) -> BalancedBeamResult[float, int]: ...
@overload
def balanced_beam(
    *,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    a_top_ratio: ArrayLike = 0.1,
    flange_ratio: ArrayLike = 1,
    web_ratio: ArrayLike = 1,
    top_ratio: ArrayLike = 0,
) -> BalancedBeamResult[Reals, Codes]: ...
def balanced_beam(
    *,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    a_top_ratio: ArrayLike = 0.1,
    flange_ratio: ArrayLike = 1,
    web_ratio: ArrayLike = 1,
    top_ratio: ArrayLike = 0,
) -> BalancedBeamResult[Any, Any]:
    """
    Balanced design coefficients of a doubly reinforced rectangle or a T.

    B is the width of the top, and d the effective depth. alpha and beta have dimensions: use them
    in the units that the stresses were given in.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        n: modular ratio Es / Ec [ratio], greater than 0
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0
        a_top_ratio: a_top / d [ratio], at least 0 and at most 1
        flange_ratio: h_flange / d; 1 for a rectangle [ratio], greater than 0 and at most 1
        web_ratio: b / b_flange; 0 ignores the web [ratio], at least 0 and at most 1
        top_ratio: As_top / As_bot [ratio], at least 0 and at most 1

    Returns:
        stress_ratio: steel stress over concrete's [ratio]
        top_stress_ratio: bottom steel's stress over the top steel's [ratio]
        k: neutral axis: x = k d [ratio]
        alpha: effective depth: d = alpha sqrt(M / B) [length/sqrt(force)]
        beta: bottom steel: As = beta sqrt(M B) [length/sqrt(force)]
        j: lever arm: j d [ratio]
        p: steel ratio: As = p B d [ratio]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 427-439 and 479-486.
    """
    _result = _solve(
        PROBLEM, n, sigma_c_allow, sigma_s_allow, a_top_ratio, flange_ratio, web_ratio, top_ratio
    )
    return cast("BalancedBeamResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="balanced_beam",
    title="Balanced design coefficients of a doubly reinforced rectangle or a T",
    notes="B is the width of the top, and d the effective depth. alpha and beta have "
    "dimensions: use them in the units that the stresses were given in.",
    source="Theory of calculation, eqs. 427-439 and 479-486",
    digest="d9f94415fbd70bef",
    module=__name__,
    solver=_solve_named,
    result=BalancedBeamResult,
    inputs=(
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
            name="a_top_ratio",
            dimension="ratio",
            meaning="a_top / d",
            domain="at least 0 and at most 1",
            default=0.1,
        ),
        _problem.Input(
            name="flange_ratio",
            dimension="ratio",
            meaning="h_flange / d; 1 for a rectangle",
            domain="greater than 0 and at most 1",
            default=1.0,
        ),
        _problem.Input(
            name="web_ratio",
            dimension="ratio",
            meaning="b / b_flange; 0 ignores the web",
            domain="at least 0 and at most 1",
            default=1.0,
        ),
        _problem.Input(
            name="top_ratio",
            dimension="ratio",
            meaning="As_top / As_bot",
            domain="at least 0 and at most 1",
            default=0.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="stress_ratio",
            dimension="ratio",
            meaning="steel stress over concrete's",
        ),
        _problem.Output(
            name="top_stress_ratio",
            dimension="ratio",
            meaning="bottom steel's stress over the top steel's",
        ),
        _problem.Output(
            name="k",
            dimension="ratio",
            meaning="neutral axis: x = k d",
        ),
        _problem.Output(
            name="alpha",
            dimension="length/sqrt(force)",
            meaning="effective depth: d = alpha sqrt(M / B)",
        ),
        _problem.Output(
            name="beta",
            dimension="length/sqrt(force)",
            meaning="bottom steel: As = beta sqrt(M B)",
        ),
        _problem.Output(
            name="j",
            dimension="ratio",
            meaning="lever arm: j d",
        ),
        _problem.Output(
            name="p",
            dimension="ratio",
            meaning="steel ratio: As = p B d",
        ),
    ),
    faults=(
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
            "a_top_ratio must be a finite number",
            ("a_top_ratio",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a_top_ratio must be at least 0 and at most 1",
            ("a_top_ratio",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "flange_ratio must be a finite number",
            ("flange_ratio",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "flange_ratio must be greater than 0 and at most 1",
            ("flange_ratio",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "web_ratio must be a finite number",
            ("web_ratio",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "web_ratio must be at least 0 and at most 1",
            ("web_ratio",),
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
            Status.NO_DESIGN,
            "the top steel must lie above the neutral axis, and stay below its "
            "allowable stress",
            ("a_top_ratio", "sigma_c_allow", "sigma_s_allow"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "stress_ratio has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "top_stress_ratio has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "k has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "alpha has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "beta has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "j has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "p has no finite value for these inputs",
            (),
        ),
    ),
    tables=(
        _problem.Table(
            name="doubly-rect",
            alias="81",
            title="Rectangle with a given ratio of top steel (Theory of calculation, "
            "table 81)",
            units="us",
            columns=("stress_ratio", "top_stress_ratio", "k", "alpha", "beta", "j", "p"),
            across="",
            grid={
                "n": (15.0,),
                "sigma_s_allow": (16000.0, 14000.0, 12000.0, 10000.0),
                "sigma_c_allow": (300.0, 400.0, 500.0, 600.0),
                "a_top_ratio": (0.1,),
                "top_ratio": (1.0, 0.75, 0.5, 0.25),
            },
        ),
        _problem.Table(
            name="balanced-tee",
            alias="82",
            title="Balanced design of a singly reinforced T (Theory of calculation, table"
            " 82)",
            units="us",
            columns=("k", "alpha", "beta"),
            across="",
            grid={
                "n": (15.0,),
                "sigma_s_allow": (16000.0, 14000.0, 12000.0, 10000.0),
                "sigma_c_allow": (300.0, 400.0, 500.0, 600.0),
                "flange_ratio": (0.2,),
                "web_ratio": (0.0,),
            },
        ),
    ),
)
