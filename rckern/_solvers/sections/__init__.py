"""Equilibrium of one section. Read evaluate.py, settle.py and follow.py first."""
