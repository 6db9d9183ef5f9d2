"""A table of results that is read again, as the input of another run."""

from dataclasses import replace

from rckern._io.columns import Cells
from rckern._io.reading.cells import number_in
from rckern._io.reading.names import split_unit
from rckern._io.reading.sheet import Sheet
from rckern._io.task import Task, setting_text

PREFIX = "earlier."


def set_earlier_results_aside(sheet: Sheet, task: Task) -> tuple[Sheet, set[int]]:
    """The table with a prefix on the columns that the new results would clash with; and those."""
    if not {"status", "reason"} <= set(sheet.headers):
        return sheet, set()
    places = {
        place
        for place, (header, column) in enumerate(zip(sheet.headers, sheet.columns, strict=True))
        if task.is_result(split_unit(header)[0])
        or header.startswith(PREFIX)
        or (header in task.settings and _holds(Cells(column), task.settings[header]))
    }
    headers = [PREFIX * (place in places) + header for place, header in enumerate(sheet.headers)]
    notes = [*sheet.notes, f"kept the earlier results, with {PREFIX!r} before their names"]
    return replace(sheet, headers=headers, notes=notes), places


def _holds(column: Cells, setting: object) -> bool:
    """A setting that differs from this run's is refused later, not dropped."""
    return all(
        text.lower() == setting_text(setting) or number_in(text) == (setting, "")
        for text in set(column.texts())
    )
