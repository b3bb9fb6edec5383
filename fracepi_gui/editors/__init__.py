"""Widgets and dialogs that change the project's data, model and parameters."""
