"""Editing parameters: sliders, their table, and making one vary in time."""
