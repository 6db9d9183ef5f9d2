"""The `rckern` command."""
