"""How soon the real window answers. Uses the display if there is one."""

import os
import sys
import time
from collections.abc import Callable, Iterator

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

from benchmarks.timing import Finding
from engine.project import edits
from fracepi_gui.window import MainWindow


def _milliseconds_until(window: MainWindow, act: Callable[[], object], done: Callable[[], object]) -> float:
    """From an action to the repainted plot."""
    start, loop, poll = time.perf_counter(), QEventLoop(), QTimer(interval=1)
    act()
    poll.timeout.connect(lambda: loop.quit() if done() else None)
    poll.start()
    loop.exec()
    window.plot.canvas.viewport().repaint()
    return 1e3 * (time.perf_counter() - start)


def _cancel_times(window: MainWindow) -> Iterator[float]:
    slow = edits.with_run(edits.with_memory(window.document.project, "both"), step=1e-4)
    for _ in range(5):
        window.document.open(slow, None)
        _milliseconds_until(window, window.start_fit, lambda: window.fitting.preview)
        yield _milliseconds_until(window, window.fitting.cancel, lambda: not window.fitting.running)


def measure() -> Iterator[Finding]:
    if sys.platform == "linux" and "DISPLAY" not in os.environ:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    app = QApplication.instance() or QApplication([])
    window = MainWindow()
    window.show()
    _milliseconds_until(window, app.processEvents, lambda: window.solving.current)
    yield Finding("Cancel during a fit, slowest of five", max(_cancel_times(window)), " ms", at_most=500)
    window.pool.close()
    window.hide()
