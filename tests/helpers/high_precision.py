"""Evaluate a declaration as it is written, in 60 digits, with none of the generator's passes."""

from rckern._audit.library import problem_named as declared
from rckern._audit.working import work

__all__ = ["declared", "evaluate"]


def evaluate(problem, **given):
    """The outputs as floats, and the regime's name."""
    working = work(problem, given)
    outputs = {name: float(value) for name, value in working.outputs.items()}
    return outputs, working.regime and working.regime.name
