"""Keeps the curves in step with the project."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from engine.project.document import Project
from fracepi_gui.state import tasks
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue


def same_but_for_values(first: Project, second: Project) -> bool:
    aside = ("parameters", "title", "analysis", "waves", "fits", "scenarios", "outlook", "sweep", "view", "notes")
    run = replace(first.run, until=second.run.until)
    return replace(first, run=run, **{name: getattr(second, name) for name in aside}) == second


class Solving(QObject):
    """After an `error`, `curves` stay those of the last project that could be solved."""

    changed = Signal()

    def __init__(self, document: Document, pool: JobPool) -> None:
        super().__init__(document)
        self.curves: tasks.Curves | None = None
        self.error: Exception | None = None
        self._document, self._queue = document, LatestOnlyQueue(pool)
        self._requested: Project | None = None
        self._warm = False
        self._waiting: Callable[[tasks.Curves], None] | None = None
        document.replaced.connect(self._forget)
        document.changed.connect(self.request)

    @property
    def current(self) -> bool:
        return self.error is None and self.curves is not None and self.curves.main.project == self._document.project

    def when_current(self, use: Callable[[tasks.Curves], None]) -> None:
        """An export must never hold curves that lag behind the project."""
        self._waiting = use
        self._serve()

    def _serve(self) -> None:
        if self._waiting and self.curves and self.current:
            use, self._waiting = self._waiting, None
            use(self.curves)

    def request(self) -> None:
        project, before = self._document.project, self._requested
        self._requested = project
        title = self.tr("Solving…") if self._warm else self.tr("Preparing the solvers. The first start takes longer…")
        job = Job(
            partial(tasks.solve, project, self.curves.kept if self.curves else {}),
            self._solved,
            self._failed,
            title=title,
        )
        self._queue.submit(job, let_finish=before is not None and same_but_for_values(before, project))

    def _solved(self, curves: tasks.Curves) -> None:
        self.curves, self.error, self._warm = curves, None, True
        self.changed.emit()
        self._serve()

    def _failed(self, error: Exception) -> None:
        self.error, self._waiting = error, None
        self.changed.emit()

    def _forget(self) -> None:
        self._queue.clear()
        self.curves = self.error = self._requested = self._waiting = None
        self.changed.emit()
