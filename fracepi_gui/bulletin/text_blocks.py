"""Measures and paints the pieces of a page: wrapped text, an answer with its coloured lead, and a table's row."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextLayout, QTextOption

from fracepi_gui.export.painter import INK

CELL_PADDING = 5.0
_LONGEST_TEXT = 2500  # characters, so that a row fits on a page
_LONGEST_WORD = 45
_WRAP = Qt.TextFlag.TextWordWrap | Qt.TextFlag.TextDontClip
_Align = Qt.AlignmentFlag


def breakable(text: str) -> str:
    """The text with breaks allowed in a path or name that would run off the page, and cut to what a cell holds."""
    if len(text) > _LONGEST_TEXT:
        text = text[:_LONGEST_TEXT] + "…"
    return " ".join(map(_breakable, text.split(" ")))


def _breakable(word: str) -> str:
    return "\u200b".join(word[start : start + _LONGEST_WORD] for start in range(0, len(word), _LONGEST_WORD))


def text_height(text: str, style: QFont, width: float) -> float:
    """The height of the text once it is wrapped to that width."""
    return QFontMetricsF(style).boundingRect(QRectF(0, 0, width, 1e4), _WRAP, text or " ").height()


def paint_text(
    painter: QPainter, text: str, style: QFont, colour: QColor, box: QRectF, side: _Align = _Align.AlignLeft
) -> None:
    """Paint wrapped text from the top of the box."""
    painter.setFont(style)
    painter.setPen(colour)
    painter.drawText(box, side | _WRAP, text)


def lines_of(text: str, style: QFont, width: float) -> list[str]:
    """The lines into which the text wraps at that width."""
    return [line for paragraph in text.splitlines() for line in _wrapped(paragraph, style, width) or [""]]


def _wrapped(text: str, style: QFont, width: float) -> list[str]:
    layout = QTextLayout(text, style)
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout.setTextOption(option)
    units = text.encode("utf-16-le", "replace")  # Qt counts in these
    lines = []
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        start = 2 * line.textStart()
        lines.append(units[start : start + 2 * line.textLength()].decode("utf-16-le", "replace"))
    layout.endLayout()
    return lines


def paint_answer(painter: QPainter, lines: Sequence[str], lead: int, style: QFont, colour: QColor, at: QPointF) -> None:
    """Paint lines whose first `lead` characters are in the colour, and the rest in ink."""
    metrics = QFontMetricsF(style)
    painter.setFont(style)
    for number, line in enumerate(lines):
        baseline = at.y() + metrics.ascent() + number * metrics.lineSpacing()
        painter.setPen(colour)
        painter.drawText(QPointF(at.x(), baseline), line[:lead])
        painter.setPen(INK)
        painter.drawText(QPointF(at.x() + metrics.horizontalAdvance(line[:lead]), baseline), line[lead:])
        lead = max(0, lead - len(line))


def column_widths(rows: Sequence[Sequence[str]], styles: Sequence[QFont], total: float) -> list[float]:
    """Each column gets its longest word, and a share of the rest by how much more it could use.

    `styles` holds the font of each row.
    """
    least = np.zeros(len(rows[0]))
    most = np.zeros(len(rows[0]))
    for row, style in zip(rows, styles, strict=True):
        advance = QFontMetricsF(style).horizontalAdvance
        least = np.maximum(least, [max(map(advance, text.split()), default=0.0) for text in row])
        most = np.maximum(most, [advance(text) for text in row])
    least += 2 * CELL_PADDING + 2
    most += 2 * CELL_PADDING + 2
    share = np.clip((total - least.sum()) / max((most - least).sum(), 1.0), 0.0, 1.0)
    widths = least + share * (most - least)
    return (widths * total / widths.sum()).tolist()


def row_height(cells: Sequence[str], widths: Sequence[float], style: QFont) -> float:
    """The height of a table's row, which is that of its tallest cell."""
    heights = (text_height(text, style, width - 2 * CELL_PADDING) for text, width in zip(cells, widths, strict=True))
    return max(heights) + 6


def paint_row(
    painter: QPainter,
    cells: Sequence[str],
    widths: Sequence[float],
    style: QFont,
    box: QRectF,
    rule: QColor,
    texts: int,
) -> None:
    """Paint a table's row and the rule under it. Its first `texts` cells are aligned left."""
    left = box.left()
    for column, (text, width) in enumerate(zip(cells, widths, strict=True)):
        cell = QRectF(left + CELL_PADDING, box.top() + 3, width - 2 * CELL_PADDING, box.height())
        paint_text(painter, text, style, INK, cell, _Align.AlignRight if column >= texts else _Align.AlignLeft)
        left += width
    painter.setPen(QPen(rule, 0.8))
    painter.drawLine(QLineF(box.bottomLeft(), box.bottomRight()))
