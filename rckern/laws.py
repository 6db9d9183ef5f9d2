"""Stress-strain laws, generated from derivations/laws/. See docs/laws.md."""

from rckern.generated.laws import *  # noqa: F403
from rckern.generated.laws import __all__ as __all__
