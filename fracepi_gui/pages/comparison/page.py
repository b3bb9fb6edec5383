"""The Comparison page: the kinds of memory and other models, fitted to the same points."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QCheckBox

from engine.answers.comparison import comparison_answer, comparison_warnings
from engine.comparison.sheets import ranking_sheet
from engine.project.document import Project
from engine.project.library import Entry
from engine.store.analyses import COMPARISON
from engine.store.analysis import Options
from fracepi_gui.pages.common.analysis_view import AnalysisView
from fracepi_gui.pages.common.page import Lack, Page
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.plot.composition import figure_of_fits
from fracepi_gui.plot.figure import Figure
from fracepi_gui.state.jobs import Job
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.fold import Fold
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import column
from fracepi_gui.widgets.tick_list import TickList
from fracepi_gui.wording.bundled import library_entries
from fracepi_gui.wording.headings import with_series_labels

if TYPE_CHECKING:
    from pandas import DataFrame

    from engine.comparison.refitting import Fitted
    from engine.comparison.report import Ranking


class ComparisonPage(Page):
    """Says whether memory helps, or which model the data support."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.view = RankingView(workspace)
        self.body.setLayout(column(self.view, stretch=self.view))

    def lack(self) -> Lack | None:
        lack = self.lack_of_counts(self.tr("Open counts to see whether memory explains them better."))
        if lack := lack or self.lack_of_model():
            return lack
        if self.project.fit.targets:
            return None
        detail = self.tr("Under Fit, choose which curve each series is compared with.")
        return Lack(self.tr("No series is compared with the model yet."), detail, {self.tr("Go to Fit"): "fit-window"})

    def show_results(self) -> None:
        ranking = self.store.latest(COMPARISON)
        if ranking:
            self.answer.show_answer(comparison_answer(ranking), self.view.state)
            self.show_warnings(comparison_warnings(ranking))
            return
        self.show_warnings(())
        if self.store.is_running(COMPARISON):
            self.answer.show_text(self.tr("Fitting each model to the same points…"))
        else:
            self.answer.show_text(self.tr("Choose the models, and press “Fit and compare”."))


class RankingView(AnalysisView["Ranking"]):
    """The models that take part, their curves and their scores."""

    def __init__(self, workspace: Workspace) -> None:
        about = self.tr(
            "Memory lets an outbreak's past drive its course. To count, it must fit better than the classical model "
            "and than its rivals: ordinary causes, such as a lockdown, that bend a curve in the same way.\n\n"
            "AICc is a model's error plus a price for each fitted parameter: lower is better. Weight is its share of "
            "the support."
        )
        super().__init__(workspace, COMPARISON, about, self.tr("Fit and compare"), by_itself=True)
        self.memory = QCheckBox(self.tr("Each kind of memory"))
        self.kept = TickList()
        self.library = TickList()
        self._kept_title = Paragraph(self.tr("Kept fits"), bold=True)
        self._templates: dict[str, Project] = {}
        self._ticked_templates: Sequence[Project] = ()
        self.others = Fold(self.tr("Models of the library"))
        self.others.form.addRow(self.library)
        for widget in (self.memory, self._kept_title, self.kept, self.others):
            self.choices.addWidget(widget)
        self.card.offer_curves()

        self.memory.clicked.connect(self.choose)
        self.kept.ticks_changed.connect(self.choose)
        self.library.ticks_changed.connect(self._tick_templates)
        self.others.button.toggled.connect(self._read_library)

    def wants(self) -> Wants:
        wants = super().wants()
        is_ready = bool(self.project.fit.targets) and not self.workspace.fits.running
        return wants if is_ready and not self.workspace.season.is_awaited else {}

    def options(self) -> Options:
        return {
            "memory": self.memory.isChecked(),
            "kept": tuple(self.kept.ticked),
            "templates": tuple(self._ticked_templates),
        }

    def restore(self, options: Options) -> None:
        """A study's own variants are compared first, where it has them."""
        project = self.project
        variants = [fit.name for fit in project.fits if fit.loss is None and fit.fit == project.fit]
        is_study = len(variants) > 1
        self.memory.setChecked(options.get("memory", not is_study))
        self.kept.show_names([fit.name for fit in project.fits], options.get("kept", variants if is_study else ()))
        self._ticked_templates = options.get("templates", ())
        self._list_templates()
        self.others.button.setChecked(bool(self._ticked_templates))

    def show_choices(self) -> None:
        fits = self.project.fits
        self._kept_title.setVisible(bool(fits))
        if self.has_changed("kept", fits):
            ticked = self.kept.ticked
            self.kept.show_names([fit.name for fit in fits], ticked)
            if self.kept.ticked != ticked:  # one was removed from the project
                self.chosen = self.options()

    def idle_figure(self) -> Figure:
        return figure_of_fits(self.project, {})

    def figure_of(self, result: "Ranking") -> Figure:
        """Of the rivals only the best is drawn, since more curves could not be told apart."""
        drawn = [entry for entry in result.entries if not entry.rival or entry is result.best_rival]
        traces = {entry.name: entry.fitted.trace for entry in drawn}
        return figure_of_fits(result.entries[0].fitted.result.project, traces)

    def sheet_of(self, result: "Ranking") -> "DataFrame":
        return with_series_labels(ranking_sheet(result, self.heading), self.project)

    def fits_of(self, result: "Ranking") -> "Mapping[str, Fitted]":
        return {entry.name: entry.fitted for entry in result.entries if not entry.rival or entry is result.best_rival}

    def _read_library(self, is_open: bool) -> None:
        if is_open:
            self.workspace.pool.start(Job(lambda _: library_entries(), self._take_library, self.fail))

    def _take_library(self, entries: Sequence[Entry]) -> None:
        self._templates = {entry.name: entry.template for entry in entries if entry.template}
        self._list_templates()

    def _list_templates(self) -> None:
        self.library.show_names(list(self._templates), [each.model.name for each in self._ticked_templates])

    def _tick_templates(self) -> None:
        self._ticked_templates = [self._templates[name] for name in self.library.ticked]
        self.choose()
