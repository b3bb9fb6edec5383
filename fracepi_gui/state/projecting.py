"""Keeps the scenarios in step with the project while they are on show: first their curves, then their bands."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from engine.project.document import OutlookSettings, Project, View
from engine.scenarios.report import Outcomes
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.wording.text import error_text

if TYPE_CHECKING:
    from engine.uncertainty.draws import Draws


class Projecting(QObject):
    changed = Signal()

    def __init__(self, document: Document, pool: JobPool) -> None:
        super().__init__(document)
        self.outcomes: Outcomes | None = None  # after an `error`, the last that could be solved
        self.error: Exception | None = None
        self.on_show, self.why_no_bands = False, ""
        self._document, self._curves, self._bands = document, LatestOnlyQueue(pool), LatestOnlyQueue(pool)
        self._requested: Project | None = None
        self._finished = False
        self._draws: tuple[Project, Draws] | None = None  # they outlive every edit of a scenario
        self._waiting: Callable[[Outcomes], None] | None = None
        document.replaced.connect(self._forget)
        document.changed.connect(self._request)

    def show(self, on_show: bool) -> None:
        if on_show != self.on_show:
            self.on_show = on_show
            self._request()
            self.changed.emit()

    def when_current(self, use: Callable[[Outcomes], None]) -> None:
        self._waiting = use
        self._request()
        self._serve()

    def _serve(self) -> None:
        if self._waiting and self._finished and self.outcomes:
            use, self._waiting = self._waiting, None
            use(self.outcomes)

    def _request(self) -> None:
        project = replace(self._document.project, view=View())
        if project == self._requested and self.error is None:
            return
        self._bands.clear()
        self._requested, self._finished = None, False
        if self.on_show or self._waiting:
            self._requested = project
            work = partial(_solve, project, self.tr("infections"))
            self._curves.submit(
                Job(work, partial(self._solved, project), self._failed, title=self.tr("Solving the scenarios…"))
            )
        else:
            self._curves.clear()
            self.outcomes = None

    def _solved(self, project: Project, outcomes: Outcomes) -> None:
        self.outcomes, self.error, self.why_no_bands = outcomes, None, ""
        self._finished = not (project.outlook.bands and project.fit.targets)
        if not self._finished:
            fitted = replace(project, scenarios=(), outlook=OutlookSettings(), title="", fits=())
            known = self._draws[1] if self._draws and self._draws[0] == fitted else None
            job = Job(
                partial(_band, outcomes, fitted, known),
                self._banded,
                self._unbanded,
                title=self.tr("Drawing the bands…"),
            )
            self._bands.submit(job)
        self.changed.emit()
        self._serve()

    def _banded(self, result: "tuple[Outcomes, tuple[Project, Draws]]") -> None:
        self.outcomes, self._draws = result
        self._finish()

    def _unbanded(self, error: Exception) -> None:
        self.why_no_bands = self.tr("No bands: {cause}").format(cause=error_text(error))
        self._finish()

    def _finish(self) -> None:
        self._finished = True
        self.changed.emit()
        self._serve()

    def _failed(self, error: Exception) -> None:
        self.error, self._waiting = error, None
        self.changed.emit()

    def _forget(self) -> None:
        self._curves.clear()
        self.outcomes = self.error = self._requested = self._waiting = self._draws = None
        self.changed.emit()


def _solve(project: Project, infections: str, job: Job) -> Outcomes:
    from engine.scenarios.outcomes import outcomes_of

    return outcomes_of(project, job.cancel, infections)


def _band(
    outcomes: Outcomes, fitted: Project, known: "Draws | None", job: Job
) -> "tuple[Outcomes, tuple[Project, Draws]]":
    from engine.scenarios.outcomes import DRAWS, with_bands
    from engine.uncertainty.draws import draws_of

    draws = known or draws_of(fitted, DRAWS, job.watch.part(0.0, 0.3))
    return with_bands(outcomes, draws, job.watch.part(0.3, 1.0)), (fitted, draws)
