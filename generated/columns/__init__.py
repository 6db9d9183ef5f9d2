"""The solvers for slender columns, written by `rckern generate`. Do not edit."""

DIGEST = "13a8236da180c823"
