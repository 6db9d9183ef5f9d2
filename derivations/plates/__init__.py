"""Plates under in-plane forces, and bearing on a block."""
