"""A figure painted for print: on white, with its title and source, in units that do not depend on the resolution."""

from dataclasses import replace

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.layout import Layout, Setting, lay_out
from fracepi_gui.plot.painting import paint_layout
from fracepi_gui.plot.pens import font
from fracepi_gui.plot.regions.figure import RegionFigure
from fracepi_gui.plot.regions.painting import paint_regions
from fracepi_gui.widgets.colours import LIGHT

AnyFigure = Figure | RegionFigure

INK = QColor(LIGHT.text)
QUIET = QColor(LIGHT.quiet)
GRID = QColor(LIGHT.line)

_MARGIN = 16.0
_NARROW = 500.0  # the width of a page below which the type is smaller
_MOST_NOTE_LINES = 8
_STRIP_SHARE = 0.24  # of the height
_GRAIN = 0.25  # finer than a dot of a 300 dpi print


def paint_figure(painter: QPainter, figure: AnyFigure, size: QSizeF) -> None:
    """Paints a whole figure on a page of this size. It is safe on a worker's thread."""
    is_narrow = size.width() <= _NARROW
    free = QRectF(QPointF(), size)
    painter.fillRect(free, Qt.GlobalColor.white)
    free.adjust(_MARGIN, _MARGIN - 4, -_MARGIN, -_MARGIN + 6)
    for text, style, colour in (
        (figure.heading, font(10 if is_narrow else 12), QUIET),
        (figure.title, font(13 if is_narrow else 16, bold=True), INK),
    ):
        if text:
            height = _paragraph(painter, text, free, style, colour, Qt.AlignmentFlag.AlignTop, lines=2)
            free.setTop(free.top() + height + 3)
    if figure.source:
        style = font(8 if is_narrow else 9)
        height = _paragraph(
            painter, figure.source, free, style, QUIET, Qt.AlignmentFlag.AlignBottom, lines=_MOST_NOTE_LINES
        )
        free.setBottom(free.bottom() - height - 8)
    if isinstance(figure, RegionFigure):
        paint_regions(painter, figure, free.adjusted(0, 3, 0, 0), font(9 if is_narrow else 11), LIGHT)
        return
    for layout in panels_of(figure, free.adjusted(0, 3, 0, 0), font(10 if is_narrow else 12)):
        paint_layout(painter, layout, LIGHT)


def panels_of(figure: Figure, area: QRectF, style: QFont) -> list[Layout]:
    """The layout of the figure in this area, followed by that of its strip if it has one on show."""
    setting = Setting(style, _GRAIN)
    if not (figure.below and figure.below.shown):
        return [lay_out(figure, area, setting)]
    below = figure.below if figure.below.x_range == figure.x_range else figure.below.moved_to(figure.x_range)
    strip_height = _STRIP_SHARE * area.height()
    main = lay_out(replace(figure, below=below), area.adjusted(0, 0, 0, -strip_height - 6), setting)
    strip_area = area.adjusted(0, area.height() - strip_height, 0, 0)
    return [main, lay_out(below, strip_area, setting._replace(above=main.frame))]


def _paragraph(
    painter: QPainter, text: str, box: QRectF, style: QFont, colour: QColor, edge: Qt.AlignmentFlag, *, lines: int
) -> float:
    """Writes wrapped text at one edge of the box, cut short at about so many lines, and returns its height."""
    metrics = QFontMetricsF(style)
    flags = edge | Qt.TextFlag.TextWordWrap
    text = metrics.elidedText(" ".join(text.split()), Qt.TextElideMode.ElideRight, (lines - 0.3) * box.width())
    painter.setFont(style)
    painter.setPen(colour)
    painter.drawText(box, flags, text)
    return metrics.boundingRect(box, flags, text).height()
