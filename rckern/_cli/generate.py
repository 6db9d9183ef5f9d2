"""rckern generate"""

import argparse
import sys
from collections.abc import Sequence

from rckern._cli.errors import EXIT_UNSOLVED, UsageError


def run(words: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(
        "rckern generate", description="Write generated/ from the declarations in derivations/."
    )
    parser.add_argument(
        "--check",
        action="store_true",
        help="write nothing, and exit with 1 if a file is stale, missing or orphaned",
    )
    options = parser.parse_args(words)

    from rckern.codegen import discover, driver, files, sections
    from rckern.derivations.language import DeclarationError

    try:
        sources = driver.all_sources(discover.declared_problems())
        sources |= sections.all_sources(discover.declared_laws())
    except DeclarationError as error:
        raise UsageError(str(error)) from None

    found = files.differences(sources) if options.check else files.update(sources)
    for name, state in found.items():
        done = "removed" if state == "orphaned" else "wrote"
        print(f"{state if options.check else done}: generated/{name}")
    if found and options.check:
        print("rckern: generated/ is out of date; run `rckern generate`", file=sys.stderr)
        return EXIT_UNSOLVED
    if not found:
        print("generated/ is up to date")
    return 0
