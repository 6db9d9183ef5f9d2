"""Sections and stress planes for the property tests, and how answers are compared."""

import numpy as np
from hypothesis import strategies as st

import rckern

STRESSES = ("sigma_c", "sigma_s_bot", "sigma_s_top", "sigma_ct")
BEAM = {"b": 300, "h": 500, "As_bot": 1500, "a_bot": 50, "As_top": 600, "a_top": 40, "n": 15}
TEE = BEAM | {"b_flange": 1100, "h_flange": 110}


def log_uniform(low, high):
    return st.floats(np.log10(low), np.log10(high)).map(lambda exponent: 10.0**exponent)


def signed(magnitudes):
    return st.builds(lambda size, sign: size * sign, magnitudes, st.sampled_from([1, -1]))


@st.composite
def sections(draw, tee=None):
    b, h = draw(log_uniform(0.05, 5000)), draw(log_uniform(0.05, 5000))
    ratios = st.one_of(log_uniform(1e-4, 0.1), st.just(0.0))
    section = {
        "b": b,
        "h": h,
        "As_bot": b * h * draw(ratios),
        "a_bot": h * draw(st.floats(0.02, 0.45)),
        "As_top": b * h * draw(ratios),
        "a_top": h * draw(st.floats(0.02, 0.45)),
        "n": draw(st.floats(1, 40)),
    }
    if draw(st.booleans()) if tee is None else tee:
        section["b_flange"] = b * draw(st.floats(1, 15))
        section["h_flange"] = h * draw(st.floats(0.02, 1))
    # Half the cases leave both options out, and so run the lean kernel.
    if draw(st.booleans()):
        section["n_tension"] = draw(st.one_of(st.just(0.0), st.floats(0.01, 1)))
        section["deduct_bars"] = draw(st.booleans())
    return section


def holds_any_plane(section):
    """Otherwise many planes in tension share one load, or carry none."""
    return section.get("n_tension", 0) > 0 or (section["As_bot"] > 0 and section["As_top"] > 0)


@st.composite
def loaded_planes(draw, tee=None):
    """A section and the stresses at its faces, borders between regimes included."""
    section = draw(sections(tee))
    h = section["h"]
    levels = [section["a_bot"], section["a_top"], section.get("h_flange", h / 2)]
    depths = [
        st.floats(0.005, 1),
        st.floats(1, 30),
        st.sampled_from(
            [1.0, *(d / h for d in levels), *(1 - d / h for d in levels if d < 0.99 * h)]
        ),
    ]
    if holds_any_plane(section):
        depths.append(st.floats(-30, 0))
    x, scale = draw(st.one_of(depths)), draw(log_uniform(1e-3, 1e7))
    near, far = scale * x, scale * (x - 1)
    return (section, near, far) if draw(st.booleans()) else (section, far, near)


def solve(**inputs):
    return (rckern.tee_stress if "b_flange" in inputs else rckern.rect_stress)(**inputs)


def fields(result):
    return {name: getattr(result, name) for name in ("x", *STRESSES)}


def assert_same(found, expected, section, tolerance=1e-9):
    """Each value within `tolerance` of itself.

    A value under a hundredth of its kind's scale is a difference of larger ones, and is held to
    `tolerance` times that hundredth.
    """
    n = section["n"]
    strains = [np.abs(expected[name]) / (n if "_s_" in name else 1) for name in STRESSES]
    largest = np.fmax.reduce(np.broadcast_arrays(*strains))
    scales = {"x": section["h"]} | {s: largest * (n if "_s_" in s else 1) for s in STRESSES}
    for name, scale in scales.items():
        allowed = tolerance * np.maximum(np.abs(expected[name]), scale / 100)
        with np.errstate(invalid="ignore"):
            close = np.abs(found[name] - expected[name]) <= allowed
        close &= np.isfinite(expected[name])
        alike = (found[name] == expected[name]) | (np.isnan(found[name]) & np.isnan(expected[name]))
        assert np.all(close | alike), f"{name}: {found[name]} is not {expected[name]}"
