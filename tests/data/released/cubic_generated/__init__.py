"""The laws and problems of cubic.py, written by `rckern generate`. Do not edit."""

import sys
from pathlib import Path

from rckern import _own
from rckern._problem import catalogue

SOURCE = Path(__file__).resolve().parents[1] / "cubic.py"
STAMP = _own.current_stamp(__name__, SOURCE)

from .laws.cubic import Cubic  # noqa: E402

__all__ = ["Cubic"]

PROBLEMS = catalogue(f"{__name__}.interfaces", [])
LAWS = {name: globals()[name] for name in ["Cubic"]}
_own.register(sys.modules[__name__])
