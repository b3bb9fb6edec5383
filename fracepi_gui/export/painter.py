"""A figure painted for print: on white, laid out in units that do not depend on the file's resolution."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QPolygonF

from engine.arrays import Floats
from fracepi_gui.plot.figure import Figure, Mark
from fracepi_gui.plot.pens import POINT_SIZE, colour_of, draw_sample, font, line_pen
from fracepi_gui.plot.ticks import x_ticks, y_ticks

INK, QUIET, GRID = QColor("#1a1a1a"), QColor("#5c5c5c"), QColor("#e4e4e4")
_MARGIN = 18.0
_LINE = 18.0  # the height of a line of text
_SAMPLE_WIDTH = 24.0
_MOST_LEGEND_ROWS = 5
_NARROW = 500.0  # a page, below which the title is smaller
_FAR = 1e5  # Qt is slow to dash a line that runs much further off the page than this

_Align = Qt.AlignmentFlag


def paint_figure(painter: QPainter, figure: Figure, size: QSizeF) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    free = QRectF(QPointF(), size)
    painter.fillRect(free, Qt.GlobalColor.white)
    free.adjust(_MARGIN, _MARGIN - 4, -_MARGIN, -_MARGIN + 8)
    if figure.title:
        free.setTop(
            free.top()
            + _paragraph(
                painter, figure.title, free, font(17 if size.width() > _NARROW else 13, bold=True), INK, _Align.AlignTop
            )
            + 8
        )
    if figure.source:
        free.setBottom(free.bottom() - _paragraph(painter, figure.source, free, font(9), QUIET, _Align.AlignBottom) - 6)
    painter.setFont(font(12))
    free.setTop(_legend(painter, figure, free) + 10)
    free.setBottom(free.bottom() - _LINE * (2.4 if figure.x_label else 1.4))
    panels = [(figure, free)]
    if figure.below and figure.below.shown:
        split = free.top() + 0.72 * free.height()
        panels = [
            (figure, free.adjusted(0, 0, 0, split - 8 - free.bottom())),
            (figure.below, free.adjusted(0, split + 8 - free.top(), 0, 0)),
        ]
    metrics = QFontMetricsF(painter.font())
    labels = [label for panel, box in panels for _, label in y_ticks(panel, *panel.y_range, box.height() / _LINE)]
    indent = max(map(metrics.horizontalAdvance, labels), default=0.0) + _LINE + 14
    for panel, box in panels:
        frame = box.adjusted(indent, 0, -6, 0)
        _y_axis(painter, panel, frame, box.left())
        painter.save()
        painter.setClipRect(frame)
        for mark in sorted(panel.shown, key=lambda mark: (not mark.is_area, not mark.is_points)):
            path = mark.outline(panel.log, panel.y_range) if mark.is_area else (mark.x, mark.heights(panel.log))
            _mark(painter, mark, *_place(panel, frame, *path))
        painter.restore()
    _x_axis(painter, figure, frame)


def _paragraph(painter: QPainter, text: str, box: QRectF, style: QFont, colour: QColor, edge: _Align) -> float:
    """Wrapped, and cut short at about three lines. Returns its height."""
    metrics, flags = QFontMetricsF(style), edge | Qt.TextFlag.TextWordWrap
    text = metrics.elidedText(" ".join(text.split()), Qt.TextElideMode.ElideRight, 2.7 * box.width())
    painter.setFont(style)
    painter.setPen(colour)
    painter.drawText(box, flags, text)
    return metrics.boundingRect(box, flags, text).height()


def _legend(painter: QPainter, figure: Figure, free: QRectF) -> float:
    """Returns where it ends."""
    metrics, x, y = QFontMetricsF(painter.font()), free.left(), free.top()
    painter.setPen(INK)
    for mark in (mark for mark in figure.all_marks if mark.visible and mark.label):
        label = metrics.elidedText(mark.label, Qt.TextElideMode.ElideMiddle, free.width() / 2)
        width = _SAMPLE_WIDTH + 5 + metrics.horizontalAdvance(label)
        if x + width > free.right():
            if y >= free.top() + (_MOST_LEGEND_ROWS - 1) * _LINE:
                painter.drawText(QRectF(x - 12, y, 20, _LINE), _Align.AlignVCenter, "…")
                break
            x, y = free.left(), y + _LINE
        draw_sample(painter, mark, QRectF(x, y, _SAMPLE_WIDTH, _LINE), INK)
        painter.drawText(QRectF(x + _SAMPLE_WIDTH + 5, y, width, _LINE), _Align.AlignVCenter, label)
        x += width + 16
    return y + _LINE


def _y_axis(painter: QPainter, figure: Figure, frame: QRectF, left: float) -> None:
    for level, label in y_ticks(figure, *figure.y_range, frame.height() / _LINE):
        y = float(_place(figure, frame, np.zeros(1), np.array([level]))[1][0])
        _rule(painter, QLineF(frame.left(), y, frame.right(), y), GRID)
        painter.drawText(
            QRectF(0, y - _LINE / 2, frame.left() - 8, _LINE), _Align.AlignRight | _Align.AlignVCenter, label
        )
    _rule(painter, QLineF(frame.bottomLeft(), frame.bottomRight()), QUIET)
    painter.save()
    painter.translate(left, frame.bottom())
    painter.rotate(-90)
    label = QFontMetricsF(painter.font()).elidedText(figure.y_label, Qt.TextElideMode.ElideMiddle, frame.height())
    painter.drawText(QRectF(0, 0, frame.height(), _LINE), _Align.AlignCenter, label)
    painter.restore()


def _x_axis(painter: QPainter, figure: Figure, frame: QRectF) -> None:
    for position, label in x_ticks(figure.dated, *figure.x_range, 1.25 * frame.width() / _LINE):
        x = float(_place(figure, frame, np.array([position]), np.zeros(1))[0][0])
        _rule(painter, QLineF(x, frame.bottom(), x, frame.bottom() + 4), QUIET)
        if x + QFontMetricsF(painter.font()).horizontalAdvance(label) / 2 < frame.right() + _MARGIN:
            painter.drawText(QRectF(x - 100, frame.bottom() + 5, 200, _LINE), _Align.AlignCenter, label)
    painter.drawText(
        QRectF(frame.left(), frame.bottom() + 1.4 * _LINE, frame.width(), _LINE), _Align.AlignCenter, figure.x_label
    )


def _rule(painter: QPainter, line: QLineF, colour: QColor) -> None:
    painter.setPen(QPen(colour, 0.8))
    painter.drawLine(line)
    painter.setPen(INK)


def _place(figure: Figure, frame: QRectF, x: Floats, heights: Floats) -> tuple[Floats, Floats]:
    (left, right), (low, high) = figure.x_range, figure.y_range
    across = frame.left() + (x - left) / (right - left) * frame.width()
    down = frame.bottom() - (heights - low) / (high - low) * frame.height()
    return across.clip(-_FAR, _FAR), down.clip(-_FAR, _FAR)


def _mark(painter: QPainter, mark: Mark, x: Floats, y: Floats) -> None:
    painter.setPen(Qt.PenStyle.NoPen if mark.is_points or mark.is_area else line_pen(mark, INK))
    painter.setBrush(colour_of(mark, INK))
    for stretch in _unbroken(x, y):
        if mark.is_points:
            for point in stretch:
                painter.drawEllipse(point, POINT_SIZE / 2.2, POINT_SIZE / 2.2)
        elif mark.is_area:
            painter.drawPolygon(QPolygonF(stretch))
        else:
            painter.drawPolyline(QPolygonF(stretch))


def _unbroken(x: Floats, y: Floats) -> Iterator[list[QPointF]]:
    placed = np.flatnonzero(~np.isnan(y))
    for rows in np.split(placed, np.flatnonzero(np.diff(placed) > 1) + 1):
        yield [QPointF(*point) for point in zip(x[rows].tolist(), y[rows].tolist(), strict=True)]
