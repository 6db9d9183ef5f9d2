"""The function `column_coefficients`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/columns/column_coefficients.py. Do not edit.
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
class ColumnCoefficientsResult(Result, Generic[Real, Code]):
    """What `column_coefficients` returns."""

    length_factor: Real
    slenderness_limit: Real
    slope: Real
    a: Real
    status: Code


@overload
def column_coefficients(
    *,
    ends: str,
    fc: float,
    Ec: float,
) -> ColumnCoefficientsResult[float, int]: ...
@overload
def column_coefficients(
    *,
    ends: ArrayLike,
    fc: ArrayLike,
    Ec: ArrayLike,
) -> ColumnCoefficientsResult[Reals, Codes]: ...
def column_coefficients(
    *,
    ends: ArrayLike,
    fc: ArrayLike,
    Ec: ArrayLike,
) -> ColumnCoefficientsResult[Any, Any]:
    """
    Constants of Rankine's formula and of the straight line for long columns.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        ends: how the ends are held, one of pinned, fixed_pinned, fixed_free, fixed
        fc: crushing strength of the concrete [stress], greater than 0
        Ec: its modulus [stress], greater than 0

    Returns:
        length_factor: buckling length over length [ratio]
        slenderness_limit: buckling length over r, above which Euler holds [ratio]
        slope: below it, the strength is fc - slope slenderness [stress]
        a: Rankine's strength is fc / (1 + a (l / r)^2) [ratio]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 694-710.
    """
    _result = _solve(PROBLEM, ends, fc, Ec)
    return cast("ColumnCoefficientsResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="column_coefficients",
    title="Constants of Rankine's formula and of the straight line for long columns",
    notes="",
    source="Theory of calculation, eqs. 694-710",
    digest="a0ac0381415c52ef",
    module=__name__,
    solver=_solve_named,
    result=ColumnCoefficientsResult,
    inputs=(
        _problem.Input(
            name="ends",
            dimension="ratio",
            meaning="how the ends are held",
            domain="one of pinned, fixed_pinned, fixed_free, fixed",
            options=("pinned", "fixed_pinned", "fixed_free", "fixed"),
        ),
        _problem.Input(
            name="fc",
            dimension="stress",
            meaning="crushing strength of the concrete",
            domain="greater than 0",
        ),
        _problem.Input(
            name="Ec",
            dimension="stress",
            meaning="its modulus",
            domain="greater than 0",
        ),
    ),
    outputs=(
        _problem.Output(
            name="length_factor",
            dimension="ratio",
            meaning="buckling length over length",
        ),
        _problem.Output(
            name="slenderness_limit",
            dimension="ratio",
            meaning="buckling length over r, above which Euler holds",
        ),
        _problem.Output(
            name="slope",
            dimension="stress",
            meaning="below it, the strength is fc - slope slenderness",
        ),
        _problem.Output(
            name="a",
            dimension="ratio",
            meaning="Rankine's strength is fc / (1 + a (l / r)^2)",
        ),
    ),
    faults=(
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "ends must be one of pinned, fixed_pinned, fixed_free, fixed",
            ("ends",),
        ),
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
            "fc must be less than Ec",
            ("fc", "Ec"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "length_factor has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "slenderness_limit has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "slope has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "a has no finite value for these inputs",
            (),
        ),
    ),
    tables=(
        _problem.Table(
            name="rankine",
            alias="86",
            title="Rankine's constant a (Theory of calculation, table 86)",
            units="us",
            columns=("a",),
            across="fc",
            grid={
                "Ec": (2000000.0,),
                "ends": (0.0, 1.0, 2.0, 3.0),
                "fc": (1500.0, 2000.0, 2500.0, 3000.0),
            },
        ),
    ),
)
