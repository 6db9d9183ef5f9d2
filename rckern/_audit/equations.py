"""Compare each printed equation with cases that our derivations solve."""

import ast
import contextlib
import math
import random
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from types import CodeType

import numpy as np

from rckern._audit.finding import Difference, Finding
from rckern._audit.literature.contexts import CONTEXTS
from rckern._audit.literature.contexts.trial import Symbols, Trial, Unsuitable
from rckern._audit.literature.printed_equations import (
    SAFE_IF_GREATER,
    SAFE_IF_SMALLER,
    Equation,
    Form,
    equations,
)
from rckern._audit.literature.values import CARRIED_ROUNDING
from rckern._core.status import CaseError

CASES, MOST_TRIES = 4, 40
EXACT = 1e-9
DECIMAL = re.compile(r"\d+\.\d*")
FUNCTIONS = {name: getattr(np, name) for name in ("sqrt", "sin", "cos", "tan", "pi")} | {"Min": min}


@dataclass(frozen=True)
class Comparison:
    case: Symbols
    printed: float
    ours: float
    allowed: float

    @property
    def agrees(self) -> bool:
        return abs(self.printed - self.ours) <= self.allowed


class _NotAskedFor(Exception):
    """A context starts from a problem that this audit leaves out."""


def audit_equations(solve: Callable[..., Symbols], only: Collection[str] = ()) -> Iterator[Finding]:
    """Of every equation, or `only` of those whose cases start from some problems."""

    @cache
    def cases_of(context: str) -> tuple[list[Symbols], list[str]]:
        solvers: list[str] = []

        def noting(name: str, /, **given: object) -> Symbols:
            if only and not solvers and name not in only:
                raise _NotAskedFor
            solvers.append(name)
            return solve(name, **given)

        return _cases(context, noting), sorted(set(solvers))

    for equation in equations():
        if equation.forms:
            with contextlib.suppress(_NotAskedFor):
                yield _finding(equation, cases_of)
        elif not only:
            verdict = "missing" if equation.missing else "intermediate"
            yield Finding(equation.source, "equation", equation.number, verdict, note=equation.note)


def compared_results(
    solve: Callable[..., Symbols], results: Collection[tuple[str, str]]
) -> Iterator[tuple[str, str]]:
    """Those among some problems' results that a printed equation depends on."""
    texts: dict[str, str] = defaultdict(str)
    for context, form in (pair for equation in equations() for pair in equation.forms):
        texts[context] += f" {form.text}"
    subjects = {problem for problem, _ in results}

    def typical(context: str, moved: tuple[str, str] = ("", "")) -> tuple[Symbols, list[str]]:
        solvers: list[str] = []

        def moving(name: str, /, **given: object) -> Symbols:
            if not solvers and name not in subjects:
                raise _NotAskedFor
            solvers.append(name)
            found = solve(name, **given)
            return found | {moved[1]: 1.001 * found[moved[1]]} if name == moved[0] else found

        with contextlib.suppress(_NotAskedFor, Unsuitable, CaseError, ArithmeticError):
            return CONTEXTS[context](Trial(moving, float)), solvers
        return {}, []

    for context, text in texts.items():
        before, solvers = typical(context)
        used = before.keys() & re.findall(r"[A-Za-z]\w*", text)
        for result in (each for each in results if each[0] in solvers):
            after = typical(context, result)[0]
            if any(abs(after.get(name, math.nan) - before[name]) > 0 for name in used):
                yield result


def _cases(context: str, solve: Callable[..., Symbols]) -> list[Symbols]:
    """The typical case, and then others about it."""
    chance, found = random.Random(context), list[Symbols]()
    for attempt in range(MOST_TRIES):
        spread = 0.15 * bool(attempt)
        trial = Trial(solve, lambda v, s=spread: float(f"{v * (1 + chance.uniform(-s, s)):.4g}"))  # type: ignore[misc]
        try:
            found.append(CONTEXTS[context](trial))
        except (Unsuitable, CaseError, ArithmeticError):
            continue
        if len(found) == CASES:
            break
    return found


