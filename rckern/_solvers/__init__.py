"""Numerical methods, written by hand. Every force and derivative in them is a generated formula."""
