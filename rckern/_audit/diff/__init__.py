"""What a change of formulas has changed, against a git revision."""
