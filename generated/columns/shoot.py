"""One column deflection curve, by Nystrom's Runge-Kutta rule of order 4.

Written by `rckern generate`. Do not edit. The equation is in derivations/member.py.
"""

from typing import NamedTuple

import numpy as np

from rckern.generated.columns import formulas
from rckern.generated.columns.table import FIELDS, Table, look_up
from rckern.generated.kernels._support import helper, maximum, minimum, routine
from rckern.generated.sections import layout
from rckern.generated.sections.evaluate import Model
from rckern.generated.sections.machine import Pointer, Vector, moved, skip

PLACE, CROOKED, DEFLECTION, MOMENT, STATION = range(5)
"""Of a station. Every other one is the middle of a step, and has only the first two."""


class Member(NamedTuple):
    length: float
    steps: int
    stations: Pointer


class Shot(NamedTuple):
    """The shape and the moment at the far end, each with its rates with the start and with Q.

    By Jacobi's test a shape is `stable` if a change in the start changes no moment the other way.
    """

    shape: Vector
    moment: Vector
    stable: bool
    least: float
    greatest: float


@helper
def tolerance_of(steps: int) -> float:
    """Of the table, so that more steps make that finer too."""
    return 4e-4 * (16 / max(steps, 16)) ** 2


@helper
def station(member: Member, step: int) -> Pointer:
    found: Pointer = skip(member.stations, 2 * STATION * step)
    return found


@routine
def divide(model: Model, length: float, steps: int, bow: float, pinned: bool) -> Member:
    """Short steps where hinges form: at a cantilever's base, or at either pin."""
    stations = skip(model.sums, FIELDS * (2 * layout.MOST_NODES + 1) - layout.WORKSPACE)
    member = Member(length, steps, stations)
    for step in range(steps + 1):
        s = step / steps
        share = 0.3 * s + 0.7 * s * s * (3.0 - 2.0 * s) if pinned else s * s * (0.6 + 0.4 * s)
        station(member, step)[PLACE] = length * share
    for step in range(steps):
        here = station(member, step)
        here[STATION + PLACE] = 0.5 * (here[PLACE] + here[2 * STATION + PLACE])
    for index in range(2 * steps + 1):
        here = skip(stations, STATION * index)
        here[CROOKED] = formulas.crookedness(here[PLACE] / length, bow) if bow else 0.0
    return member


@helper
def bend(
    table: Table, cell: int, actions: Vector, seed: float, here: Pointer, shape: Vector
) -> tuple[int, Vector]:
    M, _, _ = formulas.member_moment(actions, shape, here[PLACE], here[CROOKED], seed)
    cell, curvature, flexibility = look_up(table, cell, M)
    return cell, formulas.member_bending(actions, shape, here[PLACE], seed, curvature, flexibility)


@routine
def shoot(table: Table, member: Member, actions: Vector, slope: float, pinned: bool) -> Shot:
    """The start is the first end's moment, or if `pinned` its slope, taken negative."""
    seed, cell = 0.0 if pinned else 1.0, table.high.node - 1
    shape: Vector = (0.0, 0.0, 0.0)
    turn: Vector = (-slope, seed - 1.0, 0.0)
    moment = formulas.member_moment(actions, shape, 0.0, 0.0, seed)
    least, greatest, stable = moment[0], moment[0], True
    here = member.stations
    here[DEFLECTION], here[MOMENT] = 0.0, moment[0]
    for _step in range(member.steps):
        middle, there = skip(here, STATION), skip(here, 2 * STATION)
        h = there[PLACE] - here[PLACE]
        cell, first = bend(table, cell, actions, seed, here, shape)
        guess = moved(moved(shape, 0.5 * h, turn), h * h / 8, first)
        cell, second = bend(table, cell, actions, seed, middle, guess)
        straight = moved(shape, h, turn)
        cell, third = bend(table, cell, actions, seed, there, moved(straight, 0.5 * h * h, second))
        shape = moved(straight, h * h * (1 / 6), moved(first, 2.0, second))
        turn = moved(turn, h * (1 / 6), moved(moved(first, 4.0, second), 1.0, third))
        moment = formulas.member_moment(actions, shape, there[PLACE], there[CROOKED], seed)
        least, greatest = minimum(least, moment[0]), maximum(greatest, moment[0])
        stable &= moment[1] > 0.0
        there[DEFLECTION], there[MOMENT], here = shape[0], moment[0], there
    return Shot(shape, moment, stable, least, greatest)


@routine
def extreme(member: Member, field: int, sense: float) -> float:
    """Of the last shot, the greatest value, or with `sense` -1 the least, also between stations."""
    best = 0
    for step in range(member.steps + 1):
        if sense * station(member, step)[field] > sense * station(member, best)[field]:
            best = step
    middle = min(max(best, 1), member.steps - 1)
    a, b, c = station(member, middle - 1), station(member, middle), station(member, middle + 1)
    early = (b[field] - a[field]) / (b[PLACE] - a[PLACE])
    bent = ((c[field] - b[field]) / (c[PLACE] - b[PLACE]) - early) / (c[PLACE] - a[PLACE])
    crest = 0.5 * (a[PLACE] + b[PLACE] - early / bent)
    if sense * bent < 0.0 and a[PLACE] < crest < c[PLACE] and np.isfinite(crest):
        return a[field] + (crest - a[PLACE]) * (early + bent * (crest - b[PLACE]))
    return station(member, best)[field]
