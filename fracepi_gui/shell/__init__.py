"""The application around the pages: its start, window, menus, files and recovery."""
