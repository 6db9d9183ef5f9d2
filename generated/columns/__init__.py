"""The solvers for slender columns, written by `rckern generate`. Do not edit."""

DIGEST = "1a6973c8516078d2"
