"""What would happen otherwise: changes to a project, and how their outcomes compare with its own."""
