"""Published values for the general section. The transcriptions are model-labelled."""

import pytest

import rckern
from rckern import laws, shapes

ES = 200_000
STEEL = laws.ElasticPlastic(fy=500, Es=ES)


def layered(outline, *layers):
    """Each layer is an area and its depth from the top, as four bars."""
    _, _, _, top = outline.bounds
    bars = [(x, top - depth, area / 4) for area, depth in layers for x in (-90, -30, 30, 90)]
    return rckern.Section(outline, bars)


def warner(analysis, section, **arguments):
    """Warner, Foster and Kilpatrick, Reinforced Concrete Basics (2007): good to 1-3 %."""
    return analysis(section, **arguments, deduct_bars=True)


def test_warner_3_1():
    section = layered(shapes.rectangle(b=300, h=450), (1350, 390))
    found = warner(rckern.section_stress, section, n=ES / 30_100, Mx=100e6)
    assert (found.x, found.sigma_c, found.sigma_s[0]) == pytest.approx((125, 15.3, -213), rel=0.01)


def test_warner_3_2():
    outline = shapes.tee(b=300, h=800, b_flange=1000, h_flange=120)
    section = layered(outline, (2170, 60), (1860, 680), (1860, 740))
    found = warner(rckern.section_stress, section, n=ES / 30_100, Mx=450e6)
    assert (found.x, found.sigma_c) == pytest.approx((160, 8.1), rel=0.01)
    assert found.sigma_s[::4] == pytest.approx([33, -173, -193], rel=0.03)


def test_warner_3_8():
    block = laws.RectangularBlock(fc=32, alpha=0.85, beta=0.83, eps_cu=0.003)
    section = layered(shapes.rectangle(b=300, h=450), (1800, 390))
    found = warner(rckern.ultimate_moment, section, concrete=block, steel=STEEL)
    assert (found.M, found.x) == pytest.approx((302e6, 133), rel=0.01)


def test_warner_5_2():
    block = laws.RectangularBlock(fc=40, alpha=0.85, beta=0.77, eps_cu=0.003)
    section = layered(shapes.rectangle(b=400, h=600), (1200, 74), (1200, 526))
    N = [6108e3, 2939e3, 0]
    found = warner(rckern.ultimate_moment, section, concrete=block, steel=STEEL, N=N)
    assert found.M == pytest.approx([672e6, 826e6, 306e6], rel=0.03)


SLAB = rckern.Section(shapes.rectangle(b=12, h=6), [(0, -2.25, 0.59)])


def test_ritters_method_of_the_treatises_example_24():
    """The parabola's vertex is at the face, so its fc is the printed stress."""
    materials = {"concrete": laws.Ritter(fc=316, Ec=2e6), "steel": laws.LinearSteel(Es=30e6)}
    found = rckern.ultimate_moment(SLAB, **materials)
    assert (found.x, found.M, -30e6 * found.eps_s) == pytest.approx(
        (2.47, 27_000, 10_600), rel=0.01
    )


def test_bachs_law_gives_the_treatises_equation_376_and_the_moment_after_it():
    mu, m, d = 1 / 5_676_100, 1.14, 5.25
    concrete = laws.Bach(Ec=1 / mu, sigma_ref=1, m=m)
    found = rckern.section_stress(SLAB, concrete=concrete, steel=laws.LinearSteel(Es=30e6), Mx=27e3)
    stress, x = found.sigma_c, found.x
    assert x == pytest.approx(
        mu * stress**m * 30e6 * d / (mu * stress**m * 30e6 - found.sigma_s[0])
    )
    moment = m / (m + 1) * stress * (d - x) * x + m / (2 * m + 1) * stress * x**2
    assert 12 * moment == pytest.approx(27e3, rel=1e-9)
