"""What the analyses of a column return. Each field starts with the axes of the cases."""

from dataclasses import dataclass
from typing import Any

from rckern._section.results import LimitResult, SectionResult, about

ENDING = "what ends the path"


@dataclass(frozen=True, eq=False, kw_only=True)
class Cantilever(LimitResult):
    """`failure` is what governs Q_max, and `material` the one that ends the path."""

    Q: Any = about("force", "force across the tip", "point")
    deflection: Any = about("length", "deflection of the tip", "point")
    M: Any = about("moment", "moment at the base", "point")
    curvature: Any = about("1/length", "curvature at the base", "point")
    eps_c: Any = about("ratio", "greatest strain in the base's concrete", "point")
    eps_s: Any = about("ratio", "least strain in the base's steel, tension negative", "point")
    Q_max: Any = about("force", "greatest tip force")
    deflection_peak: Any = about("length", "deflection under Q_max")
    ending: Any = about("failure", ENDING)


@dataclass(frozen=True, eq=False, kw_only=True)
class DeflectionCurves(SectionResult):
    count: Any = about("ratio", "how many shapes are in equilibrium")
    stable: Any = about("ratio", "1 if each shape is stable and 0 if not; NaN if absent", "shape")
    x: Any = about("length", "height above the base", "point")
    deflection: Any = about("length", "deflection of each shape", "shape point")
    M: Any = about("moment", "moment along each shape", "shape point")
    offset: Any = about("length", "distance of each curve from the line of P", "curve point")


@dataclass(frozen=True, eq=False, kw_only=True)
class FailureMap(LimitResult):
    length: Any = about("length", "the cantilever's length")
    P: Any = about("force", "its axial force")
    Q_max: Any = about("force", "greatest tip force; 0 if P alone is too much")
    deflection_peak: Any = about("length", "deflection under Q_max")
    border: Any = about("ratio", "slenderness above which instability governs, at this stress")


@dataclass(frozen=True, eq=False, kw_only=True)
class PinnedColumn(LimitResult):
    """`failure` is what governs P_max, and `material` the one that ends the path."""

    P: Any = about("force", "axial force", "point")
    deflection: Any = about("length", "greatest deflection, without the bow", "point")
    M: Any = about("moment", "moment at the section nearest to failing", "point")
    curvature: Any = about("1/length", "curvature there", "point")
    eps_c: Any = about("ratio", "greatest strain in the concrete there", "point")
    eps_s: Any = about("ratio", "least strain in the steel there, tension negative", "point")
    P_max: Any = about("force", "failure load")
    deflection_peak: Any = about("length", "deflection under P_max")
    ending: Any = about("failure", ENDING)


@dataclass(frozen=True, eq=False, kw_only=True)
class SlenderInteraction(SectionResult):
    N: Any = about("force", "axial force, from 0 to the column's centric failure load", "point")
    M: Any = about("moment", "greatest first-order moment N e at the top", "point")
    M_total: Any = about("moment", "greatest moment in the column then", "point")
    M_section: Any = about("moment", "the section's own ultimate moment", "point")
    governs: Any = about("failure", "what limits M", "point")
