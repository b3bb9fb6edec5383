"""Numbers in, numbers out: the numba kernels, and the choice of method and step."""
