"""The solvers for any section, written by `rckern generate`. Do not edit."""

DIGEST = "94b8413c44268914"
