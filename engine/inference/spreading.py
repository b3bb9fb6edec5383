"""Independent pieces of work, spread over threads."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from engine.cancel import Watch
from engine.fitting.search import worker_count

Item = TypeVar("Item")
Result = TypeVar("Result")


def spread(
    work: Callable[[Item], Result], items: Sequence[Item], watch: Watch, workers: int | None = None
) -> list[Result]:
    """The results are in the items' order, whichever worker did them."""
    results: list[Result] = []
    with ThreadPoolExecutor(workers or worker_count(), thread_name_prefix="fit") as pool:
        try:
            for result in pool.map(work, items):
                results.append(result)
                watch.reached(len(results) / len(items))
        finally:
            pool.shutdown(cancel_futures=True)
    return results
