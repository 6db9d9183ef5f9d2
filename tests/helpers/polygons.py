"""Sections and laws for the tests of any section. N and mm."""

import numpy as np
import shapely
from hypothesis import settings
from hypothesis import strategies as st

import rckern
from rckern import laws, shapes

CONCRETES = {
    type(law).__name__: law
    for law in [
        laws.Linear(Ec=15_000, eps_cu=0.002),
        laws.Ritter(fc=30, Ec=28_000),
        laws.Bach(Ec=40_000, sigma_ref=0.1, m=1.15, eps_cu=0.002),
        laws.ParabolaRectangle(fc=30),
        laws.Bilinear(fc=30),
        laws.RectangularBlock(fc=30, alpha=0.85, beta=0.8, eps_cu=0.003),
        laws.Hognestad(fc=30),
        laws.Sargin(fc=30, eps_c0=0.0022, eps_cu=0.0035, Ec=30_000),
        laws.Popovics(fc=30, eps_c0=0.002, eps_cu=0.005, Ec=27_000),
    ]
}
CURVES = [name for name in CONCRETES if name != "RectangularBlock"]
SOFTENING = ["Hognestad", "Sargin", "Popovics"]
RISING = [name for name in CURVES if name not in SOFTENING]
STEEL = laws.ElasticPlastic(fy=500, Es=200_000)
STEELS = [
    STEEL,
    laws.ElasticPlastic(fy=500, Es=200_000, eps_su=0.01),
    laws.ElasticPlastic(fy=400, Es=200_000, Eh=2000, eps_su=0.05),
]
LAWS = {"concrete": CONCRETES["ParabolaRectangle"], "steel": STEEL}

BEAM = rckern.Section(shapes.rectangle(b=300, h=500), [(-100, -200, 750), (100, -200, 750)])
COLUMN = rckern.Section(
    shapes.rectangle(b=400, h=600), [(x, y, 800) for x in (-150, 150) for y in (-250, 250)]
)
ELL = rckern.Section(
    [(0, 0), (900, 0), (900, 250), (250, 250), (250, 600), (0, 600)],
    [(50, 50, 800), (850, 50, 500), (850, 200, 300), (50, 550, 500), (200, 550, 300)],
)
PLAIN = rckern.Section(shapes.rectangle(b=300, h=500))


def fewer(share):
    """For tests whose reference is slow."""
    return settings(max_examples=settings.default.max_examples // share)


def reals(low, high):
    """On a grid, so that coincidences are common and denormals absent."""
    return st.integers(0, 1000).map(lambda step: low + (high - low) * step / 1000)


angles = st.sampled_from([0, np.pi / 4, np.pi / 2, np.pi, -np.pi / 2]) | reals(-3, 3)


@st.composite
def outlines(draw):
    """Often not convex, and often with a hole."""
    if draw(st.booleans()):
        return draw(
            st.sampled_from(
                [
                    ELL.polygon,
                    shapes.tee(b=200, h=700, b_flange=1500, h_flange=100),
                    shapes.box(b=1200, h=800, t=150),
                    shapes.ring(d=900, t=150, sides=12),
                    shapes.rectangle(b=2500, h=200),
                ]
            )
        )
    radii = np.array(draw(st.lists(reals(150, 500), min_size=4, max_size=9)))
    turn = draw(reals(0, 1)) + np.arange(len(radii)) * 2 * np.pi / len(radii)
    corners = radii[:, None] * np.column_stack([np.cos(turn), draw(reals(0.4, 2)) * np.sin(turn)])
    return shapely.Polygon(corners, [0.4 * corners] if draw(st.booleans()) else [])


@st.composite
def sections(draw, least_bars=1):
    outline = draw(outlines())
    cage = max(shapely.get_parts(outline.buffer(-15)), key=lambda part: part.area).exterior
    places = draw(st.lists(st.integers(0, 39), min_size=least_bars, max_size=8, unique=True))
    area = draw(reals(0.002, 0.03)) * outline.area / max(len(places), 1)
    bars = [(*cage.interpolate(place / 40, normalized=True).coords[0], area) for place in places]
    return rckern.Section(outline, bars)


def radius(section):
    return shapely.minimum_bounding_radius(section.polygon)


def assert_balanced(section, found, wanted, tolerance, scale=0.0):
    """Forces agree relative to their size, with moments divided by the section's radius."""
    weights = np.array([1, 1 / radius(section), 1 / radius(section)])
    size = np.abs(weights * wanted).sum() + scale
    assert np.abs(weights * (np.array(found) - wanted)).sum() <= tolerance * size
