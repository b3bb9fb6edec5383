"""A button that looks like a link."""

from PySide6.QtWidgets import QPushButton

from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import tooltip


def link(text: str, explanation: str = "") -> QPushButton:
    """For a lesser action. `explanation` is its tooltip."""
    button = QPushButton(text, autoDefault=False)
    button.setToolTip(tooltip(explanation))
    set_role(button, "link")
    return button
