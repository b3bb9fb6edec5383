"""The key to a picture of regions: each shade, with how many regions have it."""

from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from fracepi_gui.plot.regions.figure import RegionFigure
from fracepi_gui.plot.regions.shades import Tone
from fracepi_gui.widgets.colours import Colours
from fracepi_gui.wording.text import show_number

translate = QCoreApplication.translate

_GAP = 5.0  # between a swatch and its words
_BETWEEN = 12.0


class Entry(NamedTuple):
    """One shade, and where it stands."""

    label: str
    number: str  # of the regions in it
    tone: Tone | None  # None for no data, which is hatched
    box: QRectF


def entries_of(figure: RegionFigure, style: QFont) -> list[Entry]:
    """Each with a box of the size that it needs, not yet in place."""
    metrics = QFontMetricsF(style)
    keyed: list[tuple[int | None, str, Tone | None]] = [
        (place, shade.label, shade.tone) for place, shade in enumerate(figure.measure.shades)
    ]
    if figure.tally[None]:
        label = translate("maps", "no data yet") if figure.trends.is_partial else translate("maps", "no data")
        keyed.append((None, label, None))
    entries = []
    for place, label, tone in keyed:
        count = f" ({show_number(float(figure.tally[place]), 6)})"
        width = metrics.height() + _GAP + metrics.horizontalAdvance(label + count)
        entries.append(Entry(label, count, tone, QRectF(0, 0, width, metrics.height() + 3)))
    return entries


def beside(entries: list[Entry], area: QRectF) -> tuple[list[Entry], QRectF]:
    """The entries in a column at the right, and the room that is left."""
    width = max(entry.box.width() for entry in entries)
    step = entries[0].box.height() + 1
    corner = QPointF(area.right() - width, area.center().y() - step * len(entries) / 2)
    placed = [
        entry._replace(box=entry.box.translated(corner + QPointF(0, step * place)))
        for place, entry in enumerate(entries)
    ]
    return placed, area.adjusted(0, 0, -width - _BETWEEN, 0)


def below(entries: list[Entry], area: QRectF) -> tuple[list[Entry], QRectF]:
    """The entries in as few rows as will hold them in aligned columns, and the room that is left."""
    for across in range(len(entries), 0, -1):
        widths = [max(entry.box.width() for entry in entries[column::across]) + _BETWEEN for column in range(across)]
        if sum(widths) - _BETWEEN <= area.width():
            break
    step = entries[0].box.height()
    height = step * -(-len(entries) // across)
    placed = []
    for place, entry in enumerate(entries):
        row, column = divmod(place, across)
        corner = QPointF(area.left() + sum(widths[:column]), area.bottom() - height + row * step)
        placed.append(entry._replace(box=entry.box.translated(corner)))
    return placed, area.adjusted(0, 0, 0, -height - 6)


def paint_legend(painter: QPainter, entries: list[Entry], style: QFont, theme: Colours) -> None:
    """Paints entries that are in place."""
    metrics = QFontMetricsF(style)
    side = metrics.height() - 3
    painter.setFont(style)
    for label, count, tone, box in entries:
        swatch = QRectF(box.left() + 1, box.center().y() - side / 2, side + 2, side)
        painter.setPen(QPen(QColor(theme.edge), 0.6))
        painter.setBrush(tone.on(theme) if tone else Qt.BrushStyle.NoBrush)
        painter.drawRect(swatch)
        if tone is None:
            _hatch(painter, swatch)
        start = QPointF(box.left() + metrics.height() + _GAP, box.top() + 1.5 + metrics.ascent())
        painter.setPen(QColor(theme.text))
        painter.drawText(start, label)
        painter.setPen(QColor(theme.quiet))
        painter.drawText(start + QPointF(metrics.horizontalAdvance(label + " "), 0), count.strip())


def _hatch(painter: QPainter, box: QRectF) -> None:
    middle = box.center()
    painter.drawLine(QLineF(box.bottomLeft(), box.topRight()))
    painter.drawLine(QLineF(box.left(), middle.y(), middle.x(), box.top()))
    painter.drawLine(QLineF(middle.x(), box.bottom(), box.right(), middle.y()))
