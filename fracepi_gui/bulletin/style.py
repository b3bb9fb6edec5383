"""The bulletin's measures and colours, which the PDF and the editable document share. A unit is 1/96 inch."""

from typing import NamedTuple

from PySide6.QtCore import QSizeF
from PySide6.QtGui import QColor

from engine.answers.answer import Tone
from fracepi_gui.bulletin.blocks import Look, Picture
from fracepi_gui.export.pages import Page
from fracepi_gui.export.painter import INK, QUIET
from fracepi_gui.widgets.colours import LIGHT

A4 = Page(2480, 3508, 300, 794 * 1123)
MARGIN = 54.0
TEXT_WIDTH = A4.size.width() - 2 * MARGIN
LOGO_SIZE = QSizeF(170, 48)  # at most
CARDS_A_ROW = 4
LEAD_SIZE = 16
SMALL_SIZE = 10  # of tables and cards

ACCENT = QColor(LIGHT.accent)
CAUTION = QColor(LIGHT.caution)
CAUTION_GROUND = QColor("#fdf5e6")
TONES: dict[Tone, QColor] = {"plain": INK, "alarm": QColor(LIGHT.alarm), "calm": QColor(LIGHT.calm)}
_LARGEST_SCALE = 0.86


class Style(NamedTuple):
    """How a paragraph is set, with the space before and after it."""

    size: int
    colour: QColor = INK
    is_bold: bool = False
    before: float = 0.0
    after: float = 6.0


STYLES: dict[Look, Style] = {
    "title": Style(21, is_bold=True, after=2.0),
    "subtitle": Style(11, QUIET, after=12.0),
    "heading": Style(13, ACCENT, is_bold=True, before=8.0, after=3.0),
    "subheading": Style(11, is_bold=True, before=2.0, after=2.0),
    "body": Style(12),
    "quiet": Style(10, QUIET, before=2.0),
    "item": Style(11, after=2.0),
    "warning": Style(11, after=8.0),
    "listing": Style(10, after=8.0),
}


def scale_of(picture: Picture) -> float:
    """The page's units in one of the drawing's."""
    size = picture.drawing.size
    return min(_LARGEST_SCALE, TEXT_WIDTH / size.width(), picture.tallest / size.height())
