"""What each result tells its reader, worded once for the window, the bulletin and the command line."""
