"""Remake the manual's screenshots in docs/, from the real window and made-up counts.

xvfb-run -s "-screen 0 1366x768x24" .venv/bin/python -m scripts.screenshots
"""

import math
import os
import tempfile
from datetime import date, timedelta
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication, QDialog, QWidget

from fracepi_gui.shell.app import start_app
from fracepi_gui.shell.window import SCENARIO_STEP, MainWindow
from fracepi_gui.state.preferences import FOLDER_VARIABLE
from fracepi_gui.wording.language import use_language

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


def _late_table() -> str:
    """Six quiet seasons and the start of a large one, whose last weeks are incomplete."""
    first, known = date(2018, 12, 30), [0.94, 0.91, 0.86, 0.76, 0.55, 0.13]
    weeks = [
        (40 + (2600 if week > 300 else 300 + 70 * (week // 52 % 3)) / math.cosh((week % 52.18 - 15) / 7) ** 2)
        * (1 + 0.1 * math.sin(week**2))
        for week in range(322)
    ]
    weeks[-len(known) :] = [count * share for count, share in zip(weeks[-len(known) :], known, strict=True)]
    rows = [f"{first + timedelta(weeks=week)};{count:.0f};850000" for week, count in enumerate(weeks)]
    top = ["Dengue - exemplo inventado", "Dados atualizados em 01/03/2025"]
    return "\n".join([*top, "Início dos sintomas;Casos prováveis;População", *rows, ""])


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
        window.document.mark_saved(window.document.project, Path(folder, "unused.fracepi"))
        table.write_text(_late_table(), "cp1252")
        window.files.open_counts(table, afresh=True)
        _settle(window)
        if isinstance(dialog := QApplication.activeModalWidget(), QDialog):
            dialog.accept()
        _shoot(window, "situation")
        window.pool.close()


if __name__ == "__main__":
    main()
