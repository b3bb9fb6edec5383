"""PNG files. Safe on a worker's thread."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPainter

from engine.files import write_atomically
from fracepi_gui.export.painter import paint_figure
from fracepi_gui.plot.figure import Figure

PAGE = QSizeF(800, 480)
_SCALE = 2.5  # pixels for each unit of the page
_DOTS_PER_METRE = round(300 / 0.0254)


def png_bytes(paint: Callable[[QPainter], None], size: QSizeF, scale: float = _SCALE) -> bytes:
    image = QImage((size * scale).toSize(), QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        paint(painter)
    image.setDotsPerMeterX(_DOTS_PER_METRE)
    image.setDotsPerMeterY(_DOTS_PER_METRE)
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def save_figure(figure: Figure, path: Path) -> None:
    write_atomically(path, png_bytes(lambda painter: paint_figure(painter, figure, PAGE), PAGE))
