"""The solvers for any section, written by `rckern generate`. Do not edit."""

DIGEST = "9f974e2c831bc395"
