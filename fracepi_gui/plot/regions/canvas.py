"""The live picture of the regions. It is painted on a worker, since thousands of shapes would stall the window."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
    QShowEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QWidget

from engine.maps.outlines import Box
from fracepi_gui.plot.pens import font
from fracepi_gui.plot.regions.choropleth import (
    Label,
    Viewport,
    draw_rings,
    labels_of,
    paint_labels,
    usual_box,
    viewport_of,
)
from fracepi_gui.plot.regions.figure import RegionFigure
from fracepi_gui.plot.regions.legend import Entry, paint_legend
from fracepi_gui.plot.regions.multiples import panels_of
from fracepi_gui.plot.regions.painting import lay_out, paint_body
from fracepi_gui.plot.regions.readout import read_out
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.widgets.colours import Colours, colours
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.theme import set_role

Key = Qt.Key

_TYPE_SHARE = 0.92  # of the window's size of text
_STALE_OPACITY = 0.4
_NOTCH = 120  # of a mouse's wheel
_ZOOM_STEP = 1.4
_MOST_ZOOM = 400
_LEAST_CHOSEN = 12  # pixels; a chosen shape that is smaller gets a ring around it
_READOUT_WIDTH = 260
_BESIDE_POINTER = 16
_ZOOMS = {Key.Key_Plus: _ZOOM_STEP, Key.Key_Equal: _ZOOM_STEP, Key.Key_Minus: 1 / _ZOOM_STEP}
_SHIFTS = {Key.Key_Left: (-1, 0), Key.Key_Right: (1, 0), Key.Key_Up: (0, -1), Key.Key_Down: (0, 1)}


class _Picture(NamedTuple):
    """The map or the curves as last painted, and what they were painted from."""

    image: QImage
    figure: RegionFigure
    body: QRectF
    labels: list[Label]


class RegionCanvas(QWidget):
    """Reads out the region under the cursor, marks the chosen one, and can be zoomed and moved."""

    clicked = Signal(str)  # the label of a region
    zoomed = Signal()
    failed = Signal(object)

    def __init__(self, pool: JobPool) -> None:
        super().__init__()
        self.figure: RegionFigure | None = None  # as it is seen, with its zoom
        self.chosen = ""
        self.readout = Paragraph()
        self.readout.setParent(self)
        self.readout.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.readout.setMargin(5)
        self.readout.hide()
        set_role(self.readout, "remark")
        self._paintings = LatestOnlyQueue(pool)
        self._picture: _Picture | None = None
        self._asked_for: tuple[object, ...] = ()
        self._legend: list[Entry] = []
        self._body = QRectF()
        self._label_of: dict[int, str] = {}
        self._is_stale = False
        self._hovered = ""
        self._pressed_at: QPointF | None = None
        self._is_dragging = False
        self._wheel = 0
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    @property
    def is_zoomed(self) -> bool:
        """Whether it shows another part than the usual one."""
        return self.figure is not None and (self.figure.view is not None or self.figure.first > 0)

    def show_figure(self, figure: RegionFigure | None, *, stale: bool = False) -> None:
        """Keeps the zoom while the outlines stay the same. A `stale` figure is faded."""
        before = self.figure
        if figure and before and _extent(figure) == _extent(before):
            figure = replace(figure, view=before.view, first=before.first)
        self._label_of = {index: name for name, index in figure.map.shape_of.items()} if figure and figure.map else {}
        self._is_stale = stale
        self._show(figure)

    def choose(self, label: str) -> None:
        """Marks a region, and brings it into view."""
        self.chosen = label
        self.update()
        figure = self.figure
        if figure is None or label not in figure.classes:
            return
        if figure.map is None:
            if label not in self._panels():
                self._show(replace(figure, first=list(figure.regions).index(label)))
        elif not self._body.contains(self.point_of(label)):
            centre = figure.map.outlines.shapes[figure.map.shape_of[label]].anchor()
            self._look_at(self._viewport()._replace(centre=centre))

    def point_of(self, label: str) -> QPointF:
        """A pixel within that region."""
        assert self.figure is not None
        if region_map := self.figure.map:
            return self._viewport().point(*region_map.outlines.shapes[region_map.shape_of[label]].anchor())
        return self._panels()[label].center()

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        """About a pixel, which stays in place. Without one it closes in on the chosen region."""
        figure = self.figure
        if figure is None or figure.map is None:
            return
        view = self._viewport()
        widest = Viewport.fitting(figure.map.outlines.box_of(), self._body)
        scale = min(view.scale * factor, _MOST_ZOOM * widest.scale)
        if scale <= widest.scale:
            is_usual = usual_box(figure.map, figure.trends.is_partial) == figure.map.outlines.box_of()
            self._show(replace(figure, view=None if is_usual else widest.box))
            return
        if about is None and factor > 1 and self.chosen in figure.classes:
            self._look_at(Viewport(self._body, view.place_at(self.point_of(self.chosen)), scale))
            return
        about = self._body.center() if about is None else about
        centre = view.place_at(about + (self._body.center() - about) * (view.scale / scale))
        self._look_at(Viewport(self._body, centre, scale))

    def reset_zoom(self) -> None:
        """Returns to the usual view."""
        if self.figure:
            self._show(replace(self.figure, view=None, first=0))

    def _style(self) -> QFont:
        return font(round(_TYPE_SHARE * self.fontInfo().pixelSize()))

    def _viewport(self) -> Viewport:
        assert self.figure is not None
        return viewport_of(self.figure, self._body)

    def _panels(self) -> dict[str, QRectF]:
        assert self.figure is not None
        return panels_of(self.figure, self._body, self._style())

    def _look_at(self, view: Viewport) -> None:
        """The middle of the view stays on the map, so that it cannot be lost."""
        assert self.figure is not None and self.figure.map is not None
        left, top, right, bottom = self.figure.map.outlines.box_of()
        centre = min(max(view.centre[0], left), right), min(max(view.centre[1], top), bottom)
        self._show(replace(self.figure, view=view._replace(centre=centre).box))

    def _turn_page(self, step: int) -> None:
        assert self.figure is not None
        names = list(self.figure.regions)
        shown = list(self._panels())
        first = names.index(shown[-1]) + 1 if step > 0 else names.index(shown[0]) - 1
        if 0 <= first < len(names):
            turned = replace(self.figure, first=first)
            top = next(iter(panels_of(turned, self._body, self._style())))
            self._show(replace(turned, first=names.index(top)))

    def _show(self, figure: RegionFigure | None) -> None:
        self.figure = figure
        if figure is None:
            self._paintings.clear()
            self._picture = None
            self._asked_for = ()
        else:
            self._legend, self._body = lay_out(figure, QRectF(self.rect()).adjusted(2, 2, -2, 0), self._style())
            self._ask_for_picture()
        self._hover(None)
        self.zoomed.emit()
        self.update()

    def _ask_for_picture(self) -> None:
        wanted = self.figure, self._body, colours(), self.devicePixelRatio()
        if self.figure and self.isVisible() and not self._body.isEmpty() and wanted != self._asked_for:
            self._asked_for = wanted
            work = partial(_painted, self.figure, self._body, self._style(), colours(), self.devicePixelRatio())
            self._paintings.submit(Job(work, self._take_picture, self.failed.emit), let_finish=True)

    def _take_picture(self, picture: _Picture) -> None:
        self._picture = picture
        self.update()

    def _under(self, pixel: QPointF) -> tuple[str, list[str]]:
        """The label of the region there, if it is one, and the read-out."""
        figure = self.figure
        if figure is None or not self._body.contains(pixel):
            return "", []
        if figure.map is None:
            label = next((name for name, box in self._panels().items() if box.contains(pixel)), "")
            return label, read_out(figure, label) if label else []
        index = figure.map.outlines.shape_at(*self._viewport().place_at(pixel))
        if index is None:
            return "", []
        if label := self._label_of.get(index, ""):
            return label, read_out(figure, label)
        why = self.tr("No result yet") if figure.trends.is_partial else self.tr("Not in the file of counts")
        return "", [figure.map.outlines.shapes[index].name, why]

    def _hover(self, pixel: QPointF | None) -> None:
        label, lines = ("", []) if pixel is None else self._under(pixel)
        if label != self._hovered:
            self._hovered = label
            self.setCursor(Qt.CursorShape.PointingHandCursor if label else Qt.CursorShape.ArrowCursor)
            self.update()
        self.readout.show_text("\n".join(filter(None, lines)))
        if pixel is None or not lines:
            return
        widest = max(map(self.readout.fontMetrics().horizontalAdvance, lines))
        width = min(widest, _READOUT_WIDTH) + 2 * self.readout.margin() + 12
        self.readout.resize(width, self.readout.heightForWidth(width))
        left = pixel.x() + _BESIDE_POINTER
        if left + width > self.width():
            left = max(0.0, pixel.x() - _BESIDE_POINTER - width)
        top = max(0.0, min(pixel.y() + _BESIDE_POINTER, self.height() - self.readout.height()))
        self.readout.move(round(left), round(top))

    def sizeHint(self) -> QSize:
        return QSize(420, 320)

    def minimumSizeHint(self) -> QSize:
        return QSize(200, 140)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.figure is None:
            return
        self._ask_for_picture()  # after a change of theme or of screen
        theme = colours()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setOpacity(_STALE_OPACITY if self._is_stale else 1.0)
            paint_legend(painter, self._legend, self._style(), theme)
            self._paint_picture(painter)
            self._mark(painter, self._hovered, theme, 1.2)
            self._mark(painter, self.chosen, theme, 2.2)
            if self._picture and self._is_in_place(self._picture):
                paint_labels(painter, self._picture.labels, self._style(), theme)
            if self.hasFocus():
                painter.setPen(QPen(QColor(theme.line), 1))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5))

    def _is_in_place(self, picture: _Picture) -> bool:
        """Whether it was painted for the outlines, the zoom and the size that are on show."""
        assert self.figure is not None
        has_same_view = picture.figure.view == self.figure.view and picture.body == self._body
        return has_same_view and _extent(picture.figure) == _extent(self.figure)

    def _paint_picture(self, painter: QPainter) -> None:
        """Until a zoomed map has been painted anew, the last one is stretched to its place."""
        picture = self._picture
        if picture is None or self.figure is None or _extent(picture.figure) != _extent(self.figure):
            return
        painter.save()
        if self._is_in_place(picture):
            painter.drawImage(QPointF(), picture.image)
        elif self.figure.map:
            old = viewport_of(picture.figure, picture.body)
            whole = QRectF(QPointF(), picture.image.deviceIndependentSize())
            corners = (self._viewport().point(*old.place_at(each)) for each in (whole.topLeft(), whole.bottomRight()))
            painter.setClipRect(self._body)
            painter.drawImage(QRectF(*corners), picture.image)
        painter.restore()

    def _mark(self, painter: QPainter, label: str, theme: Colours, width: float) -> None:
        figure = self.figure
        if figure is None or label not in figure.classes:
            return
        painter.save()
        painter.setBrush(Qt.BrushStyle.NoBrush)
        if figure.map:
            painter.setClipRect(self._body)
            view = self._viewport()
            index = figure.map.shape_of[label]
            left, top, right, bottom = figure.map.outlines.box_of([index])
            is_tiny = label == self.chosen and view.scale * max(right - left, bottom - top) < _LEAST_CHOSEN
            for colour, extra in ((theme.card, 2.0), (theme.text, 0.0)):  # one of which stands out on any shade
                painter.setPen(QPen(QColor(colour), width + extra, j=Qt.PenJoinStyle.RoundJoin))
                if is_tiny:
                    painter.drawEllipse(self.point_of(label), 9.0, 9.0)
                else:
                    draw_rings(painter, [view.pixels(ring) for ring in figure.map.outlines.shapes[index].rings])
        elif box := self._panels().get(label):
            painter.setPen(QPen(QColor(theme.accent), width / 1.5))
            painter.drawRoundedRect(box.adjusted(-3, -1, 3, 4), 3, 3)
        painter.restore()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._show(self.figure)

    def showEvent(self, event: QShowEvent) -> None:
        self._show(self.figure)

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position() if event.button() == Qt.MouseButton.LeftButton else None
        self._is_dragging = False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed_at is None or not (self.figure and self.figure.map):
            self._hover(event.position())
            return
        moved = event.position() - self._pressed_at
        if self._is_dragging or moved.manhattanLength() >= QApplication.startDragDistance():
            self._is_dragging = True
            self._pressed_at = event.position()
            view = self._viewport()
            self._look_at(view._replace(centre=view.place_at(self._body.center() - moved)))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        is_click = self._pressed_at is not None and not self._is_dragging
        self._pressed_at = None
        if is_click and (label := self._under(event.position())[0]):
            self.clicked.emit(label)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if not self._under(event.position())[0]:  # on a region, it is only an eager click
            self.reset_zoom()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.figure and self.figure.map:
            self.zoom(_ZOOM_STEP ** (event.angleDelta().y() / _NOTCH), event.position())
        elif self.figure:
            self._wheel += event.angleDelta().y()  # a touchpad sends a notch in many small parts
            if abs(self._wheel) >= _NOTCH:
                self._turn_page(-self._wheel)
                self._wheel = 0

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Key(event.key())
        if key == Key.Key_Home:
            self.reset_zoom()
        elif key in _ZOOMS:
            self.zoom(_ZOOMS[key])
        elif key in _SHIFTS and self.figure and self.figure.map:
            view = self._viewport()
            shift = QPointF(*_SHIFTS[key]) * self._body.height() / 6
            self._look_at(view._replace(centre=view.place_at(self._body.center() + shift)))
        elif key in _SHIFTS and self.figure:
            self._turn_page(sum(_SHIFTS[key]))
        else:
            event.ignore()


def _extent(figure: RegionFigure) -> Box | None:
    """The same for two figures of the same outlines."""
    return figure.map.outlines.box_of() if figure.map else None


def _painted(figure: RegionFigure, body: QRectF, style: QFont, theme: Colours, ratio: float, job: Job) -> _Picture:
    size = QSize(round(body.right()) + 4, round(body.bottom()) + 4) * ratio
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        paint_body(painter, figure, body, style, theme, job.cancel)
    return _Picture(image, figure, body, labels_of(figure, body, style))
