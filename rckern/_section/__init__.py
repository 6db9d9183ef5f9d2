"""Any section: its geometry, and the calls into the generated solvers."""
