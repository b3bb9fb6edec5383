"""Anything that can be painted, as the bytes of a PNG, SVG or PDF file. Safe on a worker's thread."""

import math
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QRectF, QSize, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPageSize, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from engine import __version__
from engine.files import write_atomically
from engine.messages import InputError
from fracepi_gui.export.painter import AnyFigure, paint_figure

Paint = Callable[[QPainter], None]
MAX_PIXELS = 12_000  # along one side


class Page(NamedTuple):
    """The size of an export. Lines and text keep their share of the picture at any number of pixels."""

    width: int = 2000
    height: int = 1200
    dpi: int = 300
    room: float = 800 * 480  # its area in the painter's units: more room makes the text smaller

    @property
    def scale(self) -> float:
        """The pixels in one of the painter's units."""
        return math.sqrt(self.width * self.height / self.room)

    @property
    def size(self) -> QSizeF:
        """Its size in the painter's units."""
        return QSizeF(self.width, self.height) / self.scale


USUAL = Page()
SLIDE = Page(1920, 1080, 144, 800 * 450)
REPORT_COLUMN = Page(1004, 827, 300, 390 * 321)  # 8.5 cm wide


def image_of(paint: Paint, page: Page) -> QImage:
    """The painting as an image of the page's size in pixels, which knows its size in print."""
    image = QImage(page.width, page.height, QImage.Format.Format_RGB32)
    if image.isNull():
        raise InputError("picture-too-large")
    with QPainter(image) as painter:
        painter.scale(page.scale, page.scale)
        paint(painter)
    image.setDotsPerMeterX(round(page.dpi / 0.0254))
    image.setDotsPerMeterY(round(page.dpi / 0.0254))
    return image


def png_bytes(paint: Paint, page: Page) -> bytes:
    """The painting as a PNG file."""
    buffer = _buffer()
    QImageWriter(buffer, b"png").write(image_of(paint, page))
    return bytes(buffer.data().data())


def svg_bytes(paint: Paint, page: Page) -> bytes:
    """The painting as an SVG file, with its text as text. Qt leaves out any clipping that the painter sets."""
    buffer = _buffer()
    generator = QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(page.dpi)
    generator.setSize(QSize(page.width, page.height))
    generator.setViewBox(QRectF(QPointF(), page.size))
    generator.setDescription(f"FracEpi {__version__}")
    with QPainter(generator) as painter:
        paint(painter)
    return bytes(buffer.data().data())


def pdf_bytes(paints: Sequence[Paint], page: Page, title: str = "") -> bytes:
    """A PDF file with one page for each painting."""
    buffer = _buffer()
    writer = QPdfWriter(buffer)
    inches = QSizeF(page.width, page.height) / page.dpi
    writer.setPageSize(QPageSize(inches, QPageSize.Unit.Inch, "", QPageSize.SizeMatchPolicy.ExactMatch))
    writer.setPageMargins(QMarginsF())
    writer.setCreator(f"FracEpi {__version__}")
    writer.setTitle(title)
    with QPainter(writer) as painter:
        scale = writer.width() / page.size.width()
        painter.scale(scale, scale)
        for index, paint in enumerate(paints):
            if index:
                writer.newPage()
            painter.save()
            paint(painter)
            painter.restore()
    return bytes(buffer.data().data())


def painting(figure: AnyFigure, page: Page) -> Paint:
    """What paints a figure over the whole of a page."""
    return lambda painter: paint_figure(painter, figure, page.size)


def save_figure(figure: AnyFigure, path: Path, page: Page = USUAL) -> None:
    """Writes a figure as PDF, SVG or PNG, as the path's ending says."""
    paint = painting(figure, page)
    ending = path.suffix.casefold()
    if ending == ".pdf":
        content = pdf_bytes([paint], page, " · ".join(filter(None, [figure.heading, figure.title])))
    elif ending == ".svg":
        content = svg_bytes(paint, page)
    else:
        content = png_bytes(paint, page)
    write_atomically(path, content)


def _buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer
