"""The solvers for any section, written by `rckern generate`. Do not edit."""

DIGEST = "fb5d17976d4e9a6d"
