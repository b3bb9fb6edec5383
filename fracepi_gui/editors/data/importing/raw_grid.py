"""The top of a file as it is, with the parts that were recognised tinted."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTableView

from engine.data.years import without_years, year_of_title
from fracepi_gui.editors.data.importing.attempt import Attempt
from fracepi_gui.widgets.colours import colours

Index = QModelIndex | QPersistentModelIndex
_LONGEST_CELL = 200
_MOST_SIZED_COLUMNS = 80
_TINT = 55  # of 255


def _tint(colour: str) -> QColor:
    tint = QColor(colour)
    tint.setAlpha(_TINT)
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
        row = self.attempt.rows[index.row()]
        column = index.column()
        outline = self.attempt.outline
        if role == Qt.ItemDataRole.DisplayRole:
            return " ".join(row[column][:_LONGEST_CELL].split()) if column < len(row) else None
        if role != Qt.ItemDataRole.BackgroundRole or outline is None or index.row() < outline.header:
            return None
        if column in self.times and (index.row() == outline.header) == outline.wide:
            return _tint(colours().accent)
        if index.row() == outline.header:
            return _tint(colours().quiet)
        return _tint(colours().caution) if column in self.values else None


class RawGrid(QTableView):
    """Shows the first rows of a file, so that the user can check what was taken for the times and the counts."""

    def __init__(self) -> None:
        super().__init__()
        self.cells = _Cells(self)
        self.setModel(self.cells)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setAccessibleName(self.tr("The file's cells"))
        self.horizontalHeader().hide()
        self.horizontalHeader().setMaximumSectionSize(170)
        self.horizontalHeader().setResizeContentsPrecision(40)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)

    def show_attempt(self, attempt: Attempt) -> None:
        """Shows the attempt's rows, and scrolls to its columns if those have changed."""
        cells = self.cells
        header = attempt.outline.header if attempt.outline else 0
        tinted_before = cells.times, cells.values
        has_new_rows = attempt.rows is not cells.attempt.rows
        if has_new_rows:
            cells.beginResetModel()
        cells.attempt = attempt
        cells.width = max(map(len, attempt.rows), default=0)
        cells.times, cells.values = _columns_read(attempt)
        if has_new_rows:
            cells.endResetModel()
            for column in range(min(cells.width, _MOST_SIZED_COLUMNS)):
                self.resizeColumnToContents(column)
        self.clearSpans()
        for row in range(header):  # a title is read across the empty cells beside it
            if cells.width > 1 and not any(attempt.rows[row][1:]):
                self.setSpan(row, 0, 1, cells.width)
        self.horizontalHeader().setStretchLastSection(cells.width < 4)
        if (cells.times, cells.values) != tinted_before:
            self.updateGeometries()
            for columns in filter(None, (cells.values, cells.times)):
                self.scrollTo(cells.index(max(header, 0), min(columns)))
        self.viewport().update()


def _columns_read(attempt: Attempt) -> tuple[set[int], set[int]]:
    """The columns of the times and of the counts. They are the same where the times run across."""
    outline = attempt.outline
    if outline is None:
        return set(), set()
    if outline.wide or attempt.reading is None:
        return set(outline.across), set(outline.across)
    recipe = attempt.reading.recipe
    times = {index for index, name in enumerate(outline.headings) if name == recipe.date}
    values = {index for index, name in enumerate(outline.headings) if name == recipe.value}
    if recipe.value not in outline.headings and not recipe.count:  # a column for each year
        wanted = recipe.value or ""
        values = {
            index
            for index, name in enumerate(outline.headings)
            if year_of_title(name) and without_years(name) == wanted
        }
    return times, values
