"""A beam along its span: moments, reactions and elastic lines."""
