"""The path of a cantilever under a tip force. Written by `rckern generate`. Do not edit.

The moment at the base controls it, since that goes on rising after the tip force has peaked.
"""

from typing import NamedTuple

import numpy as np

from rckern.generated.columns.shoot import Member, shoot, tolerance_of
from rckern.generated.columns.table import CURVATURE, MOMENT, Table, look_up, moment_range, node
from rckern.generated.kernels._support import helper, maximum, minimum, routine
from rckern.generated.sections import layout
from rckern.generated.sections.machine import Pointer, skip



class Cantilever(NamedTuple):
    table: Table
    member: Member
    P: float
    tip_moment: float


class Point(NamedTuple):
    """A state in equilibrium if `found`. `rate` is the slope of Q with the base's moment."""

    M: float
    Q: float
    deflection: float
    rate: float
    found: bool


@routine
def under_moment(column: Cantilever, M: float, Q: float) -> Point:
    """The tip force that gives the base this moment, from a guess."""
    low, high = moment_range(column.table)
    # As fine as the table, and a last Newton step then squares what is left.
    share = 0.25 * tolerance_of(column.member.steps)
    tolerance = share * (abs(M) + abs(column.tip_moment) + 1e-6 * (high - low))
    for _attempt in range(20):
        shot = shoot(column.table, column.member, (column.P, Q, M), 0.0, False)
        tip, by_M, by_Q = shot.moment
        if not by_Q < 0.0:
            break
        change = (column.tip_moment - tip) / by_Q
        Q += change
        if abs(column.tip_moment - tip) <= tolerance:
            slack = 2.0 * tolerance
            within = low - slack <= shot.least and shot.greatest <= high + slack
            return Point(M, Q, shot.shape[0] + change * shot.shape[2], -by_M / by_Q, within)
    return Point(M, Q, np.nan, np.nan, False)


@helper
def onward(column: Cantilever, known: Point, M: float) -> Point:
    return under_moment(column, M, known.Q + known.rate * (M - known.M))


@routine
def standing(column: Cantilever) -> Point:
    """Under P alone. Newton's method comes to the stable shape from the straight one's side."""
    low, high = moment_range(column.table)
    M = column.tip_moment
    for _attempt in range(60):
        shot = shoot(column.table, column.member, (column.P, 0.0, M), 0.0, False)
        tip, by_M, by_Q = shot.moment
        if not shot.stable:
            break
        change = (column.tip_moment - tip) / by_M
        M += change
        if abs(change) <= 1e-8 * abs(M) + 1e-13 * (high - low):
            slack = 1e-11 * (high - low)
            within = low - slack <= minimum(M, shot.least) and maximum(M, shot.greatest) < high
            return Point(M, 0.0, shot.shape[0] + change * shot.shape[1], -by_M / by_Q, within)
    return Point(M, 0.0, np.nan, np.nan, False)


@routine
def last_point(column: Cantilever, start: Point) -> tuple[Point, bool]:
    """Where the base fails, or else where Q is back at zero; and whether it is the former."""
    _, top = moment_range(column.table)
    known, beyond, M = start, np.inf, start.M + 0.5 * (top - start.M)
    for _attempt in range(200):
        trial = onward(column, known, M)
        closed = abs(trial.Q) * column.member.length <= 1e-9 * (M - start.M)
        if trial.found and closed and trial.rate < 0.0:
            return Point(M, 0.0, trial.deflection, trial.rate, True), False
        if trial.found and trial.Q > 0.0:
            known = trial
            if M == top:
                return known, True
            if M >= beyond:
                beyond = np.inf
        elif M - known.M <= 1e-11 * (top - start.M):
            break
        else:
            beyond = M
        newton = M - trial.Q / trial.rate
        if trial.found and trial.rate < 0.0 and known.M < newton < minimum(beyond, top):
            M = newton
        elif beyond == np.inf:
            M = top if top - M < 0.2 * (top - start.M) else M + 0.65 * (top - M)
        else:
            # `beyond` may have failed only for a poor guess, so it is tried again from close by.
            close = beyond - known.M <= 1e-11 * (top - start.M)
            M = beyond if close else 0.5 * (known.M + beyond)
    return known, False


@routine
def summit(column: Cantilever, rising: Point, past: Point) -> Point:
    """The peak between a point at which Q rises and one that is past it."""
    span = past.M - rising.M
    for attempt in range(60):
        width = past.M - rising.M
        if rising.rate * width <= 1e-9 * rising.Q or width <= 1e-10 * span:
            break
        share = rising.rate / (rising.rate - past.rate)
        share = min(max(share, 1e-3), 0.999) if past.rate < 0.0 and attempt % 3 < 2 else 0.5
        trial = onward(column, rising, rising.M + share * width)
        if trial.found and trial.rate > 0.0:
            rising = trial
        else:
            past = trial
    return rising


@routine
def space_out(table: Table, first: float, last: float, moments: Pointer, points: int) -> None:
    """Moments at even steps along the section's curve, which has long flat stretches."""
    cell, early, _ = look_up(table, table.high.node - 1, first)
    _, late, _ = look_up(table, table.high.node - 1, last)
    M, done = first, 0.0
    for point in range(1, points - 1):
        wanted = 2.0 * point / (points - 1)
        while True:
            there = node(table.nodes, cell + 1)
            ahead, curvature = minimum(there[MOMENT], last), minimum(there[CURVATURE], late)
            way = (ahead - first) / (last - first) + (curvature - early) / (late - early)
            if not way < wanted or cell + 1 == table.high.node:
                break
            M, done, cell = ahead, way, cell + 1
        moments[point] = M + (ahead - M) * (wanted - done) / (way - done)
    moments[0], moments[points - 1] = first, last


@helper
def put(out: Pointer, points: int, index: int, point: Point) -> None:
    out[index], out[points + index], out[2 * points + index] = point.Q, point.deflection, point.M


@routine
def follow_sway(column: Cantilever, out: Pointer, points: int) -> tuple[int, Point, Point, bool]:
    """Fill series of Q, deflection and M. Gives a fault, the peak, the end, and if it breaks."""
    start = standing(column)
    if not start.found:
        return layout.COLLAPSES, start, start, False
    end, fails = last_point(column, start)
    if not end.M > start.M:
        return layout.COLLAPSES, start, start, False
    space_out(column.table, start.M, end.M, skip(out, 2 * points), points)
    put(out, points, 0, start)
    before, known, peak, place = start, start, end, points - 1
    for index in range(1, points):
        point, M = end, out[2 * points + index]
        if index < points - 1:
            bent = (known.rate - before.rate) / (known.M - before.M) if index > 1 else 0.0
            step = M - known.M
            point = under_moment(column, M, known.Q + step * (known.rate + 0.5 * step * bent))
            if not point.found:
                return layout.UNVERIFIED, start, start, False
        put(out, points, index, point)
        if known.rate > 0.0 and (point.rate <= 0.0 or point.Q < known.Q):
            top = summit(column, known, point)
            if top.Q > peak.Q:
                # The peak takes the place of the nearer point, but never of an end.
                nearer = index - 1 if top.M - known.M < point.M - top.M else index
                peak, place = top, min(max(nearer, 1), points - 2)
        if point.Q > peak.Q:
            peak, place = point, index
        before, known = known, point
    put(out, points, place, peak)
    return layout.SOLVED, peak, end, fails
