"""Keeps the pages usable on a screen that is smaller than they need, such as a small one at 200%."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget


class Roomy(QScrollArea):
    """Gives its content all its own room, and never less than `least`: what does not fit can be scrolled to."""

    def __init__(self, content: QWidget, least: QSize) -> None:
        super().__init__()
        self._content = content
        self._least = least
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        # Set here, or the content's layout would impose its own, and a long warning would make the window grow.
        content.setMinimumSize(least)
        self.setWidget(content)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._content.resize(self.viewport().size().expandedTo(self._least))
        super().resizeEvent(event)
