"""The function `column_hoops`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/columns/column_hoops.py. Do not edit.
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
class ColumnHoopsResult(Result, Generic[Real, Code]):
    """What `column_hoops` returns."""

    As_hoop: Real
    A_bar: Real
    in_range: Real
    status: Code


@overload
def column_hoops(
    *,
    P: float,
    A: float,
    As: float,
    sigma_c_allow: float,
    n: float,
    deduct_bars: bool = False,
    rule: str,
    pitch_ratio: float = 0,
    pitch: float = 0,
    hoop_length: float = 0,
) -> ColumnHoopsResult[float, int]: ...
@overload
def column_hoops(
    *,
    P: ArrayLike,
    A: ArrayLike,
    As: ArrayLike,
    sigma_c_allow: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    rule: ArrayLike,
    pitch_ratio: ArrayLike = 0,
    pitch: ArrayLike = 0,
    hoop_length: ArrayLike = 0,
) -> ColumnHoopsResult[Reals, Codes]: ...
def column_hoops(
    *,
    P: ArrayLike,
    A: ArrayLike,
    As: ArrayLike,
    sigma_c_allow: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    rule: ArrayLike,
    pitch_ratio: ArrayLike = 0,
    pitch: ArrayLike = 0,
    hoop_length: ArrayLike = 0,
) -> ColumnHoopsResult[Any, Any]:
    """
    Hoops that a short column needs for a central load.

    As_hoop is the volume of the hoops in a unit of length. Considere's rule takes A as the core
    inside the hoops. The Prussian and Austrian rules set n = 15, and the Swiss rule n = 10,
    whatever n is given. The rules are historical and empirical.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        P: central load [force], greater than 0
        A: gross area of the concrete [area], greater than 0
        As: area of all the straight bars [area], at least 0
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        n: modular ratio Es / Ec [ratio], greater than 0
        deduct_bars: whether the bars displace concrete [ratio], true or false
        rule: rule for the hoops, one of none, considere, french_ties, french_spiral, prussian,
            swiss, austrian, wuerttemberg
        pitch_ratio: hoops' spacing over the least width; 0 if unknown [ratio], at least 0
        pitch: spacing of the hoops, for A_bar [length], at least 0
        hoop_length: length of one turn, for A_bar [length], at least 0

    Returns:
        As_hoop: volume of hoops in a unit of length [area]
        A_bar: area of the hoops' bar [area]
        in_range: 1 if steel, pitch and n are in the rule's range, else 0 [ratio]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 676-684.
    """
    _result = _solve(
        PROBLEM, P, A, As, sigma_c_allow, n, deduct_bars, rule, pitch_ratio, pitch, hoop_length
    )
    return cast("ColumnHoopsResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="column_hoops",
    title="Hoops that a short column needs for a central load",
    notes="As_hoop is the volume of the hoops in a unit of length. Considere's rule takes"
    " A as the core inside the hoops. The Prussian and Austrian rules set n = 15, "
    "and the Swiss rule n = 10, whatever n is given. The rules are historical and "
    "empirical.",
    source="Theory of calculation, eqs. 676-684",
    digest="6c47e10d3ef92f35",
    module=__name__,
    solver=_solve_named,
    result=ColumnHoopsResult,
    inputs=(
        _problem.Input(
            name="P",
            dimension="force",
            meaning="central load",
            domain="greater than 0",
        ),
        _problem.Input(
            name="A",
            dimension="area",
            meaning="gross area of the concrete",
            domain="greater than 0",
        ),
        _problem.Input(
            name="As",
            dimension="area",
            meaning="area of all the straight bars",
            domain="at least 0",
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
            name="pitch",
            dimension="length",
            meaning="spacing of the hoops, for A_bar",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="hoop_length",
            dimension="length",
            meaning="length of one turn, for A_bar",
            domain="at least 0",
            default=0.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="As_hoop",
            dimension="area",
            meaning="volume of hoops in a unit of length",
        ),
        _problem.Output(
            name="A_bar",
            dimension="area",
            meaning="area of the hoops' bar",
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
            "A must be a finite number",
            ("A",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "A must be greater than 0",
            ("A",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "As must be a finite number",
            ("As",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "As must be at least 0",
            ("As",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the steel area must be less than the concrete's",
            ("A", "As"),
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
            "pitch must be a finite number",
            ("pitch",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "pitch must be at least 0",
            ("pitch",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "hoop_length must be a finite number",
            ("hoop_length",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "hoop_length must be at least 0",
            ("hoop_length",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "hoops count only under a rule; name one",
            ("rule",),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "the rule allows no hoops to add so much: enlarge the column",
            ("P", "A"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "the hoops would be negative: the rule allows P without them; check "
            "with short_column",
            ("P", "A", "As"),
        ),
        _problem.Fault(
            Status.NO_DESIGN,
            "it would need more steel than concrete",
            ("A", "As"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "As_hoop has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "A_bar has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "in_range has no finite value for these inputs",
            (),
        ),
    ),
)
