"""The function `beam_shear`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/beam_shear.py. Do not edit.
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
class BeamShearResult(Result, Generic[Real, Code]):
    """What `beam_shear` returns."""

    tau_max: Real
    tau_axis: Real
    diagonal_tension: Real
    tau_bond: Real
    tau_mean: Real
    tau_mean_steel: Real
    lever_arm: Real
    x: Real
    status: Code


@overload
def beam_shear(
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
    V: float,
    perimeter: float = 0,
) -> BeamShearResult[float, int]: ...
@overload
def beam_shear(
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
    V: ArrayLike,
    perimeter: ArrayLike = 0,
) -> BeamShearResult[Reals, Codes]: ...
def beam_shear(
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
    V: ArrayLike,
    perimeter: ArrayLike = 0,
) -> BeamShearResult[Any, Any]:
    """
    Shear stress, diagonal tension and bond stress of a rectangle or T.

    The beam has a constant section and is bent with its top compressed; turn a support section
    over. All results are magnitudes. Check tau_max: tau_mean spreads V evenly, as the source does
    for vertical shear, and is always lower. Use any one consistent system of units.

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
        V: shear force, of either sign [force]
        perimeter: of all the straight bottom bars, for bond [length], at least 0

    Returns:
        tau_max: greatest shear stress, horizontal and vertical [stress]
        tau_axis: shear stress at the neutral axis [stress]
        diagonal_tension: principal tension from tau_max alone, at 45 degrees [stress]
        tau_bond: bond stress on the bottom bars; NaN without a perimeter [stress]
        tau_mean: V over the whole section [stress]
        tau_mean_steel: the same, in the steel [stress]
        lever_arm: from the compression to the tension [length]
        x: depth of the neutral axis [length]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 553-593.
    """
    _result = _solve(
        PROBLEM, b, h, As_bot, a_bot, As_top, a_top, b_flange, h_flange, ignore_web, flange_below,
        n, n_tension, deduct_bars, V, perimeter
    )
    return cast("BeamShearResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="beam_shear",
    title="Shear stress, diagonal tension and bond stress of a rectangle or T",
    notes="The beam has a constant section and is bent with its top compressed; turn a "
    "support section over. All results are magnitudes. Check tau_max: tau_mean "
    "spreads V evenly, as the source does for vertical shear, and is always lower. "
    "Use any one consistent system of units.",
    source="Theory of calculation, eqs. 553-593",
    digest="64999cf1737c06fa",
    module=__name__,
    solver=_solve_named,
    result=BeamShearResult,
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
            name="V",
            dimension="force",
            meaning="shear force, of either sign",
            domain="",
        ),
        _problem.Input(
            name="perimeter",
            dimension="length",
            meaning="of all the straight bottom bars, for bond",
            domain="at least 0",
            default=0.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="tau_max",
            dimension="stress",
            meaning="greatest shear stress, horizontal and vertical",
        ),
        _problem.Output(
            name="tau_axis",
            dimension="stress",
            meaning="shear stress at the neutral axis",
        ),
        _problem.Output(
            name="diagonal_tension",
            dimension="stress",
            meaning="principal tension from tau_max alone, at 45 degrees",
        ),
        _problem.Output(
            name="tau_bond",
            dimension="stress",
            meaning="bond stress on the bottom bars; NaN without a perimeter",
        ),
        _problem.Output(
            name="tau_mean",
            dimension="stress",
            meaning="V over the whole section",
        ),
        _problem.Output(
            name="tau_mean_steel",
            dimension="stress",
            meaning="the same, in the steel",
        ),
        _problem.Output(
            name="lever_arm",
            dimension="length",
            meaning="from the compression to the tension",
        ),
        _problem.Output(
            name="x",
            dimension="length",
            meaning="depth of the neutral axis",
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
            "V must be a finite number",
            ("V",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "perimeter must be a finite number",
            ("perimeter",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "perimeter must be at least 0",
            ("perimeter",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the bottom steel must lie below the neutral axis",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "tau_max has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "tau_axis has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "diagonal_tension has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "tau_bond has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "tau_mean has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "tau_mean_steel has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "lever_arm has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x has no finite value for these inputs",
            (),
        ),
    ),
)
