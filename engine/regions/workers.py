"""Work on many regions in other processes, so that every core is used and the window keeps the interpreter."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from typing import Any, TypeVar

import numpy as np

from engine.cancel import CancelFlag
from engine.messages import ComputationError

Result = TypeVar("Result")

STOP = CancelFlag()  # in a worker, the byte that it shares with the main process
_MOST_WORKERS = 60  # that Windows allows
_kept: list[Any] = []  # in a worker, what all its tasks share


def in_processes(
    work: Callable[[Any, Any], Result], shared: object, tasks: Iterator[Any], workers: int, cancel: CancelFlag
) -> Generator[Result, None, None]:
    """Gives `work(shared, task)` for each task, as they finish. Only a few tasks are in hand at any time.

    `work` must be a function of a module. Each worker is sent `shared` once.
    """
    # The workers fill the cores, so the threads of a library of matrices would only spin against each other.
    for variable in ("OPENBLAS_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(variable, "1")
    context = multiprocessing.get_context("spawn")  # a fork would copy Qt's threads in mid-step
    stop = context.RawArray("B", 1)
    running = set[Future[Result]]()
    pool = ProcessPoolExecutor(min(workers, _MOST_WORKERS), context, _start_worker, (stop, shared))
    try:
        while True:
            while len(running) < 2 * workers and (task := next(tasks, None)):
                running.add(pool.submit(_carry_out, work, task))
            if not running:
                return
            cancel.check()
            done, running = wait(running, timeout=0.1, return_when=FIRST_COMPLETED)
            yield from (each.result() for each in done)
    except BrokenExecutor:
        raise ComputationError("worker-lost") from None
    finally:
        stop[0] = 1
        pool.shutdown(cancel_futures=True)


def _start_worker(stop: Any, shared: object) -> None:
    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process hears Ctrl+C, and passes it on
    if hasattr(os, "nice"):  # so that the window comes first
        os.nice(5)
    STOP.byte = np.frombuffer(stop, np.uint8)
    _kept.append(shared)
    gc.freeze()  # or each collection would walk through every module again
    threading.Thread(target=follow_parent, daemon=True).start()


def _carry_out(work: Callable[[Any, Any], Result], task: object) -> Result:
    return work(_kept[0], task)
