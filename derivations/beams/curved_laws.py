"""The stress block of a rectangle under Ritter's or Bach's law, taken from laws/."""

from dataclasses import dataclass

import sympy as sp

from rckern.derivations.language import RATIO, STRESS, DeclarationError, Page
from rckern.derivations.language.problem import Step
from rckern.derivations.laws import bach, ritter
from rckern.derivations.mechanics import strain

NOTES = """Ritter's parabola has its vertex at the top face, and n is Es over its initial modulus.
Bach's law is strain = stress^m / E, and n is Es over its secant modulus at sigma_ref, which is Es /
E if sigma_ref is 1 in the units of E. Both give a lower concrete stress than Hooke's law, so
compare it only with limits meant for that law."""

SOURCE = "Theory of calculation, eqs. 367-378"

stress, unit, level = sp.symbols("stress unit level", positive=True)
"""The stress at the top face, the reference stress, and the first over the second."""


@dataclass(frozen=True)
class Block:
    """The force is `fullness` sigma_c b x, and acts `centre` x below the top face."""

    fullness: sp.Symbol
    centre: sp.Symbol
    softening: sp.Expr
    reference: sp.Symbol

    def top_strain(self, sigma_c: sp.Expr) -> sp.Expr:
        """E_c times the strain that goes with a stress at the top face."""
        return sigma_c * self.softening.xreplace({level: sigma_c / self.reference})


def state_block(page: Page, typical: sp.Expr) -> Block:
    """`typical` is about the stress in the concrete, in terms of the inputs."""
    law = page.choice("law", "the concrete's law", ["ritter", "bach"])
    m = page.given("m", RATIO, "Bach's exponent, 1.11 to 1.16", at_least=1, at_most=3, default=1)
    reference = page.given("sigma_ref", STRESS, "Bach's reference stress", above=0, default=1)
    page.require(law.among("ritter") | (m > 1), "Bach's law needs an exponent m above 1")
    page.doubt(
        law.among("bach") & ((typical < reference / 100) | (typical > 300 * reference)),
        "the stresses are far from sigma_ref, which must be in their unit; Bach's own constants "
        "are for 1 kgf/cm^2, which is 0.0981 MPa or 14.2 psi",
    )

    (vertex,) = (line.value for line in ritter.law.problem().opening if isinstance(line, Step))
    parabola = ritter.law.law().pieces[1].stress.subs(ritter.eps_c0, vertex)
    exponent = sp.Symbol("exponent", positive=True)
    curves = {
        "ritter": parabola.subs({ritter.fc: stress, ritter.Ec: 1}),
        "bach": (bach.law.law().pieces[1].stress).subs(
            {bach.Ec: 1, bach.m: exponent, bach.sigma_ref: unit}
        ),
    }
    shapes = {name: _shape(page, curve) for name, curve in curves.items()}
    fullness, centre, softening = (
        law.select({name: shape[i] for name, shape in shapes.items()}).xreplace({exponent: m})
        for i in range(3)
    )
    return Block(
        page.let("fullness", fullness, "mean stress of the zone over that at the top"),
        page.let("centre", centre, "depth of its resultant over that of the axis"),
        softening,
        reference,
    )


def _shape(page: Page, curve: sp.Expr) -> tuple[sp.Expr, sp.Expr, sp.Expr]:
    """Fullness, centre, and the top strain over Hooke's."""
    top, height = sp.symbols("top height", positive=True)
    (top_strain,) = sp.solve(curve.subs(strain, top) - stress, top)
    profile = sp.expand(sp.simplify(curve.subs(strain, height * top_strain) / stress))
    if profile.has(stress):
        raise DeclarationError(f"{page.name}: the stress block's shape must not change with load")
    # SymPy will not take 0 to a symbolic power, and each primitive vanishes there.
    fullness, first_moment = (
        sp.integrate(sp.powsimp(profile * weight), height, conds="none").subs(height, 1)
        for weight in (1, height)
    )
    softening = sp.simplify((top_strain / stress).subs(stress, level * unit))
    return sp.factor(fullness), sp.factor(1 - first_moment / fullness), softening
