"""How marks look on a theme's ground, for the live view, its legend and the exports."""

from functools import lru_cache

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen

from fracepi_gui.plot.figure import BLUE, INK, SKY, Mark, Style
from fracepi_gui.widgets.colours import Colours

POINT_SIZE = 5.5
TEXT_CONTRAST = 4.5  # WCAG 2, level AA

_MARK_CONTRAST = 2.2  # on a light ground, where only orange and sky blue need it
_MARK_CONTRAST_IN_THE_DARK = 5.5
_TINT_IN_THE_DARK = 1.3  # times its strength on a light ground
_IN_THE_DARK = {BLUE: "#3FA2E6", SKY: "#BFE4FA"}  # which would otherwise be lightened to the same blue
_LINE_WIDTH = 2.0
_WIDTHS: dict[Style, float] = {"limit": 1.25, "guide": 1.0, "whiskers": 1.5, "moment": 1.25, "period": 1.25}
_DASHES: dict[Style, list[float]] = {
    "dashed": [4, 2],
    "dotted": [1, 1.6],
    "dash-dotted": [5, 1.6, 1, 1.6],
    "limit": [5, 3],
    "guide": [3, 3],
    "moment": [2, 2.5],
    "period": [2, 2.5],
}
_STRENGTHS: dict[Style, float] = {
    "points": 0.85,
    "unused points": 0.3,
    "late bars": 0.34,
    "pale bars": 0.48,
    "unused bars": 0.22,
    "guide": 0.6,
    "band": 0.17,
    "excess": 0.2,
    "period": 0.07,
}


def contrast(first: QColor, second: QColor) -> float:
    """The contrast ratio of WCAG 2, from 1 to 21."""
    darker, lighter = sorted((_luminance(first), _luminance(second)))
    return (lighter + 0.05) / (darker + 0.05)


def _luminance(colour: QColor) -> float:
    channels = colour.redF(), colour.greenF(), colour.blueF()
    red, green, blue = (each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in channels)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def _mixed(ground: QColor, colour: QColor, share: float) -> QColor:
    pairs = zip(ground.toTuple(), colour.toTuple(), strict=True)  # type: ignore[call-overload]
    return QColor(*(round(under + share * (over - under)) for under, over in pairs))


@lru_cache(maxsize=256)
def _legible(colour: str, theme: Colours, least: float) -> str:
    """The colour, moved towards that of text until it has this contrast with the ground."""
    own = QColor(colour)
    ink = QColor(theme.text)
    ground = QColor(theme.card)
    shades = (_mixed(own, ink, step / 20) for step in range(20))
    return next((shade for shade in shades if contrast(shade, ground) >= least), ink).name()


def _is_dark(theme: Colours) -> bool:
    return QColor(theme.card).lightness() < 128


def _hue(mark: Mark, theme: Colours) -> str:
    return _IN_THE_DARK.get(mark.colour, mark.colour) if _is_dark(theme) else mark.colour


def _full_colour(mark: Mark, theme: Colours) -> QColor:
    if mark.colour == INK:
        return QColor(theme.quiet if mark.is_points and _is_dark(theme) else theme.text)
    return QColor(_legible(_hue(mark, theme), theme, _MARK_CONTRAST_IN_THE_DARK if _is_dark(theme) else _MARK_CONTRAST))


def colour_of(mark: Mark, theme: Colours) -> QColor:
    """The colour that a mark is painted in. Bars are opaque, so that the grid does not show through them."""
    colour = _full_colour(mark, theme)
    strength = mark.strength * _STRENGTHS.get(mark.style, 1.0)
    if mark.is_bars:
        return _mixed(QColor(theme.card), colour, strength)
    if mark.style in ("band", "excess") and _is_dark(theme):
        strength *= _TINT_IN_THE_DARK
    colour.setAlphaF(strength)
    return colour


def label_colour(mark: Mark, theme: Colours) -> QColor:
    """The mark's own hue, strong enough to be read as text on the ground and on a band."""
    if mark.colour == INK:
        return QColor(theme.quiet)
    return QColor(_legible(_hue(mark, theme), theme, 1.2 * TEXT_CONTRAST))


def line_pen(mark: Mark, theme: Colours) -> QPen:
    """The pen of a curve, or of the line at which a period starts."""
    colour = _full_colour(mark, theme) if mark.style == "period" else colour_of(mark, theme)
    pen = QPen(colour, _WIDTHS.get(mark.style, _LINE_WIDTH), c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.BevelJoin)
    if mark.style in _DASHES:
        pen.setDashPattern(_DASHES[mark.style])
    return pen


def draw_sample(painter: QPainter, mark: Mark, box: QRectF, theme: Colours) -> None:
    """Paints the little picture that stands beside a name in a legend."""
    middle = box.center()
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour_of(mark, theme))
    if mark.is_points:
        painter.drawEllipse(middle, POINT_SIZE / 2, POINT_SIZE / 2)
    elif mark.is_area and mark.style != "period":
        painter.drawRoundedRect(QRectF(middle.x() - 6, middle.y() - 5, 12, 10), 2, 2)
    else:
        painter.setPen(line_pen(mark, theme))
        painter.drawLine(QLineF(box.left(), middle.y(), box.right(), middle.y()))
    painter.restore()


def font(size: int, *, bold: bool = False) -> QFont:
    """The application's font at a size in pixels, for a page that may be scaled."""
    chosen = QFont()
    chosen.setPixelSize(size)
    chosen.setBold(bold)
    chosen.setHintingPreference(QFont.HintingPreference.PreferNoHinting)  # or widths change with the scale
    chosen.setFeature(QFont.Tag("liga"), 0)  # or a search of a PDF for "fit" finds nothing
    return chosen
