"""Thousands of rows of results, sorted by a click on a heading."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from heapq import nlargest
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont
from PySide6.QtWidgets import QAbstractItemView, QTableView, QWidget

from engine.data.words import fold
from engine.results.sheet import Cell, rows_of
from fracepi_gui.widgets.colours import colours
from fracepi_gui.wording.headings import explanation_of, show_cell
from fracepi_gui.wording.text import tooltip

if TYPE_CHECKING:
    from pandas import DataFrame

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_WIDEST = 260
_NARROWEST_TEXT = 100
_PADDING = 14
_MEASURED = 5  # cells of a column


@dataclass(frozen=True)
class Looks:
    """How a sheet is shown. Columns are known by their place."""

    spellings: Mapping[int, Callable[[float], str]] = field(default_factory=dict)  # sorting goes by the numbers
    explanations: Mapping[int, str] = field(default_factory=dict)  # of headings that have no standard one
    orders: Mapping[int, Sequence[str]] = field(default_factory=dict)  # of words that are not sorted by the alphabet
    tones: Mapping[str, str] = field(default_factory=dict)  # "alarm", "calm" or "quiet", by a word of those columns
    widest: Mapping[int, int] = field(default_factory=dict)
    keys: Sequence[str] = ()  # by which each row is known; else by its first cell
    apart: frozenset[str] = frozenset()  # the keys of rows such as subtotals, which are in italics and stay last


class Rows:
    """A sheet made ready to show. For thousands of rows that takes a while, so a worker may do it."""

    def __init__(self, sheet: "DataFrame | None" = None, looks: Looks | None = None) -> None:
        self.looks = looks or Looks()
        self.headings = [] if sheet is None else list(sheet.columns)
        rows = [] if sheet is None else list(rows_of(sheet))
        self.entries = list(zip(self.looks.keys or [str(row[0]) for row in rows], rows, strict=True))
        columns = [{row[place] for row in rows} - {None} for place in range(len(self.headings))]
        self.text_columns = frozenset(
            place for place, cells in enumerate(columns) if any(isinstance(cell, str) for cell in cells)
        )
        self.widest_cells = [_widest_among(cells, place in self.text_columns) for place, cells in enumerate(columns)]


def _widest_among(cells: set[Any], is_text: bool) -> list[Cell]:
    if is_text:
        return nlargest(_MEASURED, cells, key=lambda cell: len(str(cell)))
    ordered = sorted(cells)
    return ordered[:: max(1, len(ordered) // _MEASURED)] + ordered[-1:]


class _Sheet(QAbstractTableModel):
    headings: Sequence[str] = ()
    rows: Sequence[tuple[Cell, ...]] = ()  # those on show, in their order
    keys: Sequence[str] = ()
    looks = Looks()
    entries: Sequence[tuple[str, tuple[Cell, ...]]] = ()  # every row under its key, as they were given
    keeps: Callable[[str], bool] | None = None
    order = (-1, Qt.SortOrder.AscendingOrder)
    text_columns: frozenset[int] = frozenset()

    def rowCount(self, _: Index | None = None) -> int:
        return len(self.rows)

    def columnCount(self, _: Index | None = None) -> int:
        return len(self.headings)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        column = index.column()
        cell = self.rows[index.row()][column]
        if role == Role.DisplayRole:
            return self.text_of(cell, column)
        if role == Role.TextAlignmentRole:
            return self._alignment(column)
        if role == Role.ToolTipRole and isinstance(cell, str):
            return tooltip(cell)
        if role == Role.FontRole and self.keys[index.row()] in self.looks.apart:
            italic = QFont()
            italic.setItalic(True)
            return italic
        if role == Role.ForegroundRole and column in self.looks.orders and cell in self.looks.tones:
            return QColor(getattr(colours(), self.looks.tones[str(cell)]))
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.headings):
            return None
        if role == Role.TextAlignmentRole:
            return self._alignment(section)
        if role == Role.ToolTipRole:
            return tooltip(self.looks.explanations.get(section) or explanation_of(self.headings[section]))
        return self.headings[section] if role == Role.DisplayRole else None

    def text_of(self, cell: Cell, column: int) -> str:
        spelling = self.looks.spellings.get(column)
        return spelling(cell) if spelling and isinstance(cell, float | int) else show_cell(cell)

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignLeft if column in self.text_columns else Qt.AlignmentFlag.AlignRight
        return side | Qt.AlignmentFlag.AlignVCenter

    def arrange(self, headings: Sequence[str], looks: Looks) -> None:
        """Filters and sorts the rows. Empty cells stay last either way, and after them the rows that stand apart."""
        entries = [entry for entry in self.entries if self.keeps is None or self.keeps(entry[0])]
        column, direction = self.order
        if 0 <= column < len(headings):
            places = {word: place for place, word in enumerate(looks.orders.get(column, ()))}

            def key(entry: tuple[str, tuple[Any, ...]]) -> Any:
                cell = entry[1][column]
                return (places.get(cell, len(places)), fold(cell)) if isinstance(cell, str) else cell

            filled = [entry for entry in entries if entry[1][column] not in (None, "")]
            filled.sort(key=key, reverse=direction == Qt.SortOrder.DescendingOrder)
            entries = filled + [entry for entry in entries if entry[1][column] in (None, "")]
        entries.sort(key=lambda entry: entry[0] in looks.apart)
        self.beginResetModel()
        self.headings = headings
        self.looks = looks
        self.keys = [key for key, _ in entries]
        self.rows = [row for _, row in entries]
        self.endResetModel()


class SheetView(QTableView):
    """A long table of results, of which one row is chosen. Its order and that choice outlast new rows."""

    chosen = Signal(str)  # the key of the row that the user has moved to

    def __init__(self) -> None:
        super().__init__(wordWrap=False)
        self.key = ""  # of the chosen row, even while a filter hides it
        self._is_arranging = False
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setCornerWidget(QWidget())
        self.setAlternatingRowColors(True)
        self.sheet = _Sheet(self)
        self.setModel(self.sheet)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSortIndicator(*self.sheet.order)
        header.setSortIndicatorClearable(True)
        self.setSortingEnabled(True)
        header.sortIndicatorChanged.connect(self._sort)
        self.selectionModel().selectionChanged.connect(self._follow_selection)

    def show_rows(self, rows: Rows) -> None:
        """Replaces the rows. Under other headings than before, they come in the order given."""
        is_new = rows.headings != self.sheet.headings
        self.sheet.entries = rows.entries
        self.sheet.text_columns = rows.text_columns
        widths = [] if is_new else list(map(self.columnWidth, range(len(rows.headings))))
        if is_new:
            self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self._arrange(rows.headings, rows.looks)
        self._fit_widths(rows, widths)

    def show_only(self, keeps: Callable[[str], bool] | None) -> None:
        """Hides the rows whose key it turns down."""
        if keeps is not None or self.sheet.keeps is not None:
            self.sheet.keeps = keeps
            self._arrange(self.sheet.headings, self.sheet.looks)

    def choose(self, key: str) -> None:
        """Selects a row and scrolls to it, without reporting it as chosen."""
        self.key = key
        self._select()
        if key in self.sheet.keys:
            across = self.horizontalScrollBar().value()
            self.scrollTo(self.currentIndex())
            self.horizontalScrollBar().setValue(across)

    def _sort(self, column: int, direction: Qt.SortOrder) -> None:
        self.sheet.order = column, direction
        self._arrange(self.sheet.headings, self.sheet.looks)
        self.scrollToTop()

    def _arrange(self, headings: Sequence[str], looks: Looks) -> None:
        bars = self.horizontalScrollBar(), self.verticalScrollBar()
        scrolled = [bar.value() for bar in bars]
        self.sheet.arrange(headings, looks)
        self._select()
        self.updateGeometries()
        for bar, value in zip(bars, scrolled, strict=True):
            bar.setValue(value)

    def _select(self) -> None:
        self._is_arranging = True
        self.setAutoScroll(False)
        if self.key in self.sheet.keys:
            self.selectRow(self.sheet.keys.index(self.key))
        else:
            self.clearSelection()
        self.setAutoScroll(True)
        self._is_arranging = False

    def _follow_selection(self) -> None:
        rows = self.selectionModel().selectedRows()
        if rows and not self._is_arranging:
            self.key = self.sheet.keys[rows[0].row()]
            self.chosen.emit(self.key)

    def _fit_widths(self, rows: Rows, before: Sequence[int]) -> None:
        """No column narrows while rows come in, or the table would shake."""
        last = len(self.sheet.headings) - 1
        # A last column of remarks takes the room that is left, and has its whole text as a tooltip.
        ends_in_text = last in self.sheet.text_columns
        header = self.horizontalHeader()
        header.setSortIndicatorShown(False)  # or each heading would keep room for the arrow
        for index in range(last + 1):
            texts = [self.sheet.text_of(cell, index) for cell in rows.widest_cells[index]]
            widest = max(map(self.fontMetrics().horizontalAdvance, texts), default=0) + _PADDING
            needed = max(header.sectionSizeHint(index), widest)
            needed = min(needed, self.sheet.looks.widest.get(index, _WIDEST))
            if index == last and ends_in_text:
                needed = min(needed, max(_NARROWEST_TEXT, header.sectionSizeHint(index)))
            self.setColumnWidth(index, max(needed, before[index] if before and index < last else 0))
        header.setSortIndicatorShown(True)
        header.setStretchLastSection(ends_in_text)
