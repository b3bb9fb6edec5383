"""Regions drawn: as a map where they have outlines, and otherwise as small multiples."""
