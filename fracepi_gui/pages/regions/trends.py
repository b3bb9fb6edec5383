"""The regions ranked by how they are growing."""

from datetime import date
from pathlib import Path

from PySide6.QtWidgets import QLabel, QProgressBar, QPushButton

from engine.data.timeline import Moment
from engine.results.sheet import Column
from engine.situation.region_report import RegionTrends, region_trends_sheet
from engine.store.analyses import REGION_TRENDS
from engine.store.analysis import Options
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.state import preferences
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.labels import OneLine
from fracepi_gui.widgets.layout import column, row
from fracepi_gui.widgets.sheet_view import SheetView
from fracepi_gui.wording.cells import show_percent
from fracepi_gui.wording.text import message_text, show_count, show_date, show_moment


class TrendsView(View):
    """A row for each region, with its trend and the next four periods. A region can be opened as a project."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.chosen: Options | None = None  # None leaves the file and its column to be guessed
        self.file = QPushButton(self.tr("Another file…"))
        self.by = Choice()
        self.by.setMinimumContentsLength(16)
        self.by.setAccessibleName(self.tr("Regions by"))
        self.open = QPushButton(self.tr("Open this region"))
        self.export = QPushButton(self.tr("Export the table…"))
        self.bar = QProgressBar(maximum=100)
        self.rows = SheetView()
        self.rows.setAccessibleName(self.tr("Regions"))
        self._by_label = QLabel(self.tr("Regions by"))
        self._source = OneLine(quiet=True)
        tools = row(self._by_label, self.by, self.file, self._source, self.open, self.export, stretch=self._source)
        layout = column(tools, self.bar, self.rows, stretch=self.rows)
        layout.addStretch()
        self.setLayout(layout)

        self.file.clicked.connect(self._choose_file)
        self.by.chosen.connect(self._choose_column)
        self.open.clicked.connect(self._open_region)
        self.rows.activated.connect(self._open_region)
        self.export.clicked.connect(self.export_table)
        self.document.replaced.connect(self._forget_choices)
        workspace.pool.changed.connect(self._show_progress)

    def wants(self) -> Wants:
        return {REGION_TRENDS: self.chosen} if self.project.data else {}

    def refresh(self) -> None:
        trends = self.store.latest(REGION_TRENDS)
        is_fresh = self.store.fresh(REGION_TRENDS, self.chosen) is not None
        self.bar.setVisible(self.store.is_running(REGION_TRENDS))
        for control in (self.rows, self.open, self.export):
            control.setEnabled(is_fresh)
        for shown in (self.rows, self.open, self.export):
            shown.setVisible(trends is not None)
        for part in (self._by_label, self.by):
            part.setVisible(trends is not None and len(trends.columns) > 1)
        if not self.has_changed("rows", trends):
            return
        self._source.show_text(trends.file.name if trends else "")
        self.by.offer({name: name.replace("_", " ") for name in (trends.column, *trends.columns)} if trends else {})
        self.by.show_value(trends and trends.column)
        self._show_rows(trends)

    def export_table(self) -> None:
        """Writes the table as a CSV file."""
        if trends := self.store.fresh(REGION_TRENDS, self.chosen):
            headings = {key: text.replace("\n", " ") for key, text in self._headings(trends).items()}
            headings["probability"] = self.tr("Chance of that trend (if unclear, of a rise)")
            columns = region_trends_sheet(trends, headings.__getitem__, message_text)
            self.workspace.exporter.export_table(self.tr("regions"), lambda _: columns)

    def _show_rows(self, trends: RegionTrends | None) -> None:
        if trends is None:
            self.rows.show_columns(())
            return
        columns: list[Column] = region_trends_sheet(trends, self._headings(trends).__getitem__, message_text)
        # Where no trend is called, the sheet has the chance of a rise, which this heading would misname.
        chances = zip(columns[2].cells, trends.regions, strict=True)
        called = [None if region.direction == "unclear" else chance for chance, region in chances]
        columns[2] = columns[2]._replace(cells=called)
        if not any(columns[-1].cells):
            columns.pop()
        spellings = {2: self._percent, 3: self._change, **dict.fromkeys((4, 5, 6, 7), show_count)}
        self.rows.show_columns(columns, spellings)
        self.rows.selectRow(0)

    def _headings(self, trends: RegionTrends) -> dict[str, str]:
        latest = self.tr("Last four periods")
        expected = self.tr("Next four, expected")
        if trends.latest_span and trends.expected_span:
            latest = self._span(self.tr("Latest"), trends.latest_span, trends.is_prevalence)
            expected = self._span(self.tr("Expected"), trends.expected_span, trends.is_prevalence)
        return {
            "region": self.tr("Region"),
            "trend": self.tr("Trend"),
            "probability": self.tr("Chance of\nthat trend"),
            "change": self.tr("Recent\nchange"),
            "latest": latest,
            "expected": expected,
            "lower_95": self.tr("95% from"),
            "upper_95": self.tr("95% to"),
            "remarks": self.tr("Problem"),
        }

    def _span(self, what: str, span: tuple[Moment, Moment], is_at_a_time: bool) -> str:
        first, last = span
        if is_at_a_time:
            return f"{what}\n{show_moment(last)}"
        start = show_date(first, "d MMM") if isinstance(first, date) else show_moment(first)
        return f"{what}\n{start} – {show_moment(last)}"

    def _percent(self, share: float) -> str:
        return show_percent(min(share, 0.99))

    def _change(self, share: float) -> str:
        if round(100 * share) == 0:
            return show_percent(0.0)
        sign = "−" if share < 0 else "+"
        return sign + show_percent(abs(share))

    def _choose_file(self) -> None:
        path = dialogs.file_to_open(self, self.tr("Choose a table"), preferences.last_folder(), dialogs.table_kinds())
        if path:
            self._choose(path, None)

    def _choose_column(self, name: str) -> None:
        if trends := self.store.latest(REGION_TRENDS):
            self._choose(trends.file, name)

    def _choose(self, file: Path, by: str | None) -> None:
        self.chosen = {"file": file, "column": by}
        self.store.retry()

    def _forget_choices(self) -> None:
        self.chosen = None

    def _open_region(self) -> None:
        index = self.rows.currentIndex()
        if index.isValid() and self.rows.isEnabled():
            self.workspace.carry_out("open-region", str(self.rows.sheet.rows[index.row()][0]))

    def _show_progress(self) -> None:
        if self.bar.isVisible():
            self.bar.setValue(round(100 * (self.store.fraction(REGION_TRENDS) or 0)))
