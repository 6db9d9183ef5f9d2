"""The solvers for slender columns, written by `rckern generate`. Do not edit."""

DIGEST = "dd73f16580e5d419"
