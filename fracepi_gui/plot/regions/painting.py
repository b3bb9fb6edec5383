"""Lays a picture of regions out beside its legend, and paints both. It is safe on a worker's thread."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QFont, QPainter

from engine.cancel import NEVER, CancelFlag
from fracepi_gui.plot.regions.choropleth import Viewport, labels_of, paint_labels, paint_map, usual_box
from fracepi_gui.plot.regions.figure import RegionFigure
from fracepi_gui.plot.regions.legend import Entry, below, beside, entries_of, paint_legend
from fracepi_gui.plot.regions.multiples import paint_multiples
from fracepi_gui.widgets.colours import Colours


def lay_out(figure: RegionFigure, area: QRectF, style: QFont) -> tuple[list[Entry], QRectF]:
    """The legend where it leaves the map larger, and the room for the map or the curves."""
    entries = entries_of(figure, style)
    if figure.map is None:
        return below(entries, area)
    box = usual_box(figure.map, figure.trends.is_partial)
    return max(beside(entries, area), below(entries, area), key=lambda each: Viewport.fitting(box, each[1]).scale)


def paint_body(
    painter: QPainter, figure: RegionFigure, body: QRectF, style: QFont, theme: Colours, cancel: CancelFlag = NEVER
) -> None:
    """Paints the map or the curves, without the legend and the labels."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if figure.map:
        paint_map(painter, figure, body, theme, cancel)
    else:
        paint_multiples(painter, figure, body, style, theme)
    painter.restore()


def paint_regions(painter: QPainter, figure: RegionFigure, area: QRectF, style: QFont, theme: Colours) -> None:
    """Paints the whole picture, without its title and source."""
    entries, body = lay_out(figure, area, style)
    paint_body(painter, figure, body, style, theme)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    paint_labels(painter, labels_of(figure, body, style), style, theme)
    paint_legend(painter, entries, style, theme)
    painter.restore()
