"""The moment at which a section cracks."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rckern._core.records import Fault
from rckern._core.result import Reals
from rckern._core.status import Status
from rckern._section import inputs, properties
from rckern._section.analysis import UNCRACKED, analysis
from rckern._section.cases import Cases
from rckern._section.materials import PerMaterial
from rckern._section.results import SectionResult, about
from rckern._section.section import Section
from rckern.generated.formulas import geometry

FCT = inputs.limited("fct", "stress", "tensile strength of the concrete", inputs.NOT_NEGATIVE)


@dataclass(frozen=True, eq=False, kw_only=True)
class CrackingMoment(SectionResult):
    M: Any = about("moment", "moment along the angle at which the concrete's tension reaches fct")


def cracking_moment(
    section: Section,
    *,
    fct: ArrayLike,
    n: PerMaterial | None = None,
    N: ArrayLike = 0,
    angle: ArrayLike = 0,
    sign: ArrayLike = 1,
    deduct_bars: bool = False,
) -> CrackingMoment:
    """The moment along `angle` that, with N, brings the concrete's tension to `fct`.

    The section is gross, or with `n` transformed. With sign=-1 the moment is negative.
    """
    return ANALYSIS.solve(locals())


@np.errstate(all="ignore")
def _solve(cases: Cases) -> CrackingMoment:
    moments, length = properties.per_corner(properties.uncracked(cases)), cases.packed.length
    fct, N, angle, sign = (value[..., None] for value in cases.given.values())
    cos, sin = sign * np.cos(angle), sign * np.sin(angle)
    x, y, modulus = _concrete_corners(cases)
    fct = fct / modulus
    axial, bending, moment = geometry.cracking(
        moments, x, y, N / np.asarray(length)[..., None] ** 2, cos, sin, fct
    )
    cracked = Fault(Status.NO_EQUILIBRIUM, "N alone cracks the section", ("N", "fct"))
    cases.require(~(axial < -fct).any(axis=-1), cracked)
    least = np.where(bending < 0, moment, np.inf).min(axis=-1)
    cases.require(np.isfinite(least), Fault(Status.UNVERIFIED, "no moment cracks the concrete", ()))
    return cases.result(CrackingMoment, M=sign[..., 0] * least * length**3 + 0.0)


def _concrete_corners(cases: Cases) -> tuple[Reals, Reals, Any]:
    """Their x and y, and the modulus at each, since a stiffer concrete cracks sooner."""
    if cases.arguments["n"] is None:
        return *properties.hull(cases), 1.0
    parts = cases.section._parts
    own = [
        (*cases.packed.hull([other is part for other in parts]), modulus)
        for part, modulus in zip(parts, properties.moduli(cases), strict=True)
        if part.kind == "concrete"
    ]
    x, y = (np.concatenate([each[axis] for each in own], axis=-1) for axis in range(2))
    moduli = np.stack(np.broadcast_arrays(*(modulus for _, _, modulus in own)), axis=-1)
    return x, y, moduli.repeat([each[0].shape[-1] for each in own], axis=-1)


ANALYSIS = analysis(
    cracking_moment,
    result=CrackingMoment,
    materials=UNCRACKED,
    inputs=(FCT, inputs.MODULAR_RATIO, inputs.AXIAL_FORCE, inputs.ANGLE, inputs.SIGN),
    solver=_solve,
)
