"""The solvers for slender columns, written by `rckern generate`. Do not edit."""

DIGEST = "001f51a610a802e1"
