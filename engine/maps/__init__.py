"""Outlines of regions: those of Brazil and the user's own, and which region has which."""
