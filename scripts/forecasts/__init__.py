"""Learning the forecast members' weights and trees, and trying them on series that they have not seen."""
