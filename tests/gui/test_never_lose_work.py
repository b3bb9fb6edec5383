"""Kills and faults."""

import logging
import subprocess
import sys
import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMessageBox

import engine
from engine.store.analyses import CURVES
from fracepi_gui.shell import faults
from fracepi_gui.state.jobs import Job
from fracepi_gui.widgets.dialogs import Button
from tests.support import ROOT

VICTIM = """
import dataclasses, pathlib, sys, platformdirs
platformdirs.user_data_path = lambda *_, **__: pathlib.Path(sys.argv[1])
from fracepi_gui.shell.app import Session, start_app
app = start_app()
document = (session := Session()).window.document
document.open(document.project, pathlib.Path(sys.argv[2]))
document.edit(dataclasses.replace(document.project, title="An hour's work"), "")
app.exec()
"""


def test_work_is_recovered_after_a_kill_and_not_taken_from_a_living_window(user, tmp_path):
    folder, mine, calls = tmp_path / "own" / "recovery", tmp_path / "mine.fracepi", []
    mine.write_text("as last saved", "utf-8")
    with subprocess.Popen([sys.executable, "-c", VICTIM, tmp_path / "own", mine], cwd=ROOT) as victim:
        try:
            user.wait(lambda: list(folder.glob("*.fracepi")))
            user.window.recovery.offer(lambda: calls.append("alive"))
        finally:
            victim.kill()
    user.option = None
    user.window.recovery.offer(lambda: calls.append("later"))
    user.option = 0
    user.window.recovery.offer(lambda: calls.append("nothing"))
    user.settle()
    document = user.window.document
    assert (calls, document.project.title, document.path) == (["alive", "later"], "An hour's work", mine)
    assert document.modified and mine.read_text("utf-8") == "as last saved" and len(list(folder.glob("*.fracepi"))) == 1
    user.with_file(user.window.commands.save, "")
    assert engine.load(mine).title == "An hour's work" and not list(folder.glob("*.fracepi"))


def test_a_save_that_fails_on_closing_keeps_the_window(user, tmp_path):
    user.window.document.edit(replace(user.project, title="Unsaved"), "")
    user.answer, user.file = Button.Save, tmp_path / "missing" / "a.fracepi"
    user.window.close()
    user.settle()
    assert "does not exist" in user.message() and user.window.isVisible() and user.window.document.modified


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_exception_is_shown_and_logged_and_work_goes_on(user, monkeypatch, caplog):
    for owner, name in ((sys, "excepthook"), (threading, "excepthook")):
        monkeypatch.setattr(owner, name, getattr(owner, name))
    monkeypatch.setattr(logging.getLogger(), "handlers", [])
    guard = faults.Faults(QApplication.instance())

    def boxes():
        return [box for box in QApplication.topLevelWidgets() if isinstance(box, QMessageBox) and box.isVisible()]

    for provoke, name in (
        (lambda: QTimer.singleShot(0, lambda: 1 / 0), "ZeroDivisionError"),
        (lambda: user.window.pool.start(Job(lambda _: {}["<b>"], print, lambda _: None)), "KeyError"),
    ):
        provoke()
        user.wait(boxes)
        assert name in boxes()[0].text() and f"\n{name}" in guard.path.read_text("utf-8")
        boxes()[0].accept()
    user.go("model")
    user.enter(user.sliders.rows["beta"].value, "0.5")
    user.settle()
    assert user.result(CURVES).main.project.values["beta"] == 0.5
    logging.getLogger().handlers[0].close()
