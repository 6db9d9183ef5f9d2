"""Areas and second moments, which several analyses share."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from rckern._core.canvas import Canvas
from rckern._core.result import Reals
from rckern._section.cases import Cases
from rckern._section.results import SectionResult, about
from rckern.generated.formulas import geometry

Moments = tuple[Any, ...]


@dataclass(frozen=True, eq=False, kw_only=True)
class SectionProperties(SectionResult):
    area: Any = about("area", "area")
    x_centroid: Any = about("length", "x of the centroid")
    y_centroid: Any = about("length", "y of the centroid")
    Ixx: Any = about("length^4", "integral of y^2, from the centroid")
    Iyy: Any = about("length^4", "integral of x^2, from the centroid")
    Ixy: Any = about("length^4", "integral of x y, from the centroid")
    I_major: Any = about("length^4", "greatest second moment")
    I_minor: Any = about("length^4", "least second moment")
    major_angle: Any = about("ratio", "direction of bending that has I_major, in radians")


@np.errstate(all="ignore")
def uncracked(cases: Cases) -> Moments:
    """Gross, or with `n` transformed."""
    if cases.arguments["n"] is None:
        return tuple(cases.packed.gross)
    parts = list(zip(moduli(cases), cases.packed.moments, strict=True))
    return tuple(sum(modulus * own[index] for modulus, own in parts) for index in range(6))


def moduli(cases: Cases) -> list[Any]:
    laws = zip(cases.materials.declared, cases.materials.constants, strict=True)
    return [law.pieces[-1][1](constants, 0.0)[1] for law, constants in laws]


@np.errstate(all="ignore")
def about_centroid(cases: Cases, moments: Moments) -> SectionProperties:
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


def per_corner(moments: Moments) -> Moments:
    return tuple(np.asarray(each)[..., None] for each in moments)


def hull(cases: Cases) -> tuple[Reals, Reals]:
    """Of the concrete; in the gross section, regions of steel count as concrete."""
    gross = cases.arguments["n"] is None
    return cases.packed.hull([gross or part.kind == "concrete" for part in cases.section._parts])


def picture(canvas: Canvas) -> Any:
    if panel := canvas.outline("the centroid"):
        panel.draw(canvas.result.x_centroid, canvas.result.y_centroid, "+", markersize=14)
    return panel and panel.done()
