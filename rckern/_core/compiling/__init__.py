"""From generated or hand-written numerics to machine code, and its cache."""
