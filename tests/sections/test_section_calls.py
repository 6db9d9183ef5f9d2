"""Broadcasting, faults and repeatability of the analyses of a section."""

import dataclasses
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from polygons import BEAM, CONCRETES, ELL, LAWS, STEEL

import rckern
from rckern import Status, laws

ANALYSES = {
    "section_stress": {"N": 2e5, "Mx": 1e8},
    "allowable_load": {"N": 2e5, "Mx": 1e8, "sigma_c_allow": 10, "sigma_s_allow": 200},
    "moment_curvature": {"N": 2e5, "points": 5},
    "ultimate_moment": {"N": 2e5},
    "utilisation": {"N": 2e5, "My": 1e8},
    "interaction_curve": {"angle": 0.3, "points": 5},
    "moment_contour": {"N": 2e5, "points": 5},
    "interaction_surface": {"levels": 3, "points": 5},
}


def fields(result):
    return {f.name: getattr(result, f.name) for f in dataclasses.fields(result) if f.metadata}


@pytest.mark.parametrize("name", ANALYSES)
def test_loads_and_law_parameters_broadcast_and_a_faulty_case_spares_the_rest(name):
    analysis, arguments = getattr(rckern, name), ANALYSES[name]
    strengths, yields = np.array([25, np.nan, 40]), np.array([[400], [500]])
    varied = {
        key: arguments[key] * np.array([[1], [2]]) for key in ("N", "angle") if key in arguments
    }

    def solve(fc, fy, loads):
        concrete, steel = laws.ParabolaRectangle(fc=fc), laws.ElasticPlastic(fy=fy, Es=2e5)
        return analysis(ELL, concrete=concrete, steel=steel, **arguments | loads)

    grid = solve(strengths, yields, varied)
    assert grid.status.tolist() == [[0, Status.NOT_FINITE, 0]] * 2
    assert grid.reason[1, 1] == "concrete: fc must be a finite number"
    one = solve(40, 500, {key: values[1, 0] for key, values in varied.items()})
    assert one.status is Status.SOLVED
    for field, values in fields(grid).items():
        np.testing.assert_array_equal(values[1, 2], getattr(one, field))
        assert np.isnan(values[:, 1]).all()
        assert not values.flags.writeable
        assert values.ndim > 2 or type(getattr(one, field)) is float
    empty = solve(np.empty(0), 500, {})
    assert all(len(values) == 0 for values in fields(empty).values())


def test_call_order_threads_and_neighbours_leave_every_digit_alone(monkeypatch):
    N = np.linspace(-1.5e6, 1.2e7, 3001)

    def solve(N):
        return rckern.moment_curvature(ELL, **LAWS, N=N, points=9).M

    monkeypatch.setenv("RCKERN_THREADS", "1")
    alone = solve(N)
    assert 0 < np.isnan(alone[:, 1]).sum() < 1000
    rckern.ultimate_moment(
        ELL, concrete=CONCRETES["RectangularBlock"], steel=STEEL, deduct_bars=True
    )
    monkeypatch.setenv("RCKERN_THREADS", "3")
    with ThreadPoolExecutor(3) as pool:
        for found in pool.map(solve, [N[::-1]] * 3):
            np.testing.assert_array_equal(found[::-1], alone)


def test_each_faulty_load_gets_its_reason():
    found = rckern.ultimate_moment(
        BEAM, **LAWS, N=[0, np.inf, 0, 0, 1e9], angle=[0, 0, 90, 0, 0], sign=[1, 1, 1, 0, 1]
    )
    assert found.status.tolist() == [0, 1, 2, 2, 4]
    assert [reason.split()[0] for reason in found.reason[1:]] == ["N", "angle", "sign", "no"]
    assert found.failure.tolist() == [1, 0, 0, 0, 0]
    assert found.material.tolist() == ["concrete", "", "", "", ""]


def test_loads_too_large_for_a_double_get_no_number():
    assert rckern.section_stress(BEAM, n=15, Mx=[1.7e308], N=-1.7e308).status[0] in (0, 4)
    assert rckern.section_stress(BEAM, **LAWS, Mx=[1e300]).status[0] == Status.NO_EQUILIBRIUM


TWO_GRADES = rckern.Section(BEAM.polygon, [(0, -200, 500, "A"), (0, 200, 500, "B")])


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: rckern.section_stress(BEAM, Mx=1), "n must be given"),
        (lambda: rckern.section_stress(BEAM, n=0, Mx=1), r"n must be greater than 0 \(n = 0\)"),
        (lambda: rckern.section_stress(BEAM, n=15, Mx=np.nan), "Mx must be a finite number"),
        (lambda: rckern.section_stress(BEAM, n=15, Mx="1"), "Mx must be a real number"),
        (lambda: rckern.section_stress(BEAM, n=[1, 2], Mx=[1, 2, 3]), "do not broadcast"),
        (lambda: rckern.section_stress(BEAM, n=15, **LAWS), "not both"),
        (lambda: rckern.section_stress(BEAM, n=15, deduct_bars="no"), "true or false"),
        (lambda: rckern.section_stress(BEAM, n=0.5, deduct_bars=True), "n must be at least 1"),
        (lambda: rckern.section_stress(BEAM.polygon, n=15), "must be a rckern.Section"),
        (lambda: rckern.section_stress(BEAM, **LAWS, Mx=306e6), "past its limit strain"),
        (lambda: rckern.utilisation(BEAM, concrete=LAWS["concrete"]), "steel must be given"),
        (lambda: rckern.utilisation(BEAM, concrete=STEEL, steel=STEEL), "needs a concrete law"),
        (lambda: rckern.utilisation(BEAM, concrete=30, steel=STEEL), "needs a concrete law"),
        (lambda: rckern.utilisation(TWO_GRADES, **LAWS), "2 steels: give steel={'A': law, 'B'"),
        (lambda: rckern.utilisation(TWO_GRADES, **LAWS | {"steel": {"A": STEEL}}), "not .* 'B'"),
        (lambda: rckern.moment_curvature(BEAM, **LAWS, points=1), "points must be from 2"),
        (lambda: rckern.moment_curvature(BEAM, **LAWS, hold="both"), "hold must be"),
        (lambda: rckern.moment_curvature(BEAM, **LAWS, N=np.zeros(10**7)), "split it"),
        (
            lambda: rckern.moment_curvature(
                BEAM, concrete=CONCRETES["RectangularBlock"], steel=STEEL
            ),
            "only at its limit strain",
        ),
        (
            lambda: rckern.allowable_load(BEAM, n=15, Mx=1, sigma_c_allow=9, sigma_s_allow=-200),
            "sigma_s_allow must be greater than 0",
        ),
    ],
)
def test_a_faulty_call_names_its_cause(call, words):
    with pytest.raises(rckern.CaseError, match=words):
        call()
