"""The function `column_size`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/columns/column_size.py. Do not edit.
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
class ColumnSizeResult(Result, Generic[Real, Code]):
    """What `column_size` returns."""

    A: Real
    side: Real
    diameter: Real
    As: Real
    As_hoop: Real
    in_range: Real
    status: Code


@overload
def column_size(
    *,
    P: float,
    p: float,
    sigma_c_allow: float,
    n: float,
    deduct_bars: bool = False,
    rule: str = "none",
    pitch_ratio: float = 0,
    p_hoop: float = 0,
) -> ColumnSizeResult[float, int]: ...
@overload
def column_size(
    *,
    P: ArrayLike,
    p: ArrayLike,
    sigma_c_allow: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    rule: ArrayLike = "none",
    pitch_ratio: ArrayLike = 0,
    p_hoop: ArrayLike = 0,
) -> ColumnSizeResult[Reals, Codes]: ...
def column_size(
    *,
    P: ArrayLike,
    p: ArrayLike,
    sigma_c_allow: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    rule: ArrayLike = "none",
    pitch_ratio: ArrayLike = 0,
    p_hoop: ArrayLike = 0,
) -> ColumnSizeResult[Any, Any]:
    """
    Size and steel of a short column for a central load.

    As_hoop is the volume of the hoops in a unit of length. Considere's rule takes A as the core
    inside the hoops. The Prussian and Austrian rules set n = 15, and the Swiss rule n = 10,
    whatever n is given. The rules are historical and empirical.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        P: central load [force], greater than 0
        p: As / A, not in per cent [ratio], at least 0 and at most 0.2
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        n: modular ratio Es / Ec [ratio], greater than 0
        deduct_bars: whether the bars displace concrete [ratio], true or false
        rule: rule for the hoops, one of none, considere, french_ties, french_spiral, prussian,
            swiss, austrian, wuerttemberg
        pitch_ratio: hoops' spacing over the least width; 0 if unknown [ratio], at least 0
        p_hoop: As_hoop / A [ratio], at least 0 and at most 0.2

    Returns:
        A: area of the concrete [area]
        side: side, if it is square [length]
        diameter: diameter, if it is round [length]
        As: area of the straight bars [area]
        As_hoop: volume of hoops in a unit of length [area]
        in_range: 1 if steel, pitch and n are in the rule's range, else 0 [ratio]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 668-671, 675 and 680.
    """
    _result = _solve(PROBLEM, P, p, sigma_c_allow, n, deduct_bars, rule, pitch_ratio, p_hoop)
    return cast("ColumnSizeResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="column_size",
    title="Size and steel of a short column for a central load",
    notes="As_hoop is the volume of the hoops in a unit of length. Considere's rule takes"
    " A as the core inside the hoops. The Prussian and Austrian rules set n = 15, "
    "and the Swiss rule n = 10, whatever n is given. The rules are historical and "
    "empirical.",
    source="Theory of calculation, eqs. 668-671, 675 and 680",
    digest="09c129b36c0741dc",
    module=__name__,
    solver=_solve_named,
    result=ColumnSizeResult,
    inputs=(
        _problem.Input(
            name="P",
            dimension="force",
            meaning="central load",
            domain="greater than 0",
        ),
        _problem.Input(
            name="p",
            dimension="ratio",
            meaning="As / A, not in per cent",
            domain="at least 0 and at most 0.2",
        ),
        _problem.Input(
            name="sigma_c_allow",
            dimension="stress",
            meaning="allowable compression in the concrete",
            domain="greater than 0",
        ),
        _problem.Input(
            name="n",
            dimension="ratio",
            meaning="modular ratio Es / Ec",
            domain="greater than 0",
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
            name="rule",
            dimension="ratio",
            meaning="rule for the hoops",
            domain="one of none, considere, french_ties, french_spiral, prussian, swiss, "
            "austrian, wuerttemberg",
            default=0.0,
            options=(
                "none", "considere", "french_ties", "french_spiral", "prussian", "swiss",
                "austrian", "wuerttemberg"
            ),
        ),
        _problem.Input(
            name="pitch_ratio",
            dimension="ratio",
            meaning="hoops' spacing over the least width; 0 if unknown",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="p_hoop",
            dimension="ratio",
            meaning="As_hoop / A",
            domain="at least 0 and at most 0.2",
            default=0.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="A",
            dimension="area",
            meaning="area of the concrete",
        ),
        _problem.Output(
            name="side",
            dimension="length",
            meaning="side, if it is square",
        ),
        _problem.Output(
            name="diameter",
            dimension="length",
            meaning="diameter, if it is round",
        ),
        _problem.Output(
            name="As",
            dimension="area",
            meaning="area of the straight bars",
        ),
        _problem.Output(
            name="As_hoop",
            dimension="area",
            meaning="volume of hoops in a unit of length",
        ),
        _problem.Output(
            name="in_range",
            dimension="ratio",
            meaning="1 if steel, pitch and n are in the rule's range, else 0",
        ),
    ),
    faults=(
        _problem.Fault(
            Status.NOT_FINITE,
            "P must be a finite number",
            ("P",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "P must be greater than 0",
            ("P",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "p must be a finite number",
            ("p",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "p must be at least 0 and at most 0.2",
            ("p",),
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
            "n must be a finite number",
            ("n",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "n must be greater than 0",
            ("n",),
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
            Status.OUT_OF_RANGE,
            "rule must be one of none, considere, french_ties, french_spiral, "
            "prussian, swiss, austrian, wuerttemberg",
            ("rule",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "pitch_ratio must be a finite number",
            ("pitch_ratio",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "pitch_ratio must be at least 0",
            ("pitch_ratio",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "n must be at least 1",
            ("n",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "french_ties needs a pitch_ratio above 0 and at most 1",
            ("rule", "pitch_ratio"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "french_spiral needs a pitch_ratio above 0 and at most 0.4",
            ("rule", "pitch_ratio"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "p_hoop must be a finite number",
            ("p_hoop",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "p_hoop must be at least 0 and at most 0.2",
            ("p_hoop",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "hoops count only under a rule; name one",
            ("rule", "p_hoop"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "a rule for hoops needs some hoops",
            ("rule", "p_hoop"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "A has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "side has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "diameter has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As_hoop has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "in_range has no finite value for these inputs",
            (),
        ),
    ),
)
