"""The intervals of the current fit, as the window lives them."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from engine.cancel import Cancelled
from fracepi_gui.state import tasks
from fracepi_gui.state.fitting import Fitting
from fracepi_gui.state.jobs import Job, JobPool
from fracepi_gui.wording.text import error_text

if TYPE_CHECKING:
    from engine.fitting.driver import FitResult
    from engine.uncertainty.profiles import Profiles


class Profiling(QObject):
    """Intervals belong to one fit, and go when another starts."""

    changed = Signal()

    def __init__(self, fitting: Fitting, pool: JobPool) -> None:
        super().__init__(fitting)
        self.profiles: Profiles | None = None
        self.problem, self.fraction = "", 0.0
        self._fitting, self._pool = fitting, pool
        self._job: Job | None = None
        self._result: FitResult | None = None
        fitting.changed.connect(self._follow_fit)

    @property
    def running(self) -> bool:
        return self._job is not None

    def start(self) -> None:
        if self._job or not self._fitting.settled or (result := self._fitting.result) is None:
            return
        self._result, self.problem, self.fraction = result, "", 0.0
        work, title = partial(tasks.profile, result.project, result.fitted), self.tr("Finding intervals…")
        self._job = Job(work, self._end, self._failed, title=title, progressed=self._progressed)
        self._pool.start(self._job)
        self.changed.emit()

    def cancel(self) -> None:
        if self._job:
            self._job.drop()
            self._end(None)

    def _progressed(self, fraction: float) -> None:
        self.fraction = fraction
        self.changed.emit()

    def _failed(self, error: Exception) -> None:
        self._end(None, "" if isinstance(error, Cancelled) else error_text(error))

    def _follow_fit(self) -> None:
        if self._result and (self._fitting.running or self._fitting.result is not self._result):
            self._result = None
            self.cancel()
            self._end(None)

    def _end(self, profiles: "Profiles | None", problem: str = "") -> None:
        self._job, self.profiles, self.problem = None, profiles, problem
        self.changed.emit()
