"""Bytes → grid → table → time axis → series. Each stage guesses what the recipe leaves open."""
