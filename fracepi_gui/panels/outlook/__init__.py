"""Dialogs for the bulletin: forecasts, Rt, the tornado chart and many regions."""
