"""Numeric cases in the sources' own symbols, with every result taken from rckern's derivations.

The sources take tension in steel as positive. Sizes are in inches and pounds, as in the treatise.
"""

from rckern._audit.literature.contexts import beams, columns, members, papers
from rckern._audit.literature.contexts.trial import Context

CONTEXTS: dict[str, Context] = (
    beams.CONTEXTS | members.CONTEXTS | columns.CONTEXTS | papers.CONTEXTS
)
