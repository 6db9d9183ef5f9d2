"""Membrane forces against Mohr's circle and a search over struts; bearing against its rules."""

import numpy as np
import pytest
from catalogue import STRATEGIES, example_of
from hypothesis import assume, given
from pytest import approx

import rckern


def tensor(case):
    if "Nx" in case:
        return np.array([[case["Nx"], case["Nxy"]], [case["Nxy"], case["Ny"]]])
    cos, sin = np.cos(case["alpha"]), np.sin(case["alpha"])
    turn = np.array([[cos, -sin], [sin, cos]])
    return turn @ np.diag([case["N1"], case["N2"]]) @ turn.T


@given(STRATEGIES["membrane_steel"])
def test_the_concrete_takes_what_the_bars_leave_with_no_tension(case):
    found, forces = rckern.membrane_steel(**case), tensor(case)
    least, greatest = np.linalg.eigvalsh(forces - np.diag([found.Tx, found.Ty]))
    assert min(found.Tx, found.Ty) >= 0
    assert -least == approx(found.C, abs=1e-6)
    assert greatest < 1e-6
    slopes = np.geomspace(1e-4, 1e4, 20001)
    Tx, Ty = forces[0, 0] + abs(forces[0, 1]) / slopes, forces[1, 1] + abs(forces[0, 1]) * slopes
    assert found.Tx + found.Ty <= (np.maximum(Tx, 0) + np.maximum(Ty, 0)).min() + 1e-6


@given(STRATEGIES["membrane_check"])
def test_the_checks_against_equations_9_19_to_9_26(case):
    found, forces = rckern.membrane_check(**case), tensor(case)
    if case["method"] == "baumann":
        shear = abs(forces[0, 1])
        wanted = (*(np.diag(forces) + shear), 2 * shear)
        assert (found.Tx, found.Ty, found.C) == approx(wanted, abs=1e-6)
    area = case["b"] * case["t"]
    steel = area * case["fyk"] / case["gamma_s"] / case["gamma_bs"]
    concrete = area * min(2.8 * (case["fck"] / case["gamma_c"]) ** 0.5, 17) / case["gamma_bc"]
    capacities = np.array([case["px"] * steel, case["py"] * steel, concrete])
    ratios = case["gamma_i"] * np.array([found.Tx, found.Ty, found.C]) / capacities
    assert (found.Tx_capacity, found.Ty_capacity, found.C_capacity) == approx(capacities)
    assert (found.ratio_x, found.ratio_y, found.ratio_c) == approx(ratios)
    assert found.utilisation == approx(ratios.max())


@given(STRATEGIES["membrane_steel"])
def test_a_designed_plate_just_passes(case):
    found = rckern.membrane_steel(**case)
    assume(found.t_min > 1 and max(found.As_x, found.As_y) < 0.2 * 1000 * found.t_min)
    px, py = np.array([found.As_x, found.As_y]) / (case["b"] * found.t_min)
    check = rckern.membrane_check(**case, t=found.t_min, px=px, py=py)
    assert (check.ratio_x, check.ratio_y, check.ratio_c) == approx(
        (1.0 * (px > 0), 1.0 * (py > 0), 1)
    )


WALL = {"b": 900, "t": 400, "px": 0.025, "py": 0.025, "fck": 30, "fyk": 295, "gamma_i": 1.2}


def test_the_default_sees_the_compression_that_the_papers_method_misses():
    load = {"N1": 1.5e6, "N2": -3e6, "alpha": np.radians([0, 15])}
    papers = rckern.membrane_check(**WALL, **load, method="baumann")
    ours = rckern.membrane_check(**WALL, **load)
    assert (papers.C[0], ours.C[0]) == (0, 3e6)
    assert papers.ratio_c[1] < 1 < ours.ratio_c[1]


def test_absent_bars_fail_only_if_they_are_needed():
    found = rckern.membrane_check(**WALL | {"py": 0}, Nx=1e6, Ny=[-1e6, 1e6])
    assert found.ratio_y.tolist() == [0, np.inf]


def test_other_units_need_the_size_of_a_megapascal():
    kgf, cm = 1 / 9.80665, 0.1
    stress = kgf / cm**2
    old = WALL | {"b": 90, "t": 40, "fck": 30 * stress, "fyk": 295 * stress, "Nxy": 1e6 * kgf}
    with pytest.raises(rckern.CaseError, match="in other units give MPa"):
        rckern.membrane_check(**old)
    wanted = rckern.membrane_check(**WALL, Nxy=1e6)
    assert rckern.membrane_check(**old, MPa=stress).ratio_c == approx(wanted.ratio_c)


def test_the_two_ways_to_give_a_load_do_not_mix():
    with pytest.raises(rckern.CaseError, match="give either"):
        rckern.membrane_check(**WALL, N1=1e6, Nxy=1e5)


