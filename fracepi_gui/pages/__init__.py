"""The window's pages, one folder each. A page shows results from the store, and edits only through the document."""
