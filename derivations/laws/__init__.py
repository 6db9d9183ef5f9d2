"""Stress-strain laws, one family a file. Compression is positive."""
