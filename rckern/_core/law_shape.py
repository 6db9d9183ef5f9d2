"""Whether a law's stress falls where the solvers assume that it cannot."""

import itertools
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from rckern._core.arguments import Array

FARTHEST = 0.2
"""The strain up to which a law with no limit is tried."""
NOTICED = 1e-3
"""A fall, over the greatest stress of that sign. Less may be a peak that was declared roundly."""
_NEAR = np.geomspace(1e-9, 0.05, 12)
SHARES = np.concatenate([_NEAR, np.linspace(0.1, 0.9, 9), 1 - _NEAR[::-1]])[:, None]

REFUSALS = {
    "cracks": "the concrete cracks: its tension falls as it is stretched, and the solvers cannot "
    "follow that; give it no tension, or end it with a limit strain where it cracks",
    "steel": "the steel's stress falls as it is strained, and the solvers cannot follow that; "
    "keep it level beyond its peak, or end it there with a limit strain",
    "peak": "the concrete's stress falls before its declared peak; give stress() the strain of "
    "the greatest stress as peak=",
}


@np.errstate(all="ignore")
def falls(
    kind: str,
    stress: Callable[[Array], Any],
    starts: Sequence[Any],
    limits: Sequence[Any],
    peak: Any,
) -> dict[str, Array]:
    """For each of the `REFUSALS`, which sets of parameters earn it.

    The pieces' `starts`, the `limits` and the `peak` have one axis, along those sets.
    """
    low, high = np.maximum(limits[0], -FARTHEST), np.minimum(limits[1], FARTHEST)
    high = np.minimum(high, peak) if kind == "concrete" else high
    edges = np.sort(np.clip(np.broadcast_arrays(low, 0, high, *starts), low, high), axis=0)
    strains = np.vstack([a + SHARES * (b - a) for a, b in itertools.pairwise(edges)])
    # A piece that lies beyond a limit has shrunk onto it, where the next branch may hold.
    strains = np.clip(strains, low * (1 - 1e-9), high * (1 - 1e-9))
    stresses = np.broadcast_to(stress(strains), strains.shape)

    def fall(side: Array) -> Array:
        own = np.where(side, stresses, np.nan)
        lost = np.fmax.reduce(np.fmax.accumulate(own) - own)
        return np.asarray(lost > NOTICED * np.fmax.reduce(np.abs(own)))

    stretched, compressed = fall(strains < 0), fall(strains > 0)
    if kind == "steel":
        return {"steel": stretched | compressed}
    return {"cracks": stretched, "peak": compressed}
