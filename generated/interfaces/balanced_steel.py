"""The function `balanced_steel`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/balanced_steel.py. Do not edit.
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
class BalancedSteelResult(Result, Generic[Real, Code]):
    """What `balanced_steel` returns."""

    k: Real
    bot_M: Real
    bot_Bd: Real
    top_M: Real
    top_Bd: Real
    status: Code


@overload
def balanced_steel(
    *,
    n: float,
    sigma_c_allow: float,
    sigma_s_allow: float,
    a_top_ratio: float = 0.1,
    flange_ratio: float = 1,
    web_ratio: float = 1,
    shortcut: bool = False,
) -> BalancedSteelResult[float, int]: ...
@overload
def balanced_steel(
    *,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    a_top_ratio: ArrayLike = 0.1,
    flange_ratio: ArrayLike = 1,
    web_ratio: ArrayLike = 1,
    shortcut: ArrayLike = False,
) -> BalancedSteelResult[Reals, Codes]: ...
def balanced_steel(
    *,
    n: ArrayLike,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    a_top_ratio: ArrayLike = 0.1,
    flange_ratio: ArrayLike = 1,
    web_ratio: ArrayLike = 1,
    shortcut: ArrayLike = False,
) -> BalancedSteelResult[Any, Any]:
    """
    Coefficients for the steel of a doubly reinforced rectangle or T of given depth.

    As_bot = bot_M M / d + bot_Bd B d, and As_top = top_M M / d + top_Bd B d, where B is the width
    of the top. They hold only where As_top comes out positive. bot_M and top_M have dimensions: use
    them in the units that the stresses were given in.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        n: modular ratio Es / Ec [ratio], greater than 0
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0
        a_top_ratio: a_top / d [ratio], at least 0 and at most 1
        flange_ratio: h_flange / d; 1 for a rectangle [ratio], greater than 0 and at most 1
        web_ratio: b / b_flange; 0 ignores the web [ratio], at least 0 and at most 1
        shortcut: whether to take a_top as x / 3, whatever a_top_ratio is [ratio], true or false

    Returns:
        k: neutral axis: x = k d [ratio]
        bot_M: As_bot for each unit of M / d [length^2/force]
        bot_Bd: As_bot for each unit of B d [ratio]
        top_M: As_top for each unit of M / d [length^2/force]
        top_Bd: As_top for each unit of B d [ratio]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 408-426 and 520-539.
    """
    _result = _solve(
        PROBLEM, n, sigma_c_allow, sigma_s_allow, a_top_ratio, flange_ratio, web_ratio, shortcut
    )
    return cast("BalancedSteelResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="balanced_steel",
    title="Coefficients for the steel of a doubly reinforced rectangle or T of given "
    "depth",
    notes="As_bot = bot_M M / d + bot_Bd B d, and As_top = top_M M / d + top_Bd B d, "
    "where B is the width of the top. They hold only where As_top comes out "
    "positive. bot_M and top_M have dimensions: use them in the units that the "
    "stresses were given in.",
    source="Theory of calculation, eqs. 408-426 and 520-539",
    digest="0e8c810808133ef2",
    module=__name__,
    solver=_solve_named,
    result=BalancedSteelResult,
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
            name="shortcut",
            dimension="ratio",
            meaning="whether to take a_top as x / 3, whatever a_top_ratio is",
            domain="true or false",
            default=0.0,
            switch=True,
        ),
    ),
    outputs=(
        _problem.Output(
            name="k",
            dimension="ratio",
            meaning="neutral axis: x = k d",
        ),
        _problem.Output(
            name="bot_M",
            dimension="length^2/force",
            meaning="As_bot for each unit of M / d",
        ),
        _problem.Output(
            name="bot_Bd",
            dimension="ratio",
            meaning="As_bot for each unit of B d",
        ),
        _problem.Output(
            name="top_M",
            dimension="length^2/force",
            meaning="As_top for each unit of M / d",
        ),
        _problem.Output(
            name="top_Bd",
            dimension="ratio",
            meaning="As_top for each unit of B d",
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
            Status.OUT_OF_RANGE,
            "shortcut must be true or false",
            ("shortcut",),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "the top steel must lie above the neutral axis, and stay below its "
            "allowable stress",
            ("a_top_ratio", "sigma_c_allow", "sigma_s_allow"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "k has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "bot_M has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "bot_Bd has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "top_M has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "top_Bd has no finite value for these inputs",
            (),
        ),
    ),
    tables=(
        _problem.Table(
            name="doubly-rect-steel",
            alias="80",
            title="Steel of a rectangle with its top steel at x / 3 (Theory of "
            "calculation, table 80)",
            units="us",
            columns=("k", "bot_M", "top_M", "top_Bd"),
            across="",
            grid={
                "n": (15.0,),
                "sigma_s_allow": (16000.0, 14000.0, 12000.0, 10000.0),
                "sigma_c_allow": (600.0, 550.0, 500.0, 450.0, 400.0),
                "shortcut": (1.0,),
            },
        ),
        _problem.Table(
            name="doubly-tee-steel",
            alias="83",
            title="Steel of a doubly reinforced T (Theory of calculation, table 83)",
            units="us",
            columns=("k", "bot_M", "bot_Bd", "top_M", "top_Bd"),
            across="",
            grid={
                "n": (15.0,),
                "sigma_s_allow": (14000.0, 12000.0, 10000.0),
                "sigma_c_allow": (300.0, 400.0, 500.0, 600.0),
                "a_top_ratio": (0.1,),
                "flange_ratio": (0.2,),
                "web_ratio": (0.2,),
            },
        ),
    ),
)
