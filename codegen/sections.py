"""The text of the solvers for sections and columns, and of each law that they call."""

from collections.abc import Mapping
from functools import cache

import mpmath

from rckern.codegen import laws, render
from rckern.derivations.columns import member
from rckern.derivations.language.law import MARKS, Law
from rckern.derivations.sections.polygons import equilibrium, frame, properties, resultants, segment

GAUSS_POINTS = 10
"""For each panel of a law with no closed form. docs/laws.md states the error."""

SOLVERS = (
    "evaluate",
    "settle",
    "limits",
    "follow",
    "peak",
    "rays",
    "lanes",
    "stress",
    "capacity",
    "curve",
)
COLUMNS = ("table", "shoot", "sway", "cantilever", "pins", "pinned")


def all_sources(declared: Mapping[str, tuple[Law, str]]) -> dict[str, str]:
    sources = _shared_sources() | render.with_digest(_solver_sources, callees())
    sources |= render.with_digest(_column_sources, "".join(sources.values()))
    sources["sections/geometry.py"] = render.fill("sections/geometry", formulas=properties.FORMULAS)
    sources["laws/__init__.py"] = render.fill("sections/laws", names=list(declared))
    for law, origin in declared.values():
        sources |= law_sources(law, origin, callees())
    return sources


def callees() -> str:
    """The text of all that a law's kernels call."""
    return render.support_source() + "".join(_shared_sources().values())


def law_sources(law: Law, origin: str, callees: str) -> dict[str, str]:
    lowered, name = laws.lower(law), render.snake_case(law.problem.name)

    def sources(digest: str) -> dict[str, str]:
        context = {"law": lowered, "origin": origin, "digest": digest}
        return {
            f"laws/{name}.py": render.fill("sections/law_interface", **context),
            f"laws/{name}__kernel.py": render.fill("sections/law_kernel", **context),
        }

    return render.with_digest(sources, callees)


@cache
def _shared_sources() -> dict[str, str]:
    """What both the laws' kernels and the solvers call."""
    modules = (frame, resultants, segment, equilibrium)
    context = {
        "formulas": [each for module in modules for each in module.FORMULAS],
        "origin": "derivations/sections/polygons/",
        "marks": MARKS,
        "gauss": _gauss_rule(),
    }
    names = ("layout", "machine", "formulas", "stretches")
    return {f"sections/{name}.py": render.fill(f"sections/{name}", **context) for name in names}


def _solver_sources(digest: str) -> dict[str, str]:
    sources = {f"sections/{n}.py": render.fill(f"sections/{n}", digest=digest) for n in SOLVERS}
    return sources | {"sections/__init__.py": _package("any section", digest)}


def _column_sources(digest: str) -> dict[str, str]:
    sources = {f"columns/{n}.py": render.fill(f"columns/{n}", digest=digest) for n in COLUMNS}
    context = {"formulas": member.FORMULAS, "origin": "derivations/columns/member.py"}
    return sources | {
        "columns/formulas.py": render.fill("sections/formulas", **context),
        "columns/__init__.py": _package("slender columns", digest),
    }


def _package(subject: str, digest: str) -> str:
    return render.fill("sections/package", subject=subject, digest=digest)


def _gauss_rule() -> list[tuple[float, float]]:
    """Nodes and weights on (-1/2, 1/2), in software arithmetic so that no machine differs."""
    with mpmath.workdps(40):
        nodes, weights = mpmath.gauss_quadrature(GAUSS_POINTS, "legendre")
        return [(float(x / 2), float(w / 2)) for x, w in zip(nodes, weights, strict=True)]
