"""The solvers' mechanics, written by `rckern generate`. Do not edit."""

DIGEST = "701e0068d33aba6e"
