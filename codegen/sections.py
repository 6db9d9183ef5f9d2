"""The text of the formulas that the solvers of sections and columns call, and of each law."""

from collections.abc import Mapping

from rckern.codegen import laws, render
from rckern.derivations.columns import member
from rckern.derivations.language.law import Law
from rckern.derivations.sections.polygons import equilibrium, frame, properties, resultants, segment


def all_sources(declared: Mapping[str, tuple[Law, str]]) -> dict[str, str]:
    sources = render.with_digest(_formula_sources)
    sources["laws/__init__.py"] = render.fill("laws", names=list(declared))
    for law, origin in declared.values():
        sources |= law_sources(law, origin)
    return sources


def law_sources(law: Law, origin: str) -> dict[str, str]:
    lowered, name = laws.lower(law), render.snake_case(law.problem.name)

    def sources(digest: str) -> dict[str, str]:
        context = {"law": lowered, "origin": origin, "digest": digest}
        return {
            f"laws/{name}.py": render.fill("law_interface", **context),
            f"laws/{name}__kernel.py": render.fill("law_kernel", **context),
        }

    return render.with_digest(sources)


def _formula_sources(digest: str) -> dict[str, str]:
    of_sections = [f for each in (frame, resultants, segment, equilibrium) for f in each.FORMULAS]
    files = {
        "sections": (of_sections, "sections/polygons/", True),
        "columns": (member.FORMULAS, "columns/member.py", True),
        "geometry": (properties.FORMULAS, "sections/polygons/properties.py", False),
    }
    return {
        "formulas/__init__.py": render.fill(
            "folder", holds="The solvers' mechanics", digest=digest
        ),
        **{
            f"formulas/{name}.py": render.fill("formulas", formulas=own, origin=at, compiled=jit)
            for name, (own, at, jit) in files.items()
        },
    }
