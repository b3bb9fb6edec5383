"""Remake the README's picture, docs/situation.png, from the real window and the invented practice counts.

xvfb-run -s "-screen 0 1366x768x24" .venv/bin/python -m scripts.screenshots
"""

import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

import resources
from fracepi_gui.editors.data.importing.dialog import ImportDialog
from fracepi_gui.shell.app import start_app
from fracepi_gui.shell.window import MainWindow
from fracepi_gui.state.preferences import FOLDER_VARIABLE
from fracepi_gui.widgets.theme import use_theme
from fracepi_gui.wording.language import use_language

PICTURE = Path(__file__).resolve().parent.parent / "docs" / "situation.png"


def _settle(window: MainWindow) -> None:
    """One job may start another, so the pool must stay idle for a while."""
    quiet = 0
    while quiet < 4:
        loop = QEventLoop()
        QTimer.singleShot(50, loop.quit)
        loop.exec()
        quiet = quiet + 1 if window.pool.idle else 0


def _open_practice_counts(window: MainWindow) -> None:
    window.counts.begin_project(resources.PRACTICE_COUNTS[0])
    _settle(window)
    dialog = QApplication.activeModalWidget()
    assert isinstance(dialog, ImportDialog)
    dialog.guesses.filters.reset([("Município", "Vila Exemplo")])
    dialog.guesses.filters.changed.emit()
    _settle(window)
    dialog.accept()
    _settle(window)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ[FOLDER_VARIABLE] = folder
        _app = start_app()
        use_language("en")
        use_theme("light")
        window = MainWindow()
        window.resize(1366, 740)
        window.show()
        _open_practice_counts(window)
        window.grab().save(str(PICTURE))
        window.pool.close()


if __name__ == "__main__":
    main()
