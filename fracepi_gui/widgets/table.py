"""A small table of results."""

import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from fracepi_gui.wording.cells import readable_rows
from fracepi_gui.wording.headings import explanation_of
from fracepi_gui.wording.text import tooltip

if TYPE_CHECKING:
    from pandas import DataFrame

_PADDING = 14  # pixels in a column beside its widest text
_MOST_SPARE = 70  # pixels of spare room that a column takes, so that a name stays near its numbers
_MOST_WRAPPED = 8  # rows
_LONG_HEADING = 15  # characters, beyond which a heading may take two lines


class ReadingTable(QTableWidget):
    """As tall as its rows. The first column names them; the others hold numbers. No cell is ever cut short."""

    def __init__(self, columns: Sequence[tuple[str, str]] = (), *, most_rows: int | None = None) -> None:
        """Past `most_rows` it scrolls down. It scrolls sideways when its columns need more room than it has."""
        super().__init__()
        self.rows: list[list[str]] = []
        self.headings: list[str] = []
        self._most_rows = most_rows
        self.setShowGrid(False)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        if most_rows is None:
            self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalScrollBar().rangeChanged.connect(self._fit_height)
        self.set_columns(columns)
        self.hide()

    def set_columns(self, columns: Sequence[tuple[str, str]]) -> None:
        """Takes each column's heading and its explanation, and forgets the rows."""
        self.show_rows([])
        self.headings = [heading for heading, _ in columns]
        self.setColumnCount(len(columns))
        for index, (heading, explanation) in enumerate(columns):
            item = self._item(index)
            item.setText(heading)
            item.setToolTip(tooltip(explanation))
            self.setHorizontalHeaderItem(index, item)

    def show_sheet(self, sheet: "DataFrame | None") -> None:
        """Shows a sheet of results, rounded for reading."""
        if sheet is None:
            self.show_table([], [])
        else:
            self.show_table(list(sheet.columns), readable_rows(sheet.items()))

    def show_table(self, headings: Sequence[str], rows: list[list[str]]) -> None:
        """Shows texts under headings, each with its standard explanation."""
        if list(headings) != self.headings:
            self.set_columns([(heading, explanation_of(heading)) for heading in headings])
        self.show_rows(rows)

    def show_rows(self, rows: list[list[str]]) -> None:
        """Replaces the rows. Without any it takes no room."""
        if rows == self.rows:
            return
        self.rows = rows
        self.setRowCount(len(rows))
        for row, texts in enumerate(rows):
            for column, text in enumerate(texts):
                if (item := self.item(row, column)) is None:
                    item = self._item(column)
                    self.setItem(row, column, item)
                item.setText(text)
        self._fit_widths()
        self.setVisible(bool(rows))

    def explain_rows(self, explanations: Sequence[str]) -> None:
        """Gives the name of each row a tooltip."""
        for row, explanation in enumerate(explanations):
            if item := self.item(row, 0):
                item.setToolTip(tooltip(explanation))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_widths()

    def _fit_widths(self) -> None:
        if not self.rows:
            return
        lines = self._wrapped([self.headings, *self.rows])
        widths = self._widths_of(lines)
        spare = min(max(0, self.viewport().width() - sum(widths)) // len(widths), _MOST_SPARE)
        for column, (heading, width) in enumerate(zip(lines[0], widths, strict=True)):
            self.setColumnWidth(column, width + spare)
            if item := self.horizontalHeaderItem(column):
                item.setText(heading)
        for row, texts in enumerate(lines[1:]):
            breaks = max(text.count("\n") for text in texts)
            self.setRowHeight(row, self.verticalHeader().defaultSectionSize() + breaks * self.fontMetrics().height())
            for column, text in enumerate(texts):
                if item := self.item(row, column):
                    item.setText(text)
        self._fit_height()

    def _wrapped(self, lines: list[list[str]]) -> list[list[str]]:
        """In a table that is too wide the headings take two lines, and then the rows with the longest brackets."""
        room = self.viewport().width()
        if sum(self._widths_of(lines)) <= room:
            return lines
        lines = [list(map(_on_two_lines, lines[0])), *lines[1:]]
        bracketed = [place for place, texts in enumerate(lines) if place and any(" (" in text for text in texts[1:])]
        for place in sorted(bracketed, key=lambda place: -len("".join(lines[place][1:])))[:_MOST_WRAPPED]:
            if sum(self._widths_of(lines)) > room:
                lines[place] = [text.replace(" (", "\n(", 1) for text in lines[place]]
        return lines

    def _widths_of(self, lines: list[list[str]]) -> list[int]:
        return [max(map(self._width_of, column)) + _PADDING for column in zip(*lines, strict=True)]

    def _width_of(self, text: str) -> int:
        return max(map(self.fontMetrics().horizontalAdvance, text.split("\n")))

    def _fit_height(self) -> None:
        body = self.verticalHeader().length()
        row = self.verticalHeader().defaultSectionSize()
        if self._most_rows is not None and body > (self._most_rows + 1) * row:
            body = round((self._most_rows + 0.5) * row)  # half a row shows that there are more
        height = self.horizontalHeader().sizeHint().height() + body
        if self.horizontalScrollBar().maximum() > 0:
            height += self.horizontalScrollBar().sizeHint().height()
        self.setFixedHeight(height + 2 * self.frameWidth())

    @staticmethod
    def _item(column: int) -> QTableWidgetItem:
        item = QTableWidgetItem()
        side = Qt.AlignmentFlag.AlignRight if column else Qt.AlignmentFlag.AlignLeft
        item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
        return item


def _on_two_lines(heading: str) -> str:
    if len(heading) <= _LONG_HEADING or "\n" in heading:
        return heading
    for width in range(len(heading) // 2, len(heading)):
        if len(lines := textwrap.wrap(heading, width, break_long_words=False)) <= 2:
            return "\n".join(lines)
    return heading
