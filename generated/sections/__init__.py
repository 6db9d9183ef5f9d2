"""The solvers for any section, written by `rckern generate`. Do not edit."""

DIGEST = "20360286655c0c0a"
