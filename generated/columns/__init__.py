"""The solvers for slender columns, written by `rckern generate`. Do not edit."""

DIGEST = "048ec99ae7786f5f"
