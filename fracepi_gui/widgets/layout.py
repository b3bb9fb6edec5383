"""Arrangements that several panels share."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QBoxLayout,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QScrollArea,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from fracepi_gui.state import preferences
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import tooltip

_NARROWEST_COLUMN = 230

Box = TypeVar("Box", bound=QBoxLayout)


def scrolling(content: QWidget) -> QScrollArea:
    """The content in an area that scrolls up and down, with no frame."""
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    content.setAutoFillBackground(False)
    return area


def add_row(form: QFormLayout, text: str, field: QWidget, explanation: str = "") -> QLabel:
    """Adds a labelled field to a form, with the explanation as the tooltip of both."""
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


def column(*parts: QWidget | QLayout, stretch: QWidget | QLayout | None = None, spacing: int = 8) -> QVBoxLayout:
    """The parts one under another, with no margin. Spare height goes to `stretch`, or else to the bottom."""
    return _filled(QVBoxLayout(), parts, stretch, spacing)


def row(*parts: QWidget | QLayout, stretch: QWidget | QLayout | None = None, spacing: int = 8) -> QHBoxLayout:
    """The parts side by side, with no margin. Spare width goes to `stretch`, or else to the right."""
    return _filled(QHBoxLayout(), parts, stretch, spacing)


def holder(layout: QLayout) -> QWidget:
    """A plain widget around a layout, for where only a widget will do."""
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def card(content: QWidget, margin: int = 10) -> QFrame:
    """The content on a card."""
    frame = QFrame()
    set_role(frame, "card")
    layout = QVBoxLayout(frame)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.addWidget(content)
    return frame


def _filled(box: Box, parts: Sequence[QWidget | QLayout], stretch: QWidget | QLayout | None, spacing: int) -> Box:
    box.setContentsMargins(0, 0, 0, 0)
    box.setSpacing(spacing)
    for part in parts:
        share = 1 if part is stretch else 0
        if isinstance(part, QWidget):
            box.addWidget(part, share)
        else:
            box.addLayout(part, share)
    if stretch is None:
        box.addStretch(1)
    return box


def columns(name: str, widths: Mapping[QWidget, int]) -> QSplitter:
    """Widgets side by side, with borders that can be dragged and are remembered. The widest takes spare room."""
    splitter = QSplitter(childrenCollapsible=False, handleWidth=10)
    for place, (widget, width) in enumerate(widths.items()):
        splitter.addWidget(widget)
        splitter.setStretchFactor(place, int(width == max(widths.values())))
        widget.setMinimumWidth(_NARROWEST_COLUMN)
    splitter.setSizes(list(widths.values()))
    splitter.restoreState(preferences.recall_bytes(f"columns/{name}"))
    splitter.splitterMoved.connect(lambda: preferences.remember(f"columns/{name}", splitter.saveState()))
    return splitter
