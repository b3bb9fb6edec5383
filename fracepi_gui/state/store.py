"""Runs analyses on the pool, keeps their results and knows when they are stale."""

import math
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from threading import Event
from typing import Any

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from engine.cancel import Cancelled
from engine.project.document import Project
from engine.store.analyses import ANALYSES, CURVES, FIT
from engine.store.analysis import Analysis, Frontend, Options, Result, Results
from fracepi_gui.state.document import Document
from fracepi_gui.state.jobs import Job, JobPool, LatestOnlyQueue
from fracepi_gui.state.populations import remembered_populations
from fracepi_gui.wording.job_titles import job_title

Wants = Mapping[Analysis[Any], Options | None]  # None accepts a result that was computed with any options

_UNNOTICED_MS = 250  # a result that is replaced within this time is not worth marking as stale
_HEAD_START = 0.06  # seconds
_TRAILING = 0.08

_pandas_loaded = Event()  # `sys.modules` lists it as soon as its import begins


@dataclass(eq=False)
class _Attempt:
    """One run of an analysis, under way or failed."""

    project: Project
    basis: object
    options: Options
    started: float
    job: Job | None = None
    error: Exception | None = None
    so_far: Any = None  # its latest partial result, which the worker sets
    announced: Any = None


class ResultStore(QObject):
    """The one place where the window's results are computed and kept.

    A view says what it wants through `watch`, and the store keeps that fresh. `run` computes a result once.
    """

    changed = Signal()

    def __init__(self, document: Document, pool: JobPool, frontend: Frontend) -> None:
        super().__init__(document)
        self.results = Results()
        self.frontend = replace(frontend, populations=remembered_populations)
        self._document = document
        self._pool = pool
        self._watchers: list[Callable[[], Wants]] = []
        self._asked: dict[Analysis[Any], Options | None] = {}
        self._attempts: dict[Analysis[Any], _Attempt] = {}
        self._unfinished: dict[Analysis[Any], _Attempt] = {}  # the last that began, until it gives a result
        self._started_at: dict[Analysis[Any], float] = {}
        self._queues: dict[Analysis[Any], LatestOnlyQueue] = {}
        self._waiting: Callable[[], object] | None = None
        self._is_warm = False
        self._is_loading_pandas = False
        self._noticed = QTimer(self, singleShot=True, interval=_UNNOTICED_MS, timerType=Qt.TimerType.PreciseTimer)
        self._noticed.timeout.connect(self.changed)
        document.replaced.connect(self._open)
        document.changed.connect(self._follow_project)

    def latest(self, analysis: Analysis[Result]) -> Result | None:
        """Its last result, stale or not."""
        return self.results.latest(analysis)

    def fresh(self, analysis: Analysis[Result], options: Options | None = None) -> Result | None:
        """Its result, if that holds for the project as it is."""
        return self.results.fresh(analysis, self._document.project, options)

    def partial(self, analysis: Analysis[Result]) -> Result | None:
        """What a run that is under way, or was stopped, has so far. It holds for the project as it is."""
        attempt = self._unfinished.get(analysis)
        return attempt.so_far if attempt else None

    def error(self, analysis: Analysis[Any]) -> Exception | None:
        """Why it, or an analysis that it needs, has no fresh result."""
        return next((attempt.error for attempt in self._chain(analysis) if attempt.error), None)

    def is_running(self, analysis: Analysis[Any]) -> bool:
        """Whether it is being computed, or waits for an analysis that is."""
        return any(attempt.job for attempt in self._chain(analysis))

    def fraction(self, analysis: Analysis[Any]) -> float | None:
        """How much of its run is done, where that is known."""
        attempt = self._attempts.get(analysis)
        return attempt.job.fraction if attempt and attempt.job else None

    def looks_stale(self, analysis: Analysis[Any], options: Options | None = None) -> bool:
        """Whether its result is to be marked. One that a dragged slider replaces at once would only flicker."""
        if self.latest(analysis) is None or self.fresh(analysis, options) is not None:
            return False
        ages = [time.monotonic() - attempt.started for attempt in self._chain(analysis) if attempt.job]
        return not ages or 1000 * max(ages) >= 0.9 * _UNNOTICED_MS

    def can_make_sheets(self) -> bool:
        """Whether pandas is loaded. If not, a worker loads it and `changed` follows, so the window never waits."""
        if _pandas_loaded.is_set():
            return True
        if not self._is_loading_pandas:
            self._is_loading_pandas = True
            self._pool.start(Job(_load_pandas, self._pandas_ended, self._pandas_ended))
        return False

    def _pandas_ended(self, error: Exception | None) -> None:
        if isinstance(error, Cancelled):
            self._is_loading_pandas = False
        self.update()

    def watch(self, wants: Callable[[], Wants]) -> None:
        """Keeps fresh whatever `wants` returns, until `unwatch`. It is asked again after every change."""
        if wants not in self._watchers:
            self._watchers.append(wants)
        self.update()

    def unwatch(self, wants: Callable[[], Wants]) -> None:
        """Ends a `watch`. What is running goes on, and its result is kept."""
        if wants in self._watchers:
            self._watchers.remove(wants)

    def run(self, analysis: Analysis[Any], options: Options | None = None) -> None:
        """Computes it once, even if it failed or was cancelled before."""
        for each in (analysis, *analysis.needs):
            if each in self._attempts and self._attempts[each].error:
                del self._attempts[each]
        self._asked[analysis] = options
        self.update()

    def retry(self) -> None:
        """Starts again whatever was cancelled and is still wanted."""
        self._attempts = {
            analysis: attempt
            for analysis, attempt in self._attempts.items()
            if not isinstance(attempt.error, Cancelled)
        }
        self.update()

    def cancel(self, analysis: Analysis[Any]) -> None:
        """Stops it, or what it waits for. It is not started again until it is asked for, or what it reads changes."""
        self._asked.pop(analysis, None)
        for each in (*analysis.needs, analysis):
            attempt = self._attempts.get(each)
            if attempt and attempt.job:
                self._queues[each].clear()
                self._failed(each, attempt, Cancelled())

    def expire(self, analysis: Analysis[Any]) -> None:
        """Makes its result stale, whatever it was computed from."""
        if held := self.results.held.get(analysis.name):
            self.results = Results({**self.results.held, analysis.name: replace(held, basis=None)})

    def put(self, analysis: Analysis[Result], value: Result, options: Options | None = None) -> None:
        """Keeps a result that was computed elsewhere, as holding for the project as it is."""
        self._drop(analysis)
        self._keep(analysis, value, self._document.project, options or {})
        # Intervals of an earlier fit must not stand beside the estimates of this one.
        outdated = [each for each in ANALYSES.values() if analysis in each.needs and self.fresh(each) is None]
        self.results = self.results.without(outdated)
        self.update()

    def when_settled(self, use: Callable[[], object]) -> None:
        """Calls `use` once nothing that is watched is still being computed. For exports, which must not lag."""
        self._waiting = use
        self.update()

    def update(self) -> None:
        """Starts whatever is wanted and not fresh. A view calls this when its wants have changed."""
        watched: dict[Analysis[Any], Options | None] = {}
        for wants in self._watchers:
            watched.update(wants())
        for analysis, options in {**watched, **self._asked}.items():
            self._ensure(analysis, options)
        self._asked = {analysis: options for analysis, options in self._asked.items() if self.is_running(analysis)}
        self.changed.emit()
        if self._waiting and not any(map(self.is_running, watched)) and self.can_make_sheets():
            use = self._waiting
            self._waiting = None
            use()

    def _ensure(self, analysis: Analysis[Any], options: Options | None) -> None:
        if self.fresh(analysis, options) is not None:
            self._drop(analysis)
            return
        if analysis is FIT:  # a fit changes the project, so only the user starts one
            return
        attempt = self._attempts.get(analysis)
        if attempt and options in (None, attempt.options):
            return
        for needed in analysis.needs:
            self._ensure(needed, None)
        if all(self.fresh(needed) is not None for needed in analysis.needs):
            self._start(analysis, self.results.options(analysis) if options is None else options)

    def _start(self, analysis: Analysis[Any], options: Options) -> None:
        project = self._document.project
        results = self.results
        attempt = _Attempt(project, analysis.reads(project), options, time.monotonic())
        earlier = self._unfinished.get(analysis)
        unfinished = attempt.so_far = earlier.so_far if earlier and earlier.options == options else None
        self._unfinished[analysis] = attempt

        def work(job: Job) -> Any:
            job.cancel.check()  # which also waits out its delay
            watch = replace(job.watch, receive=partial(setattr, attempt, "so_far"))
            request = results.request(analysis, project, watch, options, self.frontend)
            return analysis.run(replace(request, unfinished=unfinished))

        attempt.job = Job(
            work,
            partial(self._finished, analysis, attempt),
            partial(self._failed, analysis, attempt),
            title=job_title(analysis, self._is_warm),
            progressed=lambda _: self._announce(attempt),
        )
        attempt.job.cancel.pause(self._delay_of(analysis))
        self._started_at[analysis] = attempt.started
        self._attempts[analysis] = attempt
        if analysis not in self._queues:
            self._queues[analysis] = LatestOnlyQueue(self._pool)
        self._queues[analysis].submit(attempt.job, let_finish=analysis.is_live)
        self._noticed.start()

    def _delay_of(self, analysis: Analysis[Any]) -> float:
        """Drawing beside a worker is slow. So a slow run, and one that trails a dragged slider, let it go first."""
        is_repeated = time.monotonic() - self._started_at.get(analysis, -math.inf) < _TRAILING
        if analysis.is_live and analysis.needs and is_repeated:
            return _TRAILING
        return _HEAD_START if analysis.is_slow else 0.0

    def _announce(self, attempt: _Attempt) -> None:
        if attempt.so_far is not attempt.announced:
            attempt.announced = attempt.so_far
            self.changed.emit()

    def _finished(self, analysis: Analysis[Any], attempt: _Attempt, value: Any) -> None:
        if self._attempts.get(analysis) is attempt:
            del self._attempts[analysis]
        elif self.fresh(analysis) is not None or not differs_in_values_alone(attempt.project, self._document.project):
            return
        self._is_warm = self._is_warm or analysis is CURVES
        self._keep(analysis, value, attempt.project, attempt.options)
        self.update()
        if not any(attempt.job for attempt in self._attempts.values()):
            self.can_make_sheets()  # now that it delays no result, so that the first table need not wait

    def _failed(self, analysis: Analysis[Any], attempt: _Attempt, error: Exception) -> None:
        attempt.job = None
        attempt.error = error
        if self._attempts.get(analysis) is attempt:
            self.update()

    def _keep(self, analysis: Analysis[Any], value: Any, project: Project, options: Options) -> None:
        self.results = self.results.including(analysis, value, project, options)
        self._unfinished.pop(analysis, None)
        if analysis.is_slow:
            self._document.note_unsaved_result()

    def _chain(self, analysis: Analysis[Any]) -> list[_Attempt]:
        """Its own attempt, and those of the analyses that it needs."""
        return [self._attempts[each] for each in (*analysis.needs, analysis) if each in self._attempts]

    def _drop(self, analysis: Analysis[Any]) -> None:
        self._attempts.pop(analysis, None)
        self._unfinished.pop(analysis, None)
        if analysis in self._queues:
            self._queues[analysis].clear()

    def _follow_project(self) -> None:
        """An attempt ends with what it read. A live one may still finish, so that a slider shows curves on its way."""
        project = self._document.project
        self._unfinished = {
            analysis: attempt
            for analysis, attempt in self._unfinished.items()
            if attempt.basis == analysis.reads(project)
        }
        for analysis, attempt in list(self._attempts.items()):
            if attempt.basis == analysis.reads(project):
                continue
            self._asked.pop(analysis, None)
            if analysis.is_live and differs_in_values_alone(attempt.project, project):
                del self._attempts[analysis]
            else:
                self._drop(analysis)
        self.update()

    def _open(self) -> None:
        for analysis in self._queues:
            self._drop(analysis)
        self._asked.clear()
        self._waiting = None
        self.results = self._document.opened_with


def _load_pandas(_: Job) -> None:
    import_module("pandas")
    _pandas_loaded.set()


def differs_in_values_alone(first: Project, second: Project) -> bool:
    """Whether two projects have the same model and data, as they do while a slider moves."""
    return all(getattr(first, part) == getattr(second, part) for part in ("model", "data", "tables", "fit"))
