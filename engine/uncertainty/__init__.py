"""How sure a fit's values are: profile likelihood and the bootstrap."""
