"""A fit as the window lives it: started, watched, cancelled or applied."""

import math
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from engine.cancel import Cancelled
from engine.project.document import Project
from engine.project.edits import with_parameter
from engine.project.over_time import estimated_names, with_knots
from engine.results.trace import Trace
from fracepi_gui.state import tasks
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.state.solving import same_but_for_values
from fracepi_gui.wording.text import error_text, show_number

if TYPE_CHECKING:
    from engine.fitting.driver import FitResult
    from engine.fitting.search import Progress

_GIVE_WAY = 0.1  # seconds


class Fitting(QObject):
    """The fit works on the project as it was at the start. Sliders may move meanwhile; any other edit ends it."""

    changed = Signal()

    def __init__(self, document: Document, pool: JobPool) -> None:
        super().__init__(document)
        self.progress: Progress | None = None
        self.preview: Trace | None = None  # the best curve so far
        self.result: FitResult | None = None
        self.problem = ""  # why the last attempt gave no result
        self._document, self._pool, self._previews = document, pool, LatestOnlyQueue(pool)
        self._job: Job | None = None
        self._start = document.project
        document.replaced.connect(self._forget)
        document.changed.connect(self._follow_document)

    @property
    def running(self) -> bool:
        return self._job is not None

    @property
    def current(self) -> bool:
        """Whether the project still is what the fit found."""
        now, fitted = self._document.project, self.result and self.result.project
        return bool(fitted and same_but_for_values(fitted, now) and fitted.parameters == now.parameters)

    @property
    def settled(self) -> bool:
        """Whether there is a whole fit of the project as it is, to build on."""
        result = self.result
        return bool(result and result.fitted and not result.stopped and self.current and not self.running)

    def start(self) -> None:
        if self._job:
            return
        self._document.edit(with_knots(self._document.project), self.tr("fit"))
        self._start, self.problem = self._document.project, ""
        work = partial(tasks.fit, self._start)
        self._job = Job(work, self._finished, self._failed, title=self.tr("Fitting…"), progressed=self._progressed)
        self._pool.start(self._job)
        self.changed.emit()

    def restart(self) -> None:
        self._end("")
        self.start()

    def cancel(self) -> None:
        if self._job:
            self._job.stop()

    def _progressed(self, progress: "Progress") -> None:
        if math.isinf(progress.loss) or self._job is None:
            return
        if self.progress is None or progress.loss != self.progress.loss:
            work = partial(tasks.preview, self._start.with_values(progress.parameters))
            self._previews.submit(Job(work, self._previewed, lambda error: None), let_finish=True)
        self.progress = progress
        self._job.title = self.tr("Fitting… best error so far: {loss}").format(loss=show_number(progress.loss))
        self.changed.emit()

    def _previewed(self, trace: Trace) -> None:
        self.preview = trace
        self.changed.emit()

    def _finished(self, result: "FitResult") -> None:
        self.result = replace(result, project=self._apply(result.project))
        self._end("")

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, Cancelled):
            self._end(error_text(error))
        elif self.progress:
            self._apply(self._start.with_values(self.progress.parameters))
            self._end(self.tr("The fit was stopped. The best values found until then were kept."))
        else:
            self._end(self.tr("The fit was stopped before it had found anything."))

    def _apply(self, fitted: Project) -> Project:
        """Fixed values go back to what the fit used, since the estimates hold only with them."""
        self._job, now = None, self._document.project
        values = {name: entry.value for name, entry in fitted.parameters.items() if name in now.parameters}
        now = now.with_values(values)
        for name in values.keys() & estimated_names(fitted):
            now = with_parameter(now, name, knots=fitted.parameters[name].knots)
        self._document.edit(now, self.tr("fit"))
        return self._document.project

    def _follow_document(self) -> None:
        project = self._document.project
        if self._job and not (same_but_for_values(self._start, project) and _rates(self._start) == _rates(project)):
            self._end(self.tr("The fit was stopped because the model, the data or their settings changed."))
        elif self._job:  # a slider moved, and its curve would have to share the interpreter with every worker
            self._job.cancel.pause(_GIVE_WAY)
        elif self.problem:
            self.problem = ""
            self.changed.emit()

    def _forget(self) -> None:
        self.result = None
        self._end("")

    def _end(self, problem: str) -> None:
        if self._job:
            self._job.drop()
        self._previews.clear()
        self._job = self.progress = self.preview = None
        self.problem = problem
        self.changed.emit()


def _rates(project: Project) -> set[str]:
    return {name for name, parameter in project.parameters.items() if parameter.rate}
