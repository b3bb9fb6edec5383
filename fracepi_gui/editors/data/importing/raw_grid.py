"""The top of a file as it is, with the parts that were recognised tinted."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTableView

from fracepi_gui.editors.data.importing.attempt import Attempt
from fracepi_gui.plot.figure import PALETTE

Index = QModelIndex | QPersistentModelIndex
_LONGEST_CELL = 200


def _tint(colour: str, alpha: int = 60) -> QColor:
    tint = QColor(colour)
    tint.setAlpha(alpha)
    return tint


class _Cells(QAbstractTableModel):
    def __init__(self, view: QTableView) -> None:
        super().__init__(view)
        self.attempt = Attempt()
        self.times: set[int] = set()
        self.values: set[int] = set()
        self.width = 0

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.attempt.rows)

    def columnCount(self, parent: Index | None = None) -> int:
        return self.width

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        row, column, outline = self.attempt.rows[index.row()], index.column(), self.attempt.outline
        if role == Qt.ItemDataRole.DisplayRole:
            return " ".join(row[column][:_LONGEST_CELL].split()) if column < len(row) else None
        if role != Qt.ItemDataRole.BackgroundRole or outline is None or index.row() < outline.header:
            return None
        if column in self.times and (index.row() == outline.header) == outline.wide:
            return _tint(PALETTE[5])
        if index.row() == outline.header:
            return _tint("gray", 70)
        return _tint(PALETTE[4], 45) if column in self.values else None


class RawGrid(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self.cells = _Cells(self)
        self.setModel(self.cells)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setAccessibleName(self.tr("The file's cells"))
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().hide()
        self.horizontalHeader().setMaximumSectionSize(170)
        self.horizontalHeader().setResizeContentsPrecision(40)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)

    def show_attempt(self, attempt: Attempt) -> None:
        cells, outline, recipe = self.cells, attempt.outline, attempt.reading.recipe if attempt.reading else None
        is_new = attempt.rows is not cells.attempt.rows
        tinted_before = cells.times, cells.values
        if is_new:
            cells.beginResetModel()
        cells.attempt, cells.width = attempt, max(map(len, attempt.rows), default=0)
        cells.times = cells.values = set(outline.across) if outline else set()
        if outline and recipe and not outline.wide:
            cells.times, cells.values = (
                {i for i, name in enumerate(outline.headings) if name == chosen}
                for chosen in (recipe.date, recipe.value)
            )
        if is_new:
            cells.endResetModel()
            for column in range(min(cells.width, 80)):
                self.resizeColumnToContents(column)
        self.clearSpans()
        for row in range(outline.header if outline else 0):  # a title is read across the empty cells beside it
            if cells.width > 1 and not any(attempt.rows[row][1:]):
                self.setSpan(row, 0, 1, cells.width)
        self.horizontalHeader().setStretchLastSection(cells.width < 4)
        if (cells.times, cells.values) != tinted_before:
            self.updateGeometries()
            for columns in filter(None, (cells.values, cells.times)):
                self.scrollTo(cells.index(max(outline.header, 0) if outline else 0, min(columns)))
        self.viewport().update()
