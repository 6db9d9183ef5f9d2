"""Elastic lines and continuous beams against beam elements, and web steel against its diagram."""

import beam_reference
import numpy as np
import pytest
from catalogue import STRATEGIES
from hypothesis import given
from pytest import approx

import rckern

NODES, WEIGHTS = np.polynomial.legendre.leggauss(4)


def beam_elements(nodes, held, load, forces=()):
    """Deflections and reactions for EI = 1. Cubic elements are exact at their nodes.

    `held` lists (node, 0) for a deflection and (node, 1) for a slope.
    """
    K, F = np.zeros((2 * len(nodes),) * 2), np.zeros(2 * len(nodes))
    for i, l in enumerate(np.diff(nodes)):
        s, own = (NODES + 1) / 2, slice(2 * i, 2 * i + 4)
        shapes = [
            1 - 3 * s**2 + 2 * s**3,
            l * s * (1 - s) ** 2,
            3 * s**2 - 2 * s**3,
            l * s**2 * (s - 1),
        ]
        bends = np.array([12 * s - 6, l * (6 * s - 4), 6 - 12 * s, l * (6 * s - 2)]) / l**2
        K[own, own] += bends * WEIGHTS @ bends.T * l / 2
        F[own] += np.array(shapes) @ (load(nodes[i] + s * l) * WEIGHTS) * l / 2
    for place, size in forces:
        F[2 * np.argmin(np.abs(nodes - place))] += size
    free = np.setdiff1d(np.arange(len(F)), [2 * node + kind for node, kind in held])
    moved = np.zeros_like(F)
    moved[free] = np.linalg.solve(K[np.ix_(free, free)], F[free])
    return moved.reshape(-1, 2), (F - K @ moved).reshape(-1, 2)


def unit_line(name, a, place):
    """Deflection and slope at a place, under a whole load of 1 on a span of 1."""
    supports, kind = name.split("_")
    spread = {
        "uniform": lambda x: 1 + 0 * x,
        "triangular": lambda x: 2 * x,
        "peak": lambda x: 2 - 4 * abs(x - 0.5),
        "valley": lambda x: 4 * abs(x - 0.5),
    }
    places = {
        "tip": [0],
        "centre": [0.5],
        "point": [a],
        "pair": [a, 1 - a],
        "overhangs": [-a, 1 + a],
    }
    forces = [(at, 1 / len(places[kind])) for at in places.get(kind, [])]
    kinks = [0.5] if kind in ("peak", "valley") else []
    nodes = np.unique(np.round([0, 1, place, *kinks, *(at for at, _ in forces)], 9))
    near, far, wanted = (np.argmin(np.abs(nodes - at)) for at in (0, 1, place))
    held = {"cantilever": [], "fixed": [(near, 0), (near, 1)]}.get(supports, [(near, 0)])
    held += [(far, 0)] if supports == "simple" else [(far, 0), (far, 1)]
    return beam_elements(nodes, held, spread.get(kind, lambda x: 0 * x), forces)[0][wanted]


@given(STRATEGIES["elastic_line"])
def test_elastic_lines(case):
    name, a = case["case"], case["a_ratio"]
    scale = case["W"] * case["span"] ** 3 / case["EI"]
    # Elements far shorter than their neighbours would cost the reference its digits.
    a = round(a * 50) / 50
    found = rckern.elastic_line(**case | {"a_ratio": a})
    assert found.y / scale == approx(unit_line(name, a, case["position"])[0], abs=1e-9)
    line = rckern.elastic_line(**case | {"a_ratio": a, "position": np.linspace(0, 1, 2001)}).y
    assert np.abs(line).max() == approx(abs(found.delta), rel=1e-5)
    there = rckern.elastic_line(**case | {"a_ratio": a, "position": found.x_delta / case["span"]})
    assert there.y == approx(found.delta, rel=1e-12)
    tip = unit_line(name, a, -a)[0] if name == "simple_overhangs" else np.nan
    assert found.delta_tip / scale == approx(tip, rel=1e-8, nan_ok=True)


@given(STRATEGIES["beam_deflection"])
def test_a_cracked_beam_deflects_with_its_cracked_stiffness(case):
    found, (_, inertia) = rckern.beam_deflection(**case), beam_reference.axis_and_inertia(case)
    span = {name: case[name] for name in ("case", "span", "W", "a_ratio", "position")}
    wanted = rckern.elastic_line(**span, EI=case["Ec"] * inertia)
    assert (found.delta, found.x_delta) == approx((wanted.delta, wanted.x_delta), rel=1e-9)
    assert found.y == approx(wanted.y, abs=1e-9 * abs(wanted.delta))


@pytest.mark.parametrize("case", ["simple_point", "simple_pair", "simple_overhangs"])
def test_a_placed_load_needs_its_place(case):
    with pytest.raises(rckern.CaseError, match="needs an a_ratio"):
        rckern.elastic_line(EI=1, span=1, W=1, case=case)


