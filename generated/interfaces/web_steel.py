"""The function `web_steel`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/web_steel.py. Do not edit.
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
class WebSteelResult(Result, Generic[Real, Code]):
    """What `web_steel` returns."""

    reach: Real
    force: Real
    As: Real
    count: Real
    sigma_s: Real
    position: Real
    status: Code


@overload
def web_steel(
    *,
    b: float,
    length: float,
    tau_max: float,
    tau_end: float = 0,
    tau_allow: float,
    share: float = 1,
    A_piece: float,
    sigma_s_allow: float,
    inclination: float = 1.5707963267948966,
    pieces: float = 0,
    index: float = 1,
) -> WebSteelResult[float, int]: ...
@overload
def web_steel(
    *,
    b: ArrayLike,
    length: ArrayLike,
    tau_max: ArrayLike,
    tau_end: ArrayLike = 0,
    tau_allow: ArrayLike,
    share: ArrayLike = 1,
    A_piece: ArrayLike,
    sigma_s_allow: ArrayLike,
    inclination: ArrayLike = 1.5707963267948966,
    pieces: ArrayLike = 0,
    index: ArrayLike = 1,
) -> WebSteelResult[Reals, Codes]: ...
def web_steel(
    *,
    b: ArrayLike,
    length: ArrayLike,
    tau_max: ArrayLike,
    tau_end: ArrayLike = 0,
    tau_allow: ArrayLike,
    share: ArrayLike = 1,
    A_piece: ArrayLike,
    sigma_s_allow: ArrayLike,
    inclination: ArrayLike = 1.5707963267948966,
    pieces: ArrayLike = 0,
    index: ArrayLike = 1,
) -> WebSteelResult[Any, Any]:
    """
    Number and positions of stirrups or bent bars.

    The shear stress falls evenly from tau_max at the support to tau_end at the distance length,
    which is half the span under a uniform load. Each piece takes an equal share, and crosses the
    neutral axis at its share's centroid; give index = 1, 2, ... for the positions. No greatest
    spacing is applied, nor any limit on tau_max. Modern codes ask for both.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width of the web [length], greater than 0
        length: from the support to where the stress is tau_end [length], greater than 0
        tau_max: shear stress at the support, from beam_shear [stress], greater than 0
        tau_end: shear stress at the other end [stress], at least 0
        tau_allow: what the concrete carries; 0 for nothing [stress], at least 0
        share: of the rest, what these pieces carry [ratio], greater than 0 and at most 1
        A_piece: area of one stirrup, all legs, or of one bar [area], greater than 0
        sigma_s_allow: allowable stress in the steel [stress], greater than 0
        inclination: to the beam's axis; 45deg for bent bars [ratio], in radians, from -2 pi to 2 pi
        pieces: how many to use; 0 for the fewest [ratio], a whole number and at least 0
        index: which piece, from the support [ratio], a whole number and at least 1

    Returns:
        reach: distance from the support over which steel is needed [length]
        force: tension in all the pieces together [force]
        As: area that this needs [area]
        count: number of pieces [ratio]
        sigma_s: their stress, negative [stress]
        position: support to the piece index; NaN beyond count [length]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 594-600.
    """
    _result = _solve(
        PROBLEM, b, length, tau_max, tau_end, tau_allow, share, A_piece, sigma_s_allow, inclination,
        pieces, index
    )
    return cast("WebSteelResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="web_steel",
    title="Number and positions of stirrups or bent bars",
    notes="The shear stress falls evenly from tau_max at the support to tau_end at the "
    "distance length, which is half the span under a uniform load. Each piece takes"
    " an equal share, and crosses the neutral axis at its share's centroid; give "
    "index = 1, 2, ... for the positions. No greatest spacing is applied, nor any "
    "limit on tau_max. Modern codes ask for both.",
    source="Theory of calculation, eqs. 594-600",
    digest="8ee6c6a1647130ba",
    module=__name__,
    solver=_solve_named,
    result=WebSteelResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width of the web",
            domain="greater than 0",
        ),
        _problem.Input(
            name="length",
            dimension="length",
            meaning="from the support to where the stress is tau_end",
            domain="greater than 0",
        ),
        _problem.Input(
            name="tau_max",
            dimension="stress",
            meaning="shear stress at the support, from beam_shear",
            domain="greater than 0",
        ),
        _problem.Input(
            name="tau_end",
            dimension="stress",
            meaning="shear stress at the other end",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="tau_allow",
            dimension="stress",
            meaning="what the concrete carries; 0 for nothing",
            domain="at least 0",
        ),
        _problem.Input(
            name="share",
            dimension="ratio",
            meaning="of the rest, what these pieces carry",
            domain="greater than 0 and at most 1",
            default=1.0,
        ),
        _problem.Input(
            name="A_piece",
            dimension="area",
            meaning="area of one stirrup, all legs, or of one bar",
            domain="greater than 0",
        ),
        _problem.Input(
            name="sigma_s_allow",
            dimension="stress",
            meaning="allowable stress in the steel",
            domain="greater than 0",
        ),
        _problem.Input(
            name="inclination",
            dimension="ratio",
            meaning="to the beam's axis; 45deg for bent bars",
            domain="in radians, from -2 pi to 2 pi",
            default=1.5707963267948966,
            angle=True,
        ),
        _problem.Input(
            name="pieces",
            dimension="ratio",
            meaning="how many to use; 0 for the fewest",
            domain="a whole number and at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="index",
            dimension="ratio",
            meaning="which piece, from the support",
            domain="a whole number and at least 1",
            default=1.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="reach",
            dimension="length",
            meaning="distance from the support over which steel is needed",
        ),
        _problem.Output(
            name="force",
            dimension="force",
            meaning="tension in all the pieces together",
        ),
        _problem.Output(
            name="As",
            dimension="area",
            meaning="area that this needs",
        ),
        _problem.Output(
            name="count",
            dimension="ratio",
            meaning="number of pieces",
        ),
        _problem.Output(
            name="sigma_s",
            dimension="stress",
            meaning="their stress, negative",
        ),
        _problem.Output(
            name="position",
            dimension="length",
            meaning="support to the piece index; NaN beyond count",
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
            "length must be a finite number",
            ("length",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "length must be greater than 0",
            ("length",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "tau_max must be a finite number",
            ("tau_max",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "tau_max must be greater than 0",
            ("tau_max",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "tau_end must be a finite number",
            ("tau_end",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "tau_end must be at least 0",
            ("tau_end",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "tau_allow must be a finite number",
            ("tau_allow",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "tau_allow must be at least 0",
            ("tau_allow",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "share must be a finite number",
            ("share",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "share must be greater than 0 and at most 1",
            ("share",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "A_piece must be a finite number",
            ("A_piece",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "A_piece must be greater than 0",
            ("A_piece",),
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
            "inclination must be a finite number",
            ("inclination",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "inclination must be in radians, from -2 pi to 2 pi",
            ("inclination",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "pieces must be a finite number",
            ("pieces",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "pieces must be a whole number and at least 0",
            ("pieces",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "index must be a finite number",
            ("index",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "index must be a whole number and at least 1",
            ("index",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "tau_end must be at most tau_max",
            ("tau_max", "tau_end"),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "inclination must be above 0 and at most a right angle, in radians",
            ("inclination",),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "so few pieces would be overstressed",
            ("pieces",),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "reach has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "force has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "count has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "position has no finite value for these inputs",
            (),
        ),
    ),
)
