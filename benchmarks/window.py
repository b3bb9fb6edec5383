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
from engine.store.analyses import CURVES
from fracepi_gui.export.pages import Page, save_figure
from fracepi_gui.pages.registry import PAGES
from fracepi_gui.plot.card import FigureCard
from fracepi_gui.shell.app import start_app
from fracepi_gui.shell.window import MainWindow
from fracepi_gui.state.preferences import FOLDER_VARIABLE

LONGEST_STALL_MS = 50


def wait(window: MainWindow, done: Callable[[], object]) -> None:
    loop = QEventLoop()

    def look() -> None:
        if done():
            loop.quit()

    poll = QTimer(interval=1)
    poll.timeout.connect(look)
    poll.start()
    answer = window.store.changed.connect(poll.timeout)  # at once, so that the plot is painted once and not twice
    loop.exec()
    QObject.disconnect(answer)


def _card(window: MainWindow) -> FigureCard:
    """The live plot of the Model page or the Fit page, whichever is on show."""
    return window.pages.page(window.pages.key).curves.card


def _milliseconds_until(window: MainWindow, act: Callable[[], object], done: Callable[[], object]) -> float:
    """From an action to the repainted plot."""
    start = time.perf_counter()
    act()
    wait(window, done)
    _card(window).canvas.viewport().repaint()
    return 1e3 * (time.perf_counter() - start)


def _cancel_times(window: MainWindow) -> Iterator[float]:
    slow = edits.with_run(edits.with_memory(window.document.project, "both"), step=1e-4)
    for _ in range(5):
        window.document.open(slow, None)
        window.steps.fit()
        wait(window, lambda: window.fits.preview)
        yield _milliseconds_until(window, window.fits.cancel, lambda: not window.fits.running)


def _edit_times(window: MainWindow, numbers: range) -> Iterator[float]:
    """Each edit is a text never seen before, so it is parsed and compiled afresh. The diagram is on show."""
    project = edits.with_memory(engine.load(next(resources.MODELS.glob("*saird*"))), "fractional")
    window.document.open(project, None)
    panel = window.show_page("model").model
    panel.views.setCurrentWidget(panel.diagram)
    for number in numbers:
        wait(window, lambda: window.pool.idle)
        text = project.model.equations.replace("b2 * I", f"{1 + number / 2000} * b2 * I")
        yield _milliseconds_until(window, partial(panel.editor.setPlainText, text), partial(window.store.fresh, CURVES))


def _slide_times(window: MainWindow, page: str, during_fit: bool) -> Iterator[float]:
    project = edits.with_memory(engine.load(resources.FIRST_EXAMPLE), "fractional")
    window.document.open(project, None)
    sliders = window.show_page(page).parameters
    for notch in range(200):
        if during_fit and not window.fits.running:
            window.fits.start()
            wait(window, lambda: window.fits.preview or not window.fits.running)
        slide = partial(sliders.rows["beta"].slider.setValue, 150 + notch)
        yield _milliseconds_until(window, slide, partial(window.store.fresh, CURVES))
        wait(window, lambda: True)
    window.fits.cancel()
    wait(window, lambda: window.pool.idle)


def longest_stall(window: MainWindow, act: Callable[[], object]) -> float:
    """The longest wait of a 1 ms timer, from the action's return until all its work is done."""
    act()
    QApplication.processEvents()
    return _longest_wait(window, lambda: None)


def _longest_wait(window: MainWindow, act: Callable[[], object]) -> float:
    """The same, counting the action itself."""
    beats = [time.perf_counter()]
    heart = QTimer(interval=1)
    heart.timeout.connect(lambda: beats.append(time.perf_counter()))
    heart.start()
    act()
    QApplication.processEvents()
    wait(window, lambda: window.pool.idle)
    heart.stop()
    return 1e3 * float(np.diff([*beats, time.perf_counter()]).max())


def _stalls(window: MainWindow, folder: Path) -> Iterator[tuple[str, float]]:
    yield "a fit", longest_stall(window, window.steps.fit)
    write = partial(save_figure, _card(window).figure_in_view(), folder / "a.png", Page(4000, 2400))
    export = partial(window.exporter.write, lambda _: write(), folder)
    yield "an export of 4,000 pixels", longest_stall(window, export)
    rows = (
        f"{np.datetime64('2020-01-01') + day},Town {town},{day % 9}\n" for day in range(200) for town in range(5000)
    )
    (folder / "a.csv").write_text("date,town,cases\n" + "".join(rows), "utf-8")
    yield "an import of a million rows", longest_stall(window, partial(window.counts.open_counts, folder / "a.csv"))
    if dialog := QApplication.activeModalWidget():
        dialog.close()


def _first_turns() -> Iterator[Finding]:
    """In a window of its own, whose pages are yet to be built. Building one counts, and so does its first result."""
    window = MainWindow()
    window.show()
    wait(window, lambda: window.store.fresh(CURVES) and window.pool.idle)
    for page in PAGES:
        stall = _longest_wait(window, partial(window.show_page, page.key))
        yield Finding(f"The longest stall on first turning to {page.title}", stall, " ms")
    window.pool.close()
    window.hide()


def _resident_megabytes() -> float:
    return int(Path("/proc/self/statm").read_text("ascii").split()[1]) * os.sysconf("SC_PAGESIZE") / 1e6


def _findings(window: MainWindow, folder: Path) -> Iterator[Finding]:
    window.show_page("fit")
    wait(window, partial(window.store.fresh, CURVES))
    stall = longest_stall(window, window.steps.fit)
    yield Finding("The longest stall during the first fit", stall, " ms", at_most=LONGEST_STALL_MS)
    yield Finding("Cancel during a fit, slowest of five", max(_cancel_times(window)), " ms", at_most=500)
    for page, during_fit, when in (
        ("model", False, "on the Model page"),
        ("fit", False, "on the Fit page"),
        ("fit", True, "during a fit"),
    ):
        slow = float(np.percentile(list(_slide_times(window, page, during_fit)), 95))
        yield Finding(f"From a slider to the plot {when}, 95th percentile", slow, " ms", at_most=33)
    for what, stall in _stalls(window, folder):
        yield Finding(f"The longest stall during {what}", stall, " ms", at_most=LONGEST_STALL_MS)
    slow = float(np.percentile(list(_edit_times(window, range(200))), 95))
    yield Finding("From an edit of a fractional SAIRD to the plot, 95th percentile", slow, " ms", at_most=100)
    if sys.platform == "linux":
        before = _resident_megabytes()
        list(_edit_times(window, range(200, 1200)))
        added = _resident_megabytes() - before
        yield Finding("Memory added by 1,000 more edits", added, " MB", f"to {before:.0f} MB", at_most=20)


def measure() -> Iterator[Finding]:
    """Times the sliders, edits, Cancel and the longest stalls, with the settings in a folder of their own."""
    if sys.platform == "linux" and "DISPLAY" not in os.environ:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        os.environ[FOLDER_VARIABLE] = folder
        _app = start_app()
        window = MainWindow()
        window.show()
        yield from _findings(window, Path(folder))
        window.pool.close()
        window.hide()
        yield from _first_turns()
