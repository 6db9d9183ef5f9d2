"""The elastic lines of single spans, for the loads and supports that tables list."""

from dataclasses import dataclass

import sympy as sp

from rckern.derivations.language import FORCE, LENGTH, RATIO, Page, either
from rckern.derivations.spans.span import SUPPORTS, cubic_for, integrated, xi

NOTES = """W is the whole load, and deflections are positive downwards. Positions run from the free
or pinned end; a triangular load rises from 0 there. A peak load is greatest at midspan, and a
valley load at the supports. A pair is W / 2 at a_ratio from each support, and overhangs is W / 2 at
a_ratio beyond each. The stiffness is constant, and shear deformation is left out."""

SOURCE = "Theory of calculation, eqs. 655-662 and table 85"

CASES = (
    *("cantilever_tip", "cantilever_uniform", "cantilever_triangular"),
    *("simple_centre", "simple_point", "simple_pair", "simple_uniform", "simple_triangular"),
    *("simple_valley", "simple_peak", "propped_centre", "propped_uniform", "simple_overhangs"),
    *("fixed_centre", "fixed_uniform"),
)
HALF = sp.S.Half


@dataclass(frozen=True)
class Loading:
    """A whole load of 1: `even + rise xi`, then at `first` and `second` a force or a new slope."""

    even: sp.Expr = 0
    rise: sp.Expr = 0
    first: sp.Expr = HALF
    first_force: sp.Expr = 0
    first_rise: sp.Expr = 0
    second: sp.Expr = 1
    second_force: sp.Expr = 0
    overhang: sp.Expr = 0


def loadings(a: sp.Expr) -> dict[str, Loading]:
    return {
        "tip": Loading(first=0, first_force=1),
        "centre": Loading(first_force=1),
        "point": Loading(first=a, first_force=1),
        "pair": Loading(first=a, first_force=HALF, second=1 - a, second_force=HALF),
        "uniform": Loading(even=1),
        "triangular": Loading(rise=2),
        "peak": Loading(rise=4, first_rise=-8),
        "valley": Loading(even=2, rise=-4, first_rise=8),
        "overhangs": Loading(overhang=a),
    }


def derive_line(page: Page, stiffness: sp.Expr) -> None:
    """State the span and its load, and report the deflections."""
    case = page.choice("case", "supports and load", CASES)
    span = page.given("span", LENGTH, "span, or length of a cantilever", above=0)
    W = page.given("W", FORCE, "whole load, downwards")
    a = page.given(
        "a_ratio",
        RATIO,
        "where a point, pair or overhang is loaded, over span",
        at_least=0,
        default=0,
    )
    position = page.given(
        "position", RATIO, "where y is wanted, over span", at_least=0, at_most=1, default=0.5
    )
    placed = case.among("simple_point", "simple_pair", "simple_overhangs")
    page.require(~placed | (a > 0), "this case needs an a_ratio above 0")
    page.require(~case.among("simple_point") | (a < 1), "a_ratio must be below 1")
    page.require(~case.among("simple_pair") | (a <= HALF), "a_ratio must be at most 0.5")

    known = {name: vars(loadings(a)[name.partition("_")[2]]) for name in CASES}
    load = Loading(
        **{
            term: page.let(
                f"load_{term}",
                case.select({name: known[name][term] for name in CASES}),
                "load term",
            )
            for term in vars(Loading())
        }
    )

    def own_line(past_first: sp.Expr, past_second: sp.Expr) -> sp.Expr:
        """Each term counts, with the weight 1, only past the place where it starts."""
        at_first = integrated(load.first_force, 3, load.first)
        at_first += integrated(load.first_rise * xi, 4, load.first)
        at_second = integrated(load.second_force, 3, load.second)
        return (
            integrated(load.even + load.rise * xi) + past_first * at_first + past_second * at_second
        )

    far_end = [
        page.let(
            f"own_{i}", own_line(1, 1).diff(xi, i).subs(xi, 1), "load's own line at the far end"
        )
        for i in range(4)
    ]
    hogging = load.overhang * HALF
    cubics = {name: cubic_for(name, far_end, (-hogging, -hogging)) for name in SUPPORTS}
    cubic = sum(
        page.let(
            f"c_{power}",
            case.select({name: cubics[name.partition("_")[0]][power] for name in CASES}),
            "constant of integration, from the supports",
        )
        * xi**power
        for power in range(4)
    )

    def line_at(place: sp.Expr, derivative: int = 0) -> sp.Expr:
        past = (either(place > start, 1, 0) for start in (load.first, load.second))
        return (cubic + own_line(*past)).diff(xi, derivative).subs(xi, place)

    # Between two supports the line is level at one place, which lies in the middle half.
    sense = page.let("sense", either(hogging > 0, -1, 1), "whether the span sags or rises")
    past = [
        page.let(
            f"past_{name}",
            either(sense * line_at(start, 1) > 0, 1, 0),
            f"whether the line still falls at the {name} place",
        )
        for name, start in [("first", load.first), ("second", load.second)]
    ]
    level = page.unknown("xi_max", RATIO)
    cantilevers = [name for name in CASES if name.startswith("cantilever")]
    with page.regime("at_tip", case.among(*cantilevers), "the free end deflects most"):
        page.let("xi_max", 0, "the free end")
    with page.otherwise("in_span", "the span deflects most where its line is level"):
        slope = (cubic + own_line(*past)).diff(xi).subs(xi, level)
        page.root(level, sp.Eq(slope, 0, evaluate=False), "the slope is 0", between=(0.25, 0.75))

    whole = sp.Add(cubic, own_line(1, 1))
    page.claim(
        whole.diff(xi, 3).subs(xi, 1) - sp.diff(cubic, xi, 3),
        either(hogging > 0, 0, 1),
        "the shear changes along the span by the whole load",
    )
    page.claim(whole.subs(xi, 1), 0, "the far support does not move")
    scale = page.let("scale", W * span**3 / stiffness, "the unit of deflection")
    arm = cubic_for("cantilever", [integrated(HALF, 3).diff(xi, i).subs(xi, 1) for i in range(4)])
    tip = arm[0] * load.overhang**3 - sp.diff(cubic, xi).subs(xi, 0) * load.overhang
    page.output("delta", LENGTH, scale * line_at(level), "greatest deflection within the span")
    page.output("x_delta", LENGTH, span * level, "where it occurs")
    page.output(
        "delta_tip", LENGTH, scale * tip, "deflection of an overhang's tip", exists=hogging > 0
    )
    page.output("y", LENGTH, scale * line_at(position), "deflection at the position")
