"""One project applied to every region of a file."""
