"""The function `cracked_rect`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/cracked_rect.py. Do not edit.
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
class CrackedRectResult(Result, Generic[Real, Code]):
    """What `cracked_rect` returns."""

    k: Real
    j: Real
    stress_ratio: Real
    status: Code


@overload
def cracked_rect(
    *,
    n: float,
    p: float,
) -> CrackedRectResult[float, int]: ...
@overload
def cracked_rect(
    *,
    n: ArrayLike,
    p: ArrayLike,
) -> CrackedRectResult[Reals, Codes]: ...
def cracked_rect(
    *,
    n: ArrayLike,
    p: ArrayLike,
) -> CrackedRectResult[Any, Any]:
    """
    Neutral axis and stress ratio of a singly reinforced rectangle from its steel ratio.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        n: modular ratio Es / Ec [ratio], greater than 0
        p: steel ratio As / (b d), not in per cent [ratio], greater than 0 and at most 0.2

    Returns:
        k: neutral axis: x = k d [ratio]
        j: lever arm: j d [ratio]
        stress_ratio: steel stress over concrete's [ratio]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 362-366.
    """
    _result = _solve(PROBLEM, n, p)
    return cast("CrackedRectResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="cracked_rect",
    title="Neutral axis and stress ratio of a singly reinforced rectangle from its steel "
    "ratio",
    notes="",
    source="Theory of calculation, eqs. 362-366",
    digest="c9799859dba1c5d3",
    module=__name__,
    solver=_solve_named,
    result=CrackedRectResult,
    inputs=(
        _problem.Input(
            name="n",
            dimension="ratio",
            meaning="modular ratio Es / Ec",
            domain="greater than 0",
        ),
        _problem.Input(
            name="p",
            dimension="ratio",
            meaning="steel ratio As / (b d), not in per cent",
            domain="greater than 0 and at most 0.2",
        ),
    ),
    outputs=(
        _problem.Output(
            name="k",
            dimension="ratio",
            meaning="neutral axis: x = k d",
        ),
        _problem.Output(
            name="j",
            dimension="ratio",
            meaning="lever arm: j d",
        ),
        _problem.Output(
            name="stress_ratio",
            dimension="ratio",
            meaning="steel stress over concrete's",
        ),
    ),
    faults=(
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
            "p must be a finite number",
            ("p",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "p must be greater than 0 and at most 0.2",
            ("p",),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "k has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "j has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "stress_ratio has no finite value for these inputs",
            (),
        ),
    ),
    tables=(
        _problem.Table(
            name="neutral-axis",
            alias="78",
            title="Neutral axis of a singly reinforced rectangle (Theory of calculation, "
            "table 78)",
            units="us",
            columns=("k",),
            across="",
            grid={
                "n": (15.0,),
                "p": (
                    0.004, 0.005, 0.006, 0.007, 0.008, 0.009, 0.01, 0.011, 0.012, 0.013, 0.014,
                    0.015, 0.016, 0.017, 0.018, 0.019, 0.02
                ),
            },
        ),
        _problem.Table(
            name="stress-ratio",
            alias="79",
            title="Ratio of the stresses of a singly reinforced rectangle (Theory of "
            "calculation, table 79)",
            units="us",
            columns=("stress_ratio",),
            across="",
            grid={
                "n": (15.0,),
                "p": (
                    0.004, 0.005, 0.006, 0.007, 0.008, 0.009, 0.01, 0.011, 0.012, 0.013, 0.014,
                    0.015, 0.016, 0.017, 0.018, 0.019, 0.02
                ),
            },
        ),
    ),
)
