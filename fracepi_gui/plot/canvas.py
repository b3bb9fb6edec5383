"""A figure on the screen, in a pyqtgraph view that zooms and moves, with a read-out under the cursor."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QLineF, QPointF, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QInputEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QLabel

from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.layout import Layout, Setting, lay_out
from fracepi_gui.plot.painting import paint_layout
from fracepi_gui.plot.readout import read_out
from fracepi_gui.widgets.colours import colours
from fracepi_gui.widgets.theme import set_role

_MARGIN = 3.0
_BESIDE_RULE = 12  # pixels from the rule to the read-out
_ZOOMS = {Qt.Key.Key_Plus: 0.8, Qt.Key.Key_Equal: 0.8, Qt.Key.Key_Minus: 1.25}
_SHIFTS = {Qt.Key.Key_Left: (-0.1, 0), Qt.Key.Key_Right: (0.1, 0), Qt.Key.Key_Down: (0, -0.1), Qt.Key.Key_Up: (0, 0.1)}


class Canvas(pg.GraphicsView):
    """Shows a figure in its usual view, with all its data, or where the user has zoomed.

    The figure is painted as the view's background, by the code that paints the exports, so the two look alike.
    Zooming moves the horizontal axis and the vertical one follows, unless Ctrl is held.
    """

    zoomed = Signal()

    def __init__(self) -> None:
        super().__init__(background=None)
        self.figure = Figure()
        self.is_zoomed = False
        self.shows_everything = False
        self.has_title = False  # whether the figure's title stands above; if not, it is the caption of the axis
        self.listed: Callable[[], Collection[str]] = tuple  # gives the keys of the marks that a legend names
        self._are_heights_chosen = False
        self._stale = False
        self._kept_clear: Sequence[float] = ()
        self._theme = colours()
        self._layout: Layout | None = None
        self._needs_layout = True
        self._leader: Canvas | None = None
        self._strips: list[Canvas] = []
        self._pointer: QPointF | None = None
        self._rule: float | None = None
        self._shows_focus = False
        self._box = pg.ViewBox(enableMenu=False, defaultPadding=0.0)
        self._box.disableAutoRange()
        self._box.sigRangeChangedManually.connect(self._follow_zoom)
        self.scene().addItem(self._box)
        self.readout = QLabel(self, textFormat=Qt.TextFormat.PlainText, margin=6)
        self.readout.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.readout.hide()
        set_role(self.readout, "remark")
        self.setAccessibleName(self.tr("Plot"))

    def show_figure(self, figure: Figure, *, stale: bool = False) -> None:
        """Draws a figure, and keeps the user's zoom where that still means something. A `stale` one is faded."""
        before = self.figure
        self.figure = figure
        self._stale = stale
        if before.dated != figure.dated:
            self.is_zoomed = False
        if (before.log, before.is_count) != (figure.log, figure.is_count):
            self._are_heights_chosen = False
        self.setAccessibleDescription(figure.title)
        self._redraw()

    def follow(self, leader: "Canvas") -> None:
        """Becomes a strip under `leader`: the same times at the same places, and no zoom of its own."""
        self._leader = leader
        leader._strips.append(self)
        self.has_title = True
        self.setInteractive(False)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def keep_clear(self, positions: Sequence[float]) -> None:
        """Keeps labels away from these positions, where lines are laid over the figure."""
        if tuple(positions) != self._kept_clear:
            self._kept_clear = tuple(positions)
            self._redraw()

    def figure_in_view(self) -> Figure:
        """The figure with the ranges that are on show."""
        if self._leader:
            return self.figure.moved_to(self._leader.figure_in_view().x_range)
        if not self.is_zoomed:
            return self.figure.whole() if self.shows_everything else self.figure
        (left, right), (low, high) = self._box.viewRange()
        if self._are_heights_chosen:
            return replace(self.figure, x_range=(left, right), y_range=(low, high))
        return self.figure.moved_to((left, right))

    def reset_zoom(self) -> None:
        """Returns to the figure's usual view."""
        self._choose_view(everything=False)

    def switch_view(self) -> None:
        """Shows all the data, or returns from them to the usual view."""
        is_there_already = self.shows_everything and not self.is_zoomed
        self._choose_view(everything=self.figure.has_more and not is_there_already)

    @property
    def arrangement(self) -> Layout:
        """Where everything is. It is worked out only when needed, so a hidden canvas costs nothing."""
        if self._layout is None or self._needs_layout:
            self._needs_layout = False
            self._layout = self._laid_out()
            self._box.setGeometry(self._layout.frame.box)
            figure = self._layout.frame.figure
            self._box.setRange(xRange=figure.x_range, yRange=figure.y_range, padding=0)
        return self._layout

    def getViewBox(self) -> pg.ViewBox:
        """The pyqtgraph box that maps between the figure's axes and the screen."""
        _ = self.arrangement
        return self._box

    def _laid_out(self) -> Layout:
        figure = self.figure_in_view()
        if not self.has_title:
            figure = replace(figure, y_label=figure.y_label or figure.title)
        area = QRectF(self.viewport().rect()).adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        above = self._leader.arrangement.frame if self._leader else None
        setting = Setting(
            self.font(), 1 / self.devicePixelRatioF(), self.listed(), above, self._kept_clear, self._layout
        )
        return lay_out(figure, area, setting)

    def _redraw(self) -> None:
        self._needs_layout = True
        self.resetCachedContent()
        self.viewport().update()
        for strip in self._strips:
            strip._redraw()
        self._read_out()

    def _choose_view(self, *, everything: bool) -> None:
        self.is_zoomed = False
        self._are_heights_chosen = False
        self.shows_everything = everything
        self._redraw()
        self.zoomed.emit()

    def _follow_zoom(self) -> None:
        self.is_zoomed = True
        self._are_heights_chosen |= self._box.mouseEnabled()[1]
        self._redraw()
        self.zoomed.emit()

    def _choose_axes(self, event: QInputEvent, *, upright: bool = False) -> None:
        """Settles whether the gesture that is starting moves the vertical axis too."""
        is_asked = upright or bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        self.getViewBox().setMouseEnabled(True, is_asked or not self.figure.has_one_value_at_each_x)

    def _read_out(self) -> None:
        has_values = self.figure.has_one_value_at_each_x and bool(self.figure.shown)
        if self._pointer is None or not has_values or not self.arrangement.frame.box.contains(self._pointer):
            self.readout.hide()
            self._move_rule(None)
            return
        figure, frame = self.arrangement.frame
        x, lines = read_out(figure, self._box.mapSceneToView(self._pointer).x())
        pixel = min(max(self._box.mapViewToScene(QPointF(x, 0)).x(), frame.left()), frame.right())
        self.readout.setText("\n".join(lines))
        self.readout.adjustSize()
        left = pixel + _BESIDE_RULE
        if left + self.readout.width() > frame.right():
            left = max(0.0, pixel - _BESIDE_RULE - self.readout.width())
        top = max(0.0, min(frame.top(), self.height() - self.readout.height()))
        self.readout.move(round(left), round(top))
        self.readout.show()
        self._move_rule(pixel)

    def _move_rule(self, pixel: float | None) -> None:
        if pixel != self._rule:
            self._rule = pixel
            self.viewport().update()

    def sizeHint(self) -> QSize:
        return QSize(480, 240)

    def minimumSizeHint(self) -> QSize:
        return QSize(160, 70)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._theme is not colours():
            self._theme = colours()
            self.resetCachedContent()
            self.viewport().update()  # all of it, and not only what this event covers
        _ = self.arrangement  # before the scene is painted, since it moves the scene's box
        super().paintEvent(event)

    def drawBackground(self, painter: QPainter, exposed: QRectF | QRect) -> None:
        painter.fillRect(exposed, QColor(self._theme.card))
        if self.figure.marks:  # axes around nothing would only mislead
            paint_layout(painter, self.arrangement, self._theme, stale=self._stale)

    def drawForeground(self, painter: QPainter, _: QRectF | QRect) -> None:
        if self._rule is not None:
            frame = self.arrangement.frame.box
            painter.setPen(QColor(self._theme.edge))
            painter.drawLine(QLineF(self._rule, frame.top(), self._rule, frame.bottom()))
        if self._shows_focus:
            painter.setPen(QColor(self._theme.accent))
            painter.drawRect(self.viewport().rect().adjusted(0, 0, -1, -1))

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if event is not None:  # pyqtgraph calls this by hand while it is being made
            self._redraw()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._shows_focus = event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self._shows_focus = False
        self.viewport().update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._choose_axes(event)
        super().wheelEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._choose_axes(event)
        super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        self._pointer = event.position()
        self._read_out()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        (self._leader or self).switch_view()

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._pointer = None
        self._read_out()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key == Qt.Key.Key_Home:
            self.reset_zoom()
            return
        if key not in _ZOOMS and key not in _SHIFTS:
            event.ignore()
            return
        self._choose_axes(event, upright=key in (Qt.Key.Key_Up, Qt.Key.Key_Down))
        if key in _ZOOMS:
            self._box.scaleBy(x=_ZOOMS[key], y=_ZOOMS[key] if self._box.mouseEnabled()[1] else 1.0)
        else:
            view = self._box.viewRect()
            across, up = _SHIFTS[key]
            self._box.translateBy(x=across * view.width(), y=up * view.height())
        self._follow_zoom()
