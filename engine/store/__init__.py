"""The analyses of a project and their results, shared by the window, the bulletin and the command line."""
