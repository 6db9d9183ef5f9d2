"""Numba kernels, written by `rckern generate`. Do not edit."""
