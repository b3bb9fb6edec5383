"""Forecasts of a series: the members that make them, their ensemble, their backtests and their scores."""
