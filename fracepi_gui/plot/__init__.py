"""The plot: what it shows, as plain data, and its live view."""
