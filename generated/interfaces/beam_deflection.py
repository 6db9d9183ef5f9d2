"""The function `beam_deflection`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/spans/beam_deflection.py. Do not edit.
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


class BeamDeflectionRegime(IntEnum):
    NONE = 0
    """the case was not solved"""
    AT_TIP = 1
    """the free end deflects most"""
    IN_SPAN = 2
    """the span deflects most where its line is level"""


@dataclass(frozen=True, eq=False)
class BeamDeflectionResult(Result, Generic[Real, Code]):
    """What `beam_deflection` returns."""

    delta: Real
    x_delta: Real
    delta_tip: Real
    y: Real
    I: Real
    regime: Code
    status: Code

    Regime: ClassVar[type[BeamDeflectionRegime]] = BeamDeflectionRegime


@overload
def beam_deflection(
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
    Ec: float,
    case: str,
    span: float,
    W: float,
    a_ratio: float = 0,
    position: float = 0.5,
) -> BeamDeflectionResult[float, int]: ...
@overload
def beam_deflection(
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
    Ec: ArrayLike,
    case: ArrayLike,
    span: ArrayLike,
    W: ArrayLike,
    a_ratio: ArrayLike = 0,
    position: ArrayLike = 0.5,
) -> BeamDeflectionResult[Reals, Codes]: ...
def beam_deflection(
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
    Ec: ArrayLike,
    case: ArrayLike,
    span: ArrayLike,
    W: ArrayLike,
    a_ratio: ArrayLike = 0,
    position: ArrayLike = 0.5,
) -> BeamDeflectionResult[Any, Any]:
    """
    Elastic line and greatest deflection of a cracked rectangle or T.

    W is the whole load, and deflections are positive downwards. Positions run from the free or
    pinned end; a triangular load rises from 0 there. A peak load is greatest at midspan, and a
    valley load at the supports. A pair is W / 2 at a_ratio from each support, and overhangs is W /
    2 at a_ratio beyond each. The stiffness is constant, and shear deformation is left out. The
    section is taken as cracked all along, with As_bot as its tension steel: give a cantilever's
    section upside down. Creep enters only through Ec and n.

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
        Ec: modulus of the concrete, which n refers to [stress], greater than 0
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
        I: second moment of the transformed section, in concrete [length^4]
        regime: a value of the result's `Regime`
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 655-664 and table 85.
    """
    _result = _solve(
        PROBLEM, b, h, As_bot, a_bot, As_top, a_top, b_flange, h_flange, ignore_web, flange_below,
        n, n_tension, deduct_bars, Ec, case, span, W, a_ratio, position
    )
    return cast("BeamDeflectionResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="beam_deflection",
    title="Elastic line and greatest deflection of a cracked rectangle or T",
    notes="W is the whole load, and deflections are positive downwards. Positions run "
    "from the free or pinned end; a triangular load rises from 0 there. A peak load"
    " is greatest at midspan, and a valley load at the supports. A pair is W / 2 at"
    " a_ratio from each support, and overhangs is W / 2 at a_ratio beyond each. The"
    " stiffness is constant, and shear deformation is left out. The section is "
    "taken as cracked all along, with As_bot as its tension steel: give a "
    "cantilever's section upside down. Creep enters only through Ec and n.",
    source="Theory of calculation, eqs. 655-664 and table 85",
    digest="051fc2873958477e",
    module=__name__,
    solver=_solve_named,
    result=BeamDeflectionResult,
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
            name="Ec",
            dimension="stress",
            meaning="modulus of the concrete, which n refers to",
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
        _problem.Output(
            name="I",
            dimension="length^4",
            meaning="second moment of the transformed section, in concrete",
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
            "Ec must be a finite number",
            ("Ec",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "Ec must be greater than 0",
            ("Ec",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the bottom steel must lie below the neutral axis",
            (),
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
        _problem.Fault(
            Status.UNVERIFIED,
            "I has no finite value for these inputs",
            (),
        ),
    ),
    regimes=(
        _problem.Regime(
            BeamDeflectionRegime.AT_TIP,
            "the free end deflects most",
        ),
        _problem.Regime(
            BeamDeflectionRegime.IN_SPAN,
            "the span deflects most where its line is level",
        ),
    ),
)
