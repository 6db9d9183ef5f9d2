"""Deflection curves of slender columns. Read table.py and shoot.py first."""
