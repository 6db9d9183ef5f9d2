"""Check one member of a family of sections, and lay it out for the solvers. Start at lay_out.py."""
