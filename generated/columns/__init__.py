"""The solvers for slender columns, written by `rckern generate`. Do not edit."""

DIGEST = "4a1594c488904938"
