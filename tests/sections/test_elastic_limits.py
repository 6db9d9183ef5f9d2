"""Borders between regimes, sections at the edge of what works, and extreme magnitudes."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from reference import answer_for, load_for
from sections import (
    BEAM,
    TEE,
    assert_same,
    fields,
    holds_any_plane,
    log_uniform,
    sections,
    signed,
    solve,
)

import rckern
from rckern import Status

PLAIN = {"b": 300, "h": 500, "As_bot": 0, "a_bot": 0, "n": 15}


@given(sections(), st.sampled_from(["top", "flange", "bottom", "bars"]), st.sampled_from([1, -1]))
def test_continuity_across_each_border(section, level, sense):
    assume(holds_any_plane(section))
    h = section["h"]
    depth = {"top": 0, "flange": section.get("h_flange", h), "bottom": h, "bars": section["a_top"]}
    top, bottom = sense * depth[level] / h, sense * (depth[level] / h - 1)
    border = load_for(section, top, bottom)
    nudges = 1 + np.arange(-4, 5) * np.finfo(float).eps
    across = solve(**section, N=border["N"] * nudges[:, None], M=border["M"] * nudges)
    assert_same(fields(across), answer_for(section, top, bottom), section)

    steps = np.array([-1e-7, 1e-7])
    beside = solve(**section, **load_for(section, top + steps, bottom + steps))
    assert_same(fields(beside), answer_for(section, top + steps, bottom + steps), section)
    assert level == "bars" or beside.regime[0] != beside.regime[1]


@pytest.mark.parametrize("h_flange", [1, 1 - 2e-16, 1 - 1e-13, 1e-13, 1e-17])
@pytest.mark.parametrize(("top", "bottom"), [(-1, 0), (0, -1), (1, 0), (0, 1)])
@pytest.mark.parametrize("options", [{}, {"n_tension": 0.3, "deduct_bars": True}])
def test_an_axis_along_a_vanishing_web_or_flange(h_flange, top, bottom, options):
    """Two borders coincide, and rounding puts the axis on either side of each."""
    As_bot, As_top, a_bot, a_top = np.random.default_rng(3).uniform(0.002, 0.1, (4, 5000))
    section = {"b": 1, "h": 1, "b_flange": 2, "h_flange": h_flange, "n": 7, **options}
    section |= {"As_bot": As_bot, "As_top": As_top, "a_bot": a_bot, "a_top": a_top}
    result = solve(**section, **load_for(section, top, bottom))
    assert_same(fields(result), answer_for(section, np.float64(top), bottom), section)


@pytest.mark.parametrize("section", [BEAM, TEE])
def test_no_load(section):
    result = solve(**section, M=0)
    assert (result.sigma_c, result.sigma_s_bot, result.sigma_s_top) == (0, 0, 0)
    assert math.isnan(result.x)
    assert result.regime == result.Regime.UNLOADED


@given(st.floats(100, 3000), st.floats(20, 200), st.floats(1, 30), signed(log_uniform(1, 1e7)))
def test_uniform_strain_puts_the_axis_at_infinity(area, cover, n, N):
    result = solve(b=300, h=500, As_bot=area, a_bot=cover, As_top=area, a_top=cover, n=n, N=N, M=0)
    steel = n * N / (300 * 500 + 2 * n * area) if N > 0 else N / (2 * area)
    assert result.x == math.copysign(math.inf, N)
    assert (result.sigma_s_bot, result.sigma_s_top) == pytest.approx((steel, steel), rel=1e-12)


def test_tension_through_the_only_layer():
    section = PLAIN | {"As_bot": 1000, "a_bot": 50}
    result = solve(**section, N=-1e5, M=2e7)
    assert result.regime == result.Regime.TIE
    assert (result.sigma_c, result.sigma_s_bot) == (0, pytest.approx(-100))
    assert math.isnan(result.x)

    near = solve(**section, N=-1e5, M=2e7 * (1 + np.array([-1e-12, -2e-16, 2e-16, 1e-12])))
    assert near.sigma_s_bot == pytest.approx(-100, rel=1e-9)
    assert np.all(near.sigma_c < 1e-3)


@given(log_uniform(1e-5, 1 / 6), st.sampled_from([1, -1]))
def test_plain_concrete_has_a_triangle_three_times_the_edge_distance(fraction, sense):
    edge = 500 * fraction
    result = solve(**PLAIN, N=1e5, M=sense * 1e5 * (250 - edge))
    assert result.x == pytest.approx(3 * edge, rel=1e-9)
    assert result.sigma_c == pytest.approx(2e5 / (3 * 300 * edge), rel=1e-9)
    assert math.isnan(result.sigma_s_bot)


@pytest.mark.parametrize("shape", [{}, {"b_flange": 300, "h_flange": 100}])
@pytest.mark.parametrize(("N", "M"), [(0, 1e6), (-1, 0), (-1, 10), (1, 250), (1, -250), (1, 251)])
def test_plain_concrete_refuses_what_it_cannot_balance(shape, N, M):
    with pytest.raises(rckern.CaseError, match=r"no equilibrium.*N = .*M = ") as caught:
        solve(**PLAIN | shape, N=N, M=M)
    assert caught.value.status == Status.NO_EQUILIBRIUM


def test_plain_concrete_with_a_tensile_modulus_is_a_homogeneous_beam():
    result = solve(**PLAIN, M=25e6, n_tension=1)
    assert (result.x, result.sigma_c, result.sigma_ct) == pytest.approx((250, 2, -2))


@given(log_uniform(1e-40, 1e-4))
def test_a_trace_of_steel_is_left_to_the_safeguarded_solver(ratio):
    result = solve(b=1, h=1.1, As_bot=ratio, a_bot=0.1, n=10, M=1)
    k = 2 / (1 + math.sqrt(1 + 2 / (10 * ratio)))
    assert result.x == pytest.approx(k, rel=1e-9, abs=0)
    assert result.sigma_s_bot == pytest.approx(-1 / (ratio * (1 - k / 3)), rel=1e-9)


@pytest.mark.parametrize("section", [BEAM, TEE])
@pytest.mark.parametrize(("N", "M"), [(0, 1e8), (2e6, 2e7), (3e5, -1e8), (-3e5, 2e7)])
def test_extreme_magnitudes_are_solved_or_refused_but_never_wrong(section, N, M):
    length, force = np.meshgrid(10.0 ** np.arange(-150, 151, 3), 10.0 ** np.arange(-320, 300, 3))
    powers = {"b": 1, "h": 1, "a": 1, "As": 2, "n": 0}
    scaled = {k: v * length ** powers[k.split("_")[0]] for k, v in section.items()}
    with np.errstate(all="ignore"):
        loads = {"N": N * force, "M": M * force * length}
        # A load that underflows on the way in is another load.
        intact = np.all([(np.abs(v) > 1e-300) for v in loads.values() if v.any()], axis=0)
        result = solve(**scaled, **loads)
        solved = (result.status == 0) & intact
        unit = force.astype(np.longdouble) / length / length
        found = {k: (v / (length if k == "x" else unit))[solved] for k, v in fields(result).items()}
    assert_same(found, fields(solve(**section, N=N, M=M)), section)
    assert solved[(np.abs(np.log10(length)) < 30) & (np.abs(np.log10(force)) < 100)].all()
    assert (result.status == Status.UNVERIFIED).any()
