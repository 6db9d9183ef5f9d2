"""Calculation sheets, made from the declarations."""

from dataclasses import replace

import numpy as np

from rckern._core.records import Problem
from rckern._core.result import Result
from rckern._core.status import CaseError
from rckern._core.units.results import without_units
from rckern._report.document import Document, Words


def has_sheet(result: Result) -> bool:
    """One case of a problem has, and so has an analysis that ends in one state of the section."""
    call = result._call
    if call is None or np.ndim(result._fault):
        return False
    return isinstance(call.record, Problem) or call.record.sheet is not None


def explain(result: Result, *, label: str = "") -> Document:
    """The calculation sheet of one case: regime, formulas with their numbers, and residuals.

    `result` is that of one case, and `label` is your own heading for it. The sheet
    has `text()`, `markdown()` and `html()`, and displays itself in Jupyter.
    """
    if not isinstance(result, Result) or not has_sheet(result):
        raise CaseError(
            "explain needs the result of one case, not of arrays; for a family of "
            "curves, explain one point with ultimate_moment, cantilever or pinned_column"
        )
    call = result._call
    assert call is not None
    if isinstance(call.record, Problem):
        from rckern._report.sheets.problem_sheet import problem_sheet

        sheet = problem_sheet(call.record, call.arguments, without_units(result), label)
    else:
        from rckern._report.sheets.section_sheet import section_sheet

        sheet = section_sheet(call, without_units(result), label)
    if call.units is None:
        return sheet
    heading, *rest = sheet._blocks
    units = Words(f"All numbers are in {call.units}, and stresses in {call.units.unit('stress')}.")
    return replace(sheet, _blocks=[heading, units, *rest])
