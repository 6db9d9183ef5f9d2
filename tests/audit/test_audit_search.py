"""The audit reaches regimes and borders that lie far from a page's examples."""

from pathlib import Path

import pytest

FOOTING = """
import sympy as sp
from rckern.declare import FORCE, LENGTH, MOMENT, STRESS, Page, Status

page = Page("pad", "Pressure under a pad")
B, L = (page.given(name, LENGTH, "a side", above=0) for name in "BL")
P = page.given("P", FORCE, "load", above=0)
M = page.given("M", MOMENT, "moment", at_least=0)
e, mean = page.let("e", M / P, "eccentricity"), page.let("mean", P / (B * L), "mean pressure")
page.require(e < L / 2, "it overturns", Status.NO_EQUILIBRIUM)
with page.regime("whole", e <= L / 6, "all of it bears"):
    q = page.let("q", mean * (1 + 6 * e / L), "trapezoid")
# More regimes.
with page.otherwise("lifted", "one edge lifts"):
    page.let("q", 4 * mean / (3 - 6 * e / L), "triangle")
page.output("q_max", STRESS, q, "greatest pressure")
page.example(B=2000, L=3000, P=1e6, M=1e5)
"""


@pytest.fixture
def audit(cli):
    def run(old="", new="", text=FOOTING):
        assert old in text
        Path("mine.py").write_text(text.replace(old, new))
        return cli("audit mine.py")

    return run


def regime(condition, value):
    return f'with page.regime("odd", {condition}, "odd"):\n    page.let("q", {value}, "odd")'


def test_a_sound_page_passes(audit):
    run = audit()
    assert (run.code, "Every check passed" in run.out) == (0, True)


@pytest.mark.parametrize("slip", ["4 * e", "6.01 * e"])
def test_a_jump_far_from_the_example(audit, slip):
    run = audit("1 + 6 * e", f"1 + {slip}")
    assert (run.code, "lifted and whole meet" in run.err) == (1, True)


@pytest.mark.parametrize(
    "condition",
    ["B > 5000 * L", "(e > 0.3 * L) & (e < 0.3001 * L)", "(B < L / 300) & (e > 0.49 * L)"],
)
def test_a_far_or_narrow_regime(audit, condition):
    run = audit("# More regimes.", regime(condition, "mean"))
    assert (run.code, "lifted and odd meet" in run.err) == (1, True)


def test_a_regime_that_no_case_reaches(audit):
    run = audit("# More regimes.", regime("e < L / 7", "mean"))
    assert (run.code, "is in odd" in run.err) == (1, True)


def test_a_jump_between_branches_is_shown_unless_it_is_meant(audit):
    old, stepped = 'q, "greatest pressure"', "sp.Piecewise((q, B < 90 * L), (2 * q, True)), 'q'"
    shown = audit(old, stepped).out
    assert ("NOT SHOWN" in shown, "Every check passed" in shown) == (True, False)
    assert "Every check passed" in audit(old, f"{stepped}, jumps='by the rule'").out


def test_results_that_only_their_dimension_covers_are_listed(audit):
    shown = audit("page.example", 'page.output("spare", FORCE, 2 * P, "any")\npage.example').out
    listed = shown.partition("only the dimension check covers")[2]
    assert ("spare" in listed, "q_max" in listed) == (True, False)


LAW = """
import sympy as sp
from rckern.declare import RATIO, STRESS, LawPage, strain

law = LawPage("Ramp", "concrete", "A ramp")
fc, e0 = law.given("fc", STRESS, "", above=0), law.given("e0", RATIO, "", above=0, at_most=0.003)
# Before.
curve = sp.Piecewise((0, strain < 0), (fc * strain / e0, strain < e0), (fc, True))
law.stress(curve, limits=(-sp.oo, 0.0035))
# After.
"""


@pytest.mark.parametrize("place", ["# Before.", "# After."])
def test_a_laws_example_is_honoured(audit, place):
    assert audit(place, "law.example(fc=30, e0=0.002)", LAW).code == 0
