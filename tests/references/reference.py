"""The section problem run backwards: choose a stress plane, and integrate it numerically.

Shares nothing with rckern: no SymPy, no regimes, no cubic, and y runs up from the bottom.
"""

import numpy as np

NODES, WEIGHTS = np.polynomial.legendre.leggauss(3)


def concrete_stress(plane_stress, section):
    return np.where(plane_stress > 0, plane_stress, section.get("n_tension", 0) * plane_stress)


def load_for(section, top, bottom):
    """N and M that give the plane with these stresses (as if uncracked) at the two faces."""
    top, bottom = np.asarray(top, np.longdouble), np.asarray(bottom, np.longdouble)
    b, h = section["b"], section["h"]
    junction = h - section.get("h_flange", 0)
    rectangles = [(b, 0, junction), (section.get("b_flange", b), junction, h)]
    area = sum(width * (high - low) for width, low, high in rectangles)
    centroid = (
        sum(width * (high - low) * (high + low) / 2 for width, low, high in rectangles) / area
    )
    zero = h * bottom / np.where(top == bottom, 1, bottom - top)

    def plane(y):
        return (top * y + bottom * (h - y)) / h

    forces = []
    for width, low, high in rectangles:
        kink = np.clip(zero, low, high)
        for start, stop in [(low, kink), (kink, high)]:
            for node, weight in zip(NODES, WEIGHTS, strict=True):
                y = start + (stop - start) * (node + 1) / 2
                stress = concrete_stress(plane(y), section)
                forces.append((y, stress * width * weight * (stop - start) / 2))
    for steel, y in [
        (section["As_bot"], section["a_bot"]),
        (section["As_top"], h - section["a_top"]),
    ]:
        displaced = section.get("deduct_bars", 0) * concrete_stress(plane(y), section)
        forces.append((y, steel * (section["n"] * plane(y) - displaced)))
    N, M = sum(f for _, f in forces), sum(f * (y - centroid) for y, f in forces)
    return {"N": N.astype(float), "M": M.astype(float)}


def answer_for(section, top, bottom):
    """What a solver should report for that plane."""
    h, n = section["h"], section["n"]
    high, low = np.maximum(top, bottom), np.minimum(top, bottom)

    def steel(area, y):
        return np.where(area > 0, n * (top * y + bottom * (h - y)) / h, np.nan)

    with np.errstate(divide="ignore", invalid="ignore"):
        x = h * high / (high - low)
    return {
        "x": x,
        "sigma_c": np.maximum(high, 0),
        "sigma_s_bot": steel(section["As_bot"], section["a_bot"]),
        "sigma_s_top": steel(section["As_top"], h - section["a_top"]),
        "sigma_ct": concrete_stress(np.minimum(low, 0), section),
    }
