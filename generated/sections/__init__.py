"""The solvers for any section, written by `rckern generate`. Do not edit."""

DIGEST = "fee6b206d35055a6"
