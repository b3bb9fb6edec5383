"""A model's compartments and flows, laid out and painted."""
