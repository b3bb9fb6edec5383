"""Arrangements that several panels share."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QFrame, QLabel, QScrollArea, QWidget

from fracepi_gui.wording.text import tooltip


def scrolling(content: QWidget) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    content.setAutoFillBackground(False)
    return area


def add_row(form: QFormLayout, text: str, field: QWidget, explanation: str = "") -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText)
    label.setBuddy(field)
    for widget in (label, field):
        widget.setToolTip(tooltip(explanation))
    form.addRow(label, field)
    return label


def discard(widget: QWidget) -> None:
    """Later, because it may be the very widget whose signal led here."""
    widget.hide()
    widget.deleteLater()
