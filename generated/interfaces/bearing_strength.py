"""The function `bearing_strength`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/plates/bearing_strength.py. Do not edit.
"""

from dataclasses import dataclass
from enum import IntEnum
from typing import Any, ClassVar, Generic, cast, overload

import numpy as np
from numpy.typing import ArrayLike

from rckern._core import records as _problem
from rckern._core.result import Code, Codes, Real, Reals, Result
from rckern._core.solve import solve as _solve
from rckern._core.solve import solve_named as _solve_named
from rckern._core.status import Status


class BearingStrengthRegime(IntEnum):
    NONE = 0
    """the case was not solved"""
    CONCENTRIC = 1
    """the supporting area is 4 c^2"""
    EDGE = 2
    """the plate touches an edge; the area is 4 a b"""
    ECCENTRIC = 3
    """the supporting area is 4 a b"""


@dataclass(frozen=True, eq=False)
class BearingStrengthResult(Result, Generic[Real, Code]):
    """What `bearing_strength` returns."""

    P_u: Real
    sigma_u: Real
    A_c: Real
    ratio: Real
    ratio_cube_root: Real
    spiral_factor: Real
    in_range: Real
    regime: Code
    status: Code

    Regime: ClassVar[type[BearingStrengthRegime]] = BearingStrengthRegime


