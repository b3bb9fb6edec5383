"""Headings, answers, warnings, paragraphs, tables and pictures, flowed onto A4 pages."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QImage, QPainter, QPen

from engine.answers.answer import Tone
from engine.cancel import CancelFlag
from fracepi_gui.bulletin.text_blocks import (
    column_widths,
    fit_for_a_page,
    lines_of,
    paint_answer,
    paint_row,
    paint_text,
    row_height,
    text_height,
)
from fracepi_gui.export.drawing import Drawing
from fracepi_gui.export.pages import Page, Paint, pdf_bytes
from fracepi_gui.export.painter import GRID, INK, QUIET, paint_figure
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.pens import font
from fracepi_gui.widgets.colours import LIGHT

A4 = Page(2480, 3508, 300, 794 * 1123)
_MARGIN = 64.0
_GAP = 8.0
_WIDTH = A4.size.width() - 2 * _MARGIN
_BOTTOM = A4.size.height() - _MARGIN
_FIGURE = QSizeF(800, 400)
_CARDS_A_ROW = 4
_ROWS_KEPT_TOGETHER = 12
_LINES_KEPT_TOGETHER = 25
_HEADING_HEIGHT = 50.0
_UNDER_AN_ANSWER = 70.0  # room that is kept for what explains it
_ANSWER_AND_FIGURE = 500.0
_TONES: dict[Tone, QColor] = {"plain": INK, "alarm": QColor(LIGHT.alarm), "calm": QColor(LIGHT.calm)}


class Card(NamedTuple):
    """One key figure, in words."""

    title: str
    value: str
    remark: str
    tone: Tone


class Flow:
    """Pages that are filled from the top, and then painted as a PDF or as pictures."""

    def __init__(self) -> None:
        self._pages: list[list[Paint]] = [[]]
        self._y = _MARGIN
        self._title = ""
        self._heading = ""  # waits for what follows it, so that it is never last on a page

    def title(self, text: str) -> None:
        """Write the title, which is also at the foot of every page."""
        self._title = text
        self._write(text, font(21, bold=True), INK, after=2.0)

    def heading(self, text: str) -> None:
        """Start a section. Its heading is written only if something follows it."""
        self._heading = text

    def keep_room_for_a_figure(self) -> None:
        """Go to a new page unless this one holds an answer and the figure that belongs to it."""
        self._make_room(_ANSWER_AND_FIGURE)

    def subheading(self, text: str) -> None:
        """Name the paragraphs that follow."""
        self._make_room(_HEADING_HEIGHT)
        self._write(text, font(11, bold=True), INK, after=2.0)

    def answer(self, lead: str, sentence: str, tone: Tone = "plain") -> None:
        """Write a section's answer in large type, with its lead in the tone's colour."""
        style = font(16, bold=True)
        lines = lines_of(fit_for_a_page(f"{lead} {sentence}".strip()), style, _WIDTH)
        height = len(lines) * QFontMetricsF(style).lineSpacing()
        corner = QPointF(_MARGIN, self._take(height + _GAP / 2, followed_by=_UNDER_AN_ANSWER))
        self._add(partial(paint_answer, lines=lines, lead=len(lead), style=style, colour=_TONES[tone], at=corner))

    def paragraph(self, text: str, *, quiet: bool = False) -> None:
        """Write a paragraph, unless it is empty."""
        if not text:
            return
        if quiet:
            self._write(text, font(10), QUIET)
        else:
            self._write(text, font(12), INK)

    def warning(self, text: str) -> None:
        """Write a paragraph on a tinted ground, with a bar at its side."""
        text = fit_for_a_page(text)
        style = font(11)
        height = text_height(text, style, _WIDTH - 3 * _GAP) + 1.5 * _GAP
        box = QRectF(_MARGIN, self._take(height + _GAP), _WIDTH, height)

        def paint(painter: QPainter) -> None:
            ground = QColor(LIGHT.caution)
            painter.fillRect(QRectF(box.topLeft(), QSizeF(3, height)), ground)
            ground.setAlphaF(0.1)
            painter.fillRect(box, ground)
            paint_text(painter, text, style, INK, box.adjusted(2 * _GAP, 0.75 * _GAP, -_GAP, 0))

        self._add(paint)

    def cards(self, cards: Sequence[Card]) -> None:
        """Write key figures side by side."""
        width = (_WIDTH + _GAP) / _CARDS_A_ROW - _GAP
        inner = width - 2 * _GAP
        for first in range(0, len(cards), _CARDS_A_ROW):
            row = [_lines_of_card(card) for card in cards[first : first + _CARDS_A_ROW]]
            heights = [
                max(text_height(text, style, inner) for text, style, _ in line) for line in zip(*row, strict=True)
            ]
            height = sum(heights) + 2 * _GAP
            top = self._take(height + _GAP)
            for place, lines in enumerate(row):
                box = QRectF(_MARGIN + place * (width + _GAP), top, width, height)
                self._add(partial(_paint_card, lines=lines, heights=heights, box=box))

    def listing(self, text: str) -> None:
        """Write lines in a fixed-width font."""
        style = font(10)
        style.setFamilies(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).families())
        lines = text.strip().splitlines()
        self._make_room(min(len(lines), _LINES_KEPT_TOGETHER) * QFontMetricsF(style).height())
        for line in lines:
            self._write(line or " ", style, INK, after=0.0)
        self._y += _GAP

    def table(self, rows: Sequence[Sequence[str]]) -> None:
        """Write a table. Its first row is the heading, and is repeated on a new page. Cells wrap where they must."""
        styles = [font(10, bold=True), *[font(10)] * (len(rows) - 1)]
        widths = column_widths(rows, styles, _WIDTH)
        heights = [row_height(row, widths, style) for row, style in zip(rows, styles, strict=True)]

        def put(index: int, followed_by: float = 0.0) -> None:
            box = QRectF(_MARGIN, self._take(heights[index], followed_by), _WIDTH, heights[index])
            self._add(lambda painter: paint_row(painter, rows[index], widths, styles[index], box, index == 0))

        self._make_room(sum(heights[:_ROWS_KEPT_TOGETHER]))
        put(0)
        for index in range(1, len(rows)):
            if self._y + heights[index] > _BOTTOM:
                put(0, followed_by=heights[index])
            put(index)
        self._y += 1.5 * _GAP

    def drawing(self, drawing: Drawing, tallest: float = 700.0) -> None:
        """Place a drawing in the middle, no wider than the text and no taller than `tallest`."""
        size = drawing.size
        scale = min(0.85, _WIDTH / size.width(), tallest / size.height())
        top = self._take(scale * size.height() + _GAP)

        def paint(painter: QPainter) -> None:
            painter.translate(_MARGIN + (_WIDTH - scale * size.width()) / 2, top)
            painter.scale(scale, scale)
            drawing.paint(painter, INK)

        self._add(paint)

    def figure(self, figure: Figure) -> None:
        """Place a figure across the page."""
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
        paint_text(painter, name, font(9), QUIET, foot)
        paint_text(painter, f"{number + 1} / {len(self._pages)}", font(9), QUIET, foot, Qt.AlignmentFlag.AlignRight)

    def _add(self, paint: Paint) -> None:
        self._pages[-1].append(paint)

    def _write(self, text: str, style: QFont, colour: QColor, after: float = _GAP) -> None:
        text = fit_for_a_page(text)
        height = text_height(text, style, _WIDTH)
        box = QRectF(_MARGIN, self._take(height + after), _WIDTH, height)
        self._add(partial(paint_text, text=text, style=style, colour=colour, box=box))

    def _make_room(self, height: float) -> None:
        heading = self._heading
        self._heading = ""
        if heading:
            height += _HEADING_HEIGHT
        if self._y + height > _BOTTOM and self._y > _MARGIN:
            self._pages.append([])
            self._y = _MARGIN
        if heading:
            if self._y > _MARGIN:
                self._y += 2 * _GAP
            self._write(heading, font(13, bold=True), QColor(LIGHT.accent), after=_GAP / 2)

    def _take(self, height: float, followed_by: float = 0.0) -> float:
        """Reserve that height, on a new page unless what follows fits too. Returns its top."""
        self._make_room(height + followed_by)
        self._y += height
        return self._y - height


_Line = tuple[str, QFont, QColor]


def _lines_of_card(card: Card) -> list[_Line]:
    return [
        (card.title, font(10), QUIET),
        (card.value, font(16, bold=True), _TONES[card.tone]),
        (card.remark, font(10), QUIET),
    ]


def _paint_card(painter: QPainter, lines: Sequence[_Line], heights: Sequence[float], box: QRectF) -> None:
    painter.setPen(QPen(GRID, 1.0))
    painter.drawRoundedRect(box, 4, 4)
    free = box.adjusted(_GAP, _GAP, -_GAP, -_GAP)
    for (text, style, colour), height in zip(lines, heights, strict=True):
        paint_text(painter, text, style, colour, free)
        free.setTop(free.top() + height)
