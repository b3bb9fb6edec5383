"""The regions on a map and in a ranking, side by side."""

from functools import partial

from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QMenu, QProgressBar, QPushButton

from engine.cancel import Cancelled
from engine.situation.region_report import RegionTrends
from engine.store.analyses import REGION_TRENDS
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.regions.detail import RegionDetail
from fracepi_gui.pages.regions.map_card import MapCard
from fracepi_gui.pages.regions.overview import Overview, exported_sheet, overview_of
from fracepi_gui.pages.regions.ranking import Ranking
from fracepi_gui.pages.regions.sources import RegionSources
from fracepi_gui.state.jobs import Job, LatestOnlyQueue
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import column, columns, holder, row
from fracepi_gui.widgets.link import link
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import show_count

_WIDTHS = 440, 690  # of the map and of the table
_BAR_WIDTH = 200


class TrendsView(View):
    """Shows the regions as they finish. The map and the table share their selection, and a click opens a region."""

    def __init__(self, workspace: Workspace, sources: RegionSources) -> None:
        super().__init__(workspace)
        self.overview: Overview | None = None
        self._sources = sources
        self._overviews = LatestOnlyQueue(workspace.pool)
        self._is_preparing = False
        self._was_stale = False
        self.files = QPushButton(self.tr("Files"))
        self.files.setMenu(QMenu(self.files))
        self.another_file = QPushButton(self.tr("Another file…"))
        self.map = MapCard(workspace, self.export_table)
        self.ranking = Ranking(self.files)
        self.rows = self.ranking.rows
        self.detail = RegionDetail(workspace)
        self.bar = QProgressBar(maximum=100)
        self.progress = QLabel()
        self.stop = link("")
        self.add_populations = QPushButton(self.tr("Add populations…"))
        self._lay_out()

        self.files.menu().aboutToShow.connect(self._fill_menu)
        self.another_file.clicked.connect(sources.choose_counts)
        self.add_populations.clicked.connect(sources.choose_populations)
        self.map.outlines_wanted.connect(sources.choose_outlines)
        self.map.canvas.clicked.connect(self.open_region)
        self.ranking.opened.connect(self.open_region)
        self.rows.chosen.connect(self._follow_row)
        self.detail.closed.connect(self._close_region)
        self.stop.clicked.connect(self._stop_or_go_on)
        self.document.replaced.connect(self._start_afresh)
        workspace.pool.changed.connect(self._show_progress)

    def _lay_out(self) -> None:
        self.invitation = QFrame()
        set_role(self.invitation, "caveat")
        text = self.tr(
            "Add the populations to compare regions by incidence. IBGE's workbook of estimates works as it is "
            "published, and is remembered. You can drop it here."
        )
        words = QHBoxLayout(self.invitation)
        words.setContentsMargins(14, 4, 6, 4)
        words.addWidget(Paragraph(text), 1)
        words.addWidget(self.add_populations)
        self.bar.setFixedWidth(_BAR_WIDTH)
        self.running = holder(row(self.progress, self.bar, self.stop, stretch=self.progress))  # the page places it
        self._no_regions = holder(row(self.another_file))
        self._right = column(self.ranking, self.detail, stretch=self.ranking, spacing=6)
        self._right.setStretchFactor(self.ranking, 2)
        self._right.setStretchFactor(self.detail, 3)
        self._both = columns("regions", dict(zip((self.map, holder(self._right)), _WIDTHS, strict=True)))
        self._both.setStretchFactor(0, 1)
        layout = column(self._no_regions, self.invitation, self._both, stretch=self._both, spacing=6)
        layout.addStretch()
        self.setLayout(layout)

    @property
    def trends(self) -> RegionTrends | None:
        """The regions of the run under way or stopped, and else of the last one."""
        return self.store.partial(REGION_TRENDS) or self.store.latest(REGION_TRENDS)

    @property
    def state(self) -> str:
        """The mark beside a result that no longer holds."""
        return "" if self.store.partial(REGION_TRENDS) else self.state_of(REGION_TRENDS)

    @property
    def lacks_populations(self) -> bool:
        """Whether most regions have none, so that the page asks for them."""
        trends = self.overview.trends if self.overview else None
        return trends is not None and 2 * len(trends.without_population) > len(trends.places)

    def wants(self) -> Wants:
        return {REGION_TRENDS: None} if self.project.data else {}

    def refresh(self) -> None:
        trends = self.trends
        is_stale = bool(self.state)
        self._prepare(trends)
        overview = self.overview
        # A stale overview stays so until the new result's has taken its place.
        is_old = is_stale or (overview is not None and overview.trends is not trends and self._was_stale)
        self._was_stale = is_old
        self._show_run(trends)
        self._both.setVisible(overview is not None)
        self.invitation.setVisible(self.lacks_populations and not is_old)
        self.rows.setEnabled(not is_old)
        if is_old:
            self.detail.clear()
        if self.has_changed("map", overview, is_old):
            self.map.show_overview(overview, stale=is_old)
        if self.has_changed("rows", overview):
            self.ranking.show_overview(overview)

    def open_region(self, label: str) -> None:
        """Selects a region on the map and in the table, and shows its own situation under the table."""
        overview = self.overview
        if overview is None or not self.rows.isEnabled():
            return
        self.detail.show_region(overview.trends, label, overview.names[label])
        self._right.activate()  # so that the table scrolls to the row within the room that it has left
        self.ranking.choose(label)
        self.map.canvas.choose(label)

    def export_table(self) -> None:
        """Writes every column of the table as a CSV file."""
        if trends := self.store.fresh(REGION_TRENDS):
            self.workspace.exporter.export_table(self.tr("regions"), lambda _: exported_sheet(trends))
        else:
            text = self.tr("The table is not complete, or is out of date. Let it finish first.")
            dialogs.tell(self.window(), self.tr("Nothing was exported"), text)

    def _prepare(self, trends: RegionTrends | None) -> None:
        """One is finished before the next is begun, or rows that come in quickly would never be shown."""
        settings = self.project.regions
        if self._is_preparing or not self.has_changed("overview", trends, settings.outlines, settings.outline_key):
            return
        if trends is None:
            self.overview = None
            return
        self._is_preparing = True
        work = partial(overview_of, trends, settings)
        self._overviews.submit(Job(lambda job: work(job.cancel), self._take_overview, self._fail))

    def _take_overview(self, overview: Overview) -> None:
        self._is_preparing = False
        self.overview = overview
        self.store.changed.emit()  # the page's warnings depend on it too

    def _fail(self, error: Exception) -> None:
        self._is_preparing = False
        self.workspace.exporter.explain(self.tr("The regions could not be shown"), error)

    def _start_afresh(self) -> None:
        """A region that was opened as a project brings its ranking along, which stays as it was."""
        self.detail.clear()
        if self.overview and self.overview.trends is self.document.opened_with.latest(REGION_TRENDS):
            return
        self._overviews.clear()
        self._is_preparing = False
        self.has_changed("overview")
        self.overview = None
        self.ranking.show_all()
        self.ranking.choose("")
        self.map.start_afresh()

    def _follow_row(self, label: str) -> None:
        if self.detail.label:
            self.open_region(label)
        else:
            self.map.canvas.choose(label)

    def _close_region(self) -> None:
        self.detail.clear()
        self.rows.setFocus()

    def _show_run(self, trends: RegionTrends | None) -> None:
        error = self.store.error(REGION_TRENDS)
        is_running = self.store.is_running(REGION_TRENDS)
        self.running.setVisible(is_running or isinstance(error, Cancelled))
        self._no_regions.setVisible(self.overview is None and not (error is None or isinstance(error, Cancelled)))
        self.stop.setText(self.tr("Cancel") if is_running else self.tr("Go on"))
        if trends and trends.is_partial:
            text = self.tr("{done} of {total} rows") if is_running else self.tr("Stopped at {done} of {total} rows")
            self.progress.setText(text.format(done=show_count(trends.done), total=show_count(trends.total)))
        else:
            self.progress.setText(self.tr("Reading…") if is_running else self.tr("Stopped"))

    def _show_progress(self) -> None:
        if self.bar.isVisible() and self.store.is_running(REGION_TRENDS):
            self.bar.setValue(round(100 * (self.store.fraction(REGION_TRENDS) or 0)))

    def _stop_or_go_on(self) -> None:
        if self.store.is_running(REGION_TRENDS):
            self.store.cancel(REGION_TRENDS)
        else:
            self.store.run(REGION_TRENDS)

    def _fill_menu(self) -> None:
        menu = self.files.menu()
        menu.clear()
        if self.overview:
            self._sources.fill(menu, self.overview)
