"""Historical floor systems."""
