"""A measured figure beside its target."""

Row = tuple[str, str, str, bool | None]
"""What was measured, the figure, the target, and whether it was met."""


def at_most(what: str, ratio: float, target: float) -> Row:
    return what, f"{ratio:.3g}", f"at most {target:g}", ratio <= target


def at_least(what: str, ratio: float, target: float) -> Row:
    return what, f"{ratio:,.0f}", f"at least {target:,}", ratio >= target
