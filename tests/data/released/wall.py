from sympy import Eq

from rckern.declare import FORCE, LENGTH, STRESS, Band, Page, Status, force, moment, plane, strain

page = Page("plain_wall", "Edge stress in a wall that takes no tension")

b = page.given("b", LENGTH, "length of wall", above=0)
h = page.given("h", LENGTH, "thickness", above=0)
N = page.given("N", FORCE, "compression", above=0)
e = page.given("e", LENGTH, "eccentricity", at_least=0)
page.require(e < h / 2, "the load must lie inside the wall", Status.NO_EQUILIBRIUM)
slope = page.unknown("slope", STRESS / LENGTH)

with page.regime("uncracked", e <= h / 6, "the load is inside the kern"):
    mean, whole = page.unknown("mean", STRESS), [Band(b, 0, h, strain)]
    stresses = plane(mean, h / 2, slope)
    page.solve(mean, Eq(force(whole, stresses), N), "forces")
    page.solve(slope, Eq(moment(whole, stresses, h / 2), N * e), "moments")
    edge = page.let("edge", mean + slope * h / 2, "stress at the face")

with page.otherwise("cracked", "the joint opens"):
    x = page.unknown("x", LENGTH)
    zone = [Band(b, 0, x, strain)]
    balance = Eq(moment(zone, plane(0, x, 1), h / 2 - e), 0)
    page.root(x, balance, "the stresses act under the load", between=(h / 2 - e, h))
    page.solve(slope, Eq(force(zone, plane(0, x, slope)), N), "forces")
    page.let("edge", slope * x, "stress at the face")

page.output("sigma_c", STRESS, edge, "greatest compression")
page.example(b=1000, h=240, N=2e5, e=60)