@given(STRATEGIES["bearing_strength"])
def test_bearing_against_the_papers_rules(case):
    found, a, b = rckern.bearing_strength(**case), case["a"], case["b"]
    loaded, c = case["plate_a"] * case["plate_b"], min(a, b)
    area = 4 * c**2 if case["loading"] == "concentric" else 4 * a * b
    square = 4 * (c / case["cm"]) ** 2
    factor = {"none": 1, "niyogi": 1 + 341 / square, "fitted": 1.15 + 17.3 / square}[case["spiral"]]
    assert (found.ratio**2, found.ratio_cube_root**3) == approx((area / loaded,) * 2)
    assert found.P_u == approx(factor * case["fc"] * (area * loaded) ** 0.5)
    assert (found.sigma_u * loaded, found.spiral_factor) == approx((found.P_u, factor))


BLOCK = {"fc": 300, "plate_a": 10, "plate_b": 10, "a": 12, "b": 15, "loading": "eccentric"}


@pytest.mark.parametrize(
    ("change", "regime", "in_range"),
    [
        ({}, "ECCENTRIC", 1),
        ({"loading": "concentric"}, "CONCENTRIC", 1),
        ({"a": 5}, "EDGE", 1),
        ({"a": 5, "b": 5}, "EDGE", 0),
        ({"b": 16}, "ECCENTRIC", 0),
        ({"loading": "concentric", "plate_b": 28}, "CONCENTRIC", 0),
        ({"spiral": "niyogi", "cm": 1}, "ECCENTRIC", 0),
    ],
)
def test_bearing_outside_its_range_is_flagged(change, regime, in_range):
    found = rckern.bearing_strength(**BLOCK | change)
    assert (found.regime.name, found.in_range) == (regime, in_range)


@pytest.mark.parametrize(
    ("change", "words"), [({"a": 4}, "inside the block"), ({"spiral": "fitted"}, "needs cm")]
)
def test_bearing_refusals(change, words):
    with pytest.raises(rckern.CaseError, match=words):
        rckern.bearing_strength(**BLOCK | change)


PLAIN = {"b": 1000, "t": 300, "fck": 30, "fyk": 400, "gamma_i": 1, "px": 0}


def test_bars_that_carry_nothing_but_rounding_are_not_missed():
    found = rckern.membrane_check(**PLAIN, py=0.01, N1=5e5, alpha=np.pi / 2 * np.array([1, -1, 3]))
    assert found.utilisation == approx(5e5 / (0.01 * 3e5 * 400 / 1.15))
    assert rckern.membrane_check(**PLAIN, py=0.01, N1=5e5, alpha=1.57).ratio_x == np.inf


@pytest.mark.parametrize("load", [{"N1": -1e6}, {"N2": -1e6}, {"N1": -1e6, "N2": -3e5}])
def test_a_plain_wall_in_compression_at_every_angle(load):
    found = rckern.membrane_check(**PLAIN, py=0, **load, alpha=np.radians(np.arange(-720, 721) / 2))
    assert found.utilisation == approx(1e6 / (3e5 * 2.8 * (30 / 1.3) ** 0.5 / 1.3))


@pytest.mark.parametrize(
    ("name", "case", "words"),
    [
        ("membrane_check", WALL | {"fck": 10, "fyk": 60, "Nx": 50}, "give MPa"),
        ("membrane_check", WALL | {"fck": 100, "fyk": [3000] * 2000, "Nx": 50}, "give MPa"),
        ("membrane_check", WALL | {"b": 1, "t": 0.3, "Nx": 500}, "one system of units"),
        ("bearing_strength", BLOCK | {"spiral": "niyogi", "cm": 10}, "cm must be"),
        ("expanded_metal", {"As": 0.3, "b": 12, "inch": 25.4}, "inch must be"),
        (
            "curved_law_stress",
            {"b": 0.3, "d": 0.45, "As_bot": 15e-4, "M": 1e5, "n": 15, "law": "bach", "m": 1.15},
            "sigma_ref",
        ),
    ],
)
def test_numbers_that_do_not_suit_a_dimensional_constant_get_a_warning(name, case, words):
    with pytest.warns(UserWarning, match=words) as caught:
        getattr(rckern, name)(**case)
    assert caught[0].filename == __file__


@pytest.mark.filterwarnings("error")
def test_ordinary_numbers_get_none():
    assert rckern.membrane_check(**WALL, Nx=1e6).status == 0
    assert rckern.membrane_check(**WALL | {"b": 0.9, "t": 0.4}, Nx=1).status == 0
    assert rckern.bearing_strength(**BLOCK, spiral="niyogi", cm=1).status == 0


def test_the_supporting_area_and_its_ratio():
    block = {"fc": 30, "plate_a": 100, "plate_b": 100, "a": 100, "b": 225}
    found = rckern.bearing_strength(**block, loading=["concentric", "eccentric"])
    assert (found.A_c, found.ratio) == (approx([4e4, 9e4]), approx([2, 3]))


def test_a_design_gives_the_strength_of_cracked_concrete():
    found = rckern.membrane_steel(**example_of("membrane_steel") | {"fck": 32.5, "gamma_c": 1.3})
    assert found.f_ucd == approx(2.8 * 5)
