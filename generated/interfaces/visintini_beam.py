"""The function `visintini_beam`, its result, and what the command line knows of it.

Written by `rckern generate` from derivations/floors/visintini_beam.py. Do not edit.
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
class VisintiniBeamResult(Result, Generic[Real, Code]):
    """What `visintini_beam` returns."""

    x: Real
    chord_force: Real
    sigma_c: Real
    sigma_s_bot: Real
    tau: Real
    tau_bond: Real
    diagonal_force: Real
    sigma_c_diagonal: Real
    sigma_s_diagonal: Real
    x_exact: Real
    sigma_c_exact: Real
    sigma_s_exact: Real
    status: Code


@overload
def visintini_beam(
    *,
    b: float,
    h_chord: float,
    lever_arm: float,
    As_bot: float,
    As_top: float = 0,
    n: float,
    M: float,
    V: float = 0,
    perimeter: float = 0,
    inclination: float = 0.7853981633974483,
    t_diagonal: float = 0,
    As_diagonal: float = 0,
) -> VisintiniBeamResult[float, int]: ...
@overload
def visintini_beam(
    *,
    b: ArrayLike,
    h_chord: ArrayLike,
    lever_arm: ArrayLike,
    As_bot: ArrayLike,
    As_top: ArrayLike = 0,
    n: ArrayLike,
    M: ArrayLike,
    V: ArrayLike = 0,
    perimeter: ArrayLike = 0,
    inclination: ArrayLike = 0.7853981633974483,
    t_diagonal: ArrayLike = 0,
    As_diagonal: ArrayLike = 0,
) -> VisintiniBeamResult[Reals, Codes]: ...
def visintini_beam(
    *,
    b: ArrayLike,
    h_chord: ArrayLike,
    lever_arm: ArrayLike,
    As_bot: ArrayLike,
    As_top: ArrayLike = 0,
    n: ArrayLike,
    M: ArrayLike,
    V: ArrayLike = 0,
    perimeter: ArrayLike = 0,
    inclination: ArrayLike = 0.7853981633974483,
    t_diagonal: ArrayLike = 0,
    As_diagonal: ArrayLike = 0,
) -> VisintiniBeamResult[Any, Any]:
    """
    Chord and diagonal stresses of a Visintini lattice beam, beside the true bending stresses.

    The method lumps the top chord at its middle, so sigma_c is a mean stress and lower than the
    true greatest one. Diagonals are pinned: concrete takes the push, and steel the pull.

    Arguments broadcast as in NumPy. A case with no answer gets NaN, a `status` above 0 and a
    `reason`; when every argument is a plain number, it raises `CaseError` instead.

    Args:
        b: width [length], greater than 0
        h_chord: thickness of the top chord [length], greater than 0
        lever_arm: from its middle to the bottom steel [length], greater than 0
        As_bot: area of the bottom steel [area], greater than 0
        As_top: steel at the middle of the top chord [area], at least 0
        n: modular ratio Es / Ec [ratio], greater than 0
        M: bending moment [moment], at least 0
        V: shear force [force], at least 0
        perimeter: of the bottom bars, for bond [length], at least 0
        inclination: of the diagonals to the chords [ratio], in radians, from -2 pi to 2 pi
        t_diagonal: thickness of a diagonal [length], at least 0
        As_diagonal: steel in a diagonal [area], at least 0

    Returns:
        x: depth of the neutral axis, by the method [length]
        chord_force: force in either chord [force]
        sigma_c: mean stress in the top chord [stress]
        sigma_s_bot: stress in the bottom steel, tension negative [stress]
        tau: shear stress if the web were solid [stress]
        tau_bond: bond stress [stress]
        diagonal_force: force in a diagonal [force]
        sigma_c_diagonal: stress in a pushed diagonal [stress]
        sigma_s_diagonal: stress in a pulled diagonal's steel [stress]
        x_exact: true depth of the neutral axis [length]
        sigma_c_exact: true greatest concrete compression [stress]
        sigma_s_exact: true steel stress, tension negative [stress]
        status: a value of `rckern.Status`; 0 is solved

    Compare: Theory of calculation, eqs. 646-653.
    """
    _result = _solve(
        PROBLEM, b, h_chord, lever_arm, As_bot, As_top, n, M, V, perimeter, inclination, t_diagonal,
        As_diagonal
    )
    return cast("VisintiniBeamResult[Any, Any]", _result)


PROBLEM = _problem.Problem(
    name="visintini_beam",
    title="Chord and diagonal stresses of a Visintini lattice beam, beside the true "
    "bending stresses",
    notes="The method lumps the top chord at its middle, so sigma_c is a mean stress and "
    "lower than the true greatest one. Diagonals are pinned: concrete takes the "
    "push, and steel the pull.",
    source="Theory of calculation, eqs. 646-653",
    digest="b14b60665980f406",
    module=__name__,
    solver=_solve_named,
    result=VisintiniBeamResult,
    inputs=(
        _problem.Input(
            name="b",
            dimension="length",
            meaning="width",
            domain="greater than 0",
        ),
        _problem.Input(
            name="h_chord",
            dimension="length",
            meaning="thickness of the top chord",
            domain="greater than 0",
        ),
        _problem.Input(
            name="lever_arm",
            dimension="length",
            meaning="from its middle to the bottom steel",
            domain="greater than 0",
        ),
        _problem.Input(
            name="As_bot",
            dimension="area",
            meaning="area of the bottom steel",
            domain="greater than 0",
        ),
        _problem.Input(
            name="As_top",
            dimension="area",
            meaning="steel at the middle of the top chord",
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
            name="M",
            dimension="moment",
            meaning="bending moment",
            domain="at least 0",
        ),
        _problem.Input(
            name="V",
            dimension="force",
            meaning="shear force",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="perimeter",
            dimension="length",
            meaning="of the bottom bars, for bond",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="inclination",
            dimension="ratio",
            meaning="of the diagonals to the chords",
            domain="in radians, from -2 pi to 2 pi",
            default=0.7853981633974483,
            angle=True,
        ),
        _problem.Input(
            name="t_diagonal",
            dimension="length",
            meaning="thickness of a diagonal",
            domain="at least 0",
            default=0.0,
        ),
        _problem.Input(
            name="As_diagonal",
            dimension="area",
            meaning="steel in a diagonal",
            domain="at least 0",
            default=0.0,
        ),
    ),
    outputs=(
        _problem.Output(
            name="x",
            dimension="length",
            meaning="depth of the neutral axis, by the method",
        ),
        _problem.Output(
            name="chord_force",
            dimension="force",
            meaning="force in either chord",
        ),
        _problem.Output(
            name="sigma_c",
            dimension="stress",
            meaning="mean stress in the top chord",
        ),
        _problem.Output(
            name="sigma_s_bot",
            dimension="stress",
            meaning="stress in the bottom steel, tension negative",
        ),
        _problem.Output(
            name="tau",
            dimension="stress",
            meaning="shear stress if the web were solid",
        ),
        _problem.Output(
            name="tau_bond",
            dimension="stress",
            meaning="bond stress",
        ),
        _problem.Output(
            name="diagonal_force",
            dimension="force",
            meaning="force in a diagonal",
        ),
        _problem.Output(
            name="sigma_c_diagonal",
            dimension="stress",
            meaning="stress in a pushed diagonal",
        ),
        _problem.Output(
            name="sigma_s_diagonal",
            dimension="stress",
            meaning="stress in a pulled diagonal's steel",
        ),
        _problem.Output(
            name="x_exact",
            dimension="length",
            meaning="true depth of the neutral axis",
        ),
        _problem.Output(
            name="sigma_c_exact",
            dimension="stress",
            meaning="true greatest concrete compression",
        ),
        _problem.Output(
            name="sigma_s_exact",
            dimension="stress",
            meaning="true steel stress, tension negative",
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
            "h_chord must be a finite number",
            ("h_chord",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "h_chord must be greater than 0",
            ("h_chord",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "lever_arm must be a finite number",
            ("lever_arm",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "lever_arm must be greater than 0",
            ("lever_arm",),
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
            "M must be a finite number",
            ("M",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "M must be at least 0",
            ("M",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "V must be a finite number",
            ("V",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "V must be at least 0",
            ("V",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "perimeter must be a finite number",
            ("perimeter",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "perimeter must be at least 0",
            ("perimeter",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "inclination must be a finite number",
            ("inclination",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "inclination must be in radians, from -2 pi to 2 pi",
            ("inclination",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "t_diagonal must be a finite number",
            ("t_diagonal",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "t_diagonal must be at least 0",
            ("t_diagonal",),
        ),
        _problem.Fault(
            Status.NOT_FINITE,
            "As_diagonal must be a finite number",
            ("As_diagonal",),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "As_diagonal must be at least 0",
            ("As_diagonal",),
        ),
        _problem.Fault(
            Status.INCONSISTENT,
            "the bottom steel must lie below the top chord",
            ("h_chord", "lever_arm"),
        ),
        _problem.Fault(
            Status.OUT_OF_RANGE,
            "inclination must be above 0 and at most a right angle, in radians",
            ("inclination",),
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
            "chord_force has no finite value for these inputs",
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
            "tau has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "tau_bond has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "diagonal_force has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_c_diagonal has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_diagonal has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "x_exact has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_c_exact has no finite value for these inputs",
            (),
        ),
        _problem.Fault(
            Status.UNVERIFIED,
            "sigma_s_exact has no finite value for these inputs",
            (),
        ),
    ),
)