def _finding(
    equation: Equation, cases_of: Callable[[str], tuple[list[Symbols], list[str]]]
) -> Finding:
    differences, compared, solvers, fault = [], 0, set[str](), ""
    for context, form in equation.forms:
        cases, used = cases_of(context)
        comparisons = [compare(form, case) for case in cases]
        compared, solvers = compared + len(cases), solvers | set(used)
        if len(cases) < CASES:
            fault = f"our derivations solve too few cases of '{context}'"
        if not all(each.agrees for each in comparisons):
            differences.append(_difference(form, comparisons, equation.note))
            if equation.right is None:
                fault = "it differs, and no right form is recorded"
            elif not all(compare(equation.right, case).agrees for case in cases):
                fault = "its recorded right form differs too"
    if equation.right and not differences:
        fault = "it is recorded as differing, but agrees"
    return Finding(
        equation.source,
        "equation",
        equation.number,
        "differs" if differences else "empirical" if equation.empirical else "agrees",
        compared,
        [form.text for _, form in equation.forms],
        equation.right.text if equation.right else "",
        differences=differences,
        solvers=sorted(solvers),
        fault=fault,
    )


def compare(form: Form, case: Symbols) -> Comparison:
    """A rounded constant is allowed what a table's cell is. All else must be exact."""
    ours, printed = case[form.subject], _printed(form, case)
    allowed = EXACT * max(abs(ours), 1)
    for constant in set(DECIMAL.findall(form.text)):
        next_up = Decimal(constant) + Decimal(1).scaleb(int(Decimal(constant).as_tuple().exponent))
        moved = _with_constant(form.text, constant, f"{next_up:f}")
        allowed += abs(_printed(Form(moved), case) - printed)
    if DECIMAL.search(form.text):
        allowed = max(allowed, CARRIED_ROUNDING["table"] * abs(ours))
    return Comparison(case, printed, ours, allowed)


def _with_constant(text: str, old: str, new: str) -> str:
    return DECIMAL.sub(lambda found: new if found[0] == old else found[0], text)


@np.errstate(all="ignore")
def _printed(form: Form, case: Symbols) -> float:
    """The subject as the form gives it: its root nearest to ours, if it does not stand alone."""

    def sides(subject: object) -> list[np.ndarray]:
        names = FUNCTIONS | {k: np.float64(v) for k, v in case.items()} | {form.subject: subject}
        for name, definition in form.definitions:
            names[name] = eval(_compiled(definition), {"__builtins__": {}}, names)
        return [eval(_compiled(side), {"__builtins__": {}}, names) for side in form.sides]

    ours = case[form.subject]
    if ":" not in form.text:
        return float(sides(np.float64(ours))[1])
    steps = np.geomspace(1e-6, 1e4, 400)
    places = np.sort(ours * (1 + np.concatenate([-steps, steps])))
    signs = np.sign(np.subtract(*sides(places)))
    crossed = np.flatnonzero(signs[:-1] * signs[1:] < 0)
    if not crossed.size:
        return math.nan
    nearest = min(crossed, key=lambda i: abs(places[i] + places[i + 1] - 2 * ours))
    low, high = places[nearest : nearest + 2]
    for _ in range(50):
        middle = (low + high) / 2
        same = np.sign(np.subtract(*sides(middle))) == signs[nearest]
        low, high = (middle, high) if same else (low, middle)
    return float(middle)


@cache
def _compiled(text: str) -> CodeType:
    return compile(ast.parse(text.strip(), mode="eval"), "a printed equation", "eval")


def _difference(form: Form, comparisons: Sequence[Comparison], cause: str) -> Difference:
    differing = [each for each in comparisons if not each.agrees]
    shown, subject = differing[0], form.subject
    safe_sense = 1 if subject in SAFE_IF_GREATER else -1 if subject in SAFE_IF_SMALLER else 0
    senses = {np.sign(safe_sense * (each.printed - each.ours)) for each in differing}
    side = "safe" if senses == {1} else "unsafe" if senses == {-1} else "either"
    defined = {name for name, _ in form.definitions} | {subject}
    used = dict.fromkeys(re.findall(r"[A-Za-z]\w*", form.text))
    case = ", ".join(f"{n} = {shown.case[n]:.5g}" for n in used if n in shown.case.keys() - defined)
    if not math.isfinite(shown.printed):
        return Difference(subject, None, shown.ours, None, side, cause, case)
    error = shown.printed / shown.ours - 1 if shown.ours else None
    return Difference(subject, shown.printed, shown.ours, error, side, cause, case)
