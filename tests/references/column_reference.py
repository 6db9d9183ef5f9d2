"""Columns by fibres, a polyline and leapfrog steps, sharing nothing with the derivations."""

import numpy as np
import shapely
from polygon_reference import curve


def moment_curvature(section, concrete, steel, P, fibres=400, points=700):
    """Curvature and moment about x, both ways to the crushing strain. For laws that do not fall."""
    left, bottom, right, top = section.polygon.bounds
    edges, centre = np.linspace(bottom, top, fibres + 1), section.polygon.centroid.y
    areas = shapely.area(
        shapely.intersection(section.polygon, shapely.box(left, edges[:-1], right, edges[1:]))
    )
    parts = [
        (curve(concrete)[0], (edges[1:] + edges[:-1]) / 2 - centre, areas),
        (curve(steel)[0], section.bars[:, 1] - centre, section.bars[:, 2]),
    ]

    def total(eps_0, curvature, power):
        strain = np.reshape(eps_0, (-1, 1)), np.reshape(curvature, (-1, 1))
        return sum(law(strain[0] + strain[1] * y) @ (A * y**power) for law, y, A in parts)

    def pivot(level, strain, sign):
        """The curvature at which the fibre at this level has this strain."""

        def spare(size):
            return np.sign(strain) * (P - total(strain - sign * size * level, sign * size, 0))

        return sign * root(spare, np.zeros(1), np.full(1, 1 / (top - bottom)))[0]

    steps = np.linspace(0, 1, points) ** 2
    curvatures = np.concatenate(
        [
            pivot(bottom - centre, concrete.eps_cu, -1) * steps[:0:-1],
            pivot(top - centre, concrete.eps_cu, 1) * steps,
        ]
    )
    # A polyline would cut the corners at first yield.
    yields = [
        pivot(parts[1][1].min(), -steel.fy / steel.Es, 1),
        pivot(parts[1][1].max(), -steel.fy / steel.Es, -1),
    ]
    curvatures = np.union1d(curvatures, np.clip(yields, curvatures[0], curvatures[-1]))
    ones = np.ones_like(curvatures)
    return curvatures, total(
        root(lambda e: total(e, curvatures, 0) - P, -ones, ones, 40), curvatures, 1
    )


def root(rising, low, high, halvings=50):
    for _ in range(halvings):
        middle = (low + high) / 2
        above = rising(middle) > 0
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return (low + high) / 2


def bend(table, length, moment_at, slope, steps=600):
    """The far end's deflection, and the least and greatest moments."""
    curvatures, moments = table
    places, w = length * np.linspace(0, 1, steps + 1) ** 1.5, 0.0 * slope
    M = least = greatest = moment_at(0, w)
    for x, h in zip(places[1:], np.diff(places), strict=True):
        slope = slope + h / 2 * np.interp(M, moments, curvatures)
        w = w + h * slope
        M = moment_at(x, w)
        slope = slope + h / 2 * np.interp(M, moments, curvatures)
        least, greatest = np.minimum(least, M), np.maximum(greatest, M)
    return w, least, greatest


def cantilever(table, length, P, e, base_moments):
    """Q and the tip's deflection for each moment at the base."""

    def tip(Q):
        return bend(table, length, lambda x, w: base_moments - Q * x - P * w, 0 * Q)[0]

    bound = np.full_like(base_moments, 3 * np.ptp(table[1]) / length)
    Q = root(lambda Q: Q * length + P * (e + tip(Q)) - base_moments, -0.02 * bound, bound, 26)
    return Q, tip(Q)


def pinned_column_stands(table, length, P, e_top, e_bottom, bow):
    """Whether some shape that the section bears meets both pins, on the stable side."""

    def moment_at(x, w):
        line = e_top + (e_bottom - e_top) * x / length
        return P * (line + bow * np.sin(np.pi * x / length) - w)

    slopes = np.sinh(np.linspace(-5, 5, 6001)) / np.sinh(5) * np.abs(table[0]).max() * length / 2
    miss, least, greatest = bend(table, length, moment_at, slopes)
    borne = (least >= table[1][0]) & (greatest <= table[1][-1])
    return bool(((miss[:-1] <= 0) & (miss[1:] > 0) & (borne[:-1] | borne[1:])).any())
