"""The ranked table of regions, which can be searched and narrowed."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from engine.data.words import fold
from fracepi_gui.pages.regions.overview import Overview, spans_text
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import OneLine
from fracepi_gui.widgets.layout import column, row
from fracepi_gui.widgets.sheet_view import Rows, SheetView
from fracepi_gui.wording.text import show_count


class Ranking(QWidget):
    """A row for each region. Subtotals follow the ranked places, in italics."""

    opened = Signal(str)  # the label of a region

    def __init__(self, *tools: QWidget) -> None:
        """`tools` stand above the table, after its own."""
        super().__init__()
        self._overview: Overview | None = None
        self._groups: dict[str, set[str]] = {}
        self.search = QLineEdit(placeholderText=self.tr("Search by name or code"), clearButtonEnabled=True)
        self.search.setAccessibleName(self.tr("Search by name or code"))
        self.group = Choice()
        self.group.setMinimumContentsLength(17)
        self.group.setAccessibleName(self.tr("Rows to show"))
        self.rows = SheetView()
        self.rows.setAccessibleName(self.tr("Regions"))
        self.note = OneLine(quiet=True)
        above = row(self.search, self.group, *tools, stretch=self.search, spacing=6)
        self.setLayout(column(above, self.rows, self.note, stretch=self.rows, spacing=4))

        self.search.textChanged.connect(self._narrow)
        self.search.returnPressed.connect(self._open_first)
        self.group.chosen.connect(self._narrow)
        for signal in (self.rows.clicked, self.rows.activated):
            signal.connect(lambda index: self.opened.emit(self.rows.sheet.keys[index.row()]))

    def show_overview(self, overview: Overview | None) -> None:
        """Replaces the rows, and keeps the search, the order and the chosen row."""
        self._overview = overview
        self._offer_groups()
        self.rows.show_only(None)
        self.rows.show_rows(overview.rows if overview else Rows())
        self._narrow()

    def choose(self, label: str) -> None:
        """Selects a region's row, and gives up a search that hides it."""
        if label and label not in self.rows.sheet.keys:
            self.show_all()
        self.rows.choose(label)

    def show_all(self) -> None:
        """Clears the search and the choice of rows."""
        self.group.show_value("")
        self.search.clear()
        self._narrow()

    def _offer_groups(self) -> None:
        overview = self._overview
        places = overview.trends.places if overview else ()
        self._groups = {
            "attention": {region.name for region in places if region.attention != "none"},
            "population": set(overview.trends.without_population if overview else ()),
            "outline": set(overview.without_outline if overview else ()),
            "problem": {region.name for region in places if region.problem},
            "apart": set(overview.rows.looks.apart if overview else ()),
        }
        texts = {
            "attention": self.tr("Attention or watch"),
            "population": self.tr("No population"),
            "outline": self.tr("No outline"),
            "problem": self.tr("No result"),
            "apart": self.tr("Subtotals and others"),
        }
        options = {"": self.tr("All regions")}
        options |= {key: f"{texts[key]} ({show_count(len(names))})" for key, names in self._groups.items() if names}
        if not self.group.view().isVisible():  # rows that come in must not close the list
            chosen = self.group.value
            self.group.offer(options)
            self.group.show_value(chosen if chosen in options else "")

    def _narrow(self) -> None:
        overview = self._overview
        if overview is None:
            self.note.show_text("")
            return
        wanted = fold(self.search.text()).split()
        group = self._groups.get(self.group.value)

        def keeps(label: str) -> bool:
            return (group is None or label in group) and all(word in overview.words[label] for word in wanted)

        self.rows.show_only(keeps if wanted or group is not None else None)
        is_empty = overview.words and not self.rows.sheet.rows
        self.note.show_text(self.tr("No region matches.") if is_empty else spans_text(overview.trends))

    def _open_first(self) -> None:
        if self.rows.sheet.keys:
            self.opened.emit(self.rows.sheet.keys[0])
            self.rows.setFocus(Qt.FocusReason.OtherFocusReason)
