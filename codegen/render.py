"""Fill the templates."""

import hashlib
import json
import re
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

import jinja2
import sympy as sp

from rckern.codegen.faults import list_faults
from rckern.codegen.flatten import without_branches
from rckern.codegen.functions import as_function
from rckern.codegen.printer import python
from rckern.codegen.program import Assign, FindLeast, FindRoot
from rckern.codegen.roots import derivatives
from rckern.codegen.schedule import Schedule, Stage
from rckern.derivations.language.dimensions import describe
from rckern.derivations.language.problem import Problem

WIDTH = 100


def kernel_source(problem: Problem, origin: str, schedule: Schedule, digest: str) -> str:
    return fill("kernel", problem=problem, origin=origin, schedule=schedule, digest=digest)


def interface_source(problem: Problem, origin: str, digest: str) -> str:
    return fill("interface", problem=problem, origin=origin, digest=digest)


def package_sources(names: Sequence[str], analyses: Sequence[str]) -> dict[str, str]:
    return {
        "__init__.py": fill("package", names=names),
        "analyses.py": fill("analyses", names=analyses),
        "interfaces/__init__.py": fill("folder", holds="Python functions and their metadata"),
        "kernels/__init__.py": fill("folder", holds="Numba kernels"),
    }


def with_digest(sources: Callable[[str], dict[str, str]]) -> dict[str, str]:
    """The sources, given a digest of their own text.

    It goes into each kernel's name, so that an interface never runs a kernel of another generation.
    """
    return sources(hashlib.sha256("".join(sources("").values()).encode()).hexdigest()[:16])


def fill(template: str, **context: object) -> str:
    return ENVIRONMENT.get_template(f"{template}.py.j2").render(context)


def _wrap(text: str, first: str, later: str | None = None) -> str:
    return textwrap.fill(
        " ".join(text.split()),
        WIDTH,
        initial_indent=first,
        subsequent_indent=first if later is None else later,
        break_long_words=False,
        break_on_hyphens=False,
    )


def _enclose(body: str, head: str, indent: int, tail: str = "", always: bool = False) -> str:
    """`head body tail` on one line if it fits, and else with the body in parentheses."""
    pad = " " * indent
    line = f"{pad}{head}({body}){tail}" if always else f"{pad}{head}{body}{tail}"
    if len(line) <= WIDTH:
        return line
    # Products hold no spaces, so offer the wrapper a break after each factor.
    body = body if max(map(len, body.split())) < WIDTH - indent - 4 else _spaced(body)
    return f"{pad}{head}(\n{_wrap(body, pad + '    ')}\n{pad}){tail}"


def _spaced(code: str) -> str:
    return "**".join(part.replace("*", " * ") for part in code.split("**"))


def _literal(text: str, indent: int = 0) -> str:
    """A string literal, in adjacent pieces if it is too long for a line."""
    pieces = textwrap.wrap(text, WIDTH - indent - 18, drop_whitespace=False) or [""]
    return ("\n" + " " * indent).join(json.dumps(piece) for piece in pieces)


def _prose(text: str, indent: int, hanging: int = 0) -> str:
    """Text that is safe inside a docstring."""
    safe = text.replace("\\", "\\\\").replace('"', "'")
    return _wrap(safe, " " * indent, " " * (indent + hanging))


def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", name).lower()


def _numpy(value: sp.Basic) -> str:
    """For a module that imports nothing but NumPy."""
    return re.sub(r"\b(where|maximum|minimum)\(", r"np.\1(", python(without_branches(value)))


def _tuple(items: Iterable[object]) -> str:
    """The inside of a tuple."""
    texts = list(map(str, items))
    return ", ".join(texts) + ("," if len(texts) == 1 else "")


def _quoted(symbols: Iterable[sp.Symbol]) -> list[str]:
    return [json.dumps(str(symbol)) for symbol in symbols]


def _routine_names(schedule: Schedule) -> list[str]:
    """What a kernel imports, and no more, since generated code is linted too."""
    # The steps that a search tries stand among the statements too.
    statements = schedule.program.statements
    values = sp.Tuple(
        *(each.value for each in statements if isinstance(each, Assign)),
        *(each.residual for each in statements if isinstance(each, FindRoot)),
    )
    used = {
        "Reals": True,
        "flag": not schedule.conditions.isdisjoint(schedule.slots),
        "helper": True,
        "maximum": values.has(sp.Max),
        "minimum": values.has(sp.Min),
        "routine": any(isinstance(each, FindLeast) for each in statements),
        "where": True,
    }
    return [name for name, needed in used.items() if needed]


def _with_prefetches(schedule: Schedule) -> Iterator[tuple[Stage, list[tuple[str, int]]]]:
    """Each stage with its even share of the columns, so that memory is never asked all at once."""
    program, count = schedule.program, len(schedule.stages)
    columns = [
        *(("outputs", index) for index in range(len(program.outputs))),
        *(("inputs", index) for index in range(len(program.inputs))),
    ]
    for index, stage in enumerate(schedule.stages):
        yield stage, columns[index * len(columns) // count : (index + 1) * len(columns) // count]


ENVIRONMENT = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
)
ENVIRONMENT.filters.update(
    camel=lambda name: name.title().replace("_", ""),
    comment=lambda text, indent: _wrap(text, " " * indent + "# "),
    derivatives=derivatives,
    dimension=describe,
    enclose=_enclose,
    faults=list_faults,
    function=as_function,
    literal=_literal,
    number=lambda value: python(sp.sympify(value)),
    names=lambda value: sorted(map(str, value.free_symbols)),
    numpy=_numpy,
    prose=_prose,
    python=python,
    quoted=_quoted,
    snake=snake_case,
    routine_names=_routine_names,
    tuple=_tuple,
    with_prefetches=_with_prefetches,
)
ENVIRONMENT.tests["root"] = lambda stage: isinstance(stage, FindRoot)
ENVIRONMENT.tests["least"] = lambda stage: isinstance(stage, FindLeast)
