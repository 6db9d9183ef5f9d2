"""All the mechanics of rckern, in SymPy: what is true, and why."""
