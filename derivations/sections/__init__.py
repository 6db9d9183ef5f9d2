"""Sections under an axial force and a moment: rectangles, T sections, and any polygon."""
