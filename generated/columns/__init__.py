"""The solvers for slender columns, written by `rckern generate`. Do not edit."""

DIGEST = "6f7ca36d8edf9750"
