"""Pictures for the command line, where there may be no display."""

import sys
from pathlib import Path

from PySide6.QtGui import QGuiApplication

from engine.results.trace import Trace
from fracepi_gui.export.pages import save_figure
from fracepi_gui.plot.composition import compose


def write_png(trace: Trace, path: Path) -> None:
    if QGuiApplication.instance() is None:  # fonts need one; on Windows only the native platform finds them
        QGuiApplication(["fracepi", "-platform", "windows" if sys.platform == "win32" else "offscreen"])
    save_figure(compose(trace.project, trace), path)
