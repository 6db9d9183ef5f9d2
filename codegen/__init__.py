"""The generator: from declarations to Numba kernels. It knows nothing of concrete."""
