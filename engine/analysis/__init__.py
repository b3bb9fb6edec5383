"""What any typed model implies: R0, equilibria, and the peak and end of its outbreak."""
