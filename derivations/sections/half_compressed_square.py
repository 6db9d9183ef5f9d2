"""A square with steel all round, whose neutral axis passes through the centre at any angle.

Lengths are in units of the side h, and stresses in units of the greatest in the concrete.
"""

from dataclasses import dataclass

import sympy as sp

from rckern.derivations.language import LENGTH, RATIO, STRESS, DeclarationError, Page
from rckern.derivations.laws import linear
from rckern.derivations.mechanics import modular_ratio
from rckern.derivations.sections.polygons.frame import LEVERS, TURN, cos, sin, u, v
from rckern.derivations.sections.polygons.properties import perimeter_moments, polygon_moments

NOTES = """The section is half compressed: the neutral axis passes through the centre, at right
angles to the line from there to the load. As_side is the steel of one side, smeared along it. Both
allowable stresses are positive. For any other load use section_stress."""

SOURCE = "the paper on a square section under skew eccentric load, eqs. 1-4"


@dataclass(frozen=True)
class Given:
    a: sp.Symbol
    n: sp.Symbol
    sigma_c_allow: sp.Symbol
    sigma_s_allow: sp.Symbol
    tan: sp.Symbol


@dataclass(frozen=True)
class Coefficients:
    """N / (h^2 sigma_c), M / (h^3 sigma_c), and sigma_s / sigma_c."""

    N: sp.Expr
    M: sp.Expr
    sigma_s: sp.Expr


def state_inputs(page: Page) -> Given:
    a = page.given("a", LENGTH, "each face to the steel along it", at_least=0)
    n = page.given("n", RATIO, "modular ratio Es / Ec", above=0)
    tan = state_direction(page)
    sigma_c = page.given("sigma_c_allow", STRESS, "allowable compression in the concrete", above=0)
    sigma_s = page.given("sigma_s_allow", STRESS, "allowable stress in the steel", above=0)
    return Given(a, n, sigma_c, sigma_s, tan)


def state_direction(page: Page) -> sp.Symbol:
    """The tangent of the load's angle from the nearer axis."""
    theta = page.angle("theta", "direction of the load from the centre, off an axis of the square")
    legs = sp.Abs(sp.sin(theta)), sp.Abs(sp.cos(theta))
    return page.let(
        "tan_theta",
        sp.Min(*legs) / sp.Max(*legs),
        "by symmetry, theta may be taken from 0 to 45 deg",
    )


def integrate(page: Page, n: sp.Expr, t: sp.Expr, gamma: sp.Expr, p: sp.Expr) -> Coefficients:
    """`t` is the direction's tangent, `gamma` is a / h, and `p` is As_side / h^2."""
    half, inner = sp.S.Half, sp.S.Half - gamma
    concrete, steel = (
        modular_ratio(page, linear.in_stress_units(law), compressed=True)
        for law in (linear.concrete(n_tension=0), linear.steel(n))
    )
    # Up to 45 degrees the neutral axis cuts the two upright sides.
    compressed = [(-half, t / 2), (half, -t / 2), (half, half), (-half, half)]
    cage = [(-inner, -inner), (inner, -inner), (inner, inner), (-inner, inner)]
    stiffness = concrete * polygon_moments(compressed) + steel * perimeter_moments(cage, p)

    turn = TURN.subs({cos: 1 / sp.sqrt(1 + t**2), sin: t / sp.sqrt(1 + t**2)})
    plane = turn.T * sp.Matrix([0, 1, 0])
    plane /= concrete * plane.dot(LEVERS.subs({u: half, v: half}))
    N, M, M_across = map(sp.factor, turn * stiffness * plane)
    if M_across != 0:
        raise DeclarationError(f"{page.name}: the load is not at right angles to the neutral axis")
    _, M_x, M_y = stiffness * plane
    page.claim(M_y, t * M_x, "the neutral axis is perpendicular to the direction of the load")
    return Coefficients(N, M, sp.factor(steel * plane.dot(LEVERS.subs({u: inner, v: inner}))))
