"""The function `tie_spacing`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/columns/tie_spacing.py. Do not edit.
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


class TieSpacingRegime(IntEnum):
    NONE = 0
    """the case was not solved"""
    BUCKLING = 1
    """the bar's buckling governs"""
    DIAMETERS = 2
    """30 diameters govern"""
    WIDTH = 3
    """the column's width governs"""


@dataclass(frozen=True, eq=False)
class TieSpacingResult(Result, Generic[Real, Code]):
    """What `tie_spacing` returns."""

    spacing: Real
    spacing_buckling: Real
    regime: Code
    status: Code

    Regime: ClassVar[type[TieSpacingRegime]] = TieSpacingRegime


@overload
def tie_spacing(
    *,
    diameter: float,
    sigma_s: float,
    Es: float,
    width: float,
    safety: float = 5,
) -> TieSpacingResult[float, int]: ...
@overload
def tie_spacing(
    *,
    diameter: ArrayLike,
    sigma_s: ArrayLike,
    Es: ArrayLike,
    width: ArrayLike,
    safety: ArrayLike = 5,
) -> TieSpacingResult[Reals, Codes]: ...
def tie_spacing(
    *,
    diameter: ArrayLike,
    sigma_s: ArrayLike,
    Es: ArrayLike,
    width: ArrayLike,
    safety: ArrayLike = 5,
) -> TieSpacingResult[Any, Any]:
    """
    Greatest spacing of a column's ties.

    The bar is elastic, and pinned at each tie. The other two limits are the Prussian rule's, and
    modern codes ask for closer ties.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        diameter: diameter of a straight bar [length], greater than 0
        sigma_s: its compression: n times the concrete's [stress], greater than 0
        Es: modulus of the steel [stress], greater than 0
        width: least width of the column [length], greater than 0
        safety: against the bar's buckling [ratio], at least 1

    Returns:
        spacing: greatest spacing [length]
        spacing_buckling: what buckling alone allows [length]
        regime: a value of the result's `Regime`
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eq. 687.
    """
    _result = _solve(PROBLEM, diameter, sigma_s, Es, width, safety)
    return cast("TieSpacingResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="tie_spacing",
    title="Greatest spacing of a column's ties",
    notes="The bar is elastic, and pinned at each tie. The other two limits are the "
    "Prussian rule's, and modern codes ask for closer ties.",
    source="Theory of calculation, eq. 687",
    digest="46befefa1461ab75",
    module=__name__,
    solver=_solve_named,
    result=TieSpacingResult,
    inputs=(
        _problem.Input(
            name="diameter",
            dimension="length",
            meaning="diameter of a straight bar",
            domain="greater than 0",
        ),
        _problem.Input(
            name="sigma_s",
            dimension="stress",
            meaning="its compression: n times the concrete's",
            domain="greater than 0",
        ),
        _problem.Input(
            name="Es",
            dimension="stress",
            meaning="modulus of the steel",
            domain="greater than 0",
        ),
        _problem.Input(
            name="width",
            dimension="length",
            meaning="least width of the column",
            domain="greater than 0",
        ),
        _problem.Input(
            name="safety",
            dimension="ratio",
            meaning="against the bar's buckling",
            domain="at least 1",
            default=5.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="spacing",
            dimension="length",
            meaning="greatest spacing",
        ),
        _problem.Output(
            name="spacing_buckling",
            dimension="length",
            meaning="what buckling alone allows",
        ),
    ),
    faults=(
        _problem.Fault(
            Status.NOT_FINITE,
            "diameter must be a finite number",
            ("diameter",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "diameter must be greater than 0",
            ("diameter",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "sigma_s must be a finite number",
            ("sigma_s",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "sigma_s must be greater than 0",
            ("sigma_s",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "Es must be a finite number",
            ("Es",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "Es must be greater than 0",
            ("Es",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "width must be a finite number",
            ("width",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "width must be greater than 0",
            ("width",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "safety must be a finite number",
            ("safety",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "safety must be at least 1",
            ("safety",),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "spacing has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "spacing_buckling has no finite value for these inputs",
            (),
        ),
    ),
    regimes=(
        _problem.Regime(
            TieSpacingRegime.BUCKLING,
            "the bar's buckling governs",
        ),
        _problem.Regime(
            TieSpacingRegime.DIAMETERS,
            "30 diameters govern",
        ),
        _problem.Regime(
            TieSpacingRegime.WIDTH,
            "the column's width governs",
        ),
    ),
)
