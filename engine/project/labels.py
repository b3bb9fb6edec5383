"""What a reader is shown in place of the names in a model's equations and a file's columns."""

from engine.project.document import Project


def output_label(project: Project, name: str) -> str:
    """A compartment, total or formula in words."""
    return name.replace("_", " ")


def series_label(project: Project, name: str) -> str:
    """A series in words."""
    return name.replace("_", " ")
