"""Several fits side by side: kinds of memory, other models, sweeps and waves."""
