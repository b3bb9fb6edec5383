"""How soon the real window answers. Uses the display if there is one."""

import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, QObject, QTimer
from PySide6.QtWidgets import QApplication

import engine
import resources
from benchmarks.timing import Finding
from engine.project import edits
from fracepi_gui.export.pages import Page, save_figure
from fracepi_gui.shell.app import start_app
from fracepi_gui.shell.window import FIT_STEP, MODEL_STEP, MainWindow
from fracepi_gui.state.preferences import FOLDER_VARIABLE


def _milliseconds_until(window: MainWindow, act: Callable[[], object], done: Callable[[], object]) -> float:
    """From an action to the repainted plot."""
    start, loop, poll = time.perf_counter(), QEventLoop(), QTimer(interval=1)
    act()
    poll.timeout.connect(lambda: loop.quit() if done() else None)
    poll.start()
    answer = window.solving.changed.connect(poll.timeout)  # at once, so that the plot is painted once and not twice
    loop.exec()
    QObject.disconnect(answer)
    window.plot.canvas.viewport().repaint()
    return 1e3 * (time.perf_counter() - start)


def _cancel_times(window: MainWindow) -> Iterator[float]:
    slow = edits.with_run(edits.with_memory(window.document.project, "both"), step=1e-4)
    for _ in range(5):
        window.document.open(slow, None)
        _milliseconds_until(window, window.start_fit, lambda: window.fitting.preview)
        yield _milliseconds_until(window, window.fitting.cancel, lambda: not window.fitting.running)


def _edit_times(window: MainWindow, numbers: range) -> Iterator[float]:
    """Each edit is a text never seen before, so it is parsed and compiled afresh. The diagram is on show."""
    project = edits.with_memory(engine.load(next(resources.MODELS.glob("*saird*"))), "fractional")
    window.document.open(project, None)
    window.show_step(MODEL_STEP)
    for number in numbers:
        _milliseconds_until(window, lambda: None, lambda: window.pool.idle)
        text = project.model.equations.replace("b2 * I", f"{1 + number / 2000} * b2 * I")
        yield _milliseconds_until(
            window, partial(window.model.editor.setPlainText, text), lambda: window.solving.current
        )


def _slide_times(window: MainWindow, during_fit: bool) -> Iterator[float]:
    project = edits.with_memory(engine.load(resources.FIRST_EXAMPLE), "fractional")
    window.document.open(project, None)
    window.show_step(FIT_STEP)
    for notch in range(200):
        if during_fit and not window.fitting.running:
            _milliseconds_until(window, window.start_fit, lambda: window.fitting.preview or not window.fitting.running)
        slide = partial(window.parameters.rows["beta"].slider.setValue, 150 + notch)
        yield _milliseconds_until(window, slide, lambda: window.solving.current)
        _milliseconds_until(window, lambda: None, lambda: True)
    _milliseconds_until(window, window.fitting.cancel, lambda: window.pool.idle)


def _longest_stall(window: MainWindow, act: Callable[[], object]) -> float:
    """The longest wait of a 1 ms timer, from the action's return until all its work is done."""
    act()
    QApplication.processEvents()
    beats = [time.perf_counter()]
    _milliseconds_until(window, lambda: None, lambda: beats.append(time.perf_counter()) or window.pool.idle)  # type: ignore[func-returns-value]
    return 1e3 * float(np.diff(beats).max())


def _stalls(window: MainWindow, folder: Path) -> Iterator[tuple[str, float]]:
    yield "a fit", _longest_stall(window, window.start_fit)
    figure = window.plot.figure_in_view()
    write = partial(save_figure, figure, folder / "a.png", Page(4000, 2400))
    yield "an export of 4,000 pixels", _longest_stall(window, partial(window.files.write, lambda _: write(), folder))
    rows = (
        f"{np.datetime64('2020-01-01') + day},Town {town},{day % 9}\n" for day in range(200) for town in range(5000)
    )
    (folder / "a.csv").write_text("date,town,cases\n" + "".join(rows), "utf-8")
    yield "an import of a million rows", _longest_stall(window, partial(window.files.open_counts, folder / "a.csv"))
    if dialog := QApplication.activeModalWidget():
        dialog.close()


def _resident_megabytes() -> float:
    return int(Path("/proc/self/statm").read_text("ascii").split()[1]) * os.sysconf("SC_PAGESIZE") / 1e6


def measure() -> Iterator[Finding]:
    if sys.platform == "linux" and "DISPLAY" not in os.environ:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        os.environ[FOLDER_VARIABLE] = folder
        app, window = start_app(), MainWindow()
        window.show()
        _milliseconds_until(window, app.processEvents, lambda: window.solving.current)
        yield Finding(
            "The longest stall during the first fit", _longest_stall(window, window.start_fit), " ms", at_most=50
        )
        yield Finding("Cancel during a fit, slowest of five", max(_cancel_times(window)), " ms", at_most=500)
        for during_fit, when in ((False, ""), (True, " during a fit")):
            slow = float(np.percentile(list(_slide_times(window, during_fit)), 95))
            yield Finding(f"From a slider to the plot{when}, 95th percentile", slow, " ms", at_most=33)
        for what, stall in _stalls(window, Path(folder)):
            yield Finding(f"The longest stall during {what}", stall, " ms", at_most=50)
        slow = float(np.percentile(list(_edit_times(window, range(200))), 95))
        yield Finding("From an edit of a fractional SAIRD to the plot, 95th percentile", slow, " ms", at_most=100)
        if sys.platform == "linux":
            before, _ = _resident_megabytes(), list(_edit_times(window, range(200, 1200)))
            yield Finding(
                "Memory added by 1,000 more edits",
                _resident_megabytes() - before,
                " MB",
                f"to {before:.0f} MB",
                at_most=20,
            )
        window.pool.close()
        window.hide()
