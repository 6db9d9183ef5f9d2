"""Elastic stresses under N and M in any stack of strips with two layers of bars.

Read model.py, regimes.py and stresses.py in that order. Strains and curvatures there are
multiplied by E_c, so a strain has the dimension of a stress.
"""

from collections.abc import Sequence

from rckern.derivations.language import Page
from rckern.derivations.sections.elastic.model import Model, state_the_model
from rckern.derivations.sections.elastic.regimes import State, solve_each_regime
from rckern.derivations.sections.elastic.stresses import (
    check_equilibrium,
    face_view,
    report_stresses,
)
from rckern.derivations.sections.strips import Strip

NOTES = """Compression is positive, in the steel too. M > 0 compresses the top, and is taken about
the centroid of the gross concrete. Use any one consistent system of units."""


def derive_stresses(page: Page, strips: Sequence[Strip]) -> None:
    """Write the whole derivation, for the concrete outline that `strips` gives."""
    solve_the_model(page, state_the_model(page, strips))


def solve_the_model(page: Page, model: Model) -> State:
    state = solve_each_regime(page, model)
    view = face_view(page, model.upright, state.sagging)
    report_stresses(page, model, state, view)
    check_equilibrium(page, model, state, view)
    return state
