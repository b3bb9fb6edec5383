"""The document, the edits that can be made to it, and its file format."""
