"""Keeps the analysis in step with the curves. It follows them, so that it never delays a slider."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from engine.analysis.report import Equilibria, Summary, withholding
from engine.messages import Message
from fracepi_gui.state import tasks
from fracepi_gui.state.document import Document
from fracepi_gui.state.fitting import Fitting
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.state.solving import Solving, same_but_for_values


class Analysing(QObject):
    changed = Signal()
    equilibria_changed = Signal()

    def __init__(self, document: Document, pool: JobPool, solving: Solving, fitting: Fitting) -> None:
        super().__init__(document)
        self._summary: Summary | None = None
        self._fitting = fitting
        self.equilibria: Equilibria | None = None
        self.error: Exception | None = None
        self.equilibria_error: Exception | None = None
        self._document, self._solving = document, solving
        self._summaries, self._searches = LatestOnlyQueue(pool), LatestOnlyQueue(pool)
        self._wants_equilibria = False
        self._waiting: Callable[[], None] | None = None
        self._opened = document.project
        document.replaced.connect(self._note_opened)
        solving.changed.connect(self._request)
        fitting.changed.connect(lambda: None if fitting.running else self.changed.emit())

    @property
    def summary(self) -> Summary | None:
        """While the values are those of a poor fit, without the figures that would be taken for findings."""
        poor = self._poor_fit()
        return withholding(self._summary, poor) if self._summary and poor else self._summary

    def _poor_fit(self) -> Message | None:
        result, curves = self._fitting.result, self._solving.curves
        if result and self._fitting.current:
            return next((each for each in result.warnings if each.code == "poor-fit"), None)
        # A file keeps a fit's values, but not its warnings.
        if curves and self._opened.disease and curves.main.project.parameters == self._opened.parameters:
            return curves.main.poor
        return None

    def _note_opened(self) -> None:
        self._opened = self._document.project

    def want_equilibria(self, wanted: bool) -> None:
        """They cost more than the rest, so they are sought only while they are on show."""
        self._wants_equilibria = wanted
        self._search()

    def when_current(self, use: Callable[[], None]) -> None:
        self._waiting = use
        self._serve()

    def _serve(self) -> None:
        fresh = self.error or (self.summary and self.summary.project == self._document.project)
        if self._waiting and self._solving.current and fresh:
            use, self._waiting = self._waiting, None
            use()

    def _request(self) -> None:
        curves = self._solving.curves
        if curves is None or self._solving.error:
            self._summaries.clear()
            self._searches.clear()
            self._waiting = None
            if curves is None:
                self._summarised(None)
                self._found(None)
            return
        job = Job(
            partial(tasks.summarise, curves.main),
            self._summarised,
            partial(self._summarised, None),
            title=self.tr("Analysing…"),
        )
        self._summaries.submit(
            job, let_finish=self.summary is not None and same_but_for_values(self.summary.project, curves.main.project)
        )
        self._search()

    def _search(self) -> None:
        curves = self._solving.curves
        if not self._wants_equilibria or curves is None:
            return
        if self.equilibria is None or self.equilibria.project != curves.main.project:
            work, title = partial(tasks.find_equilibria, curves.main.project), self.tr("Looking for equilibria…")
            self._searches.submit(Job(work, self._found, partial(self._found, None), title=title), let_finish=True)

    def _summarised(self, summary: Summary | None, error: Exception | None = None) -> None:
        self._summary, self.error = summary, error
        self.changed.emit()
        self._serve()

    def _found(self, equilibria: Equilibria | None, error: Exception | None = None) -> None:
        self.equilibria, self.equilibria_error = equilibria, error
        self.equilibria_changed.emit()
