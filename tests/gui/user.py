"""What a person does at the window. Only the system's file chooser and modal questions are stood in for."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox

import engine
from fracepi_gui.shell.window import MainWindow
from fracepi_gui.widgets import dialogs

PATIENCE = 120_000  # ms; the first run on a machine compiles the kernels


class User:
    def __init__(self, qtbot, monkeypatch):
        self.qtbot = qtbot
        self.answer, self.questions, self.file = dialogs.Button.Discard, [], ""
        monkeypatch.setattr(dialogs, "ask", lambda _parent, _title, text, _buttons: self._answer(text))
        self.option, self.kind = 0, ""
        monkeypatch.setattr(dialogs, "choose", lambda *_: self.option)
        for chooser in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, chooser, lambda *_, **__: (str(self.file), self.kind))
        monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(self.file))
        self.window = MainWindow()
        self.window.resize(1366, 740)
        with qtbot.waitActive(self.window):
            self.window.show()
            self.window.activateWindow()
        self.settle()

    def _answer(self, question):
        self.questions.append(question)
        return self.answer

    @property
    def project(self):
        return self.window.document.project

    @property
    def marks(self):
        return {mark.label: mark for mark in self.window.plot.canvas.figure.shown if mark.label}

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def settle(self):
        self.wait(lambda: self.window.pool.idle)

    def click(self, button):
        assert button.isEnabled() and button.isVisible()
        self.qtbot.mouseClick(button, Qt.MouseButton.LeftButton, pos=QPoint(8, button.height() // 2))

    def enter(self, field, text):
        field.selectAll()
        self.qtbot.keyClicks(field, text)
        self.qtbot.keyClick(field, Qt.Key.Key_Return)

    def pick(self, choice, text):
        index = choice.findText(text)
        assert index >= 0
        choice.setCurrentIndex(index)
        choice.activated.emit(index)

    def with_file(self, action, path):
        assert action.isEnabled()
        self.file = path
        action.trigger()
        self.settle()

    def export_figure(self, path):
        self.with_file(self.window.commands.export_png, path)
        self.click(self.dialog.save)
        self.settle()

    def start_import(self, path):
        self.with_file(self.window.commands.open_counts, path)
        return self.dialog

    @property
    def dialog(self):
        return [dialog for dialog in self.window.findChildren(QDialog) if dialog.isVisible()][-1]

    def confirm(self):
        dialog = self.dialog
        self.click(dialog.ok)
        assert not dialog.error.isVisible(), dialog.error.text()
        self.settle()

    def open(self, project, folder):
        engine.save(project, folder / "case.fracepi")
        self.with_file(self.window.commands.open, folder / "case.fracepi")

    def write_model(self, text):
        self.window.model.editor.setPlainText(text)
        self.settle()

    def message(self):
        (box,) = [box for box in self.window.findChildren(QMessageBox) if box.isVisible()]
        box.accept()
        return box.text()

    def leave(self):
        self.answer = dialogs.Button.Discard
        self.window.close()
        self.wait(lambda: not self.window.isVisible())
        self.window.deleteLater()
