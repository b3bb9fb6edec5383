"""The Situation page: the week's answer, its key figures and its figure."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QPushButton

from engine.answers.situation import situation_answer, situation_figures
from engine.situation.report import Situation
from engine.store.analyses import SITUATION
from fracepi_gui.pages.common.page import Lack, Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.situation.rt import RtView
from fracepi_gui.pages.situation.settings import SituationSettings
from fracepi_gui.pages.situation.views import CountsView, DetailsView, SeasonView
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.key_figures import KeyFigures
from fracepi_gui.widgets.layout import card, column, row, scrolling
from fracepi_gui.widgets.tabs import Tabs
from fracepi_gui.widgets.theme import set_role

_SETTINGS_WIDTH = 320


class SituationPage(Page):
    """Says whether cases are rising, how many are coming and whether that is unusual."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.figures = KeyFigures()
        self.tabs = Tabs()
        self.tabs.add("counts", self.tr("Counts and forecast"), lambda: CountsView(workspace))
        self.tabs.add("rt", self.tr("Rt"), lambda: RtView(workspace))
        self.tabs.add("season", self.tr("The year's model"), lambda: SeasonView(workspace))
        self.tabs.add("details", self.tr("Table and details"), lambda: DetailsView(workspace))

        self.settings = SituationSettings(self.document)
        self._settings_area = scrolling(self.settings)
        self._drawer = card(self._settings_area)
        self._drawer.setFixedWidth(_SETTINGS_WIDTH)
        self._drawer.hide()
        self.show_settings = QPushButton(self.tr("Disease, population and delays"))
        self.show_settings.setCheckable(True)
        set_role(self.show_settings, "link")
        self.show_settings.toggled.connect(self._drawer.setVisible)
        self.tabs.setCornerWidget(self.show_settings, Qt.Corner.TopRightCorner)

        lower = row(self.tabs, self._drawer, stretch=self.tabs, spacing=10)
        self.body.setLayout(column(self.figures, lower, stretch=lower, spacing=6))
        self.document.replaced.connect(self._start_afresh)

    def lack(self) -> Lack | None:
        return self.lack_of_counts(self.tr("Open a file of counts to see whether cases are rising."))

    def analyses(self) -> Wants:
        return {SITUATION: None}

    def show_results(self) -> None:
        project = self.project
        if self.has_changed("settings", project.data, project.disease, project.surveillance):
            self.settings.refresh()
        situation = self.store.latest(SITUATION)
        error = self.store.error(SITUATION)
        if situation is None:
            self.figures.show_figures(())
            self.show_waiting(self.tr("Working out the situation…"), error)
            return
        self._show_situation(situation, self.state_of(SITUATION))
        if error:
            self.show_error(error)
        else:
            self.show_warnings(situation.warnings)

    def reveal(self, action: str, subject: str) -> None:
        self.show_settings.setChecked(True)
        control = self.settings.reveal(action)
        QTimer.singleShot(0, self, lambda: self._settings_area.ensureWidgetVisible(control))

    def _show_situation(self, situation: Situation, state: str) -> None:
        self.answer.show_answer(situation_answer(situation), state)
        self.figures.show_figures(situation_figures(situation), stale=bool(state))
        self.tabs.offer("rt", any(data.series.kind != "prevalence" for data in self.project.data))
        self.tabs.offer("season", situation.season is not None)

    def _start_afresh(self) -> None:
        self.tabs.setCurrentIndex(0)
        self.show_settings.setChecked(False)
