"""A job in a terminal: a progress bar, and Ctrl+C to cancel."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from tqdm import tqdm

from engine.cancel import CancelFlag, Watch

Result = TypeVar("Result")
Report = Callable[[float, str], None]  # the share that is done, and a remark

_TICK = 0.1  # seconds


def with_progress(title: str, work: Callable[[Report, CancelFlag], Result]) -> Result:
    """Do some work under a progress bar, which shows only on a terminal.

    The work runs on a thread, because native code would not hear Ctrl+C.
    """
    cancel = CancelFlag()
    latest = 0.0, ""

    def report(fraction: float, remark: str) -> None:
        nonlocal latest
        latest = fraction, remark

    layout = "{desc}: {percentage:3.0f}%|{bar}| {elapsed}{postfix}"
    with (
        ThreadPoolExecutor(1) as pool,
        tqdm(desc=title, total=1.0, bar_format=layout, disable=None, leave=False) as bar,
    ):
        job = pool.submit(work, report, cancel)
        while not job.done():
            try:
                wait([job], timeout=_TICK)
                bar.n = latest[0]
                bar.set_postfix_str(latest[1])
            except KeyboardInterrupt:
                cancel.set()
        return job.result()


def watched(title: str, work: Callable[[Watch], Result]) -> Result:
    """As `with_progress`, for work that takes a `Watch`."""
    return with_progress(title, lambda report, cancel: work(Watch(cancel, lambda share: report(share, ""))))
