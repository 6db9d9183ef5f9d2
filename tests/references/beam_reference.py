"""A beam in pure bending by thin slices and bisection. Shares nothing with rckern."""

from itertools import pairwise

import numpy as np

NODES, WEIGHTS = np.polynomial.legendre.leggauss(2)


def width_at(case, depth):
    h_flange = case.get("h_flange", 0)
    inside = depth > case["h"] - h_flange if case.get("flange_below") else depth < h_flange
    return case["b_flange"] if inside else case["b"]


def forces(case, x, down_to=np.inf):
    """(depth, force) under unit curvature, with E_c = 1, of all that lies above a depth."""
    h, h_flange, n_tension = case["h"], case.get("h_flange", 0), case.get("n_tension", 0)
    edges = np.unique(np.clip([0, h, x, h_flange, h - h_flange], 0, min(h, down_to)))
    found = []
    for top, bottom in pairwise(edges):
        middle = (top + bottom) / 2
        modulus = 1 if middle < x else n_tension
        if case.get("ignore_web") and h_flange < middle < x:
            modulus = 0
        for node, weight in zip(NODES, WEIGHTS, strict=True):
            depth = middle + node * (bottom - top) / 2
            area = width_at(case, middle) * weight * (bottom - top) / 2
            found.append((depth, modulus * area * (x - depth)))
    bars = [(case["As_bot"], h - case["a_bot"]), (case.get("As_top", 0), case.get("a_top", 0))]
    for area, depth in bars:
        displaced = case.get("deduct_bars", 0) * (1 if depth < x else n_tension)
        if depth < down_to:
            found.append((depth, (case["n"] - displaced) * area * (x - depth)))
    return found


def axis_and_inertia(case):
    low, high = 0, case["h"]
    for _ in range(60):
        x = (low + high) / 2
        low, high = (low, x) if sum(f for _, f in forces(case, x)) > 0 else (x, high)
    return x, sum(f * (x - depth) for depth, f in forces(case, x))


def shear_stress(case, depth):
    """For each unit of shear force."""
    x, inertia = axis_and_inertia(case)
    return sum(f for _, f in forces(case, x, depth)) / inertia / width_at(case, depth)
