"""What the window holds: the open project, the running jobs and their results."""
