"""Numerical methods written by hand, which generated kernels call. They hold no mechanics."""
