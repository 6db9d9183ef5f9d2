"""The section, laws and loads that rckern and its peers are all timed on. N and mm."""

import numpy as np

import rckern

B, H, BAR_AREA = 400.0, 600.0, 490.0
BARS = [(x, y) for x in (-150.0, 0.0, 150.0) for y in (-250.0, 0.0, 250.0) if x or y]
FC, EPS_C0, EPS_CU, FY, ES = 30.0, 0.002, 0.0035, 500.0, 200_000.0
POINTS = 50

SECTION = rckern.Section(rckern.shapes.rectangle(b=B, h=H), [(*bar, BAR_AREA) for bar in BARS])
LAWS = {
    "concrete": rckern.laws.ParabolaRectangle(fc=FC, eps_c0=EPS_C0, eps_cu=EPS_CU),
    "steel": rckern.laws.ElasticPlastic(fy=FY, Es=ES),
}


def loads(count: int) -> dict[str, np.ndarray]:
    """N up to a third of the squash load, and moments up to about 80 % of the ultimate one."""
    axial, size, turn = np.random.default_rng(1).uniform(size=(count, 3)).T
    size, turn = 0.4 + 0.6 * size, 2 * np.pi * turn
    return {"N": 3e6 * axial, "Mx": 4e8 * size * np.cos(turn), "My": 2.5e8 * size * np.sin(turn)}
