"""Headings, paragraphs, tables and pictures, flowed onto A4 pages."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from PySide6.QtCore import QLineF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QImage, QPainter, QPen

from engine.cancel import CancelFlag
from fracepi_gui.export.drawing import Drawing
from fracepi_gui.export.pages import Page, Paint, pdf_bytes
from fracepi_gui.export.painter import GRID, INK, QUIET, paint_figure
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.pens import font

A4 = Page(2480, 3508, 300, 794 * 1123)
_MARGIN, _GAP, _PADDING = 64.0, 8.0, 5.0
_WIDTH, _BOTTOM = A4.size.width() - 2 * _MARGIN, A4.size.height() - _MARGIN
_FIGURE = QSizeF(800, 400)
_LONGEST = 2500  # characters of a paragraph, so that it fits on a page
_WRAP = Qt.TextFlag.TextWordWrap | Qt.TextFlag.TextDontClip
_Align = Qt.AlignmentFlag


class Flow:
    def __init__(self) -> None:
        self._pages: list[list[Paint]] = [[]]
        self._y = _MARGIN
        self._title = ""
        self._heading = ""  # waits for what follows it, so that it is never last on a page

    def title(self, text: str) -> None:
        self._title = text
        self._write(text, font(21, bold=True), INK)

    def heading(self, text: str) -> None:
        self._heading = text

    def paragraph(self, text: str, *, bold: bool = False, quiet: bool = False) -> None:
        if text:
            self._write(text, font(10 if quiet else 12, bold=bold), QUIET if quiet else INK)

    def listing(self, text: str) -> None:
        style = font(10)
        style.setFamilies(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).families())
        for line in text.strip().splitlines():
            self._write(line or " ", style, INK, 0.0)
        self._y += _GAP

    def table(self, rows: Sequence[Sequence[str]]) -> None:
        """The first row is the heading, and is repeated on a new page. Cells wrap where the page is too narrow."""
        styles = font(10, bold=True), font(10)
        widths = _widths(rows, styles)

        def height(index: int) -> float:
            return (
                max(
                    _height(text, styles[index > 0], width - 2 * _PADDING)
                    for text, width in zip(rows[index], widths, strict=True)
                )
                + 6
            )

        def put(index: int, top: float) -> None:
            self._pages[-1].append(
                partial(_paint_row, rows[index], widths, styles[index > 0], top, height(index), index == 0)
            )

        self._make_room(sum(map(height, range(min(len(rows), 12)))))
        for index in range(len(rows)):
            if index and self._y + height(index) > _BOTTOM:
                put(0, self._take(height(0), height(index)))
            put(index, self._take(height(index)))
        self._y += 1.5 * _GAP

    def drawing(self, drawing: Drawing, tallest: float = 700.0) -> None:
        size = drawing.size
        scale = min(0.85, _WIDTH / size.width(), tallest / size.height())
        top = self._take(scale * size.height() + _GAP)

        def paint(painter: QPainter) -> None:
            painter.translate(_MARGIN + (_WIDTH - scale * size.width()) / 2, top)
            painter.scale(scale, scale)
            drawing.paint(painter, INK)

        self._pages[-1].append(paint)

    def figure(self, figure: Figure) -> None:
        self.drawing(Drawing(_FIGURE, lambda painter, _: paint_figure(painter, figure, _FIGURE)))

    def pdf(self) -> bytes:
        """The pages as a PDF file."""
        return pdf_bytes([partial(self._paint_page, number) for number in range(len(self._pages))], A4, self._title)

    def images(self, width: int, cancel: CancelFlag) -> list[QImage]:
        """The same pages as pictures that are `width` pixels wide."""
        scale = width / A4.size.width()
        images = []
        for number in range(len(self._pages)):
            cancel.check()
            image = QImage(width, round(scale * A4.size.height()), QImage.Format.Format_RGB32)
            image.fill(Qt.GlobalColor.white)
            with QPainter(image) as painter:
                painter.scale(scale, scale)
                self._paint_page(number, painter)
            images.append(image)
        return images

    def _paint_page(self, number: int, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for part in self._pages[number]:
            painter.save()
            part(painter)
            painter.restore()
        foot = QRectF(_MARGIN, _BOTTOM + 18, _WIDTH, 14)
        title = " ".join(self._title.split())
        name = QFontMetricsF(font(9)).elidedText(title, Qt.TextElideMode.ElideRight, _WIDTH - 60)
        _paint_text(name, font(9), QUIET, foot, _Align.AlignLeft, painter)
        _paint_text(f"{number + 1} / {len(self._pages)}", font(9), QUIET, foot, _Align.AlignRight, painter)

    def _write(self, text: str, style: QFont, colour: QColor, after: float = _GAP) -> None:
        text = _breakable(text if len(text) <= _LONGEST else text[:_LONGEST] + "…")
        height = _height(text, style, _WIDTH)
        box = QRectF(_MARGIN, self._take(height + after), _WIDTH, height)
        self._pages[-1].append(partial(_paint_text, text, style, colour, box, _Align.AlignLeft))

    def _make_room(self, height: float) -> None:
        heading, self._heading = self._heading, ""
        if self._y + height + 50 * bool(heading) > _BOTTOM and self._y > _MARGIN:
            self._pages.append([])
            self._y = _MARGIN
        if heading:
            self._y += 2 * _GAP * (self._y > _MARGIN)
            self._write(heading, font(15, bold=True), INK)

    def _take(self, height: float, followed_by: float = 0.0) -> float:
        self._make_room(height + followed_by)
        self._y += height
        return self._y - height


def _breakable(text: str) -> str:
    """A long path or name would run off the page."""
    return " ".join("\u200b".join(word[at : at + 45] for at in range(0, len(word), 45)) for word in text.split(" "))


def _height(text: str, style: QFont, width: float) -> float:
    return QFontMetricsF(style).boundingRect(QRectF(0, 0, width, 1e4), _WRAP, text or " ").height()


def _widths(rows: Sequence[Sequence[str]], styles: tuple[QFont, QFont]) -> list[float]:
    """Each column gets its longest word, and a share of the rest by how much more it could use."""

    def widest(pieces: bool) -> np.ndarray:
        measures = [QFontMetricsF(style).horizontalAdvance for style in styles]
        return (
            2 * _PADDING
            + 2
            + np.max(
                [
                    [max(map(measures[index > 0], [*text.split(), ""] if pieces else [text])) for text in row]
                    for index, row in enumerate(rows)
                ],
                axis=0,
            )
        )

    least, most = widest(True), widest(False)
    share = np.clip((_WIDTH - least.sum()) / max((most - least).sum(), 1.0), 0.0, 1.0)
    widths = least + share * (most - least)
    return (widths * _WIDTH / widths.sum()).tolist()


def _paint_text(text: str, style: QFont, colour: QColor, box: QRectF, side: _Align, painter: QPainter) -> None:
    painter.setFont(style)
    painter.setPen(colour)
    painter.drawText(box, side | _WRAP, text)


def _paint_row(
    cells: Sequence[str],
    widths: Sequence[float],
    style: QFont,
    top: float,
    height: float,
    is_heading: bool,
    painter: QPainter,
) -> None:
    left = _MARGIN
    for column, (text, width) in enumerate(zip(cells, widths, strict=True)):
        box = QRectF(left + _PADDING, top + 3, width - 2 * _PADDING, height)
        _paint_text(text, style, INK, box, _Align.AlignRight if column else _Align.AlignLeft, painter)
        left += width
    painter.setPen(QPen(QUIET if is_heading else GRID, 0.8))
    painter.drawLine(QLineF(_MARGIN, top + height, left, top + height))
