"""Numbers, dates, headings and names as the user reads them, in the window's language."""
