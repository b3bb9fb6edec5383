"""Starting the window, and making it anew in another language."""

import gc
import os
import signal
import sys
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

import resources
from engine import __version__
from engine.messages import InputError
from fracepi_gui.shell.faults import Faults
from fracepi_gui.shell.window import MainWindow
from fracepi_gui.state import preferences
from fracepi_gui.widgets.fields import commit_typing
from fracepi_gui.widgets.theme import use_theme
from fracepi_gui.wording.language import use_language


class Session(QObject):
    """Owns the main window, which is made anew when the language changes."""

    def __init__(self) -> None:
        super().__init__()
        use_language(preferences.recall("language"))
        self.window = self._new_window()

    def _new_window(self) -> MainWindow:
        window = MainWindow()
        window.commands.language_chosen.connect(self._switch, Qt.ConnectionType.QueuedConnection)
        window.show_as_remembered()
        return window

    def _switch(self, language: str) -> None:
        """The project and its results come along, saved or not."""
        old = self.window
        commit_typing(old)
        preferences.remember("language", language)
        use_language(language)
        old.remember_layout()
        self.window = self._new_window()
        document = old.document
        if old.pages.key:
            self.window.document.open(
                document.project, document.path, is_saved=not document.modified, results=old.store.results
            )
            self.window.show_page(old.pages.key)
        self.window.recovery.keep_copy()
        old.leave()
        QTimer.singleShot(0, old, old.deleteLater)


def start_app() -> QApplication:
    """Makes the Qt application, in the remembered theme."""
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        raise InputError("no-display")  # Qt would abort
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    app = QApplication(["fracepi"])
    dress(app, preferences.recall("theme"))
    app.styleHints().colorSchemeChanged.connect(_follow_system)
    QTimer.singleShot(0, app, _collect_from_now)
    return app


def dress(app: QApplication, theme: str) -> None:
    """Gives the application its name, its icon and its look."""
    app.setApplicationName("FracEpi")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("fracepi")
    app.setStyle("Fusion")  # the one style that follows a dark theme on every system
    app.setWindowIcon(QIcon(str(resources.ICON)))
    use_theme(theme)


def _follow_system() -> None:
    if not preferences.recall("theme"):
        use_theme("")


def _collect_from_now() -> None:
    gc.freeze()  # what the start made is there to stay, and looking through it again would stall the window
    gc.set_threshold(10_000, 20, 100)  # or importing SciPy sets off a full collection, of 50 ms
    gc.enable()
    # Painting a table calls into Python thousands of times, and each call waits this long for a busy worker.
    sys.setswitchinterval(0.0002)


def run_window(path: Path | None) -> int:
    """Runs the window until it is closed, with that project or file of counts if one is given."""
    app = start_app()
    Faults(app)
    session = Session()
    window = session.window
    otherwise = partial(window.counts.open_any, path, afresh=True) if path else window.show_welcome
    window.first_painted.connect(lambda: window.recovery.offer(otherwise), Qt.ConnectionType.QueuedConnection)
    app.aboutToQuit.connect(lambda: session.window.pool.close())
    return app.exec()
