"""How marks look, shared by the live view, its legend and the exports."""

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen

from fracepi_gui.plot.figure import DASHES, INK, TINTS, Mark

LINE_WIDTH = 2.0
POINT_SIZE = 6.0


def colour_of(mark: Mark, ink: QColor) -> QColor:
    colour = QColor(ink) if mark.colour == INK else QColor(mark.colour)
    if mark.is_points:
        colour.setAlphaF(0.7 if mark.style == "points" else 0.22)
    elif mark.is_area:
        colour.setAlphaF(TINTS[mark.style])
    return colour


def line_pen(mark: Mark, ink: QColor) -> QPen:
    pen = QPen(
        colour_of(mark, ink),
        1.0 if mark.style in ("guide", "whisker") else LINE_WIDTH,
        c=Qt.PenCapStyle.FlatCap,
        j=Qt.PenJoinStyle.RoundJoin,
    )
    if mark.style in DASHES:
        pen.setDashPattern(DASHES[mark.style])
    return pen


def draw_sample(painter: QPainter, mark: Mark, box: QRectF, ink: QColor) -> None:
    """The little picture beside a name in a legend."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if mark.is_points:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour_of(mark, ink))
        painter.drawEllipse(box.center(), POINT_SIZE / 2, POINT_SIZE / 2)
    elif mark.is_area:
        painter.fillRect(QRectF(box.left(), box.center().y() - 5, box.width(), 10), colour_of(mark, ink))
    else:
        painter.setPen(line_pen(mark, ink))
        painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()))
    painter.restore()


def font(size: int, *, bold: bool = False) -> QFont:
    chosen = QFont()
    chosen.setPixelSize(size)
    chosen.setBold(bold)
    chosen.setHintingPreference(QFont.HintingPreference.PreferNoHinting)  # or widths change with the scale
    return chosen
