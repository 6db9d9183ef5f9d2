"""The generated formulas for areas and their moments, compiled."""

from rckern._core.compiling.routines import helper
from rckern.generated.formulas import geometry

edge_moments = helper(geometry.edge_moments)
line_moments = helper(geometry.line_moments)
point_moments = helper(geometry.point_moments)
central_moments = helper(geometry.central_moments)
