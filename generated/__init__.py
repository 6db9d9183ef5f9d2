"""Every problem, written by `rckern generate` from derivations/. Do not edit."""

from rckern._problem import catalogue
from rckern.generated.interfaces.balanced_rect import balanced_rect
from rckern.generated.interfaces.rect_stress import rect_stress
from rckern.generated.interfaces.skew_square import skew_square
from rckern.generated.interfaces.skew_square_design import skew_square_design
from rckern.generated.interfaces.tee_stress import tee_stress

__all__ = [
    "balanced_rect",
    "rect_stress",
    "skew_square",
    "skew_square_design",
    "tee_stress",
]

PROBLEMS = catalogue(f"{__name__}.interfaces", __all__)
