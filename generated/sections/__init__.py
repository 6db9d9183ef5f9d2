"""The solvers for any section, written by `rckern generate`. Do not edit."""

DIGEST = "d879fa42f15159b3"
