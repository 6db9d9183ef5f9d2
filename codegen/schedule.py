"""Cut a program into short loops over a tile of rows, with a slot for each value between them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import sympy as sp

from rckern.codegen.program import (
    Assign,
    Program,
    Search,
    conditions,
    cost,
    in_dependency_order,
    operation_count,
)

LOOP_OPERATIONS = 44
"""About what sixteen vector registers hold. Longer loops spill, and wait on their divisions."""


@dataclass(frozen=True)
class Loop:
    reads: tuple[sp.Symbol, ...]
    assignments: tuple[Assign, ...]
    writes: tuple[sp.Symbol, ...]

    @property
    def traffic(self) -> int:
        """In loads. A store costs about two, and the loop itself about four."""
        return len(self.reads) + 2 * len(self.writes) + 4


Stage = Loop | Search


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
    """Of all ways to cut the statements into loops, the one with the least memory traffic."""
    order = {s: i for i, s in enumerate([*program.inputs, *(s.symbol for s in program.statements)])}
    tests = _simple_tests(program)
    statements = [each for each in program.statements if each.symbol not in tests]
    reads = [
        {
            symbol
            for read in each.reads
            for symbol in (tests[read].reads if read in tests else [read])
        }
        for each in statements
    ]
    last_read = {symbol: index for index, symbols in enumerate(reads) for symbol in symbols}
    last_read |= dict.fromkeys(program.results, len(statements))

    def loops_ending_at(stop: int) -> Iterator[tuple[int, Loop]]:
        body: tuple[Assign, ...] = ()
        operations = 0
        for start in reversed(range(stop)):
            first = statements[start]
            if isinstance(first, Search):
                return
            operations += cost(first.value)
            if body and operations > LOOP_OPERATIONS:
                return
            body = (first, *body)
            own = [each.symbol for each in body]
            loaded = sorted(set().union(*reads[start:stop]).difference(own), key=order.__getitem__)
            stored = [symbol for symbol in own if last_read[symbol] >= stop]
            tested = set().union(*(each.reads for each in body))
            repeated = [test for symbol, test in tests.items() if symbol in tested]
            yield start, Loop(tuple(loaded), (*body, *repeated), tuple(stored))

    # For each count of statements, the cheapest stages that compute them.
    best: list[tuple[int, tuple[Stage, ...]]] = [(0, ())]
    for stop, statement in enumerate(statements, 1):
        if isinstance(statement, Search):
            best.append((best[-1][0], (*best[-1][1], statement)))
            continue
        options = [
            (best[start][0] + loop.traffic, (*best[start][1], loop))
            for start, loop in loops_ending_at(stop)
        ]
        best.append(min(options, key=lambda option: option[0]))
    return tuple(
        replace(stage, assignments=in_dependency_order(stage.assignments))
        if isinstance(stage, Loop)
        else stage
        for stage in best[-1][1]
    )


def _simple_tests(program: Program) -> dict[sp.Symbol, Assign]:
    """Comparisons of one value with a constant: cheaper to repeat in each loop than to store."""
    for_roots = set().union(*(s.reads for s in program.statements if isinstance(s, Search)))
    return {
        each.symbol: each
        for each in program.statements
        if isinstance(each, Assign)
        and each.value.is_Relational
        and (len(each.reads), cost(each.value)) == (1, 1)
        and each.symbol not in for_roots
    }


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
