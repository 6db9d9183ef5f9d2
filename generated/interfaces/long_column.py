"""The function `long_column`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/columns/long_column.py. Do not edit.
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
class LongColumnResult(Result, Generic[Real, Code]):
    """What `long_column` returns."""

    r: Real
    slenderness: Real
    P_critical: Real
    P_short: Real
    P_euler: Real
    P_rankine: Real
    P_line: Real
    in_range: Real
    status: Code


@overload
def long_column(
    *,
    A: float,
    As: float,
    I_c: float,
    I_s: float,
    length: float,
    ends: str,
    fc: float,
    Ec: float,
    safety: float,
    n: float,
    deduct_bars: bool = False,
    rule: str = "none",
    pitch_ratio: float = 0,
    As_hoop: float = 0,
) -> LongColumnResult[float, int]: ...
@overload
def long_column(
    *,
    A: ArrayLike,
    As: ArrayLike,
    I_c: ArrayLike,
    I_s: ArrayLike,
    length: ArrayLike,
    ends: ArrayLike,
    fc: ArrayLike,
    Ec: ArrayLike,
    safety: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    rule: ArrayLike = "none",
    pitch_ratio: ArrayLike = 0,
    As_hoop: ArrayLike = 0,
) -> LongColumnResult[Reals, Codes]: ...
def long_column(
    *,
    A: ArrayLike,
    As: ArrayLike,
    I_c: ArrayLike,
    I_s: ArrayLike,
    length: ArrayLike,
    ends: ArrayLike,
    fc: ArrayLike,
    Ec: ArrayLike,
    safety: ArrayLike,
    n: ArrayLike,
    deduct_bars: ArrayLike = False,
    rule: ArrayLike = "none",
    pitch_ratio: ArrayLike = 0,
    As_hoop: ArrayLike = 0,
) -> LongColumnResult[Any, Any]:
    """
    Allowable central load of a long column by Euler, Rankine and the straight line.

    All three take the column as straight and uncracked, without creep; pinned_column does not.
    Hoops raise only the crushing load, and so do not enter the straight line. As_hoop is the volume
    of the hoops in a unit of length. Considere's rule takes A as the core inside the hoops. The
    Prussian and Austrian rules set n = 15, and the Swiss rule n = 10, whatever n is given. The
    rules are historical and empirical.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        A: gross area of the concrete [area], greater than 0
        As: area of all the straight bars [area], at least 0
        I_c: least second moment of the gross concrete [length^4], greater than 0
        I_s: second moment of the steel about the same axis [length^4], at least 0
        length: length between the ends [length], greater than 0
        ends: how the ends are held, one of pinned, fixed_pinned, fixed_free, fixed
        fc: crushing strength of the concrete [stress], greater than 0
        Ec: its modulus [stress], greater than 0
        safety: factor of safety; the source takes 4 to 10 [ratio], at least 1
        n: modular ratio Es / Ec [ratio], greater than 0
        deduct_bars: whether the bars displace concrete [ratio], true or false
        rule: rule for the hoops, one of none, considere, french_ties, french_spiral, prussian,
            swiss, austrian, wuerttemberg
        pitch_ratio: hoops' spacing over the least width; 0 if unknown [ratio], at least 0
        As_hoop: volume of hoops in a unit of length [area], at least 0

    Returns:
        r: radius of gyration of the transformed section [length]
        slenderness: buckling length over r [ratio]
        P_critical: elastic buckling load, with no safety [force]
        P_short: allowable load if it could not buckle [force]
        P_euler: by Euler, at most P_short [force]
        P_rankine: by Rankine [force]
        P_line: by the straight line, or Euler beyond [force]
        in_range: 1 if steel, pitch and n are in the rule's range, else 0 [ratio]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 685-716.
    """
    _result = _solve(
        PROBLEM, A, As, I_c, I_s, length, ends, fc, Ec, safety, n, deduct_bars, rule, pitch_ratio,
        As_hoop
    )
    return cast("LongColumnResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="long_column",
    title="Allowable central load of a long column by Euler, Rankine and the straight "
    "line",
    notes="All three take the column as straight and uncracked, without creep; "
    "pinned_column does not. Hoops raise only the crushing load, and so do not "
    "enter the straight line. As_hoop is the volume of the hoops in a unit of "
    "length. Considere's rule takes A as the core inside the hoops. The Prussian "
    "and Austrian rules set n = 15, and the Swiss rule n = 10, whatever n is given."
    " The rules are historical and empirical.",
    source="Theory of calculation, eqs. 685-716",
    digest="b79751e89d0b85a3",
    module=__name__,
    solver=_solve_named,
    result=LongColumnResult,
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
            name="I_c",
            dimension="length^4",
            meaning="least second moment of the gross concrete",
            domain="greater than 0",
        ),
        _problem.Input(
            name="I_s",
            dimension="length^4",
            meaning="second moment of the steel about the same axis",
            domain="at least 0",
        ),
        _problem.Input(
            name="length",
            dimension="length",
            meaning="length between the ends",
            domain="greater than 0",
        ),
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
        _problem.Input(
            name="safety",
            dimension="ratio",
            meaning="factor of safety; the source takes 4 to 10",
            domain="at least 1",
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
            name="As_hoop",
            dimension="area",
            meaning="volume of hoops in a unit of length",
            domain="at least 0",
            default=0.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="r",
            dimension="length",
            meaning="radius of gyration of the transformed section",
        ),
        _problem.Output(
            name="slenderness",
            dimension="ratio",
            meaning="buckling length over r",
        ),
        _problem.Output(
            name="P_critical",
            dimension="force",
            meaning="elastic buckling load, with no safety",
        ),
        _problem.Output(
            name="P_short",
            dimension="force",
            meaning="allowable load if it could not buckle",
        ),
        _problem.Output(
            name="P_euler",
            dimension="force",
            meaning="by Euler, at most P_short",
        ),
        _problem.Output(
            name="P_rankine",
            dimension="force",
            meaning="by Rankine",
        ),
        _problem.Output(
            name="P_line",
            dimension="force",
            meaning="by the straight line, or Euler beyond",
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
            "I_c must be a finite number",
            ("I_c",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "I_c must be greater than 0",
            ("I_c",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "I_s must be a finite number",
            ("I_s",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "I_s must be at least 0",
            ("I_s",),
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
            Status.INCONSISTENT,
            "I_s needs some steel As",
            ("As", "I_s"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "r has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "slenderness has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "P_critical has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "P_short has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "P_euler has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "P_rankine has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "P_line has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "in_range has no finite value for these inputs",
            (),
        ),
    ),
)