@given(STRATEGIES["continuous_beam"])
def test_continuous_beams(case):
    found, count = rckern.continuous_beam(**case), sum(name[0] == "l" for name in case)
    lengths, loads = ([case[f"{kind}{i + 1}"] for i in range(count)] for kind in "lw")
    nodes = np.cumsum([0, *lengths])
    held = [(node, 0) for node in range(count + 1)]
    held += [(0, 1)] * case["fixed_left"] + [(count, 1)] * case["fixed_right"]
    _, reactions = beam_elements(
        nodes, held, lambda x: np.array(loads)[np.searchsorted(nodes, x) - 1]
    )

    def moment_at(x):
        x = np.atleast_1d(x)[:, None]
        passed = np.maximum(x - nodes, 0)
        weight = (passed[:, :-1] ** 2 - passed[:, 1:] ** 2) @ loads / 2
        return passed @ reactions[:, 0] - weight - reactions[0, 1]

    def field(name, indices):
        return [getattr(found, f"{name}{i}") for i in indices]

    assert field("R", range(count + 1)) == approx(reactions[:, 0], abs=1e-8)
    assert field("M", range(count + 1)) == approx(moment_at(nodes), abs=1e-7)
    assert np.isnan([field(name, range(count + 1, 6)) for name in ("R", "M", "M_span")]).all()
    for i in range(1, count + 1):
        greatest, place = getattr(found, f"M_span{i}"), getattr(found, f"x_span{i}")
        assert moment_at(nodes[i - 1] + place)[0] == approx(greatest, abs=1e-7)
        assert moment_at(np.linspace(nodes[i - 1], nodes[i], 101)).max() <= greatest + 1e-7


@pytest.mark.parametrize(
    ("change", "words"), [({"l3": 4}, "needs span 2"), ({"w2": 4}, "w2 needs")]
)
def test_a_missing_span_is_named(change, words):
    with pytest.raises(rckern.CaseError, match=words):
        rckern.continuous_beam(l1=5, w1=1, **change)


@given(STRATEGIES["web_steel"])
def test_each_piece_sits_at_the_centroid_of_an_equal_share(case):
    found = rckern.web_steel(**case)
    if case["tau_max"] <= case["tau_allow"]:
        assert (found.reach, found.force, found.count) == (0, 0, 0)
        assert np.isnan(found.position)
        return
    s = np.linspace(0, found.reach, 100_001)
    tau = np.interp(s, [0, case["length"]], [case["tau_max"], case["tau_end"]]) - case["tau_allow"]
    assert found.reach == case["length"] or tau[-1] == approx(0, abs=1e-12)
    gathered = np.concatenate([[0], np.cumsum((tau[1:] + tau[:-1]) / 2 * np.diff(s))])
    truss = np.sin(case["inclination"]) + np.cos(case["inclination"])
    assert found.force == approx(case["share"] * case["b"] * gathered[-1] / truss)
    one = case["A_piece"] * case["sigma_s_allow"]
    assert (found.count - 1) * one < found.force <= found.count * one * (1 + 1e-11)

    positions = rckern.web_steel(**case | {"index": np.arange(1, found.count + 2)}).position
    borders = np.interp(np.linspace(0, gathered[-1], int(found.count) + 1), gathered, s)
    first_moment = np.concatenate([[0], np.cumsum((s[1:] + s[:-1]) / 2 * np.diff(gathered))])
    centroids = np.diff(np.interp(borders, s, first_moment)) * found.count / gathered[-1]
    assert positions[:-1] == approx(centroids, abs=1e-4 * found.reach)
    assert np.isnan(positions[-1])


WEB = {"b": 300, "length": 3000, "tau_max": 1.2, "tau_allow": 0.4, "sigma_s_allow": 160}


def test_more_pieces_may_be_chosen_but_not_fewer():
    found = rckern.web_steel(**WEB, A_piece=150, pieces=[0, 10, 12, 9, 10.5])
    assert found.count[:3].tolist() == [10, 10, 12]
    assert found.sigma_s[:3] == approx([-160, -160, -160 * 10 / 12])
    assert found.status[3:].tolist() == [rckern.Status.NO_DESIGN, rckern.Status.OUT_OF_RANGE]


def test_an_overhangs_tip_on_a_cracked_section():
    section = {"b": 300, "h": 500, "As_bot": 1500, "a_bot": 50, "n": 15}
    span = {"case": "simple_overhangs", "span": 6000, "W": 1e5, "a_ratio": 0.3}
    EI = 2e4 * beam_reference.axis_and_inertia(section)[1]
    tip = rckern.elastic_line(**span, EI=EI).delta_tip
    assert rckern.beam_deflection(**section, **span, Ec=2e4).delta_tip == approx(tip)
