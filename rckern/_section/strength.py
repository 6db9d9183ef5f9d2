"""Moment against curvature, the ultimate moment, and utilisation."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from rckern._section.calls import analysis
from rckern._section.cases import Cases
from rckern._section.materials import Laws, from_laws
from rckern._section.results import MomentCurvature, UltimateMoment, Utilisation
from rckern._section.section import Section
from rckern._status import CaseError
from rckern.generated.sections import layout

Hold = Literal["axis", "moment"]

CAPACITY_OUTPUTS = 10
M, AXIAL_FORCE, MX, MY = range(4)
"""The first of the capacity solver's outputs."""


@analysis
def moment_curvature(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    N: ArrayLike = 0,
    points: int = 50,
    angle: ArrayLike = 0,
    sign: ArrayLike = 1,
    hold: Hold = "axis",
    deduct_bars: bool = False,
) -> MomentCurvature:
    """Moment against curvature under a constant N, from zero exactly to the first limit strain.

    First yield is one of the points. By default the neutral axis keeps its direction, which
    takes a cross moment in an unsymmetric section; with hold="moment" the axis turns instead.
    """
    materials = from_laws(section, concrete, steel, deduct_bars, at_limit=False)
    cases = Cases(section, materials, N=N, angle=angle, sign=sign)
    names = ("curvature", "M", "curvature_cross", "M_cross", "eps_0", "eps_c", "eps_s")
    inputs = list(cases.given.values())
    solved = cases.solve("sections.curve", bending(hold), inputs, 2 + len(names) * points)
    values = solved.values
    return cases.result(
        MomentCurvature,
        solved,
        curvature_yield=values[..., 0],
        M_yield=values[..., 1],
        **{
            name: values[..., 2 + i * points : 2 + (i + 1) * points] for i, name in enumerate(names)
        },
    )


@analysis
def ultimate_moment(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    N: ArrayLike = 0,
    angle: ArrayLike = 0,
    sign: ArrayLike = 1,
    hold: Hold = "moment",
    deduct_bars: bool = False,
) -> UltimateMoment:
    """The greatest moment under a constant N, up to the first limit strain.

    By default the moment acts along `angle`, and the neutral axis is found; with hold="axis" the
    curvature does. With sign=-1 this is the least moment.
    """
    materials = from_laws(section, concrete, steel, deduct_bars)
    cases = Cases(section, materials, N=N, angle=angle, sign=sign)
    solved = cases.solve(
        "sections.capacity", bending(hold), list(cases.given.values()), CAPACITY_OUTPUTS
    )
    names = ("M", "", "Mx", "My", "x", "curvature", "axis_angle", "eps_0", "eps_c", "eps_s")
    fields = {name: solved.values[..., index] for index, name in enumerate(names) if name}
    return cases.result(UltimateMoment, solved, **fields)


@analysis
def utilisation(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    N: ArrayLike = 0,
    Mx: ArrayLike = 0,
    My: ArrayLike = 0,
    deduct_bars: bool = False,
) -> Utilisation:
    """A load over the ultimate load that has the same eccentricities. Above 1 is too much."""
    cases = Cases(section, from_laws(section, concrete, steel, deduct_bars), N=N, Mx=Mx, My=My)
    solved = cases.solve(
        "sections.capacity", layout.PROPORTIONAL, list(cases.given.values()), CAPACITY_OUTPUTS
    )
    values = solved.values
    return cases.result(
        Utilisation,
        solved,
        utilisation=np.reciprocal(values[..., 0]),
        N_ultimate=values[..., AXIAL_FORCE],
        Mx_ultimate=values[..., MX],
        My_ultimate=values[..., MY],
    )


def bending(hold: object) -> int:
    if not isinstance(hold, str) or hold not in ("axis", "moment"):
        raise CaseError(f'hold must be "axis" or "moment", not {hold!r:.40}')
    return layout.FREE_BENDING if hold == "moment" else layout.BENDING
