"""Cut a program into loops over a tile of rows, and give a slot to each value between them.

Short loops let the processor overlap rows, where one long loop would wait on its divisions.
"""

from dataclasses import dataclass

import sympy as sp

from rckern.codegen.program import Assign, FindRoot, Program, conditions, operation_count


@dataclass(frozen=True)
class Loop:
    reads: tuple[sp.Symbol, ...]
    assignments: tuple[Assign, ...]
    writes: tuple[sp.Symbol, ...]


@dataclass(frozen=True)
class Schedule:
    program: Program
    stages: tuple[Loop | FindRoot, ...]
    slots: dict[sp.Symbol, int]
    conditions: set[sp.Symbol]
    operations: int


def schedule(program: Program) -> Schedule:
    groups = _groups(program)
    reads = [
        group.reads
        if isinstance(group, FindRoot)
        else set().union(*(each.reads for each in group)) - {each.symbol for each in group}
        for group in groups
    ]
    stored = set(program.results).union(*reads)
    slots = {symbol: slot for slot, symbol in enumerate((*program.inputs, *program.results))}
    for statement in program.statements:
        if statement.symbol in stored:
            slots.setdefault(statement.symbol, len(slots))
    stages = tuple(
        group
        if isinstance(group, FindRoot)
        else Loop(
            tuple(sorted(needed, key=slots.__getitem__)),
            tuple(group),
            tuple(each.symbol for each in group if each.symbol in stored),
        )
        for group, needed in zip(groups, reads, strict=True)
    )
    return Schedule(
        program, stages, slots, conditions(program.statements), operation_count(program)
    )


def _groups(program: Program) -> list[list[Assign] | FindRoot]:
    groups: list[list[Assign] | FindRoot] = []
    for statement in program.statements:
        if isinstance(statement, FindRoot):
            groups.append(statement)
        elif groups and isinstance(groups[-1], list):
            groups[-1].append(statement)
        else:
            groups.append([statement])
    return groups
