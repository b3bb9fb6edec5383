"""The version of FracEpi, which saved files and compiled kernels are stamped with."""

__version__ = "0.1.0"
