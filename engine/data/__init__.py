"""File → table → series, and the calendar that ties a series to the model's time."""
