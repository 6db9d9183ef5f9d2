"""The probability that a beam fails in bending, from a million samples of its sizes and strengths.

The distributions are only examples. Units are N and mm.
"""

import math
from statistics import NormalDist

import numpy as np

import rckern
from rckern import laws, shapes

SAMPLES = 1_000_000
chance = np.random.default_rng(1)


def lognormal(mean: float, variation: float) -> np.ndarray:
    spread = math.sqrt(math.log(1 + variation**2))
    return chance.lognormal(math.log(mean) - spread**2 / 2, spread, SAMPLES)


h, cover = chance.normal(600, 8, SAMPLES), lognormal(40, 0.2)
level = cover + 25 / 2 - h / 2
bars = shapes.bar_row(start=(-100, level), end=(100, level), count=4, diameter=25)
beams = rckern.Section(shapes.rectangle(b=300, h=h), bars)
concrete = laws.ParabolaRectangle(fc=lognormal(38, 0.15))
steel = laws.ElasticPlastic(fy=lognormal(560, 0.05), Es=200_000)
moment = chance.normal(190e6, 19e6, SAMPLES) + chance.gumbel(90e6, 30e6, SAMPLES)

resistance = rckern.ultimate_moment(beams, concrete=concrete, steel=steel)
# A sample with no answer counts as a failure, so that it cannot flatter the result.
failures = int(np.count_nonzero(~(resistance.M >= moment)))

# Wilson's interval, which holds for few failures too.
share, z = failures / SAMPLES, NormalDist().inv_cdf(0.975)
middle = share + z**2 / (2 * SAMPLES)
reach = z * math.sqrt(share * (1 - share) / SAMPLES + z**2 / (4 * SAMPLES**2))
low, high = ((middle + sign * reach) / (1 + z**2 / SAMPLES) for sign in (-1, 1))

print(f"unsolved samples: {np.count_nonzero(resistance.status)}")
print(f"mean resistance: {np.nanmean(resistance.M) / 1e6:.1f} kNm")
print(f"probability of failure: {share:.2e}, and with 95 % confidence {low:.2e} to {high:.2e}")
print(f"reliability index: {-NormalDist().inv_cdf(share):.2f}")
