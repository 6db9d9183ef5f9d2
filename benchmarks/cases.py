"""The cases that every benchmark solves."""

import numpy as np
from numpy.typing import NDArray

Cases = dict[str, NDArray[np.float64]]


def mixed_cases(count: int) -> Cases:
    """Beams and columns in N and mm, in random order, under loads that reach every regime."""
    uniform = np.random.default_rng(2026).uniform
    b, h = uniform(200, 800, count), uniform(250, 1200, count)
    # The load's direction is spread evenly, with N and M scaled to give like stresses.
    angle, stress = uniform(0, 2 * np.pi, count), uniform(1, 6, count)
    return {
        "b": b,
        "h": h,
        "As_bot": b * h * uniform(0.002, 0.03, count),
        "a_bot": h * uniform(0.05, 0.15, count),
        "As_top": b * h * uniform(0.001, 0.02, count),
        "a_top": h * uniform(0.05, 0.15, count),
        "n": uniform(6, 15, count),
        "N": stress * b * h * np.cos(angle),
        "M": stress * b * h * h / 3 * np.sin(angle),
    }
