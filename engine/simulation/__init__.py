"""Project → solution: the model, the solvers and the data brought together."""
