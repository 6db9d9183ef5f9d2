"""One file an analysis, named as its function. Each holds the result, the solver and the record."""

from pathlib import Path

NAMES = tuple(sorted(path.stem for path in Path(__file__).parent.glob("[a-z]*.py")))
