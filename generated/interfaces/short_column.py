"""The function `short_column`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/columns/short_column.py. Do not edit.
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
class ShortColumnResult(Result, Generic[Real, Code]):
    """What `short_column` returns."""

    P_allow: Real
    A_equivalent: Real
    in_range: Real
    status: Code


@overload
def short_column(
    *,
    A: float,
    As: float,
    sigma_c_allow: float,
    n: float,
    deduct_bars: bool = False,
    rule: str = "none",
    pitch_ratio: float = 0,
    As_hoop: float = 0,
) -> ShortColumnResult[float, int]: ...
@overload
def short_column(
    *,
    A: ArrayLike,
    As: ArrayLike,
    sigma_c_allow: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    rule: ArrayLike = "none",
    pitch_ratio: ArrayLike = 0,
    As_hoop: ArrayLike = 0,
) -> ShortColumnResult[Reals, Codes]: ...
def short_column(
    *,
    A: ArrayLike,
    As: ArrayLike,
    sigma_c_allow: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    rule: ArrayLike = "none",
    pitch_ratio: ArrayLike = 0,
    As_hoop: ArrayLike = 0,
) -> ShortColumnResult[Any, Any]:
    """
    Allowable central load of a short column, tied or hooped.

    Short means up to 18 or 20 times the least width. As_hoop is the volume of the hoops in a unit
    of length. Considere's rule takes A as the core inside the hoops. The Prussian and Austrian
    rules set n = 15, and the Swiss rule n = 10, whatever n is given. The rules are historical and
    empirical.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        A: gross area of the concrete [area], greater than 0
        As: area of all the straight bars [area], at least 0
        sigma_c_allow: allowable compression in the concrete [stress], greater than 0
        n: modular ratio Es / Ec [ratio], greater than 0
        deduct_bars: whether the bars displace concrete [ratio], true or false
        rule: rule for the hoops, one of none, considere, french_ties, french_spiral, prussian,
            swiss, austrian, wuerttemberg
        pitch_ratio: hoops' spacing over the least width; 0 if unknown [ratio], at least 0
        As_hoop: volume of hoops in a unit of length [area], at least 0

    Returns:
        P_allow: allowable load [force]
        A_equivalent: area of plain concrete that carries as much [area]
        in_range: 1 if steel, pitch and n are in the rule's range, else 0 [ratio]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 665-684.
    """
    _result = _solve(PROBLEM, A, As, sigma_c_allow, n, deduct_bars, rule, pitch_ratio, As_hoop)
    return cast("ShortColumnResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="short_column",
    title="Allowable central load of a short column, tied or hooped",
    notes="Short means up to 18 or 20 times the least width. As_hoop is the volume of the"
    " hoops in a unit of length. Considere's rule takes A as the core inside the "
    "hoops. The Prussian and Austrian rules set n = 15, and the Swiss rule n = 10, "
    "whatever n is given. The rules are historical and empirical.",
    source="Theory of calculation, eqs. 665-684",
    digest="8cce9144baaa1718",
    module=__name__,
    solver=_solve_named,
    result=ShortColumnResult,
    inputs=(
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
            default=0.0,
            rare=True,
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
            rare=True,
        ),
        _problem.Input(
            name="As_hoop",
            dimension="area",
            meaning="volume of hoops in a unit of length",
            domain="at least 0",
            default=0.0,
            rare=True,
        ),
    ),
    outputs=(
        _problem.Output(
            name="P_allow",
            dimension="force",
            meaning="allowable load",
        ),
        _problem.Output(
            name="A_equivalent",
            dimension="area",
            meaning="area of plain concrete that carries as much",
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
            "As_hoop must be a finite number",
            ("As_hoop",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "As_hoop must be at least 0",
            ("As_hoop",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "hoops count only under a rule; name one",
            ("rule", "As_hoop"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "a rule for hoops needs some hoops",
            ("rule", "As_hoop"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "P_allow has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "A_equivalent has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "in_range has no finite value for these inputs",
            (),
        ),
    ),
)
