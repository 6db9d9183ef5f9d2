"""Find a table's header among its first rows. It may take several: groups, names and units."""

import itertools
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from rckern._core.status import CaseError
from rckern._core.units import spelling
from rckern._core.units.systems import is_dimensional
from rckern._io.columns import cell_text
from rckern._io.reading.cells import Spanned, is_blank, is_placeholder, number_in
from rckern._io.reading.decode import plain
from rckern._io.reading.names import Wanted, fits, split_unit

MOST_TITLES = 50

Row = tuple[int, Sequence[Any]]
"""A row's number in the file, and its cells."""


@dataclass(frozen=True)
class Header:
    """`names` have no units from other rows, and `headers` have. `rows` is all that it takes."""

    names: list[str]
    headers: list[str]
    rows: list[Row]
    titles: list[Row]
    below: list[Row]
    notes: list[str]
    maybe_merged: list[tuple[int, str]]
    """Units with a blank cell to their right, and their rows. Text files lose merged cells."""


def header_place(rows: Sequence[Row], wanted: Wanted) -> tuple[int, int]:
    """The first row that names the most inputs, and how many; if none does, the widest in words."""
    top = [cells for _, cells in rows[: MOST_TITLES + 1]] or [[]]
    counts = [wanted.count_in(cells) for cells in top]
    if not max(counts):
        widths = [len(set(_texts(cells)) - {""}) * _is_words(cells) for cells in top]
        return widths.index(max(widths)), 0
    return counts.index(max(counts)), max(counts)


def find_header(rows: list[Row], wanted: Wanted) -> Header:
    first, last, names = _names(rows, wanted)
    titles, own, below = rows[:first], rows[first : last + 1], rows[last + 1 :]
    headers, notes = names, []

    # The row of units may follow one of descriptions, or stand above the names.
    worded = list(
        itertools.takewhile(lambda row: _is_under_names(names, row[1], wanted), below[:3])
    )
    with_units = [i for i, row in enumerate(worded) if _gives_units(names, row[1], wanted)]
    if with_units:
        headers = _with_units(names, worded[with_units[0]][1])
        taken = with_units[0] + 1
        notes += [f"took row {number} for descriptions" for number, _ in below[: taken - 1]]
    elif taken := int(bool(worded) and _describes(names, worded[0][1], wanted)):
        notes.append(f"took row {below[0][0]} for descriptions")
    own, below = own + below[:taken], below[taken:]
    if titles and not with_units and holds_units(names, titles[-1][1], wanted):
        headers = _with_units(names, titles[-1][1])
        own.insert(0, titles.pop())

    for number, cells in [*own[: first < last], *titles[:-3:-1]]:
        grouped = _with_groups(headers, cells, wanted)
        if changed := [new for old, new in zip(headers, grouped, strict=True) if old != new]:
            notes.append(f"with row {number}, read the columns as {', '.join(changed)}")
        headers = grouped
    maybe_merged = [
        (number, spelling.tidy(left))
        for number, cells in own
        for name, left, right in zip(
            names[1:], _texts(cells), [*_texts(cells), ""][1:], strict=False
        )
        if name and not right and spelling.for_pint(left) and not wanted.names_input(left)
    ]
    # Titles that are repeated with the header, as on each printed page, belong to it.
    return Header(names, headers, own + titles[-2:], titles, below, notes, maybe_merged)


def _names(rows: Sequence[Row], wanted: Wanted) -> tuple[int, int, list[str]]:
    """The first and last row of the names, which may take two, and the names."""
    place, most = header_place(rows, wanted)
    found = place, place, _texts(rows[place][1])
    for upper, pair in enumerate(itertools.pairwise(rows[: MOST_TITLES + 2])):
        if all(_is_words(cells) for _, cells in pair):
            names = join_rows(pair[0][1], pair[1][1], wanted)
            beside = most and upper <= place <= upper + 1
            if wanted.count_in(names) > most and (
                beside or wanted.count_in(names) > most + 1 or not most
            ):
                found, most = (upper, upper + 1, names), wanted.count_in(names)
    return found


def join_rows(upper: Sequence[Any], lower: Sequence[Any], wanted: Wanted) -> list[str]:
    """Of each column, the cell that names an input, or both if they do together, as M over x."""
    names, group = [], ""
    for top, bottom in itertools.zip_longest(_texts(upper), _texts(lower), fillvalue=""):
        group = top or group
        (stem, above), (ending, below) = split_unit(group), split_unit(bottom)
        whole = [
            stem + gap + ending for gap in ("", "_") if wanted.names_input(stem + gap + ending)
        ]
        if whole and ending and not wanted.names_input(bottom):
            names.append(f"{whole[0]} [{below or above}]" if below or above else whole[0])
        elif top and bottom != top and _unit_in(bottom) and not wanted.names_input(bottom):
            names.append(
                _with_unit(top, bottom)
                if wanted.names_input(top) or spelling.is_unit(bottom)
                else bottom
            )
        else:
            names.append(
                top if wanted.names_input(top) and not wanted.names_input(bottom) else bottom or top
            )
    return names


def joined_levels(names: Sequence[Any], wanted: Wanted) -> list[str]:
    """A data frame's headers. A tuple of several levels is read as that many rows would be."""
    depth = max((len(name) for name in names if isinstance(name, tuple)), default=1)
    if depth == 1:
        return [str(name[0] if isinstance(name, tuple) else name).strip() for name in names]
    levels = [
        [*(name if isinstance(name, tuple) else [name]), *[""] * depth][:depth] for name in names
    ]
    # pandas names the blank cells of a header that it has read.
    rows = [
        [re.sub(r"^Unnamed: .*", "", str(text)) for text in row]
        for row in zip(*levels, strict=True)
    ]
    spanned = [
        [Spanned(text) if i and text and text == row[i - 1] else text for i, text in enumerate(row)]
        for row in rows
    ]
    headers = find_header([*enumerate(spanned, 1)], wanted).headers
    return [
        header or " ".join(map(str, own)).strip()
        for header, own in zip(headers, levels, strict=True)
    ]


