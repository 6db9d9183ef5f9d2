"""The solvers for any section, written by `rckern generate`. Do not edit."""

DIGEST = "46b8a9530fe3bd9b"
