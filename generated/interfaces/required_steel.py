"""The function `required_steel`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/required_steel.py. Do not edit.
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


class RequiredSteelRegime(IntEnum):
    NONE = 0
    """the case was not solved"""
    ALL_TENSION = 1
    """a tension between the layers; no concrete is compressed"""
    STEEL = 2
    """the steel is at its limit; no top steel is needed"""
    DOUBLY = 3
    """both are at their limits, and top steel takes the rest"""
    CONCRETE = 4
    """the concrete is at its limit, and the steel is below its own"""
    LEAST = 5
    """the least total steel within both allowable stresses"""


@dataclass(frozen=True, eq=False)
class RequiredSteelResult(Result, Generic[Real, Code]):
    """What `required_steel` returns."""

    As_bot: Real
    As_top: Real
    x: Real
    sigma_c: Real
    sigma_s_bot: Real
    sigma_s_top: Real
    M_steel_level: Real
    M_balanced: Real
    As_bot_shortcut: Real
    As_top_shortcut: Real
    regime: Code
    status: Code

    Regime: ClassVar[type[RequiredSteelRegime]] = RequiredSteelRegime


@overload
def required_steel(
    *,
    b: float,
    h: float,
    a_bot: float,
    a_top: float = 0,
    N: float = 0,
    M: float,
    n: float,
    deduct_bars: bool = False,
    sigma_c_allow: float,
    sigma_s_allow: float,
    b_flange: float = 0,
    h_flange: float = 0,
    ignore_web: bool = False,
    outer_offset: float = 0,
    method: str = "balanced",
) -> RequiredSteelResult[float, int]: ...
@overload
def required_steel(
    *,
    b: ArrayLike,
    h: ArrayLike,
    a_bot: ArrayLike,
    a_top: ArrayLike = 0,
    N: ArrayLike = 0,
    M: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    ignore_web: ArrayLike = False,
    outer_offset: ArrayLike = 0,
    method: ArrayLike = "balanced",
) -> RequiredSteelResult[Reals, Codes]: ...
def required_steel(
    *,
    b: ArrayLike,
    h: ArrayLike,
    a_bot: ArrayLike,
    a_top: ArrayLike = 0,
    N: ArrayLike = 0,
    M: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    ignore_web: ArrayLike = False,
    outer_offset: ArrayLike = 0,
    method: ArrayLike = "balanced",
) -> RequiredSteelResult[Any, Any]:
    """
    Steel for a rectangle or T of given depth, under bending, compression or tension.

    M compresses the top; turn a support section over. Without b_flange and h_flange the section is
    a rectangle. Stresses that are found are positive in compression, and allowable ones are all
    given as positive. Use any one consistent system of units. N and M act at the centroid of the
    gross concrete. Top steel is used only if a_top is given. The method balanced is the treatise's,
    and adds top steel once M_steel_level exceeds M_balanced or a tension lies between the layers.
    It often needs more steel than the method least, which finds the least total steel within both
    allowable stresses. The shortcut assumes a_top = x / 3, and gives too little steel if the bars
    lie deeper.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width, or that of the web [length], greater than 0
        h: overall height [length], greater than 0
        a_bot: bottom face to the bottom steel's centroid [length], greater than 0
        a_top: top face to the top steel; 0 allows none [length], at least 0
        N: axial force, compression positive [force]
        M: bending moment [moment], at least 0
        n: modular ratio Es / Ec [ratio], greater than 0
        deduct_bars: whether the bars displace concrete [ratio], true or false
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0
        b_flange: overall width of the flange; 0 for none [length], at least 0
        h_flange: thickness of the flange [length], at least 0
        ignore_web: whether to leave out the compression in the web [ratio], true or false
        outer_offset: from the bottom steel's centroid down to its outermost row or fibre [length],
            at least 0
        method: how the steel is shared, one of balanced, least

    Returns:
        As_bot: area of the bottom steel [area]
        As_top: area of the top steel [area]
        x: depth of the neutral axis from the more compressed face; NaN if none is compressed
            [length]
        sigma_c: greatest concrete compression [stress]
        sigma_s_bot: stress at the bottom steel's centroid, if any [stress]
        sigma_s_top: stress in the top steel, if any [stress]
        M_steel_level: the load's moment about the bottom steel [moment]
        M_balanced: the most that this may be without top steel [moment]
        As_bot_shortcut: As_bot if a_top were x / 3 [area]
        As_top_shortcut: As_top if a_top were x / 3 [area]
        regime: a value of the result's `Regime`
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 359, 408-426, 487-492, 520-535, 757-761 and 767-770.
    """
    _result = _solve(
        PROBLEM, b, h, a_bot, a_top, N, M, n, deduct_bars, sigma_c_allow, sigma_s_allow, b_flange,
        h_flange, ignore_web, outer_offset, method
    )
    return cast("RequiredSteelResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="required_steel",
    title="Steel for a rectangle or T of given depth, under bending, compression or "
    "tension",
    notes="M compresses the top; turn a support section over. Without b_flange and "
    "h_flange the section is a rectangle. Stresses that are found are positive in "
    "compression, and allowable ones are all given as positive. Use any one "
    "consistent system of units. N and M act at the centroid of the gross concrete."
    " Top steel is used only if a_top is given. The method balanced is the "
    "treatise's, and adds top steel once M_steel_level exceeds M_balanced or a "
    "tension lies between the layers. It often needs more steel than the method "
    "least, which finds the least total steel within both allowable stresses. The "
    "shortcut assumes a_top = x / 3, and gives too little steel if the bars lie "
    "deeper.",
    source="Theory of calculation, eqs. 359, 408-426, 487-492, 520-535, 757-761 and "
    "767-770",
    digest="58464f670757c7ca",
    module=__name__,
    solver=_solve_named,
    result=RequiredSteelResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width, or that of the web",
            domain="greater than 0",
        ),
        _problem.Input(
            name="h",
            dimension="length",
            meaning="overall height",
            domain="greater than 0",
        ),
        _problem.Input(
            name="a_bot",
            dimension="length",
            meaning="bottom face to the bottom steel's centroid",
            domain="greater than 0",
        ),
        _problem.Input(
            name="a_top",
            dimension="length",
            meaning="top face to the top steel; 0 allows none",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="N",
            dimension="force",
            meaning="axial force, compression positive",
            domain="",
            default=0.0,
        ),
        _problem.Input(
            name="M",
            dimension="moment",
            meaning="bending moment",
            domain="at least 0",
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
            name="outer_offset",
            dimension="length",
            meaning="from the bottom steel's centroid down to its outermost row or fibre",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="method",
            dimension="ratio",
            meaning="how the steel is shared",
            domain="one of balanced, least",
            default=0.0,
            rare=True,
            options=("balanced", "least"),
        ),
    ),
    outputs=(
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
            meaning="depth of the neutral axis from the more compressed face; NaN if none "
            "is compressed",
        ),
        _problem.Output(
            name="sigma_c",
            dimension="stress",
            meaning="greatest concrete compression",
        ),
        _problem.Output(
            name="sigma_s_bot",
            dimension="stress",
            meaning="stress at the bottom steel's centroid, if any",
        ),
        _problem.Output(
            name="sigma_s_top",
            dimension="stress",
            meaning="stress in the top steel, if any",
        ),
        _problem.Output(
            name="M_steel_level",
            dimension="moment",
            meaning="the load's moment about the bottom steel",
        ),
        _problem.Output(
            name="M_balanced",
            dimension="moment",
            meaning="the most that this may be without top steel",
        ),
        _problem.Output(
            name="As_bot_shortcut",
            dimension="area",
            meaning="As_bot if a_top were x / 3",
        ),
        _problem.Output(
            name="As_top_shortcut",
            dimension="area",
            meaning="As_top if a_top were x / 3",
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
            "a_bot must be a finite number",
            ("a_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a_bot must be greater than 0",
            ("a_bot",),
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
            "N must be a finite number",
            ("N",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "M must be a finite number",
            ("M",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "M must be at least 0",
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
            "outer_offset must be at most a_bot",
            ("a_bot", "outer_offset"),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "method must be one of balanced, least",
            ("method",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "a_bot and a_top must together be less than h",
            ("h", "a_bot", "a_top"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "h_flange must be less than the overall height h",
            ("h", "h_flange"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "outer_offset puts the steel's centroid above the axis",
            ("outer_offset",),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "the compression acts at or below the bottom steel; use the method "
            "least",
            ("N", "M"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "the tension acts above the bottom steel, so top steel is needed: give "
            "a_top",
            ("N", "M"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "top steel is needed, but a_top is not above the neutral axis; use the "
            "method least",
            ("a_top",),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "the top steel would pass its allowable stress; use the method least",
            ("a_top", "n", "sigma_s_allow"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "no amount of bottom steel is enough: deepen the section, or give a_top"
            " for top steel",
            ("h", "N", "M"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "no steel in the layers given keeps the stresses within their limits, "
            "unless it is more steel than concrete: deepen the section, or give "
            "a_top for top steel",
            ("h", "a_top", "N", "M"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "the bottom steel would be negative: the compression is too near the "
            "centre to need tension steel; use the method least",
            ("N", "M"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "the bottom steel would be negative: the tension acts above the top "
            "steel; use the method least",
            ("N", "M", "a_top"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "it would need more steel than concrete",
            ("b", "h", "N", "M"),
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
            "sigma_c has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_bot has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_top has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_steel_level has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_balanced has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As_bot_shortcut has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As_top_shortcut has no finite value for these inputs",
            (),
        ),
    ),
    regimes=(
        _problem.Regime(
            RequiredSteelRegime.ALL_TENSION,
            "a tension between the layers; no concrete is compressed",
        ),
        _problem.Regime(
            RequiredSteelRegime.STEEL,
            "the steel is at its limit; no top steel is needed",
        ),
        _problem.Regime(
            RequiredSteelRegime.DOUBLY,
            "both are at their limits, and top steel takes the rest",
        ),
        _problem.Regime(
            RequiredSteelRegime.CONCRETE,
            "the concrete is at its limit, and the steel is below its own",
        ),
        _problem.Regime(
            RequiredSteelRegime.LEAST,
            "the least total steel within both allowable stresses",
        ),
    ),
)
