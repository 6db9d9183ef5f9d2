"""Columns under a central load, and the equations of a slender member."""
