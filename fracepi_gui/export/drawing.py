"""Any drawing as PNG or SVG, dark on white."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtSvg import QSvgGenerator

from engine.files import write_atomically
from fracepi_gui.export.painter import INK
from fracepi_gui.export.png import png_bytes

_SCALE = 3.0
_MOST_PIXELS = 12_000  # along one side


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

    if path.suffix.casefold() != ".svg":
        write_atomically(
            path, png_bytes(paint, drawing.size, min(_SCALE, _MOST_PIXELS / max(page.width(), page.height())))
        )
        return
    write_atomically(path, drawing.svg.encode() or _svg_bytes(paint, page))


def _svg_bytes(paint: Callable[[QPainter], None], page: QRectF) -> bytes:
    buffer, generator = QBuffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(96)
    generator.setSize(page.size().toSize())
    generator.setViewBox(page)
    with QPainter(generator) as painter:
        paint(painter)
    return bytes(buffer.data().data())
