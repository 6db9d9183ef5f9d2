"""`python -m benchmarks.mutation [PAGE ...]` prints each fault's outcome, and the shares."""

import sys
from collections import Counter
from functools import partial
from pathlib import Path

import pytest
from hypothesis import Phase, settings
from tabulate import tabulate

from benchmarks.mutation.faults import KINDS, Declared, mutants
from benchmarks.mutation.judges import Audit, forked, passes, plant, tests_by_page
from rckern.codegen import discover

TESTS = Path(__file__).parents[2] / "tests"
SUBJECTS = """balanced beams centric design elastic_limits elastic_properties floors laws
least_steel plates published skew_square spans"""
"""The tests that hold results to a reference of their own. The others would only add time."""
OUTCOMES = ("changes no result", "caught by the audit", "caught by the tests alone", "missed")


def judge_by_audit(audit: Audit, mutant: Declared) -> int:
    return 1 if audit.fails(mutant) else 3 if audit.changes_results(mutant) else 0


def first_failure(mutant: Declared, tests: list[pytest.Item]) -> int:
    """The failing test's place, from 2, or 0 if all pass."""
    plant(mutant)
    return next((place for place, test in enumerate(tests, 2) if not passes(test)), 0)


class Run:
    """Takes the place of pytest's own loop, once it has collected the tests."""

    def __init__(self, names: list[str]) -> None:
        declared = discover.declared_problems() | discover.declared_laws()
        self.pages = {name: declared[name][0] for name in names or declared}
        self.counts = Counter[tuple[str, int]]()

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        by_page = tests_by_page(session.items)
        for name, declared in self.pages.items():
            audit = Audit(declared)
            # A test that asks more of floats than the stand-in for the kernel gives proves nothing.
            tests = [t for t in by_page[name] if not forked(partial(first_failure, declared, [t]))]
            for mutant in mutants(declared):
                outcome = forked(partial(judge_by_audit, audit, mutant.declared))
                if outcome == 3 and (
                    place := forked(partial(first_failure, mutant.declared, tests))
                ):
                    outcome = 2
                    tests.insert(0, tests.pop(max(place - 2, 0)))
                self.counts[mutant.kind, outcome] += 1
                print(f"{name}, {mutant.step}, {mutant.kind}: {OUTCOMES[outcome]}", flush=True)
        return True

    def table(self) -> str:
        rows = [[kind, *(self.counts[kind, outcome] for outcome in range(4))] for kind in KINDS]
        rows.append(["all", *(sum(row[column] for row in rows) for column in range(1, 5))])
        for row in rows:
            real = max(sum(row[2:5]), 1)
            row += [f"{row[2] / real:.1%}", f"{(row[2] + row[3]) / real:.1%}"]
        return tabulate(rows, ("fault", *OUTCOMES, "audit", "audit and tests"))


class NoShrinking:
    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self) -> None:
        """Before the tests are imported, since each takes the settings of that moment."""
        settings.register_profile(
            "mutation", settings.default, phases=[Phase.explicit, Phase.generate]
        )
        settings.load_profile("mutation")


def main() -> None:
    run = Run([name.replace("-", "_") for name in sys.argv[1:]])
    files = [str(*TESTS.glob(f"*/test_{subject}.py")) for subject in SUBJECTS.split()]
    code = pytest.main(
        [*files, "-q", "-s", "--tb=no", "-p", "no:cacheprovider", "-W", "ignore"],
        [run, NoShrinking()],
    )
    print(run.table())
    sys.exit(int(code))


if __name__ == "__main__":
    main()
