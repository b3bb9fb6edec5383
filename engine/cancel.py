"""Stopping a long job from another thread."""

import numpy as np


class Cancelled(Exception):
    """The job was asked to stop and has nothing to show."""


class CancelFlag:
    """A byte of shared memory, so that native code can watch it without the interpreter's lock."""

    def __init__(self) -> None:
        self.byte = np.zeros(1, np.uint8)

    def set(self) -> None:
        self.byte[0] = 1

    def is_set(self) -> bool:
        return bool(self.byte[0])

    def check(self) -> None:
        if self.byte[0]:
            raise Cancelled


NEVER = CancelFlag()
