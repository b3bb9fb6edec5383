"""Results as plots and files need them."""
