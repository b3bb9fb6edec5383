"""One region's own situation, beside the map. The open project is left as it is."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from engine.answers.situation import situation_answer
from engine.project.document import Project
from engine.project.edits import with_regions
from engine.situation.region_report import RegionTrends
from engine.situation.report import Situation
from engine.store.analyses import SITUATION
from engine.store.analysis import Frontend, Runner
from fracepi_gui.pages.common.result_card import ResultCard
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.figure import Figure
from fracepi_gui.plot.situation import situation_figure
from fracepi_gui.state.jobs import Job, LatestOnlyQueue
from fracepi_gui.widgets.labels import OneLine, Paragraph, scaled
from fracepi_gui.widgets.layout import column, row
from fracepi_gui.widgets.link import link
from fracepi_gui.wording.text import error_text, message_text


class RegionDetail(QWidget):
    """Says and draws what the Situation page would for that region."""

    closed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.label = ""
        self.situation: Situation | None = None
        self._workspace = workspace
        self._runs = LatestOnlyQueue(workspace.pool)
        self.name = OneLine(bold=True)
        self.name.setFont(scaled(self.name.font(), 1.15, self.name.font().weight()))
        self.answer = Paragraph()
        explanation = self.tr("With every page. The map and the ranking stay on the Regions page.")
        self.as_project = link(self.tr("Open as a project"), explanation)
        self.dismiss = link(self.tr("Close"))
        self.card = ResultCard(workspace)
        heading = row(self.name, self.as_project, self.dismiss, stretch=self.name, spacing=4)
        self.setLayout(column(heading, self.answer, self.card, stretch=self.card, spacing=3))
        self.as_project.clicked.connect(lambda: workspace.carry_out("open-region", self.label))
        self.dismiss.clicked.connect(self.closed)
        self.hide()

    def show_region(self, trends: RegionTrends, label: str, name: str) -> None:
        """Works out the region's situation, and shows it when it is ready."""
        if label == self.label:
            return
        self.label = label
        self.situation = None
        self.name.show_text(name)
        self.answer.show_text(self.tr("Working out the situation…"))
        self.card.show_figure(Figure())
        self.show()
        workspace = self._workspace
        work = partial(_situation_of, workspace.document.project, trends, label, workspace.store.frontend)
        self._runs.submit(Job(work, self._show_situation, lambda error: self.answer.show_text(error_text(error))))

    def clear(self) -> None:
        """Hides it, and forgets the region."""
        self._runs.clear()
        self.label = ""
        self.situation = None
        self.hide()

    def _show_situation(self, situation: Situation) -> None:
        self.situation = situation
        answer = situation_answer(situation)
        self.answer.show_text(" ".join(message_text(each) for each in (answer.lead, answer.sentence) if each))
        self.card.reset_zoom()
        self.card.show_figure(situation_figure(situation))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.closed.emit()
        else:
            event.ignore()


def _situation_of(project: Project, trends: RegionTrends, label: str, frontend: Frontend, job: Job) -> Situation:
    from engine.situation.regions import region_project  # on the worker, with SciPy

    project = with_regions(project, populations=trends.populations)  # which may be a remembered table
    own = region_project(project, trends.file, trends.column, label, job.watch)
    return Runner(own, frontend=frontend).result(SITUATION, job.watch)
