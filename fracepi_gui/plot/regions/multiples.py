"""Paints small multiples: for each of the leading regions, its latest counts and its forecast."""

import math
from itertools import islice

import numpy as np
from pyqtgraph.functions import arrayToQPolygonF
from PySide6.QtCore import QCoreApplication, QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from engine.situation.region_report import RegionTrend
from fracepi_gui.plot.regions.figure import RegionFigure
from fracepi_gui.widgets.colours import Colours
from fracepi_gui.wording.text import show_count, show_number

translate = QCoreApplication.translate

_LEAST_WIDTH = 11.0  # of a panel, in heights of its type
_LEAST_HEIGHT = 5.6
_GAP = 10.0
_HEADROOM = 1.6  # times the highest count or median, at which the forecast's range is cut off


def panels_of(figure: RegionFigure, area: QRectF, style: QFont) -> dict[str, QRectF]:
    """The box of each region that has room, from `figure.first` on."""
    line = QFontMetricsF(style).height()
    total = len(figure.regions)
    most_across = max(1, int((area.width() + _GAP) // (_LEAST_WIDTH * style.pixelSize() + _GAP)))
    most_down = max(1, int((area.height() - line) // (_LEAST_HEIGHT * style.pixelSize() + _GAP)))
    if total > most_across * most_down:
        area = area.adjusted(0, 0, 0, -line)  # for the words that say which are shown
    across = min(most_across, max(1, math.ceil(total / most_down), math.isqrt(total)))
    down = min(most_down, max(1, math.ceil(total / across)))
    width = (area.width() + _GAP) / across
    height = (area.height() + _GAP) / down
    first = min(figure.first, max(0, total - 1))
    first -= first % (across * down)
    return {
        name: QRectF(
            area.left() + place % across * width, area.top() + place // across * height, width - _GAP, height - _GAP
        )
        for place, name in enumerate(islice(figure.regions, first, first + across * down))
    }


def paint_multiples(painter: QPainter, figure: RegionFigure, area: QRectF, style: QFont, theme: Colours) -> None:
    """Paints as many as the area holds, and says which they are."""
    panels = panels_of(figure, area, style)
    for name, box in panels.items():
        curve_box = _paint_words(painter, figure, name, box, style, theme)
        _paint_curve(painter, figure.regions[name], curve_box, theme)
    if len(panels) < len(figure.regions):
        first = list(figure.regions).index(next(iter(panels))) + 1
        first_text, last, total = (
            show_number(each, 6) for each in (first, first + len(panels) - 1, len(figure.regions))
        )
        text = translate("maps", "{first} to {last} of {total}, as ranked")
        painter.setPen(QColor(theme.quiet))
        corner = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom
        painter.drawText(area.adjusted(0, 0, 0, 3), corner, text.format(first=first_text, last=last, total=total))


def _paint_words(
    painter: QPainter, figure: RegionFigure, name: str, box: QRectF, style: QFont, theme: Colours
) -> QRectF:
    """The name, the shade with its value, and the height of the tallest bar. Returns the room that is left."""
    region = figure.regions[name]
    bold = QFont(style)
    bold.setBold(True)
    metrics = QFontMetricsF(style)
    line = metrics.height()
    painter.setFont(bold)
    painter.setPen(QColor(theme.text))
    title = QFontMetricsF(bold).elidedText(figure.name_of(name), Qt.TextElideMode.ElideRight, box.width())
    painter.drawText(box, Qt.AlignmentFlag.AlignLeft, title)

    second = QRectF(box.left(), box.top() + line, box.width(), line)
    place = figure.classes[name]
    painter.setPen(QPen(QColor(theme.edge), 0.6))
    painter.setBrush(Qt.BrushStyle.NoBrush if place is None else figure.measure.shades[place].tone.on(theme))
    painter.drawRect(QRectF(second.left() + 0.5, second.top() + 0.2 * line, 0.6 * line, 0.6 * line))
    second.setLeft(second.left() + 0.6 * line + 4)
    value = figure.measure.text_of(region) or translate("maps", "no data")
    painter.setFont(style)
    painter.setPen(QColor(theme.quiet))
    painter.drawText(second, 0, metrics.elidedText(value, Qt.TextElideMode.ElideRight, second.width()))
    if (peak := float(np.nanmax([0.0, *region.recent]))) > 0:
        text = translate("maps", "max {count}").format(count=show_count(peak))
        if metrics.horizontalAdvance(f"{value}  {text}") <= second.width():
            painter.drawText(second, Qt.AlignmentFlag.AlignRight, text)
    return box.adjusted(0, 2 * line + 2, 0, 0)


def _paint_curve(painter: QPainter, region: RegionTrend, box: QRectF, theme: Colours) -> None:
    painter.setPen(QPen(QColor(theme.edge), 0.6))
    painter.drawLine(QLineF(box.bottomLeft(), box.bottomRight()))
    recent = np.nan_to_num(np.array(region.recent, float)).clip(min=0)
    if not len(recent):
        return
    ahead = np.nan_to_num([region.forecast_low, region.forecast, region.forecast_high]).reshape(3, -1)
    low, median, high = np.column_stack([np.full(3, recent[-1]), ahead])
    top = max(recent.max(), min(high.max(), _HEADROOM * max(recent.max(), median.max())), 1.0)
    step = box.width() / (len(recent) + len(median) - 1)
    bars, low, median, high = (
        box.bottom() - box.height() * np.minimum(each / top, 1) for each in (recent, low, median, high)
    )
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(theme.quiet))
    for place, y in enumerate(bars.tolist()):
        if y < box.bottom():
            painter.drawRect(QRectF(box.left() + place * step, y, 0.78 * step, box.bottom() - y))
    x = box.left() + step * (len(recent) - 0.6 + np.arange(len(median)))
    band = QColor(theme.accent)
    band.setAlphaF(0.22)
    painter.setBrush(band)
    painter.drawPolygon(arrayToQPolygonF(np.append(x, x[::-1]), np.append(low, high[::-1])))
    painter.setPen(QPen(QColor(theme.accent), 1.5))
    painter.drawPolyline(arrayToQPolygonF(x, median))
