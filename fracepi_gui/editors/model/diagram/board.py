"""The diagram on the screen, and what mouse and keyboard do to it."""

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QSize, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QTransform
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from fracepi_gui.plot.diagram.layout import SMALLEST_SCALE
from fracepi_gui.plot.diagram.picture import Item, Picture, draw_arrow
from fracepi_gui.wording.text import tooltip

_LARGEST = 1.25


class Board(QWidget):
    """Paints a picture to fit its room, and reports what the user selects, opens, deletes and connects."""

    selection_changed = Signal()
    opened = Signal()  # the selected item; with none, a new compartment
    deleted = Signal()
    connected = Signal(object, object)  # the names at the two ends of a drag, None for outside

    def __init__(self) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self.selected: Item | None = None
        self.placeholder = ""
        self._pressed: QPointF | None = None
        self._dragged: QPointF | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(self.tr("Flow diagram"))

    def show_picture(self, picture: Picture | None, placeholder: str = "") -> None:
        """Shows a picture, or the placeholder where there is none. The selection stays if the items are the same."""
        same = picture and self.picture and (picture.names, picture.ends) == (self.picture.names, self.picture.ends)
        self.picture = picture
        self.placeholder = placeholder
        self.setMinimumSize((picture.layout.size * SMALLEST_SCALE).toSize() if picture else QSize(0, 0))
        self.select(self.selected if same else None)

    def select(self, item: Item | None) -> None:
        """Highlights a box or an arrow, or none."""
        self.selected = item
        self.selection_changed.emit()
        self.update()

    def transform(self) -> QTransform:
        """The mapping from the layout's coordinates to the widget's."""
        if self.picture is None:
            return QTransform()
        size = self.picture.layout.size
        scale = min(_LARGEST, self.width() / size.width(), self.height() / size.height())
        left = (self.width() - scale * size.width()) / 2
        top = (self.height() - scale * size.height()) / 2
        return QTransform(scale, 0, 0, scale, left, top)

    def _item_at(self, point: QPointF) -> Item | None:
        return self.picture.item_at(self.transform().inverted()[0].map(point)) if self.picture else None

    def _name_at(self, point: QPointF) -> str | None:
        item = self._item_at(point)
        return self.picture.names[item[1]] if self.picture and item and item[0] == "box" else None

    def paintEvent(self, event: QPaintEvent) -> None:
        ink = self.palette().text().color()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.picture is None:
                painter.drawText(
                    self.rect().adjusted(20, 0, -20, 0),
                    Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap,
                    self.placeholder,
                )
                return
            painter.setOpacity(1.0 if self.isEnabled() else 0.4)
            painter.setTransform(self.transform())
            self.picture.paint(painter, ink, self.selected)
            if self._pressed and self._dragged:
                painter.resetTransform()
                draw_arrow(
                    painter,
                    np.array([self._pressed.toTuple(), self._dragged.toTuple()]),
                    QPen(ink, 1.5, Qt.PenStyle.DashLine),
                )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.select(self._item_at(event.position()))
        self._pressed = event.position() if event.button() == Qt.MouseButton.LeftButton else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed and (event.position() - self._pressed).manhattanLength() > QApplication.startDragDistance():
            self._dragged = event.position()
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        start = self._pressed if self._dragged else None
        self._pressed = self._dragged = None
        self.update()
        if start is not None:
            source = self._name_at(start)
            target = self._name_at(event.position())
            if source != target:
                self.connected.emit(source, target)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.select(self._item_at(event.position()))
        self.opened.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        items = self.picture.items if self.picture else []
        move = {Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1, Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1}.get(key)
        if move and items:
            self.select(items[(items.index(self.selected) + move) % len(items) if self.selected else 0])
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_F2):
            self.opened.emit()
        elif key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.deleted.emit()
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), tooltip(self._explain(self._item_at(QPointF(event.pos())))), self)
            return True
        return super().event(event)

    def _explain(self, item: Item | None) -> str:
        if self.picture is None or item is None:
            return self.tr(
                "Drag from one compartment to another to add a flow, or to empty space for an exit. Double-click to "
                "edit."
            )
        if item[0] == "arrow":
            return self.picture.rates[item[1]]
        name = self.picture.labels[item[1]]
        if item[1] in self.picture.infected:
            return self.tr("{name}: counted as infected for R0").format(name=name)
        return name
