"""Gross, transformed and cracked properties, the kern, and the cracking moment."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rckern._problem import Fault
from rckern._result import Reals
from rckern._section.calls import analysis
from rckern._section.cases import Cases
from rckern._section.materials import PerMaterial, from_ratios
from rckern._section.packing import convex_hull
from rckern._section.results import CrackingMoment, Kern, SectionProperties
from rckern._section.section import Section
from rckern._status import Status
from rckern.generated.sections import geometry

Moments = tuple[Any, ...]


@analysis
@np.errstate(all="ignore")
def section_properties(
    section: Section, *, n: PerMaterial | None = None, deduct_bars: bool = False
) -> SectionProperties:
    """Area, centroid and second moments: gross, or with `n` transformed and uncracked."""
    return _properties(*_uncracked(section, n, deduct_bars))


@analysis
@np.errstate(all="ignore")
def cracked_properties(
    section: Section,
    *,
    n: PerMaterial | None = None,
    N: ArrayLike = 0,
    Mx: ArrayLike = 0,
    My: ArrayLike = 0,
    deduct_bars: bool = False,
) -> SectionProperties:
    """Properties of the transformed section without the concrete that a load stretches."""
    cases = Cases(section, from_ratios(section, n, 0, deduct_bars), N=N, Mx=Mx, My=My)
    load = list(cases.given.values())
    loaded = (load[0] != 0) | (load[1] != 0) | (load[2] != 0)
    cases.require(loaded, Fault(Status.INCONSISTENT, "give the load that cracks the section", ()))
    return _properties(
        cases, tuple(np.moveaxis(cases.solve("sections.stress", -1, load, 6).values, -1, 0))
    )


@analysis
@np.errstate(all="ignore")
def kern(section: Section, *, n: PerMaterial | None = None, deduct_bars: bool = False) -> Kern:
    """The polygon in which a compression stretches no concrete: gross, or with `n` transformed."""
    cases, moments = _uncracked(section, n, deduct_bars)
    hull = _concrete_hull(cases, gross=n is None)
    corners = geometry.kern_corner(_per_corner(moments), *hull.T, *np.roll(hull, 1, axis=0).T)
    (x, y), (x0, y0), length = corners, cases.packed.origin, cases.packed.length
    return cases.result(Kern, x=x0 + x * length, y=y0 + y * length)


@analysis
@np.errstate(all="ignore")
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
    cases, moments = _uncracked(section, n, deduct_bars, fct=fct, N=N, angle=angle, sign=sign)
    cases.require(
        cases.given["fct"] >= 0, Fault(Status.OUT_OF_RANGE, "fct must be at least 0", ("fct",))
    )
    fct, N, angle, sign = (value[..., None] for value in cases.given.values())
    length = cases.packed.length
    cos, sin = sign * np.cos(angle), sign * np.sin(angle)
    x, y, modulus = _concrete_corners(cases, gross=n is None)
    fct = fct / modulus
    axial, bending, moment = geometry.cracking(
        _per_corner(moments), x, y, N / length**2, cos, sin, fct
    )
    cracked = Fault(Status.NO_EQUILIBRIUM, "N alone cracks the section", ("N", "fct"))
    cases.require((axial >= -fct).all(axis=-1), cracked)
    least = np.where(bending < 0, moment, np.inf).min(axis=-1)
    cases.require(np.isfinite(least), Fault(Status.UNVERIFIED, "no moment cracks the concrete", ()))
    return cases.result(CrackingMoment, M=sign[..., 0] * least * length**3 + 0.0)


def _uncracked(
    section: Section, n: PerMaterial | None, deduct: bool, **numbers: object
) -> tuple[Cases, Moments]:
    materials = from_ratios(section, 1.0 if n is None else n, 1, deduct)
    cases = Cases(section, materials, **numbers)
    if n is None:
        return cases, tuple(cases.packed.gross)
    total: Any = np.zeros(6)
    for modulus, pieces in zip(_moduli(cases), cases.packed.pieces, strict=True):
        total = total + np.multiply.outer(modulus, pieces.moments())
    return cases, tuple(np.moveaxis(total, -1, 0))


def _moduli(cases: Cases) -> list[Any]:
    laws = zip(cases.materials.declared, cases.materials.constants, strict=True)
    return [law.pieces[-1][1](constants, 0.0)[1] for law, constants in laws]


def _concrete_corners(cases: Cases, gross: bool) -> tuple[Reals, Reals, Any]:
    """Their x and y, and the modulus at each, since a stiffer concrete cracks sooner."""
    if gross:
        x, y = _concrete_hull(cases, gross).T
        return x, y, 1.0
    parts = zip(cases.section._parts, cases.packed.pieces, _moduli(cases), strict=True)
    own = [(pieces.hull, modulus) for part, pieces, modulus in parts if part.kind == "concrete"]
    x, y = np.vstack([hull for hull, _ in own]).T
    moduli = np.stack(np.broadcast_arrays(*(modulus for _, modulus in own)), axis=-1)
    return x, y, moduli.repeat([len(hull) for hull, _ in own], axis=-1)


def _properties(cases: Cases, moments: Moments) -> SectionProperties:
    area, x, y, *second = geometry.central_moments(moments)
    (x0, y0), length = cases.packed.origin, cases.packed.length
    Ixx, Iyy, Ixy = (each * length**4 for each in second)
    # What is only rounding would give a square or a circle principal axes at random.
    noise = 1e-13 * (Ixx + Iyy)
    Ixy, Iyy = np.where(abs(Ixy) < noise, 0.0, Ixy), np.where(abs(Ixx - Iyy) < noise, Ixx, Iyy)
    I_major, I_minor, major_angle = geometry.principal_moments(Ixx, Iyy, Ixy)
    return cases.result(
        SectionProperties,
        area=area * length**2,
        x_centroid=x0 + x * length,
        y_centroid=y0 + y * length,
        Ixx=Ixx,
        Iyy=Iyy,
        Ixy=Ixy,
        I_major=I_major,
        I_minor=I_minor,
        major_angle=major_angle,
    )


def _per_corner(moments: Moments) -> Moments:
    return tuple(np.asarray(each)[..., None] for each in moments)


def _concrete_hull(cases: Cases, gross: bool) -> Reals:
    pairs = zip(cases.section._parts, cases.packed.pieces, strict=True)
    hulls = [pieces.hull for part, pieces in pairs if gross or part.kind == "concrete"]
    return convex_hull(np.vstack(hulls))
