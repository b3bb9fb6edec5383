"""The labels of a model's outputs and of a project's series, in the window's language."""

from engine.project import labels
from engine.project.document import Project
from fracepi_gui.wording.text import message_text


def output_label(project: Project, name: str) -> str:
    """A compartment, total or formula in words, such as "In hospital"."""
    return labels.output_label(project, name, message_text)


def series_label(project: Project, name: str) -> str:
    """A series in words, such as "occupied beds"."""
    return labels.series_label(project, name, message_text)


def label_with_symbol(project: Project, name: str) -> str:
    """An output's label followed by its name in the equations, such as "In hospital (H)", for lists to choose from."""
    label = output_label(project, name)
    if label.casefold() == name.replace("_", " ").casefold():
        return label
    return f"{label} ({name})"
