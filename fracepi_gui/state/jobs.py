"""Work on the pool. Callbacks always run on the window's thread, and never after their job was dropped."""

import logging
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, QThreadPool, QTimer, Signal

from engine.cancel import CancelFlag, Cancelled, Watch
from engine.messages import FracEpiError

_THREADS = 16  # more than are ever busy, so that a slider's solve never waits behind a fit
_POLL_MS = 60
_LONGEST_HOLD_MS = 1000
_PATIENCE = 0.25  # seconds

_log = logging.getLogger(__name__)


def _ignore(*_: Any) -> None:
    pass


class Job:
    """`work` receives the job, to watch `cancel` and to `report`. A job that is cancelled fails with `Cancelled`."""

    def __init__(
        self,
        work: Callable[["Job"], Any],
        done: Callable[[Any], None],
        failed: Callable[[Exception], None],
        *,
        title: str = "",
        progressed: Callable[[Any], None] = _ignore,
    ) -> None:
        self.work = work
        self.done = done
        self.failed = failed
        self.progressed = progressed
        self.title = title
        self.cancel = CancelFlag()
        self.progress: Any = None  # the latest report; the window fetches it, so a busy worker cannot flood it
        self.fraction: float | None = None
        self.shown: Any = None
        self.started = self.stopped = 0.0
        self.dropped = False
        self.ended: Callable[[], None] = _ignore  # called even when the job was dropped

    def report(self, progress: Any, fraction: float | None = None) -> None:
        """Records how far the work has got. Called from the worker."""
        self.progress = progress
        self.fraction = fraction

    @property
    def watch(self) -> Watch:
        """For work that reports a single share from 0 to 1."""
        return Watch(self.cancel, lambda share: self.report(share, share))

    def stop(self) -> None:
        """Ask the job to end, and hear what it has."""
        self.stopped = self.stopped or time.monotonic()
        self.cancel.set()

    def drop(self) -> None:
        """Ask the job to end, and hear no more of it."""
        self.dropped = True
        self.cancel.set()


class JobPool(QObject):
    """Runs jobs on threads, and delivers their progress and results on the window's."""

    changed = Signal()
    _ended = Signal(object, object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._threads = QThreadPool(self)
        self._writer = QThreadPool(self)
        self._threads.setMaxThreadCount(_THREADS)
        self._writer.setMaxThreadCount(1)
        self._jobs: list[Job] = []
        self._writes: set[Job] = set()
        self._closed = self._released = False
        QTimer.singleShot(_LONGEST_HOLD_MS, self, self.release)
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._ended.connect(self._deliver)

    @property
    def active(self) -> list[Job]:
        """The jobs whose result is still awaited."""
        return [job for job in self._jobs if not job.dropped]

    @property
    def idle(self) -> bool:
        """Whether every job has ended, dropped ones too."""
        return not self._jobs

    def start(self, job: Job, *, writes: bool = False) -> Job:
        """Jobs that write files run one after another, and closing the window lets them finish."""
        if self._closed:
            return job
        job.started = time.monotonic()
        self._jobs.append(job)
        if writes:
            self._writes.add(job)
        if writes or self._released:
            (self._writer if writes else self._threads).start(lambda: self._run(job))
        if not self._timer.isActive():
            self._timer.start()
        return job

    def release(self) -> None:
        """Jobs wait for this, so that the window can be drawn first."""
        if not (self._released or self._closed):
            self._released = True
            for job in (job for job in self._jobs if job not in self._writes):
                self._threads.start(partial(self._run, job))

    def close(self) -> None:
        """Cancels everything but the writing of files, and waits for every thread."""
        self._closed = True
        self._timer.stop()
        for job in self._jobs:
            job.dropped = True
            if job not in self._writes:
                job.cancel.set()
        self._threads.waitForDone()
        self._writer.waitForDone()
        self._jobs.clear()

    def _run(self, job: Job) -> None:
        try:
            self._ended.emit(job, [job.work(job)], None)
        except Exception as error:
            if not isinstance(error, FracEpiError | Cancelled):
                _log.exception("A job failed unexpectedly")
            self._ended.emit(job, [], error)

    def _deliver(self, job: Job, results: list[Any], error: Exception | None) -> None:
        if self._closed:
            return
        self._jobs.remove(job)
        self._writes.discard(job)
        job.ended()
        if not job.dropped:
            job.dropped = True
            if error:
                job.failed(error)
            else:
                job.done(results[0])
        self.changed.emit()

    def _poll(self) -> None:
        for job in self.active:
            if job.progress is not job.shown:
                job.shown = job.progress
                job.progressed(job.shown)
            # Compiling and importing cannot be interrupted, and the user need not wait for them.
            if job.stopped and time.monotonic() - job.stopped > _PATIENCE and job not in self._writes:
                job.drop()
                job.failed(Cancelled())
        if not self._jobs:
            self._timer.stop()
        self.changed.emit()


class LatestOnlyQueue:
    """Requests of which only the newest matters: one runs, one waits, and the others are forgotten."""

    def __init__(self, pool: JobPool) -> None:
        self._pool = pool
        self._running: Job | None = None
        self._waiting: Job | None = None

    def submit(self, job: Job, *, let_finish: bool = False) -> None:
        """`let_finish` spares a young running job, so that a dragged slider shows curves on its way."""
        self._waiting = job
        if self._running is None:
            self._advance()
        elif not let_finish or time.monotonic() - self._running.started > _PATIENCE:
            self._running.drop()

    def clear(self) -> None:
        """Drops the running job and forgets the waiting one."""
        self._waiting = None
        if self._running:
            self._running.drop()

    def _advance(self) -> None:
        self._running = self._waiting
        self._waiting = None
        if self._running:
            self._running.ended = self._advance
            self._pool.start(self._running)
