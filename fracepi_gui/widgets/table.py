"""A small table of results."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from engine.results.sheet import Column, rows_of
from fracepi_gui.wording.headings import explanation_of, show_cell
from fracepi_gui.wording.text import tooltip


class ReadingTable(QTableWidget):
    """As tall as its rows. The first column names them; the others hold numbers."""

    def __init__(self, columns: Sequence[tuple[str, str]], *, wide: bool = False, most_rows: int | None = None) -> None:
        """A `wide` one scrolls sideways, and never squeezes its first column. Past `most_rows` it scrolls down."""
        super().__init__()
        self._wide = wide
        self._most_rows = most_rows
        self.setShowGrid(False)
        self.horizontalScrollBar().rangeChanged.connect(self._fit_height)
        self.rows: list[list[str]] = []
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        if most_rows is None:
            self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.set_columns(columns)
        self.hide()

    def set_columns(self, columns: Sequence[tuple[str, str]]) -> None:
        """Each is a heading and its explanation."""
        self.setColumnCount(len(columns))
        for index, (heading, explanation) in enumerate(columns):
            item = self._item(index)
            item.setText(heading)
            item.setToolTip(tooltip(explanation))
            self.setHorizontalHeaderItem(index, item)
        if columns and not self._wide:
            self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    def show_columns(self, columns: Sequence[Column]) -> None:
        self.show_table([each.heading for each in columns], [list(map(show_cell, row)) for row in rows_of(columns)])

    def show_table(self, headings: Sequence[str], rows: list[list[str]]) -> None:
        self.show_rows([])
        self.set_columns([(heading, explanation_of(heading)) for heading in headings])
        self.show_rows(rows)

    def show_rows(self, rows: list[list[str]]) -> None:
        if rows == self.rows:
            return
        self.rows = rows
        self.setRowCount(len(rows))
        for row, texts in enumerate(rows):
            for column, text in enumerate(texts):
                if (item := self.item(row, column)) is None:
                    self.setItem(row, column, item := self._item(column))
                item.setText(text)
        self._fit_height()
        self.setVisible(bool(rows))

    def explain_rows(self, explanations: Sequence[str]) -> None:
        """Gives the name of each row a tooltip."""
        for row, explanation in enumerate(explanations):
            if item := self.item(row, 0):
                item.setToolTip(tooltip(explanation))

    def _fit_height(self) -> None:
        rows = self.rowCount()
        # Half a row shows that there are more.
        shown = rows if self._most_rows is None else min(rows, self._most_rows + 0.5)
        height = self.horizontalHeader().sizeHint().height() + shown * self.verticalHeader().defaultSectionSize()
        if self.horizontalScrollBar().maximum() > 0:
            height += self.horizontalScrollBar().sizeHint().height()
        self.setFixedHeight(round(height) + 2 * self.frameWidth())

    @staticmethod
    def _item(column: int) -> QTableWidgetItem:
        item = QTableWidgetItem()
        side = Qt.AlignmentFlag.AlignRight if column else Qt.AlignmentFlag.AlignLeft
        item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
        return item
