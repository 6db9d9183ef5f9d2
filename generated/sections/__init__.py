"""The solvers for any section, written by `rckern generate`. Do not edit."""

DIGEST = "390f6019ba9cdb06"
