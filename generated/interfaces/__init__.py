"""Python functions and their metadata, written by `rckern generate`. Do not edit."""
