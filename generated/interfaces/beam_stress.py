"""The function `beam_stress`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/beams/beam_stress.py. Do not edit.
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
class BeamStressResult(Result, Generic[Real, Code]):
    """What `beam_stress` returns."""

    x: Real
    lever_arm: Real
    I: Real
    sigma_c: Real
    sigma_s_bot: Real
    sigma_s_outer: Real
    sigma_s_top: Real
    sigma_ct: Real
    status: Code


@overload
def beam_stress(
    *,
    b: float,
    h: float,
    As_bot: float,
    a_bot: float,
    As_top: float = 0,
    a_top: float = 0,
    b_flange: float = 0,
    h_flange: float = 0,
    ignore_web: bool = False,
    flange_below: bool = False,
    n: float,
    n_tension: float = 0,
    deduct_bars: bool = False,
    outer_offset: float = 0,
    M: float,
) -> BeamStressResult[float, int]: ...
@overload
def beam_stress(
    *,
    b: ArrayLike,
    h: ArrayLike,
    As_bot: ArrayLike,
    a_bot: ArrayLike,
    As_top: ArrayLike = 0,
    a_top: ArrayLike = 0,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    ignore_web: ArrayLike = False,
    flange_below: ArrayLike = False,
    n: ArrayLike,
    n_tension: ArrayLike = 0,
    deduct_bars: ArrayLike = False,
    outer_offset: ArrayLike = 0,
    M: ArrayLike,
) -> BeamStressResult[Reals, Codes]: ...
def beam_stress(
    *,
    b: ArrayLike,
    h: ArrayLike,
    As_bot: ArrayLike,
    a_bot: ArrayLike,
    As_top: ArrayLike = 0,
    a_top: ArrayLike = 0,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    ignore_web: ArrayLike = False,
    flange_below: ArrayLike = False,
    n: ArrayLike,
    n_tension: ArrayLike = 0,
    deduct_bars: ArrayLike = False,
    outer_offset: ArrayLike = 0,
    M: ArrayLike,
) -> BeamStressResult[Any, Any]:
    """
    Bending stresses, lever arm and stiffness of a rectangle or T.

    M compresses the top; turn a support section over. Without b_flange and h_flange the section is
    a rectangle. Stresses that are found are positive in compression, and allowable ones are all
    given as positive. Use any one consistent system of units.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width, or that of the web [length], greater than 0
        h: overall height [length], greater than 0
        As_bot: area of the bottom steel [area], greater than 0
        a_bot: bottom face to the bottom steel's centroid [length], greater than 0
        As_top: area of the top steel [area], at least 0
        a_top: top face to the top steel's centroid [length], at least 0
        b_flange: overall width of the flange; 0 for none [length], at least 0
        h_flange: thickness of the flange [length], at least 0
        ignore_web: whether to leave out the compression in the web [ratio], true or false
        flange_below: whether the flange is at the bottom, in tension [ratio], true or false
        n: modular ratio Es / Ec [ratio], greater than 0
        n_tension: n', the concrete's modulus in tension over that in compression [ratio], at least
            0 and at most 1
        deduct_bars: whether the bars displace concrete [ratio], true or false
        outer_offset: from the bottom steel's centroid down to its outermost row or fibre [length],
            at least 0
        M: bending moment [moment], at least 0

    Returns:
        x: depth of the neutral axis [length]
        lever_arm: from the compression to the tension [length]
        I: second moment of the transformed section, in concrete [length^4]
        sigma_c: greatest concrete compression [stress]
        sigma_s_bot: stress at the bottom steel's centroid [stress]
        sigma_s_outer: and at its outer row [stress]
        sigma_s_top: stress in the top steel; NaN if there is none [stress]
        sigma_ct: greatest concrete tension, negative [stress]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, ch. 2-5.
    """
    _result = _solve(
        PROBLEM, b, h, As_bot, a_bot, As_top, a_top, b_flange, h_flange, ignore_web, flange_below,
        n, n_tension, deduct_bars, outer_offset, M
    )
    return cast("BeamStressResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="beam_stress",
    title="Bending stresses, lever arm and stiffness of a rectangle or T",
    notes="M compresses the top; turn a support section over. Without b_flange and "
    "h_flange the section is a rectangle. Stresses that are found are positive in "
    "compression, and allowable ones are all given as positive. Use any one "
    "consistent system of units.",
    source="Theory of calculation, ch. 2-5",
    digest="f34e5b782e07498f",
    module=__name__,
    solver=_solve_named,
    result=BeamStressResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width, or that of the web",
            domain="greater than 0",
        ),
        _problem.Input(
            name="h",
            dimension="length",
            meaning="overall height",
            domain="greater than 0",
        ),
        _problem.Input(
            name="As_bot",
            dimension="area",
            meaning="area of the bottom steel",
            domain="greater than 0",
        ),
        _problem.Input(
            name="a_bot",
            dimension="length",
            meaning="bottom face to the bottom steel's centroid",
            domain="greater than 0",
        ),
        _problem.Input(
            name="As_top",
            dimension="area",
            meaning="area of the top steel",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="a_top",
            dimension="length",
            meaning="top face to the top steel's centroid",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="b_flange",
            dimension="length",
            meaning="overall width of the flange; 0 for none",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="h_flange",
            dimension="length",
            meaning="thickness of the flange",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="ignore_web",
            dimension="ratio",
            meaning="whether to leave out the compression in the web",
            domain="true or false",
            default=0.0,
            switch=True,
        ),
        _problem.Input(
            name="flange_below",
            dimension="ratio",
            meaning="whether the flange is at the bottom, in tension",
            domain="true or false",
            default=0.0,
            switch=True,
            rare=True,
        ),
        _problem.Input(
            name="n",
            dimension="ratio",
            meaning="modular ratio Es / Ec",
            domain="greater than 0",
        ),
        _problem.Input(
            name="n_tension",
            dimension="ratio",
            meaning="n', the concrete's modulus in tension over that in compression",
            domain="at least 0 and at most 1",
            default=0.0,
            rare=True,
        ),
        _problem.Input(
            name="deduct_bars",
            dimension="ratio",
            meaning="whether the bars displace concrete",
            domain="true or false",
            default=0.0,
            switch=True,
            rare=True,
        ),
        _problem.Input(
            name="outer_offset",
            dimension="length",
            meaning="from the bottom steel's centroid down to its outermost row or fibre",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="M",
            dimension="moment",
            meaning="bending moment",
            domain="at least 0",
        ),
    ),
    outputs=(
        _problem.Output(
            name="x",
            dimension="length",
            meaning="depth of the neutral axis",
        ),
        _problem.Output(
            name="lever_arm",
            dimension="length",
            meaning="from the compression to the tension",
        ),
        _problem.Output(
            name="I",
            dimension="length^4",
            meaning="second moment of the transformed section, in concrete",
        ),
        _problem.Output(
            name="sigma_c",
            dimension="stress",
            meaning="greatest concrete compression",
        ),
        _problem.Output(
            name="sigma_s_bot",
            dimension="stress",
            meaning="stress at the bottom steel's centroid",
        ),
        _problem.Output(
            name="sigma_s_outer",
            dimension="stress",
            meaning="and at its outer row",
        ),
        _problem.Output(
            name="sigma_s_top",
            dimension="stress",
            meaning="stress in the top steel; NaN if there is none",
        ),
        _problem.Output(
            name="sigma_ct",
            dimension="stress",
            meaning="greatest concrete tension, negative",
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
            "h must be a finite number",
            ("h",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "h must be greater than 0",
            ("h",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "As_bot must be a finite number",
            ("As_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "As_bot must be greater than 0",
            ("As_bot",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "a_bot must be a finite number",
            ("a_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a_bot must be greater than 0",
            ("a_bot",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "As_top must be a finite number",
            ("As_top",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "As_top must be at least 0",
            ("As_top",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "a_top must be a finite number",
            ("a_top",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a_top must be at least 0",
            ("a_top",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "b_flange must be a finite number",
            ("b_flange",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "b_flange must be at least 0",
            ("b_flange",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "h_flange must be a finite number",
            ("h_flange",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "h_flange must be at least 0",
            ("h_flange",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "a flange needs both h_flange and a b_flange of at least the web's "
            "width b",
            ("b", "b_flange", "h_flange"),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "ignore_web must be true or false",
            ("ignore_web",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "ignore_web needs a flange",
            ("h_flange", "ignore_web"),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "flange_below must be true or false",
            ("flange_below",),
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
            Status.NOT_FINITE,
            "n_tension must be a finite number",
            ("n_tension",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "n_tension must be at least 0 and at most 1",
            ("n_tension",),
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
            Status.INCONSISTENT,
            "a_bot and a_top must together be less than h",
            ("h", "a_bot", "a_top"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "As_top needs an a_top above 0",
            ("As_top", "a_top"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "h_flange must be less than the overall height h",
            ("h", "h_flange"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "flange_below needs a flange",
            ("h_flange", "flange_below"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "ignore_web cannot go with flange_below",
            ("flange_below",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the steel area must be less than the concrete's",
            ("h", "As_bot", "As_top"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "outer_offset must be a finite number",
            ("outer_offset",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "outer_offset must be at least 0",
            ("outer_offset",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "outer_offset must be at most a_bot",
            ("a_bot", "outer_offset"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "M must be a finite number",
            ("M",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "M must be at least 0",
            ("M",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the bottom steel must lie below the neutral axis",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "lever_arm has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "I has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_c has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_bot has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_outer has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_top has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_ct has no finite value for these inputs",
            (),
        ),
    ),
)
