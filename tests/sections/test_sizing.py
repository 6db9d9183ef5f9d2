"""The least steel of any section, against its utilisation and against hand calculations."""

import numpy as np
import pytest
from pytest import approx

import rckern
from rckern import Section, Status, laws, shapes

STEEL = laws.ElasticPlastic(fy=400, Es=2e5)
LAWS = {"concrete": laws.ParabolaRectangle(fc=20), "steel": STEEL}
BLOCK = laws.RectangularBlock(fc=30, alpha=0.85, beta=0.8, eps_cu=0.003)
OUTLINE = shapes.rectangle(b=300, h=500)


def column(factor=1):
    corners = [(x, y, factor * area) for x in (-100, 100) for y, area in ((-200, 500), (200, 250))]
    return Section(OUTLINE, corners)


def test_a_beam_and_a_tie_by_hand():
    beam, lever = Section(OUTLINE, [(0, -200, 1)]), 450 - 1200 * 400 / (0.85 * 30 * 300) / 2
    found = rckern.least_steel(beam, concrete=BLOCK, steel=STEEL, Mx=1200 * 400 * lever)
    assert (found.As, found.factor, found.ratio) == approx((1200, 1200, 0.008))
    assert rckern.least_steel(Section(OUTLINE, [(0, 0, 7)]), **LAWS, N=-4e5).As == approx(1000)


@pytest.mark.parametrize("concrete", [LAWS["concrete"], BLOCK, laws.Hognestad(fc=25)])
@pytest.mark.parametrize("deduct", [False, True])
def test_the_design_is_fully_used_and_less_steel_fails(concrete, deduct):
    load = np.random.default_rng(0).uniform([-1e6, -3e8, -1e8], [5e6, 3e8, 1e8], (300, 3)).T
    given = dict(zip(("N", "Mx", "My"), load, strict=True)) | LAWS
    given |= {"concrete": concrete, "deduct_bars": deduct}
    found = rckern.least_steel(column(), **given)
    assert (found.status.any(), found.As) == (False, approx(1500 * found.factor))
    used, needs = rckern.utilisation(column(found.factor), **given).utilisation, found.As > 0
    assert ((used <= 1).all(), used[needs], 5 < needs.sum() < 295) == (
        True,
        approx(1, abs=1e-5),
        True,
    )
    less = column(found.factor * np.array([[0.2], [0.6], [0.9], [0.999]]))
    assert not (rckern.utilisation(less, **given).utilisation <= 1)[:, needs].any()


def test_none_is_needed_where_the_concrete_suffices():
    brittle = LAWS | {"steel": laws.ElasticPlastic(fy=400, Es=2e5, eps_su=0.003)}
    assert (
        rckern.least_steel(column(), **brittle, N=[0, 1e6, 2e5], Mx=[0, 0, 4.55e7]).As.tolist()
        == [0] * 3
    )


def test_a_load_that_no_steel_carries_governs():
    found = rckern.least_steel(column(), **LAWS, Mx=[[1e8, 3e8, 2e8], [1e8, 2e8, 1e12]])
    assert (found.governing.tolist(), found.status[1, 2]) == ([1, 2], Status.NO_DESIGN)
    assert "enlarge the section" in found.reason[1, 2]
    with pytest.raises(rckern.CaseError, match="no bars to scale"):
        rckern.least_steel(Section(OUTLINE), concrete=BLOCK, Mx=1e8)


def test_a_design_chart_has_the_curve_of_each_ratio():
    found = rckern.design_chart(column(), **LAWS, ratio=[0.01, 0.04, 2], points=7)
    curve = rckern.interaction_curve(column(4), **LAWS, points=7)
    assert (found.N[1], found.M_max[1]) == (approx(curve.N), approx(curve.M_max))
    assert (found.nu[0, -1], found.mu_min[1]) == (
        approx(20 + 4),
        approx(curve.M_min / (300 * 500**2)),
    )
    assert found.status.tolist() == [0, 0, Status.OUT_OF_RANGE]
