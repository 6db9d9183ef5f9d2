"""With linear laws, columns against the closed forms of elastic stability."""

import numpy as np
import pytest
from hypothesis import given
from polygons import COLUMN, fewer, reals

import rckern
from rckern import Failure, Status, laws

LINEAR = {
    "concrete": laws.Linear(Ec=30_000, n_tension=1, eps_cu=0.01),
    "steel": laws.LinearSteel(Es=200_000),
}
EA = 30_000 * 240_000 + 200_000 * 3200
EI = 30_000 * 400 * 600**3 / 12 + 200_000 * 3200 * 250**2
FINE = {**LINEAR, "segments": 300}
lengths = reals(8000, 30_000)


def euler(length):
    return np.pi**2 * EI / length**2


def tip_deflection(length, P, e, Q):
    kl = np.sqrt(P / EI) * length
    return e * (1 / np.cos(kl) - 1) + Q * length / P * (np.tan(kl) / kl - 1)


@given(lengths, reals(0.01, 0.95), reals(-30, 30))
def test_a_cantilever_follows_the_secant_formula_and_the_tan_kl_amplification(length, share, e):
    P = share * euler(2 * length)
    found = rckern.cantilever(COLUMN, **FINE, length=length, P=P, e=e, points=6)
    wanted = tip_deflection(length, P, e, found.Q)
    assert found.deflection == pytest.approx(wanted, rel=1e-6, abs=1e-9)
    assert found.M == pytest.approx(found.Q * length + P * (e + wanted), rel=1e-6, abs=1e-3)
    assert found.eps_c == pytest.approx(P / EA + np.abs(found.M) / EI * 300, rel=1e-6)
    assert (found.Q[0], found.Q[-1], found.eps_c[-1]) == (0, found.Q_max, pytest.approx(0.01))
    assert (found.failure, found.ending) == (Failure.CONCRETE, Failure.CONCRETE)


def test_with_no_axial_force_it_is_a_beam():
    found = rckern.cantilever(COLUMN, **LINEAR, length=5000, P=0, e=100)
    assert found.deflection == pytest.approx(found.Q * 5000**3 / (3 * EI), rel=1e-9)


@given(lengths)
def test_a_cantilever_buckles_at_eulers_load(length):
    P = euler(2 * length) * np.array([1 - 1e-6, 1 + 1e-6, 1.5, 5])
    found = rckern.cantilever(COLUMN, **FINE, length=length, P=P, points=3)
    assert found.status.tolist() == [0] + [Status.NO_EQUILIBRIUM] * 3
    assert "buckles" in found.reason[1]


def test_the_integrator_is_of_order_four():
    P, errors = 0.8 * euler(20_000), []
    for segments in (8, 16, 32, 64):
        found = rckern.cantilever(COLUMN, **LINEAR, length=1e4, P=P, e=20, segments=segments)
        errors.append(found.deflection[-1] / tip_deflection(1e4, P, 20, found.Q[-1]) - 1)
    assert np.log2(np.divide(errors[:-1], errors[1:])) == pytest.approx(4, abs=0.1)


@fewer(4)
@given(lengths, reals(0.01, 0.9), reals(-30, 30), reals(0, 0.9))
def test_the_one_shape_in_equilibrium_is_the_beam_columns(length, share, e, part):
    case = {"length": length, "P": share * euler(2 * length), "e": e}
    Q = part * rckern.cantilever(COLUMN, **FINE, **case, points=3).Q_max
    found = rckern.deflection_curves(COLUMN, **FINE, **case, Q=Q, curves=3)
    k, x, P = np.sqrt(case["P"] / EI), found.x, case["P"]
    base = Q * length + P * (e + tip_deflection(**case, Q=Q))
    M = base * np.cos(k * x) - Q / k * np.sin(k * x)
    assert (found.count, found.stable[0], np.isnan(found.stable[1])) == (1, 1, True)
    assert found.M[0] == pytest.approx(M, abs=1e-6 * np.abs(M).max() + 1e-3)
    for offset in found.offset:
        base = P * offset[0] + Q * length
        wanted = (base * np.cos(k * x) - Q / k * np.sin(k * x) - Q * (length - x)) / P
        assert offset == pytest.approx(wanted, abs=1e-6 * abs(base) / P)


@fewer(4)
@given(reals(16_000, 60_000), reals(1, 300), reals(0, 50))
def test_a_pinned_column_follows_the_secant_formula_and_amplifies_its_bow(length, e, bow):
    found = rckern.pinned_column(COLUMN, **FINE, length=length, e=e, bow=bow, points=6)

    def deflection(P):
        share = P / euler(length)
        return e * (1 / np.cos(np.pi / 2 * np.sqrt(share)) - 1) + bow * share / (1 - share)

    assert found.deflection == pytest.approx(deflection(found.P), rel=1e-6)
    P = found.P_max * np.array([1 - 1e-6, 1 + 1e-6])
    below, above = P / EA + P * (e + bow + deflection(P)) / EI * 300
    assert below < 0.01 < above
    assert (found.failure, found.P[-1]) == (Failure.CONCRETE, found.P_max)


@fewer(4)
@given(reals(16_000, 60_000), reals(20, 300), reals(-0.9, 1))
def test_unequal_end_moments_give_the_beam_columns_greatest_moment(length, e, ratio):
    found = rckern.pinned_column(COLUMN, **FINE, length=length, e=e, e_bottom=ratio * e, points=5)
    P = found.P[1:]
    kl = np.pi * np.sqrt(P / euler(length))
    inside = np.sqrt(1 - 2 * ratio * np.cos(kl) + ratio**2) / np.sin(kl)
    assert found.M[1:] == pytest.approx(P * e * np.where(np.cos(kl) < ratio, inside, 1), rel=1e-6)


@fewer(10)
@given(reals(16_000, 60_000), reals(0, 5))
def test_a_straight_or_antisymmetric_pinned_column_buckles_at_eulers_load(length, e):
    found = rckern.pinned_column(COLUMN, **FINE, length=length, e=e, e_bottom=-e, points=3)
    assert (found.P_max, found.failure) == (
        pytest.approx(euler(length), rel=1e-6),
        Failure.INSTABILITY,
    )


@fewer(10)
@given(reals(16_000, 60_000))
def test_the_slender_interaction_curve_is_the_sections_times_the_cosine(length):
    found = rckern.slender_interaction(COLUMN, **FINE, length=length, points=6)
    assert found.N[-1] == pytest.approx(euler(length), rel=2e-6)
    assert found.M_section == pytest.approx((0.01 - found.N / EA) * EI / 300, rel=1e-8)
    cosine = np.cos(np.pi / 2 * np.sqrt(found.N / euler(length)))
    assert found.M == pytest.approx(found.M_section * cosine, abs=1e-6 * found.M[0])
