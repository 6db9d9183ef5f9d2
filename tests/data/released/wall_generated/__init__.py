"""The laws and problems of wall.py, written by `rckern generate`. Do not edit."""

import sys
from pathlib import Path

from rckern import _own
from rckern._problem import catalogue

SOURCE = Path(__file__).resolve().parents[1] / "wall.py"
STAMP = _own.current_stamp(__name__, SOURCE)

from .interfaces.plain_wall import plain_wall  # noqa: E402

__all__ = ["plain_wall"]

PROBLEMS = catalogue(f"{__name__}.interfaces", ["plain_wall"])
LAWS = {name: globals()[name] for name in []}
_own.register(sys.modules[__name__])
