"""Dialogs that run many fits: comparisons, sweeps, waves and the bootstrap."""
