"""The function `encased_stress`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/sections/encased_stress.py. Do not edit.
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


class EncasedStressRegime(IntEnum):
    NONE = 0
    """the case was not solved"""
    UNLOADED = 1
    """no load, no stress"""
    UNCRACKED = 2
    """the whole section is compressed"""
    CRACKED_SAGGING_FLANGE = 3
    """top compressed, axis in the flange"""
    CRACKED_SAGGING_WEB = 4
    """top compressed, axis in the web"""
    CRACKED_HOGGING_WEB = 5
    """bottom compressed, axis in the web"""
    CRACKED_HOGGING_FLANGE = 6
    """bottom compressed, axis in the flange"""
    TIE = 7
    """tension right through the one layer"""
    ALL_TENSION = 8
    """the whole section is stretched"""


@dataclass(frozen=True, eq=False)
class EncasedStressResult(Result, Generic[Real, Code]):
    """What `encased_stress` returns."""

    x: Real
    sigma_c: Real
    sigma_s_bot: Real
    sigma_s_top: Real
    sigma_ct: Real
    sigma_s_min: Real
    sigma_s_max: Real
    regime: Code
    status: Code

    Regime: ClassVar[type[EncasedStressRegime]] = EncasedStressRegime


@overload
def encased_stress(
    *,
    b: float,
    h: float,
    b_flange: float = 0,
    h_flange: float = 0,
    As_bot: float,
    a_bot: float,
    As_top: float = 0,
    a_top: float = 0,
    n: float,
    N: float = 0,
    M: float,
    n_tension: float = 0,
    deduct_bars: bool = False,
    M_bare: float = 0,
    I_bot: float = 0,
    outer_bot: float = 0,
    inner_bot: float = 0,
    I_top: float = 0,
    outer_top: float = 0,
    inner_top: float = 0,
) -> EncasedStressResult[float, int]: ...
@overload
def encased_stress(
    *,
    b: ArrayLike,
    h: ArrayLike,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    As_bot: ArrayLike,
    a_bot: ArrayLike,
    As_top: ArrayLike = 0,
    a_top: ArrayLike = 0,
    n: ArrayLike,
    N: ArrayLike = 0,
    M: ArrayLike,
    n_tension: ArrayLike = 0,
    deduct_bars: ArrayLike = False,
    M_bare: ArrayLike = 0,
    I_bot: ArrayLike = 0,
    outer_bot: ArrayLike = 0,
    inner_bot: ArrayLike = 0,
    I_top: ArrayLike = 0,
    outer_top: ArrayLike = 0,
    inner_top: ArrayLike = 0,
) -> EncasedStressResult[Reals, Codes]: ...
def encased_stress(
    *,
    b: ArrayLike,
    h: ArrayLike,
    b_flange: ArrayLike = 0,
    h_flange: ArrayLike = 0,
    As_bot: ArrayLike,
    a_bot: ArrayLike,
    As_top: ArrayLike = 0,
    a_top: ArrayLike = 0,
    n: ArrayLike,
    N: ArrayLike = 0,
    M: ArrayLike,
    n_tension: ArrayLike = 0,
    deduct_bars: ArrayLike = False,
    M_bare: ArrayLike = 0,
    I_bot: ArrayLike = 0,
    outer_bot: ArrayLike = 0,
    inner_bot: ArrayLike = 0,
    I_top: ArrayLike = 0,
    outer_top: ArrayLike = 0,
    inner_top: ArrayLike = 0,
) -> EncasedStressResult[Any, Any]:
    """
    Elastic stresses in a rectangle or T with rolled steel sections, shored or unshored.

    Compression is positive, in the steel too. M > 0 compresses the top, and is taken about the
    centroid of the gross concrete. Use any one consistent system of units. Unshored, give the
    moment that acts before the concrete has set as M_bare, and the rest as M; the sections then
    bend each about its own axis. With deduct_bars a section displaces concrete if its centroid is
    compressed; Section with regions is exact. In the names of the regimes, a rectangle is all
    flange.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width, or that of the web [length], greater than 0
        h: overall height [length], greater than 0
        b_flange: overall width of the flange; 0 for none [length], at least 0
        h_flange: thickness of the flange [length], at least 0
        As_bot: area of the bottom steel [area], at least 0
        a_bot: bottom face to the bottom steel's centroid [length], at least 0
        As_top: area of the top steel [area], at least 0
        a_top: top face to the top steel's centroid [length], at least 0
        n: modular ratio Es / Ec [ratio], greater than 0
        N: axial force, compression positive [force]
        M: bending moment, positive when it compresses the top [moment]
        n_tension: n', the concrete's modulus in tension over that in compression [ratio], at least
            0 and at most 1
        deduct_bars: whether the bars displace concrete [ratio], true or false
        M_bare: moment that the steel carries alone [moment]
        I_bot: second moment of the bottom steel about its own centroid [length^4], at least 0
        outer_bot: from that centroid to its fibre nearest the bottom face [length], at least 0
        inner_bot: from that centroid to its opposite fibre [length], at least 0
        I_top: second moment of the top steel about its own centroid [length^4], at least 0
        outer_top: from that centroid to its fibre nearest the top face [length], at least 0
        inner_top: from that centroid to its opposite fibre [length], at least 0

    Returns:
        x: depth of the neutral axis from the more compressed face; infinite under uniform strain
            [length]
        sigma_c: greatest concrete compression [stress]
        sigma_s_bot: stress in the bottom steel, tension negative; NaN if there is none [stress]
        sigma_s_top: stress in the top steel, tension negative; NaN if there is none [stress]
        sigma_ct: greatest concrete tension, negative; 0 unless n_tension is given [stress]
        sigma_s_min: least stress in any steel fibre: the greatest tension [stress]
        sigma_s_max: greatest stress in any steel fibre [stress]
        regime: a value of the result's `Regime`
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 601-623 and 771-787.
    """
    _result = _solve(
        PROBLEM, b, h, b_flange, h_flange, As_bot, a_bot, As_top, a_top, n, N, M, n_tension,
        deduct_bars, M_bare, I_bot, outer_bot, inner_bot, I_top, outer_top, inner_top
    )
    return cast("EncasedStressResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="encased_stress",
    title="Elastic stresses in a rectangle or T with rolled steel sections, shored or "
    "unshored",
    notes="Compression is positive, in the steel too. M > 0 compresses the top, and is "
    "taken about the centroid of the gross concrete. Use any one consistent system "
    "of units. Unshored, give the moment that acts before the concrete has set as "
    "M_bare, and the rest as M; the sections then bend each about its own axis. "
    "With deduct_bars a section displaces concrete if its centroid is compressed; "
    "Section with regions is exact. In the names of the regimes, a rectangle is all"
    " flange.",
    source="Theory of calculation, eqs. 601-623 and 771-787",
    digest="73167ce0c03612f7",
    module=__name__,
    solver=_solve_named,
    result=EncasedStressResult,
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
            name="As_bot",
            dimension="area",
            meaning="area of the bottom steel",
            domain="at least 0",
        ),
        _problem.Input(
            name="a_bot",
            dimension="length",
            meaning="bottom face to the bottom steel's centroid",
            domain="at least 0",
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
            name="n",
            dimension="ratio",
            meaning="modular ratio Es / Ec",
            domain="greater than 0",
        ),
        _problem.Input(
            name="N",
            dimension="force",
            meaning="axial force, compression positive",
            domain="",
            default=0.0,
        ),
        _problem.Input(
            name="M",
            dimension="moment",
            meaning="bending moment, positive when it compresses the top",
            domain="",
        ),
        _problem.Input(
            name="n_tension",
            dimension="ratio",
            meaning="n', the concrete's modulus in tension over that in compression",
            domain="at least 0 and at most 1",
            default=0.0,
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
            name="M_bare",
            dimension="moment",
            meaning="moment that the steel carries alone",
            domain="",
            default=0.0,
        ),
        _problem.Input(
            name="I_bot",
            dimension="length^4",
            meaning="second moment of the bottom steel about its own centroid",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="outer_bot",
            dimension="length",
            meaning="from that centroid to its fibre nearest the bottom face",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="inner_bot",
            dimension="length",
            meaning="from that centroid to its opposite fibre",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="I_top",
            dimension="length^4",
            meaning="second moment of the top steel about its own centroid",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="outer_top",
            dimension="length",
            meaning="from that centroid to its fibre nearest the top face",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="inner_top",
            dimension="length",
            meaning="from that centroid to its opposite fibre",
            domain="at least 0",
            default=0.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="x",
            dimension="length",
            meaning="depth of the neutral axis from the more compressed face; infinite "
            "under uniform strain",
        ),
        _problem.Output(
            name="sigma_c",
            dimension="stress",
            meaning="greatest concrete compression",
        ),
        _problem.Output(
            name="sigma_s_bot",
            dimension="stress",
            meaning="stress in the bottom steel, tension negative; NaN if there is none",
        ),
        _problem.Output(
            name="sigma_s_top",
            dimension="stress",
            meaning="stress in the top steel, tension negative; NaN if there is none",
        ),
        _problem.Output(
            name="sigma_ct",
            dimension="stress",
            meaning="greatest concrete tension, negative; 0 unless n_tension is given",
        ),
        _problem.Output(
            name="sigma_s_min",
            dimension="stress",
            meaning="least stress in any steel fibre: the greatest tension",
        ),
        _problem.Output(
            name="sigma_s_max",
            dimension="stress",
            meaning="greatest stress in any steel fibre",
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
            Status.INCONSISTENT,
            "h_flange must be at most the overall height h",
            ("h", "h_flange"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "As_bot must be a finite number",
            ("As_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "As_bot must be at least 0",
            ("As_bot",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "a_bot must be a finite number",
            ("a_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "a_bot must be at least 0",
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
            "N must be a finite number",
            ("N",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "M must be a finite number",
            ("M",),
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
            "a_bot must lie inside the section: above 0 and below h",
            ("a_bot", "h"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "a_top must lie inside the section: above 0 and below h",
            ("a_top", "h"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the steel area must be less than the concrete's",
            ("b", "h", "As_bot", "As_top"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "n must be at least 1 when bars displace concrete",
            ("n", "deduct_bars"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "M_bare must be a finite number",
            ("M_bare",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "I_bot must be a finite number",
            ("I_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "I_bot must be at least 0",
            ("I_bot",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "outer_bot must be a finite number",
            ("outer_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "outer_bot must be at least 0",
            ("outer_bot",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "inner_bot must be a finite number",
            ("inner_bot",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "inner_bot must be at least 0",
            ("inner_bot",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the bottom steel must lie inside the section",
            ("h", "a_bot", "outer_bot", "inner_bot"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "I_bot must be at most As_bot outer_bot inner_bot, as in any real shape",
            ("As_bot", "I_bot", "outer_bot", "inner_bot"),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "I_top must be a finite number",
            ("I_top",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "I_top must be at least 0",
            ("I_top",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "outer_top must be a finite number",
            ("outer_top",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "outer_top must be at least 0",
            ("outer_top",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "inner_top must be a finite number",
            ("inner_top",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "inner_top must be at least 0",
            ("inner_top",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the top steel must lie inside the section",
            ("h", "a_top", "outer_top", "inner_top"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "I_top must be at most As_top outer_top inner_top, as in any real shape",
            ("As_top", "I_top", "outer_top", "inner_top"),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "M_bare needs steel with an inertia of its own",
            ("M_bare", "I_bot", "I_top"),
        ),
        _problem.Fault(
            Status.NO_EQUILIBRIUM,
            "no equilibrium: without steel or tensile concrete, N and M must be a "
            "compression inside the section",
            ("N", "M", "As_bot", "As_top"),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "the stresses failed the equilibrium check; the inputs may be too "
            "extreme in magnitude",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x has no finite value for these inputs",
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
            "sigma_s_top has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_ct has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_min has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_max has no finite value for these inputs",
            (),
        ),
    ),
    regimes=(
        _problem.Regime(
            EncasedStressRegime.UNLOADED,
            "no load, no stress",
        ),
        _problem.Regime(
            EncasedStressRegime.UNCRACKED,
            "the whole section is compressed",
        ),
        _problem.Regime(
            EncasedStressRegime.CRACKED_SAGGING_FLANGE,
            "top compressed, axis in the flange",
        ),
        _problem.Regime(
            EncasedStressRegime.CRACKED_SAGGING_WEB,
            "top compressed, axis in the web",
        ),
        _problem.Regime(
            EncasedStressRegime.CRACKED_HOGGING_WEB,
            "bottom compressed, axis in the web",
        ),
        _problem.Regime(
            EncasedStressRegime.CRACKED_HOGGING_FLANGE,
            "bottom compressed, axis in the flange",
        ),
        _problem.Regime(
            EncasedStressRegime.TIE,
            "tension right through the one layer",
        ),
        _problem.Regime(
            EncasedStressRegime.ALL_TENSION,
            "the whole section is stretched",
        ),
    ),
)
