"""The function `allowable_moment`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/allowable_moment.py. Do not edit.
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


class AllowableMomentRegime(IntEnum):
    NONE = 0
    """the case was not solved"""
    CONCRETE_TENSION = 1
    """the concrete's tension governs"""
    CONCRETE = 2
    """the concrete's compression governs"""
    STEEL = 3
    """the steel governs"""


@dataclass(frozen=True, eq=False)
class AllowableMomentResult(Result, Generic[Real, Code]):
    """What `allowable_moment` returns."""

    M_allow: Real
    M_concrete: Real
    M_steel: Real
    x: Real
    sigma_c: Real
    sigma_s_bot: Real
    regime: Code
    status: Code

    Regime: ClassVar[type[AllowableMomentRegime]] = AllowableMomentRegime


@overload
def allowable_moment(
    *,
    b: float,
    h: float,
    As_bot: float,
    a_bot: float,
    As_top: float = 0,
    a_top: float = 0,
    b_flange: float = 0,
    h_flange: float = 0,
    ignore_web: bool = False,
    flange_below: bool = False,
    n: float,
    n_tension: float = 0,
    deduct_bars: bool = False,
    outer_offset: float = 0,
    sigma_c_allow: float,
    sigma_s_allow: float,
    sigma_ct_allow: float = 0,
) -> AllowableMomentResult[float, int]: ...
@overload
def allowable_moment(
    *,
    b: ArrayLike,
    h: ArrayLike,
    As_bot: ArrayLike,
    a_bot: ArrayLike,
    As_top: ArrayLike = 0,
    a_top: ArrayLike = 0,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    ignore_web: ArrayLike = False,
    flange_below: ArrayLike = False,
    n: ArrayLike,
    n_tension: ArrayLike = 0,
    deduct_bars: ArrayLike = False,
    outer_offset: ArrayLike = 0,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    sigma_ct_allow: ArrayLike = 0,
) -> AllowableMomentResult[Reals, Codes]: ...
def allowable_moment(
    *,
    b: ArrayLike,
    h: ArrayLike,
    As_bot: ArrayLike,
    a_bot: ArrayLike,
    As_top: ArrayLike = 0,
    a_top: ArrayLike = 0,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    ignore_web: ArrayLike = False,
    flange_below: ArrayLike = False,
    n: ArrayLike,
    n_tension: ArrayLike = 0,
    deduct_bars: ArrayLike = False,
    outer_offset: ArrayLike = 0,
    sigma_c_allow: ArrayLike,
    sigma_s_allow: ArrayLike,
    sigma_ct_allow: ArrayLike = 0,
) -> AllowableMomentResult[Any, Any]:
    """
    Allowable moment of a rectangle or T, and the material that governs.

    M compresses the top; turn a support section over. Without b_flange and h_flange the section is
    a rectangle. Stresses that are found are positive in compression, and allowable ones are all
    given as positive. Use any one consistent system of units.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width, or that of the web [length], greater than 0
        h: overall height [length], greater than 0
        As_bot: area of the bottom steel [area], greater than 0
        a_bot: bottom face to the bottom steel's centroid [length], greater than 0
        As_top: area of the top steel [area], at least 0
        a_top: top face to the top steel's centroid [length], at least 0
        b_flange: overall width of the flange; 0 for none [length], at least 0
        h_flange: thickness of the flange [length], at least 0
        ignore_web: whether to leave out the compression in the web [ratio], true or false
        flange_below: whether the flange is at the bottom, in tension [ratio], true or false
        n: modular ratio Es / Ec [ratio], greater than 0
        n_tension: n', the concrete's modulus in tension over that in compression [ratio], at least
            0 and at most 1
        deduct_bars: whether the bars displace concrete [ratio], true or false
        outer_offset: from the bottom steel's centroid down to its outermost row or fibre [length],
            at least 0
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0
        sigma_ct_allow: allowable concrete tension, for n_tension [stress], at least 0

    Returns:
        M_allow: allowable moment [moment]
        M_concrete: moment at the concrete's allowable compression [moment]
        M_steel: moment at the steel's allowable stress [moment]
        x: depth of the neutral axis [length]
        sigma_c: greatest concrete compression under M_allow [stress]
        sigma_s_bot: stress at the bottom steel's centroid [stress]
        regime: a value of the result's `Regime`
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 343-345, 390 and 391.
    """
    _result = _solve(
        PROBLEM, b, h, As_bot, a_bot, As_top, a_top, b_flange, h_flange, ignore_web, flange_below,
        n, n_tension, deduct_bars, outer_offset, sigma_c_allow, sigma_s_allow, sigma_ct_allow
    )
    return cast("AllowableMomentResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="allowable_moment",
    title="Allowable moment of a rectangle or T, and the material that governs",
    notes="M compresses the top; turn a support section over. Without b_flange and "
    "h_flange the section is a rectangle. Stresses that are found are positive in "
    "compression, and allowable ones are all given as positive. Use any one "
    "consistent system of units.",
    source="Theory of calculation, eqs. 343-345, 390 and 391",
    digest="d804f07b09779cf2",
    module=__name__,
    solver=_solve_named,
    result=AllowableMomentResult,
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
            name="As_bot",
            dimension="area",
            meaning="area of the bottom steel",
            domain="greater than 0",
        ),
        _problem.Input(
            name="a_bot",
            dimension="length",
            meaning="bottom face to the bottom steel's centroid",
            domain="greater than 0",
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
            name="flange_below",
            dimension="ratio",
            meaning="whether the flange is at the bottom, in tension",
            domain="true or false",
            default=0.0,
            switch=True,
            rare=True,
        ),
        _problem.Input(
            name="n",
            dimension="ratio",
            meaning="modular ratio Es / Ec",
            domain="greater than 0",
        ),
        _problem.Input(
            name="n_tension",
            dimension="ratio",
            meaning="n', the concrete's modulus in tension over that in compression",
            domain="at least 0 and at most 1",
            default=0.0,
            rare=True,
        ),
        _problem.Input(
            name="deduct_bars",
            dimension="ratio",
            meaning="whether the bars displace concrete",
            domain="true or false",
            default=0.0,
            switch=True,
            rare=True,
        ),
        _problem.Input(
            name="outer_offset",
            dimension="length",
            meaning="from the bottom steel's centroid down to its outermost row or fibre",
            domain="at least 0",
            default=0.0,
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
            name="sigma_ct_allow",
            dimension="stress",
            meaning="allowable concrete tension, for n_tension",
            domain="at least 0",
            default=0.0,
            rare=True,
        ),
    ),
    outputs=(
        _problem.Output(
            name="M_allow",
            dimension="moment",
            meaning="allowable moment",
        ),
        _problem.Output(
            name="M_concrete",
            dimension="moment",
            meaning="moment at the concrete's allowable compression",
        ),
        _problem.Output(
            name="M_steel",
            dimension="moment",
            meaning="moment at the steel's allowable stress",
        ),
        _problem.Output(
            name="x",
            dimension="length",
            meaning="depth of the neutral axis",
        ),
        _problem.Output(
            name="sigma_c",
            dimension="stress",
            meaning="greatest concrete compression under M_allow",
        ),
        _problem.Output(
            name="sigma_s_bot",
            dimension="stress",
            meaning="stress at the bottom steel's centroid",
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
            "As_bot must be greater than 0",
            ("As_bot",),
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
            Status.OUT_OF_RANGE,
            "flange_below must be true or false",
            ("flange_below",),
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
            "n_tension must be a finite number",
            ("n_tension",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "n_tension must be at least 0 and at most 1",
            ("n_tension",),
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
            "a_bot and a_top must together be less than h",
            ("h", "a_bot", "a_top"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "As_top needs an a_top above 0",
            ("As_top", "a_top"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "h_flange must be less than the overall height h",
            ("h", "h_flange"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "flange_below needs a flange",
            ("h_flange", "flange_below"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "ignore_web cannot go with flange_below",
            ("flange_below",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the steel area must be less than the concrete's",
            ("h", "As_bot", "As_top"),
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
            "sigma_ct_allow must be a finite number",
            ("sigma_ct_allow",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "sigma_ct_allow must be at least 0",
            ("sigma_ct_allow",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "n_tension and sigma_ct_allow must be given together",
            ("n_tension", "sigma_ct_allow"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the bottom steel must lie below the neutral axis",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_allow has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_concrete has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "M_steel has no finite value for these inputs",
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
    ),
    regimes=(
        _problem.Regime(
            AllowableMomentRegime.CONCRETE_TENSION,
            "the concrete's tension governs",
        ),
        _problem.Regime(
            AllowableMomentRegime.CONCRETE,
            "the concrete's compression governs",
        ),
        _problem.Regime(
            AllowableMomentRegime.STEEL,
            "the steel governs",
        ),
    ),
)
