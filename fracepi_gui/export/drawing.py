"""Any drawing as PNG or SVG, dark on white."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter

from engine.files import write_atomically
from fracepi_gui.export.pages import MAX_PIXELS, Page, png_bytes, svg_bytes
from fracepi_gui.export.painter import INK

_SCALE = 3.0


class Drawing(NamedTuple):
    size: QSizeF
    paint: Callable[[QPainter, QColor], None]  # in the given ink
    svg: str = ""  # where it has one already: Qt would outline every glyph of an SVG that it copies


def save_drawing(drawing: Drawing, path: Path) -> None:
    page = QRectF(QPointF(), drawing.size)

    def paint(painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(page, Qt.GlobalColor.white)
        drawing.paint(painter, INK)

    is_svg = path.suffix.casefold() == ".svg"
    scale = 1.0 if is_svg else min(_SCALE, MAX_PIXELS / max(page.width(), page.height()))
    pixels = (drawing.size * scale).toSize()
    sheet = Page(pixels.width(), pixels.height(), 96 if is_svg else 300, page.width() * page.height())
    write_atomically(path, (drawing.svg.encode() or svg_bytes(paint, sheet)) if is_svg else png_bytes(paint, sheet))
