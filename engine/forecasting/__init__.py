"""Forecasts from recent counts, their record, and Rt."""
