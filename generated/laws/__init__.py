"""Every law, written by `rckern generate` from derivations/laws/. Do not edit."""

from rckern.generated.laws.bach import Bach
from rckern.generated.laws.bilinear import Bilinear
from rckern.generated.laws.elastic_plastic import ElasticPlastic
from rckern.generated.laws.hognestad import Hognestad
from rckern.generated.laws.linear import Linear
from rckern.generated.laws.linear_steel import LinearSteel
from rckern.generated.laws.parabola_rectangle import ParabolaRectangle
from rckern.generated.laws.popovics import Popovics
from rckern.generated.laws.rectangular_block import RectangularBlock
from rckern.generated.laws.ritter import Ritter
from rckern.generated.laws.sargin import Sargin

__all__ = [
    "Bach",
    "Bilinear",
    "ElasticPlastic",
    "Hognestad",
    "Linear",
    "LinearSteel",
    "ParabolaRectangle",
    "Popovics",
    "RectangularBlock",
    "Ritter",
    "Sargin",
]
