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
    """Something that can paint itself, such as a diagram or typeset equations."""

    size: QSizeF
    paint: Callable[[QPainter, QColor], None]  # in the given ink
    svg: str = ""  # where it has one already: Qt would outline every glyph of an SVG that it copies


def save_drawing(drawing: Drawing, path: Path) -> None:
    """Writes a drawing on white, as SVG if the path ends so and otherwise as PNG."""
    page = QRectF(QPointF(), drawing.size)

    def paint(painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(page, Qt.GlobalColor.white)
        drawing.paint(painter, INK)

    if path.suffix.casefold() == ".svg":
        content = drawing.svg.encode() or svg_bytes(paint, _page_for(drawing.size, 1.0, dpi=96))
    else:
        scale = min(_SCALE, MAX_PIXELS / max(page.width(), page.height()))
        content = png_bytes(paint, _page_for(drawing.size, scale, dpi=300))
    write_atomically(path, content)


def _page_for(size: QSizeF, scale: float, dpi: int) -> Page:
    pixels = (size * scale).toSize()
    return Page(pixels.width(), pixels.height(), dpi, size.width() * size.height())
