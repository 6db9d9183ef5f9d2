"""The solvers for any section, written by `rckern generate`. Do not edit."""

DIGEST = "c3033894770f8d74"
