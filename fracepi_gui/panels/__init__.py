"""One folder a panel. Each redraws from the project, and edits it only through the document."""
