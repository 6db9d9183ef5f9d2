"""The inputs and settings that several analyses share, and the ways to declare others."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal, NamedTuple

import numpy as np

from rckern._core.records import Input, Setting
from rckern._core.status import CaseError, Status
from rckern._section.checks import as_count

Hold = Literal["axis", "moment"]


class Limit(NamedTuple):
    """A case for which it does not hold is told what the input `must` be."""

    holds: Callable[[Any], Any]
    must: str
    status: Status = Status.OUT_OF_RANGE


FINITE = Limit(np.isfinite, "a finite number", Status.NOT_FINITE)
POSITIVE = Limit(lambda value: value > 0, "greater than 0")
NOT_NEGATIVE = Limit(lambda value: value >= 0, "at least 0")


@dataclass(frozen=True)
class Number(Input):
    limits: tuple[Limit, ...] = (FINITE,)
    per: Literal["", "concrete", "steel"] = ""
    """The kind of material, if it may have a value for each of them."""
    of_laws: bool = False
    """It only goes into the materials' laws, which check it."""


def limited(name: str, dimension: str, meaning: str, limit: Limit, advice: str = "") -> Number:
    told = limit._replace(must=limit.must + advice)
    return Number(name, dimension, meaning, limit.must, limits=(FINITE, told))


def allowable(name: str, kind: Literal["concrete", "steel"], meaning: str) -> Number:
    """It may be infinite."""
    return Number(name, "stress", meaning, POSITIVE.must, limits=(POSITIVE,), per=kind)


MODULAR_RATIO = Number(
    "n", "ratio", "modular ratio Es / Ec, for an elastic analysis", "", optional=True, of_laws=True
)
TENSION_RATIO = Number(
    "n_tension", "ratio", "with n: concrete's modulus in tension over Ec", "", 0.0, of_laws=True
)
AXIAL_FORCE = Number("N", "force", "axial force, compression positive", "", 0.0)
LOAD = (
    AXIAL_FORCE,
    Number("Mx", "moment", "moment that compresses +y", "", 0.0),
    Number("My", "moment", "moment that compresses +x", "", 0.0),
)
_ONE_TURN = Limit(lambda v: np.abs(v) <= math.tau * (1 + 1e-9), "in radians, from -2 pi to 2 pi")
ANGLE = Number(
    "angle",
    "ratio",
    "direction from +y towards +x",
    "radians, or as 30deg",
    0.0,
    angle=True,
    limits=(FINITE, _ONE_TURN),
)
_EITHER_WAY = Limit(lambda value: np.abs(value) == 1, "1 or -1")
SIGN = Number(
    "sign", "ratio", "1, or -1 to bend the other way", "", 1.0, limits=(FINITE, _EITHER_WAY)
)


def count(name: str, meaning: str, default: int, *, least: int, most: int) -> Setting:
    return Setting(name, meaning, default, partial(as_count, least=least, most=most))


def points(default: int, *, least: int = 3, most: int = 100_000) -> Setting:
    return count("points", "how many points a curve has", default, least=least, most=most)


def hold(default: Hold) -> Setting:
    meaning = "what keeps the direction `angle`: the neutral `axis`, or the `moment`"
    return Setting("hold", meaning, default, _check_hold)


def _check_hold(name: str, value: object) -> None:
    if not isinstance(value, str) or value not in ("axis", "moment"):
        raise CaseError(f'{name} must be "axis" or "moment", not {value!r:.40}')


def _check_switch(name: str, value: Any) -> None:
    if type(value) is not bool and (np.ndim(value) or value not in (0, 1)):
        raise CaseError(f"{name} must be one true or false, not {value!r:.40}")


DEDUCT_BARS = Setting("deduct_bars", "whether the bars displace concrete", False, _check_switch)
