"""Painting a laid-out figure, on the screen or on a page."""

import numpy as np
from pyqtgraph.functions import arrayToQPolygonF
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPaintEngine, QPainter, QPen, QPolygonF

from engine.arrays import Floats
from fracepi_gui.plot.clipping import Points
from fracepi_gui.plot.layout import SAMPLE_WIDTH, Label, Layout, Text, weighted
from fracepi_gui.plot.pens import POINT_SIZE, colour_of, draw_sample, label_colour, line_pen
from fracepi_gui.plot.shapes import Shape
from fracepi_gui.widgets.colours import Colours

_STALE_OPACITY = 0.3
_NOTCH = 4.0
_CORNER = 2.0  # the radius of a wide bar's corners
_MANY_TURNS = 100  # from which a line is stroked in stretches, since Qt's time grows with their square
_STRETCH = 24  # points
_MANY_DOTS = 120  # beyond which they are painted smaller


def paint_layout(painter: QPainter, layout: Layout, theme: Colours, *, stale: bool = False) -> None:
    """Paints the axes, marks and labels. Of a `stale` figure, all but the axes and the counts is faded."""
    painter.save()
    _paint_axes(painter, layout, theme)
    for shape in layout.shapes:
        painter.setOpacity(_STALE_OPACITY if stale and not shape.mark.is_observed else 1.0)
        _paint_shape(painter, shape, theme)
    for label in layout.labels:
        painter.setOpacity(_STALE_OPACITY if stale and not label.mark.is_observed else 1.0)
        _paint_label(painter, label, layout, theme)
    painter.setOpacity(1.0)
    painter.setFont(layout.font)
    painter.setPen(QColor(theme.text))
    for mark, (text,) in layout.key:
        sample = QRectF(text.box.left() - SAMPLE_WIDTH - 4, text.box.top(), SAMPLE_WIDTH, text.box.height())
        draw_sample(painter, mark, sample, theme)
        _write(painter, text)
    painter.restore()


def _paint_axes(painter: QPainter, layout: Layout, theme: Colours) -> None:
    box = layout.frame.box
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(QPen(QColor(theme.line), 1.0))
    for level in layout.grid:
        painter.drawLine(QLineF(box.left(), level, box.right(), level))
    painter.setPen(QPen(QColor(theme.edge), 1.0))
    if layout.notches:
        painter.drawLine(QLineF(box.bottomLeft(), box.bottomRight()))
    for x in layout.notches:
        painter.drawLine(QLineF(x, box.bottom(), x, box.bottom() + _NOTCH))
    painter.setFont(layout.font)
    painter.setPen(QColor(theme.quiet))
    for text in layout.axis_texts:
        _write(painter, text)


def _paint_shape(painter: QPainter, shape: Shape, theme: Colours) -> None:
    mark = shape.mark
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour_of(mark, theme))
    # The silhouette of crowded bars is all upright edges, which smoothing would only blur.
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, not mark.is_bars)
    for outline in shape.outlines:
        painter.drawPolygon(_polygon(outline))
    _paint_boxes(painter, shape.boxes)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    radius = POINT_SIZE / 2 if len(shape.dots) <= _MANY_DOTS else POINT_SIZE / 3
    for x, y in shape.dots.tolist():
        painter.drawEllipse(QPointF(x, y), radius, radius)
    painter.setPen(line_pen(mark, theme))
    for line in shape.lines:
        turns = np.count_nonzero(np.diff(np.sign(np.diff(line[:, 1]))))
        is_jagged = turns > _MANY_TURNS and mark.style == "solid" and _has_pixels(painter)
        stretch = _STRETCH if is_jagged else len(line)
        for start in range(0, len(line) - 1, stretch):
            painter.drawPolyline(_polygon(line[start : start + stretch + 1]))


def _paint_boxes(painter: QPainter, boxes: Floats) -> None:
    if not len(boxes):
        return
    corners = boxes[:, :2].copy()
    sizes = boxes[:, 2:] - boxes[:, :2]
    if _has_pixels(painter):  # on whole pixels, so that every bar is sharp and as wide as the next
        scale = painter.deviceTransform().m11()
        corners = np.round(corners * scale) / scale
        sizes[:, 0] = np.maximum(np.floor(sizes[:, 0] * scale + 0.3), 1) / scale
        sizes[:, 1] = np.round(boxes[:, 3] * scale) / scale - corners[:, 1]
    rectangles = [QRectF(*row) for row in np.hstack([corners, sizes]).tolist()]
    if sizes[:, 0].max() < 5 * _CORNER:
        painter.drawRects(rectangles)
        return
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for rectangle in rectangles:
        painter.drawRoundedRect(rectangle, _CORNER, _CORNER)


def _paint_label(painter: QPainter, label: Label, layout: Layout, theme: Colours) -> None:
    painter.setPen(label_colour(label.mark, theme))
    for text in label.lines:
        painter.setFont(weighted(layout.font, text.is_bold))
        _write(painter, text)


def _write(painter: QPainter, text: Text) -> None:
    painter.drawText(text.box.topLeft() + QPointF(0, QFontMetricsF(painter.font()).ascent()), text.words)


def _polygon(points: Points) -> QPolygonF:
    polygon: QPolygonF = arrayToQPolygonF(points[:, 0], points[:, 1])
    return polygon


def _has_pixels(painter: QPainter) -> bool:
    return painter.paintEngine().type() == QPaintEngine.Type.Raster
