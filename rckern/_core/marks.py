"""The strains that every law's constants begin with."""

MARKS = tuple(f"{mark}_{side}" for mark in ("limit", "yield", "peak") for side in ("low", "high"))
LIMIT, YIELD, PEAK = range(0, len(MARKS), 2)
"""Where each pair starts. The strain in tension comes first."""
