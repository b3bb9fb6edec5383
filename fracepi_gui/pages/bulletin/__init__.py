"""A preview of what will be sent."""
