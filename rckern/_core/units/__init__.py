"""Units, converted once at the boundary. Pint is imported only if one is met."""
