"""rect_stress and tee_stress against two references, and their symmetries."""

import mpmath
import numpy as np
import pytest
from high_precision import declared, evaluate
from hypothesis import given
from hypothesis import strategies as st
from reference import answer_for, load_for
from sections import (
    STRESSES,
    assert_same,
    fields,
    loaded_planes,
    log_uniform,
    sections,
    signed,
    solve,
)

both_shapes = pytest.mark.parametrize("tee", [False, True], ids=["rect", "tee"])


@both_shapes
@given(data=st.data())
def test_a_chosen_plane_comes_back(tee, data):
    section, top, bottom = data.draw(loaded_planes(tee))
    result = solve(**section, **load_for(section, top, bottom))
    assert_same(fields(result), answer_for(section, top, bottom), section)


@both_shapes
@pytest.mark.parametrize("options", [False, True], ids=["lean", "general"])
def test_planes_come_back_in_every_regime_of_a_large_batch(tee, options):
    random = np.random.default_rng(7)

    def uniform(low, high):
        return random.uniform(low, high, 100_000)

    b, h = uniform(100, 2000), uniform(100, 2000)
    section = {"b": b, "h": h, "n": uniform(5, 20)}
    for layer in ("bot", "top"):
        section[f"As_{layer}"] = b * h * 10 ** uniform(-4, -1)
        section[f"a_{layer}"] = h * uniform(0.02, 0.45)
    if tee:
        section |= {"b_flange": b * uniform(1, 8), "h_flange": h * uniform(0.05, 0.8)}
    if options:
        section["n_tension"] = np.maximum(uniform(-1, 1), 0)
        section["deduct_bars"] = uniform(0, 1) < 0.5
    top, bottom = uniform(-10, 10), uniform(-10, 10)
    # Near uniform strain, x is a ratio to a vanishing difference.
    bottom = np.where(np.abs(top - bottom) < 0.01, -top, bottom)

    result = solve(**section, **load_for(section, top, bottom))

    assert_same(fields(result), answer_for(section, top, bottom), section)
    names = np.where(top > bottom, "CRACKED_SAGGING", "CRACKED_HOGGING").astype(object)
    if tee:
        in_flange = h * top / (top - bottom) < section["h_flange"]
        names += np.where(in_flange, "_FLANGE", "_WEB").astype(object)
    names[(top > 0) & (bottom > 0)] = "UNCRACKED"
    names[(top < 0) & (bottom < 0)] = "ALL_TENSION"
    assert [result.Regime(code).name for code in result.regime] == list(names)
    assert set(names) == set(result.Regime.__members__) - {"NONE", "UNLOADED", "TIE"}


@both_shapes
@given(data=st.data())
def test_the_kernel_follows_its_declaration_in_high_precision(tee, data):
    section, top, bottom = data.draw(loaded_planes(tee))
    case = section | load_for(section, top, bottom)
    expected, _ = evaluate(declared("tee_stress" if tee else "rect_stress"), **case)
    assert_same(fields(solve(**case)), expected, section)


@given(sections(tee=False), st.floats(0.005, 0.99))
@mpmath.workdps(60)
def test_the_axis_is_a_root_of_the_textbook_cubic(section, depth):
    """Theory of calculation, eq. 751, with its exponents put right, and eq. 749 for sigma_c."""
    section = section | {"n_tension": 0, "deduct_bars": False}
    load = load_for(section, depth, depth - 1)
    result = solve(**section, **load)

    b, h, n, N, M = (mpmath.mpf(float((section | load)[name])) for name in "bhnNM")
    bars = [(section["As_top"], section["a_top"]), (section["As_bot"], h - section["a_bot"])]
    area, first, second = (n * sum(A * mpmath.mpf(d) ** k for A, d in bars) for k in range(3))
    N_lambda = N * h / 2 - M
    cubic = [
        N,
        -3 * N_lambda,
        6 / b * (N * first - N_lambda * area),
        -6 / b * (N * second - N_lambda * first),
    ]
    x = mpmath.findroot(
        lambda x: mpmath.polyval(cubic, x) / (abs(M) + abs(N) * h) / h**2,
        (0.999 * depth * h, depth * h),
    )
    inertia = b * x**3 / 3 + area * x**2 - 2 * first * x + second
    assert result.x == pytest.approx(float(x), rel=1e-9)
    assert result.sigma_c == pytest.approx(float((N * x - N_lambda) * x / inertia), rel=1e-9)


@given(sections(), st.floats(0, 2 * np.pi))
def test_a_section_with_steel_carries_any_load(section, angle):
    section["As_bot"] = section["As_bot"] or 0.01 * section["b"] * section["h"]
    assert solve(**section, N=np.cos(angle), M=np.sin(angle) * section["h"]).status == 0


@given(loaded_planes(tee=False))
def test_mirror_symmetry(case):
    section, top, bottom = case
    load = load_for(section, top, bottom)
    swapped = {"As_bot": "As_top", "As_top": "As_bot", "a_bot": "a_top", "a_top": "a_bot"}
    mirrored = {swapped.get(name, name): value for name, value in section.items()}
    found = fields(solve(**mirrored, N=load["N"], M=-load["M"]))
    found["sigma_s_bot"], found["sigma_s_top"] = found["sigma_s_top"], found["sigma_s_bot"]
    assert_same(found, fields(solve(**section, **load)), section)


@given(loaded_planes(), log_uniform(1e-6, 1e6), log_uniform(1e-9, 1e9))
def test_a_change_of_units_changes_nothing(case, length, force):
    section, top, bottom = case
    inputs = section | load_for(section, top, bottom)
    factors = {"b": length, "h": length, "a": length, "As": length**2}
    factors |= {"N": force, "M": force * length}
    result = solve(**{k: v * factors.get(k.split("_")[0], 1) for k, v in inputs.items()})
    found = {name: getattr(result, name) * length**2 / force for name in STRESSES}
    assert_same(found | {"x": result.x / length}, fields(solve(**inputs)), section)


@given(loaded_planes(tee=False), st.floats(0.02, 1), st.booleans())
def test_a_tee_without_overhang_or_web_is_a_rectangle(case, fraction, all_flange):
    section, top, bottom = case
    inputs = section | load_for(section, top, bottom)
    flange = {"b_flange": section["b"], "h_flange": section["h"] * fraction}
    if all_flange:
        flange |= {"h_flange": section["h"], "b": section["b"] / 3}
    assert_same(fields(solve(**inputs | flange)), fields(solve(**inputs)), section)


@given(sections(), signed(log_uniform(1e-300, 1e-14)), st.sampled_from([1, -1]))
def test_continuity_as_the_axial_force_vanishes(section, smallness, M):
    section["As_bot"] = section["As_bot"] or 0.01 * section["b"] * section["h"]
    nearly = solve(**section, N=smallness / section["h"], M=M)
    assert_same(fields(nearly), fields(solve(**section, N=0, M=M)), section)
