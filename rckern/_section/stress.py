"""Stresses under given loads, and the loads that give allowable stresses."""

import numpy as np
from numpy.typing import ArrayLike

from rckern._section.calls import analysis
from rckern._section.cases import Cases
from rckern._section.materials import Laws, PerMaterial, check_keys, from_either, pick
from rckern._section.results import AllowableLoad, SectionStress
from rckern._section.section import Section
from rckern._section.strength import CAPACITY_OUTPUTS
from rckern.generated.sections import layout


@analysis
def section_stress(
    section: Section,
    *,
    n: PerMaterial | None = None,
    N: ArrayLike = 0,
    Mx: ArrayLike = 0,
    My: ArrayLike = 0,
    n_tension: ArrayLike = 0,
    concrete: Laws | None = None,
    steel: Laws | None = None,
    deduct_bars: bool = False,
) -> SectionStress:
    """Stresses and neutral axis under axial force and biaxial bending.

    Give `n` for the cracked elastic section, or `concrete` and `steel` for any laws. A load that
    takes a law past its limit strain has no answer.
    """
    materials = from_either(section, n, n_tension, concrete, steel, deduct_bars)
    cases = Cases(section, materials, N=N, Mx=Mx, My=My)
    count, bars = len(section.materials), len(section.bars)
    values = cases.solve(
        "sections.stress", bars, list(cases.given.values()), 7 + 2 * count + bars
    ).values
    if concrete is None:
        values[..., 3:6] = np.nan  # The solver's strains are multiplied by the unknown Ec.
    names = ("sigma_c", "x", "axis_angle", "eps_0", "curvature_x", "curvature_y", "residual")
    return cases.result(
        SectionStress,
        **{name: values[..., index] for index, name in enumerate(names)},
        sigma_max=values[..., 7 : 7 + count],
        sigma_min=values[..., 7 + count : 7 + 2 * count],
        sigma_s=values[..., 7 + 2 * count :],
    )


@analysis
def allowable_load(
    section: Section,
    *,
    sigma_c_allow: PerMaterial,
    sigma_s_allow: PerMaterial | None = None,
    n: PerMaterial | None = None,
    N: ArrayLike = 0,
    Mx: ArrayLike = 0,
    My: ArrayLike = 0,
    n_tension: ArrayLike = 0,
    concrete: Laws | None = None,
    steel: Laws | None = None,
    deduct_bars: bool = False,
) -> AllowableLoad:
    """The factor on N, Mx and My together at which an allowable stress is first reached.

    Materials are given as for `section_stress`. Both allowable stresses are positive, and the
    steel's holds in tension and compression. If a limit strain comes first, the factor is that
    of the ultimate load.
    """
    materials = from_either(section, n, n_tension, concrete, steel, deduct_bars)
    check_keys("sigma_c_allow", sigma_c_allow, section, "concrete")
    check_keys("sigma_s_allow", sigma_s_allow, section, "steel")
    picked = [
        pick("sigma_s_allow", sigma_s_allow, part)
        if part.kind == "steel"
        else pick("sigma_c_allow", sigma_c_allow, part)
        for part in section._parts
    ]
    cases = Cases(section, materials, N=N, Mx=Mx, My=My, **dict(picked))
    given = cases.given
    allowable = [
        (-given[name] if part.kind == "steel" else -np.inf, given[name])
        for part, (name, _) in zip(section._parts, picked, strict=True)
    ]
    load = [given["N"], given["Mx"], given["My"]]
    solved = cases.solve(
        "sections.capacity", layout.PROPORTIONAL, load, CAPACITY_OUTPUTS, allowable=allowable
    )
    return cases.result(AllowableLoad, solved, factor=solved.values[..., 0])
