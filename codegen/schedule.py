"""Cut a program into short loops over a tile of rows, with a slot for each value between them."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from rckern.codegen.program import Assign, FindRoot, Program, conditions, cost, operation_count

LOOP_OPERATIONS = 36
"""About what sixteen vector registers hold. Longer loops spill, and wait on their divisions."""


@dataclass(frozen=True)
class Loop:
    reads: tuple[sp.Symbol, ...]
    assignments: tuple[Assign, ...]
    writes: tuple[sp.Symbol, ...]


Stage = Loop | FindRoot


@dataclass(frozen=True)
class Schedule:
    program: Program
    stages: tuple[Stage, ...]
    slots: dict[sp.Symbol, int]
    conditions: set[sp.Symbol]
    operations: int


def schedule(program: Program) -> Schedule:
    stages = _stages(program)
    slots = _slots(program, stages)
    truths = conditions(program.statements)
    return Schedule(program, stages, slots, truths, operation_count(program))


def _stages(program: Program) -> tuple[Stage, ...]:
    order = [*program.inputs, *(statement.symbol for statement in program.statements)]
    stages: list[Stage] = []
    needed_later = set(program.results)
    for group in reversed(_groups(program)):
        if isinstance(group, FindRoot):
            stages.append(group)
        else:
            own = [each.symbol for each in group]
            reads = set().union(*(each.reads for each in group)).difference(own)
            writes = tuple(symbol for symbol in own if symbol in needed_later)
            stages.append(Loop(tuple(sorted(reads, key=order.index)), tuple(group), writes))
        needed_later.update(stages[-1].reads)
    return tuple(reversed(stages))


def _groups(program: Program) -> list[list[Assign] | FindRoot]:
    groups: list[list[Assign] | FindRoot] = []
    for statement in program.statements:
        last = groups[-1] if groups else None
        if isinstance(statement, FindRoot):
            groups.append(statement)
        elif (
            isinstance(last, list)
            and sum(cost(each.value) for each in (*last, statement)) <= LOOP_OPERATIONS
        ):
            last.append(statement)
        else:
            groups.append([statement])
    return groups


def _slots(program: Program, stages: Sequence[Stage]) -> dict[sp.Symbol, int]:
    """Inputs and results come first and keep their slots. Other values share by turns."""
    slots = {symbol: slot for slot, symbol in enumerate((*program.inputs, *program.results))}
    last_read = {symbol: index for index, stage in enumerate(stages) for symbol in stage.reads}
    fixed, busy_until = len(slots), list[int]()
    for index, stage in enumerate(stages):
        # A loop reads all that it needs before it writes; a root finder reads to the end.
        writes, done = (
            (stage.writes, index) if isinstance(stage, Loop) else ((stage.symbol,), index - 1)
        )
        for symbol in writes:
            if symbol not in slots:
                free = next((i for i, end in enumerate(busy_until) if end <= done), len(busy_until))
                busy_until[free : free + 1] = [last_read[symbol]]
                slots[symbol] = fixed + free
    return slots
