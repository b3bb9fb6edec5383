"""Runs a fit on the pool, and applies its estimates to the project."""

import math
import time
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from engine.cancel import Cancelled
from engine.project.document import Project
from engine.project.edits import with_parameter
from engine.project.over_time import estimated_names, with_knots
from engine.results.trace import Trace
from engine.store.analyses import FIT
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.state.store import ResultStore
from fracepi_gui.wording.text import error_text, show_number

if TYPE_CHECKING:
    from engine.fitting.driver import FitResult
    from engine.fitting.search import Progress

# In seconds. Drawing beside the workers of a fit takes several times as long, so the fit pauses for it.
_GIVE_WAY = 0.1
_TO_DRAW = 0.02
_BETWEEN_PREVIEWS = 0.25


class FitActions(QObject):
    """Starts and cancels the fit, whose result goes into the store.

    The fit works on the project as it was at the start. Sliders may move meanwhile; any other edit to what the fit
    reads ends it.
    """

    changed = Signal()

    def __init__(self, document: Document, pool: JobPool, store: ResultStore) -> None:
        super().__init__(document)
        self.progress: Progress | None = None
        self.preview: Trace | None = None  # the best curve so far
        self.problem = ""  # why the last attempt gave no result
        self._document = document
        self._pool = pool
        self._store = store
        self._previews = LatestOnlyQueue(pool)
        self._job: Job | None = None
        self._shown_at = 0.0
        self._previewed_loss = math.inf
        self._start = document.project
        document.replaced.connect(lambda: self._end(""))
        document.changed.connect(self._follow_document)

    @property
    def running(self) -> bool:
        """Whether a fit is under way."""
        return self._job is not None

    @property
    def settled(self) -> "FitResult | None":
        """A whole fit of the project as it is, to build on."""
        result = self._store.fresh(FIT)
        if result is None or self.running or result.stopped or not result.fitted:
            return None
        return result

    def start(self) -> None:
        """Fits the ticked parameters, unless a fit is running."""
        if self._job:
            return
        self._document.edit(with_knots(self._document.project), self.tr("fit"))
        self._start = self._document.project
        self.problem = ""
        self._shown_at = time.monotonic()
        self._previewed_loss = math.inf
        work = partial(_fit, self._start)
        self._job = Job(work, self._finished, self._failed, title=self.tr("Fitting…"), progressed=self._progressed)
        self._pool.start(self._job)
        self.changed.emit()

    def restart(self) -> None:
        """Drops a running fit, and starts another."""
        self._end("")
        self.start()

    def cancel(self) -> None:
        """Stops the fit, and keeps the best values that it has found."""
        if self._job:
            self._job.stop()

    def _progressed(self, progress: "Progress") -> None:
        if math.isinf(progress.loss) or self._job is None:
            return
        self.progress = progress
        if time.monotonic() - self._shown_at < _BETWEEN_PREVIEWS:
            return
        self._shown_at = time.monotonic()
        self._job.cancel.pause(_TO_DRAW)
        if progress.loss != self._previewed_loss:
            self._previewed_loss = progress.loss
            work = partial(_preview, self._start.with_values(progress.parameters))
            self._previews.submit(Job(work, self._previewed, lambda error: None), let_finish=True)
        self._job.title = self.tr("Fitting… best error so far: {loss}").format(loss=show_number(progress.loss))
        self.changed.emit()

    def _previewed(self, trace: Trace) -> None:
        if self._job:
            self._job.cancel.pause(_TO_DRAW)
        self.preview = trace
        self.changed.emit()

    def _finished(self, result: "FitResult") -> None:
        self._apply(result.project)
        self._store.put(FIT, replace(result, project=self._document.project))
        self._end("")

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, Cancelled):
            self._end(error_text(error))
        elif self.progress:
            self._apply(self._start.with_values(self.progress.parameters))
            self._end(self.tr("The fit was stopped. The best values found until then were kept."))
        else:
            self._end(self.tr("The fit was stopped before it had found anything."))

    def _apply(self, fitted: Project) -> None:
        """Fixed values go back to what the fit used, since the estimates hold only with them."""
        self._job = None
        project = self._document.project
        values = {name: entry.value for name, entry in fitted.parameters.items() if name in project.parameters}
        project = project.with_values(values)
        for name in values.keys() & estimated_names(fitted):
            project = with_parameter(project, name, knots=fitted.parameters[name].knots)
        self._document.edit(project, self.tr("fit"))

    def _follow_document(self) -> None:
        if self._job and not self._is_same_problem(self._document.project):
            self._end(self.tr("The fit was stopped because the model, the data or their settings changed."))
        elif self._job:  # a slider moved, and its curve would have to share the interpreter with every worker
            self._job.cancel.pause(_GIVE_WAY)
        elif self.problem:
            self._end("")

    def _is_same_problem(self, project: Project) -> bool:
        """Whether it differs in values alone. Other bounds or ticks would call for other estimates."""
        start = self._start
        values = {name: entry.value for name, entry in start.parameters.items() if name in project.parameters}
        return FIT.reads(project.with_values(values)) == FIT.reads(start)

    def _end(self, problem: str) -> None:
        if self._job:
            self._job.drop()
        self._previews.clear()
        self._job = None
        self.progress = None
        self.preview = None
        self.problem = problem
        self.changed.emit()


def _fit(project: Project, job: Job) -> "FitResult":
    from engine.fitting.driver import run_fit  # on the worker, with the solvers

    return run_fit(project, lambda progress: job.report(progress, progress.fraction), job.cancel)


def _preview(project: Project, job: Job) -> Trace:
    from engine.results.tracing import trace_of

    return trace_of(project, job.cancel)
