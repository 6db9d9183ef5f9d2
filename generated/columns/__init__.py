"""The solvers for slender columns, written by `rckern generate`. Do not edit."""

DIGEST = "ea3d9f1e245ed6e8"
