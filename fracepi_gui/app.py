"""Starting the window."""

import os
import signal
import sys
from pathlib import Path

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

import resources
from engine import __version__
from engine.messages import InputError
from fracepi_gui.window import MainWindow


def run_window(path: Path | None) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        raise InputError("no-display")  # Qt would abort
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    app = QApplication(["fracepi"])
    app.setApplicationName("FracEpi")
    app.setApplicationVersion(__version__)
    app.setStyle("Fusion")  # the one style that follows a dark theme on every system
    app.setWindowIcon(QIcon(str(resources.ICON)))
    window = MainWindow()
    room = window.screen().availableSize()
    # Its frame would not fit around it on a small screen.
    window.showMaximized() if room.height() < window.height() + 60 else window.show()
    if path:
        window.files.open_any(path)
    app.aboutToQuit.connect(window.pool.close)
    return app.exec()
