"""The function `moeller_floor`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/floors/moeller_floor.py. Do not edit.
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
class MoellerFloorResult(Result, Generic[Real, Code]):
    """What `moeller_floor` returns."""

    x: Real
    sigma_c: Real
    sigma_s_bot: Real
    tie_force: Real
    bearing_area: Real
    angle_leg: Real
    tau_rivet: Real
    status: Code


@overload
def moeller_floor(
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
    M: float,
    sigma_c_allow: float,
    angles: float,
    angle_length: float,
    rivets: float,
    rivet_diameter: float,
) -> MoellerFloorResult[float, int]: ...
@overload
def moeller_floor(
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
    M: ArrayLike,
    sigma_c_allow: ArrayLike,
    angles: ArrayLike,
    angle_length: ArrayLike,
    rivets: ArrayLike,
    rivet_diameter: ArrayLike,
) -> MoellerFloorResult[Reals, Codes]: ...
def moeller_floor(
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
    M: ArrayLike,
    sigma_c_allow: ArrayLike,
    angles: ArrayLike,
    angle_length: ArrayLike,
    rivets: ArrayLike,
    rivet_diameter: ArrayLike,
) -> MoellerFloorResult[Any, Any]:
    """
    Stresses at midspan of a Moeller rib, and the anchorage of its flat tie.

    The rib's depth follows the moment, so the tie keeps its whole force up to the anchorage. The
    angles bear evenly on the concrete, and each rivet is in double shear.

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
        M: bending moment at midspan [moment], at least 0
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        angles: number of angles at each end [ratio], a whole number and at least 1
        angle_length: length of each, across the rib [length], greater than 0
        rivets: number of rivets at each end [ratio], a whole number and at least 1
        rivet_diameter: their diameter [length], greater than 0

    Returns:
        x: depth of the neutral axis [length]
        sigma_c: greatest concrete compression [stress]
        sigma_s_bot: stress in the tie, tension negative [stress]
        tie_force: tension to anchor at each end [force]
        bearing_area: area that the angles must have together [area]
        angle_leg: upright leg that each then needs [length]
        tau_rivet: shear in the rivets [stress]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, example 51.
    """
    _result = _solve(
        PROBLEM, b, h, As_bot, a_bot, As_top, a_top, b_flange, h_flange, ignore_web, flange_below,
        n, n_tension, deduct_bars, M, sigma_c_allow, angles, angle_length, rivets, rivet_diameter
    )
    return cast("MoellerFloorResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="moeller_floor",
    title="Stresses at midspan of a Moeller rib, and the anchorage of its flat tie",
    notes="The rib's depth follows the moment, so the tie keeps its whole force up to the"
    " anchorage. The angles bear evenly on the concrete, and each rivet is in "
    "double shear.",
    source="Theory of calculation, example 51",
    digest="9de0b5fc5361b381",
    module=__name__,
    solver=_solve_named,
    result=MoellerFloorResult,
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
            name="M",
            dimension="moment",
            meaning="bending moment at midspan",
            domain="at least 0",
        ),
        _problem.Input(
            name="sigma_c_allow",
            dimension="stress",
            meaning="allowable compression in the concrete",
            domain="greater than 0",
        ),
        _problem.Input(
            name="angles",
            dimension="ratio",
            meaning="number of angles at each end",
            domain="a whole number and at least 1",
        ),
        _problem.Input(
            name="angle_length",
            dimension="length",
            meaning="length of each, across the rib",
            domain="greater than 0",
        ),
        _problem.Input(
            name="rivets",
            dimension="ratio",
            meaning="number of rivets at each end",
            domain="a whole number and at least 1",
        ),
        _problem.Input(
            name="rivet_diameter",
            dimension="length",
            meaning="their diameter",
            domain="greater than 0",
        ),
    ),
    outputs=(
        _problem.Output(
            name="x",
            dimension="length",
            meaning="depth of the neutral axis",
        ),
        _problem.Output(
            name="sigma_c",
            dimension="stress",
            meaning="greatest concrete compression",
        ),
        _problem.Output(
            name="sigma_s_bot",
            dimension="stress",
            meaning="stress in the tie, tension negative",
        ),
        _problem.Output(
            name="tie_force",
            dimension="force",
            meaning="tension to anchor at each end",
        ),
        _problem.Output(
            name="bearing_area",
            dimension="area",
            meaning="area that the angles must have together",
        ),
        _problem.Output(
            name="angle_leg",
            dimension="length",
            meaning="upright leg that each then needs",
        ),
        _problem.Output(
            name="tau_rivet",
            dimension="stress",
            meaning="shear in the rivets",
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
            "angles must be a finite number",
            ("angles",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "angles must be a whole number and at least 1",
            ("angles",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "angle_length must be a finite number",
            ("angle_length",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "angle_length must be greater than 0",
            ("angle_length",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "rivets must be a finite number",
            ("rivets",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "rivets must be a whole number and at least 1",
            ("rivets",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "rivet_diameter must be a finite number",
            ("rivet_diameter",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "rivet_diameter must be greater than 0",
            ("rivet_diameter",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the bottom steel must lie below the neutral axis",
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
            "tie_force has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "bearing_area has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "angle_leg has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "tau_rivet has no finite value for these inputs",
            (),
        ),
    ),
)
