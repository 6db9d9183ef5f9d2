"""The least steel that carries a load, in the places of a section's bars."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rckern._section import inputs
from rckern._section.analysis import ULTIMATE, analysis
from rckern._section.cases import Cases
from rckern._section.materials import Laws
from rckern._section.results import SectionResult, about
from rckern._section.section import Section
from rckern._solvers import loading


@dataclass(frozen=True, eq=False, kw_only=True)
class LeastSteel(SectionResult):
    As: Any = about("area", "area of all the bars; 0 if the section needs none")
    factor: Any = about("ratio", "on the area of each bar")
    ratio: Any = about("ratio", "As over the area of the concrete")

    @property
    def governing(self) -> Any:
        """Along the last axis, the place of the load that needs most steel, or has no design."""
        needs = np.where(self.status, np.inf, self.factor)
        return np.argmax(np.atleast_1d(needs), axis=-1)


def least_steel(
    section: Section,
    *,
    concrete: Laws,
    steel: Laws | None = None,
    N: ArrayLike = 0,
    Mx: ArrayLike = 0,
    My: ArrayLike = 0,
    deduct_bars: bool = False,
) -> LeastSteel:
    """The least steel with which the utilisation is 1, found by scaling all bars alike.

    The bars keep their places and their proportions. Lines and regions of steel stay as they are,
    and no minimum or maximum of a code is applied.
    """
    return ANALYSIS.solve(locals())


def _solve(cases: Cases) -> LeastSteel:
    values = cases.solve(loading.SIZING, 0, list(cases.given.values()), 3).values
    return cases.result(LeastSteel, As=values[..., 1], factor=values[..., 0], ratio=values[..., 2])


ANALYSIS = analysis(
    least_steel,
    result=LeastSteel,
    materials=ULTIMATE,
    inputs=inputs.LOAD,
    solver=_solve,
    cases_in_block=50_000,
)
