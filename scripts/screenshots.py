"""Remake the manual's screenshots in docs/, from the real window and made-up counts.

xvfb-run -s "-screen 0 1366x768x24" .venv/bin/python -m scripts.screenshots
"""

import math
import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from fracepi_gui.app import start_app
from fracepi_gui.language import use_language
from fracepi_gui.preferences import FOLDER_VARIABLE
from fracepi_gui.window import SCENARIO_STEP, MainWindow

DOCS = Path(__file__).resolve().parent.parent / "docs"


def _settle(window: MainWindow) -> None:
    quiet = 0
    while quiet < 4:
        loop = QEventLoop()
        QTimer.singleShot(50, loop.quit)
        loop.exec()
        quiet = quiet + 1 if window.pool.idle else 0


def _shoot(window: MainWindow, name: str) -> None:
    _settle(window)
    widget: QWidget = QApplication.activeModalWidget() or window
    widget.grab().save(str(DOCS / f"{name}.png"))
    if widget is not window:
        widget.close()


def _tabnet_table() -> str:
    weeks = [round(900 / math.cosh((week - 14) / 6) ** 2 * (1 + 0.12 * math.sin(week**2))) for week in range(1, 41)]
    rows = [f'"Semana {week:02}";{count}' for week, count in enumerate(weeks, 1)]
    top = ["Dengue - exemplo inventado", "Casos prováveis por semana epidemiológica", "Período:2024"]
    return "\n".join([*top, '"Semana epidem. 1º Sintomas(s)";"Casos prováveis"', *rows, f'"Total";{sum(weeks)}', ""])


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ[FOLDER_VARIABLE] = folder
        _app = start_app()
        use_language("en")
        window = MainWindow()
        window.resize(1366, 740)
        window.show()
        window.fit.loss.chosen.emit("negative_binomial")
        window.start_fit()
        _settle(window)
        window.profiling.start()
        _shoot(window, "window")
        window.show_step(SCENARIO_STEP)
        window.scenarios.editor.adders["cut"].click()
        window.scenarios.capacity.edited.emit(150.0)
        _shoot(window, "scenarios")
        (table := Path(folder, "dengue.csv")).write_text(_tabnet_table(), "cp1252")
        window.files.open_counts(table)
        _shoot(window, "import")
        window.pool.close()


if __name__ == "__main__":
    main()
