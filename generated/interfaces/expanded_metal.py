"""The function `expanded_metal`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/floors/expanded_metal.py. Do not edit.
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
class ExpandedMetalResult(Result, Generic[Real, Code]):
    """What `expanded_metal` returns."""

    As_mesh: Real
    weight_psf: Real
    sheet_width: Real
    status: Code


@overload
def expanded_metal(
    *,
    As: float,
    b: float,
    inch: float,
) -> ExpandedMetalResult[float, int]: ...
@overload
def expanded_metal(
    *,
    As: ArrayLike,
    b: ArrayLike,
    inch: ArrayLike,
) -> ExpandedMetalResult[Reals, Codes]: ...
def expanded_metal(
    *,
    As: ArrayLike,
    b: ArrayLike,
    inch: ArrayLike,
) -> ExpandedMetalResult[Any, Any]:
    """
    Lightest expanded metal that gives a required steel area.

    The catalogue is historical: diamonds of 3 by 8 inches, in sheets 12 feet long.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        As: steel area that is needed [area], greater than 0
        b: width that it is needed in [length], greater than 0
        inch: 1 inch in your units, such as 25.4 if in mm [length], greater than 0

    Returns:
        As_mesh: steel area of the mesh in that width [area]
        weight_psf: its weight in pounds a square foot, which names it [ratio]
        sheet_width: greatest width of a sheet [length]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, table 84.
    """
    _result = _solve(PROBLEM, As, b, inch)
    return cast("ExpandedMetalResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="expanded_metal",
    title="Lightest expanded metal that gives a required steel area",
    notes="The catalogue is historical: diamonds of 3 by 8 inches, in sheets 12 feet "
    "long.",
    source="Theory of calculation, table 84",
    digest="5839c67390538d64",
    module=__name__,
    solver=_solve_named,
    result=ExpandedMetalResult,
    inputs=(
        _problem.Input(
            name="As",
            dimension="area",
            meaning="steel area that is needed",
            domain="greater than 0",
        ),
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width that it is needed in",
            domain="greater than 0",
        ),
        _problem.Input(
            name="inch",
            dimension="length",
            meaning="1 inch in your units, such as 25.4 if in mm",
            domain="greater than 0",
            unit=True,
        ),
    ),
    outputs=(
        _problem.Output(
            name="As_mesh",
            dimension="area",
            meaning="steel area of the mesh in that width",
        ),
        _problem.Output(
            name="weight_psf",
            dimension="ratio",
            meaning="its weight in pounds a square foot, which names it",
        ),
        _problem.Output(
            name="sheet_width",
            dimension="length",
            meaning="greatest width of a sheet",
        ),
    ),
    faults=(
        _problem.Fault(
            Status.NOT_FINITE,
            "As must be a finite number",
            ("As",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "As must be greater than 0",
            ("As",),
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
            Status.NOT_FINITE,
            "inch must be a finite number",
            ("inch",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "inch must be greater than 0",
            ("inch",),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "no single mesh has so much steel",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As_mesh has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "weight_psf has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sheet_width has no finite value for these inputs",
            (),
        ),
    ),
    doubts=(
        _problem.Doubt(
            lambda b, inch: (b > 800.0*inch) | (b < 2.0*inch),
            "b is not 2 to 800 inches; inch must be 1 inch in the unit of b, such "
            "as 25.4 if in mm",
            ("b", "inch"),
        ),
    ),
    tables=(
        _problem.Table(
            name="meshes",
            alias="84",
            title="Expanded metal (Theory of calculation, table 84)",
            units="us",
            columns=("As_mesh", "weight_psf", "sheet_width"),
            across="",
            grid={
                "b": (12.0,),
                "inch": (1.0,),
                "As": (
                    0.075, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.75,
                    1.0
                ),
            },
        ),
    ),
)
