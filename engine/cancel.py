"""Following a long job, and stopping it from another thread."""

import time
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

_SHORTEST_WAIT = 0.5  # seconds between partial results
_WAIT_SHARE = 0.05  # of the time so far


class Cancelled(Exception):
    """The job was asked to stop and has nothing to show."""


class CancelFlag:
    """Asks a job to stop.

    It is a byte of shared memory, so that native code can watch it without the interpreter's lock.
    """

    def __init__(self) -> None:
        self.byte = np.zeros(1, np.uint8)
        self._paused_until = 0.0

    def pause(self, seconds: float) -> None:
        """Makes the job give way to more urgent work for that long, from its next check."""
        self._paused_until = time.monotonic() + seconds

    def set(self) -> None:
        """Asks the job to stop. Any thread may call it."""
        self.byte[0] = 1

    def check(self) -> None:
        """Waits out any pause, and raises `Cancelled` if the job was asked to stop."""
        if self._paused_until and (left := self._paused_until - time.monotonic()) > 0:
            time.sleep(left)
        if self.byte[0]:
            raise Cancelled


NEVER = CancelFlag()


@dataclass(frozen=True)
class Watch:
    """What a long job is given, to report its progress as a share from 0 to 1 and to learn that it is cancelled."""

    cancel: CancelFlag = NEVER
    report: Callable[[float], None] = lambda share: None
    receive: Callable[[object], None] | None = None  # is given partial results, where someone would show them

    def reached(self, share: float) -> None:
        """Reports that share as done, or raises `Cancelled`."""
        self.cancel.check()
        self.report(min(share, 1.0))

    def part(self, first: float, last: float) -> "Watch":
        """The watch for a stage that takes the whole work from one share to another."""
        return Watch(self.cancel, lambda share: self.report(first + share * (last - first)))


UNWATCHED = Watch()


class Instalments:
    """Hands a job's partial results to its watch: the first at once, and then ever less often, as they grow."""

    def __init__(self, watch: Watch) -> None:
        self._receive = watch.receive
        self._started = self._due = time.monotonic()

    def offer(self, so_far: Callable[[], object]) -> None:
        """`so_far` makes the partial result, and is called only if one is due."""
        now = time.monotonic()
        if self._receive and now >= self._due:
            self._receive(so_far())
            self._due = now + max(_SHORTEST_WAIT, _WAIT_SHARE * (now - self._started))
