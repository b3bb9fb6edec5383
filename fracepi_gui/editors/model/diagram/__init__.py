"""The flow diagram on the screen, and the dialogs that edit compartments and flows."""
