"""Following a long job, and stopping it from another thread."""

import time
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np


class Cancelled(Exception):
    """The job was asked to stop and has nothing to show."""


class CancelFlag:
    """A byte of shared memory, so that native code can watch it without the interpreter's lock."""

    def __init__(self) -> None:
        self.byte = np.zeros(1, np.uint8)
        self._paused_until = 0.0

    def pause(self, seconds: float) -> None:
        """The job gives way to more urgent work, from its next check."""
        self._paused_until = time.monotonic() + seconds

    def set(self) -> None:
        self.byte[0] = 1

    def check(self) -> None:
        if self._paused_until and (left := self._paused_until - time.monotonic()) > 0:
            time.sleep(left)
        if self.byte[0]:
            raise Cancelled


NEVER = CancelFlag()


@dataclass(frozen=True)
class Watch:
    """For work whose progress is a single share from 0 to 1."""

    cancel: CancelFlag = NEVER
    report: Callable[[float], None] = lambda share: None

    def reached(self, share: float) -> None:
        self.cancel.check()
        self.report(min(share, 1.0))

    def part(self, first: float, last: float) -> "Watch":
        """For a stage that takes the work from one share to another."""
        return Watch(self.cancel, lambda share: self.report(first + share * (last - first)))


UNWATCHED = Watch()
