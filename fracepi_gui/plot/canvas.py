"""A figure drawn live with pyqtgraph, with zoom and a read-out."""

import html
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication, QFrame, QLabel

from fracepi_gui.plot.figure import Figure, Mark
from fracepi_gui.plot.pens import POINT_SIZE, colour_of, line_pen
from fracepi_gui.plot.readout import read_out
from fracepi_gui.plot.ticks import Ticks, x_ticks, y_ticks
from fracepi_gui.wording.text import edit_number

_STALE_OPACITY = 0.3
_STRIP_DIGITS = 5


class _Axis(pg.AxisItem):
    def __init__(self, side: str, ticks: Callable[[float, float, float], Ticks]) -> None:
        super().__init__(side)
        self._ticks = ticks
        self._labels: dict[float, str] = {}
        self.enableAutoSIPrefix(False)

    def boundingRect(self) -> QRectF:
        """pyqtgraph drops a label that overhangs the axis, which would be the first date: the one with the year."""
        return super().boundingRect().adjusted(-30, -10, 30, 10)

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        self._labels = dict(self._ticks(low, high, size))
        return [(1.0, list(self._labels))]

    def tickStrings(self, values: Sequence[float], *_: Any) -> list[str]:
        return [self._labels.get(value, "") for value in values]


class _Areas(pg.GraphicsObject):
    """Bands, bars and shaded periods, behind everything else."""

    def __init__(self) -> None:
        super().__init__()
        self._marks: Sequence[Mark] = ()
        self._log, self._ink = False, QColor()
        self.setZValue(-1)

    def show_marks(self, marks: Sequence[Mark], log: bool, ink: QColor) -> None:
        if marks or self._marks:
            self._marks, self._log, self._ink = marks, log, ink
            self.update()

    def boundingRect(self) -> QRectF:
        return self.viewRect() or QRectF()

    def viewRangeChanged(self) -> None:
        self.prepareGeometryChange()

    def paint(self, painter: QPainter, *_: Any) -> None:
        view = self.boundingRect().normalized()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for mark in self._marks:
            path = pg.arrayToQPath(*mark.outline(self._log, (view.top(), view.bottom())))
            painter.fillPath(path, colour_of(mark, self._ink))


