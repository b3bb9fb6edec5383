"""The main window: it builds the parts and places them."""

from functools import partial

from PySide6.QtCore import QEvent, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QPaintEvent, QSyntaxHighlighter
from PySide6.QtWidgets import QMainWindow, QSplitter, QTabWidget, QWidget

import resources
from engine.situation.season import has_season_model
from fracepi_gui.editors.model.panel import ModelPanel
from fracepi_gui.editors.parameters.panel import ParameterPanel
from fracepi_gui.editors.parameters.table import ParameterTable
from fracepi_gui.panels.analysis.panel import AnalysisPanel
from fracepi_gui.panels.analysis.summary import SummaryPanel
from fracepi_gui.panels.fit.further import Further
from fracepi_gui.panels.fit.panel import FitPanel
from fracepi_gui.panels.inference.base import InferenceDialog
from fracepi_gui.panels.outlook.tornado import TornadoDialog
from fracepi_gui.panels.plot import PlotPanel
from fracepi_gui.panels.results.checks import ResidualsView, StartsView
from fracepi_gui.panels.results.panel import ResultsPanel
from fracepi_gui.panels.scenarios.panel import ScenarioPanel
from fracepi_gui.panels.scenarios.table import OutcomeTable
from fracepi_gui.panels.series.panel import DataPanel
from fracepi_gui.panels.situation.dialog import SituationDialog
from fracepi_gui.plot.canvas import Canvas
from fracepi_gui.plot.dividers import Dividers
from fracepi_gui.shell.exporting import Exporting
from fracepi_gui.shell.files import Files
from fracepi_gui.shell.menus import Actions
from fracepi_gui.shell.recovery import Recovery
from fracepi_gui.shell.status import StatusBar
from fracepi_gui.shell.welcome import WelcomeDialog
from fracepi_gui.state import preferences
from fracepi_gui.state.analysing import Analysing
from fracepi_gui.state.document import Document
from fracepi_gui.state.fitting import Fitting
from fracepi_gui.state.jobs import JobPool
from fracepi_gui.state.profiling import Profiling
from fracepi_gui.state.projecting import Projecting
from fracepi_gui.state.solving import Solving
from fracepi_gui.widgets.dialogs import dropped_file
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.widgets.layout import scrolling
from fracepi_gui.wording.bundled import example

DATA_STEP, MODEL_STEP, FIT_STEP, SCENARIO_STEP, ANALYSIS_STEP = range(5)
_STEP_WIDTHS = {DATA_STEP: 350, MODEL_STEP: 490, FIT_STEP: 350, SCENARIO_STEP: 350, ANALYSIS_STEP: 400}
_TALLER_TABLE = 60  # pixels


