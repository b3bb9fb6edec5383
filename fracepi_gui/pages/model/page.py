"""The Model page: equations on the left, sliders on the right, and between them what the model does."""

from PySide6.QtWidgets import QWidget

from engine.answers.model import model_answer, model_figures
from engine.store.analyses import CURVES, SUMMARY
from fracepi_gui.editors.model.panel import ModelPanel
from fracepi_gui.editors.parameters.panel import ParameterPanel
from fracepi_gui.editors.parameters.table import ParameterTable
from fracepi_gui.pages.common.curves_card import CurvesView, warnings_of_curves
from fracepi_gui.pages.common.page import Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.pages.model.choices import ChoicesView
from fracepi_gui.pages.model.equilibria import EquilibriaView
from fracepi_gui.pages.model.memory import MemoryView
from fracepi_gui.pages.model.phase import PhaseView
from fracepi_gui.pages.model.study import StudyView
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.key_figures import KeyFigures
from fracepi_gui.widgets.layout import card, column, columns, holder, scrolling
from fracepi_gui.widgets.tabs import Tabs


class ModelPage(Page):
    """Says what the model does at its present values, and lets the user change anything about it."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, live=True)
        self.model = ModelPanel(self.document, workspace.pool, workspace.exporter)
        self.parameters = ParameterPanel(self.document, workspace.pool)
        self.figures = KeyFigures(compact=True)
        self.curves = CurvesView(workspace)
        self.study = StudyView(workspace)

        self.tabs = Tabs()
        self.tabs.add("curves", self.tr("Curves"), lambda: self.curves)
        self.tabs.add("parameters", self.tr("Parameters"), lambda: card(ParameterTable(self.document)))
        self.tabs.add("analysis", self.tr("R0 and equilibria"), self._analysis_tab)
        self.tabs.add("phase", self.tr("Phase plane"), lambda: PhaseView(workspace))
        self.tabs.add("memory", self.tr("Memory"), lambda: MemoryView(workspace))
        self._study_tab = self.model.views.insertTab(0, scrolling(self.study), self.tr("Study"))

        middle = holder(column(self.spoilers, self.tabs, stretch=self.tabs))
        self.columns = columns("model", {card(self.model, 2): 380, middle: 485, card(self.parameters, 2): 285})
        self.body.setLayout(column(self.figures, self.columns, stretch=self.columns))
        self.document.replaced.connect(self._start_afresh)
        self._start_afresh()

    def _analysis_tab(self) -> QWidget:
        parts = column(ChoicesView(self.workspace), EquilibriaView(self.workspace), spacing=14)
        return card(scrolling(holder(parts)))

    def analyses(self) -> Wants:
        return {CURVES: None, SUMMARY: None}

    def show_results(self) -> None:
        error = self.store.error(CURVES)
        if self.has_changed("error", error):
            self.model.show_solve_error(error)
        summary = self.workspace.summary()
        state = self.state_of(SUMMARY)
        self.figures.show_figures(model_figures(summary) if summary else (), stale=bool(state))
        if not self.project.model.equations.strip():
            self._invite()
            return
        if summary:
            self.answer.show_answer(model_answer(summary), state)
        elif self.store.error(SUMMARY):
            self.answer.show_text(self.tr("This model cannot be solved yet."))
        else:
            self.answer.show_text(self.tr("Solving the model…"))
        if error := self.store.error(SUMMARY):
            faded = self.tr("The faded curves are from before this change.") if self.store.looks_stale(CURVES) else ""
            self.show_error(error, faded)
        else:
            self.show_warnings([*(summary.remarks if summary else ()), *warnings_of_curves(self.workspace)])

    def reveal(self, action: str, subject: str) -> None:
        focus: QWidget = self.model.editor
        if action == "choose-model":
            self.model.choose.click()
            return
        if action == "choose-infected":
            focus = self.tabs.open("analysis").findChild(ChoicesView)
        elif action in ("edit-parameters", "widen-bound"):
            table = self.tabs.open("parameters").findChild(ParameterTable)
            table.select(subject)
            focus = table.view
        focus.setFocus()

    def _invite(self) -> None:
        if self.workspace.season.is_awaited:
            self.answer.show_text(self.tr("Fitting a model to the counts…"))
        else:
            detail = self.tr("Add compartments and flows in the diagram, or type them. The curves follow at once.")
            self.answer.show_text(self.tr("Choose a model from the library, or build your own."), detail)
        self.show_warnings(())

    def _start_afresh(self) -> None:
        """A study opens with its description in view."""
        is_study = bool(self.project.notes or self.project.published)
        self.tabs.setCurrentIndex(0)
        self.model.views.setTabVisible(self._study_tab, is_study)
        self.model.views.setCurrentIndex(0 if is_study else 1)
