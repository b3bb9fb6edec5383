"""How soon the real window answers. Uses the display if there is one."""

import os
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

import engine
import resources
from benchmarks.timing import Finding
from engine.project import edits
from fracepi_gui.window import MODEL_STEP, MainWindow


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


def _edit_times(window: MainWindow) -> Iterator[float]:
    """Each edit is a text never seen before, so it is parsed and compiled afresh. The diagram is on show."""
    project = edits.with_memory(engine.load(next(resources.MODELS.glob("*saird*"))), "fractional")
    window.document.open(project, None)
    window.show_step(MODEL_STEP)
    for number in range(60):
        _milliseconds_until(window, lambda: None, lambda: window.pool.idle)
        text = project.model.equations.replace("b2 * I", f"{1 + number / 100} * b2 * I")
        yield _milliseconds_until(
            window, partial(window.model.editor.setPlainText, text), lambda: window.solving.current
        )


def measure() -> Iterator[Finding]:
    if sys.platform == "linux" and "DISPLAY" not in os.environ:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    app = QApplication.instance() or QApplication([])
    window = MainWindow()
    window.show()
    _milliseconds_until(window, app.processEvents, lambda: window.solving.current)
    yield Finding("Cancel during a fit, slowest of five", max(_cancel_times(window)), " ms", at_most=500)
    slow = float(np.percentile(list(_edit_times(window)), 95))
    yield Finding("From an edit of a fractional SAIRD to the plot, 95th percentile", slow, " ms", at_most=100)
    window.pool.close()
    window.hide()
