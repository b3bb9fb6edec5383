"""Runs independent pieces of work on a pool of threads."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from engine.cancel import Watch

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_WORKERS = 8  # SciPy's share of the work holds the interpreter's lock, so more only wait


def worker_count() -> int:
    """How many threads a fit or a bootstrap uses on this computer."""
    return min(os.cpu_count() or 1, _MOST_WORKERS)


def parallel_map(
    work: Callable[[Item], Result], items: Sequence[Item], watch: Watch, workers: int | None = None
) -> list[Result]:
    """Applies `work` to each item, and reports the share that is done. The results are in the items' order.

    After an error or a cancellation, the items that have not begun are dropped.
    """
    results: list[Result] = []
    with ThreadPoolExecutor(workers or worker_count(), thread_name_prefix="fit") as pool:
        try:
            for result in pool.map(work, items):
                results.append(result)
                watch.reached(len(results) / len(items))
        finally:
            pool.shutdown(cancel_futures=True)
    return results
