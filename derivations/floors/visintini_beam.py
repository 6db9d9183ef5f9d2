"""Visintini's precast lattice beam: a concrete top chord, a steel bottom chord and diagonals."""

import math

import sympy as sp

from rckern.derivations.beams.bending import Section, report_true_stresses
from rckern.derivations.beams.materials import state_materials
from rckern.derivations.beams.outline import Outline
from rckern.derivations.language import AREA, FORCE, LENGTH, MOMENT, STRESS, Page, Status
from rckern.derivations.mechanics import Layer, force, moment, plane, strain

page = Page(
    "visintini_beam",
    "Chord and diagonal stresses of a Visintini lattice beam, beside the true bending stresses",
    notes="""
        The method lumps the top chord at its middle, so sigma_c is a mean stress and lower than the
        true greatest one. Diagonals are pinned: concrete takes the push, and steel the pull.
    """,
    source="Theory of calculation, eqs. 646-653",
)

b = page.given("b", LENGTH, "width", above=0)
t = page.given("h_chord", LENGTH, "thickness of the top chord", above=0)
lever = page.given("lever_arm", LENGTH, "from its middle to the bottom steel", above=0)
As_bot = page.given("As_bot", AREA, "area of the bottom steel", above=0)
As_top = page.given("As_top", AREA, "steel at the middle of the top chord", at_least=0, default=0)
materials = state_materials(page)
M = page.given("M", MOMENT, "bending moment", at_least=0)
V = page.given("V", FORCE, "shear force", at_least=0, default=0)
perimeter = page.given("perimeter", LENGTH, "of the bottom bars, for bond", at_least=0, default=0)
angle = page.angle("inclination", "of the diagonals to the chords", default=math.pi / 4)
strut = page.given("t_diagonal", LENGTH, "thickness of a diagonal", at_least=0, default=0)
As_diagonal = page.given("As_diagonal", AREA, "steel in a diagonal", at_least=0, default=0)
page.require(2 * lever > t, "the bottom steel must lie below the top chord")
page.require(
    (angle > 0) & (angle <= 1.5708),
    "inclination must be above 0 and at most a right angle, in radians",
    Status.OUT_OF_RANGE,
)

d = page.let("d", t / 2 + lever, "effective depth")
top = [Layer(b * t, t / 2, materials.compressed), Layer(As_top, t / 2, materials.steel)]
x, mean = page.unknown("x", LENGTH), page.unknown("chord_strain", STRESS)
parts = [*top, Layer(As_bot, d, materials.steel)]
page.solve(x, sp.Eq(force(parts, plane(0, x, 1)), 0), "pure bending has no net force")
page.solve(mean, sp.Eq(moment(top, mean, d), M), "moments about the bottom steel")
chord = page.let("chord_force", force(top, mean), "force in either chord")
diagonal = page.let("diagonal_force", V / sp.sin(angle), "a diagonal carries all the shear")

page.output("x", LENGTH, x, "depth of the neutral axis, by the method")
page.output("chord_force", FORCE, chord, "force in either chord")
page.output(
    "sigma_c", STRESS, materials.compressed.subs(strain, mean), "mean stress in the top chord"
)
page.output("sigma_s_bot", STRESS, -chord / As_bot, "stress in the bottom steel, tension negative")
page.output("tau", STRESS, V / (b * lever), "shear stress if the web were solid")
page.output("tau_bond", STRESS, V / (perimeter * lever), "bond stress", exists=perimeter > 0)
page.output("diagonal_force", FORCE, diagonal, "force in a diagonal")
page.output(
    "sigma_c_diagonal",
    STRESS,
    diagonal / (b * strut),
    "stress in a pushed diagonal",
    exists=strut > 0,
)
page.output(
    "sigma_s_diagonal",
    STRESS,
    -diagonal / As_diagonal,
    "stress in a pulled diagonal's steel",
    exists=As_diagonal > 0,
)
section = Section.cracked(Outline(b, b, t, sp.S.Zero), materials, (As_bot, d), (As_top, t / 2))
report_true_stresses(page, section, M)

page.example(
    b=200,
    h_chord=50,
    lever_arm=150,
    As_bot=250,
    As_top=140,
    n=15,
    M=2.5e6,
    V=2700,
    perimeter=80,
    t_diagonal=25,
    As_diagonal=60,
)
