"""Lays the bulletin's blocks out on A4 pages, and paints those as a PDF or as pictures."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QImage, QPainter, QPen

from engine.cancel import CancelFlag
from fracepi_gui.bulletin.blocks import (
    FIGURE_WIDTH,
    Block,
    Card,
    Cards,
    Chart,
    Lead,
    Letterhead,
    Outline,
    Picture,
    Room,
    Table,
    Text,
)
from fracepi_gui.bulletin.style import (
    A4,
    ACCENT,
    CARDS_A_ROW,
    CAUTION,
    CAUTION_GROUND,
    LEAD_SIZE,
    LOGO_SIZE,
    MARGIN,
    SMALL_SIZE,
    STYLES,
    TEXT_WIDTH,
    TONES,
    scale_of,
)
from fracepi_gui.bulletin.text_blocks import (
    breakable,
    column_widths,
    lines_of,
    paint_answer,
    paint_row,
    paint_text,
    row_height,
    text_height,
)
from fracepi_gui.export.pages import Paint, pdf_bytes
from fracepi_gui.export.painter import GRID, INK, QUIET
from fracepi_gui.plot.pens import font

_GAP = 8.0
_BOTTOM = A4.size.height() - MARGIN
_ROWS_KEPT_TOGETHER = 12
_LINES_KEPT_TOGETHER = 25
_UNDER_A_HEADING = 45.0  # room that is kept for what follows it
_UNDER_AN_ANSWER = 70.0
_BULLET_INDENT = 12.0
# Of the first page's figure, in its own units. Word processors set text a little differently, and need the slack.
_FRONT_FIGURE_HEIGHTS = (250.0, 420.0)
_FRONT_SLACK = 24.0


def with_fitted_front(outline: Outline) -> list[Block]:
    """The blocks, with the first page's figure as tall as that page leaves room for."""
    front = outline.blocks[: outline.front]
    trial = Pages([block for block in front if not isinstance(block, Chart)], "")
    left = _BOTTOM - trial.y - _GAP - _FRONT_SLACK if trial.count == 1 else 0.0
    lowest, tallest = _FRONT_FIGURE_HEIGHTS
    height = min(max(left * FIGURE_WIDTH / TEXT_WIDTH, lowest), tallest)
    fitted = [block._replace(height=height) if isinstance(block, Chart) else block for block in front]
    return [*fitted, *outline.blocks[outline.front :]]


