"""What any typed model implies: R0, equilibria, and the course of its outbreak."""
