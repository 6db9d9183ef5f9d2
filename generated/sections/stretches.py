"""What the laws' kernels share. Written by `rckern generate`. Do not edit."""

import numpy as np

from rckern.generated.kernels._support import helper, maximum, minimum, where
from rckern.generated.sections.machine import Vector

# Gauss-Legendre nodes from -1/2 to 1/2, and their weights.
GAUSS = np.array(
    [
        (-0.48695326425858587, 0.03333567215434407),
        (-0.43253168334449227, 0.0747256745752903),
        (-0.3397047841495122, 0.10954318125799102),
        (-0.2166976970646236, 0.13463335965499817),
        (-0.07443716949081561, 0.14776211235737644),
        (0.07443716949081561, 0.14776211235737644),
        (0.2166976970646236, 0.13463335965499817),
        (0.3397047841495122, 0.10954318125799102),
        (0.43253168334449227, 0.0747256745752903),
        (0.48695326425858587, 0.03333567215434407),
    ]
)


@helper
def clip(start: float, end: float, low: float, high: float) -> Vector:
    """The stretch from `low` to `high` of a segment along which strain rises from start to end.

    Returns its low, high, centre, share, middle and growth; see derivations/polygons/segment.py.
    """
    low, high = maximum(low, start), minimum(high, end)
    span = end - start
    # Only differences are scaled, so the shares add up to 1 however small the span.
    inverse = where(span > 1e-300, 1.0 / span, 0.0)
    share = where(span > 1e-300, (high - low) * inverse, 1.0)
    centre = (low - start) * inverse + 0.5 * (share - 1.0)
    return low, high, centre, share, 0.5 * (low + high), high - low