def _texts(cells: Sequence[Any]) -> list[str]:
    return ["" if is_blank(cell) else cell_text(cell).strip() for cell in cells]


def _is_words(cells: Sequence[Any]) -> bool:
    """The 1 of a pure number's unit, or of a name such as N over 1, is no number."""
    return not any(number_in(cell) for cell in cells if cell_text(cell) not in ("1", "2"))


def _under_inputs(names: Sequence[str], cells: Sequence[Any], wanted: Wanted) -> list[str]:
    """Without the names themselves, which a cell that is merged downwards repeats."""
    pairs = zip(names, _texts(cells), strict=False)
    return [text for name, text in pairs if wanted.names_input(name) and text != name]


def _is_under_names(names: Sequence[str], cells: Sequence[Any], wanted: Wanted) -> bool:
    texts = (plain(spelling.tidy(text)) for text in _under_inputs(names, cells, wanted))
    return not any(re.match(r"[-+]?[.,]?\d(?!/)", text) for text in texts if text != "1")


def holds_units(names: Sequence[str], cells: Sequence[Any], wanted: Wanted) -> bool:
    under = _under_inputs(names, cells, wanted)
    return _is_under_names(names, cells, wanted) and any(map(spelling.is_unit, under))


def _gives_units(names: Sequence[str], cells: Sequence[Any], wanted: Wanted) -> bool:
    """Alone or after descriptions, but not in one heading that is merged across the table."""
    is_heading = len(set(_texts(cells)) - {""}) == 1 and not holds_units(names, cells, wanted)
    return any(map(_unit_in, _under_inputs(names, cells, wanted))) and not is_heading


def _describes(names: Sequence[str], cells: Sequence[Any], wanted: Wanted) -> bool:
    """Different words under every input. A member's missing numbers would be alike, or short."""
    texts = _under_inputs(names, cells, wanted)
    worded = all(
        re.search(r"[^\W\d]{4}|[\u3040-\u9fff]", t) and not is_placeholder(t) for t in texts
    )
    chosen = any(each.options or each.switch for each in map(wanted.input_named, names) if each)
    return worded and not chosen and 1 < len(texts) == len(set(texts))


def _unit_in(text: str) -> str:
    unit = spelling.tidy(text) if spelling.is_unit(text) else split_unit(text)[1]
    return unit if spelling.is_unit(unit) else ""


def _with_units(names: Sequence[str], cells: Sequence[Any]) -> list[str]:
    return [*map(_with_unit, names, itertools.chain(_texts(cells), itertools.repeat("")))]


def _with_unit(header: str, text: str) -> str:
    """What is no known unit stands as one too, so that it is refused and not passed over."""
    name, unit = split_unit(text)
    unit = text if name and (spelling.is_unit(text) or not spelling.is_unit(unit)) else unit
    own = split_unit(header)[1]
    if plain(unit) in spelling.NO_UNIT or text == header or not header:
        return header
    if own and spelling.for_pint(own):
        if spelling.for_pint(own) != spelling.for_pint(unit):
            raise CaseError(f"the column {header!r} has another unit below it, {unit!r:.30}")
        return header
    return f"{header} [{unit}]"


def _with_groups(headers: list[str], cells: Sequence[Any], wanted: Wanted) -> list[str]:
    """A group's unit goes to its columns, if it suits every input among them that has none."""
    found, repeated = list(headers), Counter(headers)
    for text, places in _groups(cells, len(headers)):
        name, listed = ("", spelling.tidy(text)) if spelling.is_unit(text) else split_unit(text)
        units = [each.strip() for each in re.split("[,;]", listed) if spelling.is_unit(each)]
        bare = [i for i in places if headers[i] and not split_unit(headers[i])[1]]
        inputs = {i: wanted.input_named(headers[i]) for i in bare}
        suited = {
            place: [unit for unit in units if fits(each, unit) or not spelling.for_pint(unit)]
            for place, each in inputs.items()
            if each and is_dimensional(each.dimension)
        }
        if all(len(own) == 1 for own in suited.values()):
            merged = len(places) < len(headers) and len(units) == 1
            suited |= {i: units for i in bare if merged and not inputs[i] and _is_covered(cells, i)}
            for place, (unit,) in suited.items():
                found[place] = f"{headers[place]} [{unit}]"
        for place in (i for i in places if repeated[headers[i]] > 1 and headers[i] and name):
            found[place] = (
                found[place] if wanted.names_input(headers[place]) else f"{name} {found[place]}"
            )
    return found


def _is_covered(cells: Sequence[Any], place: int) -> bool:
    return place < len(cells) and not is_blank(cells[place])


def _groups(cells: Sequence[Any], width: int) -> Iterator[tuple[str, range]]:
    """A group reaches as far as it is merged; or, where merging was lost, to the next one."""
    starts = [i for i, c in enumerate(cells[:width]) if not is_blank(c) and type(c) is not Spanned]
    merged = any(type(cell) is Spanned for cell in cells)
    if starts == [0] and not merged:
        return  # A title.
    for start, stop in itertools.pairwise([*starts, width]):
        if merged:
            stop = start + 1 + sum(type(cell) is Spanned for cell in cells[start + 1 : stop])
        yield cell_text(cells[start]).strip(), range(start, stop)
