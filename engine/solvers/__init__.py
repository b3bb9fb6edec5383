"""Numbers in, numbers out: the methods, their numba kernels, and the choice of method and step."""