@overload
def bearing_strength(
    *,
    fc: float,
    plate_a: float,
    plate_b: float,
    a: float,
    b: float,
    loading: str,
    spiral: str = "none",
    cm: float = 0,
) -> BearingStrengthResult[float, int]: ...
@overload
def bearing_strength(
    *,
    fc: ArrayLike,
    plate_a: ArrayLike,
    plate_b: ArrayLike,
    a: ArrayLike,
    b: ArrayLike,
    loading: ArrayLike,
    spiral: ArrayLike = "none",
    cm: ArrayLike = 0,
) -> BearingStrengthResult[Reals, Codes]: ...
def bearing_strength(
    *,
    fc: ArrayLike,
    plate_a: ArrayLike,
    plate_b: ArrayLike,
    a: ArrayLike,
    b: ArrayLike,
    loading: ArrayLike,
    spiral: ArrayLike = "none",
    cm: ArrayLike = 0,
) -> BearingStrengthResult[Any, Any]:
    """
    Ultimate load of a plate that bears on part of a concrete block.

    Empirical, and a mean of tests on small blocks: no safety factor is included. Edge loading is
    eccentric loading with the plate at an edge. in_range is 0 for a corner, for a supporting area
    that does not contain the plate or is over three times as wide or long, and with a spiral, since
    both factors fit only the authors' one spiral, which they do not describe.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        fc: compressive strength of the concrete [stress], greater than 0
        plate_a: side of the plate along a [length], greater than 0
        plate_b: side of the plate along b [length], greater than 0
        a: centre of the plate to the nearer edge, one way [length], greater than 0
        b: the same, at right angles [length], greater than 0
        loading: whether the plate is centred, one of concentric, eccentric
        spiral: factor for a spiral, one of none, niyogi, fitted
        cm: 1 cm in your units, for a spiral [length], at least 0

    Returns:
        P_u: ultimate load [force]
        sigma_u: ultimate pressure under the plate [stress]
        A_c: supporting area [area]
        ratio: sigma_u / fc of plain concrete, by the square-root rule [ratio]
        ratio_cube_root: by the cube-root rule, for comparison [ratio]
        spiral_factor: strength with the spiral over that without [ratio]
        in_range: 1 within the rule's range, else 0 [ratio]
        regime: a value of the result's `Regime`
        status: a value of `rckern.Status`; 0 is solved

    Compare: Nakagawa, Fujii and Hojo, on the bearing strength of concrete under eccentric load.
    """
    _result = _solve(PROBLEM, fc, plate_a, plate_b, a, b, loading, spiral, cm)
    return cast("BearingStrengthResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="bearing_strength",
    title="Ultimate load of a plate that bears on part of a concrete block",
    notes="Empirical, and a mean of tests on small blocks: no safety factor is included. "
    "Edge loading is eccentric loading with the plate at an edge. in_range is 0 for"
    " a corner, for a supporting area that does not contain the plate or is over "
    "three times as wide or long, and with a spiral, since both factors fit only "
    "the authors' one spiral, which they do not describe.",
    source="Nakagawa, Fujii and Hojo, on the bearing strength of concrete under eccentric "
    "load",
    digest="2b029a7b0cafa389",
    module=__name__,
    solver=_solve_named,
    result=BearingStrengthResult,
    inputs=(
        _problem.Input(
            name="fc",
            dimension="stress",
            meaning="compressive strength of the concrete",
            domain="greater than 0",
        ),
        _problem.Input(
            name="plate_a",
            dimension="length",
            meaning="side of the plate along a",
            domain="greater than 0",
        ),
        _problem.Input(
            name="plate_b",
            dimension="length",
            meaning="side of the plate along b",
            domain="greater than 0",
        ),
        _problem.Input(
            name="a",
            dimension="length",
            meaning="centre of the plate to the nearer edge, one way",
            domain="greater than 0",
        ),
        _problem.Input(
            name="b",
            dimension="length",
            meaning="the same, at right angles",
            domain="greater than 0",
        ),
        _problem.Input(
            name="loading",
            dimension="ratio",
            meaning="whether the plate is centred",
            domain="one of concentric, eccentric",
            options=("concentric", "eccentric"),
        ),
        _problem.Input(
            name="spiral",
            dimension="ratio",
            meaning="factor for a spiral",
            domain="one of none, niyogi, fitted",
            default=0.0,
            options=("none", "niyogi", "fitted"),
        ),
        _problem.Input(
            name="cm",
            dimension="length",
            meaning="1 cm in your units, for a spiral",
            domain="at least 0",
            default=0.0,
            unit=True,
        ),
    ),
    outputs=(
        _problem.Output(
            name="P_u",
            dimension="force",
            meaning="ultimate load",
        ),
        _problem.Output(
            name="sigma_u",
            dimension="stress",
            meaning="ultimate pressure under the plate",
        ),
        _problem.Output(
            name="A_c",
            dimension="area",
            meaning="supporting area",
        ),
        _problem.Output(
            name="ratio",
            dimension="ratio",
            meaning="sigma_u / fc of plain concrete, by the square-root rule",
        ),
        _problem.Output(
            name="ratio_cube_root",
            dimension="ratio",
            meaning="by the cube-root rule, for comparison",
        ),
        _problem.Output(
            name="spiral_factor",
            dimension="ratio",
            meaning="strength with the spiral over that without",
        ),
        _problem.Output(
            name="in_range",
            dimension="ratio",
            meaning="1 within the rule's range, else 0",
        ),
    ),
    faults=(
        _problem.Fault(
            Status.NOT_FINITE,
            "fc must be a finite number",
            ("fc",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "fc must be greater than 0",
            ("fc",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "plate_a must be a finite number",
            ("plate_a",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "plate_a must be greater than 0",
            ("plate_a",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "plate_b must be a finite number",
            ("plate_b",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "plate_b must be greater than 0",
            ("plate_b",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "a must be a finite number",
            ("a",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a must be greater than 0",
            ("a",),
        ),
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
            Status.OUT_OF_RANGE,
            "loading must be one of concentric, eccentric",
            ("loading",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "spiral must be one of none, niyogi, fitted",
            ("spiral",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "cm must be a finite number",
            ("cm",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "cm must be at least 0",
            ("cm",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the plate must lie inside the block",
            ("plate_a", "plate_b", "a", "b"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "a spiral's factor needs cm, such as 10 if in mm",
            ("spiral", "cm"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "P_u has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_u has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "A_c has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "ratio has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "ratio_cube_root has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "spiral_factor has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "in_range has no finite value for these inputs",
            (),
        ),
    ),
    regimes=(
        _problem.Regime(
            BearingStrengthRegime.CONCENTRIC,
            "the supporting area is 4 c^2",
        ),
        _problem.Regime(
            BearingStrengthRegime.EDGE,
            "the plate touches an edge; the area is 4 a b",
        ),
        _problem.Regime(
            BearingStrengthRegime.ECCENTRIC,
            "the supporting area is 4 a b",
        ),
    ),
    doubts=(
        _problem.Doubt(
            lambda a, b, cm, spiral: (
                (spiral != 0.0) & ((2.0*np.minimum(a, b) > 150.0*cm) | (2.0*np.minimum(a, b) <
                5.0*cm))
            ),
            "the block is not 5 to 150 cm wide about the plate; cm must be 1 cm in "
            "the unit of a and b, such as 10 if in mm",
            ("a", "b", "cm", "spiral"),
        ),
    ),
)