class Pages:
    """Pages that are filled from the top. `footer` stands at the foot of each."""

    def __init__(self, blocks: Sequence[Block], footer: str) -> None:
        self._pages: list[list[Paint]] = [[]]
        self._footer = footer
        self.y = MARGIN
        for block, following in zip(blocks, [*blocks[1:], None], strict=False):
            self._place(block, following)

    @property
    def count(self) -> int:
        """How many there are."""
        return len(self._pages)

    def pdf(self, title: str) -> bytes:
        """The pages as a PDF file."""
        return pdf_bytes([partial(self._paint_page, number) for number in range(self.count)], A4, title)

    def images(self, width: int, cancel: CancelFlag) -> list[QImage]:
        """The same pages as pictures that are `width` pixels wide."""
        scale = width / A4.size.width()
        images = []
        for number in range(self.count):
            cancel.check()
            image = QImage(width, round(scale * A4.size.height()), QImage.Format.Format_RGB32)
            image.fill(Qt.GlobalColor.white)
            with QPainter(image) as painter:
                painter.scale(scale, scale)
                self._paint_page(number, painter)
            images.append(image)
        return images

    def _place(self, block: Block, following: Block | None) -> None:
        match block:
            case Letterhead():
                self._letterhead(block)
            case Text(text, "warning"):
                self._warning(text)
            case Text(text, "listing"):
                self._listing(text)
            case Text():
                self._text(block, _needed_by(following))
            case Lead():
                self._lead(block)
            case Cards(cards):
                for first in range(0, len(cards), CARDS_A_ROW):
                    self._cards(cards[first : first + CARDS_A_ROW])
            case Table():
                self._table(block)
            case Chart():
                self._picture(block.picture)
            case Picture():
                self._picture(block)
            case Room(height):
                self._make_room(_BOTTOM if height is None else height)

    def _letterhead(self, letterhead: Letterhead) -> None:
        logo = letterhead.logo
        size = QSizeF(logo.size()).scaled(LOGO_SIZE, Qt.AspectRatioMode.KeepAspectRatio) if logo else QSizeF(0, 0)
        indent = size.width() + 1.5 * _GAP if logo else 0.0
        lines = [(breakable(letterhead.department), font(13, bold=True), INK), (letterhead.kind, font(11), QUIET)]
        lines = [line for line in lines if line[0]]
        heights = [text_height(text, style, TEXT_WIDTH - indent) for text, style, _ in lines]
        height = max(size.height(), sum(heights))
        top = self._take(height + 2.5 * _GAP)

        def paint(painter: QPainter) -> None:
            if logo:
                painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
                painter.drawImage(QRectF(QPointF(MARGIN, top + (height - size.height()) / 2), size), logo)
            box = QRectF(MARGIN + indent, top + (height - sum(heights)) / 2, TEXT_WIDTH - indent, height)
            _paint_lines(painter, lines, heights, box)
            painter.setPen(QPen(ACCENT, 1.5))
            painter.drawLine(QLineF(MARGIN, top + height + _GAP, MARGIN + TEXT_WIDTH, top + height + _GAP))

        self._add(paint)

    def _text(self, block: Text, needed_next: float) -> None:
        """Line by line, so that a long paragraph goes on over the page."""
        style = STYLES[block.look]
        letters = font(style.size, bold=style.is_bold)
        indent = _BULLET_INDENT if block.look == "item" else 0.0
        spacing = QFontMetricsF(letters).lineSpacing()
        lines = lines_of(block.text, letters, TEXT_WIDTH - indent)
        is_heading = block.look in ("heading", "subheading")
        self._make_room(style.before + min(len(lines), 3) * spacing + (needed_next if is_heading else 0.0))
        if self.y > MARGIN:
            self.y += style.before
        for number, line in enumerate(lines):
            top = self._take(spacing)
            if indent and number == 0:
                self._add(partial(_paint_line, text="•", style=letters, colour=style.colour, at=QPointF(MARGIN, top)))
            at = QPointF(MARGIN + indent, top)
            self._add(partial(_paint_line, text=line, style=letters, colour=style.colour, at=at))
        self.y += style.after

    def _lead(self, lead: Lead) -> None:
        style = font(LEAD_SIZE, bold=True)
        lines = lines_of(f"{lead.verdict} {lead.sentence}".strip(), style, TEXT_WIDTH)
        height = len(lines) * QFontMetricsF(style).lineSpacing()
        at = QPointF(MARGIN, self._take(height + _GAP / 2, followed_by=_UNDER_AN_ANSWER))
        self._add(
            partial(paint_answer, lines=lines, lead=len(lead.verdict), style=style, colour=TONES[lead.tone], at=at)
        )

    def _warning(self, text: str) -> None:
        """On a tinted ground, with a bar at its side."""
        text = breakable(text)
        style = font(STYLES["warning"].size)
        height = text_height(text, style, TEXT_WIDTH - 3 * _GAP) + 1.5 * _GAP
        box = QRectF(MARGIN, self._take(height + _GAP), TEXT_WIDTH, height)

        def paint(painter: QPainter) -> None:
            painter.fillRect(box, CAUTION_GROUND)
            painter.fillRect(QRectF(box.topLeft(), QSizeF(3, height)), CAUTION)
            paint_text(painter, text, style, INK, box.adjusted(2 * _GAP, 0.75 * _GAP, -_GAP, 0))

        self._add(paint)

    def _listing(self, text: str) -> None:
        style = font(STYLES["listing"].size)
        style.setFamilies(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).families())
        spacing = QFontMetricsF(style).height()
        lines = lines_of(text.strip(), style, TEXT_WIDTH)
        self._make_room(min(len(lines), _LINES_KEPT_TOGETHER) * spacing)
        for line in lines:
            at = QPointF(MARGIN, self._take(spacing))
            self._add(partial(_paint_line, text=line, style=style, colour=INK, at=at))
        self.y += _GAP

    def _cards(self, cards: Sequence[Card]) -> None:
        width = (TEXT_WIDTH + _GAP) / max(len(cards), 2) - _GAP
        row = [_lines_of_card(card) for card in cards]
        heights = [
            max(text_height(text, style, width - 2 * _GAP) for text, style, _ in line)
            for line in zip(*row, strict=True)
        ]
        height = sum(heights) + 1.5 * _GAP
        top = self._take(height + _GAP)
        for place, lines in enumerate(row):
            box = QRectF(MARGIN + place * (width + _GAP), top, width, height)
            self._add(partial(_paint_card, lines=lines, heights=heights, box=box))

    def _table(self, table: Table) -> None:
        """Its heading is repeated on a new page. Cells wrap where they must."""
        rows = [list(map(breakable, row)) for row in table.rows]
        styles = _styles_of(table)
        widths = column_widths(rows, styles, TEXT_WIDTH)
        heights = [row_height(row, widths, style) for row, style in zip(rows, styles, strict=True)]

        def put(index: int, followed_by: float = 0.0) -> None:
            box = QRectF(MARGIN, self._take(heights[index], followed_by), TEXT_WIDTH, heights[index])
            rule = QUIET if index == 0 else GRID
            self._add(
                lambda painter: paint_row(painter, rows[index], widths, styles[index], box, rule, table.text_columns)
            )

        self._make_room(sum(heights[:_ROWS_KEPT_TOGETHER]))
        put(0)
        for index in range(1, len(rows)):
            if self.y + heights[index] > _BOTTOM:
                put(0, followed_by=heights[index])
            put(index)
        self.y += _GAP

    def _picture(self, picture: Picture) -> None:
        size = picture.drawing.size
        scale = scale_of(picture)
        top = self._take(scale * size.height() + _GAP)

        def paint(painter: QPainter) -> None:
            painter.translate(MARGIN + (TEXT_WIDTH - scale * size.width()) / 2, top)
            painter.scale(scale, scale)
            picture.drawing.paint(painter, INK)

        self._add(paint)

    def _paint_page(self, number: int, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for part in self._pages[number]:
            painter.save()
            part(painter)
            painter.restore()
        foot = QRectF(MARGIN, _BOTTOM + 14, TEXT_WIDTH, 14)
        text = QFontMetricsF(font(9)).elidedText(
            " ".join(self._footer.split()), Qt.TextElideMode.ElideRight, TEXT_WIDTH - 60
        )
        paint_text(painter, text, font(9), QUIET, foot)
        paint_text(painter, f"{number + 1} / {self.count}", font(9), QUIET, foot, Qt.AlignmentFlag.AlignRight)

    def _add(self, paint: Paint) -> None:
        self._pages[-1].append(paint)

    def _make_room(self, height: float) -> None:
        if self.y + height > _BOTTOM and self.y > MARGIN:
            self._pages.append([])
            self.y = MARGIN

    def _take(self, height: float, followed_by: float = 0.0) -> float:
        """Reserves that height, on a new page unless what follows fits too. Returns its top."""
        self._make_room(height + followed_by)
        self.y += height
        return self.y - height


def _needed_by(block: Block | None) -> float:
    """The room that a block must have under its heading, so that a heading is never last on a page."""
    match block:
        case Lead():
            return 3 * LEAD_SIZE + _UNDER_AN_ANSWER
        case Picture():
            return scale_of(block) * block.drawing.size.height() + 2 * _GAP
        case Table(rows):
            styles = _styles_of(block)
            widths = column_widths(rows, styles, TEXT_WIDTH)
            kept = zip(rows[:_ROWS_KEPT_TOGETHER], styles, strict=False)
            return sum(row_height(row, widths, style) for row, style in kept) + _GAP
        case Text(text, look) if look != "listing":
            style = font(STYLES[look].size)
            return min(len(lines_of(text, style, TEXT_WIDTH)), 3) * QFontMetricsF(style).lineSpacing() + _GAP / 2
    return _UNDER_A_HEADING


def _styles_of(table: Table) -> list[QFont]:
    last = len(table.rows) - 1
    return [font(SMALL_SIZE, bold=index == 0 or (table.has_total and index == last)) for index in range(last + 1)]


_Line = tuple[str, QFont, QColor]


def _lines_of_card(card: Card) -> list[_Line]:
    return [
        (card.title, font(SMALL_SIZE), QUIET),
        (card.value, font(LEAD_SIZE, bold=True), TONES[card.tone]),
        (card.remark, font(SMALL_SIZE), QUIET),
    ]


def _paint_line(painter: QPainter, text: str, style: QFont, colour: QColor, at: QPointF) -> None:
    painter.setFont(style)
    painter.setPen(colour)
    painter.drawText(at + QPointF(0, QFontMetricsF(style).ascent()), text)


def _paint_lines(painter: QPainter, lines: Sequence[_Line], heights: Sequence[float], box: QRectF) -> None:
    free = QRectF(box)
    for (text, style, colour), height in zip(lines, heights, strict=True):
        paint_text(painter, text, style, colour, free)
        free.setTop(free.top() + height)


def _paint_card(painter: QPainter, lines: Sequence[_Line], heights: Sequence[float], box: QRectF) -> None:
    painter.setPen(QPen(GRID, 1.0))
    painter.drawRoundedRect(box, 4, 4)
    _paint_lines(painter, lines, heights, box.adjusted(_GAP, 0.75 * _GAP, -_GAP, 0))
