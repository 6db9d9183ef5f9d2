"""Every printed number agrees with its solver, or is recorded as differing, with its cause."""

from collections import Counter
from dataclasses import replace

import pytest

import rckern
from rckern._audit.literature.values import Gap, entries, values

PLACES = sorted({(each.source, each.kind, each.number) for each in values()})


def by_kernel(value):
    return getattr(getattr(rckern, value.solver)(**value.given), value.name)


@pytest.mark.parametrize("place", PLACES, ids=" ".join)
def test_printed_values(place):
    for value in values():
        if (value.source, value.kind, value.number) == place:
            assert value.agrees(by_kernel(value)) == (value.recorded is None), value
            if value.recorded:
                assert by_kernel(value) == pytest.approx(value.recorded.right, rel=1e-4), value
                assert value.recorded.cause


def test_nothing_is_left_out():
    treatise = {(each.kind, int(each.number)) for each in entries() if each.source == "treatise"}
    wanted = {("example", i) for i in range(15, 78)} | {("table", i) for i in range(77, 87)}
    assert treatise == wanted
    assert {("skew-square", "example", "1"), ("membrane", "table", "1")} <= set(PLACES)
    assert [each.number for each in entries() if isinstance(each, Gap)] == ["40", "45"]
    cells = Counter(each.number for each in values() if each.kind == "table")
    rows_by_columns = {"77": 48 * 6, "78": 17, "79": 17, "80": 20 * 4, "81": 16 * 19, "82": 16 * 3}
    rows_by_columns |= {"83": 12 * 5, "84": 15 * 2, "86": 4 * 4, "1": 4 + 8 * 6}
    assert {number: cells[number] for number in rows_by_columns} == rows_by_columns


def test_a_value_that_is_off_by_more_than_its_rounding_does_not_agree():
    (value,) = (v for v in values() if (v.number, v.name) == ("15", "sigma_c"))
    assert [replace(value, text=text).agrees(463.0) for text in ("466", "470", "46e1")] == [
        True,
        False,
        True,
    ]


@pytest.mark.parametrize(
    ("number", "name", "worked"),
    [
        ("35", "sigma_s_bot", -15 * 271 * (20 - 7.6) / 7.6),
        ("58", "delta", 0.1882 / (1 + 15 * 0.00567)),
        ("65", "P_rankine", 324 * 445 / (1 + 0.000025 * 360**2 / (27 + 49))),
        ("73", "sigma_c", 30000 / (12 * 9.3 / 2 + 15 * 1.57 * (2 * 9.3 - 12) / 9.3)),
    ],
)
def test_the_recorded_cause_gives_the_printed_value(number, name, worked):
    value = next(v for v in values() if (v.kind, v.number, v.name) == ("example", number, name))
    assert value.side(value.recorded.right) == "unsafe"
    assert value.printed() == pytest.approx(worked, rel=0.003)
