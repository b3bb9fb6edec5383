"""Editing the model: its text, its diagram, its library and how it is run."""
