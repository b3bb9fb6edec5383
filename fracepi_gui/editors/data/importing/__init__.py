"""The dialog that opens a file of counts, and its parts."""