class MainWindow(QMainWindow):
    language_chosen = Signal(str)
    first_painted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._leaving = self._painted = False
        self._widths, self._step = dict(_STEP_WIDTHS), DATA_STEP
        self.pool = JobPool(self)
        self.first_painted.connect(self.pool.release)
        self.document = document = Document(example(resources.FIRST_EXAMPLE), self)
        self.solving, self.fitting = Solving(document, self.pool), Fitting(document, self.pool)
        self.files = Files(self, document, self.pool)
        self.recovery = Recovery(self, document, self.pool)
        self.analysing = Analysing(document, self.pool, self.solving, self.fitting)
        self.profiling = Profiling(self.fitting, self.pool)
        self.projecting = Projecting(document, self.pool)
        self.further = Further(document, self.pool, self.files, self.fitting)
        self.data = DataPanel(document, self.files)
        self.fit = FitPanel(document, self.fitting, self.profiling, self.further)
        self.model = ModelPanel(document, self.pool, self.files)
        self.solving.changed.connect(lambda: self.model.show_solve_error(self.solving.error))
        self.analysis = AnalysisPanel(document, self.solving, self.analysing)
        self.plot = PlotPanel(document, self.solving, self.fitting, self.analysing, self.projecting)
        self.scenarios = ScenarioPanel(document, self.projecting, Dividers(self.plot.canvas))
        self.outcomes = OutcomeTable(self.projecting)
        self.exporting = Exporting(
            document,
            self.pool,
            self.files,
            self.plot,
            self.solving,
            self.analysing,
            self.fitting,
            self.profiling,
            self.projecting,
        )
        self.summary = SummaryPanel(self.solving, self.analysing)
        self.results, self.table = ResultsPanel(self.solving, self.fitting), ParameterTable(document)
        self.parameters = ParameterPanel(document, self.pool)
        self.parameters.layout().addWidget(self.summary)  # type: ignore[union-attr]
        self.residuals, self.starts = ResidualsView(self.solving), StartsView(self.fitting)
        self.status = StatusBar(self.pool)
        self.steps, self.details = QTabWidget(), QTabWidget()
        self._lay_out()
        self.commands = Actions(self)

        self.setAcceptDrops(True)
        self.scenarios.tornado.clicked.connect(self._open_tornado)
        self.scenarios.forecast.clicked.connect(lambda: self.open_situation())
        self.files.remarked.connect(self.status.say)
        self.recovery.remarked.connect(self.status.say)
        self.scenarios.assumptions.changed.connect(self.fitting.restart)
        self.files.started_afresh.connect(lambda: QTimer.singleShot(0, self, partial(self.open_situation, adopts=True)))
        self.files.updated.connect(self._move_on, Qt.ConnectionType.QueuedConnection)
        document.replaced.connect(self._show_opening_step)
        document.changed.connect(self._retitle)
        document.saved.connect(self._retitle)
        document.open(document.project, None)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._painted:  # the solvers' imports would hold the interpreter, and so the first picture, back
            self._painted = True
            QTimer.singleShot(0, self, self.first_painted.emit)

    def _lay_out(self) -> None:
        self.steps.addTab(scrolling(self.data), self.tr("Data"))
        self.steps.addTab(self.model, self.tr("Model"))
        self.steps.addTab(scrolling(self.fit), self.tr("Fit"))
        self.steps.addTab(scrolling(self.scenarios), self.tr("Scenarios"))
        self.steps.addTab(self.analysis, self.tr("Analysis"))
        self.steps.currentChanged.connect(self._make_room)
        self.details.addTab(scrolling(self.results), self.tr("Results"))
        self.details.addTab(self.table, self.tr("Parameters"))
        self.details.addTab(self.residuals, self.tr("Residuals"))
        self.details.addTab(self.starts, self.tr("Starts"))
        self._outcomes_tab = self.details.addTab(scrolling(self.outcomes), self.tr("Scenarios"))
        self.details.setTabVisible(self._outcomes_tab, False)
        self.steps.currentChanged.connect(self._follow_step)
        middle = self._middle = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        middle.addWidget(self.plot)
        middle.addWidget(self.details)
        middle.setStretchFactor(0, 1)
        middle.setSizes([440, 180])
        columns = self._columns = QSplitter(childrenCollapsible=False)
        for column in (self.steps, middle, self.parameters):
            columns.addWidget(column)
        self.steps.setMinimumWidth(280)
        self.parameters.setMinimumWidth(260)
        columns.setStretchFactor(1, 1)
        columns.setSizes([350, 680, 300])
        self.setCentralWidget(columns)
        self.setStatusBar(self.status)
        self.resize(self.screen().availableSize().boundedTo(QSize(1366, 768)))

    def _make_room(self, step: int) -> None:
        """Each step keeps the width that it last had."""
        left, middle, right = self._columns.sizes()
        self._widths[self._step], self._step = left, step
        self._columns.setSizes([self._widths[step], left + middle - self._widths[step], right])

    def _follow_step(self, step: int) -> None:
        self.plot.show_window_ends(step == FIT_STEP)
        if (on_show := step == SCENARIO_STEP) != self.projecting.on_show:
            self.projecting.show(on_show)
            self.details.setTabVisible(self._outcomes_tab, on_show)
            self.details.setCurrentIndex(self._outcomes_tab if on_show else 0)
            above, below = self._middle.sizes()
            extra = _TALLER_TABLE if on_show else -_TALLER_TABLE
            self._middle.setSizes([above - extra, below + extra])

    def show_as_remembered(self) -> None:
        remembered = self.restoreGeometry(preferences.recall_bytes("geometry"))
        is_cramped = self.screen().availableSize().height() < self.height() + 60  # its frame would not fit around it
        self.showMaximized() if is_cramped and not remembered else self.show()
        for key, splitter in (("columns", self._columns), ("rows", self._middle)):
            splitter.restoreState(preferences.recall_bytes(key))

    def remember_layout(self) -> None:
        """As it is under the first step, where the next start will be."""
        self.steps.setCurrentIndex(DATA_STEP)
        for key, state in (
            ("geometry", self.saveGeometry()),
            ("columns", self._columns.saveState()),
            ("rows", self._middle.saveState()),
        ):
            preferences.remember(key, state)

    def welcome(self) -> None:
        WelcomeDialog(self, self.files).open()

    def open_situation(self, *, adopts: bool = False) -> None:
        commit_typing(self)
        SituationDialog(self, self.document, self.pool, self.files, adopts).open()

    def _move_on(self) -> None:
        """After an update, everything is brought to the new last period."""
        project = self.document.project
        if project.fit.targets and not has_season_model(project):
            self.start_fit()
        if project.disease:
            self.open_situation(adopts=has_season_model(project))

    def _show_opening_step(self) -> None:
        if self.document.project.notes or self.document.project.awaited or not self.document.project.title:
            self.steps.setCurrentIndex(DATA_STEP)

    def open_dialog(self, dialog: type[InferenceDialog]) -> None:
        commit_typing(self)
        dialog(self, self.document, self.pool, self.files).open()

    def _open_tornado(self) -> None:
        if outcomes := self.projecting.outcomes:
            TornadoDialog(self, self.document, self.pool, self.files, outcomes).open()

    def show_step(self, index: int) -> None:
        self.steps.setCurrentIndex(index)
        self.steps.setFocus()

    def start_fit(self) -> None:
        if not commit_typing(self):
            return
        self.steps.setCurrentIndex(FIT_STEP)
        self.details.setCurrentIndex(0)
        self.fitting.start()

    def _retitle(self) -> None:
        document = self.document
        name = document.path.name if document.path else document.project.title or self.tr("Untitled")
        self.setWindowTitle(self.tr("{name}[*] – FracEpi").format(name=name.replace("[*]", "[*][*]")))
        self.setWindowModified(document.modified)

    def closeEvent(self, event: QCloseEvent) -> None:
        commit_typing(self)
        if self.document.modified and not self._leaving:
            event.ignore()
            self.files.when_safe(self.leave)
            return
        self.remember_layout()
        self.hide()  # a kernel that is being compiled cannot be interrupted, and need not be watched
        self.pool.close()
        self.recovery.close()

    def leave(self) -> None:
        self._leaving = True
        QTimer.singleShot(0, self, self.close)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "commands"):
            QTimer.singleShot(0, self, self._follow_theme)  # once every child has the new palette

    def _follow_theme(self) -> None:
        for widget in (widget for widget in self.findChildren(QWidget) if widget.styleSheet()):
            widget.setStyleSheet(widget.styleSheet())  # which holds on to the colours that it was set under
        for canvas in self.findChildren(Canvas):
            canvas.follow_theme()
        for highlighter in self.findChildren(QSyntaxHighlighter):
            highlighter.rehighlight()
        self.plot.redraw()
        self.commands.follow_theme()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_file(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := dropped_file(event.mimeData()):  # later, or the file manager would wait on our questions
            QTimer.singleShot(0, self, lambda: self.files.open_any(path))