class Canvas(pg.PlotWidget):
    """Takes logarithms itself: pyqtgraph's log mode leaves points where they were, and a zero blanks it."""

    zoomed = Signal()
    reads_out = True  # off where the horizontal axis is not time

    def __init__(self) -> None:
        left, bottom = _Axis("left", self._y_ticks), _Axis("bottom", self._x_ticks)
        super().__init__(axisItems={"left": left, "bottom": bottom}, enableMenu=False)
        self.figure = Figure()
        self.is_zoomed = False
        self.lines: list[Any] = []  # items are reused, so that none is left for the collector on a worker's thread
        self.dots: list[Any] = []
        self._areas = _Areas()
        self._stale = False
        self._leader: Canvas | None = None
        self._pointer: QPointF | None = None
        self._box = self.getViewBox()
        self._box.disableAutoRange()
        self._box.addItem(self._areas, ignoreBounds=True)
        self._box.sigRangeChangedManually.connect(self._on_zoom)
        self.plotItem.hideButtons()
        self.plotItem.layout.setContentsMargins(4, 10, 28, 4)
        self.showGrid(x=True, y=True, alpha=0.15)
        self.rule = QFrame(self, frameShape=QFrame.Shape.VLine)
        self.rule.setEnabled(False)
        self.readout = QLabel(self, textFormat=Qt.TextFormat.PlainText, margin=5)
        self.readout.setAutoFillBackground(True)
        self.readout.setFrameShape(QFrame.Shape.StyledPanel)
        for overlay in (self.rule, self.readout):
            overlay.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
            overlay.hide()
        self.setAccessibleName(self.tr("Plot"))
        self.follow_theme()

    def show_figure(self, figure: Figure, *, stale: bool = False) -> None:
        before, self.figure, self._stale = self.figure, figure, stale
        if (before.log, before.dated) != (figure.log, figure.dated):
            self.is_zoomed = False
        if (before.x_label, before.y_label) != (figure.x_label, figure.y_label):
            self._label_axes()
        self._draw(
            self.lines, pg.PlotCurveItem, [mark for mark in figure.shown if not (mark.is_points or mark.is_area)]
        )
        self._draw(self.dots, pg.ScatterPlotItem, [mark for mark in figure.shown if mark.is_points])
        self._areas.show_marks([mark for mark in figure.shown if mark.is_area], figure.log, self._ink)
        self._areas.setOpacity(_STALE_OPACITY if stale else 1.0)
        if figure.rows != before.rows:
            self.getAxis("left").picture = None
        if not self.is_zoomed:
            x_range = self._leader.figure_in_view().x_range if self._leader else figure.x_range
            self._box.setRange(xRange=x_range, yRange=figure.y_range, padding=0)
        self._read_out()

    def follow(self, leader: "Canvas") -> None:
        """Become a strip under `leader`: the same times at the same places, and no zoom of its own."""
        self._leader = leader
        self._box.setMouseEnabled(False, False)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.getAxis("bottom").setStyle(showValues=False)
        leader.getViewBox().sigXRangeChanged.connect(lambda _, span: self._box.setXRange(*span, padding=0))
        leader.getAxis("left").geometryChanged.connect(
            lambda: self.getAxis("left").setWidth(leader.getAxis("left").width())
        )

    def figure_in_view(self) -> Figure:
        x_range, y_range = self._box.viewRange()
        return replace(self.figure, x_range=tuple(x_range), y_range=tuple(y_range))

    def reset_zoom(self) -> None:
        self.is_zoomed = False
        self.show_figure(self.figure, stale=self._stale)
        self.zoomed.emit()

    def follow_theme(self) -> None:
        self.setBackground(QApplication.palette().base().color())
        for side in ("left", "bottom"):
            self.getAxis(side).setPen(self._ink)
            self.getAxis(side).setTextPen(self._ink)
        self._label_axes()

    @property
    def _ink(self) -> QColor:
        return QApplication.palette().text().color()

    def _label_axes(self) -> None:
        for side, label in (("left", self.figure.y_label), ("bottom", "" if self._leader else self.figure.x_label)):
            self.getAxis(side).setLabel(html.escape(label) or None, color=self._ink.name())
            self.getAxis(side).showLabel(bool(label))

    def _draw(self, items: list[Any], kind: type, marks: Sequence[Mark]) -> None:
        while len(items) < len(marks):
            items.append(kind())
            self._box.addItem(items[-1], ignoreBounds=True)
        for item in items[len(marks) :]:
            item.hide()
        for item, mark in zip(items, marks, strict=False):
            heights = mark.heights(self.figure.log)
            if mark.is_points:
                self._draw_points(item, mark, heights)
            else:
                pen = line_pen(mark, self._ink)
                pen.setCosmetic(True)
                item.setData(mark.x, heights, pen=pen, connect="finite", antialias=True)
                item.setOpacity(_STALE_OPACITY if self._stale else 1.0)
                item.setZValue(1)
            item.show()

    def _draw_points(self, item: Any, mark: Mark, heights: Any) -> None:
        placed, colour = ~np.isnan(heights), colour_of(mark, self._ink)
        x, y = mark.x[placed], heights[placed]
        old_x, old_y = item.getData()
        if not (np.array_equal(x, old_x) and np.array_equal(y, old_y) and item.opts["brush"].color() == colour):
            item.setData(x, y, size=POINT_SIZE, pen=None, brush=colour)

    def _x_ticks(self, low: float, high: float, size: float) -> Ticks:
        return x_ticks(self.figure.dated, low, high, size / self.fontMetrics().height())

    def _y_ticks(self, low: float, high: float, size: float) -> Ticks:
        ticks = y_ticks(self.figure, low, high, size / self.fontMetrics().height())
        if self._leader and any(len(label) > _STRIP_DIGITS for _, label in ticks):  # its axis cannot grow
            return [(value, edit_number(value, 2, compact=True)) for value, _ in ticks]
        return ticks

    def _on_zoom(self) -> None:
        self.is_zoomed = True
        self.zoomed.emit()

    def _read_out(self) -> None:
        frame = self._box.sceneBoundingRect()
        pointer = self._pointer
        inside = pointer is not None and frame.contains(pointer) and bool(self.figure.shown) and self.reads_out
        self.rule.setVisible(inside)
        self.readout.setVisible(inside)
        if pointer is None or not inside:
            return
        x, lines = read_out(self.figure, self._box.mapSceneToView(pointer).x(), self._box.viewRect().width())
        pixel = round(min(max(self._box.mapViewToScene(QPointF(x, 0)).x(), frame.left()), frame.right()))
        self.rule.setGeometry(pixel, int(frame.top()), 1, int(frame.height()))
        self.readout.setText("\n".join(lines))
        self.readout.adjustSize()
        width = self.readout.width()
        self.readout.move(
            max(0, pixel + 12 if pixel + 12 + width < frame.right() else pixel - 12 - width), int(frame.top())
        )

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        self._pointer = self.mapToScene(event.position().toPoint())
        self._read_out()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.reset_zoom()

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._pointer = None
        self._read_out()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, view = Qt.Key(event.key()), self._box.viewRect()
        scale = {Qt.Key.Key_Plus: 0.8, Qt.Key.Key_Equal: 0.8, Qt.Key.Key_Minus: 1.25}.get(key)
        shift = {
            Qt.Key.Key_Left: (-1, 0),
            Qt.Key.Key_Right: (1, 0),
            Qt.Key.Key_Down: (0, -1),
            Qt.Key.Key_Up: (0, 1),
        }.get(key)
        if scale:
            self._box.scaleBy((scale, scale))
        elif shift:
            self._box.translateBy(x=0.1 * shift[0] * view.width(), y=0.1 * shift[1] * view.height())
        else:
            event.ignore()
            return
        self._on_zoom()
