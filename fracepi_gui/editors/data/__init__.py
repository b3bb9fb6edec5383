"""The dialogs that read, update and correct a project's counts."""
