"""Thousands of rows of results, sorted by a click on a heading."""

from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QAbstractItemView, QTableView

from engine.data.words import fold
from engine.results.sheet import Cell, Column, rows_of
from fracepi_gui.wording.headings import explanation_of, show_cell
from fracepi_gui.wording.text import tooltip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_WIDEST = 260
_NARROWEST_TEXT = 100


class _Sheet(QAbstractTableModel):
    headings: Sequence[str] = ()
    rows: Sequence[tuple[Cell, ...]] = ()
    spellings: Mapping[int, Callable[[float], str]] = MappingProxyType({})

    def rowCount(self, _: Index | None = None) -> int:
        return len(self.rows)

    def columnCount(self, _: Index | None = None) -> int:
        return len(self.headings)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        cell = self.rows[index.row()][index.column()]
        if role == Role.TextAlignmentRole and not isinstance(cell, str):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role not in (Role.DisplayRole, Role.ToolTipRole):
            return None
        if role == Role.ToolTipRole:
            return tooltip(cell) if isinstance(cell, str) else None
        if isinstance(cell, float | int) and index.column() in self.spellings:
            return self.spellings[index.column()](cell)
        return show_cell(cell)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role == Role.TextAlignmentRole:
            is_text = any(isinstance(row[section], str) for row in self.rows[:1] if section < len(row))
            return (
                Qt.AlignmentFlag.AlignLeft if is_text else Qt.AlignmentFlag.AlignRight
            ) | Qt.AlignmentFlag.AlignVCenter
        if orientation == Qt.Orientation.Horizontal and role in (Role.DisplayRole, Role.ToolTipRole):
            return (
                self.headings[section] if role == Role.DisplayRole else tooltip(explanation_of(self.headings[section]))
            )
        return None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        """Empty cells stay last either way."""

        def key(row: tuple[Any, ...]) -> Any:
            return fold(row[column]) if isinstance(row[column], str) else row[column]

        if 0 <= column < len(self.headings):
            filled = [row for row in self.rows if row[column] is not None]
            filled.sort(key=key, reverse=order == Qt.SortOrder.DescendingOrder)
            self.show(self.headings, filled + [row for row in self.rows if row[column] is None])

    def show(self, headings: Sequence[str], rows: Sequence[tuple[Cell, ...]]) -> None:
        self.beginResetModel()
        self.headings = headings
        self.rows = rows
        self.endResetModel()


class SheetView(QTableView):
    """A long table of results, of which one row is chosen."""

    def __init__(self) -> None:
        super().__init__(sortingEnabled=True, wordWrap=False)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self.sheet = _Sheet(self)
        self.setModel(self.sheet)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setResizeContentsPrecision(40)
        self.horizontalHeader().setHighlightSections(False)

    def show_columns(
        self, columns: Sequence[Column], spellings: Mapping[int, Callable[[float], str]] | None = None
    ) -> None:
        """`spellings` write the numbers of some columns, by their place. Sorting goes by the numbers themselves."""
        self.sheet.spellings = spellings or {}
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.sheet.show([column.heading for column in columns], list(rows_of(columns)))
        self.resizeColumnsToContents()
        for index in range(len(columns)):
            self.setColumnWidth(index, min(self.columnWidth(index), _WIDEST))
        # A last column of remarks takes the room that is left, and has its whole text as a tooltip.
        ends_in_text = bool(columns) and any(isinstance(cell, str) for cell in columns[-1].cells)
        if ends_in_text:
            self.setColumnWidth(len(columns) - 1, _NARROWEST_TEXT)
        self.horizontalHeader().setStretchLastSection(ends_in_text)
